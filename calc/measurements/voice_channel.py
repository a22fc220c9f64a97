"""What the readings of the audio series say of a voice channel (CCP 702-1, C-13 to C-21)."""

import math
from collections.abc import Sequence

from tepc.calc.decibels import power_sum_db
from tepc.calc.measurements.sweeps import Sweep

IMPULSE_PERIOD_MIN = 15

_METER_DECIMALS = 9  # finer than any meter, and coarser than the residue of a subtraction
_WIDEBAND_NOISE_RATIO = 4  # of the noise powers that a jitter meter's two modes admit


def difference(reading: float, reference: float) -> float:
    """Return a reading less its reference, so that 1000.1 less 1000 is exactly 0.1."""
    return round(reading - reference, _METER_DECIMALS)


def referred_level_dbm(*, reading_dbm: float, monitor_tlp_dbm: float, tlp_dbm: float) -> float:
    """Return the level at a test point from a reading at its monitor jack (paragraph D-2b)."""
    return difference(reading_dbm, monitor_tlp_dbm - tlp_dbm)


def level_deviation_db(*, level_dbm: float, tlp_dbm: float, tone_dbm0: float) -> float:
    """Return how far a test tone stands above its proper level (paragraph D-2b)."""
    return difference(level_dbm, tlp_dbm + tone_dbm0)


def relative_loss_db(levels: Sweep, *, frequency_hz: float, reference_hz: float) -> float:
    """Return the loss at a frequency beyond that at the reference (paragraph C-17a)."""
    return difference(levels.at(reference_hz), levels.at(frequency_hz))


def relative_delay_us(delays: Sweep, *, frequency_hz: float) -> float:
    """Return the delay behind the frequency that arrives first (paragraph C-18a)."""
    return difference(delays.at(frequency_hz), float(delays.y.min()))


def delay_distortion_us(delays: Sweep, *, low_hz: float, high_hz: float) -> float:
    """Return the longest less the shortest delay of a band, whose ends the sweep must reach."""
    inside = delays.y[(delays.x > low_hz) & (delays.x < high_hz)]
    in_band = [delays.at(low_hz), *map(float, inside), delays.at(high_hz)]
    return difference(max(in_band), min(in_band))


def harmonic_distortion_percent(*, tone_dbm0: float, harmonics_dbm0: Sequence[float]) -> float:
    """Return the harmonics' total RMS voltage as a percentage of the tone's."""
    return 100 * math.pow(10, (power_sum_db(*harmonics_dbm0) - tone_dbm0) / 20)


def jitter_from_trace_deg(*, smear: float, cycle: float) -> float:
    """Return peak-to-peak jitter from a zero crossing's width and a cycle's length on a scope."""
    if not 0 <= smear <= cycle or cycle == 0:
        raise ValueError(f"the smear, {smear:g}, must lie between 0 and the cycle, {cycle:g}")
    return 360 * smear / cycle


def jitter_noise_share(*, jitter_deg: float, wideband_deg: float) -> float:
    """Return the share, from 0 to 1, of a jitter reading's power that is only noise.

    Appendix F, Section IX: the wideband mode admits the same true jitter, but four times the
    flat noise. The share follows from adding the two as powers.
    """
    if wideband_deg <= jitter_deg:
        return 0.0
    noise = (wideband_deg**2 - jitter_deg**2) / (_WIDEBAND_NOISE_RATIO - 1)
    return 1.0 if noise >= jitter_deg**2 else noise / jitter_deg**2


def worst_period_bounds(count: int, *, duration_min: float) -> tuple[int, int | None]:
    """Return the fewest and most impulses that the worst 15 minutes of a count can have held.

    A shorter count sets no upper bound.
    """
    if duration_min < IMPULSE_PERIOD_MIN:
        return count, None
    return math.ceil(count / math.ceil(duration_min / IMPULSE_PERIOD_MIN)), count


def impulses_per_period(count: int, *, duration_min: float) -> float:
    """Return the mean number of impulses in 15 minutes."""
    return count * IMPULSE_PERIOD_MIN / duration_min


def error_rate(errors: int, *, bit_rate_bps: float, duration_min: float) -> float:
    """Return the share of the bits sent that were received in error."""
    bits = bit_rate_bps * duration_min * 60
    if errors > bits:
        raise ValueError(f"{errors} errors are more than the {bits:.0f} bits that were sent")
    return errors / bits


def bits_to_show(error_ratio: float) -> float:
    """Return the fewest bits that, free of errors, show a ratio to be met with 95 % confidence.

    This is the rule of three: at that ratio, so many bits pass unharmed with a chance of e⁻³.
    """
    return 3 / error_ratio
