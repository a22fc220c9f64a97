"""Every test of a digital link, in the order in which they are reduced and printed."""

from dataclasses import replace
from typing import Any

from tepc.reports.digital.procedures import (
    delay,
    error_soak,
    fade_margin,
    grounding,
    interference,
    inventory,
    open_items,
    protection,
    return_loss,
    rfc2544,
    rsl,
    settings,
    snr,
    supply,
    throughput,
    time_in_modes,
    transmit_power,
    xpd,
    y1564,
)
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.gross_faults import gross_faults
from tepc.reports.evaluate import own_tests
from tepc.reports.evaluate.judging import Judging, no_readings
from tepc.reports.evaluate.limit_conditions import held_to_conditions
from tepc.reports.evaluate.procedure import Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Measurand, Result

_MODULES = (
    *(settings, transmit_power, rsl, fade_margin, interference, snr, xpd, return_loss),
    *(error_soak, time_in_modes, throughput, delay, rfc2544, y1564, protection),
    *(supply, grounding, inventory, own_tests, open_items),
)
PROCEDURES: tuple[Procedure[Any], ...] = tuple(module.PROCEDURE for module in _MODULES)
MEASURANDS = {measurand.name: measurand for test in PROCEDURES for measurand in test.measurands}

NOT_NEEDED_HERE = {  # why a test of the whole link has no readings at one end
    **dict.fromkeys(("throughput", "delay", "rfc2544", "y1564"), "It was run from the other end."),
    "open_items": "None is listed.",
}

_WANTED = (  # the results, what they need in the engineer's words, and its keys
    ((rsl.LOSS, rsl.DESIGN), "the distant power and the design", "distant_power"),
    ((rsl.OWN_POWER,), "the radio's own file", "walk or records"),
    (rsl.PROCEDURE.measurands, "a log of the level", "log"),
    ((fade_margin.THRESHOLD_RISE,), "the unfaded level and the rated threshold", "rsl"),
    ((error_soak.BBE, error_soak.BBER), "a count of blocks", "bbe and background_blocks"),
    ((error_soak.BER,), "a soak without errors or a count of bits", "bit_errors and rate"),
    ((time_in_modes.MEAN_RATE,), "the rate of every mode", "rate under the radio's modes"),
    ((throughput.LOSS, throughput.JITTER), "a run over UDP", "the output of iperf3 -u"),
    ((throughput.RADIO_SHARE,), "the radio's own rate", "walk"),
    ((delay.LONGEST,), "each round trip", "ping"),
    ((inventory.ALARMS,), "a count of the alarms", "alarms"),
    ((grounding.DEFECTS,), "an inspection", "bonded and arresters"),
)


def _missing_input(measurand: Measurand, bench: Bench) -> MissingInput:
    for measurands, what, keys in _WANTED:
        if measurand in measurands:
            return MissingInput(f"it takes {what}", f"Add {keys}.")
    return no_readings(measurand, bench)


def _conditions(result: Result, bench: Bench) -> Result:
    """A count of errors that is over its limit fails, however short the soak."""
    held = held_to_conditions(result)
    if result.measurand not in error_soak.COUNTS:
        return held
    pairs = zip(result.checks, held.checks, strict=True)
    return replace(held, checks=tuple(a if a.verdict is Verdict.FAIL else b for a, b in pairs))


JUDGING = Judging(
    bench=Bench, conditions=_conditions, gross_faults=gross_faults, missing_input=_missing_input
)
