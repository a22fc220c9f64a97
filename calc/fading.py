"""Short-term, phase-interference fading: the models of CCIR Report 415.

A *level* is in dB above the median of its distribution, and ``exceeded`` is the probability q
that the signal lies above it. K is given as ``steady_to_random_db``, the sense of Technical
Note 101: +inf is a steady signal and -inf is Rayleigh fading. **Report 415 tabulates -K.**
"""

import math
from collections.abc import Callable, Sequence

import numpy as np

from tepc.calc.decibels import from_db, to_db

RAYLEIGH = -math.inf
STEADY = math.inf
# Above this K the random part moves the level by under 0.01 dB, and the chi-square series is slow.
_STEADY_ABOVE_DB = 70.0
# The oscillating integral of equation 11 needs a number of points that grows with the amplitudes.
MULTIPATH_MAX_DB = 40.0


def rayleigh_level_db(exceeded: float) -> float:
    """Return Y_i(q) of a Rayleigh signal (equation 25; equation 9 misprints its constant)."""
    _check_probability(exceeded)
    return to_db(-math.log2(exceeded))


def rice_median_db(*, steady_to_random_db: float) -> float:
    """Return the median power of a Nakagami-Rice signal, in dB above its mean (equation 20)."""
    if steady_to_random_db > _STEADY_ABOVE_DB:
        return 0.0
    steady = from_db(steady_to_random_db)
    return to_db(_rice_power(0.5, steady) / (1 + steady))


def rice_level_db(exceeded: float, *, steady_to_random_db: float) -> float:
    """Return Y_i(q) of a steady component plus a Rayleigh one (equation 19 and Table I)."""
    _check_probability(exceeded)
    if steady_to_random_db > _STEADY_ABOVE_DB:
        return 0.0
    steady = from_db(steady_to_random_db)
    return to_db(_rice_power(exceeded, steady) / _rice_power(0.5, steady))


def rice_fraction_below(level_db: float, *, steady_to_random_db: float) -> float:
    """Return the fraction of time that a Nakagami-Rice signal spends below a level.

    This is 1 - q, computed directly so that the outage of a deep fade keeps its precision.
    """
    from scipy.special import chndtr

    if steady_to_random_db > _STEADY_ABOVE_DB:
        return float(level_db > 0)
    steady = from_db(steady_to_random_db)
    return float(chndtr(2 * _rice_power(0.5, steady) * from_db(level_db), 2, 2 * steady))


def multipath_level_db(exceeded: float, *, steady_to_random_db: Sequence[float]) -> float:
    """Return Y_i(q) of any number of steady components in random phase plus a Rayleigh one.

    Equations 11 and 14. No component is Rayleigh fading, and one is Nakagami-Rice.
    """
    from scipy.optimize import brentq

    if len(steady_to_random_db) < 2:
        only = steady_to_random_db[0] if steady_to_random_db else RAYLEIGH
        return rice_level_db(exceeded, steady_to_random_db=only)
    _check_probability(exceeded)
    if max(steady_to_random_db) > MULTIPATH_MAX_DB:
        raise ValueError(
            f"a component of {max(steady_to_random_db):g} dB is above the "
            f"{MULTIPATH_MAX_DB:g} dB that the multipath integral can resolve"
        )
    amplitudes = [math.sqrt(from_db(level)) for level in steady_to_random_db]
    largest = sum(amplitudes) + 6
    below = _multipath_distribution(amplitudes, largest)
    envelope, median = (
        brentq(lambda v, q=q: below(v) - 1 + q, 0, largest) for q in (exceeded, 0.5)
    )
    return 2 * to_db(envelope / median)


def rayleigh_ratio_db(exceeded: float) -> float:
    """Return Z_i(q), the ratio of two independent Rayleigh signals (equation 28)."""
    _check_probability(exceeded)
    return to_db(1 / exceeded - 1)


def approximate_ratio_db(
    exceeded: float, *, wanted_db: Sequence[float], unwanted_db: Sequence[float]
) -> float:
    """Return Z_i(q) of any two independent signals, each given by its steady components.

    Technical Note 101, equation V.12. It is exact when either signal is steady, and within
    0.2 dB of equation 28 when both are Rayleigh signals.
    """
    spread_db = math.hypot(
        multipath_level_db(exceeded, steady_to_random_db=wanted_db),
        multipath_level_db(1 - exceeded, steady_to_random_db=unwanted_db),
    )
    return math.copysign(spread_db, 0.5 - exceeded)


def ratio_level_db(
    exceeded: float, *, wanted_db: Sequence[float], unwanted_db: Sequence[float]
) -> float:
    """Return Z_i(q) by equation 28 where that holds, and by the approximation elsewhere."""
    if not wanted_db and not unwanted_db:
        return rayleigh_ratio_db(exceeded)
    return approximate_ratio_db(exceeded, wanted_db=wanted_db, unwanted_db=unwanted_db)


def _rice_power(exceeded: float, steady: float) -> float:
    """Return the power exceeded, over the mean random power: half a non-central chi-square."""
    from scipy.special import chndtrix

    return float(chndtrix(1 - exceeded, 2, 2 * steady)) / 2


def _multipath_distribution(
    amplitudes: Sequence[float], largest: float
) -> Callable[[float], float]:
    """Return the probability of an envelope below v: equation 11 integrated over v."""
    from scipy.integrate import simpson
    from scipy.special import j0, j1

    t = np.linspace(0, 12, 2 * math.ceil(200 * largest) + 1)  # exp(-t²/4) is gone by 12
    kernel = np.exp(-(t**2) / 4) * np.prod([j0(amplitude * t) for amplitude in amplitudes], axis=0)
    return lambda v: v * float(simpson(j1(v * t) * kernel, x=t))


def _check_probability(probability: float) -> None:
    if not 0 < probability < 1:
        raise ValueError(f"a probability must lie between 0 and 1, not {probability:g}")
