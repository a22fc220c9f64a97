"""Decibel arithmetic."""

import math


def to_db(power_ratio: float) -> float:
    """Return a power ratio in decibels."""
    return 10 * math.log10(power_ratio)


def from_db(level_db: float) -> float:
    """Return the power ratio of a level in decibels."""
    return math.pow(10, level_db / 10)


def power_sum_db(*levels_db: float) -> float:
    """Return the level of several uncorrelated powers together."""
    return to_db(math.fsum(map(from_db, levels_db)))


def power_mean_db(*levels_db: float) -> float:
    """Return the level of the mean of several powers."""
    return power_sum_db(*levels_db) - to_db(len(levels_db))


def power_difference_db(total_db: float, part_db: float) -> float:
    """Return what remains of a total power when one uncorrelated part is taken away."""
    if part_db >= total_db:
        raise ValueError(f"the part, {part_db:g} dB, must be below the total, {total_db:g} dB")
    return to_db(from_db(total_db) - from_db(part_db))
