"""Lay retests over an evaluation: the latest reading of each station, test and unit prevails."""

import datetime
from typing import Any

from tepc.reports.evaluate.analysis.rulings import still_standing
from tepc.reports.evaluate.prose import Manuscript
from tepc.reports.load import BaseTests, LinkFile, Retest
from tepc.reports.procedures.registry import PROCEDURES
from tepc.reports.record.results import result_id
from tepc.reports.record.revisions import Revision
from tepc.reports.validate.readings import Reading, Session, Sessions
from tepc.reports.validate.station import STATION_KEYS


class History:
    """A link's inputs, brought forward one retest at a time."""

    def __init__(self, link: LinkFile) -> None:
        self.manuscript = Manuscript(link.evaluation)
        self.revisions: list[Revision] = []
        self.replaced: set[str] = set()  # by the latest retest, as station.test.subject
        self._link = link
        self._date = link.evaluation.date
        self._rulings = link.evaluation.diagnoses
        self._readings: dict[tuple[str, str], dict[str, Reading]] = {}
        self._sessions: dict[tuple[str, str], Session[Any]] = {}
        self._tests: dict[str, Sessions[Any]] = {}
        self._take(link.evaluation.tests, None)

    def apply(self, retest: Retest) -> None:
        """Take in the next retest."""
        self.replaced = self._take(retest.tests, retest.date)
        self._date = retest.date
        retested = (name.split(".")[1] for name in self.replaced)
        self._rulings = still_standing(self._rulings, retested) | retest.diagnoses
        number = len(self.revisions) + 1
        self.manuscript.revise(retest, number, self.replaced)
        self.revisions.append(Revision(number, retest.date, retest.reason, self._retested(retest)))

    def link(self) -> LinkFile:
        """Return the link as if its evaluation had been written with the readings so far."""
        evaluation = self._link.evaluation
        tests = evaluation.tests.model_copy(update={key: self._test(key) for key in self._tests})
        latest = {"tests": tests, "date": self._date, "diagnoses": self._rulings}
        merged = evaluation.model_copy(update=latest)
        return self._link.model_copy(update={"evaluation": merged})

    def _take(self, tests: BaseTests, default_date: datetime.date | None) -> set[str]:
        """Store the readings of an evaluation or a retest, and return which they are."""
        taken = set()
        for test in PROCEDURES:
            if (given := tests.of(test.key)) is None:
                continue
            if test.key not in self._tests or given.omitted or given.not_applicable:
                self._tests[test.key] = given
            for station in STATION_KEYS:
                if (session := given.at(station)) is None:
                    continue
                self._sessions[test.key, station] = session
                readings = self._readings.setdefault((test.key, station), {})
                date = session.date or default_date
                for subject, reading in session.by_subject(self._link.stations, station).items():
                    readings[subject.key] = reading.model_copy(
                        update={"date": reading.date or date}
                    )
                    taken.add(result_id(station, test.key, subject.key))
        return taken

    def _test(self, key: str) -> Sessions[Any]:
        sessions = {station: self._session(key, station) for station in STATION_KEYS}
        comment = self.manuscript.text(key, "comment")
        return self._tests[key].model_copy(update={**sessions, "comment": comment})

    def _session(self, key: str, station: str) -> Session[Any] | None:
        session = self._sessions.get((key, station))
        if session is None or not (readings := self._readings[key, station]):
            return session
        said = {kind: self.manuscript.text(key, station, kind) for kind in ("remarks", "omitted")}
        return session.model_copy(
            update={"readings": tuple(readings.values()), "date": None, **said}
        )

    def _retested(self, retest: Retest) -> tuple[str, ...]:
        lines = []
        for test in PROCEDURES:
            given = retest.tests.of(test.key)
            sessions = {key: given.at(key) for key in STATION_KEYS} if given else {}
            names = [
                self._link.stations.local(k).name for k, s in sessions.items() if s and s.readings
            ]
            if names:
                lines.append(f"{test.title}, at {' and '.join(names)}")
        return tuple(lines)
