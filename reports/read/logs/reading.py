"""Reading one column of a log, of any size."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np

from tepc.calc.recordings import Floats, Integers
from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.headers import split_heading
from tepc.reports.read.logs import zones
from tepc.reports.read.logs.clocks import Clock
from tepc.reports.read.logs.layout import (
    TIME_NAMES,
    Layout,
    LogOptions,
    Samples,
    check_unit,
    find_layout,
)
from tepc.reports.read.logs.reduction import Recording, reduce_samples
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables import RawTable, read_table
from tepc.reports.read.units import convert
from tepc.reports.read.workbooks import is_workbook

LARGE_BYTES = 2_000_000  # where Arrow begins to repay the time that it takes to import

_NINES = (99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 99999)
_USUAL_MARKERS = (
    0,
    127,
    -128,
    -200,
    255,
    -255,
    32767,
    -32768,
    65535,
    *_NINES,
    *(-n for n in _NINES),
)
_NEAR = 3.0  # a marker has few readings this near it
_NEAR_ZERO = 20.0  # zero is a likely reading of many things
_LEAP_DAYS = 27  # a day that is read as a month or a year makes a longer step than this


@dataclass
class _SmallLog:
    """A file that is parsed once, however many of its columns are read."""

    table: RawTable
    times: dict[Clock, Integers] = field(default_factory=dict)


_SMALL_LOGS: WeakKeyDictionary[Sources, dict[tuple[str, str | None], _SmallLog]]
_SMALL_LOGS = WeakKeyDictionary()


def read_log(
    sources: Sources,
    name: str,
    asked_at: Location | None = None,
    options: LogOptions = LogOptions(),  # noqa: B008 (it is immutable)
    *,
    run_s: float,
    unit: str | None = None,
) -> Recording:
    """Return a log's run medians in ``unit``, or else in the unit of its column."""
    at = asked_at or Location(name)
    with _opened(sources, name, at, options) as (layout, chunks):
        column = layout.table.columns[layout.index]
        if unit is not None:
            check_unit(layout, unit, at)
        try:
            recording = reduce_samples(
                _in_utc((chunk for chunk in chunks if len(chunk.time_ms)), layout.clock, options),
                run_s=run_s,
                convert=partial(_converted, source=layout.unit, target=unit or layout.unit),
                column=column.heading or column.name,
                unit=unit or layout.unit,
                is_dated=layout.clock.is_dated,
                is_utc=layout.clock.is_utc or options.timezone is not None,
            )
            _check_runs(recording)
        except BadValueError as error:
            cause = f"column {column.heading or column.name} cannot be reduced: {error}."
            raise InputError(Problem(column.location, cause, error.mend)) from None
    for cause, mend in _doubts(recording, layout.unit):
        sources.warn(column.location, cause, mend)
    return recording


@contextmanager
def _opened(
    sources: Sources, name: str, at: Location, options: LogOptions
) -> Iterator[tuple[Layout, Iterable[Samples]]]:
    """Yield a log's layout, and its samples with the oldest first."""
    path = sources.path(name, at)
    named = (
        split_heading(heading)[0] for heading in (options.column, options.time_column) if heading
    )
    expected = (*TIME_NAMES, *named)
    with path.open("rb") as stream:
        is_large = path.stat().st_size > LARGE_BYTES and not is_workbook(stream.read(8))
    if is_large:
        from tepc.reports.read.logs.blocks import open_large_log

        with open_large_log(path, name, expected) as log:
            layout = log.with_date_order(find_layout(log.head, options, at))
            backwards = _is_newest_first(layout.times(log.head.rows))
            chunks = log.samples(layout, backwards=backwards)
            yield layout, map(_reversed, chunks) if backwards else chunks
        return
    parsed = _SMALL_LOGS.setdefault(sources, {})
    if (name, options.sheet) not in parsed:
        table = read_table(sources, name, at, sheet=options.sheet, expected=expected)
        parsed[name, options.sheet] = _SmallLog(table)
    small = parsed[name, options.sheet]
    layout = find_layout(small.table, options, at)
    if layout.clock not in small.times:
        small.times[layout.clock] = layout.times(small.table.rows)
    samples = Samples(small.times[layout.clock], layout.levels(small.table.rows))
    yield layout, [_reversed(samples) if _is_newest_first(samples.time_ms) else samples]


def _is_newest_first(time_ms: Integers) -> bool:
    return bool(np.sign(np.diff(time_ms)).sum() < 0)


def _reversed(samples: Samples) -> Samples:
    return Samples(samples.time_ms[::-1], samples.level[::-1])


def _in_utc(chunks: Iterable[Samples], clock: Clock, options: LogOptions) -> Iterable[Samples]:
    if clock.is_utc:
        return chunks
    if options.timezone:
        return zones.in_utc(chunks, options.timezone)
    return zones.refusing_clock_changes(chunks)


def _converted(levels: Floats, *, source: str, target: str) -> Floats:
    if source == target:
        return levels
    distinct, places = np.unique(levels, return_inverse=True)
    return np.array([convert(level, source, target) for level in distinct.tolist()])[places]


def _check_runs(recording: Recording) -> None:
    if not recording.hours:
        raise BadValueError(
            f"no run of {recording.run_s / 60:g} minutes has the {recording.fewest_samples} "
            "readings that a median needs",
            "Record for longer, or choose a shorter run.",
        )


def _doubts(recording: Recording, written_unit: str) -> Iterator[tuple[str, str]]:
    """Yield the cause and mend of each warning. Nothing is dropped for being doubtful."""
    if recording.conflicts:
        yield (
            f"{recording.column} has different readings at one time, {recording.conflicts} in all.",
            "All were kept. Check the logger's clock.",
        )
    if recording.start and (days := recording.longest_step_s / 86_400) > _LEAP_DAYS:
        yield (
            f"the times of {recording.column} leap by {days:.0f} days; a date may be misread.",
            "Check the order of day and month. Write a year that comes first with four figures.",
        )
    runs = recording.runs
    extremes = np.concatenate((runs.lowest, runs.highest))
    for marker in _USUAL_MARKERS:
        with suppress(BadValueError):
            distance = np.abs(extremes - convert(marker, written_unit, recording.unit))
            near = np.count_nonzero(distance <= (_NEAR if marker else _NEAR_ZERO))
            exact = np.flatnonzero(distance == 0)
            if near < 2 * len(exact) and (marker or near < len(extremes)):
                when = recording.time_of_run(runs.number[exact % len(runs.number)].min())
                where = f", first in the run from {when:%Y-%m-%d %H:%M}," if when else ""
                yield (
                    f"{recording.column} holds {marker:g}{where} which looks like a marker for a "
                    "missing reading. It was counted as a reading.",
                    f"If it is a marker, declare {marker:g} as missing.",
                )
