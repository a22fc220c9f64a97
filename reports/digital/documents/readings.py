"""A hop has no data sheets, so each finding carries the readings and the working behind it."""

from dataclasses import dataclass, replace

from tepc.reports.record.outcomes import Finding, Outcome
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Concern, Table, table
from tepc.reports.record.value import NA
from tepc.reports.record.wording import period, upper_first

_MOST_COLUMNS = 4  # of units side by side; more take a table for each station


@dataclass(frozen=True)
class Account:
    """One test as it is printed."""

    finding: Finding  # of the results that are judged, and the reading that they come from
    readings: tuple[Table, ...]  # the other results
    lists: tuple[Table, ...]  # the test's own, such as the settings
    notes: tuple[tuple[str, tuple[str, ...]], ...]  # each with its stations


def account_of(finding: Finding, record: Record) -> Account:
    """Part what a finding says in sentences from what is better read in a table."""
    said = tuple(s for n, s in enumerate(finding.statements) if s.tallies or not n)
    rest = [s for s in finding.statements if s not in said and s.lowest]
    by_point = any(result.point.label for s in finding.statements for result in s.results)
    if finding.key == "own_tests" or (len(rest) < 2 and not by_point):
        said, rest = finding.statements, []
    tabled = [r for s in (finding.statements if by_point else rest) for r in s.results]
    notes: dict[str, list[str]] = {}
    for at in finding.outcomes:
        for text in _notes(at, record):
            notes.setdefault(text, []).append(at.station)
    return Account(
        replace(finding, statements=said),
        _side_by_side(tabled, record),
        tuple(t for at in finding.outcomes for item in at.reductions for t in item.tables),
        tuple((text, tuple(stations)) for text, stations in notes.items()),
    )


def _notes(at: Outcome, record: Record) -> list[str]:
    texts = [n.text for n in at.notices(Concern.METHOD, Concern.ASSUMED, Concern.ESTIMATE)]
    dates = [f"Read {period(at.dates[0], at.dates[-1])}."] if at.dates else []
    return list(dict.fromkeys((*dates, *texts)))


def _side_by_side(results: list[Result], record: Record) -> tuple[Table, ...]:
    units = {(result.station, result.subject) for result in results}
    groups = [results]
    if len(units) > _MOST_COLUMNS:
        groups = [[r for r in results if r.station == end.key] for end in record.stations]
    return tuple(_table(group, record) for group in groups if group)


def _table(results: list[Result], record: Record) -> Table:
    """Return a row for each quantity and point, and a column for each unit."""
    units = sorted(dict.fromkeys((r.station, r.subject) for r in results), key=lambda u: u[0])
    one_each = len({station for station, _ in units}) == len(units)
    heads = (
        ", ".join(filter(None, (record.station(key).name, "" if one_each else subject.label)))
        for key, subject in units
    )
    cells = {(_label(r), r.station, r.subject): r.value for r in results}
    labels = dict.fromkeys(map(_label, results))
    rows = ((label, *(cells.get((label, *unit), NA) for unit in units)) for label in labels)
    return table("", ("Reading", *heads), rows)


def _label(result: Result) -> str:
    words = ", ".join(filter(None, (result.measurand.label, result.point.label)))
    unit = result.measurand.unit
    return upper_first(words) + (f" ({unit})" if unit else "")
