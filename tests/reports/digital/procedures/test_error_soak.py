"""The error soak, and the time in each mode."""

import pytest

from support.acceptance import HOP, SOUND, at, hop, number, reasons, records, verdict
from tepc.reports import InputError

B = "b.error_soak.rx-a."
COUNTS = ("unavailable_seconds", "errored_seconds", "severely_errored_seconds")


def soak(folder, link=HOP, files=None, **reading):
    return hop(folder, link, files, error_soak=SOUND["error_soak"] | at("b", **reading))


def counters(elapsed, es=0, ses=0, uas=0):
    columns = enumerate((elapsed, es, ses, 0, uas, 1000 * elapsed), 1)
    return "".join(f"1.3.6.1.4.1.193.81.3.4.5.2.1.1.{n}.7|65|{count}\n" for n, count in columns)


def test_seconds_are_counted_by_g826(tmp_path):
    # 12 SES begin the unavailable time, and the lone SES keeps the next nine seconds in it.
    blocks = [0] * 5 + [300] * 12 + [2] * 9 + [300] + [5] * 3 + [0] * 20
    table = "second,errored_blocks\n" + "".join(f"{n},{b}\n" for n, b in enumerate(blocks))
    record = soak(tmp_path, files={"s.csv": table}, seconds="s.csv", blocks_per_second=1000)
    names = (*COUNTS, "background_block_errors")
    assert [number(record, B + name) for name in names] == [22, 3, 0, 15]
    assert verdict(record) == "fail"


def test_only_the_seconds_that_erred_need_be_listed(tmp_path):
    errored = [{"second": 86_400, "errored_blocks": 4}, {"second": 9, "defect": "yes"}]
    record = soak(tmp_path, duration="24 h", errored=errored, blocks_per_second=8000)
    assert [number(record, B + name) for name in COUNTS] == [0, 2, 1]
    assert number(record, B + "soak_time") == 24


def test_a_clean_day_proves_a_ber(tmp_path):
    # -ln 0.05 / (64e6 bit/s * 86400 s)
    assert number(hop(tmp_path), B + "proven_ber") == pytest.approx(5.418e-13, rel=1e-3)


def test_too_few_bits_neither_prove_a_ber_nor_refute_it(tmp_path):
    link = HOP + "limits: {proven_ber: {max: 1e-13}}\n"
    assert verdict(hop(tmp_path, link), B + "proven_ber") == "DNA"
    erred = soak(tmp_path, link, duration="24 h", es=3, ses=0, uas=0, bit_errors=3)
    assert verdict(erred, B + "proven_ber") == "fail"


@pytest.mark.parametrize(("ses", "expected"), [(0, "incomplete"), (1, "fail")])
@pytest.mark.parametrize(
    "limits", ["", "limits: {severely_errored_seconds: {max: 0, duration: 2 h}}"]
)
def test_a_short_soak_can_fail_but_not_pass(tmp_path, limits, ses, expected):
    record = soak(tmp_path, f"{HOP}{limits}\n", duration="1 h", es=ses, ses=ses, uas=0)
    assert verdict(record) == expected


def test_the_duration_of_a_contracts_limit_replaces_ours(tmp_path):
    link = HOP + "limits: {errored_seconds: {max: 2, duration: 15 min}}\n"
    assert verdict(soak(tmp_path, link, duration="15 min", es=2, ses=0, uas=0)) == "pass"


def test_a_count_that_is_left_out_is_not_zero(tmp_path):
    assert verdict(soak(tmp_path, duration="24 h", es=0, ses=0)) == "incomplete"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({5: {"time-period": 899}}, "pass"),
        ({5: None}, "incomplete"),
        ({5: {"es": -1}}, "incomplete"),
        ({5: {"rx-level-max": -98}}, "incomplete"),  # dead, and counting nothing
        ({5: {"unavailability": 901}}, "fail"),
    ],
)
@pytest.mark.parametrize("count", [96, 100])
def test_records_pass_only_if_every_period_was_counted(tmp_path, count, changes, expected):
    record = soak(tmp_path, files={"pm.json": records(count, changes)}, records="pm.json")
    assert verdict(record) == expected


def test_counters_are_taken_between_two_walks(tmp_path):
    files = {"0.snmprec": counters(500, 70, 60, 50), "1.snmprec": counters(90_500, 72, 60, 50)}
    record = soak(tmp_path, files=files, walk="1.snmprec", walk_before="0.snmprec")
    assert [number(record, B + name) for name in (*COUNTS, "soak_time")] == [0, 2, 0, 25]
    with pytest.raises(InputError, match="Swap the walks"):
        soak(tmp_path, files=files, walk="0.snmprec", walk_before="1.snmprec")


def in_modes(**seconds):
    return [{"transmission-mode": mode, "time": time} for mode, time in seconds.items()]


def test_time_in_modes_and_the_mean_rate(tmp_path):
    text = records(4, **{"time-xstates-list": in_modes(QAM1024=720, QPSK=90)})  # and 90 s in none
    record = hop(tmp_path, files={"pm.json": text}, time_in_modes=at("a", records="pm.json"))
    assert number(record, "a.time_in_modes.tx-a.design_mode_share") == 80
    assert number(record, "a.time_in_modes.tx-a.recorded_rate") == pytest.approx(313.6 + 6.4)
    assert verdict(record) == "fail"


def test_a_radios_own_names_for_its_modes_can_be_mapped(tmp_path):
    files = {"pm.json": records(4, **{"time-xstates-list": in_modes(p9=900)})}
    record = hop(tmp_path, files=files, time_in_modes=at("a", records="pm.json"))
    assert "the design has no mode p9" in reasons(record).casefold()
    mapped = hop(
        tmp_path, files=files, time_in_modes=at("a", records="pm.json", names={"p9": "1024QAM"})
    )
    assert verdict(mapped, "a.time_in_modes.tx-a.design_mode_share") == "pass"


@pytest.mark.parametrize(
    ("rows", "said"),
    [("0,0\n0,1\n", "listed twice"), ("0,0\n1,-2\n", "s.csv:3"), ("", "s.csv")],
)
def test_a_bad_table_of_seconds_is_refused(tmp_path, rows, said):
    files = {"s.csv": "second,errored_blocks\n" + rows}
    with pytest.raises(InputError, match=said):
        soak(tmp_path, files=files, seconds="s.csv", blocks_per_second=1000)


def test_seconds_that_are_blank_or_left_out_are_missing(tmp_path):
    files = {"s.csv": "Second;Errored blocks;Defect;Port\n1;0;0;E1\n2;;0\n5;2.0;No\n6;;1\n"}
    record = soak(tmp_path, files=files, seconds="s.csv", blocks_per_second=1000)
    assert [number(record, B + name) for name in COUNTS] == [0, 2, 1]
    assert "lacks 3 s" in record.finding("error_soak").at("b").shortfalls[0]
