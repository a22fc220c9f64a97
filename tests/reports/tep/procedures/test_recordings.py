from datetime import datetime, timedelta

import pytest

from support.cases import REAL_DATA, case, needs_real_data
from support.links import EQUIPPED_LINK, errors_of, example, printed, record_of, write_link
from support.pdfs import page_texts
from tepc.reports import build
from tepc.reports.compiler import evaluate_link
from tepc.reports.evaluate.recordings.charts import MOST_STROKE_ROWS, MOST_TIME_POINTS
from tepc.reports.record.limits import Verdict
from tepc.reports.record.value import Origin

LOGGED = "rsl: {a: [{receiver: A, log: log.csv}]}"


def log(levels, heading="RSL (dBm)", minutes=1):
    times = (datetime(2024, 3, 1) + timedelta(minutes=minutes * n) for n in range(len(levels)))
    rows = "".join(f"{time},{level}\n" for time, level in zip(times, levels, strict=True))
    return {"log.csv": f"time,{heading}\n{rows}"}


def outcome(record, test="rsl"):
    return record.finding(test).at("a")


def rsl(record, name, station="a"):
    return record.value(station, "rsl", "rx-a", name)


def test_a_log_gives_percentiles_of_its_run_medians(tmp_path):
    # Eleven runs at -30, -31 ... -40 dBm, each with a fade too short to move its median.
    levels = [level for run in range(11) for level in [-30 - run] * 15 + [-70] * 5]
    record = record_of(tmp_path, tests=LOGGED, files=log(levels))
    found = [
        rsl(record, name).number for name in ("rsl_exceeded_10", "median_rsl", "rsl_exceeded_90")
    ]
    assert found == [-31, -35, -39]
    distribution = outcome(record).reductions[0].plots[-1]
    assert (distribution.figure, distribution.marks[0].x, distribution.marks[0].y) == (4, 50, -35)


def test_a_tally_gives_the_median_of_figure_c30(tmp_path):
    chart = case("fig-c30-stroke-chart")
    rows = zip(chart.inputs["level_dbm"], chart.inputs["count"], strict=True)
    files = {"tally.csv": "level (dBm),count\n" + "".join(f"{v},{n}\n" for v, n in rows)}
    record = record_of(tmp_path, tests="rsl: {a: [{receiver: A, tally: tally.csv}]}", files=files)
    chart.check_some(
        median_dbm=rsl(record, "median_rsl").number,
        exceeded_10_percent_dbm=rsl(record, "rsl_exceeded_10").number,
        exceeded_90_percent_dbm=rsl(record, "rsl_exceeded_90").number,
    )
    assert 'North "A" receiver -28.8 ' in printed(record)
    assert "-28.5 ///// ///// ///// / 16 37 32.7" in printed(record, "volume-2.pdf")


def test_entered_levels_are_marked_and_the_rest_is_dna(tmp_path):
    record = record_of(tmp_path, tests="rsl: {a: [{receiver: A, median: -69 dBW}]}")
    assert (rsl(record, "median_rsl").number, rsl(record, "median_rsl").origin) == (
        -39,
        Origin.ENTERED,
    )
    assert rsl(record, "rsl_exceeded_10").origin is Origin.DNA
    assert "length is not given" in printed(record)


@pytest.mark.parametrize(("runs", "is_short"), [(216, False), (215, True)])
def test_under_72_hours_is_flagged(tmp_path, runs, is_short):
    record = record_of(tmp_path, tests=LOGGED, files=log([-40] * runs, minutes=20))
    assert ["lasts 71.7 h" in text for text in outcome(record).shortfalls] == [True] * is_short


@pytest.mark.parametrize(("mode", "runs"), [("line-of-sight", "3"), ("troposcatter", "12")])
def test_the_run_follows_the_kind_of_path(tmp_path, mode, runs):
    link = EQUIPPED_LINK.replace("line-of-sight", mode)
    account = outcome(record_of(tmp_path, link, LOGGED, log([-40] * 60))).reductions[0].tables[0]
    assert account.rows[0][account.columns.index("Runs used")].text == runs


def test_gaps_and_markers_are_left_out_and_counted(tmp_path):
    levels = [-40] * 20 + [-99.9] * 15 + [""] * 5 + [-42] * 20
    tests = LOGGED.replace("log.csv", "log.csv, missing: -99.9")
    record = record_of(tmp_path, tests=tests, files=log(levels))
    assert rsl(record, "median_rsl").number == -41
    assert "5 blank rows, 15 missing-value markers; 2 of its 3 runs" in printed(record)
    assert "The log has one gap of" in printed(record)
    assert outcome(record).reductions[0].plots[0].series[0].y == (-40, None, -42)


def test_the_sheet_does_not_grow_with_the_log(tmp_path):
    levels = [-40 - n % 50 for n in range(3000)]
    sheet = outcome(record_of(tmp_path, tests=LOGGED, files=log(levels, minutes=20))).reductions[0]
    assert len(sheet.tables[1].rows) <= MOST_STROKE_ROWS
    assert max(len(each.x) for plot in sheet.plots for each in plot.series) <= MOST_TIME_POINTS
    assert min(sheet.plots[0].series[2].y) == -89


def test_noise_is_converted_and_judged_by_its_median(tmp_path):
    link = EQUIPPED_LINK + "limits: {channel_noise: {max: 27 dBrnC0}}\n"
    files = log([100] * 40 + [1000] * 20, "noise (pWC0)")
    record = record_of(tmp_path, link, "noise_recording: {a: [{log: log.csv}]}", files)
    result = record.results["a.noise_recording.channel_noise"]
    assert (result.value.number, result.verdict) == (20, Verdict.PASS)
    assert "is missed in 1 of the 3 runs" in printed(record)


def test_jitter_is_held_to_the_standard(tmp_path):
    record = record_of(tmp_path, tests="jitter_recording: {a: [{median: 16°, hits: 2}]}")
    assert record.results["a.jitter_recording.median_jitter"].verdict is Verdict.FAIL


def test_a_tone_that_strays_fails_its_schedule(tmp_path):
    files = log([-10] * 40 + [-9] * 20 + [-12.5] * 20, "tone (dBm0)")
    link = EQUIPPED_LINK + "schedule: V2\n"
    record = record_of(tmp_path, link, "tone_stability: {a: [{log: log.csv}]}", files)
    result = record.results["a.tone_stability.net_loss_variation"]
    assert (result.value.number, result.verdict) == (2.5, Verdict.FAIL)


@pytest.mark.parametrize(("recorded", "shortfalls"), [("123", 0), ("12", 1)])
def test_three_of_four_receivers_are_enough(tmp_path, recorded, shortfalls):
    receivers = "receivers: [{name: 1}, {name: 2}, {name: 3}, {name: 4}]"
    link = EQUIPPED_LINK.replace("receivers: [{name: A, frequency: 7200 MHz}]", receivers)
    readings = ", ".join(f"{{receiver: {n}, median: -40 dBm, duration: 3 d}}" for n in recorded)
    record = record_of(tmp_path, link, f"rsl: {{a: [{readings}]}}")
    assert len(outcome(record).shortfalls) == shortfalls


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("log: log.csv", "the median of RSL (dBm) is +39.5 dBm"),
        ("median: +39.5 dBm", "is the minus missing?"),
        ("date: 2024-03-01", "none of log, tally, median"),
        ("log: log.csv, median: -40 dBm", "both given"),
        ("median: -40 dBm, column: x", "column is given without log"),
        ("median: -40 dBm, exceeded_10: -45 dBm", "exceeded_10 is below the median"),
        ("median: -40 dBm, exceeded_90: -35 dBm", "exceeded_90 is above the median"),
        ("tally: [{level: -40 dBm}]", "no strokes"),
        ("tally: [{level: -40 dBm, count: 1}, {level: -40 dBm, count: 2}]", "twice"),
    ],
)
def test_bad_readings(tmp_path, keys, message):
    tests = f"rsl: {{a: [{{receiver: A, {keys}}}]}}"
    (error,) = errors_of(tmp_path, tests=tests, files=log([39.5] * 20))
    assert message in error


def test_an_impossible_sample_is_kept_with_a_warning(tmp_path):
    link = write_link(tmp_path, tests=LOGGED, files=log([-40] * 19 + [77]))
    causes = [warning.cause for warning in evaluate_link(link).warnings]
    assert sum("a sample of RSL (dBm) is +77 dBm" in cause for cause in causes) == 1


def test_the_sample_report_has_the_printed_medians():
    record = example("m-0000")  # Appendix A, paragraph 2.2 and Table IV; the errata give the 4.9 dB
    assert [rsl(record, "median_rsl", station).text for station in "ab"] == ["-39.4", "-39.5"]
    assert rsl(record, "rsl_difference").text == "-4.9"
    assert record.value("a", "rsl", "rx-b", "median_rsl").origin is Origin.NA
    assert record.value("b", "noise_recording", "channel_noise").text == "18.7"
    assert record.finding("rsl").at("b").shortfalls
    assert not record.finding("rsl").at("a").shortfalls


REAL_LINK = """\
format: 1
id: OR-244
path:
  mode: line-of-sight
  length: 25.203 km
stations:
  a:
    name: Site 0
    elevation: 317.8 m
    receivers:
      - {name: 1, frequency: 25581.5 MHz}
  b:
    name: Site 1
    elevation: 863.1 m
    receivers:
      - {name: 2, frequency: 24573.5 MHz}
evaluation:
  start: 2022-08-17
  end: 2022-08-19
  scope: [rsl]
  tests:
    rsl:
      a:
        - receiver: 1
          log: openrainer_244_72h.csv
          column: rsl1_dbm
      b:
        - receiver: 2
          log: openrainer_244_72h.csv
          column: rsl2_dbm
"""


@needs_real_data
def test_a_report_from_a_real_log(tmp_path):
    name = "openrainer_244_72h.csv"
    files = {name: (REAL_DATA / "rsl" / name).read_bytes()}
    report = build(write_link(tmp_path / "link", REAL_LINK, files=files), tmp_path / "out")
    assert sum("The lowest sample is" in warning.cause for warning in report.warnings) == 2
    text = " ".join(page_texts(tmp_path / "out" / "link" / "volume-1.pdf"))
    for expected in (
        "-53.6 dBm",
        "-55.0 dBm",
        "210 of its 216 runs",
        "lasts 70.0 h",
    ):  # expected.csv
        assert expected in text.replace("−", "-")
