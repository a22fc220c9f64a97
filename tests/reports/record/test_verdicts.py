import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.record.limits import Basis, Limit, Verdict, judge, overall
from tepc.reports.record.results import Measurand, make_result
from tepc.reports.record.value import DNA, NA, OFF_SCALE, computed, measured

NOISE = Measurand("noise", "noise", "dB")


def limit(low=None, high=None):
    return Limit(Basis.STANDARD, "a standard", "dB", low, high)


@pytest.mark.parametrize(
    ("number", "low", "high", "verdict", "margin"),
    [
        (26, None, 27, Verdict.PASS, 1),
        (27, None, 27, Verdict.PASS, 0),
        (0.1 + 0.2, None, 0.3, Verdict.PASS, 0),
        (45.5, 55, None, Verdict.FAIL, -9.5),
        (-0.75, -0.5, 0.5, Verdict.FAIL, -0.25),
        (0.25, -0.5, 0.5, Verdict.PASS, 0.25),
    ],
)
def test_the_margin_is_to_the_nearer_end(number, low, high, verdict, margin):
    check = judge(measured(number, "dB"), limit(low, high))
    assert (check.verdict, check.margin) == (verdict, margin)


@pytest.mark.parametrize(
    ("value", "verdict"), [(DNA, Verdict.DNA), (NA, Verdict.NA), (OFF_SCALE, Verdict.FAIL)]
)
def test_a_value_without_a_number_never_passes(value, verdict):
    assert make_result("a", "t", NOISE, value, limits=[limit(high=27)]).verdict is verdict


def test_a_gap_keeps_the_rest_from_passing_but_does_not_hide_a_failure():
    assert overall([Verdict.PASS, Verdict.DNA]) is Verdict.DNA
    assert overall([Verdict.FAIL, Verdict.DNA]) is Verdict.FAIL
    assert overall([]) is Verdict.DNA


def test_a_near_miss_is_printed_with_the_digits_that_show_it():
    result = make_result("a", "t", NOISE, computed(27.004, "dB"), limits=[limit(high=27)])
    assert (str(result.value), str(result.margin(result.checks[0]))) == ("27.004 dB", "0.004 dB")


@given(st.floats(26.9, 27.1).filter(lambda number: abs(number - 27) > 1e-7))
def test_the_printed_value_always_agrees_with_its_verdict(number):
    result = make_result("a", "t", NOISE, computed(number, "dB"), limits=[limit(high=27)])
    assert (float(result.value.text) <= 27) == (result.verdict is Verdict.PASS)


def test_a_limit_describes_itself():
    described = [str(limit(*ends)) for ends in ((55, None), (None, 27), (-0.5, 0.5), (-1, 3))]
    assert described == ["at least 55 dB", "at most 27 dB", "±0.5 dB", "-1 to 3 dB"]


def test_a_value_cannot_meet_a_limit_in_another_unit():
    with pytest.raises(TypeError):
        judge(measured(1, "W"), limit(high=27))
