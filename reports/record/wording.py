"""Dates, positions and letters as the documents write them, whatever the machine's locale."""

import datetime
from string import ascii_lowercase

_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def day(date: datetime.date | None) -> str:
    """Return a date as day, month and year; DNA if there is none."""
    return f"{date.day} {_MONTHS[date.month - 1]} {date.year}" if date else "DNA"


def period(start: datetime.date | None, end: datetime.date | None) -> str:
    """Return a span of days, with a shared month or year written once."""
    if start is None or end is None or start == end:
        return day(start or end) if start == end else f"{day(start)} to {day(end)}"
    shared = 0 if start.year != end.year else 1 if start.month != end.month else 2
    return f"{' '.join(day(start).split()[: 3 - shared])} to {day(end)}"


def position(degrees: float, hemispheres: str) -> str:
    """Return a latitude (hemispheres ``NS``) or a longitude (``EW``) to the second."""
    minutes, seconds = divmod(round(abs(degrees) * 3600), 60)
    whole, minutes = divmod(minutes, 60)
    return f"{whole}°{minutes:02}′{seconds:02}″ {hemispheres[degrees < 0]}"


def letter(number: int) -> str:
    """Return a, b ... z, aa, ab ... for 1, 2 ..., and nothing for 0."""
    if number <= 0:
        return ""
    rest, last = divmod(number - 1, len(ascii_lowercase))
    return letter(rest) + ascii_lowercase[last]


def upper_first(text: str) -> str:
    """Return text with a capital first letter, and the rest as it stands."""
    return text[:1].upper() + text[1:]
