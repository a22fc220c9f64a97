"""T-19: data error rate (paragraphs 3-3a(11) and D-2f)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import difference, error_rate
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.plots import Axis, Mark, Plot, Scale, Series, Style, series
from tepc.reports.record.results import Better, Measurand, Result
from tepc.reports.record.sheets import Concern, Notice, Table, table
from tepc.reports.record.value import Value, computed, entered, format_number, measured
from tepc.reports.tep.procedures.audio.channels import (
    BASEBAND_FREQUENCY,
    LONG_TEST_MIN,
    ChannelReading,
    Minutes,
)
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Count, Quantity, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Rows

FIGURE = 11

BIT_ERROR_RATE = Measurand(
    "bit_error_rate", "bit error rate", "", None, Better.LOWER, True, per_bit=True
)
WORST_RUN = Measurand("worst_run", "worst run's error rate", "", None, Better.LOWER, True)
BIT_RATE = Measurand("bit_rate", "bit rate", "b/s", None)
ERROR_TEST_TIME = Measurand("error_test_time", "duration", "h", 2)
BIT_ERRORS = Measurand("bit_errors", "bits in error", "", 0, Better.LOWER)

_LEAST_IN_DECIMALS = 1e-4  # a smaller number is written with an exponent


class Readout(InputModel):
    """The end of one run: a readout of the printer."""

    elapsed: Minutes = Field(description="Since the test began.")
    errors: Count = Field(description="Bits in error since the readout before.")


class ErrorReading(ChannelReading):
    """The errors in a test pattern sent over one channel."""

    bit_rate: Annotated[float, Quantity("b/s", least=1, most=1e10)] = Field(
        description="Of the pattern."
    )
    start: Text = Field("", description="When the test began, to match it with the recordings.")
    runs: Rows[Readout] = Field((), description="The readouts, in order.")
    rate: Annotated[float, Quantity("", least=0, most=1)] | None = Field(
        None, description="Or the result alone, such as 2e-6."
    )
    duration: Minutes | None = Field(None, description="Of the test that gave that result.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        self.require_one("runs", "rate")
        self.require_one("runs", "duration")
        for before, after in pairwise(self.runs):
            if after.elapsed <= before.elapsed:
                cause = "this readout is no later than the one before."
                raise after.refuse("elapsed", cause, "Count each time from the start of the test.")
        return self


class _Run(NamedTuple):
    end_min: float
    length_min: float
    errors: int
    rate: float


def reduce(reading: ErrorReading, bench: Bench) -> Iterator[Item]:
    """Judge the error rate of the whole test, and show how the errors fell in time."""
    minutes = reading.duration or reading.runs[-1].elapsed
    bits = reading.bit_rate * minutes * 60
    bench = bench.under(
        Conditions(bit_rate_bps=reading.bit_rate, duration_h=minutes / 60, bits=bits)
    )
    yield bench.result(BASEBAND_FREQUENCY, reading.channel.baseband_frequency)
    yield bench.result(BIT_RATE, measured(reading.bit_rate, "b/s"))
    yield bench.result(ERROR_TEST_TIME, computed(minutes / 60, "h"))
    if reading.runs:
        yield from _from_runs(reading, bench)
    else:
        yield reading.result(bench, BIT_ERROR_RATE, entered(reading.rate))
    if minutes < LONG_TEST_MIN:
        yield Notice(Concern.INCOMPLETE, "The test ran for less than the 8 hours required.")


def _from_runs(reading: ErrorReading, bench: Bench) -> Iterator[Item]:
    runs = list(_runs(reading))
    errors = sum(run.errors for run in runs)
    rate = error_rate(errors, bit_rate_bps=reading.bit_rate, duration_min=runs[-1].end_min)
    whole = reading.result(bench, BIT_ERROR_RATE, computed(rate))
    worst = reading.result(bench, WORST_RUN, computed(max(run.rate for run in runs)))
    yield bench.result(BIT_ERRORS, computed(errors))
    yield from (replace(result, value=_short(result.value)) for result in (whole, worst))
    yield _table(reading, runs)
    yield from _plots(reading, runs, whole, f"{reading.channel.label} at {bench.station.name}")


def _runs(reading: ErrorReading) -> Iterator[_Run]:
    starts = (0.0, *(readout.elapsed for readout in reading.runs))
    for start, readout in zip(starts, reading.runs, strict=False):
        length = difference(readout.elapsed, start)
        rate = error_rate(readout.errors, bit_rate_bps=reading.bit_rate, duration_min=length)
        yield _Run(readout.elapsed, length, readout.errors, rate)


def _short(rate: Value) -> Value:
    """Return a rate that prints with three significant digits."""
    if rate.number is None or rate.number < _LEAST_IN_DECIMALS:
        return rate.shown(None)
    return rate.shown(2 - math.floor(math.log10(rate.number)))


def _table(reading: ErrorReading, runs: Sequence[_Run]) -> Table:
    return table(
        f"Runs on {reading.channel.label}",
        ("Run", "Readout at (min)", "Bits in error", "Error rate"),
        (
            (str(number), measured(run.end_min), measured(run.errors), _short(computed(run.rate)))
            for number, run in enumerate(runs, 1)
        ),
    )


def _plots(reading: ErrorReading, runs: Sequence[_Run], whole: Result, of: str) -> Iterator[Plot]:
    """Plot each run's rate against time, and against the share of the time that it is reached."""
    limits = [check.limit.high for check in whole.checks if check.limit.high]
    one_error = 1 / (reading.bit_rate * 60 * max(run.length_min for run in runs))
    foot = 10.0 ** (math.ceil(math.log10(min([one_error, *limits]))) - 2)
    top = 10.0 ** math.ceil(math.log10(2 * max(one_error, *limits, *(run.rate for run in runs))))
    y = Axis("Bit error rate of a run", Scale.LOG, low=foot, high=top)
    marks = tuple(Mark(f"Limit, {format_number(high)}", y=high) for high in dict.fromkeys(limits))

    hours = [run.end_min / 60 for run in runs]
    x = Axis(f"Hours from {reading.start or 'the start of the test'}", low=0)
    drawn = _series(hours, runs, foot)
    yield Plot("time", f"Bit error rate against time, {of}", x, y, drawn, marks, figure=FIGURE)

    worst_first = sorted(runs, key=lambda run: -run.rate)
    shares = [100 * m / runs[-1].end_min for m in accumulate(r.length_min for r in worst_first)]
    x = Axis("Time for which the rate is reached or exceeded (%)", low=0, high=102)
    drawn = _series(shares, worst_first, foot)
    yield Plot("share", f"Distribution of bit error rate, {of}", x, y, drawn, marks, figure=FIGURE)


def _series(x: Sequence[float], runs: Sequence[_Run], foot: float) -> tuple[Series, ...]:
    """A logarithmic axis has no zero, so runs without errors stand apart, near its foot."""
    clean = [at for at, run in zip(x, runs, strict=True) if not run.errors]
    errored = series("Run with errors", x, [run.rate or None for run in runs])
    free = series(
        "Run without errors (not to scale)", clean, [1.3 * foot] * len(clean), Style.POINTS
    )
    return tuple(drawn for drawn in (errored, free) if any(drawn.y))


PROCEDURE = Procedure(
    key="error_rate",
    number="T-19",
    title="Data error rate",
    method="A test pattern was sent over a voice channel, and the bits in error were counted.",
    reading=ErrorReading,
    measurands=(
        BIT_ERROR_RATE,
        WORST_RUN,
        BIT_ERRORS,
        BIT_RATE,
        ERROR_TEST_TIME,
        BASEBAND_FREQUENCY,
    ),
    reduce=reduce,
)
