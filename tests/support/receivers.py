"""Simulated FM receivers, for testing the reduction of quieting curves.

Nothing here comes from tepc.
"""

import math
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Receiver:
    """An ideal limiter and discriminator with Rice's click noise, and no emphasis."""

    noise_figure_db: float = 12.0
    if_bandwidth_hz: float = 13e6
    slot_hz: float = 1002e3
    peak_deviation_hz: float = 283e3
    quieted_dbm0: float = -82.0

    @property
    def formula_threshold_dbm(self):
        return -164 + 10 * math.log10(self.if_bandwidth_hz) + self.noise_figure_db

    @property
    def knee_dbm(self):
        """The true point of 1 dB departure, found on a grid of 0.01 dB."""
        for rsl in self.formula_threshold_dbm + np.arange(3, -8, -0.01):
            if self.click_density(rsl) >= (10**0.1 - 1) * self.smooth_density(rsl):
                return rsl
        raise AssertionError("the receiver has no knee")

    def carrier_to_noise(self, rsl_dbm):
        return 10 ** ((rsl_dbm - self.formula_threshold_dbm + 10) / 10)

    def smooth_density(self, rsl_dbm):
        ratio = self.carrier_to_noise(rsl_dbm)
        return self.slot_hz**2 / (ratio * self.if_bandwidth_hz) * (1 - math.exp(-ratio)) ** 2

    def click_density(self, rsl_dbm):
        rate = self.if_bandwidth_hz / math.sqrt(12)
        return 2 * rate * math.erfc(math.sqrt(self.carrier_to_noise(rsl_dbm)))

    def noise_dbm0(self, rsl_dbm):
        density = self.smooth_density(rsl_dbm) + self.click_density(rsl_dbm)
        noise = density * 3100 / (self.peak_deviation_hz**2 / 2)
        return 10 * math.log10(noise + 10 ** (self.quieted_dbm0 / 10))


class HandbookReceiver(Receiver):
    """A receiver whose limiter gives way earlier, at the 10 dB that the handbook assumes."""

    def click_density(self, rsl_dbm):
        at_threshold = (10**0.1 - 1) * self.smooth_density(self.formula_threshold_dbm)
        saturated = 1000 * self.smooth_density(self.formula_threshold_dbm)
        return saturated * (at_threshold / saturated) ** (
            (self.carrier_to_noise(rsl_dbm) / 10) ** 0.57
        )


def field_trial(kind, seed, scatter_db=0.3):
    """Return a random receiver, and a sweep of it in uneven steps with reading noise."""
    random = np.random.default_rng(seed)
    bandwidth = random.uniform(2e6, 28e6)
    receiver = kind(
        noise_figure_db=random.uniform(2, 15),
        if_bandwidth_hz=bandwidth,
        slot_hz=bandwidth * random.uniform(0.06, 0.12),
        quieted_dbm0=random.uniform(-85, -75),
    )
    levels = [receiver.formula_threshold_dbm - 38]
    while (above := levels[-1] - receiver.formula_threshold_dbm) < 65:
        levels.append(levels[-1] + random.uniform(*((0.7, 2.5) if -13 < above < 4 else (3, 6))))
    noise = [receiver.noise_dbm0(level) + random.normal(0, scatter_db) for level in levels]
    return receiver, levels, noise
