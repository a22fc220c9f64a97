"""Try made-up readings on a test, to learn what the report would make of them."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

from tepc.reports.evaluate.judging import Judging, judged_reading
from tepc.reports.evaluate.procedure import Bench, Item, Procedure
from tepc.reports.evaluate.recordings.parameter import RECORDED_TIME
from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.read.units import convert
from tepc.reports.record.limits import Limit, Verdict, overall
from tepc.reports.record.results import Better, Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.validate.fields import Parsed, Quantity, Whole
from tepc.reports.validate.model import NOWHERE, Scope
from tepc.reports.workbook.columns import Column, Holds, Layout
from tepc.reports.workbook.design import Design, Figure, conditions_of, in_unit
from tepc.reports.workbook.rows import as_mapping

Cells = Mapping[Column, str]  # of a reading and of one row of its table
_SPREAD = (-100.0, -30.0, -10.0, 0.0, 1e-9, 1.0, 10.0, 100.0, 1e4, 1e7)
_DEPARTURES = ("_difference", "_error", "_offset", "_deviation")  # from what is expected
_JUST_ABOVE = 1e-3
_MOST_HINTS = 40


@dataclass(frozen=True)
class Outcome:
    """What a reading gives. The sets hold results' ids."""

    results: Mapping[str, Result]  # as judged
    failing: frozenset[str]
    within: frozenset[str]  # their limits, though the test's conditions may withhold the pass
    faults: frozenset[str]  # the texts of those that the reduction notes

    @cached_property
    def facts(self) -> Hashable:
        """All that decides a guide, and nothing that names the unit."""
        return self.faults, tuple(map(facts_of, self.results.values()))

    @property
    def shape(self) -> Hashable:
        """Which results it can judge, and against how many limits."""
        judged = (r for r in self.results.values() if r.checks or departs(r))
        return frozenset((r.measurand.name, r.value.known, len(r.checks)) for r in judged)


def departs(result: Result) -> bool:
    """Tell a result that is zero when the reading is as expected."""
    measurand = result.measurand
    return measurand.better is Better.NEARER_ZERO or measurand.name.endswith(_DEPARTURES)


def facts_of(result: Result) -> Hashable:
    """Return a result's value, limits and verdicts."""
    ends = tuple((check.limit.low, check.limit.high, check.verdict) for check in result.checks)
    return result.measurand.name, result.value.number, ends


@dataclass(frozen=True)
class Trials:
    """One sheet of a test, for one unit at one station."""

    test: Procedure[Any]
    rules: Judging
    bench: Bench
    design: Design
    own: Layout  # of the test's readings
    layout: Layout  # the same, or that of one of their tables
    names: Cells
    _tried: dict[Hashable, Outcome | None] = field(default_factory=dict, init=False)
    _readings: dict[Hashable, Any] = field(default_factory=dict, init=False)

    def outcome(self, cells: Cells, until: frozenset[str] = frozenset()) -> Outcome | None:
        """Return what some cells give, or nothing if they would be refused.

        The reduction may be left once it has given the results whose ids are in ``until``.
        """
        row = frozenset(cells.items())
        if (key := (row, frozenset[str]())) not in self._tried:
            key = row, until
        if key not in self._tried:
            accepted = self.accepts(cells)
            self._tried[key] = self._outcome(self._readings[row], until) if accepted else None
        return self._tried[key]

    def accepts(self, cells: Cells) -> bool:
        """Tell whether some cells make a reading, which is quicker than to reduce it."""
        if (key := frozenset(cells.items())) not in self._readings:
            self._readings[key] = self._reading([cells])
        return self._readings[key] is not None

    def of_rows(self, rows: Sequence[Cells]) -> Outcome | None:
        """Return the same for several rows of a table. The first has the reading's own cells."""
        reading = self._reading(rows)
        return None if reading is None else self._outcome(reading)

    def _outcome(self, reading: Any, until: frozenset[str] = frozenset()) -> Outcome | None:
        bench, test = self.bench, self.test
        try:
            subject = reading.subject(bench.station, bench.distant)
            bench = replace(bench, test=test.key, subject=subject, is_trial=True)
            items: list[Item] = []
            reduced: dict[str, Result] = {}
            for item in test.reduce(reading, bench):
                items.append(item)
                if isinstance(item, Result):
                    reduced[item.id] = item
                if until and until <= reduced.keys():
                    break
        except (ValueError, ArithmeticError):  # as a reading of the user's would be
            return None
        decided = {key: result for key, result in reduced.items() if _is_decided(result)}
        timed = (result for result in reduced.values() if result.measurand is RECORDED_TIME)
        given = [*decided.values(), *timed]
        items_judged = judged_reading(test, reading, given, bench, self.rules) if decided else ()
        judged = {r.id: r for r in items_judged if isinstance(r, Result) and r.id in decided}
        return Outcome(
            reduced | judged,
            frozenset(key for key, result in judged.items() if result.verdict is Verdict.FAIL),
            frozenset(key for key in judged if _is_within(reduced[key], judged[key])),
            frozenset(
                item.text
                for item in items
                if isinstance(item, Notice) and item.concern is Concern.FAULT
            ),
        )

    def _reading(self, rows: Sequence[Cells]) -> Any:
        try:
            node = _node({**self.names, **rows[0]}, self.own.columns)
            if self.layout.table:
                steps = NodeList((_node(row, self.layout.blanks) for row in rows), NOWHERE)
                node[Scalar(self.layout.table, NOWHERE)] = steps
            return self.test.reading.model_validate(node, context=Scope(self.bench.sources))
        except ValueError:
            return None

    @cached_property
    def limits(self) -> list[Limit]:
        """All that are stated for the test's results."""
        return [limit for m in self.test.measurands for limit in self.bench.specified.mask(m)]

    def hints(
        self, column: Column, more: Iterable[Figure] = (), *, few: bool = False
    ) -> list[float]:
        """Return the figures that suit a column: the limits' conditions, and the design's."""
        figures = (*more, *conditions_of(self.limits), *(() if few else self.design.figures))
        numbers = in_unit(figures, column.unit) if column.unit else []
        return [number for number in numbers if _is_possible(number, column)][:_MOST_HINTS]


def _is_decided(result: Result) -> bool:
    return any(check.verdict in (Verdict.PASS, Verdict.FAIL) for check in result.checks)


def _is_within(reduced: Result, judged: Result) -> bool:
    kept = [check.limit for check in judged.checks if not check.limit.lack]
    return overall(check.verdict for check in reduced.checks if check.limit in kept) is Verdict.PASS


def typed(number: float, column: Column) -> str:
    """Return a number as it would be typed in a column."""
    return f"{number!r} {column.unit}"


@cache
def spread(column: Column) -> list[float]:
    """Return numbers from end to end of what a column can hold."""
    held, ends = column.field, []
    if isinstance(held, Whole):
        ends = [float(held.least)]
    elif isinstance(held, Quantity):
        bounds = (
            end
            for end in (held.least, held.above and held.above + _JUST_ABOVE, held.most)
            if end is not None and end < _SPREAD[-1]
        )
        ends = in_unit(((end, held.unit) for end in bounds), column.unit)
    return sorted({number for number in (*_SPREAD, *ends) if _is_possible(number, column)})


def _is_possible(number: float, column: Column) -> bool:
    held = column.field
    if isinstance(held, Whole):
        return number.is_integer() and held.least <= number <= held.most
    try:
        if isinstance(held, Quantity):
            held.check(convert(number, column.unit, held.unit))
    except BadValueError:
        return False
    return True


@cache
def plain_numbers(column: Column) -> list[float]:
    """Return two numbers of ordinary size that a column takes."""
    ordinary = {10.0: 0, 100.0: 1, 1.0: 2}
    return sorted(spread(column), key=lambda n: (ordinary.get(n, 3), abs(n - 10)))[:2]


@cache
def examples(column: Column) -> list[str]:
    """Return some unlike entries that a column takes."""
    if column.holds is Holds.NUMBER:
        return [typed(number, column) for number in plain_numbers(column)]
    if column.holds is Holds.TEXT:  # those in its description, such as a channel's name
        return parsing(column, (*re.findall(r"[\w-]*\d[\w-]*", column.description), "1", "2"))
    return list(column.choices)


def parsing(column: Column, texts: Iterable[str]) -> list[str]:
    """Return those of some texts that a column takes."""
    found = []
    for text in dict.fromkeys(texts):
        with suppress(BadValueError):
            if isinstance(column.field, Parsed):
                column.field.parser(Scalar(text, NOWHERE))
            found.append(text)
    return found


def _node(cells: Cells, columns: Sequence[Column]) -> NodeMap:
    filled = [column for column in columns if column in cells]
    return as_mapping({c.key: Scalar(cells[c], NOWHERE) for c in filled}, filled, NOWHERE)
