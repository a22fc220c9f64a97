"""Outage of two carriers on one frequency, as their polarizations mix. ITU-R P.530.

``required_c_over_i_db`` is the ratio that the mode needs. ``xpic_gain_db`` is the improvement of
a canceller, customarily about 20 dB, and 0 without one.
"""

import math
from dataclasses import dataclass

from tepc.calc.decibels import from_db, to_db
from tepc.calc.digital._checks import require_finite, require_not_negative
from tepc.calc.digital.multipath import multipath_activity
from tepc.calc.propagation.free_space import require_positive, wavelength_m


@dataclass(frozen=True, slots=True)
class ClearAirOutage:
    xpd0_db: float
    activity: float
    """η."""
    q_db: float
    margin_db: float
    probability: float
    """P_XP, a fraction of the worst month."""


def two_antenna_factor(*, spacing_m: float, frequency_ghz: float) -> float:
    """Return k_XP where each polarization has its own transmitting antenna, one above the other."""
    require_not_negative(spacing_m=spacing_m)
    return 1 - 0.3 * math.exp(-4e-6 * (spacing_m / wavelength_m(1000 * frequency_ghz)) ** 2)


def clear_air_outage(
    *,
    p0_percent: float,
    antenna_xpd_db: float,
    required_c_over_i_db: float,
    xpic_gain_db: float = 0.0,
    antenna_factor: float = 0.7,
) -> ClearAirOutage:
    """Return the cross-polar outage by multipath.

    ``antenna_xpd_db`` is the guaranteed figure of the poorer antenna. The default factor k_XP is
    that of one transmitting antenna.
    """
    require_finite(
        antenna_xpd_db=antenna_xpd_db,
        required_c_over_i_db=required_c_over_i_db,
        xpic_gain_db=xpic_gain_db,
    )
    require_positive(antenna_factor=antenna_factor)
    eta, p0 = multipath_activity(p0_percent=p0_percent), p0_percent / 100
    xpd0_db = min(antenna_xpd_db + 5, 40.0)
    q_db = -to_db(antenna_factor * eta / p0)
    margin_db = xpd0_db + q_db - required_c_over_i_db + xpic_gain_db
    return ClearAirOutage(xpd0_db, eta, q_db, margin_db, min(p0 * from_db(-margin_db), 1.0))


@dataclass(frozen=True, slots=True)
class DepolarizationOutage:
    u_db: float
    v: float
    equivalent_fade_db: float
    """The rain fade at which the other carrier comes too close."""
    m: float
    """At most 40, where the probability is an upper bound."""
    n: float
    probability: float
    """P_XPR, a fraction of the year."""


def rain_outage(
    *,
    a001_db: float,
    frequency_ghz: float,
    required_c_over_i_db: float,
    xpic_gain_db: float = 0.0,
    u0_db: float = 15.0,
) -> DepolarizationOutage:
    """Return the cross-polar outage by rain. The customary range is 8 to 35 GHz.

    ``a001_db`` is the rain fade exceeded for 0.01 % of the year.
    """
    require_positive(frequency_ghz=frequency_ghz)
    require_not_negative(a001_db=a001_db)
    require_finite(required_c_over_i_db=required_c_over_i_db, xpic_gain_db=xpic_gain_db)
    u_db = u0_db + 30 * math.log10(frequency_ghz)
    v = 12.8 * math.pow(frequency_ghz, 0.19) if frequency_ghz <= 20 else 22.6
    fade_db = math.pow(10, (u_db - required_c_over_i_db + xpic_gain_db) / v)
    m = min(23.26 * math.log10(fade_db / (0.12 * a001_db)), 40.0) if a001_db else 40.0
    n = (math.sqrt(161.23 - 4 * m) - 12.7) / 2
    return DepolarizationOutage(u_db, v, fade_db, m, n, min(math.pow(10, n - 2), 1.0))
