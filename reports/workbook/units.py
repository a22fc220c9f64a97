"""The rows that are filled in beforehand: a station's units, and what a retest is for."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import Any

from tepc.reports.problems import InputError
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Status
from tepc.reports.record.record import Record
from tepc.reports.record.results import Subject
from tepc.reports.record.sheets import ALERTS, Concern
from tepc.reports.retests.doubtful_tests import RepairEffect, borne_on_by_repairs
from tepc.reports.validate.fields import OneOf
from tepc.reports.validate.readings import COMBINED, Reading
from tepc.reports.validate.station import Station
from tepc.reports.workbook.columns import UNIT_KEYS, Column, Holds, Key, Layout

MORE = Subject("+")  # stands for the units or channels that a test has not reached


def listed_units(
    model: type[Reading], layout: Layout, station: Station, distant: Station
) -> dict[Subject, dict[Key, str]]:
    """Return the naming cells of each subject that the link's own lists give a test."""
    due = [c for c in layout.naming if c.required or c.key[0] in UNIT_KEYS]
    found: dict[Subject, dict[Key, str]] = {}
    for names in product(*(_names(column, station, distant) for column in due)):
        cells = {column.key: name for column, name in zip(due, names, strict=True) if name}
        values = {c.key[0]: _parsed(c, cells[c.key]) for c in due if c.key in cells}
        with suppress(InputError):
            found.setdefault(model.model_construct(**values).subject(station, distant), cells)
    return found


def names_of(reading: Reading, layout: Layout) -> dict[Key, str]:
    """Return the cells that say what a reading was taken on."""
    keys = (*(column.key[0] for column in layout.naming), *reading.repeated)
    fields = type(reading).model_fields
    given = (key for key in keys if key in reading.model_fields_set)
    values = {fields[key].alias or key: getattr(reading, key) for key in given}
    return {(key,): str(getattr(value, "label", value)) for key, value in values.items() if value}


def choices_of(column: Column, stations: tuple[Station, Station]) -> tuple[str, ...]:
    """Return the list that a column's cells offer."""
    if column.key[0] not in UNIT_KEYS:
        return column.choices
    names = tuple(filter(None, _names(column, *stations)))
    return (*names, COMBINED) if COMBINED in column.description else names


def to_retest(
    record: Record, repairs: Sequence[RepairEffect] = ()
) -> dict[tuple[str, str], set[str]]:
    """Return the keys of the subjects that failed, are in doubt or lacking, by station and test.

    With ``repairs``, add those that would be in doubt once these are read again after a repair.
    """
    found: dict[tuple[str, str], set[Subject]] = {}
    for station, test, subject in _unsound(record):
        found.setdefault((station, test), set()).add(subject)
    for finding in record.findings:
        for outcome in finding.outcomes:
            subjects = found.get((outcome.station, finding.key), set())
            if {subject.key for subject in subjects - {MORE}} == {""}:  # no one unit is at fault
                subjects.update(item.subject for item in outcome.reductions)
    again = [(*at, subject) for at, subjects in found.items() for subject in subjects]
    for station, test, subject in borne_on_by_repairs(record.findings, again, repairs):
        found.setdefault((station, test), set()).add(subject)
    return {at: {subject.key for subject in subjects} for at, subjects in found.items()}


def _unsound(record: Record) -> Iterator[tuple[str, str, Subject]]:
    for finding in record.findings:
        for outcome in finding.outcomes:
            if outcome.status is Status.OMITTED and finding.called_for:
                yield outcome.station, finding.key, MORE
            for item in outcome.reductions:
                alerted = any(notice.concern in ALERTS for notice in item.notices)
                checks = {c.verdict for result in item.results for c in result.checks}
                failed = any(result.verdict is Verdict.FAIL for result in item.results)
                if alerted or failed or Verdict.DNA in checks:
                    yield outcome.station, finding.key, item.subject
                if any(notice.concern is Concern.INCOMPLETE for notice in item.notices):
                    yield outcome.station, finding.key, item.subject if item.subject.key else MORE
    for test in record.doubtful:
        yield from ((test.station, test.test, subject) for subject in test.subjects)
    tests = {finding.key for finding in record.findings}
    for result in (*record.performance, *record.analysis.results):
        if result.verdict is Verdict.FAIL:  # a cross-check, or a sum: one of its terms is wrong
            terms = (record.results.get(key) for key in sorted(result.value.rests_on))
            yield from ((r.station, r.test, r.subject) for r in terms if r and r.test in tests)


def _names(column: Column, station: Station, distant: Station) -> list[str]:
    if column.holds is Holds.CHOICE:
        return list(column.choices)
    lists: dict[str, tuple[Any, ...]] = {
        "transmitter": (*station.transmitters, *distant.transmitters),
        "receiver": (*station.receivers, *distant.receivers),
        "line": (*station.lines, *distant.lines),
        "carrier": (*station.transmitters, *station.receivers, *distant.transmitters),
    }
    names = list(dict.fromkeys(unit.name for unit in lists.get(column.key[0], ())))
    return names if column.required else [*names, ""]


def _parsed(column: Column, name: str) -> Any:
    return column.field.choices.get(name, name) if isinstance(column.field, OneOf) else name
