"""The samples are made up."""

import json

import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError
from tepc.reports.read.instruments.equipment.files import read_periods
from tepc.reports.read.instruments.equipment.periods import Spread
from tepc.reports.read.sources import Sources


def record(time, granularity="15-MIN", **data):
    values = {"es": 0, "ses": 0, "unavailability": 0} | data
    return {
        "granularity-period": f"GRANULARITY_PERIOD_TYPE_PERIOD-{granularity}",
        "period-end-time": f"2024-05-01T{time}:00Z",
        "performance-data": {key.replace("_", "-"): value for key, value in values.items()},
    }


def listed(*records):
    return "[\n" + ",\n".join(map(json.dumps, records)) + "\n]"


def test_each_period_counts_once(folder):
    modes = [{"transmission-mode": "A", "time": 880}, {"transmission-mode": "B", "time": -1}]
    first = record("10:15", es=5, ses=2, unavailability=20, time_xstates_list=modes, xpd_min=-99)
    text = listed(
        record("11:15", unavailability=901, rx_level_min=99),
        first,
        record("00:00", "24-HOURS", es=500),
        first,
        record("10:30", es=-1, ses=-1, unavailability=-1, rx_level_min=-50),
        record("10:45", rx_level_max=-99),  # a dead link's zeros
    )
    found = read_periods(folder({"pm": text}), "pm")
    assert (found.es, found.ses, found.uas, found.available_s) == (5, 2, 920, 880)
    assert (found.records, found.missing, found.repeated, found.days_left_out) == (4, 1, 1, 1)
    assert (found.recorded_s, found.counted_s, found.mode_s) == (3600, 1800, {"A": 880})
    assert (found.rsl_dbm, found.xpd_db.least) == (Spread(-50, None, None), None)
    assert [period.line for period in found.periods] == [3, 6, 7, 2]


def test_one_of_several_interfaces_is_chosen(folder):
    points = [{"uuid": f"RF-{n}", "air:list": [record("10:15", es=n)]} for n in (1, 2)]
    sources = folder({"pm": json.dumps({"points": points})})
    assert read_periods(sources, "pm", interface="RF-2").es == 2
    with pytest.raises(InputError, match="RF-1, RF-2"):
        read_periods(sources, "pm")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (listed(record("10:15"), record("10:15", es=1)), "pm:3: .*other values on line 2"),
        (listed(record("10:15", es=5000)), "pm:2: es .* 5000"),
        (listed(record("10:15", es="many")), "pm:2: .*a number is due"),
        (listed(record("25:15")), "pm:2: .*not a date"),
        (listed(record("10:15"), record("10:30"))[:-30], "pm:3: .*cut short"),
        ("[" * 100_000, "pm:1: .*nested"),
        ("[]", "no ONF TR-532"),
    ],
    ids=range(7),
)
def test_bad_records_are_refused(folder, text, message):
    with pytest.raises(InputError, match=message):
        read_periods(folder({"pm": text}), "pm")


@needs_real_data
def test_a_real_day():
    found = read_periods(Sources(REAL_DATA / "digital/measured"), "pm15_openrainer_244.json")
    assert (found.records, found.missing, found.suspect, found.recorded_s) == (89, 7, 2, 79380)
    assert (found.rsl_dbm, found.es, found.available_s) == (Spread(-92, -54, -52), None, None)
