"""MGRS and UTM grid references on WGS 84, outside the polar regions."""

import cmath
import math
import re

from tepc.reports.problems import BadValueError

_ZONE = r"(?P<zone>[0-9]{1,2}) *(?P<band>[C-HJ-NP-X])"
_MGRS = re.compile(
    rf"(?:MGRS:? *)?{_ZONE} *(?P<column>[A-Z])(?P<row>[A-Z]) *(?P<figures>[0-9]+(?: +[0-9]+)?)"
)
_UTM = re.compile(
    rf"(?:UTM:? *)?{_ZONE} +(?P<east>[0-9]{{6,7}}(?:\.[0-9]+)?) *(?:M? ?E)?,? +"
    r"(?P<north>[0-9]{1,8}(?:\.[0-9]+)?) *(?:M? ?N)?"
)
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
_BANDS = _LETTERS[2:22]  # of 8° each from 80° S; the last has 12°
_BAND_SLACK_DEG = 0.01  # a reference is cut short, so its point may lie just outside its band
_SQUARE_M = 100_000
_ROWS = 20  # squares, after which the letters repeat northward
_FALSE_EASTING_M, _FALSE_NORTHING_M = 500_000, 10_000_000

# Krüger's series in the third flattening, to its cube: good to a millimetre within a zone.
_N = 1 / (2 * 298.257223563 - 1)
_RADIUS_M = 0.9996 * 6_378_137 / (1 + _N) * (1 + _N**2 / 4 + _N**4 / 64)
_BETA = (_N / 2 - 2 * _N**2 / 3 + 37 * _N**3 / 96, _N**2 / 48 + _N**3 / 15, 17 * _N**3 / 480)
_DELTA = (2 * _N - 2 * _N**2 / 3 - 2 * _N**3, 7 * _N**2 / 3 - 8 * _N**3 / 5, 56 * _N**3 / 15)

_CHECK = "Check the zone, the letters and the figures, and that the grid is on WGS 84."
Position = tuple[float, float]


def is_grid_reference(text: str) -> bool:
    """Tell text that has the form of a grid reference, whether or not there is such a place."""
    return _match(text) is not None


def parse_grid_reference(text: str) -> Position:
    """Return the latitude and longitude of a reference; in MGRS, of its south-west corner."""
    match = _match(text)
    if not match or not 1 <= int(match["zone"]) <= 60:
        raise BadValueError("a grid reference starts with a zone from 1 to 60", _CHECK)
    read = _from_mgrs if match.re is _MGRS else _from_utm
    places = read(match, int(match["zone"]), match["band"])
    if not places:
        raise BadValueError(f"that grid reference does not lie in band {match['band']}", _CHECK)
    if len(places) > 1:
        mend = "Give it in MGRS, or as a latitude and a longitude."
        raise BadValueError("its S could be the band from 32° to 40° N, or mean south", mend)
    return places[0]


def _match(text: str) -> re.Match[str] | None:
    text = " ".join(text.upper().split())
    return _MGRS.fullmatch(text) or _UTM.fullmatch(text)


def _from_mgrs(match: re.Match[str], zone: int, band: str) -> list[Position]:
    parts = match["figures"].split()
    figures = "".join(parts)
    if len(figures) not in (6, 8, 10) or len(parts[0]) != len(parts[-1]):
        mend = "Write it like 32U NU 00000 16000."
        raise BadValueError("an MGRS easting and northing have 3, 4 or 5 figures each", mend)
    column = _LETTERS.find(match["column"]) - 8 * ((zone - 1) % 3)
    row = _LETTERS.find(match["row"], 0, _ROWS)
    if not 0 <= column < 8 or row < 0:
        raise BadValueError(f"zone {zone} has no square {match['column']}{match['row']}", _CHECK)
    half = len(figures) // 2
    east, north = (int(part.ljust(5, "0")) for part in (figures[:half], figures[half:]))
    east += (column + 1) * _SQUARE_M
    north += (row if zone % 2 else row - 5) % _ROWS * _SQUARE_M
    northings = range(north, _FALSE_NORTHING_M, _ROWS * _SQUARE_M)
    places = (_unproject(zone, east, northing, south=band < "N") for northing in northings)
    return [place for place in places if _is_in_band(place, band)]


def _from_utm(match: re.Match[str], zone: int, band: str) -> list[Position]:
    """Return each place that is meant: the letter is a band, but N or S may be a hemisphere."""
    east, north = float(match["east"]), float(match["north"])
    if not (_SQUARE_M <= east <= 9 * _SQUARE_M and north <= _FALSE_NORTHING_M):
        raise BadValueError("that easting or northing lies outside any zone", _CHECK)
    place = _unproject(zone, east, north, south=band < "N")
    places = [place] if band == "N" or _is_in_band(place, band) else []
    return [*places, _unproject(zone, east, north, south=True)] if band == "S" else places


def _is_in_band(place: Position, band: str) -> bool:
    low = 8 * _BANDS.index(band) - 80
    return low - _BAND_SLACK_DEG <= place[0] <= low + (12 if band == "X" else 8) + _BAND_SLACK_DEG


def _unproject(zone: int, east_m: float, north_m: float, *, south: bool) -> Position:
    grid = complex(north_m - south * _FALSE_NORTHING_M, east_m - _FALSE_EASTING_M) / _RADIUS_M
    sphere = grid - sum(beta * cmath.sin(2 * j * grid) for j, beta in enumerate(_BETA, 1))
    conformal = math.asin(math.sin(sphere.real) / math.cosh(sphere.imag))
    latitude = conformal + sum(d * math.sin(2 * j * conformal) for j, d in enumerate(_DELTA, 1))
    offset = math.degrees(math.atan2(math.sinh(sphere.imag), math.cos(sphere.real)))
    return math.degrees(latitude), (6 * zone - 3 + offset) % 360 - 180
