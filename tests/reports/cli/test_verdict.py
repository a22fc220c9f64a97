"""The link's verdict, as check and build tell it."""

import pytest

from support.links import BARE_LINK, EXAMPLES, write_link
from tepc.reports import check
from tepc.reports.cli import main

STARTER = (EXAMPLES / "starter/link.yaml").read_text(encoding="utf-8")
POWER_AT_B = "      b: [{transmitter: A, power: 0.93 W}]\n"


def starter_with(folder, old, new, files=None):
    assert old in STARTER
    return write_link(folder, STARTER.replace(old, new), files=files)


@pytest.mark.parametrize(
    ("old", "new", "verdict", "grounds"),
    [
        ("", "", "pass", set()),
        ("0.93 W", "0.7 W", "fail", {"limit"}),
        ("-34.8 dBm", "-50 dBm", "fail", {"cross-check"}),
        ("-34.8 dBm, duration: 72 h", "-34.8 dBm, duration: 8 h", "incomplete", {"incomplete"}),
        ("[{line: Main, vswr: 1.04}]", "{omitted: No analyzer.}", "incomplete", {"omitted"}),
    ],
)
def test_the_verdict_and_its_grounds(tmp_path, old, new, verdict, grounds):
    results = check(starter_with(tmp_path, old, new)).results
    assert (results["verdict"], {r["ground"] for r in results["reasons"]}) == (verdict, grounds)


def test_a_link_without_readings_is_not_tested(tmp_path):
    report = check(write_link(tmp_path, BARE_LINK))
    assert (report.results["verdict"], report.warnings) == ("not tested", ())


def test_a_station_with_no_reading_and_no_reason_draws_a_warning(tmp_path):
    report = check(starter_with(tmp_path, POWER_AT_B, ""))
    assert report.results["verdict"] == "incomplete"
    assert any("no reading at South Ridge" in warning.cause for warning in report.warnings)


def test_a_table_that_may_be_misread_keeps_the_link_from_passing(tmp_path):
    table = {"power.csv": "transmitter;power (W)\nA;1.050\n"}
    report = check(starter_with(tmp_path, POWER_AT_B, "      b: power.csv\n", table))
    assert report.results["verdict"] == "incomplete"
    assert [warning.location.line for warning in report.warnings] == [2]


def test_check_and_build_tell_the_same_story(tmp_path, capsys):
    link = str(starter_with(tmp_path / "link", "-34.8 dBm", "-75 dBm"))
    told = []
    for command in (["check"], ["build", "--jobs", "1", "-o", str(tmp_path / "out")]):
        with pytest.raises(SystemExit) as stop:
            main([*command, "--strict", link])
        out, err = capsys.readouterr()
        told.append((stop.value.code, out[out.index("Verdict") :], err))
    assert told[0] == told[1]
    assert told[0][0] == 1
    assert "Verdict: FAIL" in told[0][1]
    assert "exit status 1, for 1 result out of limits" in told[0][2]


@pytest.mark.parametrize(
    ("date", "verdict"),
    [("2026-03-03", "pass"), ("2019-03-03", "incomplete"), ("2062-03-03", "incomplete")],
)
def test_a_reading_from_another_year_is_doubted(tmp_path, date, verdict):
    report = check(starter_with(tmp_path, "0.93 W}", f"0.93 W, date: {date}}}"))
    assert report.results["verdict"] == verdict
    assert len(report.warnings) == (verdict != "pass")
