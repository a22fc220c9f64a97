import pytest

from tepc.reports.problems import InputError
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain.profile_checks import Known, terrain_of
from tepc.reports.read.terrain.profiles import read_profile_file

CLEAN = "distance_km,elevation_m\n0,100\n4.5,350\n10,200\n"
BARE = "0,100\n4.5,350\n10,200\n"
DATABANK = """hills
First Point TX or RX:,R
Average annual sea-level surface refractivity No (N-units):,323.9
{Begin of Profile}
Number of Points:,3
0,200,2,0,4
5.5,350,2,0,4
10,100,2,0,4
{End of Profile}
"""
SITES = "A [A],GB,\r51,0,NaN\r100,30,\rB [B],GB,\r51,0.1,30\r{},10,\rNaN\r" + BARE.replace(
    "\n", ",51,0,3\r"
)
SPLAT_METRIC = "0.000000\t200.000006\n5.500000\t350.000011\n10.000000\t100.000003\n"
SPLAT_IMPERIAL = "0.000000\t656.168000\n3.417542\t1148.294000\n6.213712\t328.084000\n"


@pytest.fixture
def read(tmp_path):
    def _read(content, **known):
        (tmp_path / "p.csv").write_bytes(
            content if isinstance(content, bytes) else content.encode()
        )
        return terrain_of(read_profile_file(Sources(tmp_path), "p.csv"), Known(**known))

    return _read


def assert_is_the_hill(terrain):
    assert terrain.profile.distances_km == pytest.approx([0, 4.5, 10], abs=1e-4)
    assert terrain.profile.elevations_m == pytest.approx([100, 350, 200], abs=0.01)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-16"),
        "Hill path\n\nDistance [km];Height [m]\n0;100\n4,5;350\n10;200\n",
        "Elevation (ft),Lat,Range (m)\n328.084,1,0\n1148.294,1,4500\n656.168,1,10000\n",
        "Range (km),Elevation (ft AMSL)\n0,328.084\n4.5,1148.294\n10,656.168\n",
        "dist_km,elev_m_asl\n" + BARE,
        "distance (km),height (m a.s.l.)\n" + BARE,
        "km,metres\n" + BARE,
        "distance,elevation\n0 km,100 m\n4500 m,350 m\n10 km,0.2 km\n",
        "d (km),h(m),Ground cover height (m),zone\n0,100,0,A2\n4.5,350,0,A2\n10,200,0,A2\n",
        "distance_km,elevation_m\n10,200\n4.5,350\n4.5,350\n0,100\n",
        SITES.format(200),
    ],
)
def test_forms_that_need_no_remark(read, content):
    terrain = read(content)
    assert_is_the_hill(terrain)
    assert (terrain.remarks, terrain.doubts) == ((), ())


def test_a_databank_file_gives_its_direction_and_refractivity(read):
    terrain = read(DATABANK)
    assert_is_the_hill(terrain)
    assert terrain.sea_level_refractivity == 323.9
    assert "start at the receiver" in terrain.remarks[0]


def test_a_longley_rice_row(read):
    profile = read("8,250,1,2,3,4,5,6,7,8,9\n").profile
    assert (profile.length_km, profile.elevations_m[-1]) == (2, 9)


@pytest.mark.parametrize(
    ("content", "units"), [(SPLAT_METRIC, "kilometres"), (SPLAT_IMPERIAL, "miles")]
)
def test_splat_units_and_direction_are_worked_out_and_stated(read, content, units):
    terrain = read(content)
    assert_is_the_hill(terrain)
    assert f"read in {units}" in terrain.remarks[0]
    assert "start at the receiver" in terrain.remarks[1]


def test_the_stations_overrule_the_splat_convention(read):
    terrain = read(SPLAT_METRIC, elevations_m=(200, 100), names=("North", "South"))
    assert terrain.profile.elevations_m[0] == pytest.approx(200)
    assert "start at North" in terrain.remarks[1]


def test_the_stations_settle_missing_units_and_a_backward_file(read):
    terrain = read(
        "0,656.168\n5500,1148.294\n10000,328.084\n", length_km=10, elevations_m=(100, 200)
    )
    assert_is_the_hill(terrain)
    assert "metres and feet" in terrain.remarks[0]
    assert "start at the receiver" in terrain.remarks[1]


def test_options_settle_them_without_a_remark(read):
    terrain = read("0,200\n5.5,350\n10,100\n", units=("km", "m"), backward=True)
    assert_is_the_hill(terrain)
    assert terrain.remarks == ()


@pytest.mark.parametrize(
    ("content", "known", "doubt"),
    [
        (CLEAN, {"length_km": 11}, "10 km long, but the stations are 11 km apart"),
        (CLEAN, {"elevations_m": (100, 260)}, "200 m in the profile, but 260 m is stated"),
        (SITES.format(20), {}, "200 m in the profile, but 20 m is stated"),
        ("d (km),h (m)\n0,1\n1500,1\n", {}, "beyond tropospheric range"),
    ],
)
def test_doubts(read, content, known, doubt):
    (found,) = read(content, **known).doubts
    assert doubt in found.cause


@pytest.mark.parametrize(
    ("content", "known", "message"),
    [
        (BARE, {}, "p.csv:1: the profile does not state its units"),
        ("0.000000\t0.000000\n5.000000\t0.000000\n", {}, "does not state its units"),
        ("d (km),h (m)\n0,1\n4500,3\n10000,2\n", {}, "metres and not km"),
        ("d (km),h (m)\n0,1\n450,3\n1000,2\n", {"length_km": 1}, "seem to be metres, not km"),
        ("d (m),h (m)\n0,100\n4.5,350\n10,200\n", {}, "rises and falls 400 m in 10 m"),
        ("d (km),h (m)\n0,1\n4,-32768\n10,2\n", {}, "p.csv:3: an elevation of -32768 m"),
        ("d (km),h (m)\n0,1\n4,\n10,2\n", {}, "p.csv:3: there is no elevation"),
        ("d (km),h (m)\n0,1\n4,high\n10,2\n", {}, 'p.csv:3: the elevation is "high"'),
        ("d (km),h (m)\n0,1\n6,1\n4,1\n10,2\n", {}, "p.csv:4: the distance goes from 6 km to 4"),
        ("d (km),h (m)\n0,1\n0,1\n", {}, "goes from 0 km to 0 km"),
        ("d (km),h (m)\n0,1\n", {}, "needs 2 points"),
        ("d (km),h (m)\n", {}, "needs 2 points"),
        ("d (MHz),h (m)\n0,1\n5,1\n", {}, "distance is in MHz"),
        ("east,north,h (m)\n0,1,5\n5,1,5\n", {}, "is the distance"),
        (DATABANK.replace(":,3\n", ":,4\n"), {}, "p.csv:5: 4 points are stated, but 3 follow"),
        (DATABANK[:-20], {}, "no {End of Profile}"),
        ("<?xml version='1.0'?><gpx/>", {}, "not a terrain profile"),
    ],
)
def test_refusals(read, content, known, message):
    with pytest.raises(InputError) as raised:
        read(content, **known)
    assert message in str(raised.value)


def test_one_column_is_not_read_as_both(read):
    with pytest.raises(InputError, match="cannot be both the distance and the elevation"):
        read("elevation (m),km\n100,0\n200,4.5\n350,10\n")


@pytest.mark.parametrize(
    "content",
    [
        "Distance (km),LOS elevation (m),Ground (m)\n0,400,100\n4.5,445,350\n10,500,200\n",
        "Distance (km),Fresnel height (m),Height (m)\n0,400,100\n4.5,445,350\n10,500,200\n",
        "d (km),Elevation angle,Altitude (m)\n0,4,100\n4.5,5,350\n10,6,200\n",
        "d (km),Path elevation (m),Terrain (m)\n0,400,100\n4.5,445,350\n10,500,200\n",
        "Ground distance (km),Height above ground (m),Height (m)\n0,9,100\n4.5,8,350\n10,7,200\n",
        "distance (km),x,y,z (m)\n0,7,1,100\n4.5,7,2,350\n10,7,3,200\n",
        "File1,Profile,\nTxCoordE,9.1,\nTxCoordN,48.0,\nPoints,3,\n0,100,4\n4.5,350,4\n10,200,4\n",
    ],
)
def test_the_ground_is_told_from_the_other_columns(read, content):
    terrain = read(content)
    assert_is_the_hill(terrain)
    assert terrain.doubts == ()


@pytest.mark.parametrize(
    "content",
    [
        "0\t9.100000\t48.0\t100\n4500\t9.160321\t48.0\t350\n10000\t9.234046\t48.0\t200\n",
        "0,48.0,9.100000,100\n4500,48.0,9.160321,350\n10000,48.0,9.234046,200\n",
        "0,500000,5300000,100\n4500,502700,5303600,350\n10000,506000,5308000,200\n",
    ],
)
def test_bare_coordinates_are_not_taken_for_the_ground(read, content):
    terrain = read(content, units=("m", "m"))
    assert_is_the_hill(terrain)
    assert "distance, coordinates and ground" in terrain.remarks[0]


@pytest.mark.parametrize(
    ("content", "doubt"),
    [
        ("0,100,7\n4.5,350,8\n10,200,9\n", "3 columns and no header"),
        ("d,elevation 1,elevation 2\n0,100,1\n4.5,350,2\n10,200,3\n", "elevation 1 or elevation 2"),
        ("d,terrain,elevation\n0,1,100\n4.5,2,350\n10,3,200\n", "elevation or terrain"),
        ("d,LOS height\n" + BARE, "not clear that the ground"),
        ("x,y,z\n0,1,100\n4.5,2,350\n10,3,200\n", "may be map coordinates"),
    ],
)
def test_a_guess_at_the_columns_is_a_warning(read, content, doubt):
    terrain = read(content, units=("km", "m"))
    assert_is_the_hill(terrain)
    assert doubt in terrain.doubts[0].cause


@pytest.mark.parametrize("heading", ["Obstruction Height (m)", "Trees (m)", "clutter"])
def test_heights_that_are_not_added_are_named(tmp_path, heading):
    (tmp_path / "p.csv").write_text(f"Range (km),{heading},Height (m)\n0,0,100\n9,70,200\n")
    sources = Sources(tmp_path)
    file = read_profile_file(sources, "p.csv")
    assert list(file.elevations) == [100, 200]
    assert "not added" in file.remarks[0]
    assert heading in sources.warnings[0].cause


# A degree of longitude on the equator is 111.3195 km.
TRACK = "type,latitude,longitude,altitude (m)\nT,0,0,100\nT,{},0.0404242,350\nT,0,0.0898315,200\n"


def test_distances_come_from_coordinates_and_so_does_the_direction(read):
    assert_is_the_hill(read(TRACK.format(0)))
    turned = read(TRACK.format(0), places=((0, 0.09), (0, 0)))
    assert (turned.profile.elevations_m[0], turned.doubts) == (200, ())


def test_a_track_that_wanders_is_doubted(read):
    assert "straight path" in read(TRACK.format(0.02)).doubts[0].cause


@pytest.mark.parametrize(
    ("ground", "other", "is_named"),
    [
        ("Elevation (m)", "Height above terrain (m)", False),
        ("Elevation (m)", "Path to ground (m)", False),
        ("Elevation (m)", "Ground conductivity (S/m)", False),
        ("Elevation (m)", "Ground permittivity", False),
        ("Elevation (m)", "Ground distance (km)", False),
        ("Elevation (m)", "Terrain irregularity (m)", True),
        ("Elevation (m)", "Ground k=4/3 (m)", True),
        ("Elevation (m)", "Ground", True),
        ("z (m)", "alt (m)", True),
        ("DEM (m)", "Radio path height (m)", False),
        ("SRTM (m)", "Height above terrain (m)", False),
        ("Ground (m)", "Structure height (m)", True),
        ("Ground (m)", "Obstr. (m)", True),
    ],
)
def test_another_column_neither_displaces_the_ground_nor_goes_unsaid(read, ground, other, is_named):
    terrain = read(f"Distance (km),{other},{ground}\n0,20,100\n4.5,60,350\n10,20,200\n")
    assert_is_the_hill(terrain)
    assert [other in doubt.cause for doubt in terrain.doubts] == [True] * is_named
