"""Paths that several tests of the propagation methods share."""

from tepc.calc.propagation.geometry import Horizon, Terminal, horizon_rays

FOOT_M = 0.3048

T1609_ENDS = {
    "distance_km": 170.22,
    "tx": Terminal(261.8, 278.6, 214.9, Horizon(29.29, 185.3)),
    "rx": Terminal(43.6, 68.0, 24.4, Horizon(10.46, 61.3)),
}


def t1609_rays():
    """The rays of figure B-3, over the earth radius that the sheet uses."""
    return horizon_rays(radius_km=9770, **T1609_ENDS)
