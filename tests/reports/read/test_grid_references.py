import pytest

from support.links import errors_of, write_link
from tepc.reports.load import load
from tepc.reports.problems import BadValueError
from tepc.reports.read.angles import parse_latitude, parse_longitude
from tepc.reports.read.sources import Sources

LINK = "format: 1\nid: L\nstations: {{a: {{name: North, {}}}, b: South}}\n"


@pytest.mark.parametrize(
    ("text", "latitude", "longitude"),
    [  # by the mgrs package 1.6.0, which gives the middle of the metre square, 0.5 m from ours
        ("32UNU0000016000", 47.997303, 9.000007),
        ("32u nu 000 160", 47.997303, 9.000007),
        ("32U 500000 5316000", 47.997303, 9.000007),
        ("UTM 32N 500000mE 5316000mN", 47.997303, 9.000007),
        ("18S UJ 23487 06483", 38.889504, -77.035191),
        ("56HLH3490052288", -33.856802, 151.215299),
        ("56S 334900 6252288", -33.856802, 151.215299),
        ("19FEV4500026000", -54.811133, -68.299801),
    ],
)
def test_a_grid_reference_gives_both_angles(text, latitude, longitude):
    found = parse_latitude(text), parse_longitude(text)
    assert found == pytest.approx((latitude, longitude), abs=1e-5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("61UNU0000016000", "zone from 1 to 60"),
        ("32UAU0000016000", "no square AU"),
        ("32UNJ0000016000", "does not lie in band U"),
        ("32UNU000001600", "3, 4 or 5 figures each"),
        ("32U 500000 316000", "does not lie in band U"),
        ("18S 323487 4306483", "or mean south"),
    ],
)
def test_a_faulty_reference_is_refused(text, message):
    with pytest.raises(BadValueError, match=message):
        parse_latitude(text)


def test_a_station_takes_a_reference_in_place_of_both_keys(tmp_path):
    folder = write_link(tmp_path, LINK.format("latitude: 32UNU0000016000"))
    station = load(Sources(folder)).link.stations.a
    assert (station.latitude, station.longitude) == pytest.approx((47.9973, 9), abs=1e-5)
    [error] = errors_of(tmp_path, LINK.format("latitude: 32UNU0000016000, longitude: 8"))
    assert "gives both" in error
