"""Predict a hop: its path once, then each direction at its own frequency."""

from collections.abc import Mapping

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.inputs.specifications import DigitalSpecifications
from tepc.reports.digital.prediction.budget import work_budget
from tepc.reports.digital.prediction.direction import Direction
from tepc.reports.digital.prediction.measurands import PREDICTED, TEST
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.path.route import route_of
from tepc.reports.read.sources import Sources
from tepc.reports.record.record import Mode, Prediction
from tepc.reports.record.results import WHOLE_STATION, Subject, make_result, slug
from tepc.reports.record.value import assumed


def predict(
    link: DigitalLink, specified: Mapping[str, DigitalSpecifications], sources: Sources
) -> Prediction:
    """Return the prediction for reception at each station. No reading enters it."""
    route = route_of(link, sources)
    results, sheets = [], []
    for key in "ba":
        way = Direction(link, key, specified)
        sheet = WorksheetBuilder("", f"Link budget, {way.label}")
        budget = work_budget(sheet, way, route, assumed(0, "dB"), "")
        sheets.append(sheet.worksheet())
        results += [make_result(key, TEST, PREDICTED[n], v) for n, v in budget.found.items()]
        for at in budget.levels:
            own = Subject(slug(at.mode.name), at.mode.name, "mode")
            found = {
                "transmit_power": at.power,
                "rsl": at.rsl,
                "threshold": at.threshold,
                "fade_margin": at.margin,
            }
            for subject in (own, WHOLE_STATION) if at is budget.levels[0] else (own,):
                results += [
                    make_result(key, TEST, PREDICTED[name], value, subject=subject)
                    for name, value in found.items()
                ]
    return Prediction(Mode.LINE_OF_SIGHT, tuple(results), tuple(sheets))
