import csv
import random
import statistics
from contextlib import suppress
from dataclasses import fields
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError
from tepc.reports.read.logs import LogOptions, blocks, read_log, reading
from tepc.reports.read.sources import Sources

BERLIN = ZoneInfo("Europe/Berlin")
START = datetime(2023, 10, 28, 21, tzinfo=UTC)  # Berlin's clocks go back four hours later
LEVELS = [round(random.Random(minute).gauss(-45, 2), 1) for minute in range(480)]
MEDIANS = [statistics.median(LEVELS[start : start + 20]) for start in range(0, 480, 20)]
ISO = "{t:%Y-%m-%dT%H:%M:%SZ},{v}"


def rows(form=ISO, start=START, levels=LEVELS):
    times = (start + timedelta(minutes=minute) for minute in range(len(levels)))
    return [
        form.format(t=t, v=v, local=t.astimezone(BERLIN), s=int(t.timestamp()), n=n)
        for n, (t, v) in enumerate(zip(times, levels, strict=True))
    ]


def log(lines, header="time,rsl (dBm)"):
    return "\n".join([header, *lines]) + "\n"


def stream_in_small_blocks(monkeypatch):
    monkeypatch.setattr(reading, "LARGE_BYTES", 0)
    monkeypatch.setattr(blocks, "BLOCK_BYTES", 1500)
    monkeypatch.setattr(blocks, "HEAD_BYTES", 700)


@pytest.fixture(params=["whole", "streamed"])
def read(request, folder, monkeypatch):
    """Read a log in each of the two ways, which must give the same results and errors."""
    if request.param == "streamed":
        stream_in_small_blocks(monkeypatch)

    def read(content, run_s=1200, **options):
        sources = folder({"log.csv": content})
        found = read_log(sources, "log.csv", None, LogOptions(**options), run_s=run_s, unit="dBm")
        read.warnings = [warning.cause for warning in sources.warnings]
        return found

    return read


CLEAN = log(rows())
LOCAL = rows("{local:%Y-%m-%d %H:%M:%S},{v}")
FORMS = {
    "clean": (CLEAN, {}),
    "newest first": (log(rows()[::-1]), {}),
    "utf-16": (CLEAN.encode("utf-16"), {}),
    "windows": (("Station Süd\n\n" + CLEAN).replace("\n", "\r\n").encode("cp1252"), {}),
    "bare returns": (CLEAN.replace("\n", "\r"), {}),
    "decimal commas": (CLEAN.replace(",", ";").replace(".", ","), {}),
    "typographic": (log(rows(ISO + "\u00a0dBm"), "time,rsl").replace(",-", ",−"), {}),
    "comments": (CLEAN.replace("\n2023-10-29T01:00", "\n# checked, ok\n,\n2023-10-29T01:00"), {}),
    "declared unit": (log(rows(), "time,rsl"), {"unit": "dbm"}),
    "dBW": (log(rows(levels=[round(v - 30, 1) for v in LEVELS]), "time,rsl_dbw"), {}),
    "no header": ("\n".join(rows()), {"unit": "dBm"}),
    "row numbers": (log(rows("{n}," + ISO), ",time,rsl_dbm"), {}),
    "named column": (log(rows(ISO + ",1"), "time,RSL A [dBm],RSL B [dBm]"), {"column": "rsl a"}),
    "epoch seconds": (log(rows("{s},{v}")), {}),
    "epoch milliseconds": (log(rows("{s}000,{v}")), {}),
    "offsets": (log(rows("{local:%Y-%m-%d %H:%M:%S%z},{v}")), {}),
    "local": (log(LOCAL), {"timezone": BERLIN}),
    "local, newest first": (log(LOCAL[::-1]), {"timezone": BERLIN}),
    "day first": (log(rows("{t:%d/%m/%Y %H:%M:%S},{v}")), {}),
    "two-figure year": (log(rows("{t:%d.%m.%y %H:%M:%S},{v}")), {}),
    "american": (log(rows("{t:%m/%d/%Y %I:%M %p},{v}")), {}),
    "AM and PM apart": (log(rows("{t:%Y-%m-%d,%I:%M,%p},{v}"), "date,time,half,rsl_dbm"), {}),
    "PM after a stamp": (log(rows("{t:%Y-%m-%d %I:%M:%S,%p},{v}"), "time,half,rsl_dbm"), {}),
    "date and time": (log(rows("{t:%d %b %Y,%H:%M},{v}"), "Date,Time,RSL (dBm)"), {}),
    "spaces": (log(rows("{t:%Y-%m-%d %H:%M} {v}"), "date time rsl_dbm"), {}),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_log_reduces_alike_however_it_is_saved(read, form):
    content, options = FORMS[form]
    recording = read(content, **options)
    assert recording.used.median.tolist() == pytest.approx(MEDIANS, abs=1e-9)
    assert recording.start == START.replace(tzinfo=None)
    assert (recording.rows, recording.valid, recording.gaps, recording.hours) == (480, 480, 0, 8)
    assert not [warning for warning in read.warnings if "cp1252" not in warning]


def test_elapsed_time_has_no_date(read):
    recording = read(log(rows("{n},{v}"), "elapsed (min),rsl (dBm)"))
    assert (recording.start, recording.used.median.tolist()) == (None, MEDIANS)


def test_every_row_is_accounted_for(read):
    levels = [*LEVELS[:20], *[""] * 6, "NaN", *["-99.90"] * 3, "LOS", *LEVELS[31:]]
    lines = rows(levels=levels)
    lines[100:140] = []
    lines[300:300] = lines[295:300]
    found = read(log(lines), missing=("-99.9", "los"))
    assert (found.rows, found.valid, found.blank, found.marked) == (445, 429, 7, 4)
    assert (found.duplicates, found.gaps, found.longest_step_s) == (5, 2, 41 * 60)
    assert found.runs_total == 24
    assert found.used.median.tolist() == [MEDIANS[0], *MEDIANS[2:5], *MEDIANS[7:]]
    assert not read.warnings


def test_short_runs_need_half_of_their_samples(read):
    recording = read(log(rows(levels=[-40, -41, -42, "", "", -50, -51, "", "", ""])), run_s=300)
    assert recording.used.median.tolist() == [-41]


@pytest.mark.parametrize("marker", [-99.9, 255, 0])
def test_an_undeclared_marker_is_warned_of_and_kept(read, marker):
    recording = read(log(rows(levels=[*LEVELS[:45], marker, *LEVELS[46:]])))
    assert recording.valid == 480
    (warning,) = read.warnings
    assert f"holds {marker}, first in the run from 2023-10-28 21:40" in warning


def test_a_reading_among_its_like_is_no_marker(read):
    read(log(rows(levels=[round(level - 50.5, 1) for level in LEVELS[:-1]] + [-99.9])))
    assert not read.warnings


SPRING = datetime(2023, 3, 26, tzinfo=UTC)
UNSETTLED = log(rows("{t:%d/%m/%Y %H:%M},{v}", datetime(2023, 4, 3, tzinfo=UTC)))
FAULTS = [
    (log(LOCAL), {}, "times repeat from 2023-10-29 02:00, as when the clocks go back"),
    (log(rows("{t:%Y-%m-%d %H:%M},{v}", SPRING)), {"timezone": BERLIN}, "02:00 does not exist"),
    (UNSETTLED, {}, "log.csv:2:1: .* day and month could be swapped"),
    (log(rows(levels=[*LEVELS[:400], "err"])), {}, 'log.csv:402:22: rsl is "err"'),
    (log(rows(levels=[*LEVELS[:400], "inf"])), {}, 'log.csv:402:22: rsl is "inf"'),
    (log([*rows(), "2023-10-29T0"]), {}, "log.csv:482:1: time is"),
    (log([*rows(), "2023-10-29 05:00,-45"]), {}, "some times of the log have a zone"),
    (log([*rows(), "2023-10-29T05:00Z,-45,2"]), {}, "log.csv:482: this row has 3 cells"),
    (log(rows("{t:%Y-%m-%d %H}:00,{v}")), {}, "share their time with a different reading"),
    (log(rows("{t:%H:%M},{v}")), {}, "no column of this row gives a date and time"),
    (log(rows(ISO + ",1"), "time,a,b"), {}, "Name the column: a, b"),
    (CLEAN, {"column": "rls (dBm)"}, "Did you mean rsl"),
    (CLEAN, {"unit": "dBW"}, "the unit is given as dBW"),
    (log(rows(), "time,rsl"), {}, "has no unit"),
    (log(rows(), "time,agc (V)"), {}, "V is not a unit of power"),
    (log(rows(levels=[""] * 30)), {}, "every row is blank"),
    (log(rows()[:5]), {}, "no run of 20 minutes has the 10 readings"),
    (log([]), {}, "no rows"),
]


@pytest.mark.parametrize(("content", "options", "message"), FAULTS, ids=[f[2] for f in FAULTS])
def test_faults_are_named(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read(content, **options)


def test_the_date_order_is_given_or_settled_by_a_later_row(read):
    assert read(UNSETTLED, date_order="month-first").start == datetime(2023, 3, 4)
    late = datetime(2023, 4, 12, 17, tzinfo=UTC)
    assert read(log(rows("{t:%d/%m/%Y %H:%M},{v}", late))).start == datetime(2023, 4, 12, 17)


def test_only_a_large_log_must_be_in_order(folder, monkeypatch):
    sources = folder({"log.csv": log(rows()[240:] + rows()[:240])})
    assert read_log(sources, "log.csv", run_s=1200).used.median.tolist() == MEDIANS
    stream_in_small_blocks(monkeypatch)
    with pytest.raises(InputError, match="far out of order"):
        read_log(sources, "log.csv", run_s=1200)


@pytest.mark.parametrize(
    "form", ["clean", "decimal commas", "epoch seconds", "day first", "date and time"]
)
def test_the_usual_forms_are_parsed_by_arrow(folder, monkeypatch, form):
    stream_in_small_blocks(monkeypatch)
    monkeypatch.delattr(blocks.LargeLog, "_by_rows")
    content, options = FORMS[form]
    assert read_log(folder({"a": content}), "a", None, LogOptions(**options), run_s=1200).hours == 8


def everything(recording):
    counts = [getattr(recording, field.name) for field in fields(recording) if field.name != "runs"]
    return counts, [values.tolist() for values in recording.runs]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=20)
@given(st.integers(0, 10**6), st.sampled_from([300, 1200]), st.booleans())
def test_streaming_changes_nothing(folder, seed, run_s, backwards):
    draw = random.Random(seed)
    levels = [draw.choice(["", "-99.9", "n/a"]) if draw.random() < 0.05 else v for v in LEVELS]
    lines = [line for line in rows(levels=levels) for _ in range(draw.choice([0, 1, 1, 1, 1, 2]))]
    lines[200:230] = draw.sample(lines[200:230], 30)
    sources = folder({"a": log(lines[:: -1 if backwards else 1])})
    arguments = (sources, "a", None, LogOptions(missing=("-99.9",)))
    whole = read_log(*arguments, run_s=run_s)
    with pytest.MonkeyPatch.context() as monkeypatch:
        stream_in_small_blocks(monkeypatch)
        assert everything(read_log(*arguments, run_s=run_s)) == everything(whole)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.sampled_from(list(FORMS)),
    st.integers(0, 300),
    st.text('0123456789,;:./-"\n TZe', max_size=4),
)
def test_a_damaged_log_gives_a_result_or_a_clear_error(read, form, place, damage):
    content, options = FORMS[form]
    data = (content.encode() if isinstance(content, str) else content)[:2000]
    with suppress(InputError):
        found = read(
            data[:place] + damage.encode() + data[place + 2 : data.rfind(b"\n")], **options
        )
        assert found.rows == found.valid + found.blank + found.marked + found.duplicates


@needs_real_data
def test_a_fade_to_the_receivers_floor_is_no_marker():
    with (REAL_DATA / "rsl" / "expected.csv").open() as table:
        columns = [(row["file"], row["column"]) for row in csv.DictReader(table)]
    sources = Sources(REAL_DATA / "rsl")
    for file, column in columns:
        read_log(sources, file, None, LogOptions(column), run_s=1200)
    assert [warning.location.file for warning in sources.warnings] == ["pycomlink_96h.csv"]


@pytest.mark.parametrize("form", ["{t:%y-%m-%d %H:%M},{v}", "{t:%y/%m/%d %H:%M},{v}"])
def test_a_last_number_that_steps_at_midnight_is_the_day(read, form):
    found = read(log(rows(form)))
    assert (found.start, found.gaps, read.warnings) == (datetime(2023, 10, 28, 21), 0, [])


def test_a_day_that_is_read_as_a_year_is_warned_of(read):
    read(log(rows("{t:%y-%m-%d %H:%M},{v}")), date_order="day-first")
    (warning,) = read.warnings
    assert "leap by 364 days" in warning
