"""What retests have made of a report."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Result, Subject, result_id
from tepc.reports.record.value import DNA, Value


class TextState(StrEnum):
    """Whether a piece of the author's text is printed."""

    CURRENT = "current"
    STALE = "stale"  # a result that it was written about has been replaced since
    WITHDRAWN = "withdrawn"


@dataclass(frozen=True, slots=True)
class Prose:
    """A paragraph of the author's. One that is left out keeps its letter."""

    text: str
    standing: TextState = TextState.CURRENT
    revision: int = 0  # in which it took on this text and standing
    about: tuple[str, ...] = ()  # the starts of the ids of its results, with or without a station
    answers: tuple[str, ...] = ()  # the ids of the diagnoses that a recommendation deals with
    priority: str = ""
    owner: str = ""
    due: datetime.date | None = None

    def is_about(self, station: str, test: str) -> bool:
        """Whether the author tied it to a test at a station."""
        starts = (f"{test}.", f"{station}.{test}.")
        return any(f"{topic}.".startswith(starts) for topic in self.about)


@dataclass(frozen=True, slots=True)
class Revision:
    """One retest. The report as first issued is revision 0."""

    number: int
    date: datetime.date
    reason: str
    retested: tuple[str, ...]  # each test, with its stations
    repair: bool = False  # whether the link was changed before these readings


@dataclass(frozen=True, slots=True)
class Timeline:
    """Where the readings stand among the repairs. A repair goes by its revision's number."""

    repair: int = 0  # the last one; 0 for none
    readings: Mapping[str, int] = field(default_factory=dict)
    """The last repair before each reading, by its name: ``b.transmitter_power.tx-a``."""

    def is_old(self, reading: str) -> bool:
        """Whether there is such a reading, taken before the last repair."""
        return self.readings.get(reading, self.repair) < self.repair


@dataclass(frozen=True, slots=True)
class Doubtful:
    """A test at one station that a repair may have changed, and that was not made again."""

    station: str
    test: str
    title: str
    subjects: tuple[Subject, ...]
    revision: int  # of the first such repair

    @property
    def readings(self) -> list[str]:
        """The names of its readings that are in doubt."""
        return [result_id(self.station, self.test, subject.key) for subject in self.subjects]


@dataclass(frozen=True, slots=True)
class Change:
    """A result that the latest retest replaced, added or dropped."""

    before: Result | None
    after: Result | None

    @property
    def moved(self) -> bool:
        """Whether its value or its verdict prints otherwise than before, its marks aside."""
        before, after = (
            (_as_printed(side.value), side.verdict) if side else (DNA.digits, Verdict.DNA)
            for side in (self.before, self.after)
        )
        return before != after

    @property
    def precedence(self) -> int:
        """Its turn in a summary: failures now, then failures before; first readings last."""
        if self.after and self.after.verdict is Verdict.FAIL:
            return 0
        if self.before and self.before.verdict is Verdict.FAIL:
            return 1
        return 2 if self.before and self.before.value.known else 3

    @property
    def result(self) -> Result:
        """Whichever of the two exists, to say what changed."""
        either = self.after or self.before
        assert either is not None
        return either


def _as_printed(value: Value) -> float | str:
    try:
        return float(value.digits)
    except ValueError:  # DNA, NA, or a checklist's yes or no
        return value.digits
