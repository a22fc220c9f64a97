"""Absorption by oxygen and water vapour: a stand-in for TN 101 figures 3.1 to 3.6."""

from collections.abc import Sequence

import numpy as np

from tepc.calc.propagation.profile import earth_bulge_m

HIGHEST_FREQUENCY_MHZ = 54_000.0
"""The short formulas fail on the flank of the oxygen lines at 60 GHz."""

STANDARD_VAPOUR_G_PER_M3 = 7.5
_OXYGEN_SCALE_M = 6000.0
_VAPOUR_SCALE_M = 2000.0


def specific_absorption_db_per_km(
    *, frequency_mhz: float, vapour_g_per_m3: float = STANDARD_VAPOUR_G_PER_M3
) -> tuple[float, float]:
    """Return the absorption of oxygen and of water vapour at sea level, by the CCIR short forms."""
    if not 0 < frequency_mhz <= HIGHEST_FREQUENCY_MHZ:
        raise ValueError(
            f"absorption is known up to {HIGHEST_FREQUENCY_MHZ:g} MHz, not {frequency_mhz:g} MHz"
        )
    f = frequency_mhz / 1000
    oxygen = 7.19e-3 + 6.09 / (f**2 + 0.227) + 4.81 / ((f - 57) ** 2 + 1.5)
    lines = 3.6 / ((f - 22.2) ** 2 + 8.5) + 10.6 / ((f - 183.3) ** 2 + 9)
    vapour = 0.05 + 0.0021 * vapour_g_per_m3 + lines + 8.9 / ((f - 325.4) ** 2 + 26.3)
    return oxygen * f**2 * 1e-3, vapour * f**2 * vapour_g_per_m3 * 1e-4


def sea_level_absorption_db(
    *, frequency_mhz: float, distance_km: float, vapour_g_per_m3: float
) -> float:
    """Return A_a along a ray whose height is not known, and is taken as that of the sea."""
    rates = specific_absorption_db_per_km(
        frequency_mhz=frequency_mhz, vapour_g_per_m3=vapour_g_per_m3
    )
    return sum(rates) * distance_km


def absorption_db(
    *,
    frequency_mhz: float,
    distances_km: Sequence[float],
    heights_m: Sequence[float],
    radius_km: float,
    vapour_g_per_m3: float = STANDARD_VAPOUR_G_PER_M3,
) -> float:
    """Return A_a along straight rays that join the given points above sea level. TN 101 (3.1)."""
    oxygen, vapour = specific_absorption_db_per_km(
        frequency_mhz=frequency_mhz, vapour_g_per_m3=vapour_g_per_m3
    )
    total_db = 0.0
    for leg, length_km in enumerate(np.diff(distances_km)):
        x_km = np.linspace(0, length_km, 33)
        sag_m = earth_bulge_m(d1_km=x_km, d2_km=length_km - x_km, radius_km=radius_km)
        ray_m = np.linspace(heights_m[leg], heights_m[leg + 1], x_km.size) - sag_m
        ray_m = ray_m.clip(min=min(*heights_m, 0.0))  # a ray said to be clear is not underground
        rate = oxygen * np.exp(-ray_m / _OXYGEN_SCALE_M) + vapour * np.exp(-ray_m / _VAPOUR_SCALE_M)
        total_db += float(np.trapezoid(rate, x_km))
    return total_db
