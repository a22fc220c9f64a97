"""The worksheet of a signal that crosses the troposphere."""

import math
from collections.abc import Callable
from dataclasses import replace

from tepc.calc.planning.levels import Level
from tepc.calc.planning.threshold import transmitter_power_dbw
from tepc.calc.propagation.geodesy import place_of
from tepc.calc.propagation.service import prediction_error_db
from tepc.reports.evaluate.planning import measurands
from tepc.reports.evaluate.planning.result_sheet import ResultSheet, stated
from tepc.reports.path import PathLoss, path_loss, route
from tepc.reports.read.sources import Sources
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import computed
from tepc.reports.studies.inputs import Study
from tepc.reports.studies.signal_inputs import Site, Troposphere
from tepc.reports.validate.path import RadioPath


def tropospheric(
    working: ResultSheet, study: Study, given: Troposphere, sources: Sources
) -> tuple[float, Level | None, Callable[[float], float]]:
    """Write the budget of a path.

    Return the median power; its level over all hours, if the path predicts that; and the
    transmitter power as a function of the median power that is to be received.
    """
    basic, predicted = stated(given, "basic_loss", "dB"), None
    if given.path:
        predicted = _predicted(working, study, given, given.path, sources)
        basic = predicted.median

    def sent_dbw(received_dbw: float) -> float:
        return transmitter_power_dbw(
            received_dbw=received_dbw,
            basic_loss_db=basic.number or 0.0,
            path_gain_db=given.path_gain_db,
            transmit_loss_db=given.transmit_loss,
        )

    median_dbw = given.transmitter_power - sent_dbw(0.0)
    working.heading("Median power")
    working.line("Transmitter power", "P_t", stated(given, "transmitter_power", "dBW"))
    working.line(
        "Loss of its line and antenna circuit", "L_{tt}", stated(given, "transmit_loss", "dB")
    )
    working.line("Gain of the sending antenna", "G_t", stated(given, "transmit_gain", "dBi"))
    working.line("Gain of the receiving antenna", "G_r", stated(given, "receive_gain", "dBi"))
    working.line("Antenna-to-medium coupling loss", "L_{gp}", stated(given, "coupling_loss", "dB"))
    working.line(
        "Path antenna gain", "G_p", computed(given.path_gain_db, "dB"), "G_t + G_r - L_{gp}"
    )
    reference = "From the worksheets of the path, above" if given.path else ""
    working.result(measurands.BASIC_LOSS, "L_{bm}", basic, "", reference)
    equation = "P_t - L_{tt} + G_p - L_{bm}"
    working.result(
        measurands.POWER, "P_m", computed(median_dbw, "dBW"), equation, "413 (30) to (32)"
    )
    return median_dbw, _level(median_dbw, predicted) if predicted else None, sent_dbw


def _predicted(
    working: ResultSheet, study: Study, given: Troposphere, path: RadioPath, sources: Sources
) -> PathLoss:
    sites = _site(given.transmitter, "the transmitter"), _site(study.receiver, "the receiver")
    predicted = path_loss(route.route_between(path, sites, sources), study.frequency)
    if predicted.distribution is None:
        why = " ".join(notice.text for notice in predicted.notices)
        mend = "Complete the path and its two sites, or enter basic_loss and the deciles instead."
        raise given.refuse(
            "path", f"the path's loss and variability cannot be predicted. {why}", mend
        )
    whose = working.subject.label or "Wanted signal"
    working.supporting += (
        replace(sheet, title=f"{whose}: {sheet.title[0].lower()}{sheet.title[1:]}")
        for sheet in predicted.worksheets
    )
    for notice in predicted.notices:
        working.note(notice.concern, notice.text)
    if predicted.mode is Mode.TROPOSCATTER and "coupling_loss" not in given.model_fields_set:
        text = "No coupling loss is given, though on a scatter path large antennas lose some gain."
        working.note(Concern.ASSUMED, text)
    if study.month is not None:
        text = "The path's loss is that of all hours of the year, not of one month or time block."
        working.note(Concern.RANGE, text)
    return predicted


def _site(site: Site, role: str) -> route.Site:
    place = place_of(site.latitude, site.longitude)
    return route.Site(site.name or role, place, site.elevation, site.antenna_height)


def _level(median_dbw: float, path: PathLoss) -> Level:
    """Split the error of equation V.40 into that of the median and that of the deviation."""
    loss, at_median_db = path.distribution, path.error_db
    assert loss is not None

    def beyond_db(exceeded: float) -> float:
        whole_db = prediction_error_db(loss, availability=exceeded, median_error_db=at_median_db)
        return math.sqrt(max(0.0, whole_db**2 - at_median_db**2))

    return Level(median_dbw, loss.variability_db, at_median_db, beyond_db)
