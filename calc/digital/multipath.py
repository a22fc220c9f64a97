"""Flat multipath fading in clear air, by ITU-R P.530, editions 17 to 19.

An ``occurrence`` function gives the factor p0, and p0 gives the time below any fade depth.
Antenna heights are above sea level. The method holds from ``lowest_frequency_ghz`` upwards.
"""

import math
from dataclasses import dataclass

from tepc.calc.decibels import from_db
from tepc.calc.digital._checks import require_finite, require_not_negative
from tepc.calc.digital.worst_month import worst_month_to_year_percent
from tepc.calc.propagation.free_space import require_positive
from tepc.calc.propagation.rain import EDITIONS

GREATEST_P0_PERCENT = 2000.0
"""Above this the curve of shallow fades no longer falls steadily with depth."""

NEGLIGIBLE_DISTANCE_KM = 5.0
"""P.530 lets multipath be left out up to this length. The functions here still compute it."""

DN1_RANGE = (-860.0, -150.0)
"""The gradients, in N-units/km, on which edition 17 was fitted."""


@dataclass(frozen=True, slots=True)
class Occurrence:
    """The multipath occurrence factor of a path, with its terms."""

    p0_percent: float
    """Where the line of deep fades meets 0 dB. It may exceed 100."""
    geoclimatic_k: float
    inclination_mrad: float
    lower_antenna_m: float
    mean_clearance_m: float | None = None
    """h_c, in editions 18 and 19."""
    subrefraction: float | None = None
    """v_sr, in editions 18 and 19."""


def lowest_frequency_ghz(*, distance_km: float) -> float:
    """Return the frequency below which the method does not hold on a path."""
    require_positive(distance_km=distance_km)
    return 15 / distance_km


def inclination_mrad(*, tx_m: float, rx_m: float, distance_km: float) -> float:
    """Return the slope of a path, without its sign."""
    require_positive(distance_km=distance_km)
    require_finite(tx_m=tx_m, rx_m=rx_m)
    return abs(tx_m - rx_m) / distance_km


def occurrence_from_dn1(
    *,
    distance_km: float,
    frequency_ghz: float,
    tx_m: float,
    rx_m: float,
    dn1: float,
    area_roughness_m: float | None,
) -> Occurrence:
    """Return p0 by edition 17: the detailed method or, with no roughness, the quick one.

    ``dn1`` is the gradient of refractivity in the lowest 65 m not exceeded for 1 % of the year.
    The roughness s_a is the standard deviation of the terrain's height over 110 by 110 km.
    """
    require_positive(frequency_ghz=frequency_ghz)
    require_finite(dn1=dn1)
    slope = inclination_mrad(tx_m=tx_m, rx_m=rx_m, distance_km=distance_km)
    lower_m = min(tx_m, rx_m)
    if area_roughness_m is None:
        k = 10 ** (-4.6 - 0.0027 * dn1)
        path = distance_km**3.1 * (1 + slope) ** -1.29 * 10 ** (-0.00089 * lower_m)
    else:
        require_not_negative(area_roughness_m=area_roughness_m)
        k = 10 ** (-4.4 - 0.0027 * dn1) * (10 + area_roughness_m) ** -0.46
        path = distance_km**3.4 * (1 + slope) ** -1.03 * 10 ** (-0.00076 * lower_m)
    return Occurrence(k * path * frequency_ghz**0.8, k, slope, lower_m)


def occurrence_from_log_k(
    *,
    distance_km: float,
    frequency_ghz: float,
    tx_m: float,
    rx_m: float,
    mean_terrain_m: float,
    log_k: float,
    dn75: float,
) -> Occurrence:
    """Return p0 by editions 18 and 19, which agree.

    ``log_k`` and ``dn75`` are read from the Recommendation's maps at the middle of the path. The
    terrain is without trees. On low paths p0 grows very fast: see ``GREATEST_P0_PERCENT``.
    """
    require_positive(frequency_ghz=frequency_ghz)
    require_finite(mean_terrain_m=mean_terrain_m, log_k=log_k)
    require_not_negative(dn75=dn75)
    d, f = distance_km, frequency_ghz
    slope = inclination_mrad(tx_m=tx_m, rx_m=rx_m, distance_km=d)
    lower_m = min(tx_m, rx_m)
    clearance_m = (tx_m + rx_m) / 2 - d**2 / 102 - mean_terrain_m
    # The exponent is bounded only against overflow: the second term is by then the smaller.
    lowness = math.exp(min(-clearance_m / (2.5 * math.sqrt(d)), 100))
    v_sr = min((dn75 / 50) ** 1.8 * lowness, dn75 * d**1.5 * math.sqrt(f) / 24730)
    exponent = -0.376 * math.tanh((clearance_m - 147) / 125) - 0.334 * slope**0.39
    exponent += 17.85 * v_sr - 0.00027 * lower_m
    if exponent > 100:
        raise ValueError(
            f"a mean clearance of {clearance_m:.0f} m on {d:g} km is too low for P.530's method"
        )
    k = 10**log_k
    p0_percent = k * d**3.51 * (f**2 + 13) ** 0.447 * 10**exponent
    return Occurrence(p0_percent, k, slope, lower_m, clearance_m, v_sr)


def multipath_activity(*, p0_percent: float) -> float:
    """Return η, the fraction of the worst month in which there is multipath."""
    require_positive(p0_percent=p0_percent)
    return -math.expm1(-0.2 * math.pow(p0_percent / 100, 0.75))


def transition_depth_db(*, p0_percent: float) -> float:
    """Return A_t, beyond which a fade is deep, and ten times rarer for each 10 dB."""
    require_positive(p0_percent=p0_percent)
    return 25 + 1.2 * math.log10(p0_percent)


def worst_month_percent(*, fade_db: float, p0_percent: float) -> float:
    """Return the share of the worst month for which a fade of any depth is exceeded.

    It is 63.2 % at 0 dB. A negative depth, that of a link with no margin, is given 100 %.
    """
    return _exceeded_percent(fade_db, p0_percent, 0.0)


def annual_percent(
    *, fade_db: float, p0_percent: float, edition: int, conversion_db: float | None = None
) -> float:
    """Return the share of an average year for which a fade of any depth is exceeded.

    Editions 17 and 18 need ΔG, from ``worst_month.conversion_factor_db``. Edition 19 uses P.841.
    """
    if edition not in EDITIONS:
        raise ValueError(f"the edition of P.530 must be 17, 18 or 19, not {edition!r}")
    if edition == 19:
        p_w = worst_month_percent(fade_db=fade_db, p0_percent=p0_percent)
        return worst_month_to_year_percent(worst_month_percent=p_w)
    if conversion_db is None:
        raise ValueError(f"edition {edition} of P.530 needs conversion_db")
    require_finite(conversion_db=conversion_db)
    return _exceeded_percent(fade_db, p0_percent, conversion_db)


def _exceeded_percent(fade_db: float, p0_percent: float, conversion_db: float) -> float:
    require_finite(fade_db=fade_db)
    a_t = transition_depth_db(p0_percent=p0_percent)
    if fade_db < 0:
        return 100.0
    if fade_db >= a_t:
        return min(p0_percent * from_db(-fade_db - conversion_db), 100.0)
    p_t = min(p0_percent * from_db(-a_t - conversion_db), 99.9999)
    q_at_transition = -20 / a_t * math.log10(-math.log1p(-p_t / 100))
    q_t = (q_at_transition - 2) / _scale(a_t) - _offset(a_t)
    q = 2 + _scale(fade_db) * (q_t + _offset(fade_db))
    return -100 * math.expm1(-math.pow(10, -q * fade_db / 20))


def _scale(fade_db: float) -> float:
    return (1 + 0.3 * from_db(-fade_db / 2)) * math.pow(10, -0.016 * fade_db)


def _offset(fade_db: float) -> float:
    return 4.3 * (from_db(-fade_db / 2) + fade_db / 800)
