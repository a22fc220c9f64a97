"""The expected value and the limit of a blank, in the blank's own unit.

A limit is written on a result, and a blank holds a reading: a frequency, where the limit is on its
error. So the test's own reduction is solved for the readings at which its verdict turns.
"""

import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better, Result
from tepc.reports.validate.fields import Whole
from tepc.reports.workbook.columns import ENDS, Column, Holds, Key, Layout
from tepc.reports.workbook.trials import Cells, Trials, examples, spread, typed

Span = tuple[float, float]  # an end that is open is infinite
Outcome = Callable[[float], dict[str, Result]]
_DEPARTURES = ("_difference", "_error", "_offset", "_deviation")  # from what is expected
_FIGURES = 10  # that a solved end keeps, so that a reading right on a limit passes


@dataclass(frozen=True, slots=True)
class Guide:
    """What stands beside a blank."""

    expected: float | None = None
    passing: tuple[Span, ...] = ()
    unless: tuple[Key, ...] = ()  # the blanks that change both, such as a coupler's loss


Known = dict[Hashable, Guide | None]  # one test's guides so far


def guide(
    trials: Trials, names: Cells, column: Column, table: Layout | None, known: Known
) -> Guide | None:
    """Return a blank's guide, if it has one that holds whatever else the reading must give."""
    if column.holds is not Holds.NUMBER or column.key[-1] in ENDS or column.seldom:
        return None
    cells = {**_due(trials.layout.columns, 0), **names}
    outcome = _outcome(trials, cells, column, table, [_due(table.blanks, 0)] if table else [])
    numbers = spread(column)
    ends = (next(filter(None, map(outcome, way)), {}) for way in (numbers, numbers[::-1]))
    facts = tuple(tuple(map(_facts, results.values())) for results in ends)
    # Units that give the same at both ends of the range share a guide, which saves most trials.
    case = (trials.bench.key, table and table.table, column.key, facts)
    if case not in known:
        known[case] = _guide(trials, names, column, table) if facts[0] else None
    return known[case]


def _guide(trials: Trials, names: Cells, column: Column, table: Layout | None) -> Guide | None:
    found = None
    for choice in (0, -1):
        cells = {**_due(trials.layout.columns, choice), **names}
        row = _due(table.blanks, choice) if table else {}
        guided = _solved(_outcome(trials, cells, column, table, [row]), column)
        if guided is None or (found and guided != found):
            return None
        found = guided
        if not table and cells.keys() <= {*names, column.key}:
            break
    assert found
    if table:
        return found if _judges_each_row(trials, cells, column, table, found) else None
    return replace(found, unless=tuple(_bearing_on(trials, cells, column, found)))


def guide_to_count(
    trials: Trials, names: Cells, column: Column, guided: Mapping[Column, Guide]
) -> Guide | None:
    """Return the guide of a count that is read only with another blank, such as a duration.

    It must be the same whether that blank is at its limit or at twice as much.
    """
    if not isinstance(column.field, Whole) or column.seldom:
        return None
    for other, its in guided.items():
        if not _edge(its) or trials.reading({**names, column.key: typed(0, column)}):
            continue
        beside = ({**names, other.key: typed(times * _edge(its), other)} for times in (1, 2))
        first, second = (_solved(_outcome(trials, cells, column), column) for cells in beside)
        if first and first == second:
            return first
    return None


def assigned_frequency(trials: Trials, names: Cells, column: Column) -> float | None:
    """Return the one frequency of the link's that passes in a blank, where the others fail."""
    if column.unit != "MHz":
        return None
    stations = trials.bench.station, trials.bench.distant
    assigned = {unit.frequency for end in stations for unit in end.transmitters}
    assigned |= {unit.frequency for end in stations for unit in end.receivers}
    outcome = _outcome(trials, names, column)
    verdicts = {f: {r.verdict for r in outcome(f).values()} for f in assigned if f is not None}
    passing = [f for f, given in verdicts.items() if Verdict.FAIL not in given]
    return passing[0] if len(passing) == 1 < len(verdicts) and verdicts[passing[0]] else None


def _due(columns: Sequence[Column], choice: int) -> dict[Key, str]:
    return {c.key: some[choice] for c in columns if c.required and (some := examples(c))}


def _outcome(
    trials: Trials,
    cells: Cells,
    column: Column,
    table: Layout | None = None,
    rows: Sequence[Cells] = (),
) -> Outcome:
    """Return the results as a function of a blank: of the reading, or of a table's first row."""

    @cache
    def results(number: float) -> dict[str, Result]:
        entry = {column.key: typed(number, column)}
        if table:
            given = trials.results(cells, table, [{**rows[0], **entry}, *rows[1:]])
        else:
            given = trials.results({**cells, **entry})
        return {result.id: result for result in given}

    return results


def _solved(outcome: Outcome, column: Column) -> Guide | None:
    numbers = [number for number in spread(column) if outcome(number)]
    seen: dict[str, list[Result]] = {}
    for number in numbers:
        for key, result in outcome(number).items():
            seen.setdefault(key, []).append(result)
    moving = {k: each[0] for k, each in seen.items() if len({r.value.number for r in each}) > 1}
    whole = isinstance(column.field, Whole)
    turns: set[float] = set()
    zeros: set[float] = set()
    for key, result in moving.items():
        ends = {end for r in seen[key] for c in r.checks for end in (c.limit.low, c.limit.high)}
        for end in ends:
            turns.update(() if end is None else _roots(outcome, key, end, numbers, whole))
        measurand = result.measurand
        if measurand.better is Better.NEARER_ZERO or measurand.name.endswith(_DEPARTURES):
            zeros.update(_roots(outcome, key, 0, numbers, whole))

    def passes(number: float) -> bool:
        results = outcome(float(round(number)) if whole else number)
        verdicts = {results[key].verdict for key in moving if key in results}
        return Verdict.PASS in verdicts and Verdict.FAIL not in verdicts

    passing = _spans(sorted(turns), numbers, passes, whole) if turns else ()
    expected = zeros.pop() if len(zeros) == 1 else None
    return Guide(expected, passing) if passing or expected is not None else None


def _roots(
    outcome: Outcome, key: str, level: float, numbers: Sequence[float], whole: bool
) -> Iterator[float]:
    """Yield the readings at which a result has this value."""

    def excess(number: float) -> float:
        return float(outcome(number)[key].value.number or 0) - level

    def between_wholes(number: float) -> float:
        below, part = divmod(number, 1)
        return excess(below) * (1 - part) + (excess(below + 1) * part if part else 0)

    known = [number for number in numbers if key in outcome(number)]
    yield from (number for number in known if excess(number) == 0)
    for low, high in pairwise(known):
        if excess(low) * excess(high) < 0:
            try:
                root = brentq(
                    between_wholes if whole else excess, low, high, xtol=1e-18, rtol=1e-13
                )
            except (KeyError, RuntimeError):  # the test gives no such result somewhere between
                continue
            yield float(f"{round(root, 14):.{_FIGURES}g}")


def _spans(
    turns: Sequence[float], numbers: Sequence[float], passes: Callable[[float], bool], whole: bool
) -> tuple[Span, ...]:
    """Return the stretches between the turns in which a reading passes."""
    spans: list[Span] = []
    for low, high in pairwise([-math.inf, *turns, math.inf]):
        first, last = max(low, numbers[0]), min(high, numbers[-1])
        if passes((first + last) / 2):
            start = spans.pop()[0] if spans and spans[-1][1] == low else low
            spans.append((start, high))
    if whole:
        spans = [(float(np.ceil(low)), float(np.floor(high))) for low, high in spans]
    return () if spans == [(-math.inf, math.inf)] else tuple(spans)


def _edge(found: Guide) -> float:
    """Return a reading that is on the limit, or else the one expected."""
    ends = (end for span in found.passing for end in span if math.isfinite(end))
    return next(ends, found.expected or 0.0)


def _bearing_on(trials: Trials, cells: Cells, column: Column, found: Guide) -> Iterator[Key]:
    """Yield the other blanks that, once filled, change what this one gives."""
    number = _edge(found)
    alone = list(_outcome(trials, cells, column)(number).values())
    judged = [result for result in alone if result.checks] or alone
    for other in trials.layout.blanks:
        if other is column or other.required or other.seldom or other.key[-1] in ENDS:
            continue
        both = ({**cells, other.key: e, column.key: typed(number, column)} for e in examples(other))
        if any(_differ(judged, trials.results(each)) for each in both if trials.reading(each)):
            yield other.key


def _facts(result: Result) -> Hashable:
    ends = tuple((check.limit.low, check.limit.high, check.verdict) for check in result.checks)
    return result.measurand.name, result.value.number, ends


def _differ(before: Sequence[Result], after: Sequence[Result]) -> bool:
    return not set(map(_facts, before)) <= set(map(_facts, after))


def _judges_each_row(
    trials: Trials, cells: Cells, column: Column, table: Layout, found: Guide
) -> bool:
    """Tell whether one row outside the limit fails the test, wherever it stands in its table."""
    bench, edge = trials.bench, _edge(found)
    banded = (limit.band_hz for m in trials.test.measurands for limit in bench.specified.mask(m))
    if len(found.passing) != 1 or any(banded):
        return False
    step = abs(edge) / 100 or 0.01
    outside = edge - step if edge == found.passing[0][0] else edge + step
    first, last = _due(table.blanks, 0), _due(table.blanks, -1)

    def verdicts(*numbers: float) -> set[Verdict]:
        pairs = zip((first, last), numbers, strict=True)
        rows = [{**row, column.key: typed(number, column)} for row, number in pairs]
        return {result.verdict for result in trials.results(cells, table, rows)}

    inside = 2 * edge - outside
    failing = verdicts(inside, outside) & verdicts(outside, inside)
    return Verdict.FAIL in failing - verdicts(inside, inside)
