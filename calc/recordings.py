"""Reduction of long recordings to run medians and their distribution (CCP 702-1, C-22)."""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]

LINE_OF_SIGHT_RUN_MIN = 20.0  # C-22g
TROPOSCATTER_RUN_MIN = 5.0
LEAST_RECORDING_H = 72.0  # C-22d

# What makes an outage gross. These are conventions of ours: the handbook judges only medians.
GROSS_OUTAGE_PERCENT = 1.0  # a hundred times what a link of 99.99 % may lose
GROSS_SPELL_S = 3600.0
LASTING_FADE_S = 600.0  # multipath fades last seconds
GROSS_WITH_DIVERSITY_PERCENT = 25.0  # a Rayleigh signal with a margin of under 4 dB
LONG_GAP_S = 3 * 3600.0  # the pollers of sound links stop for up to two hours
LONGEST_INTERVAL_S = 3600.0  # samples further apart are spot readings


class Runs(NamedTuple):
    """The runs that hold any samples, numbered from 0 at the start of the recording."""

    number: Integers
    samples: Integers
    median: Floats
    lowest: Floats
    highest: Floats


def split_into_runs(elapsed: Integers, run_length: int) -> tuple[Integers, Integers]:
    """Return the number of each run that has samples, and the index of its first sample.

    ``elapsed`` must be sorted, and in the unit of ``run_length``. A run excludes its end.
    """
    number = elapsed // run_length
    first = np.flatnonzero(np.concatenate(([True], number[1:] != number[:-1]))[: len(number)])
    return number[first], first


def run_medians(elapsed: Integers, levels: Floats, run_length: int) -> Runs:
    """Return the median of each run's samples (C-22f, second method), and their range."""
    number, first = split_into_runs(elapsed, run_length)
    samples = np.diff(first, append=len(levels))
    median = np.empty(len(first))
    for size in set(samples.tolist()):  # runs of one size are ranked together
        alike = samples == size
        ranked = np.lib.stride_tricks.sliding_window_view(levels, size)[first[alike]]
        ranked.partition(size // 2, axis=1)
        upper = ranked[:, size // 2]
        median[alike] = upper if size % 2 else (ranked[:, : size // 2].max(axis=1) + upper) / 2
    lowest, highest = np.minimum.reduceat(levels, first), np.maximum.reduceat(levels, first)
    return Runs(number, samples, median, lowest, highest)


def fewest_samples(*, run_s: float, sample_interval_s: float) -> int:
    """Return how many samples a run needs to count: ten, or half of those due if that is fewer.

    This is a convention: the handbook reads its medians from an unbroken trace.
    """
    return min(10, math.ceil(run_s / sample_interval_s / 2))


def longest_step_s(sample_interval_s: float) -> float:
    """Return the longest time between samples that is not a gap (a convention)."""
    return max(90.0, 1.5 * sample_interval_s)


def is_gross_outage(*, total_s: float, longest_s: float, recorded_s: float) -> bool:
    """Tell an outage that no median should excuse from brief fades (a convention)."""
    least_s = max(recorded_s * GROSS_OUTAGE_PERCENT / 100, LASTING_FADE_S)
    return total_s >= least_s or longest_s >= GROSS_SPELL_S


def exceeded_level(medians: ArrayLike, percent: float) -> float:
    """Return the level that the run medians exceed for a percentage of the time.

    It is their (100 - percent)th percentile, interpolated linearly at rank (n - 1) q.
    """
    ranked = np.sort(np.asarray(medians, dtype=float))
    if not ranked.size:
        raise ValueError("there are no run medians")
    _check_percent(percent)
    return float(np.interp((ranked.size - 1) * (100 - percent) / 100, range(ranked.size), ranked))


def cumulative_percent(counts: Sequence[int]) -> list[float]:
    """Return the percentage of runs at or above each level of a tally, highest first (C-22k)."""
    total = sum(counts)
    if total <= 0 or min(counts) < 0:
        raise ValueError(f"a tally needs strokes, and none below zero: {list(counts)}")
    return [100 * int(so_far) / total for so_far in np.cumsum(counts)]


def tally_level(levels: Sequence[float], counts: Sequence[int], percent: float) -> float:
    """Return the level exceeded for a percentage of the time, from a tally (Figure C-30).

    The cumulative percentages are interpolated, which gives the handbook's printed median; its
    text (C-22g) would take the most frequent level. The result is never above the highest stroke.
    """
    _check_percent(percent)
    rows = sorted(zip(levels, counts, strict=True), reverse=True)
    reached = cumulative_percent([count for _, count in rows])
    index = next(i for i, share in enumerate(reached) if share >= percent and share > 0)
    if index == 0 or reached[index - 1] == 0:
        return rows[index][0]
    between = slice(index - 1, index + 1)
    return float(np.interp(percent, reached[between], [level for level, _ in rows[between]]))


def stroke_chart(medians: Floats, step: float) -> tuple[list[float], list[int]]:
    """Return levels a step apart, highest first, and the run medians counted at each.

    A median counts at the highest level that it reaches, so the cumulative percentages are exact.
    """
    reached = np.floor(np.round(medians / step, 9)).astype(np.int64)
    counts = np.bincount(reached.max() - reached).tolist()
    return [round(float(reached.max() - row) * step, 9) for row in range(len(counts))], counts


def stroke_step(medians: Floats, *, finest: float, most_rows: int) -> float:
    """Return the least of the steps 1, 2, 5, 10... that keeps a stroke chart within its rows."""
    needed = max(float(np.ptp(medians)) / (most_rows - 2), finest)
    decade = math.pow(10, math.floor(math.log10(needed)))
    return next(round(m * decade, 12) for m in (1, 2, 5, 10) if m * decade >= needed * (1 - 1e-9))


def condensed(runs: Runs, runs_per_point: int) -> Runs:
    """Return runs taken so many at a time: the median of their medians, and their whole range."""
    _, first = split_into_runs(runs.number, runs_per_point)
    return run_medians(runs.number, runs.median, runs_per_point)._replace(
        lowest=np.minimum.reduceat(runs.lowest, first),
        highest=np.maximum.reduceat(runs.highest, first),
    )


def _check_percent(percent: float) -> None:
    if not 0 <= percent <= 100:
        raise ValueError(f"a percentage of the time cannot be {percent:g}")
