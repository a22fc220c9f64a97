"""Lay retests over an evaluation: the latest reading of each station, test and unit prevails."""

import datetime
from typing import Any

from tepc.reports.evaluate.diagnoses import still_standing
from tepc.reports.evaluate.kind import Kind
from tepc.reports.record.results import Result, result_id
from tepc.reports.record.revisions import Revision, Timeline
from tepc.reports.retests.author_text import AuthorText
from tepc.reports.validate.decisions import Decisions
from tepc.reports.validate.evaluation import Tests
from tepc.reports.validate.link import Link
from tepc.reports.validate.readings import Reading, Session, Sessions
from tepc.reports.validate.retest import Retest
from tepc.reports.validate.station import STATION_KEYS


class History:
    """A link's inputs, brought forward one retest at a time."""

    def __init__(self, link: Link, kind: Kind) -> None:
        self._kind = kind
        self.author_text = AuthorText(link, kind)
        self.revisions: list[Revision] = []
        self.replaced: set[str] = set()  # by the latest retest, as station.test.subject
        self.lapsed: Decisions = {}  # the author's own texts, whose readings were replaced
        self._link = link
        self._date = link.evaluation.date
        self._decisions = link.evaluation.diagnoses
        self._readings: dict[tuple[str, str], dict[str, Reading]] = {}
        self._sessions: dict[tuple[str, str], Session[Any]] = {}
        self._tests: dict[str, Sessions[Any]] = {}
        self._take(link.evaluation.tests, None)
        self.timeline = Timeline(0, dict.fromkeys(self._read(), 0))
        self.author_text.widen(self._read())

    def apply(self, retest: Retest) -> None:
        """Take in the next retest."""
        self.replaced = self._take(retest.tests, retest.date)
        self._date = retest.date
        retested = (name.split(".")[1] for name in self.replaced)
        standing = still_standing(self._decisions, retested, self._kind.faults) | retest.diagnoses
        self.lapsed = {
            k: v for k, v in (self.lapsed | self._decisions).items() if k not in standing
        }
        self._decisions = standing
        number = len(self.revisions) + 1
        self.author_text.revise(retest, number, self.replaced)
        self.author_text.widen(self._read())
        tests = self._retested(retest)
        repair = bool(tests) if retest.repair is None else retest.repair
        self.revisions.append(Revision(number, retest.date, retest.reason, tests, repair))
        last = number if repair else self.timeline.repair
        readings = {**self.timeline.readings, **dict.fromkeys(self.replaced, last)}
        self.timeline = Timeline(last, {name: readings[name] for name in self._read()})

    def link(self, *, since_repair: bool = False) -> Link:
        """Return the link as if its evaluation had been written with the readings so far.

        With ``since_repair`` it has none from before the last repair.
        """
        evaluation = self._link.evaluation
        given = {key: self._test(key, since_repair) for key in self._tests}
        tests = evaluation.tests.model_copy(update=given)
        latest = {"tests": tests, "date": self._date, "diagnoses": self._decisions}
        merged = evaluation.model_copy(update=latest)
        return self.author_text.with_remarks(self._link.model_copy(update={"evaluation": merged}))

    def aims(self, result: Result) -> dict[str, object]:
        """Return what the latest reading behind a result says that it is to be held to."""
        reading = self._readings.get((result.test, result.station), {}).get(result.subject.key)
        given = {key: getattr(reading, key) for key in reading.aims} if reading else {}
        return {key: value for key, value in given.items() if value is not None}

    def _take(self, tests: Tests, retested: datetime.date | None) -> set[str]:
        """Store the readings of an evaluation or a retest, and return which they are."""
        taken: set[str] = set()
        for test in self._kind.procedures:
            if (given := tests.of(test.key)) is None:
                continue
            if test.key not in self._tests or given.omitted or given.not_applicable:
                self._tests[test.key] = given
            for station in STATION_KEYS:
                readings = self._readings.setdefault((test.key, station), {})
                if _withdraws(given, station):
                    taken.update(result_id(station, test.key, subject) for subject in readings)
                    readings.clear()
                    self._sessions.pop((test.key, station), None)
                session = given.at(station)
                if session is None or session.model_fields_set == {"pictures"}:
                    continue
                self._sessions[test.key, station] = session
                for subject, reading in session.by_subject(self._link.stations, station).items():
                    date = _date_of(reading, session, retested, readings.get(subject.key))
                    readings[subject.key] = reading.model_copy(update={"date": date})
                    taken.add(result_id(station, test.key, subject.key))
        return taken

    def _read(self) -> list[str]:
        tests = self._readings.items()
        return [result_id(station, test, key) for (test, station), read in tests for key in read]

    def _test(self, key: str, since_repair: bool) -> Sessions[Any]:
        sessions = {station: self._session(key, station, since_repair) for station in STATION_KEYS}
        comment = self.author_text.text(key, "comment")
        return self._tests[key].model_copy(update={**sessions, "comment": comment})

    def _session(self, key: str, station: str, since_repair: bool) -> Session[Any] | None:
        session = self._sessions.get((key, station))
        if session is None or not (readings := self._readings[key, station]):
            return session
        said = {kind: self.author_text.text(key, station, kind) for kind in ("remarks", "omitted")}
        kept = (
            reading
            for subject, reading in readings.items()
            if not (since_repair and self.timeline.is_old(result_id(station, key, subject)))
        )
        return session.model_copy(update={"readings": tuple(kept), "date": None, **said})

    def _retested(self, retest: Retest) -> tuple[str, ...]:
        lines = []
        for test in self._kind.procedures:
            given = retest.tests.of(test.key)
            sessions = {key: given.at(key) for key in STATION_KEYS} if given else {}
            names = [
                self._link.stations.local(k).name for k, s in sessions.items() if s and s.readings
            ]
            if names:
                lines.append(f"{test.title}, at {' and '.join(names)}")
        return tuple(lines)


def _withdraws(given: Sessions[Any], station: str) -> bool:
    """Whether a test is said, with no readings, to be omitted or not to apply at a station."""
    if session := given.at(station):
        return not session.readings and bool(session.omitted or session.not_applicable)
    return not (given.a or given.b) and bool(given.omitted or given.not_applicable)


def _date_of(
    reading: Reading, session: Session[Any], retested: datetime.date | None, old: Reading | None
) -> datetime.date | None:
    """Return when a reading was taken: not after its retest, nor before the one it replaces."""
    date, dated = reading.date or session.date or retested, reading if reading.date else session
    if date and retested and date > retested:
        cause = f"the reading is dated {date}, after its retest of {retested}."
        raise dated.refuse("date", cause, "Check both dates.")
    if date and old and old.date and date < old.date:
        cause = f"the reading of {date} would replace a later one, of {old.date}."
        raise dated.refuse("date", cause, "Check the date, or leave this reading out.")
    return date
