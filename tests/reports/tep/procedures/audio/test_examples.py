"""The audio series of the examples, against the findings of Appendix A, 2.3 to 2.11."""

import pytest

from support.links import example, printed
from tepc.reports.record.limits import Basis
from tepc.reports.tep.procedures import audio, station


def outcome(key, at, link="m-0000"):
    return next(finding for finding in example(link).findings if finding.key == key).at(at)


def numbers(key, at, name):
    return [r.value.number for r in outcome(key, at).results if r.measurand.name == name]


def passing(key, at, basis):
    checked = [(r.subject.label, c) for r in outcome(key, at).results for c in r.checks]
    failed = {label for label, c in checked if c.limit.basis is basis and c.verdict != "pass"}
    return {label for label, _ in checked} - failed


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("test_tone", ["fail", "fail"]),
        ("idle_noise", ["pass", "pass"]),
        ("impulse_noise", ["pass", "pass"]),
        ("long_term_impulse_noise", ["pass", "pass"]),
        ("harmonic_distortion", ["fail", "pass"]),
        ("frequency_translation", ["pass", "pass"]),
        ("phase_jitter", ["pass", "pass"]),
        ("crosstalk", ["pass", "pass"]),
        ("multiplex_npr", ["NA", "DNA"]),
    ],
)
def test_verdicts(key, expected):
    assert [outcome(key, at).verdict(Basis.STANDARD) for at in "ab"] == expected


def test_the_channels_that_pass():
    assert passing("frequency_response", "a", Basis.STANDARD) == set()
    assert passing("frequency_response", "b", Basis.STANDARD) == {"SG2 GP4 CH11"}
    assert sum(len(passing("frequency_response", at, Basis.MANUFACTURER)) for at in "ab") == 5
    assert not any(passing("envelope_delay", at, Basis.STANDARD) for at in "ab")
    assert len(passing("harmonic_distortion", "a", Basis.STANDARD)) == 1


def test_the_printed_values():
    at_group = numbers("test_tone", "b", "level_deviation")[3:]
    assert (min(at_group), max(at_group)) == (15.6, 17.5)
    assert [numbers("idle_noise", at, "average_noise") for at in "ab"] == [[17.5], [17.5]]
    assert all(min(numbers("idle_noise", at, "weighting_difference")) > 2 for at in "ab")
    assert max(numbers("phase_jitter", "a", "phase_jitter")) == pytest.approx(1.25)
    assert max(numbers("phase_jitter", "b", "phase_jitter")) == pytest.approx(5.7)
    assert numbers("crosstalk", "a", "noise_rise") == [1]


def test_the_finding_names_the_one_channel_that_passes():
    text = printed(example("m-0000"))
    assert "and 2 of the 3 channels at Station B" in text
    assert "Station B SG2 GP4 CH11 -0.4 (1400 Hz) Pass Pass" in text


def test_the_data_sheet_lists_where_a_channel_leaves_its_mask():
    text = printed(example("m-0000"), "volume-3.pdf")
    assert "SG2 GP4 CH2 Standard 2.5 dB at 3400 Hz FAIL" in text


@pytest.mark.parametrize("key", [test.key for test in (*audio.PROCEDURES, *station.PROCEDURES)])
def test_t1609_is_complete_and_healthy(key):
    for at in "ab":
        made = outcome(key, at, "t-1609")
        assert (made.verdict(), made.shortfalls) == ("pass", ())
        assert all(result.value.known for result in made.results)
