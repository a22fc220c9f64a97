"""Tell the fades of rain from those of multipath, by their shape in a record of the level.

The rule and its figures are ours. Rain holds the level down for minutes on end, and comes and goes
by degrees. Multipath cuts brief notches, and lifts the level above its median between them.
"""

from dataclasses import dataclass

import numpy as np

from tepc.calc.recordings import Floats

FADE_DB = 10.0  # a lesser dip is not counted
RUN_S = 300.0  # into which a log is cut
_EDGE_DB = 3.0  # a fade lasts while its runs dip so far
_HELD_DB = 5.0  # a run whose usual level is so far down was held down
_UPFADE_DB = 2.0
_LEAST_RAIN_GHZ = 7.0
_LONGEST_RAIN_S = 24 * 3600
_LASTING_S = 6 * 3600  # rain seldom holds a level far down for so long
_STEP_DB = 4.0  # the usual tolerance on a level
_ENDING_S = 900


@dataclass(frozen=True, slots=True, eq=False)
class Levels:
    """A record in runs: when each began, in seconds, and its levels in dBm."""

    start_s: Floats
    lowest: Floats
    usual: Floats
    highest: Floats


@dataclass(frozen=True, slots=True)
class Fades:
    """The lowest level of each fade, in dBm, by its likely cause. The rest are left out."""

    rain: tuple[float, ...]
    multipath: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Drop:
    """A stretch in which the level stayed down."""

    seconds: float
    usual_dbm: float
    at_end: bool


def lasting_drop(levels: Levels, run_s: float) -> Drop | None:
    """Return a drop that the median hides: one that lasts for hours, or that ends the record."""
    median = float(np.median(levels.usual))
    rules = ((_STEP_DB, _LASTING_S, True), (FADE_DB, _ENDING_S, True), (FADE_DB, _LASTING_S, False))
    for depth_db, least_s, must_end in rules:
        down = np.concatenate([[False], levels.usual < median - depth_db, [False]])
        for first, end in np.flatnonzero(np.diff(down)).reshape(-1, 2):
            seconds = float(levels.start_s[end - 1] - levels.start_s[first] + run_s)
            at_end = bool(end == len(levels.usual))
            if seconds >= least_s and (at_end or not must_end):
                return Drop(seconds, float(np.median(levels.usual[first:end])), at_end)
    return None


def sort_fades(levels: Levels, frequency_ghz: float | None) -> Fades:
    """Return the fades that have the shape of rain, and those that have that of multipath."""
    median = float(np.median(levels.usual))
    dips = np.concatenate([[False], levels.lowest <= median - _EDGE_DB, [False]])
    rain, multipath = [], []
    for first, end in np.flatnonzero(np.diff(dips)).reshape(-1, 2):
        lowest = float(levels.lowest[first:end].min())
        if lowest > median - FADE_DB:
            continue
        down = median - levels.usual[first:end]
        if np.all(down < _HELD_DB):
            if levels.highest[max(first - 1, 0) : end + 1].max() >= median + _UPFADE_DB:
                multipath.append(lowest)
            continue
        recovers = first > 0 and end < len(levels.usual)
        lasts_s = levels.start_s[end - 1] - levels.start_s[first]
        by_degrees = np.any((down >= _EDGE_DB / 2) & (down <= down.max() - _EDGE_DB))
        can_be_rain = frequency_ghz is None or frequency_ghz >= _LEAST_RAIN_GHZ
        if recovers and by_degrees and can_be_rain and lasts_s <= _LONGEST_RAIN_S:
            rain.append(lowest)
    return Fades(tuple(rain), tuple(multipath))
