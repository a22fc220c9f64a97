"""Time availability and service probability: CCIR Report 414 and section 6 of Report 322-2.

*Availability* is the fraction of hours that reach the grade of service. *Service probability*
is the chance, given the errors of prediction, that a real circuit has that availability.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from tepc.calc.decibels import power_sum_db
from tepc.calc.planning.levels import NORMAL, Level

# Report 414, section 4, trusts the sum of the outages only while it is this small.
SMALL_OUTAGE = 0.1
_WIDEST_DEVIATE = 6.0
_DEVIATES = np.linspace(-_WIDEST_DEVIATE, _WIDEST_DEVIATE, 601)
_Decibels = TypeVar("_Decibels", float, NDArray[np.float64])


def ratio_allowance_db(*, wanted_db: float, unwanted_db: float, correlation: float = 0.0) -> float:
    """Return |Z(q)| from Y(q) of the wanted level and Y(1 - q) of the unwanted one.

    Report 414, equation 8. With no correlation it is C, equation 10 of Report 322-2.
    """
    if not -1 <= correlation <= 1:
        raise ValueError(f"a correlation must lie between -1 and 1, not {correlation:g}")
    wanted, unwanted = abs(wanted_db), abs(unwanted_db)
    return math.sqrt((wanted - unwanted) ** 2 + 2 * (1 - correlation) * wanted * unwanted)


def spare_margin_db(*, margin_db: _Decibels, sigma_db: _Decibels, deviate: float) -> _Decibels:
    """Return M - tσ: the margin that is left at the service probability whose deviate is t."""
    return margin_db - deviate * sigma_db


@dataclass(frozen=True)
class SignalRatio:
    """The wanted signal against the noise, or against one unwanted signal.

    ``required_db`` is the ratio of hourly medians that gives the grade of service, short-term
    fading allowed for: the signal-to-noise ratio R or the protection ratio R_ur.
    """

    wanted: Level
    unwanted: Level
    required_db: float
    sigma_required_db: float = 0.0
    correlation: float = 0.0

    def allowance_db(self, availability: float) -> float:
        """Return how far the ratio falls below its median: C, or -Z."""
        allowance_db = ratio_allowance_db(
            wanted_db=self.wanted.deviation_db(availability),
            unwanted_db=self.unwanted.deviation_db(1 - availability),
            correlation=self.correlation,
        )
        return math.copysign(allowance_db, availability - 0.5)

    def needed_db(self, availability: float) -> float:
        """Return the median wanted level needed (Report 322-2, 6 and 11; Report 414, 9)."""
        return self.unwanted.median_db + self.required_db + self.allowance_db(availability)

    def margin_db(self, availability: float) -> float:
        """Return the wanted median less what is needed."""
        return self.wanted.median_db - self.needed_db(availability)

    def sigma_allowance_db(self, availability: float) -> float:
        """Return the standard error of the allowance (Report 322-2, section 6.5)."""
        return math.hypot(
            self.wanted.sigma_deviation_db(availability),
            self.unwanted.sigma_deviation_db(1 - availability),
        )

    def sigma_db(self, availability: float) -> float:
        """Return the standard error of the margin (Report 322-2, equations 8 and 12)."""
        return math.hypot(
            self.wanted.sigma_median_db,
            self.unwanted.sigma_median_db,
            self.sigma_required_db,
            self.sigma_allowance_db(availability),
        )

    def spare_db(self, availability: float, *, deviate: float) -> float:
        """Return the margin that is left at a service probability, given as its deviate."""
        margin_db, sigma_db = self.margin_db(availability), self.sigma_db(availability)
        return spare_margin_db(margin_db=margin_db, sigma_db=sigma_db, deviate=deviate)

    def outage(self, *, deviate: float = 0.0, gain_db: float = 0.0) -> float:
        """Return the fraction of hours lost, with the wanted signal ``gain_db`` stronger.

        ``deviate`` is t of Report 322-2, equation 9: 0 for a service probability of 0.5.
        """
        margins_db, sigmas_db = self._table
        spare_db = spare_margin_db(
            margin_db=margins_db + gain_db, sigma_db=sigmas_db, deviate=deviate
        )
        # A large error can turn the curve back in its far tails: take the crossing nearest 50 %.
        middle = len(spare_db) // 2
        if spare_db[middle] >= 0:
            return NORMAL.cdf(-_first_crossing(spare_db[middle:]))
        return NORMAL.cdf(_first_crossing(-spare_db[middle::-1]))

    @cached_property
    def _table(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        fractions = [NORMAL.cdf(deviate) for deviate in _DEVIATES]
        return (
            np.array([self.margin_db(fraction) for fraction in fractions]),
            np.array([self.sigma_db(fraction) for fraction in fractions]),
        )


Contest = SignalRatio  # its name in the first release


def time_availability(
    contests: Sequence[SignalRatio], *, probability: float = 0.5, gain_db: float = 0.0
) -> float:
    """Return the availability that is reached with a service probability.

    The outages add (Report 414, section 4). By our convention every ratio is taken at the
    same service probability, as if their errors of prediction went together.
    """
    return max(0.0, 1 - _outage(contests, NORMAL.inv_cdf(probability), gain_db))


def service_probability(
    contests: Sequence[SignalRatio], *, availability: float, gain_db: float = 0.0
) -> float:
    """Return the probability of reaching an availability (Report 322-2, equation 9)."""
    if len(contests) == 1 and (sigma_db := contests[0].sigma_db(availability)):
        return NORMAL.cdf((contests[0].margin_db(availability) + gain_db) / sigma_db)
    from scipy.optimize import brentq

    def surplus(deviate: float) -> float:
        return 1 - availability - _outage(contests, deviate, gain_db)

    if surplus(_WIDEST_DEVIATE) >= 0:
        return 1.0
    if surplus(-_WIDEST_DEVIATE) <= 0:
        return 0.0
    return NORMAL.cdf(brentq(surplus, -_WIDEST_DEVIATE, _WIDEST_DEVIATE, xtol=1e-9))


def joint_margin_db(
    contests: Sequence[SignalRatio], *, availability: float, probability: float = 0.5
) -> float:
    """Return how much weaker the wanted signal could be and still meet the requirement."""
    from scipy.optimize import brentq

    deviate = NORMAL.inv_cdf(probability)

    def alone_db(fraction: float) -> float:
        return min(each.spare_db(fraction, deviate=deviate) for each in contests)

    def surplus(margin_db: float) -> float:
        return 1 - availability - _outage(contests, deviate, -margin_db)

    # The answer lies between giving the worst ratio the whole outage and an equal share of it.
    ends_db = alone_db(availability), alone_db(1 - (1 - availability) / len(contests))
    return float(brentq(surplus, min(ends_db) - 1, max(ends_db) + 1, xtol=1e-6))


def power_sum_margin_db(margins_db: Sequence[float]) -> float:
    """Return the margin when noise and interference add as powers (Report 414, section 5)."""
    return -power_sum_db(*(-margin_db for margin_db in margins_db))


def _outage(contests: Sequence[SignalRatio], deviate: float, gain_db: float) -> float:
    return sum(contest.outage(deviate=deviate, gain_db=gain_db) for contest in contests)


def _first_crossing(spare_db: NDArray[np.float64]) -> float:
    """Return the deviate at which a curve, tabulated outward from the median, turns negative."""
    negative = np.flatnonzero(spare_db < 0)
    if not negative.size:
        return _WIDEST_DEVIATE
    before, after = spare_db[negative[0] - 1], spare_db[negative[0]]
    steps = negative[0] - 1 + before / (before - after)
    return float(steps * _WIDEST_DEVIATE / (len(spare_db) - 1))
