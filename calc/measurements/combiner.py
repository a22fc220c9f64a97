"""The control voltage of a maximal ratio combiner against RSL (CCP 702-1, paragraph C-11)."""

from collections.abc import Sequence

import numpy as np

from tepc.calc.measurements.sweeps import Sweep, UnsupportedError

LEVEL_SHARE = 0.02  # of its whole swing, within which the voltage counts as constant (a convention)


def levelling_rsl_dbm(control_v: Sweep) -> float:
    """Return the RSL above which the voltage stays constant, and combining is by equal gain."""
    tolerance = LEVEL_SHARE * np.ptp(control_v.y)
    if tolerance == 0:
        raise UnsupportedError("the voltage does not change with RSL")
    remaining = Sweep(control_v.x, np.abs(control_v.y - control_v.y[-1]))
    rsl_dbm = remaining.crossings(tolerance)[-1]
    if rsl_dbm > control_v.x[-2]:
        raise UnsupportedError("the voltage is still changing at the strongest signal")
    return rsl_dbm


def greatest_spread_v(curves: Sequence[Sweep]) -> float:
    """Return the most by which receivers' voltages differ at an RSL that all were read over."""
    low, high = max(curve.x[0] for curve in curves), min(curve.x[-1] for curve in curves)
    shared = [rsl for curve in curves for rsl in curve.x if low <= rsl <= high]
    if not shared:
        raise UnsupportedError("the receivers were not read over a common range of RSL")
    return float(np.ptp([np.interp(shared, curve.x, curve.y) for curve in curves], axis=0).max())
