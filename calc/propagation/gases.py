"""Attenuation by oxygen and water vapour, line by line. ITU-R P.676, annex 1, up to 1000 GHz.

The equations are those of published implementations of the Recommendation. P.452 uses them down
to 0.1 GHz.
"""

import math
from dataclasses import dataclass

import numpy as np

from tepc.calc.propagation._gas_lines import OXYGEN, WATER
from tepc.calc.propagation.absorption import STANDARD_VAPOUR_G_PER_M3
from tepc.calc.propagation.free_space import Array, require_positive

_OXYGEN, _WATER = np.array(OXYGEN).T, np.array(WATER).T


@dataclass(frozen=True, slots=True)
class GasAttenuation:
    oxygen_db_per_km: float
    """With the continuum of dry air."""
    water_db_per_km: float

    @property
    def total_db_per_km(self) -> float:
        """γ. The loss of a terrestrial path is this times its length."""
        return self.oxygen_db_per_km + self.water_db_per_km


def gas_attenuation(
    *,
    frequency_ghz: float,
    dry_pressure_hpa: float = 1013.25,
    temperature_k: float = 288.15,
    vapour_g_per_m3: float = STANDARD_VAPOUR_G_PER_M3,
) -> GasAttenuation:
    """Return the specific attenuation of air; by default, that of the ITU's validation examples.

    The dry pressure is a barometer's reading less ``vapour_pressure_hpa``.
    """
    if not 0.1 <= frequency_ghz <= 1000:
        raise ValueError(f"gases are known from 0.1 to 1000 GHz, not at {frequency_ghz:g} GHz")
    require_positive(dry_pressure_hpa=dry_pressure_hpa)
    e = vapour_pressure_hpa(vapour_g_per_m3=vapour_g_per_m3, temperature_k=temperature_k)
    f, p, theta = frequency_ghz, dry_pressure_hpa, 300 / temperature_k
    dry = _oxygen_lines(f, p, e, theta) + _dry_continuum(f, p, e, theta)
    return GasAttenuation(0.182 * f * dry, 0.182 * f * _water_lines(f, p, e, theta))


def vapour_pressure_hpa(*, vapour_g_per_m3: float, temperature_k: float) -> float:
    """Return e, the partial pressure of water vapour."""
    require_positive(temperature_k=temperature_k)
    if not 0 <= vapour_g_per_m3 < math.inf:
        raise ValueError(f"vapour_g_per_m3 must be zero or more, not {vapour_g_per_m3:g}")
    return vapour_g_per_m3 * temperature_k / 216.7


def _oxygen_lines(f: float, p: float, e: float, theta: float) -> float:
    f0, a1, a2, a3, a4, a5, a6 = _OXYGEN
    strength = 1e-7 * a1 * p * theta**3 * np.exp(a2 * (1 - theta))
    width = 1e-4 * a3 * (p * theta ** (0.8 - a4) + 1.1 * e * theta)
    width = np.sqrt(width**2 + 2.25e-6)  # Zeeman splitting
    interference = 1e-4 * (a5 + a6 * theta) * (p + e) * theta**0.8
    return float(strength @ _shape(f, f0, width, interference))


def _water_lines(f: float, p: float, e: float, theta: float) -> float:
    f0, b1, b2, b3, b4, b5, b6 = _WATER
    strength = 0.1 * b1 * e * theta**3.5 * np.exp(b2 * (1 - theta))
    width = 1e-4 * b3 * (p * theta**b4 + b5 * e * theta**b6)
    width = 0.535 * width + np.sqrt(0.217 * width**2 + 2.1316e-12 * f0**2 / theta)  # Doppler
    return float(strength @ _shape(f, f0, width, 0.0))


def _shape(f: float, f0: Array, width: Array, interference: Array | float) -> Array:
    below, above = ((width - interference * x) / (x**2 + width**2) for x in (f0 - f, f0 + f))
    return f / f0 * (below + above)


def _dry_continuum(f: float, p: float, e: float, theta: float) -> float:
    width = 5.6e-4 * (p + e) * math.pow(theta, 0.8)
    debye = 6.14e-5 / (width * (1 + (f / width) ** 2))
    nitrogen = 1.4e-12 * p * math.pow(theta, 1.5) / (1 + 1.9e-5 * math.pow(f, 1.5))
    return f * p * theta**2 * (debye + nitrogen)
