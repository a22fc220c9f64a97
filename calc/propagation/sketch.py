"""A profile for a path of which only the antennas and their horizons are known."""

import numpy as np

from tepc.calc.propagation.geometry import Geometry
from tepc.calc.propagation.profile import Profile

_POINTS = 401


def sketched_profile(geometry: Geometry) -> Profile:
    """Return ground that has the path's horizons. The rule is ours.

    It runs evenly between the levels that the effective heights imply, rises to each horizon in a
    narrow crest, and is cut down wherever it would hide one.
    """
    if geometry.rays is None:
        raise ValueError("a profile can be sketched only for a path beyond the horizon")
    d, tx, rx, rays = geometry.distance_km, geometry.tx, geometry.rx, geometry.rays
    crests_km = np.round([rays.tx.horizon.distance_km, d - rays.rx.horizon.distance_km], 6)
    x_km = np.union1d(np.linspace(0, d, _POINTS).round(6), crests_km)
    ground_m = np.interp(x_km, (0, d), [end.antenna_m - end.effective_height_m for end in (tx, rx)])
    for end, ray, from_km in ((tx, rays.tx, x_km), (rx, rays.rx, d - x_km)):
        rise_km = from_km * (ray.elevation_rad + from_km / (2 * geometry.radius_km))
        ground_m = np.minimum(ground_m, end.antenna_m + 1000 * rise_km)
    ground_m[x_km.searchsorted(crests_km)] = (
        rays.tx.horizon.elevation_m,
        rays.rx.horizon.elevation_m,
    )
    ground_m[[0, -1]] = tx.ground_m, rx.ground_m
    return Profile(x_km, ground_m)
