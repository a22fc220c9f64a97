"""Outage by frequency-selective fading, from a radio's signatures. The method of ITU-R P.530-8."""

import math
from dataclasses import dataclass

from tepc.calc.decibels import from_db
from tepc.calc.digital._checks import require_finite
from tepc.calc.digital.multipath import multipath_activity
from tepc.calc.propagation.free_space import require_positive


@dataclass(frozen=True, slots=True, kw_only=True)
class Signature:
    """The notches that a receiver cannot bear, as measured with an echo of a fixed delay."""

    width_ghz: float
    depth_db: float
    reference_delay_ns: float = 6.3

    def __post_init__(self) -> None:
        require_positive(width_ghz=self.width_ghz, reference_delay_ns=self.reference_delay_ns)
        require_finite(depth_db=self.depth_db)


def mean_echo_delay_ns(*, distance_km: float) -> float:
    """Return τ_m, the mean delay of the echo on a path."""
    require_positive(distance_km=distance_km)
    return 0.7 * math.pow(distance_km / 50, 1.3)


def selective_outage_probability(
    *, p0_percent: float, distance_km: float, minimum_phase: Signature, non_minimum_phase: Signature
) -> float:
    """Return P_s, the fraction of the worst month lost to distortion, whatever the flat margin."""
    area = sum(
        signature.width_ghz * from_db(-signature.depth_db / 2) / signature.reference_delay_ns
        for signature in (minimum_phase, non_minimum_phase)
    )
    delay_ns = mean_echo_delay_ns(distance_km=distance_km)
    return min(2.15 * multipath_activity(p0_percent=p0_percent) * delay_ns**2 * area, 1.0)
