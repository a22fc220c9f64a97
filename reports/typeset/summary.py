"""The facts of the one-page summary, for any kind of link."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from tepc.reports.record.finding_tables import Span, grouped
from tepc.reports.record.judgement import Ground
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Finding
from tepc.reports.record.record import Record
from tepc.reports.record.revisions import Change
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin, Value
from tepc.reports.typeset.findings import causes, failing, recommended_on


@dataclass(frozen=True)
class KeyFigure:
    """A line of the table of measured against predicted values."""

    label: str
    measured: str  # the results' test and measurand: "rsl.median_rsl"
    predicted: str = ""  # the id of a result, less its station: "predicted.rsl"


@dataclass(frozen=True)
class KeyRow:
    """A key figure at both stations. A cell is one value, or the two ends of a range."""

    label: str
    unit: str
    predicted: tuple[tuple[Value, ...], ...]
    measured: tuple[Span | None, ...]


@dataclass(frozen=True)
class MainFault:
    """A gross fault, a diagnosis, or a test that fails without one."""

    title: str
    stations: tuple[str, ...]
    finding: Finding | None  # in which it shows
    recommendations: tuple[str, ...]
    evidence: str = ""  # if there is none, the finding's worst result speaks


@dataclass(frozen=True)
class Summary:
    """What a manager needs to know."""

    made: tuple[Finding, ...]
    failed: tuple[Finding, ...]
    figures: tuple[KeyRow, ...]
    faults: tuple[MainFault, ...]  # the gravest first
    omitted: tuple[tuple[Finding, tuple[str, ...]], ...]  # each with its stations
    incomplete: tuple[tuple[Finding, tuple[str, ...]], ...]
    changes: tuple[Change, ...]  # of verdict first, then of the key figures


def summarize(record: Record, figures: Sequence[KeyFigure]) -> Summary:
    """Return the summary of a link, given the figures by which its kind is known."""
    made = tuple(finding for finding in record.findings if finding.done)
    rows = (_key_row(figure, record) for figure in figures)
    return Summary(
        made=made,
        failed=tuple(finding for finding in made if failing([finding])),
        figures=tuple(row for row in rows if row),
        faults=tuple(_faults(record)),
        omitted=tuple(_lacking(record, Ground.OMITTED)),
        incomplete=tuple(_lacking(record, Ground.INCOMPLETE)),
        changes=_telling(record.changes, {figure.measured for figure in figures}),
    )


def _key_row(figure: KeyFigure, record: Record) -> KeyRow | None:
    results = [
        result
        for result in record.results.values()
        if f"{result.test}.{result.measurand.name}" == figure.measured
        and result.value.origin is not Origin.NA
    ]
    keys = [station.key for station in record.stations]
    measured = [tuple(result for result in results if result.station == key) for key in keys]
    expected = [record.results.get(f"{key}.{figure.predicted}") for key in keys]
    known = [result.value for result in (*results, *expected) if result and result.value.known]
    if not known:
        return None
    return KeyRow(
        figure.label,
        known[0].unit,
        tuple((result.value,) if result else () for result in expected),
        tuple(Span(own) if own else None for own in measured),
    )


def _faults(record: Record) -> Iterator[MainFault]:
    """Yield gross faults, then the diagnoses by rank, then the failures that have neither."""
    explained = set()
    for finding in record.findings:
        for at in finding.outcomes:
            if texts := [alert.text for alert in at.alerts if alert.concern is Concern.FAULT]:
                explained.add(place := (at.station, finding.key))
                numbers = tuple(recommended_on(record, [place]))
                yield MainFault(finding.title, (at.station,), finding, numbers, texts[0])
    for cause in causes(record):
        if cause.of_the_link:
            first, stations = cause.first, tuple(cause.stations)
            explained |= {(station, test) for station in stations for test in first.tests[:1]}
            shown = record.finding(first.tests[0]) if first.tests else None
            yield MainFault(first.title, stations, shown, cause.recommendations, first.evidence[0])
    others = [place for place in failing(record.findings) if place not in explained]
    for places in grouped(others, lambda place: place[1]):
        failed = record.finding(places[0][1])
        assert failed is not None
        stations = tuple(station for station, _ in places)
        yield MainFault(failed.title, stations, failed, tuple(recommended_on(record, places)))


def _lacking(record: Record, ground: Ground) -> Iterator[tuple[Finding, tuple[str, ...]]]:
    for reason in record.judgement.reasons:
        if reason.ground is ground and (finding := record.finding(reason.test)):
            yield finding, reason.stations


def _telling(changes: Iterable[Change], figures: set[str]) -> tuple[Change, ...]:
    moved = [change for change in changes if change.moved]
    turned = [c for c in moved if len(_verdicts(c)) > 1 and _verdicts(c) & _DECIDED]
    key = [c for c in moved if f"{c.result.test}.{c.result.measurand.name}" in figures]
    return tuple(dict.fromkeys((*turned, *key)))


_DECIDED = {Verdict.PASS, Verdict.FAIL}


def _verdicts(change: Change) -> set[Verdict]:
    return {result.verdict if result else Verdict.DNA for result in (change.before, change.after)}
