import gzip
import zipfile

import numpy as np
import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError, Location
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain.tiles import cut_profile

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


def geotiff(file, grid, crs="EPSG:4326"):
    """Write a raster with a cell on each post of the square N10W021."""
    rasterio = pytest.importorskip("rasterio")
    bands = grid.reshape(-1, *grid.shape[-2:])
    count, side, _ = bands.shape
    step = 1 / (side - 1)
    place = rasterio.Affine(step, 0, -21 - step / 2, 0, -step, 11 + step / 2)
    shape = {"width": side, "height": side, "count": count, "dtype": grid.dtype.name}
    with rasterio.open(file, "w", "GTiff", crs=crs, transform=place, **shape) as tile:
        tile.write(bands)
    return file


def level(elevation_m, kind="int16", shape=(121, 121)):
    return np.full(shape, elevation_m, kind)


def ends_m(terrain):
    return list(terrain.profile.elevations_m[[0, -1]].round(3))


def test_the_sea_is_remarked(tmp_path):
    assert cut(tmp_path, EAST, sea_tiles=["N10W021", "N10W022"]).remarks == (
        "The square N10W021 has no tile, and was taken as sea, at 0 m.",
    )


@pytest.mark.parametrize("name", ["N10W021.SRTMGL3.hgt.zip", "C27.zip", "N10W021.hgt.gz"])
def test_a_tile_is_read_as_it_was_downloaded(tmp_path, name):
    (tmp_path / "S10E021.hgt.zip").write_bytes(b"off the path")
    if name.endswith(".gz"):
        (tmp_path / name).write_bytes(gzip.compress(slope().tobytes(), 1))
    else:
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            archive.writestr("C27/N10W021.hgt", slope().tobytes())
            archive.writestr("__MACOSX/._a.tif", b"junk")
    sources = Sources(tmp_path)
    assert ends_m(cut_profile(sources, ".", Location("link.yaml"), EAST)) == [2100, 2700]
    assert (list(sources.used), sources.warnings) == ([name], [])


def test_a_zipped_geotiff(tmp_path):
    file = geotiff(tmp_path / "a.tif", level(240))
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(file, "a.tif")
    file.unlink()
    assert ends_m(cut(tmp_path, EAST)) == [240, 240]


@pytest.mark.parametrize("name", ["N10W021.hgt.zip", "N10W021.hgt.gz", "n10.dt1"])
def test_a_damaged_download_is_named(tmp_path, name):
    (tmp_path / name).write_bytes(b"junk")
    with pytest.raises(InputError, match=f"{name}: the file cannot be"):
        cut(tmp_path, EAST)


def test_dted_that_gdal_wrote(tmp_path):
    shutil = pytest.importorskip("rasterio.shutil")
    grid = (slope()[::10, ::10] - 2200).astype("int16")  # the first station is below the sea
    (tmp_path / "tiles" / "w021").mkdir(parents=True)
    file = tmp_path / "tiles" / "w021" / "n10.dt0"
    shutil.copy(geotiff(tmp_path / "a.tif", grid), file, driver="DTED")
    assert ends_m(cut(tmp_path / "tiles", EAST)) == [-100, 500]
    data = bytearray(file.read_bytes())
    data[5000] ^= 1
    file.write_bytes(data)
    with pytest.raises(InputError, match="checksum"):
        cut(tmp_path / "tiles", EAST)


@pytest.mark.parametrize(
    ("name", "grid"),
    [
        ("a.tif", level(180, "uint8", (3, 121, 121))),
        ("a.tif", level(180, "uint8")),
        ("a_num.tif", level(180, "float32")),
    ],
)
def test_a_picture_is_taken_for_terrain_only_as_a_last_resort(tmp_path, name, grid):
    geotiff(tmp_path / name, grid)
    assert f"{name} may not hold elevations" in cut(tmp_path, EAST).doubts[0].cause
    geotiff(tmp_path / "z.tif", level(900))
    terrain = cut(tmp_path, EAST)
    assert (ends_m(terrain), terrain.doubts) == ([900, 900], ())


@pytest.mark.parametrize(("other_m", "doubts"), [(905, 0), (1000, 1)])
def test_tiles_that_disagree_are_named(tmp_path, other_m, doubts):
    geotiff(tmp_path / "a.tif", level(900))
    geotiff(tmp_path / "b.tif", level(other_m))
    causes = [doubt.cause for doubt in cut(tmp_path, EAST).doubts]
    assert causes == ["a.tif and b.tif disagree on the ground, by 100 m RMS."] * doubts


def test_nodata_in_a_sidecar_is_a_void(tmp_path):
    grid = np.full((1201, 1201), 985, "int16")
    grid[:, 600:603] = 0
    geotiff(tmp_path / "a.tif", grid)
    band = '<PAMRasterBand band="1"><NoDataValue>0.0E+00</NoDataValue></PAMRasterBand>'
    (tmp_path / "a.tif.aux.xml").write_text(f"<PAMDataset>{band}</PAMDataset>")
    sources = Sources(tmp_path)
    terrain = cut_profile(sources, ".", Location("link.yaml"), EAST)
    assert terrain.profile.elevations_m == pytest.approx(985)
    assert list(sources.used) == ["a.tif", "a.tif.aux.xml"]


def test_a_tile_on_a_local_grid_is_refused_unless_another_serves(tmp_path):
    geotiff(tmp_path / "a.tif", level(1), crs='LOCAL_CS["Site",UNIT["metre",1]]')
    with pytest.raises(InputError, match=r"a\.tif: the TIFF file does not say where"):
        cut(tmp_path, EAST)
    geotiff(tmp_path / "b.tif", level(900))
    (tmp_path / "._b.tif").write_bytes(b"junk")
    sources = Sources(tmp_path)
    assert ends_m(cut_profile(sources, ".", Location("link.yaml"), EAST)) == [900, 900]
    assert [warning.location.file for warning in sources.warnings] == ["a.tif"]


def zipped(folder, **levels_m):
    with zipfile.ZipFile(folder / "tiles.zip", "w") as archive:
        for name, level_m in levels_m.items():
            geotiff(folder / "member", level(level_m))
            archive.write(folder / "member", f"{name}.tif")


@pytest.mark.parametrize(
    ("lidar_m", "used_m", "said"), [(200, 30, "but was passed over"), (900, 900, "disagree")]
)
def test_a_word_in_its_name_never_sets_a_tile_aside_unsaid(tmp_path, lidar_m, used_m, said):
    geotiff(tmp_path / "a_north_slope_lidar.tif", level(lidar_m))
    geotiff(tmp_path / "gtopo.tif", level(30))
    terrain = cut(tmp_path, EAST)
    assert ends_m(terrain) == [used_m, used_m]
    assert [said in doubt.cause for doubt in terrain.doubts] == [True]


@pytest.mark.parametrize(("loose", "used_m", "doubts"), [("hs.tif", 900, 0), ("out.tif", 180, 1)])
def test_an_archive_is_held_against_the_loose_tiles(tmp_path, loose, used_m, doubts):
    geotiff(tmp_path / loose, level(180, "float32"))
    zipped(tmp_path, dem=900)
    terrain = cut(tmp_path, EAST)
    assert (terrain.profile.elevations_m[0], len(terrain.doubts)) == (pytest.approx(used_m), doubts)


def test_the_auxiliary_layers_of_a_copernicus_archive_are_not_terrain(tmp_path):
    zipped(tmp_path, **{"AUXFILES/N10_W021_HEM": 2, "DEM/N10_W021_DEM": 900})
    terrain = cut(tmp_path, EAST)
    assert (terrain.profile.elevations_m[0], terrain.doubts) == (pytest.approx(900), ())
