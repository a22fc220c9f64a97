"""The basic transmission loss of a path, by whichever mechanisms its geometry calls for."""

import math
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from tepc.calc.decibels import power_sum_db, to_db
from tepc.calc.fading import rice_median_db
from tepc.calc.propagation.absorption import STANDARD_VAPOUR_G_PER_M3, absorption_db
from tepc.calc.propagation.climate import (
    DECILE_DEVIATE,
    Climate,
    crossover_distance_km,
    effective_distance,
)
from tepc.calc.propagation.diffraction import Ridges, diffraction
from tepc.calc.propagation.earth_diffraction import EarthDiffraction
from tepc.calc.propagation.free_space import free_space_loss_db
from tepc.calc.propagation.geometry import Geometry, Rays
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.line_of_sight import LineOfSight, line_of_sight
from tepc.calc.propagation.obstacle import knife_edge_loss_db, knife_edge_parameter
from tepc.calc.propagation.scatter import LEAST_THETA_D_KM, Scatter, forward_scatter
from tepc.calc.propagation.variability import NORMAL, Distribution, Fading, distribution, fading

_CROSSOVER_RADIUS_KM = 9100.0  # 10.3
_NEGLIGIBLE_DB = 30.0

# The RMS errors of this median on measured paths of each kind, to the nearest decibel.
_CLEAR_ERROR_DB, _OBSTRUCTED_ERROR_DB, _SCATTER_ERROR_DB = 6.0, 15.0, 10.0


class Mode(StrEnum):
    """The mechanism that carries most of the signal."""

    LINE_OF_SIGHT = "line-of-sight"
    DIFFRACTION = "diffraction"
    TROPOSCATTER = "troposcatter"


@dataclass(frozen=True, slots=True, kw_only=True)
class Readings:
    """Values that the engineer has, from the Note's graphs or otherwise, to replace our own."""

    absorption_db: float | None = None
    attenuation_db: float | None = None
    """A: of the line-of-sight path, or of diffraction."""
    crest_radius_km: float | None = None
    tx_height_gain_db: float | None = None
    rx_height_gain_db: float | None = None
    attenuation_function_db: float | None = None
    frequency_gain_db: float | None = None
    combination_db: float | None = None
    median_correction_db: float | None = None
    y10_db: float | None = None
    y9999_db: float | None = None
    """Y(0.9999), below zero."""


NO_READINGS = Readings()


def _either(reading: float | None, computed: float) -> float:
    return computed if reading is None else reading


@dataclass(frozen=True, slots=True)
class Reference:
    """The long-term reference loss L_cr, before the climate has its say."""

    free_space_db: float
    absorption_db: float
    direct: LineOfSight | EarthDiffraction | Ridges
    """The mechanism other than scatter."""
    attenuation_db: float
    """Its loss relative to free space."""
    scatter: Scatter | None = None
    combination_db: float = 0.0
    """R(0.5)."""

    @property
    def direct_db(self) -> float:
        """L_b within the horizon, and L_bd beyond it."""
        return self.free_space_db + self.attenuation_db + self.absorption_db

    @property
    def scatter_db(self) -> float:
        """L_bsr; infinite where scatter is neglected."""
        return self.scatter.loss_db + self.absorption_db if self.scatter else math.inf

    @property
    def loss_db(self) -> float:
        return self.direct_db - self.combination_db

    @property
    def mode(self) -> Mode:
        if isinstance(self.direct, LineOfSight):
            return Mode.LINE_OF_SIGHT
        return Mode.TROPOSCATTER if self.scatter_db < self.direct_db else Mode.DIFFRACTION


@dataclass(frozen=True, slots=True)
class Prediction:
    geometry: Geometry
    wave: Wave
    reference: Reference
    fadings: tuple[Fading, ...]
    """One for the path or, over a knife edge, one for each side of it (10.8)."""
    loss: Distribution

    @property
    def median_correction_db(self) -> float:
        """V(0.5, d_e) of the whole path."""
        return self.reference.loss_db - self.loss.median_db

    @property
    def standard_error_db(self) -> float:
        """σ of the median. It is our judgement from measured paths, where the Note has 3.6 dB."""
        reference = self.reference
        if reference.mode is Mode.TROPOSCATTER:
            return _SCATTER_ERROR_DB
        errors_db = (_CLEAR_ERROR_DB, _OBSTRUCTED_ERROR_DB)
        return float(np.interp(reference.attenuation_db, (0, 20), errors_db))


def combination_db(diffraction_minus_scatter_db: float) -> float:
    """Return R(0.5): how far scatter lifts the median of the diffracted field. TN 101, 9.5.

    Figure 9.9 is the median power of a steady field plus a Rayleigh one, which is computed here.
    """
    if abs(diffraction_minus_scatter_db) > _NEGLIGIBLE_DB:
        return max(diffraction_minus_scatter_db, 0.0)
    mean_scatter_db = diffraction_minus_scatter_db - to_db(math.log(2))
    return power_sum_db(0, mean_scatter_db) + rice_median_db(steady_to_random_db=-mean_scatter_db)


def predict(
    geometry: Geometry,
    wave: Wave,
    climate: Climate,
    *,
    vapour_g_per_m3: float = STANDARD_VAPOUR_G_PER_M3,
    readings: Readings = NO_READINGS,
) -> Prediction:
    """Return the basic transmission loss of a path over all hours of the year."""
    reference = _reference(geometry, wave, vapour_g_per_m3, readings)
    fadings = _fadings(geometry, wave, climate, reference, readings)
    first, *others = (
        distribution(climate, median_db=-part.median_db, y10_db=part.y10_db, y90_db=part.y90_db)
        for part in fadings
    )
    change = as_read(first.in_tandem(others[0]), readings) if others else first
    return Prediction(geometry, wave, reference, fadings, change.shifted(reference.loss_db))


def as_read(change: Distribution, readings: Readings) -> Distribution:
    """Return a change of loss over all hours, with any readings in place of its own values."""
    if readings.median_correction_db is not None:
        change = change.shifted(-readings.median_correction_db - change.median_db)
    for fraction, read_db in ((0.1, readings.y10_db), (0.9999, readings.y9999_db)):
        if read_db is not None:
            change = change.stretched(fraction, read_db)
    return change


def _reference(geometry: Geometry, wave: Wave, vapour: float, readings: Readings) -> Reference:
    frequency_mhz, rays = wave.frequency_mhz, geometry.rays
    free_db = free_space_loss_db(frequency_mhz=frequency_mhz, distance_km=geometry.distance_km)
    absorbed_db = readings.absorption_db
    if absorbed_db is None:
        distances_km, heights_m = geometry.ray_points
        absorbed_db = absorption_db(
            frequency_mhz=frequency_mhz,
            distances_km=distances_km,
            heights_m=heights_m,
            radius_km=geometry.radius_km,
            vapour_g_per_m3=vapour,
        )
    direct = _diffraction(geometry, rays, wave, readings) if rays else line_of_sight(geometry, wave)
    attenuation_db = _either(readings.attenuation_db, direct.attenuation_db)
    reference = Reference(free_db, absorbed_db, direct, attenuation_db)
    if rays and (scatter := _scatter(geometry, rays, frequency_mhz, readings)):
        lift_db = combination_db(free_db + attenuation_db - scatter.loss_db)
        lift_db = _either(readings.combination_db, lift_db)
        return replace(reference, scatter=scatter, combination_db=lift_db)
    return reference


def _diffraction(
    geometry: Geometry, rays: Rays, wave: Wave, readings: Readings
) -> EarthDiffraction | Ridges:
    found = diffraction(geometry, rays, wave, crest_km=readings.crest_radius_km)
    if isinstance(found, EarthDiffraction):
        return found
    ridges = list(found.obstacles)
    if readings.tx_height_gain_db is not None:
        ridges[0] = replace(ridges[0], tx_height_gain_db=readings.tx_height_gain_db)
    if readings.rx_height_gain_db is not None:
        ridges[-1] = replace(ridges[-1], rx_height_gain_db=readings.rx_height_gain_db)
    return Ridges(tuple(ridges))


def scatter_over(geometry: Geometry, rays: Rays, frequency_mhz: float) -> Scatter:
    """Return the working of forward scatter over a path, whether or not it carries the signal."""
    return forward_scatter(
        rays,
        distance_km=geometry.distance_km,
        frequency_mhz=frequency_mhz,
        tx_height_m=geometry.tx.effective_height_m,
        rx_height_m=geometry.rx.effective_height_m,
        refractivity=geometry.refractivity,
    )


def _scatter(
    geometry: Geometry, rays: Rays, frequency_mhz: float, readings: Readings
) -> Scatter | None:
    """Return the scatter loss, or None on a path "only very slightly beyond line-of-sight" (9.5).

    F(θd) falls without bound as θ goes to zero. So scatter is neglected below half the angle at
    which it equals smooth-earth diffraction (10.3), and wherever it would beat an ideal knife edge.
    """
    theta_rad, distance_km = rays.theta_rad, geometry.distance_km
    least_rad = crossover_distance_km(frequency_mhz) / _CROSSOVER_RADIUS_KM / 2
    if theta_rad < max(least_rad, LEAST_THETA_D_KM / distance_km):
        return None
    scatter = scatter_over(geometry, rays, frequency_mhz)
    d1_km = geometry.ray_points[0][1]
    v = knife_edge_parameter(
        theta_rad=theta_rad, d1_km=d1_km, d2_km=distance_km - d1_km, frequency_mhz=frequency_mhz
    )
    free_db = free_space_loss_db(frequency_mhz=frequency_mhz, distance_km=distance_km)
    if scatter.loss_db < free_db + knife_edge_loss_db(v):
        return None
    return replace(
        scatter,
        frequency_gain_db=_either(readings.frequency_gain_db, scatter.frequency_gain_db),
        attenuation_function_db=_either(
            readings.attenuation_function_db, scatter.attenuation_function_db
        ),
    )


def _fadings(
    geometry: Geometry, wave: Wave, climate: Climate, reference: Reference, readings: Readings
) -> tuple[Fading, ...]:
    def along(distance_km: float, tx_m: float, rx_m: float) -> Fading:
        distance = effective_distance(
            distance_km=distance_km,
            tx_height_m=tx_m,
            rx_height_m=rx_m,
            frequency_mhz=wave.frequency_mhz,
        )
        return fading(climate, distance, frequency_mhz=wave.frequency_mhz)

    direct = reference.direct
    one_edge = isinstance(direct, Ridges) and len(direct.obstacles) == 1
    if one_edge and reference.mode is Mode.DIFFRACTION:
        return tuple(along(*side) for side in _sides_of_edge(geometry))
    whole = along(
        geometry.distance_km, geometry.tx.effective_height_m, geometry.rx.effective_height_m
    )
    y90_db = readings.y9999_db and readings.y9999_db * DECILE_DEVIATE / NORMAL.inv_cdf(0.9999)
    read = (readings.median_correction_db, readings.y10_db, y90_db)
    computed = (whole.median_db, whole.y10_db, whole.y90_db)
    return (Fading(whole.distance, *map(_either, read, computed)),)


def _sides_of_edge(geometry: Geometry) -> list[tuple[float, float, float]]:
    """Return the length and two effective heights of the line-of-sight path each side of an edge.

    With a profile, the heights are above a line fitted to the ground of that side, as in TN 101,
    7.5. Without one they are above the level that the antenna's effective height implies.
    """
    (_, edge_km, length_km), (_, edge_m, _) = geometry.ray_points
    sides = []
    for end, site_km in ((geometry.tx, 0.0), (geometry.rx, length_km)):
        below_antenna_m = below_edge_m = end.antenna_m - end.effective_height_m
        if geometry.profile:
            at_km, trim_km = np.array([site_km, edge_km]), 0.1 * (edge_km - site_km)
            line_m = geometry.profile.fitted_line_m(site_km + trim_km, edge_km - trim_km, at_km)
            below_antenna_m, below_edge_m = line_m
        least_m = min(end.effective_height_m, end.antenna_m - end.ground_m)
        antenna_m = max(float(end.antenna_m - below_antenna_m), least_m)
        crest_m = max(float(edge_m - below_edge_m), least_m)
        sides.append((abs(edge_km - site_km), antenna_m, crest_m))
    return sides
