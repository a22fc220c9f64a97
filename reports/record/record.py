"""The whole record of one link."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from tepc.reports.record.analysis import Analysis, Diagnosis
from tepc.reports.record.judgement import Judgement, judge_link
from tepc.reports.record.limits import Limit, Verdict
from tepc.reports.record.open_items import OpenItem, placeholders, stale, undecided
from tepc.reports.record.outcomes import Finding, Status
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.pictures import Picture
from tepc.reports.record.results import Result, Subject, result_id
from tepc.reports.record.revisions import Change, Doubtful, Prose, Revision, Timeline
from tepc.reports.record.sheets import Cell, Notice, Table, Worksheet
from tepc.reports.record.value import DNA, NA, Value
from tepc.reports.record.wording import period


class Mode(StrEnum):
    """How the signal crosses the path."""

    LINE_OF_SIGHT = "line-of-sight"
    DIFFRACTION = "diffraction"
    TROPOSCATTER = "troposcatter"


@dataclass(frozen=True, slots=True)
class Unit:
    """A transmitter, receiver or line of a station, or a tested pair of them."""

    subject: Subject
    facts: Mapping[str, Cell]


@dataclass(frozen=True, slots=True)
class StationRecord:
    """One end of the link, as the forms describe it."""

    key: str
    name: str
    facts: Mapping[str, Cell]
    units: Mapping[str, tuple[Unit, ...]]  # by kind
    limits: Mapping[str, tuple[Limit, ...]]  # by measurand
    team: Table
    test_equipment: Table


@dataclass(frozen=True, slots=True)
class Prediction:
    """What the link should achieve, and the working."""

    mode: Mode | None
    results: tuple[Result, ...]
    worksheets: tuple[Worksheet, ...] = ()
    notices: tuple[Notice, ...] = ()

    def value(self, station: str, name: str) -> Value:
        """Return what is predicted for reception at a station, or DNA."""
        wanted = result_id(station, "predicted", name)
        return next((result.value for result in self.results if result.id == wanted), DNA)


@dataclass(frozen=True, slots=True)
class Narrative:
    """The author's own words and particulars."""

    start: datetime.date | None
    end: datetime.date | None
    date: datetime.date | None  # of the report
    general: str
    agency: tuple[str, ...]
    contacts: Table
    observations: tuple[Prose, ...]
    conclusions: tuple[Prose, ...]
    recommendations: tuple[Prose, ...]
    signatories: tuple[str, ...]


@dataclass(frozen=True)
class Record:
    """Everything that the documents print."""

    id: str
    page_setup: PageSetup
    facts: Mapping[str, Cell]
    stations: tuple[StationRecord, ...]
    narrative: Narrative
    prediction: Prediction
    findings: tuple[Finding, ...]
    performance: tuple[Result, ...]  # the sums of Tables III and IV
    inputs: Mapping[str, str]  # each file's SHA-256, by name
    digest: str  # of the inputs together
    analysis: Analysis = field(default_factory=Analysis)
    notices: tuple[Notice, ...] = ()  # alerts that belong to no one test
    kind: str = "tep"
    pictures: tuple[Picture, ...] = ()
    first_issued: datetime.date | None = None
    revisions: tuple[Revision, ...] = ()
    previous: "Record | None" = None  # the revision before this one
    changes: tuple[Change, ...] = ()  # since then
    left_out: tuple[str, ...] = ()  # the author's text that retests have made stale
    timeline: Timeline = field(default_factory=Timeline)
    doubtful: tuple[Doubtful, ...] = ()
    unsettled: tuple[str, ...] = ()  # the cross-checks whose disagreement waits for new readings
    withheld: tuple[Diagnosis, ...] = ()  # those that only a mixture of old and new readings gives

    @cached_property
    def results(self) -> Mapping[str, Result]:
        """Every result, by id."""
        tested = (r for finding in self.findings for at in finding.outcomes for r in at.results)
        derived = (*self.performance, *self.analysis.results)
        return {r.id: r for r in (*self.prediction.results, *tested, *derived)}

    @property
    def beyond_horizon(self) -> bool:
        """Whether the link takes the troposcatter forms."""
        return self.prediction.mode in (Mode.TROPOSCATTER, Mode.DIFFRACTION)

    @property
    def failed(self) -> bool:
        """Whether any result misses a limit."""
        return any(result.verdict is Verdict.FAIL for result in self.results.values())

    @cached_property
    def judgement(self) -> Judgement:
        """The verdict on the whole link, with its reasons."""
        names = {station.key: station.name for station in self.stations}
        notices = (*self.prediction.notices, *self.notices)
        return judge_link(self.findings, self.analysis.cross_checks, notices, names)

    @property
    def open_items(self) -> tuple[OpenItem, ...]:
        """What awaits the author. The documents are final only when nothing does."""
        prose = (*self.narrative.conclusions, *self.narrative.recommendations)
        texts = (
            *self.page_setup.organisation,
            *(station.facts.get("radio") for station in self.stations),
            *(paragraph.text for paragraph in prose),
        )
        return (*undecided(self.analysis.diagnoses), *stale(self.left_out), *placeholders(texts))

    @property
    def evaluated(self) -> bool:
        """Whether there is an evaluation to report, and not the prediction alone."""
        told = self.narrative
        begun = told.start or told.end or told.observations or told.conclusions
        excused = (
            at.status is Status.OMITTED and at.reason for f in self.findings for at in f.outcomes
        )
        tested = (finding.done for finding in self.findings)
        return bool(begun or told.recommendations or any(tested) or any(excused))

    def changed(self, *pieces: str) -> bool:
        """Whether the latest retest touched the result, or any result, whose id begins so."""
        return result_id(*pieces) in self._changed

    @cached_property
    def _changed(self) -> set[str]:
        ids = (change.result.id.split(".") for change in self.changes)
        return {".".join(pieces[: n + 1]) for pieces in ids for n in range(len(pieces))}

    def when_read(self, station: str, test: str, *subjects: str) -> str:
        """Return when a test, or some units in it, were read; nothing if that is not known."""
        finding = self.finding(test)
        read = [
            item
            for item in (finding.at(station).reductions if finding else ())
            if not subjects or item.subject.key in subjects
        ]
        if dates := sorted(item.date for item in read if item.date):
            return period(dates[0], dates[-1])
        names = (result_id(station, test, item.subject.key) for item in read)
        return "before the repair" if any(map(self.timeline.is_old, names)) else ""

    def station(self, key: str) -> StationRecord:
        """Return station ``a`` or ``b``."""
        return next(station for station in self.stations if station.key == key)

    def finding(self, test: str) -> Finding | None:
        """Return the finding of a test, by its key."""
        return next((finding for finding in self.findings if finding.key == test), None)

    def value(self, station: str, test: str, *rest: str) -> Value:
        """Return a result's value; NA if its test does not apply there, DNA if it is lacking."""
        if result := self.results.get(result_id(station, test, *rest)):
            return result.value
        finding = self.finding(test)
        absent = (Status.NOT_APPLICABLE, Status.OUT_OF_SCOPE)
        return NA if finding and finding.at(station).status in absent else DNA
