"""Let short sheets and forms share pages, each whole and under its own heading block.

Heights are estimated, in points, because parts are chosen before anything is laid out.
"""

from collections.abc import Iterable, Iterator
from math import ceil, inf

from tepc.reports.record.outcomes import Outcome
from tepc.reports.record.sheets import Cell, Concern, Table, Worksheet
from tepc.reports.typeset.grids import results_grid
from tepc.reports.typeset.parts import Part

_PAGE = 650  # of text, on letter paper
_SHORT = 0.9 * _PAGE  # what is sure to fit one page
_LONGEST_PART = 2.5 * _PAGE  # a correction sets the whole of a part again
_HEADING_BLOCK, _TABLE_HEAD, _ROW, _LINE = 75, 55, 15, 12
_LINE_CHARACTERS = 115


def sharing_pages(parts: Iterable[tuple[Part, float]]) -> Iterator[Part]:
    """Yield parts, given with their heights, in order and with each run of short ones as one."""
    run: list[Part] = []
    filled = 0.0
    for part, height in parts:
        if height > _SHORT or filled + height > _LONGEST_PART:
            yield from _joined(run)
            run, filled = [], 0
        if height > _SHORT:
            yield part
        else:
            run.append(part)
            filled += height
    yield from _joined(run)


def _joined(run: list[Part]) -> list[Part]:
    return [Part("binder/shared.html.j2", {"parts": tuple(run)})] if len(run) > 1 else run


def form_height(rows: int, texts: Iterable[Cell] = ()) -> float:
    """Return the height of a form of so many one-line rows, and of the texts that it prints."""
    lines = (line for text in texts for line in str(text).splitlines())
    wrapped = sum(ceil(len(line) / _LINE_CHARACTERS) or 1 for line in lines)
    return _HEADING_BLOCK + _ROW * rows + _LINE * wrapped


def sheet_height(outcome: Outcome) -> float:
    """Return the height of a data sheet; one with a plot is never short."""
    if any(reduction.plots for reduction in outcome.reductions):
        return inf
    grid = results_grid(outcome.results)
    texts = (
        *(notice.text for notice in outcome.notices(*Concern)),
        *(f"{limit.source}: {limit}. {limit.note}" for _, limit in grid.limits),
        outcome.reason,
        outcome.remarks,
    )
    tables = (table for reduction in outcome.reductions for table in reduction.tables)
    return form_height(len(grid.rows) + 1, texts) + _TABLE_HEAD + sum(map(_table_height, tables))


def worksheet_height(sheet: Worksheet) -> float:
    """Return the height of a worksheet, many of whose lines take two."""
    if sheet.plots:
        return inf
    rows = ceil(1.5 * len(sheet.lines)) + 1
    notes = (notice.text for notice in sheet.notices)
    return form_height(rows, notes) + sum(map(_table_height, sheet.tables))


def _table_height(table: Table) -> float:
    lines = (ceil(len(" ".join(map(str, row))) / _LINE_CHARACTERS) for row in table.rows)
    return _TABLE_HEAD + _ROW * sum(lines)
