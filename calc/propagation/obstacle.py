"""Diffraction over an isolated knife edge or rounded obstacle. TN 101, section 7."""

import math
from dataclasses import dataclass

from tepc.calc.propagation.free_space import require_positive, wavelength_m
from tepc.calc.propagation.geometry import Rays


def knife_edge_parameter(
    *, theta_rad: float, d1_km: float, d2_km: float, frequency_mhz: float
) -> float:
    """Return v, which is negative if the edge lies below the direct ray. TN 101 (7.1b)."""
    require_positive(d1_km=d1_km, d2_km=d2_km, frequency_mhz=frequency_mhz)
    return 2.583 * theta_rad * math.sqrt(frequency_mhz * d1_km * d2_km / (d1_km + d2_km))


def knife_edge_loss_db(v: float) -> float:
    """Return A(v, 0) from the Fresnel integrals. TN 101 (III.34)."""
    from scipy.special import fresnel

    s, c = fresnel(v)
    return -10 * math.log10(((1 - c - s) ** 2 + (c - s) ** 2) / 4)


def crest_loss_db(rho: float) -> float:
    """Return A(0, ρ), the loss at grazing incidence over a rounded crest. TN 101 (III.25)."""
    return 6.02 + 5.556 * rho + 3.418 * rho**2 + 0.256 * rho**3


def shadow_loss_db(v_rho: float) -> float:
    """Return U(vρ), the further loss in the shadow of a rounded crest. TN 101 (III.26)."""
    if v_rho <= 3:
        return 11.45 * v_rho + 2.19 * v_rho**2 - 0.206 * v_rho**3 - 6.02
    if v_rho <= 5:
        return 13.47 * v_rho + 1.058 * v_rho**2 - 0.048 * v_rho**3 - 6.02
    return 20 * v_rho - 18.2


def crest_radius_km(rays: Rays) -> float:
    """Return the radius of the crest that joins two horizons; 0 if they are one. TN 101 (7.11)."""
    if rays.separation_km == 0:
        return 0.0
    d_st, d_sr = rays.tx.crossover_km, rays.rx.crossover_km
    return 2 * rays.separation_km * d_st * d_sr / (rays.theta_rad * (d_st**2 + d_sr**2))


def isolation(*, radius_km: float, nearer_km: float, frequency_mhz: float) -> float:
    """Return kh (2/kr)^⅓, which is well above 1 for an isolated obstacle. TN 101, 7.3."""
    if radius_km == 0:
        return math.inf
    k = 2000 * math.pi / wavelength_m(frequency_mhz)
    return k * (math.hypot(nearer_km, radius_km) - radius_km) * math.cbrt(2 / (k * radius_km))


@dataclass(frozen=True, slots=True)
class Obstacle:
    """The working of (7.7) and (7.12) for one obstacle."""

    d1_km: float
    d2_km: float
    theta_rad: float
    radius_km: float
    v: float
    rho: float
    knife_edge_db: float
    crest_db: float
    shadow_db: float
    tx_height_gain_db: float
    """G(h̄₁), zero or below."""
    rx_height_gain_db: float

    @property
    def attenuation_db(self) -> float:
        """The loss relative to free space, without absorption."""
        rounded_db = self.knife_edge_db + self.crest_db + self.shadow_db
        return rounded_db - self.tx_height_gain_db - self.rx_height_gain_db


def obstacle(
    *,
    theta_rad: float,
    d1_km: float,
    d2_km: float,
    frequency_mhz: float,
    radius_km: float = 0.0,
    foregrounds: tuple[bool, bool] = (False, False),
) -> Obstacle:
    """Return the diffraction over one obstacle, whose crest has the given radius.

    ``foregrounds`` says on which sides the ground cuts the first Fresnel zone. Each such side takes
    half of the average allowance of section 7.4, 10 exp(-2.3ρ) dB, as a stand-in for figure 7.2.
    """
    v = knife_edge_parameter(
        theta_rad=theta_rad, d1_km=d1_km, d2_km=d2_km, frequency_mhz=frequency_mhz
    )
    spread = math.sqrt((d1_km + d2_km) / (d1_km * d2_km))
    rho = 0.676 * math.cbrt(radius_km) * frequency_mhz ** (-1 / 6) * spread  # (7.9)
    tx_db, rx_db = (-5 * math.exp(-2.3 * rho) if cuts else 0.0 for cuts in foregrounds)
    losses_db = knife_edge_loss_db(v), crest_loss_db(rho), shadow_loss_db(v * rho)
    return Obstacle(d1_km, d2_km, theta_rad, radius_km, v, rho, *losses_db, tx_db, rx_db)
