"""A hop has no data sheets, so each finding carries the readings and the working behind it."""

from dataclasses import dataclass, replace

from tepc.reports.digital.procedures import inventory, open_items, rsl, settings
from tepc.reports.digital.procedures.registry import MEASURANDS, NOT_NEEDED_HERE
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Finding, Outcome, Statement, Status
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Cell, Concern, Table, table
from tepc.reports.record.wording import period, upper_first

_MOST_COLUMNS = 4  # of units side by side; more take a table for each station
_MOST_SENTENCES = 2  # on limits that are met, past which a table says it better
_BY_RUN = ("throughput", "rfc2544", "y1564")
_ORDER = {name: place for place, name in enumerate(MEASURANDS)}
_SEEN_ELSEWHERE = (inventory.UNITS, open_items.MINOR, rsl.OWN_POWER, rsl.LOSS, settings.WRONG)


@dataclass(frozen=True)
class Account:
    """One test as it is printed."""

    finding: Finding  # with the statements that take a sentence
    readings: tuple[Table, ...]  # the other results
    runs: tuple[Result, ...]  # of traffic, which take a row for each run
    lists: tuple[Table, ...]  # the test's own, such as the settings
    notes: tuple[tuple[tuple[str, ...], list[str]], ...]  # by their stations, those of both first


def account_of(finding: Finding, record: Record) -> Account:
    """Part what a finding says in sentences from what is better read in a table."""
    said = _sentences(finding)
    spoken = [s.measurand for s in said if not any(r.point.label for r in s.results)]
    tabled = [
        result
        for at in finding.outcomes
        for result in at.results
        if result.measurand.name in _ORDER
        and finding.key != "own_tests"
        and (result.test in _BY_RUN or result.measurand not in (*spoken, *_SEEN_ELSEWHERE))
        and result.value.known
    ]
    runs = [result for result in tabled if result.test in _BY_RUN]
    rest = sorted((r for r in tabled if r not in runs), key=lambda r: _ORDER[r.measurand.name])
    is_brief = len(set(map(_label, rest))) == 1 and not any(result.checks for result in rest)
    return Account(
        replace(finding, statements=said, outcomes=tuple(map(_if_needed, finding.outcomes))),
        () if is_brief else _side_by_side(rest, record),
        tuple(runs),
        tuple(t for at in finding.outcomes for item in at.reductions for t in item.tables),
        _notes(finding, rest if is_brief else []),
    )


def _sentences(finding: Finding) -> tuple[Statement, ...]:
    """Return what is judged, after the reading that it comes from."""
    judged = [s for s in finding.statements if s.tallies]
    unmet = tuple(s for s in judged if any(t.unanimous is not Verdict.PASS for t in s.tallies))
    if len(judged) > _MOST_SENTENCES:
        return unmet
    if finding.key == settings.PROCEDURE.key:  # its lists show what agrees
        return tuple(s for s in judged if s in unmet or (s.highest and s.highest.value.number))
    first = [s for s in finding.statements[:1] if s.measurand not in _SEEN_ELSEWHERE]
    return tuple(s for s in finding.statements if s in (*first, *judged))


def _if_needed(at: Outcome) -> Outcome:
    """Say nothing of the end that a test of the whole link was not run from."""
    is_idle = at.status is Status.NOT_APPLICABLE and at.reason in NOT_NEEDED_HERE.values()
    return replace(at, status=Status.OUT_OF_SCOPE) if is_idle else at


def _notes(
    finding: Finding, readings: list[Result]
) -> tuple[tuple[tuple[str, ...], list[str]], ...]:
    stations: dict[str, list[str]] = {}
    for at in finding.outcomes:
        texts = [f"Read {period(at.dates[0], at.dates[-1])}."] if at.dates else []
        texts += [_said(r, readings) for r in readings if r.station == at.station]
        texts += [n.text for n in at.notices(Concern.METHOD, Concern.ASSUMED, Concern.ESTIMATE)]
        for text in dict.fromkeys(texts):
            stations.setdefault(text, []).append(at.station)
    places = sorted({tuple(keys) for keys in stations.values()}, key=lambda k: (-len(k), k))
    return tuple((at, [t for t, keys in stations.items() if tuple(keys) == at]) for at in places)


def _said(result: Result, among: list[Result]) -> str:
    has_peers = sum(other.station == result.station for other in among) > 1
    words = (result.measurand.label, result.point.label, result.subject.label * has_peers)
    return f"{upper_first(', '.join(filter(None, words)))}: {result.value}."


def _side_by_side(results: list[Result], record: Record) -> tuple[Table, ...]:
    units = {(result.station, result.subject) for result in results}
    groups = [results]
    if len(units) > _MOST_COLUMNS:
        groups = [[r for r in results if r.station == end.key] for end in record.stations]
    return tuple(_table(group, record) for group in groups if group)


def _table(results: list[Result], record: Record) -> Table:
    """Return a row for each quantity and point, a column for each unit, and one of the limits."""
    units = sorted(dict.fromkeys((r.station, r.subject) for r in results), key=lambda u: u[0])
    one_each = len({station for station, _ in units}) == len(units)
    heads = [
        ", ".join(filter(None, (record.station(key).name, "" if one_each else subject.label)))
        for key, subject in units
    ]
    has_limits = any(result.checks for result in results)
    rows: list[tuple[Cell, ...]] = []
    for label in dict.fromkeys(map(_label, results)):
        own = {(r.station, r.subject): r for r in results if _label(r) == label}
        values = (own[unit].value if unit in own else "—" for unit in units)
        limits = (f"{c.limit} ({c.limit.source})" for r in own.values() for c in r.checks)
        rows.append((label, *values, *["; ".join(dict.fromkeys(limits)) or "—"] * has_limits))
    return table("", ("Reading", *heads, *["Limit"] * has_limits), rows)


def _label(result: Result) -> str:
    words = ", ".join(filter(None, (result.measurand.label, result.point.label)))
    unit = result.measurand.unit
    return upper_first(words) + (f" ({unit})" if unit else "")
