"""The radio series (paragraph 3-3b): transmitters, then receivers, then the two together."""

from typing import Any

from tepc.reports.evaluate.procedure import Procedure
from tepc.reports.tep.procedures.radio import (
    amplifier_bandwidth,
    baseband_response,
    baseband_sweep,
    combiner,
    deviation,
    discriminator,
    equipment_npr,
    if_bandpass,
    link_npr,
    local_oscillator,
    noise_figure,
    preamplifier,
    quieting,
    spurious_emissions,
    transmitter_frequency,
    transmitter_power,
    vswr,
)

PROCEDURES: tuple[Procedure[Any], ...] = (
    transmitter_power.PROCEDURE,
    vswr.PROCEDURE,
    spurious_emissions.PROCEDURE,
    transmitter_frequency.PROCEDURE,
    deviation.PROCEDURE,
    amplifier_bandwidth.PROCEDURE,
    preamplifier.PROCEDURE,
    noise_figure.PROCEDURE,
    local_oscillator.PROCEDURE,
    if_bandpass.PROCEDURE,
    discriminator.PROCEDURE,
    quieting.PROCEDURE,
    combiner.PROCEDURE,
    equipment_npr.PROCEDURE,
    link_npr.PROCEDURE,
    baseband_response.PROCEDURE,
    baseband_sweep.PROCEDURE,
)
