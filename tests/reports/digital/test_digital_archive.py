"""A hop's life in the archive, beside a link of the other kind."""

import csv
import json
import shutil

import pytest

from support.archives import measured_link, overwrite, store_link
from support.links import EXAMPLES
from support.pdfs import page_texts, run
from tepc.reports.compiler import evaluate_link

RETEST = "retests/2026-04-23.yaml"


@pytest.fixture(scope="module")
def kept(tmp_path_factory):
    """Return the example, and an archive of it before and after its retest."""
    folder = tmp_path_factory.mktemp("kept")
    link = shutil.copytree(EXAMPLES / "digital-retest", folder / "hop")
    (link / RETEST).unlink()
    store_link(folder / "archive", link)
    shutil.copy(EXAMPLES / "digital-retest" / RETEST, link / RETEST)
    store_link(folder / "archive", link)
    return link, folder / "archive"


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_a_saved_hop_holds_its_report_and_verifies(capsys, tmp_path):
    where = ("--archive", tmp_path)
    assert run(capsys, "baseline", "save", EXAMPLES / "digital", *where)[0] == 0
    (stored,) = tmp_path.glob("*/0001/data/report/report.pdf")
    pages = page_texts(stored)
    assert "Verdict on the link: pass" in pages[1]
    assert "INDEX" in pages[2]  # so the summary takes one page
    assert run(capsys, "baseline", "verify", *where)[0] == 0
    overwrite(stored, b"%PDF")
    assert run(capsys, "baseline", "verify", *where)[0] == 1


def test_a_restored_hop_has_every_file_of_its_radios(capsys, kept, tmp_path):
    link, archive = kept
    assert (
        run(capsys, "baseline", "restore", "QH-18", tmp_path / "back", "--archive", archive)[0] == 0
    )
    assert evaluate_link(tmp_path / "back").record.digest == evaluate_link(link).record.digest


def test_the_repair_is_an_improvement_on_the_first_baseline(capsys, kept):
    link, archive = kept
    _, out, _ = run(capsys, "diff", link, "--archive", archive, "--baseline", 1, "--json")
    found = json.loads(out)
    kinds = {change["id"]: change["kind"] for change in found["changes"]}
    assert kinds["a.rsl.rx-a.median_rsl"] == "improvement"
    assert kinds["b.open_items.major_open_items"] == "improvement"
    assert found["verdict"] == {"before": "fail", "after": "pass"}
    assert not found["regression"]


def test_a_later_loss_of_level_is_a_regression(capsys, kept, tmp_path):
    link, archive = shutil.copytree(kept[0], tmp_path / "hop"), kept[1]
    assert run(capsys, "diff", link, "--archive", archive)[0] == 0
    (link / "retests/2027.yaml").write_text(
        "{format: 1, date: 2027-04-01, reason: Survey., tests: {rsl: {a: [{rsl: -50 dBm}]}}}"
    )
    status, out, _ = run(capsys, "diff", link, "--archive", archive)
    assert status == 1
    assert "-6.0 dB" in out


def test_the_trend_follows_the_level(capsys, kept, tmp_path):
    assert run(capsys, "baseline", "trend", "QH-18", "--archive", kept[1], "-o", tmp_path)[0] == 0
    (table,) = tmp_path.glob("*/trend.csv")
    levels = [float(row["value"]) for row in rows(table) if row["id"] == "a.rsl.rx-a.median_rsl"]
    assert levels == [-55.6, -44]


def test_a_fleet_of_both_kinds(capsys, kept, tmp_path):
    archive = shutil.copytree(kept[1], tmp_path / "archive")
    store_link(archive, measured_link(tmp_path / "fm"))
    assert run(capsys, "baseline", "fleet", "--archive", archive, "-o", tmp_path)[0] == 0
    fleet = {row["link"]: row for row in rows(tmp_path / "fleet.csv")}
    hop = fleet["QH-18"]
    assert (hop["link_verdict"], hop["due"], fleet["L-1"]["due"]) == ("pass", "", "1977-05-01")
    assert float(hop["rsl_drift_db"]) == pytest.approx(10.7)  # -54.7 to -44 dBm
    assert float(hop["power_drift_db"]) == 0  # 1 dB less, as the faster mode calls for
