"""From a stream of samples to run medians, with an account of every row."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta

import numpy as np

from tepc.calc import recordings
from tepc.calc.recordings import Floats, Integers, Runs
from tepc.reports.problems import BadValueError
from tepc.reports.read.logs.clocks import as_datetime
from tepc.reports.read.logs.layout import MARKED, OUTAGE, Samples
from tepc.reports.read.logs.spells import Bounds, Flags, Spells, SpellTimer

_MINUTE_MS = 60_000
_HELD_MS = 2 * 60 * _MINUTE_MS  # how far out of order a row may be, across blocks
_STEPS_SAMPLED = np.array([0.1, 0.3, 0.5, 0.7, 0.9])  # places in each run
_MOST_CONFLICTS = 0.01  # of the rows


@dataclass(frozen=True, slots=True, eq=False)
class Recording:
    """One column of a log, reduced. Its rows are valid, blank, marked or duplicates."""

    column: str
    unit: str
    start: datetime | None  # of the first run; None if the log gives only elapsed time
    is_utc: bool  # False if the log's times are of no stated zone
    run_s: float
    runs: Runs  # those with any valid sample
    runs_total: int
    fewest_samples: int
    sample_interval_s: float
    rows: int
    blank: int
    marked: int
    duplicates: int
    conflicts: int  # valid rows that share their time with another, different reading
    longest_step_s: float
    gap_spells: Spells  # each from the sample before it to the sample after
    missing_spells: Spells  # of the rows marked as missing
    outside: dict[Bounds, Spells]  # for each of the bounds asked for; outage markers count in all
    outage_rows: int  # of those marked
    observed_s: float  # the time that readings and outage markers stand for
    suspected_markers: tuple[float, ...] = ()  # levels that were counted as readings
    minimum_column: str = ""  # the heading of each row's lowest level, if the log has that too

    @property
    def is_spot_readings(self) -> bool:
        """Whether the samples are too far apart to stand for the time between them."""
        return self.sample_interval_s > max(self.run_s, recordings.LONGEST_INTERVAL_S)

    @property
    def gaps(self) -> int:
        """The number of gaps."""
        return len(self.gap_spells)

    @property
    def used(self) -> Runs:
        """The runs with enough samples to count."""
        enough = self.runs.samples >= self.fewest_samples
        return Runs._make(values[enough] for values in self.runs)

    @property
    def valid(self) -> int:
        """The number of readings."""
        return int(self.runs.samples.sum())

    @property
    def hours(self) -> float:
        """The time that the runs used add up to. A sample may stand for more than its run."""
        each_s = self.run_s if self.is_spot_readings else max(self.run_s, self.sample_interval_s)
        return len(self.used.number) * each_s / 3600

    def exceeded(self, percent: float) -> float:
        """Return the level that the run medians exceed for a percentage of the time."""
        return recordings.exceeded_level(self.used.median, percent)

    def time_of_run(self, number: int) -> datetime | None:
        """Return when a run starts."""
        return self.time_at(int(number) * self.run_s)

    def time_at(self, elapsed_s: float) -> datetime | None:
        """Return the time so long after the start."""
        return self.start and self.start + timedelta(seconds=elapsed_s)


def reduce_samples(
    chunks: Iterable[Samples],
    *,
    run_s: float,
    convert: Callable[[Floats], Floats],
    column: str,
    unit: str,
    is_dated: bool,
    is_utc: bool,
    bounds: Sequence[Bounds] = (),
) -> Recording:
    """Reduce samples that come oldest first. The result does not depend on how they are cut."""
    state = _Reduction(round(run_s * 1000), convert, {each: SpellTimer() for each in bounds})
    for chunk in chunks:
        state.add(chunk)
    state.close(len(state.held.time_ms))
    runs = Runs._make(map(np.concatenate, zip(*state.runs, strict=True)))
    state.check(runs)
    steps = np.concatenate(state.sampled_steps)
    steps = np.sort(steps[steps > 0])
    interval_s = float(f"{steps[(len(steps) - 1) // 2] / 1000:.2g}") if len(steps) else run_s
    step_s, end_s = np.concatenate(state.long_steps, axis=1) / 1000
    is_gap = step_s > recordings.longest_step_s(interval_s)
    gaps = Spells((end_s - step_s)[is_gap], step_s[is_gap])
    span_s = ((state.last_known or 0) - state.first_known) / 1000
    return Recording(
        column=column,
        unit=unit,
        start=as_datetime(state.start) if is_dated else None,
        is_utc=is_utc,
        run_s=run_s,
        runs=runs,
        runs_total=(state.last_row - state.start) // state.run_ms + 1,
        fewest_samples=recordings.fewest_samples(run_s=run_s, sample_interval_s=interval_s),
        sample_interval_s=interval_s,
        rows=state.rows,
        blank=state.blank,
        marked=state.marked,
        duplicates=state.duplicates,
        conflicts=state.conflicts,
        gap_spells=gaps,
        missing_spells=state.missing.spells(state.start, interval_s),
        outside={
            each: timer.spells(state.start, interval_s) for each, timer in state.timers.items()
        },
        outage_rows=state.outage_rows,
        observed_s=span_s - gaps.total_s() + (len(gaps) + 1) * interval_s,
        longest_step_s=state.longest_step / 1000,
    )


@dataclass
class _Reduction:
    """Holds the latest samples, and closes runs once no later row is likely to belong to them."""

    run_ms: int
    convert: Callable[[Floats], Floats]
    timers: dict[Bounds, SpellTimer]
    missing: SpellTimer = field(default_factory=SpellTimer)
    held: Samples = field(default_factory=lambda: Samples(np.empty(0, np.int64), np.empty(0)))
    start: int = 0
    closed_until: int | None = None
    last_row: int = 0
    first_known: int = 0  # a row is known if it has a reading or marks an outage
    last_known: int | None = None
    runs: list[Runs] = field(default_factory=list)
    sampled_steps: list[Integers] = field(default_factory=list)
    long_steps: list[Integers] = field(default_factory=list)  # their lengths, and their ends
    longest_step: int = 0
    rows: int = 0
    blank: int = 0
    marked: int = 0
    outage_rows: int = 0
    duplicates: int = 0
    conflicts: int = 0
    first_conflict: int = 0

    def add(self, chunk: Samples) -> None:
        self.rows += len(chunk.time_ms)
        time, level = self.held.then(chunk)
        if not (time[1:] > time[:-1]).all():
            time, level = self._sorted_once_each(time, level)
        if self.closed_until is None:
            self.start = int(time[0]) // _MINUTE_MS * _MINUTE_MS
        elif time[0] < self.closed_until:
            cause = f"the row of {as_datetime(time[0])} is far out of order in a log this long"
            raise BadValueError(cause, "Sort the rows by time.")
        self.held = Samples(time, level)
        whole_runs = (int(time[-1]) - _HELD_MS - self.start) // self.run_ms
        if count := int(np.searchsorted(time, until := self.start + whole_runs * self.run_ms)):
            self.close(count)
            self.closed_until = until

    def close(self, count: int) -> None:
        """Reduce the first samples held, which must end with the end of a run."""
        time, level = self.held.rows(slice(count))
        self.held = self.held.rows(slice(count, None))
        steps = np.diff(time, prepend=time[0] if self.closed_until is None else self.last_row)
        self.last_row = int(time[-1])
        _, first = recordings.split_into_runs(time - self.start, self.run_ms)
        places = first[:, None] + np.diff(first, append=count)[:, None] * _STEPS_SAMPLED
        self.sampled_steps.append(steps[places.astype(np.int64).ravel()])
        self.missing.add(time, level == MARKED)
        known, is_outage = time, None
        if not (valid := np.isfinite(level)).all():
            self.blank += int(np.isnan(level).sum())
            self.marked += int(np.isinf(level).sum())
            is_known = level < MARKED
            known, is_outage = time[is_known], level[is_known] == OUTAGE
            self.outage_rows += int(is_outage.sum())
            time, level = time[valid], level[valid]
        level = self.convert(level)
        self._note_steps(known)
        self._time_spells(known, level, is_outage)
        self.runs.append(recordings.run_medians(time - self.start, level, self.run_ms))

    def _time_spells(self, known: Integers, level: Floats, is_outage: Flags | None) -> None:
        for bounds, timer in self.timers.items():
            if is_outage is None:
                flagged = bounds.exclude(level)
            else:
                flagged = is_outage.copy()
                flagged[~is_outage] = bounds.exclude(level)
            timer.add(known, flagged)

    def check(self, runs: Runs) -> None:
        if not len(runs.number):
            raise BadValueError("every row is blank or marked as missing", "Check the column.")
        if self.conflicts > max(2, _MOST_CONFLICTS * self.rows):
            raise BadValueError(
                f"{self.conflicts:,} rows share their time with a different reading, "
                f"the first at {as_datetime(self.first_conflict)}",
                "Give each receiver its own column, and each row its own time, to the second.",
            )

    def _sorted_once_each(self, time: Integers, level: Floats) -> tuple[Integers, Floats]:
        order = np.lexsort((level, time))
        time, level = time[order], level[order]
        same_level = (level[1:] == level[:-1]) | (np.isnan(level[1:]) & np.isnan(level[:-1]))
        is_new = np.concatenate(([True], (time[1:] != time[:-1]) | ~same_level))
        self.duplicates += int((~is_new).sum())
        return time[is_new], level[is_new]

    def _note_steps(self, time: Integers) -> None:
        """Note the gaps between known rows, and the rows that share a time."""
        steps = np.diff(time) if self.last_known is None else np.diff(time, prepend=self.last_known)
        if self.last_known is None and len(time):
            self.first_known = int(time[0])
        long = np.flatnonzero(steps > recordings.longest_step_s(0) * 1000)
        self.long_steps.append(np.stack((steps[long], time[long - len(steps)] - self.start)))
        self.longest_step = max(self.longest_step, int(steps.max(initial=0)))
        if conflicts := len(steps) - int(np.count_nonzero(steps)):
            if not self.conflicts:
                self.first_conflict = int(time[len(time) - len(steps) + steps.argmin()])
            self.conflicts += conflicts
        if len(time):
            self.last_known = int(time[-1])
