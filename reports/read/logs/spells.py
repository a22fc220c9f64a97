"""The spells for which a log lies outside some bounds, timed from a stream of samples."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from tepc.calc.recordings import Floats, Integers, longest_step_s
from tepc.reports.read.units import convert

Flags: TypeAlias = NDArray[np.bool_]


class Bounds(NamedTuple):
    """A range of levels, ends included."""

    low: float = -math.inf
    high: float = math.inf

    def exclude(self, levels: Floats) -> Flags:
        """Tell which levels lie outside."""
        return (levels < self.low) | (levels > self.high)

    def converted(self, unit: str, target: str) -> "Bounds":
        """Return the bounds in another unit."""
        return Bounds(*(end if math.isinf(end) else convert(end, unit, target) for end in self))

    def widened(self, by: float) -> "Bounds":
        """Return the bounds with each end moved outward."""
        return Bounds(self.low - by, self.high + by)


@dataclass(frozen=True)
class Spells:
    """When each spell began, in seconds from the start of the log, and how long it lasted."""

    start_s: tuple[float, ...] | Floats = ()
    length_s: tuple[float, ...] | Floats = ()

    def __len__(self) -> int:
        return len(self.length_s)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Spells) and (
            np.array_equal(self.start_s, other.start_s)
            and np.array_equal(self.length_s, other.length_s)
        )

    def __hash__(self) -> int:
        return len(self)

    @property
    def longest_s(self) -> float:
        """The length of the longest; 0 if there is none."""
        return float(np.max(self.length_s, initial=0))

    @property
    def longest_start_s(self) -> float:
        """When the longest began."""
        return float(self.start_s[int(np.argmax(self.length_s))])

    def total_s(self, shortest_s: float = 0) -> float:
        """Return the time in those that last so long or longer."""
        lengths = np.asarray(self.length_s)
        return float(lengths[lengths >= shortest_s].sum())


def duration_text(seconds: float) -> str:
    """Return a length of time in seconds, minutes or hours, whichever reads best."""
    if seconds < 120:
        return f"{seconds:.3g} s" if seconds != 60 else "1 min"
    size, unit = (60, "min") if seconds < 7200 else (3600, "h")
    return f"{seconds / size:,.1f}".removesuffix(".0") + f" {unit}"


class _Stretches(NamedTuple):
    """Flagged samples that follow each other too closely for a gap to lie among them."""

    first: Integers
    last: Integers
    step: Integers  # from the last to the next sample
    goes_on: Flags  # whether that next sample is flagged too


@dataclass
class SpellTimer:
    """Times the spells of flagged samples.

    A sample stands until the next, or for the usual interval if a gap follows. That interval is
    known only at the end, so the steps that may prove to be gaps are kept until then.
    """

    _stretches: list[_Stretches] = field(default_factory=list)
    _open: int | None = None  # the time of the latest sample, if it is flagged

    def add(self, time_ms: Integers, flagged: Flags) -> None:
        """Take the next samples, oldest first."""
        if self._open is not None:
            time_ms, flagged = np.append(self._open, time_ms), np.append(True, flagged)
        if not flagged.any():
            return
        self._open = int(time_ms[-1]) if flagged[-1] else None
        if not len(places := np.flatnonzero(flagged[:-1])):
            return
        time, goes_on = time_ms[places], flagged[places + 1]
        step = time_ms[places + 1] - time
        ends = ~goes_on | (step > longest_step_s(0) * 1000)
        ends[-1] = True
        starts = np.append(True, ends[:-1])
        self._stretches.append(_Stretches(time[starts], time[ends], step[ends], goes_on[ends]))

    def spells(self, start_ms: int, interval_s: float) -> Spells:
        """Return the spells. A gap does not end one, but adds nothing to its length."""
        stretches = self._stretches
        if self._open is not None:
            time, endless = np.array([self._open]), np.array([np.iinfo(np.int64).max])
            stretches = [*stretches, _Stretches(time, time, endless, np.array([False]))]
        if not stretches:
            return Spells()
        first, last, step, goes_on = map(np.concatenate, zip(*stretches, strict=True))
        is_gap = step > longest_step_s(interval_s) * 1000
        length_ms = last - first + np.where(is_gap, round(interval_s * 1000), step)
        begins = np.flatnonzero(np.append(True, ~goes_on[:-1]))
        return Spells((first[begins] - start_ms) / 1000, np.add.reduceat(length_ms, begins) / 1000)
