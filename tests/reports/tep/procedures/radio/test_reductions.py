"""Readings in, results out. The link has 300 channels over 60 to 1300 kHz, and an AN/FRC-109.

Each expected value is worked by hand beside it.
"""

import json

import pytest

from support.procedures import found, outcome_of, refusal_of, verdicts
from support.receivers import HandbookReceiver


def rows(heads, *lines):
    return [dict(zip(heads.split(), line, strict=True)) for line in lines]


def readings(*entries):
    return json.dumps(entries)  # which is also YAML


IF_SWEEP = rows(
    "frequency level",
    *((f"{mhz} MHz", f"{db} dB") for mhz, db in [(62, -6), (66, 0), (70, -0.4), (74, 0), (82, -6)]),
)
LOADING_SWEEP = rows(
    "loading low_npr low_bnr",
    *(("4 dBm0", 54, 56), ("8 dBm0", 56, 60), ("12 dBm0", 52, 64), ("16 dBm0", 48, 68)),
)
RESPONSE = rows(
    "frequency level",
    *(("60 kHz", "-15.4 dBm"), ("100 kHz", "-15.2 dBm"), ("1300 kHz", "-16 dBm")),
)
STAGES = rows("stage noise_figure gain", ("RF", "5 dB", "15 dB"), ("Mixer", "12 dB", "0 dB"))
TX, RX = {"transmitter": "A"}, {"receiver": "A"}

CASES = [
    # 0.8 mW + 30 dB = 0.8 W = 29.03 dBm
    ("transmitter_power", TX | {"power": "0.8 mW", "coupling": "30 dB"}, {"output_level": 29.03}),
    # 360 kHz in 7200 MHz
    (
        "transmitter_frequency",
        TX | {"frequency": "7200.36 MHz"},
        {"frequency_error": 0.005, "frequency_offset": 360},
    ),
    # The oscillator is at 7200 - 70.713 MHz, for 7130: -0.01 %
    (
        "local_oscillator",
        RX | {"intermediate": "70.713 MHz", "side": "below"},
        {"oscillator_error": -0.01},
    ),
    # 2.405 x 100 kHz / sqrt(2) = 170.06 kHz RMS, which is 1.41 dB under the rated 200
    (
        "deviation",
        TX | {"dropout": {"tone": "100 kHz", "level": "0 dBm0"}},
        {"deviation": 170.06, "deviation_error": -1.409},
    ),
    # A reflection of sqrt(0.01) = 0.1: 1.1 / 0.9, and 20 dB
    (
        "vswr",
        {"line": "Main", "forward": "1 W", "reflected": "10 mW"},
        {"vswr": 1.2222, "return_loss": 20},
    ),
    # 15.2 dB - 10 log(3.981 - 1)
    (
        "noise_figure",
        RX | {"excess_noise": "15.2 dB", "y_factor": "6 dB"},
        {"noise_figure": 10.456},
    ),
    # 10 log(3.162 + 14.85 / 31.62)
    ("noise_figure", RX | {"stages": STAGES}, {"noise_figure": 5.601}),
    # 3 dB down at 64 and 78 MHz: 8 MHz above the IF and 6 below, so 2 in 14
    (
        "if_bandpass",
        RX | {"sweep": IF_SWEEP},
        {"if_bandwidth": 14, "if_asymmetry": 14.286, "if_ripple": 0.4},
    ),
    # 0.1 dB down a quarter of the way into the dip at 67 MHz, and at 66 - 4/60
    (
        "amplifier_bandwidth",
        TX | {"sweep": IF_SWEEP},
        {"flat_bandwidth": 1.0667, "rf_bandwidth": 14},
    ),
    (
        "spurious_emissions",
        TX | {"carrier": "30 dBm", "signals": rows("frequency level", ("7270 MHz", "-45 dBm"))},
        {"spurious_level": -45, "spurious_suppression": 75},
    ),
    (
        "baseband_response",
        TX | RX | {"level_out": "-15 dBm", "sweep": RESPONSE},
        {"baseband_response": -0.8, "baseband_level": -0.2},
    ),
    # Full loading is -10 + 10 log 300 = 14.77 dBm0, where NPR is 49.23 and BNR 66.77 dB.
    # BWR is 10 log(1240 / 3.1) = 26.02 dB, so the noise is -60.48 dBm0, of which -78.02 is basic.
    (
        "link_npr",
        TX | RX | {"sweep": LOADING_SWEEP},
        {
            "link_npr.low": 49.229,
            "link_basic_noise.low": -78.02,
            "link_intermodulation.low": -60.555,
            "link_optimum_loading.low": 8,
            "link_ccir_npr.low": 54.229,  # at 9.77 dBm0
        },
    ),
    (
        "combiner",  # within 2 % of its 5 V swing from -60 - 10 x 0.1 / 1
        RX | {"sweep": "rsl (dBm),voltage (V)\n-80,0\n-70,4\n-60,5\n-50,5\n"},
        {"levelling_rsl": -61},
    ),
    (
        "baseband_sweep",
        {"direction": "receive", "signals": rows("frequency level", ("420 kHz", "-64 dBm0"))},
        {"extraneous_level": -64},
    ),
]


@pytest.mark.parametrize(("test", "reading", "expected"), CASES, ids=[case[0] for case in CASES])
def test_results_agree_with_hand_calculation(tmp_path, test, reading, expected):
    outcome = outcome_of(tmp_path, test, readings(reading))
    for name, number in expected.items():
        assert found(outcome, name).value.number == pytest.approx(number, rel=5e-4), name


def test_a_result_is_judged_against_both_the_standard_and_the_maker(tmp_path):
    outcome = outcome_of(tmp_path, "vswr", readings({"line": "Main", "vswr": 1.08}))
    assert verdicts(found(outcome, "vswr")) == {"standard": "fail", "manufacturer": "pass"}


def test_a_sweep_that_stops_short_of_full_loading_is_not_extrapolated(tmp_path):
    outcome = outcome_of(tmp_path, "link_npr", readings(TX | RX | {"sweep": LOADING_SWEEP[:3]}))
    assert found(outcome, "link_npr.low").verdict == "DNA"


def test_a_result_given_alone_is_marked_as_entered(tmp_path):
    outcome = outcome_of(tmp_path, "quieting", readings(RX | {"threshold": "-82 dBm"}))
    assert found(outcome, "fm_threshold").value.origin == "entered"


def test_a_straight_discriminator_crosses_where_its_line_does(tmp_path):
    sweep = rows("frequency output", *((f"{f} MHz", f"{(f - 70.2) / 2} V") for f in range(62, 79)))
    outcome = outcome_of(tmp_path, "discriminator", readings(RX | {"sweep": sweep}))
    assert found(outcome, "crossover_frequency").value.number == pytest.approx(70.2)
    curvature = [r.value.number for r in outcome.results if "nonlinearity" in r.id]
    assert curvature == pytest.approx([0, 0], abs=1e-9)


def test_a_simulated_receiver_gives_back_its_threshold_and_noise_figure(tmp_path):
    receiver = HandbookReceiver(noise_figure_db=11, slot_hz=1248e3)
    levels = [*range(-120, -90, 5), *range(-90, -76), *range(-75, -15, 5)]
    # Read with a 1.55 kHz voltmeter, which sees 3 dB less, where the test tone is at -15 dBm.
    steps = ((f"{rsl} dBm", f"{receiver.noise_dbm0(rsl) - 18.01:.1f} dBm") for rsl in levels)
    reading = {"test_tone": "-15 dBm", "slot_width": "1.55 kHz", "sweep": rows("rsl high", *steps)}
    outcome = outcome_of(tmp_path, "quieting", readings(RX | reading))
    # -164 + 10 log(13 MHz) + 11
    assert found(outcome, "fm_threshold").value.number == pytest.approx(-81.86, abs=0.3)
    assert found(outcome, "threshold_noise_figure").value.number == pytest.approx(11, abs=0.3)
    assert found(outcome, "snr_noise_figure").value.number == pytest.approx(11, abs=0.3)


def test_a_reflection_above_one_is_off_scale_and_fails(tmp_path):
    files = {"line.s1p": " # MHz S MA R 50\n7190 0.02 0\n7200 1.003 0\n7210 0.02 0\n"}
    reading = readings({"line": "Main", "file": "line.s1p"})
    result = found(outcome_of(tmp_path, "vswr", reading, files=files), "vswr")
    assert (str(result.value), result.verdict) == ("off scale", "fail")


@pytest.mark.parametrize(
    ("test", "reading", "said"),
    [
        ("vswr", {"line": "Main", "vswr": 0.9}, "0.9"),
        ("vswr", {"line": "Main", "forward": "1 W"}, "reflected"),
        ("noise_figure", RX | {"y_factor": "6 dB"}, "excess_noise"),
        ("quieting", RX | {"sweep": rows("rsl high", ("-80 dBm", "-60 dBm"))}, "Add test_tone"),
        ("link_npr", TX | RX | {"npr": {"low": -50}}, "NPR and BNR are positive"),
        ("transmitter_power", {"transmitter": "Z", "power": "1 W"}, "Z"),
    ],
)
def test_an_impossible_or_incomplete_reading_is_refused(tmp_path, test, reading, said):
    assert said in refusal_of(tmp_path, test, readings(reading))
