"""A ray in free space: wavelength, spreading loss and the first Fresnel zone."""

import math
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Floats = TypeVar("Floats", float, Array)

LIGHT_M_PER_US = 299.792458


def require_positive(**values: float) -> None:
    """Raise ValueError, naming the first value that is not a finite number above zero."""
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise ValueError(f"{name} must be above zero, not {value:g}")


def wavelength_m(frequency_mhz: float) -> float:
    """Return the wavelength in free space."""
    require_positive(frequency_mhz=frequency_mhz)
    return LIGHT_M_PER_US / frequency_mhz


def free_space_loss_db(*, frequency_mhz: float, distance_km: float) -> float:
    """Return the basic transmission loss in free space. TN 101 (2.16)."""
    require_positive(frequency_mhz=frequency_mhz, distance_km=distance_km)
    return 32.45 + 20 * math.log10(frequency_mhz * distance_km)


def fresnel_radius_m(*, d1_km: Floats, d2_km: Floats, frequency_mhz: float) -> Floats:
    """Return the radius of the first Fresnel zone, d1 from one antenna and d2 from the other.

    CCP 702-1, Appendix F, Section I, with the square root that the scanned formula lacks.
    """
    radius: Floats = (1000 * wavelength_m(frequency_mhz) * d1_km * d2_km / (d1_km + d2_km)) ** 0.5
    return radius
