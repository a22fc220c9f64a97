"""Withhold the verdict of a limit whose conditions a test did not meet."""

from collections.abc import Iterator
from dataclasses import replace

from tepc.calc.measurements.voice_channel import bits_to_show
from tepc.reports.record.conditions import Conditions, Lack, Loading
from tepc.reports.record.limits import Check, Verdict, withheld
from tepc.reports.record.results import Better, Result
from tepc.reports.record.value import format_number
from tepc.reports.validate.baseband import Baseband

# The handbook gives no tolerance on a test's conditions, so these are ours.
LOADING_TOLERANCE_DB = 0.5  # a generator's attenuator has steps of 1 dB
LEVEL_TOLERANCE_DB = 2.0  # a tone or an RSL is read as received, not as set
_ROUNDING = 1e-9

_REPEAT = "Repeat the test in the limit's conditions, or state your own limit under limits."


def held_to_conditions(result: Result, baseband: Baseband) -> Result:
    """Return a result with only those verdicts that the conditions of its test support."""
    loop = result.conditions.loop
    checks = (c for c in result.checks if not loop or c.limit.conditions.loop in (None, loop))
    return replace(result, checks=tuple(_held(check, result, baseband) for check in checks))


def _held(check: Check, result: Result, baseband: Baseband) -> Check:
    if check.margin is None:
        return check
    lack = next(_unmet(check, result, baseband), None)
    return withheld(check.limit, lack) if lack else check


def _unmet(check: Check, result: Result, baseband: Baseband) -> Iterator[Lack]:
    due, made = check.limit.conditions, result.conditions
    if due.loop and not made.loop:
        yield _not_given(due, "loop", "loop")
    if due.loading:
        yield from _loading(check, result, due.loading, baseband)
    if due.tone_dbm0 is not None:
        if made.tone_dbm0 is None:
            yield _not_given(due, "tone's level", "fundamental or tone")
        elif not _drive_decides(check, result, made.tone_dbm0 - due.tone_dbm0, LEVEL_TOLERANCE_DB):
            yield _otherwise(due, f"the tone was at {format_number(made.tone_dbm0)} dBm0")
    if due.rsl_dbm is not None:
        if made.rsl_dbm is None:
            yield _not_given(due, "RSL", "rsl")
        elif abs(made.rsl_dbm - due.rsl_dbm) > LEVEL_TOLERANCE_DB:
            yield _otherwise(due, f"the RSL was {format_number(made.rsl_dbm)} dBm")
    if due.bit_rate_bps is not None:
        if made.bit_rate_bps is None:
            yield _not_given(due, "bit rate", "bit_rate")
        elif made.bit_rate_bps != due.bit_rate_bps:
            yield _otherwise(due, f"the test ran at {format_number(made.bit_rate_bps)} b/s")
    if due.duration_h is not None:
        if made.duration_h is None:
            yield _not_given(due, "duration", "duration")
        elif made.duration_h < due.duration_h - _ROUNDING:
            yield _otherwise(due, f"the test ran for {format_number(made.duration_h)} h")
    yield from _bits(check, result)


def _loading(check: Check, result: Result, loading: Loading, baseband: Baseband) -> Iterator[Lack]:
    due, made = check.limit.conditions, result.conditions
    if made.loading is None:
        yield _not_given(due, "loading", "loading")
        return
    if baseband.is_same_loading(loading, made.loading):
        return
    wanted, used = (baseband.level_dbm0(each, made.channels) for each in (loading, made.loading))
    if wanted is None or used is None:
        text = f"it holds {due}, and the number of channels is not given"
        yield Lack(text, "Add baseband.channels.")
    elif not _drive_decides(check, result, used - wanted, LOADING_TOLERANCE_DB):
        yield _otherwise(due, f"the test was made at {used:.1f} dBm0 instead of {wanted:.1f}")


def _drive_decides(check: Check, result: Result, excess_db: float, tolerance_db: float) -> bool:
    """Noise and distortion rise with the drive: a pass above it stands, as does a failure below."""
    if abs(excess_db) <= tolerance_db:
        return True
    rises = result.measurand.better is Better.LOWER and check.limit.low is None
    return rises and (check.verdict is Verdict.PASS) == (excess_db > 0)


def _bits(check: Check, result: Result) -> Iterator[Lack]:
    """A short test cannot pass. It fails if it holds more errors than a long enough one may."""
    limit, sent = check.limit, result.conditions.bits
    least = limit.conditions.bits
    if least is None and result.measurand.per_bit and limit.high:
        least = bits_to_show(limit.high)
    if least is None:
        return
    if sent is None:
        yield _not_given(limit.conditions, "number of bits", "bit_rate and duration")
        return
    errors = (result.value.number or 0) * sent
    spent = result.measurand.per_bit and limit.high is not None and errors > limit.high * least
    if sent < least * (1 - _ROUNDING) and not spent:
        text = f"{sent:,.0f} bits are too few to show it; it takes at least {least:,.0f}"
        yield Lack(text, "Run the test for longer.")


def _not_given(due: Conditions, what: str, keys: str) -> Lack:
    mend = f"Add {keys} to the reading; if this test takes none, remove the limit's condition."
    return Lack(f"it holds {due}, and the test's {what} is not given", mend)


def _otherwise(due: Conditions, fact: str) -> Lack:
    return Lack(f"it holds {due}, and {fact}", _REPEAT)
