import numpy as np
import pytest

from tepc.calc.measurements import passband
from tepc.calc.measurements.passband import Passband
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError

MHZ = np.arange(55, 85.1, 0.5)


def butterworth(centre, width):
    return Sweep.of(MHZ, 20 - 10 * np.log10(1 + (2 * (MHZ - centre) / width) ** 8))


def test_width_and_symmetry_of_a_known_filter():
    band = passband.passband(butterworth(71, 13))
    assert (band.lower, band.upper) == pytest.approx((64.5, 77.5), abs=0.02)
    assert band.asymmetry_percent(70) == pytest.approx(100 * (7.5 - 5.5) / 13, abs=0.1)
    assert passband.ripple_db(butterworth(71, 13), band) == 0


def test_a_sweep_that_misses_a_skirt_has_no_width():
    with pytest.raises(UnsupportedError, match="both sides"):
        passband.passband(butterworth(80, 13))


def test_a_sweep_may_end_exactly_at_the_3_db_points():
    assert passband.passband(Sweep.of([63, 70, 77], [-2.7, 0.3, -2.7])).width == 14


def test_ripple_is_the_dip_between_humps():
    response = Sweep.of(range(7), [-9, 0, -0.4, -1.2, -0.3, -2, -9])
    assert passband.ripple_db(response, passband.passband(response)) == pytest.approx(0.9)


@pytest.mark.parametrize("sign", [1, -1])
def test_crossover_ignores_the_tails_of_the_s_curve(sign):
    output = Sweep.of([50, 55, 62, 70, 72, 78, 85, 90], [0.1, -0.1, -4, -0.5, 0.5, 4, 0.1, -0.1])
    assert passband.crossover_frequency(Sweep(output.x, sign * output.y)) == 71


def test_nonlinearity_of_a_parabola():
    # u + a u² on -1..1 departs from its best line by 2a/3, at the ends
    u = np.linspace(-1, 1, 401)
    found = passband.nonlinearity_percent(Sweep.of(70 + 6 * u, u + 0.03 * u**2), Passband(64, 76))
    assert found == pytest.approx(2, abs=0.02)


@pytest.mark.parametrize(
    ("mhz", "slope", "reason"),
    [(range(66, 75), 1, "do not cover"), ([60, 70, 80], 1, "five"), (range(60, 81), 0, "change")],
)
def test_readings_that_cannot_show_linearity(mhz, slope, reason):
    output = Sweep.of(mhz, [slope * (frequency - 70) for frequency in mhz])
    with pytest.raises(UnsupportedError, match=reason):
        passband.nonlinearity_percent(output, Passband(64, 76))
