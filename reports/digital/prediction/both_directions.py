"""Predict a hop: its path once, then each direction at its own frequency."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.inputs.specifications import DigitalSpecifications
from tepc.reports.digital.prediction import aims, cautions
from tepc.reports.digital.prediction.climate import work_climate
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.digital.prediction.missing_inputs import missing, without_effect
from tepc.reports.digital.prediction.mode_sheet import mode_sheet
from tepc.reports.digital.prediction.one_way import OneWay, Passage, work_direction
from tepc.reports.digital.prediction.terrain import work_clearance, work_sites
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.path.route import route_of
from tepc.reports.problems import InputError
from tepc.reports.read.sources import Sources
from tepc.reports.record.record import Mode, Prediction
from tepc.reports.record.sheets import ALERTS, Notice
from tepc.reports.validate.station import STATION_KEYS


def predict(
    link: DigitalLink, specified: Mapping[str, DigitalSpecifications], sources: Sources
) -> Prediction:
    """Return the prediction for reception at each station. No reading enters it."""
    try:
        return _predict(link, specified, sources)
    except InputError:
        raise
    except (ValueError, ArithmeticError) as error:  # an equation refused these numbers
        cause = f"the link cannot be predicted: {error}."
        mend = "Check the figures and units of the path, the frequencies and the antennas."
        raise link.refuse("path", cause, mend) from None


def _predict(
    link: DigitalLink, specified: Mapping[str, DigitalSpecifications], sources: Sources
) -> Prediction:
    ways = [Direction(link, key, specified) for key in reversed(STATION_KEYS)]  # a to b first
    route, sheet = route_of(link, sources), WorksheetBuilder("", "Path and climate")
    heights = work_sites(sheet, route)
    climate = work_climate(sheet, link, route, sources)
    lowest_ghz = min(filter(None, (way.frequency_ghz for way in ways)), default=None)
    passage = Passage(route, climate, heights, work_clearance(sheet, link, route, lowest_ghz))
    worked = [work_direction(way, passage) for way in ways]
    sheets = (sheet.worksheet(), *(s for one in worked for s in one.sheets), mode_sheet(worked))
    return Prediction(
        Mode.LINE_OF_SIGHT,
        tuple(result for one in reversed(worked) for result in one.results),
        tuple(replace(it, number=str(n)) for n, it in enumerate(filter(None, sheets), 1)),
        _notices(link, worked, passage, sources),
    )


def _notices(
    link: DigitalLink, worked: Sequence[OneWay], passage: Passage, sources: Sources
) -> tuple[Notice, ...]:
    """Return the notices, and warn of those that have a mend. Alerts warn by themselves."""
    notices = list(cautions.of_the_path(worked[0], passage))
    for one in worked:
        notices += (*aims.alerts(one.way, one.results), *missing(one, passage))
        notices += cautions.of_a_direction(one)
    unique = tuple(dict.fromkeys(notices))
    for notice in unique:
        if notice.at and notice.concern not in ALERTS:
            sources.warn(notice.at, notice.text[0].lower() + notice.text[1:], notice.mend)
    method = passage.climate.method
    for idle in dict.fromkeys(p for one in worked for p in without_effect(link, one, method)):
        sources.warn(idle.location, idle.cause, idle.mend)
    return unique
