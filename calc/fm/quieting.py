"""The FM threshold and the linear part of a receiver's quieting curve (CCP 702-1, B-5)."""

import math

from tepc.calc.decibels import power_sum_db, to_db
from tepc.calc.loading import CHANNEL_WIDTH_KHZ

THERMAL_NOISE_DBM_PER_HZ = -174.0  # kT at 290 K, rounded as on every sheet of the handbook
THRESHOLD_CNR_DB = 10.0


def receiver_noise_dbm(*, if_bandwidth_mhz: float, noise_figure_db: float) -> float:
    """Return the noise in the IF band, referred to the receiver input (Figure B-9)."""
    return THERMAL_NOISE_DBM_PER_HZ + to_db(if_bandwidth_mhz * 1e6) + noise_figure_db


def fm_threshold_dbm(*, if_bandwidth_mhz: float, noise_figure_db: float) -> float:
    """Return the input level below which a plain discriminator's noise rises steeply (B-5c)."""
    noise_dbm = receiver_noise_dbm(
        if_bandwidth_mhz=if_bandwidth_mhz, noise_figure_db=noise_figure_db
    )
    return noise_dbm + THRESHOLD_CNR_DB


def slot_snr_db(
    *,
    rsl_dbm: float,
    noise_figure_db: float,
    peak_deviation_khz: float,
    slot_khz: float,
    emphasis_db: float,
    slot_width_khz: float = CHANNEL_WIDTH_KHZ,
) -> float:
    """Return the flat test-tone-to-thermal-noise ratio in a baseband slot (B-5c).

    Its negative is the slot noise in dBm0. It holds above the FM threshold. The deviation is
    D_p, the peak at zero pre-emphasis, and the emphasis is I_p at the slot.
    """
    carrier_to_density_db = rsl_dbm - THERMAL_NOISE_DBM_PER_HZ - noise_figure_db
    index_db = 20 * math.log10(peak_deviation_khz / slot_khz)
    return carrier_to_density_db + index_db + emphasis_db - to_db(2e3 * slot_width_khz)


def fm_improvement_db(
    *,
    if_bandwidth_mhz: float,
    peak_deviation_khz: float,
    slot_khz: float,
    emphasis_db: float,
    slot_width_khz: float = CHANNEL_WIDTH_KHZ,
) -> float:
    """Return by how much a slot's S/N exceeds the C/N in the IF band (B-5d(5), Figure B-9)."""
    index_db = 20 * math.log10(peak_deviation_khz / slot_khz)
    return index_db + emphasis_db + to_db(1e3 * if_bandwidth_mhz / (2 * slot_width_khz))


def slot_noise_dbm0(*, thermal_snr_db: float, floor_dbm0: float | None = None) -> float:
    """Return a slot's idle noise, levelling off at the asymptotic quieting if known (B-5b)."""
    return -thermal_snr_db if floor_dbm0 is None else power_sum_db(-thermal_snr_db, floor_dbm0)
