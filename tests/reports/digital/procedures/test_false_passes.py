"""Broken links whose medians, counts or settings look sound, and their sound neighbors."""

import json

import pytest

from support.acceptance import (
    ATPC_HOP,
    HOP,
    RSL_B,
    SOUND,
    at,
    aviat_walk,
    both,
    hop,
    levels,
    log,
    number,
    ping,
    reasons,
    records,
    verdict,
)
from tepc.reports import InputError, check

WALKED = at("a", walk="a.txt") | at("b", walk="b.txt")
RECORDED = at("a", records="a.json") | at("b", records="b.json")
SERVICE = {"service": "Data", "loss": "0 %", "delay": "0.2 ms"}
CLEAN = {"duration": "24 h", "es": 0, "ses": 0, "uas": 0}


def level(dbm):
    return {f"rx-level-{part}": dbm for part in ("min", "avg", "max")}


def walked(folder, link=HOP, **carrier):
    files = {"a.txt": aviat_walk(18_700, carrier), "b.txt": aviat_walk(19_710, carrier)}
    return hop(folder, link, files, settings=WALKED, transmit_power=WALKED, rsl=WALKED)


def recorded(folder, test, changes=None, **usual):
    files = {"a.json": records(96, changes, **level(-41) | usual)}
    files["b.json"] = records(**level(-41) | usual)
    return hop(folder, files=files, **{test: RECORDED})


def test_a_slow_mode_at_a_good_level_cannot_pass(tmp_path):
    assert verdict(walked(tmp_path)) == "pass"
    stuck = walked(tmp_path, rsl=-37, power=22, mode=2)
    assert verdict(stuck) == "incomplete"
    assert "runs in QPSK, though its level of -37 dBm should hold 1024QAM" in reasons(stuck)


def test_a_mode_that_the_level_explains_draws_no_doubt(tmp_path):
    assert "runs in" not in reasons(walked(tmp_path, rsl=-50, power=19, mode=7))


@pytest.mark.parametrize(("power", "due"), [(12, "pass"), (-15, "fail")])
def test_power_control_must_hold_the_clear_air_mode(tmp_path, power, due):
    record = walked(tmp_path, ATPC_HOP, rsl=-59 + power, power=power)
    assert verdict(record) == due
    assert not record.results["a.transmit_power.tx-a.power_difference"].checks


def test_the_distant_power_must_be_of_the_same_time(tmp_path):
    text = records(**level(-47), **{"tx-level-avg": 12})
    for year, due in (("2026", "pass"), ("2025", "incomplete")):
        files = {"a.json": text, "b.json": text.replace("2026", year)}
        assert verdict(hop(tmp_path, ATPC_HOP, files, rsl=RECORDED)) == due


@pytest.mark.parametrize(
    ("low", "dbm", "due"),
    [
        (range(53, 96), -70, "incomplete"),
        (range(60, 96), -47, "incomplete"),
        (range(95, 96), -60, "incomplete"),
        (range(10, 40), -60, "incomplete"),
        (range(10, 18), -60, "pass"),  # two hours of rain
        (range(92, 96), -46, "pass"),
        (range(10, 22), 99, "incomplete"),  # three hours without a level
        (range(10, 21), 99, "pass"),
    ],
)
def test_a_drop_that_lasts_or_ends_the_record_cannot_pass(tmp_path, low, dbm, due):
    assert verdict(recorded(tmp_path, "rsl", dict.fromkeys(low, level(dbm)))) == due


def test_a_log_that_steps_down_cannot_pass(tmp_path):
    files = {"b.csv": log([RSL_B] * 160 + [-61] * 128, step_s=600)}
    record = hop(tmp_path, files=files, rsl=levels() | at("b", log="b.csv"))
    assert "stayed down, at about -61.0 dBm, for the last 21.3 h" in reasons(record)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (level(99), "counted for 19.00 h"),
        (level(-90), "In 20 of the periods no error is counted"),
        ({"defect-blocks-sum": 50_000}, "omit errors that 20 of the records show"),
        ({"cses": 5}, "omit errors that 20 of the records show"),
    ],
)
def test_dead_or_contradictory_periods_are_no_soak(tmp_path, change, said):
    record = recorded(tmp_path, "error_soak", dict.fromkeys(range(10, 30), change))
    assert verdict(record) == "incomplete"
    assert said in reasons(record)


@pytest.mark.parametrize(
    ("counts", "due"),
    [
        ({"bbe": 50}, "incomplete"),
        ({"es": 5, "bbe": 50, "background_blocks": 86_400_000}, "pass"),
        ({"es": 250, "bbe": 5_000_000, "background_blocks": 86_400_000}, "fail"),
        ({"es": 250, "bit_errors": 900_000_000}, "fail"),
    ],
)
def test_block_and_bit_errors_count(tmp_path, counts, due):
    assert verdict(hop(tmp_path, error_soak=both(**CLEAN | counts))) == due


def test_counts_that_disagree_prove_nothing(tmp_path):
    record = hop(tmp_path, error_soak=at("a", **CLEAN, bbe=50) | at("b", **CLEAN | {"ses": 8}))
    assert "a.error_soak.rx-a.proven_ber" not in record.results
    assert "More SES are counted than ES" in reasons(record)


@pytest.mark.parametrize(
    ("test", "key", "bad", "due"),
    [
        ("xpd", "xpd-avg", -20, "fail"),
        ("xpd", "xpd-avg", -99, "incomplete"),
        ("snr", "snir-avg", 0, "fail"),
        ("snr", "snir-avg", -99, "incomplete"),
    ],
)
def test_a_few_good_periods_do_not_pass_a_ratio(tmp_path, test, key, bad, due):
    changes = {n: {key: bad} for n in range(6, 96)}
    assert verdict(recorded(tmp_path, test, changes, **{key: 39})) == due


@pytest.mark.parametrize(("lost", "due"), [(range(1, 301), "incomplete"), ([1], "pass")])
def test_a_break_before_the_first_reply_is_not_timed(tmp_path, lost, due):
    files = {"p.txt": ping(400, lost)}
    assert verdict(hop(tmp_path, files=files, protection=both(ping="p.txt"))) == due


def test_a_setting_that_the_design_lacks_is_not_passed_over(tmp_path):
    link = HOP.replace("      channel_width: 56 MHz\n", "")
    read = at("a", tx_frequency="18700 MHz", channel_width="28 MHz")
    record = hop(tmp_path, link, settings=read | at("b", tx_frequency="19710 MHz"))
    assert "channel width is 28 MHz, but the design gives none" in reasons(record)


@pytest.mark.parametrize(
    ("design", "at_b", "due"),
    [("", 17, "pass"), ("", 18, "incomplete"), ("link_id: 9", 17, "fail")],
)
def test_the_link_identity_is_held_to_the_design_or_the_other_end(tmp_path, design, at_b, due):
    read = at("a", tx_frequency="18700 MHz", link_id=17)
    read |= at("b", tx_frequency="19710 MHz", link_id=at_b)
    assert verdict(hop(tmp_path, f"{HOP}{design}\n", settings=read)) == due


@pytest.mark.parametrize(
    ("tests", "said"),
    [
        ({"throughput": at("a", sent="9400 Mbit/s", received="390 Mbit/s")}, "radios can carry"),
        ({"fade_margin": both(margin="75 dB")}, "over the design's"),
        ({"fade_margin": both(rsl="-65 dBm", threshold="-110 dBm")}, "-110 dBm, but"),
        ({"y1564": at("a", **SERVICE, cir="900 Mbit/s", at_cir="900 Mbit/s")}, "radios can carry"),
        ({"rsl": {"not_applicable": "Not needed."}}, "every radio link has a level"),
        ({"error_soak": {"not_applicable": "Not needed."}}, "soak is said not to apply"),
        ({"snr": both(snr="15 dB", mode="QPSK")}, "the design's mode, 1024QAM, needs"),
        # 30 km at 299.79 km/ms
        ({"delay": at("a", round_trip="0.04 ms", loss="0 %")}, "light takes 0.100 ms"),
    ],
)
def test_an_impossible_reading_cannot_pass(tmp_path, tests, said):
    record = hop(tmp_path, **tests)
    assert verdict(record) == "incomplete"
    assert said in reasons(record)


@pytest.mark.parametrize(
    ("test", "first", "part", "rest"),
    [
        (
            "settings",
            {"channel_width": "28 MHz"},
            {"tx_frequency": "18700 MHz"},
            {"channel_width": "56 MHz"},
        ),
        (
            "grounding",
            {"bonded": False},
            {"resistance": "2 Ω", "arresters": True},
            {"bonded": True},
        ),
    ],
)
def test_a_retest_must_give_the_item_that_was_wrong(tmp_path, test, first, part, rest):
    tests = {test: SOUND.get(test, both(**part)) | at("a", **part, **first)}
    for again, due in ((part, "incomplete"), (part | rest, "pass")):
        retest = {"format": 1, "date": "2026-06-10", "reason": "Mended.", "repair": False}
        files = {"retests/1.yaml": json.dumps(retest | {"tests": {test: at("a", **again)}})}
        assert verdict(hop(tmp_path, files=files, **tests)) == due


def test_lost_time_never_prints_as_none(tmp_path):
    modes = [{"mode": "1024QAM", "time": "720 h"}, {"mode": "QPSK", "time": "5 s"}]
    soak = both(**CLEAN | {"duration": "720 h", "uas": 1})
    results = hop(tmp_path, error_soak=soak, time_in_modes=both(modes=modes)).results
    assert results["a.error_soak.rx-a.soak_availability"].value.text == "99.99996"
    assert results["a.time_in_modes.tx-a.design_mode_share"].value.text == "99.9998"
    assert results["a.time_in_modes.tx-a.mode_share.qpsk"].value.text == "0.0002"


def test_habitual_forms_are_read(tmp_path):
    frames = [{"frame_size": 1518, "throughput": "392 Mbit/s"}]
    soak = both(duration="24:00:00", es="2 s", ses=0, uas="0s")
    record = hop(tmp_path, error_soak=soak, rfc2544=at("a", layer="L1", frames=frames))
    assert (verdict(record), number(record, "a.error_soak.rx-a.soak_time")) == ("pass", 24)


@pytest.mark.parametrize(
    ("tests", "mend"),
    [
        ({"settings": both(modulation="QPSK")}, "highest_mode"),
        ({"rsl": both(rssi="-41 dBm")}, "Did you mean rsl?"),
        ({"error_soak": both(**CLEAN, ber=0)}, "bit_errors"),
        ({"time_in_modes": both(modes=[{"mode": "QPSK", "time": "99 %"}])}, "the time itself"),
    ],
)
def test_habitual_keys_get_their_mend(tmp_path, tests, mend):
    with pytest.raises(InputError) as refusal:
        hop(tmp_path, **tests)
    assert any(mend in problem.mend for problem in refusal.value.problems)


def test_an_item_closed_after_the_report_cannot_pass(tmp_path):
    hop(tmp_path, open_items=at("a", item=1, severity="major", closed="2026-04-01"))
    with (tmp_path / "link.yaml").open("a", encoding="utf-8") as link:
        link.write("  end: 2026-03-06\n")
    results = check(tmp_path).results
    assert results["verdict"] == "incomplete"
    assert "after this report" in results["reasons"][0]["text"]


def test_a_slower_mode_may_be_named_if_the_snr_would_hold_the_designs(tmp_path):
    assert verdict(hop(tmp_path, snr=both(snr="40 dB", mode="QPSK"))) == "pass"


@pytest.mark.parametrize(
    ("first", "rate", "due"), [({}, 100, "incomplete"), ({"expected": "200 Mbit/s"}, 200, "pass")]
)
def test_a_retest_cannot_pass_by_expecting_less(tmp_path, first, rate, due):
    again = dict.fromkeys(("sent", "received", "expected"), f"{rate} Mbit/s")
    retest = {"format": 1, "date": "2026-06-01", "reason": "Run again."}
    files = {"retest.yaml": json.dumps(retest | {"tests": {"throughput": at("a", **again)}})}
    slow = at("a", sent="100 Mbit/s", received="100 Mbit/s", **first)
    record = hop(tmp_path, files=files, throughput=slow)
    assert verdict(record) == due
    assert ("another requirement" in reasons(record)) == (due != "pass")
