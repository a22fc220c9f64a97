"""T-12 and T-13: voice channel envelope delay distortion (paragraph C-18)."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.sweeps import Sweep
from tepc.calc.measurements.voice_channel import delay_distortion_us, relative_delay_us
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.limits import Verdict, judge
from tepc.reports.record.plots import Axis
from tepc.reports.record.results import Better, Measurand, Point, Subject, slug
from tepc.reports.record.sheets import Cell, Concern, Notice
from tepc.reports.record.value import DNA, Value, computed, entered, measured
from tepc.reports.tep.procedures.audio.channels import (
    ChannelReading,
    VoiceHertz,
    coverage,
    same_at_both_ends,
)
from tepc.reports.tep.procedures.audio.masks import (
    Band,
    SweepRow,
    band_of,
    band_text,
    covers,
    mask_plots,
    own_column,
    refuse_repeats,
    sweep_tables,
)
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Quantity
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import TABLE, Rows

DELAY_DISTORTION = Measurand(
    "delay_distortion", "delay distortion", "µs", 0, Better.LOWER, headline=True
)
_HEADROOM = 1.5  # of a plot, over the greatest delay that is judged or allowed


class DelayRow(SweepRow):
    """The delay at one frequency."""

    delay: Annotated[float, Quantity("µs", least=-1e6, most=1e6)] = Field(
        description="From any zero. The channel's name may head this column."
    )


class BandRow(InputModel):
    """The delay distortion of one band, already reduced."""

    low: VoiceHertz = Field(description="The band's lower end.")
    high: VoiceHertz = Field(description="Its upper end.")
    distortion: Annotated[float, Quantity("µs", least=0, most=1e6)] = Field(
        description="The longest less the shortest delay within it."
    )

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.high <= self.low:
            raise self.refuse("high", "high is not above low.", "Check both and their units.")
        return self


class DelayReading(ChannelReading):
    """A channel's envelope delay against frequency."""

    sweep: Annotated[tuple[DelayRow, ...], own_column("delay"), TABLE] = Field(
        (), description="The delay set's readings."
    )
    bands: Rows[BandRow] = Field((), description="Or the results alone.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("sweep", "bands")
        refuse_repeats(self.sweep)
        if len({(row.low, row.high) for row in self.bands}) < len(self.bands):
            raise self.refuse("bands", "a band is given twice.", "Keep the final result.")
        return self

    @property
    def delays(self) -> Sweep:
        """The readings, in order of frequency."""
        return Sweep.of([row.frequency for row in self.sweep], [row.delay for row in self.sweep])

    def distortion(self, band: Band) -> Value:
        """Return the delay distortion of a band; DNA if the readings do not cover it."""
        if self.bands:
            typed = {(row.low, row.high): row.distortion for row in self.bands}
            return entered(typed.get(band), "µs")
        if not covers(self.delays, band):
            return DNA
        return computed(delay_distortion_us(self.delays, low_hz=band[0], high_hz=band[1]), "µs")


def reduce(reading: DelayReading, bench: Bench) -> Iterator[Item]:
    """Judge the spread of delay within each band that has a limit."""
    mask = reading.mask(bench, DELAY_DISTORTION)
    for band in sorted({*map(band_of, mask), *((row.low, row.high) for row in reading.bands)}):
        distortion, name = reading.distortion(band), band_text(band)
        point = Point(slug(name.replace(" to ", " ")), name)
        limits = [limit for limit in mask if band_of(limit) == band]
        # A band that has no limit of its own still disproves that of a wider one.
        wider = (m for m in mask if band_of(m)[0] <= band[0] and band[1] <= band_of(m)[1])
        limits = limits or [m for m in wider if judge(distortion, m).verdict is Verdict.FAIL]
        yield bench.result(DELAY_DISTORTION, distortion, point, limits=limits)
        if not distortion.known:
            yield Notice(Concern.INCOMPLETE, f"The readings do not cover {name}.")


def summarise(readings: Mapping[Subject, DelayReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the sweeps, and plot them against their masks."""
    if swept := [reading for reading in readings.values() if reading.sweep]:
        columns = {reading.channel: _cells(reading.delays) for reading in swept}
        yield from sweep_tables(("reading (µs)", "relative (µs)"), columns)
        yield from _plots(swept, bench)
        text = (
            "A band's distortion is its longest less its shortest delay; an end between two "
            "readings is interpolated linearly. Relative delay is counted from the frequency "
            "that arrives first."
        )
        yield Notice(Concern.METHOD, text)
    yield from coverage(readings, bench)
    yield from same_at_both_ends(readings, bench)


def _cells(delays: Sweep) -> dict[float, tuple[Cell, ...]]:
    return {
        float(hz): (measured(us), computed(relative_delay_us(delays, frequency_hz=hz), "µs", 0))
        for hz, us in zip(delays.x, delays.y, strict=True)
    }


def _plots(readings: list[DelayReading], bench: Bench) -> Iterator[Item]:
    """Plot to a scale that suits the masks, since the delay soars at a channel's edges."""
    curves, heights = {}, [0.0]
    for reading in readings:
        delays, mask = reading.delays, reading.mask(bench, DELAY_DISTORTION)
        curves[reading.channel] = (Sweep(delays.x, delays.y - delays.y.min()), mask)
        heights += [max(m.high or 0, reading.distortion(band_of(m)).number or 0) for m in mask]
    y = Axis("Relative delay (µs)", low=0, high=_HEADROOM * max(heights) or None)
    yield from mask_plots(f"Voice channel envelope delay, {bench.station.name}", y, curves)


PROCEDURE = Procedure(
    key="envelope_delay",
    number="T-12/13",
    title="Envelope delay distortion",
    method="Each channel was swept, and the spread of its delay found in each band of the masks.",
    paragraph=7,
    reading=DelayReading,
    measurands=(DELAY_DISTORTION,),
    reduce=reduce,
    summarise=summarise,
)
