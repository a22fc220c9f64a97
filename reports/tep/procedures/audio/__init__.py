"""The audio series (paragraph 3-3a)."""

from typing import Any

from tepc.reports.evaluate.procedure import Procedure
from tepc.reports.tep.procedures.audio import (
    crosstalk,
    customer_levels,
    envelope_delay,
    error_rate,
    frequency_response,
    frequency_translation,
    harmonic_distortion,
    idle_noise,
    impulse_noise,
    long_term_impulse_noise,
    phase_jitter,
    test_tone,
)

PROCEDURES: tuple[Procedure[Any], ...] = (
    customer_levels.PROCEDURE,
    test_tone.PROCEDURE,
    idle_noise.PROCEDURE,
    impulse_noise.PROCEDURE,
    long_term_impulse_noise.PROCEDURE,
    frequency_response.PROCEDURE,
    envelope_delay.PROCEDURE,
    harmonic_distortion.PROCEDURE,
    frequency_translation.PROCEDURE,
    phase_jitter.PROCEDURE,
    crosstalk.PROCEDURE,
    error_rate.PROCEDURE,
)
