"""Multipath outage by the Vigants-Barnett method of North America.

It holds for deep fades only: by custom, those of 20 dB or more. The equations are as radio
makers' manuals and path calculators give them.

The composite of the flat, dispersive and interference margins is given by
``planning.availability.power_sum_margin_db``, and frequency diversity by ``diversity``.
"""

import math

import numpy as np

from tepc.calc.decibels import from_db
from tepc.calc.digital._checks import require_finite, require_not_negative, require_within
from tepc.calc.propagation.free_space import require_positive
from tepc.calc.propagation.profile import Profile


def terrain_roughness_m(profile: Profile) -> float:
    """Return w, the standard deviation of evenly spaced elevations without those of the ends."""
    _, elevations_m = profile.sample(0, profile.length_km)
    return float(np.std(elevations_m[1:-1]))


def climate_terrain_factor(*, climate_factor: float, roughness_m: float) -> float:
    """Return c. The climate factor is 2 on a humid coast, 1 on average and 0.5 where it is dry.

    The roughness counts from 20 to 140 ft. With no profile, c is taken as 4 over smooth ground or
    water, 1 on average and 0.25 in dry mountains.
    """
    require_positive(climate_factor=climate_factor)
    require_not_negative(roughness_m=roughness_m)
    return climate_factor * math.pow(min(max(roughness_m, 6.096), 42.672) / 15.24, -1.3)


def worst_month_probability(
    *, distance_km: float, frequency_ghz: float, margin_db: float, c: float
) -> float:
    """Return the fraction of the worst month for which one direction is out; 1 with no margin."""
    require_positive(distance_km=distance_km, frequency_ghz=frequency_ghz, c=c)
    require_finite(margin_db=margin_db)
    if margin_db < 0:
        return 1.0
    return min(6e-7 * c * frequency_ghz * distance_km**3 * from_db(-margin_db), 1.0)


def annual_outage_s(
    *,
    worst_month_probability: float,
    mean_temperature_f: float = 50.0,
    season_s: float = 8e6,
    temperature_range_f: tuple[float, float] = (35.0, 75.0),
) -> float:
    """Return the seconds of outage in a year, over a fading season that lengthens with warmth.

    ``season_s`` is its length at a yearly mean of 50 °F. The defaults are customary.
    """
    require_within(0, 1, worst_month_probability=worst_month_probability)
    require_finite(mean_temperature_f=mean_temperature_f)
    coldest_f, warmest_f = temperature_range_f
    counted_f = min(max(mean_temperature_f, coldest_f), warmest_f)
    return worst_month_probability * season_s * counted_f / 50


def space_improvement(
    *,
    spacing_m: float,
    frequency_ghz: float,
    distance_km: float,
    margin_db: float,
    gain_difference_db: float = 0.0,
    greatest_spacing_m: float = 15.0,
    greatest_improvement: float = 200.0,
) -> float:
    """Return the factor, 1 or more, by which a second antenna shortens the outage.

    The composite margin and the two limits are customary. Pathloss uses the flat margin, and
    does not limit the spacing.
    """
    require_positive(spacing_m=spacing_m, frequency_ghz=frequency_ghz, distance_km=distance_km)
    require_finite(margin_db=margin_db, gain_difference_db=gain_difference_db)
    counted_m = min(spacing_m, greatest_spacing_m)
    depth = from_db(margin_db - abs(gain_difference_db))
    improvement = 1.2e-3 * frequency_ghz * counted_m**2 * depth / distance_km
    return max(min(improvement, greatest_improvement), 1.0)
