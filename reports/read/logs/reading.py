"""Reading one column of a log, of any size."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from tepc.calc.recordings import Floats, Integers
from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.logs import margins, series, zones
from tepc.reports.read.logs.clocks import Clock
from tepc.reports.read.logs.doubts import doubts, suspected_markers
from tepc.reports.read.logs.layout import (
    TIME_NAMES,
    Layout,
    LogOptions,
    Samples,
    check_unit,
    find_layout,
)
from tepc.reports.read.logs.run_medians import Recording, reduce_samples
from tepc.reports.read.logs.spells import Bounds
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables.headers import split_heading
from tepc.reports.read.tables.tables import RawTable
from tepc.reports.read.tables.workbooks import is_workbook
from tepc.reports.read.units import convert

LARGE_BYTES = 2_000_000  # where Arrow begins to repay the time that it takes to import


class PooledLogError(InputError):
    """The rows come from several links or ports, and could be reduced only as if from one."""


@dataclass
class _SmallLog:
    """A file that is parsed once, however many of its columns are read."""

    table: RawTable
    times: dict[tuple[Clock, object], Integers] = field(default_factory=dict)


class _OpenLog(NamedTuple):
    layout: Layout
    chunks: Iterable[Samples]  # of the chosen rows, the oldest first
    seen: Sequence[Sequence[str]]  # the cells of every row, or of some from all over a large log
    notes: Problem | None  # the warning of any lines passed over at the end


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
    bounds: Sequence[Bounds] = (),
    bounds_unit: str = "",
    may_guess: bool = False,
) -> Recording:
    """Return a log's run medians in ``unit``, or else in the unit of its column.

    Its spells outside each of ``bounds`` are timed; those are in ``bounds_unit``, or else
    in the unit returned. With ``may_guess``, dates whose year could
    come first are read with it last, and draw a warning in place of an error.
    """
    at = asked_at or Location(name)
    with _opened(sources, name, at, options) as log:
        layout = log.layout
        if unit is not None:
            check_unit(layout, unit, at)
        if bounds_unit and (unit or layout.unit):
            check_unit(layout, bounds_unit, at)
            target = unit or layout.unit
            bounds = [each.converted(bounds_unit, target) for each in bounds]
        warnings = [*filter(None, [log.notes]), *_near_misses(log)]
        if guess := layout.guessed_year():
            if not may_guess:
                raise InputError(guess)
            warnings.append(replace(guess, mend=f"It was taken to be the last. {guess.mend}"))
        recording = _reduced(log, options, at, run_s, unit or layout.unit, bounds)
    warnings += [Problem(layout.column.location, *doubt) for doubt in doubts(recording, layout)]
    for warning in warnings:
        if warning not in sources.warnings:  # a log is read once for each column, or twice
            sources.warn(warning.location, warning.cause, warning.mend)
    suspected = tuple(level for level, _ in suspected_markers(recording, layout).values())
    return replace(recording, suspected_markers=suspected, minimum_column=layout.minimum_column())


def _reduced(
    log: _OpenLog,
    options: LogOptions,
    at: Location,
    run_s: float,
    unit: str,
    bounds: Sequence[Bounds],
) -> Recording:
    layout, pooled = log.layout, _pooled(log)
    heading = layout.heading(layout.index)
    try:
        recording = reduce_samples(
            _in_utc(_filled(log, at), layout.clock, options),
            run_s=run_s,
            convert=partial(_converted, source=layout.unit, target=unit),
            column=heading,
            unit=unit,
            is_dated=layout.clock.is_dated,
            is_utc=layout.clock.is_utc or options.timezone is not None,
            bounds=bounds,
        )
        _check_runs(recording)
    except BadValueError as error:
        cause = f"column {heading} cannot be reduced: {error}."
        raise InputError(pooled or Problem(layout.column.location, cause, error.mend)) from None
    if pooled:
        raise PooledLogError(pooled)
    return recording


def _pooled(log: _OpenLog) -> Problem | None:
    layout = log.layout
    rows = list(filter(layout.choice.takes, log.seen))
    skipped = {layout.index, *layout.clock.columns, *layout.choice.values}
    index = series.source_column(layout.table.columns, rows, layout.clock, skipped)
    if index is None:
        index = series.splitting_column(layout.table.columns, rows, skipped, _level_in(layout))
    if index is None:
        return _in_sections(layout.table)
    heading, values = layout.heading(index), series.values_of(rows, index)
    return Problem(
        layout.table.columns[index].location,
        f"the log holds several series, which {heading} tells apart: {series.listed(values)}.",
        f'Choose one, with where: {{{heading}: {values[0]}}} or --where "{heading}={values[0]}".',
    )


def _level_in(layout: Layout) -> Callable[[Sequence[str]], float]:
    def level(cells: Sequence[str]) -> float:
        try:
            return layout.level(cells[layout.index])
        except (BadValueError, InputError, IndexError):  # any error comes when the row is read
            return math.nan

    return level


def _in_sections(table: RawTable) -> Problem | None:
    first, last = (row.line - table.location.line for row in (table.rows[0], table.rows[-1]))
    if not (names := series.section_names(table.lines[:first], table.lines[first:last])):
        return None
    cause = f"the log holds several series, which its comments name: {series.listed(names)}."
    return Problem(table.location, cause, "Save each in a file of its own.")


def _near_misses(log: _OpenLog) -> Iterator[Problem]:
    layout = log.layout
    for index in layout.choice.values:
        if values := layout.choice.near_misses(index, log.seen):
            cause = f'rows whose {layout.heading(index)} is "{values[0][:40]}" were not chosen.'
            mend = "If they belong, choose that value as well."
            yield Problem(layout.table.columns[index].location, cause, mend)


def _filled(log: _OpenLog, at: Location) -> Iterator[Samples]:
    """Yield the chunks that hold any rows; refuse a choice that leaves none."""
    layout, is_empty = log.layout, True
    for chunk in log.chunks:
        if len(chunk.time_ms):
            is_empty = False
            yield chunk
    if is_empty:
        held = (
            f"{layout.heading(index)} holds {series.listed(series.values_of(log.seen, index))}."
            for index in layout.choice.values
        )
        cause = f"no row of {layout.table.location.file} has the values chosen."
        raise InputError(Problem(at, cause, " ".join(held)))


@contextmanager
def _opened(sources: Sources, name: str, at: Location, options: LogOptions) -> Iterator[_OpenLog]:
    path = sources.path(name, at)
    headings = (options.column, options.time_column, *(column for column, _ in options.where))
    expected = (*TIME_NAMES, *(split_heading(heading)[0] for heading in headings if heading))
    with path.open("rb") as stream:
        is_large = path.stat().st_size > LARGE_BYTES and not is_workbook(stream.read(8))
    if is_large:
        from tepc.reports.read.logs.blocks import open_large_log

        with open_large_log(path, name, expected) as log:
            layout = find_layout(log.head, options, at)
            unsettled = replace(layout.clock, order=options.date_order, year_is_guessed=False)
            layout = replace(layout, clock=unsettled.with_order_from(log.seen))
            notes = log.drop_notes(layout.clock)
            backwards = _is_newest_first(layout.times(log.head.rows))
            chunks = log.samples(layout, backwards=backwards)
            yield _OpenLog(layout, map(_reversed, chunks) if backwards else chunks, log.seen, notes)
        return
    parsed = _SMALL_LOGS.setdefault(sources, {})
    if (name, options.sheet) not in parsed:
        table = margins.read_log_table(sources, name, at, options.sheet, expected)
        parsed[name, options.sheet] = _SmallLog(table)
    yield _open_small(parsed[name, options.sheet], at, options)


def _open_small(small: _SmallLog, at: Location, options: LogOptions) -> _OpenLog:
    layout = find_layout(small.table, options, at)
    rows, notes = small.table.rows, None
    seen = [row.cells for row in rows]
    if count := margins.count_notes(seen, layout.clock):
        notes = margins.notes_warning(seen[-count:], small.table.places(rows[-count])[0])
        rows, seen = rows[:-count], seen[:-count]
    rows = layout.chosen(rows)
    if (key := (layout.clock, options.where)) not in small.times:
        small.times[key] = layout.times(rows)
    samples = Samples(small.times[key], layout.levels(rows))
    oldest_first = _reversed(samples) if _is_newest_first(samples.time_ms) else samples
    return _OpenLog(layout, [oldest_first], seen, notes)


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
