"""Tables, worksheets and notices: the working behind the results."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum

from tepc.reports.problems import Location
from tepc.reports.record.plots import Plot
from tepc.reports.record.value import DNA, NA, Value

Cell = Value | str
_UNIT_IN_HEAD = re.compile(r"\(([^()\s]+)\)\**$")


def unit_in(head: str) -> str:
    """Return the unit in the parentheses that end a head, or nothing."""
    match = _UNIT_IN_HEAD.search(head)
    return match[1] if match else ""


class Notation(str):
    """A table's head or cell in the notation of ``typeset.equations``. Never a user's text."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Table:
    """A ruled table. Each column's head names its unit, so cells print bare numbers."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]

    @property
    def units(self) -> tuple[str, ...]:
        """The unit that each column's head names."""
        return tuple(map(unit_in, self.columns))

    @property
    def read_columns(self) -> frozenset[int]:
        """The places of the columns that hold more than NA and DNA."""
        cells = (pair for row in self.rows for pair in enumerate(row))
        return frozenset(place for place, cell in cells if cell not in (NA, DNA))

    def without_empty_columns(self) -> "Table":
        """Return the table less the columns that hold nothing but DNA."""
        kept = [n for n in range(len(self.columns)) if any(row[n] != DNA for row in self.rows)]
        rows = ([row[n] for n in kept] for row in self.rows)
        return table(self.title, (self.columns[n] for n in kept), rows)


def table(title: str, columns: Iterable[str], rows: Iterable[Iterable[Cell]]) -> Table:
    """Return a table from any iterables."""
    return Table(title, tuple(columns), tuple(tuple(row) for row in rows))


class Concern(StrEnum):
    """Why a reader should know of a notice."""

    METHOD = "method"  # how the result was obtained; printed on the sheet only
    REMARK = "remark"  # a fact about the data; printed in the finding as well
    INCOMPLETE = "incomplete"  # the test falls short of paragraph 3-3; also listed in Table V
    ASSUMED = "assumed"  # a default stood in for an input
    ESTIMATE = "estimate"  # a stand-in replaced a lost graph
    RANGE = "range"  # an input lies outside the range of a method
    FAULT = "fault"  # a gross fault or an outage that no limit covers; the link fails
    DOUBT = "doubt"  # an input disagrees with physics or with another input
    UNJUDGED = "not judged"  # a limit or a check could not be applied


# These are also warnings, stand in the summary, and keep the link from passing.
ALERTS = (Concern.FAULT, Concern.DOUBT, Concern.UNJUDGED)


@dataclass(frozen=True, slots=True)
class Notice:
    """One or two whole sentences that qualify a result."""

    concern: Concern
    text: str
    mend: str = field(default="", compare=False)  # for an alert's warning; never in a document
    at: Location | None = field(default=None, compare=False)  # by default, the reading


@dataclass(frozen=True, slots=True)
class Line:
    """A line of a worksheet, in the handbook's four columns. Without a value it is a heading.

    ``symbol`` and ``equation`` are in the notation of ``typeset.equations``; the rest is text.
    """

    definition: str
    symbol: str = ""
    value: Cell | None = None
    equation: str = ""
    reference: str = ""


@dataclass(frozen=True, slots=True)
class Worksheet:
    """A calculation laid out so that a reviewer can redo it by hand."""

    number: str  # "B-3"; may be empty
    title: str
    lines: tuple[Line, ...]
    tables: tuple[Table, ...] = ()
    plots: tuple[Plot, ...] = ()
    notices: tuple[Notice, ...] = ()
