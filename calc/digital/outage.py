"""The customary ways to put a link's outages together. Each is a fraction of time."""

import math

from tepc.calc.digital._checks import require_within


def clear_air_probability(
    *, fading: float, selective: float = 0.0, cross_polar: float = 0.0, improvement: float = 1.0
) -> float:
    """Return the share of the worst month lost in clear air.

    Without diversity ``fading`` is the flat outage. With diversity it is P_d, which already holds
    the selective outage, and the improvement shortens the cross-polar one.
    """
    require_within(0, 1, fading=fading, selective=selective, cross_polar=cross_polar)
    require_within(1, math.inf, improvement=improvement)
    return min(fading + selective + cross_polar / improvement, 1.0)


def rain_probability(*, fading: float, cross_polar: float = 0.0) -> float:
    """Return the share of the year lost in rain: the same storms cause both outages."""
    require_within(0, 1, fading=fading, cross_polar=cross_polar)
    return max(fading, cross_polar)


def two_way_probability(*, multipath: tuple[float, float], rain: tuple[float, float]) -> float:
    """Return the share of the year in which either direction is out, from the figures of each.

    Multipath strikes the two frequencies at different times, and rain strikes both at once.
    """
    for one_way in (*multipath, *rain):
        require_within(0, 1, probability=one_way)
    return min(sum(multipath) + max(rain), 1.0)
