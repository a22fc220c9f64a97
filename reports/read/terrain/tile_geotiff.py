"""Elevation tiles in GeoTIFF, read with rasterio."""

import posixpath
import re
import warnings
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np

from tepc.calc.propagation.free_space import Array
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.terrain.tile_formats import Points, Sample, interpolated, sample_of
from tepc.reports.read.units import convert

SIDECAR = ".aux.xml"

_MOST_CELLS = 100_000_000
_HIGHEST_DERIVED = 360  # an aspect; shades and slopes in degrees stay below it
_PRODUCTS = "hill_?shade|hs|shaded|slope|aspect|roughness|mask"
_AUXILIARY = "num|msk|stk|hem|edm|flm|wbm"  # the layers that come with ASTER, ALOS and Copernicus
_DERIVED_PRODUCT = re.compile(rf"(?<![a-z])({_PRODUCTS}|{_AUXILIARY})(?![a-z])")
_PLAINLY_DERIVED = re.compile(rf"(?:(?:dem_)?(?:{_PRODUCTS})|.*[_.](?:{_AUXILIARY}))\.tiff?")


@dataclass(frozen=True, slots=True)
class Sidecar:
    """What GDAL's ``.aux.xml`` file says of the first band. It overrules the tile."""

    nodata: float | None = None
    scale: float | None = None
    offset: float | None = None
    unit: str = ""


def parse_sidecar(name: str, data: bytes) -> Sidecar:
    """Return what bears on elevations. GDAL is kept from the file, which may name others."""
    try:
        band = ElementTree.fromstring(data).find("PAMRasterBand[@band='1']")
        if band is None:
            return Sidecar()
        texts = (band.findtext(tag) for tag in ("NoDataValue", "Scale", "Offset"))
        nodata, scale, offset = (float(text) if text else None for text in texts)
    except (ElementTree.ParseError, ValueError, LookupError):
        cause = "this file describes the tile beside it, but cannot be read."
        raise InputError(Problem(Location(name), cause, "Export the tile again.")) from None
    return Sidecar(nodata, scale, offset, band.findtext("UnitType") or "")


def sample_geotiff(
    name: str, content: Path | bytes, sidecar: Sidecar, points: Points
) -> Sample | None:
    """Return the ground in a GeoTIFF of any projection; None if it lies off the path."""
    at = Location(name)
    try:
        import rasterio
    except ImportError:
        cause = "reading GeoTIFF needs the rasterio package."
        raise InputError(Problem(at, cause, "Run: pip install rasterio")) from None
    # The one driver and no side files, so that a tile can name no other file or address.
    alone = rasterio.Env(GDAL_DISABLE_READDIR_ON_OPEN="EMPTY_DIR", GDAL_PAM_ENABLED="NO")
    file = BytesIO(content) if isinstance(content, bytes) else content.resolve()
    try:
        with (
            alone,
            warnings.catch_warnings(action="ignore"),
            rasterio.open(file, driver="GTiff") as tile,
        ):
            columns, rows = _cells_under(tile, points, at)
            inside = (rows >= 0) & (rows <= tile.height) & (columns >= 0) & (columns <= tile.width)
            if not inside.any():
                return None
            found_m = _elevations_m(tile, sidecar, rows[inside] - 0.5, columns[inside] - 0.5, at)
            return _with_suspicion(sample_of(name, inside, found_m), tile)
    except rasterio.errors.RasterioError:
        cause = "the file cannot be read as a GeoTIFF."
        raise InputError(Problem(at, cause, "Fetch or export it again.")) from None


def _cells_under(tile: Any, points: Points, at: Location) -> tuple[Array, Array]:
    """Return the column and row of each point, counted from the tile's corner."""
    from rasterio._err import CPLE_BaseError  # what transform raises; it has no public name
    from rasterio.warp import transform

    crs = tile.crs
    if not (crs and (crs.is_geographic or crs.is_projected)) or tile.transform.is_degenerate:
        cause = "the TIFF file does not say where on the earth it lies."
        mend = "Export it as a GeoTIFF in a known coordinate system, not a local one."
        raise InputError(Problem(at, cause, mend))
    try:
        x, y = transform("EPSG:4326", crs, points.longitudes, points.latitudes)
    except CPLE_BaseError:
        cause = "the path cannot be placed in this tile's coordinate system."
        raise InputError(Problem(at, cause, "Export it in WGS 84.")) from None
    columns, rows = ~tile.transform * (np.array(x), np.array(y))
    return columns, rows


def _with_suspicion(sample: Sample, tile: Any) -> Sample:
    """Note why a tile may not be terrain. A word in its name may also be a place's: North Slope."""
    bands = [kind.name for kind in tile.colorinterp if kind.name != "alpha"]
    file = posixpath.basename(sample.name).lower()
    why, is_plain = "", True
    if len(bands) > 1:
        why = f"it has {len(bands)} bands, like a picture"
    elif tile.dtypes[0] in ("uint8", "int8") or bands == ["palette"]:
        why = "its cells are bytes or colors, like those of a picture"
    elif product := _DERIVED_PRODUCT.search(file):
        why, is_plain = f'its name has "{product[1]}" in it', bool(_PLAINLY_DERIVED.fullmatch(file))
        if not is_plain and (sample.elevations_m > _HIGHEST_DERIVED).any():
            why = ""
    return replace(sample, suspicion=why, is_plainly_other=bool(why) and is_plain)


def _elevations_m(tile: Any, sidecar: Sidecar, rows: Array, columns: Array, at: Location) -> Array:
    """Return the elevations at places in an open GeoTIFF, counted from its cells' centres."""
    top, left = max(int(rows.min()), 0), max(int(columns.min()), 0)
    bottom, right = min(int(rows.max()) + 2, tile.height), min(int(columns.max()) + 2, tile.width)
    if (bottom - top) * (right - left) > _MOST_CELLS:
        cause = f"the path spans more than {_MOST_CELLS:,} cells of this tile."
        raise InputError(Problem(at, cause, "Resample it to 10 m or coarser."))
    cells = tile.read(1, window=((top, bottom), (left, right)), masked=True)
    grid = cells.astype(np.float32).filled(np.nan)
    if sidecar.nodata is not None:
        grid[grid == np.float32(sidecar.nodata)] = np.nan
    grid *= tile.scales[0] if sidecar.scale is None else sidecar.scale
    grid += tile.offsets[0] if sidecar.offset is None else sidecar.offset
    if re.search("ft|f[eo]{2}t", sidecar.unit or tile.units[0] or "", re.IGNORECASE):
        grid *= convert(1, "ft", "m")
    return interpolated(grid, rows - top, columns - left)
