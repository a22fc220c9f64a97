"""What several rules of fault isolation look for, and the lines of evidence that they give."""

from collections.abc import Iterable

from tepc.reports.record.finding_tables import severity
from tepc.reports.record.limits import Basis, Check, Verdict
from tepc.reports.record.results import Result
from tepc.reports.tep.analysis.cross_checks import CROSS_CHECK
from tepc.reports.tep.analysis.faults.rule import WORDING
from tepc.reports.tep.analysis.site import Site

MOST_LINES = 4  # of evidence of one kind


def disagreeing(site: Site, cross_check: str, sign: int) -> list[Result]:
    """Return the differences that fail a cross-check on one side, the largest first."""
    failed = (r for r in site.results(CROSS_CHECK, cross_check) if r.verdict is Verdict.FAIL)
    return largest_first((r for r in failed if sign * (r.value.number or 0) > 0), sign)


def largest_first(results: Iterable[Result], sign: int = 1) -> list[Result]:
    """Sort results by value: downwards, or upwards if the sign is negative."""
    return sorted(results, key=lambda result: -sign * (result.value.number or 0))


def own_check(result: Result) -> Check | None:
    """Return the check that tells a fault: the maker's, or else the worst of the others.

    Equipment that meets its own specification but not the standard is outclassed, not faulty.
    """
    makers = [check for check in result.checks if check.limit.basis is Basis.MANUFACTURER]
    return min(makers or result.checks, key=severity, default=None)


def out_of_limits(site: Site, test: str, *measurands: str) -> list[Result]:
    """Return the results of a test that show a fault, the worst first."""
    checked = (
        (check, result)
        for result in site.results(test)
        if result.measurand.name in measurands and (check := own_check(result))
    )
    failed = (pair for pair in checked if pair[0].verdict is Verdict.FAIL)
    return [result for _, result in sorted(failed, key=lambda pair: severity(pair[0]))]


def against_limit(result: Result) -> str:
    """Return a result that is out of limits as a line of evidence."""
    check = own_check(result)
    assert check is not None
    label = result.measurand.label.removeprefix("the ")
    return WORDING("against_limit", result=result, label=label, limit=check.limit)


def mismatches(site: Site) -> list[str]:
    """Return the worst VSWR that is out of limits at each station, as lines of evidence."""
    return [
        WORDING("at_station", station=end.name, evidence=against_limit(result))
        for end in (site, site.distant)
        for result in out_of_limits(end, "vswr", "vswr")[:1]
    ]


def first_few(lines: Iterable[str]) -> list[str]:
    """Return the first lines of evidence, and how many more there are."""
    every = list(lines)
    if len(every) <= MOST_LINES:
        return every
    return [*every[: MOST_LINES - 1], WORDING("likewise", count=len(every) - MOST_LINES + 1)]
