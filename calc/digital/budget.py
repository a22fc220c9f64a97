"""The level at a receiver, and its margin over the threshold in noise and interference."""

import math
from collections.abc import Iterable

from tepc.calc.decibels import power_difference_db, power_sum_db
from tepc.calc.propagation.free_space import require_positive, wavelength_m


def free_space_db(*, frequency_mhz: float, distance_km: float) -> float:
    """Return 20 log (4πd/λ), without the rounded constant of ``free_space_loss_db``."""
    require_positive(distance_km=distance_km)
    return 20 * math.log10(4 * math.pi * 1000 * distance_km / wavelength_m(frequency_mhz))


def received_level_dbm(
    *, power_dbm: float, gains_dbi: Iterable[float], losses_db: Iterable[float]
) -> float:
    """Return the unfaded level. The losses are those of the path, lines, branching and radomes."""
    return power_dbm + sum(gains_dbi) - sum(losses_db)


def flat_margin_db(*, level_dbm: float, threshold_dbm: float, degradation_db: float = 0.0) -> float:
    """Return the fade that takes a receiver to its threshold, as interference has raised it."""
    return level_dbm - threshold_dbm - degradation_db


def threshold_degradation_db(*, i_over_n_db: float) -> float:
    """Return how far noise-like interference raises a threshold, by adding it to the noise."""
    return power_sum_db(0.0, i_over_n_db)


def interference_to_noise_db(*, degradation_db: float) -> float:
    """Return the I/N that raises a threshold by a given amount."""
    require_positive(degradation_db=degradation_db)
    return power_difference_db(degradation_db, 0.0)
