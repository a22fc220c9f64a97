"""Intermodulation noise from one weak echo, as in a mismatched feeder (CCP 702-1, Figure B-6)."""

import math

import numpy as np
from numpy.typing import NDArray

from tepc.calc.decibels import to_db

# Below this f_m T the integrand drowns in rounding, and the short form is exact to 0.01 dB.
_SHORT_DELAY = 1e-3
# Far beyond any FM link. The integral's work grows with both.
_GREATEST_RATIO, _LONGEST_DELAY = 50, 200
_TAIL = 200.0  # how far the integral runs past the echo, in radians at the top frequency


def echo_delay_us(*, length_m: float, velocity_m_per_us: float) -> float:
    """Return how late an echo is that has run once more down a line and back."""
    return 2 * length_m / velocity_m_per_us


def signal_to_echo_db(
    *, return_loss_a_db: float, return_loss_b_db: float, line_loss_db: float
) -> float:
    """Return the RF signal-to-echo ratio of a line that is mismatched at both ends."""
    return return_loss_a_db + return_loss_b_db + 2 * line_loss_db


def interference_ratio_db(*, deviation_ratio: float, delay_cycles: float) -> float:
    """Return K: by how much the top channel's NPR exceeds the RF signal-to-echo ratio.

    `deviation_ratio` is σ/f_m and `delay_cycles` is f_m T. This stands in for the contours of
    Bennett, Curtis and Rice (1955), which Figure B-6 reads from a graph. It takes a weak echo of
    random RF phase and flat Gaussian loading from 0 to f_m. With R the autocorrelation of the
    phase difference between signal and echo, the distortion at f_m is the cosine transform of
    exp(-R(0)) (exp R - 1 - R).
    """
    if deviation_ratio <= 0 or delay_cycles <= 0:
        raise ValueError(
            f"σ/f_m = {deviation_ratio:g} and f_m T = {delay_cycles:g} must be above 0"
        )
    if deviation_ratio > _GREATEST_RATIO or delay_cycles > _LONGEST_DELAY:
        raise ValueError(
            f"an echo with σ/f_m = {deviation_ratio:.3g} and f_m T = {delay_cycles:.3g} is beyond "
            f"the limits of {_GREATEST_RATIO} and {_LONGEST_DELAY}"
        )
    delay = 2 * math.pi * delay_cycles
    if delay_cycles * max(1.0, deviation_ratio) < _SHORT_DELAY:
        return -to_db(deviation_ratio**2 * delay**4 / 8)
    # The integrand is smooth and its spectrum ends near 12 σ/f_m, so a coarse step is exact.
    step = 2 * math.pi / (12 + 16 * deviation_ratio)
    t = np.arange(0, _TAIL + 2 * delay, step)
    r = deviation_ratio**2 * (_phase_spread(t + delay) + _phase_spread(t - delay))
    r -= 2 * deviation_ratio**2 * _phase_spread(t)
    if r[0] < 1:
        distortion = math.exp(-r[0]) * (np.expm1(r) - r)
    else:
        distortion = np.exp(r - r[0]) - math.exp(-r[0]) * (1 + r)
    power = float(np.trapezoid(distortion * np.cos(t), dx=step))
    return -to_db(power / (math.pi * deviation_ratio**2))


def _phase_spread(z: NDArray[np.float64]) -> NDArray[np.float64]:
    """E(z) = z Si(z) + cos z - 1: half the variance of the phase change over z, for σ = f_m."""
    from scipy.special import sici

    spread: NDArray[np.float64] = z * sici(z)[0] + np.cos(z) - 1
    return spread
