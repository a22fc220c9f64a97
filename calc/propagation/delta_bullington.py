"""Diffraction over any terrain by the delta-Bullington method. ITU-R P.452-18, section 4.2.

The equations are those of the ITU-R's reference software. The loss has no steps: the same method
serves clear, grazing and obstructed paths.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from tepc.calc.propagation.free_space import require_positive
from tepc.calc.propagation.ground import Ground, Wave
from tepc.calc.propagation.profile import Profile

LAND = Ground(22, 0.003)
"""P.452's own constants, as are those of the sea."""
SEA = Ground(80, 5)


@dataclass(frozen=True, slots=True)
class Bullington:
    """The one knife edge that stands for a profile (4.2.1)."""

    distance_km: float
    """From the transmitter: where the horizon rays cross or, on a clear path, the worst point."""
    height_m: float
    """Above the direct ray; negative on a clear path."""
    v: float
    knife_edge_db: float
    """J(v)."""
    loss_db: float


@dataclass(frozen=True, slots=True)
class SmoothSurface:
    """The smooth earth that stands for a profile, below each antenna (attachment 2)."""

    fitted_tx_m: float
    """The least-squares line, above sea level."""
    fitted_rx_m: float
    tx_m: float
    """h_std: the line, lowered for the highest obstruction and never above the site."""
    rx_m: float


@dataclass(frozen=True, slots=True)
class FirstTerm:
    """The first term of the residue series, over one kind of ground (4.2.2)."""

    share: float
    """Of the path."""
    k: float
    beta: float
    x: float
    distance_db: float
    """F(X)."""
    tx_gain_db: float
    """G(Y)."""
    rx_gain_db: float

    @property
    def loss_db(self) -> float:
        return -self.distance_db - self.tx_gain_db - self.rx_gain_db


@dataclass(frozen=True, slots=True)
class SphericalEarth:
    """Diffraction by the smooth earth alone (4.2.2)."""

    horizon_km: float
    """The longest path on which the antennas would see each other."""
    radius_km: float
    """Of the first terms: the effective radius or, within the horizon, the one that grazes."""
    clearance_ratio: float | None
    """h_se/h_req; None beyond the horizon."""
    terms: tuple[FirstTerm, ...]
    """For land, then sea, where the path has any."""
    loss_db: float


@dataclass(frozen=True, slots=True)
class DeltaBullington:
    surface: SmoothSurface
    tx_effective_height_m: float
    """Above the smooth surface."""
    rx_effective_height_m: float
    terrain: Bullington
    smooth: Bullington
    spherical: SphericalEarth

    @property
    def loss_db(self) -> float:
        """L_d, relative to free space."""
        return self.terrain.loss_db + max(self.spherical.loss_db - self.smooth.loss_db, 0.0)


def delta_bullington(
    profile: Profile,
    wave: Wave,
    *,
    tx_m: float,
    rx_m: float,
    radius_km: float,
    sea_fraction: float = 0.0,
) -> DeltaBullington:
    """Return the diffraction loss between two antennas, whose heights are above sea level.

    Only the profile's own points can obstruct, so fill its wide gaps first. The wave's ground is
    that of the part of the path that is not sea.
    """
    require_positive(
        frequency_mhz=wave.frequency_mhz,
        radius_km=radius_km,
        tx_height_m=tx_m - profile.elevations_m[0],
        rx_height_m=rx_m - profile.elevations_m[-1],
    )
    if not 0 <= sea_fraction <= 1:
        raise ValueError(f"sea_fraction must be 0 to 1, not {sea_fraction:g}")
    if profile.distances_km.size < 3:
        raise ValueError("diffraction needs a profile with a point between its ends")
    surface = _smooth_surface(profile, tx_m, rx_m)
    h_te, h_re = tx_m - surface.tx_m, rx_m - surface.rx_m
    level = Profile(profile.distances_km, np.zeros_like(profile.elevations_m))
    return DeltaBullington(
        surface=surface,
        tx_effective_height_m=h_te,
        rx_effective_height_m=h_re,
        terrain=_bullington(profile, wave, tx_m, rx_m, radius_km),
        smooth=_bullington(level, wave, h_te, h_re, radius_km),
        spherical=_spherical_earth(profile.length_km, wave, h_te, h_re, radius_km, sea_fraction),
    )


def _wavelength_m(wave: Wave) -> float:
    return 299.8 / wave.frequency_mhz  # as P.452 rounds it


def _bullington(profile: Profile, wave: Wave, tx_m: float, rx_m: float, a: float) -> Bullington:
    d, x = profile.length_km, profile.distances_km[1:-1]
    above_m = profile.bulged_m(a)[1:-1] - (tx_m * (d - x) + rx_m * x) / d
    scale = 0.002 * d / _wavelength_m(wave)
    if above_m.max() > 0:
        # Slopes are taken from the direct ray, which keeps the crossing exact near grazing.
        tx_slope, rx_slope = float((above_m / x).max()), float((above_m / (d - x)).max())
        edge_km = d * rx_slope / (tx_slope + rx_slope)
        edge_m, v = tx_slope * edge_km, math.sqrt(scale * tx_slope * rx_slope)
    else:
        vs = above_m * np.sqrt(scale / (x * (d - x)))
        worst = vs.argmax()
        edge_km, edge_m, v = float(x[worst]), float(above_m[worst]), float(vs[worst])
    j_db = 6.9 + 20 * math.log10(math.hypot(v - 0.1, 1) + v - 0.1) if v > -0.78 else 0.0
    return Bullington(edge_km, edge_m, v, j_db, j_db + (1 - math.exp(-j_db / 6)) * (10 + 0.02 * d))


def _smooth_surface(profile: Profile, tx_m: float, rx_m: float) -> SmoothSurface:
    d, x, h = profile.length_km, profile.distances_km, profile.elevations_m
    v1 = float(np.diff(x) @ (h[1:] + h[:-1]))
    v2 = float(np.diff(x) @ (h[1:] * (2 * x[1:] + x[:-1]) + h[:-1] * (x[1:] + 2 * x[:-1])))
    fitted_tx_m, fitted_rx_m = (2 * v1 * d - v2) / d**2, (v2 - v1 * d) / d**2
    x = x[1:-1]
    above_m = h[1:-1] - (tx_m * (d - x) + rx_m * x) / d
    highest_m, tx_share = max(float(above_m.max()), 0.0), 0.0
    if highest_m > 0:
        tx_slope, rx_slope = (above_m / x).max(), (above_m / (d - x)).max()
        tx_share = float(tx_slope / (tx_slope + rx_slope))
    return SmoothSurface(
        fitted_tx_m,
        fitted_rx_m,
        min(fitted_tx_m - highest_m * tx_share, float(h[0])),
        min(fitted_rx_m - highest_m * (1 - tx_share), float(h[-1])),
    )


def _spherical_earth(
    d: float, wave: Wave, h_te: float, h_re: float, a: float, sea_fraction: float
) -> SphericalEarth:
    roots = math.sqrt(h_te) + math.sqrt(h_re)
    horizon_km = math.sqrt(0.002 * a) * roots
    ratio = None if d >= horizon_km else _clearance_ratio(d, wave, h_te, h_re, a)
    radius_km = a if ratio is None else 500 * (d / roots) ** 2
    terms = tuple(
        _first_term(d, replace(wave, ground=ground), h_te, h_re, radius_km, share)
        for ground, share in ((wave.ground, 1 - sea_fraction), (SEA, sea_fraction))
        if share > 0
    )
    loss_db = sum(term.share * term.loss_db for term in terms)
    if ratio is not None:
        loss_db = max(1 - ratio, 0.0) * max(loss_db, 0.0)
    return SphericalEarth(horizon_km, radius_km, ratio, terms, loss_db)


def _clearance_ratio(d: float, wave: Wave, h_te: float, h_re: float, a: float) -> float:
    """Return the ray's height at the point of reflection, over the height that costs no loss."""
    c, m = (h_te - h_re) / (h_te + h_re), 250 * d**2 / (a * (h_te + h_re))
    angle = math.acos(1.5 * c * math.sqrt(3 * m / (m + 1) ** 3))
    b = 2 * math.sqrt((m + 1) / (3 * m)) * math.cos((math.pi + angle) / 3)
    d1, d2 = d * (1 + b) / 2, d * (1 - b) / 2
    height_m = ((h_te - 500 * d1**2 / a) * d2 + (h_re - 500 * d2**2 / a) * d1) / d
    return height_m / (17.456 * math.sqrt(d1 * d2 * _wavelength_m(wave) / d))


def _first_term(
    d: float, wave: Wave, h_te: float, h_re: float, a: float, share: float
) -> FirstTerm:
    f, epsilon = wave.frequency_mhz / 1000, wave.ground.permittivity
    conduction = wave.ground.loss_term(wave.frequency_mhz)
    k = 0.036 / math.cbrt(a * f) / math.sqrt(math.hypot(epsilon - 1, conduction))
    if wave.polarization == "vertical":
        k *= math.hypot(epsilon, conduction)
    beta = (1 + 1.6 * k**2 + 0.67 * k**4) / (1 + 4.5 * k**2 + 1.53 * k**4)
    x = 21.88 * beta * math.cbrt(f / a**2) * d
    if x >= 1.6:
        distance_db = 11 + 10 * math.log10(x) - 17.6 * x
    else:
        distance_db = -20 * math.log10(x) - 5.6488 * math.pow(x, 1.425)
    per_m = 0.9575 * beta**2 * math.cbrt(f**2 / a)
    tx_db, rx_db = (max(_height_gain_db(per_m * h), 2 + 20 * math.log10(k)) for h in (h_te, h_re))
    return FirstTerm(share, k, beta, x, distance_db, tx_db, rx_db)


def _height_gain_db(y: float) -> float:
    if y > 2:
        return 17.6 * math.sqrt(y - 1.1) - 5 * math.log10(y - 1.1) - 8
    return 20 * math.log10(y + 0.1 * y**3)
