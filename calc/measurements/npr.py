"""Noise power ratio: what a loading sweep says of basic and intermodulation noise.

CCP 702-1, paragraphs C-4 and C-24 to C-26, and Section IV of Appendix C.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tepc.calc.decibels import power_difference_db, power_mean_db, power_sum_db
from tepc.calc.loading import snr_from_npr_db
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError

LOADING_RESOLUTION_DB = 0.05  # a generator set to 14.8 dBm0 is at the 14.77 dBm0 of the law


@dataclass(frozen=True)
class NoiseSplit:
    """The flat noise of one slot under load."""

    total_dbm0: float
    basic_dbm0: float

    @property
    def intermodulation_dbm0(self) -> float:
        """The noise that the loading adds (paragraph C-24b)."""
        if self.total_dbm0 <= self.basic_dbm0:
            raise UnsupportedError("the NPR is not below the BNR, so no intermodulation shows")
        return power_difference_db(self.total_dbm0, self.basic_dbm0)


def noise_ratio_db(*, reference_dbm0: float, slot_dbm0: float) -> float:
    """Return the NPR (slot notched) or the BNR (loading off); paragraphs C-4e and C-4f."""
    return reference_dbm0 - slot_dbm0


def ratio_at_loading_db(ratios: Sweep, loading_dbm0: float) -> float:
    """Return the NPR or BNR at a loading that the sweep covers (paragraph D-2g)."""
    return ratios.at(loading_dbm0, within=LOADING_RESOLUTION_DB)


def optimum_loading_dbm0(npr: Sweep) -> float:
    """Return the loading of the highest NPR, the middle one of a tie (paragraph C-4h(2)).

    The curve must be seen to fall on both sides; otherwise its peak lies outside the sweep.
    """
    best = np.flatnonzero(npr.y == npr.y.max())
    if best[0] == 0 or best[-1] == len(npr.y) - 1:
        raise UnsupportedError("the sweep shows no peak")
    return float(npr.x[best[0]] + npr.x[best[-1]]) / 2


def split_noise(*, npr_db: float, bnr_db: float, bwr_db: float, loading_dbm0: float) -> NoiseSplit:
    """Return the noise behind an NPR and a BNR taken at one loading (paragraph C-25)."""
    return NoiseSplit(
        total_dbm0=-snr_from_npr_db(npr_db=npr_db, bwr_db=bwr_db, loading_dbm0=loading_dbm0),
        basic_dbm0=-snr_from_npr_db(npr_db=bnr_db, bwr_db=bwr_db, loading_dbm0=loading_dbm0),
    )


def npr_from_noise_db(
    *, reference_dbm0: float, basic_dbm0: float, intermodulation_dbm0: float
) -> float:
    """Return the NPR of a slot whose two kinds of noise are known (paragraph C-26)."""
    total_dbm0 = power_sum_db(basic_dbm0, intermodulation_dbm0)
    return noise_ratio_db(reference_dbm0=reference_dbm0, slot_dbm0=total_dbm0)


def minimum_noise_capability_dbm0(
    *, basic_noise_dbm0: Sequence[float], multiplex_dbm0: float
) -> float:
    """Return the slots' mean basic noise power plus the multiplex's (Appendix C, Section IV)."""
    if not basic_noise_dbm0:
        raise ValueError("the basic noise of at least one slot is needed")
    mean_dbm0 = power_mean_db(*basic_noise_dbm0)
    return power_sum_db(mean_dbm0, multiplex_dbm0)
