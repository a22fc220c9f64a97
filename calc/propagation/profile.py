"""A terrain profile and what is read off it: horizons, mean ground, fitted curves, clearance."""

from dataclasses import dataclass

import numpy as np

from tepc.calc.propagation.free_space import Array, Floats, fresnel_radius_m

_SAMPLES = 201


def earth_bulge_m(*, d1_km: Floats, d2_km: Floats, radius_km: float) -> Floats:
    """Return the rise of the earth above the chord between two points. CCP 702-1, F-I."""
    return 500 * d1_km * d2_km / radius_km


def elevation_rad(*, rise_m: Floats, distance_km: Floats, radius_km: float) -> Floats:
    """Return the elevation of the ray to a point ``rise_m`` above its start. TN 101 (6.15)."""
    return rise_m / (1000 * distance_km) - distance_km / (2 * radius_km)


@dataclass(frozen=True, slots=True)
class Clearance:
    """The point at which terrain comes deepest into the first Fresnel zone."""

    distance_km: float
    clearance_m: float
    """Of the ray above the ground; negative if the ray is blocked."""
    fresnel_radius_m: float

    @property
    def ratio(self) -> float:
        """The clearance in first Fresnel zone radii."""
        return self.clearance_m / self.fresnel_radius_m


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    """Ground elevations above sea level, from the transmitter (at 0 km) to the receiver."""

    distances_km: Array
    elevations_m: Array

    def __post_init__(self) -> None:
        distances, elevations = self.distances_km, self.elevations_m
        if distances.shape != elevations.shape or distances.size < 2:
            raise ValueError(f"a profile needs 2 points or more, not {elevations.size}")
        if not (np.isfinite(distances).all() and np.isfinite(elevations).all()):
            raise ValueError("a profile must hold finite numbers only")
        if distances[0] != 0 or (np.diff(distances) <= 0).any():
            raise ValueError("the distances of a profile must start at 0 and increase")

    @property
    def length_km(self) -> float:
        return float(self.distances_km[-1])

    def reversed(self) -> "Profile":
        """Return the same ground as seen from the other end."""
        return Profile(self.length_km - self.distances_km[::-1], self.elevations_m[::-1])

    def filled(self, step_km: float) -> "Profile":
        """Return the same ground with points put into every gap that is wider than a step."""
        x_km = self.distances_km
        wide = np.flatnonzero(np.diff(x_km) > step_km)
        counts = np.ceil(np.diff(x_km)[wide] / step_km).astype(int) + 1
        added = (np.linspace(x_km[i], x_km[i + 1], n) for i, n in zip(wide, counts, strict=True))
        filled_km = np.unique(np.concatenate([x_km, *added]))
        return Profile(filled_km, np.interp(filled_km, x_km, self.elevations_m))

    def sample(self, start_km: float, end_km: float) -> tuple[Array, Array]:
        """Return evenly spaced distances and their elevations."""
        distances_km = np.linspace(start_km, end_km, _SAMPLES)
        return distances_km, np.interp(distances_km, self.distances_km, self.elevations_m)

    def sight_angles_rad(self, *, antenna_m: float, radius_km: float) -> Array:
        """Return the elevation of every point between the ends, seen from above the first."""
        return elevation_rad(
            rise_m=self.elevations_m[1:-1] - antenna_m,
            distance_km=self.distances_km[1:-1],
            radius_km=radius_km,
        )

    def horizon(self, *, antenna_m: float, radius_km: float) -> tuple[float, float]:
        """Return the distance (km) and elevation (m) of the point seen highest. TN 101, 6.4."""
        index = 1 + np.argmax(self.sight_angles_rad(antenna_m=antenna_m, radius_km=radius_km))
        return float(self.distances_km[index]), float(self.elevations_m[index])

    def effective_height_m(self, *, antenna_m: float, horizon_km: float) -> float:
        """Return an antenna's height above its foreground, or above its own site if that is lower.

        TN 101 (6.11). The foreground is the central 80 % of the ground up to the horizon; every
        part of it counts, where the Note reads 25 points by hand.
        """
        _, foreground_m = self.sample(0.1 * horizon_km, 0.9 * horizon_km)
        return antenna_m - min(float(foreground_m.mean()), float(self.elevations_m[0]))

    def fitted_line_m(self, start_km: float, end_km: float, at_km: Array) -> Array:
        """Return the elevations of the least-squares line through a stretch. TN 101 (5.15)."""
        distances_km, elevations_m = self.sample(start_km, end_km)
        offsets_km = distances_km - distances_km.mean()
        slope = (offsets_km @ elevations_m) / (offsets_km @ offsets_km)
        line_m: Array = elevations_m.mean() + slope * (at_km - distances_km.mean())
        return line_m

    def common_view_km(self, *, tx_m: float, rx_m: float, radius_km: float) -> Array:
        """Return the distances of the points that both antennas see."""
        from_tx = self.sight_angles_rad(antenna_m=tx_m, radius_km=radius_km)
        from_rx = self.reversed().sight_angles_rad(antenna_m=rx_m, radius_km=radius_km)
        seen_by_tx = from_tx >= np.maximum.accumulate(from_tx)
        seen_by_rx = from_rx >= np.maximum.accumulate(from_rx)
        return self.distances_km[1:-1][seen_by_tx & seen_by_rx[::-1]]

    def bulged_m(self, radius_km: float) -> Array:
        """Return the elevations with the earth's bulge added, over which rays plot straight."""
        x_km = self.distances_km
        bulge_m = earth_bulge_m(d1_km=x_km, d2_km=self.length_km - x_km, radius_km=radius_km)
        return self.elevations_m + bulge_m

    def worst_clearance(
        self, *, tx_m: float, rx_m: float, radius_km: float, frequency_mhz: float
    ) -> Clearance:
        """Return the least clearance, in Fresnel radii, of the ray between two antennas."""
        x_km = self.distances_km[1:-1]
        ray_m = tx_m + (rx_m - tx_m) * x_km / self.length_km
        gap_m = ray_m - self.bulged_m(radius_km)[1:-1]
        zone_m = fresnel_radius_m(
            d1_km=x_km, d2_km=self.length_km - x_km, frequency_mhz=frequency_mhz
        )
        worst = np.argmin(gap_m / zone_m)
        return Clearance(float(x_km[worst]), float(gap_m[worst]), float(zone_m[worst]))

    def share_in_zone(
        self,
        start: tuple[float, float],
        end: tuple[float, float],
        *,
        radius_km: float,
        frequency_mhz: float,
    ) -> float:
        """Return the share of the ground between two points that cuts their first Fresnel zone.

        Each point is a distance (km) and a height above sea level (m). TN 101, 7.2.
        """
        x_km, ground_m = self.sample(start[0], end[0])
        d1_km, d2_km = x_km - x_km[0], x_km[-1] - x_km
        ground_m = ground_m + earth_bulge_m(d1_km=d1_km, d2_km=d2_km, radius_km=radius_km)
        gap_m = np.linspace(start[1], end[1], x_km.size) - ground_m
        zone_m = fresnel_radius_m(d1_km=d1_km, d2_km=d2_km, frequency_mhz=frequency_mhz)
        return float(np.mean(gap_m < zone_m))
