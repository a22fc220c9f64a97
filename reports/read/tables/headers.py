"""Finding a table's header, and the name and unit of each of its columns."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from tepc.reports.problems import Location
from tepc.reports.read.tables.cells import (
    DELIMITERS,
    SPACES,
    WIDE_SPACES,
    Row,
    is_comment,
    is_split_by,
    split_line,
)
from tepc.reports.read.units import find_unit

NAME_LETTERS = ("A", "C", "D")  # as in "RSL (A)", which is not in amperes

_NUMBER_FIRST = re.compile(r"[-+−–]? ?[.,]?\d")
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.+)[)\]]", re.DOTALL)
_SEPARATOR = re.compile(r"\s+in\s+|[\s_,/]+")
# More often the end of a name (receiver A, level in, RSL min) than a unit.
_DOUBTFUL_UNITS = {"a", "c", "d", "f", "h", "k", "in", "min", "day", "hour", "second", "1"}
_LONGEST_HEADING = 200


@dataclass(frozen=True, slots=True)
class Column:
    """A column: its name in lower_snake_case, its unit as written, and its whole heading."""

    name: str
    unit: str
    location: Location
    heading: str = ""


def snake_case(text: str) -> str:
    """Return a heading in lower_snake_case."""
    return "_".join(re.findall(r"[^\W_]+", text.casefold()))


def split_heading(heading: str, expected: Collection[str] = ()) -> tuple[str, str]:
    """Return the name and unit of ``RSL (dBm)``, ``RSL [dBm]``, ``RSL, dBm`` or ``rsl_dbm``."""
    heading = heading[:_LONGEST_HEADING]
    known = {name.replace("_", ""): name for name in expected}

    def expected_name(text: str) -> str | None:
        return known.get(snake_case(text).replace("_", ""))

    bracketed = _BRACKETED.fullmatch(heading)
    splits = [(bracketed[1], bracketed[2].strip())] if bracketed else []
    splits += [(heading[: m.start()], heading[m.end() :]) for m in _SEPARATOR.finditer(heading)]
    whole = expected_name(heading)
    for stem, unit in splits:
        # A sign such as % or ° is no part of any name, so it is a unit even after a known name.
        if not (unit and snake_case(stem) and find_unit(unit)) or (whole and snake_case(unit)):
            continue
        if expected_name(stem) or bracketed or unit.casefold() not in _DOUBTFUL_UNITS:
            return expected_name(stem) or snake_case(stem), unit
    return whole or snake_case(heading), ""


def choose_delimiter(lines: Sequence[str], expected: Collection[str]) -> str:
    """Return the delimiter of a table that starts with these lines."""
    lines = [line for line in lines if line.strip() and not is_comment(line)]
    split = {mark: sum(is_split_by(line, mark) for line in lines) for mark in DELIMITERS}
    likely = [mark for mark in DELIMITERS if split[mark] >= 0.7 * max(split.values()) > 0]
    marks = [mark for mark in likely if mark not in (SPACES, WIDE_SPACES)]
    candidates = marks or likely or [","]
    if len(candidates) == 1 and marks:
        return marks[0]

    def known_names(mark: str) -> int:
        return max((_matches(split_line(line, mark), expected) for line in lines), default=0)

    best = max(candidates, key=known_names)
    # One column whose heading or cells hold spaces, such as "RSL (dBm)".
    return "," if not marks and known_names(",") >= max(known_names(best), 1) else best


def find_header(rows: Sequence[Row], expected: Collection[str]) -> int | None:
    """Return which of a table's first rows is its header; None if it has none."""
    width = _usual_width(rows)
    best, best_rank = None, (0, 0)
    for index, (_, cells) in enumerate(rows):
        filled = [cell for cell in cells if cell]
        matches = _matches(cells, expected)
        numbers = sum(map(starts_with_number, filled))
        if not matches and numbers and len(cells) >= width:
            if best_rank[1] >= width or (best_rank[0] > 1) or not expected:
                break
        elif (matches or not numbers) and (matches, len(filled)) > best_rank:
            best, best_rank = index, (matches, len(filled))
    is_only_a_title = best is not None and not best_rank[0] and len(rows[best].cells) * 2 <= width
    return None if is_only_a_title else best


def joined_header(rows: Sequence[Row], index: int, expected: Collection[str]) -> tuple[int, Row]:
    """Return the header found at ``index``, joined with its other row if it has two.

    The upper row's headings span columns, as merged cells do. The index returned is the lower's.
    """
    if _spans(rows[index : index + 3]):
        upper, lower = rows[index : index + 2]
        return index + 1, Row(lower.line, _joined(upper.cells, lower.cells))
    header = rows[index]
    if index and _spans(rows[index - 1 : index + 2]):
        joined = _joined(rows[index - 1].cells, header.cells)
        # The upper row may be only a title, unless it tells columns apart or names a known one.
        repeats_end = _repeated(header.cells) and not _repeated(joined)
        if repeats_end or _matches(joined, expected) > _matches(header.cells, expected):
            return index, Row(header.line, joined)
    return index, header


def _spans(rows: Sequence[Row]) -> bool:
    """Tell whether three rows are headings that span columns, headings beneath them, and data."""
    if len(rows) < 3:
        return False
    upper, lower, data = (row.cells for row in rows)
    return (
        rows[1].line == rows[0].line + 1
        and sum(map(bool, upper)) > 1
        and any(below and not above for above, below in zip_longest(upper, lower))
        and not any(map(starts_with_number, lower))
        and not units_row(lower)
        and (any(map(starts_with_number, data)) or units_row(data) is not None)
    )


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Return the lower headings, with the upper one before each that is empty or repeated."""
    repeated, group, joined = _repeated(lower), "", []
    for above, below in zip_longest(upper, lower, fillvalue=""):
        group = above or group
        joined.append(f"{group} {below}".strip() if below in repeated else below or above)
    return joined


def _repeated(cells: Sequence[str]) -> set[str]:
    return {cell for cell, count in Counter(cells).items() if cell and count > 1}


def first_data_row(rows: Sequence[Row]) -> int:
    """Return where the data start in a table with no header, beneath any title."""
    numeric = (i for i, row in enumerate(rows) if any(map(starts_with_number, row.cells)))
    return next(numeric, 0)


def units_row(cells: Sequence[str]) -> list[str] | None:
    """Return the units in a row that holds nothing else, as loggers write under a header."""
    units = [cell.strip("()[]- ").removesuffix("UTC") for cell in cells]
    is_units = all(find_unit(unit) is not None for unit in units)
    # Single letters alone may be names, such as transmitter A and receiver A.
    return units if is_units and set(cells) - {"", "A", "C", "D", "a", "c", "d"} else None


def starts_with_number(cell: str) -> bool:
    """Tell whether a cell starts like a number, a quantity or a date."""
    return _NUMBER_FIRST.match(cell) is not None


def _matches(cells: Sequence[str], expected: Collection[str]) -> int:
    if not expected:
        return 0
    words = (cell for cell in cells if cell and not starts_with_number(cell))
    return len({split_heading(cell, expected)[0] for cell in words}.intersection(expected))


def _usual_width(rows: Sequence[Row]) -> int:
    widths = Counter(len(row.cells) for row in rows[len(rows) // 2 :])
    return max(widths, key=lambda width: (widths[width], width), default=0)
