"""The median noise in a link's top channel (CCP 702-1, Figure B-9)."""

import math

from tepc.calc.decibels import to_db


def received_level_dbm(
    *, power_dbm: float, path_gain_db: float, path_loss_db: float, line_loss_db: float
) -> float:
    """Return the carrier power at the receiver input."""
    return power_dbm + path_gain_db - path_loss_db - line_loss_db


def diversity_improvement_db(order: int) -> float:
    """Return what combining takes off the median noise: 3 dB for dual, 6 dB for quadruple."""
    if order < 1:
        raise ValueError(f"the order of diversity is {order}, but must be at least 1")
    return 3 * math.log2(order)


def design_margin_db(*, allocation_pwc0: float, noise_pwc0: float) -> float:
    """Return how far the link's noise lies under what is allocated to it."""
    return to_db(allocation_pwc0 / noise_pwc0)
