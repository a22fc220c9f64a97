"""Doubts about a reading by itself."""

from collections.abc import Iterator

from tepc.reports.evaluate.doubts.doubt import Doubt
from tepc.reports.evaluate.doubts.physics import within
from tepc.reports.tep.analysis.doubts.design import near_baseband
from tepc.reports.tep.analysis.doubts.spans import DEVIATION_KHZ, READINGS
from tepc.reports.tep.analysis.doubts.survey import Survey, written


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
    """The deviation that is noted beside a link NPR is a likely one."""
    given = survey.link.evaluation.tests.of("link_npr")
    for key, station in survey.stations:
        session = given.at(key) if given else None
        name = f"the deviation noted in the link NPR test at {station.name}"
        for reading in session.readings if session else ():
            yield from within(written(reading, "deviation", "kHz", name), DEVIATION_KHZ)


def slots(survey: Survey) -> Iterator[Doubt]:
    """The multiplex's slots, which its reading gives anew, lie near the baseband."""
    for key, _ in survey.stations:
        for result in survey.results(key, "multiplex_npr", "slot_frequency"):
            yield from near_baseband(survey, survey.reading(result, "slots"))
