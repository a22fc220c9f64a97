"""How a log tells the time: which columns, in what form, to milliseconds since 1970."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from tepc.reports.problems import BadValueError
from tepc.reports.read.dates import (
    END_OF_DAY,
    AmbiguousDateError,
    DateOrder,
    has_year_at_either_end,
    parse_date,
    parse_packed,
    parse_time_of_day,
    parse_timestamp,
)
from tepc.reports.read.quantities import parse_number
from tepc.reports.read.tables.headers import Column, starts_with_number
from tepc.reports.read.units import convert, find_unit, units_like

EPOCH = datetime(1970, 1, 1)
MILLISECOND = timedelta(milliseconds=1)
EARLIEST_MS = (datetime(1900, 1, 1) - EPOCH) // MILLISECOND
LATEST_MS = (datetime(2200, 1, 1) - EPOCH) // MILLISECOND

_EPOCH_UTC = EPOCH.replace(tzinfo=UTC)
_EPOCH_COUNTS = (  # the least and the greatest, and the milliseconds in one
    (1e8, 4.2e9, 1000),  # 1973 to 2103
    (9e11, 4.2e12, 1),  # from 1998, which keeps 202403051430 out
    (9e14, 4.2e15, 1e-3),
    (9e17, 4.2e18, 1e-6),
)
_LONGEST_PLAIN_TIME = len("2024-03-05T14:30:00")
_ROWS_TRIED = 30  # more hours than a day has, so that seconds do not pass for packed hours
_SPAN_END = re.compile(r"(?<=:\d\d)((?: ?[AP]M|Z)?) (?:-|–|~|to) \d.*", re.IGNORECASE)
_TIME_WORD = re.compile(
    r"time|date|epoch|unix|elapsed|utc|zeit|^clock$|^ts?$|^(second|minute|hour)s?$"
)
_UTC_WORDS = {"utc", "gmt", "z", "zulu"}
_HALF_OF_DAY = re.compile(r"[ap]\.?m\.?", re.IGNORECASE)
_SLASHED = re.compile(r"(?<![\d:/-])(\d\d?)[-/](\d\d?)[-/](\d\d+)")
_SPREADSHEET_DAYS = (30_000, 80_000)  # 1982 to 2119
_SPREADSHEET_EPOCH_DAY = 25_569  # 1 January 1970
_ZONED = ("00", "30", "45")  # the minutes that an offset from UTC can have
_DAY_MS = 86_400_000


class Respelling(NamedTuple):
    """A way of writing times that only a whole column shows, and how to write them plainly."""

    pattern: re.Pattern[str]
    plain: str


_TIGHT_SPAN = Respelling(re.compile(r"(.*\d:\d\d) ?[-–~] ?(\d\d?:\d\d(?::\d\d)?)"), r"\1")
# From 21 on only: a lower number is as likely a count of seconds since 1970.
_SHORT_DATE = r"(2[1-9]|3\d)(0[1-9]|1[0-2])([0-3]\d)([01]\d|2[0-3])([0-5]\d)"
_RESPELLINGS = (
    Respelling(re.compile(_SHORT_DATE), r"\1-\2-\3 \4:\5"),
    Respelling(re.compile(_SHORT_DATE + r"([0-5]\d)"), r"\1-\2-\3 \4:\5:\6"),
    Respelling(  # Tue Jun 17 08:00:00 2025
        re.compile(r"[A-Za-z]{3} ([A-Za-z]{3}) +(\d\d?) (\d\d:\d\d:\d\d)( UTC| GMT|) (\d{4})"),
        r"\2 \1 \5 \3\4",
    ),
)
_PACKED_APART = Respelling(re.compile(r"(\d{8}) (\d\d)(\d\d)"), r"\1 \2:\3")


@dataclass(frozen=True, slots=True)
class Clock:
    """The time column, or the date and time columns, of a log."""

    columns: tuple[int, ...]
    number_ms: float = 0.0  # what one of a numeric column stands for; 0 if it holds dates
    is_dated: bool = True  # False for time elapsed since some start
    has_offset: bool = False  # whether each stamp says how it stands to UTC
    is_utc: bool = False  # whether the times come out in UTC, with no zone to be named
    order: DateOrder | None = None
    year_is_guessed: bool = False  # whether the dates could as well be year-first
    is_packed: bool = False  # as in 202403051430
    counts_days: bool = False  # as a spreadsheet does
    respelling: Respelling | None = None

    def text(self, cells: Sequence[str]) -> str:
        """Return the time of a row as it is written, or respelt if it needs that."""
        text = self._written(cells)
        if self.respelling and (match := self.respelling.pattern.fullmatch(text)):
            return match.expand(self.respelling.plain)
        return text

    def _written(self, cells: Sequence[str]) -> str:
        if len(self.columns) == 1 and self.columns[0] < len(cells):
            return cells[self.columns[0]]
        parts = [cells[column] for column in self.columns if column < len(cells)]
        return " ".join(parts) if len(parts) == len(self.columns) and all(parts) else ""

    def milliseconds(self, text: str) -> int:
        """Return a time in milliseconds since 1970, as its own clock showed it."""
        if self.counts_days:
            days = min(max(_number(text), 0), 1e6) - _SPREADSHEET_EPOCH_DAY
            count = round(days * _DAY_MS, -3)
        elif self.number_ms:
            count = min(max(_number(text) * self.number_ms, EARLIEST_MS - 1), LATEST_MS + 1)
        else:
            moment = parse_packed(text) if self.is_packed else _moment(text, self.order)
            if (moment.tzinfo is not None) != self.has_offset:
                cause = "some times of the log have a zone and some have none"
                raise BadValueError(cause, "Write them all alike.")
            count = (moment - (_EPOCH_UTC if self.has_offset else EPOCH)) // MILLISECOND
        if not EARLIEST_MS <= count <= LATEST_MS:
            raise BadValueError("that is not between the years 1900 and 2200", "Check the time.")
        return round(count)

    def with_order_from(self, rows: Iterable[Sequence[str]]) -> "Clock":
        """Return the clock with the order of day, month and year that these rows settle."""
        if self.order or self.number_ms or self.is_packed:
            return self
        matches = (_SLASHED.search(self.text(cells)) for cells in rows)
        dates = {match[0]: tuple(map(int, match.groups())) for match in matches if match}
        if _last_counts_days(list(dates.values())):
            return replace(self, order="year-first")
        for text, (first, second, _) in dates.items():
            if max(first, second) > 12:
                is_guess = len(dates) == 1 and has_year_at_either_end(text)
                order: DateOrder = "day-first" if first > 12 else "month-first"
                return replace(self, order=order, year_is_guessed=is_guess)
        return self


def find_clock(
    columns: Sequence[Column], rows: Sequence[Sequence[str]], named: int | None
) -> Clock | None:
    """Return the clock in the named column, or else the first whose time changes."""
    among = list(range(len(columns))) if named is None else [named]
    stopped = None
    while clock := _first_clock(columns, rows, among, is_named=named is not None):
        times = (text for text in map(clock.text, rows) if any(map(str.isdigit, text)))
        first = next(times, "")
        if any(text != first for text in times):
            return clock
        stopped = stopped or clock
        among.remove(clock.columns[0])
    return stopped


def _first_clock(
    columns: Sequence[Column], rows: Sequence[Sequence[str]], among: list[int], *, is_named: bool
) -> Clock | None:
    likely = [
        index for index in among if is_named or index == 0 or _TIME_WORD.search(columns[index].name)
    ]
    unheaded = [index for index in among if not columns[index].heading]
    for start, cells in enumerate(rows[:3]):
        plain = [END_OF_DAY.sub("00:00", _SPAN_END.sub(r"\1", cell)) for cell in cells]
        following = rows[start : start + _ROWS_TRIED]
        if clock := _dated_clock(columns, plain, among):
            return _respelt(clock, columns, following, (_PACKED_APART, _TIGHT_SPAN)) or clock
        for index in (*likely, *unheaded):
            if clock := _respelt(Clock((index,)), columns, following, _RESPELLINGS):
                return clock
            tried = [row[index] for row in following if index < len(row)]
            if tried and (clock := _counting_clock(index, columns[index], tried)):
                return clock
    return None


def _respelt(
    clock: Clock,
    columns: Sequence[Column],
    rows: Sequence[Sequence[str]],
    respellings: Iterable[Respelling],
) -> Clock | None:
    """Return the clock with the respelling that fits all of these rows' times, if one does."""
    timed = [row for row in rows if starts_with_number(clock.text(row)) or ":" in clock.text(row)]
    for respelling in respellings:
        found = [respelling.pattern.fullmatch(clock.text(row)) for row in timed]
        if not (found and all(found)):
            continue
        # An offset from UTC looks like the end of a span, but changes once at the most.
        ends = {match[2] for match in found if match}
        if (
            respelling is not _TIGHT_SPAN
            or len(ends) > 2
            or any(e[-2:] not in _ZONED for e in ends)
        ):
            return _calendar_clock(replace(clock, respelling=respelling), columns, timed[0])
    return None


def _dated_clock(
    columns: Sequence[Column], cells: Sequence[str], among: Iterable[int]
) -> Clock | None:
    filled = [index for index in among if index < len(cells) and cells[index]]
    days = [index for index in filled if _is_date(cells[index])]
    stamps = [index for index in days if re.search(r":|[T _]\d{4}(\d\d|Z)", cells[index])]
    hours = [i for i, cell in enumerate(cells) if i not in days and _is_time(cell, columns[i])]
    if days:
        chosen = (stamps[0],) if stamps else (days[0], *hours[:1])
        after = chosen[-1] + 1
        if after < len(cells) and _HALF_OF_DAY.fullmatch(cells[after]):
            chosen = (*chosen, after)
        return _calendar_clock(Clock(chosen), columns, cells)
    return None


def as_datetime(milliseconds: int) -> datetime:
    """Return a count of milliseconds since 1970 as a naive date and time."""
    return EPOCH + int(milliseconds) * MILLISECOND


def _calendar_clock(clock: Clock, columns: Sequence[Column], cells: Sequence[str]) -> Clock:
    has_offset = False
    with suppress(BadValueError):  # it is reported with its place when the row is read
        time_part = _SLASHED.sub("01/01/2000", clock.text(cells))
        has_offset = _moment(time_part, None).tzinfo is not None
    words = {columns[index].name.rpartition("_")[2] for index in clock.columns}
    return replace(clock, has_offset=has_offset, is_utc=has_offset or bool(words & _UTC_WORDS))


def _counting_clock(index: int, column: Column, cells: Sequence[str]) -> Clock | None:
    try:
        number = _number(cells[0])
    except BadValueError:
        return None
    with suppress(BadValueError):
        if [parse_packed(cell) for cell in cells if cell.isdigit()] and cells[0].isdigit():
            is_utc = column.name.rpartition("_")[2] in _UTC_WORDS
            return Clock((index,), is_utc=is_utc, is_packed=True)
    unit = find_unit(column.unit or column.name.rpartition("_")[2])
    for low, high, size_ms in _EPOCH_COUNTS:
        if low <= number <= high and (unit != "ms" or size_ms == 1):
            return Clock((index,), size_ms, is_utc=True)
    if unit and unit in units_like("s"):
        return Clock((index,), convert(1, unit, "ms"), is_dated=False, is_utc=True)
    in_days = _SPREADSHEET_DAYS[0] <= number <= _SPREADSHEET_DAYS[1]
    if in_days and any(re.search(r"[.,]\d{5}", cell) for cell in cells):
        is_utc = column.name.rpartition("_")[2] in _UTC_WORDS
        return Clock((index,), _DAY_MS, is_utc=is_utc, counts_days=True)
    return None


def _last_counts_days(dates: Sequence[tuple[int, ...]]) -> bool:
    """Tell dates in figures whose last number is the one that steps from day to day."""
    stepping = (one[:2] == other[:2] and one[2] != other[2] for one, other in pairwise(dates))
    return any(stepping) and all(month <= 12 and day <= 31 for _, month, day in dates)


def _is_date(cell: str) -> bool:
    try:
        parse_date(cell)
    except BadValueError as error:
        return isinstance(error, AmbiguousDateError)
    return True


def _is_time(cell: str, column: Column) -> bool:
    try:
        parse_time_of_day(cell)
    except BadValueError:
        return False
    return ":" in cell or _TIME_WORD.search(column.name) is not None


def _number(text: str) -> float:
    text = text.removesuffix(":")  # as rrdtool writes it
    return float(text) if text.isascii() and text.isdigit() else parse_number(_decimal_point(text))


def _decimal_point(text: str) -> str:
    return text.replace(",", ".") if text.count(",") == 1 and "." not in text else text


def _moment(text: str, order: DateOrder | None) -> datetime:
    if len(text) > _LONGEST_PLAIN_TIME:
        text = _SPAN_END.sub(r"\1", text)  # a span counts at its start
    if text[4:5] == "-" and text[13:14] == ":":
        try:
            return datetime.fromisoformat(text)  # much the quickest way
        except ValueError:
            pass
    day, _, time_of_day = text.partition(" ")
    if len(day) >= 8 and time_of_day[1:3].count(":"):
        try:
            return datetime.combine(_day(day, order), _time_of_day(time_of_day))
        except BadValueError:
            pass
    return parse_timestamp(text, order)


# A log repeats each day, and each time of day, many times.
_day = lru_cache(maxsize=64)(parse_date)
_time_of_day = lru_cache(maxsize=86_400)(parse_time_of_day)
