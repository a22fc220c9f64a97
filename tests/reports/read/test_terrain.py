import numpy as np
import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError, Location
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain import cut_profile

EAST = ((10.25, -20.75), (10.25, -20.25))
INTO_THE_NEXT_SQUARE = ((10.25, -20.25), (10.25, -19.75))


def slope():
    """A tile that rises 1200 m to the east and 2400 m to the south."""
    return np.add.outer(2 * np.arange(1201), np.arange(1201)).astype(">i2")


def cut(folder, ends, **options):
    return cut_profile(Sources(folder), ".", Location("link.yaml", 3), ends, **options)


def test_a_tile_is_read_from_its_north_west_corner(tmp_path):
    slope().tofile(tmp_path / "n10w021.SRTMGL3.hgt")
    profile = cut(tmp_path, EAST).profile
    assert profile.elevations_m[[0, -1]] == pytest.approx([2100, 2700])
    assert profile.length_km == pytest.approx(54.78, abs=0.01)


def test_only_the_tiles_on_the_path_count_as_inputs(tmp_path):
    slope().tofile(tmp_path / "N10W021.hgt")
    (tmp_path / "S10E021.hgt").write_bytes(b"")
    sources = Sources(tmp_path)
    cut_profile(sources, ".", Location("link.yaml"), EAST)
    assert list(sources.used) == ["N10W021.hgt"]


def test_a_missing_tile_is_named_unless_it_is_declared_to_be_sea(tmp_path):
    slope().tofile(tmp_path / "N10W021.hgt")
    with pytest.raises(InputError, match=r"link\.yaml:3: the path crosses N10W020"):
        cut(tmp_path, INTO_THE_NEXT_SQUARE)
    ground_m = cut(tmp_path, INTO_THE_NEXT_SQUARE, sea_tiles=["n10w020"]).profile.elevations_m
    assert ground_m[[0, -1]] == pytest.approx([2700, 0])


def test_a_short_void_is_spanned_with_a_warning(tmp_path):
    grid = slope()
    grid[:, 600:603] = -32768
    grid.tofile(tmp_path / "N10W021.hgt")
    terrain = cut(tmp_path, EAST)
    assert terrain.profile.elevations_m.min() == pytest.approx(2100, abs=1)
    assert "voids in 1 place" in terrain.doubts[0].cause


@pytest.mark.parametrize(
    "columns", [slice(600, 630), slice(299, 302), slice(900, 901), slice(None)]
)
def test_a_long_void_or_one_at_a_station_is_refused(tmp_path, columns):
    grid = slope()
    grid[:, columns] = -32768
    grid.tofile(tmp_path / "N10W021.hgt")
    with pytest.raises(InputError, match="have a void"):
        cut(tmp_path, EAST)


@pytest.mark.parametrize(("name", "cause"), [("N10W021.hgt", "has 4 bytes"), ("a.tif", "GeoTIFF")])
def test_a_damaged_tile_is_refused(tmp_path, name, cause):
    (tmp_path / name).write_bytes(b"junk")
    with pytest.raises(InputError, match=cause):
        cut(tmp_path, EAST)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32627"])
def test_a_geotiff_gives_the_same_ground(tmp_path, crs):
    rasterio = pytest.importorskip("rasterio")
    from rasterio.warp import transform

    (west, east), (north, south) = transform("EPSG:4326", crs, [-21, -20], [10.5, 10])
    place = rasterio.Affine((east - west) / 80, 0, west, 0, (south - north) / 40, north)
    columns, rows = np.meshgrid(np.arange(80) + 0.5, np.arange(40) + 0.5)
    x, y = west + place.a * columns.ravel(), north + place.e * rows.ravel()
    longitudes, latitudes = np.array(transform(crs, "EPSG:4326", x, y))
    grid = (2400 * (11 - latitudes) + 1200 * (longitudes + 21)).reshape(40, 80)
    shape = {"width": 80, "height": 40, "count": 1, "dtype": "float64"}
    with rasterio.open(tmp_path / "a.tif", "w", "GTiff", crs=crs, transform=place, **shape) as tile:
        tile.write(grid, 1)
    assert cut(tmp_path, EAST).profile.elevations_m[[0, -1]] == pytest.approx([2100, 2700], abs=0.1)


@needs_real_data
def test_a_real_tile_agrees_with_the_profile_that_splat_cut_from_it():
    folder = REAL_DATA / "terrain"
    profile = cut(folder, ((44.0537, -71.1284), (44.4887, -71.5692))).profile
    x_km, splat_m = np.loadtxt(folder / "splat" / "profile_metric.gp").T
    ours_m = np.interp(x_km, profile.distances_km, profile.elevations_m)
    assert profile.length_km == pytest.approx(59.76, rel=0.002)
    assert np.median(abs(ours_m - splat_m)) < 10  # SPLAT! takes the nearest cell, on a sphere
