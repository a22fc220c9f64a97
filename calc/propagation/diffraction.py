"""The choice among the diffraction methods of TN 101, sections 7 and 8, from the geometry."""

import math
from dataclasses import dataclass

from tepc.calc.propagation.earth_diffraction import EarthDiffraction, irregular_earth, smooth_earth
from tepc.calc.propagation.free_space import fresnel_radius_m
from tepc.calc.propagation.geometry import Geometry, Horizon, Rays, Terminal
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.obstacle import Obstacle, crest_radius_km, isolation, obstacle
from tepc.calc.propagation.profile import Profile, elevation_rad

_WELL_ISOLATED = 10.0
"""Our reading of "much greater than 1" in section 7.3."""

_SMOOTH_TOLERANCE = 0.05
"""The earth is smooth if the four radii of section 8.2 are this close to its own."""

_MOST_SPACING_FACTOR = 2.0
"""Adding the losses of two edges leaves out 10 log[(a + b)(b + c)/(b d)], where b is the distance
between them (Millington). Edges so close that this passes 3 dB are taken as one broad crest."""


@dataclass(frozen=True, slots=True)
class Ridges:
    """One isolated obstacle, or two in tandem whose losses add. TN 101, 7.1."""

    obstacles: tuple[Obstacle, ...]

    @property
    def attenuation_db(self) -> float:
        return sum(each.attenuation_db for each in self.obstacles)


def diffraction(
    geometry: Geometry,
    rays: Rays,
    wave: Wave,
    *,
    crest_km: float | None = None,
    leeway: float = 1.0,
) -> EarthDiffraction | Ridges:
    """Return the diffraction of a path by the method that suits it.

    A known crest radius, ``crest_km``, declares the path to have one rounded obstacle. A ``leeway``
    above 1 loosens the tests for ridges by that factor.
    """
    frequency_mhz = wave.frequency_mhz
    if crest_km is not None:
        return _one_ridge(geometry, rays, frequency_mhz, crest_km)
    tx_m, rx_m = geometry.tx.effective_height_m, geometry.rx.effective_height_m
    earth = irregular_earth(wave, rays, tx_height_m=tx_m, rx_height_m=rx_m)
    radii_km = [arc.radius_km for arc in (earth.tx, earth.rx, *earth.between)]
    if all(math.isclose(r, geometry.radius_km, rel_tol=_SMOOTH_TOLERANCE) for r in radii_km):
        earth = smooth_earth(
            wave,
            distance_km=geometry.distance_km,
            tx_height_m=tx_m,
            rx_height_m=rx_m,
            radius_km=geometry.radius_km,
        )
    elif _valley_between(geometry, rays, frequency_mhz, leeway):
        return _two_ridges(geometry, rays, frequency_mhz)
    elif _isolated(rays, frequency_mhz, leeway):
        return _one_ridge(geometry, rays, frequency_mhz, crest_radius_km(rays))
    # One term of the series falls short near the horizon (8.5); no earth beats an ideal edge.
    edge = _one_ridge(geometry, rays, frequency_mhz, 0.0)
    return earth if earth.attenuation_db >= edge.obstacles[0].knife_edge_db else edge


def _isolated(rays: Rays, frequency_mhz: float, leeway: float) -> bool:
    """Return whether the horizons are the two sides of one crest, which stands clear."""
    nearer_km = min(rays.tx.horizon.distance_km, rays.rx.horizon.distance_km)
    measure = isolation(
        radius_km=crest_radius_km(rays), nearer_km=nearer_km, frequency_mhz=frequency_mhz
    )
    return rays.separation_km <= leeway * nearer_km and leeway * measure >= _WELL_ISOLATED


def _valley_between(geometry: Geometry, rays: Rays, frequency_mhz: float, leeway: float) -> bool:
    """Return whether the horizons are two ridges: well apart, with clear air between them."""
    first, second, gap_km = rays.tx.horizon, rays.rx.horizon, rays.separation_km
    spans = (first.distance_km + gap_km) * (second.distance_km + gap_km)
    most_factor = leeway * _MOST_SPACING_FACTOR
    if geometry.profile is None or spans > most_factor * gap_km * geometry.distance_km:
        return False
    x_km, ground_m = geometry.profile.distances_km, geometry.profile.elevations_m
    second_km = geometry.distance_km - second.distance_km
    inside = (x_km >= first.distance_km) & (x_km <= second_km + 1e-9)
    if inside.sum() < 3:
        return False
    valley = Profile(x_km[inside] - first.distance_km, ground_m[inside])
    worst = valley.worst_clearance(
        tx_m=first.elevation_m,
        rx_m=second.elevation_m,
        radius_km=geometry.radius_km,
        frequency_mhz=frequency_mhz,
    )
    share = valley.share_in_zone(
        (0.0, first.elevation_m),
        (valley.length_km, second.elevation_m),
        radius_km=geometry.radius_km,
        frequency_mhz=frequency_mhz,
    )
    # A shoulder of either ridge may graze the ray between them; a third ridge may not block it.
    return share <= 0.5 * leeway and worst.ratio > -0.5 * leeway


def _foregrounds(geometry: Geometry, rays: Rays, frequency_mhz: float) -> tuple[bool, bool]:
    profile, radius_km = geometry.profile, geometry.radius_km
    backward = profile.reversed() if profile else None
    return (
        _foreground_matters(profile, geometry.tx, rays.tx.horizon, radius_km, frequency_mhz),
        _foreground_matters(backward, geometry.rx, rays.rx.horizon, radius_km, frequency_mhz),
    )


def _foreground_matters(
    profile: Profile | None, end: Terminal, horizon: Horizon, radius_km: float, frequency_mhz: float
) -> bool:
    """Apply the tests of section 7.2, with the details of the terrain or without them."""
    if profile is None:
        half_km = horizon.distance_km / 2
        zone_m = fresnel_radius_m(d1_km=half_km, d2_km=half_km, frequency_mhz=frequency_mhz)
        return zone_m > abs(horizon.elevation_m - end.antenna_m) / 2
    start, crest = (0.0, end.antenna_m), (horizon.distance_km, horizon.elevation_m)
    share = profile.share_in_zone(start, crest, radius_km=radius_km, frequency_mhz=frequency_mhz)
    return share > 0.5


def _one_ridge(geometry: Geometry, rays: Rays, frequency_mhz: float, radius_km: float) -> Ridges:
    d1_km = rays.tx.horizon.distance_km + rays.tx.crossover_km
    ridge = obstacle(
        theta_rad=rays.theta_rad,
        d1_km=d1_km,
        d2_km=geometry.distance_km - d1_km,
        frequency_mhz=frequency_mhz,
        radius_km=radius_km,
        foregrounds=_foregrounds(geometry, rays, frequency_mhz),
    )
    return Ridges((ridge,))


def _two_ridges(geometry: Geometry, rays: Rays, frequency_mhz: float) -> Ridges:
    gap_km, radius_km = rays.separation_km, geometry.radius_km
    rise_m = rays.rx.horizon.elevation_m - rays.tx.horizon.elevation_m
    onward_rad = elevation_rad(rise_m=rise_m, distance_km=gap_km, radius_km=radius_km)
    first_rad = rays.tx.at_horizon_rad - onward_rad
    tx_cuts, rx_cuts = _foregrounds(geometry, rays, frequency_mhz)
    first = obstacle(
        theta_rad=first_rad,
        d1_km=rays.tx.horizon.distance_km,
        d2_km=gap_km,
        frequency_mhz=frequency_mhz,
        foregrounds=(tx_cuts, False),
    )
    second = obstacle(
        theta_rad=rays.straight_theta_rad - first_rad,
        d1_km=gap_km,
        d2_km=rays.rx.horizon.distance_km,
        frequency_mhz=frequency_mhz,
        foregrounds=(False, rx_cuts),
    )
    return Ridges((first, second))
