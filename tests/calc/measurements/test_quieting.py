import numpy as np
import pytest

from support.receivers import HandbookReceiver, Receiver, field_trial
from tepc.calc.measurements import quieting
from tepc.calc.measurements.noise_figure import noise_figure_from_quieting_db
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError

SEEDS = range(100)


def trials(kind):
    for seed in SEEDS:
        receiver, levels, noise = field_trial(kind, seed)
        yield receiver, Sweep.of(levels, noise)


def swept(levels, receiver=None):
    receiver = receiver or HandbookReceiver()
    return Sweep.of(list(levels), [receiver.noise_dbm0(level) for level in levels])


@pytest.mark.parametrize("kind", [Receiver, HandbookReceiver])
def test_the_tangent_finds_the_true_knee_within_1_db(kind):
    for receiver, curve in trials(kind):
        assert quieting.tangent_threshold_dbm(curve) == pytest.approx(receiver.knee_dbm, abs=1)


@pytest.mark.parametrize("kind", [Receiver, HandbookReceiver])
def test_20_db_quieting_gives_back_the_formula_threshold_within_1_db(kind):
    for receiver, curve in trials(kind):
        expected = pytest.approx(receiver.formula_threshold_dbm, abs=1)
        assert quieting.quieting_threshold_dbm(curve) == expected


def test_the_linear_portion_gives_back_the_noise_figure():
    for receiver, curve in trials(Receiver):
        figure = noise_figure_from_quieting_db(
            intercept_db=quieting.tangent_intercept_db(curve),
            peak_deviation_khz=receiver.peak_deviation_hz / 1e3,
            slot_khz=receiver.slot_hz / 1e3,
            emphasis_db=0,
        )
        assert figure == pytest.approx(receiver.noise_figure_db, abs=0.5)


def test_the_steps_of_paragraph_d2_are_enough():
    receiver = HandbookReceiver(noise_figure_db=13.86)  # threshold -79 dBm
    levels = [*range(-120, -84, 5), -83, -80, -79, -78, -77, *range(-75, -19, 5)]
    curve = swept(levels, receiver)
    assert quieting.tangent_threshold_dbm(curve) == pytest.approx(-79, abs=0.2)
    assert quieting.quieting_point_dbm(curve) == pytest.approx(-83, abs=0.3)
    assert quieting.fully_quieted_noise_dbm0(curve) == receiver.noise_dbm0(-20)


@pytest.mark.parametrize(
    ("reduce", "levels", "reason"),
    [
        (quieting.tangent_threshold_dbm, range(-78, -20, 2), "stop before"),
        (quieting.tangent_threshold_dbm, range(-120, -82, 2), "no 10 dB"),
        (quieting.tangent_threshold_dbm, range(-115, -20, 10), "10 dB apart"),
        (quieting.tangent_threshold_dbm, [-80], "no 10 dB"),
        (quieting.quieting_point_dbm, range(-88, -20, 2), "saturation"),
        (quieting.quieting_point_dbm, range(-120, -90, 2), "never falls"),
        (quieting.fully_quieted_noise_dbm0, range(-120, -55, 5), "not levelled"),
        (quieting.fully_quieted_noise_dbm0, range(-130, -110, 5), "not levelled"),
    ],
)
def test_a_landmark_outside_the_readings_is_refused(reduce, levels, reason):
    with pytest.raises(UnsupportedError, match=reason):
        reduce(swept(levels))


def test_a_noisy_generator_gives_a_threshold_only_while_it_leaves_a_linear_portion():
    # Thermal noise is -32 dBm0 at this receiver's threshold of -80.9 dBm
    noisy = swept(np.arange(-120, -20, 2), HandbookReceiver(quieted_dbm0=-42))
    assert quieting.tangent_threshold_dbm(noisy) == pytest.approx(-80.9, abs=1)
    masked = swept(np.arange(-120, -20, 2), HandbookReceiver(quieted_dbm0=-35))
    with pytest.raises(UnsupportedError, match="no 10 dB"):
        quieting.tangent_threshold_dbm(masked)


@pytest.mark.parametrize("seed", range(20))
def test_ruling_positions_out_never_loses_the_best_knee(seed):
    rng = np.random.default_rng(seed)
    levels = np.cumsum(rng.uniform(0.5, 3, 9)) - 95
    excess = np.maximum(12 - np.arange(9) * rng.uniform(1, 6), 0) + rng.normal(0, seed / 10, 9)
    weights = np.where(excess > 10, 0.05, 1)

    def misfit(knee):
        exponent = np.geomspace(3, 20, 25)[:, None] * (1 - 10 ** ((levels - knee) / 10))
        model = 10 * np.log10(1 + (10**0.1 - 1) * np.exp(exponent))
        return ((model - excess) ** 2 * weights).sum(axis=1).min()

    best = min(np.arange(levels[0], levels[-1], 0.05), key=misfit)
    assert quieting._fit_knee(tuple(levels), tuple(excess)) == best
