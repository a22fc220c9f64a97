"""Limits give verdicts only within their conditions, never vanish, and leave no gross fault."""

import pytest

from support.links import EQUIPPED_LINK, printed, record_of
from support.procedures import found, link_with, outcome_of, verdicts
from tepc.reports.record.sheets import Concern

PAIR = "transmitter: A, receiver: A"
CCIR_600 = (
    EQUIPPED_LINK.replace("channels: 300", "channels: 600\n  loading: ccir")
    .replace("1300 kHz", "2540 kHz")
    .replace("AN/FRC-109", "AN/FRC-154")
)
NPR_SWEEP = (
    f'[{{{PAIR}, sweep: "loading (dBm0),low_npr,mid_npr,high_npr\\n'
    '12.8,56,56,56\\n17.8,46,46,46\\n"}]'
)


def said(outcome, concern):
    return " ".join(f"{notice.text} {notice.mend}" for notice in outcome.notices(concern))


def test_link_npr_is_judged_at_dca_loading(tmp_path):
    outcome = outcome_of(tmp_path, "link_npr", NPR_SWEEP, CCIR_600)  # -10 + 10 log 600 = 17.8
    judged = found(outcome, "link_npr.high")
    assert judged.value.number == pytest.approx(46, abs=0.05)
    assert verdicts(judged) == {"standard": "fail", "manufacturer": "fail"}
    assert found(outcome, "link_design_npr.high").value.number == pytest.approx(56, abs=0.05)


@pytest.mark.parametrize(
    ("loading", "ending", "npr"),
    [("", "link_design_npr.low", 56), (", loading: 15.3 dBm0", "link_stated_npr.low.1", 51)],
)
def test_a_users_limit_meets_the_npr_at_its_own_loading(tmp_path, loading, ending, npr):
    link = CCIR_600 + f"limits: {{link_npr: {{min: 50 dB{loading}}}}}\n"
    result = found(outcome_of(tmp_path, "link_npr", NPR_SWEEP, link), ending)
    assert (result.value.number, result.verdict) == (pytest.approx(npr, abs=0.05), "pass")


@pytest.mark.parametrize(("loading", "verdict"), [("", "DNA"), (", loading: 17.8 dBm0", "pass")])
def test_an_entered_npr_holds_at_its_loading_alone(tmp_path, loading, verdict):
    reading = f"[{{{PAIR}, npr: {{low: 56}}{loading}}}]"
    outcome = outcome_of(tmp_path, "link_npr", reading, CCIR_600)
    assert found(outcome, "link_npr.low").verdict == verdict


@pytest.mark.parametrize(  # full load is 14.8 dBm0, and the limit an S/N of 72.5 dB; BWR is 26 dB
    ("loading", "npr", "verdict"),
    [(-10, 56, "DNA"), (-10, 30, "fail"), (14.8, 62, "pass"), (20, 70, "pass"), (20, 62, "DNA")],
)
def test_multiplex_noise_needs_full_loading(tmp_path, loading, npr, verdict):
    reading = f"[{{loading: {loading} dBm0, slots: [{{slot: low, npr: {npr}}}]}}]"
    outcome = outcome_of(tmp_path, "multiplex_npr", reading)
    assert found(outcome, "multiplex_noise.low").verdict == verdict
    assert ("instead of 14.8" in said(outcome, Concern.UNJUDGED)) == (verdict == "DNA")


@pytest.mark.parametrize(  # 1e-5 takes 300,000 bits, or 4.2 minutes, and allows them 3 errors
    ("rate", "minutes", "errors", "verdict"),
    [
        (1200, 0.1, 0, "DNA"),
        (1200, 0.1, 1, "DNA"),
        (1200, 0.1, 4, "fail"),
        (1200, 5, 0, "pass"),
        (300, 480, 0, "DNA"),
    ],
)
def test_an_error_rate_needs_its_bits_and_bit_rate(tmp_path, rate, minutes, errors, verdict):
    runs = f"[{{elapsed: {minutes} min, errors: {errors}}}]"
    reading = f"[{{channel: CH1, bit_rate: {rate} b/s, runs: {runs}}}]"
    assert found(outcome_of(tmp_path, "error_rate", reading), "bit_error_rate").verdict == verdict


@pytest.mark.parametrize(("hours", "verdict"), [(2, "DNA"), (72, "pass")])
def test_a_users_limit_needs_its_duration(tmp_path, hours, verdict):
    link = EQUIPPED_LINK + "limits: {median_rsl: {min: -40 dBm, duration: 72 h}}\n"
    reading = f"[{{receiver: A, median: -35 dBm, duration: {hours} h}}]"
    assert found(outcome_of(tmp_path, "rsl", reading, link), "median_rsl").verdict == verdict


def test_schedule_v1_holds_12_db_in_mid_band(tmp_path):
    reading = "[{channel: CH1, losses: [{frequency: 2000 Hz, loss: 18 dB}]}]"
    outcome = outcome_of(tmp_path, "frequency_response", reading, link_with(schedule="V1"))
    assert verdicts(found(outcome, "relative_loss.2000-hz"))["schedule"] == "fail"


def test_the_allowance_on_a_noise_figure_is_printed(tmp_path):
    record = record_of(tmp_path, tests="noise_figure: {a: [{receiver: A, noise_figure: 12.5 dB}]}")
    for file in ("volume-1.pdf", "volume-2.pdf"):
        text = printed(record, file)
        assert "C-7a allows 1.0 dB" in text
        assert "0.5 dB is within that" in text


BARE = "format: 1\nid: L-1\nstations: {a: North, b: South}\n"
NOISE = ("idle_noise", "[{channel: CH1, c_message: 40 dBrnC0}]")


@pytest.mark.parametrize(
    ("limit", "test", "reading", "named"),
    [
        ("channel_noise: {max: 27 dBrnC0, mode: troposcatter}", *NOISE, "path.mode"),
        ("channel_noise: {max: 27 dBrnC0, channels: 300}", *NOISE, "baseband.channels"),
        ("channel_noise: {max: 27 dBrnC0, length: [0 km, 50 km]}", *NOISE, "path.length"),
        ("channel_noise: {max: 27 dBrnC0, supergroups: 2}", *NOISE, "supergroup"),
        ("channel_noise: {max: 27 dBrnC0, band: [1 kHz, 2 kHz]}", *NOISE, "band"),
        ("channel_noise: {max: 27 dBrnC0, loading: dca}", *NOISE, "loading"),
        ("flat_noise: {max: 27 dBrn0}", *NOISE, "Give flat"),
        ("rsl_difference: {within: 3 dB}", "rsl", "[{receiver: A, median: -75 dBm}]", "power"),
        (
            "baseband_level: {within: 1 dB}",
            "baseband_response",
            f"[{{{PAIR}, response: 0.1 dB}}]",
            "level_out",
        ),
        (
            "data_level: {max: -13 dBm0}",
            "customer_levels",
            "[{channel: CH1, speech: -10 dBm0}]",
            "Give data",
        ),
    ],
)
def test_no_limit_of_the_users_vanishes(tmp_path, limit, test, reading, named):
    outcome = outcome_of(tmp_path, test, reading, BARE + f"limits: {{{limit}}}\n")
    assert outcome.verdict() == "DNA"
    assert named in said(outcome, Concern.UNJUDGED)


def test_two_limits_on_one_result_are_both_applied(tmp_path):
    link = BARE + "limits: {channel_noise: [{min: 5 dBrnC0}, {max: 27 dBrnC0}]}\n"
    assert outcome_of(tmp_path, *NOISE, link).verdict() == "fail"


def level_sweep(dbm):
    rows = "".join(f"{khz},{dbm}\\n" for khz in (60, 100, 1300))
    return f'{PAIR}, level_out: -15 dBm, sweep: "frequency (kHz),level (dBm)\\n{rows}"'


def spur(dbm):
    signal = f"{{frequency: 7204 MHz, level: {dbm} dBm}}"
    return f"transmitter: A, carrier: 30 dBm, floor: -75 dBm, signals: [{signal}]"


@pytest.mark.parametrize(
    ("test", "form", "sound", "gross"),
    [
        ("spurious_emissions", spur, -40, 20),
        ("baseband_response", level_sweep, -15.5, -45),
        ("if_bandpass", "receiver: A, bandwidth: {} MHz".format, 12, 2),
        ("deviation", "transmitter: A, found: {} kHz".format, 190, 100),
        ("test_tone", "channel: CH1, point: 9, deviation: {} dB".format, 1, -20),
        ("idle_noise", "channel: CH1, c_message: {} dBrnC0".format, 25, 70),
        ("customer_levels", "channel: CH1, data: {} dBm0".format, -13, 5),
        ("pilots", "pilot: radio, level: {} dBm0".format, -11, -40),
        ("preamplifier", "receiver: A, gain: {} dB".format, 15, -10),
        ("harmonic_distortion", "channel: CH1, total: 0.5 %, fundamental: {} dBm0".format, -9, -45),
    ],
)
def test_a_gross_fault_that_no_limit_covers(tmp_path, test, form, sound, gross):
    assert not said(outcome_of(tmp_path, test, f"[{{{form(sound)}}}]"), Concern.FAULT)
    assert said(outcome_of(tmp_path, test, f"[{{{form(gross)}}}]"), Concern.FAULT)


def test_a_users_limit_overrules_a_bound(tmp_path):
    link = EQUIPPED_LINK + "limits: {if_bandwidth: {min: 1 MHz}}\n"
    assert not outcome_of(tmp_path, "if_bandpass", "[{receiver: A, bandwidth: 2 MHz}]", link).alerts
