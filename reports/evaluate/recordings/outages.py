"""What a median hides: the time for which a recording lay out of bounds, and how grave that is."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from tepc.calc import recordings
from tepc.calc.recordings import Floats
from tepc.reports.evaluate.recordings.parameter import Parameter
from tepc.reports.read.logs import Bounds, Recording, Spells
from tepc.reports.record.limits import Limit
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Value


class Kind(Enum):
    """Where a recording's bounds come from."""

    THRESHOLD = auto()
    LIMIT = auto()
    USUAL = auto()  # a distance from the usual level, for want of either


@dataclass(frozen=True)
class Watch:
    """The bounds that a recording is timed against, and those past which the link is out."""

    kind: Kind
    bounds: Bounds
    gross: Bounds
    origin: str = ""  # of a threshold: "measured", "entered", "catalogue" or "predicted"
    threshold: Value | None = None


@dataclass(frozen=True)
class Exposure:
    """The time spent outside some bounds, in seconds."""

    total_s: float
    recorded_s: float
    lasting_s: float  # in spells too long to be the fast fading that diversity overcomes
    spells: Spells | None = None  # a tally has none

    @property
    def percent(self) -> float:
        """The share of the time recorded."""
        return 100 * self.total_s / self.recorded_s

    def is_gross(self, *, has_diversity: bool = False) -> bool:
        """Tell whether this is more than brief."""
        return recordings.is_gross_outage(
            total_s=self.lasting_s if has_diversity else self.total_s,
            longest_s=self.spells.longest_s if self.spells else 0,
            recorded_s=self.recorded_s,
        ) or (has_diversity and self.percent >= recordings.GROSS_WITH_DIVERSITY_PERCENT)


def at_threshold(threshold: Value, origin: str) -> Watch | None:
    """Return the watch on a receiver's threshold, if that is known."""
    if threshold.number is None:
        return None
    bounds = Bounds(threshold.number)
    return Watch(Kind.THRESHOLD, bounds, bounds, origin, threshold)


def at_limits(parameter: Parameter, limits: Sequence[Limit]) -> Watch | None:
    """Return the watch on the narrowest range that the limits leave, if there are any."""
    if not limits:
        return None
    low = max((limit.low for limit in limits if limit.low is not None), default=-math.inf)
    high = min((limit.high for limit in limits if limit.high is not None), default=math.inf)
    return Watch(Kind.LIMIT, Bounds(low, high), Bounds(low, high).widened(parameter.allowance))


def about_usual(parameter: Parameter, median: float, high: float, low: float) -> Watch:
    """Return the watch about a recording's own level, from its median and its 10 and 90 % levels.

    If it was out for most of the time, the median is no guide, and the better end stands in.
    """
    under, over = parameter.leeway
    if math.isinf(over) and high - median > under:
        median = high
    elif math.isinf(under) and median - low > over:
        median = low
    bounds = Bounds(round(median, 1) - under, round(median, 1) + over)
    return Watch(Kind.USUAL, bounds, bounds.widened(parameter.allowance))


def of_log(log: Recording, bounds: Bounds) -> Exposure:
    """Return a log's time outside bounds; those that it was not timed against, it never left."""
    spells = log.outside[bounds if bounds in log.outside else Bounds()]
    lasting_s = spells.total_s(recordings.LASTING_FADE_S)
    return Exposure(spells.total_s(), log.observed_s, lasting_s, spells)


def gaps_in_fades(log: Recording, bounds: Sequence[Bounds], *, by_median: bool) -> Spells:
    """Return the gaps next to a run that leaves any of the bounds. Blank last rows are one too."""
    runs = log.runs
    start_s, length_s = np.array(log.gap_spells.start_s), np.array(log.gap_spells.length_s)
    if not log.marked and (blank_runs := log.runs_total - 1 - runs.number[-1]):
        start_s = np.append(start_s, runs.number[-1] * log.run_s)
        length_s = np.append(length_s, blank_runs * log.run_s)
    levels = (runs.median,) if by_median else (runs.lowest, runs.highest)
    faded = runs.number[np.any([b.exclude(each) for b in bounds for each in levels], axis=0)]
    beside = np.isin(np.stack((start_s, start_s + length_s)) // log.run_s, faded).any(axis=0)
    return Spells(start_s[beside], length_s[beside])


def of_tally(medians: Floats, run_s: float, bounds: Bounds) -> Exposure:
    """Return the time of the runs whose medians lie outside bounds."""
    total_s = run_s * int(bounds.exclude(medians).sum())
    return Exposure(total_s, run_s * len(medians), total_s)


def concern_of(
    parameter: Parameter, watch: Watch, outside: Exposure, gross: Exposure, *, has_diversity: bool
) -> Concern:
    """Return how grave a recording's time out of bounds is."""
    if gross.is_gross(has_diversity=has_diversity):
        return Concern.FAULT
    lacks_threshold = parameter.has_threshold and watch.kind is not Kind.THRESHOLD
    if lacks_threshold and outside.is_gross(has_diversity=has_diversity):
        return Concern.UNJUDGED
    return Concern.REMARK
