"""Logs that hold several links or ports: telling that one does, and choosing its rows."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from tepc.reports.problems import BadValueError
from tepc.reports.read.logs.clocks import Clock
from tepc.reports.read.tables.headers import Column, snake_case, starts_with_number

_NAMES_A_SOURCE = re.compile(
    r"(?:^|_)(?:link|hop|port|interface|radio|odu|device|host|site|station|node|ne|resource|object"
    r"|sensor|item|cml|sublink|channel|carrier|receiver|rx|direction|field|measurement|metric|if)"
    r"_?(?:name|id|no|index|descr)?$|^(?:name|id|table)$"
)
_IN_TURN = 0.9  # of the rows name another source than the row before
_FEWEST_TURNS = 3
_MOST_LISTED = 8
_FOLLOWS_THE_LEVEL = re.compile(
    r"stat(e|us)|alarm|mod(e|ulation)|acm|atpc|power|rate|capacity|error|lock|quality|flag"
    r"|(?:^|_)(?:es|ses|uas|ber|mod|los|rsl|rssi|tsl|snr|mse|min|max)\d*(?:_|$)"
)
_SECTION = re.compile(
    r"\s*#+\s*(link|hop|port|interface|radio|odu|device|host|site|station|receiver|rx)"
    r"[ _]?(?:name|id)?\s*[:=]\s*([^,;\t]*[^,;\s])",
    re.IGNORECASE,
)
# What shows that the levels split by a column's values. The figures are ours.
_ROWS_TRIED = 2000
_MOST_SOURCES = 16
_LEAST_CHANGES = 0.05  # of the rows; a state lasts longer
_LEAST_SHARE = 1 / 3  # of the rows of the commonest source
_APART_DB = 3.0


@dataclass(frozen=True)
class Choice:
    """The rows wanted: those that have, in each of some columns, one of its values."""

    values: Mapping[int, Collection[str]] = field(default_factory=dict)  # in lower case

    def accepts(self, index: int, cell: str) -> bool:
        """Tell whether a cell of one of the columns is as wanted."""
        return cell.casefold() in self.values[index]

    def takes(self, cells: Sequence[str]) -> bool:
        """Tell whether a row is wanted."""
        return all(self.accepts(index, _cell(cells, index)) for index in self.values)

    def near_misses(self, index: int, rows: Iterable[Sequence[str]]) -> list[str]:
        """Return a column's values that differ from a wanted one only in how they are typed."""
        wanted = set(map(_plain, self.values[index]))
        alike = (value for value in values_of(rows, index) if _plain(value) in wanted)
        return [value for value in alike if not self.accepts(index, value)]


def source_column(
    columns: Sequence[Column], rows: Sequence[Sequence[str]], clock: Clock, skipped: Collection[int]
) -> int | None:
    """Return the column that shows these rows to come from several sources, if one does.

    Its heading names a source, or its words take turns, or the time starts again with each of
    them. A column of states or remarks does none of these.
    """
    found = {}
    for index, column in enumerate(columns):
        if index in skipped:
            continue
        cells = [_cell(row, index) for row in rows]
        counts = Counter(filter(None, cells))
        if not 2 <= len(counts) <= counts.total() / 2:
            continue
        are_words = not any(map(starts_with_number, counts))
        is_named = _NAMES_A_SOURCE.search(column.name) and not column.unit
        if is_named and not are_words and all(map(_is_a_level, counts)):
            continue
        if is_named or (are_words and (_take_turns(cells) or _start_again(cells, rows, clock))):
            found[index] = len(counts)
    return max(found, key=found.__getitem__, default=None)


def splitting_column(
    columns: Sequence[Column],
    rows: Sequence[Sequence[str]],
    skipped: Collection[int],
    level_of: Callable[[Sequence[str]], float],
) -> int | None:
    """Return a column, of any name, whose values come and go, each with a level of its own."""
    rows = rows[:_ROWS_TRIED]
    for index, column in enumerate(columns):
        if (
            index in skipped
            or "db" in column.unit.lower()
            or _FOLLOWS_THE_LEVEL.search(column.name)
        ):
            continue
        cells = [_cell(row, index) for row in rows]
        if _come_and_go(cells):
            levels: dict[str, list[float]] = {}
            for cell, level in zip(cells, map(level_of, rows), strict=True):
                if cell and math.isfinite(level):
                    levels.setdefault(cell, []).append(level)
            if _lie_apart(levels.values(), percent=50 if _take_turns(cells) else 10):
                return index
    return None


def section_names(above: Iterable[str], among: Iterable[str]) -> list[str]:
    """Return the sources that comments such as ``# Link: Alder`` name, if they change."""
    first = {found[1].lower(): found[2] for found in map(_SECTION.match, above) if found}
    for found in filter(None, map(_SECTION.match, among)):
        if (name := first.get(found[1].lower(), found[2])) != found[2]:
            return [name, found[2]]
    return []


def _come_and_go(cells: Sequence[str]) -> bool:
    counts = Counter(filter(None, cells))
    if not 2 <= len(counts) <= _MOST_SOURCES or any(re.match(r"[-−–]\d", c) for c in counts):
        return False
    changes = sum(one != other for one, other in pairwise(cells) if one and other)
    is_even = min(counts.values()) >= max(_FEWEST_TURNS, _LEAST_SHARE * max(counts.values()))
    return is_even and changes >= max(_LEAST_CHANGES * len(cells), _FEWEST_TURNS * len(counts) - 1)


def _lie_apart(groups: Iterable[Sequence[float]], percent: float) -> bool:
    """Tell whether a void parts some groups of levels, less so many per cent at each end."""
    spans = sorted(np.percentile(group, [percent, 100 - percent]).tolist() for group in groups)
    return any(upper[0] - lower[1] >= _APART_DB for lower, upper in pairwise(spans))


def values_of(rows: Iterable[Sequence[str]], index: int) -> list[str]:
    """Return the values in a column, each once."""
    return list(dict.fromkeys(filter(None, (_cell(row, index) for row in rows))))


def listed(values: Sequence[str]) -> str:
    """Return the first few of some values, for a message."""
    more = f" and {len(values) - _MOST_LISTED} more" if len(values) > _MOST_LISTED else ""
    return ", ".join(value[:40] for value in values[:_MOST_LISTED]) + more


def _plain(value: str) -> str:
    return snake_case(unicodedata.normalize("NFKC", value))


def _cell(cells: Sequence[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def _is_a_level(cell: str) -> bool:
    """Tell a reading, under a heading such as RX, from the number of a port."""
    return not starts_with_number(cell) or bool(re.fullmatch(r"[-+−–].*|\d+[.,]\d+", cell))


def _take_turns(cells: Sequence[str]) -> bool:
    changes = sum(one != other for one, other in pairwise(cells) if one and other)
    return changes >= _IN_TURN * (len(cells) - 1) and len(cells) >= _FEWEST_TURNS * len(set(cells))


def _start_again(cells: Sequence[str], rows: Sequence[Sequence[str]], clock: Clock) -> bool:
    """Tell whether the rows stand in a block for each value, and two blocks overlap in time."""
    edges = [0, *(n for n in range(1, len(cells)) if cells[n] != cells[n - 1]), len(cells)]
    if len(edges) - 1 != len(set(cells)):
        return False
    with suppress(BadValueError):  # it is reported with its place when the row is read
        spans = sorted(
            sorted(clock.milliseconds(clock.text(rows[n])) for n in (start, end - 1))
            for start, end in pairwise(edges)
        )
        return any(later[0] < earlier[1] for earlier, later in pairwise(spans))
    return False
