"""What a retest clears, and what it cannot."""

import pytest

from support.links import BARE_LINK, EQUIPPED_LINK, printed, record_of
from tepc.reports.record.sheets import Concern


def retest(tests, day=1):
    text = f"format: 1\ndate: 2020-06-0{day}\nreason: Repair\ntests:\n  {tests}\n"
    return {f"retests/{day}.yaml": text}


def own(keys, name="Battery"):
    return f"own_tests: {{a: [{{name: {name}, {keys}}}]}}"


def concerns(record):
    return [notice.concern for notice in record.notices]


@pytest.mark.parametrize(
    ("first", "again", "expected"),
    [
        ("value: 40 V, min: 52 V", "value: 40 V, limit: none", [Concern.UNJUDGED]),
        ("value: 40 V, min: 52 V", "value: 45 V, min: 42 V", [Concern.DOUBT]),
        ("value: 40 V, min: 52 V", "value: 53000 mV, min: 50000 mV", []),
        ("value: no", "value: NA", [Concern.UNJUDGED]),
        ("value: no", "value: yes", []),
    ],
)
def test_a_failure_stands_until_its_limit_is_met(tmp_path, first, again, expected):
    files = retest(own(again)) | retest(own("value: yes", "Fence"), day=2)
    assert concerns(record_of(tmp_path, BARE_LINK, own(first), files)) == expected


def test_a_failed_test_cannot_be_withdrawn(tmp_path):
    tests = "transmitter_power: {a: [{transmitter: A, power: 0.3 W}]}"
    files = retest("transmitter_power: {not_applicable: Not needed.}")
    record = record_of(tmp_path, EQUIPPED_LINK, tests, files)
    assert any("failed before the retest" in notice.text for notice in record.notices)


@pytest.mark.parametrize(("again", "expected"), [("A", [Concern.DOUBT]), ("AB", [])])
def test_a_doubt_about_a_table_ends_with_its_readings(tmp_path, again, expected):
    items = ", ".join(f"{{name: {name}, value: 5, min: 1}}" for name in again)
    files = {
        "t.csv": "name;value;min\nA;1.250;1\nB;980;1\n",
        **retest(f"own_tests: {{a: [{items}]}}"),
    }
    record = record_of(tmp_path, BARE_LINK, "own_tests: {a: t.csv}", files)
    assert (concerns(record.previous), concerns(record)) == ([Concern.DOUBT], expected)


def test_a_retested_checklist_item_is_printed(tmp_path):
    record = record_of(tmp_path, BARE_LINK, own("value: no"), retest(own("value: yes")))
    assert "went from No to Yes" in printed(record)
