"""Elevation tiles on a grid of latitude and longitude: SRTM ``.hgt`` and DTED."""

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tepc.calc.propagation.free_space import Array
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.terrain.profile_checks import LAND_M

HGT_NAME = re.compile(r"([NS])(\d\d)([EW])(\d{3})(?:\.\w+)?\.hgt", re.IGNORECASE)

_HGT_SIDES = {2 * side**2: side for side in (1201, 3601)}
# The user header label: origin, spacing in tenths of a second, and the size of the grid.
_DTED_HEADER = re.compile(
    rb"UHL1(\d{7})([EW])(\d{7})([NS])(\d{4})(\d{4}).{19}(\d{4})(\d{4})", re.DOTALL
)
_DTED_HEADER_BYTES = 3428
_DTED_LABEL_BYTES = 80


@dataclass(frozen=True, eq=False)
class Points:
    """The places along a path at which the ground is wanted."""

    latitudes: Array
    longitudes: Array

    def within(self, south: float, west: float, high: float, wide: float) -> NDArray[np.bool_]:
        """Return which points lie in an area that is given in degrees, or on its edge."""
        up, across = self.latitudes - south - high / 2, self.longitudes - west - wide / 2
        return (abs(up) <= high / 2 + 1e-9) & (abs(across) <= wide / 2 + 1e-9)


@dataclass(frozen=True, eq=False)
class Sample:
    """What one tile says of a path."""

    name: str
    covered: NDArray[np.bool_]
    elevations_m: Array
    """At every point; NaN in a void, and beyond the tile."""
    suspicion: str = ""
    """Why the tile may hold something other than elevations."""
    is_plainly_other: bool = False
    """Whether that is sure enough for the tile to be passed over in silence."""


def sample_of(name: str, covered: NDArray[np.bool_], found_m: Array) -> Sample:
    """Return a sample, from the elevations at the points that a tile covers."""
    elevations_m = np.full(covered.size, np.nan)
    elevations_m[covered] = found_m
    return Sample(name, covered, elevations_m)


def interpolated(grid: NDArray[np.generic], rows: Array, columns: Array) -> Array:
    """Return the bilinear elevations at places in a grid; NaN beside a cell that is no ground."""
    total = np.zeros(rows.size)
    for row in (np.floor(rows), np.floor(rows) + 1):
        for column in (np.floor(columns), np.floor(columns) + 1):
            weight = (1 - abs(rows - row)) * (1 - abs(columns - column))
            cells = grid[
                row.clip(0, grid.shape[0] - 1).astype(int),
                column.clip(0, grid.shape[1] - 1).astype(int),
            ].astype(np.float64)
            cells[(cells < LAND_M[0]) | (cells > LAND_M[1])] = np.nan
            total += np.where(weight > 1e-9, weight * cells, 0)
    return total


def hgt_corner(match: re.Match[str]) -> tuple[int, int]:
    """Return the latitude and longitude of the south-west corner that a tile's name gives."""
    south = int(match[2]) * (-1 if match[1] in "Ss" else 1)
    return south, int(match[4]) * (-1 if match[3] in "Ww" else 1)


def sample_hgt(name: str, data: bytes, corner: tuple[int, int], points: Points) -> Sample:
    """Return the ground in an SRTM tile, whose rows run from north to south."""
    side = _HGT_SIDES.get(len(data))
    if side is None:
        sizes = " or ".join(f"{size:,}" for size in _HGT_SIDES)
        cause = f"the tile has {len(data):,} bytes, but an SRTM tile has {sizes}."
        raise InputError(Problem(Location(name), cause, "Fetch it again."))
    (south, west), inside = corner, points.within(*corner, 1, 1)
    down, across = south + 1 - points.latitudes[inside], points.longitudes[inside] - west
    grid = np.frombuffer(data, ">i2").reshape(side, side)
    return sample_of(name, inside, interpolated(grid, down * (side - 1), across * (side - 1)))


def sample_dted(name: str, data: bytes, points: Points) -> Sample | None:
    """Return the ground in a DTED cell of any level; None if it lies off the path.

    Each record is one meridian from south to north, between 8 bytes of heading and a checksum.
    """
    header = _DTED_HEADER.search(data, 0, 3 * _DTED_LABEL_BYTES)  # tape labels may come first
    if header is None or not all(map(int, header.group(5, 6, 7, 8))):
        raise _damaged_dted(name, "it has no header")
    west, south = _degrees(header[1], header[2]), _degrees(header[3], header[4])
    wide, high = int(header[5]) / 36_000, int(header[6]) / 36_000
    meridians, posts = int(header[7]), int(header[8])
    inside = points.within(south, west, high * (posts - 1), wide * (meridians - 1))
    if not inside.any():
        return None
    size = meridians * (2 * posts + 12)
    body = data[header.start() + _DTED_HEADER_BYTES :][:size]
    if len(body) < size:
        raise _damaged_dted(name, "it is cut short")
    records = np.frombuffer(body, np.uint8).reshape(meridians, -1)
    if (records[:, :-4].sum(axis=1) != records[:, -4:].copy().view(">u4").ravel()).any():
        raise _damaged_dted(name, "a checksum is wrong")
    words = records[:, 8:-4].copy().view(">i2")
    grid = np.where(words < 0, -(words & 0x7FFF), words)  # sign and magnitude
    rows = (points.longitudes[inside] - west) / wide
    columns = (points.latitudes[inside] - south) / high
    return sample_of(name, inside, interpolated(grid, rows, columns))


def _degrees(dddmmss: bytes, hemisphere: bytes) -> float:
    degrees = int(dddmmss[:3]) + int(dddmmss[3:5]) / 60 + int(dddmmss[5:]) / 3600
    return -degrees if hemisphere in b"SW" else degrees


def _damaged_dted(name: str, reason: str) -> InputError:
    cause = f"the file cannot be read as DTED: {reason}."
    return InputError(Problem(Location(name), cause, "Fetch it again."))
