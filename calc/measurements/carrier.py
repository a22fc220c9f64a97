"""A carrier's frequency error, and its deviation by first carrier dropout (CCP 702-1, B-4)."""

import math

from tepc.calc.fm.emphasis import Emphasis


def frequency_error_percent(*, measured: float, assigned: float) -> float:
    """Return a frequency's signed error as a percentage of the assigned one, in the same unit.

    It is rounded far below any counter's resolution, so that the binary fractions of two large,
    close numbers cannot take a carrier that is exactly on its limit over it.
    """
    return round(100 * (measured - assigned) / assigned, 12)


def dropout_deviation_rms_khz(*, tone_khz: float, level_dbm0: float, emphasis: Emphasis) -> float:
    """Return the per-channel deviation of a modulator whose carrier first nulls at this tone.

    Paragraph B-4c solved for the deviation, with the tone's emphasis allowed for as in B-4f.
    """
    level_at_1_khz_dbm0 = emphasis.dropout_level_dbm0(tone_khz=tone_khz, deviation_rms_khz=1.0)
    return math.pow(10, (level_at_1_khz_dbm0 - level_dbm0) / 20)
