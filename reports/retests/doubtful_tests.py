"""Find the readings that a repair may have outdated, and that nobody has taken again."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from tepc.reports.record.outcomes import Finding
from tepc.reports.record.results import Subject, result_id
from tepc.reports.record.revisions import Doubtful, Timeline
from tepc.reports.validate.readings import COMBINED


@dataclass(frozen=True, slots=True)
class RepairEffect:
    """The tests that a repair may change, if it called for one of the ``retested`` tests."""

    retested: tuple[str, ...]
    here: tuple[str, ...] = ()
    distant: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class _Read:
    station: str
    test: str
    subject: Subject
    repair: int  # the last one before it


def doubtful_tests(
    findings: Sequence[Finding], timeline: Timeline, bearings: Sequence[RepairEffect]
) -> Iterator[Doubtful]:
    """Yield each test at a station that has readings from before a repair that bears on them."""
    readings = list(_readings(findings, timeline))
    repaired = [reading for reading in readings if reading.repair]
    titles = {finding.key: finding.title for finding in findings}
    found: dict[tuple[str, str], list[tuple[_Read, _Read]]] = {}
    for old in readings:
        for new in repaired:
            if new.repair > old.repair and any(_bears(b, new, old) for b in bearings):
                found.setdefault((old.station, old.test), []).append((old, new))
    for (station, test), pairs in found.items():
        subjects = tuple(dict.fromkeys(old.subject for old, _ in pairs))
        yield Doubtful(station, test, titles[test], subjects, min(new.repair for _, new in pairs))


def borne_on_by_repairs(
    findings: Sequence[Finding],
    again: Iterable[tuple[str, str, Subject]],
    bearings: Sequence[RepairEffect],
) -> Iterator[tuple[str, str, Subject]]:
    """Yield the readings that must join those taken ``again`` after a repair, or be left doubtful.

    Each is a station, a test and a subject. One that joins them may call for others in its turn.
    """
    rest = {
        _Read(outcome.station, finding.key, item.subject, 0)
        for finding in findings
        for outcome in finding.outcomes
        for item in outcome.reductions
        if any(result.value.known for result in item.results)
    }
    due = [_Read(*reading, 1) for reading in again]
    while due:
        new = due.pop()
        borne = {old for old in rest if any(_bears(bearing, new, old) for bearing in bearings)}
        yield from ((old.station, old.test, old.subject) for old in borne)
        rest -= borne
        due += borne


def _readings(findings: Sequence[Finding], timeline: Timeline) -> Iterator[_Read]:
    for finding in findings:
        for outcome in finding.outcomes:
            for item in outcome.reductions:
                name = result_id(outcome.station, finding.key, item.subject.key)
                if name in timeline.readings and any(r.value.known for r in item.results):
                    yield _Read(outcome.station, finding.key, item.subject, timeline.readings[name])


def _bears(bearing: RepairEffect, new: _Read, old: _Read) -> bool:
    tests = bearing.here if new.station == old.station else bearing.distant
    if new.test not in bearing.retested or old.test not in tests:
        return False
    if _differ(new.subject.transmitter, old.subject.transmitter):
        return False
    return new.station != old.station or not _differ(new.subject.receiver, old.subject.receiver)


def _differ(first: str | None, second: str | None) -> bool:
    """Whether two readings name different units. The combiner's output holds every receiver."""
    return len({first, second} - {None, COMBINED}) > 1
