import math
import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.record.value import (
    DNA,
    NA,
    OFF_SCALE,
    Origin,
    computed,
    derive,
    format_number,
    measured,
)


@pytest.mark.parametrize(
    ("number", "decimals", "text"),
    [
        (0.372, None, "0.372"),
        (0.1 + 0.2, None, "0.3"),
        (7182.5, None, "7182.5"),
        (1e9, None, "1000000000"),
        (12345678901.0, None, "12345678900"),  # ten figures at most
        (2.5e-6, None, "2.5e-6"),
        (27.25, 1, "27.3"),
        (-27.25, 1, "-27.3"),
        (2.675, 2, "2.68"),
        (-0.04, 1, "0.0"),
        (501.19, 0, "501"),
    ],
)
def test_numbers_print_as_an_engineer_rounds_them(number, decimals, text):
    assert format_number(number, decimals) == text


@given(st.floats(-1e12, 1e12), st.integers(0, 6))
def test_a_printed_number_is_within_half_its_last_digit(number, decimals):
    error = abs(float(format_number(number, decimals)) - number)
    assert error <= 0.5 * 10**-decimals + 1e-9 * abs(number)


def test_a_formula_gets_floats_and_gives_a_computed_value():
    margin = derive(operator.sub, "dB", measured(-39.4, "dBm"), -81)
    assert (str(margin), margin.origin) == ("41.6 dB", Origin.COMPUTED)


@pytest.mark.parametrize(
    ("first", "second", "text"),
    [(DNA, 1, "DNA"), (None, 1, "DNA"), (OFF_SCALE, 1, "DNA"), (1, NA, "NA"), (DNA, NA, "NA")],
)
def test_what_is_lacking_spreads_through_a_formula(first, second, text):
    assert str(derive(operator.add, "dB", first, second)) == text


@pytest.mark.parametrize("number", [math.nan, math.inf])
def test_no_value_can_hold_a_number_that_is_not_finite(number):
    with pytest.raises(ArithmeticError):
        computed(number, "dB")


def test_a_reading_keeps_its_digits_but_a_converted_one_has_four():
    assert format_number(7342.500062) == "7342.500062"
    assert format_number(10**3.3) == "1995"
    assert format_number(10**-0.25) == "0.5623"
