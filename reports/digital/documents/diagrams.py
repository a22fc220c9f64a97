"""The page that draws a hop: its levels in clear air, and where it lies."""

from dataclasses import replace

from tepc.reports.digital.documents.key_figures import clear_air
from tepc.reports.record.record import Record
from tepc.reports.record.sheets import Cell
from tepc.reports.record.value import Value
from tepc.reports.typeset.drawings.levels import Levels, Measured, Stage
from tepc.reports.typeset.parts import Part
from tepc.reports.typeset.picture_pages import link_pages

_LAST = "Receiver input"


def diagram_pages(record: Record) -> list[Part]:
    """Return the diagrams whose inputs are known. The profile stands among the figures."""
    a, b = record.stations
    directions = [
        (f"{sender.name} to {taker.name}", levels)
        for sender, taker in ((a, b), (b, a))
        if (levels := _levels(record, sender.key, taker.key))
    ]
    unplotted = replace(record, prediction=replace(record.prediction, worksheets=()))
    return link_pages(unplotted, directions)


def _levels(record: Record, sender: str, taker: str) -> Levels | None:
    budget = (
        clear_air(record, taker, "transmit_power"),
        *(record.prediction.value(taker, n) for n in ("line_loss", "antenna_gain", "path_loss")),
    )
    known = [value.number for value in budget if value.number is not None]
    if len(known) < len(budget):
        return None
    power_dbm, lines_db, antennas_db, path_db = known
    mode = record.station(taker).facts["clear_air_mode"]
    return Levels(
        power_dbm=power_dbm,
        stages=[
            *[Stage("Both lines", -lines_db, "Less lines")] * bool(lines_db),
            *_through_the_air(record.station(sender).facts["antenna_gain"], antennas_db, path_db),
        ],
        threshold_dbm=clear_air(record, taker, "threshold").number,
        margin_db=clear_air(record, taker, "fade_margin").number,
        measured_power=_measured(record, sender, "output_power"),
        measured_level=_measured(record, taker, "median_rsl"),
        note=f"The prediction, its threshold and its margin are for {mode} at full power.",
    )


def _through_the_air(sending: Cell, antennas_db: float, path_db: float) -> list[Stage]:
    if not isinstance(sending, Value) or sending.number is None:
        return [Stage("Path", -path_db, "Less path"), Stage("Both antennas", antennas_db, _LAST)]
    return [
        Stage("Antenna", sending.number, "With antenna"),
        Stage("Path", -path_db, "Less path"),
        Stage("Antenna", antennas_db - sending.number, _LAST),
    ]


def _measured(record: Record, station: str, measurand: str) -> Measured:
    return [
        (result.subject.receiver or result.subject.transmitter or "", result.value)
        for result in record.results.values()
        if (result.station, result.measurand.name) == (station, measurand) and result.value.known
    ]
