import math

import pytest

from support.cases import case
from support.paths import t1609_rays
from tepc.calc.propagation.earth_diffraction import first_mode, irregular_earth, smooth_earth
from tepc.calc.propagation.free_space import free_space_loss_db
from tepc.calc.propagation.geometry import (
    Horizon,
    HorizonRay,
    Rays,
    Refractivity,
    Terminal,
    from_terminals,
    horizon_rays,
)
from tepc.calc.propagation.ground import GROUNDS, Ground, Wave
from tepc.calc.propagation.line_of_sight import ReflectedRay, reflected_ray, reflection
from tepc.calc.propagation.obstacle import (
    crest_loss_db,
    knife_edge_loss_db,
    obstacle,
    shadow_loss_db,
)
from tepc.calc.propagation.prediction import combination_db
from tepc.calc.propagation.scatter import (
    attenuation_function_db,
    constant_index_gain_db,
    forward_scatter,
)


def wave_of(inputs):
    ground = Ground(inputs["permittivity"], inputs["conductivity_s_per_m"])
    return Wave(inputs["frequency_mhz"], inputs["polarization"], ground)


def test_ground_reflection_in_colorado():
    ray = ReflectedRay(19.75, 37.6, 32.6)
    found = reflection(ray, Wave(300, "vertical"), radius_km=8200, roughness_m=8.222)
    start_km, end_km = ray.zone_km(300)
    case("tn101-5.4-reflection").check(reflection_magnitude=found.magnitude)
    case("tn101-5.4-line-of-sight").check(
        d1_km=ray.d1_km,
        grazing_angle_mrad=1000 * ray.grazing_rad,
        path_difference_m=ray.path_difference_m,
        phase_rad=found.phase_rad,
        divergence=found.divergence,
        effective_reflection=found.effective,
        fresnel_zone_start_km=start_km,
        fresnel_zone_end_km=end_km,
        attenuation_db=found.attenuation_db,
    )


def test_reflection_from_a_sphere_satisfies_equation_5_8():
    ray = reflected_ray(distance_km=50, tx_height_m=300, rx_height_m=40, radius_km=8500)
    assert ray.tx_height_m == pytest.approx(300 - 1000 * ray.d1_km**2 / 17000)
    assert ray.rx_height_m == pytest.approx(40 - 1000 * (50 - ray.d1_km) ** 2 / 17000)
    assert reflected_ray(distance_km=120, tx_height_m=300, rx_height_m=40, radius_km=8500) is None


def test_knife_edge():
    c = case("tn101-knife-edge")
    c.check(loss_db=list(map(knife_edge_loss_db, c.inputs["v"])))


def test_rounded_fits():
    c = case("tn101-rounded-fits")
    c.check(
        a_0rho_db=list(map(crest_loss_db, c.inputs["rho"])),
        u_db=list(map(shadow_loss_db, c.inputs["v_rho"])),
    )


def test_pikes_peak():
    tx = Terminal(1905, 1912.3, 738, Horizon(77.3, 4300))
    rx = Terminal(1666, 1686.0, 218, Horizon(146.0, 4300))
    rays = horizon_rays(distance_km=223.3, tx=tx, rx=rx, radius_km=7830)
    radius_km = 0.04 / rays.theta_rad
    peak = obstacle(
        theta_rad=rays.theta_rad, d1_km=77.3, d2_km=146, frequency_mhz=751, radius_km=radius_km
    )
    free_db = free_space_loss_db(frequency_mhz=751, distance_km=223.3)
    case("fig-b11-knife-edge").check(v=peak.v, a_v0_db=peak.knife_edge_db, rho=peak.rho)
    case("tn101-7.5-rounded-obstacle").check(
        theta_et_mrad=1000 * rays.tx.elevation_rad,
        theta_er_mrad=1000 * rays.rx.elevation_rad,
        theta_mrad=1000 * rays.theta_rad,
        v=peak.v,
        crest_radius_km=radius_km,
        rho=peak.rho,
        free_space_db=free_db,
        a_v0_db=peak.knife_edge_db,
        a_0rho_db=peak.crest_db,
        u_db=peak.shadow_db,
        basic_loss_without_absorption_db=free_db + peak.attenuation_db,
    )


def test_first_mode_constants():
    c = case("tn101-first-mode-constants")
    modes = [
        first_mode(k=k, b_deg=b) for k, b in zip(c.inputs["k"], c.inputs["b_deg"], strict=True)
    ]
    c.check(b_factor=[mode.b_factor for mode in modes], c1_db=[mode.c1_db for mode in modes])


def test_height_function():
    c = case("tn101-height-function")
    c.check(f_db=list(map(first_mode(k=0.001, b_deg=90).height_gain_db, c.inputs["x_km"])))


@pytest.mark.parametrize("name", ["land", "land-1ghz", "sea"])
def test_smooth_earth(name):
    c = case(f"tn101-smooth-earth-{name}")
    wave = wave_of(c.inputs)
    path = {key: c.inputs[key] for key in ("distance_km", "tx_height_m", "rx_height_m")}
    found = smooth_earth(wave, radius_km=8497, **path)
    c.check(
        k=found.tx.k, b_deg=wave.diffraction_constants()[1], attenuation_db=found.attenuation_db
    )


def test_irregular_earth():
    c = case("tn101-irregular-diffraction")
    rays = Rays(*(HorizonRay(Horizon(km, 0), 0, 0, 6.03e-3 / 2, 23.95) for km in (49.0, 8.2)))
    found = irregular_earth(wave_of(c.inputs), rays, tx_height_m=150, rx_height_m=10)
    c.check(attenuation_db=found.attenuation_db)


def test_t1609_diffraction():
    wave = Wave(1802.5, "horizontal", GROUNDS["good"])
    found = irregular_earth(wave, t1609_rays(), tx_height_m=214.9, rx_height_m=24.4)
    arcs = (found.tx, found.rx, *found.between)
    free_db = free_space_loss_db(frequency_mhz=1802.5, distance_km=170.22)
    loss_db = free_db + found.attenuation_db + 0.85
    case("fig-b4-diffraction").check_some(
        **{f"a_{n}_km": arc.radius_km for n, arc in zip("12tr", arcs, strict=True)},
        k_8497=wave.diffraction_constants()[0],
        b_deg=wave.diffraction_constants()[1],
        c_0=[arc.c0 for arc in arcs],
        k=[arc.k for arc in arcs],
        b=[arc.mode.b_factor for arc in arcs],
        b_0=[arc.b0 for arc in arcs],
        x1_km=found.tx.x_km,
        x2_km=found.rx.x_km,
        x0_km=found.x0_km,
        g_x0_db=found.g_db,
        f_x2_db=found.rx_f_db,
        l_bf_db=free_db,
        l_bd_db=loss_db,
        l_cr_db=loss_db - combination_db(loss_db - 194.1),
    )
    # The case's F(x1), 54.2 ± 1 dB, is Longley-Rice's fit and not the function. For small K the
    # function is |Bi + i Ai| at the root less y, here by its asymptotic form for large y.
    z = (0.005255 * found.tx.x_km / 1.6065) ** 2 - complex(1.16905, 2.02406)
    size = math.exp(abs((2 / 3 * z**1.5).imag)) / (math.sqrt(math.pi) * abs(z) ** 0.25)
    expected_db = 20 * math.log10(size) - 17.82 - 10 * math.log10(1.6065)
    assert found.tx_f_db == pytest.approx(expected_db, abs=0.05)


def test_attenuation_function():
    c = case("tn101-attenuation-function")
    products = c.inputs["theta_d_km"]
    c.check(f_db=[attenuation_function_db(theta_d_km=x, refractivity=350) for x in products])


def test_scatter_of_table_i3():
    rays = Rays(*(HorizonRay(Horizon(km, 0), 0, 0, 6.03e-3 / 2, 23.95) for km in (49.0, 8.2)))
    path = {"distance_km": 105.1, "frequency_mhz": 700}
    found = forward_scatter(rays, tx_height_m=150, rx_height_m=10, refractivity=301, **path)
    loss_db = found.spreading_db + found.attenuation_function_db + 3.8
    case("tn101-scatter-table-i3").check(
        basic_loss_db=loss_db, attenuation_db=loss_db - free_space_loss_db(**path)
    )


def test_frequency_gain_in_a_uniform_atmosphere():
    c = case("tn101-h0-constant-index")
    pairs = zip(c.inputs["r1"], c.inputs["r2"], strict=True)
    c.check(h0_gain_db=[constant_index_gain_db(r1=r1, r2=r2) for r1, r2 in pairs])
    assert constant_index_gain_db(r1=1e6, r2=1e6 + 1) == pytest.approx(0, abs=1e-6)


def test_scatter_from_dallas_to_austin():
    tx = Terminal(0, 280.4, 135.2, Horizon(39.6, 219.5))
    rx = Terminal(0, 243.9, 9.8, Horizon(8.8, 274.3))
    rays = from_terminals(distance_km=283.1, tx=tx, rx=rx, refractivity=Refractivity(306)).rays
    heights = {"tx_height_m": 135.2, "rx_height_m": 9.8}
    found = forward_scatter(
        rays, distance_km=283.1, frequency_mhz=104.5, refractivity=306, **heights
    )
    case("tn101-scatter-full-path").check(
        theta_00_mrad=1000 * rays.straight_theta_rad,
        theta_mrad=1000 * rays.theta_rad,
        asymmetry=rays.asymmetry,
        crossover_height_km=found.h0_km,
        eta_s=found.eta_s,
        r1=found.r1,
        r2=found.r2,
        f_db=found.attenuation_function_db,
        h0_gain_db=found.frequency_gain_db,
        f0_db=found.efficiency_db,
        basic_loss_without_absorption_db=found.loss_db,
    )


def test_t1609_scatter():
    path = {"distance_km": 170.22, "tx_height_m": 214.9, "rx_height_m": 24.4}
    found = forward_scatter(t1609_rays(), frequency_mhz=1802.5, refractivity=360, **path)
    case("fig-b3-scatter-loss").check(
        f_theta_d_db=found.attenuation_function_db,
        h0_km=found.h0_km,
        eta_s=found.eta_s,
        r1=found.r1,
        r2=found.r2,
        h_0_db=found.frequency_gain_db,
        h1_km=found.h1_km,
        f_0_db=found.efficiency_db,
        l_bsr_db=found.loss_db + 0.85,
    )


@pytest.mark.parametrize("name", ["tn101-r05", "lost-combination-curve"])
def test_combination(name):
    (differences_db,) = case(name).inputs.values()
    case(name).check(r_db=list(map(combination_db, differences_db)))
