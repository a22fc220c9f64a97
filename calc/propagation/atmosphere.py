"""Refraction: surface refractivity, the effective earth and the bending of high rays."""

import math

EARTH_RADIUS_KM = 6370.0
STANDARD_REFRACTIVITY = 301.0
"""The surface refractivity that makes the effective earth 4/3 of the real one."""

REFRACTIVITY_LIMITS = (100.0, 500.0)
"""Beyond these, (4.4) describes no real atmosphere; its radius is infinite at 549."""

_TRACE_STEPS = 200


def surface_refractivity(*, sea_level_refractivity: float, elevation_m: float) -> float:
    """Return N_s, the refractivity at ground of the given elevation. TN 101 (4.3)."""
    return sea_level_refractivity * math.exp(-0.1057e-3 * elevation_m)


def effective_radius_km(refractivity: float) -> float:
    """Return the earth radius over which rays are straight, for N_s. TN 101 (4.4)."""
    low, high = REFRACTIVITY_LIMITS
    if not low <= refractivity <= high:
        raise ValueError(f"surface refractivity must be {low:g} to {high:g}, not {refractivity:g}")
    return EARTH_RADIUS_KM / (1 - 0.04665 * math.exp(0.005577 * refractivity))


def bending_correction_rad(
    *, elevation_rad: float, distance_km: float, refractivity: float
) -> float:
    """Return Δα₀ or Δβ₀: how much less a horizon ray bends than the effective earth assumes.

    A stand-in for TN 101 figure 6.9. The ray leaves the horizon at ``elevation_rad`` and is traced
    for ``distance_km``, to the crossover, through the CRPL reference atmosphere of 1958. The trace
    includes the factor C(N_s) of (6.21).
    """
    radius_km = effective_radius_km(refractivity)
    if elevation_rad < 0:  # (6.23)
        distance_km, elevation_rad = max(distance_km + radius_km * elevation_rad, 0.0), 0.0
    step_km = distance_km / _TRACE_STEPS
    surface_lapse = _lapse_per_km(0.0, refractivity)
    height_km = correction_rad = 0.0
    for step in range(_TRACE_STEPS):
        slope = elevation_rad + (step + 0.5) * step_km / radius_km + correction_rad
        lapse = _lapse_per_km(height_km + slope * step_km / 2, refractivity)
        correction_rad += 1e-6 * (surface_lapse - lapse) * step_km
        height_km += slope * step_km
    return correction_rad


def _lapse_per_km(height_km: float, refractivity: float) -> float:
    """Return the fall of refractivity with height: linear to 1 km, then two exponentials."""
    first_km = 7.32 * math.exp(0.005577 * refractivity)  # (4.2)
    if height_km <= 1:
        return first_km
    if height_km >= 9:
        return 0.1424 * 105 * math.exp(-0.1424 * (height_km - 9))
    at_1_km = refractivity - first_km
    decay = math.log(at_1_km / 105) / 8
    return decay * at_1_km * math.exp(-decay * (height_km - 1))
