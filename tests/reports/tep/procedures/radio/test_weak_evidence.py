"""Readings that are too few or too coarse must give neither a pass nor a failure."""

import pytest

from support.links import EQUIPPED_LINK
from support.procedures import found, outcome_of, verdicts
from support.receivers import HandbookReceiver


@pytest.mark.parametrize(
    ("test", "reading", "measurand"),
    [
        ("spurious_emissions", "transmitter: A, floor: -40 dBm", "spurious_level"),
        ("baseband_sweep", "direction: receive, floor: -60 dBm0", "extraneous_level"),
        ("vswr", 'line: Main, sweep: "frequency (MHz),vswr\\n7000,1.02\\n7500,1.03\\n"', "vswr"),
        (
            "baseband_response",
            'transmitter: A, receiver: A, sweep: "frequency (kHz),level (dB)\\n60,0\\n1300,0\\n"',
            "baseband_response",
        ),
    ],
)
def test_it_is_dna_and_listed_as_incomplete(tmp_path, test, reading, measurand):
    outcome = outcome_of(tmp_path, test, f"[{{{reading}}}]")
    assert found(outcome, measurand).verdict == "DNA"
    assert outcome.shortfalls


def test_an_emission_outside_the_standards_range_is_named(tmp_path):
    signals = "[{frequency: 14400 MHz, level: 5 dBm}]"
    reading = f"[{{transmitter: A, floor: -75 dBm, signals: {signals}}}]"
    outcome = outcome_of(tmp_path, "spurious_emissions", reading)
    assert "none seen" not in found(outcome, "spurious_level").point.label
    assert "5 dBm at 14400 MHz" in outcome.caveats[0]


def test_a_slot_for_which_the_maker_gives_no_figure_does_not_pass_it(tmp_path):
    link = EQUIPPED_LINK.replace("high: 1248 kHz}", "high: 1002 kHz}\n  loading: ccir")
    reading = "[{transmitter: A, receiver: A, npr: {low: 58, mid: 57, high: 30}}]"
    outcome = outcome_of(tmp_path, "link_npr", reading, link)
    assert verdicts(found(outcome, "link_ccir_npr.low")) == {"manufacturer": "pass"}
    assert verdicts(found(outcome, "link_ccir_npr.high")) == {"manufacturer": "DNA"}


def test_a_unit_that_is_in_no_tested_pair_makes_a_link_test_incomplete(tmp_path):
    link = EQUIPPED_LINK.replace("7200 MHz}]", "7200 MHz}, {name: B}]")
    reading = "[{transmitter: A, receiver: A, response: 0.2 dB}]"
    assert outcome_of(tmp_path, "baseband_response", reading, link).shortfalls == (
        'The "B" transmitter at South has no reading.',
        'The "B" receiver has no reading.',
    )


def test_the_shoulder_of_a_quieting_curve_is_not_taken_for_its_linear_portion(tmp_path):
    receiver = HandbookReceiver()
    levels = range(-120, -86)
    sweep = "".join(f"{rsl},{receiver.noise_dbm0(rsl):.1f}\n" for rsl in levels)
    files = {"sweep.csv": "rsl (dBm),high (dBm0)\n" + sweep}
    outcome = outcome_of(tmp_path, "quieting", "[{receiver: A, sweep: sweep.csv}]", files=files)
    assert not found(outcome, "snr_noise_figure").value.known


@pytest.mark.parametrize(("typed", "printed"), [("63 dBm", "1995 W"), ("25.7 dBm", "0.372 W")])
def test_a_change_of_unit_adds_no_figures(tmp_path, typed, printed):
    outcome = outcome_of(tmp_path, "transmitter_power", f"[{{transmitter: A, power: {typed}}}]")
    assert str(found(outcome, "output_power").value) == printed


def test_no_reflected_power_is_a_perfect_match(tmp_path):
    outcome = outcome_of(tmp_path, "vswr", "[{line: Main, forward: 1 W, reflected: 0 W}]")
    assert found(outcome, "vswr").value.number == 1
