"""Which columns of a log are wanted, and how their cells become numbers."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import tzinfo
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tepc.calc.recordings import Floats, Integers
from tepc.reports.problems import BadValueError, InputError, Location, Problem, suggest
from tepc.reports.read.dates import AmbiguousDateError, DateOrder
from tepc.reports.read.logs.clocks import Clock, find_clock
from tepc.reports.read.logs.series import Choice
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.tables.cells import Row
from tepc.reports.read.tables.headers import NAME_LETTERS, Column, snake_case
from tepc.reports.read.tables.tables import RawTable
from tepc.reports.read.units import convert, find_unit, resolve_unit

MARKED = math.inf  # stands for a declared missing-value marker; NaN stands for a blank
OUTAGE = -math.inf  # stands for a declared outage marker
BLANKS = ("", "nan", "-nan", "na", "n/a", "#n/a", "dna", "null", "none", "-", "--", "---", "–", "—")
TIME_NAMES = ("time", "timestamp", "date", "datetime", "time_utc")

_MEAN = re.compile(r"average|avg|ave|mean|median|current|cur")
_LEAST = re.compile(r"minimum|min|lowest|low")
_ROW_NUMBER_NAMES = {"no", "n", "nr", "index", "id", "row", "sample", "column_1"}


@dataclass(frozen=True, slots=True)
class LogOptions:
    """What the user says of a log. Whatever is left out is found from the file, or refused."""

    column: str | None = None
    unit: str | None = None  # of the levels, if the file does not say
    missing: tuple[str, ...] = ()  # markers that stand for no reading
    time_column: str | None = None
    timezone: tzinfo | None = None
    date_order: DateOrder | None = None
    sheet: str | None = None
    outage: tuple[str, ...] = ()  # markers that stand for a loss of signal
    where: tuple[tuple[str, str], ...] = ()  # columns, each with a value of the rows wanted


class Samples(NamedTuple):
    """Some rows of a log, in the order of the file."""

    time_ms: Integers
    level: Floats

    def then(self, later: "Samples") -> "Samples":
        """Return these rows followed by others."""
        times = np.concatenate((self.time_ms, later.time_ms))
        return Samples(times, np.concatenate((self.level, later.level)))

    def rows(self, which: slice) -> "Samples":
        """Return some of the rows."""
        return Samples(self.time_ms[which], self.level[which])


@dataclass(frozen=True)
class Layout:
    """A log's columns and first rows, and how to read any of its rows."""

    table: RawTable
    clock: Clock
    index: int  # of the column of levels
    unit: str  # in which its bare numbers are written; empty if nothing says
    markers: dict[str, float]  # MARKED or OUTAGE, by the text declared
    choice: Choice

    @property
    def column(self) -> Column:
        """The column of levels."""
        return self.table.columns[self.index]

    @cached_property
    def marker_numbers(self) -> dict[float, float]:
        """The declared markers that are numbers, however a cell may spell them."""
        numbers = {}
        for marker, meaning in self.markers.items():
            with suppress(BadValueError):
                numbers[split_quantity(marker)[0]] = meaning
        return numbers

    def heading(self, index: int) -> str:
        """Return what a column is called in a message."""
        return self.table.columns[index].heading or self.table.columns[index].name

    def minimum_column(self) -> str:
        """Return the heading of a column such as RSL min beside RSL avg, if there is one."""
        stem = _MEAN.sub("", self.column.name).replace("_", "")
        for index, column in enumerate(self.table.columns):
            rest, count = _LEAST.subn("", column.name)
            if count and index != self.index and rest.replace("_", "") == stem:
                return self.heading(index)
        return ""

    def chosen(self, rows: Iterable[Row]) -> list[Row]:
        """Return the rows that are wanted."""
        return [r for r in rows if self.choice.takes(r.cells)] if self.choice.values else [*rows]

    def guessed_year(self) -> Problem | None:
        """Return the problem of dates whose year could be at either end, if they are such."""
        if not self.clock.year_is_guessed:
            return None
        row = self.table.rows[0]
        cause = "its year could be the first number or the last"
        error = BadValueError(cause, f"Give the date order: year-first or {self.clock.order}.")
        return self._error(row, self.clock.columns[0], self.clock.text(row.cells), error).problems[
            0
        ]

    def times(self, rows: Sequence[Row]) -> Integers:
        """Return the time of each row."""
        times = []
        for row in rows:
            text = self.clock.text(row.cells)
            try:
                times.append(self.clock.milliseconds(text))
            except BadValueError as error:
                raise self._error(row, self.clock.columns[0], text, error) from None
        return np.array(times, dtype=np.int64)

    def levels(self, rows: Sequence[Row]) -> Floats:
        """Return the level of each row."""
        cells = [row.cells[self.index] if self.index < len(row.cells) else "" for row in rows]
        levels = {}
        for cell in dict.fromkeys(cells):
            try:
                levels[cell] = self.level(cell)
            except BadValueError as error:
                mend = f"{error.mend} If it is a marker, declare it as missing, or as outage."
                row = rows[cells.index(cell)]
                raise self._error(row, self.index, cell, BadValueError(error.cause, mend)) from None
        return np.array([levels[cell] for cell in cells], dtype=np.float64)

    def level(self, cell: str) -> float:
        """Return one cell's level in the column's unit; NaN if it is blank, MARKED or OUTAGE."""
        for marker, meaning in reversed(self.markers.items()):
            if cell.casefold() == marker.casefold():
                return meaning
        if cell.casefold() in BLANKS:
            return math.nan
        if not self.unit or self.unit.startswith("dB"):
            cell = cell.replace(",", ".")  # no level in decibels runs to thousands
        elif "," in cell:
            cell = self.table.plain_number(cell, self.table.location)
        number, written = split_quantity(cell)
        if number in self.marker_numbers:
            return self.marker_numbers[number]
        return convert(number, written, self.unit) if written else number

    def _error(self, row: Row, index: int, text: str, error: BadValueError) -> InputError:
        places = self.table.places(row)
        mend = error.mend
        if isinstance(error, AmbiguousDateError):
            mend = "Give the date order: day-first, month-first or year-first."
        cause = f'{self.table.columns[index].name} is "{text[:60]}", but {error.cause}.'
        return InputError(Problem(places[min(index, len(places) - 1)], cause, mend))


def find_layout(table: RawTable, options: LogOptions, asked_at: Location) -> Layout:
    """Return the layout of the log that begins with the rows of a table."""
    if not table.rows:
        raise InputError(Problem(table.location, "the log has no rows.", "Check the file."))
    clock = _clock(table, options, asked_at)
    wanted: dict[int, set[str]] = {}
    for heading, value in options.where:
        wanted.setdefault(_named_column(table, heading, asked_at), set()).add(value.casefold())
    if options.column:
        index = _named_column(table, options.column, asked_at)
    else:
        index = _only_column(table, {*clock.columns, *wanted}, asked_at)
    if index in clock.columns:
        cause = f"{table.columns[index].name} is the time column of {table.location.file}."
        raise InputError(Problem(asked_at, cause, "Name a column of levels."))
    markers = dict.fromkeys(options.missing, MARKED) | dict.fromkeys(options.outage, OUTAGE)
    unit = _unit(table, index, options, asked_at)
    return Layout(table, clock, index, unit, markers, Choice(wanted))


def _clock(table: RawTable, options: LogOptions, asked_at: Location) -> Clock:
    named = _named_column(table, options.time_column, asked_at) if options.time_column else None
    if clock := find_clock(table.columns, [row.cells for row in table.rows], named):
        clock = replace(clock, order=options.date_order)
        return clock.with_order_from(row.cells for row in table.rows)
    raise InputError(
        Problem(
            Location(table.location.file, table.rows[0].line),
            "no column of this row gives a date and time.",
            "Write times like 2024-03-05 14:30:00, as epoch seconds, or under elapsed (min).",
        )
    )


def _named_column(table: RawTable, wanted: str, asked_at: Location) -> int:
    headings = [column.heading or column.name for column in table.columns]
    for names in (map(snake_case, headings), (column.name for column in table.columns)):
        found = [index for index, name in enumerate(names) if name == snake_case(wanted)]
        if len(found) == 1:
            return found[0]
        if found:
            cause = f"{table.location.file} has {len(found)} columns called {wanted}."
            raise InputError(Problem(asked_at, cause, "Give each its own heading."))
    cause = f"{table.location.file} has no column {wanted}."
    raise InputError(Problem(asked_at, cause, suggest(wanted, headings)))


def _only_column(table: RawTable, taken: set[int], asked_at: Location) -> int:
    others = [index for index in range(len(table.columns)) if index not in taken]
    named = [index for index in others if table.columns[index].name not in _ROW_NUMBER_NAMES]
    found = [index for index in named if _cell_units(table, index)] or named or others
    if len(found) == 1:
        return found[0]
    headings = ", ".join(table.columns[i].heading or table.columns[i].name for i in found)
    cause = f"{table.location.file} has {len(found)} columns that could hold the levels."
    mend = f"Name the column: {headings}." if found else "Check the delimiter and the header."
    raise InputError(Problem(asked_at, cause, mend))


def _cell_units(table: RawTable, index: int) -> list[str]:
    """Return the unit, perhaps empty, of each quantity among a column's first cells."""
    units = []
    for row in table.rows[:100]:
        with suppress(BadValueError, IndexError):
            units.append(find_unit(split_quantity(row.cells[index].replace(",", "."))[1]))
    return [unit for unit in units if unit is not None]


def _unit(table: RawTable, index: int, options: LogOptions, asked_at: Location) -> str:
    column = table.columns[index]
    in_cells = next(filter(None, _cell_units(table, index)), "")
    in_heading = "" if column.unit.upper() in NAME_LETTERS else find_unit(column.unit)
    declared = find_unit(options.unit or "")
    if declared is None:
        raise InputError(Problem(asked_at, f"{options.unit} is not a known unit.", "Check it."))
    if declared and in_heading and declared != in_heading:
        cause = f"the unit is given as {declared}, but {column.heading} is in {in_heading}."
        raise InputError(Problem(asked_at, cause, "Leave out the unit, or correct the heading."))
    return in_heading or declared or in_cells


def check_unit(layout: Layout, wanted: str, asked_at: Location) -> None:
    """Refuse a column whose unit is unknown, or cannot be converted to the wanted one."""
    column = layout.column
    if not layout.unit:
        cause = f"column {column.heading or column.name} of {column.location.file} has no unit."
        mend = f"Give the unit, here or in the heading: {column.name} ({wanted})."
        raise InputError(Problem(asked_at, cause, mend))
    try:
        resolve_unit(layout.unit, wanted)
    except BadValueError as error:
        cause = (
            f"column {column.heading} of {column.location.file} is in {layout.unit}, but {error}."
        )
        raise InputError(Problem(asked_at, cause, error.mend)) from None
