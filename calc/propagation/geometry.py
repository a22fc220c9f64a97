"""The geometry of a path: its terminals, horizons and angular distance. TN 101, sections 4 to 6."""

import math
from dataclasses import dataclass, replace

import numpy as np

from tepc.calc.propagation.atmosphere import (
    bending_correction_rad,
    effective_radius_km,
    surface_refractivity,
)
from tepc.calc.propagation.free_space import require_positive
from tepc.calc.propagation.profile import Profile, elevation_rad

_LEAST_CORRECTED_THETA_D_KM = 2.0  # (6.14)
_DEEP_SITE_M = 150.0  # section 4: an antenna this far below its horizon takes N_s at its own site
_LEAST_COMMON_VIEW = 0.2
_WIDEST_STEP_KM = 0.5  # the earth's bulge between two distant points can itself be the horizon
_HORIZON_SLACK = 0.01
"""The share of the path by which horizons read from a map may miss a consistent geometry."""


@dataclass(frozen=True, slots=True)
class Horizon:
    distance_km: float
    """From its own antenna."""
    elevation_m: float


@dataclass(frozen=True, slots=True)
class Terminal:
    """One end of a path. It has no horizon if it sees the other end."""

    ground_m: float
    antenna_m: float
    """Above sea level."""
    effective_height_m: float
    horizon: Horizon | None = None


@dataclass(frozen=True, slots=True)
class Refractivity:
    """N_s itself or, if ``at_sea_level``, the N_0 from which the terrain gives it."""

    value: float
    at_sea_level: bool = False

    def on_path(self, tx: Terminal, rx: Terminal) -> float:
        """Return N_s at the two horizons, or below the lower antenna. TN 101, section 4."""
        if not self.at_sea_level:
            return self.value
        lower = min(tx, rx, key=lambda end: end.antenna_m)
        ends = (tx, rx) if tx.horizon else (lower,)
        values = [
            surface_refractivity(sea_level_refractivity=self.value, elevation_m=_surface_m(end))
            for end in ends
        ]
        return sum(values) / len(values)


def _surface_m(end: Terminal) -> float:
    if end.horizon is None or end.horizon.elevation_m - end.antenna_m > _DEEP_SITE_M:
        return end.ground_m
    return end.horizon.elevation_m


@dataclass(frozen=True, slots=True)
class HorizonRay:
    """One antenna's ray over its horizon, as far as the crossover with the other's."""

    horizon: Horizon
    elevation_rad: float
    """θ_e, at the antenna (6.15)."""
    at_horizon_rad: float
    """θ_o, at the horizon (6.16)."""
    straight_rad: float
    """α_oo or β_oo, above the line between the antennas (6.18)."""
    crossover_km: float
    """d_s, from the horizon (6.20)."""
    correction_rad: float | None = None
    """Δα_o or Δβ_o; None where θd is too small to need it."""

    @property
    def angle_rad(self) -> float:
        """α_o or β_o (6.19)."""
        return self.straight_rad + (self.correction_rad or 0.0)


@dataclass(frozen=True, slots=True)
class Rays:
    """The two horizon rays of a path beyond the horizon."""

    tx: HorizonRay
    rx: HorizonRay

    @property
    def straight_theta_rad(self) -> float:
        """θ_oo, the angular distance between straight rays (6.14)."""
        return self.tx.straight_rad + self.rx.straight_rad

    @property
    def theta_rad(self) -> float:
        """θ, the angular distance corrected for the thinning of the atmosphere (6.19c)."""
        return self.tx.angle_rad + self.rx.angle_rad

    @property
    def asymmetry(self) -> float:
        """s (6.19c)."""
        return self.tx.angle_rad / self.rx.angle_rad

    @property
    def separation_km(self) -> float:
        """D_s, the distance between the horizons (6.17)."""
        return self.tx.crossover_km + self.rx.crossover_km


@dataclass(frozen=True, slots=True)
class Geometry:
    """All that the loss depends on but the frequency, the ground and the climate."""

    distance_km: float
    tx: Terminal
    rx: Terminal
    refractivity: float
    radius_km: float
    rays: Rays | None
    """None on a line-of-sight path."""
    profile: Profile | None = None

    @property
    def elevations_rad(self) -> tuple[float, float]:
        """The elevation at each antenna of the ray to its horizon, or to the other antenna."""
        if self.rays:
            return self.rays.tx.elevation_rad, self.rays.rx.elevation_rad
        rise_m = self.rx.antenna_m - self.tx.antenna_m
        up = elevation_rad(rise_m=rise_m, distance_km=self.distance_km, radius_km=self.radius_km)
        return up, -up - self.distance_km / self.radius_km

    @property
    def ray_points(self) -> tuple[list[float], list[float]]:
        """The distances (km) and heights above sea level (m) of the antennas and the crossover."""
        distances_km, heights_m = [0.0, self.distance_km], [self.tx.antenna_m, self.rx.antenna_m]
        if self.rays:
            ray = self.rays.tx
            x_km = ray.horizon.distance_km + ray.crossover_km
            rise_km = x_km * (ray.elevation_rad + x_km / (2 * self.radius_km))
            distances_km.insert(1, x_km)
            heights_m.insert(1, self.tx.antenna_m + 1000 * rise_km)
        return distances_km, heights_m


def horizon_rays(*, distance_km: float, tx: Terminal, rx: Terminal, radius_km: float) -> Rays:
    """Return the straight horizon rays over an earth of the given radius. TN 101, 6.4."""
    if tx.horizon is None or rx.horizon is None:
        raise ValueError("a path beyond the horizon needs the horizon of each antenna")
    slack_km = _HORIZON_SLACK * distance_km
    separation_km = distance_km - tx.horizon.distance_km - rx.horizon.distance_km
    if separation_km < -slack_km:
        raise ValueError(
            f"the horizons, {tx.horizon.distance_km:g} km and {rx.horizon.distance_km:g} km away, "
            f"lie past each other on a path of {distance_km:g} km"
        )
    near = _straight_ray(tx.horizon, tx.antenna_m, rx.antenna_m, distance_km, radius_km)
    far = _straight_ray(rx.horizon, rx.antenna_m, tx.antenna_m, distance_km, radius_km)
    if min(near.straight_rad, far.straight_rad) <= 0:
        raise ValueError("a horizon lies below the line between the antennas, so it hides nothing")
    theta_rad = near.straight_rad + far.straight_rad
    crossover_km = distance_km * far.straight_rad / theta_rad - tx.horizon.distance_km
    if not -slack_km <= crossover_km <= separation_km + slack_km:
        raise ValueError("one antenna's horizon stands above the other antenna's horizon ray")
    separation_km = max(round(separation_km, 9), 0.0)
    crossover_km = min(max(crossover_km, 0.0), separation_km)
    return Rays(
        replace(near, crossover_km=crossover_km),
        replace(far, crossover_km=separation_km - crossover_km),
    )


def _straight_ray(
    horizon: Horizon, own_m: float, other_m: float, distance_km: float, radius_km: float
) -> HorizonRay:
    require_positive(horizon_distance_km=horizon.distance_km)
    angle_rad = elevation_rad(
        rise_m=horizon.elevation_m - own_m, distance_km=horizon.distance_km, radius_km=radius_km
    )
    direct_rad = elevation_rad(rise_m=other_m - own_m, distance_km=distance_km, radius_km=radius_km)
    at_horizon_rad = angle_rad + horizon.distance_km / radius_km
    return HorizonRay(horizon, angle_rad, at_horizon_rad, angle_rad - direct_rad, 0.0)


def _corrected(ray: HorizonRay, refractivity: float) -> HorizonRay:
    correction_rad = bending_correction_rad(
        elevation_rad=ray.at_horizon_rad, distance_km=ray.crossover_km, refractivity=refractivity
    )
    return replace(ray, correction_rad=max(correction_rad, 0.0))


def from_terminals(
    *, distance_km: float, tx: Terminal, rx: Terminal, refractivity: Refractivity
) -> Geometry:
    """Return the geometry of a path whose horizons, if it has any, are known."""
    require_positive(
        distance_km=distance_km,
        tx_effective_height_m=tx.effective_height_m,
        rx_effective_height_m=rx.effective_height_m,
    )
    n_s = refractivity.on_path(tx, rx)
    radius_km = effective_radius_km(n_s)
    rays = None
    if tx.horizon or rx.horizon:
        rays = horizon_rays(distance_km=distance_km, tx=tx, rx=rx, radius_km=radius_km)
        if rays.straight_theta_rad * distance_km >= _LEAST_CORRECTED_THETA_D_KM:
            rays = Rays(_corrected(rays.tx, n_s), _corrected(rays.rx, n_s))
    return Geometry(distance_km, tx, rx, n_s, radius_km, rays)


def survey(
    profile: Profile, *, tx_height_m: float, rx_height_m: float, refractivity: Refractivity
) -> Geometry:
    """Return the geometry of a path from its profile and the antennas' heights above ground.

    The horizons depend on N_s, and N_s on the horizons. So N_s is taken at the horizons of a first
    survey, and held for the second. The ground is taken to run evenly from point to point.
    """
    require_positive(tx_height_m=tx_height_m, rx_height_m=rx_height_m)
    profile = profile.filled(min(_WIDEST_STEP_KM, profile.length_km / 100))
    first_m, last_m = float(profile.elevations_m[0]), float(profile.elevations_m[-1])
    tx = Terminal(first_m, first_m + tx_height_m, tx_height_m)
    rx = Terminal(last_m, last_m + rx_height_m, rx_height_m)
    n_s = refractivity.on_path(tx, rx)
    if refractivity.at_sea_level:
        n_s = refractivity.on_path(*_surveyed(profile, tx, rx, effective_radius_km(n_s)))
    tx, rx = _surveyed(profile, tx, rx, effective_radius_km(n_s))
    geometry = from_terminals(
        distance_km=profile.length_km, tx=tx, rx=rx, refractivity=Refractivity(n_s)
    )
    return replace(geometry, profile=profile)


def smooth_earth_profile(*, distance_km: float, elevation_m: float = 0.0) -> Profile:
    """Return the profile of level ground or of the sea, with a point every 10 m or so."""
    require_positive(distance_km=distance_km)
    distances_km = np.linspace(0, distance_km, min(math.ceil(100 * distance_km) + 2, 20_001))
    return Profile(distances_km, np.full(distances_km.size, elevation_m))


def _surveyed(
    profile: Profile, tx: Terminal, rx: Terminal, radius_km: float
) -> tuple[Terminal, Terminal]:
    direct_rad = elevation_rad(
        rise_m=rx.antenna_m - tx.antenna_m, distance_km=profile.length_km, radius_km=radius_km
    )
    highest_rad = profile.sight_angles_rad(antenna_m=tx.antenna_m, radius_km=radius_km).max()
    if highest_rad > direct_rad + 1e-9:
        return _behind(profile, tx, radius_km), _behind(profile.reversed(), rx, radius_km)
    tx_m, rx_m = reflecting_surface_m(profile, tx=tx, rx=rx, radius_km=radius_km)
    return (
        replace(tx, effective_height_m=tx.antenna_m - min(tx_m, tx.ground_m)),
        replace(rx, effective_height_m=rx.antenna_m - min(rx_m, rx.ground_m)),
    )


def _behind(profile: Profile, end: Terminal, radius_km: float) -> Terminal:
    horizon = Horizon(*profile.horizon(antenna_m=end.antenna_m, radius_km=radius_km))
    height_m = profile.effective_height_m(antenna_m=end.antenna_m, horizon_km=horizon.distance_km)
    return replace(end, effective_height_m=height_m, horizon=horizon)


def reflecting_surface_m(
    profile: Profile, *, tx: Terminal, rx: Terminal, radius_km: float
) -> tuple[float, float]:
    """Return the elevation below each antenna of the curve fitted to the ground. TN 101, 5.2.1.

    The fit is to the stretch that both antennas see. Where that is under a fifth of the path it
    would set the slope badly, and the central 80 % of the path serves instead.
    """
    length_km = profile.length_km
    seen_km = profile.common_view_km(tx_m=tx.antenna_m, rx_m=rx.antenna_m, radius_km=radius_km)
    stretch_km = (0.1 * length_km, 0.9 * length_km)
    if seen_km.size and seen_km[-1] - seen_km[0] >= _LEAST_COMMON_VIEW * length_km:
        stretch_km = (seen_km[0], seen_km[-1])
    tx_m, rx_m = profile.fitted_line_m(*stretch_km, at_km=np.array([0.0, length_km]))
    return float(tx_m), float(rx_m)
