"""The envelope of atmospheric noise within an hour: stand-ins for figures of CCIR Report 322-2.

V_d is the ratio of the r.m.s. envelope to its mean. The report's one worked example is the only
check on either stand-in.
"""

import math

import numpy as np

from tepc.calc.decibels import from_db, to_db

CHARTED_BANDWIDTH_HZ = 200.0
TRUSTED_BANDWIDTH_RATIO = 20.0
RAYLEIGH_VD_DB = to_db(4 / math.pi)  # 1.049 dB: the envelope of thermal noise


def voltage_deviation_db(*, charted_db: float, bandwidth_hz: float) -> float:
    """Return V_d in a bandwidth from V_dm in 200 Hz: a stand-in for figure 26.

    The excess over thermal noise grows with the bandwidth, which meets both limits of
    Report 413, section 8. It gives 6.2 dB where example I reads 6.4 dB.
    """
    _check_deviation(charted_db)
    thermal = from_db(RAYLEIGH_VD_DB)
    return to_db(thermal + (from_db(charted_db) - thermal) * bandwidth_hz / CHARTED_BANDWIDTH_HZ)


def later_voltage_deviation_db(*, charted_db: float, bandwidth_hz: float) -> float:
    """Return V_d in a bandwidth by the rule of the ITU's later NOISBW program."""
    _check_deviation(charted_db)
    decades = math.log10(bandwidth_hz / CHARTED_BANDWIDTH_HZ)
    return max(RAYLEIGH_VD_DB, charted_db + (0.4679 + 0.2111 * charted_db) * decades)


def envelope_level_db(exceeded: float, *, deviation_db: float) -> float:
    """Return the level above r.m.s. that the envelope exceeds: a stand-in for figure 27.

    The envelope is a Rayleigh one whose scale is log-normal, with the spread that gives V_d.
    It gives 19.7 dB where example I reads 21 dB, with a standard deviation of 1.4 dB.
    """
    from scipy.optimize import brentq

    _check_deviation(deviation_db)
    if not 1e-9 <= exceeded <= 0.99:
        raise ValueError(f"the probability must lie between 1e-09 and 0.99, not {exceeded:g}")
    variance = (deviation_db - RAYLEIGH_VD_DB) * math.log(10) / 10
    deviates = np.linspace(-9, 9, 1801)
    weights = np.exp(-(deviates**2) / 2)
    inverse_scales = np.exp(2 * variance - 2 * math.sqrt(variance) * deviates)

    def surplus(level_db: float) -> float:
        exceedances = np.exp(-from_db(level_db) * inverse_scales)
        return float(np.average(exceedances, weights=weights)) - exceeded

    return float(brentq(surplus, -400, 200))


def snr_for_error_rate_db(*, error_rate: float, deviation_db: float) -> float:
    """Return the carrier-to-noise ratio that steady narrow-band FSK needs (section 6.4).

    A bit is wrong half of the times that the noise envelope exceeds the carrier's.
    """
    return envelope_level_db(2 * error_rate, deviation_db=deviation_db)


def _check_deviation(deviation_db: float) -> None:
    if deviation_db < RAYLEIGH_VD_DB:
        raise ValueError(
            f"a V_d of {deviation_db:g} dB is below the {RAYLEIGH_VD_DB:.3f} dB of thermal noise"
        )
