"""The three counters of an impulse noise test set, which both forms of T-9 read."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from tepc.reports.record.results import Measurand, Point, Result, Subject
from tepc.reports.record.sheets import Cell, Concern, Notice, Table
from tepc.reports.record.value import measured
from tepc.reports.tep.inputs.baseband import SLOTS
from tepc.reports.tep.procedures.audio.channels import ChannelReading, Minutes, channel_table
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.asked import usually
from tepc.reports.validate.fields import Count, Dbrnc0

# Table E-9 sets the limit at 71 dBrnC0, paragraph D-2d at 72, and Table E-8 at either.
_LIMIT_LEVELS_DBRNC0 = (71, 72)
_Setting = Annotated[Dbrnc0, usually(*_LIMIT_LEVELS_DBRNC0)]

IMPULSE_THRESHOLD = Measurand("impulse_threshold", "counter setting", "dBrnC0")
NO_COUNTER_AT_LIMIT = Notice(
    Concern.INCOMPLETE, "No counter was set to 71 or 72 dBrnC0, the level of the limit."
)


class Counter(NamedTuple):
    """One counter: which it is, its threshold, and the impulses above that."""

    name: str
    level_dbrnc0: float
    impulses: int


class ImpulseReading(ChannelReading):
    """The impulses counted on an idle channel above up to three levels."""

    duration: Minutes = Field(description="How long the count ran.")
    low_level: _Setting | None = Field(None, description="The low counter's setting.")
    low: Count | None = Field(None, description="The impulses above it.")
    mid_level: _Setting | None = Field(None, description="The middle counter's setting.")
    mid: Count | None = Field(None, description="The impulses above it.")
    high_level: _Setting | None = Field(None, description="The high counter's setting.")
    high: Count | None = Field(None, description="The impulses above it.")

    @model_validator(mode="after")
    def _counters_are_sound(self) -> Self:
        for name in SLOTS:
            self.require_with(name, f"{name}_level")
            self.require_with(f"{name}_level", name)
        if not self.counters:
            raise self.refuse(None, "the channel has no count.", "Add high_level and high.")
        for lower, upper in pairwise(self.counters):
            if upper.level_dbrnc0 <= lower.level_dbrnc0:
                cause = f"{upper.name}_level is not above {lower.name}_level."
                raise self.refuse(f"{upper.name}_level", cause, "Check the counters' order.")
        return self

    @property
    def counters(self) -> list[Counter]:
        """Those that were read, from low to high."""
        every = (Counter(n, getattr(self, f"{n}_level"), getattr(self, n)) for n in SLOTS)
        return [counter for counter in every if counter.impulses is not None]

    @property
    def at_limit_level(self) -> int | None:
        """The count that the limit applies to, if a counter was set for it."""
        least, most = _LIMIT_LEVELS_DBRNC0
        return next((c.impulses for c in self.counters if least <= c.level_dbrnc0 <= most), None)


def counter_results(
    reading: ImpulseReading, bench: Bench, count: Measurand
) -> Iterator[Result | Notice]:
    """Yield each counter's setting and count, and a notice if the counts contradict each other."""
    for counter in reading.counters:
        point = Point(counter.name, f"{counter.name} counter")
        yield bench.result(IMPULSE_THRESHOLD, measured(counter.level_dbrnc0, "dBrnC0"), point)
        yield reading.result(bench, count, measured(counter.impulses), point)
    if any(upper.impulses > lower.impulses for lower, upper in pairwise(reading.counters)):
        yield Notice(Concern.REMARK, "A counter shows more impulses than one that was set lower.")


def counter_table(readings: Mapping[Subject, ImpulseReading]) -> Table:
    """Return every channel's counts."""
    return channel_table((reading.channel, _cells(reading)) for reading in readings.values())


def _cells(reading: ImpulseReading) -> dict[str, Cell]:
    cells: dict[str, Cell] = {"Duration (min)": measured(reading.duration)}
    for counter in reading.counters:
        cells[f"{counter.name.title()} setting (dBrnC0)"] = measured(counter.level_dbrnc0)
        cells[f"{counter.name.title()} count"] = measured(counter.impulses)
    return cells
