"""The tables and the plot of the white noise loading test's data sheet."""

from collections.abc import Iterator

from tepc.calc.loading import CHANNEL_WIDTH_KHZ
from tepc.reports.record.conditions import DESIGN_LOADING, Loading
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.results import Measurand
from tepc.reports.record.sheets import Cell, Table, table
from tepc.reports.record.value import DNA, NA, Value, computed, derive, entered, measured
from tepc.reports.record.wording import upper_first
from tepc.reports.tep.inputs.baseband import SLOTS
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.measurands import slot_point
from tepc.reports.tep.procedures.radio.npr import LoadingStep, NprReadings


def slot_khz(reading: NprReadings, bench: Bench, slot: str) -> float | None:
    """Return a slot's frequency."""
    khz: float | None = getattr(bench.link.baseband.slots, slot, reading.extra_slot)
    return khz


def particulars(reading: NprReadings, bench: Bench, loading: Loading) -> Iterator[Table]:
    """Yield the numbered boxes at the head of sheet T23-1 (paragraph D-2g)."""
    baseband = bench.link.baseband
    full = computed(baseband.level_dbm0(loading), "dBm0")
    sent, taken = entered(reading.transmit_tone), entered(reading.receive_tone)
    boxes: dict[str, Cell] = {
        "Test point, xmit (dBm)": sent,
        "Test point, rcvr (dBm)": taken,
        "Full loading (dBm0)": full,
        "Loading, xmit (dBm)": derive(float.__add__, "dBm", sent, full),
        "Loading, rcvr (dBm)": derive(float.__add__, "dBm", taken, full),
        "High pass (kHz)": entered(baseband.low),
        "Low pass (kHz)": entered(baseband.high),
        "Slot width (kHz)": computed(CHANNEL_WIDTH_KHZ),
        "Receive level (dBm)": measured(reading.receive_level),
        "RSL (dBm)": measured(reading.rsl),
        "Dev. (kHz RMS)": measured(reading.deviation),
        "Std. dev. (kHz RMS)": bench.specified.radio("deviation"),
    }
    heads = list(boxes)
    for half in (heads[: len(heads) // 2], heads[len(heads) // 2 :]):
        yield table("", half, [[boxes[head] for head in half]])


def readings_table(reading: NprReadings) -> Table:
    """Return the sweep as it was read, in the columns of Figure D-9."""
    kinds = {"atten": "atten.", "npr": "NPR", "bnr": "BNR"}
    columns = [(slot, kind) for slot in (*SLOTS, "extra") for kind in kinds]

    def cell(step: LoadingStep, slot: str, kind: str) -> Value:
        if (number := getattr(step, f"{slot}_{kind}")) is not None:
            return measured(number)
        return DNA if slot in reading.slots and not (kind == "bnr" and reading.bnr) else NA

    heads = (f"{slot.capitalize()} slot {kinds[kind]} (dB)" for slot, kind in columns)
    rows = (
        (measured(step.loading), *(cell(step, *column) for column in columns))
        for step in sorted(reading.sweep, key=lambda step: step.loading)
    )
    return table("", ("Noise level (dBm0)", *heads), rows)


def loading_plot(
    reading: NprReadings, bench: Bench, judged: Measurand, loading: Loading, title: str, figure: int
) -> Iterator[Plot]:
    """Yield the plot of NPR against loading, if more than one loading was tried."""
    if len(reading.sweep) < 2:
        return
    steps = sorted(reading.sweep, key=lambda step: step.loading)
    loadings = [step.loading for step in steps]
    curves = [
        series(upper_first(slot_point(slot, slot_khz(reading, bench, slot)).label), loadings, y)
        for slot in reading.slots
        if any(y := [getattr(step, f"{slot}_npr") for step in steps])
    ]
    ends = (loadings[0], loadings[-1])
    limits = [
        series(f"{limit.basis.capitalize()}, {limit}", ends, [limit.low] * 2, Style.LIMIT)
        for limit in bench.specified.limits(judged)
        if limit.low is not None and not limit.lack
    ]
    baseband = bench.link.baseband
    levels = {"Full": baseband.level_dbm0(loading)}
    if not baseband.is_same_loading(loading, DESIGN_LOADING):
        levels = {"Design": baseband.loading_dbm0, "DCA": levels["Full"]}
    marks = tuple(
        Mark(f"{name} loading, {level:.1f} dBm0", x=level)
        for name, level in levels.items()
        if level is not None
    )
    predicted = bench.predicted("npr")
    if judged.name == "link_npr" and predicted.known and baseband.loading_dbm0 is not None:
        label = f"Predicted in the high slot, {predicted}"
        marks += (Mark(label, baseband.loading_dbm0, predicted.number),)
    axes = Axis("White noise loading (dBm0)"), Axis("NPR (dB)")
    yield Plot("npr", title, *axes, (*curves, *limits), marks, figure=figure)
