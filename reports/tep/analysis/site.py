"""One receiving station, as the analysis sees it."""

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from statistics import median
from typing import Any

from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.evaluate.doubts.doubt import Doubts
from tepc.reports.record.analysis import ANALYSIS
from tepc.reports.record.outcomes import Status
from tepc.reports.record.record import Record
from tepc.reports.record.results import (
    ANYWHERE,
    WHOLE_STATION,
    Measurand,
    Point,
    Result,
    Subject,
    make_result,
    result_id,
)
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Value, derive
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.procedures.measurands import slot_point
from tepc.reports.validate.station import other_end

TEST = ANALYSIS


@dataclass(frozen=True)
class Site:
    """The results at station ``key``. It gathers what the analysis derives from them."""

    link: FmLink
    record: Record
    key: str
    specifications: Mapping[str, FmSpecifications]
    doubts: Doubts
    derived: dict[str, Result]  # at both stations, by id
    hides_doubted: bool = False
    notices: dict[str, list[Notice]] = field(default_factory=lambda: defaultdict(list), init=False)
    # These two are shared with its copies, and go by station first.
    _readings: dict[tuple[str, str], Mapping[Subject, Any]] = field(default_factory=dict)
    curves: dict[tuple[str, Subject, str], Sweep] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """The station's name."""
        return self.record.station(self.key).name

    @property
    def distant(self) -> "Site":
        """The other end."""
        return replace(self, key=other_end(self.key))

    def without_doubts(self) -> "Site":
        """Return the station as a diagnosis sees it: what is in doubt was never measured."""
        return replace(self, hides_doubted=True)

    def _hidden(self, value: Value) -> bool:
        return self.hides_doubted and self.doubts.about(value) is not None

    def rated(self, figure: str) -> Value:
        """Return one of the radio's figures; DNA if it is in doubt."""
        radio = self.link.stations.local(self.key).radio
        doubted = radio is not None and self.doubts.at(radio.where(figure))
        return DNA if doubted else self.specified.radio(figure)

    @property
    def specified(self) -> FmSpecifications:
        """The figures and limits of its equipment."""
        return self.specifications[self.key]

    @property
    def slots(self) -> list[Point]:
        """The low, mid and high slot."""
        return [slot_point(name, khz) for name, khz in self.link.baseband.slots]

    def units(self, kind: str) -> tuple[Subject, ...]:
        """Return its transmitters, receivers or lines."""
        return tuple(unit.subject for unit in self.record.station(self.key).units[kind])

    def made(self, test: str) -> bool:
        """Whether a test has readings here."""
        finding = self.record.finding(test)
        return finding is not None and finding.at(self.key).status is Status.DONE

    def readings(self, test: str) -> Mapping[Subject, Any]:
        """Return a test's readings, by the unit that each was taken on."""
        if (self.key, test) not in self._readings:
            given = self.link.evaluation.tests.of(test)
            session = given.at(self.key) if given else None
            found = session.by_subject(self.link.stations, self.key) if session else {}
            self._readings[self.key, test] = found
        return self._readings[self.key, test]

    def results(self, test: str, measurand: str = "") -> list[Result]:
        """Return a test's results, or those of one measurand."""
        finding = self.record.finding(test)
        every = finding.at(self.key).results if finding else self.derived.values()
        named = [r for r in every if r.measurand.name == measurand] if measurand else every
        found = (r for r in named if (r.station, r.test) == (self.key, test))
        return [r for r in found if not self._hidden(r.value)]

    def value(
        self, test: str, measurand: str, subject: Subject = WHOLE_STATION, point: Point = ANYWHERE
    ) -> Value:
        """Return the value of a prediction, a test or the analysis so far; else NA or DNA."""
        pieces = (self.key, test, subject.key, measurand, point.key)
        own = self.derived.get(result_id(*pieces))
        value = own.value if own else self.record.value(*pieces)
        return DNA if self._hidden(value) else value

    def put(
        self,
        measurand: Measurand,
        value: Value,
        subject: Subject = WHOLE_STATION,
        point: Point = ANYWHERE,
    ) -> Value:
        """Record a line of a form, and return its value."""
        result = make_result(self.key, TEST, measurand, value, subject=subject, point=point)
        return self.keep(result).value

    def keep(self, result: Result) -> Result:
        """Record a result, and return it."""
        self.derived[result.id] = result
        return result

    def note(self, form: str, concern: Concern, text: str) -> None:
        """Say something beneath a form, once."""
        if (notice := Notice(concern, text)) not in self.notices[form]:
            self.notices[form].append(notice)

    def median_rsl(self) -> Value:
        """Return the RSL of the evaluation period: the median of the receivers' medians."""
        return of_known(median, "dBm", (r.value for r in self.results("rsl", "median_rsl")))


def difference(first: Value, second: Value) -> Value:
    """Return by how many decibels one level exceeds another."""
    return derive(operator.sub, "dB", first, second)


def of_known(
    summary: Callable[[Sequence[float]], float], unit: str, values: Iterable[Value]
) -> Value:
    """Return a summary of those values that have a number; DNA if none has."""
    known = [value for value in values if value.known]
    return derive(summary, unit, [value.number for value in known] or None).resting_on(*known)


def read_off(curve: Callable[[float], float], unit: str, at: Value, *, swept: Value) -> Value:
    """Return what a sweep gives at a setting; DNA where it does not reach.

    A sweep has no id, so ``swept``, a result of the same reading, stands for it in ``rests_on``.
    """
    try:
        return derive(curve, unit, at).resting_on(swept)
    except UnsupportedError:
        return DNA
