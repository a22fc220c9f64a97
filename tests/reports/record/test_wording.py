from datetime import date

import pytest

from tepc.reports.record.wording import letter, period, position


@pytest.mark.parametrize(
    ("start", "end", "text"),
    [
        (date(1975, 4, 21), date(1975, 5, 1), "21 April to 1 May 1975"),
        (date(1975, 4, 21), date(1975, 4, 23), "21 to 23 April 1975"),
        (date(1975, 12, 30), date(1976, 1, 2), "30 December 1975 to 2 January 1976"),
        (date(1975, 4, 21), date(1975, 4, 21), "21 April 1975"),
        (date(1975, 4, 21), None, "21 April 1975 to DNA"),
        (None, None, "DNA"),
    ],
)
def test_a_period_says_its_month_and_year_once(start, end, text):
    assert period(start, end) == text


def test_a_position_keeps_its_side_near_zero_and_carries_its_seconds():
    assert position(-0.07139, "EW") == "0°04′17″ W"
    assert position(48.99999, "NS") == "49°00′00″ N"


def test_letters_run_on_past_z():
    assert [letter(n) for n in (0, 1, 26, 27, 53)] == ["", "a", "z", "aa", "ba"]
