"""A slip draws one warning at its line, and nothing is concluded from it."""

import random
import re

import pytest

from support.links import EXAMPLES, example, printed
from support.planting import SOUND_LINK, Copy, edited
from tepc.reports import InputError
from tepc.reports.record.sheets import Concern

BASEBAND = "baseband: {channels: 300, low: 60 kHz, high: 1300 kHz}\npath:"
WITH_BASEBAND = ("path:", BASEBAND)
RATED = "      power: 1 W\n"


def reading(test, text):
    return "  tests:\n", f"  tests:\n    {test}:\n      a: [{text}]\n"


def rated(text):
    return RATED, f"{RATED}      {text}\n"


def doubts_of(record):
    return [notice for notice in record.notices if notice.concern is Concern.DOUBT]


# What the line at fault holds, what the warning says, and the edits that make the slip.
SLIPS = [
    ("7.2 MHz", "lie near 7360 MHz", ("7200 MHz", "7.2 MHz")),
    ("72 GHz", "lie near 7360 MHz", ("7200 MHz", "72 GHz")),
    ("7630", "South sends only on 7360 MHz", ("7360 MHz", "7630 MHz")),
    (
        "vertical",
        "in that polarization",
        ("7360 MHz}", "7360 MHz, polarisation: vertical}"),
        ("7360 MHz}", "7360 MHz, polarisation: horizontal}"),
    ),
    ("30 m", "under 0.1 km", ("30 km", "30 m")),
    ("300 m", "no receiver works", ("30 km", "300 m")),
    ("300 km", "both stations receive more", ("30 km", "300 km")),
    (
        "3 km",
        "coordinates are 29.86 km apart",  # 0.27° of a meridian at the equator, at 110.574 km
        ("30 km", "3 km"),
        ("name: North", "name: North\n    latitude: 0.27\n    longitude: 10"),
        ("name: South", "name: South\n    latitude: 0\n    longitude: 10"),
    ),
    ("930 W", "rated at 1 W", ("0.93 W", "930 W")),
    ("0.93 mW", "rated at 1 W", ("0.93 W", "0.93 mW")),
    ("1 mW", "The rated power", ("power: 1 W", "power: 1 mW")),
    ("1 kW", "The rated power", ("power: 1 W", "power: 1 kW")),
    # 20 log(π 0.6 m / 41.18 mm)
    ("40 dBi", "at most 33.2 dBi", ("diameter: 1.8 m", "diameter: 0.6 m, gain: 40 dBi")),
    ("4.1 dBi", "at least 32.8 dBi", ("1.8 m", "1.8 m, gain: 4.1 dBi")),
    ("1.8 cm", "under 0.1 m", ("1.8 m", "1.8 cm")),
    ("25 cm", "under 1 m", ("height: 25 m", "height: 25 cm")),
    ("18 m", "only 5 m above", ("1.8 m, height: 25 m", "18 m, height: 5 m")),
    ("3 km", "over 600 m", ("length: 31 m", "length: 3 km")),
    ("6 dB/m", "is 186.0 dB", ("loss: 2 dB", "attenuation: 6 dB/m")),
    ("0.06 dB/100m", "under 0.1", ("loss: 2 dB", "attenuation: 0.06 dB/100m")),
    ("200 Hz", "under 2 kHz", rated("deviation: 200 Hz")),
    ("200 MHz", "over 5000 kHz", rated("deviation: 200 MHz")),
    ("13 kHz", "under 0.1 MHz", rated("if_bandwidth: 13 kHz")),
    ("1300 MHz", "300 channels take 1200 kHz", WITH_BASEBAND, ("1300 kHz", "1300 MHz")),
    (
        "70 Hz",
        "the baseband is 60 to 1300 kHz",
        WITH_BASEBAND,
        ("1300 kHz", "1300 kHz, slots: {low: 70 Hz}"),
    ),
    (
        "-118 dBm",
        "(kTB) is -102.9 dBm",  # -174 + 10 log 13e6
        rated("if_bandwidth: 13 MHz\n      threshold: -83 dBm"),  # or its lack is warned of too
        reading("quieting", "{receiver: A, threshold: -118 dBm}"),
    ),
    ("-134 dBW", "kTB", rated("if_bandwidth: 13 MHz\n      threshold: -134 dBW")),
    ("1 kW", "The forward power", reading("vswr", "{line: Main, forward: 1 kW, reflected: 9 mW}")),
    (
        "3 cm",
        "width of a reflector",
        (
            "height: 25 m",
            "height: 2 m, reflectors: "
            "[{distance: 30 m, face_width: 3 cm, face_height: 4 m, included_angle: 90°}]",
        ),
    ),
    ("-30 dBrnC0", "dBm0 may be", reading("idle_noise", "{channel: CH1, c_message: -30 dBrnC0}")),
    (
        "7.2 MHz",
        "assigned frequency",
        reading("transmitter_frequency", "{transmitter: A, frequency: 7.2 MHz}"),
    ),
    # 30 dBm + 2 × 40.16 dBi - 139.24 dB + 6 dB
    ("-3.48 dBm", "free space allows at most -22.9 dBm", ("-34.8 dBm", "-3.48 dBm")),
]


@pytest.mark.parametrize("slip", SLIPS, ids=[slip[0] for slip in SLIPS])
def test_a_slip_is_warned_of_at_its_line_and_accuses_nothing(tmp_path, slip):
    written, said, *edits = slip
    evaluated = edited(tmp_path, *edits)
    record = evaluated.record
    (doubt,) = doubts_of(record)
    assert written in (tmp_path / "link.yaml").read_text().splitlines()[doubt.at.line - 1]
    (warning,) = (w for w in evaluated.warnings if w.location.line == doubt.at.line)
    assert said in str(warning)
    assert record.analysis.diagnoses == record.analysis.contradictions == ()
    assert record.judgement.verdict != "pass"


def test_the_sound_link_passes_without_a_word(tmp_path):
    evaluated = edited(tmp_path)
    assert (evaluated.record.judgement.verdict, evaluated.warnings) == ("pass", ())


@pytest.mark.parametrize("link", sorted(p.parent.name for p in EXAMPLES.glob("*/link.yaml")))
def test_no_example_is_doubted_or_left_unjudged(link):
    assert example(link).notices == ()


def test_exchanged_frequencies_are_warned_of_at_both_receivers(tmp_path):
    north, south = SOUND_LINK.split("  b:\n", 1)
    south = south.replace("7200", "@").replace("7360", "7200").replace("@", "7360")
    record = edited(tmp_path, (SOUND_LINK, f"{north}  b:\n{south}")).record
    assert [notice.concern for notice in record.notices] == ["doubt", "doubt"]
    assert record.judgement.verdict == "incomplete"


def test_a_doubted_result_does_not_pass_nor_does_what_rests_on_it(tmp_path):
    record = edited(tmp_path, ("0.93 W", "930 W")).record
    for name in ("b.transmitter_power.tx-a.output_power", "a.cross_check.rx-a.rsl_over_expected"):
        (check,) = record.results[name].checks
        assert check.verdict == "DNA"
        assert 'the output power of the "A" transmitter at South is in doubt' in check.reason
    assert record.results["a.transmitter_power.tx-a.output_power"].verdict == "pass"
    assert record.results["b.cross_check.rx-a.rsl_over_expected"].verdict == "pass"
    assert "is 930 W, but the radio is rated at 1 W" in printed(record)
    assert "at South is in doubt" in printed(record, "analysis.pdf")


def test_a_doubted_failure_stays(tmp_path):
    record = edited(tmp_path, ("0.93 W", "0.93 mW")).record
    assert record.results["b.transmitter_power.tx-a.output_power"].verdict == "fail"


def test_a_limit_on_the_prediction_is_withheld_with_the_prediction(tmp_path):
    limit = ("path:", "limits: {rsl_difference: {within: 3 dB}}\npath:")
    gain = ("diameter: 1.8 m", "diameter: 0.6 m, gain: 40 dBi")
    assert (
        edited(tmp_path, limit, gain).record.results["a.rsl.rx-a.rsl_difference"].verdict == "DNA"
    )


def test_an_entered_rsl_does_not_rest_on_the_length(tmp_path):
    given = ("path:", "prediction: {entered: {rsl: -34 dBm}}\npath:")
    record = edited(tmp_path, given, ("30 km", "30 m")).record
    assert record.results["a.cross_check.rx-a.rsl_over_expected"].verdict == "pass"


def test_a_low_power_that_the_rsl_bears_out_is_a_fault_and_no_slip(tmp_path):
    record = edited(tmp_path, ("0.93 W", "5 mW"), ("-34.8 dBm", "-57 dBm")).record
    assert doubts_of(record) == []
    assert [diagnosis.id for diagnosis in record.analysis.diagnoses] == ["a.low_power"]


def test_a_doubted_rating_accuses_no_receiver(tmp_path):
    link = Copy(tmp_path)
    link.replace("takhli.yaml", "noise_figure: 10.5 dB", "noise_figure: 0.105 dB")
    record = link.evaluated().record
    assert [doubt.at.file for doubt in doubts_of(record)] == ["takhli.yaml"]
    assert record.analysis.diagnoses == ()


def test_any_slip_of_a_prefix_is_refused_or_doubted_at_its_line(tmp_path):
    quantities = list(re.finditer(r"([\d.]+) (?:k?m|MHz|W)\b", SOUND_LINK))
    slips = [(found, factor) for found in quantities for factor in (1e-3, 1e3)]
    for found, factor in random.Random(11).sample(slips, 16):
        start, end = found.span(1)
        text = f"{SOUND_LINK[:start]}{float(found[1]) * factor:f}{SOUND_LINK[end:]}"
        try:
            record = edited(tmp_path, (SOUND_LINK, text)).record
        except InputError as error:
            lines = [problem.location.line for problem in error.problems]
        else:
            lines = [doubt.at.line for doubt in doubts_of(record)]
            assert record.analysis.diagnoses == ()
        assert set(lines) == {text.count("\n", 0, start) + 1}


@pytest.mark.parametrize(
    ("figures", "said"),
    [
        ("threshold: -118 dBm", "under -114 dBm"),
        (  # -174 + 10 log 13e6 + 10
            "threshold: -102 dBm\n      noise_figure: 10 dB\n      if_bandwidth: 13 MHz",
            "own noise is -92.9 dBm",
        ),
    ],
)
def test_a_threshold_that_no_such_receiver_has_is_doubted(tmp_path, figures, said):
    (doubt,) = doubts_of(edited(tmp_path, rated(figures)).record)
    assert said in doubt.text


@pytest.mark.parametrize(
    ("level", "verdict", "doubts"), [("-63", "pass", 0), ("-34", "incomplete", 1)]
)
def test_a_pad_is_doubted_unless_the_levels_bear_it_out(tmp_path, level, verdict, doubts):
    pad = ("loss: 2 dB", "loss: 2 dB, insertion_loss: 30 dB")
    record = edited(tmp_path, pad, ("-34.8", level), ("-34.1", level)).record
    assert (record.judgement.verdict, len(doubts_of(record))) == (verdict, doubts)


def test_a_deviation_noted_in_the_npr_test_is_held_against_the_one_measured(tmp_path):
    link = Copy(tmp_path)
    link.replace("radio.yaml", "-46.5, 142,", "-46.5, 71,")
    (doubt,) = doubts_of(link.evaluated().record)
    assert "is 71 kHz, but the deviation test left its transmitter at 14" in doubt.text
