import numpy as np
import pytest

from support.cases import case
from tepc.calc.digital import budget, clearance, ethernet, modulation, multipath
from tepc.calc.propagation.free_space import free_space_loss_db, fresnel_radius_m
from tepc.calc.propagation.gases import gas_attenuation
from tepc.calc.propagation.profile import Profile
from tepc.calc.propagation.rain import rain_path


def test_an_adaptive_link(check):
    example = case("link-18ghz-adaptive")
    given = example.inputs

    def some(*keys):
        return {key: given[key] for key in ("frequency_ghz", *keys)}

    km, (tx_m, rx_m) = given["distance_km"], given["antenna_asl_m"]
    free_db = free_space_loss_db(frequency_mhz=1000 * given["frequency_ghz"], distance_km=km)
    gas = gas_attenuation(**some("dry_pressure_hpa", "temperature_k", "vapour_g_per_m3"))
    losses_db = free_db, gas.total_db_per_km * km, given["other_loss_db"]
    p0 = multipath.occurrence_from_log_k(
        **some("distance_km", "mean_terrain_m", "log_k", "dn75"), tx_m=tx_m, rx_m=rx_m
    ).p0_percent
    rain = rain_path(**some("distance_km", "r001_mm_per_h", "tilt_deg"), edition=19)
    levels = [
        budget.received_level_dbm(
            power_dbm=dbm, gains_dbi=given["antenna_gain_dbi"], losses_db=losses_db
        )
        for dbm in given["power_dbm"]
    ]
    margins = [
        budget.flat_margin_db(level_dbm=level, threshold_dbm=threshold)
        for level, threshold in zip(levels, given["threshold_dbm"], strict=True)
    ]
    faded = [multipath.annual_percent(fade_db=db, p0_percent=p0, edition=19) for db in margins]
    rained = [rain.outage(margin_db=db).percent for db in margins]
    out = [
        modulation.mode_unavailable_percent(multipath_percent=clear, rain_percent=wet)
        for clear, wet in zip(faded, rained, strict=True)
    ]
    times = modulation.time_in_modes_percent(out)
    check(
        example,
        free_space_db=free_db,
        gas_db=losses_db[1],
        p0_percent=p0,
        a001_db=rain.a001_db,
        rsl_dbm=levels,
        margin_db=margins,
        multipath_annual_percent=faded,
        rain_annual_percent=rained,
        unavailable_percent=out,
        time_in_mode_percent=times,
        mean_rate_mbit_per_s=modulation.mean_rate_mbit_per_s(
            rates_mbit_per_s=given["rate_mbit_per_s"], time_percent=times
        ),
    )


def test_a_mode_that_fails_before_a_faster_one_is_never_used():
    assert modulation.time_in_modes_percent([1, 5, 3]) == [2, 0, 97]


@pytest.mark.parametrize(
    ("aim", "rate"), [(99.9, 300), (99.99, 200), (99.995, 100), (99.999, None)]
)
def test_guaranteed_rate(aim, rate):
    modes = {"rates_mbit_per_s": [100, 200, 300], "unavailable_percent": [0.004, 0.007, 0.03]}
    assert modulation.guaranteed_rate_mbit_per_s(**modes, availability_percent=aim) == rate


def test_gross_rate():
    # 56/1.25 Mbaud × 8 bits × 0.9
    assert modulation.gross_rate_mbit_per_s(channel_mhz=56, states=256) == pytest.approx(322.56)


def test_interference_raises_the_threshold(check):
    example = case("interference-degradation")
    ratios_db = example.inputs["i_over_n_db"]
    raised_db = [budget.threshold_degradation_db(i_over_n_db=db) for db in ratios_db]
    check(example, degradation_db=raised_db)
    undone_db = [budget.interference_to_noise_db(degradation_db=db) for db in raised_db]
    assert undone_db == pytest.approx(ratios_db, abs=1e-9)
    assert budget.flat_margin_db(level_dbm=-40, threshold_dbm=-70, degradation_db=3) == 27


def test_clearance_at_two_values_of_k():
    example = case("p530-clearance")
    km, d1_km = example.inputs["distance_km"], example.inputs["obstacle_km"]
    place, ghz = {"d1_km": d1_km, "d2_km": km - d1_km}, example.inputs["frequency_ghz"]
    median, extended = clearance.p530_rules(distance_km=km)
    _, grazing = clearance.p530_rules(distance_km=km, extended_obstacle=False)
    _, tropical = clearance.p530_rules(distance_km=km, tropical=True)
    rules = {
        "bulge_median_m": clearance.ClearanceRule(median.k, 0),
        "bulge_k_e_m": grazing,
        "needed_median_m": median,
        "needed_extended_obstacle_m": extended,
        "needed_tropical_m": tropical,
    }
    example.check(
        fresnel_m=fresnel_radius_m(**place, frequency_mhz=1000 * ghz),
        k_e=clearance.subrefractive_k(distance_km=km),
        **{name: rule.needed_height_m(**place, frequency_ghz=ghz) for name, rule in rules.items()},
    )


def test_a_ridge_meets_one_rule_and_fails_the_other():
    # The same path, with a ray 43 m above the ridge: it needs 41.42 m and 45.32 m.
    ridge = Profile(np.array([0, 14, 15, 16, 40.0]), np.array([0, 0, 100, 0, 0.0]))
    rules = clearance.p530_rules(distance_km=40)
    points = [rule.tightest_point(ridge, tx_m=143, rx_m=143, frequency_ghz=7.5) for rule in rules]
    assert [point.distance_km for point in points] == [15, 15]
    spare_m = [rule.spare_m(point) for rule, point in zip(rules, points, strict=True)]
    assert spare_m == pytest.approx([1.58, -2.32], abs=0.03)


def test_the_bulge_between_two_points_is_an_obstacle():
    sea = Profile(np.array([0, 40.0]), np.zeros(2))
    point = clearance.ClearanceRule(4 / 3, 0).tightest_point(sea, tx_m=20, rx_m=20, frequency_ghz=7)
    assert point.clearance_m == pytest.approx(20 - 400 / (12.74 * 4 / 3), abs=0.01)


@pytest.mark.parametrize(("ratio", "loss_db"), [(-1, 30), (0, 10), (2, 0)])
def test_loss_over_average_terrain(ratio, loss_db):
    assert clearance.average_terrain_loss_db(clearance_ratio=ratio) == loss_db


def test_ethernet_rates(check):
    example = case("ethernet-rates")
    line = example.inputs["layer_1_mbit_per_s"]
    sizes = [{"layer_1_mbit_per_s": line, "frame_bytes": n} for n in example.inputs["frame_bytes"]]
    check(
        example,
        frames_per_s=[ethernet.frames_per_s(**size) for size in sizes],
        layer_2_mbit_per_s=[ethernet.layer_2_rate_mbit_per_s(**size) for size in sizes],
        tcp_goodput_mbit_per_s=line * ethernet.payload_fraction(),
    )
    assert ethernet.layer_1_rate_mbit_per_s(layer_2_mbit_per_s=64, frame_bytes=64) == 84


def test_a_short_payload_is_padded():
    udp = {"overhead_bytes": ethernet.UDP_OVERHEAD_BYTES}
    assert ethernet.payload_fraction(payload_bytes=10, **udp) == 10 / 84


def test_the_rates_that_a_service_must_deliver():
    assert ethernet.service_rate_range_mbit_per_s(
        committed_mbit_per_s=100, excess_mbit_per_s=50, loss_ratio=0.001
    ) == pytest.approx((99.9, 150))
