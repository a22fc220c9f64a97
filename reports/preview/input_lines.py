"""The lines of a link's files, and which of them hold a number."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.nodes import Node, NodeList, Scalar
from tepc.reports.read.quantities import parse_quantity
from tepc.reports.read.sources import Sources
from tepc.reports.read.text import decode
from tepc.reports.record.value import Value
from tepc.reports.validate.model import InputModel

_TEXT_SUFFIXES = (".yaml", ".yml", ".csv", ".tsv", ".txt")
_MOST_BYTES = 256_000  # a larger file is a log, of which no one line gives a result
_MOST_CHARACTERS = 300


@dataclass(frozen=True)
class Place:
    """A line of a text file, or some cells in one row of a workbook."""

    at: Location  # of the line, or of the last of the cells
    cells: str = ""  # what they hold


def places_of(scalars: Iterable[Scalar]) -> tuple[Place, ...]:
    """Return where some texts were typed, a line or a row at a time."""
    rows: dict[Location, dict[Location, str]] = {}
    for scalar in scalars:
        at = scalar.location
        rows.setdefault(replace(at, column=0), {})[at] = str(scalar)
    return tuple(
        Place(max(cells), " | ".join(cells[at] for at in sorted(cells))[:_MOST_CHARACTERS])
        if row.sheet
        else Place(row)
        for row, cells in sorted(rows.items())
    )


class InputLines:
    """The text files of a link as they were read, whatever has been saved since."""

    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self._files: dict[str, bytes] = {}
        for name, path in sources.used.items():
            with suppress(OSError):
                if path.suffix.casefold() in _TEXT_SUFFIXES and path.stat().st_size <= _MOST_BYTES:
                    self._files[self.shown(Location(name)).file] = path.read_bytes()

    def shown(self, at: Location) -> Location:
        """Return a place with its file as a path that the user can open."""
        return self._sources.shown(Problem(at, "")).location

    def text(self, at: Location) -> str:
        """Return a shown place's line; nothing for a workbook, a long log or a whole file."""
        try:
            lines = decode(self._files.get(at.file, b""), at.file)[0].split("\n")
        except InputError:
            return ""
        return lines[at.line - 1].strip()[:_MOST_CHARACTERS] if 0 < at.line <= len(lines) else ""


def scalars_of(item: object, *, but: tuple[str, ...] = ()) -> Iterator[Scalar]:
    """Yield all that was typed for a model, also in the tables that it names."""
    if isinstance(item, InputModel):
        for written in (item._node or {}).values():
            yield from _plain_scalars(written)
        for name, member in item:
            if name not in but:
                yield from scalars_of(member, but=but)
    elif isinstance(item, tuple | list | Mapping):
        for member in item.values() if isinstance(item, Mapping) else item:
            yield from scalars_of(member, but=but)


def _plain_scalars(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    elif isinstance(node, NodeList):
        for member in node:
            yield from _plain_scalars(member)


def holds(scalar: Scalar, value: Value) -> bool:
    """Whether typed text is a value, in its own unit or another."""
    try:
        number = parse_quantity(scalar, value.unit, bare=True)
    except (BadValueError, LookupError):
        return False
    return value.number is not None and math.isclose(number, value.number, rel_tol=1e-9)
