"""Space and frequency diversity against multipath, by the method of ITU-R P.530-8.

Later editions treat space diversity differently. Diversity does nothing against rain.
"""

import math
from dataclasses import dataclass

from tepc.calc.decibels import from_db
from tepc.calc.digital._checks import require_finite, require_within
from tepc.calc.digital.multipath import multipath_activity
from tepc.calc.propagation.free_space import require_positive


def space_improvement(
    *,
    spacing_m: float,
    frequency_ghz: float,
    distance_km: float,
    p0_percent: float,
    margin_db: float,
    gain_difference_db: float = 0.0,
) -> float:
    """Return the factor, 1 or more, by which a second antenna shortens flat fades.

    The customary range is 3 to 23 m, 2 to 11 GHz and 43 to 240 km.
    """
    require_positive(
        spacing_m=spacing_m,
        frequency_ghz=frequency_ghz,
        distance_km=distance_km,
        p0_percent=p0_percent,
    )
    require_finite(margin_db=margin_db, gain_difference_db=gain_difference_db)
    x = 0.04 * spacing_m**0.87 * frequency_ghz**-0.12 * distance_km**0.48 * p0_percent**-1.04
    return max(-math.expm1(-x) * from_db(margin_db - abs(gain_difference_db)), 1.0)


def frequency_improvement(
    *,
    separation_ghz: float,
    frequency_ghz: float,
    distance_km: float,
    margin_db: float,
    greatest_separation_ghz: float = 0.5,
) -> float:
    """Return the factor, 1 or more, by which a second frequency (1+1) shortens flat fades.

    By custom a separation counts up to 0.5 GHz only.
    """
    require_positive(
        separation_ghz=separation_ghz, frequency_ghz=frequency_ghz, distance_km=distance_km
    )
    require_finite(margin_db=margin_db)
    counted_ghz = min(separation_ghz, greatest_separation_ghz)
    return max(80 * counted_ghz * from_db(margin_db) / (frequency_ghz**2 * distance_km), 1.0)


def combined_improvement(*, space: float, frequency: float) -> float:
    """Return the improvement of both kinds together: the sum of those that improve anything."""
    require_within(1, math.inf, space=space, frequency=frequency)
    return space + frequency if min(space, frequency) > 1 else max(space, frequency)


@dataclass(frozen=True, slots=True)
class DiversityOutage:
    """The fraction of the worst month lost in spite of diversity, with its terms."""

    flat_correlation: float
    """k_ns²."""
    amplitude_correlation: float
    """r_w."""
    selective_correlation: float
    """k_s²."""
    flat_probability: float
    selective_probability: float
    probability: float
    """P_d: of flat and selective fading together."""


def diversity_outage(
    *, flat_probability: float, selective_probability: float, improvement: float, p0_percent: float
) -> DiversityOutage:
    """Return the outage with diversity, from the worst month's P_ns and P_s without it."""
    require_within(
        0, 1, flat_probability=flat_probability, selective_probability=selective_probability
    )
    require_within(1, math.inf, improvement=improvement)
    eta = multipath_activity(p0_percent=p0_percent)
    flat_spread = min(improvement * flat_probability / eta, 1.0)  # 1 − k_ns²
    if 1 - flat_spread <= 0.26:
        spread = 0.9746 * math.pow(flat_spread, 2.170)  # 1 − r_w
    else:
        spread = 0.6921 * math.pow(flat_spread, 1.034)
    selective_spread = _selective_spread(spread)
    flat = flat_probability / improvement
    # Branches that fade alike are no worse than one branch. That limit is our own.
    selective = selective_probability
    if selective < eta * selective_spread:
        selective = selective**2 / (eta * selective_spread)
    both = math.pow(flat**0.75 + selective**0.75, 4 / 3)
    return DiversityOutage(
        1 - flat_spread, 1 - spread, 1 - selective_spread, flat, selective, min(both, 1.0)
    )


def _selective_spread(spread: float) -> float:
    """Return 1 − k_s² from 1 − r_w."""
    if 1 - spread <= 0.5:
        return 1 - 0.8238
    if 1 - spread <= 0.9628:
        return 0.195 * math.pow(spread, 0.109 - 0.13 * math.log10(spread))
    return 0.3957 * math.pow(spread, 0.5136)
