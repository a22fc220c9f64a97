"""Dates, times of day and time zones in their usual spellings."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import lru_cache
from typing import Literal, TypeAlias
from zoneinfo import ZoneInfo, available_timezones

from tepc.reports.problems import BadValueError, suggest
from tepc.reports.read.quantities import tidy

DateOrder: TypeAlias = Literal["day-first", "month-first", "year-first"]

END_OF_DAY = re.compile(r"(?<![\d:+-])24:00(?!:(?!00(?![.,]0*[1-9]))|\d)")

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_FIRST_YEAR = 1950  # of the century that a year of two figures lies in
_LAST_DAY = datetime(9999, 12, 30)  # that has a next
_FLAGS = re.IGNORECASE | re.ASCII
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? +", _FLAGS)
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_MONTH_NAME = r"(?P<month>[a-z]{3,9})"
_DATES = [
    re.compile(pattern, _FLAGS)
    for pattern in (
        r"(?P<year>\d{4})[-/. ](?P<month>\d\d?|[a-z]{3,9})[-/. ](?P<day>\d\d?)",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        rf"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?{_YEAR}",  # with points, the day always leads
        rf"{_DAY}[-/. ]*{_MONTH_NAME}[-/., ]*{_YEAR}",
        rf"{_MONTH_NAME}[-/. ]*{_DAY}[-/., ]+{_YEAR}",
    )
]
_EITHER_ORDER = re.compile(rf"(?P<first>\d\d?)[-/](?P<second>\d\d?)[-/]{_YEAR}", _FLAGS)
_YEAR_AT_EITHER_END = re.compile(r"[0-3]\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])")
_SHORT_YEAR_FIRST = re.compile(r"(\d\d)[-/.](\d\d?)[-/.](\d\d?)", _FLAGS)
_PACKED = re.compile(r"(19[7-9]\d|20\d\d)(\d\d)(\d\d)([01]\d|2[0-4])([0-5]\d)?([0-5]\d)?", _FLAGS)
_OFFSET = r"(?P<sign>[-+])(?P<hours>\d\d?)(?::?(?P<minutes>[0-5]\d))?"
_ZONE = re.compile(rf"(?:z|utc|gmt|zulu)?(?: ?{_OFFSET})?", _FLAGS)
_TIME = re.compile(
    r"(?P<hour>\d\d?)(?:[:.h]?(?P<minute>\d\d)(?:[:.]?(?P<second>\d\d)(?P<part>[.,]\d+)?)?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?|hrs|hours|h)? ?(?P<zone>[-+zug].*)?",
    _FLAGS,
)
_DATE_THEN_TIME = re.compile(r"(.{6,}?)(?:T|,? +|_)(\d\d?:\d\d.*|\d{4}(?:\d\d)?Z|\d{6})", _FLAGS)


class AmbiguousDateError(BadValueError):
    """Day and month, or day and year, could be swapped."""


def parse_date(text: str, order: DateOrder | None = None) -> date:
    """Return a date. Without ``order``, one like 03/04/1977 is refused and not guessed."""
    text = tidy(text)
    if match := _DATE_THEN_TIME.fullmatch(text):
        parse_time_of_day(match[2])
        text = match[1]
    return _parse_day(text, order)


def parse_time_of_day(text: str) -> time:
    """Return a time such as ``12:30``, ``1230Z`` or ``2:30:15 pm``, with its zone if it has one."""
    match = _TIME.fullmatch(tidy(text))
    mend = "Write it like 14:30."
    if not match or not (match["minute"] or match["half"]):
        raise BadValueError("that is not a time of day", mend)
    hour, minute, second = (int(part or 0) for part in match.group("hour", "minute", "second"))
    if hour > (12 if match["half"] else 23) or minute > 59 or second > 59:
        raise BadValueError("there is no such time of day", mend)
    if match["half"]:
        hour = hour % 12 + (12 if match["half"] in "pP" else 0)
    microsecond = int((match["part"] or ".")[1:7].ljust(6, "0"))
    zone = parse_zone(match["zone"]) if match["zone"] else None
    return time(hour, minute, second, microsecond, zone)


def parse_timestamp(text: str, order: DateOrder | None = None) -> datetime:
    """Return a date with its time of day; it is naive unless the text gives a zone."""
    text, days = END_OF_DAY.subn("00:00", tidy(text), count=1)
    if days:
        return min(parse_timestamp(text, order), _LAST_DAY, key=datetime.date) + timedelta(days=1)
    if match := _DATE_THEN_TIME.fullmatch(text):
        return datetime.combine(_parse_day(match[1], order), parse_time_of_day(match[2]))
    try:
        return datetime.combine(_parse_day(text, order), time())  # spreadsheets drop 00:00
    except AmbiguousDateError:
        raise
    except BadValueError:
        mend = "Write it like 2024-03-05 14:30:00."
        raise BadValueError("that is not a date and time", mend) from None


def parse_packed(text: str) -> datetime:
    """Return a date and time in figures alone, to the hour, minute or second: 202403051430."""
    if not (match := _PACKED.fullmatch(text)):
        raise BadValueError("that is not a date and time", "Write it like the other rows' times.")
    month, day, hours, minutes, seconds = (int(part or 0) for part in match.groups()[1:])
    midnight = datetime.combine(_date(match[1], month, day), time())
    return midnight + timedelta(hours=hours, minutes=minutes, seconds=seconds)


def has_year_at_either_end(text: str) -> bool:
    """Tell a date such as 24-03-05."""
    return _YEAR_AT_EITHER_END.fullmatch(text) is not None


def parse_zone(text: str) -> tzinfo:
    """Return a time zone: ``UTC``, an offset such as ``+01:00``, or a name like ``Europe/Rome``."""
    text = tidy(text)
    match = _ZONE.fullmatch(text)
    if text and match and int(match["hours"] or 0) <= 14:
        offset = timedelta(hours=int(match["hours"] or 0), minutes=int(match["minutes"] or 0))
        return timezone(-offset if match["sign"] == "-" else offset) if offset else UTC
    if text in _zone_names():
        return ZoneInfo(text)
    hint = suggest(text, sorted(_zone_names()))
    mend = hint if hint.startswith("Did") else "Write it like UTC, +01:00 or Europe/Rome."
    raise BadValueError(f"{text} is not a known time zone", mend)


@lru_cache(maxsize=1)
def _zone_names() -> frozenset[str]:
    return frozenset(available_timezones() - {"localtime"})


@lru_cache(maxsize=1024)  # a log repeats each day many times
def _parse_day(text: str, order: DateOrder | None) -> date:
    text = _WEEKDAY.sub("", text)
    if order == "year-first":
        if match := _SHORT_YEAR_FIRST.fullmatch(text):
            return _date(match[1], int(match[2]), int(match[3]))
        order = None
    if order is None and has_year_at_either_end(text):
        cause = "its year could be the first number or the last"
        raise AmbiguousDateError(cause, "Write the year with four figures, like 2024-03-05.")
    if match := _EITHER_ORDER.fullmatch(text):
        return _either_order(match["year"], int(match["first"]), int(match["second"]), order)
    for pattern in _DATES:
        if match := pattern.fullmatch(text):
            return _date(match["year"], _month_number(match["month"]), int(match["day"]))
    raise BadValueError("that is not a date", "Write it like 1977-03-25 or 25 March 1977.")


def _either_order(year: str, first: int, second: int, order: DateOrder | None) -> date:
    if order is None and first != second and max(first, second) <= 12:
        one, other = _date(year, second, first), _date(year, first, second)
        mend = f"Write {one} for {_in_words(one)}, or {other} for {_in_words(other)}."
        raise AmbiguousDateError("its day and month could be swapped", mend)
    is_day_first = order == "day-first" if order else first > 12
    return _date(year, second, first) if is_day_first else _date(year, first, second)


def _in_words(day: date) -> str:
    return f"{day.day} {_MONTHS[day.month - 1].title()}"


def _month_number(month: str) -> int:
    if month.isdigit():
        return int(month)
    for number, name in enumerate(_MONTHS, start=1):
        if name.startswith(month.lower()):
            return number
    raise BadValueError(f"{month} is not a month", "Write it like 1977-03-25 or 25 March 1977.")


def _date(year: str, month: int, day: int) -> date:
    full_year = int(year) if len(year) == 4 else _FIRST_YEAR + (int(year) - _FIRST_YEAR) % 100
    try:
        return date(full_year, month, day)
    except ValueError:
        raise BadValueError("there is no such date", "Check the day and the month.") from None
