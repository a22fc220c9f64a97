"""Objectives for errors and availability, and limits for bringing a link into service.

Every figure here is a customary default, after ITU-T G.821, G.826, G.828 and M.2100 and ITU-R
F.1668 and F.1703. None was checked against those texts: do not quote it as theirs.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tepc.calc.digital._checks import require_not_negative, require_within
from tepc.calc.propagation.free_space import require_positive


@dataclass(frozen=True, slots=True, kw_only=True)
class ErrorObjectives:
    """The greatest ratios over a month; None where none is set."""

    esr: float | None
    sesr: float = 0.002
    bber: float | None

    def allocated(self, share: float) -> "ErrorObjectives":
        """Return a section's part of the objectives. Its hops divide that part among them."""
        require_within(0, 1, share=share)
        return ErrorObjectives(
            esr=None if self.esr is None else share * self.esr,
            sesr=share * self.sesr,
            bber=None if self.bber is None else share * self.bber,
        )


G821 = ErrorObjectives(esr=0.08, bber=None)

G826 = (
    (5.0, ErrorObjectives(esr=0.04, bber=2e-4)),
    (15.0, ErrorObjectives(esr=0.05, bber=2e-4)),
    (55.0, ErrorObjectives(esr=0.075, bber=2e-4)),
    (160.0, ErrorObjectives(esr=0.16, bber=2e-4)),
    (3500.0, ErrorObjectives(esr=None, bber=1e-4)),
)
"""The highest rate of each band in Mbit/s, with its objectives over 27 500 km."""

G828 = (
    (15.0, ErrorObjectives(esr=0.01, bber=5e-5)),
    (55.0, ErrorObjectives(esr=0.02, bber=5e-5)),
    (160.0, ErrorObjectives(esr=0.04, bber=1e-4)),
    (3500.0, ErrorObjectives(esr=None, bber=1e-4)),
)

ACCESS_SHARE = 0.075
"""The stricter end of the share of an access or short-haul section, which runs to 0.085."""

ACCESS_UNAVAILABILITY = 5e-4
"""A fraction of the year in each direction, for equipment and power as well as propagation."""
SHORT_HAUL_UNAVAILABILITY = 4e-4


def end_to_end_objectives(
    *,
    rate_mbit_per_s: float,
    bands: Sequence[tuple[float, ErrorObjectives]] = G826,
    lowest_mbit_per_s: float = 1.5,
) -> ErrorObjectives:
    """Return the objectives of a whole reference path at a rate."""
    require_within(lowest_mbit_per_s, bands[-1][0], rate_mbit_per_s=rate_mbit_per_s)
    return next(objectives for highest, objectives in bands if rate_mbit_per_s <= highest)


def long_haul_share(
    *,
    length_km: float,
    block_allowance: float = 0.01,
    share_per_km: float = 2e-5,
    shortest_km: float = 50.0,
    full_allowance_km: float = 100.0,
) -> float:
    """Return a long-haul section's share of the error objectives. The allowance runs to 0.02."""
    require_positive(length_km=length_km)
    counted_km = max(length_km, shortest_km)
    return block_allowance * min(counted_km / full_allowance_km, 1) + share_per_km * counted_km


def long_haul_unavailability(
    *,
    length_km: float,
    shortest_km: float = 50.0,
    long_from_km: float = 250.0,
    short_per_km: float = 1.9e-3 / 2500,
    short_allowance: float = 1.1e-4,
    long_per_km: float = 3e-3 / 2500,
) -> float:
    """Return the fraction of a year for which one direction of a long-haul link may be out."""
    require_positive(length_km=length_km)
    counted_km = max(length_km, shortest_km)
    if counted_km < long_from_km:
        return short_per_km * counted_km + short_allowance
    return long_per_km * counted_km


@dataclass(frozen=True, slots=True)
class ServiceLimits:
    """The limits on a count of ES or SES in a test before service. Any UAS fails that test."""

    objective: float
    accept_up_to: int
    """S1."""
    reject_from: int
    """S2."""

    def outcome(self, count: int) -> Literal["accept", "extend", "reject"]:
        """Return what a count means; "extend" calls for a longer test."""
        require_not_negative(count=count)
        if count <= self.accept_up_to:
            return "accept"
        return "reject" if count >= self.reject_from else "extend"


def bringing_into_service_limits(
    *,
    share: float,
    duration_s: float,
    reference_ratio: float,
    ageing_factor: float = 2.0,
    deviations: float = 2.0,
) -> ServiceLimits:
    """Return the limits for a test. At the primary rate the ratio is 0.02 (ES) or 0.001 (SES)."""
    require_within(0, 1, share=share, reference_ratio=reference_ratio)
    require_positive(duration_s=duration_s, ageing_factor=ageing_factor)
    objective = share * reference_ratio * duration_s / ageing_factor
    spread = deviations * math.sqrt(objective)
    accept = max(round(objective - spread), 0)
    return ServiceLimits(objective, accept, max(round(objective + spread), accept + 1))
