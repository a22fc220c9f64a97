import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.calc.fm.emphasis import Emphasis, EmphasisKind
from tepc.calc.measurements import mismatch
from tepc.calc.measurements.carrier import dropout_deviation_rms_khz, frequency_error_percent


def test_deviation_of_the_rel_example():
    # Paragraph B-5d: 100 kHz RMS drops out at 337 kHz and +15.1 dBm0
    emphasis = Emphasis(kind=EmphasisKind.REL, low_khz=60, high_khz=552)
    deviation = dropout_deviation_rms_khz(tone_khz=337, level_dbm0=15.1, emphasis=emphasis)
    assert deviation == pytest.approx(100, abs=1)


def test_deviation_without_emphasis():
    # 200 kHz RMS is 282.8 kHz peak, and 282.8 / 2.405 is 117.6
    emphasis = Emphasis(kind=EmphasisKind.NONE, low_khz=60, high_khz=1300)
    deviation = dropout_deviation_rms_khz(tone_khz=117.6, level_dbm0=0, emphasis=emphasis)
    assert deviation == pytest.approx(200, abs=0.1)


def test_frequency_error():
    assert frequency_error_percent(measured=7499.25, assigned=7500) == pytest.approx(-0.01)


def test_return_loss_of_figure_b6():
    assert mismatch.return_loss_db(1.19) == pytest.approx(21.2, abs=0.05)


@given(st.floats(1, 500))
def test_vswr_and_return_loss_are_inverses(vswr):
    assert mismatch.vswr_from_return_loss(mismatch.return_loss_db(vswr)) == pytest.approx(vswr)


@pytest.mark.parametrize(
    ("convert", "value"),
    [
        (mismatch.return_loss_db, 0.9),
        (mismatch.vswr_from_return_loss, -20),
        (mismatch.vswr_from_reflection, 1.02),
    ],
)
def test_impossible_matches_are_named(convert, value):
    with pytest.raises(ValueError, match=str(value)):
        convert(value)
