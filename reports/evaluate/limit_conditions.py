"""Withhold the verdict of a limit whose conditions a test did not meet."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain

from tepc.calc.measurements.voice_channel import bits_to_show
from tepc.reports.record.conditions import Conditions, MissingInput
from tepc.reports.record.limits import Check, withheld
from tepc.reports.record.results import Result
from tepc.reports.record.value import format_number

_ROUNDING = 1e-9

_REPEAT = "Repeat the test in the limit's conditions, or state your own limit under limits."


def held_to_conditions(
    result: Result, unmet: Callable[[Check], Iterable[MissingInput]] = lambda check: ()
) -> Result:
    """Return a result with only those verdicts that the conditions of its test support.

    ``unmet`` yields what is wrong with the conditions that only one kind of link has.
    """

    def held(check: Check) -> Check:
        if check.margin is None:
            return check
        lack = next(chain(unmet(check), _unmet(check, result)), None)
        return withheld(check.limit, lack) if lack else check

    checks = tuple(map(held, result.checks))
    return result if checks == result.checks else replace(result, checks=checks)


def _unmet(check: Check, result: Result) -> Iterator[MissingInput]:
    due, made = check.limit.conditions, result.conditions
    if due.bit_rate_bps is not None:
        if made.bit_rate_bps is None:
            yield not_given(due, "bit rate", "bit_rate")
        elif made.bit_rate_bps != due.bit_rate_bps:
            yield made_otherwise(due, f"the test ran at {format_number(made.bit_rate_bps)} b/s")
    if due.duration_h is not None:
        if made.duration_h is None:
            yield not_given(due, "duration", "duration")
        elif made.duration_h < due.duration_h - _ROUNDING:
            yield made_otherwise(due, f"the test ran for {format_number(made.duration_h)} h")
    yield from _bits(check, result)


def _bits(check: Check, result: Result) -> Iterator[MissingInput]:
    """A short test cannot pass. It fails if it holds more errors than a long enough one may."""
    limit, sent = check.limit, result.conditions.bits
    least = limit.conditions.bits
    if least is None and result.measurand.per_bit and limit.high:
        least = bits_to_show(limit.high)
    if least is None:
        return
    if sent is None:
        yield not_given(limit.conditions, "number of bits", "bit_rate and duration")
        return
    errors = (result.value.number or 0) * sent
    spent = result.measurand.per_bit and limit.high is not None and errors > limit.high * least
    if sent < least * (1 - _ROUNDING) and not spent:
        text = f"{sent:,.0f} bits are too few to show it; it takes at least {least:,.0f}"
        yield MissingInput(text, "Run the test for longer.")


def not_given(due: Conditions, what: str, keys: str) -> MissingInput:
    """Return why a limit is not judged when a reading leaves out one of its conditions."""
    mend = f"Add {keys} to the reading; if this test takes none, remove the limit's condition."
    return MissingInput(f"it holds {due}, and the test's {what} is not given", mend)


def made_otherwise(due: Conditions, fact: str) -> MissingInput:
    """Return why a limit is not judged when the test was made in other conditions."""
    return MissingInput(f"it holds {due}, and {fact}", _REPEAT)
