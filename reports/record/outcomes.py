"""What each test gave at each station, and the finding drawn from both ends."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from tepc.reports.record.limits import Basis, Check, Verdict, overall
from tepc.reports.record.plots import Plot
from tepc.reports.record.results import Measurand, Result, Subject
from tepc.reports.record.sheets import Concern, Notice, Table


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


@dataclass(frozen=True, slots=True)
class Outcome:
    """One test at one station: the content of its data sheet."""

    station: str
    status: Status
    reason: str = ""  # why it was omitted, is incomplete or does not apply
    remarks: str = ""
    reductions: tuple[Reduction, ...] = ()

    @property
    def results(self) -> tuple[Result, ...]:
        """Every result, subject by subject."""
        return tuple(result for reduction in self.reductions for result in reduction.results)

    @property
    def dates(self) -> tuple[datetime.date, ...]:
        """The days on which the readings were taken."""
        return tuple(sorted({item.date for item in self.reductions if item.date}))

    def notices(self, *concerns: Concern) -> tuple[Notice, ...]:
        """Return the notices of these kinds, each once."""
        every = (notice for reduction in self.reductions for notice in reduction.notices)
        return tuple(dict.fromkeys(notice for notice in every if notice.concern in concerns))

    def verdict(self, *bases: Basis) -> Verdict:
        """Return the verdict against the limits of these kinds, or against all."""
        if self.status is not Status.DONE:
            return Verdict.DNA if self.status is Status.OMITTED else Verdict.NA
        return overall(self._verdicts(bases or tuple(Basis)))

    def _verdicts(self, bases: tuple[Basis, ...]) -> Iterator[Verdict]:
        for result in self.results:
            yield from (check.verdict for check in result.checks if check.limit.basis in bases)
            if result.value.known:
                yield Verdict.NO_LIMIT
            elif not result.checks and result.verdict is not Verdict.DNA:
                yield result.verdict


@dataclass(frozen=True, slots=True)
class Tally:
    """How the subjects of a test stand against one kind of limit."""

    basis: Basis
    uniform: bool  # whether all were held to the very same limit
    passed: tuple[Result, ...]  # each subject's worst result, here and below
    failed: tuple[Result, ...]
    missing: tuple[Result, ...]
    worst: Result
    worst_check: Check

    @property
    def total(self) -> int:
        """The number of subjects that were held to the limit."""
        return len(self.passed) + len(self.failed) + len(self.missing)


@dataclass(frozen=True, slots=True)
class Statement:
    """What a finding says about one measurand."""

    measurand: Measurand
    results: tuple[Result, ...]
    lowest: Result | None
    highest: Result | None
    tallies: tuple[Tally, ...]
    entered: int  # how many were typed in rather than derived from readings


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

    @property
    def done(self) -> bool:
        """Whether either station has data."""
        return any(outcome.status is Status.DONE for outcome in self.outcomes)

    def at(self, station: str) -> Outcome:
        """Return the outcome at station ``a`` or ``b``."""
        return next(outcome for outcome in self.outcomes if outcome.station == station)
