"""A test's results gathered by station and unit, for the small table of its finding."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from tepc.reports.record.limits import Basis, Check, Verdict, overall
from tepc.reports.record.results import Measurand, Result, Subject
from tepc.reports.record.value import Value, computed, decimals_for

T = TypeVar("T")
Checked = tuple[Result, Check]

_MOST_BANDS = 3  # more points than this are the samples of one curve
_MOST_ROWS = 4  # of one station with the same verdicts; more share a row
_POWER_UNITS = ("W", "mW", "kW")


def grouped(items: Iterable[T], key: Callable[[T], Hashable]) -> list[tuple[T, ...]]:
    """Return the items that share each key, in their order."""
    groups: dict[Hashable, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return [tuple(group) for group in groups.values()]


def severity(check: Check) -> float:
    """Order checks from worst to best: off scale, then by margin, then those without data."""
    if check.margin is not None:
        return check.margin
    return -math.inf if check.verdict is Verdict.FAIL else math.inf


def margin_of(result: Result, check: Check) -> Value:
    """Return a margin, negative outside the limit. That of a power is in decibels."""
    number, limit = result.value.number, check.limit
    if check.margin is None or number is None:
        return result.margin(check)
    ends = (end for end in (limit.low, limit.high) if end is not None)
    nearer = min(ends, key=lambda end: abs(number - end))
    size = result.margin(check)
    if limit.unit in _POWER_UNITS and check.margin and number > 0 and nearer > 0:
        ratio_db = abs(10 * math.log10(number / nearer))
        size = computed(ratio_db, "dB", max(1, decimals_for(ratio_db, 1)))
    signed = math.copysign(size.number or 0, check.margin)
    return replace(size, number=signed, mixed=result.value.mixed)


def unit_count(subjects: Iterable[Subject]) -> int:
    """Count pieces of equipment: a transmitter that was read at two stages is one."""
    return len({_equipment(subject) for subject in subjects})


def _equipment(subject: Subject) -> str:
    names = {"transmitter": subject.transmitter, "receiver": subject.receiver}
    return names.get(subject.noun) or subject.key


@dataclass(frozen=True, slots=True)
class Span:
    """Some results of one quantity at one station."""

    results: tuple[Result, ...]

    @property
    def station(self) -> str:
        """The station's key."""
        return self.results[0].station

    @property
    def ends(self) -> tuple[Value, ...]:
        """The lowest and the highest value; one if they print alike, or if none has a number."""
        known = [result.value for result in self.results if result.value.known]
        if not known:
            return (self.results[0].value,)
        known.sort(key=lambda value: value.number or 0)
        mixed = any(value.mixed for value in known)
        low, high = known[0], replace(known[-1], mixed=mixed)
        return (high,) if low.digits == high.digits else (low, high)

    @property
    def worst(self) -> Checked | None:
        """The result nearest to a limit or farthest past one, with that check."""
        checked = ((result, check) for result in self.results for check in result.checks)
        return min(checked, key=lambda pair: severity(pair[1]), default=None)

    @property
    def failed(self) -> bool:
        """Whether any of them fails."""
        return any(result.verdict is Verdict.FAIL for result in self.results)


@dataclass(frozen=True, slots=True)
class Quantity:
    """Results that may share a range: one measurand and, if its limits go by band, one band."""

    results: tuple[Result, ...]
    band: str = ""

    @property
    def measurand(self) -> Measurand:
        """What they are values of."""
        return self.results[0].measurand

    @property
    def spans(self) -> list[Span]:
        """The results of each station."""
        return [Span(own) for own in grouped(self.results, lambda result: result.station)]


def like_quantities(results: Sequence[Result]) -> list[Quantity]:
    """Part one measurand's results by the stage of a unit, or by bands with different limits."""
    stages = grouped(results, lambda result: _stage(result.subject))
    if len(stages) > 1:
        return [Quantity(own, _stage(own[0].subject) or own[0].subject.noun) for own in stages]
    points = grouped(results, lambda result: result.point.key)
    limits = {frozenset(check.limit for r in own for check in r.checks) for own in points}
    if len(points) > _MOST_BANDS or len(limits) == 1:
        return [Quantity(tuple(results))]
    return [Quantity(own, _band(own)) for own in points]


def _stage(subject: Subject) -> str:
    """Return which part of a transmitter was read, such as its exciter; nothing for the whole."""
    return subject.key.partition(".")[2].replace("-", " ") if subject.noun == "transmitter" else ""


def _band(results: Sequence[Result]) -> str:
    return " or ".join(dict.fromkeys(result.point.label for result in results))


def authority(check: Check) -> str:
    """Return the short name of whoever sets a limit: its source, up to the first comma."""
    if check.limit.basis is Basis.MANUFACTURER:
        return "Manufacturer"
    return check.limit.source.partition(", ")[0]


@dataclass(frozen=True, slots=True)
class Row:
    """A unit, or several at one station with the same verdicts."""

    station: str
    subjects: tuple[Subject, ...]
    cells: tuple[Span | None, ...]  # one for each quantity
    verdicts: tuple[Verdict, ...]  # one for each authority

    @property
    def count(self) -> int:
        """How many units it holds."""
        return unit_count(self.subjects)

    @property
    def margin(self) -> Value | None:
        """The least margin of the first quantity that has a limit."""
        worst = next((cell.worst for cell in self.cells if cell and cell.worst), None)
        return margin_of(*worst) if worst else None


@dataclass(frozen=True, slots=True)
class FindingTable:
    """A row for each unit, a column for each quantity, and a verdict for each authority."""

    quantities: tuple[Quantity, ...]
    authorities: tuple[str, ...]  # those whose limits are equal share a column
    rows: tuple[Row, ...]

    @property
    def has_margin(self) -> bool:
        """Whether one margin says all: there is one authority, and one quantity with a limit."""
        judged = [q for q in self.quantities if any(result.checks for result in q.results)]
        return len(judged) == len(self.authorities) == 1


def finding_table(quantities: Sequence[Quantity]) -> FindingTable:
    """Lay out some quantities of one test."""
    results = [result for quantity in quantities for result in quantity.results]
    names = dict.fromkeys(authority(check) for result in results for check in result.checks)
    alike = grouped(names, lambda name: _demands(results, name))
    authorities = tuple(group[0] for group in alike)

    def verdicts(own: Sequence[Result]) -> tuple[Verdict, ...]:
        checks = [check for result in own for check in result.checks]
        held = ([c.verdict for c in checks if authority(c) == name] for name in authorities)
        return tuple(overall(each) if each else Verdict.NA for each in held)

    def rows(at_station: Sequence[Result]) -> Iterator[Row]:
        units = grouped(at_station, lambda result: result.subject)
        many = sum(bool(unit[0].subject.key) for unit in units) > _MOST_ROWS
        for same in grouped(units, lambda u: (u[0].subject.noun, verdicts(u)) if many else u):
            passing = set(verdicts(same[0])) == {Verdict.PASS}
            for pooled in [same] if passing or len(same) > _MOST_ROWS else [(u,) for u in same]:
                ids = {result.id for unit in pooled for result in unit}
                cells = (tuple(r for r in q.results if r.id in ids) for q in quantities)
                yield Row(
                    at_station[0].station,
                    tuple(unit[0].subject for unit in pooled),
                    tuple(Span(cell) if cell else None for cell in cells),
                    verdicts(same[0]),
                )

    stations = sorted(grouped(results, lambda r: r.station), key=lambda own: own[0].station)
    every = tuple(row for own in stations for row in rows(own))
    return FindingTable(tuple(quantities), authorities, every)


def _demands(results: Iterable[Result], name: str) -> frozenset[Hashable]:
    return demands((r, check) for r in results for check in r.checks if authority(check) == name)


def demands(checked: Iterable[Checked]) -> frozenset[Hashable]:
    """Return what some limits ask of which results, to tell whether two sets of them are equal."""
    return frozenset(
        (result.id, check.limit.low, check.limit.high, check.limit.conditions, check.verdict)
        for result, check in checked
    )
