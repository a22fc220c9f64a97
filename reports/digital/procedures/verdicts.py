"""Withhold the verdicts that a reading cannot bear out."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.read.instruments.equipment.periods import Periods
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Verdict, withheld
from tepc.reports.record.results import Measurand, Point, Result, make_result, slug
from tepc.reports.record.value import computed, decimals_for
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


def of_most_periods(result: Result, records: Periods | None, figure: str) -> Result:
    """Return the median of a figure in records. It cannot pass if a quarter of them lack it."""
    if records is None:
        return result
    due = records.records + records.missing
    read = sum(getattr(period, figure).usual is not None for period in records.periods)
    lack = MissingInput(f"only {read} of the {due} periods give it", "Record for another day.")
    return result if 4 * read > 3 * due else cannot_pass(result, lack)


def never_rounded_off(share: Result) -> Result:
    """Return a percentage with decimals enough that it prints as 0 or 100 only if it is."""
    value = share.value
    if not value.number or value.number >= 100:
        return share
    needed = decimals_for(min(value.number, 100 - value.number), 1)
    return replace(share, value=value.shown(max(value.decimals or 0, needed)))


def items_of(count: Result, is_wrong: Mapping[str, bool], measurand: Measurand) -> Iterator[Result]:
    """Yield a result for each item of a count that must be 0, so that no retest can skip one."""
    if limits := [check.limit for check in count.checks if check.limit.high == 0]:
        for name, wrong in is_wrong.items():
            value, point = computed(int(wrong)), Point(slug(name), name)
            yield make_result(
                count.station,
                count.test,
                measurand,
                value,
                subject=count.subject,
                point=point,
                limits=limits,
            )


def from_either_end(test: str) -> Callable[[DigitalLink, Station], bool]:
    """Return ``applies`` for a test of the whole link: readings at the other end will do."""

    def applies(link: DigitalLink, station: Station) -> bool:
        given = link.evaluation.tests.of(test)
        far = given.at("b" if station is link.stations.a else "a") if given else None
        return not (far and far.readings)

    return applies
