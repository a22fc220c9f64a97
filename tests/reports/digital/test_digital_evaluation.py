import re

import pytest

from support.acceptance import (
    HOP,
    SOUND,
    at,
    both,
    diagnosed,
    evaluated,
    hop,
    levels,
    number,
    reasons,
    records,
    verdict,
)
from tepc.reports.digital import prediction
from tepc.reports.digital.procedures.registry import MEASURANDS, PROCEDURES

TWO_CARRIERS = re.sub(
    r"\[\{name: A, (frequency: [\d.]+ GHz)\}\]",
    r"[{name: V, \1, polarisation: vertical}, {name: H, \1, polarisation: horizontal}]",
    HOP,
)


def test_a_design_alone_is_not_tested(tmp_path):
    record = hop(tmp_path, base={})
    assert (record.kind, verdict(record)) == ("digital", "not tested")


def test_a_usual_hop_passes_on_four_tests_without_a_warning(tmp_path):
    link = evaluated(tmp_path)
    assert (verdict(link.record), link.warnings) == ("pass", ())
    assert [f.key for f in link.record.findings if f.called_for] == list(SOUND)


@pytest.mark.parametrize("test", SOUND)
def test_each_of_them_is_required(tmp_path, test):
    record = hop(tmp_path, base={key: each for key, each in SOUND.items() if key != test})
    assert verdict(record) == "incomplete"


@pytest.mark.parametrize("test", ["xpd", "protection", "return_loss", "throughput"])
def test_scope_calls_for_more(tmp_path, test):
    link = HOP + f"evaluation:\n  scope: [rsl, {test}]\n  tests:\n    rsl: {levels()}\n"
    record = hop(tmp_path, link, base={})
    assert [(r.ground, r.test) for r in record.judgement.reasons] == [("omitted", test)]


def test_two_polarizations_call_for_xpd_and_for_each_carrier(tmp_path):
    record = hop(tmp_path, TWO_CARRIERS, base={}, rsl=at("b", carrier="V", rsl="-41 dBm"))
    assert "(XPD) was not tested" in reasons(record)
    assert record.finding("rsl").at("b").shortfalls == ('The "H" receiver has no reading.',)


def test_a_shared_contract_replaces_our_limits_and_asks_only_for_what_applies(tmp_path):
    contract = """
standard:
  source: Contract 7
  limits: {rsl_difference: {within: 2 dB}, soak_time: {min: 2 h}, measured_xpd: {min: 30 dB}}
"""
    link, files = HOP + "catalogue: contract.yaml\n", {"contract.yaml": contract}
    soak = both(duration="2 h", es=0, ses=0, uas=0)
    assert verdict(hop(tmp_path, link, files, error_soak=soak)) == "pass"
    record = hop(tmp_path, link, files, error_soak=soak, rsl=levels(-3, -3))
    (check,) = record.results["b.rsl.rx-a.rsl_difference"].checks
    assert (check.verdict, check.limit.source) == ("fail", "Contract 7")


def test_a_limit_of_the_users_calls_for_its_test(tmp_path):
    record = hop(tmp_path, HOP + "limits: {round_trip: {max: 1 ms}}\n")
    assert "Delay and loss was not tested" in reasons(record)


def test_a_design_that_misses_the_contract_is_not_accepted(tmp_path):
    record = hop(tmp_path, HOP + "limits: {fade_margin: {min: 45 dB}}\n")
    assert verdict(record) == "fail"
    assert {reason.ground for reason in record.judgement.reasons} == {"fault"}


def test_one_record_cannot_pass_both_stations(tmp_path):
    record = hop(tmp_path, files={"pm.json": records()}, error_soak=both(records="pm.json"))
    assert "The same record is given for" in reasons(record)
    assert [at.verdict() for at in record.finding("error_soak").outcomes] == ["pass", "DNA"]


def test_no_two_measurands_share_a_name():
    names = [measurand.name for test in PROCEDURES for measurand in test.measurands]
    assert len(names) == len(set(names))
    assert not MEASURANDS.keys() & prediction.MEASURANDS.keys()


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("gain: 42.5 dBi", "gain: 52.5 dBi, diameter: 0.9 m", "a dish of 0.9 m gives at most"),
        ("19.71 GHz", "1.971 GHz", "other frequencies lie near"),
        ("threshold: -77 dBm", "threshold: -107 dBm", "thermal noise alone"),
    ],
)
def test_a_slip_in_the_design_is_doubted_and_no_fault_rests_on_it(tmp_path, old, new, said):
    record = hop(tmp_path, HOP.replace(old, new), base={}, rsl=levels(-8, -8))
    assert said in reasons(record)
    assert not diagnosed(record)


def test_a_level_far_above_free_space_is_doubted_and_spoils_the_two_way_check(tmp_path):
    record = hop(tmp_path, rsl=levels(a=20))
    assert "free space allows at most" in reasons(record)
    assert not diagnosed(record)


def test_a_retest_cures_a_fault(tmp_path):
    retest = f"date: 2026-06-01\nreason: The antenna was aligned.\ntests:\n  rsl: {levels()}\n"
    record = hop(tmp_path, files={"retests/1.yaml": "format: 1\n" + retest}, rsl=levels(-9, -9))
    assert diagnosed(record.previous) == {"a.misalignment"}
    assert not diagnosed(record)
    assert number(record, "b.rsl.rx-a.rsl_difference") == pytest.approx(0, abs=0.1)
    assert {doubtful.test for doubtful in record.doubtful} == {"error_soak"}
