"""The facts of the one-page summary, for any kind of link."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tepc.reports.record.analysis import Rank
from tepc.reports.record.finding_tables import Span, grouped
from tepc.reports.record.judgement import Ground
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Finding, Status
from tepc.reports.record.record import Record
from tepc.reports.record.revisions import Change
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin, Value
from tepc.reports.typeset.findings import causes, failing, recommended_on

_DECIDED = {Verdict.PASS, Verdict.FAIL}
_GROSS, _LAST = min(Rank) - 1, max(Rank) + 1


@dataclass(frozen=True)
class KeyFigure:
    """A line of the table of measured against predicted values."""

    label: str
    measured: str  # the results' test and measurand: "rsl.median_rsl"
    predicted: str = ""  # the id of a result, less its station: "predicted.rsl"
    always: bool = False  # printed as DNA if a tested link lacks it, since a reader will ask


@dataclass(frozen=True)
class KeyRow:
    """A key figure at both stations. A cell is one value, or the two ends of a range."""

    label: str
    unit: str
    predicted: tuple[tuple[Value, ...], ...]
    measured: tuple[Span | None, ...]
    always: bool

    @property
    def is_measured(self) -> bool:
        """Whether either station has a measured number."""
        return any(span.ends[0].known for span in self.measured if span)

    @property
    def known(self) -> bool:
        """Whether it holds any number."""
        return self.is_measured or any(value.known for ends in self.predicted for value in ends)


@dataclass(frozen=True)
class MainFault:
    """A gross fault, a diagnosis, or a test that fails without one."""

    title: str
    stations: tuple[str, ...]
    finding: Finding | None  # in which it shows
    recommendations: tuple[str, ...]
    rank: int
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
    out_of_scope: tuple[Finding, ...]


def summarize(record: Record, figures: Sequence[KeyFigure], ranks: Mapping[str, Rank]) -> Summary:
    """Return the summary of a link, given the figures by which its kind is known.

    ``ranks`` says how grave a test's failure is when no diagnosis explains it.
    """
    made = tuple(finding for finding in record.findings if finding.done)
    return Summary(
        made=made,
        failed=tuple(finding for finding in made if failing([finding])),
        figures=tuple(_key_rows(figures, record)),
        faults=tuple(_faults(record, ranks)),
        omitted=tuple(_lacking(record, Ground.OMITTED)),
        incomplete=tuple(_lacking(record, Ground.INCOMPLETE)),
        changes=_telling(record.changes, {figure.measured for figure in figures}),
        out_of_scope=tuple(
            finding
            for finding in record.findings
            if finding.required and all(at.status is Status.OUT_OF_SCOPE for at in finding.outcomes)
        ),
    )


def _key_rows(figures: Sequence[KeyFigure], record: Record) -> Iterator[KeyRow]:
    """Yield the rows. Of those that share a prediction: the measured ones, or else the first."""
    rows = {figure: row for figure in figures if (row := _key_row(figure, record))}
    for same in grouped(rows, lambda figure: figure.predicted or figure):
        yield from [rows[figure] for figure in same if rows[figure].is_measured] or [rows[same[0]]]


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
    if not known and not (figure.always and any(finding.done for finding in record.findings)):
        return None
    return KeyRow(
        figure.label,
        known[0].unit if known else "",
        tuple((result.value,) if result else () for result in expected),
        tuple(Span(own) if own else None for own in measured),
        figure.always,
    )


def _gross_faults(record: Record) -> Iterator[MainFault]:
    for finding in record.findings:
        for at in finding.outcomes:
            if texts := [alert.text for alert in at.alerts if alert.concern is Concern.FAULT]:
                numbers = tuple(recommended_on(record, [(at.station, finding.key)]))
                yield MainFault(finding.title, (at.station,), finding, numbers, _GROSS, texts[0])


def _diagnosed(record: Record) -> Iterator[MainFault]:
    """Yield the faults of the link, each with the evidence of the station that fares worse."""
    for cause in causes(record):
        if not cause.of_the_link:
            continue
        finding = record.finding(cause.first.tests[0]) if cause.first.tests else None
        first = cause.worse(finding)
        stations = tuple(dict.fromkeys((first.station, *cause.stations)))
        evidence = first.evidence[0] if first.evidence else ""
        yield MainFault(first.title, stations, finding, cause.recommendations, first.rank, evidence)


def _faults(record: Record, ranks: Mapping[str, Rank]) -> list[MainFault]:
    """Return gross faults, diagnoses, and the failures that neither accounts for."""
    faults = [*_gross_faults(record), *_diagnosed(record)]
    explained = {(station, f.finding.key) for f in faults if f.finding for station in f.stations}
    answered = {number for fault in faults for number in fault.recommendations}
    for finding in record.findings:
        places = [place for place in failing([finding]) if place not in explained]
        numbers = tuple(recommended_on(record, places))
        rank = ranks.get(finding.key, Rank.QUALITY)
        if places:
            stations = tuple(station for station, _ in places)
            repeated = bool(numbers) and answered.issuperset(numbers)
            faults.append(
                MainFault(finding.title, stations, finding, numbers, _LAST if repeated else rank)
            )
    return sorted(faults, key=lambda fault: fault.rank)


def _lacking(record: Record, ground: Ground) -> Iterator[tuple[Finding, tuple[str, ...]]]:
    for reason in record.judgement.reasons:
        if reason.ground is ground and (finding := record.finding(reason.test)):
            yield finding, reason.stations


def _telling(changes: Iterable[Change], figures: set[str]) -> tuple[Change, ...]:
    moved = [change for change in changes if change.moved]
    turned = [c for c in moved if len(_verdicts(c)) > 1 and _verdicts(c) & _DECIDED]
    key = [c for c in moved if f"{c.result.test}.{c.result.measurand.name}" in figures]
    return tuple(dict.fromkeys((*turned, *key)))


def _verdicts(change: Change) -> set[Verdict]:
    return {result.verdict if result else Verdict.DNA for result in (change.before, change.after)}
