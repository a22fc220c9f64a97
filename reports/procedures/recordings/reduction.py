"""The reduction that all recordings share (paragraph C-22)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from tepc.calc import recordings
from tepc.calc.recordings import Floats
from tepc.reports.problems import BadValueError
from tepc.reports.procedures.procedure import Bench, Item
from tepc.reports.procedures.recordings import charts
from tepc.reports.procedures.recordings.parameter import RECORDED_TIME, Parameter
from tepc.reports.procedures.recordings.readings import RecordingReading
from tepc.reports.read.logs import Recording, read_log
from tepc.reports.record.limits import Limit
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Value, computed, entered, with_unit

PERCENTS = (50, 10, 90)


@dataclass(frozen=True)
class Reduced:
    """A recording's levels, its run medians if it has them, and its tables, plots and notices."""

    parameter: Parameter
    levels: tuple[Value, ...]  # exceeded for each of PERCENTS
    hours: Value
    run_medians: Floats | None = None
    working: tuple[Item, ...] = ()

    @property
    def median(self) -> Value:
        """The level exceeded half of the time."""
        return self.levels[0]

    def items(self, bench: Bench, limits: Iterable[Limit] | None = None) -> Iterator[Item]:
        """Yield it all. The median is judged by the catalogue, unless limits are given."""
        median = bench.result(self.parameter.median, self.median, limits=limits)
        yield median
        for percent, level in zip(PERCENTS[1:], self.levels[1:], strict=True):
            yield bench.result(self.parameter.exceeded(percent), level)
        yield bench.result(RECORDED_TIME, self.hours)
        yield from self._shortfall()
        yield from self._runs_outside(check.limit for check in median.checks)
        yield from self.working

    def _shortfall(self) -> Iterator[Notice]:
        least = f"{recordings.LEAST_RECORDING_H:g} hours of paragraph 3-3d"
        if self.hours.number is None:
            text = f"The recording's length is not given, so it may be short of the {least}."
            yield Notice(Concern.REMARK, text)
        elif self.hours.number < recordings.LEAST_RECORDING_H:
            rounds_up = round(self.hours.number, 1) == recordings.LEAST_RECORDING_H
            hours = self.hours.shown(3) if rounds_up else self.hours
            text = f"The usable recording lasts {hours}, short of the {least}."
            yield Notice(Concern.INCOMPLETE, text)

    def _runs_outside(self, limits: Iterable[Limit]) -> Iterator[Notice]:
        if (medians := self.run_medians) is None:
            return
        for limit in limits:
            low = -np.inf if limit.low is None else limit.low
            high = np.inf if limit.high is None else limit.high
            if outside := np.count_nonzero((medians < low) | (medians > high)):
                text = f"The limit, {limit}, is missed in {outside} of the {len(medians)} runs."
                yield Notice(Concern.REMARK, text)


def reduce_recording(reading: RecordingReading[Any], bench: Bench, parameter: Parameter) -> Reduced:
    """Reduce a log or a tally, or take the levels that were entered."""
    if reading.log:
        return _from_log(reading, bench, parameter)
    if reading.tally:
        return _from_tally(reading, bench, parameter)
    given = (reading.median, reading.exceeded_10, reading.exceeded_90)
    levels = tuple(entered(level, parameter.unit) for level in given)
    return Reduced(parameter, levels, entered(reading.duration, "h"))


def _run_min(reading: RecordingReading[Any], bench: Bench) -> float:
    if reading.run:
        return reading.run
    is_scatter = bench.prediction.mode is Mode.TROPOSCATTER
    return recordings.TROPOSCATTER_RUN_MIN if is_scatter else recordings.LINE_OF_SIGHT_RUN_MIN


def _from_tally(reading: RecordingReading[Any], bench: Bench, parameter: Parameter) -> Reduced:
    rows = sorted(reading.tally, key=lambda row: row.level, reverse=True)
    levels, counts = [row.level for row in rows], [row.count for row in rows]
    run_min = _run_min(reading, bench)
    found = tuple(
        computed(recordings.tally_level(levels, counts, percent), parameter.unit)
        for percent in PERCENTS
    )
    hours = computed(sum(counts) * run_min / 60, "h")
    reduced = Reduced(parameter, found, hours, np.repeat(levels, counts))
    sheet = charts.Sheet(parameter, bench, reduced.median)
    method = (
        f"The medians of runs of {run_min:g} minutes were tallied by hand. The levels exceeded "
        "are interpolated between the percentages of the stroke chart (paragraph C-22k)."
    )
    working = (
        Notice(Concern.METHOD, method),
        sheet.stroke_chart(levels, counts),
        sheet.distribution(recordings.cumulative_percent(counts), levels, sum(counts), marked=True),
    )
    return replace(reduced, working=working)


def _from_log(reading: RecordingReading[Any], bench: Bench, parameter: Parameter) -> Reduced:
    assert reading.log
    log = read_log(
        bench.sources,
        reading.log.name,
        reading.log.asked_at,
        reading.log_options(),
        run_s=60 * _run_min(reading, bench),
        unit=parameter.unit,
    )
    _check_possible(log, reading, bench, parameter)
    medians = log.used.median
    found = tuple(computed(log.exceeded(percent), parameter.unit) for percent in PERCENTS)
    sheet = charts.Sheet(parameter, bench, found[0])
    step = recordings.stroke_step(
        medians, finest=parameter.finest_step, most_rows=charts.MOST_STROKE_ROWS
    )
    percents = charts.percents_to_plot(len(medians))
    working: tuple[Item, ...] = (
        *_log_notices(log),
        sheet.account(log, reading.log.name),
        sheet.stroke_chart(*recordings.stroke_chart(medians, step)),
        sheet.time_plot(log),
        sheet.distribution(percents, [log.exceeded(p) for p in percents], len(medians)),
    )
    return Reduced(parameter, found, computed(log.hours, "h"), medians, working)


def _check_possible(
    log: Recording, reading: RecordingReading[Any], bench: Bench, parameter: Parameter
) -> None:
    """Refuse an impossible median. An impossible sample is kept, with a warning."""
    extremes = (float(log.runs.lowest.min()), float(log.runs.highest.max()))
    for index, level in enumerate((log.exceeded(50), *extremes)):
        try:
            parameter.possible.check(level)
        except BadValueError as error:
            what = "a sample" if index else "the median"
            cause = f"{what} of {log.column} is {with_unit(f'{level:+g}', log.unit)}, but {error}."
            if index == 0:
                raise reading.refuse("log", cause, error.mend) from None
            mend = "It was counted as a reading. If it marks a missing one, list it under missing."
            bench.sources.warn(reading.where("log"), cause, mend)


def _log_notices(log: Recording) -> Iterator[Notice]:
    yield Notice(
        Concern.METHOD,
        f"The log was cut into runs of {log.run_s / 60:g} minutes. A run counts if it has "
        f"{log.fewest_samples} or more valid samples. The levels exceeded are percentiles of the "
        "run medians; the stroke chart counts each median at the highest level that it reaches.",
    )
    counts = (
        (log.blank, "blank row"),
        (log.marked, "missing-value marker"),
        (log.duplicates, "repeated row"),
        (log.gaps, "gap"),
    )
    left_out = [f"{count:,} {noun}{'s' * (count > 1)}" for count, noun in counts if count]
    if left_out or len(log.used.number) < log.runs_total:
        used = f"{len(log.used.number):,} of its {log.runs_total:,} runs were used"
        lacks = f"Left out of the log: {', '.join(left_out)}; " if left_out else "In the log, "
        yield Notice(Concern.REMARK, f"{lacks}{used}.")
