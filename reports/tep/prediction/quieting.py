"""The predicted quieting curve, for checking readings as they are taken: Figure B-16."""

import math
from dataclasses import dataclass

import numpy as np

from tepc.calc.fm.emphasis import Emphasis
from tepc.calc.fm.quieting import fm_improvement_db, slot_noise_dbm0, slot_snr_db
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.sheets import Concern, Table, Worksheet, table
from tepc.reports.record.value import Value, computed, derive, entered
from tepc.reports.tep.prediction.direction import Direction
from tepc.reports.tep.prediction.modulation import CURVES, state_flat_peak, state_network

_STEP_DB = 5
_STRONGEST_DBM = -30  # where the readings of Figure B-16 end
_LEAST_SPAN_DB = 20
_SNR = r"RSL + 174 - F + 20 log \frac{D_p}{f} + I_p - 10 log 6200"
_IMPROVEMENT = r"20 log \frac{D_p}{f} + I_p + 10 log \frac{B}{6.2 kHz}"


@dataclass(frozen=True)
class _Slot:
    khz: float
    emphasis_db: float
    peak_khz: float
    noise_figure_db: float
    floor_dbm0: float | None

    @property
    def label(self) -> str:
        return f"{entered(self.khz, 'kHz')} slot"

    def snr_db(self, rsl_dbm: float) -> float:
        return slot_snr_db(
            rsl_dbm=rsl_dbm,
            noise_figure_db=self.noise_figure_db,
            peak_deviation_khz=self.peak_khz,
            slot_khz=self.khz,
            emphasis_db=self.emphasis_db,
        )

    def noise_dbm0(self, rsl_dbm: float) -> float:
        return slot_noise_dbm0(thermal_snr_db=self.snr_db(rsl_dbm), floor_dbm0=self.floor_dbm0)


def quieting_sheets(way: Direction) -> list[Worksheet]:
    """Return worksheet B-16, if the receiver and the baseband are known."""
    network, threshold = way.link.baseband.network, way.found["threshold"]
    if network is None:
        return []
    sheet = WorksheetBuilder("B-16", "Predicted receiver quieting")
    figure = sheet.step("Receiver noise figure", "F", way.rx.radio("noise_figure"))
    width = sheet.step("Receiver IF bandwidth", "B", way.rx.radio("if_bandwidth"))
    sheet.line("RSL at FM threshold", "T_{FM}", threshold, reference="From worksheet B-9")
    sheet.line("Highest baseband frequency", "f_{max}", entered(network.high_khz, "kHz"))
    state_network(sheet, network)
    deviation = sheet.step("Per channel deviation (RMS)", "D_{RMS}", way.tx.radio("deviation"))
    peak, floor = state_flat_peak(sheet, network, deviation), way.rx.radio("asymptotic_quieting")
    if figure.number is None or peak.number is None or threshold.number is None:
        return []
    _state_floor(sheet, floor)
    slots = [
        _Slot(khz, network.gain_db(khz), peak.number, figure.number, floor.number)
        for khz in [khz for _, khz in way.link.baseband.slots if khz] or [network.high_khz]
    ]
    for slot in slots:
        _state_slot(sheet, slot, network, threshold, width, in_full=slot is slots[0])
    levels = _levels_dbm(threshold.number, way.found["rsl"].number)
    sheet.tables.append(_table(slots, levels))
    sheet.plots.append(_plot(slots, levels, threshold, way.found["rsl"]))
    return [sheet.worksheet()]


def _state_floor(sheet: WorksheetBuilder, floor: Value) -> None:
    ending = (
        "A real receiver levels off, usually at -75 to -85 dBm0; "
        "that level is not given for this radio."
    )
    if floor.known:
        sheet.line(
            "Asymptotic quieting", "", floor, reference="Added in power to each slot's noise"
        )
        ending = ""
    text = "The noise is that of one receiver in a slot of 3.1 kHz, and holds above the threshold."
    sheet.note(Concern.METHOD, f"{text} {ending}".strip())


def _state_slot(
    sheet: WorksheetBuilder,
    slot: _Slot,
    network: Emphasis,
    threshold: Value,
    width: Value,
    *,
    in_full: bool,
) -> None:
    improvement = derive(
        fm_improvement_db,
        "dB",
        if_bandwidth_mhz=width,
        peak_deviation_khz=slot.peak_khz,
        slot_khz=slot.khz,
        emphasis_db=slot.emphasis_db,
    )
    sheet.heading(f"Slot at f = {entered(slot.khz, 'kHz')}")
    for definition, symbol, value, equation in (
        (
            "Pre-emphasis improvement",
            "I_p",
            computed(slot.emphasis_db, "dB", 2),
            CURVES[network.kind],
        ),
        ("Signal-to-noise ratio at threshold", "S/N", derive(slot.snr_db, "dB", threshold), _SNR),
        ("FM improvement", "", improvement, _IMPROVEMENT),
    ):
        sheet.line(definition, symbol, value, equation * in_full, "As above" * (not in_full))
    if not network.low_khz <= slot.khz <= network.high_khz:
        sheet.note(Concern.RANGE, f"The {slot.label} lies outside the baseband.")


def _levels_dbm(threshold_dbm: float, median_dbm: float | None) -> list[float]:
    """Return the threshold, and then every step up to a level beyond the median."""
    last = max(_STRONGEST_DBM, threshold_dbm + _LEAST_SPAN_DB, min(median_dbm or -math.inf, 0))
    steps = range(math.floor(threshold_dbm / _STEP_DB) + 1, math.ceil(last / _STEP_DB) + 1)
    return [threshold_dbm, *(_STEP_DB * step for step in steps)]


def _table(slots: list[_Slot], levels_dbm: list[float]) -> Table:
    rows = (
        (computed(dbm, "dBm"), *(computed(slot.noise_dbm0(dbm), "dBm0") for slot in slots))
        for dbm in levels_dbm
    )
    columns = ("RSL (dBm)", *(f"{slot.label} (dBm0)" for slot in slots))
    return table("Noise power in each baseband slot, from the threshold up", columns, rows)


def _plot(slots: list[_Slot], levels_dbm: list[float], threshold: Value, median: Value) -> Plot:
    levels = np.linspace(levels_dbm[0], levels_dbm[-1], 40).tolist()
    marks = (("FM threshold", threshold), ("Median RSL", median))
    return Plot(
        "quieting",
        "Predicted slot noise against receive signal level",
        Axis("Receive signal level (dBm)"),
        Axis("Noise in a 3.1 kHz slot (dBm0)"),
        tuple(series(s.label, levels, map(s.noise_dbm0, levels), Style.CURVE) for s in slots),
        tuple(Mark(f"{name}, {level}", x=level.number) for name, level in marks if level.known),
    )
