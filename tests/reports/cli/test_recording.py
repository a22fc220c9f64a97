import csv
import json
from functools import partial

import pytest

from support.cases import REAL_DATA, needs_real_data
from support.pdfs import run

COUNTS = ("rows", "valid", "blank", "gaps", "longest_gap_min", "runs_total", "runs_used")
KEYS = {key: key for key in COUNTS} | {
    "marked": "sentinel",
    "exceeded_10": "exceeded10_dbm",
    "exceeded_50": "exceeded50_dbm",
    "exceeded_90": "exceeded90_dbm",
    "lowest_run": "lowest_run_dbm",
    "lowest_sample": "min_sample_dbm",
    "highest_sample": "max_sample_dbm",
}


@pytest.fixture
def recording(capsys):
    return partial(run, capsys, "recording")


@pytest.fixture
def log(tmp_path):
    rows = "".join(f"03/04/2024 10:{minute:02d},{39 + minute // 20}\n" for minute in range(60))
    (tmp_path / "log.csv").write_text(f"time,RSL (dBm)\n{rows}")
    return tmp_path / "log.csv"


@needs_real_data
def test_every_figure_of_the_real_logs(recording):
    with (REAL_DATA / "rsl" / "expected.csv").open() as table:
        rows = list(csv.DictReader(table))
    assert len(rows) == 8
    for row in rows:
        options = ("--column", row["column"], "--missing", "-99.9", "--missing", "255", "--json")
        status, output, errors = recording(REAL_DATA / "rsl" / row["file"], *options)
        assert (status, errors) == (0, "")
        expected = {key: float(row[theirs]) for key, theirs in KEYS.items()}
        assert {key: json.loads(output)[key] for key in KEYS} == pytest.approx(expected, abs=0.01)


def test_it_prints_for_people_and_doubts_a_positive_level(recording, log):
    status, output, errors = recording(log, "--date-order", "day-first")
    assert status == 0
    assert "(median) 40.00 dBm" in " ".join(output.split())
    assert "less than the 72 hours" in output
    assert "is the minus sign missing?" in errors


def test_options_reach_the_reader(recording, log):
    options = ("--date-order", "month-first", "--timezone", "+02:00", "--run", "5 min", "--json")
    summary = json.loads(recording(log, *options)[1])
    assert (summary["start"], summary["runs_used"]) == ("2024-03-04T08:00:00Z", 12)


@pytest.mark.parametrize(
    ("options", "message"),
    [((), "log.csv:2:1: time is"), (("--run", "5"), '--run: run is "5", but it has no unit')],
)
def test_bad_input_is_status_2(recording, log, options, message):
    status, output, errors = recording(log, *options)
    assert (status, output) == (2, "")
    assert message in errors
