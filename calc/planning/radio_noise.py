"""Noise from outside the antenna: CCIR Report 322-2, for a short vertical antenna.

The report's maps and curves are replaced by the numerical coefficients of their later edition
(Report 322-3, now Recommendation ITU-R P.372), which the caller supplies.
"""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

ATMOSPHERIC_RANGE_MHZ = (0.01, 30.0)
MAN_MADE_RANGE_MHZ = (0.3, 250.0)
GALACTIC_RANGE_MHZ = (1.0, 100.0)
# Where the curves of the deciles, and that of the median's standard deviation, end.
DECILE_CURVES_END_MHZ = 20.0
SIGMA_CURVE_END_MHZ = 10.0
# Below this the fitted curves plunge: by 10 kHz an upper decile is negative. Our convention.
VARIABILITY_START_MHZ = 0.013
BLOCK_HOURS = 4


@dataclass(frozen=True, slots=True)
class Noise:
    """One kind of noise in a time block: F_am in dB above kT0b, its deciles and their errors."""

    median_db: float
    upper_decile_db: float = 0.0
    lower_decile_db: float = 0.0
    sigma_median_db: float = 0.0
    sigma_upper_decile_db: float = 0.0
    sigma_lower_decile_db: float = 0.0


@dataclass(frozen=True, slots=True)
class NoiseCoefficients:
    """The arrays of one calendar month, under the ITU's names."""

    fakp: NDArray[np.float64]  # the 1 MHz map: 6 blocks × 16 longitude × 29 latitude terms
    fakabp: NDArray[np.float64]  # its trend with latitude: 6 blocks × 2
    fam: NDArray[np.float64]  # the frequency curves: 6 northern and 6 southern blocks × 14
    dud: NDArray[np.float64]  # the variability: 5 quantities × 12 blocks × 5


class Environment(StrEnum):
    """The surroundings of a receiving site, which set its man-made noise."""

    CITY = "city"
    RESIDENTIAL = "residential"
    RURAL = "rural"
    QUIET_RURAL = "quiet-rural"


# F_am at 1 MHz, its fall per decade, and the upper and lower deciles.
_MAN_MADE_DB = {
    Environment.CITY: (76.8, 27.7, 11.0, 6.7),
    Environment.RESIDENTIAL: (72.5, 27.7, 10.6, 5.3),
    Environment.RURAL: (67.2, 27.7, 9.2, 4.6),
    Environment.QUIET_RURAL: (53.6, 28.6, 9.2, 4.6),
}


def noise_grade_db(
    coefficients: NoiseCoefficients, *, latitude_deg: float, longitude_deg: float, hour: float
) -> float:
    """Return F_am at 1 MHz (figures 2a to 25a) for the block that holds a local mean time."""
    block = _block(hour)
    half_longitude = math.radians(longitude_deg % 360) / 2
    from_south_pole = math.radians(latitude_deg + 90)
    by_longitude = np.append(np.sin(np.arange(1, 16) * half_longitude), 1)
    by_latitude = np.sin(np.arange(1, 30) * from_south_pole)
    constant, slope = coefficients.fakabp[block]
    series = by_longitude @ coefficients.fakp[block] @ by_latitude
    return float(series + constant + slope * from_south_pole)


def atmospheric_noise(
    coefficients: NoiseCoefficients,
    *,
    grade_db: float,
    frequency_mhz: float,
    hour: float,
    southern: bool,
) -> Noise:
    """Return the noise at a frequency from that at 1 MHz (figures 2b to 25b, and 2c to 25c).

    The variability is held at its last value beyond either end of its curves.
    """
    _check_range("atmospheric", frequency_mhz, ATMOSPHERIC_RANGE_MHZ)
    row = _block(hour) + (6 if southern else 0)
    scale, offset = coefficients.fam[row].reshape(2, 7)
    at_1_mhz, here = -0.75, (8 * 2 ** math.log10(frequency_mhz) - 11) / 4
    curve = grade_db * (2 - np.polyval(scale, at_1_mhz)) - np.polyval(offset, at_1_mhz)
    median_db = float(curve * np.polyval(scale, here) + np.polyval(offset, here))
    ends_mhz = [DECILE_CURVES_END_MHZ] * 4 + [SIGMA_CURVE_END_MHZ]
    held_mhz = max(frequency_mhz, VARIABILITY_START_MHZ)
    upper, lower, sigma_upper, sigma_lower, sigma_median = (
        float(np.polyval(quartic, math.log10(min(held_mhz, end_mhz))))
        for quartic, end_mhz in zip(coefficients.dud[:, row], ends_mhz, strict=True)
    )
    return Noise(median_db, upper, lower, sigma_median, sigma_upper, sigma_lower)


def man_made_noise(environment: Environment, *, frequency_mhz: float) -> Noise:
    """Return man-made noise as the ITU's P.372 software gives it, with VOACAP's errors."""
    _check_range("man-made", frequency_mhz, MAN_MADE_RANGE_MHZ)
    at_1_mhz, per_decade, upper, lower = _MAN_MADE_DB[environment]
    return Noise(at_1_mhz - per_decade * math.log10(frequency_mhz), upper, lower, 5.4, 1.5, 1.5)


def galactic_noise(*, frequency_mhz: float) -> Noise:
    """Return galactic noise as the ITU's P.372 software gives it, with VOACAP's errors.

    It is an upper limit: the ionosphere screens it below the critical frequency (section 5).
    """
    _check_range("galactic", frequency_mhz, GALACTIC_RANGE_MHZ)
    return Noise(52 - 23 * math.log10(frequency_mhz), 2.0, 2.0, 0.5, 0.2, 0.2)


def field_dbuv_per_m(*, power_dbw: float, frequency_mhz: float) -> float:
    """Return the field that makes a power available from a short vertical antenna.

    Equation 7. With the noise power in a bandwidth it is equation 2, the noise field.
    """
    return power_dbw + 20 * math.log10(frequency_mhz) + 108.5


def available_power_dbw(*, field_dbuv: float, frequency_mhz: float) -> float:
    """Return the power that a field in dB(µV/m) makes available: equation 7 reversed."""
    return field_dbuv - field_dbuv_per_m(power_dbw=0, frequency_mhz=frequency_mhz)


def _block(hour: float) -> int:
    return int(hour % 24 // BLOCK_HOURS)


def _check_range(kind: str, frequency_mhz: float, limits_mhz: tuple[float, float]) -> None:
    low, high = limits_mhz
    if not low <= frequency_mhz <= high:
        raise ValueError(
            f"{kind} noise is known from {low:g} to {high:g} MHz, not at {frequency_mhz:g} MHz"
        )
