"""Placing the rods of a fall-of-potential test (CCP 702-1, Appendix F, Section III)."""

from tepc.calc.measurements.sweeps import UnsupportedError

POTENTIAL_ROD_SHARE = 0.62
LEAST_CURRENT_ROD_FT = 100

# Table A: E-C2 by a grid's diagonal. The scan's 100 and 120 ft at diagonals of 10 and 14 ft
# are restored from its E-P2 column by the 62 % rule.
_CURRENT_ROD_FT = {
    4: 100,
    6: 125,
    8: 140,
    10: 160,
    12: 170,
    14: 190,
    16: 200,
    18: 210,
    20: 220,
    40: 320,
    60: 390,
    80: 450,
    100: 500,
    120: 550,
    140: 590,
    160: 640,
    180: 680,
    200: 710,
}


def potential_rod_ft(*, current_rod_ft: float) -> float:
    """Return the proper distance from the earth electrode to the potential rod, E-P2."""
    return POTENTIAL_ROD_SHARE * current_rod_ft


def current_rod_ft(*, diagonal_ft: float) -> float:
    """Return Table A's distance E-C2 for a grid; between two rows, that of the larger grid."""
    for diagonal, distance in _CURRENT_ROD_FT.items():
        if round(diagonal_ft, 6) <= diagonal:
            return distance
    raise UnsupportedError(f"Table A ends at a diagonal of {max(_CURRENT_ROD_FT)} ft")
