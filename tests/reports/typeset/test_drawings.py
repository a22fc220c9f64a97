"""The diagrams of a link. Expected values are worked by hand."""

import math

import pytest

from support.links import BARE_LINK, example, printed, record_of
from tepc.reports.record.pictures import Site
from tepc.reports.tep.documents.pictures import levels_of, link_pictures, photographs
from tepc.reports.typeset.drawings.locations import location_sketch
from tepc.reports.typeset.drawings.shapes import Dot, Label, Stroke

BUDGET = """\
format: 1
id: L-1
path: {mode: line-of-sight, length: 10 km}
stations:
  a: {name: North, antenna: {gain: 40 dBi, height: 30 m}, lines: [{name: M, loss: 2 dB}],
      radio: {type: R, power: 1 W}, transmitters: [{name: A, frequency: 7200 MHz}]}
  b: {name: South, antenna: {gain: 35 dBi, height: 30 m}, lines: [{name: M, loss: 3 dB}],
      radio: {type: R, power: 0.1 W}, transmitters: [{name: A, frequency: 7200 MHz}]}
"""
WEST, EAST = Site("West", (0, 10)), Site("East", (0, 10.5))


def test_a_link_without_the_inputs_has_no_page_of_pictures(tmp_path):
    record = record_of(tmp_path, BARE_LINK)
    assert link_pictures(record) == photographs(record) == []


@pytest.mark.parametrize(
    ("entered", "ends_dbm"), [("", (-30, -40)), (", rsl: -50 dBm", (-50, -50))]
)
def test_the_levels_run_from_each_transmitter_to_the_predicted_rsl(tmp_path, entered, ends_dbm):
    record = record_of(
        tmp_path, BUDGET + f"prediction: {{entered: {{path_loss: 130 dB{entered}}}}}"
    )
    there, back = (levels_of(record, *ends).predicted_dbm for ends in ("ab", "ba"))
    assert (there[0], back[0]) == pytest.approx((30, 20))
    assert (there[-1], back[-1]) == pytest.approx(ends_dbm)  # 30 - 2 + 40 - 130 + 35 - 3


def test_a_direction_shows_the_senders_power_and_the_takers_level():
    levels = levels_of(example("m-0000"), "b", "a")
    powers = {name: value.number for name, value in levels.measured_power}
    assert powers == pytest.approx({"A": 25.7, "B": 27.0}, abs=0.05)  # 0.37 W and 0.50 W
    assert [value.number for _, value in levels.measured_level] == pytest.approx([-39.4], abs=0.05)


def test_the_profile_is_printed_only_where_there_is_terrain(tmp_path):
    files = {"g.csv": "distance (km),elevation (m)\n0,100\n5,90\n10,100\n"}
    text = printed(
        record_of(tmp_path, BUDGET.replace("10 km", "10 km, profile: g.csv"), files=files)
    )
    assert "Diagram 3. Path profile from North to South" in text
    assert "Clearance in radii" in text
    assert "Path profile from" not in printed(example("t-1609"))  # it has horizons alone


def test_the_sketch_is_true_to_its_scale_and_to_north():
    shapes = location_sketch([WEST, EAST]).drawing.shapes
    west, east = (shape.at for shape in shapes if isinstance(shape, Dot))
    texts = [shape.text for shape in shapes if isinstance(shape, Label)]
    assert texts == ["West", "Azimuth 90.0°", "East", "Azimuth 270.0°", "N", "20 km"]
    bar = [shape.points for shape in shapes if isinstance(shape, Stroke)][-1]
    assert east[1] == pytest.approx(west[1])
    # Half a degree of the equator is 55.66 km.
    assert (east[0] - west[0]) / math.dist(bar[0], bar[-1]) == pytest.approx(55.66 / 20, rel=1e-3)


def test_the_sketch_follows_the_beam_by_way_of_a_reflector():
    hill = Site("Hill", (0.1, 10), is_station=False)
    mirror = Site("Mirror", None, is_station=False, beside_dish=True)
    sketch = location_sketch([WEST, hill, Site("Lost", None, is_station=False), mirror, EAST])
    assert sketch.sites.rows[0][4].number == pytest.approx(0)  # due north, to the reflector
    assert (sketch.unplaced, sketch.beside_dish) == (("Lost",), ("Mirror",))


@pytest.mark.parametrize("place", [None, WEST.place])
def test_there_is_no_sketch_without_two_places(place):
    assert location_sketch([WEST, Site("East", place)]) is None


@pytest.mark.parametrize("places", [((-16, 179.9), (-16.2, -179.8)), ((89.9, 0), (89.9, 180))])
def test_the_date_line_and_the_pole_stay_within_the_frame(places):
    drawing = location_sketch([Site("Site", place) for place in places]).drawing
    points = [p for shape in drawing.shapes if isinstance(shape, Stroke) for p in shape.points]
    assert all(0 <= x <= drawing.width and 0 <= y <= drawing.height for x, y in points)
