"""Logs that hold several links or ports: telling that one does, and choosing its rows."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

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
