"""What stands around a log's rows: settings above, a header that lacks the time, totals beneath."""

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import dropwhile, takewhile

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.logs.clocks import Clock
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables.cells import SPACES, Row, split_rows
from tepc.reports.read.tables.columns import is_summary
from tepc.reports.read.tables.headers import Column, split_heading, starts_with_number
from tepc.reports.read.tables.tables import RawTable, checked_rows, read_table
from tepc.reports.read.tables.workbooks import is_workbook
from tepc.reports.read.text import decode, plain_line_ends, read_bytes

MOST_NOTES = 10  # lines beneath the rows; more are a second table, or damage
_RRD_TIME = re.compile(r"\d{9,10}:")


def read_log_table(
    sources: Sources, name: str, at: Location, sheet: str | None, expected: Collection[str]
) -> RawTable:
    """Return a small log's table, even from rrdtool, whose header leaves out the time."""
    try:
        return beneath_settings(read_table(sources, name, at, sheet=sheet, expected=expected))
    except InputError:
        data = read_bytes(sources, name, at)
        lines = [] if is_workbook(data) else plain_line_ends(decode(data, name)[0]).split("\n")
        start = Location(name, 1, 1)
        first = [line.split() for line in lines[: size_limits.TITLE_ROWS] if line.strip()]
        if len(first) < 2 or not _RRD_TIME.fullmatch(first[1][0]):
            raise
        header, *rows = split_rows(lines, SPACES, start)
        blank = RawTable((), (), start, delimiter=SPACES, lines=lines)
        return _headed(blank, Row(header.line, ["time", *header.cells]), rows)


def beneath_settings(table: RawTable) -> RawTable:
    """Return a table from its true header on, if a list of settings was taken for its start."""
    settings = takewhile(_starts_with_word, table.rows[: size_limits.TITLE_ROWS])
    for index, row in reversed(list(enumerate(settings))):
        names_time = re.search("date|time", row.cells[0], re.IGNORECASE)
        if names_time and _is_words(row) and len(row.cells) == len(table.columns):
            return _headed(table, row, table.rows[index + 1 :])
    if table.rows and is_summary(table.rows[0]) and not is_summary(table.rows[-1]):
        return replace(table, rows=list(dropwhile(is_summary, table.rows)))
    return table


def count_notes(rows: Sequence[Sequence[str]], clock: Clock) -> int:
    """Return how many of a log's last rows have words, or nothing, where the time belongs."""

    def is_note(cells: Sequence[str]) -> bool:
        with suppress(BadValueError):
            clock.milliseconds(clock.text(cells))
            return False
        place = clock.columns[0]
        return place >= len(cells) or not starts_with_number(cells[place])

    count = len(list(takewhile(is_note, reversed(rows[-MOST_NOTES - 1 :]))))
    return count if count <= MOST_NOTES and count < len(rows) else 0


def notes_warning(notes: Sequence[Sequence[str]], at: Location) -> Problem:
    """Return the warning that the lines beneath a log were not read."""
    which = "the last line has" if len(notes) == 1 else f"the last {len(notes)} lines have"
    cause = f'{which} no time, from "{next(filter(None, notes[0]))[:40]}" on.'
    return Problem(at, cause, "Such totals and notes are passed over. Start each with a #.")


def _starts_with_word(row: Row) -> bool:
    return not starts_with_number(row.cells[0])


def _is_words(row: Row) -> bool:
    return not any(map(starts_with_number, row.cells))


def _headed(table: RawTable, header: Row, rows: Sequence[Row]) -> RawTable:
    places = zip(header.cells, table.places(header), strict=True)
    columns = tuple(Column(*split_heading(heading), at, heading) for heading, at in places)
    table = replace(table, columns=columns, has_header=True)
    return replace(table, rows=list(checked_rows(rows, table)))
