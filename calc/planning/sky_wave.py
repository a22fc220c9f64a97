"""Night-time sky-wave field strength from 150 to 1600 kHz: the annex of CCIR Report 575.

The report prints no worked example. Band 5 (LF) ends at 300 kHz, where band 6 (MF) begins.
"""

import math
from enum import StrEnum

import numpy as np

from tepc.calc.decibels import to_db

FREQUENCY_RANGE_KHZ = (150.0, 1600.0)
LONGEST_PATH_KM = 12_000.0
LONGEST_VERIFIED_LF_PATH_KM = 5_000.0
HIGHEST_GEOMAGNETIC_LATITUDE_DEG = 60.0
STEEPEST_COUPLING_DIP_DEG = 45.0
TALLEST_MAST_WAVELENGTHS = 0.7
# A real mast fills the nulls of the ideal pattern. The depth is our convention.
LOWEST_VERTICAL_GAIN_DB = -20.0
_EARTH_RADIUS_KM = 6370.0


class Region(StrEnum):
    """Where a path lies, as far as sections 2.6 and 5 tell regions apart."""

    EUROPE = "europe"
    NORTH_AMERICA = "north-america"
    AUSTRALIA = "australia"
    NEW_ZEALAND = "new-zealand"
    ELSEWHERE = "elsewhere"


_SOLAR_FACTORS = {Region.EUROPE: 1.0, Region.AUSTRALIA: 1.0, Region.NORTH_AMERICA: 4.0}
_AUSTRALASIA = (Region.AUSTRALIA, Region.NEW_ZEALAND)


def is_mf(frequency_khz: float) -> bool:
    """Return whether a frequency is in band 6, and refuse one outside the method."""
    low, high = FREQUENCY_RANGE_KHZ
    if not low <= frequency_khz <= high:
        raise ValueError(
            f"the sky-wave method covers {low:g} to {high:g} kHz, not {frequency_khz:g} kHz"
        )
    return frequency_khz > 300


def transition_frequency_khz(distance_km: float) -> float:
    """Return f', above which the wave passes the E layer (equation 6)."""
    return 350 + math.cbrt((2.8 * distance_km) ** 3 + 300**3)


def layer_height_km(*, frequency_khz: float, distance_km: float) -> float:
    """Return h_r, the height of the reflecting layer (section 2.5)."""
    return 100.0 if frequency_khz <= transition_frequency_khz(distance_km) else 220.0


def slant_distance_km(*, frequency_khz: float, distance_km: float) -> float:
    """Return p (equation 5)."""
    if not 0 <= distance_km <= LONGEST_PATH_KM:
        raise ValueError(
            f"the sky-wave method covers paths up to {LONGEST_PATH_KM:g} km, "
            f"not {distance_km:.0f} km"
        )
    height_km = layer_height_km(frequency_khz=frequency_khz, distance_km=distance_km)
    return math.hypot(distance_km, 2 * height_km)


def geomagnetic_latitude_deg(*, latitude_deg: float, longitude_deg: float) -> float:
    """Return the latitude in a dipole field with its pole at 78.5° N, 69° W (section 2.6)."""
    latitude, pole = math.radians(latitude_deg), math.radians(78.5)
    across = math.cos(latitude) * math.cos(pole) * math.cos(math.radians(longitude_deg + 69))
    sine = math.sin(latitude) * math.sin(pole) + across
    return math.degrees(math.asin(max(-1.0, min(1.0, sine))))


def path_latitudes_deg(
    *, transmitter_deg: float, receiver_deg: float, distance_km: float
) -> tuple[float, ...]:
    """Return Φ of the path, or of each half of one over 3000 km (equations 9 to 11)."""
    if distance_km <= 3000:
        return ((transmitter_deg + receiver_deg) / 2,)
    return (3 * transmitter_deg + receiver_deg) / 4, (transmitter_deg + 3 * receiver_deg) / 4


def basic_loss_factor(*, frequency_khz: float, latitudes_deg: tuple[float, ...]) -> float:
    """Return k, the mean of equation 8 over the sections of the path."""
    held = np.radians(np.minimum(np.abs(latitudes_deg), HIGHEST_GEOMAGNETIC_LATITUDE_DEG))
    excess = float(np.mean(np.tan(held) ** 2)) - math.tan(math.radians(37)) ** 2
    return 1.9 * math.pow(frequency_khz, 0.15) + 0.24 * math.pow(frequency_khz, 0.4) * excess


def solar_factor(region: Region, *, frequency_khz: float) -> float:
    """Return b (section 2.6)."""
    return _SOLAR_FACTORS.get(region, 0.0) if is_mf(frequency_khz) else 0.0


def loss_factor(*, basic_factor: float, solar_factor: float, sunspot_number: float) -> float:
    """Return k_R (equation 7)."""
    return basic_factor + solar_factor * sunspot_number / 100


def coast_gain_db(*, frequency_khz: float, distance_km: float) -> float | None:
    """Return G_0 where the text fixes it (section 2.3), and None where only figure 7 does."""
    return 10.0 if is_mf(frequency_khz) and distance_km > 6500 else None


def sea_gain_db(*, coast_gain_db: float, distance_to_sea_km: float, frequency_khz: float) -> float:
    """Return G_S of one terminal (equation 3)."""
    if coast_gain_db <= 0:
        return 0.0
    q = 1.75 if is_mf(frequency_khz) else 0.44
    return max(0.0, coast_gain_db - 1e-3 * q * distance_to_sea_km * frequency_khz / coast_gain_db)


def magnetic_angles_deg(*, east: float, north: float, up: float) -> tuple[float, float]:
    """Return the dip (positive downward) and the easterly declination of a magnetic field."""
    dip, declination = math.atan2(-up, math.hypot(east, north)), math.atan2(east, north)
    return math.degrees(dip), math.degrees(declination)


def angle_from_magnetic_east_deg(*, azimuth_deg: float, declination_deg: float) -> float:
    """Return θ, between the path and magnetic east-west, from -90° to 90° (section 2.4)."""
    return (azimuth_deg - declination_deg) % 180 - 90


def polarization_loss_db(*, dip_deg: float, angle_deg: float, frequency_khz: float) -> float:
    """Return L_P of one terminal (equation 4). An excess loss, it is not let below zero."""
    if not is_mf(frequency_khz) or abs(dip_deg) > STEEPEST_COUPLING_DIP_DEG:
        return 0.0
    return max(0.0, 180 / math.sqrt(36 + angle_deg**2 + dip_deg**2) - 2)


def vertical_gain_db(*, height_wavelengths: float, distance_km: float, layer_km: float) -> float:
    """Return G_V of a loss-free mast on perfect ground, for one hop: a stand-in for figure 6."""
    if not 0 < height_wavelengths <= TALLEST_MAST_WAVELENGTHS:
        raise ValueError(
            f"the gain is known for masts up to {TALLEST_MAST_WAVELENGTHS:g} wavelength high, "
            f"not {height_wavelengths:.2f}"
        )
    half_arc = distance_km / (2 * _EARTH_RADIUS_KM)
    rise = math.cos(half_arc) - _EARTH_RADIUS_KM / (_EARTH_RADIUS_KM + layer_km)
    takeoff = max(0.0, math.atan2(rise, math.sin(half_arc)))
    step = math.pi / 2 / 200
    elevations = np.append(np.arange(0.5, 200) * step, takeoff)
    # The pattern [cos(κ sin Δ) - cos κ]/cos Δ as a product, which keeps its digits for a low mast.
    above, below = (np.sinc(height_wavelengths * (1 + s * np.sin(elevations))) for s in (1, -1))
    powers = (np.cos(elevations) * above * below) ** 2
    radiated = float(np.sum(powers[:-1] * np.cos(elevations[:-1]))) * step
    gain = 2 / 3 * float(powers[-1]) / radiated
    return max(LOWEST_VERTICAL_GAIN_DB, to_db(gain)) if gain else LOWEST_VERTICAL_GAIN_DB


def basic_field_db(*, slant_km: float) -> float:
    """Return the field of 300 V before absorption, in dB(µV/m) (figure 9)."""
    return 105.3 - 20 * math.log10(slant_km)


def absorption_db(*, loss_factor: float, slant_km: float) -> float:
    """Return the last term of equation 1."""
    return 1e-3 * loss_factor * slant_km


def regional_correction_db(region: Region, *, absorption_db: float) -> float:
    """Return what section 5 adds to equation 1. In Australasia that makes it equation 13."""
    if region in _AUSTRALASIA:
        return 108 - 105.3 + 0.2 * absorption_db
    return -3.0 if region is Region.NORTH_AMERICA else 0.0


def field_dbuv_per_m(
    *,
    cymomotive_force_db: float,
    slant_km: float,
    loss_factor: float,
    sea_gain_db: float = 0.0,
    polarization_loss_db: float = 0.0,
    region: Region = Region.ELSEWHERE,
) -> float:
    """Return F_0, the annual median six hours after sunset (equations 1 and 13, section 5.2)."""
    absorbed_db = absorption_db(loss_factor=loss_factor, slant_km=slant_km)
    terminals_db = cymomotive_force_db + sea_gain_db - polarization_loss_db
    correction_db = regional_correction_db(region, absorption_db=absorbed_db)
    return terminals_db + basic_field_db(slant_km=slant_km) - absorbed_db + correction_db


def upper_decile_db(region: Region, *, frequency_khz: float) -> float:
    """Return the rise for 10 % of the time, short-period fading included (sections 4, 5.1)."""
    if not is_mf(frequency_khz):
        return 8.0
    return 7.0 if region in _AUSTRALASIA else 10.0


def nightly_decile_db(*, total_db: float, short_period_db: float) -> float:
    """Return the night-to-night part of a decile, the two parts adding as squares.

    A stand-in, so that a study which allows for short-period fading does not count it twice.
    """
    return math.sqrt(max(0.0, total_db**2 - short_period_db**2))
