"""Hourly median levels that vary over the long term, and the errors of predicting them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import NormalDist

from tepc.calc.decibels import from_db, power_sum_db
from tepc.calc.planning.radio_noise import Noise
from tepc.calc.planning.threshold import operating_noise_factor_db

NORMAL = NormalDist()
_DECILE_DEVIATE = NORMAL.inv_cdf(0.9)

# Decibels as a function of the fraction of hours for which a level is exceeded.
Curve = Callable[[float], float]


def normal_curve(*, upper_decile_db: float, lower_decile_db: float) -> Curve:
    """Return Y(q) of a level that is normal on each side of its median (Report 322-2, 5)."""

    def deviation_db(exceeded: float) -> float:
        deciles = -NORMAL.inv_cdf(exceeded) / _DECILE_DEVIATE
        return deciles * (upper_decile_db if deciles > 0 else lower_decile_db)

    return deviation_db


CONSTANT = normal_curve(upper_decile_db=0, lower_decile_db=0)


@dataclass(frozen=True, slots=True)
class Level:
    """A median, the deviation Y(q) from it, and the standard error of each.

    Only the magnitude of ``sigma_deviation_db`` has a meaning.
    """

    median_db: float
    deviation_db: Curve = CONSTANT
    sigma_median_db: float = 0.0
    sigma_deviation_db: Curve = CONSTANT


def noise_level(noise: Noise) -> Level:
    """Return one kind of noise at every fraction of the hours, from its deciles."""
    return Level(
        noise.median_db,
        normal_curve(upper_decile_db=noise.upper_decile_db, lower_decile_db=noise.lower_decile_db),
        noise.sigma_median_db,
        normal_curve(
            upper_decile_db=noise.sigma_upper_decile_db, lower_decile_db=noise.sigma_lower_decile_db
        ),
    )


def operating_noise(
    external: Sequence[Noise], *, own_factor: float, spurious_factor: float = 1.0
) -> Level:
    """Return F_op of a system that picks up several kinds of noise.

    By our convention the powers add at equal fractions of the hours, as if all were high at
    once, and each kind's error counts by its share of the total power.
    """
    levels = [noise_level(noise) for noise in external]

    def total_and_shares(exceeded: float) -> tuple[float, list[float]]:
        parts_db = [level.median_db + level.deviation_db(exceeded) for level in levels]
        total_db = operating_noise_factor_db(
            antenna_db=power_sum_db(*parts_db),
            own_factor=own_factor,
            spurious_factor=spurious_factor,
        )
        return total_db, [spurious_factor * from_db(part - total_db) for part in parts_db]

    def sigma_db(exceeded: float, sigmas_db: Sequence[float]) -> float:
        _, shares = total_and_shares(exceeded)
        return math.hypot(*(share * sigma for share, sigma in zip(shares, sigmas_db, strict=True)))

    median_db, _ = total_and_shares(0.5)
    return Level(
        median_db,
        lambda q: total_and_shares(q)[0] - median_db,
        sigma_db(0.5, [level.sigma_median_db for level in levels]),
        lambda q: sigma_db(q, [level.sigma_deviation_db(q) for level in levels]),
    )
