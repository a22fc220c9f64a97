"""Distance, azimuths and intermediate points between two places on the ellipsoid."""

from dataclasses import dataclass

import numpy as np
from geographiclib.geodesic import Geodesic

from tepc.calc.propagation.free_space import Array

Place = tuple[float, float]
"""Latitude and longitude in degrees, north and east positive."""

_KNOT_SPACING_KM = 2.0


@dataclass(frozen=True, slots=True)
class Course:
    """The shortest way between two places. Azimuths run clockwise from true north."""

    distance_km: float
    azimuth_deg: float
    back_azimuth_deg: float


def place_of(latitude_deg: float | None, longitude_deg: float | None) -> Place | None:
    """Return a place, if both of its coordinates are known."""
    return None if latitude_deg is None or longitude_deg is None else (latitude_deg, longitude_deg)


def course(start: Place, end: Place, ellipsoid: Geodesic = Geodesic.WGS84) -> Course:
    """Return the geodesic between two places.

    It replaces both hand methods of CCP 702-1, Appendix B, "Great Circle Calculations".
    """
    line = ellipsoid.Inverse(*start, *end)
    return Course(line["s12"] / 1000, line["azi1"] % 360, (line["azi2"] + 180) % 360)


def waypoints(start: Place, end: Place, count: int) -> tuple[Array, Array, Array]:
    """Return the distances (km), latitudes and longitudes of evenly spaced points on a geodesic.

    Points are interpolated between exact ones 2 km apart, which is good to under a metre outside
    the polar caps and a hundred times quicker than solving each.
    """
    line = Geodesic.WGS84.InverseLine(*start, *end)
    length_km = line.s13 / 1000
    knots_km = np.linspace(0, length_km, int(length_km / _KNOT_SPACING_KM) + 2)
    knots = [line.Position(1000 * km, Geodesic.STANDARD | Geodesic.LONG_UNROLL) for km in knots_km]
    distances_km = np.linspace(0, length_km, count)
    latitudes = np.interp(distances_km, knots_km, [knot["lat2"] for knot in knots])
    longitudes = np.interp(distances_km, knots_km, [knot["lon2"] for knot in knots])
    return distances_km, latitudes, (longitudes + 180) % 360 - 180
