"""What a test is, and what its reduction may draw on."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, Self, TypeVar, cast

from tepc.reports.evaluate.specifications import Specifications
from tepc.reports.read.sources import Sources
from tepc.reports.record.conditions import UNSTATED, Conditions, MissingInput
from tepc.reports.record.limits import Limit, judge
from tepc.reports.record.plots import Plot
from tepc.reports.record.record import Prediction
from tepc.reports.record.results import (
    ANYWHERE,
    Measurand,
    Point,
    Result,
    Subject,
    make_result,
    result_id,
)
from tepc.reports.record.sheets import Notice, Table
from tepc.reports.record.value import DNA, Value
from tepc.reports.validate.link import Link
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import R
from tepc.reports.validate.station import Station, other_end

Item = Result | Table | Plot | Notice
L = TypeVar("L", bound=Link, covariant=True)
S = TypeVar("S", bound=Station, covariant=True)
P = TypeVar("P", bound=Specifications[Any], covariant=True)


@dataclass(frozen=True)
class BenchOf(Generic[L, S, P]):
    """One subject under test at station ``key``, and all that is known around it."""

    link: L
    key: str
    test: str
    subject: Subject
    sources: Sources
    prediction: Prediction
    specifications: Mapping[str, P]
    earlier: Mapping[str, Result]  # of the tests before this one in the registry, by id
    conditions: Conditions = UNSTATED  # in which its results are measured
    is_trial: bool = False  # whether only the verdicts are wanted, and nothing will be printed

    def under(self, conditions: Conditions) -> Self:
        """Return the same bench, for results that were measured in these conditions."""
        return replace(self, conditions=conditions)

    @property
    def station(self) -> S:
        """The station under test."""
        return cast("S", self.link.stations.local(self.key))

    @property
    def distant(self) -> S:
        """The station at the other end."""
        return cast("S", self.link.stations.distant(self.key))

    @property
    def specified(self) -> P:
        """The figures and limits of the station under test."""
        return self.specifications[self.key]

    @property
    def design(self) -> tuple[InputModel, ...]:
        """The inputs that a reading may be compared with."""
        return (self.link,)

    def predicted(self, name: str) -> Value:
        """Return a predicted value for reception at this station."""
        return self.prediction.value(self.key, name)

    def found(self, test: str, *rest: str, distant: bool = False) -> Value:
        """Return the value of an earlier test's result, here or at the other end; or DNA."""
        station = other_end(self.key) if distant else self.key
        result = self.earlier.get(result_id(station, test, *rest))
        return result.value if result else DNA

    def result(
        self,
        measurand: Measurand,
        value: Value,
        point: Point = ANYWHERE,
        *,
        limits: Iterable[Limit] | None = None,
        lack: MissingInput | None = None,
    ) -> Result:
        """Return a result on this subject, judged by the catalogue unless limits are given."""
        if limits is None:
            limits = self.specified.limits(measurand)
        if self.is_trial:
            checks = tuple([judge(value, limit) for limit in limits])
            about = (self.subject, point, checks, self.conditions, lack)
            return Result(self.key, self.test, measurand, value, *about)
        result = make_result(
            self.key, self.test, measurand, value, subject=self.subject, point=point, limits=limits
        )
        return replace(result, conditions=self.conditions, lack=lack)


Bench = BenchOf[Link, Station, Specifications[Any]]  # of any kind


def _always(link: Link, station: Station) -> bool:
    return True


@dataclass(frozen=True, kw_only=True)
class Procedure(Generic[R]):
    """A test. A ``templates/sheets/<key>.html.j2`` replaces its default data sheet."""

    key: str  # in link.yaml and in result ids
    number: str  # "T-30"; may be empty
    title: str  # "Transmitter output power"
    method: str  # the sentence that opens its finding: what was measured
    reading: type[R]
    measurands: tuple[Measurand, ...]  # in the order of the finding; none if readings name them
    reduce: Callable[[R, Any], Iterable[Item]]  # takes a reading and the kind's Bench
    summarise: Callable[[Mapping[Subject, R], Any], Iterable[Item]] | None = None
    """Gives what belongs to the station's readings together, such as one plot of them all."""
    occasional: tuple[Measurand, ...] = ()  # those of its measurands that not every reading gives
    masked: bool = False  # whether ``reduce`` itself accounts for each limit that has a band
    paragraph: int | None = None  # its 2.x, if that is fixed; the others follow on
    required: bool = True  # of a complete evaluation
    only_where_written: bool = False  # whether a station without readings is out of its scope
    applies: Callable[[Any, Any], bool] = _always
    """Whether a station has the equipment that the test is for; if not, its results are NA."""
