"""What a median hides. The expected times are counted from the levels as they are written."""

import csv
import math
import random
from datetime import datetime, timedelta
from itertools import groupby, pairwise

import pytest

from support.cases import REAL_DATA, ROOT, needs_real_data
from support.links import BARE_LINK, EQUIPPED_LINK, printed, record_of
from tepc.reports.record.sheets import ALERTS, Concern

LINK = EQUIPPED_LINK.replace("deviation: 200 kHz", "deviation: 200 kHz, threshold: -80 dBm")
NO_THRESHOLD = BARE_LINK.replace("North", "{name: North, receivers: [{name: A}]}")
LOGGED = "rsl: {a: [{receiver: A, log: log.csv}]}"
TIMES = ("time_below_threshold", "percent_below_threshold", "longest_outage")


def log(levels, heading="RSL (dBm)", minutes=5):
    times = (datetime(2024, 3, 1) + timedelta(minutes=minutes * n) for n in range(len(levels)))
    rows = "".join(f"{time},{level}\n" for time, level in zip(times, levels, strict=True))
    return {"log.csv": f"time,{heading}\n{rows}"}


def daily(usual, out):
    """Return three days, each with ten hours at another level."""
    return ([out] * 120 + [usual] * 168) * 3


def rsl(record, *names, station="a"):
    return [record.value(station, "rsl", "rx-a", name).number for name in names]


def alerts(record, test="rsl"):
    return [notice.concern for notice in record.finding(test).at("a").notices(*ALERTS)]


def said(record):
    return printed(record).replace("−", "-")


def test_ten_hours_a_day_below_threshold_is_a_fault(tmp_path):
    record = record_of(tmp_path, LINK, LOGGED, log(daily(-34, -95)))
    assert rsl(record, "median_rsl", "rsl_lowest_sample") == [-34, -95]
    assert rsl(record, *TIMES) == pytest.approx([1800, 100 * 30 / 72, 600])
    assert alerts(record) == [Concern.FAULT]
    assert "entered threshold of -80.0 dBm for 30 h of the 72 h recorded (41.7 %)" in said(record)


def test_a_brief_fade_is_a_remark(tmp_path):
    record = record_of(tmp_path, LINK, LOGGED, log([-34] * 500 + [-85] * 2 + [-34] * 362))
    assert not alerts(record)
    assert "in one spell of 10 min from 2024-03-02 17:40" in said(record)


def test_the_measured_threshold_prevails(tmp_path):
    tests = f"{LOGGED}\nquieting: {{a: [{{receiver: A, threshold: -74 dBm}}]}}"
    record = record_of(tmp_path, LINK, tests, log(daily(-34, -76)))
    assert rsl(record, "outage_threshold", "time_below_threshold") == [-74, 1800]
    outage = record.value("a", "rsl", "rx-a", "longest_outage")
    assert "a.quieting.rx-a.fm_threshold" in outage.rests_on
    assert "below the measured threshold of -74.0 dBm" in said(record)


@pytest.mark.parametrize(
    ("levels", "expected"),
    [
        (daily(-34, -95), [Concern.FAULT]),
        (daily(-95, -34), [Concern.FAULT]),  # out for most of the time
        (daily(-34, -60), [Concern.UNJUDGED]),
        (daily(-34, -44), []),
    ],
)
def test_with_no_threshold_a_level_far_down_is_told_of(tmp_path, levels, expected):
    record = record_of(tmp_path, NO_THRESHOLD, LOGGED, log(levels))
    assert (alerts(record), rsl(record, *TIMES)) == (expected, [None] * 3)


@pytest.mark.parametrize(
    ("key", "marker", "concern", "minutes", "gaps"),
    [
        ("missing", "LOS", Concern.UNJUDGED, 0, 1),
        ("outage", "LOS", Concern.FAULT, 600, 0),
        ("outage", "0", Concern.FAULT, 600, 0),
    ],
)
def test_ten_hours_of_a_marker(tmp_path, key, marker, concern, minutes, gaps):
    tests = LOGGED.replace("log.csv", f"log.csv, {key}: {marker}")
    record = record_of(tmp_path, LINK, tests, log([-34] * 400 + [marker] * 120 + [-34] * 500))
    assert alerts(record) == [concern]
    assert rsl(record, "longest_outage", "log_gaps") == [minutes, gaps]
    assert "one spell of 10 h" in said(record)


def test_blanks_for_ten_hours_a_day_are_not_passed(tmp_path):
    assert alerts(record_of(tmp_path, LINK, LOGGED, log(daily(-34, "") * 2))) == [Concern.UNJUDGED]


@pytest.mark.parametrize(
    ("test", "stem", "heading", "usual", "out"),
    [
        ("noise_recording", "noise", "noise (dBrnC0)", 18, 60),
        ("jitter_recording", "jitter", "jitter (deg)", 2, 40),
        ("tone_stability", "tone", "tone (dBm0)", -10, -30),
        ("loading_recording", "loading", "loading (dBm0)", 5, -40),
    ],
)
def test_no_recording_hides_behind_its_median(tmp_path, test, stem, heading, usual, out):
    tests = f"{test}: {{a: [{{log: log.csv}}]}}"
    record = record_of(tmp_path, LINK, tests, log(daily(usual, out), heading))
    assert record.value("a", test, f"{stem}_time_out").number == 1800
    assert alerts(record, test) == [Concern.FAULT]
    sound = record_of(tmp_path, LINK, tests, log(daily(usual, usual + 2), heading))
    assert not alerts(sound, test)


def test_diversity_excuses_fast_fading_but_not_a_dead_receiver(tmp_path):
    draw, diverse = random.Random(1), f"{LINK}diversity: {{order: 2}}\n"
    rayleigh = [round(-68 + 10 * math.log10(draw.expovariate(math.log(2))), 1) for _ in range(4320)]
    record = record_of(tmp_path, diverse, LOGGED, log(rayleigh, minutes=1))
    assert rsl(record, "time_below_threshold") == [sum(level < -80 for level in rayleigh)]
    assert not alerts(record)
    assert alerts(record_of(tmp_path, LINK, LOGGED)) == [Concern.FAULT]
    dead = log([-99] * 90 + rayleigh, minutes=1)
    assert alerts(record_of(tmp_path, diverse, LOGGED, dead)) == [Concern.FAULT]


def test_a_tally_and_entered_levels_tell_what_they_can(tmp_path):
    tally = "[{level: -34 dBm, count: 126}, {level: -95 dBm, count: 90}]"
    record = record_of(tmp_path, LINK, f"rsl: {{a: [{{receiver: A, tally: {tally}}}]}}")
    assert (rsl(record, "time_below_threshold"), alerts(record)) == ([1800], [Concern.FAULT])
    tests = "rsl: {a: [{receiver: A, median: -34 dBm, exceeded_90: -90 dBm}]}"
    assert alerts(record_of(tmp_path, LINK, tests)) == [Concern.FAULT]


@pytest.mark.parametrize("minutes", [30, 60])
def test_samples_further_apart_than_a_run_cover_their_interval(tmp_path, minutes):
    record = record_of(tmp_path, LINK, LOGGED, log([-44] * (4320 // minutes), minutes=minutes))
    assert rsl(record, "recorded_time") == [72]


def test_a_link_warns_where_the_command_would_refuse(tmp_path):
    logs = ROOT / "tests" / "fixtures" / "logs"
    files = {"log.csv": (logs / "log-two-links-staggered.csv").read_bytes()}
    record = record_of(tmp_path, LINK, LOGGED, files)
    assert (rsl(record, "median_rsl"), alerts(record)) == ([None], [Concern.UNJUDGED])
    chosen = record_of(tmp_path, LINK, LOGGED.replace("log.csv", "log.csv, where: {link: Birch}"))
    assert rsl(chosen, "median_rsl") == [-57.9]
    files = {"log.csv": (logs / "log-short-year-first.csv").read_bytes()}
    assert rsl(record_of(tmp_path, LINK, LOGGED, files), "recorded_time") == [1]


@needs_real_data
@pytest.mark.parametrize(("column", "gap_min"), [("rsl1_dbm", 118), ("rsl2_dbm", 117)])
def test_volume_one_tells_of_a_real_records_fades_and_gaps(tmp_path, column, gap_min):
    text = (REAL_DATA / "rsl" / "openrainer_244_72h.csv").read_text()
    rows = [row for row in csv.DictReader(text.splitlines()) if row[column]]
    levels = [float(row[column]) for row in rows]  # one a minute
    fades = [len(list(group)) for is_out, group in groupby(v < -80 for v in levels) if is_out]
    times = [datetime.fromisoformat(row["time_utc"]) for row in rows]
    gap, since = max((later - earlier, earlier) for earlier, later in pairwise(times))
    assert gap == timedelta(minutes=gap_min)  # expected.csv

    tests = LOGGED.replace("log.csv", f"log.csv, column: {column}")
    record = record_of(tmp_path, LINK, tests, {"log.csv": text})
    expected = [sum(fades), 100 * sum(fades) / len(levels), max(fades)]
    assert rsl(record, *TIMES) == pytest.approx(expected)
    for words in (
        f"-80.0 dBm for {sum(fades)} min of the 70 h recorded",
        f"{len(fades)} spells, the longest of {max(fades)} min",
        f"The lowest sample is {min(levels):.1f} dBm",
        f"of {gap_min} min from {since:%Y-%m-%d %H:%M} UTC",
    ):
        assert words in said(record)
