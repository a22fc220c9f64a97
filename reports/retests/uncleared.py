"""Find the failures that a retest made vanish without showing that the limit is now met."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tepc.reports.evaluate import own_tests
from tepc.reports.problems import BadValueError, Location
from tepc.reports.record.limits import Verdict, judge
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Origin, measured
from tepc.reports.retests.history import History
from tepc.reports.validate.own_limits import Amount

_SERIAL = re.compile(r"(-tcp|-udp)?([-.]\d+)?$")  # tells like runs or limits apart


@dataclass(frozen=True)
class Failure:
    """A result that failed, and what its reading said that it was to be held to."""

    result: Result
    aims: Mapping[str, object]


def failures_of(record: Record, history: History) -> list[Failure]:
    """Return the results of a record's tests that fail."""
    return [Failure(r, history.aims(r)) for r in _tested(record) if r.verdict is Verdict.FAIL]


def uncleared(
    failures: Iterable[Failure], record: Record, history: History, at: Location
) -> Iterator[Notice]:
    """Yield an alert for each earlier failure that was dropped, or whose own limit was eased."""
    latest: dict[tuple[str, ...], list[Result]] = {}
    for result in _tested(record):
        latest.setdefault(_what(result), []).append(result)
    for failure in failures:
        before = failure.result
        alike = latest.get(_what(before), [])
        now = [r for r in alike if r.id == before.id] or alike
        if any(result.verdict is Verdict.FAIL for result in now):
            continue
        if all(map(_is_dropped, now)):
            yield _dropped(before, record, at)
        elif before.test == own_tests.PROCEDURE.key and not _meets(now[0], before):
            yield _eased(before, now[0], record, at)
        elif keys := [k for k, aim in history.aims(now[0]).items() if aim != failure.aims.get(k)]:
            yield _aimed_anew(before, keys, record, at)


def _tested(record: Record) -> Iterator[Result]:
    for finding in record.findings:
        for outcome in finding.outcomes:
            yield from outcome.results


def _what(result: Result) -> tuple[str, ...]:
    point = _SERIAL.sub("", result.point.key)
    return result.station, result.test, result.subject.key, result.measurand.name, point


def _is_dropped(result: Result) -> bool:
    return result.verdict in (Verdict.NA, Verdict.NO_LIMIT) or result.value.origin is Origin.DNA


def _meets(now: Result, before: Result) -> bool:
    limit = before.checks[0].limit
    try:
        number = Amount(now.value.number or 0, now.value.unit).to(limit.unit)
    except BadValueError:
        return False
    return judge(measured(number, limit.unit), limit).verdict is Verdict.PASS


def _failed(before: Result, record: Record) -> str:
    finding = record.finding(before.test)
    assert finding is not None
    what = ", ".join(
        filter(None, (before.measurand.label, before.subject.label, before.point.label))
    )
    where = f"{finding.title} at {record.station(before.station).name}"
    return f"{where} failed before the retest ({what}: {before.value})."


def _dropped(before: Result, record: Record, at: Location) -> Notice:
    text = f"{_failed(before, record)} That result has not been held to its limit since."
    mend = "A retest replaces a reading whole: give this result again, and any limit of your own."
    return Notice(Concern.UNJUDGED, text, mend, at)


def _eased(before: Result, now: Result, record: Record, at: Location) -> Notice:
    text = f"{_failed(before, record)} It is now {now.value}, and passes only by an easier limit."
    mend = "Repeat the first limit in the retest or, if it was wrong, correct it where it stands."
    return Notice(Concern.DOUBT, text, mend, at)


def _aimed_anew(before: Result, keys: Sequence[str], record: Record, at: Location) -> Notice:
    text = f"{_failed(before, record)} The retest holds it to another requirement."
    mend = f"Give the same {' and '.join(keys)} in both readings, or in neither."
    return Notice(Concern.DOUBT, text, mend, at)
