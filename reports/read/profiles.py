"""Terrain profiles in the forms that the trade's programs write, told apart by their content."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tepc.calc.propagation.free_space import Array
from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.cells import Row, split_line
from tepc.reports.read.headers import Column, split_heading
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import parse_number, split_quantity
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables import RawTable, parse_table, read_table
from tepc.reports.read.text import decode, read_bytes
from tepc.reports.read.units import convert, find_unit, units_like
from tepc.reports.read.workbooks import is_workbook

_DISTANCE_NAMES = ("distance", "dist", "d", "range", "x")
_ELEVATION_NAMES = ("elevation", "elev", "ground", "terrain", "height", "altitude", "h", "z", "y")
_SPLAT_NUMBER = re.compile(r"-?[0-9]+[.,][0-9]{6}")
_DATUM = re.compile(r"[\s_,]+(?:a\.?m?\.?s\.?l|m\.?s\.?l)\b\.?", re.IGNORECASE)
_SITE_HEADER_LINES = 7


@dataclass(frozen=True, eq=False)
class ProfileFile:
    """The points of a profile as its file has them, and whatever else the file states."""

    name: str
    lines: Sequence[int]
    distances: Array
    elevations: Array
    distance_unit: str = ""
    """Empty if the file does not say."""
    elevation_unit: str = ""
    starts_at_receiver: bool = False
    from_splat: bool = False
    site_elevations_m: tuple[float, float] | None = None
    """Of the first and the last point, as the file's header gives them."""
    sea_level_refractivity: float | None = None
    remarks: list[str] = field(default_factory=list)


def read_profile_file(sources: Sources, name: str, asked_at: Location | None = None) -> ProfileFile:
    """Return the profile in a table, an ITU-R Study Group 3 file or a Longley-Rice row."""
    data = read_bytes(sources, name, asked_at)
    if not is_workbook(data):
        lines = decode(data, name)[0].split("\n")
        if lines[0].lstrip().startswith("<"):
            cause = "this is an XML file (GPX or KML, perhaps), not a terrain profile."
            mend = "Export the distance and elevation along the straight path as two columns."
            raise InputError(Problem(Location(name), cause, mend))
        for form in (_databank, _with_site_header, _longley_rice):
            if found := form(name, lines):
                return found
    expected = (*_DISTANCE_NAMES, *_ELEVATION_NAMES)
    return _from_table(read_table(sources, name, asked_at, expected=expected))


def _from_table(table: RawTable) -> ProfileFile:
    if len(table.columns) < 2:
        cause = "a profile needs two columns, but this has one."
        raise InputError(Problem(table.location, cause, "Give distance and elevation."))
    first = _find(table, _DISTANCE_NAMES, 0)
    second = _find(table, _ELEVATION_NAMES, 0 if first else 1)
    if first == second:
        cause = f"{table.columns[first].heading} cannot be both the distance and the elevation."
        raise InputError(Problem(table.location, cause, "Name the columns distance and elevation."))
    distances, distance_unit = _column(table, first, "distance")
    elevations, elevation_unit = _column(table, second, "elevation")
    cells = (cell for row in table.rows for cell in row.cells)
    from_splat = not table.has_header and all(map(_SPLAT_NUMBER.fullmatch, cells))
    return ProfileFile(
        table.location.file,
        [row.line for row in table.rows],
        distances,
        elevations,
        distance_unit,
        elevation_unit,
        from_splat=from_splat,
        remarks=_cover_remarks(table),
    )


def _find(table: RawTable, names: Sequence[str], otherwise: int) -> int:
    """Return the column of one of the names or, in a table that is plain enough, by its place."""
    words = [set(column.name.split("_")) for column in table.columns]
    for name in names:
        for index, column_words in enumerate(words):
            if name in column_words and not column_words & {"cover", "clutter"}:
                return index
    if table.has_header and len(table.columns) > 2:
        headings = ", ".join(column.heading for column in table.columns[:8])
        cause = f"none of the columns ({headings}) is the {names[0]}."
        raise InputError(Problem(table.location, cause, f"Name one of them {names[0]}."))
    return otherwise


def _cover_remarks(table: RawTable) -> list[str]:
    for index, column in enumerate(table.columns):
        cells = {row.cells[index] for row in table.rows if index < len(row.cells)}
        if re.search("cover_height|clutter", column.name) and any(c.strip("0.,") for c in cells):
            return ["The profile's heights of ground cover are not added to the ground."]
    return []


def _stated_unit(column: Column) -> str:
    """Return the unit in a heading, even in ``elevation (ft AMSL)`` or a bare ``miles``."""
    heading = _DATUM.sub("", column.heading)
    if find_unit(heading) in units_like("m"):
        return heading
    return column.unit or split_heading(heading)[1]


def _column(table: RawTable, index: int, what: str) -> tuple[Array, str]:
    """Return a column's numbers, in the unit of its head or else of its first cell."""
    unit, numbers = _stated_unit(table.columns[index]), []
    for row in table.rows:
        cell = row.cells[index] if index < len(row.cells) else ""
        at = Location(table.location.file, row.line)
        try:
            number, written = split_quantity(table.plain_number(cell, at))
            unit = unit or written
            numbers.append(
                convert(number, written, "m") / convert(1, unit, "m") if written else number
            )
        except BadValueError as error:
            cause = (
                f'the {what} is "{cell}", but {error.cause}.' if cell else f"there is no {what}."
            )
            raise InputError(Problem(at, cause, "Correct the row, or delete it.")) from None
    return np.array(numbers), unit


def _in_km_and_m(name: str, lines: list[str], start: int, end: int | None = None) -> ProfileFile:
    table = parse_table(Scalar("\n".join(lines[start:end]), Location(name, start + 1, 1)))
    return replace(_from_table(table), distance_unit="km", elevation_unit="m", from_splat=False)


def _fields(line: str) -> list[str]:
    delimiter = next((mark for mark in "\t;" if mark in line), ",")
    return split_line(line, delimiter)


def _numbers(line: str) -> list[float]:
    """Return the numbers on a line; none if anything else is there."""
    try:
        return [math.nan if cell == "NaN" else parse_number(cell) for cell in _fields(line)]
    except BadValueError:
        return []


def _databank(name: str, lines: list[str]) -> ProfileFile | None:
    """Read the form of the ITU-R Study Group 3 databank, in which P.1812 is validated."""
    folded = [line.strip(' "').casefold() for line in lines]

    def index(start: str) -> int | None:
        return next((n for n, line in enumerate(folded) if line.startswith(start)), None)

    def stated(label: str) -> str:
        at = index(label)
        return "" if at is None else "".join(_fields(lines[at])[1:2])

    begin, end = index("{begin of profile"), index("{end of profile")
    if begin is None:
        return None
    if end is None:
        cause = "the profile begins here, but there is no {End of Profile}."
        raise InputError(Problem(Location(name, begin + 1), cause, "The file may be cut short."))
    counted = index("number of points")
    found = _in_km_and_m(name, lines, (counted or begin) + 1, end)
    if counted and _numbers(stated("number of points")) != [len(found.lines)]:
        cause = f"{stated('number of points')} points are stated, but {len(found.lines)} follow."
        raise InputError(Problem(Location(name, counted + 1), cause, "Correct one or the other."))
    refractivity = _numbers(stated("average annual sea-level surface refractivity") + ";")
    return replace(
        found,
        starts_at_receiver=stated("first point tx or rx").upper().startswith("R"),
        sea_level_refractivity=next((n for n in refractivity if 200 <= n <= 450), None),
    )


def _with_site_header(name: str, lines: list[str]) -> ProfileFile | None:
    """Read the form of the measured paths of ITU-R table C3-1.

    Each site has three lines (name; position and gain; ground and antenna height), and the
    frequency follows.
    """
    head = [_numbers(line) for line in lines[:_SITE_HEADER_LINES]]
    if [len(numbers) for numbers in head] != [0, 3, 2, 0, 3, 2, 1]:
        return None
    found = _in_km_and_m(name, lines, _SITE_HEADER_LINES)
    return replace(found, site_elevations_m=(head[2][0], head[5][0]))


def _longley_rice(name: str, lines: list[str]) -> ProfileFile | None:
    """Read a row of the number of intervals, their length and the elevations, in metres."""
    rows = [Row(n, _fields(line)) for n, line in enumerate(lines[:100], 1) if line.strip()]
    if not rows or len(rows[0].cells) < 10 or rows[0].cells[0] != str(len(rows[0].cells) - 3):
        return None
    at = Location(name, rows[0].line)
    if len(rows) > 1:
        cause = f"the file holds {len(rows)} Longley-Rice profiles, one to a row."
        raise InputError(Problem(at, cause, "Put the row that you want in a file of its own."))
    numbers = _numbers(lines[at.line - 1])
    if not numbers:
        raise InputError(Problem(at, "this Longley-Rice profile holds more than numbers."))
    elevations = np.array(numbers[2:])
    distances = numbers[1] * np.arange(elevations.size, dtype=np.float64)
    return ProfileFile(name, [at.line] * elevations.size, distances, elevations, "m", "m")
