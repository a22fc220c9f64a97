"""The baseline in tests/fixtures/format-1 stands for those that users hold. It is never remade."""

import json

import pytest

from support.cases import ROOT
from support.pdfs import run
from tepc.reports import check

ARCHIVE = ROOT / "tests/fixtures/format-1"


@pytest.fixture
def tepc(capsys):
    def succeeds(*arguments):
        status, out, err = run(capsys, *arguments, "--archive", ARCHIVE)
        assert status == 0, out + err
        return out

    return succeeds


def test_it_verifies_and_lists(tepc):
    assert tepc("baseline", "verify") == "1 baseline checked; none damaged.\n"
    (listed,) = json.loads(tepc("baseline", "list", "--json"))
    assert (listed["link"], listed["baseline"], listed["date"]) == ("F-0001", 1, "1975-06-10")


def test_it_restores_to_a_link_that_gives_the_results_it_recorded(tepc, tmp_path):
    tepc("baseline", "restore", "F-0001", tmp_path)
    results = {result["id"]: result for result in check(tmp_path).results["results"]}
    for name, value, verdict in (
        ("b.rsl.rx-a.median_rsl", -40.5, "no limit"),
        ("a.transmitter_power.tx-a.output_power", 2, "pass"),  # from the retest
        ("a.vswr.line-main.vswr", 1.1 / 0.9, "fail"),  # 20 dB is a reflection of 0.1
    ):
        assert (results[name]["value"], results[name]["verdict"]) == (pytest.approx(value), verdict)
    compared = json.loads(tepc("diff", tmp_path, "--json"))
    assert compared["files"] == {}
    assert {change["kind"] for change in compared["changes"]} <= {"added"}
