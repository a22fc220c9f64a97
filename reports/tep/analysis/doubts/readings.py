"""Doubts about a reading by itself."""

import math
from collections.abc import Iterator

from tepc.reports.evaluate.doubts.doubt import Doubt
from tepc.reports.evaluate.doubts.physics import within
from tepc.reports.record.results import Subject
from tepc.reports.record.value import Value
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.doubts.design import near_baseband
from tepc.reports.tep.analysis.doubts.spans import DEVIATION_KHZ, READINGS
from tepc.reports.tep.analysis.doubts.survey import WHY, Survey, written
from tepc.reports.validate.station import other_end

SAME_DEVIATION_DB = 1.0  # ours, as for the diagnosis of a wrong deviation


def in_practice(survey: Survey) -> Iterator[Doubt]:
    """Each result lies in the range of its kind. One doubt is enough for a reading."""
    for key, _ in survey.stations:
        for result in survey.results(key):
            if result.measurand.name not in READINGS or result.value.number is None:
                continue
            span, keys = READINGS[result.measurand.name]
            if not span.holds(result.value.number):
                yield from within(survey.doubts.sound(survey.reading(result, *keys)), span)


def noted_deviations(survey: Survey) -> Iterator[Doubt]:
    """The deviation that is noted beside a link NPR is a likely one, and one that T-29 read."""
    given = survey.link.evaluation.tests.of("link_npr")
    for key, station in survey.stations:
        session = given.at(key) if given else None
        name = f"the deviation noted in the link NPR test at {station.name}"
        readings = session.by_subject(survey.link.stations, key) if session else {}
        for pair, reading in readings.items():
            noted = written(reading, "deviation", "kHz", name)
            yield from within(noted, DEVIATION_KHZ)
            read = _deviations_read(survey, other_end(key), pairs.transmitter_of(pair))
            if noted and read and not any(_is_near(noted.number, khz) for khz in read):
                yield noted.doubted(*WHY.each("noted_deviation", left=read[-1]))


def _deviations_read(survey: Survey, key: str, sender: Subject) -> list[Value]:
    """Return a transmitter's deviation as found and as left."""
    results = (
        r for n in ("deviation_found", "deviation") for r in survey.results(key, "deviation", n)
    )
    values = (survey.doubts.trusted(r.value) for r in results if r.subject == sender)
    return [value for value in values if value.number]


def _is_near(khz: float, other: Value) -> bool:
    return abs(20 * math.log10(khz / (other.number or khz))) <= SAME_DEVIATION_DB


def slots(survey: Survey) -> Iterator[Doubt]:
    """The multiplex's slots, which its reading gives anew, lie near the baseband."""
    for key, _ in survey.stations:
        for result in survey.results(key, "multiplex_npr", "slot_frequency"):
            yield from near_baseband(survey, survey.reading(result, "slots"))
