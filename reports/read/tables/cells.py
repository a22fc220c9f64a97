"""Delimited text, split into rows of cells."""

import csv
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read import size_limits

SPACES = " "  # as a delimiter: any run of white space
WIDE_SPACES = "  "  # as a delimiter: two or more spaces, so that a cell may hold one
DELIMITERS = ("\t", ";", "|", ",", WIDE_SPACES, SPACES)  # the least likely in a value first

_COMMENT = re.compile(r"\s*#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\?)")
_NUMBERED_NAME = re.compile(r"#[0-9]+(?: ?[A-Za-z].*)?")
_GAP = {SPACES: re.compile(r"\s+"), WIDE_SPACES: re.compile(r"\s{2,}")}
_RULE = re.compile(r"[-=:+| ]*[-=]{3}[-=:+| ]*")


class Row(NamedTuple):
    """One row: its line in the file, and its cells without the empty ones at its end."""

    line: int
    cells: list[str]


def is_comment(line: str) -> bool:
    """Tell a comment from a row, even a row that starts with a spreadsheet's #N/A."""
    return _COMMENT.match(line) is not None


def is_numbered_name(cell: str) -> bool:
    """Tell a name such as #2, which only looks like the start of a comment."""
    return _NUMBERED_NAME.fullmatch(cell) is not None


def split_line(line: str, delimiter: str) -> list[str]:
    """Return the cells of one line, forgiving any fault in its quotes."""
    if delimiter in _GAP:
        return trimmed(_GAP[delimiter].split(line.strip()))
    line = line[: csv.field_size_limit()]
    if '"' not in line:
        return trimmed(line.split(delimiter))
    return trimmed(next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []))


def is_split_by(line: str, delimiter: str) -> bool:
    """Whether a delimiter gives a line more than one cell."""
    is_there = _GAP[delimiter].search(line) if delimiter in _GAP else delimiter in line
    return bool(is_there) and len(split_line(line, delimiter)) > 1


def split_rows(lines: Iterable[str], delimiter: str, start: Location) -> Iterator[Row]:
    """Yield the rows that hold anything. ``start`` is the place of the first line."""
    numbered = enumerate(lines, start.line)
    for number, line in numbered:
        if "#" in line and is_comment(line):
            _check_comment(split_line(line, delimiter), Location(start.file, number))
            continue
        if _is_rule(line):
            continue
        if delimiter in _GAP:
            cells = split_line(line, delimiter)
        elif '"' in line:
            cells = _quoted_cells(line, numbered, delimiter, Location(start.file, number))
        else:
            cells = trimmed(line.split(delimiter, size_limits.TABLE_COLUMNS))
        if cells:
            yield Row(number, cells)


def trimmed(cells: Iterable[str]) -> list[str]:
    """Return cells without the space around them or the empty ones at the end."""
    kept = [cell.strip() for cell in cells]
    while kept and not kept[-1]:
        kept.pop()
    return kept


def column_number(letters: bytes) -> int:
    """Return the number of a spreadsheet's column: 1 for A, 27 for AA."""
    return sum((letter - 64) * 26**place for place, letter in enumerate(letters.upper()[::-1]))


def _check_comment(cells: list[str], at: Location) -> None:
    """Refuse to pass over what may be the readings of a unit named #2."""
    if is_numbered_name(cells[0]) and any(re.match(r"[-+−]?[0-9]", cell) for cell in cells[1:]):
        cause = f"this row starts with {cells[0][:40]}, which could be a name or a comment."
        mend = "Put a name in quotes, or a space after the # of a comment."
        raise InputError(Problem(at, cause, mend))


def _is_rule(line: str) -> bool:
    """Tell a line that only draws the table, as in Markdown."""
    is_ruled = ("---" in line or "===" in line) and _RULE.fullmatch(line[:200]) is not None
    return is_ruled or line.startswith("```")


def _quoted_cells(
    line: str, following: Iterator[tuple[int, str]], delimiter: str, at: Location
) -> list[str]:
    """Split a row with quotes, which may go on over the following lines."""
    unclosed = Problem(at, "a quotation mark in this row is never closed.", "Close or remove it.")

    def lines() -> Iterator[str]:
        yield line + "\n"
        for _, more in following:
            yield more + "\n"
        raise InputError(unclosed)

    try:
        cells = next(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise InputError(unclosed) from None
    if any(_is_between_dittos(cell, delimiter) for cell in cells):
        cause = "a quotation mark stands alone in this row, and joins it to a later one."
        raise InputError(Problem(at, cause, "If it is a ditto mark, write the value out."))
    return trimmed(cells)


def _is_between_dittos(cell: str, delimiter: str) -> bool:
    """Tell the readings that two ditto marks enclose from a remark of several lines."""
    if "\n" not in cell:
        return False
    edges, cell = (delimiter, "\n"), cell.strip(" ")
    return cell.startswith(edges) and cell.endswith(edges) and any(map(str.isdigit, cell))
