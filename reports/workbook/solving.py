"""The readings at which a verdict turns, while the rest of the row stays as it is.

A limit is written on a result, and a blank holds a reading: a frequency, where the limit is on its
error. So the test's own reduction is solved for the reading.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from scipy.optimize import brentq

from tepc.reports.record.results import Result
from tepc.reports.workbook.columns import Column
from tepc.reports.workbook.trials import (
    Cells,
    Outcome,
    Trials,
    departs,
    facts_of,
    plain_numbers,
    spread,
    typed,
)

Span = tuple[float, float]  # an end that is open is infinite
_FIGURES = 10  # that a solved end keeps, so that a reading right on a limit passes


@dataclass(frozen=True, slots=True)
class Solution:
    """What is expected in a blank, and what passes."""

    expected: float | None = None
    passing: tuple[Span, ...] = ()
    fails: bool = False  # whether any other reading does; else it only cannot pass
    measurands: frozenset[str] = field(default=frozenset(), compare=False)  # that turn
    results: frozenset[str] = field(default=frozenset(), compare=False)  # likewise, by id

    @property
    def ends(self) -> list[tuple[float, int]]:
        """Each finite end, with the sign of the way out."""
        signed = (each for span in self.passing for each in zip(span, (-1, 1), strict=True))
        return [(end, sign) for end, sign in signed if math.isfinite(end)]


@dataclass(frozen=True)
class Probe:
    """One blank, with the other cells that its reading has."""

    trials: Trials
    column: Column
    cells: Cells

    def beside(self, more: Cells) -> "Probe":
        """Return the same blank, with more cells filled in."""
        return Probe(self.trials, self.column, {**self.cells, **more})

    def beside_number(self, other: Column, number: float) -> "Probe":
        """Return the same blank, with a number in another cell."""
        return self.beside({other: typed(number, other)})

    def row(self, number: float) -> Cells:
        """Return the cells with a number in the blank."""
        return {**self.cells, self.column: typed(number, self.column)}

    def at(self, number: float) -> Outcome | None:
        """Return what a number in the blank gives."""
        return self.trials.outcome(self.row(number))

    def step(self, number: float) -> float:
        """Return the least change of a reading that is told apart."""
        return 1.0 if self.column.is_count else max(abs(number) * 1e-8, 1e-6)

    def sample(self) -> float | None:
        """Return an ordinary reading that is accepted, if there is one."""
        ordinary = (*plain_numbers(self.column), spread(self.column)[0])
        return next((number for number in ordinary if self.trials.accepts(self.row(number))), None)

    def extremes(self) -> list[Outcome]:
        """Return what the least and the greatest readings give, if any is accepted."""
        numbers = spread(self.column) if self.sample() is not None else []
        if least := next(filter(None, map(self.at, numbers)), None):
            return [least, next(filter(None, map(self.at, reversed(numbers))))]
        return []

    def fails_somewhere(self) -> bool:
        """Tell whether the least or the greatest reading fails."""
        return any(outcome.failing for outcome in self.extremes())

    def crossings(self, found: Solution) -> list[tuple[float, float]]:
        """Return the readings that are on each end of a limit, and just beyond it."""
        return [(end, end + sign * self.step(end)) for end, sign in found.ends]

    def proofs(self, found: Solution) -> tuple[Cells, ...]:
        """Return the rows that have those readings."""
        return tuple(self.row(number) for pair in self.crossings(found) for number in pair)

    def turns(self, inside: float, outside: float, found: Solution) -> bool | None:
        """Tell whether a verdict turns between two readings as it did; nothing if refused."""
        beyond = self.trials.outcome(self.row(outside), found.results)
        if beyond and found.fails and not beyond.failing:
            return False
        if not (beyond and (within := self.trials.outcome(self.row(inside), found.results))):
            return None
        if sooner := within.failing & found.results:  # by another limit, or by another cell
            without = self.trials.outcome(self.cells)
            if not (without and sooner <= without.failing):
                return False
        failed = bool(beyond.failing - within.failing)
        return failed if found.fails else bool(within.within - beyond.within) and not failed


def fails(outcome: Outcome | None, found: Solution) -> bool:
    """Tell whether a reading failed one of the limits that were solved for."""
    names = (outcome.results[key].measurand.name for key in outcome.failing) if outcome else ()
    return not found.measurands.isdisjoint(names)


def moving(outcomes: Sequence[Outcome]) -> dict[str, Result]:
    """Return the results that are not the same in all of some outcomes."""
    every = {key: result for outcome in outcomes for key, result in outcome.results.items()}

    def moves(key: str) -> bool:
        results = (outcome.results.get(key) for outcome in outcomes)
        return len({result and facts_of(result) for result in results}) > 1

    return {key: result for key, result in every.items() if moves(key)}


def solve(probe: Probe) -> Solution | None:
    """Return a blank's expected value and limit, if it has either."""
    extremes = probe.extremes()
    if not extremes:
        return None
    numbers = list(spread(probe.column))
    moved = moving(extremes)
    # Wrong alike at both extremes, it is a size of either sign, or a setting: that is right only
    # near a figure of the design.
    wrong = extremes[0].failing if not (moved or probe.cells) else None
    if wrong:
        moved = moving([*extremes, *_tried(probe, plain_numbers(probe.column)).values()])
    if is_setting := not any(result.checks or departs(result) for result in moved.values()):
        hints = probe.trials.hints(probe.column) if wrong else []
        if not (right := [n for n in hints if (o := probe.at(n)) and o.failing != wrong]):
            return None
        numbers += right
    tried = _tried(probe, numbers)
    turns: set[float] = set()
    zeros: set[float] = set()
    for key, result in moving(list(tried.values())).items():
        seen = (outcome.results[key] for outcome in tried.values() if key in outcome.results)
        ends = {end for r in seen for c in r.checks for end in (c.limit.low, c.limit.high)}
        for end in (end for end in ends if end is not None):
            roots = list(_roots(probe, tried, key, end))
            turns.update(roots or [end] * (result.measurand.unit == probe.column.unit))
        if departs(result):
            zeros.update(_roots(probe, tried, key, 0))
    between = ((low + high) / 2 for low, high in pairwise(sorted(turns)))
    near = (*turns, *between)
    if probe.column.is_count:
        near = tuple(float(way(number)) for number in near for way in (math.floor, math.ceil))
    found = _limit(probe, _tried(probe, (*tried, *near)), turns)
    if is_setting and len(found.ends) == 2:
        zeros = {_rounded(sum(end for end, _ in found.ends) / 2)}
    expected = zeros.pop() if len(zeros) == 1 else None
    if expected is None and not found.passing:
        return None
    return replace(found, expected=expected)


def _tried(probe: Probe, numbers: Sequence[float]) -> dict[float, Outcome]:
    return {number: outcome for number in sorted(numbers) if (outcome := probe.at(number))}


def _roots(probe: Probe, tried: Mapping[float, Outcome], key: str, level: float) -> Iterator[float]:
    """Yield the readings at which a result has this value."""

    def excess(number: float) -> float:
        result = outcome.results.get(key) if (outcome := probe.at(number)) else None
        return (
            math.nan if not result or result.value.number is None else result.value.number - level
        )

    def between_wholes(number: float) -> float:
        below, part = divmod(number, 1)
        return excess(below) * (1 - part) + (excess(below + 1) * part if part else 0)

    known = [number for number in tried if not math.isnan(excess(number))]
    yield from (number for number in known if excess(number) == 0)
    for low, high in pairwise(known):
        if excess(low) * excess(high) < 0:
            function = between_wholes if probe.column.is_count else excess
            try:
                yield _rounded(brentq(function, low, high, xtol=1e-18, rtol=1e-12))
            except (ValueError, RuntimeError):  # the test gives no such result somewhere between
                continue


def _rounded(number: float) -> float:
    return float(f"{round(number, 14):.{_FIGURES}g}")


def _limit(probe: Probe, tried: Mapping[float, Outcome], turns: set[float]) -> Solution:
    """Return the readings that do not fail or, where none can fail, those that can pass."""
    results = {key: r for outcome in tried.values() for key, r in outcome.results.items()}
    failing = [outcome.failing for outcome in tried.values()]
    within = [outcome.within for outcome in tried.values()]
    failed, met = (s[0].union(*s) - s[0].intersection(*s) for s in (failing, within))

    def passes(number: float) -> bool:
        if (outcome := probe.at(number)) is None:
            return False
        return failed.isdisjoint(outcome.failing) if failed else met <= outcome.within

    def end(inside: float, outside: float) -> float:
        if (
            outside in turns and outside and not probe.column.is_count
        ):  # it may miss only by rounding
            figure = 10 ** (math.floor(math.log10(abs(outside))) - _FIGURES + 1)
            if passes(nearer := _rounded(outside + math.copysign(figure, inside - outside))):
                return nearer
        return last_that(passes, inside, outside, probe.step)

    numbers = list(tried)
    spans = tuple(stretches(numbers, passes, end))
    if not spans or spans == ((-math.inf, math.inf),):
        return Solution()
    names = frozenset(results[key].measurand.name for key in failed or met)
    return Solution(None, spans, bool(failed), names, failed or met)


def stretches(
    numbers: Sequence[float],
    holds: Callable[[float], bool],
    end: Callable[[float, float], float],
) -> Iterator[Span]:
    """Yield each run of rising numbers that holds, to the ``end`` before one that does not."""
    for held, run in groupby(range(len(numbers)), key=lambda place: holds(numbers[place])):
        if held:
            first, last = (places := list(run))[0], places[-1]
            yield (
                end(numbers[first], numbers[first - 1]) if first else -math.inf,
                end(numbers[last], numbers[last + 1]) if numbers[last + 1 :] else math.inf,
            )


def last_that(
    holds: Callable[[float], bool], inside: float, outside: float, step: Callable[[float], float]
) -> float:
    """Return the last number that holds. Round ones are tried, so that a round end is exact."""
    is_round = True
    while abs(outside - inside) > step(inside):
        if is_round and not holds(inside + math.copysign(step(inside), outside - inside)):
            break
        middle, width = (inside + outside) / 2, abs(outside - inside)
        middle = float(round(middle, -math.floor(math.log10(width / 2))))
        if is_round := holds(middle):
            inside = middle
        else:
            outside = middle
    return inside
