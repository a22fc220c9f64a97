"""Forward scatter from the troposphere. TN 101, section 9 and annex III.5."""

import math
from dataclasses import dataclass

import numpy as np

from tepc.calc.decibels import to_db
from tepc.calc.propagation.free_space import require_positive
from tepc.calc.propagation.geometry import Rays

LEAST_THETA_D_KM = 0.01

# H₀(r) = 10 log(1 + a/r⁴ + b/r²) for η_s = 1 to 5: the Longley-Rice fit to figure 9.3.
_GAIN_CURVES = ((25, 24), (80, 45), (177, 68), (395, 80), (705, 105))


def attenuation_function_db(*, theta_d_km: float, refractivity: float) -> float:
    """Return F(θd). TN 101 (III.46) to (III.48); above θd = 10 they hold for s of 0.7 to 1/0.7."""
    require_positive(theta_d_km=theta_d_km)
    x, log_x = theta_d_km, math.log10(theta_d_km)
    if x <= 10:
        at_301_db = 135.82 + 0.33 * x + 30 * log_x
    elif x <= 70:
        at_301_db = 129.5 + 0.212 * x + 37.5 * log_x
    else:
        at_301_db = 119.2 + 0.157 * x + 45 * log_x
    return at_301_db - 0.1 * (refractivity - 301) * math.exp(-x / 40)


def structure_parameter(*, crossover_height_km: float, refractivity: float) -> float:
    """Return η_s. TN 101 (9.3a)."""
    surface = 0.031 - 2.32e-3 * refractivity + 5.67e-6 * refractivity**2
    return 0.5696 * crossover_height_km * (1 + surface * math.exp(-3.8e-6 * crossover_height_km**6))


def constant_index_gain_db(*, r1: float, r2: float) -> float:
    """Return H₀ for η_s = 0. TN 101 (III.49) and its limit for equal heights (III.52).

    Since 1 - h(r) is the integral of u² exp(-u)/(r² + u²), both reduce to one integral, which does
    not lose its digits when r is large or the heights are nearly equal.
    """
    require_positive(r1=r1, r2=r2)
    log_u = np.linspace(math.log(min(r1, r2, 1.0)) - 7, 4, 300)
    u = np.exp(log_u)
    integrand = u**3 * np.exp(-u) / ((1 + (u / r1) ** 2) * (1 + (u / r2) ** 2))
    return to_db(2 / float(np.trapezoid(integrand, log_u)))


def frequency_gain_db(*, r1: float, r2: float, eta_s: float, asymmetry: float) -> float:
    """Return H₀, the loss due to antennas low in wavelengths. TN 101 (9.5) and (9.6)."""
    eta = min(max(eta_s, 1.0), 5.0)
    means_db = [sum(to_db(1 + a / r**4 + b / r**2) for r in (r1, r2)) / 2 for a, b in _GAIN_CURVES]
    mean_db = float(np.interp(eta, range(1, 6), means_db))
    s, q = (min(max(ratio, 0.1), 10.0) for ratio in (asymmetry, r2 / (asymmetry * r1)))
    correction_db = 6 * (0.6 - math.log10(eta)) * math.log10(s) * math.log10(q)
    gain_db = max(mean_db + min(correction_db, mean_db), 0.0)
    if eta_s >= 1:
        return gain_db
    constant_db = constant_index_gain_db(r1=r1, r2=r2)
    return constant_db + eta_s * (gain_db - constant_db)


@dataclass(frozen=True, slots=True)
class Scatter:
    """The working of (9.1)."""

    theta_d_km: float
    spreading_db: float
    """30 log f - 20 log d."""
    attenuation_function_db: float
    h0_km: float
    h1_km: float
    eta_s: float
    r1: float
    r2: float
    frequency_gain_db: float
    efficiency_db: float
    """F₀."""

    @property
    def loss_db(self) -> float:
        """The basic transmission loss, without absorption."""
        gains_db = self.frequency_gain_db - self.efficiency_db
        return self.spreading_db + self.attenuation_function_db + gains_db


def forward_scatter(
    rays: Rays,
    *,
    distance_km: float,
    frequency_mhz: float,
    tx_height_m: float,
    rx_height_m: float,
    refractivity: float,
) -> Scatter:
    """Return the reference scatter loss between antennas of the given effective heights."""
    theta, s = rays.theta_rad, rays.asymmetry
    h0_km = s * theta * distance_km / (1 + s) ** 2  # (9.3b)
    h1_km = s * theta * rays.separation_km / (1 + s) ** 2  # (9.8)
    eta_s = structure_parameter(crossover_height_km=h0_km, refractivity=refractivity)
    r1, r2 = (0.04192 * theta * frequency_mhz * height for height in (tx_height_m, rx_height_m))
    horizons_km = (rays.tx.horizon.elevation_m + rays.rx.horizon.elevation_m) / 1000
    return Scatter(
        theta_d_km=theta * distance_km,
        spreading_db=30 * math.log10(frequency_mhz) - 20 * math.log10(distance_km),
        attenuation_function_db=attenuation_function_db(
            theta_d_km=theta * distance_km, refractivity=refractivity
        ),
        h0_km=h0_km,
        h1_km=h1_km,
        eta_s=eta_s,
        r1=r1,
        r2=r2,
        frequency_gain_db=frequency_gain_db(r1=r1, r2=r2, eta_s=eta_s, asymmetry=s),
        efficiency_db=1.086 * eta_s / h0_km * (h0_km - h1_km - horizons_km),  # (9.7)
    )
