import math

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

from support.cases import case
from support.paths import FOOT_M, t1609_rays
from tepc.calc.propagation.absorption import absorption_db, specific_absorption_db_per_km
from tepc.calc.propagation.atmosphere import bending_correction_rad, effective_radius_km
from tepc.calc.propagation.free_space import free_space_loss_db, fresnel_radius_m
from tepc.calc.propagation.geodesy import course, waypoints
from tepc.calc.propagation.geometry import (
    Horizon,
    Refractivity,
    Terminal,
    from_terminals,
    smooth_earth_profile,
    survey,
)
from tepc.calc.propagation.profile import Profile, earth_bulge_m


def test_effective_radius():
    c = case("tn101-effective-radius")
    c.check(effective_radius_km=list(map(effective_radius_km, c.inputs["surface_refractivity_n"])))
    radius_km = effective_radius_km(360)
    case("fig-b3-earth-radius").check(earth_radius_km=radius_km, fig_b4_earth_radius_km=radius_km)
    with pytest.raises(ValueError, match="not 600"):
        effective_radius_km(600)


def test_refractivity_is_the_mean_at_the_horizons():
    tx, rx = Terminal(262, 279, 215, Horizon(29, 185.3)), Terminal(44, 68, 24, Horizon(10, 61.3))
    case("fig-b3-refractivity").check(n_s=Refractivity(362, at_sea_level=True).on_path(tx, rx))


def test_an_antenna_far_below_its_horizon_takes_refractivity_at_its_site():
    end = Terminal(0, 10, 10, Horizon(5, 1000))
    assert Refractivity(320, at_sea_level=True).on_path(end, end) == 320


def test_bending_correction():
    c = case("tn101-delta-alpha")
    rays = zip(c.inputs["theta_o_mrad"], c.inputs["d_s_km"], strict=True)
    c.check(
        delta_alpha_mrad=[
            1000
            * bending_correction_rad(elevation_rad=mrad / 1000, distance_km=km, refractivity=301)
            for mrad, km in rays
        ]
    )


def test_a_descending_ray_is_corrected_from_its_lowest_point():
    level = bending_correction_rad(elevation_rad=0, distance_km=300 - 84.93, refractivity=301)
    descending = bending_correction_rad(elevation_rad=-0.01, distance_km=300, refractivity=301)
    assert descending == pytest.approx(level, rel=1e-3)


def test_t1609_angles():
    rays = t1609_rays()
    case("fig-b3-geometry").check(
        theta_et_rad=rays.tx.elevation_rad,
        theta_er_rad=rays.rx.elevation_rad,
        fig_b4_theta_er_rad=rays.rx.elevation_rad,
        theta_rad=rays.theta_rad,
        alpha_rad=rays.tx.angle_rad,
        beta_rad=rays.rx.angle_rad,
        theta_ot_rad=rays.tx.at_horizon_rad,
        theta_or_rad=rays.rx.at_horizon_rad,
        d_st_km=rays.tx.crossover_km,
        d_sr_km=rays.rx.crossover_km,
        d_s_km=rays.separation_km,
        s=rays.asymmetry,
        theta_d_km=rays.theta_rad * 170.22,
    )


@pytest.mark.parametrize(
    ("tx", "rx", "cause"),
    [
        (Horizon(60, 500), Horizon(60, 500), "past each other"),
        (Horizon(10, -200), Horizon(10, 500), "hides nothing"),
        (Horizon(40, 100), Horizon(40, 3000), "stands above"),
        (Horizon(40, 100), None, "horizon of each antenna"),
    ],
)
def test_impossible_horizons_are_refused(tx, rx, cause):
    ends = {"tx": Terminal(0, 30, 30, tx), "rx": Terminal(0, 30, 30, rx)}
    with pytest.raises(ValueError, match=cause):
        from_terminals(distance_km=100, refractivity=Refractivity(301), **ends)


def test_smooth_earth_horizons_follow_from_the_heights():
    level = smooth_earth_profile(distance_km=100)
    geometry = survey(level, tx_height_m=100, rx_height_m=25, refractivity=Refractivity(301))
    assert geometry.tx.horizon.distance_km == pytest.approx(math.sqrt(2 * 8493 * 0.1), abs=0.01)
    assert geometry.rays.theta_rad == pytest.approx((100 - 41.21 - 20.61) / 8493, rel=1e-3)


def test_effective_height_counts_a_cliff_but_not_a_hollow():
    x_km = np.array([0, 0.1, 19.9, 20, 20.1, 39.9, 40])
    ground = Profile(x_km, np.array([300, 100, 100, 900, 100, 100, 50.0]))
    geometry = survey(ground, tx_height_m=20, rx_height_m=80, refractivity=Refractivity(301))
    assert geometry.tx.effective_height_m == pytest.approx(220)
    assert geometry.rx.effective_height_m == pytest.approx(80)


def test_earth_bulge():
    # The handbook's divisor, 12.75 K, is that of an earth of 6375 km.
    c = case("f1-earth-bulge")
    bulges = [earth_bulge_m(d1_km=20, d2_km=30, radius_km=6375 * k) for k in c.inputs["k_factor"]]
    c.check(bulge_m=bulges, divisor=[600 / bulge for bulge in bulges])


def test_fresnel_radius():
    case("f1-fresnel").check(
        radius_m=fresnel_radius_m(d1_km=20, d2_km=30, frequency_mhz=7000),
        constant=fresnel_radius_m(d1_km=2, d2_km=2, frequency_mhz=1000),
    )


def test_worst_clearance_over_a_hill():
    hill = Profile(np.array([0, 20, 50.0]), np.array([0, 40, 0.0]))
    worst = hill.worst_clearance(tx_m=100, rx_m=100, radius_km=8500, frequency_mhz=7000)
    assert (worst.distance_km, worst.ratio) == pytest.approx((20, (60 - 35.29) / 22.67), abs=1e-3)


def test_free_space_loss_at_one_mile():
    loss_db = free_space_loss_db(frequency_mhz=1, distance_km=5.28 * FOOT_M)
    case("f5-norton-constants").check_some(free_space_constant_db=loss_db)


def test_specific_absorption():
    c = case("gas-specific-attenuation")
    rates = [
        specific_absorption_db_per_km(frequency_mhz=1000 * f) for f in c.inputs["frequency_ghz"]
    ]
    c.check(attenuation_db_per_km=list(map(sum, rates)))
    with pytest.raises(ValueError, match="60000 MHz"):
        specific_absorption_db_per_km(frequency_mhz=60_000)


def test_absorption_over_pikes_peak():
    c = case("tn101-7.5-absorption")
    ray = {"distances_km": c.inputs["ray_distance_km"], "heights_m": c.inputs["ray_height_m"]}
    c.check(absorption_db=absorption_db(frequency_mhz=751, radius_km=7830, **ray))


def test_geodesics_reproduce_the_handbook_tables():
    c = case("b-great-circle-tables")
    flattening = 1 - math.sqrt(1 - c.inputs["eccentricity_squared"])
    clarke = Geodesic(c.inputs["semi_major_axis_m"], flattening)
    step, ratios, per_metre = 1 / 3600, [], []
    for latitude in c.inputs["latitude_deg"]:
        north_km = course((latitude - step / 2, 0), (latitude + step / 2, 0), clarke).distance_km
        east_km = course((latitude, 0), (latitude, step), clarke).distance_km
        east_km /= math.cos(math.radians(latitude))
        ratios.append(east_km / north_km)
        per_metre.append(1 / (1000 * east_km))
    c.check(bm_over_am=ratios, am_arcsec_per_m=per_metre)


def test_a_degree_of_sixty_nautical_miles():
    km = course((10, 5), (11, 5), Geodesic(math.degrees(60 * 1852), 0)).distance_km
    case("b-great-circle-degree").check(km_per_degree=km, mi_per_degree=km / (5.28 * FOOT_M))


def test_azimuths_point_at_each_other():
    way = course((0, 10), (0, 9))
    assert (way.azimuth_deg, way.back_azimuth_deg) == (270, 90)


def test_waypoints_cross_the_date_line():
    _, latitudes, longitudes = waypoints((0, 179.5), (0, -179.5), 5)
    assert np.abs(longitudes) == pytest.approx([179.5, 179.75, 180, 179.75, 179.5])
    assert latitudes == pytest.approx(0)
