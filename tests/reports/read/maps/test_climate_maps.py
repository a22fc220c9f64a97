from dataclasses import replace

import pytest

from tepc.reports.problems import InputError
from tepc.reports.read.maps.climate_maps import DN75, LOG_K, RAIN_RATE, read_map_value

RAIN, GRADIENT, K = (replace(layout, step_deg=90) for layout in (RAIN_RATE, DN75, LOG_K))
GRID = "0,10,20,30,0\n40,50,60,70,40\n80,90,100,120,80\n"  # made up


def test_the_shapes_are_the_itus():
    assert (RAIN_RATE.shape, LOG_K.shape, DN75.shape) == ((1441, 2881), (721, 1441), (721, 1441))


@pytest.mark.parametrize("separator", [",", "  ", ";"])
@pytest.mark.parametrize(
    ("layout", "place", "expected"),
    [(RAIN, (45, 45), 87.5), (GRADIENT, (45, 45), 45), (RAIN, (90, 180), 80), (RAIN, (0, 315), 55)],
)
def test_bilinear_by_hand(folder, separator, layout, place, expected):
    sources = folder({"map": GRID.replace(",", separator)})
    assert read_map_value(sources, "map", layout, *place) == expected


@pytest.mark.parametrize(
    ("text", "layout", "message"),
    [
        (GRID[:-7], RAIN, "map:3: this row has 3 values"),
        (GRID + GRID, RAIN, "6 rows, not 3"),
        (GRID.replace("60", "NaN"), RAIN, 'map:2: the map gives "NaN"'),
        (GRID, K, "from -20 to 0"),
    ],
)
def test_a_wrong_file_is_refused(folder, text, layout, message):
    with pytest.raises(InputError, match=message):
        read_map_value(folder({"map": text}), "map", layout, -10, 10)
