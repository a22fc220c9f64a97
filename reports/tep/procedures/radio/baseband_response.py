"""T-24: baseband level and frequency response, over the link."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.limits import Check, Verdict, outside_band
from tepc.reports.record.plots import Axis, Plot, Scale, Series, Style, series
from tepc.reports.record.results import Better, Measurand, Point, Result, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Value, computed, entered, format_number
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.levels import RelativeLevel, require_one_scale
from tepc.reports.tep.procedures.radio.sweep_results import charts
from tepc.reports.validate.fields import Dbm, Decibels, Kilohertz
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import LinkReading
from tepc.reports.validate.rows import Rows

RESPONSE = Measurand(
    "baseband_response", "baseband response", "dB", 1, Better.NEARER_ZERO, headline=True
)
ORDERWIRE = Measurand("orderwire_response", "orderwire response", "dB", 1, Better.NEARER_ZERO)
LEVEL = Measurand(
    "baseband_level", "baseband level error", "dB", 1, Better.NEARER_ZERO, headline=True
)

NEAR_SHARE = 0.1  # of the reference frequency, within which there must be a reading (a convention)
ORDERWIRE_KHZ = (0.3, 12.0)


class BasebandStep(InputModel):
    """The level received at one frequency."""

    frequency: Kilohertz = Field(description="Of the tone.")
    level: RelativeLevel = Field(description="As received, for a constant level sent.")


class BasebandResponseReading(LinkReading):
    """The baseband's response from a distant transmitter to a receiver."""

    sweep: Rows[BasebandStep] = Field((), description="It must cover the reference frequency.")
    level_out: Dbm | None = Field(None, description="The level that should be received.")
    response: Decibels | None = Field(None, description="The worst departure, in place of a sweep.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("sweep", "response")
        require_one_scale(self, "sweep", (step.level for step in self.sweep))
        if self.level_out is not None and not (self.sweep and self.sweep[0].level.unit == "dBm"):
            cause = "there are no levels in dBm to compare it with."
            raise self.refuse("level_out", cause, "Give the sweep in dBm, or leave this out.")
        return self

    def levels(self) -> Sweep:
        """Return the levels as read, against kilohertz."""
        return Sweep.of([s.frequency for s in self.sweep], [s.level.number for s in self.sweep])

    def curve(self, reference_khz: float = 100) -> Sweep:
        """Return the response in dB against kilohertz, or raise ``UnsupportedError``."""
        levels = self.levels()
        if abs(levels.x - reference_khz).min() > NEAR_SHARE * reference_khz:
            raise UnsupportedError(f"no reading lies near {reference_khz:g}")
        return Sweep(levels.x, levels.y - levels.at(reference_khz))


def reference_frequency_khz(bench: Bench) -> int:
    """Return the frequency to which the response is referred (paragraph D-2h)."""
    return 70 if (bench.link.baseband.channels or 120) < 120 else 100


def reduce(reading: BasebandResponseReading, bench: Bench) -> Iterator[Item]:
    """Find the worst departure from the reference within the baseband, and beneath it."""
    if not reading.sweep:
        yield _entered(bench, entered(reading.response, "dB"))
        return
    reference_khz = reference_frequency_khz(bench)
    try:
        curve = reading.curve(reference_khz)
    except UnsupportedError as error:
        yield bench.result(RESPONSE, DNA, limits=bench.specified.mask(RESPONSE))
        text = f"The sweep from the {bench.subject.label} has no reference: {error} kHz."
        yield Notice(Concern.INCOMPLETE, text)
        return
    low, high = _baseband_khz(bench, curve)
    steps = list(zip(curve.x, curve.y, strict=True))
    yield _worst(bench, RESPONSE, [(khz, db) for khz, db in steps if low <= khz <= high])
    if below := [
        (f, db) for f, db in steps if ORDERWIRE_KHZ[0] <= f <= ORDERWIRE_KHZ[1] and f < low
    ]:
        yield _worst(bench, ORDERWIRE, below)
    if reading.level_out is not None:
        error_db = reading.levels().at(reference_khz) - reading.level_out
        yield _worst(bench, LEVEL, [(reference_khz, error_db)])
    elif reading.sweep[0].level.unit == "dBm":
        text = "The baseband's level is held to nothing: its proper level is not given."
        yield Notice(Concern.UNJUDGED, text, "Give level_out, or the sweep in dB.")
    if curve.x[0] > low or curve.x[-1] < high:
        text = f"The sweep from the {bench.subject.label} does not cover the whole baseband."
        yield Notice(Concern.INCOMPLETE, text)


def _entered(bench: Bench, response: Value) -> Result:
    """Judge the worst departure of the whole baseband. A narrower limit holds if that meets it."""
    baseband = bench.link.baseband
    result = bench.result(RESPONSE, response, limits=bench.specified.mask(RESPONSE))

    def placed(check: Check) -> Check:
        low, high = (hz / 1e3 for hz in check.limit.band_hz or (0, math.inf))
        whole = low <= (baseband.low or 0) and (baseband.high or math.inf) <= high
        meets = low <= (baseband.high or math.inf) and (baseband.low or 0) <= high
        stands = whole or (meets and check.verdict is not Verdict.FAIL)
        return check if stands else outside_band(check.limit)

    return replace(result, checks=tuple(map(placed, result.checks)))


def _baseband_khz(bench: Bench, curve: Sweep) -> tuple[float, float]:
    baseband = bench.link.baseband
    return baseband.low or max(ORDERWIRE_KHZ[1], curve.x[0]), baseband.high or curve.x[-1]


def _worst(bench: Bench, measurand: Measurand, steps: list[tuple[float, float]]) -> Item:
    """Return the step that fails by most or, if none fails, the judged one furthest from zero."""
    results = [
        bench.result(
            measurand,
            computed(round(db, 6), "dB"),
            Point("", f"at {format_number(khz)} kHz"),
            limits=bench.specified.limits(measurand, at_hz=khz * 1e3),
        )
        for khz, db in steps
    ]

    def badness(result: Result) -> tuple[float, int, float]:
        shortfall = max((-(check.margin or 0) for check in result.checks), default=0)
        return max(shortfall, 0), len(result.checks), abs(result.value.number or 0)

    worst = max(results, key=badness, default=bench.result(measurand, DNA))
    used = {check.limit for result in results for check in result.checks}
    unread = (
        m for m in bench.specified.mask(measurand) if m.band_hz and m.written and m not in used
    )
    return replace(worst, checks=(*worst.checks, *map(outside_band, unread)))


def summarise(readings: Mapping[Subject, BasebandResponseReading], bench: Bench) -> Iterator[Item]:
    """Chart the responses against their limits."""
    reference_khz = reference_frequency_khz(bench)
    curves = {}
    for subject, reading in readings.items():
        with suppress(UnsupportedError):  # reduce has said why
            curves[subject] = reading.curve(reference_khz)
    if curves:
        band = _baseband_khz(bench, next(iter(curves.values())))
        x = Axis("Frequency (kHz)", Scale.LOG)
        y = Axis(f"Level against {reference_khz} kHz (dB)")
        blank = Plot("response", "Baseband response", x, y, tuple(_limit_lines(bench, band)))
        yield from charts(bench, curves, blank)


def _limit_lines(bench: Bench, baseband_khz: tuple[float, float]) -> Iterator[Series]:
    for limit in bench.specified.mask(RESPONSE):
        ends = [hz / 1e3 for hz in limit.band_hz] if limit.band_hz else baseband_khz
        label = f"{limit.basis.capitalize()}, {limit}"
        for side in (limit.low, limit.high):
            if side is not None:
                yield series(label, ends, (side, side), Style.LIMIT)
                label = ""


PROCEDURE = Procedure(
    key="baseband_response",
    number="T-24",
    title="Baseband level and frequency response",
    method=(
        "A tone from the distant station was swept across the baseband. The response is the worst "
        "departure from the level received at 100 kHz, or at 70 kHz below 120 channels."
    ),
    paragraph=13,
    reading=BasebandResponseReading,
    measurands=(RESPONSE, ORDERWIRE, LEVEL),
    reduce=reduce,
    summarise=summarise,
    masked=True,
)
