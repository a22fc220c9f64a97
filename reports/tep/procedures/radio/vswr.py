"""T-30: the standing wave ratio of a transmission line with its antenna."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements import mismatch
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.problems import Location
from tepc.reports.read.instruments import read_reflection
from tepc.reports.record.limits import Check, Limit, Verdict, judge
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.results import ANYWHERE, Better, Measurand, Point, slug
from tepc.reports.record.sheets import table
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
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio import vswr_notices as notices
from tepc.reports.tep.procedures.radio.sweep_results import MOST_ROWS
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
Reflection = tuple[float, float]  # its magnitude, and its frequency in MHz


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
    file: File | None = Field(None, description="Or an analyser's Touchstone or CSV file.")
    port: Annotated[int, Whole(1, 2)] = Field(1, description="The analyser's port, in that file.")
    impedance: Annotated[float, Quantity("Ω", above=0)] = Field(
        50.0, description="The line's, to which a Touchstone file must be referred."
    )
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
        at = Location(reading.file.name)
        yield from notices.of_trace(trace, bench.subject.label, reading.impedance, at)
        megahertz = [hz / 1e6 for hz in trace.frequency_hz]
        yield from _swept(Sweep.of(megahertz, trace.reflection), reading, bench)
    elif steps := reading.sweep:
        reflections = Sweep.of([s.frequency for s in steps], [s.reflection for s in steps])
        yield from _swept(reflections, reading, bench)
    elif reading.forward and reading.reflected is not None:
        vswr = _vswr(math.sqrt(reading.reflected / reading.forward))
        yield from _results(bench, vswr, _carriers(reading, bench))
    else:
        converted = derive(mismatch.vswr_from_return_loss, ":1", reading.return_loss)
        vswr = measured(reading.vswr, ":1").otherwise(converted)
        yield from _results(bench, vswr, _carriers(reading, bench))
    if reading.antenna_vswr:
        limits = _limits(bench, ANTENNA_VSWR, _carriers(reading, bench))
        yield bench.result(ANTENNA_VSWR, measured(reading.antenna_vswr, ":1"), limits=limits)


def _vswr(reflection: float) -> Value:
    if reflection >= 1:
        return OFF_SCALE
    return computed(round(mismatch.vswr_from_reflection(reflection), 9), ":1", 2)


def _return_loss(vswr: Value) -> Value:
    return NA if vswr.number == 1 else derive(mismatch.return_loss_db, "dB", vswr)


def _results(
    bench: Bench, vswr: Value, at_mhz: Sequence[float], point: Point = ANYWHERE, unmet: str = ""
) -> Iterator[Item]:
    """Yield the match, held to the limits at its frequencies. ``unmet`` says why none can pass."""
    for measurand, value in ((VSWR, vswr), (RETURN_LOSS, _return_loss(vswr))):
        result = bench.result(measurand, value, point, limits=_limits(bench, measurand, at_mhz))
        checks = (
            Check(check.limit, Verdict.DNA, None, unmet)
            if unmet and check.verdict is Verdict.PASS
            else check
            for check in result.checks
        )
        yield replace(result, checks=tuple(checks))
    if vswr == OFF_SCALE:
        yield notices.off_scale(bench.subject.label)


def _limits(bench: Bench, measurand: Measurand, at_mhz: Sequence[float]) -> Iterable[Limit]:
    each = [bench.specified.limits(measurand, at_hz=mhz * 1e6) for mhz in at_mhz]
    return dict.fromkeys(chain(*each)) if each else bench.specified.limits(measurand)


def _swept(reflections: Sweep, reading: VswrReading, bench: Bench) -> Iterator[Item]:
    label, carriers = bench.subject.label, _carriers(reading, bench)
    half = (bench.specified.radio("if_bandwidth").number or 0) / 2
    bands = [reading.band] if reading.band else [(mhz - half, mhz + half) for mhz in carriers]
    if not bands:
        bands = [(reflections.x[0], reflections.x[-1])]
        yield notices.whole_sweep(label)
    unmet = ""
    if reading.band and (left_out := [f for f in carriers if not _is_near(f, reading.band)]):
        yield (notice := notices.channels_left_out(label, left_out, reading.where("band")))
        unmet = notice.text
    try:
        points = [point for band in bands for point in _spanning(reflections, band)]
    except UnsupportedError as error:
        yield notices.band_missed(label, str(error))
        yield notices.not_shown(label)
        # A part of the band cannot show that a limit is met, but it can show that one is missed.
        read = (point for band in bands for point in _within(reflections, band))
        points = [point for point in read if _fails(point, bench)]
    marks: tuple[Mark, ...] = ()
    if points:
        worst, at_mhz = max(points, key=lambda point: (_fails(point, bench), point))
        vswr, place = _vswr(worst), Point("", f"at {format_number(round(at_mhz, 3))} MHz")
        yield from _results(bench, vswr, [at_mhz], place, unmet)
        marks = (Mark("Worst in band", at_mhz, vswr.number),)
    else:
        yield from _results(bench, DNA, carriers)
    ratios = [_vswr(reflection) for reflection in reflections.y]
    if len(ratios) <= MOST_ROWS:
        rows = (
            (measured(f), v, _return_loss(v)) for f, v in zip(reflections.x, ratios, strict=True)
        )
        heads = ("Frequency (MHz)", "VSWR", "Return loss (dB)")
        yield table(f"Sweep of the {bench.subject.label}", heads, rows)
    yield _plot(bench, reflections, [ratio.number for ratio in ratios], bands, marks)


def _carriers(reading: VswrReading, bench: Bench) -> list[float]:
    """Return the frequencies that the line carries."""
    station = bench.station
    first = station.lines[0].name if station.lines else reading.line
    units: tuple[Transmitter | Receiver, ...] = (*station.transmitters, *station.receivers)
    fed = (unit.frequency for unit in units if slug(unit.line or first) == slug(reading.line))
    return sorted(set(filter(None, fed)))


def _is_near(mhz: float, band: Band) -> bool:
    return band[0] * (1 - NEAR_SHARE) <= mhz <= band[1] * (1 + NEAR_SHARE)


def _spanning(reflections: Sweep, band: Band) -> list[Reflection]:
    """Return the readings within a band and those at its ends, which the sweep must reach."""
    if not any(_is_near(mhz, band) for mhz in reflections.x):
        low, high = band[0] * (1 - NEAR_SHARE), band[1] * (1 + NEAR_SHARE)
        raise UnsupportedError(f"no reading lies within {low:.0f} to {high:.0f}")
    return [*((reflections.at(mhz), mhz) for mhz in band), *_within(reflections, band)]


def _within(reflections: Sweep, band: Band) -> list[Reflection]:
    points = zip(reflections.y.tolist(), reflections.x.tolist(), strict=True)
    return [(size, mhz) for size, mhz in points if band[0] <= mhz <= band[1]]


def _fails(point: Reflection, bench: Bench) -> bool:
    """Tell whether a point misses a limit, which may hold for only a part of the band."""
    vswr = _vswr(point[0])
    return vswr == OFF_SCALE or any(
        judge(value, limit).verdict is Verdict.FAIL
        for measurand, value in ((VSWR, vswr), (RETURN_LOSS, _return_loss(vswr)))
        for limit in _limits(bench, measurand, [point[1]])
    )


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
