"""From the worst month to the average year, and back. ITU-R P.530 and P.841."""

import math

from tepc.calc.digital._checks import require_not_negative, require_within
from tepc.calc.propagation.free_space import require_positive

MINUTES_PER_YEAR = 365.25 * 24 * 60

_Q1, _BETA = 2.85, 0.13  # P.841's global values
_GREATEST_Q = 12.0
_Q3 = _Q1 * math.pow(3, -_BETA)
_UPPER_EXPONENT = math.log(_Q3) / math.log(0.3)


def minutes_per_year(*, percent: float) -> float:
    """Return a percentage of an average year in minutes."""
    require_within(0, 100, percent=percent)
    return percent / 100 * MINUTES_PER_YEAR


def conversion_factor_db(
    *, latitude_deg: float, distance_km: float, inclination_mrad: float
) -> float:
    """Return ΔG, by which deep fades are rarer over the year. P.530, editions 17 and 18."""
    require_within(-90, 90, latitude_deg=latitude_deg)
    require_positive(distance_km=distance_km)
    require_not_negative(inclination_mrad=inclination_mrad)
    swing = math.pow(abs(math.cos(math.radians(2 * latitude_deg))), 0.7)
    climate = 1.1 + swing if abs(latitude_deg) <= 45 else 1.1 - swing
    path_db = 1.7 * math.log10(1 + inclination_mrad) - 2.7 * math.log10(distance_km)
    return min(10.5 - 5.6 * math.log10(climate) + path_db, 10.8)


def year_to_worst_month_percent(*, annual_percent: float) -> float:
    """Return the percentage of the worst month for one of the year. P.841."""
    require_within(0, 100, annual_percent=annual_percent)
    p = annual_percent
    if p <= 3:
        return min(_GREATEST_Q * p, _Q1 * math.pow(p, 1 - _BETA))
    return min(p * _Q3 * math.pow(max(p / 30, 1), _UPPER_EXPONENT), 100.0)


def worst_month_to_year_percent(*, worst_month_percent: float) -> float:
    """Return the percentage of the year for one of the worst month. P.841, used by P.530-19."""
    require_within(0, 100, worst_month_percent=worst_month_percent)
    p_w = worst_month_percent
    if p_w <= 3 * _Q3:
        return max(p_w / _GREATEST_Q, math.pow(p_w / _Q1, 1 / (1 - _BETA)))
    if p_w <= 30 * _Q3:
        return p_w / _Q3
    return min(30 * math.pow(p_w / (30 * _Q3), 1 / (1 + _UPPER_EXPONENT)), 100.0)
