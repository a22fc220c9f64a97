"""Logs that must not pass in silence, each beside a sound one. Times are counted as written."""

import random
from datetime import datetime, timedelta

import pytest

from support.links import BARE_LINK, EQUIPPED_LINK, record_of
from tepc.reports.evaluate.recordings.log_summary import summarise_log
from tepc.reports.problems import InputError
from tepc.reports.record.sheets import ALERTS, Concern

LINK = EQUIPPED_LINK.replace("deviation: 200 kHz", "deviation: 200 kHz, threshold: -80 dBm")
NO_THRESHOLD = BARE_LINK.replace("North", "{name: North, receivers: [{name: A}]}")
LOGGED = "rsl: {a: [{receiver: A, log: log.csv, column: RSL, unit: dBm}]}"
START = datetime(2025, 6, 17, 8)


def sound(count):
    draw = random.Random(count)
    return [round(draw.gauss(-34, 0.5), 1) for _ in range(count)]


def log(cells, headings="RSL", minutes=5):
    rows = (f"{START + timedelta(minutes=minutes * n)},{cell}\n" for n, cell in enumerate(cells))
    return {"log.csv": f"time,{headings}\n{''.join(rows)}"}


def alerts(record, test="rsl"):
    return [notice.concern for notice in record.finding(test).at("a").notices(*ALERTS)]


def rsl(record, name):
    return record.value("a", "rsl", "rx-a", name).number


@pytest.mark.parametrize(
    ("middle", "expected"),
    [
        ([""] * 120, [Concern.UNJUDGED]),
        ([""] * 24, []),  # two hours
        ([-78, *[""] * 24], [Concern.UNJUDGED]),
        ([*[""] * 24, -90], [Concern.UNJUDGED]),
        ([-90, "", "", -90], []),
        ([-34.2] * 120, [Concern.DOUBT]),
        ([-34.2] * 24, []),
        ([0] * 120, [Concern.DOUBT]),
    ],
)
def test_gaps_standstills_and_markers(tmp_path, middle, expected):
    levels = [*sound(450), *middle, *sound(451)]
    assert alerts(record_of(tmp_path, LINK, LOGGED, log(levels))) == expected


def test_a_log_that_fades_out_for_good(tmp_path):
    files = log([*sound(900), -79, *[""] * 100])
    assert alerts(record_of(tmp_path, LINK, LOGGED, files)) == [Concern.UNJUDGED]


def test_a_coarse_meter_may_stand_still(tmp_path):
    levels = [-34] * 800 + [-34, -35, -36] * 30
    assert not alerts(record_of(tmp_path, LINK, LOGGED, log(levels)))


def test_a_marker_is_not_the_usual_level(tmp_path):
    record = record_of(tmp_path, NO_THRESHOLD, LOGGED, log(sound(750) + [0] * 120))
    assert alerts(record) == [Concern.DOUBT]


def test_spot_readings_count_as_one_run_each(tmp_path):
    record = record_of(tmp_path, LINK, LOGGED, log([-34] * 3, minutes=40 * 60))
    assert rsl(record, "recorded_time") == pytest.approx(3 * 20 / 60)


@pytest.mark.parametrize(
    ("dips", "expected", "minutes"), [(100, [Concern.UNJUDGED], None), (1, [], None), (0, [], 0)]
)
def test_a_column_of_minima(tmp_path, dips, expected, minutes):
    cells = ["-95,-34"] * dips + ["-36,-34"] * (288 - dips)
    tests = LOGGED.replace("RSL", "RSL avg")
    record = record_of(tmp_path, LINK, tests, log(cells, "RSL min,RSL avg", 15))
    assert (alerts(record), rsl(record, "time_below_threshold")) == (expected, minutes)
    assert rsl(record, "rsl_lowest_sample") == (-95 if dips else -34)


@pytest.mark.parametrize(("low", "expected"), [(-70, [Concern.UNJUDGED]), (-50, [])])
def test_entered_levels_with_no_threshold(tmp_path, low, expected):
    tests = f"rsl: {{a: [{{receiver: A, median: -35 dBm, exceeded_90: {low} dBm}}]}}"
    assert alerts(record_of(tmp_path, NO_THRESHOLD, tests)) == expected


@pytest.mark.parametrize(("end", "expected"), [("2025-07-20", []), ("2026-06-20", [Concern.DOUBT])])
def test_a_log_of_another_year(tmp_path, end, expected):
    link = f"{LINK}evaluation:\n  end: {end}\n  tests:\n    {LOGGED}\n"
    assert alerts(record_of(tmp_path, link, files=log(sound(100)))) == expected


@pytest.mark.parametrize("test", ["tone_stability", "loading_recording"])
@pytest.mark.parametrize(("median", "expected"), [(-40, [Concern.FAULT]), (-10, [])])
def test_a_dead_tone_or_baseband(tmp_path, test, median, expected):
    record = record_of(tmp_path, LINK, f"{test}: {{a: [{{median: {median} dBm0}}]}}")
    assert alerts(record, test) == expected


def summary(folder, text, **options):
    (folder / "log.csv").write_text(text)
    return summarise_log(folder / "log.csv", {"unit": "dBm", "column": "RSL", **options})[0]


@pytest.mark.parametrize(
    ("heading", "one", "other", "rows"),
    [("slot", 3, 4, 1), ("frequency", 7200.5, 7360.5, 1), ("pol", "H", "V", 5)],
)
def test_levels_that_split_by_a_column(tmp_path, heading, one, other, rows):
    def text(level):
        cells = ([f"{one},-44"] * rows + [f"{other},{level}"] * rows) * 30
        return log(cells, f"{heading},RSL", 1)["log.csv"]

    with pytest.raises(InputError, match=f"which {heading} tells apart"):
        summary(tmp_path, text(-59))
    assert summary(tmp_path, text(-45))["exceeded_50"] == -44.5


def test_sections_that_comments_name(tmp_path):
    lines = log([-44] * 60, minutes=1)["log.csv"].splitlines(keepends=True)
    text = "".join(["# Link: Alder\n", *lines[:30], "# Link: Birch\n", lines[0], *lines[30:]])
    with pytest.raises(InputError, match="Alder, Birch"):
        summary(tmp_path, text)
    assert summary(tmp_path, text.replace("Birch", "Alder"))["rows"] == 60


@pytest.mark.parametrize(
    ("headings", "written"),
    [
        ("time", lambda t: f"{t:%Y-%m-%d %H:%M}-{t + timedelta(minutes=1):%H:%M}"),
        ("time", lambda t: f"{t:%Y-%m-%d %H:%M} ~ {t + timedelta(minutes=1):%Y-%m-%d %H:%M}"),
        ("time", lambda t: f"{t:%y%m%d%H%M}"),
        ("time", lambda t: f"{t:%y%m%d%H%M%S}"),
        ("time", datetime.ctime),
        ("time", lambda t: f"{(t - datetime(1899, 12, 30)) / timedelta(days=1):.6f}"),
        ("date,time", lambda t: f"{t:%Y%m%d,%H%M}"),
        ("time,RSL\nAverage,-44\n#", str),
    ],
)
@pytest.mark.parametrize("is_large", [False, True])
def test_ways_of_writing_the_time(tmp_path, monkeypatch, headings, written, is_large):
    if is_large:
        monkeypatch.setattr("tepc.reports.read.logs.reading.LARGE_BYTES", 0)
    rows = "".join(f"{written(START + timedelta(minutes=n))},-44\n" for n in range(60))
    found = summary(tmp_path, f"{headings},RSL\n{rows}", date_order="year-first")
    assert (found["start"], found["hours_used"]) == ("2025-06-17T08:00:00", 1)


def test_an_offset_is_no_span(tmp_path):
    rows = "".join(f"2025-06-17 08:{n:02}-05:00,-44\n" for n in range(60))
    assert summary(tmp_path, f"time,RSL\n{rows}")["start"] == "2025-06-17T13:00:00Z"


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        ("Allowed VSWR,Measured", "1.05,1.5", [Concern.DOUBT]),
        ("Factory RL (dB),Site (dB)", "36,14", [Concern.DOUBT]),
        ("VSWR,VSWR max hold", "1.03,1.5", [Concern.DOUBT]),
        ("VSWR,Limit", "1.03,1.5", []),
        ("VSWR,VSWR max", "1.03,1.5", []),
        ("Return loss (dB),Cable loss (dB)", "36,2", []),
        ("Return loss (dB),Spare (dB)", "36,40", []),
    ],
)
def test_a_worse_column_beside_an_analyzers_trace(tmp_path, headings, cells, expected):
    rows = "".join(f"{mhz},{cells}\n" for mhz in range(7100, 7320, 20))
    files = {"t.csv": f"Frequency (MHz),{headings}\n{rows}"}
    record = record_of(tmp_path, LINK, "vswr: {a: [{line: Main, file: t.csv}]}", files)
    assert alerts(record, "vswr") == expected


def test_comparisons_keep_their_ids(tmp_path):
    link = LINK.replace("A, frequency: 7200 MHz", "A, frequency: 7.2 MHz", 1)
    record = record_of(tmp_path, link, "rsl: {a: [{receiver: A, median: -35 dBm}]}")
    for name in ("a.rsl.rx-a.rsl_difference", "a.cross_check.rx-a.rsl_over_expected"):
        assert record.results[name].value.digits == "DNA"
    npr = "link_npr: {a: [{transmitter: A, receiver: A, npr: {low: 60}, bnr: {low: 65}}]}"
    results = record_of(tmp_path, LINK, npr).results
    assert results["a.cross_check.tx-a.rx-a.bnr_over_npr.low"].value.number == 5
