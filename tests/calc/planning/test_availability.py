import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.cases import case
from tepc.calc.fading import rayleigh_level_db
from tepc.calc.planning import availability as av
from tepc.calc.planning.levels import Level, noise_level, normal_curve, operating_noise
from tepc.calc.planning.radio_noise import Noise
from tepc.calc.planning.threshold import noise_power_dbw


def normal(decile_db):
    return normal_curve(upper_decile_db=decile_db, lower_decile_db=decile_db)


def geneva_noise(given):
    power_dbw = noise_power_dbw(noise_factor_db=given["fam_db"], bandwidth_hz=given["bandwidth_hz"])
    return noise_level(
        Noise(power_dbw, given["du_db"], 6, given["sigma_fam_db"], given["sigma_du_db"])
    )


def test_geneva_example_one():
    reference = case("ccir322-example-1")
    given, needed = reference.inputs, reference.inputs["availability"]
    contest = av.Contest(
        Level(0, sigma_median_db=given["sigma_signal_db"]),
        geneva_noise(given),
        given["required_snr_db"],
        math.hypot(given["sigma_snr_db"], given["sigma_apd_db"]),
    )
    reference.check(
        median_required_power_dbw=contest.needed_db(0.5),
        required_power_dbw=contest.needed_db(needed),
        sigma_total_db=contest.sigma_db(needed),
        service_probability=[
            av.service_probability([contest], availability=needed, gain_db=power_dbw)
            for power_dbw in given["received_power_dbw"]
        ],
        availability_at_minus_20_dbw=av.time_availability([contest], gain_db=-20),
    )


def test_geneva_example_two():
    reference = case("ccir322-example-2")
    given = reference.inputs
    signal = Level(
        0,
        normal(given["signal_decile_db"]),
        given["sigma_signal_db"],
        normal(given["sigma_signal_decile_db"]),
    )
    required_db = given["steady_cnr_db"] - rayleigh_level_db(given["fraction_of_hour"])
    contest = av.Contest(signal, geneva_noise(given), required_db, given["sigma_snr_db"])
    reference.check(
        cu_db=contest.allowance_db(0.9),
        sigma_cu_db=contest.sigma_allowance_db(0.9),
        rh_db=required_db,
        required_power_dbw=[contest.needed_db(q) for q in given["availability"]],
        sigma_total_db=[contest.sigma_db(q) for q in given["availability"]],
    )


def test_the_long_term_ratio_of_correlated_signals():
    reference = case("ccir414-long-term-ratio")
    given = reference.inputs
    contest = av.Contest(
        Level(0, normal_curve(upper_decile_db=99, lower_decile_db=-given["wanted_y90_db"])),
        Level(0, normal_curve(upper_decile_db=given["unwanted_y10_db"], lower_decile_db=99)),
        required_db=0,
        correlation=given["correlation"],
    )
    reference.check(z_db=-contest.allowance_db(given["time_percent"] / 100))


def against(margin_db, decile_db, sigma_db=3.0):
    return av.Contest(Level(margin_db, sigma_median_db=sigma_db), Level(0, normal(decile_db)), 0)


def test_outages_add():
    # A margin of one decile loses 10 % of the hours, and one of 1.8153 deciles loses 1 %.
    both = [against(8, 8), against(18.153, 10)]
    assert av.time_availability(both) == pytest.approx(0.89, abs=1e-5)


def test_a_negative_margin_gives_less_than_half_the_hours():
    assert av.time_availability([against(-8, 8)]) == pytest.approx(0.1)
    assert av.time_availability([against(-8, 8)] * 2) == 0


def test_levels_that_never_vary_give_all_of_the_hours_or_none():
    assert av.time_availability([against(0.1, 0)]) == pytest.approx(1)
    assert av.time_availability([against(-0.1, 0)]) == pytest.approx(0, abs=1e-8)
    assert av.joint_margin_db([against(4, 0)], availability=0.99) == pytest.approx(4, abs=1e-5)


@settings(max_examples=20)
@given(
    st.lists(st.builds(against, st.floats(0, 40), st.floats(2, 12)), min_size=1, max_size=3),
    st.floats(0.6, 0.9999),
    st.floats(0.05, 0.99),
)
def test_the_three_answers_agree_at_the_joint_margin(contests, needed, probability):
    gain_db = -av.joint_margin_db(contests, availability=needed, probability=probability)
    reached = av.time_availability(contests, probability=probability, gain_db=gain_db)
    assert 1 - reached == pytest.approx(1 - needed, rel=1e-4)
    sure = av.service_probability(contests, availability=needed, gain_db=gain_db)
    assert sure == pytest.approx(probability, abs=1e-4)


def test_two_equal_margins_lose_three_decibels_as_powers():
    assert av.power_sum_margin_db([10, 10]) == pytest.approx(6.9897, abs=1e-4)


def test_an_impossible_correlation_is_refused():
    with pytest.raises(ValueError, match=r"not 1\.2"):
        replace(against(1, 1), correlation=1.2).allowance_db(0.9)


def test_noise_far_above_the_receivers_own_keeps_its_statistics():
    total = operating_noise([Noise(135, 6.4, 6.0, 3.4, 1.9, 1.5)], own_factor=9)
    assert (total.median_db, total.sigma_median_db) == pytest.approx((135, 3.4))
    assert (total.deviation_db(0.1), total.deviation_db(0.9)) == pytest.approx((6.4, -6.0))
    assert total.sigma_deviation_db(0.1) == pytest.approx(1.9)


def test_the_receivers_own_noise_steadies_the_total():
    # f_op is 10 + 10 at the median and 100 + 10 at the upper decile.
    total = operating_noise([Noise(10, 10, 10, 4)], own_factor=10)
    assert total.median_db == pytest.approx(13.0103, abs=1e-4)
    assert total.deviation_db(0.1) == pytest.approx(7.4036, abs=1e-4)
    assert total.sigma_median_db == pytest.approx(2)
