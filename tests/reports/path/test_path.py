from math import log10

import pytest

from support.cases import ROOT, case
from support.links import write_link
from tepc.reports.load import load
from tepc.reports.path import availability, path_loss, route_of
from tepc.reports.problems import InputError
from tepc.reports.read.sources import Sources
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import DNA, Origin, computed
from tepc.reports.typeset.equations import math

SITE = "elevation: 0 m, antenna: {height: 30 m}"
HORIZON = "{horizon_distance: 20 km, horizon_elevation: 40 m}"
SCATTER = f"length: 400 km, a: {HORIZON}, b: {HORIZON}"
RIDGE = "d (km),h (m)\n0,0\n19,0\n20,300\n21,0\n40,0\n"
RIDGES = "d (km),h (m)\n0,0\n9,0\n10,200\n11,0\n19,0\n20,200\n21,0\n30,0\n"


@pytest.fixture
def predict(tmp_path):
    def _predict(path, frequency_mhz=2000, a=SITE, b=SITE, profile=RIDGE):
        stations = f"stations: {{a: {{name: North, {a}}}, b: {{name: South, {b}}}}}"
        write_link(
            tmp_path, f"format: 1\nid: X\npath: {{{path}}}\n{stations}\n", files={"p.csv": profile}
        )
        _predict.sources = Sources(tmp_path)
        return path_loss(route_of(load(_predict.sources).link, _predict.sources), frequency_mhz)

    return _predict


def values(loss):
    return {line.symbol: line.value for sheet in loss.worksheets for line in sheet.lines}


def notices(loss, concern):
    return " ".join(notice.text for notice in loss.notices if notice.concern is concern)


def example_loss(name, frequency_mhz):
    sources = Sources(ROOT / "inputs" / name)
    return path_loss(route_of(load(sources).link, sources), frequency_mhz)


def test_t1609_prints_the_handbooks_losses():
    loss = example_loss("t-1609", 1802.5)
    assert (loss.reference.text, loss.median.text) == ("194.1", "188.4")
    assert [sheet.number for sheet in loss.worksheets if sheet.number] == ["B-1", "B-3", "B-4"]
    found = {symbol: getattr(value, "number", None) for symbol, value in values(loss).items()}
    heights = {
        f"h_{n.lower()}_km": found[f"h_{{{n}}}"] / 1000 for n in ("ts", "rs", "Lt", "Lr", "re")
    }
    case("fig-b3-heights").check(
        d_lt_km=found["d_{Lt}"],
        d_lr_km=found["d_{Lr}"],
        h_te_ft=found["h_{te}"] / 0.3048,
        **heights,
    )


def test_m2089_prints_the_handbooks_loss():
    loss = example_loss("m-2089", 7347.5)
    assert loss.median.text == "144.1"
    assert [sheet.number for sheet in loss.worksheets if sheet.number] == ["B-2"]
    found = values(loss)
    case("fig-b2-heights").check(
        h_ts_km=found["h_{ts}"].number / 1000, h_rs_km=found["h_{rs}"].number / 1000
    )


@pytest.mark.parametrize(
    ("path", "profile", "mode", "numbers"),
    [
        ("length: 10 km, level_ground: 0 m", "", "line-of-sight", ["B-1", "B-2"]),
        ("length: 48 km, level_ground: 0 m", "", "diffraction", ["B-1", "B-10"]),
        ("length: 62 km, level_ground: 0 m", "", "diffraction", ["B-1", "B-10", "B-3"]),
        ("profile: p.csv", RIDGE, "diffraction", ["B-1", "B-11"]),
        ("profile: p.csv", RIDGES, "diffraction", ["B-1", "B-11"]),
        (f"length: 40 km, a: {HORIZON}, b: {HORIZON}", "", "diffraction", ["B-1", "B-11"]),
        (SCATTER, "", "troposcatter", ["B-1", "B-3"]),
    ],
)
def test_the_geometry_chooses_the_mode_and_the_sheets(predict, path, profile, mode, numbers):
    loss = predict(path, profile=profile)
    assert (loss.mode, [sheet.number for sheet in loss.worksheets if sheet.number]) == (
        mode,
        numbers,
    )
    for line in (line for sheet in loss.worksheets for line in sheet.lines):
        assert not {"\\", "{", "^"} & set(math(line.symbol) + math(line.equation))


def test_the_scatter_sheet_can_be_redone_from_its_printed_figures(predict):
    v = {
        s: float(value.text)
        for s, value in values(predict(SCATTER)).items()
        if getattr(value, "known", 0)
    }
    spreading = 30 * log10(v["f"]) - 20 * log10(v["d"])
    redone = spreading + v["F(θd)"] + v["H_0"] - v["F_0"] + v["A_a"]
    assert v["L_{bsr}"] == pytest.approx(redone, abs=0.07)
    assert v["θ"] == pytest.approx(v["θ_{oo}"] + v["Δα_o"] + v["Δβ_o"], abs=0.002)
    assert v["L_n(0.5)"] == pytest.approx(v["L_{cr}"] - v["V(0.5)"], abs=0.11)


def test_the_profile_plot_marks_clearances_and_the_reflection_point(predict):
    (plot,) = predict("length: 10 km, level_ground: 0 m").worksheets[0].plots
    marks = {mark.label: (mark.x, mark.y) for mark in plot.marks}
    assert marks["Reflection point"] == pytest.approx((5, 25 / 17), abs=0.02)
    assert marks["Worst clearance, K = 2/3"] == pytest.approx((5, 25 / 8.5), abs=0.02)


def test_an_estimate_is_marked_and_gives_way_to_an_entry(predict):
    plain = predict(SCATTER)
    given = predict(f"{SCATTER}, entered: {{absorption: 10 dB, variability_99_99: -29 dB}}")
    before, after = values(plain)["A_a"], values(given)["A_a"]
    assert (before.origin, after.origin) == (Origin.ESTIMATED, Origin.ENTERED)
    assert given.median.number == pytest.approx(plain.median.number + 10 - before.number)
    assert given.not_exceeded(0.9999).number == pytest.approx(given.median.number + 29)
    assert "Absorption" in notices(plain, Concern.ESTIMATE)
    assert "Absorption" not in notices(given, Concern.ESTIMATE)


def test_entered_geometry_is_used(predict):
    end = HORIZON.replace("}", ", angle_correction: 2 mrad, effective_height: 99 m}")
    geometry = predict(f"length: 400 km, a: {end}, b: {HORIZON}").prediction.geometry
    assert (geometry.rays.tx.correction_rad, geometry.tx.effective_height_m) == (0.002, 99)
    plain, rounded = (
        predict(f"profile: p.csv, {more}") for more in ("", "entered: {crest_radius: 5 km}")
    )
    assert rounded.median.number > plain.median.number + 5
    lower = predict("profile: p.csv, b: {height_gain: -4 dB}")
    assert lower.reference.number == pytest.approx(plain.reference.number + 4, abs=0.01)


def test_defaults_limits_and_idle_entries_are_listed(predict):
    loss = predict("mode: line-of-sight, profile: p.csv", frequency_mhz=23_000)
    assert "continental temperate" in notices(loss, Concern.ASSUMED)
    assert "301" in notices(loss, Concern.ASSUMED)
    assert "its geometry makes it diffraction" in notices(loss, Concern.RANGE)
    assert "23000 MHz is outside" in notices(loss, Concern.RANGE)
    idle = predict("length: 9 km, level_ground: 0 m, entered: {frequency_gain: 1 dB}")
    assert "frequency gain is not used" in notices(idle, Concern.REMARK)


def test_a_typed_line_of_sight_that_the_earth_would_block_is_flagged(predict):
    ends = "a: {effective_height: 30 m}, b: {effective_height: 30 m}"
    assert "cannot be" in notices(
        predict(f"mode: line-of-sight, length: 60 km, {ends}"), Concern.RANGE
    )


@pytest.mark.parametrize(
    ("path", "options", "reason"),
    [
        ("", {}, "neither its length"),
        ("length: 50 km", {}, "no profile, tiles or horizons"),
        ("mode: troposcatter, length: 150 km", {}, "no profile, tiles or horizons"),
        (SCATTER, {"a": "elevation: 0 m"}, "antenna height at North"),
        (SCATTER, {"b": "antenna: {height: 9 m}"}, "elevation of South"),
        ("mode: line-of-sight, profile: p.csv", {"a": ""}, "antenna height at North"),
        ("mode: line-of-sight, length: 90 km, level_ground: 0 m", {"a": ""}, "antenna height"),
        ("profile: p.csv", {"frequency_mhz": None}, "No frequency"),
        ("profile: p.csv", {"frequency_mhz": 80_000}, "above 54 GHz"),
    ],
)
def test_too_little_input_gives_dna_and_the_reason(predict, path, options, reason):
    loss = predict(path, **options)
    assert loss.median.origin is loss.not_exceeded(0.99).origin is Origin.DNA
    assert reason in " ".join(notice.text for notice in loss.notices)
    assert availability(loss, allowed=computed(200, "dB"), diversity=1).worksheets == ()


def test_a_bare_line_of_sight_path_is_free_space_and_absorption(predict):
    loss = predict("mode: line-of-sight, length: 48.96 km", 7347.5, a="", b="")
    case("fig-b2-los").check_some(l_b_db=loss.median.number)
    assert loss.distribution is None
    assert "taken to be clear" in notices(loss, Concern.ASSUMED)


@pytest.mark.parametrize(
    ("path", "message"),
    [
        (f"length: 30 km, a: {HORIZON}, b: {HORIZON}", "lie past each other"),
        (f"length: 90 km, a: {HORIZON}", "station b has no horizon"),
        ("a: {horizon_distance: 3 km}", "only half of the horizon"),
        (f"profile: p.csv, {SCATTER}", "terrain is given twice"),
        ("tiles: srtm", "station positions"),
        ("length: 9 km, level_ground: 50 m", "below the level ground"),
        ("climate: dessert", "Did you mean desert?"),
    ],
)
def test_refusals_name_the_line(predict, path, message):
    with pytest.raises(InputError) as raised:
        predict(path)
    assert str(raised.value).startswith("link.yaml:3:")
    assert message in str(raised.value)


def test_a_length_that_disagrees_with_the_coordinates_is_a_warning(predict):
    loss = predict("length: 100 km", a="latitude: 0, longitude: 10", b="latitude: 0, longitude: 11")
    assert "111.32 km apart" in predict.sources.warnings[0].cause
    assert [line.value.text for line in loss.worksheets[0].lines[-2:]] == ["90.00", "270.00"]


def test_availability_follows_the_margin_and_the_diversity(predict):
    loss = predict(SCATTER)
    single, quad = (
        availability(loss, allowed=loss.not_exceeded(0.9999), diversity=n) for n in (1, 4)
    )
    assert (single.hours.number, single.service_probability.number) == pytest.approx((99.99, 50))
    assert quad.outage.number < 0.01 < single.outage.number
    assert quad.worksheets[0].plots[0].marks[0].y == loss.not_exceeded(0.9999).number
    assert availability(loss, allowed=DNA, diversity=1).outage == DNA


EDGE = "d (km),h (m)\n0,0\n40,0\n50,800\n60,0\n120,0\n"


@pytest.mark.parametrize("key", ["median_correction", "variability_10", "variability_99_99"])
def test_over_a_knife_edge_an_entry_replaces_its_own_value_alone(predict, key):
    def figures(loss):
        spread = loss.distribution.variability_db
        return {
            "median_correction": loss.reference.number - loss.median.number,
            "variability_10": spread(0.1),
            "variability_99_99": spread(0.9999),
        }

    own = figures(predict("profile: p.csv", profile=EDGE))
    wanted = own | {key: 1.5 * own[key]}
    loss = predict(f"profile: p.csv, entered: {{{key}: {wanted[key]:.6f} dB}}", profile=EDGE)
    assert len(loss.prediction.fadings) == 2
    assert figures(loss) == pytest.approx(wanted, abs=1e-4)
    assert values(loss)["V(0.5)"].number == pytest.approx(wanted["median_correction"], abs=1e-4)


@pytest.mark.parametrize(
    "pair",
    [
        [f"{x - 5},0\n{x},300\n25,100\n{50 - x},300\n{55 - x},0" for x in (20.8, 20.7)],
        [f"10,0\n15,300\n20,0\n25,{h}\n30,0\n35,300\n40,0" for h in (308, 307)],
    ],
)
def test_a_step_between_methods_is_announced_on_both_sides(predict, pair):
    worse, better = (
        predict("profile: p.csv", profile=f"d (km),h (m)\n0,0\n{middle}\n50,0\n") for middle in pair
    )
    assert worse.reference.number - better.reference.number > 15
    assert "dB less loss" in notices(worse, Concern.RANGE)
    assert "dB more loss" in notices(better, Concern.RANGE)


@pytest.mark.parametrize("path", ["profile: p.csv", "length: 200 km, level_ground: 0 m", SCATTER])
def test_a_path_of_one_plain_kind_is_not_called_borderline(predict, path):
    assert "border" not in notices(predict(path), Concern.RANGE)


def test_a_path_known_by_its_length_alone_gets_its_notices_too(predict):
    # Two 30 m masts see each other over 2 √(2 × 8497 × 0.03) = 45.2 km of sea.
    near, far = (
        predict(f"mode: line-of-sight, length: {km} km, entered: {{variability_10: 3 dB}}", 18_000)
        for km in (45, 46)
    )
    assert "Rain" in notices(near, Concern.RANGE)
    assert "Water vapor" in notices(near, Concern.ASSUMED)
    assert "variability 10 is not used" in notices(near, Concern.REMARK)
    assert "sea level would block" not in notices(near, Concern.RANGE)
    assert "sea level would block" in notices(far, Concern.RANGE)


def test_an_effective_height_that_the_reflection_ignores_is_remarked(predict):
    loss = predict("length: 10 km, level_ground: 0 m, a: {effective_height: 60 m}")
    assert "variability only" in notices(loss, Concern.REMARK)


def test_an_angle_correction_over_one_edge_has_its_line(predict):
    horizon = "horizon_distance: 20 km, horizon_elevation: 300 m"
    loss = predict(f"length: 40 km, a: {{{horizon}, angle_correction: 5 mrad}}, b: {{{horizon}}}")
    assert values(loss)["Δα_o"].number == 5


def test_a_unit_that_contradicts_the_profiles_own_is_refused(predict):
    with pytest.raises(InputError, match="its unit as m, but ft is asked for"):
        predict("profile: {file: p.csv, elevation_unit: ft}")


@pytest.mark.parametrize("head", ["d (KM),h (m)", "Distance (kilometres),Elevation (meters)"])
def test_another_spelling_of_the_same_unit_is_no_contradiction(predict, head):
    respelt = RIDGE.replace("d (km),h (m)", head)
    loss = predict("profile: {file: p.csv, distance_unit: km, elevation_unit: m}", profile=respelt)
    assert loss.median == predict("profile: p.csv").median
