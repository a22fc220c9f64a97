"""Gain and beam of a parabolic dish."""

import math

from tepc.calc.decibels import to_db
from tepc.calc.propagation.free_space import wavelength_m

# The efficiency behind Figure B-9's 20 log D + 20 log f - 52.5, with D in feet and f in MHz.
USUAL_EFFICIENCY = 0.551
_SEMI_BEAMWIDTH_RAD_M_MHZ = 626 * 0.3048


def dish_gain_db(
    *, diameter_m: float, frequency_mhz: float, efficiency: float = USUAL_EFFICIENCY
) -> float:
    """Return the free space gain over an isotropic radiator (CCP 702-1, Figure B-9)."""
    return to_db(efficiency * (math.pi * diameter_m / wavelength_m(frequency_mhz)) ** 2)


def semi_beamwidth_rad(*, diameter_m: float, frequency_mhz: float) -> float:
    """Return the angle from the axis to half power: 626/(D f) with D in feet (Figure B-5)."""
    return _SEMI_BEAMWIDTH_RAD_M_MHZ / (diameter_m * frequency_mhz)


def off_axis_loss_db(semi_beamwidths: float) -> float:
    """Return the gain lost so many semi-beamwidths off the axis of a Gaussian main lobe."""
    return to_db(2) * semi_beamwidths**2


def near_field_radius_m(*, size_m: float, frequency_mhz: float) -> float:
    """Return where the far field of a dish or reflector begins (Appendix F, Section V, eq. 1)."""
    return 2 * size_m**2 / wavelength_m(frequency_mhz)


def equivalent_diameter_m(*, gain_db: float, frequency_mhz: float) -> float:
    """Return the diameter of a dish of the usual efficiency that has this gain."""
    gain_of_one_metre_db = dish_gain_db(diameter_m=1.0, frequency_mhz=frequency_mhz)
    return math.pow(10, (gain_db - gain_of_one_metre_db) / 20)
