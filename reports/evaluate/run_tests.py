"""Run every procedure on its readings."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any, TypeVar

from tepc.reports.evaluate.findings import statements
from tepc.reports.evaluate.judging import Judging, judged_reading, judged_station
from tepc.reports.evaluate.kind import Inputs
from tepc.reports.evaluate.procedure import Bench, Item, Procedure
from tepc.reports.evaluate.specifications import Specifications
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.record.outcomes import Finding, Outcome, Reduction, Status
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Prediction
from tepc.reports.record.results import WHOLE_STATION, Measurand, Result, Subject
from tepc.reports.record.sheets import Concern, Notice, Table
from tepc.reports.record.wording import day
from tepc.reports.validate.link import Link
from tepc.reports.validate.readings import Reading, Session, Sessions
from tepc.reports.validate.station import STATION_KEYS

_YEAR = datetime.timedelta(days=366)
T = TypeVar("T")


def run_tests(
    inputs: Inputs[Link],
    prediction: Prediction,
    specified: Mapping[str, Specifications[Any]],
    rules: Judging,
    *,
    first_free_paragraph: int = 1,
) -> tuple[Finding, ...]:
    """Return a finding for each test of the link's kind, whether or not it was made."""
    run = _Run(inputs, prediction, specified, rules)
    free = count(first_free_paragraph)
    findings = []
    for test in inputs.kind.procedures:
        given = inputs.link.evaluation.tests.of(test.key)
        outcomes = tuple(run.outcome(test, given, key) for key in STATION_KEYS)
        statuses = {outcome.status for outcome in outcomes}
        due = test.required or _has_users_limit(test, specified.values())
        called_for = given is not None or (due and Status.OMITTED in statuses)
        in_scope = statuses != {Status.OUT_OF_SCOPE}
        number = test.paragraph or (next(free) if called_for else None)
        findings.append(
            Finding(
                key=test.key,
                number=test.number,
                title=test.title,
                method=test.method,
                paragraph=f"2.{number}" if number and in_scope else "",
                required=test.required,
                outcomes=outcomes,
                statements=statements(test.measurands or _measurands_of(outcomes), outcomes),
                comment=given.comment if given else "",
                called_for=called_for or test.key in inputs.link.evaluation.scope,
            )
        )
    if run.problems:
        raise InputError(*run.problems)
    return tuple(findings)


def _measurands_of(outcomes: Iterable[Outcome]) -> tuple[Measurand, ...]:
    return tuple(dict.fromkeys(r.measurand for outcome in outcomes for r in outcome.results))


def _has_users_limit(test: Procedure[Any], stations: Iterable[Specifications[Any]]) -> bool:
    masks = (station.mask(measurand) for station in stations for measurand in test.measurands)
    return any(limit.written for mask in masks for limit in mask)


@dataclass
class _Run:
    inputs: Inputs[Link]
    prediction: Prediction
    specified: Mapping[str, Specifications[Any]]
    rules: Judging
    results: dict[str, Result] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def outcome(self, test: Procedure[Any], given: Sessions[Any] | None, key: str) -> Outcome:
        link = self.inputs.link
        session = given.at(key) if given else None
        if session and session.readings:
            reductions = tuple(self._reductions(test, session, key))
            return Outcome(key, Status.DONE, session.omitted, session.remarks, reductions)
        for said in (session, given):
            if said is None:
                continue
            if said.not_applicable:
                return Outcome(key, Status.NOT_APPLICABLE, said.not_applicable)
            if said.omitted:
                return Outcome(key, Status.OMITTED, said.omitted)
        if link.evaluation.scope and test.key not in link.evaluation.scope:
            return Outcome(key, Status.OUT_OF_SCOPE)
        read_elsewhere = given and any(s and s.readings for s in (given.a, given.b))
        if test.only_where_written and (read_elsewhere or not (given or link.evaluation.scope)):
            return Outcome(key, Status.OUT_OF_SCOPE)
        if not test.applies(link, link.stations.local(key)):
            return Outcome(key, Status.NOT_APPLICABLE, "The station has no such equipment.")
        if link.evaluation.scope or read_elsewhere:
            self._warn_of_unread(test, given, key)
        return Outcome(key, Status.OMITTED)

    def _warn_of_unread(self, test: Procedure[Any], given: Sessions[Any] | None, key: str) -> None:
        link = self.inputs.link
        at = given.where() if given else link.evaluation.where("scope")
        cause = f"{test.key} has no reading at {link.stations.local(key).name}, and no reason."
        mend = f"Add the readings under {key}, or say why there are none: {key}: {{omitted: ...}}"
        self.inputs.sources.warn(at, cause, mend)

    def _reductions(
        self, test: Procedure[Any], session: Session[Any], key: str
    ) -> Iterable[Reduction]:
        readings = session.by_subject(self.inputs.link.stations, key)
        before = len(self.problems)
        for subject, reading in readings.items():
            bench = self._bench(test, key, subject)
            try:
                items = tuple(test.reduce(reading, bench))
            except InputError as error:
                self.problems.extend(error.problems)
            except (ValueError, ArithmeticError) as error:  # an equation refused these numbers
                cause = f"these readings cannot be reduced: {error}."
                self.problems.append(Problem(reading.where(), cause, "Check them and their units."))
            else:
                judged = judged_reading(test, reading, items, bench, self.rules)
                dated = reading if reading.date else session
                located = _located([*judged, *self._doubts_of_date(dated)], reading.where())
                yield self._reduction(subject, dated.date, located)
        stations = self.inputs.link.stations
        items = tuple(
            Notice(Concern.INCOMPLETE, f"The {subject.label} has no reading.")
            for subject in test.reading.unread(readings, stations.local(key), stations.distant(key))
        )
        if len(self.problems) == before:
            bench = self._bench(test, key, WHOLE_STATION)
            summary = tuple(test.summarise(readings, bench)) if test.summarise else ()
            items += tuple(judged_station(test, summary, bench, self.rules))
        if items:
            yield self._reduction(WHOLE_STATION, None, _located(items, session.where()))

    def _doubts_of_date(self, dated: Reading | Session[Any]) -> Iterator[Notice]:
        evaluation = self.inputs.link.evaluation
        days = list(filter(None, (evaluation.start, evaluation.end, evaluation.date)))
        if dated.date and days and not min(days) - _YEAR <= dated.date <= max(days) + _YEAR:
            text = f"A reading is dated {day(dated.date)}, over a year from this evaluation."
            yield Notice(Concern.DOUBT, text, "Check the year.", dated.where("date"))

    def _bench(self, test: Procedure[Any], key: str, subject: Subject) -> Bench:
        link, sources = self.inputs.link, self.inputs.sources
        return self.rules.bench(
            link, key, test.key, subject, sources, self.prediction, self.specified, self.results
        )

    def _reduction(
        self, subject: Subject, date: datetime.date | None, items: tuple[Item, ...]
    ) -> Reduction:
        def of_kind(kind: type[T]) -> tuple[T, ...]:
            return tuple(item for item in items if isinstance(item, kind))

        for result in of_kind(Result):
            assert result.id not in self.results, f"two results have the id {result.id}"
            self.results[result.id] = result
        return Reduction(
            subject, date, of_kind(Result), of_kind(Table), of_kind(Plot), of_kind(Notice)
        )


def _located(items: Iterable[Item], at: Location) -> tuple[Item, ...]:
    """Give each notice that has no place in the inputs that of its reading."""
    return tuple(
        replace(item, at=at) if isinstance(item, Notice) and not item.at else item for item in items
    )
