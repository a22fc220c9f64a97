"""The pictures of Volume I."""

from tepc.reports.record.record import Record
from tepc.reports.record.value import Value
from tepc.reports.typeset.drawings.levels import Levels, Measured, Stage
from tepc.reports.typeset.parts import Part
from tepc.reports.typeset.picture_pages import link_pages, photograph_pages

_ROUNDING_DB = 0.05  # a sum within this of the prediction's own total is that total
_RECEIVER = "Receiver input"


def link_pictures(record: Record) -> list[Part]:
    """Return the pages that show the link: its diagram, its profile and where it lies."""
    a, b = record.stations
    directions = [
        (f"{sender.name} to {taker.name}", levels)
        for sender, taker in ((a, b), (b, a))
        if (levels := levels_of(record, sender.key, taker.key))
    ]
    return link_pages(record, directions)


def photographs(record: Record) -> list[Part]:
    """Return the pages of the author's photographs and drawings."""
    return photograph_pages(record)


def levels_of(record: Record, sender: str, taker: str) -> Levels | None:
    """Return one direction's levels, if its whole budget is predicted."""
    names = ("transmit_power", "line_loss", "antenna_gain", "path_loss", "rsl")
    known = [n for name in names if (n := record.prediction.value(taker, name).number) is not None]
    if len(known) < len(names):
        return None
    power_dbm, lines_db, antennas_db, path_db, rsl_dbm = known
    entered_db = rsl_dbm - (power_dbm - lines_db + antennas_db - path_db)
    is_entered = abs(entered_db) > _ROUNDING_DB
    last = "By the budget" if is_entered else _RECEIVER
    stages = _by_station(record, sender, taker, (lines_db, antennas_db, path_db), last) or [
        Stage("Both lines", -lines_db, "Less lines"),
        Stage("Both antennas", antennas_db, "With antennas"),
        Stage("Path", -path_db, last),
    ]
    return Levels(
        power_dbm=power_dbm,
        stages=[*stages, *[Stage("As entered", entered_db, _RECEIVER)] * is_entered],
        threshold_dbm=record.prediction.value(taker, "threshold").number,
        margin_db=record.prediction.value(taker, "fade_margin").number,
        measured_power=_measured(record, sender, "transmitter_power", "output_level"),
        measured_level=_measured(record, taker, "rsl", "median_rsl"),
        measured_threshold=_measured(record, taker, "quieting", "fm_threshold"),
        note=_note(record, sender, taker),
    )


def _by_station(
    record: Record, sender: str, taker: str, totals_db: tuple[float, float, float], last: str
) -> list[Stage]:
    """Return each end's line and antenna apart, if they add up to the prediction's totals."""
    lines_db, antennas_db, path_db = totals_db
    predicted, ends = record.prediction.value, (sender, taker)
    figures = (
        *(record.station(key).facts.get("line_loss") for key in ends),
        *(predicted(k, "dish_and_passive_gain").otherwise(predicted(k, "dish_gain")) for k in ends),
    )
    known = [v.number for v in figures if isinstance(v, Value) and v.number is not None]
    if len(known) < len(figures):
        return []
    tx_line_db, rx_line_db, tx_gain_db, rx_gain_db = known
    coupling_db = predicted(taker, "coupling_loss").number or 0
    slips = (
        tx_line_db + rx_line_db - lines_db,
        tx_gain_db + rx_gain_db - coupling_db - antennas_db,
    )
    if max(map(abs, slips)) > _ROUNDING_DB:
        return []
    return [
        Stage("Line", -tx_line_db, "Antenna input"),
        Stage("Antenna", tx_gain_db, "Radiated (EIRP)"),
        Stage("Path", -path_db, "Isotropic level"),
        Stage("Antenna", rx_gain_db - coupling_db, "Antenna output"),
        Stage("Line", -rx_line_db, last),
    ]


def _note(record: Record, sender: str, taker: str) -> str:
    predicted, sentences = record.prediction.value, []
    if (coupling := predicted(taker, "coupling_loss")).number:
        sentences.append(f"The receiving antenna's gain is less {coupling} of coupling loss.")
    if any(predicted(key, "dish_and_passive_gain").known for key in (sender, taker)):
        sentences.append("An antenna's gain includes its near-field reflectors.")
    if any(predicted(key, "far_field_passive_gain").known for key in (sender, taker)):
        sentences.append("The path includes its far-field reflectors.")
    return " ".join(sentences)


def _measured(record: Record, station: str, test: str, measurand: str) -> Measured:
    return [
        (result.subject.receiver or result.subject.transmitter or "", result.value)
        for result in record.results.values()
        if (result.station, result.test, result.measurand.name) == (station, test, measurand)
        and result.value.known
    ]
