"""Diffraction over a smooth or an irregular earth. TN 101, section 8.

Figures 8.3 to 8.6 plot the first term of the residue series. That term is computed here from Airy
functions, w(t) = Bi(t) + i Ai(t), so B, C₁ and F(x) hold for any ground and either polarization.
"""

import cmath
import math
from dataclasses import dataclass

from tepc.calc.propagation.free_space import require_positive
from tepc.calc.propagation.geometry import Rays
from tepc.calc.propagation.ground import Wave

_REFERENCE_RADIUS_KM = 8497.0
_ROOT_AT_ZERO_K = cmath.rect(2.33811, math.pi / 3)
_SMALL_K = 0.02
_ASYMPTOTIC_X_KM = 15_000.0
_SHORTEST_ARC_KM = 1e-6


def _airy(t: complex) -> tuple[complex, complex]:
    from scipy.special import airy

    ai, ai_slope, bi, bi_slope = airy(t)
    return complex(bi + 1j * ai), complex(bi_slope + 1j * ai_slope)


@dataclass(frozen=True, slots=True)
class FirstMode:
    """The least attenuated mode over ground of the constants K and b."""

    root: complex
    b_factor: float
    """B(K, b), figure 8.3."""
    c1_db: float
    """C₁(K, b), figure 8.4."""

    def height_gain_db(self, x_km: float) -> float:
        """Return F(x), figures 8.5 and 8.6."""
        if x_km > _ASYMPTOTIC_X_KM:
            return distance_function_db(x_km)
        w, _ = _airy(self.root - (0.005255 * x_km / self.b_factor) ** 2)
        return 20 * math.log10(abs(w)) - 17.82 - 10 * math.log10(self.b_factor)


def first_mode(*, k: float, b_deg: float) -> FirstMode:
    """Return the first root of w′(t) = q w(t), followed by Newton steps as K grows from zero."""
    require_positive(k=k)
    steps = max(math.ceil(4 * math.log(k / _SMALL_K)), 0)
    t = _ROOT_AT_ZERO_K
    for remaining in range(steps, -1, -1):
        q = cmath.rect(math.exp(remaining / 4) / (2 ** (1 / 3) * k), math.radians(45 + b_deg / 2))
        for _ in range(4):
            w, slope = _airy(t)
            t -= (slope - q * w) / (t * w - q * slope)
    w, slope = _airy(t)
    b_factor = t.imag / 2 ** (1 / 3)
    c1_db = 23.84 + 10 * math.log10(b_factor) - 20 * math.log10(abs(t * w**2 - slope**2))
    return FirstMode(t, b_factor, c1_db)


def distance_function_db(x_km: float) -> float:
    """Return G(x). TN 101 (8.4)."""
    return 0.05751 * x_km - 10 * math.log10(x_km)


@dataclass(frozen=True, slots=True)
class Arc:
    """A stretch of the path, taken as part of a sphere."""

    length_km: float
    radius_km: float
    c0: float
    k: float
    mode: FirstMode
    b0: float

    @property
    def x_km(self) -> float:
        """The normalized length (8.12)."""
        return self.b0 * self.length_km


def _arc(length_km: float, radius_km: float, wave: Wave) -> Arc:
    k_8497, b_deg = wave.diffraction_constants()
    c0 = (_REFERENCE_RADIUS_KM / radius_km) ** (1 / 3)
    mode = first_mode(k=c0 * k_8497, b_deg=b_deg)
    b0 = wave.frequency_mhz ** (1 / 3) * c0**2 * mode.b_factor  # (8.1b), (8.13)
    return Arc(length_km, radius_km, c0, c0 * k_8497, mode, b0)


@dataclass(frozen=True, slots=True)
class EarthDiffraction:
    """The working of (8.1) or (8.10)."""

    tx: Arc
    rx: Arc
    between: tuple[Arc, ...]
    """From horizon to horizon: one arc over a smooth earth, and two over an irregular one."""
    x0_km: float
    g_db: float
    tx_f_db: float
    rx_f_db: float
    c1_db: float

    @property
    def smooth(self) -> bool:
        return len(self.between) == 1

    @property
    def attenuation_db(self) -> float:
        """The loss relative to free space, without absorption."""
        return self.g_db - self.tx_f_db - self.rx_f_db - self.c1_db


def _over_arcs(tx: Arc, rx: Arc, *between: Arc) -> EarthDiffraction:
    x0_km = sum(arc.x_km for arc in (tx, rx, *between))
    c1_db = (tx.x_km * tx.mode.c1_db + rx.x_km * rx.mode.c1_db) / (tx.x_km + rx.x_km)  # (8.11)
    tx_f_db, rx_f_db = tx.mode.height_gain_db(tx.x_km), rx.mode.height_gain_db(rx.x_km)
    return EarthDiffraction(
        tx, rx, between, x0_km, distance_function_db(x0_km), tx_f_db, rx_f_db, c1_db
    )


def smooth_earth(
    wave: Wave, *, distance_km: float, tx_height_m: float, rx_height_m: float, radius_km: float
) -> EarthDiffraction:
    """Return the diffraction over a sphere, at the horizon or beyond. TN 101 (8.1)."""
    require_positive(distance_km=distance_km, tx_height_m=tx_height_m, rx_height_m=rx_height_m)
    tx_km, rx_km = (math.sqrt(radius_km * height / 500) for height in (tx_height_m, rx_height_m))
    lengths_km = (tx_km, rx_km, distance_km - tx_km - rx_km)
    return _over_arcs(*(_arc(length_km, radius_km, wave) for length_km in lengths_km))


def irregular_earth(
    wave: Wave, rays: Rays, *, tx_height_m: float, rx_height_m: float
) -> EarthDiffraction:
    """Return the diffraction over four arcs that fit the horizons. TN 101 (8.8) to (8.13)."""
    require_positive(tx_height_m=tx_height_m, rx_height_m=rx_height_m)
    tx_km, rx_km = rays.tx.horizon.distance_km, rays.rx.horizon.distance_km
    d_st, d_sr = (max(ray.crossover_km, _SHORTEST_ARC_KM) for ray in (rays.tx, rays.rx))
    mean_radius_km = (d_st + d_sr) / rays.theta_rad
    return _over_arcs(
        _arc(tx_km, 500 * tx_km**2 / tx_height_m, wave),
        _arc(rx_km, 500 * rx_km**2 / rx_height_m, wave),
        _arc(d_st, mean_radius_km * d_st / d_sr, wave),
        _arc(d_sr, mean_radius_km * d_sr / d_st, wave),
    )
