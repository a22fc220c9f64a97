import pytest

from support.cases import case
from tepc.calc.decibels import from_db, to_db
from tepc.calc.fm.quieting import fm_threshold_dbm
from tepc.calc.measurements import noise_figure
from tepc.calc.measurements.noise_figure import Stage, y_factor_noise_figure_db


def test_cascade():
    example = case("c7-cascade")
    figure = noise_figure.cascade_noise_figure_db(map(Stage, *example.inputs.values()))
    example.check(noise_figure_db=figure, noise_factor=from_db(figure))


def test_noise_figure_inferred_from_quieting():
    example = case("c7-noise-figure-from-quieting")
    given = example.inputs
    example.check(
        from_snr_db=noise_figure.noise_figure_from_quieting_db(
            intercept_db=given["rsl_dbm"] - given["snr_db"],
            peak_deviation_khz=given["peak_deviation_khz"],
            slot_khz=given["slot_khz"],
            emphasis_db=given["emphasis_db"],
        ),
        from_threshold_db=noise_figure.noise_figure_from_threshold_db(
            threshold_dbm=given["fm_threshold_dbm"], if_bandwidth_mhz=given["if_bandwidth_mhz"]
        ),
    )


def test_expected_threshold():
    predicted = fm_threshold_dbm(if_bandwidth_mhz=20, noise_figure_db=9)
    case("c8-expected-threshold").check(
        bandwidth_change_db=fm_threshold_dbm(if_bandwidth_mhz=18, noise_figure_db=9) - predicted,
        threshold_dbm=-81 + fm_threshold_dbm(if_bandwidth_mhz=18, noise_figure_db=10) - predicted,
    )


def test_twice_power_method():
    excess = to_db(33.1)
    # The primer's 0.3 dB for 20 K holds for a nearly noiseless receiver.
    warm = y_factor_noise_figure_db(excess_noise_db=excess, y_factor_db=to_db(1 + 33.1 / 1.1))
    true = y_factor_noise_figure_db(
        excess_noise_db=excess, y_factor_db=to_db(1 + 33.1 / 1.1), ambient_k=310
    )
    case("f4-noise-figure-primer").check(
        excess_noise_db=excess,
        noise_figure_db=y_factor_noise_figure_db(excess_noise_db=excess, y_factor_db=to_db(2)),
        temperature_error_db=warm - true,
        reference_degf=noise_figure.REFERENCE_TEMPERATURE_K * 1.8 - 459.67,
    )


def test_y_factor_against_noise_temperatures():
    # A 600 K receiver between sources at 9,889 K and 300 K
    y_factor = to_db((9889 + 600) / (300 + 600))
    figure = y_factor_noise_figure_db(
        excess_noise_db=to_db(9889 / 290 - 1), y_factor_db=y_factor, ambient_k=300
    )
    assert figure == pytest.approx(to_db(1 + 600 / 290))


@pytest.mark.parametrize(("y_factor_db", "reason"), [(0, "above 0 dB"), (16, "below 0 dB")])
def test_impossible_y_factors(y_factor_db, reason):
    with pytest.raises(ValueError, match=reason):
        y_factor_noise_figure_db(excess_noise_db=15.2, y_factor_db=y_factor_db)
