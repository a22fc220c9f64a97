"""Logs as radios and monitoring systems write them. The levels were computed without tepc."""

import json
import shlex

import pytest

from support.cases import ROOT
from support.pdfs import run
from tepc.reports.read.logs import blocks, reading

LOGS = ROOT / "tests" / "fixtures" / "logs"
EIGHT = "2025-06-17T08:00"
READ = {
    "two-links-staggered.csv --where link=Alder": (60, 3, EIGHT, -40.33, -41.05, -42.21),
    "two-links-staggered.csv --where Link=birch": (60, 3, EIGHT, -57.18, -57.9, -59.02),
    "many-ports.csv --column RSL_AVG --where ResourceName=Alder-3-ODU --where DeviceID=501": (
        *(24, 18, EIGHT, -35, -36.125, -37.39),
    ),
    "time-spans.csv --column 'Rx Level(RAW)'": (36, 9, EIGHT, -46.15, -46.9, -48.24),
    "packed-time.dat --column Pmax": (24, 18, EIGHT, -51.125, -52.2, -53.8),
    "epoch-named-clock.csv --column value": (60, 3, EIGHT, -42.44, -43.2, -44.08),
    "epoch-last-no-header.csv": (60, 3, EIGHT, -62.53, -63.05, -64.13),
    "epoch-nanoseconds.csv --column rsl": (60, 3, EIGHT, -54.47, -54.95, -55.95),
    "rrd-fetch.txt": (36, 9, EIGHT, -38.32, -39, -40.51),
    "start-stop-time.csv --column _value": (60, 3, EIGHT, -45.43, -45.95, -47.15),
    "ends-at-2400.csv": (24, 18, "2025-06-17T18:15", -47.085, -47.8, -49.46),
    "packed-hour.csv --run '1 h'": (72, 72, "2025-06-17T00:00", -43.1, -44, -45.5),
    "notes-beneath.csv": (60, 3, EIGHT, -41.47, -41.95, -43.03),
    "settings-above.csv --column 'Rx level'": (36, 9, EIGHT, -49.18, -50.15, -51.37),
    "merged-header.xlsx --column 'Receiver B RSL'": (60, 3, EIGHT, -44.46, -45.1, -46.18),
}
TOLD = {
    "two-links-staggered.csv": (True, "link tells apart: Alder, Birch"),
    "many-ports.csv --column RSL_AVG": (True, "ResourceName tells apart"),
    "two-links-staggered.csv --where link=Cedar": (True, "link holds Alder, Birch"),
    "two-links-staggered.csv --where link": (True, "like link=Alder"),
    "short-year-first.csv": (True, "year-first or day-first"),
    "notes-beneath.csv --threshold low": (True, "--threshold"),
    "notes-beneath.csv --threshold '3 km'": (True, "km"),
    "notes-beneath.csv": (False, 'last 2 lines have no time, from "Average"'),
    "tenths.csv --unit dBm": (False, "tenths of a dB, meaning -45"),
    "bare-decimal-comma.csv --column rsl": (False, "decimal comma"),
}


@pytest.fixture(params=["whole", "streamed"])
def recording(request, capsys, monkeypatch):
    if request.param == "streamed":
        monkeypatch.setattr(reading, "LARGE_BYTES", 0)
        monkeypatch.setattr(blocks, "BLOCK_BYTES", 600)
        monkeypatch.setattr(blocks, "HEAD_BYTES", 900)

    def recording(command, folder=LOGS):
        name, *options = shlex.split(command)
        return run(capsys, "recording", folder / f"log-{name}", *options, "--json")

    return recording


@pytest.mark.parametrize("command", READ)
def test_a_layout_is_read(recording, command):
    found = json.loads(recording(command)[1])
    levels = (found[f"exceeded_{percent}"] for percent in (10, 50, 90))
    assert (found["valid"], found["runs_used"], found["start"][:16], *levels) == READ[command]


@pytest.mark.parametrize("command", TOLD)
def test_a_doubt_is_named(recording, command):
    status, _, errors = recording(command)
    is_refused, words = TOLD[command]
    assert bool(status) == is_refused
    assert words in " ".join(errors.split())


def test_the_year_may_be_said_to_come_first(recording):
    output = recording("short-year-first.csv --date-order year-first")[1]
    assert json.loads(output)["start"].startswith(EIGHT)


def write(folder, heading, cells):
    rows = (f"2025-06-17 {8 + n // 60:02d}:{n % 60:02d},{cell}\n" for n, cell in cells)
    (folder / "log-a.csv").write_text(f"time,{heading}\n{''.join(rows)}")


def test_series_in_blocks_are_told_apart_but_states_are_not(recording, tmp_path):
    blocked = [(n, f"{name},-40") for name in ("East", "West") for n in range(60)]
    write(tmp_path, "far end,rsl (dBm)", blocked)
    assert "East, West" in recording("a.csv", tmp_path)[2]
    write(tmp_path, "mode,rsl (dBm)", [(n, "QAM,-40" if n % 7 else "PSK,-60") for n in range(120)])
    assert recording("a.csv", tmp_path)[::2] == (0, "")


def test_outages_are_timed(recording, tmp_path):
    levels = [-40] * 100 + [-90] * 5 + ["LOS"] * 10 + [-40] * 60 + [-81] * 3 + [-80] * 22
    write(tmp_path, "rsl (dBm)", enumerate(levels))
    keys = ("outages", "outage_min", "outage_percent", "longest_outage_min", "gaps")
    for threshold in ("-80", "'-110 dBW'"):
        _, output, errors = recording(f"a.csv --outage los --threshold {threshold}", tmp_path)
        assert [json.loads(output)[key] for key in keys] == [2, 18, 9, 15, 0]
        assert "in outage for 18 min (9.0 %" in errors
    _, output, errors = recording("a.csv --missing LOS", tmp_path)
    assert (json.loads(output)["outages"], json.loads(output)["deep_fade_db"]) == (None, 50)
    assert "marked as missing for 10 min" in errors


def test_rrdtool_with_several_sources(capsys, tmp_path):
    rows = "".join(f"{1750147200 + 300 * n}: -3.9e+01 2.0e+01\n" for n in range(8))
    (tmp_path / "a.txt").write_text(f"     rsl     tsl\n\n{rows}")
    output = run(capsys, "recording", tmp_path / "a.txt", "--column", "rsl", "--json")[1]
    assert json.loads(output)["exceeded_50"] == -39


def test_a_name_typed_another_way_is_not_dropped_unseen(recording, tmp_path):
    write(tmp_path, "link,rsl (dBm)", [(n, f"Alder{'.' * (n == 3)},-40") for n in range(40)])
    assert '"Alder." were not chosen' in recording("a.csv --where link=Alder", tmp_path)[2]
