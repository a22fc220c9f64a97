import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.archive.changes import Kind, Tolerance, find_changes
from tepc.reports.record.export import result_json
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.results import Better, Measurand, make_result
from tepc.reports.record.value import DNA, OFF_SCALE, Value, measured

HIGHER, LOWER, ZERO, NEITHER = Better


def results(value, unit, better, low=None, high=None):
    limits = [Limit(Basis.STANDARD, "", unit, low, high)] if (low, high) != (None, None) else []
    value = value if isinstance(value, Value) else measured(value, unit)
    result = make_result("a", "test", Measurand("m", "m", unit, 1, better), value, limits=limits)
    return {"results": [result_json(result)]}


def changes(before, after, *rest, tolerance=None):
    return find_changes(results(before, *rest), results(after, *rest), tolerance or Tolerance())


@pytest.mark.parametrize(
    ("case", "kind"),
    [
        ((-39.3, -40.3, "dBm", HIGHER), Kind.DRIFT),  # exactly 1 dB
        ((-39.3, -40.4, "dBm", HIGHER), Kind.REGRESSION),
        ((-39.3, -38.2, "dBm", HIGHER), Kind.IMPROVEMENT),
        ((18, 20, "dBrnC0", LOWER), Kind.REGRESSION),
        ((1, 0.8, "W", HIGHER), Kind.DRIFT),  # 0.97 dB, though 20 %
        ((1, 0.79, "W", HIGHER), Kind.REGRESSION),  # 1.02 dB
        ((1, 0, "W", HIGHER), Kind.REGRESSION),
        ((0.81, 0.79, "W", HIGHER, 0.8), Kind.REGRESSION),  # a small step, but over the limit
        ((0.79, 0.81, "W", HIGHER, 0.8), Kind.IMPROVEMENT),
        ((0.5, 0.3, "W", HIGHER, 0.8), Kind.REGRESSION),  # it failed before, and is worse
        ((1.05, 1.07, ":1", LOWER, None, 1.2), Kind.DRIFT),  # a tenth of 0.2
        ((1.05, 1.08, ":1", LOWER, None, 1.2), Kind.REGRESSION),
        ((0, 1, "", LOWER, None, 15), Kind.DRIFT),
        ((1, -12, "kHz", ZERO, -150, 150), Kind.DRIFT),
        ((1, -20, "kHz", ZERO, -150, 150), Kind.REGRESSION),
        ((1, 2, "kHz", ZERO), Kind.CHANGE),
        ((-0.5, 2, "dB", ZERO), Kind.REGRESSION),
        ((70, 70.1, "MHz", NEITHER, 69.8, 70.2), Kind.REGRESSION),
        ((50, 60, "km", NEITHER), Kind.CHANGE),
        ((1.1, OFF_SCALE, ":1", LOWER, None, 1.2), Kind.REGRESSION),
        ((3, OFF_SCALE, ":1", LOWER, None, 1.2), Kind.REGRESSION),
        ((OFF_SCALE, 1.1, ":1", LOWER, None, 1.2), Kind.IMPROVEMENT),
        ((0.5, DNA, "W", HIGHER, 0.8), Kind.DROPPED),  # losing a failure is no improvement
        ((DNA, 0.5, "W", HIGHER, 0.8), Kind.ADDED),
    ],
)
def test_kinds_of_change(case, kind):
    assert [change.kind for change in changes(*case)] == [kind]


def test_the_tolerance_can_be_set():
    assert changes(-40, -42, "dBm", HIGHER, tolerance=Tolerance(decibels=2))[0].kind is Kind.DRIFT
    assert changes(10, 10.2, "°", LOWER, tolerance=Tolerance(per_cent=1))[0].kind is Kind.REGRESSION


def test_a_new_limit_changes_the_verdict_of_an_unchanged_value():
    before = results(1, "W", HIGHER)
    kinds = [find_changes(before, results(1, "W", HIGHER, low), Tolerance()) for low in (0.5, 2)]
    assert [found[0].kind for found in kinds] == [Kind.CHANGE, Kind.REGRESSION]


@pytest.mark.parametrize(
    ("case", "text"),
    [
        ((-39.3, -40.45, "dBm", HIGHER), "-1.15 dB"),
        ((1.1, 1.3, ":1", LOWER), "0.2"),
        ((1e-9, 3e-9, "", LOWER), "2e-9"),
        ((measured(1.001, "dB", 1), measured(1.004, "dB", 1), "dB", LOWER), "0.003 dB"),
    ],
)
def test_a_difference_has_its_unit_and_is_never_printed_as_zero(case, text):
    assert str(changes(*case)[0].difference) == text


def test_the_last_digit_is_no_change():
    assert changes(201.8651103, 201.8651104, "pWC0", LOWER) == []


levels = st.integers(-900, 0).map(lambda tenths: tenths / 10)


@given(levels, levels)
def test_undoing_a_regression_is_an_improvement(first, second):
    there, back = (
        [change.kind for change in changes(a, b, "dBm", HIGHER, -45)]
        for a, b in ((first, second), (second, first))
    )
    assert (there == [Kind.REGRESSION]) == (back == [Kind.IMPROVEMENT])
    assert (there == []) == (first == second)
