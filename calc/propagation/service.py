"""How often a path serves, and how sure that forecast is. TN 101, annex V."""

import math

import numpy as np

from tepc.calc.propagation.free_space import Array
from tepc.calc.propagation.variability import DEVIATES, NORMAL, WEIGHTS, Distribution

NOTE_ERROR_DB = math.sqrt(12.73)
"""The standard error of a median that TN 101 claims. Measured paths show far greater ones."""


def _prediction_errors_db(loss: Distribution, median_error_db: float) -> Array:
    return np.sqrt(median_error_db**2 + 0.12 * (loss.losses_db - loss.median_db) ** 2)  # (V.40)


def prediction_error_db(
    loss: Distribution, *, availability: float, median_error_db: float = NOTE_ERROR_DB
) -> float:
    """Return σ_c(q), the spread of L(q) among paths that look alike. TN 101 (V.40)."""
    errors_db = _prediction_errors_db(loss, median_error_db)
    return float(np.interp(NORMAL.inv_cdf(availability), DEVIATES, errors_db))


def service_probability(
    loss: Distribution,
    *,
    allowed_db: float,
    availability: float,
    median_error_db: float = NOTE_ERROR_DB,
) -> float:
    """Return Q, the chance that a path keeps within a loss for a fraction of hours. (V.45)."""
    error_db = prediction_error_db(loss, availability=availability, median_error_db=median_error_db)
    return NORMAL.cdf((allowed_db - loss.loss_db(availability)) / error_db)


def with_confidence(
    loss: Distribution, *, probability: float, median_error_db: float = NOTE_ERROR_DB
) -> Distribution:
    """Return the losses that the given share of like paths will not exceed. TN 101, V.9."""
    added_db = NORMAL.inv_cdf(probability) * _prediction_errors_db(loss, median_error_db)
    return Distribution(np.maximum.accumulate(loss.losses_db + added_db))


def time_availability(loss: Distribution, *, allowed_db: float) -> float:
    """Return q, the fraction of hours whose median loss is no more than the allowed loss."""
    return NORMAL.cdf(float(np.interp(allowed_db, loss.losses_db, DEVIATES)))


def outage_probability(loss: Distribution, *, allowed_db: float, diversity: int = 1) -> float:
    """Return the fraction of all time in which fading within the hour passes the allowed loss.

    Each branch fades independently about the hourly median by Rayleigh's law (V.6), and the
    branches add in power. That is the combiner for which CCP 702-1 allows 3 dB with dual and 6 dB
    with quadruple diversity. The sum has a gamma distribution, averaged here over all hours.
    """
    from scipy.special import gammainc

    if diversity < 1:
        raise ValueError(f"the order of diversity must be 1 or more, not {diversity}")
    shortfall_db = np.minimum(loss.losses_db - allowed_db, 100)
    return min(float(gammainc(diversity, math.log(2) * 10 ** (shortfall_db / 10)) @ WEIGHTS), 1.0)
