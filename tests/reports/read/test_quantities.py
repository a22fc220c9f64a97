import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.problems import BadValueError
from tepc.reports.read.quantities import parse_number, parse_quantity
from tepc.reports.read.units import DIMENSIONS, convert, find_unit, units_like

UNITS = [unit for units in DIMENSIONS.values() for unit in units]
SYMBOLS = [unit.symbol for unit in UNITS]


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("045", 45),
        ("1e-6", 1e-6),
        ("−61.2", -61.2),
        ("- 61,2", -61.2),
        ("+.5", 0.5),
        ("5.", 5),
        ("0,372", 0.372),
        ("1.234", 1.234),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1\u00a0234,5", 1234.5),
        ("1,234,567", 1234567),
        ("2 x 10^-6", 2e-6),
        ("2×10⁻⁶", 2e-6),
        ("10^-5", 1e-5),
        ("10²", 100),
        ("4/3", 4 / 3),
    ],
)
def test_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text",
    ["", "nan", "inf", "1e999", "1_000", "0x10", "1.2.3", "1 2", "1/0", "12:30", "--1", "1-2"],
)
def test_what_is_no_finite_number_is_refused(text):
    with pytest.raises(BadValueError):
        parse_number(text)


def test_a_comma_that_could_mean_two_things_is_not_guessed():
    with pytest.raises(BadValueError, match="thousands or decimals") as caught:
        parse_quantity("7,125 MHz", "MHz")
    assert caught.value.mend == "Write 7125 or 7.125."


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("0.372 W", "dBm", 25.7054),
        ("30 dbm", "W", 1),
        ("−61.2\u00a0dBm", "dBW", -91.2),
        ("1 mW", "W", 1e-3),
        ("1 mw", "W", 1e-3),
        ("1 MW", "W", 1e6),
        ("5 uW", "mW", 0.005),
        ("32.87 mi", "km", 52.8991),
        ("1 NM", "m", 1852),
        ("50'", "m", 15.24),
        ("1-5/8 in", "mm", 41.275),
        ("1370Mhz", "GHz", 1.37),
        ("534 kc", "Hz", 534e3),
        ("10 dBd", "dBi", 12.15),
        ("1 dB/100 ft", "dB/100m", 3.28084),
        ("68 °F", "K", 293.15),
        ("20 ºC", "K", 293.15),
        ("1°", "mrad", 17.4533),
        ("0.005 %", "ppm", 50),
        ("25 ohms", "Ω", 25),
        ("7.5 g/m3", "g/m³", 7.5),
        ("40 dBuV/m", "dB(µV/m)", 40),
        ("1.05:1", ":1", 1.05),
        ("1.05", ":1", 1.05),
        ("3", "dB", 3),
        # Appendix F: 90 - dBrn0 = -dBm0, and 88.5 - dBrnC0 = 87.5 - 10 log pWp0 = 82.5 - dBa0.
        ("-60 dBm0", "dBrn0", 30),
        ("1000 pW0", "dBm0", -60),
        ("27 dBrnCO", "pWC0", 501.187),
        ("1000 pWp0", "dBrnC0", 31),
        ("25 dBa0", "dBrnC0", 31),
        ("-60 dBm0p", "pWp0", 1000),
    ],
)
def test_quantities(text, unit, expected):
    assert parse_quantity(text, unit) == pytest.approx(expected, rel=2e-6)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("3 kHz", "dBm", "kHz is not a unit of power"),
        ("3", "dBm", "no unit"),
        ("3 Mw", "W", "not a known unit"),
        ("3 dB", "", "plain number"),
        ("0 W", "dBm", "above 0 W"),
        ("9999 dBm", "W", "too large"),
        ("-70 dBm0", "dBrnC0", "not a unit of weighted noise"),
        ("18 dBrnC", "dBrnC0", "weighted noise"),
    ],
)
def test_wrong_units_are_named(text, unit, cause):
    with pytest.raises(BadValueError, match=cause):
        parse_quantity(text, unit)


def test_a_bare_number_is_taken_when_the_caller_allows_it():
    assert parse_quantity("-30", "dBm", bare=True) == -30


def test_no_spelling_stands_for_two_units():
    for unit in UNITS:
        for spelling in (unit.symbol, *unit.spellings.split()):
            assert find_unit(spelling) == unit.symbol


@given(st.floats(0.001, 200), st.sampled_from(SYMBOLS), st.data())
def test_conversion_goes_there_and_back(number, unit, data):
    other = data.draw(st.sampled_from(units_like(unit)))
    assert convert(convert(number, unit, other), other, unit) == pytest.approx(number, abs=1e-9)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_reads_back_as_printed(number):
    assert parse_number(repr(number)) == number


@given(st.text() | st.text("0123456789.,-+e/^x ⁻²WdBm"), st.sampled_from(SYMBOLS))
def test_any_text_gives_a_finite_number_or_a_cause(text, unit):
    try:
        outcome = math.isfinite(parse_quantity(text, unit))
    except BadValueError as error:
        outcome = error.cause and error.mend
    assert outcome
