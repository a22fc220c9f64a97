"""A cross-check never drops out unseen, and noises stand in their order."""

import pytest

from support.links import example, printed, write_link
from support.planting import Copy, edited
from tepc.reports.compiler import evaluate_link

NO_POWER = ("b: [{transmitter: A, power: 0.93 W}]", "b: {omitted: No meter.}")
LOOP_LOADED = "      loop_loaded: {c_message: 21.5 dBrnC0, flat: 23 dBrn0}\n"
LINK_LOADED = "      link_loaded: {c_message: 22 dBrnC0, flat: 23.5 dBrn0}\n"


def verdict_of(record, name):
    return next(check.verdict for check in record.analysis.cross_checks if check.id == name)


def test_a_level_42_db_low_fails_the_link_and_says_why(tmp_path):
    judgement = edited(tmp_path, ("-34.8 dBm", "-75 dBm")).record.judgement
    assert judgement.verdict == "fail"
    assert "41.8 dB below the expected RSL" in judgement.reasons[0].text  # -32.9 - 0.3 dBm


@pytest.mark.parametrize("power", [NO_POWER, ("0.93 W", "930 W")])
def test_it_still_fails_if_the_distant_power_is_unknown(tmp_path, power):
    evaluated = edited(tmp_path, ("-34.8 dBm", "-75 dBm"), power)
    assert evaluated.record.judgement.verdict == "fail"
    assert any("42.1 dB below the predicted" in warning.cause for warning in evaluated.warnings)


@pytest.mark.parametrize(("level", "concerns"), [("-34.8", []), ("-39", ["not judged"])])
def test_without_the_power_only_a_level_out_of_tolerance_is_warned_of(tmp_path, level, concerns):
    record = edited(tmp_path, ("-34.8", level), NO_POWER).record
    assert [notice.concern for notice in record.notices] == concerns


@pytest.mark.parametrize(
    ("old", "new", "check", "named"),
    [
        (
            "      - {transmitter: 2, power: 20.5 mW, coupling: 50 dB}\n",
            "",
            "a.rsl_over_expected",
            "the output power of its transmitter at Phitsanuloke",
        ),
        ("1, 1,        -46.5,", "1, 1, ,", "a.bnr_over_quieting", "the RSL during the NPR test"),
        (
            "sweep: radio/quieting-a-rx-1.csv",
            "threshold: -84.8 dBm",
            "a.bnr_over_quieting",
            "a quieting curve of each slot",
        ),
        (
            "      - {receiver: 1, sweep: radio/if-a-rx-1.csv}\n",
            "",
            "a.threshold_over_expected",
            "the IF bandwidth",
        ),
        ("      link_present:", "      #", "a.recorded_over_calculated", "the multiplex's noise"),
    ],
)
def test_a_check_that_lacks_an_input_is_dna_and_names_it(tmp_path, old, new, check, named):
    link = Copy(tmp_path)
    link.replace("radio.yaml" if "link_present" not in old else "audio.yaml", old, new)
    evaluated = link.evaluated()
    assert verdict_of(evaluated.record, check) == "DNA"
    assert any(f"without {named}" in warning.cause for warning in evaluated.warnings)
    assert f"without {named}" in printed(evaluated.record, "analysis.pdf")


def test_loaded_noise_takes_in_the_channel_modems():
    results = example("t-1609").results
    radio = results["a.link_npr.tx-1.rx-combined.link_noise.high"].value.number
    loaded = results["a.performance.loaded_noise_power"].value.number
    assert loaded == pytest.approx(radio + 10**2.15, abs=0.01)  # 21.5 dBrnC0 back to back


def test_without_a_loaded_channel_the_slots_excess_is_added_to_the_idle_one(tmp_path):
    link = Copy(tmp_path)
    for line in (LOOP_LOADED, LINK_LOADED):
        link.replace("audio.yaml", line, "")
    record = link.evaluated().record
    radio = record.value("a", "link_npr", "tx-1.rx-combined", "link_noise", "high").number
    # 19 dBrnC0 is 79.4 pWC0; an NPR of 59.5 and a BNR of 64 dB are 31.8 and 11.3 pWC0.
    loaded = record.value("a", "performance", "loaded_noise_power").number
    assert loaded == pytest.approx(radio + 79.4 + 31.8 - 11.3, abs=0.1)
    assert verdict_of(record, "a.loaded_over_idle") == "pass"


def test_loaded_noise_under_the_idle_multiplex_is_a_contradiction(tmp_path):
    link = Copy(tmp_path)
    link.replace("audio.yaml", "c_message: 21.5 dBrnC0", "c_message: 15 dBrnC0")
    (check,) = link.evaluated().record.analysis.contradictions
    assert "15 dBrnC0, is 4.0 dB below the idle multiplex noise, 19 dBrnC0" in check.contradiction


@pytest.mark.parametrize(
    ("decision", "verdict"), [("keep", "incomplete"), ("{drop: Known.}", "pass")]
)
def test_a_link_does_not_pass_while_its_repair_is_recommended(tmp_path, decision, verdict):
    record = edited(
        tmp_path,
        ("power: 1 W\n", "power: 1 W\n      deviation: 200 kHz\n"),
        ("  tests:\n", f"  diagnoses: {{a.deviation: {decision}}}\n  tests:\n"),
        ("  tests:\n", "  tests:\n    deviation:\n      a: [{transmitter: A, found: 160 kHz}]\n"),
    ).record
    assert record.judgement.verdict == verdict


def test_a_missing_weighting_is_told_while_channels_are_still_too_few(tmp_path):
    both = "{channel: GP1 CH1, c_message: 15 dBrnC0, flat: 16.5 dBrn0}"
    tests = f"idle_noise: {{a: [{both}, {{channel: GP1 CH2, c_message: 15 dBrnC0}}]}}"
    warnings = evaluate_link(write_link(tmp_path, tests=tests)).warnings
    assert any("without the flat reading" in warning.cause for warning in warnings)
