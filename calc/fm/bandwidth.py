"""Deviation by the whole baseband, and the bandwidth of the emission (CCP 702-1, B-6)."""

import math

PEAK_FACTOR = 4.47  # 13 dB from the RMS of white noise to its peaks
DISTORTION_FACTOR = 0.9
WIDE_DEVIATION_RATIO = 2.0
GREATEST_DEVIATION_RATIO = 10.0  # the paragraph gives no rule beyond it


def system_deviation_khz(*, deviation_rms_khz: float, loading_dbm0: float) -> float:
    """Return σ, the RMS deviation by a loaded baseband (Figure B-6)."""
    return deviation_rms_khz * math.pow(10, loading_dbm0 / 20)


def peak_system_deviation_khz(*, deviation_rms_khz: float, loading_dbm0: float) -> float:
    """Return D_s, the peak deviation by a loaded baseband."""
    rms_khz = system_deviation_khz(deviation_rms_khz=deviation_rms_khz, loading_dbm0=loading_dbm0)
    return PEAK_FACTOR * rms_khz


def emission_bandwidth_khz(*, peak_deviation_khz: float, top_khz: float) -> float:
    """Return the bandwidth that the emission needs.

    As printed, the rule jumps by twice the top frequency at a deviation ratio of 2.
    """
    sidebands = 4 if peak_deviation_khz / top_khz >= WIDE_DEVIATION_RATIO else 2
    return sidebands * top_khz + 2 * DISTORTION_FACTOR * peak_deviation_khz
