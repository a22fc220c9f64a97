"""Tables from delimited text, workbooks and YAML blocks, all read by the same rules."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables import headers
from tepc.reports.read.tables.cells import (
    SPACES,
    WIDE_SPACES,
    Row,
    is_comment,
    split_line,
    split_rows,
)
from tepc.reports.read.tables.headers import Column
from tepc.reports.read.tables.lost_cells import NOT_AVAILABLE, LostCell, lost_cells_problem
from tepc.reports.read.tables.workbooks import has_percent_format, is_workbook, read_sheet
from tepc.reports.read.text import decode, plain_line_ends, read_bytes
from tepc.reports.read.units import find_unit

_MARKED_NUMBER = re.compile(r"([-+−–]?)([0-9]+)([.,])([0-9]+)((?:[eE][-+]?[0-9]+)?)\s*(.{0,20})")
_EXCEL_DELIMITER = re.compile(r'"?sep=([\t;,|])"?\s*')
_SPLIT_NUMBER = re.compile(r"(?:^|,) *([-+−]?[0-9]+,[0-9]+)(?![0-9.])")
_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.])")
_SAMPLE_ROWS = size_limits.TITLE_ROWS + 20


@dataclass(frozen=True)
class RawTable:
    """A table whose cells are still text. With no header, columns are column_1, column_2..."""

    columns: tuple[Column, ...]
    rows: Sequence[Row]
    location: Location
    has_header: bool = True
    delimiter: str = ""  # none in a workbook
    lines: Sequence[str] = field(default=(), repr=False)  # the text, to find a cell's column
    unused: frozenset[int] = frozenset()  # the columns that records leave out
    lost: Sequence[LostCell] = ()  # in a workbook, beneath the header

    def records(self, rows: Iterable[Row] | None = None) -> NodeList:
        """Return a mapping for each row, from column names to the cells that are not empty."""
        self._check_names()
        keys = [Scalar(column.name, column.location) for column in self.columns]
        records = NodeList((), self.location)
        for row in self.rows if rows is None else rows:
            places = self.places(row)
            self._check_commas(row)
            cells = (
                (keys[n], Scalar(_with_unit(self.plain_number(cell, at), self.columns[n].unit), at))
                for n, (cell, at) in enumerate(zip(row.cells, places, strict=True))
                if cell and n not in self.unused
            )
            records.append(NodeMap(cells, places[0]))
        return records

    def doubts(self, *, gaps_are_usual: bool) -> Iterator[Problem]:
        """Yield a warning for what is read one way, but may have been meant in another.

        Where gaps are usual, as in a log, a workbook's #N/A is one more gap.
        """
        lost = [cell for cell in self.lost if cell.location.column - 1 not in self.unused]
        if lost := [cell for cell in lost if not (gaps_are_usual and cell.error == NOT_AVAILABLE)]:
            yield lost_cells_problem(lost)
        for index, column in enumerate(self.columns):
            in_decibels = (find_unit(column.unit) or "").startswith("dB")
            if index not in self.unused and not in_decibels:
                yield from self._lone_thousands(index)

    def _lone_thousands(self, index: int) -> Iterator[Problem]:
        """Warn of 1.250 where no cell shows that a point marks decimals, and 1250 is likely."""
        cells = [(row.cells[index], row) for row in self.rows if index < len(row.cells)]
        marked = ((found, row) for cell, row in cells if (found := _THREE_DECIMALS.match(cell)))
        found, row = next(marked, (None, None))
        if not (found and row and _marked_number(found.string)) or self._decimal_marks:
            return
        # Semicolons come with decimal commas. Elsewhere it takes a neighbour such as 980.
        if self.delimiter == ";" or any(re.match(r"[1-9]\d\d(?![\d.,])", c) for c, _ in cells):
            whole = found[0].replace(".", "")
            cause = f"{found[0]} is read as {float(found[0]):g}, but its point may mark thousands."
            mend = f"Write {whole} or {found[0]}0."
            yield Problem(self.places(row)[index], cause, mend)

    def places(self, row: Row) -> list[Location]:
        """Return where each cell of a row stands: its character, or in a workbook its column."""
        file, index = self.location.file, row.line - self.location.line
        if not 0 <= index < len(self.lines):
            return [Location(file, row.line, n) for n in range(1, len(row.cells) + 1)]
        places, end = [], 0
        for cell in row.cells:
            start = max(self.lines[index].find(cell, end), end)
            places.append(Location(file, row.line, self.location.column + start))
            end = start + len(cell)
        return places

    def plain_number(self, cell: str, at: Location) -> str:
        """Return a cell with a decimal point. The other cells settle what 1,234 or 1.234 is."""
        match = _marked_number(cell)
        if not match:
            return cell
        mark, start, end = match[3], match.start(3), match.end(3)
        if not _could_be_thousands(match) or self._decimal_marks == {mark}:
            return f"{cell[:start]}.{cell[end:]}"
        # Between other delimiters, and in a workbook, it may be a decimal comma typed by habit.
        if mark == "," == self.delimiter and self._decimal_marks == {"."}:
            return cell[:start] + cell[end:]
        if mark == "." and self._decimal_marks == {","}:
            cause = f"{cell} stands among decimal commas, so its point may mark thousands."
            mend = f"Write {cell[:start]}{cell[end:]} or {cell[:start]},{cell[end:]}."
            raise InputError(Problem(at, cause, mend))
        return cell

    @cached_property
    def _decimal_marks(self) -> set[str]:
        """Return the marks that some cell uses, beyond doubt, for decimals."""
        numbers = map(_marked_number, {cell for row in self.rows for cell in row.cells})
        marks = {match[3] for match in numbers if match and not _could_be_thousands(match)}
        return marks if self.delimiter else marks | {"."}

    def _check_commas(self, row: Row) -> None:
        """Refuse ``CH2, 18,5``, in which a decimal comma would fill the next column."""
        index = row.line - self.location.line
        line = self.lines[index].strip() if self.delimiter == "," else ""
        if '"' not in line and ", " in line and (found := _SPLIT_NUMBER.search(line)):
            cause = f"{found[1]} in this row could be one number or two."
            mend = "Use a decimal point, or put a space after the comma."
            raise InputError(Problem(Location(self.location.file, row.line), cause, mend))

    def _check_names(self) -> None:
        if not self.has_header:
            cause = "the table has no header."
            raise InputError(Problem(self.location, cause, "Name its columns in a first row."))
        names = [column.name for column in self.columns]
        for index, column in enumerate(self.columns):
            if column.name in names[:index] and index not in self.unused:
                cause = f"there are two columns of {column.name}."
                raise InputError(Problem(column.location, cause, "Keep one, or rename one."))


def read_table(
    sources: Sources,
    name: str,
    asked_at: Location | None = None,
    *,
    sheet: str | None = None,
    expected: Collection[str] = (),
) -> RawTable:
    """Return the table in a file, and warn of its doubts.

    ``expected`` holds the column names that the caller knows.
    """
    table = open_table(sources, name, asked_at, sheet=sheet, expected=expected)
    sources.warnings.extend(table.doubts(gaps_are_usual=True))
    return table


def open_table(
    sources: Sources,
    name: str,
    asked_at: Location | None = None,
    *,
    sheet: str | None = None,
    expected: Collection[str] = (),
) -> RawTable:
    """Return the table in a file, leaving its doubts to a caller that uses only a part of it."""
    data = read_bytes(sources, name, asked_at)
    start = Location(name, 1, 1)
    if is_workbook(data):
        rows, lost = read_sheet(data, name, sheet)
        table = _table(rows, RawTable((), (), start), expected)
        top = table.columns[0].location.line if table.has_header else 0
        width = len(table.columns)
        lost = [c for c in lost if c.location.line > top and c.location.column <= width]
        in_percent = [column for column in table.columns if find_unit(column.unit) == "%"]
        if in_percent and has_percent_format(data):
            cause = "the workbook has cells formatted as percentages, where 5% is read as 0.05 %."
            mend = f"Format {in_percent[0].heading} as plain numbers, and write 5 for 5 %."
            sources.warn(in_percent[0].location, cause, mend)
        return replace(table, lost=lost)
    if sheet is not None:
        cause = f"{name} is not a workbook, so it has no sheet {sheet}."
        raise InputError(Problem(asked_at or start, cause, "Leave out the sheet."))
    text, guess = decode(data, name)
    if guess:
        sources.warnings.append(guess)
    return parse_table(Scalar(text, start), expected)


def parse_table(text: Scalar, expected: Collection[str] = ()) -> RawTable:
    """Return the table in delimited text, whose first character stands at its location."""
    at = text.location
    start = Location(at.file, at.line or 1, at.column or 1)
    lines = plain_line_ends(text).split("\n", size_limits.TABLE_ROWS)
    if len(lines) > size_limits.TABLE_ROWS:
        raise _too_large(at, f"{size_limits.TABLE_ROWS:,} rows")
    if declared := _EXCEL_DELIMITER.fullmatch(lines[0]):
        delimiter, lines[0] = declared[1], ""
    else:
        sample = islice((line for line in lines if line.strip()), _SAMPLE_ROWS)
        delimiter = headers.choose_delimiter(list(sample), expected)
    blank = RawTable((), (), start, delimiter=delimiter, lines=lines)
    return _table(split_rows(lines, delimiter, start), blank, expected)


def checked_rows(rows: Iterable[Row], table: RawTable) -> Iterator[Row]:
    """Yield the rows of data, without repeats of the header; refuse one that does not fit."""
    headings = [column.heading for column in table.columns]
    is_spaced = table.delimiter in (SPACES, WIDE_SPACES)
    for row in rows:
        count = len(row.cells)
        if count > len(headings) or (is_spaced and count < len(headings)):
            cause = f"this row has {count} cells, but the table has {len(headings)} columns."
            mend = (
                "Separate the cells with commas."
                if is_spaced
                else "Name every column, and quote a cell that holds the delimiter."
            )
            raise InputError(Problem(Location(table.location.file, row.line), cause, mend))
        if row.cells != headings:
            yield row


def _table(rows: Iterator[Row], blank: RawTable, expected: Collection[str]) -> RawTable:
    first = list(islice(rows, _SAMPLE_ROWS))
    if not first:
        raise InputError(Problem(blank.location, "the table is empty.", "Add a header and rows."))
    if max(len(row.cells) for row in first) > size_limits.TABLE_COLUMNS:
        raise _too_large(blank.location, f"{size_limits.TABLE_COLUMNS:,} columns")
    index = headers.find_header(first, expected)
    if index is None:
        first = first[headers.first_data_row(first) :]
        header = _commented_header(blank, first[0])
    else:
        index, header = headers.joined_header(first, index, expected)
        first = first[index + 1 :]
    width = max(len(row.cells) for row in first) if header is None else len(header.cells)
    columns = _columns(header or Row(first[0].line, [""] * width), blank, expected)
    if header and first and (units := headers.units_row(first[0].cells)):
        first = first[1:]
        for place, unit in enumerate(units[:width]):
            columns[place] = _with_unit_beneath(columns[place], unit)
    table = replace(blank, columns=tuple(columns), has_header=header is not None)
    most = min(size_limits.TABLE_ROWS, size_limits.TABLE_CELLS // width)
    data = list(islice(checked_rows(chain(first, rows), table), most + 1))
    if len(data) > most:
        raise _too_large(blank.location, f"{most:,} rows of {width} columns")
    return replace(table, rows=data)


def _commented_header(blank: RawTable, first: Row) -> Row | None:
    """Return a header written as a comment just above the data, as many programs write it."""
    index = first.line - blank.location.line - 1
    if not (0 <= index < len(blank.lines) and is_comment(blank.lines[index])):
        return None
    cells = split_line(blank.lines[index].lstrip("# "), blank.delimiter)
    fits = len(cells) == len(first.cells) and not any(map(headers.starts_with_number, cells))
    return Row(first.line - 1, cells) if fits else None


def _columns(header: Row, blank: RawTable, expected: Collection[str]) -> list[Column]:
    columns: list[Column] = []
    for heading, at in zip(header.cells, blank.places(header), strict=True):
        name, unit = headers.split_heading(heading, expected)
        if unit == "MW" and heading.isupper():
            cause = f"{heading} is all in capitals, so it could be in milliwatts or megawatts."
            raise InputError(Problem(at, cause, "Write mW or megawatts."))
        columns.append(Column(name or f"column_{len(columns) + 1}", unit, at, heading))
    return columns


def _with_unit_beneath(column: Column, unit: str) -> Column:
    """Return a column with the unit that a row of units gives it."""
    above = column.unit if column.unit.upper() not in headers.NAME_LETTERS else ""
    if above and unit and find_unit(above) != find_unit(unit):
        cause = f"{column.heading} is in {above}, but the row beneath it says {unit}."
        raise InputError(Problem(column.location, cause, "Keep the right one."))
    return replace(column, unit=unit or column.unit)


def _too_large(at: Location, limit: str) -> InputError:
    return InputError(Problem(at, f"the table passes the limit of {limit}.", "Split it."))


def _marked_number(cell: str) -> re.Match[str] | None:
    match = _MARKED_NUMBER.fullmatch(cell)
    return match if match and find_unit(match[6]) is not None else None


def _could_be_thousands(match: re.Match[str]) -> bool:
    whole, decimals, exponent = match.group(2, 4, 5)
    return len(whole) <= 3 and whole[0] != "0" and len(decimals) == 3 and not exponent


def _with_unit(cell: str, unit: str) -> str:
    try:
        return f"{cell} {unit}" if unit and not split_quantity(cell)[1] else cell
    except BadValueError:
        return cell
