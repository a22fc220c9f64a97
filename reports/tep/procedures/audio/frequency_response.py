"""T-10 and T-11: voice channel frequency response (paragraph C-17)."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.calc.measurements.voice_channel import relative_loss_db
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.limits import Basis, Limit, judge
from tepc.reports.record.plots import Axis
from tepc.reports.record.results import Better, Measurand, Point, Subject, slug
from tepc.reports.record.sheets import Cell, Concern, Notice
from tepc.reports.record.value import DNA, NA, Value, computed, entered, format_number, measured
from tepc.reports.tep.procedures.audio.channels import (
    ChannelReading,
    coverage,
    lost_tone,
    same_at_both_ends,
)
from tepc.reports.tep.procedures.audio.masks import (
    WIDEST_STEP_HZ,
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
from tepc.reports.validate.fields import Dbm0, Decibels
from tepc.reports.validate.rows import TABLE

REFERENCE_HZ = 1000.0

RELATIVE_LOSS = Measurand(
    "relative_loss", "loss relative to 1 kHz", "dB", 1, Better.NEARER_ZERO, headline=True
)
# The Siemens multiplex is specified in the European way.
RELATIVE_LOSS_800 = Measurand(
    "relative_loss_800", "loss relative to 800 Hz", "dB", 1, Better.NEARER_ZERO
)
_REFERENCES_HZ = {RELATIVE_LOSS: REFERENCE_HZ, RELATIVE_LOSS_800: 800.0}


class LevelRow(SweepRow):
    """The level received at one frequency."""

    level: Dbm0 = Field(description="As received. The channel's name may head this column.")


class LossRow(SweepRow):
    """The response at one frequency, already reduced."""

    loss: Decibels = Field(description="Beyond that at 1 kHz. The channel's name may head it.")


class ResponseReading(ChannelReading):
    """A channel's level against frequency."""

    sweep: Annotated[tuple[LevelRow, ...], own_column("level"), TABLE] = Field(
        (), description="The levels received, with one at 1000 Hz."
    )
    losses: Annotated[tuple[LossRow, ...], own_column("loss"), TABLE] = Field(
        (), description="Or the results alone."
    )

    @model_validator(mode="after")
    def _has_its_reference(self) -> Self:
        self.require_one("sweep", "losses")
        refuse_repeats((*self.sweep, *self.losses))
        if self.sweep and REFERENCE_HZ not in (row.frequency for row in self.sweep):
            cause = f"the sweep of {self.channel.label} has no reading at 1000 Hz, its reference."
            raise self.refuse("sweep", cause, "Add that reading.")
        if any(row.frequency == REFERENCE_HZ and row.loss for row in self.losses):
            cause = "the loss at 1000 Hz, the reference, is not 0 dB."
            raise self.refuse("losses", cause, "Give each loss relative to that at 1000 Hz.")
        return self

    @cached_property
    def levels(self) -> Sweep:
        """The levels received or, from entered losses, their levels relative to 1 kHz."""
        read = [(row.frequency, row.level) for row in self.sweep]
        read = read or [(REFERENCE_HZ, 0.0), *((row.frequency, -row.loss) for row in self.losses)]
        return Sweep.of([hz for hz, _ in read], [level for _, level in read])

    def loss(self, hz: float, reference_hz: float = REFERENCE_HZ) -> Value:
        """Return the loss at a frequency; DNA beyond the sweep."""
        try:
            loss = relative_loss_db(self.levels, frequency_hz=hz, reference_hz=reference_hz)
        except UnsupportedError:
            return DNA
        typed = reference_hz == REFERENCE_HZ and any(row.frequency == hz for row in self.losses)
        return entered(loss, "dB") if typed else computed(loss, "dB")


def reduce(reading: ResponseReading, bench: Bench) -> Iterator[Item]:
    """Judge the loss at each frequency read within a mask, and at the ends of its steps."""
    levels = reading.levels
    if reading.sweep:
        yield from lost_tone(levels.at(REFERENCE_HZ))
    for measurand, reference_hz in _REFERENCES_HZ.items():
        mask = reading.mask(bench, measurand)
        bands = sorted(set(map(band_of, mask)))
        read = set(map(float, levels.x))
        for hz in sorted(read.union(*bands) - {reference_hz}):
            supported = hz in read or any(hz in band and covers(levels, band) for band in bands)
            loss = reading.loss(hz, reference_hz) if supported else DNA
            if limits := _strictest(mask, hz, loss):
                name = f"{format_number(hz)} Hz"
                label = name if hz in read or not loss.known else f"{name}, interpolated"
                yield bench.result(measurand, loss, Point(slug(name), label), limits=limits)
        if missed := [band_text(band) for band in bands if not covers(levels, band)]:
            due = f"a reading at or beyond each end, and one at least every {WIDEST_STEP_HZ} Hz"
            text = f"The sweep does not cover {' or '.join(missed)}: that takes {due}."
            yield Notice(Concern.INCOMPLETE, text)


def _strictest(mask: Sequence[Limit], hz: float, loss: Value) -> list[Limit]:
    """Return, of each basis, the step at a frequency with the least margin, then the narrowest."""
    steps = [limit for limit in mask if band_of(limit)[0] <= hz <= band_of(limit)[1]]
    steps.sort(
        key=lambda step: (judge(loss, step).margin or 0, band_of(step)[1] - band_of(step)[0])
    )
    chosen = {(step.basis, step.conditions, step.lack): step for step in reversed(steps)}
    return [step for basis in Basis for step in chosen.values() if step.basis is basis]


def summarise(readings: Mapping[Subject, ResponseReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the sweeps, and plot them against their masks."""
    columns = {reading.channel: _cells(reading) for reading in readings.values()}
    yield from sweep_tables(("level (dBm0)", "loss (dB)"), columns)
    yield from mask_plots(
        f"Voice channel frequency response, {bench.station.name}",
        Axis("Loss relative to 1 kHz (dB)", reverse=True),
        {r.channel: (_losses(r), r.mask(bench, RELATIVE_LOSS)) for r in readings.values()},
    )
    text = "Where a mask steps between two readings, the loss there is interpolated linearly."
    yield Notice(Concern.METHOD, text)
    yield from coverage(readings, bench)
    yield from same_at_both_ends(readings, bench)


def _cells(reading: ResponseReading) -> dict[float, tuple[Cell, ...]]:
    levels = reading.levels
    return {
        float(hz): (measured(level) if reading.sweep else NA, reading.loss(hz))
        for hz, level in zip(levels.x, levels.y, strict=True)
    }


def _losses(reading: ResponseReading) -> Sweep:
    levels = reading.levels
    return Sweep(levels.x, levels.at(REFERENCE_HZ) - levels.y)


PROCEDURE = Procedure(
    key="frequency_response",
    number="T-10/11",
    title="Voice channel frequency response",
    method="Each channel was swept, and its loss within the masks compared with that at 1 kHz.",
    paragraph=6,
    reading=ResponseReading,
    measurands=(RELATIVE_LOSS, RELATIVE_LOSS_800),
    reduce=reduce,
    summarise=summarise,
    masked=True,
)
