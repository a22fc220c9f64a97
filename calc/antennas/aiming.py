"""The beam of a flat reflector, and how to face it (CCP 702-1, Appendix F, Section VI)."""

import math
from dataclasses import dataclass

from tepc.calc.propagation.free_space import wavelength_m

# The pattern is sin(u)/u. These are the values of u at which it is 3, 10 and 40 dB down.
MAIN_LOBE_U = {3: 1.39, 10: 2.32, 40: 3.11}
EARTH_RADIUS_M = 6_370_400.0  # Example 10 sights without refraction


@dataclass(frozen=True)
class MinorLobe:
    """The peak of one minor lobe of sin(u)/u."""

    u: float
    down_db: float


@dataclass(frozen=True, kw_only=True)
class Bearing:
    """The results of the passive repeater bearing calculation sheet."""

    correction_deg: float  # Δα, from the bisector towards the path that is nearer to level
    face_angle_deg: float  # θ_3, positive downward


def pattern_scale(*, projected_side_m: float, frequency_mhz: float) -> float:
    """Return u/sin θ in the plane of one side of the reflector (Table I)."""
    return math.pi * projected_side_m / wavelength_m(frequency_mhz)


def pattern_angle_deg(*, u: float, scale: float) -> float:
    """Return the angle off the axis at which the pattern's parameter reaches u."""
    if u > scale:
        raise ValueError(f"u = {u:g} is never reached by a side of {scale / math.pi:g} wavelengths")
    return math.degrees(math.asin(u / scale))


def minor_lobe(number: int) -> MinorLobe:
    """Return the peak of a minor lobe, counted from 1: a root of tan u = u."""
    u = asymptote = (number + 0.5) * math.pi
    for _ in range(8):  # each pass gains more than a digit
        u = asymptote - math.atan(1 / u)
    return MinorLobe(u, -20 * math.log10(abs(math.sin(u)) / u))


def curvature_drop_m(distance_m: float) -> float:
    """Return how far the earth falls away under a level line of sight."""
    return distance_m**2 / (2 * EARTH_RADIUS_M)


def depression_deg(*, from_height_m: float, to_height_m: float, distance_m: float) -> float:
    """Return how far below the horizontal a distant point is seen (Example 10)."""
    drop_m = from_height_m - to_height_m + curvature_drop_m(distance_m)
    return math.degrees(math.atan2(drop_m, distance_m))


def bearing(*, included_angle_deg: float, first_deg: float, second_deg: float) -> Bearing:
    """Return how to face a reflector whose two paths have these depressions."""
    half_angle = math.radians(included_angle_deg / 2)
    first, second = math.radians(first_deg), math.radians(second_deg)
    cosines = math.cos(first) + math.cos(second)
    correction = math.atan(math.tan(half_angle) * abs(math.cos(first) - math.cos(second)) / cosines)
    sines = math.sin(first) + math.sin(second)
    face_angle = math.atan(math.cos(correction) * sines / (math.cos(half_angle) * cosines))
    return Bearing(correction_deg=math.degrees(correction), face_angle_deg=math.degrees(face_angle))
