"""Measured RSL is held to the prediction's own uncertainty, and no wider."""

import re

import pytest

from support.links import example, printed
from support.planting import edited

TERRAIN = (
    ("length: 30 km", "length: 30 km\n  level_ground: 0 m"),
    ("height: 25 m", "height: 90 m"),
    ("height: 20 m", "height: 90 m"),
)


def with_levels(folder, north, south, *edits):
    """Both stations expect about -33 dBm."""
    return edited(folder, ("-34.8", north), ("-34.1", south), *edits).record


def level_check(record):
    return next(c for c in record.analysis.cross_checks if c.id == "a.rsl_over_expected")


def test_a_shortfall_inside_the_error_bar_blames_nothing(tmp_path):
    record = with_levels(tmp_path, "-41", "-41", *TERRAIN)
    assert record.value("a", "predicted", "standard_error").number == pytest.approx(6)
    assert level_check(record).tolerance.startswith("-10.3 ")  # the root of 3² + (1.645 × 6)²
    assert (record.judgement.verdict, record.analysis.diagnoses) == ("pass", ())


def test_without_terrain_a_line_of_sight_path_keeps_3_db(tmp_path):
    record = with_levels(tmp_path, "-37", "-37")
    assert (level_check(record).tolerance, record.judgement.verdict) == ("±3 dB", "fail")
    assert "its error is not known" in record.analysis.diagnoses[0].evidence[-1]


@pytest.mark.parametrize(
    ("level", "said"),
    [("-46", "about 2 in 100"), ("-55", "fewer than 1 in 100")],  # 2 and 3.5 times 6.3 dB
)
def test_a_diagnosis_of_excess_loss_says_how_sure_it_is(tmp_path, level, said):
    record = with_levels(tmp_path, level, level, *TERRAIN)
    assert said in record.analysis.diagnoses[0].evidence[-1]


def test_the_error_bar_does_not_excuse_one_direction_alone(tmp_path):
    (diagnosis,) = with_levels(tmp_path, "-41", "-33", *TERRAIN).analysis.diagnoses
    assert diagnosis.id == "a.excess_loss"
    assert "An error in the prediction cannot account for it" in diagnosis.evidence[-1]


@pytest.mark.parametrize(("level", "is_fault"), [("-40", True), ("-28", False)])
def test_a_low_level_is_a_fault_of_the_link_and_a_high_one_of_the_data(tmp_path, level, is_fault):
    text = printed(with_levels(tmp_path, level, "-34"), "analysis.pdf")
    assert ("faults in the link" in text, "do not agree" in text) == (is_fault, not is_fault)


def test_a_narrow_scope_prints_no_form_or_check_of_other_tests(tmp_path):
    text = printed(edited(tmp_path).record, "analysis.pdf")
    assert re.findall(r"Figure (D-\d)\.", text) == ["D-1", "D-1"]
    assert text.count("DNA") == text.count("DNA: data not available")


def test_the_analysis_names_no_id_nor_the_program_and_gives_the_reason_for_a_drop():
    record = example("m-0000")
    text = printed(record, "analysis.pdf")
    assert not re.search(r"tepc|\b[ab]\.[a-z]+|[a-z]_[a-z]", text)
    assert " ".join(record.analysis.diagnoses[0].reason.split())[:20] in text
    assert "has yet to give the reason" not in text
