"""T-34: a receiver's AGC voltage and FM quieting against its RF input."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.decibels import to_db
from tepc.calc.fm.quieting import slot_snr_db
from tepc.calc.loading import CHANNEL_WIDTH_KHZ
from tepc.calc.measurements import noise_figure, quieting
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.plots import Axis, Mark, Plot, Series, Style, series
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice, Table, table
from tepc.reports.record.value import DNA, NA, Value, computed, entered, measured
from tepc.reports.record.wording import upper_first
from tepc.reports.tep.inputs.baseband import SLOTS
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.measurands import slot_point
from tepc.reports.tep.procedures.radio.levels import BasebandLevel, Volts, require_reference
from tepc.reports.tep.procedures.radio.sweep_results import needed, supported
from tepc.reports.validate.fields import Dbm, Decibels, Kilohertz, OneOf, Rsl
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import ReceiverReading
from tepc.reports.validate.rows import Rows

THRESHOLD = Measurand("fm_threshold", "FM threshold", "dBm", 1, Better.LOWER, headline=True)
QUIETING_POINT = Measurand(
    "quieting_point", "20 dB quieting point", "dBm", 1, Better.LOWER, headline=True
)
SECOND_THRESHOLD = Measurand(
    "quieting_threshold", "threshold by 20 dB quieting", "dBm", 1, Better.LOWER
)
EXTENSION = Measurand(
    "threshold_extension", "threshold extension", "dB", 1, Better.HIGHER, headline=True
)
FULLY_QUIETED = Measurand("fully_quieted_noise", "fully quieted noise", "dBm0", 1, Better.LOWER)
FIGURE_BY_SNR = Measurand("snr_noise_figure", "noise figure from S/N", "dB", 1, Better.LOWER)
FIGURE_BY_THRESHOLD = Measurand(
    "threshold_noise_figure", "noise figure from threshold", "dB", 1, Better.LOWER
)

TYPICAL_SPAN_DB = 45  # from threshold to where a receiver is about fully quieted (C-4h(4))
_RSL_AXIS = Axis("Receiver input level, RSL (dBm)")
_NOISE_AXIS = Axis("Noise in 3.1 kHz (dBm0)")


class QuietingStep(InputModel):
    """The readings at one RF input level."""

    rsl: Rsl = Field(description="The generator's level at the receiver's input.")
    low: BasebandLevel | None = Field(None, description="Noise in the low slot.")
    mid: BasebandLevel | None = Field(None, description="Noise in the middle slot.")
    high: BasebandLevel | None = Field(None, description="Noise in the high slot.")
    agc: Volts | None = Field(None, description="The AGC voltage.")
    if_level: Dbm | None = Field(None, description="The IF output.")


class QuietingReading(ReceiverReading):
    """A receiver's quieting curves, or its threshold alone."""

    sweep: Rows[QuietingStep] = Field((), description="With any threshold extension switched in.")
    unextended: Rows[QuietingStep] = Field((), description="The same with it switched out.")
    test_tone: Dbm | None = Field(None, description="The level of 0 dBm0, if noise is in dBm.")
    slot_width: Kilohertz = Field(CHANNEL_WIDTH_KHZ, description="Of the selective voltmeter.")
    slot: Annotated[Literal["low", "mid", "high"], OneOf()] = Field(
        "high", description="The slot from which the results are taken."
    )
    threshold: Rsl | None = Field(None, description="The result, in place of a sweep.")
    extension: Decibels | None = Field(None, description="The result, in place of unextended.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("sweep", "threshold")
        self.require_with("unextended", "sweep")
        if self.unextended:
            self.require_one("unextended", "extension")
        for key, steps in (("sweep", self.sweep), ("unextended", self.unextended)):
            require_reference(self, key, (getattr(step, s) for step in steps for s in SLOTS))
        return self

    @property
    def width_correction_db(self) -> float:
        """What refers the voltmeter's readings of white noise to a 3.1 kHz channel."""
        return to_db(CHANNEL_WIDTH_KHZ / self.slot_width)

    def noise_dbm0(self, step: QuietingStep, slot: str) -> float | None:
        """Return one reading as noise in 3.1 kHz."""
        level = getattr(step, slot)
        return None if level is None else level.dbm0(self.test_tone) + self.width_correction_db

    def curve(self, slot: str, steps: Sequence[QuietingStep] | None = None) -> Sweep:
        """Return a slot's noise in dBm0 against RSL, or raise ``UnsupportedError``."""
        steps = self.sweep if steps is None else steps
        return Sweep.of([s.rsl for s in steps], [self.noise_dbm0(s, slot) for s in steps])

    def threshold_dbm(self, steps: Sequence[QuietingStep] | None = None) -> float:
        """Return the threshold by the tangent, to the 0.1 dB that it can be read to."""
        return round(quieting.tangent_threshold_dbm(self.curve(self.slot, steps)), 1)


def reduce(reading: QuietingReading, bench: Bench) -> Iterator[Item]:
    """Find the landmarks of the chosen slot's curve, and the noise figure that they imply."""
    if not reading.sweep:
        yield bench.result(THRESHOLD, entered(reading.threshold, "dBm"))
        yield from _extension(reading, bench)
        return

    def curve() -> Sweep:
        return reading.curve(reading.slot)

    threshold = yield from supported(
        bench, THRESHOLD, reading.threshold_dbm, concern=Concern.REMARK
    )
    quieted = yield from supported(
        bench, QUIETING_POINT, lambda: quieting.quieting_point_dbm(curve())
    )
    second = quieting.quieting_threshold_dbm(curve()) if quieted.known else None
    yield bench.result(SECOND_THRESHOLD, computed(second, "dBm"))
    yield from _extension(reading, bench)
    yield from supported(
        bench, FULLY_QUIETED, lambda: quieting.fully_quieted_noise_dbm0(reading.curve("high"))
    )
    yield from supported(bench, FIGURE_BY_SNR, lambda: _figure_by_snr(reading, bench))
    yield from supported(bench, FIGURE_BY_THRESHOLD, lambda: _figure_by_threshold(reading, bench))
    if reading.slot != "high":
        text = f"The threshold of the {bench.subject.label} is taken from the {reading.slot} slot."
        yield Notice(Concern.REMARK, text)
    yield _particulars(reading)
    yield _readings(reading, reading.sweep, "")
    if reading.unextended:
        yield _readings(reading, reading.unextended, "With threshold extension switched out")
    yield _plot(reading, bench, threshold, quieted)


def _extension(reading: QuietingReading, bench: Bench) -> Iterator[Item]:
    if reading.unextended:
        yield from supported(
            bench,
            EXTENSION,
            lambda: reading.threshold_dbm(reading.unextended) - reading.threshold_dbm(),
        )
    elif reading.extension is not None:
        yield bench.result(EXTENSION, entered(reading.extension, "dB"))
    else:
        yield bench.result(EXTENSION, DNA if bench.station.threshold_extension else NA)


def _modulation(bench: Bench, slot: str) -> dict[str, float]:
    """Return what, beside the RSL and the noise figure, sets the thermal noise of a slot."""
    network = bench.link.baseband.network
    if network is None:
        raise UnsupportedError("the baseband's limits and emphasis are not given")
    slot_khz = needed(getattr(bench.link.baseband.slots, slot), "the slot's frequency")
    deviation_khz = needed(bench.specified.radio("deviation"), "the radio's deviation")
    return {
        "peak_deviation_khz": network.flat_peak_deviation_khz(deviation_khz),
        "slot_khz": slot_khz,
        "emphasis_db": network.gain_db(slot_khz),
    }


def _figure_by_snr(reading: QuietingReading, bench: Bench) -> float:
    intercept_db = quieting.tangent_intercept_db(reading.curve(reading.slot))
    return noise_figure.noise_figure_from_quieting_db(
        intercept_db=intercept_db, **_modulation(bench, reading.slot)
    )


def _figure_by_threshold(reading: QuietingReading, bench: Bench) -> float:
    extended = bench.station.threshold_extension or reading.extension is not None
    if extended and not reading.unextended:
        raise UnsupportedError("the formula does not hold with threshold extension")
    width = bench.found("if_bandpass", bench.subject.key, "if_bandwidth")
    width = width.otherwise(bench.specified.radio("if_bandwidth"))
    return noise_figure.noise_figure_from_threshold_db(
        threshold_dbm=reading.threshold_dbm(reading.unextended or None),
        if_bandwidth_mhz=needed(width, "the IF bandwidth"),
    )


def _particulars(reading: QuietingReading) -> Table:
    boxes = {
        "Reference test tone level (dBm)": measured(reading.test_tone).otherwise(NA),
        "Slot width of voltmeter (kHz)": entered(reading.slot_width),
        "Slot width correction to 3.1 kHz (dB)": computed(reading.width_correction_db),
    }
    return table("", boxes, [boxes.values()])


def _readings(reading: QuietingReading, steps: Sequence[QuietingStep], title: str) -> Table:
    steps = sorted(steps, key=lambda step: step.rsl)
    columns = {"RSL (dBm)": [measured(step.rsl) for step in steps]}
    for slot in SLOTS:
        levels = [getattr(step, slot) for step in steps]
        if reading.width_correction_db or reading.test_tone is not None:
            raw = [measured(level and level.number) for level in levels]
            columns[f"{slot.capitalize()} slot, as read"] = raw
        noise = [computed(reading.noise_dbm0(step, slot)) for step in steps]
        columns[f"{slot.capitalize()} slot (dBm0)"] = noise
    columns["AGC (V)"] = [measured(step.agc) for step in steps]
    columns["IF level (dBm)"] = [measured(step.if_level) for step in steps]
    taken = {head: cells for head, cells in columns.items() if any(c.known for c in cells)}
    return table(title, taken, zip(*taken.values(), strict=True))


def _slot_label(bench: Bench, slot: str) -> str:
    return upper_first(slot_point(slot, getattr(bench.link.baseband.slots, slot)).label)


def _plot(reading: QuietingReading, bench: Bench, threshold: Value, quieted: Value) -> Plot:
    steps = sorted(reading.sweep, key=lambda step: step.rsl)
    rsl = [step.rsl for step in steps]
    drawn = [
        series(_slot_label(bench, slot), rsl, [reading.noise_dbm0(step, slot) for step in steps])
        for slot in SLOTS
        if any(getattr(step, slot) for step in steps)
    ]
    has_agc = any(step.agc is not None for step in steps)
    if has_agc:
        drawn.append(
            series("AGC (right scale)", rsl, [s.agc for s in steps], Style.CURVE, right=True)
        )
    if threshold.number is not None:
        ends = (threshold.number - 10, threshold.number + 30)
        intercept = quieting.tangent_intercept_db(reading.curve(reading.slot))
        drawn.append(series("Tangent", ends, [intercept - end for end in ends], Style.EARLIER))
    marks = tuple(
        Mark(
            f"{name}, {value}",
            value.number,
            reading.curve(reading.slot).at(value.number, within=0.1),
        )
        for name, value in (("FM threshold", threshold), ("20 dB quieting", quieted))
        if value.number is not None
    )
    if (predicted := bench.predicted("threshold")).known:
        marks += (Mark(f"Predicted threshold, {predicted}", x=predicted.number),)
    return Plot(
        "quieting",
        f"Receiver AGC and FM quieting, {bench.subject.label} at {bench.station.name}",
        _RSL_AXIS,
        _NOISE_AXIS,
        tuple(drawn),
        marks,
        y_right=Axis("AGC (V)") if has_agc else None,
        figure=1 if bench.key == "a" else 2,
    )


def summarise(readings: Mapping[Subject, QuietingReading], bench: Bench) -> Iterator[Item]:
    """Yield the curve that the radio's specifications lead one to expect, once for each radio."""
    drawn_at_a = any(name.startswith(f"a.{bench.test}.") for name in bench.earlier)
    figures = ("threshold", "noise_figure", "deviation")
    same = all(bench.specifications["a"].radio(f) == bench.specified.radio(f) for f in figures)
    if bench.station.radio is None or (bench.key == "b" and drawn_at_a and same):
        return
    try:
        threshold = _typical_threshold_dbm(bench)
        lines = tuple(_typical_line(bench, slot, threshold) for slot in SLOTS)
    except UnsupportedError as error:
        yield Notice(Concern.METHOD, f"No typical curve is drawn: {error}.")
        return
    figure, deviation = map(bench.specified.radio, figures[1:])
    title = (
        f"Typical quieting of the {bench.station.radio.type} from its specifications "
        f"({figure} noise figure, {deviation} RMS deviation)"
    )
    mark = Mark(f"FM threshold, {threshold:.1f} dBm", x=threshold)
    yield Plot("typical", title, _RSL_AXIS, _NOISE_AXIS, lines, (mark,), figure=3)


def _typical_threshold_dbm(bench: Bench) -> float:
    threshold = bench.specified.radio("threshold").otherwise(bench.predicted("threshold"))
    return needed(threshold, "the radio's threshold")


def _typical_line(bench: Bench, slot: str, threshold_dbm: float) -> Series:
    figure_db = needed(bench.specified.radio("noise_figure"), "the radio's noise figure")
    ends = (threshold_dbm, threshold_dbm + TYPICAL_SPAN_DB)
    modulation = _modulation(bench, slot)
    noise = (-slot_snr_db(rsl_dbm=end, noise_figure_db=figure_db, **modulation) for end in ends)
    return series(_slot_label(bench, slot), ends, noise, Style.CURVE)


PROCEDURE = Procedure(
    key="quieting",
    number="T-34",
    title="Receiver AGC and FM quieting",
    method=(
        "Baseband noise and AGC voltage were read against RF input level. The FM threshold is "
        "where the noise stands 1 dB above the tangent to the linear portion of the curve."
    ),
    paragraph=18,
    reading=QuietingReading,
    measurands=(
        THRESHOLD,
        EXTENSION,
        QUIETING_POINT,
        SECOND_THRESHOLD,
        FULLY_QUIETED,
        FIGURE_BY_SNR,
        FIGURE_BY_THRESHOLD,
    ),
    reduce=reduce,
    summarise=summarise,
)
