"""Settings, power, level, margin, interference, SNR, XPD and return loss."""

import pytest

from support.acceptance import (
    ATPC_HOP,
    HOP,
    RSL_B,
    at,
    both,
    hop,
    levels,
    log,
    number,
    reasons,
    records,
    verdict,
)
from tepc.reports import InputError
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.procedures.modes import find_mode

DIFFERENCE = "b.rsl.rx-a.rsl_difference"


def walk(rsl=-405, power=180, khz=19_710_000, snr=400, mode=9, index=1):
    """Return the walk of an Aviat radio, whose levels are in tenths. Mode 9 is 1024 QAM."""
    columns = {"15.2.2.1.4": rsl, "33.2.2.1.7": power, "5.2.1.1.1": khz}
    columns |= {"33.2.2.1.3": snr, "3.2.1.1.14": mode}
    return "".join(f"1.3.6.1.4.1.2509.9.{oid}.{index}|2|{n}\n" for oid, n in columns.items())


WALKED = at("a", walk="a.snmprec") | at("b", walk="b.snmprec")
WALK_A = {"a.snmprec": walk(-413, khz=18_700_000)}


def test_one_walk_of_each_end_feeds_five_tests(tmp_path):
    tests = dict.fromkeys(("settings", "transmit_power", "rsl", "snr", "inventory"), WALKED)
    record = hop(tmp_path, files=WALK_A | {"b.snmprec": walk()}, **tests)
    assert number(record, DIFFERENCE) == pytest.approx(0, abs=0.1)
    assert number(record, "b.rsl.rx-a.measured_loss") == 58.5
    assert {(r.ground, r.test) for r in record.judgement.reasons} == {("incomplete", "inventory")}


def test_a_level_is_held_to_the_power_of_the_mode_that_runs(tmp_path):
    files = WALK_A | {"b.snmprec": walk(-435, mode=2)}  # QPSK sends 4 dB more
    assert number(hop(tmp_path, files=files, rsl=WALKED), DIFFERENCE) == pytest.approx(-7, abs=0.1)


def test_a_walk_without_a_level_never_passes(tmp_path):
    record = hop(tmp_path, files=WALK_A | {"b.snmprec": walk(rsl=0)}, rsl=WALKED)
    assert (verdict(record, DIFFERENCE), verdict(record)) == ("DNA", "incomplete")


def test_a_walk_of_several_carriers_needs_an_index(tmp_path):
    files = WALK_A | {"b.snmprec": walk(-700) + walk(index=2)}
    with pytest.raises(InputError, match="Write index: 1 or 2"):
        hop(tmp_path, files=files, rsl=WALKED)
    record = hop(tmp_path, files=files, rsl=WALKED | at("b", walk="b.snmprec", index=2))
    assert number(record, "b.rsl.rx-a.median_rsl") == -40.5


@pytest.mark.parametrize(
    ("setting", "wrong"),
    [
        ({"rx_frequency": "18700.04 MHz", "highest_mode": "QAM 1024", "atpc": "off"}, 0),
        ({"rx_frequency": "18728 MHz"}, 1),
        ({"channel_width": "28 MHz", "highest_mode": "256QAM"}, 2),
        ({"polarisation": "H", "atpc": "on", "link_id": "RH-2", "power": "10 dBm"}, 3),
    ],
)
def test_settings_are_counted_against_the_design(tmp_path, setting, wrong):
    record = hop(tmp_path, settings=at("b", tx_frequency="19.71 GHz", **setting))
    assert number(record, "b.settings.tx-a.wrong_settings") == wrong


def test_settings_without_the_frequency_are_incomplete(tmp_path):
    assert verdict(hop(tmp_path, settings=both(channel_width="56 MHz"))) == "incomplete"


@pytest.mark.parametrize(
    ("reading", "difference", "expected"),
    [
        ({"power": "16 dBm"}, -2, "pass"),
        ({"power": "18 dBm", "mode": "QPSK"}, -4, "fail"),
        ({"power": "1 dBm", "coupling": "20 dB"}, 3, "fail"),
    ],
)
def test_power_is_held_to_that_of_its_mode(tmp_path, reading, difference, expected):
    record = hop(tmp_path, transmit_power=both(**reading))
    assert number(record, "a.transmit_power.tx-a.power_difference") == difference
    assert verdict(record) == expected


def test_under_power_control_the_loss_is_judged(tmp_path):
    def judged(rsl):
        files = {"a.snmprec": walk(-473, 120, 18_700_000), "b.snmprec": walk(rsl, 120)}
        return hop(tmp_path, ATPC_HOP, files, rsl=WALKED, transmit_power=WALKED)

    sound = judged(-465)  # 6 dB down, as is the power
    assert (number(sound, DIFFERENCE), verdict(sound)) == (pytest.approx(0, abs=0.1), "pass")
    assert verdict(judged(-515), DIFFERENCE) == "fail"


def test_under_power_control_a_level_alone_is_not_judged(tmp_path):
    record = hop(tmp_path, ATPC_HOP)
    assert verdict(record, DIFFERENCE) == "DNA"
    assert "under automatic control" in reasons(record)


def test_a_log_gives_its_median_its_outage_and_the_modes_thresholds(tmp_path):
    trace = [RSL_B] * 700 + [-85] * 3 + [RSL_B] * 737
    record = hop(tmp_path, files={"b.csv": log(trace)}, rsl=levels() | at("b", log="b.csv"))
    assert number(record, "b.rsl.rx-a.median_rsl") == RSL_B
    assert number(record, "b.rsl.rx-a.time_below_threshold") == 3
    (plot,) = record.finding("rsl").at("b").reductions[0].plots
    assert {-77, -58, -51.5} <= {mark.y for mark in plot.marks}
    assert verdict(record) == "pass"  # though 3 minutes in a day is 99.8 %


def test_a_long_outage_fails_whatever_the_median(tmp_path):
    trace = [RSL_B] * 700 + [-85] * 90 + [RSL_B] * 650
    record = hop(tmp_path, files={"b.csv": log(trace)}, rsl=levels() | at("b", log="b.csv"))
    assert (verdict(record, DIFFERENCE), verdict(record)) == ("pass", "fail")


def test_a_log_that_fades_into_a_gap_cannot_pass(tmp_path):
    def verdict_with(last):
        trace = [RSL_B] * 700 + [last] + [float("nan")] * 90 + [RSL_B] * 650
        tests = levels() | at("b", log="b.csv")
        return verdict(hop(tmp_path, files={"b.csv": log(trace)}, rsl=tests))

    assert (verdict_with(RSL_B), verdict_with(-85)) == ("pass", "incomplete")


def test_records_give_the_level_and_the_other_ends_power(tmp_path):
    dead = {"rx-level-avg": 99}
    text = records(changes={3: dead, 4: None}, **{"rx-level-avg": -51, "tx-level-avg": 8})
    record = hop(
        tmp_path, ATPC_HOP, {"a": text, "b": text}, rsl=at("a", records="a") | at("b", records="b")
    )
    assert number(record, "b.rsl.rx-a.measured_loss") == 59
    assert number(record, "b.rsl.rx-a.recorded_time") == 23.5


@pytest.mark.parametrize(
    ("reading", "expected"),
    [
        ({"margin": "38 dB"}, "pass"),  # the design's is 40.5 dB
        ({"rsl": "-36.5 dBm", "threshold": "-70 dBm"}, "fail"),
        ({"margin": "30 dB", "errors_began": "no"}, "DNA"),
        ({"margin": "10 dB", "mode": "1024QAM"}, "pass"),
    ],
)
def test_fade_margin(tmp_path, reading, expected):
    record = hop(tmp_path, fade_margin=at("b", **reading))
    assert verdict(record, "b.fade_margin.rx-a.margin_difference") == expected


def test_interference_as_strong_as_the_noise_costs_3_db(tmp_path):
    # -173.98 dBm/Hz + 77.48 dB-Hz + 5 dB = -91.5 dBm
    rise = "b.interference.rx-a.threshold_degradation"
    record = hop(tmp_path, interference=at("b", level="-91.5 dBm"))
    assert (number(record, rise), verdict(record, rise)) == (pytest.approx(3, abs=0.02), "fail")
    unseen = hop(tmp_path, interference=at("b", level="-91.5 dBm", at_floor="yes"))
    assert verdict(unseen, rise) == "DNA"


def test_snr_is_held_to_the_designs_mode_and_not_to_the_one_fallen_back_to(tmp_path):
    files = {"b.snmprec": walk(snr=200, mode=2)}
    record = hop(tmp_path, files=files, snr=at("a", mse="-40 dB") | at("b", walk="b.snmprec"))
    assert number(record, "a.snr.rx-a.snr_margin") == pytest.approx(40 - 30.1 - 3, abs=0.01)
    assert verdict(record, "b.snr.rx-a.snr_margin") == "fail"


def test_xpd_return_loss_and_pressure(tmp_path):
    record = hop(
        tmp_path,
        xpd=at("a", co_polar="-41 dBm", cross_polar="-63 dBm"),
        return_loss=at("a", line="Main", vswr=1.1, holds_pressure="no")
        | at("b", line="Main", return_loss="16 dB", feeder="coaxial"),
    )
    assert verdict(record, "a.xpd.rx-a.measured_xpd") == "fail"
    assert number(record, "a.return_loss.line-main.return_loss") == pytest.approx(26.44, abs=0.01)
    assert [at.verdict() for at in record.finding("return_loss").outcomes] == ["fail", "pass"]


def test_a_gross_fault_needs_no_design(tmp_path):
    link = HOP.replace("antenna: {gain: 42.5 dBi, height: 25 m}", "")
    record = hop(tmp_path, link, rsl=both(rsl="-99 dBm"))
    assert verdict(record) == "fail"
    assert "gross fault" in reasons(record)


@pytest.mark.parametrize(
    ("name", "expected"),
    [("4QAM", "QPSK"), ("qam-256", "256QAM"), ("56000-256QAM-v1", "256QAM"), ("16QAM", None)],
)
def test_a_mode_is_known_by_its_states(name, expected):
    modes = [Modulation.model_construct(name=each) for each in ("QPSK", "256QAM")]
    assert getattr(find_mode(name, modes), "name", None) == expected


@pytest.mark.parametrize(
    ("tests", "said"),
    [
        ({"rsl": both(rsl="-41 dBm", carrier="B")}, 'has no carrier "B"'),
        ({"rsl": both(rsl="-41 dBm", mode="64QAM")}, 'has no mode "64QAM"'),
        ({"rsl": both(rsl="-41 dBm", index=2)}, "index is given without walk"),
        ({"snr": both(mse="38 dB")}, "An MSE is negative"),
        ({"fade_margin": both(rsl="-77 dBm", threshold="-37 dBm")}, "Swap them"),
    ],
)
def test_bad_readings_are_refused_with_their_cause(tmp_path, tests, said):
    with pytest.raises(InputError, match=said):
        hop(tmp_path, **tests)


@pytest.mark.parametrize(("off_db", "expected"), [(8, "pass"), (-8, "DNA"), (-30, "fail")])
def test_an_obstructions_uncertain_loss_excuses_a_low_level_but_does_not_pass_it(
    tmp_path, off_db, expected
):
    link = HOP.replace("length: 15 km", "profile: ground.csv")
    files = {"ground.csv": "distance_km,elevation_m\n0,235\n4,200\n7.5,294\n11,200\n15,310\n"}
    design = number(hop(tmp_path, link, files), "b.predicted.1024qam.rsl")
    record = hop(tmp_path, link, files, rsl=at("b", rsl=f"{design + off_db:.1f} dBm"))
    assert verdict(record, DIFFERENCE) == expected
