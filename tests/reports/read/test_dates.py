from contextlib import suppress
from datetime import UTC, date, datetime, time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.problems import BadValueError
from tepc.reports.read.dates import parse_date, parse_time_of_day, parse_timestamp, parse_zone


@pytest.mark.parametrize(
    "text",
    [
        *("1977-03-25", "1977/3/25", "19770325", "1977-03-25T00:00:00", "25.03.1977"),
        *("25/03/1977", "3/25/77", "25 March 1977", "25MAR77", "25-Mar-77"),
        *("March 25th, 1977", "Fri, 25 Mar 1977"),
    ],
)
def test_dates(text):
    assert parse_date(text) == date(1977, 3, 25)


def test_day_and_month_that_could_be_swapped_are_not_guessed():
    with pytest.raises(BadValueError, match="could be swapped") as caught:
        parse_date("03/04/1977")
    assert caught.value.mend == "Write 1977-04-03 for 3 April, or 1977-03-04 for 4 March."
    assert parse_date("03/04/1977", "month-first") == date(1977, 3, 4)
    assert parse_date("04/04/1977") == date(1977, 4, 4)


@pytest.mark.parametrize("text", ["1977-02-29", "25 Marx 1977", "13/13/1977", "March 1977", "1977"])
def test_what_is_no_whole_date_is_refused(text):
    with pytest.raises(BadValueError):
        parse_date(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("12:30", time(12, 30)),
        ("0930", time(9, 30)),
        ("1230Z", time(12, 30, tzinfo=UTC)),
        ("12:05 AM", time(0, 5)),
        ("2:30:15 p.m.", time(14, 30, 15)),
        ("14:30:15,25", time(14, 30, 15, 250_000)),
    ],
)
def test_times_of_day(text, expected):
    assert parse_time_of_day(text) == expected


@pytest.mark.parametrize("text", ["25:00", "12:60", "13:00 pm", "12", "noon"])
def test_what_is_no_time_of_day_is_refused(text):
    with pytest.raises(BadValueError):
        parse_time_of_day(text)


@pytest.mark.parametrize(
    "text",
    [
        "2024-03-25T14:30:00Z",
        "2024-03-25 15:30 +01:00",
        "Mon, 25 Mar 2024 14:30:00 GMT",
        "3/25/2024 9:30:00 AM UTC-5",
        "20240325T143000Z",
    ],
)
def test_timestamps(text):
    assert parse_timestamp(text) == datetime(2024, 3, 25, 14, 30, tzinfo=UTC)


def test_a_misspelt_zone_gets_a_suggestion():
    with pytest.raises(BadValueError) as caught:
        parse_zone("Europe/Berln")
    assert caught.value.mend == "Did you mean Europe/Berlin?"


@given(
    st.datetimes(datetime(1950, 1, 1), datetime(2049, 1, 1)),
    st.sampled_from(["%Y-%m-%d", "%d.%m.%y", "%d %b %Y", "%B %d, %Y", "%d/%m/%Y"]),
    st.sampled_from(["%H:%M:%S", "%I:%M:%S %p"]),
)
def test_printed_timestamps_read_back(moment, day, hour):
    text = moment.strftime(f"{day} {hour}")
    assert parse_timestamp(text, "day-first") == moment.replace(microsecond=0)


@given(st.text() | st.text("0123456789 -/.:TZ+apm"))
def test_any_text_gives_a_value_or_a_clear_error(text):
    for parse, kind in ((parse_date, date), (parse_time_of_day, time), (parse_timestamp, datetime)):
        with suppress(BadValueError):
            assert type(parse(text)) is kind


def test_a_year_that_could_be_at_either_end_is_not_guessed():
    with pytest.raises(BadValueError, match="first number or the last"):
        parse_date("24-03-05")
    assert parse_date("24-03-05", "day-first") == date(2005, 3, 24)
    assert parse_date("24-03-77") == date(1977, 3, 24)
