"""What each test gave at each station, and the finding drawn from both ends."""

import datetime
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from tepc.reports.record.finding_tables import (
    FindingTable,
    Quantity,
    finding_table,
    grouped,
    like_quantities,
    margin_of,
    unit_count,
)
from tepc.reports.record.limits import Basis, Check, Verdict, overall
from tepc.reports.record.plots import Plot
from tepc.reports.record.results import Measurand, Result, Subject
from tepc.reports.record.sheets import ALERTS, Concern, Notice, Table
from tepc.reports.record.value import Origin, Value

_MOST_NAMED = 4
_MOST_COLUMNS = 4  # of values beside verdicts, past which those without a limit go into sentences
_MOST_SENTENCES = 3  # on values without a limit, past which they take a table


class Status(StrEnum):
    """Whether a test was made at a station."""

    DONE = "done"
    OMITTED = "omitted"
    NOT_APPLICABLE = "not applicable"
    OUT_OF_SCOPE = "out of scope"


@dataclass(frozen=True, slots=True)
class Reduction:
    """All that the readings on one subject gave."""

    subject: Subject
    date: datetime.date | None
    results: tuple[Result, ...] = ()
    tables: tuple[Table, ...] = ()
    plots: tuple[Plot, ...] = ()
    notices: tuple[Notice, ...] = ()

    @property
    def applies(self) -> bool:
        """Whether the test applies to the subject: not if all of its results are NA."""
        return {result.value.origin for result in self.results} != {Origin.NA}


@dataclass(frozen=True)
class Outcome:
    """One test at one station: the content of its data sheet."""

    station: str
    status: Status
    reason: str = ""  # why it was omitted, is incomplete or does not apply
    remarks: str = ""
    reductions: tuple[Reduction, ...] = ()

    @cached_property
    def results(self) -> tuple[Result, ...]:
        """Every result, subject by subject."""
        return tuple(result for reduction in self.reductions for result in reduction.results)

    @property
    def dates(self) -> tuple[datetime.date, ...]:
        """The days on which the readings were taken."""
        return tuple(sorted({item.date for item in self.reductions if item.date}))

    @property
    def shortfalls(self) -> tuple[str, ...]:
        """Why the test is omitted or incomplete, for Table V; nothing if it is neither."""
        if self.status is Status.OMITTED:
            return (self.reason or "No data; no reason was given.",)
        said = (self.reason,) if self.reason and self.status is Status.DONE else ()
        return (*said, *(_about(*noted) for noted in self._by_text(Concern.INCOMPLETE)))

    @property
    def caveats(self) -> list[str]:
        """What the finding must say about the data, each sentence once."""
        concerns = (*ALERTS, Concern.REMARK, Concern.INCOMPLETE, Concern.RANGE)
        return [_about(*noted) for noted in self._by_text(*concerns)]

    @property
    def alerts(self) -> list[Notice]:
        """Its alerts, each once and naming the units that it is about."""
        first = {notice.text: notice for notice in self.notices(*ALERTS)}
        noted = self._by_text(*ALERTS)
        return [replace(first[text], text=_about(text, subjects)) for text, subjects in noted]

    def _by_text(self, *concerns: Concern) -> Iterable[tuple[str, list[Subject]]]:
        subjects: dict[str, list[Subject]] = {}
        for reduction in self.reductions:
            for notice in reduction.notices:
                if notice.concern in concerns:
                    subjects.setdefault(notice.text, []).append(reduction.subject)
        tested = {item.subject for item in self.reductions if item.subject.key and item.applies}
        everywhere = [text for text, about in subjects.items() if tested and tested <= set(about)]
        return (subjects | {text: [] for text in everywhere}).items()

    def notices(self, *concerns: Concern) -> tuple[Notice, ...]:
        """Return the notices of these kinds, each once."""
        every = (notice for reduction in self.reductions for notice in reduction.notices)
        return tuple(dict.fromkeys(notice for notice in every if notice.concern in concerns))

    def verdict(self, *bases: Basis) -> Verdict:
        """Return the verdict against the limits of these kinds, or against all.

        A gross fault fails a test too, though not against the maker's figures.
        """
        if self.status is not Status.DONE:
            return Verdict.DNA if self.status is Status.OMITTED else Verdict.NA
        if self.notices(Concern.FAULT) and bases != (Basis.MANUFACTURER,):
            return Verdict.FAIL
        counted = (None, *(bases or Basis))
        return overall(verdict for basis, verdict in self._verdicts if basis in counted)

    @cached_property
    def _verdicts(self) -> set[tuple[Basis | None, Verdict]]:
        """Each verdict that occurs, with the kind of limit that gives it, if one does."""
        found: set[tuple[Basis | None, Verdict]] = set()
        for result in self.results:
            found.update((check.limit.basis, check.verdict) for check in result.checks)
            if result.value.known:
                found.add((None, Verdict.NO_LIMIT))
            elif not result.checks and result.verdict is not Verdict.DNA:
                found.add((None, result.verdict))
        return found


def _about(text: str, subjects: list[Subject]) -> str:
    """Return a notice with the units that it is about."""
    labels = [subject.label for subject in dict.fromkeys(subjects) if subject.label not in text]
    if len(labels) > _MOST_NAMED:
        labels = [f"{len(labels)} {subjects[0].noun}s"]
    return f"{text.removesuffix('.')} ({'; '.join(labels)})." if labels else text


@dataclass(frozen=True, slots=True)
class Score:
    """Which subjects at one station meet a limit. One miss at any point fails a subject."""

    station: str
    passed: tuple[Subject, ...]
    failed: tuple[Subject, ...]
    missing: tuple[Subject, ...]

    @property
    def subjects(self) -> tuple[Subject, ...]:
        """All that were held to the limit."""
        return (*self.passed, *self.failed, *self.missing)

    @property
    def count(self) -> int:
        """How many units were held to the limit."""
        return unit_count(self.subjects)

    @property
    def failures(self) -> int:
        """How many of them fail."""
        return unit_count(self.failed)


@dataclass(frozen=True, slots=True)
class Tally:
    """How both stations stand against the limits of one basis."""

    basis: Basis
    uniform: bool  # whether all were held to the very same limit
    sources: tuple[str, ...]
    scores: tuple[Score, ...]
    worst: Result
    worst_check: Check
    notes: tuple[str, ...] = ()  # of its limits
    reasons: tuple[str, ...] = ()  # why some results were not judged
    demands: frozenset[Hashable] = frozenset()  # equal for two tallies whose limits are

    @property
    def margin(self) -> Value:
        """The size of the worst result's margin."""
        margin = margin_of(self.worst, self.worst_check)
        return replace(margin, number=abs(margin.number)) if margin.number else margin

    @property
    def unanimous(self) -> Verdict | None:
        """Pass if every subject passes, fail if every one fails, and otherwise nothing."""
        if all(score.passed == score.subjects for score in self.scores):
            return Verdict.PASS
        return Verdict.FAIL if all(s.failed == s.subjects for s in self.scores) else None


@dataclass(frozen=True, slots=True)
class Statement:
    """What a finding says about one measurand."""

    measurand: Measurand
    results: tuple[Result, ...]
    lowest: Result | None
    highest: Result | None
    tallies: tuple[Tally, ...]
    entered: int  # how many were typed in rather than derived from readings

    @property
    def quantities(self) -> list[Quantity]:
        """The results, parted so that a range pools only like quantities."""
        return like_quantities(self.results)

    @property
    def distinct_tallies(self) -> list[tuple[Tally, ...]]:
        """The tallies, with those whose limits are equal together."""
        return grouped(self.tallies, lambda tally: tally.demands)


@dataclass(frozen=True, slots=True)
class Finding:
    """One test at both stations."""

    key: str
    number: str  # "T-30"; empty where the handbook gives none
    title: str
    method: str
    paragraph: str  # of Volume I; empty for an optional test that was not made
    required: bool
    outcomes: tuple[Outcome, ...]
    statements: tuple[Statement, ...] = ()
    comment: str = ""
    called_for: bool = True  # false for an optional test that nobody asked for

    @property
    def done(self) -> bool:
        """Whether either station has data."""
        return any(outcome.status is Status.DONE for outcome in self.outcomes)

    @property
    def table(self) -> FindingTable | None:
        """The results by station and unit; none if a line says all."""
        judged = [q for s in self.statements if s.tallies for q in s.quantities]
        others = [q for s in self.statements if not s.tallies and s.lowest for q in s.quantities]
        every = [q for s in self.statements for q in s.quantities if q in (*judged, *others)]
        if len(others) > (_MOST_SENTENCES if judged else 1):
            return finding_table(every)
        if all(tally.unanimous is Verdict.PASS for s in self.statements for tally in s.tallies):
            return None
        units = {result.subject for quantity in judged for result in quantity.results}
        alike = all(result.subject in units for quantity in others for result in quantity.results)
        return finding_table(every if alike and len(every) <= _MOST_COLUMNS else judged)

    @property
    def worst_failure(self) -> Tally | None:
        """The first limit that is missed."""
        tallies = (tally for statement in self.statements for tally in statement.tallies)
        return next((t for t in tallies if t.worst_check.verdict is Verdict.FAIL), None)

    def at(self, station: str) -> Outcome:
        """Return the outcome at station ``a`` or ``b``."""
        return next(outcome for outcome in self.outcomes if outcome.station == station)
