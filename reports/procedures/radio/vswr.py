"""T-30: the standing wave ratio of a transmission line with its antenna."""

import math
from collections.abc import Iterator
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from tepc.calc.measurements import mismatch
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.procedures.procedure import Bench, Item, Procedure
from tepc.reports.procedures.radio.working import MOST_ROWS
from tepc.reports.read.instruments import read_reflection
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.results import ANYWHERE, Better, Measurand, Point, slug
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import (
    DNA,
    NA,
    OFF_SCALE,
    Value,
    computed,
    derive,
    format_number,
    measured,
)
from tepc.reports.validate.fields import File, Megahertz, Quantity, Watts, Whole
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import LineReading
from tepc.reports.validate.rows import Rows
from tepc.reports.validate.station import Receiver, Transmitter

VSWR = Measurand("vswr", "VSWR", ":1", 2, Better.LOWER, headline=True)
RETURN_LOSS = Measurand("return_loss", "return loss", "dB", 1, Better.HIGHER)
ANTENNA_VSWR = Measurand("antenna_vswr", "VSWR at the antenna", ":1", 2, Better.LOWER)

StandingWaves = Annotated[float, Quantity(":1", least=1, most=1e4)]
ReturnLoss = Annotated[
    float, Quantity("dB", above=0, most=200, mend="Write a return loss as a positive number.")
]
HIGHEST_PLOTTED = 10.0
NEAR_SHARE = 0.001  # of its frequency, by which a reading may miss a band and count (a convention)
Band = tuple[float, float]


class MatchStep(InputModel):
    """The match at one frequency."""

    frequency: Megahertz = Field(description="Of the generator.")
    vswr: StandingWaves | None = Field(None, description="As read.")
    return_loss: ReturnLoss | None = Field(None, description="In its place.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("vswr", "return_loss")
        return self

    @property
    def reflection(self) -> float:
        """The reflection coefficient's magnitude."""
        return mismatch.reflection(
            self.vswr or mismatch.vswr_from_return_loss(self.return_loss or 0)
        )


class VswrReading(LineReading):
    """A line's match at the equipment end, read in one of five ways."""

    vswr: StandingWaves | None = Field(None, description="A meter's reading.")
    return_loss: ReturnLoss | None = Field(None, description="Or the return loss.")
    forward: Watts | None = Field(None, description="Or the forward power.")
    reflected: Annotated[float, Quantity("W", least=0, most=1e7)] | None = Field(
        None, description="With it, the reflected power."
    )
    sweep: Rows[MatchStep] = Field((), description="Or readings against frequency.")
    file: File | None = Field(None, description="Or a Touchstone or FieldFox file.")
    port: Annotated[int, Whole(1, 2)] = Field(1, description="The analyser's port, in that file.")
    band: tuple[Megahertz, Megahertz] | None = Field(
        None, description="The part of a sweep to judge; by default the line's own channels."
    )
    antenna_vswr: StandingWaves | None = Field(None, description="Read at the antenna's flange.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("vswr", "return_loss", "forward", "sweep", "file")
        self.require_with("forward", "reflected")
        self.require_with("reflected", "forward")
        if self.band and not (self.sweep or self.file):
            raise self.refuse("band", "there is no sweep to take a band of.", "Leave it out.")
        if self.band and self.band[0] > self.band[1]:
            raise self.refuse("band", "the band runs backwards.", "Put its lower end first.")
        return self


def reduce(reading: VswrReading, bench: Bench) -> Iterator[Item]:
    """Give a single reading as it is, and of a sweep the worst within the working band."""
    if reading.file:
        trace = read_reflection(
            bench.sources, reading.file.name, reading.file.asked_at, port=reading.port
        )
        megahertz = [hz / 1e6 for hz in trace.frequency_hz]
        yield from _swept(Sweep.of(megahertz, trace.reflection), reading, bench)
    elif steps := reading.sweep:
        reflections = Sweep.of([s.frequency for s in steps], [s.reflection for s in steps])
        yield from _swept(reflections, reading, bench)
    elif reading.forward and reading.reflected is not None:
        yield from _results(bench, _vswr(math.sqrt(reading.reflected / reading.forward)))
    else:
        converted = derive(mismatch.vswr_from_return_loss, ":1", reading.return_loss)
        yield from _results(bench, measured(reading.vswr, ":1").otherwise(converted))
    if reading.antenna_vswr:
        yield bench.result(ANTENNA_VSWR, measured(reading.antenna_vswr, ":1"))


def _vswr(reflection: float) -> Value:
    if reflection >= 1:
        return OFF_SCALE
    return computed(round(mismatch.vswr_from_reflection(reflection), 9), ":1", 2)


def _return_loss(vswr: Value) -> Value:
    return NA if vswr.number == 1 else derive(mismatch.return_loss_db, "dB", vswr)


def _results(bench: Bench, vswr: Value, point: Point = ANYWHERE) -> Iterator[Item]:
    yield bench.result(VSWR, vswr, point)
    yield bench.result(RETURN_LOSS, _return_loss(vswr), point)


def _swept(reflections: Sweep, reading: VswrReading, bench: Bench) -> Iterator[Item]:
    bands = [reading.band] if reading.band else _channels(reading, bench)
    if not bands:
        bands = [(reflections.x[0], reflections.x[-1])]
        text = f"No band is given for the {bench.subject.label}, so its whole sweep is judged."
        yield Notice(Concern.REMARK, text)
    marks: tuple[Mark, ...] = ()
    try:
        worst, at_mhz = max(_worst(reflections, band) for band in bands)
    except UnsupportedError as error:
        yield from _results(bench, DNA)
        text = f"The sweep of the {bench.subject.label} misses its band: {error} MHz."
        yield Notice(Concern.INCOMPLETE, text)
    else:
        vswr = _vswr(worst)
        yield from _results(bench, vswr, Point("", f"at {format_number(round(at_mhz, 3))} MHz"))
        marks = (Mark("Worst in band", at_mhz, vswr.number),)
    ratios = [_vswr(reflection) for reflection in reflections.y]
    if len(ratios) <= MOST_ROWS:
        rows = (
            (measured(f), v, _return_loss(v)) for f, v in zip(reflections.x, ratios, strict=True)
        )
        heads = ("Frequency (MHz)", "VSWR", "Return loss (dB)")
        yield table(f"Sweep of the {bench.subject.label}", heads, rows)
    yield _plot(bench, reflections, [ratio.number for ratio in ratios], bands, marks)


def _channels(reading: VswrReading, bench: Bench) -> list[Band]:
    """Return an IF bandwidth about each frequency that the line carries."""
    station = bench.station
    first = station.lines[0].name if station.lines else reading.line
    half = (bench.specified.radio("if_bandwidth").number or 0) / 2
    units: tuple[Transmitter | Receiver, ...] = (*station.transmitters, *station.receivers)
    fed = (unit.frequency for unit in units if slug(unit.line or first) == slug(reading.line))
    return [(mhz - half, mhz + half) for mhz in sorted(set(filter(None, fed)))]


def _worst(reflections: Sweep, band: Band) -> tuple[float, float]:
    """Return the greatest reflection within a band, ends included, and its frequency."""
    low, high = band[0] * (1 - NEAR_SHARE), band[1] * (1 + NEAR_SHARE)
    if not any(low <= mhz <= high for mhz in reflections.x):
        raise UnsupportedError(f"no reading lies within {low:.0f} to {high:.0f}")
    inside = reflections.x[(reflections.x > band[0]) & (reflections.x < band[1])]
    ends = [(reflections.at(mhz), mhz) for mhz in band]
    return max((*ends, *zip(np.interp(inside, reflections.x, reflections.y), inside, strict=True)))


def _plot(
    bench: Bench,
    reflections: Sweep,
    ratios: list[float | None],
    bands: list[Band],
    marks: tuple[Mark, ...],
) -> Plot:
    style = Style.READINGS if len(ratios) <= MOST_ROWS else Style.CURVE
    ends = [mhz for low, high in bands for mhz in (low, high, high)]
    limits = (
        series(
            f"{limit.basis.capitalize()}, {limit}",
            ends,
            [limit.high, limit.high, None] * len(bands),
            Style.LIMIT,
        )
        for limit in bench.specified.limits(VSWR)
    )
    highest = max((ratio or math.inf for ratio in ratios), default=1)
    top = max(HIGHEST_PLOTTED, *(1.1 * (mark.y or 0) for mark in marks), 0)
    return Plot(
        "vswr",
        f"VSWR of the {bench.subject.label} at {bench.station.name}",
        Axis("Frequency (MHz)"),
        Axis("VSWR", low=1, high=top if highest > top else None),
        (series("Measured", reflections.x, ratios, style), *limits),
        marks,
    )


PROCEDURE = Procedure(
    key="vswr",
    number="T-30",
    title="VSWR",
    method="The standing wave ratio of each transmission line was measured at the equipment end.",
    paragraph=17,
    reading=VswrReading,
    measurands=(VSWR, RETURN_LOSS, ANTENNA_VSWR),
    reduce=reduce,
)
