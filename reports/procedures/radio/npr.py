"""The white noise loading test, as made over the link (T-23) and in a loop (T-22)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.loading import CHANNEL_WIDTH_KHZ, LoadingLaw, loading_dbm0, snr_from_npr_db
from tepc.calc.measurements import npr
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.calc.noise_units import pwc0_from_snr
from tepc.reports.procedures.measurands import NOISE_LOADING, SLOT_FREQUENCY, TEST_RSL, slot_point
from tepc.reports.procedures.procedure import Bench, Item
from tepc.reports.procedures.radio.working import capitalised, needed, supported
from tepc.reports.record.limits import Check, Verdict
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.results import Better, Measurand, Point
from tepc.reports.record.sheets import Cell, Concern, Notice, Table, table
from tepc.reports.record.value import DNA, Value, computed, derive, entered, measured
from tepc.reports.validate.baseband import SLOTS
from tepc.reports.validate.fields import Dbm, Dbm0, Kilohertz, Quantity, Rsl
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.rows import Rows

Ratio = Annotated[float, Quantity("dB", least=0, most=120, mend="NPR and BNR are positive.")]
Kind = Literal["npr", "bnr"]
KINDS: tuple[Kind, ...] = ("npr", "bnr")


@dataclass(frozen=True)
class NprMeasurands:
    """The results of one kind of NPR test, each at a slot."""

    npr: Measurand
    bnr: Measurand
    ccir_npr: Measurand
    noise: Measurand
    basic: Measurand
    intermodulation: Measurand
    optimum: Measurand

    @classmethod
    def named(cls, prefix: str) -> Self:
        """Return the set whose names begin with ``link`` or ``equipment``."""
        higher, lower = Better.HIGHER, Better.LOWER
        return cls(
            Measurand(f"{prefix}_npr", "NPR", "dB", 1, higher, headline=True),
            Measurand(f"{prefix}_bnr", "BNR", "dB", 1, higher, headline=True),
            Measurand(f"{prefix}_ccir_npr", "NPR at CCIR loading", "dB", 1, higher),
            Measurand(f"{prefix}_noise", "loaded noise", "pWC0", 1, lower),
            Measurand(f"{prefix}_basic_noise", "basic noise", "dBm0", 1, lower),
            Measurand(f"{prefix}_intermodulation", "intermod. noise", "dBm0", 1, lower),
            Measurand(f"{prefix}_optimum_loading", "optimum loading", "dBm0"),
        )

    def listed(self) -> tuple[Measurand, ...]:
        """Return them with the test's conditions, in the order of the finding."""
        return (*vars(self).values(), SLOT_FREQUENCY, NOISE_LOADING, TEST_RSL)


class LoadingStep(InputModel):
    """The readings at one level of white noise. A ratio that was not read is left empty."""

    loading: Dbm0 = Field(description="The level of the white noise.")
    low_npr: Ratio | None = Field(None, description="NPR in the low slot.")
    low_bnr: Ratio | None = Field(None, description="BNR in the low slot.")
    mid_npr: Ratio | None = Field(None, description="NPR in the middle slot.")
    mid_bnr: Ratio | None = Field(None, description="BNR in the middle slot.")
    high_npr: Ratio | None = Field(None, description="NPR in the high slot.")
    high_bnr: Ratio | None = Field(None, description="BNR in the high slot.")
    extra_npr: Ratio | None = Field(None, description="NPR in the extra slot.")
    extra_bnr: Ratio | None = Field(None, description="BNR in the extra slot.")


class SlotRatios(InputModel):
    """A ratio in each slot, at full loading."""

    low: Ratio | None = Field(None, description="In the low slot.")
    mid: Ratio | None = Field(None, description="In the middle slot.")
    high: Ratio | None = Field(None, description="In the high slot.")


class NprReadings(Reading):
    """NPR and BNR against loading, or at full loading alone."""

    sweep: Rows[LoadingStep] = Field((), description="The readings, a row for each loading.")
    npr: SlotRatios | None = Field(None, description="At full loading, in place of a sweep.")
    bnr: SlotRatios | None = Field(None, description="At full loading, if the sweep has none.")
    extra_slot: Kilohertz | None = Field(None, description="The frequency of a fourth slot.")
    rsl: Rsl | None = Field(None, description="The median during the test.")
    deviation: Kilohertz | None = Field(None, description="The transmitter's, during the test.")
    transmit_tone: Dbm | None = Field(None, description="0 dBm0 at the noise generator.")
    receive_tone: Dbm | None = Field(None, description="0 dBm0 at the noise receiver.")
    receive_level: Dbm | None = Field(None, description="Read there with 0 dBm0 of noise sent.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("sweep", "npr")
        if self.bnr and any(self._column("bnr", slot) for slot in SLOTS):
            raise self.refuse("bnr", "the sweep gives the BNR too.", "Keep one.")
        if not self.extra_slot and any(self._column(kind, "extra") for kind in KINDS):
            cause = "the sweep has an extra slot of no stated frequency."
            raise self.refuse("sweep", cause, "Add extra_slot.")
        return self

    @property
    def slots(self) -> tuple[str, ...]:
        """The names of the slots that were tested."""
        return (*SLOTS, "extra") if self.extra_slot else SLOTS

    def curve(self, kind: Kind, slot: str) -> Sweep:
        """Return a slot's NPR or BNR against loading, or raise ``UnsupportedError``."""
        column = self._column(kind, slot)
        return Sweep.of([loading for loading, _ in column], [ratio for _, ratio in column])

    def ratio(self, kind: Kind, slot: str, loading: float | None, full: float | None) -> Value:
        """Return a slot's NPR or BNR at a loading: read, interpolated, entered or DNA."""
        if (given := getattr(self, kind)) is not None:
            return entered(getattr(given, slot, None), "dB") if loading == full else DNA
        try:
            curve, at = self.curve(kind, slot), needed(loading, "the loading")
            ratio = npr.ratio_at_loading_db(curve, at)
        except UnsupportedError:
            return DNA
        was_read = abs(curve.x - at).min() <= npr.LOADING_RESOLUTION_DB
        return measured(ratio, "dB") if was_read else computed(ratio, "dB")

    def _column(self, kind: Kind, slot: str) -> list[tuple[float, float]]:
        cells = ((step.loading, getattr(step, f"{slot}_{kind}")) for step in self.sweep)
        return [(loading, ratio) for loading, ratio in cells if ratio is not None]


def reduce_npr(reading: NprReadings, bench: Bench, named: NprMeasurands) -> Iterator[Item]:
    """Yield each slot's results at full loading, and the conditions of the test."""
    full = bench.link.baseband.loading_dbm0
    yield bench.result(TEST_RSL, measured(reading.rsl, "dBm"))
    yield bench.result(NOISE_LOADING, computed(full, "dBm0"))
    for slot in reading.slots:
        yield from _slot(reading, bench, named, slot)
    unread = [slot for slot in reading.slots if not reading.ratio("npr", slot, full, full).known]
    if full is None:
        yield Notice(Concern.REMARK, "Full loading is unknown: baseband.channels is not given.")
    elif unread:
        text = f"Not every slot has an NPR at {full:.1f} dBm0, and none is extrapolated."
        yield Notice(Concern.INCOMPLETE, text)
    yield from _particulars(reading, bench)
    if reading.sweep:
        yield _readings(reading)


def _slot(reading: NprReadings, bench: Bench, named: NprMeasurands, slot: str) -> Iterator[Item]:
    baseband = bench.link.baseband
    full, slot_khz = baseband.loading_dbm0, _slot_khz(reading, bench, slot)
    point = slot_point(slot, slot_khz)

    def result(measurand: Measurand, value: Value) -> Iterator[Item]:
        return _judged(bench, measurand, value, point, slot_khz)

    ratio, basic_ratio = (reading.ratio(kind, slot, full, full) for kind in KINDS)
    ccir = loading_dbm0(baseband.channels, LoadingLaw.CCIR) if baseband.channels else None
    total, basic = (
        derive(_noise_dbm0, "dBm0", each, baseband.bwr_db, full) for each in (ratio, basic_ratio)
    )
    yield from result(SLOT_FREQUENCY, entered(slot_khz, "kHz"))
    yield from result(named.npr, ratio)
    yield from result(named.bnr, basic_ratio)
    at_ccir = reading.ratio("npr", slot, ccir, full)
    if len(reading.sweep) > 1 or at_ccir.known or bench.specified.mask(named.ccir_npr):
        yield from result(named.ccir_npr, at_ccir)
    yield from result(named.noise, derive(lambda dbm0: pwc0_from_snr(-dbm0), "pWC0", total))
    yield from result(named.basic, basic)
    yield from _intermodulation(bench, named.intermodulation, total, basic, point)
    if len(reading.sweep) > 2:
        yield from supported(
            bench,
            named.optimum,
            lambda: npr.optimum_loading_dbm0(reading.curve("npr", slot)),
            point,
        )


def _judged(
    bench: Bench, measurand: Measurand, value: Value, point: Point, slot_khz: float | None
) -> Iterator[Item]:
    """Yield a slot's result. A limit that is stated only for other slots leaves it unproven."""
    limits = bench.specified.limits(measurand, at_hz=slot_khz and slot_khz * 1e3)
    result = bench.result(measurand, value, point, limits=limits)
    met = {limit.basis for limit in limits}
    elsewhere = {lim.basis: lim for lim in bench.specified.mask(measurand) if lim.basis not in met}
    if point.key == "extra" or not elsewhere:
        yield result
        return
    unproven = (Check(limit, Verdict.DNA, None) for limit in elsewhere.values())
    yield replace(result, checks=(*result.checks, *unproven))
    for limit in elsewhere.values():
        text = f"{limit.source} has no figure for the {measurand.label} in the {point.label}."
        yield Notice(Concern.REMARK, text)


def _noise_dbm0(ratio_db: float, bwr_db: float, loading: float) -> float:
    return -snr_from_npr_db(npr_db=ratio_db, bwr_db=bwr_db, loading_dbm0=loading)


def _intermodulation(
    bench: Bench, measurand: Measurand, total: Value, basic: Value, point: Point
) -> Iterator[Item]:
    if total.number is None or basic.number is None:
        yield bench.result(measurand, DNA, point)
    else:
        split = npr.NoiseSplit(total.number, basic.number)
        yield from supported(bench, measurand, lambda: split.intermodulation_dbm0, point)


def _slot_khz(reading: NprReadings, bench: Bench, slot: str) -> float | None:
    khz: float | None = getattr(bench.link.baseband.slots, slot, reading.extra_slot)
    return khz


def _particulars(reading: NprReadings, bench: Bench) -> Iterator[Table]:
    """Yield the numbered boxes at the head of sheet T23-1 (paragraph D-2g)."""
    baseband = bench.link.baseband
    full = computed(baseband.loading_dbm0, "dBm0")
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


def _readings(reading: NprReadings) -> Table:
    columns = [
        (slot, kind)
        for slot in reading.slots
        for kind in KINDS
        if kind == "npr" or reading.bnr is None
    ]
    heads = (f"{slot.capitalize()} slot {kind.upper()} (dB)" for slot, kind in columns)
    rows = (
        (measured(step.loading), *(measured(getattr(step, f"{s}_{k}")) for s, k in columns))
        for step in sorted(reading.sweep, key=lambda step: step.loading)
    )
    return table("", ("Noise level (dBm0)", *heads), rows)


def loading_plot(
    reading: NprReadings, bench: Bench, judged: Measurand, title: str, figure: int
) -> Iterator[Plot]:
    """Yield the plot of NPR against loading, if more than one loading was tried."""
    if len(reading.sweep) < 2:
        return
    steps = sorted(reading.sweep, key=lambda step: step.loading)
    loadings = [step.loading for step in steps]
    curves = [
        series(capitalised(slot_point(slot, _slot_khz(reading, bench, slot)).label), loadings, y)
        for slot in reading.slots
        if any(y := [getattr(step, f"{slot}_npr") for step in steps])
    ]
    ends = (loadings[0], loadings[-1])
    limits = [
        series(f"{limit.basis.capitalize()}, {limit}", ends, [limit.low] * 2, Style.LIMIT)
        for limit in bench.specified.limits(judged)
        if limit.low is not None
    ]
    full = bench.link.baseband.loading_dbm0
    marks = () if full is None else (Mark(f"Full loading, {full:.1f} dBm0", x=full),)
    axes = Axis("White noise loading (dBm0)"), Axis("NPR (dB)")
    yield Plot("npr", title, *axes, (*curves, *limits), marks, figure=figure)
