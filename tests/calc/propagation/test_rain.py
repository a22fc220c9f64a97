import math
import random

import pytest

from support.cases import case, case_names
from tepc.calc.propagation.rain import (
    EDITIONS,
    rain_coefficients,
    rain_path,
    specific_attenuation_db_per_km,
)

HOP = {"distance_km": 10, "frequency_ghz": 23, "tilt_deg": 90, "r001_mm_per_h": 42, "edition": 17}


def test_specific_attenuation_meets_the_itu_values(check):
    example = case("p838-validation")
    rows = [
        dict(zip(example.inputs, row, strict=True))
        for row in zip(*example.inputs.values(), strict=True)
    ]
    gammas = [specific_attenuation_db_per_km(**row) for row in rows]
    waves = [{key: row[key] for key in row if key != "rain_mm_per_h"} for row in rows]
    k, alpha = zip(*(rain_coefficients(**wave) for wave in waves), strict=True)
    check(example, k=k, alpha=alpha, attenuation_db_per_km=gammas)


def test_coefficients_meet_the_printed_table(check):
    example = case("p838-table-5")
    computed = {}
    for name, tilt_deg in ("h", 0), ("v", 90):
        pairs = [
            rain_coefficients(frequency_ghz=f, tilt_deg=tilt_deg)
            for f in example.inputs["frequency_ghz"]
        ]
        computed[f"k_{name}"], computed[f"alpha_{name}"] = zip(*pairs, strict=True)
    check(example, **computed)


@pytest.mark.parametrize("name", case_names("p530-rain-"))
def test_path(name, check):
    example = case(name)
    given = dict(example.inputs)
    percents, margins_db = given.pop("percent"), given.pop("margin_db")
    old, middle, new = (rain_path(**given, edition=edition) for edition in EDITIONS)
    check(
        example,
        attenuation_db_per_km=old.specific_attenuation_db_per_km,
        r_17=old.distance_factor,
        r_18=middle.distance_factor,
        r_19=new.distance_factor,
        a001_17_db=old.a001_db,
        a001_19_db=new.a001_db,
        attenuation_17_db=[old.fade_db(percent=p) for p in percents],
        outage_17_percent=[old.outage(margin_db=m).extrapolated_percent for m in margins_db],
    )


@pytest.mark.parametrize(
    ("margin_db", "percent", "bound"),
    [(60, 0.001, "under"), (80, 0.001, "under"), (2, 1, "over"), (0, 1, "over"), (-9, 1, "over")],
)
def test_an_outage_beyond_the_range_is_a_bound(margin_db, percent, bound):
    outage = rain_path(**HOP).outage(margin_db=margin_db)
    assert (outage.percent, outage.bound) == (percent, bound)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_desert_has_no_fade_and_still_no_zero_outage(edition):
    path = rain_path(**HOP | {"r001_mm_per_h": 0, "edition": edition})
    outage = path.outage(margin_db=10)
    assert (path.a001_db, outage.percent, outage.bound) == (0, 0.001, "under")


def test_outage_undoes_fade_on_any_path():
    draw = random.Random(530)
    for _ in range(500):
        path = rain_path(
            distance_km=10 ** draw.uniform(-1, 2.2),
            frequency_ghz=10 ** draw.uniform(0, 2),
            r001_mm_per_h=10 ** draw.uniform(-1, 2.2),
            tilt_deg=draw.choice([0, 45, 90]),
            edition=draw.choice(EDITIONS),
        )
        percent = 10 ** draw.uniform(-3, 0)
        outage = path.outage(margin_db=path.fade_db(percent=percent))
        assert path.a001_db > 0
        assert (outage.percent, outage.bound) == (pytest.approx(percent), None)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"edition": 16}, "17, 18 or 19"),
        ({"frequency_ghz": 0.9}, "1 to 1000 GHz"),
        ({"r001_mm_per_h": -1}, "zero or more"),
        ({"distance_km": 0}, "distance_km"),
    ],
)
def test_bad_paths_are_refused(change, cause):
    with pytest.raises(ValueError, match=cause):
        rain_path(**HOP | change)


def test_bad_questions_are_refused():
    with pytest.raises(ValueError, match="not 5 %"):
        rain_path(**HOP).fade_db(percent=5)
    with pytest.raises(ValueError, match="margin_db"):
        rain_path(**HOP).outage(margin_db=math.nan)


def test_the_itu_map_rates_all_give_a_fade():
    # The map itself may not be passed on, so its look-up is not tested here.
    rates = sorted(case("p837-r001-map").outputs["r001_mm_per_h"]["expected"])
    fades_db = [rain_path(**HOP | {"r001_mm_per_h": rate}).a001_db for rate in rates]
    assert fades_db[0] == 0
    assert fades_db == sorted(set(fades_db))
