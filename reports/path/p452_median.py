"""A route's median loss by ITU-R P.452, for any kind of link."""

from tepc.calc.propagation.absorption import HIGHEST_FREQUENCY_MHZ
from tepc.calc.propagation.delta_bullington import LAND
from tepc.calc.propagation.gases import gas_attenuation
from tepc.calc.propagation.geometry import Refractivity
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.p452 import Median, median_loss, path_atmosphere
from tepc.calc.propagation.sketch import sketched_profile
from tepc.reports.path.route import Route, vapour_of


def p452_median(
    route: Route, frequency_mhz: float, *, absorption_db: float | None = None
) -> Median | None:
    """Return the median with its working, or None if the route's terrain is not known.

    The absorption is the one entered, else ``absorption_db``, else TN 101's as far as that
    reaches, and above it that of ITU-R P.676 at sea level.
    """
    path, geometry = route.path, route.geometry
    if geometry is None or not (geometry.profile or geometry.rays):
        return None
    profile, refractivity = geometry.profile, route.refractivity
    if profile is None:  # keep the earth over which the horizons were worked
        profile, refractivity = sketched_profile(geometry), Refractivity(geometry.refractivity)
    vapour = vapour_of(path).number or 0.0
    if path.entered.absorption is not None:
        absorption_db = path.entered.absorption
    elif absorption_db is None and frequency_mhz > HIGHEST_FREQUENCY_MHZ:
        gases = gas_attenuation(frequency_ghz=frequency_mhz / 1000, vapour_g_per_m3=vapour)
        absorption_db = gases.total_db_per_km * geometry.distance_km
    ground = path.ground.constants if path.ground.is_given else LAND
    return median_loss(
        profile,
        Wave(frequency_mhz, route.polarisation or "horizontal", ground),
        path_atmosphere(profile, refractivity),
        tx_height_m=geometry.tx.antenna_m - geometry.tx.ground_m,
        rx_height_m=geometry.rx.antenna_m - geometry.rx.ground_m,
        vapour_g_per_m3=vapour,
        absorption_db=absorption_db,
    )
