"""The author's own measurements and checklist items. Expected values are worked by hand."""

import pytest

from support.links import BARE_LINK, errors_of, printed, record_of
from tepc.reports.archive.changes import Tolerance, find_changes
from tepc.reports.record.export import record_json

TABLE = """\
name,value,unit,limit,source
Battery float voltage,53.6,V,52 to 55,Plant order 7
Waveguide pressure,1.5,psi,at least 2,
Tower lights work,yes,,,
Fence is sound,no,,,
"""


def link(readings):
    tests = f"  tests:\n    own_tests:\n      a: {readings}\n"
    return f"{BARE_LINK}evaluation:\n  end: 2020-05-01\n  scope: own_tests\n{tests}"


def item(folder, keys, files=None):
    record = record_of(folder, link(f"[{{name: Item, {keys}}}]"), files=files)
    (result,) = (result for result in record.results.values() if result.test == "own_tests")
    return record, result


@pytest.mark.parametrize(
    ("keys", "value", "limit", "verdict"),
    [
        ("value: 53.6 V, min: 52 V, max: 55 V", "53.6 V", "52 to 55 V", "pass"),
        ("value: 900 mV, limit: at least 1 V", "0.9 V", "at least 1 V", "fail"),
        ("value: 30, unit: dbm, limit: ≥ 0.8 W", "1 W", "at least 0.8 W", "pass"),
        ("value: 104 °F, max: 40 °C", "40 °C", "at most 40 °C", "pass"),
        ("value: 5.1 psi, limit: 2–5", "5.1 psi", "2 to 5 psi", "fail"),
        ("value: -50 dBm, limit: -60 to -40 dBm", "-50 dBm", "-60 to -40 dBm", "pass"),
        ("value: -50.5 V, limit: -48 V ± 5 %", "-50.5 V", "-50.4 to -45.6 V", "fail"),
        ("value: 11 dBm, limit: 10 dBm +/- 1 dB", "11 dBm", "9 to 11 dBm", "pass"),
        ("value: -3 Hz, limit: ±2 Hz", "-3 Hz", "±2 Hz", "fail"),
        ("value: 2e-6, limit: 1e-7 to 1e-6", "2e-6", "1e-7 to 1e-6", "fail"),
        ("value: 1550 nm, max: 1560 nm", "1550 nm", "at most 1560 nm", "pass"),
        ("value: 0, max: 0", "0", "at most 0", "pass"),
        ("value: OK", "Yes", "Yes", "pass"),
        ("value: fail", "No", "Yes", "fail"),
    ],
)
def test_an_item_is_judged_in_its_limits_unit(tmp_path, keys, value, limit, verdict):
    record, result = item(tmp_path, keys)
    assert (str(result.value), str(result.checks[0].limit)) == (value, limit)
    assert result.verdict.value == record.judgement.verdict.value == verdict


@pytest.mark.parametrize("keys", ["min: 5 V", "value: DNA, limit: none", "source: Order 7"])
def test_a_missing_value_keeps_the_link_from_passing(tmp_path, keys):
    record = record_of(tmp_path, link(f"[{{name: Lights, value: yes}}, {{name: Item, {keys}}}]"))
    assert record.judgement.verdict.value == "incomplete"


@pytest.mark.parametrize("keys", ["value: NA, min: 5 V", "value: n/a", "value: 7, limit: none"])
def test_what_does_not_apply_or_has_no_limit_does_not(tmp_path, keys):
    record = record_of(tmp_path, link(f"[{{name: Lights, value: yes}}, {{name: Item, {keys}}}]"))
    assert record.judgement.verdict.value == "pass"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("value: 5 V", "Item has no limit"),
        ("value: 5 V, limit: 6 V", "does not say which values pass"),
        ("value: 5 V, limit: < 6 V", "Write: at most 6 V"),
        ("value: 5 V, max: 6 A", "V cannot be converted to A"),
        ("value: 5 mΩ, min: 1 MΩ", "cannot be converted"),
        ("value: 5 MB/s, max: 10 Mb/s", "MB/s cannot be converted to Mb/s"),
        ("value: 5, min: 900 mV, max: 6 V", "could be in mV or in V"),
        ("value: 5-9, max: 6", "one number is due"),
        ("value: 5 V, min: 6 V, max: 4 V", "lower end is above"),
        ("value: 50, unit: V, limit: 48 ± 5 %", "what the per cent is of"),
        ("value: yes, min: 6 V", "can have no unit or limit"),
        ("value: yes, limit: no", "so that yes passes"),
        ("value: maybe", "write yes or no"),
    ],
)
def test_what_cannot_be_judged_is_refused(tmp_path, keys, cause):
    (error,) = errors_of(tmp_path, link(f"[{{name: Item, {keys}}}]"))
    assert cause in error
    assert "link.yaml:9:" in error


def test_a_table_is_printed_in_the_finding_and_on_a_data_sheet(tmp_path):
    record = record_of(tmp_path, link("own.csv"), files={"own.csv": TABLE})
    sheet = printed(record, "volume-2.pdf")
    assert "Battery float voltage 53.6 V 52 to 55 V Plant order 7 Pass" in sheet
    assert "Fence is sound No Yes Set for this evaluation FAIL" in sheet
    assert "1.5 psi" in printed(record)
    assert [reason.stations for reason in record.judgement.reasons] == [("a",)]


def test_a_retest_replaces_one_item_and_the_comparison_shows_it(tmp_path):
    before = record_of(tmp_path, link("own.csv"), files={"own.csv": TABLE})
    retest = """\
format: 1
date: 2020-06-01
reason: Repairs.
tests:
  own_tests:
    a: [{name: waveguide pressure, value: 3 psi, min: 2 psi}, {name: Fence is sound, value: yes}]
"""
    after = record_of(tmp_path, link("own.csv"), files={"retests/1.yaml": retest})
    assert after.judgement.verdict.value == "pass"
    changes = find_changes(record_json(before), record_json(after), Tolerance())
    assert [(c.result["id"], c.kind.value, str(c.difference)) for c in changes] == [
        ("a.own_tests.waveguide-pressure.value", "improvement", "1.5 psi"),
        ("a.own_tests.fence-is-sound.answer", "improvement", "NA"),
    ]


def test_a_link_without_them_does_not_mention_them(tmp_path):
    assert "Additional testing" not in printed(record_of(tmp_path))


def test_names_differ_by_a_sign_but_not_by_how_an_accent_is_stored(tmp_path):
    names = ("+48 V", "-48 V", "Gehäuse", "Geha\u0308use")
    (error,) = errors_of(tmp_path, link(f"[{', '.join(f'{{name: {n}}}' for n in names)}]"))
    assert "use already has a reading" in error


@pytest.mark.parametrize(
    "keys",
    ["value: 5k, max: 100", "value: 500, min: 1k", "value: '1:45', max: 2", "value: 1h45, max: 2"],
)
def test_a_part_of_a_number_is_no_unit(tmp_path, keys):
    (error,) = errors_of(tmp_path, link(f"[{{name: Item, {keys}}}]"))
    assert "a unit" in error


def test_a_negative_supply(tmp_path):
    items = "[{name: Supply 48 V, value: yes}, {name: Supply -48 V, value: -50, limit: -42 to -56}]"
    results = record_of(tmp_path, link(items)).results.values()
    assert [r.verdict for r in results if r.test == "own_tests"] == ["pass", "pass"]


def test_no_item_of_a_table_is_dropped_in_silence(tmp_path):
    table = "name,value\n#1 generator starts,no\n# Old item,no\nLights work,yes\n"
    (doubt,) = record_of(tmp_path, link("t.csv"), files={"t.csv": table}).notices
    assert "#1 generator starts" in doubt.text
    (error,) = errors_of(tmp_path, link("t.csv"), files={"t.csv": f"{table}Fence is sound,broken"})
    assert '"broken"' in error


def test_a_meter_that_is_off_scale_gives_no_reading(tmp_path):
    [error] = errors_of(tmp_path, tests="own_tests: {a: [{name: Bond, value: 5 OL, max: 10}]}")
    assert "off scale" in error
