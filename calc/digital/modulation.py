"""Adaptive modulation: the time spent in each mode, and the rates that follow.

Modes are listed from the most robust to the fastest. A mode's ``unavailable_percent`` is the share
of the year for which the fade exceeds its margin, or the level at which the radio steps down.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from tepc.calc.digital._checks import require_not_negative, require_within
from tepc.calc.propagation.free_space import require_positive


def mode_unavailable_percent(*, multipath_percent: float, rain_percent: float) -> float:
    """Return the share of the year in which a mode cannot be held."""
    require_within(0, 100, multipath_percent=multipath_percent, rain_percent=rain_percent)
    return min(multipath_percent + rain_percent, 100.0)


def time_in_modes_percent(unavailable_percent: Sequence[float]) -> list[float]:
    """Return the share of the year spent in each mode; in the rest the link is down.

    The radio takes the fastest mode that it can hold, so one that fails before a faster one does
    is never used.
    """
    for percent in unavailable_percent:
        require_within(0, 100, unavailable_percent=percent)
    below = list(accumulate(reversed(unavailable_percent), min, initial=100.0))
    return [upper - lower for lower, upper in pairwise(reversed(below))]


def mean_rate_mbit_per_s(
    *, rates_mbit_per_s: Sequence[float], time_percent: Sequence[float]
) -> float:
    """Return the rate averaged over all time, with nothing carried outside the modes."""
    pairs = zip(rates_mbit_per_s, time_percent, strict=True)
    return math.fsum(rate * percent for rate, percent in pairs) / 100


def guaranteed_rate_mbit_per_s(
    *,
    rates_mbit_per_s: Sequence[float],
    unavailable_percent: Sequence[float],
    availability_percent: float,
) -> float | None:
    """Return the highest rate that meets an availability; None if no mode does."""
    require_within(0, 100, availability_percent=availability_percent)
    pairs = zip(rates_mbit_per_s, unavailable_percent, strict=True)
    return max((rate for rate, out in pairs if 100 - out >= availability_percent), default=None)


def gross_rate_mbit_per_s(
    *, channel_mhz: float, states: int, roll_off: float = 0.25, code_rate: float = 0.9
) -> float:
    """Estimate the rate of one carrier; QPSK has 4 states. The defaults are typical."""
    require_positive(channel_mhz=channel_mhz)
    require_within(2, math.inf, states=states)
    require_not_negative(roll_off=roll_off)
    require_within(0, 1, code_rate=code_rate)
    return channel_mhz / (1 + roll_off) * math.log2(states) * code_rate
