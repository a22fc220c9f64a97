"""Fitting a table of readings, as people keep it, to the keys that its rows may have."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.tables.cells import Row, split_line
from tepc.reports.read.tables.headers import snake_case, starts_with_number
from tepc.reports.read.tables.tables import RawTable

_REMARKS = ("remark", "remarks", "note", "notes", "comment", "comments")
_OTHER_HEADINGS = {
    "frequency": ("freq",),
    "vswr": ("swr",),
    "return_loss": ("rl",),
    "transmitter": ("tx",),
    "receiver": ("rx",),
    "polarisation": ("polarization", "pol"),
    "remark": _REMARKS,
    "remarks": _REMARKS,
}
_SUMMARY = re.compile(
    r"(grand_|sub_?)?totals?|sum|average|avg|mean|median|min(imum)?|max(imum)?|count"
    r"|st(an)?d(ard)?_?dev(iation)?"
)
_WITHIN_RANGE = re.compile(r"average|avg|mean|median|min(imum)?|max(imum)?")
_ROUNDING = 0.05  # the share by which a rounded summary may pass the readings (ours)
_MISSPELT = 0.75  # the likeness to a key at which a heading is taken for a slip (ours)
_SPLIT_DECIMAL = re.compile(r"[-+−]?[0-9]+,[0-9]{1,3}")
_SENTENCE_WORDS = 3
_NUMBERED = re.compile(r"\s*#[0-9]")


def headings_for(keys: Collection[str]) -> dict[str, str]:
    """Return the key that each known heading stands for."""
    others = {other: key for key in keys for other in _OTHER_HEADINGS.get(key, ())}
    return others | {key: key for key in keys}


def with_keys_for_headings(table: RawTable, keys: Collection[str]) -> RawTable:
    """Return the table with a heading such as Freq read as its key, unless that has a column."""
    known, taken = headings_for(keys), {column.name for column in table.columns}
    columns = []
    for column in table.columns:
        key = known.get(column.name, column.name)
        columns.append(column if key in taken else replace(column, name=key))
        taken.add(key)
    return replace(table, columns=tuple(columns))


def without_unused_columns(
    table: RawTable, keys: Collection[str], required: Collection[str], warnings: list[Problem]
) -> RawTable:
    """Return the table less the columns that no key takes, and warn of those that hold anything.

    A column that may be a misspelt key stays, as all do if a required key has none, so that
    validation refuses it by name.
    """
    absent = set(keys) - {column.name for column in table.columns}
    if not table.has_header or absent & set(required) or absent == set(keys):
        return table
    unused = [
        index
        for index, column in enumerate(table.columns)
        if column.name not in keys and not get_close_matches(column.name, absent, 1, _MISSPELT)
    ]
    filled = [i for i in unused if any(any(row.cells[i : i + 1]) for row in table.rows)]
    for index in filled:
        if index and index - 1 not in unused:
            _check_no_decimals(table, index)
    if filled:
        columns = [table.columns[index] for index in filled]
        names = ", ".join(column.heading or column.name for column in columns)
        cause = f"these columns are not used: {names}."
        mend = f"The columns that are read: {', '.join(keys)}."
        warnings.append(Problem(columns[0].location, cause, mend))
    return replace(table, unused=frozenset(unused))


def without_footer(
    table: RawTable,
    is_valid: Callable[[Row], bool],
    names_unit: Callable[[Row], bool],
    warnings: list[Problem],
) -> RawTable:
    """Return the table less the totals and notes beneath its readings, and warn of them."""

    def is_footer(index: int) -> bool:
        row = table.rows[index]
        if is_summary(row):
            return not (names_unit(row) or (_sums_up_nothing(table, index) and is_valid(row)))
        return _is_prose(row) and not (names_unit(row) or is_valid(row))

    end = len(table.rows)
    while end > 1 and is_footer(end - 1):
        end -= 1
    if footer := table.rows[end:]:
        starts = ", ".join(f'"{next(filter(None, row.cells))[:40]}"' for row in footer[:5])
        cause = f"the totals or notes beneath the table are passed over: {starts}."
        mend = "Start such a line with # to mark it as a comment."
        warnings.append(Problem(Location(table.location.file, footer[0].line), cause, mend))
    return replace(table, rows=table.rows[:end])


def commented_rows(table: RawTable, is_reading: Callable[[Row], bool]) -> Iterator[Problem]:
    """Yield a doubt for each comment that could be the row of a unit named #1."""
    header = table.columns[0].location.line
    for number, line in enumerate(table.lines, table.location.line):
        if number > header and _NUMBERED.match(line):
            row = Row(number, split_line(line, table.delimiter))
            if 1 < len(row.cells) <= len(table.columns) and is_reading(row):
                cause = f'the row "{row.cells[0][:40]}" was taken for a comment, and not read.'
                mend = "Put a name in quotes, or a space after the # of a comment."
                yield Problem(Location(table.location.file, number), cause, mend)


def is_summary(row: Row) -> bool:
    """Tell a row such as Total or Average, with its figures."""
    label, *figures = filter(None, row.cells)
    is_label = _SUMMARY.fullmatch(snake_case(label)) is not None
    return is_label and bool(figures) and all(map(starts_with_number, figures))


def _sums_up_nothing(table: RawTable, index: int) -> bool:
    """Tell whether a row such as Max or Mean has a figure outside the range of those above it."""
    row = table.rows[index]
    if not _WITHIN_RANGE.fullmatch(snake_case(next(filter(None, row.cells)))):
        return False
    for column, cell in enumerate(row.cells):
        cells = ["".join(above.cells[column : column + 1]) for above in table.rows[:index]]
        with suppress(BadValueError, InputError):
            plain = (table.plain_number(c, table.location) for c in (cell, *filter(None, cells)))
            figure, *above = (split_quantity(text)[0] for text in plain)
            slack = _ROUNDING * abs(figure)
            if above and not min(above) - slack <= figure <= max(above) + slack:
                return True
    return False


def _is_prose(row: Row) -> bool:
    first, *rest = filter(None, row.cells)
    if starts_with_number(first):
        return False
    is_sentence = len(first.split()) >= _SENTENCE_WORDS or first.endswith(".") or ": " in first
    return first.endswith(":") or (is_sentence and not any(map(starts_with_number, rest)))


def _check_no_decimals(table: RawTable, index: int) -> None:
    """Refuse to drop a column that may hold the decimals of the one before it."""
    column = table.columns[index]
    if table.delimiter != "," or column.unit or not table.columns[index - 1].unit:
        return
    for row in table.rows:
        if _SPLIT_DECIMAL.fullmatch(pair := ",".join(row.cells[index - 1 : index + 1])):
            cause = f"{pair} in this row could be one number or two."
            mend = f"Use a decimal point, or delete the column {column.heading}, which is not used."
            raise InputError(Problem(Location(table.location.file, row.line), cause, mend))
