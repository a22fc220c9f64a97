import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case
from tepc.calc.decibels import to_db
from tepc.calc.planning import threshold

decibels = st.floats(0, 30)


def test_the_reference_threshold():
    reference = case("ccir413-threshold")
    given = reference.inputs
    factor_db = threshold.approximate_noise_factor_db(
        antenna_db=given["antenna_noise_factor_db"],
        circuit_loss_db=given["antenna_circuit_loss_db"],
        line_loss_db=given["line_loss_db"],
        receiver_db=given["receiver_noise_factor_db"],
    )
    threshold_dbw = threshold.operating_threshold_dbw(
        required_snr_db=given["required_snr_db"],
        noise_factor_db=factor_db,
        bandwidth_hz=given["bandwidth_hz"],
    )
    reference.check(operating_noise_factor_db=factor_db, threshold_dbw=threshold_dbw)


@pytest.mark.parametrize(("antenna", "circuit", "printed"), [(3, 2, 20), (5, 4, 40)])
def test_the_two_systems_of_section_ten(antenna, circuit, printed):
    factor_db = threshold.approximate_noise_factor_db(
        antenna_db=to_db(antenna),
        circuit_loss_db=to_db(circuit),
        line_loss_db=to_db(3),
        receiver_db=to_db(3),
    )
    assert factor_db == pytest.approx(to_db(printed))


@given(st.floats(-15, 120), decibels, decibels, decibels)
def test_the_general_form_reduces_to_the_approximate_one(antenna_db, circuit_db, line_db, own_db):
    parts = {"circuit_loss_db": circuit_db, "line_loss_db": line_db, "receiver_db": own_db}
    general_db = threshold.operating_noise_factor_db(
        antenna_db=antenna_db, own_factor=threshold.own_noise_factor(**parts)
    )
    assert general_db == pytest.approx(
        threshold.approximate_noise_factor_db(antenna_db=antenna_db, **parts), abs=1e-9
    )


def test_the_general_form_against_equation_x_by_hand():
    # h (T_a + T_ce + T_te) + (b_r/b) l_c l_t T_e
    # = 1.5 (50 + 1 × 100 + 2 × 0.25 × 300) + 1.2 × 2.5 × (4 - 2) × 288.37 = 2180.22 K
    own = threshold.own_noise_factor(
        circuit_loss_db=to_db(2),
        line_loss_db=to_db(1.25),
        receiver_db=to_db(4),
        circuit_temperature_k=100,
        line_temperature_k=300,
        spurious_factor=1.5,
        receiver_spurious_factor=2,
        bandwidth_ratio=1.2,
    )
    factor_db = threshold.operating_noise_factor_db(
        antenna_db=threshold.noise_factor_db(50), own_factor=own, spurious_factor=1.5
    )
    assert threshold.noise_temperature_k(factor_db) == pytest.approx(2180.22)


def test_a_receiver_cannot_be_quieter_than_its_spurious_responses():
    with pytest.raises(ValueError, match=r"2 dB is below the 3\.01 dB"):
        threshold.own_noise_factor(
            circuit_loss_db=0, line_loss_db=0, receiver_db=2, receiver_spurious_factor=2
        )


def test_the_noise_bandwidth_of_a_gaussian_response():
    offsets_hz = np.linspace(-5000, 5000, 201)
    gains_db = 17 - 10 * math.log10(2) * (offsets_hz / 1000) ** 2  # 2 kHz between the 3 dB points
    bandwidth_hz, spurious = threshold.noise_bandwidth(frequencies_hz=offsets_hz, gains_db=gains_db)
    assert bandwidth_hz == pytest.approx(2000 * math.sqrt(math.pi / math.log(16)), rel=1e-3)
    assert spurious == pytest.approx(1)


def test_an_image_response_raises_h_and_leaves_the_bandwidth():
    bandwidth_hz, spurious = threshold.noise_bandwidth(
        frequencies_hz=[0, 1, 6001, 6002, 900_000, 900_001, 906_001, 906_002],
        gains_db=[-90, 0, 0, -90, -89, -10, -10, -90],
    )
    assert (bandwidth_hz, spurious) == pytest.approx((6000, 1.1), rel=1e-4)


@pytest.mark.parametrize(
    ("frequencies_hz", "gains_db", "message"),
    [([1, 2, 3], [-30, 0, -6], "only 6 dB"), ([1, 3, 2], [-30, 0, -30], "rising frequency")],
)
def test_a_response_that_cannot_give_a_bandwidth_is_refused(frequencies_hz, gains_db, message):
    with pytest.raises(ValueError, match=message):
        threshold.noise_bandwidth(frequencies_hz=frequencies_hz, gains_db=gains_db)


def test_transmitter_power_by_hand():
    power_dbw = threshold.transmitter_power_dbw(
        received_dbw=-120, basic_loss_db=220, path_gain_db=75, transmit_loss_db=2
    )
    assert power_dbw == 27
