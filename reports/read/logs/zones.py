"""Local times to UTC, and the hour that repeats when the clocks go back."""

from collections.abc import Iterable, Iterator
from datetime import UTC, tzinfo
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tepc.calc.recordings import Integers
from tepc.reports.problems import BadValueError
from tepc.reports.read.logs.clocks import MILLISECOND, as_datetime
from tepc.reports.read.logs.layout import Samples

_MINUTE_MS = 60_000
_HOUR_MS = 60 * _MINUTE_MS
_DAY_MS = 24 * _HOUR_MS
_LATEST_CHANGE_HOUR = 4  # clocks go back at night


class _Change(NamedTuple):
    """A change of the clocks: when, in UTC, and the offsets before and after."""

    at: int
    before: int
    after: int

    def affects(self, local: Integers) -> np.typing.NDArray[np.bool_]:
        """Tell which local times are repeated, or skipped, by the change."""
        low, high = sorted((self.before, self.after))
        return (local >= self.at + low) & (local < self.at + high)


def in_utc(chunks: Iterable[Samples], zone: tzinfo) -> Iterator[Samples]:
    """Convert local times, oldest first. The order of the rows tells a repeated hour apart."""
    held: Samples | None = None
    for chunk in chunks:
        if held is not None:
            chunk = held.then(chunk)
        last = chunk.time_ms[-1:]
        ends_in_change = any(change.affects(last).any() for change in _changes(last, zone))
        held = chunk if ends_in_change else None
        if held is None:
            yield Samples(_to_utc(chunk.time_ms, zone), chunk.level)
    if held is not None:
        yield Samples(_to_utc(held.time_ms, zone), held.level)


def refusing_clock_changes(chunks: Iterable[Samples]) -> Iterator[Samples]:
    """Pass on times of no stated zone, unless they look like local time going back an hour."""
    before = np.empty(0, dtype=np.int64)
    for chunk in chunks:
        times = np.concatenate((before, chunk.time_ms))
        back = np.flatnonzero(times[1:] < times[:-1])
        for index in back if len(back) <= max(1, len(times) // 100) else ():  # else it is unsorted
            step = times[index] - times[max(int(index) - 1, 0)]
            repeated = times[index] + step - times[index + 1]
            again = as_datetime(times[index + 1])
            if abs(repeated - _HOUR_MS) <= 5 * _MINUTE_MS and again.hour < _LATEST_CHANGE_HOUR:
                raise BadValueError(
                    f"its times repeat from {again:%Y-%m-%d %H:%M}, as when the clocks go back",
                    "Give the time zone, such as Europe/Berlin; or UTC if no clock was changed.",
                )
        before = times[-2:]
        yield chunk


def _to_utc(local: Integers, zone: tzinfo) -> Integers:
    offset = np.full_like(local, _offset(int(local.min()) - 2 * _DAY_MS, zone))
    for change in _changes(local, zone):
        offset[local >= change.at + max(change.before, change.after)] = change.after
        inside = np.flatnonzero(change.affects(local))
        if len(inside) and change.after > change.before:
            moment = f"{as_datetime(local[inside[0]]):%Y-%m-%d %H:%M}"
            cause = f"{moment} does not exist in {zone}, where the clocks went forward"
            raise BadValueError(cause, "If the logger keeps one offset, give that, such as +01:00.")
        steps = np.diff(local[inside])
        if len(steps) and steps.min() <= 0:
            offset[inside[steps.argmin() + 1 :]] = change.after
    return local - offset


def _changes(local: Integers, zone: tzinfo) -> list[_Change]:
    days = range(int(local.min()) // _DAY_MS - 2, int(local.max()) // _DAY_MS + 2)
    return [change for day in days if (change := _change_on(day, zone))]


@lru_cache(maxsize=1024)
def _change_on(day: int, zone: tzinfo) -> _Change | None:
    start, end = day * _DAY_MS, (day + 1) * _DAY_MS
    before, after = _offset(start, zone), _offset(end, zone)
    if before == after:
        return None
    minutes = range(start, end + 1, _MINUTE_MS)
    return _Change(next(at for at in minutes if _offset(at, zone) != before), before, after)


def _offset(utc_ms: int, zone: tzinfo) -> int:
    offset = as_datetime(utc_ms).replace(tzinfo=UTC).astimezone(zone).utcoffset()
    assert offset is not None
    return offset // MILLISECOND
