"""The distribution of hourly median loss over all hours of the year. TN 101, section 10."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from tepc.calc.propagation.climate import DECILE_DEVIATE, Climate, EffectiveDistance
from tepc.calc.propagation.free_space import Array

NORMAL = NormalDist()
DEVIATES = np.linspace(-8, 8, 641)
"""The normal deviates of the fraction of hours q, at which a distribution is tabulated."""

WEIGHTS = np.exp(-(DEVIATES**2) / 2) / np.exp(-(DEVIATES**2) / 2).sum()
"""The share of all hours that each of them stands for."""

# A loss must rise with the fraction of hours, however little, for the table to be inverted.
_LEAST_DECILE_DB = _LEAST_SCALE = 1e-6


@dataclass(frozen=True, slots=True)
class Fading:
    """What the climate does to one path, or to one side of a knife edge."""

    distance: EffectiveDistance
    median_db: float
    """V(0.5, d_e)."""
    y10_db: float
    """Y(0.1), above zero."""
    y90_db: float
    """Y(0.9), below zero."""


def fading(climate: Climate, distance: EffectiveDistance, *, frequency_mhz: float) -> Fading:
    """Return the median correction and the deciles. TN 101 (10.4), (10.6)."""
    g10, g90 = climate.frequency_factors(frequency_mhz)
    y10_db, y90_db = g10 * climate.enhancement_db(distance.km), -g90 * climate.fade_db(distance.km)
    return Fading(distance, climate.median_db(distance.km), y10_db, y90_db)


@dataclass(frozen=True, slots=True, eq=False)
class Distribution:
    """A loss that varies from hour to hour, tabulated at ``DEVIATES``."""

    losses_db: Array

    @property
    def median_db(self) -> float:
        return self.loss_db(0.5)

    def loss_db(self, fraction: float) -> float:
        """Return L(q), the loss not exceeded for a fraction q of all hours. TN 101 (10.5)."""
        if not 0 < fraction < 1:
            raise ValueError(f"a fraction of hours must lie between 0 and 1, not {fraction:g}")
        return float(np.interp(NORMAL.inv_cdf(fraction), DEVIATES, self.losses_db))

    def variability_db(self, fraction: float) -> float:
        """Return Y(q), which is below zero for q above 0.5."""
        return self.median_db - self.loss_db(fraction)

    def shifted(self, by_db: float) -> "Distribution":
        return Distribution(self.losses_db + by_db)

    def stretched(self, fraction: float, variability_db: float) -> "Distribution":
        """Return the distribution with one half scaled about the median, to a given Y(q)."""
        scale = variability_db / self.variability_db(fraction)
        half = DEVIATES * (fraction - 0.5) > 0
        offsets_db = self.losses_db - self.median_db
        return Distribution(
            self.median_db + offsets_db * np.where(half, max(scale, _LEAST_SCALE), 1)
        )

    def in_tandem(self, other: "Distribution") -> "Distribution":
        """Return the distribution of the sum of two independent losses. TN 101, 10.8."""
        from scipy.special import ndtr, ndtri

        wide, narrow = sorted((self.losses_db, other.losses_db), key=lambda db: db[0] - db[-1])
        sums_db = (wide + narrow)[::4]
        deviates = np.interp(sums_db[:, None] - narrow, wide, DEVIATES)
        below, above = ndtr(deviates) @ WEIGHTS, ndtr(-deviates) @ WEIGHTS
        reached = np.where(below < 0.5, ndtri(below), -ndtri(above))
        return Distribution(np.interp(DEVIATES, reached, sums_db))


def distribution(
    climate: Climate, *, median_db: float, y10_db: float, y90_db: float
) -> Distribution:
    """Return the distribution of a loss with the given median and deciles.

    Each half is normal, but ducting lengthens the tail of low loss. That form is Longley-Rice's,
    and in a continental temperate climate it gives the six ratios of TN 101 (10.7).
    """
    ducting = np.maximum(-DEVIATES - climate.ducting_deviate, 0) * (climate.ducting_slope - 1)
    deciles_db = np.maximum(np.where(DEVIATES < 0, y10_db, -y90_db), _LEAST_DECILE_DB)
    return Distribution(median_db + deciles_db * (DEVIATES - ducting) / DECILE_DEVIATE)
