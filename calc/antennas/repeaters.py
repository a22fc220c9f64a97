"""The reflectors that carry a dish's beam onward (CCP 702-1, Appendix F, Section VI, eq. 1 to 5).

Each reflector is taken together with the leg that leads to it. The dish and its reflectors then
act as one antenna in the last reflector's place, with the dish's gain plus that of each relay.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from tepc.calc.antennas import reflectors
from tepc.calc.antennas.dish import near_field_radius_m
from tepc.calc.propagation.free_space import wavelength_m


class Regime(StrEnum):
    """Which of the handbook's methods applies to a leg."""

    FAR_FIELD = "far field"
    NEAR_FIELD = "near field"
    CLOSE_COUPLED = "close coupled"


@dataclass(frozen=True, kw_only=True)
class Relay:
    """A leg, and the reflector that it leads to."""

    regime: Regime
    area_m2: float  # a²: of a close-coupled pair, the smaller reflector's
    spacing_parameter: float  # 1/K from a dish, 1/K² between reflectors
    size_ratio: float  # ℓ from a dish, b/a between reflectors
    gain_db: float  # α_n, α_p, or the reflector's gain less the leg's free space loss


def relays(
    *, legs_m: Sequence[float], areas_m2: Sequence[float], diameter_m: float, frequency_mhz: float
) -> tuple[Relay, ...]:
    """Return the relays from a dish outward, given each leg and each projected area."""
    if len(legs_m) != len(areas_m2):
        raise ValueError(f"{len(legs_m)} legs cannot lead to {len(areas_m2)} reflectors")
    found: list[Relay] = []
    for index in reversed(range(len(legs_m))):  # a close-coupled pair goes on as its smaller one
        paired = found and found[-1].regime is Regime.CLOSE_COUPLED
        area_m2 = found[-1].area_m2 if paired else areas_m2[index]
        if index:
            found.append(_pair(legs_m[index], area_m2, areas_m2[index - 1], frequency_mhz))
        else:
            found.append(_feed(legs_m[index], area_m2, diameter_m, frequency_mhz))
    return tuple(reversed(found))


def _feed(length_m: float, area_m2: float, diameter_m: float, frequency_mhz: float) -> Relay:
    spacing = reflectors.inverse_k(
        projected_area_m2=area_m2, spacing_m=length_m, frequency_mhz=frequency_mhz
    )
    ratio = reflectors.size_ratio(diameter_m=diameter_m, projected_area_m2=area_m2)
    radius_m = near_field_radius_m(size_m=diameter_m, frequency_mhz=frequency_mhz)
    regime, gain_db = Regime.FAR_FIELD, _far_field_gain_db(area_m2, length_m, frequency_mhz)
    if spacing < reflectors.NEAR_FIELD_INVERSE_K or length_m < radius_m:
        regime = Regime.NEAR_FIELD
        gain_db = reflectors.near_field_gain_db(inverse_k=spacing, size_ratio=ratio)
    return Relay(
        regime=regime, area_m2=area_m2, spacing_parameter=spacing, size_ratio=ratio, gain_db=gain_db
    )


def _pair(length_m: float, area_m2: float, before_m2: float, frequency_mhz: float) -> Relay:
    smaller_m2, larger_m2 = sorted((area_m2, before_m2))
    spacing = reflectors.inverse_k_squared(
        smaller_area_m2=smaller_m2, spacing_m=length_m, frequency_mhz=frequency_mhz
    )
    ratio = math.sqrt(larger_m2 / smaller_m2)
    regime, gain_db = Regime.FAR_FIELD, _far_field_gain_db(area_m2, length_m, frequency_mhz)
    if _far_field_gain_db(larger_m2, length_m, frequency_mhz) > -reflectors.CLOSE_COUPLING_DB:
        regime, area_m2 = Regime.CLOSE_COUPLED, smaller_m2
        gain_db = reflectors.close_coupling_gain_db(inverse_k_squared=spacing, side_ratio=ratio)
    return Relay(
        regime=regime, area_m2=area_m2, spacing_parameter=spacing, size_ratio=ratio, gain_db=gain_db
    )


def _far_field_gain_db(area_m2: float, length_m: float, frequency_mhz: float) -> float:
    """A reflector's gain less the free space loss of one leg (Example 9)."""
    return 20 * math.log10(area_m2 / (wavelength_m(frequency_mhz) * length_m))
