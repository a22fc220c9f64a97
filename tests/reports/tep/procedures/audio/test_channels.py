import pytest

from support.links import EQUIPPED_LINK, printed, record_of
from support.procedures import found, link_with, outcome_of, refusal_of, verdicts
from tepc.reports.problems import BadValueError
from tepc.reports.tep.procedures.audio.channels import parse_channel


@pytest.mark.parametrize(
    ("written", "label", "khz"),
    [
        ("SG2 GP4 CH11", "SG2 GP4 CH11", 497),
        ("sg 2, gp 4, ch 11", "SG2 GP4 CH11", 497),
        ("SG2GP4CH11", "SG2 GP4 CH11", 497),
        ("02/4/11", "SG2 GP4 CH11", 497),
        ("1A-5-12", "SG1A GP5 CH12", 15),
        ("12-1-1", "SG12 GP1 CH1", None),
        ("GP2 CH3", "GP2 CH3", None),
        ("7", "CH7", None),
    ],
)
def test_names(written, label, khz):
    channel = parse_channel(written)
    assert (channel.label, channel.baseband_frequency.number) == (label, khz)


@pytest.mark.parametrize(
    "written", ["2-11-4", "2-4-13", "0-1-1", "2A-1-1", "2-4", "2011-02-04", "GP11", "SG2 GP411", ""]
)
def test_what_is_not_a_channel(written):
    with pytest.raises(BadValueError):
        parse_channel(written)


def noise(*channels):
    return "|\n  channel, c_message (dBrnC0)\n" + "".join(f"  {c}, 20\n" for c in channels)


def test_two_spellings_of_a_channel_are_one_subject(tmp_path):
    errors = refusal_of(tmp_path, "idle_noise", noise("2-4-1", "SG2 GP4 CH1"))
    assert "already has a reading" in errors


def test_three_channels_of_each_group_are_due(tmp_path):
    three = ("2-4-1", "2-4-2", "2-4-3")
    assert outcome_of(tmp_path, "idle_noise", noise(*three)).shortfalls == ()
    (short,) = outcome_of(tmp_path, "idle_noise", noise(*three, "2-5-1")).shortfalls
    assert "1 in SG2 GP5" in short
    link = EQUIPPED_LINK.replace("    lines:", "    channels: {installed: 30}\n    lines:")
    (short,) = outcome_of(tmp_path, "idle_noise", noise(*three), link).shortfalls
    assert "1 of the 3 groups" in short


def test_other_channels_at_the_other_end_are_remarked(tmp_path):
    count = "duration: 15 min, high_level: 72 dBrnC0, high: 0"
    tests = f"impulse_noise: {{a: [{{channel: 1, {count}}}], b: [{{channel: 2, {count}}}]}}"
    assert "not those tested at North" in printed(record_of(tmp_path, tests=tests))


def test_a_back_to_back_figure_is_no_limit_for_a_link(tmp_path):
    # The AN/FCC-55 is specified at 21 dBrnC0; schedule V1 allows 31 on 25 miles.
    reading = "- {channel: 2-4-1, c_message: 30 dBrnC0}"
    outcome = outcome_of(tmp_path, "idle_noise", reading, link_with(schedule="V1"))
    (check,) = found(outcome, "channel_noise").checks
    assert (check.limit.basis, check.limit.high) == ("schedule", 31)


@pytest.mark.parametrize(
    ("channel", "held"), [("3-5-10", True), ("3-5-11", False), ("2-5-10", False)]
)
def test_a_limit_holds_only_for_its_supergroups_and_not_for_exempt_channels(
    tmp_path, channel, held
):
    reading = f"- {{channel: {channel}, bands: {{low: 600 Hz, high: 3200 Hz, distortion: 90 µs}}}}"
    outcome = outcome_of(tmp_path, "envelope_delay", reading)
    assert ("manufacturer" in verdicts(found(outcome, "600-3200-hz"))) is held
