"""Which columns of a table hold a profile's distance and its ground."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tepc.calc.propagation.atmosphere import EARTH_RADIUS_KM
from tepc.calc.propagation.free_space import Array
from tepc.reports.problems import BadValueError, InputError, Problem
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.tables.headers import Column, starts_with_number
from tepc.reports.read.tables.tables import RawTable
from tepc.reports.read.units import convert, find_unit, units_like

# Each in order of preference.
_DISTANCE = ("distance", "dist", "d", "range", "x")
_GROUND = ("elevation", "elev", "ground", "terrain", "height", "altitude", "h", "z", "y")
_GROUND_TOO = ("alt", "ele", "dem", "dtm", "srtm", "dted")
_LATITUDE = ("latitude", "lat")
_LONGITUDE = ("longitude", "lon", "long", "lng")
EXPECTED = (*_DISTANCE, *_GROUND, *_LATITUDE, *_LONGITUDE)

_COVER = "cover|clutter|obstruction|obstacle|tree|building|vegetation|canopy|forest|foliage"
_CLASS = "type|code|class|category|zone|id|name"
_OTHER_LINES = (
    "los|sight|ray|beam|fresnel|clearance|antenna|mast|tower|agl|bulge|curvature|curved|angle"
    "|slope|roughness|gain|loss|change|interval|step|segment|remaining"
    "|above_ground|above_terrain|to_ground|radio_path"
)
_ANOTHER_THING = re.compile(rf"(?:^|_)(?:{_COVER}|{_CLASS}|{_OTHER_LINES})s?(?:_|$)")
_COVER_HEIGHT = re.compile(rf"(?!(?:.*_)?(?:{_CLASS})(?:_|$))(?:.*_)?(?:{_COVER})s?(?:_|$)")
_NO_HEIGHT = re.compile(r"(?:^|_)(?:distance|dist|range|conductivity|permittivity)(?:_|$)")
_WHOLLY_GROUND = re.compile(
    r"(?:(?:height|elevation)_of_)?(?:ground|terrain)(?:_(?:height|elev|elevation|level|altitude))?"
    r"(?:_(?:m|ft))?(?:_(?:a?m?sl|above_(?:mean_)?sea_level))?"
)
_OF_THE_RAY = re.compile(r"(?:path|link)_(?:height|elev|elevation|altitude)")
_PLACE_OR_COUNT = {
    *(*_DISTANCE, *_LATITUDE, *_LONGITUDE, "y", "easting", "northing", "east", "north"),
    *("azimuth", "bearing", "index", "no", "nr", "n", "number", "point", "fid", "time"),
}
_TRACK_TOLERANCE = 0.02  # ours: a sphere for the ellipsoid, and the scale error of a map grid


@dataclass(frozen=True, slots=True)
class Columns:
    """The places of a profile's columns, and what should be said of the choice."""

    distance: int | tuple[int, int]
    """Or those of the latitude and the longitude, if there is no distance."""
    elevation: int
    remarks: tuple[str, ...] = ()
    doubts: tuple[Problem, ...] = ()


def choose_columns(table: RawTable, *, in_order: bool = False) -> Columns:
    """Return the columns by their names or, in a table that is plain enough, by their places."""
    if len(table.columns) < 2:
        cause = "a profile needs two columns, but this has one."
        raise InputError(Problem(table.location, cause, "Give distance and elevation."))
    if table.has_header:
        return _by_name(table)
    return Columns(0, 1) if in_order else _by_place(table)


def cover_columns(table: RawTable) -> list[Column]:
    """Return the columns that give heights of trees, buildings or other things on the ground."""
    return [
        column
        for index, column in enumerate(table.columns)
        if _COVER_HEIGHT.match(column.name)
        and any(re.search("[1-9]", cell) for cell in _cells(table, index))
    ]


def _by_name(table: RawTable) -> Columns:
    distances = _named(table, _DISTANCE)
    latitudes, longitudes = _named(table, _LATITUDE), _named(table, _LONGITUDE)
    if not distances and latitudes and longitudes and len(table.columns) > 2:
        ground, doubts = _ground(table, None)
        remark = "The profile's distances were worked out from its coordinates."
        return Columns((latitudes[0], longitudes[0]), ground, (remark,), doubts)
    distance = distances[0] if distances else _unnamed(table, "distance", 0)
    ground, doubts = _ground(table, distance)
    if table.columns[distance].name == "x" and set(_named(table, ("y",))) - {ground}:
        cause = "the profile has columns x and y, which may be map coordinates."
        mend = "x was taken as the distance along the path. Add a column of distance if it is not."
        doubts += (Problem(table.location, cause, mend),)
    return Columns(distance, ground, doubts=doubts)


def _ground(table: RawTable, distance: int | None) -> tuple[int, tuple[Problem, ...]]:
    """Return the column of the ground, with a warning if another might be meant."""
    named = _named(table, (*_GROUND[:-1], *_GROUND_TOO, _GROUND[-1]))
    others = [index for index in named if index != distance]
    if named and not others and len(table.columns) == 2 and not _named(table, _DISTANCE):
        cause = f"{table.columns[named[0]].heading} cannot be both the distance and the elevation."
        raise InputError(Problem(table.location, cause, "Name the columns distance and elevation."))
    if not others:
        return _unnamed(table, "elevation", 0 if distance else 1), ()
    plain = [n for n in others if _may_be_ground(table, n)]
    worded = [n for n in plain if table.columns[n].name != "y"] or plain[:1]
    explicit = [n for n in worded if _is_wholly_ground(table.columns[n])]
    first, *rivals = explicit or worded or others
    rivals = [n for n in rivals if _cells(table, n) != _cells(table, first)]
    if not table.rows or (plain and not rivals):
        return first, _unexplained(table, distance, first)
    headings = " or ".join(table.columns[n].heading for n in (first, *rivals))
    cause = f"it is not clear that the ground is the column {headings}."
    mend = f"{table.columns[first].heading} was used. Name the right one, and it alone, ground."
    return first, (Problem(table.location, cause, mend),)


def _may_be_ground(table: RawTable, index: int) -> bool:
    """Return whether a column holds numbers that nothing in its heading shows to be another's."""
    column = table.columns[index]
    return (
        not (_ANOTHER_THING.search(column.name) or _NO_HEIGHT.search(column.name))
        and (not column.unit or find_unit(column.unit) in units_like("m"))
        and any(map(starts_with_number, _cells(table, index)))
    )


def _is_wholly_ground(column: Column) -> bool:
    """Return whether a heading says ground and no more. With no unit it may be a class."""
    has_unit = bool(column.unit) or "_" in column.name
    return has_unit and _WHOLLY_GROUND.fullmatch(column.name) is not None


def _unexplained(table: RawTable, distance: int | None, ground: int) -> tuple[Problem, ...]:
    """Return a warning of the columns of numbers that are neither used nor known to be harmless."""
    headings = [
        column.heading or f"column {index + 1}"
        for index, column in enumerate(table.columns)
        if index not in (distance, ground)
        and _may_be_ground(table, index)
        and not _OF_THE_RAY.fullmatch(column.name)
        and not _PLACE_OR_COUNT & set(column.name.split("_"))
        and _cells(table, index) != _cells(table, ground)
        and _cells(table, index) not in _row_numbers(table)
        and any(re.search("[1-9]", cell) for cell in _cells(table, index))
    ]
    if not headings:
        return ()
    cause = (
        f"{table.columns[ground].heading} is taken as the ground, and the numbers under "
        f"{' and '.join(headings)} are not used."
    )
    mend = "Add whatever stands on the path to the ground, and delete the other columns."
    return (Problem(table.location, cause, mend),)


def _row_numbers(table: RawTable) -> list[list[str]]:
    return [[str(first + n) for n in range(len(table.rows))] for first in (0, 1)]


def _named(table: RawTable, names: Sequence[str]) -> list[int]:
    """Return the columns with one of the names among their words, the likeliest first."""
    found = dict.fromkeys(
        index
        for name in names
        for index, column in enumerate(table.columns)
        if name in (words := column.name.split("_")) and not {"cover", "clutter"} & set(words)
    )
    return sorted(found, key=lambda index: bool(_ANOTHER_THING.search(table.columns[index].name)))


def _unnamed(table: RawTable, what: str, place: int) -> int:
    if len(table.columns) > 2:
        headings = ", ".join(column.heading for column in table.columns[:8])
        cause = f"none of the columns ({headings}) is the {what}."
        raise InputError(Problem(table.location, cause, f"Name one of them {what}."))
    return place


def _by_place(table: RawTable) -> Columns:
    """The first two are distance and ground, unless coordinates stand between them."""
    numbers = [_numbers(table, index) for index in range(len(table.columns))]
    if sum(column.size > 0 for column in numbers) <= 2:
        return Columns(0, 1)
    if len(numbers) == 4 and all(column.size for column in numbers):
        if _is_track(numbers[0], numbers[1], numbers[2]):
            remark = "The profile has no header. It was read as distance, coordinates and ground."
            return Columns(0, 3, (remark,))
        if _is_track(numbers[0], numbers[2], numbers[3]):
            return Columns(0, 1)
    cause = f"the profile has {len(numbers)} columns and no header."
    mend = "The first was taken as the distance and the second as the ground. Name the columns."
    return Columns(0, 1, doubts=(Problem(table.location, cause, mend),))


def _is_track(distances: Array, first: Array, second: Array) -> bool:
    """Return whether two columns, as degrees or on a map grid, give the distances in some unit."""
    along = abs(distances - distances[0])
    tracks_m = [np.hypot(np.diff(first), np.diff(second))]
    for latitudes, longitudes in ((first, second), (second, first)):
        north, east = np.diff(latitudes), np.diff(longitudes) * np.cos(np.radians(latitudes[1:]))
        tracks_m.append(1000 * EARTH_RADIUS_KM * np.radians(np.hypot(north, east)))
    return any(
        np.allclose(
            np.cumsum(steps_m) / convert(1, unit, "m"),
            along[1:],
            atol=_TRACK_TOLERANCE * along[-1],
        )
        for steps_m in tracks_m
        for unit in ("m", "km", "ft", "mi")
    )


def _cells(table: RawTable, index: int) -> list[str]:
    return [row.cells[index] for row in table.rows if index < len(row.cells) and row.cells[index]]


def _numbers(table: RawTable, index: int) -> Array:
    """Return a column's numbers; none unless every row has one."""
    try:
        plain = (table.plain_number(cell, table.location) for cell in _cells(table, index))
        numbers = [split_quantity(cell)[0] for cell in plain]
    except (BadValueError, InputError):
        numbers = []
    return np.array(numbers if len(numbers) == len(table.rows) else [])
