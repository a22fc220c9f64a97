"""The medians by TN 101 and P.452 in a link's prediction, and their standard errors."""

from math import exp, hypot, log10, sqrt
from statistics import NormalDist

import pytest

from support.links import example, printed, record_of, write_link
from support.predictions import changed, noticed, predicted
from tepc.reports.load import load
from tepc.reports.path import path_loss, route_of
from tepc.reports.path.p452_median import p452_median
from tepc.reports.path.p452_sheet import p452_sheet
from tepc.reports.read.sources import Sources
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin
from tepc.reports.typeset.equations import math

RIDGE = "d (km),h (m)\n0,0\n19,0\n20,300\n21,0\n40,0\n"
PLAIN = "length: {} km, level_ground: 0 m"


@pytest.fixture
def route(tmp_path):
    def _route(path, profile=RIDGE, height_m=30):
        site = f"elevation: 0 m, antenna: {{height: {height_m} m}}"
        stations = f"stations: {{a: {{name: North, {site}}}, b: {{name: South, {site}}}}}"
        link = f"format: 1\nid: X\npath: {{{path}}}\n{stations}\n"
        write_link(tmp_path, link, files={"p.csv": profile})
        sources = Sources(tmp_path)
        return route_of(load(sources).link, sources)

    return _route


def test_either_median_can_be_the_basis(tmp_path):
    usual, chosen = (
        example("t-1609").prediction,
        predicted(tmp_path, "t-1609", {"path.median": "p452"}),
    )
    # By hand, at 1.8025 GHz over 170.22 km, with N_0 = 362 and θ = 10 mrad; then the absorption.
    scatter_db = 190 + 6.39 + 44.62 + 0.573 * 10 - 0.15 * 362
    for prediction, basis, error_db in ((usual, "tn101", 10), (chosen, "p452", 6)):
        value = lambda name: prediction.value("a", name).number  # noqa: B023, E731
        assert value("tn101_loss") == pytest.approx(188.4, abs=0.05)
        assert value("p452_loss") == pytest.approx(scatter_db + 1, abs=1)
        assert value("path_loss") == value(f"{basis}_loss")
        assert value("standard_error") == pytest.approx(error_db, abs=0.05)
        assert value("rsl") + value("path_loss") == pytest.approx(
            usual.value("a", "rsl").number + 188.4, abs=0.05
        )
        assert {"B-3", "B-4", "B-5"} <= {sheet.number for sheet in prediction.worksheets}


def test_the_summary_prints_both_medians_and_names_the_basis():
    text = printed(example("t-1609"), "predictions.pdf")
    assert "rests on the median by NBS Technical Note 101" in text
    assert "Standard error by TN 101 10.0 dB" in text
    assert "Standard error by ITU-R P.452 6.0 dB" in text


def test_a_loss_that_is_entered_or_has_no_terrain_has_no_standard_error(tmp_path):
    entered = predicted(tmp_path, "t-1609", {"prediction.entered.path_loss": "190 dB"})
    assert entered.value("a", "standard_error").origin is Origin.NA
    bare = predicted(tmp_path, "m-2089", {"path.median": "p452"})
    assert not bare.value("a", "standard_error").known
    assert "P.452 needs the path's terrain" in noticed(bare, Concern.ASSUMED)


@pytest.mark.parametrize(("median", "error_db"), [("tn101", 10), ("p452", 6)])
def test_service_probability_rests_on_the_measured_error(tmp_path, median, error_db):
    prediction = predicted(tmp_path, "t-1609", {"path.median": median})
    sheet = next(s for s in prediction.worksheets if s.title.startswith("Availability"))
    v = {line.symbol: getattr(line.value, "number", None) for line in sheet.lines}
    sigma_db = sqrt(error_db**2 + 0.12 * (v["L_n(0.9999)"] - v["L_n(0.5)"]) ** 2)
    chance = NormalDist(v["L_n(0.9999)"], sigma_db).cdf(v["L_{mo}"])
    assert v["Q"] == pytest.approx(100 * chance, abs=0.1)


@pytest.mark.parametrize("path", ["profile: p.csv", *map(PLAIN.format, (10, 40, 60, 300))])
def test_the_worksheet_can_be_redone_from_its_printed_figures(route, path):
    way = route(path)
    lines = p452_sheet(way, p452_median(way, 2000)).lines
    v = {line.symbol: float(line.value.text) for line in lines if line.value}
    d, x = v["d"], v["x"]
    assert v["v_b"] == pytest.approx(v["h"] * sqrt(0.002 * d / (0.1499 * x * (d - x))), rel=0.01)
    edge_db = 6.9 + 20 * log10(hypot(v["v_b"] - 0.1, 1) + v["v_b"] - 0.1)
    redone = {
        "J": edge_db if v["v_b"] > -0.78 else 0,
        "B_t": v["J"] + (1 - exp(-v["J"] / 6)) * (10 + 0.02 * d),
        "L_d": v["B_t"] + max(v["L_{sph}"] - v["B_s"], 0),
        "θ_s": 1000 * d / v["a"] + v["θ_t"] + v["θ_r"],
        "L_{b2}": 190 + v["L_f"] + 20 * log10(d) + 0.573 * v["θ_s"] - 0.15 * v["N_0"],
        "L(0.5)": v["A_g"] - 5 * log10(10 ** (-0.2 * v["L_{b1}"]) + 10 ** (-0.2 * v["L_{b2}"])),
    }
    if "X" in v:
        redone["L_{sph}"] = (v.get("c", 0) - 1) * (v["F(X)"] + v["G_t′"] + v["G_r′"])
    assert redone == pytest.approx({symbol: v[symbol] for symbol in redone}, abs=0.07)
    for line in lines:
        assert not {"\\", "{", "^"} & set(math(line.symbol) + math(line.equation))


def test_horizons_alone_give_the_scatter_loss_of_the_ground_that_has_them(route):
    # A 30 m mast sees the sea to √(2 × 8493 × 0.03) = 22.57 km.
    horizon = "{horizon_distance: 22.57 km, horizon_elevation: 0 m}"
    sketched = p452_median(route(f"length: 200 km, a: {horizon}, b: {horizon}"), 2000)
    assert sketched.loss_db == pytest.approx(
        p452_median(route(PLAIN.format(200)), 2000).loss_db, abs=0.01
    )


def test_horizons_alone_give_the_diffraction_of_their_ridge(route):
    horizon = "{horizon_distance: 20 km, horizon_elevation: 300 m}"
    sketched = p452_median(route(f"length: 40 km, a: {horizon}, b: {horizon}"), 2000)
    assert sketched.loss_db == pytest.approx(
        p452_median(route("profile: p.csv"), 2000).loss_db, abs=0.3
    )


def texts(loss, concern):
    return " ".join(notice.text for notice in loss.notices if notice.concern is concern)


def test_medians_that_differ_by_more_than_the_error_are_remarked(route):
    crest = "profile: p.csv, entered: {crest_radius: 50 km}"
    assert "They differ by" in texts(path_loss(route(crest), 2000), Concern.REMARK)
    assert "They differ by" not in texts(path_loss(route(PLAIN.format(10)), 2000), Concern.REMARK)


def test_the_limits_of_the_methods_are_stated(route):
    def limits(path, mhz):
        return texts(path_loss(route(path), mhz), Concern.RANGE)

    assert limits("profile: p.csv", 2000).count("In mountains") == 1
    assert "In mountains" not in limits("profile: p.csv", 900)
    assert "over 77 mrad" in limits(PLAIN.format(750), 900)
    assert "over 77 mrad" not in limits(PLAIN.format(650), 900)


@pytest.mark.parametrize("median", ["tn101", "p452"])
def test_no_median_follows_the_lobes_of_a_reflection(route, median):
    path = f"{PLAIN.format(3)}, median: {median}"
    losses = [path_loss(route(path, height_m=20 + n / 20), 38_000) for n in range(8)]
    medians_db = [loss.median.number for loss in losses]
    assert max(medians_db) - min(medians_db) < 0.01
    assert "reflection is a risk" in texts(losses[0], Concern.REMARK)


def test_entered_variability_and_absorption_bear_on_p452_too(route):
    given = "absorption: 9 dB, variability_99_99: -29 dB, median_correction: 5 dB"
    plain = path_loss(route(f"{PLAIN.format(200)}, median: p452"), 2000)
    loss = path_loss(route(f"{PLAIN.format(200)}, median: p452, entered: {{{given}}}"), 2000)
    assert loss.median.number == pytest.approx(plain.p452.combined_db + 9)
    assert loss.not_exceeded(0.9999).number == pytest.approx(loss.median.number + 29)
    assert "only absorption and variability" in texts(loss, Concern.ASSUMED)


def test_above_54_ghz_the_absorption_is_that_of_p676(route):
    # The ITU's validation examples give 14.78 dB/km at 60 GHz.
    assert p452_median(route(PLAIN.format(1)), 60_000).absorption_db == pytest.approx(
        14.78, abs=0.02
    )


def test_volume_one_says_when_the_medians_differ(tmp_path):
    changes = {"path.entered.median_correction": "15 dB"}
    record = record_of(
        tmp_path, changed("t-1609", changes), "rsl: {a: [{receiver: 1, median: -47 dBm}]}\n"
    )
    assert "They differ by" in printed(record, "volume-1.pdf")
    assert "They differ by" not in printed(example("t-1609"), "volume-1.pdf")
