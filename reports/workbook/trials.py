"""Try made-up readings on a test, to learn what it makes of them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from tepc.reports.evaluate.procedure import Bench, Procedure
from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.record.results import Result
from tepc.reports.validate.fields import Parsed, Quantity, Whole
from tepc.reports.validate.model import NOWHERE, Scope
from tepc.reports.workbook.columns import Column, Holds, Key, Layout
from tepc.reports.workbook.rows import as_mapping

Cells = Mapping[Key, str]
_DECADES = (1e-9, 1e-3, 1.0, 10.0, 30.0, 100.0, 1e3, 1e4, 1e5, 1e7)
_SPREAD = (*(-size for size in reversed(_DECADES[2:6])), 0.0, *_DECADES)


@dataclass(frozen=True)
class Trials:
    """One test at one station."""

    test: Procedure[Any]
    layout: Layout  # of its readings
    bench: Bench

    def results(
        self, cells: Cells, table: Layout | None = None, rows: Sequence[Cells] = ()
    ) -> list[Result]:
        """Return what a reading would give; nothing if it would be refused."""
        bench, reading = self.bench, self.reading(cells, table, rows)
        if reading is None:
            return []
        try:
            subject = reading.subject(bench.station, bench.distant)
            items = self.test.reduce(reading, replace(bench, test=self.test.key, subject=subject))
            return [item for item in items if isinstance(item, Result) and item.value.known]
        except (ValueError, ArithmeticError):  # as a reading of the user's would be
            return []

    def reading(self, cells: Cells, table: Layout | None = None, rows: Sequence[Cells] = ()) -> Any:
        """Return a reading, or nothing if the test's model refuses it."""
        node = _node(cells, self.layout.columns)
        if table:
            steps = NodeList((_node(row, table.blanks) for row in rows), NOWHERE)
            node[Scalar(table.table, NOWHERE)] = steps
        try:
            return self.test.reading.model_validate(node, context=Scope(self.bench.sources))
        except ValueError:
            return None


def typed(number: float, column: Column) -> str:
    """Return a number as it would be typed in a column."""
    return f"{number!r} {column.unit}"


@cache
def spread(column: Column) -> list[float]:
    """Return numbers from end to end of what a column can hold."""
    field = column.field
    if isinstance(field, Whole):
        inside = (n for n in _SPREAD if n.is_integer() and field.least < n < field.most)
        return [float(field.least), *inside]
    if not isinstance(field, Quantity):
        return list(_SPREAD)
    possible = set()
    for number in (*_SPREAD, field.least, field.most):
        with suppress(BadValueError):
            possible |= set() if number is None else {float(field.check(number))}
    return sorted(possible)


@cache
def examples(column: Column) -> list[str]:
    """Return some unlike entries that a column takes."""
    if column.holds is Holds.NUMBER:
        numbers = sorted(spread(column), key=lambda number: (number <= 0, abs(number - 10)))
        return [typed(number, column) for number in numbers[:2]]
    if column.holds is Holds.TEXT:
        return list(_texts(column))
    return list(column.choices)


def _texts(column: Column) -> Iterator[str]:
    """Yield the examples in a column's description that parse, such as a channel's name."""
    for text in dict.fromkeys((*re.findall(r"[\w-]*\d[\w-]*", column.description), "1", "2")):
        with suppress(BadValueError):
            if isinstance(column.field, Parsed):
                column.field.parser(Scalar(text, NOWHERE))
            yield text


def _node(cells: Cells, columns: Sequence[Column]) -> NodeMap:
    return as_mapping({k: Scalar(v, NOWHERE) for k, v in cells.items()}, columns, NOWHERE)
