"""A profile cut from elevation tiles: SRTM ``.hgt`` files and, with rasterio, GeoTIFF."""

import math
import posixpath
import re
import warnings
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tepc.calc.propagation.free_space import Array
from tepc.calc.propagation.geodesy import Place, course, waypoints
from tepc.calc.propagation.profile import Profile
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.profile_checks import LAND_M, Terrain
from tepc.reports.read.sources import Sources
from tepc.reports.read.text import read_bytes
from tepc.reports.read.units import convert

_STEP_KM = 0.03
_LONGEST_VOID_KM = 1.0
_HGT_NAME = re.compile(r"([NS])(\d\d)([EW])(\d{3})(?:\.\w+)?\.hgt", re.IGNORECASE)
_HGT_SIDES = {2 * side**2: side for side in (1201, 3601)}
_MOST_GEOTIFF_CELLS = 100_000_000


@dataclass(frozen=True, eq=False)
class _Cut:
    """The points of a path, while their elevations are being found. NaN is a void."""

    distances_km: Array
    latitudes: Array
    longitudes: Array
    elevations_m: Array
    covered: NDArray[np.bool_]

    def fill(self, where: NDArray[np.bool_], elevations_m: Array) -> None:
        self.elevations_m[where] = elevations_m
        self.covered[where] = True

    @property
    def wanted(self) -> NDArray[np.bool_]:
        return np.isnan(self.elevations_m)


def cut_profile(
    sources: Sources,
    folder: str,
    asked_at: Location,
    ends: tuple[Place, Place],
    *,
    sea_tiles: Collection[str] = (),
) -> Terrain:
    """Return the ground along the geodesic between two places, with a point every 30 m.

    ``sea_tiles`` names the squares of open sea, for which no tile is published.
    """
    count = math.ceil(course(*ends).distance_km / _STEP_KM) + 2
    cut = _Cut(*waypoints(*ends, count), np.full(count, np.nan), np.zeros(count, np.bool_))
    names = sources.listing(folder, asked_at)
    for name in names:
        if match := _HGT_NAME.fullmatch(posixpath.basename(name)):
            _fill_from_hgt(cut, sources, name, match)
    for name in names:
        if name.lower().endswith((".tif", ".tiff")) and cut.wanted.any():
            _fill_from_geotiff(cut, sources, name)
    gaps = ~cut.covered
    squares = np.array(list(map(_square, cut.latitudes[gaps], cut.longitudes[gaps])), str)
    at_sea = {tile.upper() for tile in sea_tiles}
    if missing := sorted(set(squares.tolist()) - at_sea):
        cause = f"the path crosses {', '.join(missing)}, for which {folder} has no tile."
        mend = f"Add {missing[0]}.hgt, unzipped. List a square of open sea under sea_tiles."
        raise InputError(Problem(asked_at, cause, mend))
    cut.fill(gaps, np.zeros(squares.size))
    return _bridged(cut, asked_at)


def _square(latitude: float, longitude: float) -> str:
    south, west = math.floor(latitude), math.floor(longitude)
    return f"{'NS'[south < 0]}{abs(south):02}{'EW'[west < 0]}{abs(west):03}"


def _interpolated(grid: NDArray[np.generic], rows: Array, columns: Array) -> Array:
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


def _fill_from_hgt(cut: _Cut, sources: Sources, name: str, match: re.Match[str]) -> None:
    south = int(match[2]) * (-1 if match[1] in "Ss" else 1)
    west = int(match[4]) * (-1 if match[3] in "Ww" else 1)
    down, across = south + 1 - cut.latitudes, cut.longitudes - west
    inside = cut.wanted & (np.maximum(abs(down - 0.5), abs(across - 0.5)) <= 0.5 + 1e-9)
    if not inside.any():
        return
    data = read_bytes(sources, name)
    side = _HGT_SIDES.get(len(data))
    if side is None:
        sizes = " or ".join(f"{size:,}" for size in _HGT_SIDES)
        cause = f"the tile has {len(data):,} bytes, but an SRTM tile has {sizes}."
        raise InputError(Problem(Location(name), cause, "Fetch it again, and unzip it."))
    grid = np.frombuffer(data, ">i2").reshape(side, side)
    cut.fill(inside, _interpolated(grid, down[inside] * (side - 1), across[inside] * (side - 1)))


def _fill_from_geotiff(cut: _Cut, sources: Sources, name: str) -> None:
    at = Location(name)
    try:
        import rasterio
        from rasterio.warp import transform
    except ImportError:
        cause = "reading GeoTIFF needs the rasterio package."
        raise InputError(Problem(at, cause, "Install tepc[geotiff].")) from None
    # The one driver and no side files, so that a tile can name no other file or address.
    alone = rasterio.Env(GDAL_DISABLE_READDIR_ON_OPEN="EMPTY_DIR", GDAL_PAM_ENABLED="NO")
    try:
        with (
            alone,
            warnings.catch_warnings(action="ignore"),
            rasterio.open(sources.path(name).resolve(), driver="GTiff") as tile,
        ):
            if tile.crs is None:
                cause = "the TIFF file does not say where on the earth it lies."
                raise InputError(Problem(at, cause, "Export it as a GeoTIFF."))
            x, y = transform("EPSG:4326", tile.crs, cut.longitudes, cut.latitudes)
            columns, rows = ~tile.transform * (np.array(x), np.array(y))
            inside = (rows >= 0) & (rows <= tile.height) & (columns >= 0) & (columns <= tile.width)
            inside &= cut.wanted
            if inside.any():
                cut.fill(inside, _sampled(tile, rows[inside] - 0.5, columns[inside] - 0.5, at))
    except rasterio.errors.RasterioError:
        cause = "the file cannot be read as a GeoTIFF."
        raise InputError(Problem(at, cause, "Fetch or export it again.")) from None


def _sampled(tile: Any, rows: Array, columns: Array, at: Location) -> Array:
    """Return the elevations (m) at places in an open GeoTIFF, counted from its cells' centres."""
    top, left = max(int(rows.min()), 0), max(int(columns.min()), 0)
    bottom, right = min(int(rows.max()) + 2, tile.height), min(int(columns.max()) + 2, tile.width)
    if (bottom - top) * (right - left) > _MOST_GEOTIFF_CELLS:
        cause = f"the path spans more than {_MOST_GEOTIFF_CELLS:,} cells of this tile."
        raise InputError(Problem(at, cause, "Resample it to 10 m or coarser."))
    cells = tile.read(1, window=((top, bottom), (left, right)), masked=True)
    grid = cells.astype(np.float32).filled(np.nan) * tile.scales[0] + tile.offsets[0]
    if re.search("ft|f[eo]{2}t", tile.units[0] or "", re.IGNORECASE):
        grid *= convert(1, "ft", "m")
    return _interpolated(grid, rows - top, columns - left)


def _bridged(cut: _Cut, at: Location) -> Terrain:
    """Return the profile with short voids spanned by straight lines, and refuse a long one."""
    void, x_km = cut.wanted, cut.distances_km
    if not void.any():
        return Terrain(Profile(x_km, cut.elevations_m))
    edges = np.flatnonzero(np.diff(void, prepend=False, append=False)).reshape(-1, 2)
    first, after = max(edges, key=lambda run: math.inf if 0 in run % void.size else run[1] - run[0])
    length_km = (after - first) * x_km[1]
    place = f"{cut.latitudes[first]:.4f}°, {cut.longitudes[first]:.4f}°"
    where = f"{length_km:.2f} km from {x_km[first]:.2f} km along the path ({place})"
    if void[0] or void[-1] or length_km > _LONGEST_VOID_KM:
        cause = (
            f"the tiles have a void for {where}, which is too long or too near a station to span."
        )
        raise InputError(Problem(at, cause, "Use void-filled tiles, or a profile file."))
    cause = f"the tiles have voids in {len(edges)} place(s) on the path; the longest runs {where}."
    doubt = Problem(at, cause, "Each was spanned by a straight line. Check that none hides a peak.")
    return Terrain(
        Profile(x_km, np.interp(x_km, x_km[~void], cut.elevations_m[~void])), (), (doubt,)
    )
