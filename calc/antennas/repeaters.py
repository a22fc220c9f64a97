"""A path that passive reflectors bend into legs (CCP 702-1, Appendix F, Section VI, eq. 1 to 5).

The longest leg is the main one. Every other leg is taken together with the reflector at its
inner end, so the path's basic loss is the main leg's, less the gain of each such relay.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from tepc.calc.antennas import reflectors
from tepc.calc.antennas.dish import near_field_radius_m, wavelength_m


class Regime(StrEnum):
    """Which of the handbook's methods applies to a leg."""

    FAR_FIELD = "far field"
    NEAR_FIELD = "near field"
    CLOSE_COUPLED = "close coupled"


@dataclass(frozen=True, kw_only=True)
class Relay:
    """A leg with its reflector. Both are counted from 0, from the first station."""

    leg: int
    reflector: int
    from_dish: bool
    regime: Regime
    area_m2: float  # a²: of a close-coupled pair, the smaller reflector's
    spacing_parameter: float  # 1/K from a dish, 1/K² between reflectors
    size_ratio: float  # ℓ from a dish, b/a between reflectors
    gain_db: float  # α_n, α_p, or the reflector's gain less the leg's free space loss


def main_leg(legs_m: Sequence[float]) -> int:
    """Return the index of the longest leg."""
    return legs_m.index(max(legs_m))


def relays(
    *,
    legs_m: Sequence[float],
    areas_m2: Sequence[float],
    diameters_m: tuple[float, float],
    frequency_mhz: float,
) -> tuple[Relay, ...]:
    """Return every leg but the main one, given the projected areas and the two dishes."""
    if len(legs_m) != len(areas_m2) + 1:
        raise ValueError(f"{len(areas_m2)} reflectors do not make {len(legs_m)} legs")
    main = main_leg(legs_m)
    sides = (
        ([(leg, leg) for leg in range(main)], diameters_m[0]),
        ([(leg, leg - 1) for leg in range(len(areas_m2), main, -1)], diameters_m[1]),
    )
    found = (
        relay
        for places, diameter_m in sides
        for relay in _side(places, legs_m, areas_m2, diameter_m, frequency_mhz)
    )
    return tuple(sorted(found, key=lambda relay: relay.leg))


def _side(
    places: list[tuple[int, int]],
    legs_m: Sequence[float],
    areas_m2: Sequence[float],
    diameter_m: float,
    frequency_mhz: float,
) -> list[Relay]:
    """Work from the main leg out to a dish. A close-coupled pair goes on as its smaller one."""
    found: list[Relay] = []
    for position, (leg, reflector) in reversed(list(enumerate(places))):
        paired = found and found[-1].regime is Regime.CLOSE_COUPLED
        area_m2 = found[-1].area_m2 if paired else areas_m2[reflector]
        if position:
            outer_m2 = areas_m2[places[position - 1][1]]
            found.append(_pair(leg, reflector, legs_m[leg], area_m2, outer_m2, frequency_mhz))
        else:
            found.append(_feed(leg, reflector, legs_m[leg], area_m2, diameter_m, frequency_mhz))
    return found


def _feed(
    leg: int, reflector: int, length_m: float, area_m2: float, dish_m: float, frequency_mhz: float
) -> Relay:
    spacing = reflectors.inverse_k(
        projected_area_m2=area_m2, spacing_m=length_m, frequency_mhz=frequency_mhz
    )
    ratio = reflectors.size_ratio(diameter_m=dish_m, projected_area_m2=area_m2)
    radius_m = near_field_radius_m(size_m=dish_m, frequency_mhz=frequency_mhz)
    near = spacing < reflectors.NEAR_FIELD_INVERSE_K or length_m < radius_m
    return Relay(
        leg=leg,
        reflector=reflector,
        from_dish=True,
        regime=Regime.NEAR_FIELD if near else Regime.FAR_FIELD,
        area_m2=area_m2,
        spacing_parameter=spacing,
        size_ratio=ratio,
        gain_db=reflectors.near_field_gain_db(inverse_k=spacing, size_ratio=ratio)
        if near
        else _far_field_gain_db(area_m2, length_m, frequency_mhz),
    )


def _pair(
    leg: int, reflector: int, length_m: float, area_m2: float, outer_m2: float, frequency_mhz: float
) -> Relay:
    smaller_m2, larger_m2 = sorted((area_m2, outer_m2))
    spacing = reflectors.inverse_k_squared(
        smaller_area_m2=smaller_m2, spacing_m=length_m, frequency_mhz=frequency_mhz
    )
    ratio = math.sqrt(larger_m2 / smaller_m2)
    close = _far_field_gain_db(larger_m2, length_m, frequency_mhz) > -reflectors.CLOSE_COUPLING_DB
    return Relay(
        leg=leg,
        reflector=reflector,
        from_dish=False,
        regime=Regime.CLOSE_COUPLED if close else Regime.FAR_FIELD,
        area_m2=smaller_m2 if close else area_m2,
        spacing_parameter=spacing,
        size_ratio=ratio,
        gain_db=reflectors.close_coupling_gain_db(inverse_k_squared=spacing, side_ratio=ratio)
        if close
        else _far_field_gain_db(area_m2, length_m, frequency_mhz),
    )


def _far_field_gain_db(area_m2: float, length_m: float, frequency_mhz: float) -> float:
    """A reflector's gain less the free space loss of one leg (Example 9)."""
    return 20 * math.log10(area_m2 / (wavelength_m(frequency_mhz) * length_m))
