"""The conditions that only the limits of an FM link have: loop, loading, tone and RSL."""

from collections.abc import Iterator
from dataclasses import replace

from tepc.reports.evaluate.limit_conditions import held_to_conditions, made_otherwise, not_given
from tepc.reports.record.conditions import Loading, MissingInput
from tepc.reports.record.limits import Check, Verdict
from tepc.reports.record.results import Better, Result
from tepc.reports.record.value import format_number
from tepc.reports.tep.inputs.baseband import Baseband
from tepc.reports.tep.procedures.bench import Bench

# The handbook gives no tolerance on a test's conditions, so these are ours.
LOADING_TOLERANCE_DB = 0.5  # a generator's attenuator has steps of 1 dB
LEVEL_TOLERANCE_DB = 2.0  # a tone or an RSL is read as received, not as set


def held_to_fm_conditions(result: Result, bench: Bench) -> Result:
    """Return a result with only those verdicts that the conditions of its test support."""
    if loop := result.conditions.loop:
        checks = (c for c in result.checks if c.limit.conditions.loop in (None, loop))
        result = replace(result, checks=tuple(checks))
    return held_to_conditions(result, lambda c: _unmet(c, result, bench.link.baseband))


def _unmet(check: Check, result: Result, baseband: Baseband) -> Iterator[MissingInput]:
    due, made = check.limit.conditions, result.conditions
    if due.loop and not made.loop:
        yield not_given(due, "loop", "loop")
    if due.loading:
        yield from _loading(check, result, due.loading, baseband)
    if due.tone_dbm0 is not None:
        if made.tone_dbm0 is None:
            yield not_given(due, "tone's level", "fundamental or tone")
        elif not _drive_decides(check, result, made.tone_dbm0 - due.tone_dbm0, LEVEL_TOLERANCE_DB):
            yield made_otherwise(due, f"the tone was at {format_number(made.tone_dbm0)} dBm0")
    if due.rsl_dbm is not None:
        if made.rsl_dbm is None:
            yield not_given(due, "RSL", "rsl")
        elif abs(made.rsl_dbm - due.rsl_dbm) > LEVEL_TOLERANCE_DB:
            yield made_otherwise(due, f"the RSL was {format_number(made.rsl_dbm)} dBm")


def _loading(
    check: Check, result: Result, loading: Loading, baseband: Baseband
) -> Iterator[MissingInput]:
    due, made = check.limit.conditions, result.conditions
    if made.loading is None:
        yield not_given(due, "loading", "loading")
        return
    if baseband.is_same_loading(loading, made.loading):
        return
    wanted, used = (baseband.level_dbm0(each, made.channels) for each in (loading, made.loading))
    if wanted is None or used is None:
        text = f"it holds {due}, and the number of channels is not given"
        yield MissingInput(text, "Add baseband.channels.")
    elif not _drive_decides(check, result, used - wanted, LOADING_TOLERANCE_DB):
        yield made_otherwise(due, f"the test was made at {used:.1f} dBm0 instead of {wanted:.1f}")


def _drive_decides(check: Check, result: Result, excess_db: float, tolerance_db: float) -> bool:
    """Noise and distortion rise with the drive: a pass above it stands, as does a failure below."""
    if abs(excess_db) <= tolerance_db:
        return True
    rises = result.measurand.better is Better.LOWER and check.limit.low is None
    return rises and (check.verdict is Verdict.PASS) == (excess_db > 0)
