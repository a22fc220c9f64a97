import math
import random

import pytest

from support.cases import case, case_names
from tepc.calc.digital.multipath import (
    GREATEST_P0_PERCENT,
    annual_percent,
    lowest_frequency_ghz,
    occurrence_from_dn1,
    occurrence_from_log_k,
    transition_depth_db,
    worst_month_percent,
)
from tepc.calc.digital.worst_month import (
    conversion_factor_db,
    worst_month_to_year_percent,
    year_to_worst_month_percent,
)


def path_of(given):
    tx_m, rx_m = given["antenna_asl_m"]
    return {key: given[key] for key in ("distance_km", "frequency_ghz")} | {
        "tx_m": tx_m,
        "rx_m": rx_m,
    }


def curves(given, occurrence):
    """Return ΔG, then the worst month's percentages and the year's by editions 17, 18 and 19."""
    delta_g = conversion_factor_db(
        latitude_deg=given["latitude_deg"],
        distance_km=given["distance_km"],
        inclination_mrad=occurrence.inclination_mrad,
    )
    fades = [{"fade_db": db, "p0_percent": occurrence.p0_percent} for db in given["fade_db"]]
    years = {
        edition: [annual_percent(**fade, edition=edition, conversion_db=delta_g) for fade in fades]
        for edition in (17, 18, 19)
    }
    return delta_g, [worst_month_percent(**fade) for fade in fades], years


@pytest.mark.parametrize("name", case_names("p530-17-multipath"))
def test_edition_17(name, check):
    given = case(name).inputs
    path = path_of(given) | {"dn1": given["dn1"]}
    detailed = occurrence_from_dn1(**path, area_roughness_m=given["roughness_m"])
    delta_g, month, years = curves(given, detailed)
    check(
        case(name),
        geoclimatic_k=detailed.geoclimatic_k,
        p0_percent=detailed.p0_percent,
        quick_p0_percent=occurrence_from_dn1(**path, area_roughness_m=None).p0_percent,
        transition_db=transition_depth_db(p0_percent=detailed.p0_percent),
        worst_month_percent=month,
        delta_g_db=delta_g,
        annual_percent=years[17],
    )


@pytest.mark.parametrize("name", case_names("p530-18-19-"))
def test_editions_18_and_19(name, check):
    given = case(name).inputs
    climate = {key: given[key] for key in ("mean_terrain_m", "log_k", "dn75")}
    occurrence = occurrence_from_log_k(**path_of(given), **climate)
    _, month, years = curves(given, occurrence)
    check(
        case(name),
        clearance_m=occurrence.mean_clearance_m,
        v_sr=occurrence.subrefraction,
        p0_percent=occurrence.p0_percent,
        worst_month_percent=month,
        annual_18_percent=years[18],
        annual_19_percent=years[19],
    )


@pytest.mark.parametrize("hemisphere", [1, -1])
def test_the_conversion_factor_is_capped(hemisphere):
    example = case("p530-delta-g-cap")
    given = example.inputs | {"latitude_deg": hemisphere * example.inputs["latitude_deg"]}
    example.check(delta_g_db=conversion_factor_db(**given))


def test_worst_month_to_year(check):
    example = case("p841-worst-month-to-year")
    months = example.inputs["worst_month_percent"]
    check(
        example, annual_percent=[worst_month_to_year_percent(worst_month_percent=p) for p in months]
    )


@pytest.mark.parametrize("percent", [0, 1e-7, 1e-3, 2.9, 3.1, 29, 31, 80, 100])
def test_the_two_conversions_undo_each_other(percent):
    month = year_to_worst_month_percent(annual_percent=percent)
    assert percent <= month + 1e-9
    assert worst_month_to_year_percent(worst_month_percent=month) == pytest.approx(percent)


def test_a_deeper_fade_is_always_rarer():
    draw = random.Random(18)
    for _ in range(100):
        p0 = 10 ** draw.uniform(-3, math.log10(GREATEST_P0_PERCENT))
        month = [worst_month_percent(fade_db=db, p0_percent=p0) for db in range(-1, 70)]
        assert month == sorted(month, reverse=True)
        assert month[0] == 100
        assert month[-1] > 0


def test_the_method_has_a_lowest_frequency():
    assert lowest_frequency_ghz(distance_km=30) == 0.5


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"edition": 12}, "17, 18 or 19"),
        ({"edition": 18}, "needs conversion_db"),
        ({"fade_db": math.nan}, "fade_db"),
        ({"p0_percent": 0}, "p0_percent"),
    ],
)
def test_bad_arguments_are_named(change, cause):
    with pytest.raises(ValueError, match=cause):
        annual_percent(**{"fade_db": 30, "p0_percent": 5, "edition": 19} | change)
