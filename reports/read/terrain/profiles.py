"""Terrain profiles in the forms that the trade's programs write, told apart by their content."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from tepc.calc.propagation.free_space import Array
from tepc.calc.propagation.geodesy import Place, course
from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import parse_number, split_quantity
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables.cells import Row, split_line
from tepc.reports.read.tables.headers import Column, split_heading
from tepc.reports.read.tables.tables import RawTable, parse_table, read_table
from tepc.reports.read.tables.workbooks import is_workbook
from tepc.reports.read.terrain.profile_columns import EXPECTED, choose_columns, cover_columns
from tepc.reports.read.text import decode, read_bytes
from tepc.reports.read.units import convert, find_unit, units_like

_SPLAT_NUMBER = re.compile(r"-?[0-9]+[.,][0-9]{6}")
_DATUM = re.compile(r"[\s_,]+(?:a\.?m?\.?s\.?l|m\.?s\.?l)\b\.?", re.IGNORECASE)
_SITE_HEADER_LINES = 7
_P2001_HEADER_LINES = 12
_MOST_DETOUR = 1.01  # ours: the share by which lengths of one path may differ
_COVER_NOT_ADDED = "The profile's heights of ground cover are not added to the ground."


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
    start: Place | None = None
    """Of the first point, if the distances were worked out from coordinates."""
    remarks: list[str] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)


def read_profile_file(sources: Sources, name: str, asked_at: Location | None = None) -> ProfileFile:
    """Return the profile in a table, an ITU-R Study Group 3 file or a Longley-Rice row."""
    data = read_bytes(sources, name, asked_at)
    if not is_workbook(data):
        lines = decode(data, name)[0].split("\n")
        if lines[0].lstrip().startswith("<"):
            cause = "this is an XML file (GPX or KML, perhaps), not a terrain profile."
            mend = "Export the distance and elevation along the straight path as two columns."
            raise InputError(Problem(Location(name), cause, mend))
        for form in (_databank, _with_site_header, _p2001, _longley_rice):
            if found := form(name, lines):
                return found
    table = read_table(sources, name, asked_at, expected=EXPECTED)
    for column in cover_columns(table):
        cause = f"the heights under {column.heading} are not added to the ground."
        sources.warn(column.location, cause, "Add those that stand on the path to the elevations.")
    return _from_table(table)


def _from_table(table: RawTable, *, in_order: bool = False) -> ProfileFile:
    """Return a table's profile. ``in_order`` says that its form puts the two columns first."""
    chosen = choose_columns(table, in_order=in_order)
    remarks = [*chosen.remarks, *[_COVER_NOT_ADDED] * bool(cover_columns(table))]
    doubts, start = list(chosen.doubts), None
    if isinstance(chosen.distance, int):
        distances, distance_unit = _column(table, chosen.distance, "distance")
    else:
        places = _places(table, *chosen.distance)
        distances = np.array([course(places[0], place).distance_km for place in places])
        distance_unit, start = "km", next(iter(places), None)
        doubts += _detours(places, distances, table.location)
    elevations, elevation_unit = _column(table, chosen.elevation, "elevation")
    cells = (cell for row in table.rows for cell in row.cells)
    is_bare = not table.has_header and chosen.elevation == 1
    return ProfileFile(
        table.location.file,
        [row.line for row in table.rows],
        distances,
        elevations,
        distance_unit,
        elevation_unit,
        from_splat=is_bare and all(map(_SPLAT_NUMBER.fullmatch, cells)),
        start=start,
        remarks=remarks,
        doubts=doubts,
    )


def _places(table: RawTable, latitude: int, longitude: int) -> list[Place]:
    def degrees(row: Row, index: int, what: str, most: float) -> float:
        cell = row.cells[index] if index < len(row.cells) else ""
        at = Location(table.location.file, row.line)
        with suppress(BadValueError):
            if abs(number := parse_number(table.plain_number(cell.rstrip("° "), at))) <= most:
                return number
        cause = f'the {what} is "{cell}".' if cell else f"there is no {what}."
        raise InputError(Problem(at, cause, "Give it in decimal degrees, north and east positive."))

    return [
        (degrees(row, latitude, "latitude", 90), degrees(row, longitude, "longitude", 360))
        for row in table.rows
    ]


def _detours(places: Sequence[Place], distances_km: Array, at: Location) -> list[Problem]:
    """Return a warning if the points wander from the straight path, as a walked track does."""
    ways_km = (
        distances_km[n] + course(places[n], places[-1]).distance_km
        for n in range(0, len(places), len(places) // 50 + 1)
    )
    if any(way_km > _MOST_DETOUR * distances_km[-1] for way_km in ways_km):
        cause = "the profile's points do not lie on the straight path between its ends."
        return [Problem(at, cause, "Their ground was used as if they did. Cut the profile again.")]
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
    return replace(
        _from_table(table, in_order=True), distance_unit="km", elevation_unit="m", from_splat=False
    )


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


def _p2001(name: str, lines: list[str]) -> ProfileFile | None:
    """Read the form of the ITU-R P.2001 validation examples, whose header ends in a count."""
    head = [[*_fields(line.casefold()), "", ""] for line in lines[:_P2001_HEADER_LINES]]
    labels = [cells[0] for cells in head]
    if not {"txcoordn", "points"} <= set(labels):
        return None
    counted = labels.index("points")
    found, stated = _in_km_and_m(name, lines, counted + 1), head[counted][1]
    if stated != str(len(found.lines)):
        cause = f"{stated} points are stated, but {len(found.lines)} follow."
        raise InputError(Problem(Location(name, counted + 1), cause, "Correct one or the other."))
    return found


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
