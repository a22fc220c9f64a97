"""The median loss of any path by ITU-R P.452-18: troposcatter and diffraction, combined.

The equations are those of the ITU-R's reference software. Ducting and the lobes of a ground
reflection are left out. Absorption, coupling loss and variability are TN 101's.
"""

import math
from dataclasses import dataclass

import numpy as np

from tepc.calc.decibels import power_sum_db
from tepc.calc.propagation import absorption
from tepc.calc.propagation.atmosphere import effective_radius_km, surface_refractivity
from tepc.calc.propagation.climate import Climate, effective_distance
from tepc.calc.propagation.delta_bullington import Bullington, DeltaBullington, delta_bullington
from tepc.calc.propagation.free_space import free_space_loss_db, require_positive
from tepc.calc.propagation.geometry import Refractivity
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.profile import Profile, earth_bulge_m, elevation_rad
from tepc.calc.propagation.variability import Distribution, distribution, fading

GREATEST_TESTED_ANGLE_MRAD = 77.0
"""The scatter term has not been compared with a measured path of a greater angular distance."""

_WIDEST_STEP_KM = 0.5  # the earth's bulge between two distant points can itself be the obstacle


@dataclass(frozen=True, slots=True, kw_only=True)
class Atmosphere:
    """The median atmosphere of a path."""

    radius_km: float
    """The effective radius of the earth."""
    sea_level_refractivity: float
    """N_0."""


def mean_elevation_m(profile: Profile) -> float:
    """Return the mean height of the ground, which is taken to run evenly from point to point."""
    return float(np.trapezoid(profile.elevations_m, profile.distances_km)) / profile.length_km


def path_atmosphere(profile: Profile, refractivity: Refractivity) -> Atmosphere:
    """Return the atmosphere from N_s or N_0, by TN 101 (4.3) and (4.4), in place of P.452's maps.

    The two are related at the mean elevation, since a horizon's would jump as a mast grows.
    """
    thinning = surface_refractivity(sea_level_refractivity=1, elevation_m=mean_elevation_m(profile))
    n_s = refractivity.value * thinning if refractivity.at_sea_level else refractivity.value
    return Atmosphere(radius_km=effective_radius_km(n_s), sea_level_refractivity=n_s / thinning)


@dataclass(frozen=True, slots=True)
class Troposcatter:
    """The terms of the median scatter loss (4.3), without absorption or coupling."""

    tx_angle_mrad: float
    """θ_t: the elevation of the horizon or, if that is higher, of the other antenna."""
    rx_angle_mrad: float
    theta_mrad: float
    """The angular distance between straight rays."""
    frequency_db: float
    """L_f."""
    distance_db: float
    angle_db: float
    refractivity_db: float
    """Below zero."""

    @property
    def loss_db(self) -> float:
        """L_bs."""
        return 190 + self.frequency_db + self.distance_db + self.angle_db + self.refractivity_db


@dataclass(frozen=True, slots=True)
class Median:
    """The long-term median of the basic transmission loss, with its working and its error."""

    distance_km: float
    wave: Wave
    atmosphere: Atmosphere
    free_space_db: float
    diffraction: DeltaBullington
    scatter: Troposcatter
    coupling_db: float
    absorption_db: float

    @property
    def diffraction_db(self) -> float:
        """L_bd: free space and diffraction, without absorption."""
        return self.free_space_db + self.diffraction.loss_db

    @property
    def scatter_db(self) -> float:
        """L_bs and the coupling loss, without absorption."""
        return self.scatter.loss_db + self.coupling_db

    @property
    def combined_db(self) -> float:
        """The two mechanisms together, without absorption: at most 1.5 dB below the lesser."""
        lesser_db, greater_db = sorted((self.diffraction_db, self.scatter_db))
        return lesser_db - power_sum_db(0, 2 * (lesser_db - greater_db)) / 2

    @property
    def loss_db(self) -> float:
        """L(0.5)."""
        return self.combined_db + self.absorption_db

    @property
    def line_of_sight(self) -> bool:
        """Whether the antennas see each other."""
        return self.diffraction.terrain.height_m <= 0

    @property
    def scatter_weight(self) -> float:
        """w, from 0 where diffraction or the direct ray carries all, to 1 where scatter does."""
        return math.pow(10, 0.2 * (self.combined_db - self.scatter_db))

    @property
    def diffraction_error_db(self) -> float:
        """σ_d, from 6 dB on a clear path to 12 dB from 20 dB of diffraction loss."""
        return 6 + 6 * min(self.diffraction.loss_db / 20, 1)

    @property
    def standard_error_db(self) -> float:
        """σ of the median. It is our judgement from measured paths, and no part of P.452."""
        return 6 * self.scatter_weight + self.diffraction_error_db * (1 - self.scatter_weight)

    @property
    def angle_untested(self) -> bool:
        """Whether the angular distance is beyond ``GREATEST_TESTED_ANGLE_MRAD``."""
        return self.scatter.theta_mrad > GREATEST_TESTED_ANGLE_MRAD

    @property
    def diffracted_above_1_ghz(self) -> bool:
        """Whether this is the kind of path that, in mountains, loses far more than is predicted."""
        diffracted = not self.line_of_sight and self.diffraction_db < self.scatter_db
        return diffracted and self.wave.frequency_mhz > 1000

    def error_db(self, *, variability_db: float) -> float:
        """Return σ(q), the error of a loss that lies Y(q) from the median. After TN 101 (V.40)."""
        return math.sqrt(self.standard_error_db**2 + 0.12 * variability_db**2)

    def distribution(self, climate: Climate) -> Distribution:
        """Return the loss over all hours: TN 101's Y(q) about this median, without its V(0.5)."""
        frequency_mhz = self.wave.frequency_mhz
        distance = effective_distance(
            distance_km=self.distance_km,
            tx_height_m=self.diffraction.tx_effective_height_m,
            rx_height_m=self.diffraction.rx_effective_height_m,
            frequency_mhz=frequency_mhz,
        )
        swing = fading(climate, distance, frequency_mhz=frequency_mhz)
        return distribution(
            climate, median_db=self.loss_db, y10_db=swing.y10_db, y90_db=swing.y90_db
        )


def median_loss(
    profile: Profile,
    wave: Wave,
    atmosphere: Atmosphere,
    *,
    tx_height_m: float,
    rx_height_m: float,
    sea_fraction: float = 0.0,
    coupling_db: float = 0.0,
    vapour_g_per_m3: float = absorption.STANDARD_VAPOUR_G_PER_M3,
    absorption_db: float | None = None,
) -> Median:
    """Return the median loss between antennas at the given heights above the ground.

    The ITU's validation cases span 0.1 to 50 GHz. ``coupling_db`` is the dishes' L_gp, which only
    scatter suffers. ``absorption_db`` replaces TN 101's absorption, and is needed above 54 GHz.
    """
    require_positive(
        tx_height_m=tx_height_m,
        rx_height_m=rx_height_m,
        sea_level_refractivity=atmosphere.sea_level_refractivity,
    )
    d, a = profile.length_km, atmosphere.radius_km
    profile = profile.filled(min(_WIDEST_STEP_KM, d / 100))
    tx_m = float(profile.elevations_m[0]) + tx_height_m
    rx_m = float(profile.elevations_m[-1]) + rx_height_m
    diffraction = delta_bullington(
        profile, wave, tx_m=tx_m, rx_m=rx_m, radius_km=a, sea_fraction=sea_fraction
    )
    if absorption_db is None:
        distances_km, heights_m = _ray_points(d, tx_m, rx_m, diffraction.terrain, a)
        absorption_db = absorption.absorption_db(
            frequency_mhz=wave.frequency_mhz,
            distances_km=distances_km,
            heights_m=heights_m,
            radius_km=a,
            vapour_g_per_m3=vapour_g_per_m3,
        )
    return Median(
        distance_km=d,
        wave=wave,
        atmosphere=atmosphere,
        free_space_db=free_space_loss_db(frequency_mhz=wave.frequency_mhz, distance_km=d),
        diffraction=diffraction,
        scatter=_troposcatter(profile, wave.frequency_mhz / 1000, atmosphere, tx_m, rx_m),
        coupling_db=coupling_db,
        absorption_db=absorption_db,
    )


def _ray_points(
    d: float, tx_m: float, rx_m: float, edge: Bullington, a: float
) -> tuple[list[float], list[float]]:
    """Return the distances and heights of the antennas, and of the crossing of their horizons."""
    if edge.height_m <= 0:
        return [0, d], [tx_m, rx_m]
    x = edge.distance_km
    direct_m = tx_m + (rx_m - tx_m) * x / d - earth_bulge_m(d1_km=x, d2_km=d - x, radius_km=a)
    return [0, x, d], [tx_m, direct_m + edge.height_m, rx_m]


def _troposcatter(
    profile: Profile, f: float, atmosphere: Atmosphere, tx_m: float, rx_m: float
) -> Troposcatter:
    d, a = profile.length_km, atmosphere.radius_km
    tx_mrad = _horizon_angle_mrad(profile, tx_m, rx_m, a)
    rx_mrad = _horizon_angle_mrad(profile.reversed(), rx_m, tx_m, a)
    theta_mrad = max(1000 * d / a + tx_mrad + rx_mrad, 0.0)
    return Troposcatter(
        tx_angle_mrad=tx_mrad,
        rx_angle_mrad=rx_mrad,
        theta_mrad=theta_mrad,
        frequency_db=25 * math.log10(f) - 2.5 * math.log10(f / 2) ** 2,
        distance_db=20 * math.log10(d),
        angle_db=0.573 * theta_mrad,
        refractivity_db=-0.15 * atmosphere.sea_level_refractivity,
    )


def _horizon_angle_mrad(profile: Profile, own_m: float, other_m: float, a: float) -> float:
    ground = float(profile.sight_angles_rad(antenna_m=own_m, radius_km=a).max())
    direct = elevation_rad(rise_m=other_m - own_m, distance_km=profile.length_km, radius_km=a)
    return 1000 * math.atan(max(ground, direct))
