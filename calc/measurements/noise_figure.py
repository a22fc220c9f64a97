"""Noise figure, measured with a noise source, summed over stages, or inferred from quieting.

CCP 702-1, paragraph C-7 and Appendix F, Section IV.
"""

from collections.abc import Iterable
from typing import NamedTuple

from tepc.calc.decibels import from_db, to_db
from tepc.calc.fm.quieting import fm_threshold_dbm, slot_snr_db

REFERENCE_TEMPERATURE_K = 290.0


class Stage(NamedTuple):
    """One network of a cascade. A cable's noise figure is its loss, and its gain the negative."""

    noise_figure_db: float
    gain_db: float


def y_factor_noise_figure_db(
    *, excess_noise_db: float, y_factor_db: float, ambient_k: float = REFERENCE_TEMPERATURE_K
) -> float:
    """Return the noise figure from the rise in output when the noise source is fired.

    Equation (5) of Appendix F, Section IV, with the term that it drops by taking the unfired
    source to be at 290 K. The twice-power method is the case of a 3.01 dB rise.
    """
    if y_factor_db <= 0:
        raise ValueError(f"the Y-factor must be above 0 dB, not {y_factor_db:g} dB")
    y = from_db(y_factor_db)
    factor = (from_db(excess_noise_db) - y * (ambient_k / REFERENCE_TEMPERATURE_K - 1)) / (y - 1)
    if factor < 1:
        raise ValueError(
            f"a Y-factor of {y_factor_db:g} dB from {excess_noise_db:g} dB of excess noise "
            "would mean a noise figure below 0 dB"
        )
    return to_db(factor)


def cascade_noise_figure_db(stages: Iterable[Stage]) -> float:
    """Return the noise figure of stages in signal order (Friis; paragraph C-7b)."""
    factor, gain = 1.0, 1.0
    for stage in stages:
        if stage.noise_figure_db < 0:
            raise ValueError(f"a noise figure cannot be {stage.noise_figure_db:g} dB")
        factor += (from_db(stage.noise_figure_db) - 1) / gain
        gain *= from_db(stage.gain_db)
    return to_db(factor)


def noise_figure_from_quieting_db(
    *, intercept_db: float, peak_deviation_khz: float, slot_khz: float, emphasis_db: float
) -> float:
    """Return the noise figure that a quieting curve's linear portion implies (paragraph C-7d).

    The intercept is RSL plus noise in a 3.1 kHz slot, which is RSL less S/N. The paragraph
    misprints the emphasis inside the logarithm; this is the formula of B-5c run backwards.
    """
    return slot_snr_db(
        rsl_dbm=intercept_db,
        noise_figure_db=0.0,
        peak_deviation_khz=peak_deviation_khz,
        slot_khz=slot_khz,
        emphasis_db=emphasis_db,
    )


def noise_figure_from_threshold_db(*, threshold_dbm: float, if_bandwidth_mhz: float) -> float:
    """Return the noise figure that a plain discriminator's threshold implies (paragraph C-7e)."""
    return threshold_dbm - fm_threshold_dbm(if_bandwidth_mhz=if_bandwidth_mhz, noise_figure_db=0.0)
