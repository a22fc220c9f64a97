"""Withhold the verdicts that a reading cannot bear out."""

from collections.abc import Callable
from dataclasses import replace

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Verdict, withheld
from tepc.reports.record.results import Result
from tepc.reports.validate.station import Station


def _withholding(verdict: Verdict, result: Result, lack: MissingInput) -> Result:
    checks = (withheld(c.limit, lack) if c.verdict is verdict else c for c in result.checks)
    return replace(result, checks=tuple(checks))


def cannot_pass(result: Result, lack: MissingInput) -> Result:
    """Return a result that may be better than the truth, so that it can only fail."""
    return _withholding(Verdict.PASS, result, lack)


def cannot_fail(result: Result, lack: MissingInput) -> Result:
    """Return a result that may be worse than the truth, so that it can only pass."""
    return _withholding(Verdict.FAIL, result, lack)


def of_a_list(result: Result) -> Result:
    """Return a count of a list's entries, which holds as a whole though a repair parts them."""
    return replace(result, value=replace(result.value, rests_on=frozenset()))


def from_either_end(test: str) -> Callable[[DigitalLink, Station], bool]:
    """Return ``applies`` for a test of the whole link: readings at the other end will do."""

    def applies(link: DigitalLink, station: Station) -> bool:
        given = link.evaluation.tests.of(test)
        far = given.at("b" if station is link.stations.a else "a") if given else None
        return not (far and far.readings)

    return applies
