"""Minus signs, quotation marks, units, digits and the alignment of numbers."""

import re

import pytest
from markupsafe import escape

from tepc.reports.record.limits import Basis, Limit, Verdict
from tepc.reports.record.results import Measurand, make_result
from tepc.reports.record.value import measured
from tepc.reports.typeset.alignment import aligned
from tepc.reports.typeset.typography import refined


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("from -34.5 dBm to (-2)", "from −34.5\xa0dBm to (−2)"),
        ("-66 / -7", "−66 / −7"),
        ('the "A" transmitter\'s', "the “A” transmitter’s"),
        ("≥ 55 for 3 hours", "≥\xa055 for 3\xa0hours"),
        ("T-30, M-0000, 702-1, 1e-5, 2026-03-02, 3 main lines", None),
    ],
)
def test_our_text_gets_a_printers_characters(written, printed):
    assert refined(f"<p>{escape(written)}</p>") == f"<p>{printed or written}</p>"


def test_markup_is_left_alone():
    markup = '<style>p { margin: 0 -2pt }</style><p title="at -3 dB" style="top: -1px">'
    assert refined(markup) == markup


def test_the_authors_text_stays_as_typed_within_ours():
    own = 'a 6" lead read -3 dB.'
    sentence = escape('It is -4 dB. A 6" lead read -3 dB (at "B").')
    expected = 'It is −4\xa0dB. A 6&#34; lead read <span class="value">-3 dB</span> (at “B”).'
    assert refined(str(sentence), frozenset({own})) == expected


def indents(*rows):
    html = aligned("<table>" + "".join(f"<tr>{row}</tr>" for row in rows))
    cells = re.findall(r'number"(?: style="text-indent: (\S+)em")?', html)
    return [float(indent or 0) for indent in cells]


def test_numbers_line_up_on_the_point():
    # The widest has 1 em before the point and 1.25 em from it on; an indent moves by its half.
    cells = (f'<td class="number">{text}</td>' for text in ("12.25", "2.25", "DNA", "12", "12†"))
    assert indents(*cells) == [0, 0.5, 0, -1.25, -0.75]


def test_a_column_is_followed_past_spanning_cells():
    first = '<td rowspan="2">x</td><td class="number">10</td>'
    assert indents(first, '<td class="number">1</td>') == [0, 0.5]


@pytest.mark.parametrize(
    ("number", "unit", "printed"),
    [
        (2.25057, "dB", "2.25"),
        (17.12345678, "dBrnC0", "17.12"),
        (51.28613840, "pWC0", "51.29"),
        (17.5, "dBrnC0", "17.5"),
        (1725.0004, "MHz", "1725.0004"),
        (0.0125, "dB/km", "0.0125"),
    ],
)
def test_a_reading_prints_the_digits_that_it_supports(number, unit, printed):
    assert measured(number, unit).text == printed


def test_a_reading_keeps_the_digit_that_fails_it():
    limit = Limit(Basis.STANDARD, "", "dB", high=3)
    loss = Measurand("loss", "loss", "dB")
    result = make_result("a", "t", loss, measured(3.00123, "dB"), limits=[limit])
    assert (result.value.text, result.verdict) == ("3.001", Verdict.FAIL)
