"""What an error soak of a given length can prove about the bit error ratio.

Errors are taken to be independent, so that their number follows Poisson's law. A soak says
nothing of the fading in weather that it did not meet.
"""

import math

from tepc.calc.digital._checks import require_not_negative
from tepc.calc.propagation.free_space import require_positive


def needed_duration_s(
    *, ber: float, rate_mbit_per_s: float, confidence: float, errors: int = 0
) -> float:
    """Return how long a soak with at most so many errors must last to prove a BER."""
    require_positive(ber=ber, rate_mbit_per_s=rate_mbit_per_s)
    return _greatest_mean(errors, confidence) / (ber * 1e6 * rate_mbit_per_s)


def ber_upper_bound(
    *, duration_s: float, rate_mbit_per_s: float, confidence: float, errors: int = 0
) -> float:
    """Return the lowest BER that a soak proves at a confidence."""
    require_positive(duration_s=duration_s, rate_mbit_per_s=rate_mbit_per_s)
    return min(_greatest_mean(errors, confidence) / (1e6 * rate_mbit_per_s * duration_s), 1.0)


def ber_confidence(
    *, ber: float, duration_s: float, rate_mbit_per_s: float, errors: int = 0
) -> float:
    """Return the confidence, from 0 to 1, that a soak gives of the true ratio being below a BER."""
    require_positive(ber=ber, rate_mbit_per_s=rate_mbit_per_s)
    require_not_negative(duration_s=duration_s, errors=errors)
    mean = ber * 1e6 * rate_mbit_per_s * duration_s
    if errors == 0:
        return -math.expm1(-mean)
    from scipy.special import gammainc

    return float(gammainc(errors + 1, mean))


def _greatest_mean(errors: int, confidence: float) -> float:
    require_not_negative(errors=errors)
    if not 0 < confidence < 1:
        raise ValueError(f"confidence must lie between 0 and 1, not {confidence:g}")
    if errors == 0:
        return -math.log1p(-confidence)
    from scipy.special import gammaincinv

    return float(gammaincinv(errors + 1, confidence))
