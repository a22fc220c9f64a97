"""The clearance that a ray needs, in the median atmosphere and in a sub-refractive one."""

from dataclasses import dataclass

from tepc.calc.propagation.atmosphere import EARTH_RADIUS_KM
from tepc.calc.propagation.free_space import fresnel_radius_m, require_positive
from tepc.calc.propagation.profile import Clearance, Profile, earth_bulge_m

MEDIAN_K = 4 / 3


def subrefractive_k(*, distance_km: float) -> float:
    """Return k_e, exceeded for 99.9 % of the worst month in a temperate climate. P.530."""
    require_positive(distance_km=distance_km)
    return 157 / (144 + 2670 / distance_km)


@dataclass(frozen=True, slots=True)
class ClearanceRule:
    """A share of the first Fresnel zone, and perhaps some metres more, to be clear at one k."""

    k: float
    fresnel_fraction: float
    extra_m: float = 0.0

    def __post_init__(self) -> None:
        require_positive(k=self.k)

    def needed_height_m(self, *, d1_km: float, d2_km: float, frequency_ghz: float) -> float:
        """Return how far a straight ray must pass above an obstacle on a flat-earth plot."""
        require_positive(d1_km=d1_km, d2_km=d2_km)
        zone_m = fresnel_radius_m(d1_km=d1_km, d2_km=d2_km, frequency_mhz=1000 * frequency_ghz)
        bulge_m = earth_bulge_m(d1_km=d1_km, d2_km=d2_km, radius_km=self.k * EARTH_RADIUS_KM)
        return bulge_m + self.fresnel_fraction * zone_m + self.extra_m

    def tightest_point(
        self, profile: Profile, *, tx_m: float, rx_m: float, frequency_ghz: float
    ) -> Clearance:
        """Return the point with the fewest metres to spare. The antennas are above sea level."""
        profile = profile.filled(profile.length_km / 100)
        d1_km = profile.distances_km[1:-1]
        d2_km = profile.length_km - d1_km
        ray_m = (tx_m * d2_km + rx_m * d1_km) / profile.length_km
        gap_m = ray_m - profile.bulged_m(self.k * EARTH_RADIUS_KM)[1:-1]
        zone_m = fresnel_radius_m(d1_km=d1_km, d2_km=d2_km, frequency_mhz=1000 * frequency_ghz)
        worst = (gap_m - self.fresnel_fraction * zone_m).argmin()
        return Clearance(float(d1_km[worst]), float(gap_m[worst]), float(zone_m[worst]))

    def spare_m(self, point: Clearance) -> float:
        """Return how far both antennas could be lowered; negative if the rule is not met."""
        return point.clearance_m - self.fresnel_fraction * point.fresnel_radius_m - self.extra_m


def p530_rules(
    *,
    distance_km: float,
    extended_obstacle: bool = True,
    tropical: bool = False,
    median_k: float = MEDIAN_K,
) -> tuple[ClearanceRule, ClearanceRule]:
    """Return P.530's two rules, at the median k and at k_e. A path must meet both.

    At k_e a single obstacle may be grazed, and an extended one needs 0.3 of the zone. A tropical
    path of over 30 km needs 0.6.
    """
    fraction = 0.6 if tropical and distance_km > 30 else 0.3 if extended_obstacle else 0.0
    k_e = subrefractive_k(distance_km=distance_km)
    return ClearanceRule(median_k, 1.0), ClearanceRule(k_e, fraction)


HEAVY_ROUTE_RULES = (ClearanceRule(MEDIAN_K, 1.0), ClearanceRule(2 / 3, 0.3))
"""Customary in North America, as are the next two."""
LIGHT_ROUTE_RULES = (ClearanceRule(1.0, 0.6, extra_m=3.0),)
DIVERSITY_ANTENNA_RULES = (ClearanceRule(MEDIAN_K, 0.6),)


def average_terrain_loss_db(*, clearance_ratio: float) -> float:
    """Return the diffraction loss for a clearance in Fresnel radii, negative if blocked. P.530.

    The line is meant for losses above about 15 dB, and is held at zero where it would be a gain.
    """
    return max(10 - 20 * clearance_ratio, 0.0)
