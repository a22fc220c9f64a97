"""A sketch of where a link lies, true in distance and direction from its first station."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tepc.calc.propagation.geodesy import Place, course
from tepc.reports.record.pictures import Site
from tepc.reports.record.sheets import Cell, Table, table
from tepc.reports.record.value import NA, Value, computed, format_number
from tepc.reports.record.wording import position
from tepc.reports.typeset.drawings.shapes import (
    WIDTH,
    Dot,
    Drawing,
    Label,
    Point,
    Shape,
    Stroke,
    shortened,
)

_WIDEST = 230.0  # the room for the sites; their names stand around it
_HIGHEST, _HIGHEST_WITH_REFLECTORS = 90.0, 170.0
_BORDER, _ARC, _LONGEST_BAR = 32.0, 13.0, 100.0
_SHORTEST_KM = 0.001


@dataclass(frozen=True, slots=True)
class Sketch:
    """The drawing, its figures, and the reflectors that it does not show."""

    drawing: Drawing
    length: Value
    sites: Table | None  # where there are reflectors
    beside_dish: tuple[str, ...]
    unplaced: tuple[str, ...]


def location_sketch(sites: Sequence[Site]) -> Sketch | None:
    """Return the sketch of some sites in the signal's order, if both ends have their own places."""
    shown = [(site, site.place) for site in sites if site.place and not site.beside_dish]
    places = [place for _, place in shown]
    if not (sites[0].place and sites[-1].place):
        return None
    legs = [course(*leg) for leg in pairwise(places)]
    if min(leg.distance_km for leg in legs) < _SHORTEST_KM:
        return None
    points, points_per_km, height = _projected(places)
    unplaced = tuple(site.name for site in sites if not (site.place or site.beside_dish))
    names = [site.name for site, _ in shown]
    shapes: list[Shape] = [Stroke(tuple(points), "dashed" if unplaced else "heavy")]
    shapes += _station(names[0], points[0], points[1], legs[0].azimuth_deg)
    shapes += _station(names[-1], points[-1], points[-2], legs[-1].back_azimuth_deg)
    for number in range(1, len(points) - 1):
        shapes += _reflector(f"R{number}", *points[number - 1 : number + 2])
        names[number] = f"R{number}: {names[number]}"
    shapes += _surround(points_per_km, height)
    onward: list[tuple[Cell, Cell]] = [
        (computed(leg.distance_km, "km", 2), computed(leg.azimuth_deg, "°", 1)) for leg in legs
    ]
    back = [NA, *(computed(leg.back_azimuth_deg, "°", 1) for leg in legs)]
    rows = (
        (name, position(place[0], "NS"), position(place[1], "EW"), *ahead, behind)
        for name, place, ahead, behind in zip(names, places, [*onward, (NA, NA)], back, strict=True)
    )
    heads = ("Site", "Latitude", "Longitude", "To next (km)", "Azimuth on (°)", "Azimuth back (°)")
    beside = tuple(site.name for site in sites if site.beside_dish)
    length = computed(sum(leg.distance_km for leg in legs), "km", 1)
    figures = table("", heads, rows) if len(places) > 2 else None
    return Sketch(Drawing(height, tuple(shapes)), length, figures, beside, unplaced)


def _projected(places: Sequence[Place]) -> tuple[list[Point], float, float]:
    """Return the places on the drawing, its points to the kilometer, and its height."""
    ways = (course(places[0], place) for place in places)
    xs, ys = zip(*(_step((0, 0), way.azimuth_deg, way.distance_km) for way in ways), strict=True)
    wide_km, high_km = max(xs) - min(xs), max(ys) - min(ys)
    highest = _HIGHEST_WITH_REFLECTORS if len(places) > 2 else _HIGHEST
    scale = 1 / max(wide_km / _WIDEST, high_km / highest)
    left = (WIDTH - wide_km * scale) / 2
    points = [
        (left + (x - min(xs)) * scale, _BORDER + (y - min(ys)) * scale)
        for x, y in zip(xs, ys, strict=True)
    ]
    return points, scale, high_km * scale + 2 * _BORDER + 2


def _station(name: str, at: Point, toward: Point, azimuth_deg: float) -> Iterator[Shape]:
    """Yield a station, with its own true north and the arc from there to its path."""
    north_deg = _bearing(at, toward) - azimuth_deg
    yield Stroke((at, _step(at, north_deg, 2 * _ARC)))
    yield Stroke(tuple(_step(at, north_deg + azimuth_deg * n / 36, _ARC) for n in range(37)))
    yield Dot(at)
    is_left = toward[0] > at[0]
    x = at[0] + (-_ARC - 4 if is_left else _ARC + 4)
    azimuth = f"Azimuth {format_number(azimuth_deg, 1)}°"
    yield Label((x, at[1] - 1), shortened(name, 20), "end" if is_left else "start", is_bold=True)
    yield Label((x, at[1] + 9), azimuth, "end" if is_left else "start")


def _reflector(name: str, before: Point, at: Point, after: Point) -> Iterator[Shape]:
    """Yield a reflector's face, square to the bisector of its legs, and its name behind it."""
    one, other = (_step((0, 0), _bearing(at, end), 1) for end in (before, after))
    facing_deg = _bearing((0, 0), (one[0] + other[0], one[1] + other[1]))
    ends = [_step(at, facing_deg + turn, 7) for turn in (90, -90)]
    yield Stroke((*ends, *(_step(end, facing_deg, -3) for end in reversed(ends))), "filled")
    x, y = _step(at, facing_deg, -12)
    yield Label((x, y + 3), name, is_bold=True)


def _surround(points_per_km: float, height: float) -> Iterator[Shape]:
    """Yield the frame, the north arrow and the scale."""
    right, bottom = WIDTH - 0.5, height - 0.5
    yield Stroke(((0.5, 0.5), (right, 0.5), (right, bottom), (0.5, bottom), (0.5, 0.5)))
    yield Stroke(((20, 16), (24.5, 34), (20, 30), (15.5, 34)), "filled")
    yield Label((20, 13), "N", is_bold=True)
    most_km = _LONGEST_BAR / points_per_km
    decade = 10.0 ** math.floor(math.log10(most_km))
    length_km = max(n * decade for n in (1, 2, 5) if n == 1 or n * decade <= most_km)
    end, y = 14 + length_km * points_per_km, height - 10
    yield Stroke(((14, y - 4), (14, y), (end, y), (end, y - 4)), "heavy")
    yield Label(((14 + end) / 2, y - 4), f"{format_number(length_km)} km")


def _step(start: Point, bearing_deg: float, length: float) -> Point:
    turn = math.radians(bearing_deg)
    return start[0] + length * math.sin(turn), start[1] - length * math.cos(turn)


def _bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[0] - start[0], start[1] - end[1]))
