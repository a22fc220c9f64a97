"""Loss within the horizon: the ground-reflected ray, and terrain near the direct one. TN 101, 5."""

import math
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from tepc.calc.decibels import to_db
from tepc.calc.propagation.atmosphere import EARTH_RADIUS_KM as EARTH_RADIUS_KM
from tepc.calc.propagation.earth_diffraction import smooth_earth
from tepc.calc.propagation.free_space import fresnel_radius_m, require_positive, wavelength_m
from tepc.calc.propagation.geometry import Geometry, reflecting_surface_m
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.obstacle import knife_edge_loss_db
from tepc.calc.propagation.profile import Clearance, Profile

_LEAST_RAY_OPTICS_WAVELENGTHS = 0.12  # 5.2
_LEAST_RAY_OPTICS_RAD = 2 * math.pi * _LEAST_RAY_OPTICS_WAVELENGTHS
_CLEAR_V = -0.78
"""A knife edge further below the ray than this costs nothing."""

_REGULAR_FRESNEL_RADII = 0.3


@dataclass(frozen=True, slots=True)
class ReflectedRay:
    """The ray reflected from a plane. TN 101 (5.7) to (5.9)."""

    distance_km: float
    tx_height_m: float
    """h₁′, above the plane."""
    rx_height_m: float

    @property
    def d1_km(self) -> float:
        return self.distance_km * self.tx_height_m / (self.tx_height_m + self.rx_height_m)

    @property
    def grazing_rad(self) -> float:
        return math.atan2(self.tx_height_m + self.rx_height_m, 1000 * self.distance_km)

    @property
    def path_difference_m(self) -> float:
        d_m, h1, h2 = 1000 * self.distance_km, self.tx_height_m, self.rx_height_m
        return 4 * h1 * h2 / (math.hypot(d_m, h1 + h2) + math.hypot(d_m, h1 - h2))

    def zone_km(self, frequency_mhz: float) -> tuple[float, float]:
        """Return where the first Fresnel zone on the plane starts and ends. TN 101 (III.17)."""
        d_m, h1, h2 = 1000 * self.distance_km, self.tx_height_m, self.rx_height_m
        longer_m = math.hypot(d_m, h1 + h2) + wavelength_m(frequency_mhz) / 2
        excess = (longer_m - d_m) * (longer_m + d_m)
        offset = excess + h1**2 - h2**2
        half = longer_m * math.sqrt(offset**2 - 4 * excess * h1**2)
        return (d_m * offset - half) / (2000 * excess), (d_m * offset + half) / (2000 * excess)


def reflected_ray(
    *, distance_km: float, tx_height_m: float, rx_height_m: float, radius_km: float
) -> ReflectedRay | None:
    """Return the ray reflected from a sphere, or None if the sphere hides the antennas.

    The iteration of TN 101 (5.8) converges on the root of a cubic, which is solved directly.
    """
    require_positive(distance_km=distance_km, tx_height_m=tx_height_m, rx_height_m=rx_height_m)
    total_m = tx_height_m + rx_height_m
    m = 250 * distance_km**2 / (radius_km * total_m)
    cosine = 1.5 * (tx_height_m - rx_height_m) / total_m * math.sqrt(3 * m / (m + 1) ** 3)
    angle = math.acos(min(max(cosine, -1.0), 1.0))
    d1_km = distance_km * (0.5 + math.sqrt((m + 1) / (3 * m)) * math.cos((math.pi + angle) / 3))
    tx_m = tx_height_m - 500 * d1_km**2 / radius_km
    rx_m = rx_height_m - 500 * (distance_km - d1_km) ** 2 / radius_km
    return ReflectedRay(distance_km, tx_m, rx_m) if min(tx_m, rx_m) > 0 else None


@dataclass(frozen=True, slots=True)
class Reflection:
    """The working of (5.1) to (5.4), for antennas that do not discriminate against the ground."""

    ray: ReflectedRay
    roughness_m: float
    magnitude: float
    phase_shift_rad: float
    divergence: float
    effective: float
    """R_e."""
    phase_rad: float
    """2πΔr/λ."""

    def attenuation_at_db(self, phase_rad: float) -> float:
        """Return the loss relative to free space that a given phase would cause (5.4)."""
        cosine = math.cos(phase_rad - self.phase_shift_rad)
        return -to_db(1 + self.effective**2 - 2 * self.effective * cosine)

    @property
    def attenuation_db(self) -> float:
        return self.attenuation_at_db(self.phase_rad)

    @property
    def null_db(self) -> float:
        """The loss when the two rays are opposed."""
        return self.attenuation_at_db(self.phase_shift_rad)


def reflection(
    ray: ReflectedRay, wave: Wave, *, radius_km: float, roughness_m: float
) -> Reflection:
    """Return the strength and phase of a ray reflected from uniformly rough ground."""
    wavelength, sine = wavelength_m(wave.frequency_mhz), math.sin(ray.grazing_rad)
    magnitude, shift_rad = wave.reflection(ray.grazing_rad)
    spread_km = 2 * ray.d1_km * (ray.distance_km - ray.d1_km) / ray.distance_km
    divergence = 1 / math.sqrt(1 + spread_km / (radius_km * math.tan(ray.grazing_rad)))  # (5.2)
    effective = divergence * magnitude * math.exp(-0.6 * roughness_m * sine / wavelength)
    if effective < min(0.5, math.sqrt(sine)):
        effective = min(0.5, math.sqrt(sine))  # diffuse (5.3)
    phase_rad = 2 * math.pi * ray.path_difference_m / wavelength
    return Reflection(ray, roughness_m, magnitude, shift_rad, divergence, effective, phase_rad)


class Basis(Enum):
    """What decides the loss relative to free space."""

    UNSURVEYED = auto()
    """There is no profile, and the path is taken to be clear."""
    IRREGULAR = auto()
    """The path is clear, and no one curve fits the ground, so R_e is 0 (5.2.1)."""
    SWEEPING = auto()
    """The path is clear. Small changes of height or refraction sweep the reflection's lobes."""
    TWO_RAYS = auto()
    """Below the first lobe, where the reflection cancels part of the direct ray."""
    NEAR_GRAZING = auto()
    """Δr is too small for ray optics: method 1 of section 5.1."""
    KNIFE_EDGE = auto()
    """Terrain reaches into the Fresnel zone: method 3 of section 5.1."""


@dataclass(frozen=True, slots=True)
class LineOfSight:
    attenuation_db: float
    """A, relative to free space and without absorption."""
    basis: Basis
    clearance: Clearance | None = None
    reflection: Reflection | None = None


def line_of_sight(geometry: Geometry, wave: Wave) -> LineOfSight:
    """Return the long-term reference attenuation of a path whose antennas see each other."""
    profile = geometry.profile
    if profile is None:
        return LineOfSight(0.0, Basis.UNSURVEYED)
    clearance = profile.worst_clearance(
        tx_m=geometry.tx.antenna_m,
        rx_m=geometry.rx.antenna_m,
        radius_km=geometry.radius_km,
        frequency_mhz=wave.frequency_mhz,
    )
    attenuation_db, basis, reflected = _over_fitted_ground(geometry, profile, wave)
    v = -math.sqrt(2) * clearance.ratio
    if v > _CLEAR_V and knife_edge_loss_db(v) > attenuation_db:
        attenuation_db, basis = knife_edge_loss_db(v), Basis.KNIFE_EDGE
    return LineOfSight(attenuation_db, basis, clearance, reflected)


def _over_fitted_ground(
    geometry: Geometry, profile: Profile, wave: Wave
) -> tuple[float, Basis, Reflection | None]:
    d_km, radius_km, f_mhz = geometry.distance_km, geometry.radius_km, wave.frequency_mhz
    surface_m = reflecting_surface_m(profile, tx=geometry.tx, rx=geometry.rx, radius_km=radius_km)
    tx_m, rx_m = geometry.tx.antenna_m - surface_m[0], geometry.rx.antenna_m - surface_m[1]
    if min(tx_m, rx_m) <= 0:
        return 0.0, Basis.IRREGULAR, None
    ray = reflected_ray(distance_km=d_km, tx_height_m=tx_m, rx_height_m=rx_m, radius_km=radius_km)
    if ray is None:
        return 0.0, Basis.IRREGULAR, None
    x_km, ground_m = profile.sample(*np.clip(ray.zone_km(f_mhz), 0, d_km))
    roughness_m = math.sqrt(np.mean((ground_m - np.interp(x_km, (0, d_km), surface_m)) ** 2))
    reflected = reflection(ray, wave, radius_km=radius_km, roughness_m=roughness_m)
    if not _regular(reflected, f_mhz):
        return 0.0, Basis.IRREGULAR, reflected
    if reflected.phase_rad < _LEAST_RAY_OPTICS_RAD:
        return _near_grazing_db(reflected, wave, tx_m, rx_m), Basis.NEAR_GRAZING, reflected
    attenuation_db = _below_first_lobe_db(reflected, reflected.phase_rad)
    return attenuation_db, Basis.TWO_RAYS if attenuation_db else Basis.SWEEPING, reflected


def _below_first_lobe_db(reflected: Reflection, phase_rad: float) -> float:
    """Return the loss of the two rays until it first falls to that of free space, and then none.

    No survey fixes the phase of the lobes beyond, and over all phases the loss in decibels averages
    to that of free space. This is our rule; TN 101 would follow the lobes.
    """
    if phase_rad - reflected.phase_shift_rad > math.pi / 2:
        return 0.0
    return max(min(map(reflected.attenuation_at_db, (phase_rad, _LEAST_RAY_OPTICS_RAD))), 0.0)


def _regular(reflected: Reflection, frequency_mhz: float) -> bool:
    """Return whether the ground keeps close enough to its curve for the curve to set the phase.

    It must meet Rayleigh's criterion and, since all ground does so near grazing, be small against
    the first Fresnel zone too.
    """
    ray = reflected.ray
    rayleigh_m = wavelength_m(frequency_mhz) / (8 * math.sin(ray.grazing_rad))
    zone_m = fresnel_radius_m(
        d1_km=ray.d1_km, d2_km=ray.distance_km - ray.d1_km, frequency_mhz=frequency_mhz
    )
    return reflected.roughness_m <= min(rayleigh_m, _REGULAR_FRESNEL_RADII * zone_m)


def _near_grazing_db(reflected: Reflection, wave: Wave, tx_m: float, rx_m: float) -> float:
    """Interpolate, in clearance, between diffraction at grazing and the limit of ray optics."""
    d_km = reflected.ray.distance_km
    grazing_radius_km = 500 * (d_km / (math.sqrt(tx_m) + math.sqrt(rx_m))) ** 2
    grazing_db = smooth_earth(
        wave, distance_km=d_km, tx_height_m=tx_m, rx_height_m=rx_m, radius_km=grazing_radius_km
    ).attenuation_db
    limit_db = _below_first_lobe_db(reflected, _LEAST_RAY_OPTICS_RAD)
    share = math.sqrt(reflected.phase_rad / _LEAST_RAY_OPTICS_RAD)
    return grazing_db + share * (limit_db - grazing_db)
