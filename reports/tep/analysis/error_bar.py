"""How far a measured RSL may lie from the expected one, given the error of the predicted loss."""

import math
from dataclasses import dataclass
from statistics import NormalDist

from tepc.reports.record.value import Value, assumed
from tepc.reports.tep.analysis.expected_rsl import EXPECTED_RSL
from tepc.reports.tep.analysis.site import TEST, Site, difference

# These are ours; the handbook gives no tolerance.
EQUIPMENT_DB = 3.0  # for gains, losses and meters; what C-14b allows the noise that follows RSL
BEYOND_HORIZON_DB = 7.0  # the same, where the medians of two receivers scatter more
SPREAD_DB = 2 * EQUIPMENT_DB  # between two receivers, which share the path's loss
UNSTATED_ERROR_DB = 10.0  # Technical Note 101's on measured paths beyond the horizon
_NINETY_PERCENT = NormalDist().inv_cdf(0.95)


@dataclass(frozen=True)
class ErrorBar:
    """The range of measured less expected RSL, in dB, that sound equipment may show."""

    standard_error: Value  # of the path loss; it has no number where that is not known
    half_width_db: float  # what the prediction's error allows by itself
    low_db: float  # both are narrower where the other receivers bear the prediction out
    high_db: float

    def chance(self, gap_db: float) -> float:
        """Return the share of sound links whose RSL would fall at least this far short."""
        return NormalDist(0, self.half_width_db / _NINETY_PERCENT).cdf(gap_db)


def error_bar(site: Site) -> ErrorBar:
    """Return the 90 % interval of the prediction and the equipment together.

    An error in the path's loss moves all receivers alike, so it excuses none that stands apart.
    """
    error, beyond_horizon = site.value("predicted", "standard_error"), site.record.beyond_horizon
    if beyond_horizon:
        error = error.otherwise(assumed(UNSTATED_ERROR_DB, "dB"))
    half_db = round(math.hypot(EQUIPMENT_DB, _NINETY_PERCENT * (error.number or 0)), 1)
    least_db = BEYOND_HORIZON_DB if beyond_horizon else EQUIPMENT_DB
    low_db, high_db = -half_db, half_db
    if gaps := shared_gaps_db(site):
        low_db = max(low_db, min(round(max(gaps) - SPREAD_DB, 1), -least_db))
        high_db = min(high_db, max(round(min(gaps) + SPREAD_DB, 1), least_db))
    return ErrorBar(error, half_db, low_db, high_db)


def shared_gaps_db(site: Site) -> list[float]:
    """Return measured less expected RSL for each receiver that shares the station's path loss.

    Beyond the horizon the loss drifts, and the two ends may have been recorded on different days.
    """
    return _gaps_db(site) + ([] if site.record.beyond_horizon else _gaps_db(site.distant))


def excused_db(site: Site) -> float:
    """Return the shortfall of RSL, and so the excess of noise, that lies in the error bar."""
    bar, best_db = error_bar(site), max(shared_gaps_db(site), default=0.0)
    return -best_db if bar.standard_error.known and bar.low_db <= best_db < 0 else 0.0


def _gaps_db(site: Site) -> list[float]:
    gaps = (
        difference(median.value, site.value(TEST, EXPECTED_RSL.name, median.subject))
        for median in site.results("rsl", "median_rsl")
    )
    return [gap.number for gap in map(site.doubts.trusted, gaps) if gap.number is not None]
