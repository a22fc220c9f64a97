"""Deleting any one input never turns a failure into a clean result."""

import copy
import random

import pytest
import yaml

from support.links import write_link
from tepc.reports import InputError
from tepc.reports.compiler import evaluate_link

LINK = """
format: 1
id: L-1
path: {mode: line-of-sight, length: 30 km}
baseband: {channels: 300, low: 60 kHz, high: 1300 kHz, emphasis: ccir,
           slots: {low: 70 kHz, mid: 534 kHz, high: 1248 kHz}}
stations:
  a:
    name: North
    radio: {type: Own, deviation: 200 kHz, power: 1 W, if_bandwidth: 13 MHz, if_frequency: 70 MHz,
            threshold: -81 dBm}
    antenna: {diameter: 1.8 m}
    lines: [{name: Main, loss: 2 dB}]
    transmitters: [{name: A, frequency: 7200 MHz}]
    receivers: [{name: A, frequency: 7360 MHz}]
  b:
    name: South
    radio: {type: Own, power: 1 W}
    antenna: {diameter: 1.8 m}
    lines: [{name: Main, loss: 2 dB}]
    transmitters: [{name: A, frequency: 7360 MHz}]
    receivers: [{name: A, frequency: 7200 MHz}]
"""
TX, RX = "transmitter: A", "receiver: A"
LEVELS = "frequency (kHz),level (dBm)\\n60,-45\\n100,-45\\n1300,-45\\n"
CURVE = "frequency (MHz),output (V)\\n" + "".join(
    f"{70 + n},{n + n * n / 20}\\n" for n in range(-9, 10)
)
FAILING = {  # a test, its one reading, and any limit of the user's that it fails
    "rsl": (f"{RX}, median: -75 dBm, duration: 72 h", "rsl_difference: {within: 3 dB}"),
    "transmitter_power": (f"{TX}, power: 0.1 mW, coupling: 20 dB", ""),
    "transmitter_frequency": (f"{TX}, frequency: 7201 MHz", ""),
    "local_oscillator": (f"{RX}, intermediate: 71 MHz, side: above", ""),
    "deviation": (f"{TX}, dropout: {{tone: 790 kHz, level: 24 dBm0}}", ""),
    "amplifier_bandwidth": (f"{TX}, bandwidth: 3 MHz", ""),
    "if_bandpass": (f"{RX}, bandwidth: 2 MHz", ""),
    "discriminator": (f'{RX}, sweep: "{CURVE}"', ""),
    "quieting": (f"{RX}, threshold: -60 dBm", ""),
    "noise_figure": (f"{RX}, noise_figure: 14 dB", ""),
    "link_npr": (f"{TX}, {RX}, npr: {{low: 58, mid: 58, high: 45}}", ""),
    "baseband_response": (f'{TX}, {RX}, level_out: -15 dBm, sweep: "{LEVELS}"', ""),
    "error_rate": ("channel: CH1, bit_rate: 1200 b/s, rate: 1e-4, duration: 8 h", ""),
    "multiplex_npr": (
        "loading: 14.8 dBm0, slots: [{slot: low, npr: 50, bnr: 70}, "
        "{slot: mid, npr: 65, bnr: 70}, {slot: high, npr: 65, bnr: 70}]",
        "",
    ),
    "pilots": (
        "pilot: radio, level: -13 dBm0, alarm_level: -16 dBm0",
        "pilot_deviation: {within: 1 dB, mode: line-of-sight, channels: 300}",
    ),
}
OTHERS_TRIED = 3  # of the inputs that a test is not known to depend on
DEPENDS = {  # on what, outside its reading
    "rsl": {"power", "lines", "length", "diameter"},
    "transmitter_power": {"power"},
    "transmitter_frequency": {"frequency"},
    "local_oscillator": {"frequency", "if_frequency"},
    "deviation": {"deviation", "emphasis"},
    "amplifier_bandwidth": {"deviation", "channels"},
    "if_bandpass": {"if_bandwidth"},
    "discriminator": {"if_frequency", "deviation"},
    "quieting": {"threshold"},
    "noise_figure": {"mode", "path"},
    "link_npr": {"channels"},
    "multiplex_npr": {"channels", "low"},
    "pilots": {"mode", "channels"},
}


def link_that_fails(test):
    reading, limit = FAILING[test]
    return yaml.load(
        f"""{LINK}limits: {{{limit}}}
evaluation:
  scope: [{test}, station_ground]
  tests:
    station_ground: {{a: [{{resistance: 2 ohm}}], b: {{not_applicable: Not visited.}}}}
    {test}: {{a: [{{{reading}}}], b: {{not_applicable: Not visited.}}}}
""",
        yaml.BaseLoader,
    )


def paths(node, path=()):
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield (*path, key)
            yield from paths(node[key], (*path, key))


def without(link, path):
    link = node = copy.deepcopy(link)
    for key in path[:-1]:
        node = node[key]
    del node[path[-1]]
    return link


def standing(folder, link):
    try:
        evaluated = evaluate_link(write_link(folder, yaml.safe_dump(link, sort_keys=False)))
    except InputError:
        return "refused"
    verdict = evaluated.record.judgement.verdict
    return "clean" if verdict == "pass" and not evaluated.warnings else verdict


def deletions(link, test):
    """Return each input that the test is known to depend on, and a seeded draw of the rest."""
    every = [p for p in paths(link) if p[0] != "limits" and p[:2] != ("evaluation", "scope")]
    near = [p for p in every if test in p or p[-1] in DEPENDS.get(test, ())]
    return near + random.Random(test).sample([p for p in every if p not in near], OTHERS_TRIED)


@pytest.mark.parametrize("test", FAILING)
def test_no_deletion_makes_a_failing_link_clean(tmp_path, test):
    link = link_that_fails(test)
    assert standing(tmp_path, link) == "fail"
    cleaned = [p for p in deletions(link, test) if standing(tmp_path, without(link, p)) == "clean"]
    assert cleaned == []


def test_the_same_link_is_clean_with_a_sound_reading(tmp_path):
    link = link_that_fails("noise_figure")
    link["evaluation"]["tests"]["noise_figure"]["a"][0]["noise_figure"] = "11 dB"
    assert standing(tmp_path, link) == "clean"
