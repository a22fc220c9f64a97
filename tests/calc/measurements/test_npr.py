import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case, case_names
from tepc.calc.decibels import from_db, power_sum_db, to_db
from tepc.calc.loading import LoadingLaw, bandwidth_ratio_db, loading_dbm0, snr_from_npr_db
from tepc.calc.measurements import npr
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.calc.noise_units import dbm0_from_dbrnc0, dbrn0_from_dbm0


def pw0(noise_dbm0):
    return from_db(dbrn0_from_dbm0(noise_dbm0))


def snr_by_loading(given):
    return np.array(
        [
            snr_from_npr_db(
                npr_db=ratio, bwr_db=given["bwr_db"], loading_dbm0=given["loading_dbm0"] + offset
            )
            for ratio, offset in zip(given["npr_db"], given["loading_offset_db"], strict=True)
        ]
    )


def test_ratios_from_level_readings():
    example = case("c4-npr-bnr-readings")
    reference, loaded, unloaded = example.inputs.values()
    example.check(
        npr_db=npr.noise_ratio_db(reference_dbm0=reference, slot_dbm0=loaded),
        bnr_db=npr.noise_ratio_db(reference_dbm0=reference, slot_dbm0=unloaded),
    )


def test_bandwidth_ratio():
    loading = loading_dbm0(600, LoadingLaw.DCA)
    bwr = bandwidth_ratio_db(low_khz=60, high_khz=2540, slot_khz=3.2)
    case("fig-c6-bwr").check(loading_dbm0=loading, bwr_db=bwr, slot_level_dbm0=loading - bwr)


@pytest.mark.parametrize("name", case_names("fig-c12-"))
def test_snr_against_loading(name):
    case(name).check(snr_db=list(snr_by_loading(case(name).inputs)))


def test_optimum_loading():
    example = case("fig-c13-optimum-loading")
    sweep = Sweep.of(example.inputs["loading_offset_db"], example.inputs["npr_db"])
    snr = snr_by_loading(example.inputs)
    example.check(
        snr_db=list(snr),
        snr_plus_10_db=list(snr + 10),
        snr_minus_10_db=list(snr - 10),
        npr_at_plus_5_db=npr.ratio_at_loading_db(sweep, 5),
        gain_from_minus_10_db=snr[2] + 10 - snr[0],
        loss_from_0_db=snr[2] - (snr[4] + 10),
    )
    assert npr.optimum_loading_dbm0(sweep) == 0


def test_a_flat_peak_has_its_optimum_in_the_middle():
    assert npr.optimum_loading_dbm0(Sweep.of([0, 2, 4, 6], [50, 52, 52, 49])) == 3


@pytest.mark.parametrize("ratios", [[50, 52, 54], [54, 52, 50], [50, 54, 54]])
def test_no_optimum_without_a_peak(ratios):
    with pytest.raises(UnsupportedError, match="no peak"):
        npr.optimum_loading_dbm0(Sweep.of([0, 2, 4], ratios))


def test_a_reading_is_interpolated_but_never_extrapolated():
    sweep = Sweep.of([14.8, 10, 12, 16], [45, 53, 50, None])
    assert npr.ratio_at_loading_db(sweep, 14.771) == 45
    assert npr.ratio_at_loading_db(sweep, 11) == 51.5
    with pytest.raises(UnsupportedError, match="do not reach 15"):
        npr.ratio_at_loading_db(sweep, 15)


def test_npr_against_rsl():
    example = case("c4-npr-versus-rsl")
    intermodulation = to_db(example.inputs["intermod_pw0"]) - 90
    basics = example.inputs["basic_noise_dbm0"]
    totals = [power_sum_db(basic, intermodulation) for basic in basics]
    example.check(
        strong_total_pw0=pw0(totals[0]),
        weak_total_pw0=pw0(totals[1]),
        total_dbm0=totals,
        npr_db=[
            npr.npr_from_noise_db(
                reference_dbm0=-11.2, basic_dbm0=basic, intermodulation_dbm0=intermodulation
            )
            for basic in basics
        ],
    )


def test_noise_split():
    example = case("c25-noise-split")
    split = npr.split_noise(**example.inputs)
    example.check(
        basic_snr_db=-split.basic_dbm0,
        basic_pw0=pw0(split.basic_dbm0),
        total_snr_db=-split.total_dbm0,
        total_pw0=pw0(split.total_dbm0),
        intermod_pw0=pw0(split.intermodulation_dbm0),
        intermod_dbrn0=dbrn0_from_dbm0(split.intermodulation_dbm0),
        intermod_dbm0=split.intermodulation_dbm0,
    )


def test_no_intermodulation_shows_when_npr_reaches_bnr():
    split = npr.split_noise(npr_db=60, bnr_db=60, bwr_db=29, loading_dbm0=17.8)
    with pytest.raises(UnsupportedError, match="not below the BNR"):
        _ = split.intermodulation_dbm0


def test_curve_without_intermodulation():
    example = case("c26-no-intermod")
    example.check(
        npr_db=[
            npr.noise_ratio_db(reference_dbm0=-16 + offset, slot_dbm0=-81)
            for offset in example.inputs["loading_offset_db"]
        ]
    )


@pytest.mark.parametrize("name", [name for name in case_names("c26-") if "curve" in name])
def test_assumed_distributions_give_their_curves_and_split_again(name):
    given = case(name).inputs
    ratios, splits = [], []
    for offset in given["loading_offset_db"]:
        slope = given["slope_above_db_per_db" if offset > 0 else "slope_below_db_per_db"]
        reference, basic = given["slot_level_dbm0"] + offset, given["basic_noise_dbm0"]
        ratio = npr.npr_from_noise_db(
            reference_dbm0=reference,
            basic_dbm0=basic,
            intermodulation_dbm0=given["intermod_at_0_dbm0"] + slope * offset,
        )
        ratios.append(ratio)
        splits.append(
            npr.split_noise(
                npr_db=ratio, bnr_db=reference - basic, bwr_db=34, loading_dbm0=18 + offset
            )
        )
    case(name).check(
        npr_db=ratios,
        total_dbm0=[split.total_dbm0 for split in splits],
        intermod_dbm0=[split.intermodulation_dbm0 for split in splits],
    )


def test_minimum_noise_capability():
    basic_dbm0 = [-82.5 - -25]
    printed_multiplex_dbm0 = to_db(1.26e-14) + 30 - -25
    case("c-minimum-noise-capability").check(
        basic_noise_w=from_db(-82.5 - 30),
        mnc_dbm0=npr.minimum_noise_capability_dbm0(
            basic_noise_dbm0=basic_dbm0, multiplex_dbm0=printed_multiplex_dbm0
        ),
    )
    case("c-minimum-noise-capability-fcc55").check(
        mnc_dbm0=npr.minimum_noise_capability_dbm0(
            basic_noise_dbm0=basic_dbm0, multiplex_dbm0=dbm0_from_dbrnc0(21)
        )
    )


def test_slots_are_averaged_as_powers():
    # 1000 and 10 pW0 average 505; with 100 pW0 of multiplex noise that is 605 pW0
    level = npr.minimum_noise_capability_dbm0(basic_noise_dbm0=[-60, -80], multiplex_dbm0=-70)
    assert pw0(level) == pytest.approx(605)


@given(st.floats(20, 70), st.floats(0.5, 30), st.floats(-10, 26))
def test_the_two_parts_sum_to_the_total(ratio, gap, loading):
    split = npr.split_noise(npr_db=ratio, bnr_db=ratio + gap, bwr_db=26, loading_dbm0=loading)
    parts = power_sum_db(split.basic_dbm0, split.intermodulation_dbm0)
    assert parts == pytest.approx(split.total_dbm0)
