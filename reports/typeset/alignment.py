"""Align the table cells of class ``number`` on the decimal point.

Such cells are centered, and all digits are equally wide. So an indent does it, with no further
boxes to lay out. A cell of another class ends a run of numbers; a ``th`` does not.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

_TAG = re.compile(r"<(table|tr|td|th)\b([^>]*)>([^<]*)")
_SPAN = re.compile(r'(col|row)span="(\d+)"')
_IS_NUMBER = re.compile(r'class="[^"]*\bnumber\b')
_NUMBER = re.compile(r"([−+±]?\d+)((?:\.\d+)?(?:e-?\d+)?[†‡§¶*]*)")
_DIGIT_EM = 0.5  # in STIX; also of the footnote marks
_OTHER_EM = {".": 0.25, "−": 0.685, "+": 0.685, "±": 0.685, "-": 0.333, "e": 0.444}


class _Number(NamedTuple):
    at: int  # where in the HTML an attribute can be added to its cell
    before_em: float  # its width before the point
    after_em: float


def aligned(html: str) -> str:
    """Return HTML with an indent on each number that must move to line up with its column."""
    indents: dict[int, float] = {}
    for run in _runs(html):
        before, after = max(n.before_em for n in run), max(n.after_em for n in run)
        indents |= {n.at: round(before - n.before_em - after + n.after_em, 3) for n in run}
    pieces, start = [], 0
    for at, indent in sorted(indents.items()):
        if indent:
            pieces += [html[start:at], f' style="text-indent: {indent}em"']
            start = at
    return "".join((*pieces, html[start:]))


def _runs(html: str) -> list[list[_Number]]:
    """Return the numbers that stand beneath one another."""
    runs: list[list[_Number]] = []
    open_runs: dict[tuple[int, range], list[_Number]] = {}
    for table, columns, cell in _cells(html):
        if not _IS_NUMBER.search(cell[2]):
            open_runs.pop((table, columns), None)
        elif (number := _NUMBER.fullmatch(cell[3].strip())) and "style=" not in cell[2]:
            run = open_runs.setdefault((table, columns), [])
            if not run:
                runs.append(run)
            run.append(_Number(cell.end(2), _width_em(number[1]), _width_em(number[2])))
    return runs


def _cells(html: str) -> Iterator[tuple[int, range, re.Match[str]]]:
    """Yield each ``td`` with the number of its table and the columns that it covers."""
    table = row = column = 0
    free_from: dict[int, int] = {}  # the row in which each column is no longer spanned
    for tag in _TAG.finditer(html):
        if tag[1] == "table":
            table, free_from = table + 1, {}
        elif tag[1] == "tr":
            row, column = row + 1, 0
        else:
            while free_from.get(column, 0) > row:
                column += 1
            across, down = _spans(tag[2])
            columns = range(column, column + across)
            if down > 1:
                free_from |= dict.fromkeys(columns, row + down)
            if tag[1] == "td":
                yield table, columns, tag
            column += across


@lru_cache(maxsize=256)
def _spans(attributes: str) -> tuple[int, int]:
    spans = {way: int(count) for way, count in _SPAN.findall(attributes)}
    return spans.get("col", 1), spans.get("row", 1)


@lru_cache(maxsize=4096)
def _width_em(text: str) -> float:
    return sum(_OTHER_EM.get(character, _DIGIT_EM) for character in text)
