"""The trend of one link, and the summary of all."""

import csv
import io
from dataclasses import replace
from datetime import date

import pytest

from support.archives import measured_link, prepared, store_link
from support.links import BARE_LINK, text_of, write_link
from tepc.reports.archive import store
from tepc.reports.archive.baselines import history, link_folder_in
from tepc.reports.archive.fleet import due_date, fleet_csv, fleet_document, survey_fleet
from tepc.reports.archive.formatting import csv_bytes
from tepc.reports.archive.trend import Trend
from tepc.reports.record.export import dumps

TODAY = date(1979, 5, 2)
MARKED = "report: {marking: OFFICIAL USE}\nillustrative: All of it.\n"
RETEST = """\
format: 1
date: 1978-01-01
reason: Checked.
tests: {transmitter_power: {a: {readings: [{transmitter: A, power: 0.7 W}]}}}
"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    root = tmp_path_factory.mktemp("fleet")
    for number, link in enumerate(
        [
            {"end": "1977-07-02", "power": 0.9, "rsl": -47},
            {"end": "1977-07-02", "power": 0.9, "rsl": -43.5},  # corrects the one before
            {"end": "1975-01-01", "power": 1.0, "rsl": -40},
            {"link_id": "=2+2", "end": "1977-05-02", "power": 0.4, "more": MARKED},
        ]
    ):
        store_link(root / "archive", measured_link(root / str(number), **link))
    retested = measured_link(root / "retested", link_id="L-3", end="1977-05-01")
    (retested / "retest.yaml").write_text(RETEST)
    store_link(root / "archive", retested)
    store_link(root / "archive", write_link(root / "bare", BARE_LINK.replace("L-1", "A-bare")))
    return root / "archive"


@pytest.fixture(scope="module")
def trend(archive):
    return Trend(history(link_folder_in(archive, "L-1")))


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def test_no_text_is_a_formula_and_negative_numbers_stay_numbers():
    cells = ["=1+1", "+x", "-x", "@x", "\t=x", "a-b", -39.5, None]
    (row,) = rows(csv_bytes(list("abcdefgh"), [cells]))
    assert list(row.values()) == ["'=1+1", "'+x", "'-x", "'@x", "'\t=x", "a-b", "-39.5", ""]


def test_the_trend_lists_every_baseline_by_date(trend):
    levels = [row for row in rows(trend.csv()) if row["id"] == "b.rsl.rx-a.median_rsl"]
    assert [(row["baseline"], row["date"], row["value"], row["unit"]) for row in levels] == [
        ("3", "1975-01-01", "-40.0", "dBm"),
        ("1", "1977-07-02", "-47.0", "dBm"),
        ("2", "1977-07-02", "-43.5", "dBm"),
    ]


def test_the_plot_passes_through_a_correction_and_not_what_it_corrected(trend):
    signal, power = trend.charts()
    assert signal.title == "Median receive signal level at South"
    (curve,) = signal.plot.series
    assert (curve.x, curve.y) == (pytest.approx((1975, 1977.5), abs=0.002), (-40, -43.5))
    assert power.plot.series[0].y == pytest.approx((30, 29.54), abs=0.005)
    assert "1 2 July 1977 -47" in text_of(trend.document("trend.pdf"))


def test_the_fleet_is_in_order_of_worst_margin_with_drift_and_due_dates(archive):
    found = rows(fleet_csv(survey_fleet(archive, TODAY)))
    assert [(row["link"], row["verdict"], row["overdue"]) for row in found] == [
        ("'=2+2", "fail", "no"),  # due that very day
        ("L-3", "fail", "yes"),  # a retest is not an evaluation
        ("L-1", "pass", "no"),
        ("A-bare", "DNA", ""),
    ]
    assert [row["worst_margin"] for row in found] == ["-0.4", "-0.1", "0.1", ""]
    drifts = [found[2][f"{name}_drift_db"] for name in ("rsl", "power", "noise")]
    assert (float(drifts[0]), float(drifts[1]), drifts[2]) == (
        -3.5,
        pytest.approx(-0.4576, 1e-3),
        "",
    )


def test_the_summary_bears_the_markings_of_its_links(archive):
    text = text_of(fleet_document(survey_fleet(archive, TODAY), TODAY, "fleet.pdf"))
    assert text.startswith("OFFICIAL USE Illustrative data")
    assert "Overdue for evaluation on 2 May 1979: 1." in text
    assert "0.4 W at least 0.8 W -0.4 W" in text
    assert "No date of evaluation is recorded for A-bare." in text


def test_two_years_from_a_leap_day():
    assert due_date(date(1976, 2, 29)) == date(1978, 2, 28)


def test_what_a_retest_did_not_read_again_is_not_plotted_on_its_date(tmp_path):
    link = measured_link(tmp_path / "link", end="1975-01-01")
    store_link(tmp_path / "archive", link)
    (link / "retest.yaml").write_text(RETEST)
    store_link(tmp_path / "archive", link)
    signal, power = Trend(history(link_folder_in(tmp_path / "archive", "L-1"))).charts()
    assert (signal.plot, power.plot.series[0].x) == (None, (1975, 1978))
    assert signal.table.rows[1][-1] == "-40*"


def test_the_fleet_gives_the_links_verdict_and_a_converted_limit_in_few_figures(tmp_path):
    link = measured_link(tmp_path / "link")
    (link / "link.yaml").write_text((link / "link.yaml").read_text().replace("0.8 W", "29 dBm"))
    store_link(tmp_path / "archive", link)
    (standing,) = survey_fleet(tmp_path / "archive", TODAY)
    assert str(standing.worst.limit) == "at least 0.7943 W"
    assert "Incomplete: 1." in text_of(fleet_document([standing], TODAY, "fleet.pdf"))
    assert fleet_csv([standing]).split()[-1].endswith(b",incomplete")


def test_another_kind_of_link_shows_its_own_results_and_no_word_of_the_handbook(tmp_path):
    for year, rsl in ((1975, -40), (1976, -44)):
        link = measured_link(tmp_path / str(year), end=f"{year}-01-01", rsl=rsl)
        deposit, _ = prepared(link)
        deposit.results["link"]["kind"] = "digital"
        report = {"report.pdf": b"%PDF", "results.json": dumps(deposit.results)}
        store.add(tmp_path / "archive", replace(deposit, link_word="Link"), report)
    trend = Trend(history(link_folder_in(tmp_path / "archive", "L-1")))
    assert [chart.title for chart in trend.charts()][-1] == "Transmitter output power at North"
    (standing,) = survey_fleet(tmp_path / "archive", TODAY)
    text = text_of(fleet_document([standing], TODAY, "")) + text_of(trend.document(""))
    assert "-4 dB" in text
    assert not [word for word in ("noise", "ccp", "dcs", "overdue") if word in text.casefold()]


def test_own_tests_are_followed_and_a_checklist_item_has_no_margin(tmp_path):
    for year, volts, lit in ((1975, "53 V", "yes"), (1976, "52500 mV", "no")):
        items = f"[{{name: Battery, value: {volts}, min: 52 V}}, {{name: Lights, value: {lit}}}]"
        more = f"    own_tests: {{a: {items}}}\n"
        link = measured_link(tmp_path / str(year), end=f"{year}-01-01", more=more)
        store_link(tmp_path / "archive", link)
    *_, battery, lights = Trend(history(link_folder_in(tmp_path / "archive", "L-1"))).charts()
    assert (battery.title, battery.plot.series[0].y) == ("Battery at North", (53, 52.5))
    assert (lights.plot, [row[-1] for row in lights.table.rows]) == (None, ["Yes", "No (FAIL)"])
    fleet = fleet_document(survey_fleet(tmp_path / "archive", TODAY), TODAY, "")
    assert "Lights No Yes NA" in text_of(fleet)
