import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import jn_zeros

from support.cases import case, case_names
from tepc.calc.decibels import from_db
from tepc.calc.fm.emphasis import CARRIER_NULL_INDEX, Emphasis, flat_dropout_tone_khz
from tepc.calc.fm.emphasis import EmphasisKind as Kind


def network(kind, inputs):
    low, high = inputs["baseband_low_khz"], inputs["baseband_high_khz"]
    return Emphasis(kind=kind, low_khz=low, high_khz=high)


@pytest.mark.parametrize("name", case_names("table-b2-"))
def test_pivot_frequencies_of_table_b2(name):
    row = case(name)
    row.check(
        rel_pivot_khz=network(Kind.REL, row.inputs).pivot_khz,
        ccir_pivot_khz=network(Kind.CCIR, row.inputs).pivot_khz,
    )


def test_rel_gain_at_the_pivot():
    sheet = case("b4-rel-pivot-24ch")
    gain_db = network(Kind.REL, sheet.inputs).rated_gain_db
    sheet.check_some(pivot_emphasis_db=gain_db, mean_gain_ratio=from_db(gain_db))


def test_ccir_curve():
    sheet = case("b4-ccir-curve")
    ccir = Emphasis(kind=Kind.CCIR, low_khz=0, high_khz=1)
    ratios = np.linspace(0.5, 0.7, 21)
    sheet.check(
        emphasis_db=[ccir.gain_db(ratio) for ratio in sheet.inputs["f_over_fmax"]],
        zero_db_f_over_fmax=np.interp(0, [ccir.gain_db(ratio) for ratio in ratios], ratios),
    )
    assert ccir.gain_db(1.25) == pytest.approx(5)  # at resonance


def test_constants():
    one_cycle = Emphasis(kind=Kind.TIME_CONSTANT, low_khz=0, high_khz=1000, time_constant_us=1)
    case("b4-constants").check(
        first_carrier_null_index=CARRIER_NULL_INDEX,
        time_constant_factor=from_db(one_cycle.gain_db(1000)) - 1,
    )
    assert pytest.approx(jn_zeros(0, 1)[0], abs=5e-4) == CARRIER_NULL_INDEX


def test_flat_system_drops_its_carrier_at_0_dbm0():
    flat = Emphasis(kind=Kind.NONE, low_khz=60, high_khz=1300)
    tone_khz = flat_dropout_tone_khz(200)
    assert tone_khz == pytest.approx(117.6, abs=0.05)  # 282.8 / 2.405
    assert flat.dropout_level_dbm0(tone_khz=tone_khz, deviation_rms_khz=200) == pytest.approx(0)
    assert (flat.pivot_khz, flat.top_channel_allowance_db) == (None, 0)


def test_ccir_deviation_is_rated_at_0_db():
    ccir = Emphasis(kind=Kind.CCIR, low_khz=60, high_khz=1300)
    assert ccir.flat_peak_deviation_khz(200) == pytest.approx(200 * math.sqrt(2))


def test_rel_allowance_is_the_top_channels_gain_over_the_pivot():
    rel = Emphasis(kind=Kind.REL, low_khz=60, high_khz=552)
    assert rel.top_channel_allowance_db == pytest.approx(12.04 - 8.20, abs=0.01)


@given(
    st.sampled_from([Kind.CCIR, Kind.REL, Kind.TIME_CONSTANT]),
    st.floats(0, 300),
    st.floats(10, 8000),
)
def test_emphasis_leaves_white_noise_the_power_that_it_has_at_the_pivot(kind, low, width):
    emphasis = Emphasis(kind=kind, low_khz=low, high_khz=low + width, time_constant_us=1.2)
    frequencies = np.linspace(low, low + width, 301)
    mean = np.trapezoid([from_db(emphasis.gain_db(f)) for f in frequencies], frequencies) / width
    assert from_db(emphasis.gain_db(emphasis.pivot_khz)) == pytest.approx(mean, rel=1e-4)


def test_impossible_networks_are_refused():
    with pytest.raises(ValueError, match="300 to 60 kHz"):
        Emphasis(kind=Kind.REL, low_khz=300, high_khz=60)
    with pytest.raises(ValueError, match="time constant"):
        Emphasis(kind=Kind.TIME_CONSTANT, low_khz=60, high_khz=300)
