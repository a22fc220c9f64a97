"""The ITU's climate maps, from the user's own copies: one value at one place."""

from collections.abc import Iterator
from dataclasses import dataclass

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.sources import Sources
from tepc.reports.read.text import detect_encoding

_LARGEST_BYTES = 200 * size_limits.MEGABYTE
_SAMPLE_BYTES = 4096


@dataclass(frozen=True, slots=True)
class ClimateMap:
    """The layout of a map: rows from pole to pole, and columns eastwards from 180° W to 180° E."""

    file: str  # as the ITU names it
    step_deg: float
    from_north: bool
    least: float  # these bounds are ours, and tell one map from another
    most: float

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and of columns."""
        return round(180 / self.step_deg) + 1, round(360 / self.step_deg) + 1


RAIN_RATE = ClimateMap("R001.TXT", 0.125, from_north=False, least=0, most=500)  # P.837-7, mm/h
LOG_K = ClimateMap("LogK.csv", 0.25, from_north=True, least=-20, most=0)  # P.530-18
DN75 = ClimateMap("dN75.csv", 0.25, from_north=True, least=0, most=2000)  # P.530-18, N-units


def read_map_value(
    sources: Sources,
    name: str,
    layout: ClimateMap,
    latitude_deg: float,
    longitude_deg: float,
    asked_at: Location | None = None,
) -> float:
    """Return a map's value at a place, bilinear between its four neighbours.

    The file is read a line at a time, to its end, so that one that is cut short is refused.
    """
    if not -90 <= latitude_deg <= 90:
        raise ValueError(f"latitude_deg is {latitude_deg}, but must lie within ±90")
    rows, columns = layout.shape
    down = (90 - latitude_deg if layout.from_north else 90 + latitude_deg) / layout.step_deg
    across = (longitude_deg + 180) % 360 / layout.step_deg
    row, column = min(int(down), rows - 2), min(int(across), columns - 2)
    weights = {row: 1 - (down - row), row + 1: down - row}
    value, count = 0.0, 0
    for count, (at, line) in enumerate(_lines(sources, name, layout, asked_at), 1):
        if count - 1 in weights or count in (1, rows):
            cells = _cells(line)
            if len(cells) != columns:
                raise _refuse(at, f"this row has {len(cells)} values, not {columns}.", layout)
            if count - 1 in weights:
                west, east = (_value(cell, at, layout) for cell in cells[column : column + 2])
                value += weights[count - 1] * (west + (east - west) * (across - column))
    if count != rows:
        raise _refuse(Location(name), f"the map has {count} rows, not {rows}.", layout)
    return value


def _lines(
    sources: Sources, name: str, layout: ClimateMap, asked_at: Location | None
) -> Iterator[tuple[Location, str]]:
    path = sources.path(name, asked_at)
    if path.stat().st_size > _LARGEST_BYTES:
        cause = f"the file is larger than the limit of {_LARGEST_BYTES // size_limits.MEGABYTE} MB."
        raise _refuse(Location(name), cause, layout)
    with path.open("rb") as head:
        encoding, _ = detect_encoding(head.read(_SAMPLE_BYTES))
    with path.open(encoding=encoding, errors="replace") as stream:
        for number, line in enumerate(
            iter(lambda: stream.readline(size_limits.LOG_LINE_BYTES), ""), 1
        ):
            if len(line) == size_limits.LOG_LINE_BYTES:
                raise _refuse(Location(name, number), "this line is too long for a map.", layout)
            if content := line.strip("\ufeff\x1a \t\n,;"):
                yield Location(name, number), content


def _cells(line: str) -> list[str]:
    if ";" in line:  # saved by a spreadsheet that writes decimal commas
        return line.replace(",", ".").split(";")
    return line.split(",") if "," in line else line.split()


def _value(cell: str, at: Location, layout: ClimateMap) -> float:
    try:
        if layout.least <= (value := float(cell.strip('" '))) <= layout.most:
            return value
    except ValueError:
        pass
    due = f"a number from {layout.least:g} to {layout.most:g} is due"
    raise _refuse(at, f'the map gives "{cell.strip()[:20]}" at this place, but {due}.', layout)


def _refuse(at: Location, cause: str, layout: ClimateMap) -> InputError:
    return InputError(Problem(at, cause, f"Use the ITU's {layout.file}, whole and unchanged."))
