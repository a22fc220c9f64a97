"""A doubt about one input, and the values that it spreads to."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from tepc.reports.problems import Location
from tepc.reports.read.sources import Sources
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Value
from tepc.reports.record.wording import upper_first


@dataclass(frozen=True, slots=True)
class Doubt:
    """Why an input is probably wrong, and the ids of the results that it goes into."""

    name: str  # of the input, as it stands within a sentence
    text: str
    mend: str
    at: Location
    taints: frozenset[str]

    @property
    def reason(self) -> str:
        """Why a result that rests on the input is not judged."""
        return f"Not judged, since {self.name} is in doubt."


@dataclass(frozen=True, slots=True)
class Given:
    """A number as the author gave it, with all that a doubt about it must say."""

    name: str  # "the length of the path"
    value: Value
    key: str  # under which it is written
    at: Location
    feeds: frozenset[str] = frozenset()  # the ids of the results that it goes into

    @property
    def number(self) -> float:
        """Its number; what was not given is never a ``Given``."""
        assert self.value.number is not None
        return self.value.number

    def doubted(self, because: str, hint: str = "") -> Doubt:
        """Return a doubt whose text reads "<name> is <value>, but <because>"."""
        text = f"{upper_first(self.name)} is {self.value}, but {because}."
        mend = f"Check {self.key} and its unit. {hint}".strip()
        return Doubt(self.name, text, mend, self.at, self.feeds)


class Doubts:
    """The doubts about a link. They spread to every value that rests on a tainted result."""

    def __init__(self) -> None:
        self._by_place: dict[Location, Doubt] = {}
        self._by_result: dict[str, Doubt] = {}

    def __iter__(self) -> Iterator[Doubt]:
        return iter(self._by_place.values())

    def add(self, doubts: Iterable[Doubt]) -> None:
        """Take in doubts as they are found. Of several about one input, the first speaks."""
        for doubt in doubts:
            first = self._by_place.setdefault(doubt.at, doubt)
            self._by_result = dict.fromkeys(doubt.taints, first) | self._by_result

    def at(self, place: Location) -> Doubt | None:
        """Return the doubt about the input that is written at a place."""
        return self._by_place.get(place)

    def about(self, *values: Value) -> Doubt | None:
        """Return a doubt that any of these values rests on."""
        tainted = (name for value in values for name in value.rests_on if name in self._by_result)
        return self._by_result.get(min(tainted, default=""))

    def trusted(self, value: Value) -> Value:
        """Return a value, or DNA if it rests on a doubt."""
        return replace(DNA, unit=value.unit) if self.about(value) else value

    def sound(self, given: Given | None) -> Given | None:
        """Return an input that others may be held against: one that is not in doubt itself."""
        return None if given is None or self.at(given.at) or self.about(given.value) else given

    @property
    def notices(self) -> tuple[Notice, ...]:
        """An alert for each doubt."""
        return tuple(Notice(Concern.DOUBT, doubt.text, doubt.mend, doubt.at) for doubt in self)


def reader_doubts(sources: Sources) -> Iterator[Notice]:
    """Yield an alert for each table in which a reading may have been lost or misread."""
    for problem in dict.fromkeys(sources.doubts):
        text = f"In {problem.location.file}, {problem.cause}"
        yield Notice(Concern.DOUBT, text, problem.mend, problem.location)
