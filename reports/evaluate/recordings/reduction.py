"""The reduction that all recordings share."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from tepc.calc import recordings
from tepc.calc.recordings import Floats
from tepc.reports.evaluate.procedure import Bench, Item
from tepc.reports.evaluate.recordings import charts, log_doubts, outages
from tepc.reports.evaluate.recordings.outage_notices import Teller, gap_notices
from tepc.reports.evaluate.recordings.outages import Exposure, Kind, Watch
from tepc.reports.evaluate.recordings.parameter import GAPS, LONGEST_GAP, RECORDED_TIME, Parameter
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.evaluate.wording import Wording
from tepc.reports.problems import BadValueError, InputError
from tepc.reports.read.logs import Bounds, PooledLogError, Recording, Spells
from tepc.reports.read.memory import read_or_recall_log
from tepc.reports.record.limits import Limit
from tepc.reports.record.record import Mode
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Value, computed, entered, with_unit
from tepc.reports.validate.logs import scale_hint

PERCENTS = (50, 10, 90)
_SAY = Wording(__package__, ("reduction",))


@dataclass(frozen=True)
class Reduced:
    """A recording's levels, its run medians if it has them, and its tables, plots and notices."""

    parameter: Parameter
    levels: tuple[Value, ...]  # exceeded for each of PERCENTS
    hours: Value
    run_medians: Floats | None = None
    working: tuple[Item, ...] = ()
    limits: tuple[Limit, ...] = ()  # on the median

    @property
    def median(self) -> Value:
        """The level exceeded half of the time."""
        return self.levels[0]

    def items(self, bench: Bench) -> Iterator[Item]:
        """Yield it all."""
        median = bench.result(self.parameter.median, self.median, limits=self.limits)
        yield median
        for percent, level in zip(PERCENTS[1:], self.levels[1:], strict=True):
            yield bench.result(self.parameter.exceeded(percent), level)
        yield bench.result(RECORDED_TIME, self.hours)
        if self.median.known:
            yield from self._shortfall()
        yield from self._runs_outside(check.limit for check in median.checks)
        yield from self.working

    def _shortfall(self) -> Iterator[Notice]:
        least_h = self.parameter.practice.least_h
        say = _SAY.under(least_h=least_h, source=self.parameter.practice.least_source)
        if self.hours.number is None:
            if least_h:
                yield Notice(Concern.REMARK, say("length_unknown"))
        elif self.hours.number < least_h:
            rounds_up = round(self.hours.number, 1) == least_h
            hours = self.hours.shown(3) if rounds_up else self.hours
            yield Notice(Concern.INCOMPLETE, say("short", hours=hours))

    def _runs_outside(self, limits: Iterable[Limit]) -> Iterator[Notice]:
        if (medians := self.run_medians) is None:
            return
        for limit in limits:
            low = -np.inf if limit.low is None else limit.low
            high = np.inf if limit.high is None else limit.high
            if outside := np.count_nonzero((medians < low) | (medians > high)):
                text = _SAY("runs_outside", limit=limit, outside=outside, runs=len(medians))
                yield Notice(Concern.REMARK, text)


def reduce_recording(
    reading: RecordingReading[Any],
    bench: Bench,
    parameter: Parameter,
    limits: Sequence[Limit] | None = None,
    *,
    watch: Watch | None = None,
) -> Reduced:
    """Reduce a log or a tally, or take the levels that were entered.

    The median is held to the catalogue's limits, unless others are given. The samples are held to
    the same, or for a signal level to ``watch``.
    """
    limits = bench.specified.limits(parameter.median) if limits is None else limits
    if not parameter.has_threshold:
        watch = outages.at_limits(parameter, limits)
    if reading.log or reading.tally:
        reduced = (_from_log if reading.log else _from_tally)(
            reading, bench, parameter, watch, limits
        )
    else:
        reduced = _from_levels(reading, bench, parameter, watch)
    return replace(reduced, limits=tuple(limits))


def _run_min(reading: RecordingReading[Any], bench: Bench) -> float:
    if reading.run:
        return reading.run
    is_scatter = bench.prediction.mode is Mode.TROPOSCATTER
    return recordings.TROPOSCATTER_RUN_MIN if is_scatter else recordings.LINE_OF_SIGHT_RUN_MIN


def _teller(
    bench: Bench, parameter: Parameter, watch: Watch | None, levels: Sequence[Value]
) -> Teller:
    if watch is None:
        median = levels[0].number or 0.0
        high, low = (median if level.number is None else level.number for level in levels[1:])
        watch = outages.about_usual(parameter, median, high, low)
    if bench.link.diversity:
        has_diversity = bench.link.diversity.order > 1
    else:
        is_scatter = bench.prediction.mode is Mode.TROPOSCATTER
        has_diversity = is_scatter and len(bench.station.receivers) > 1
    return Teller(parameter, watch, has_diversity and parameter.has_threshold)


def _from_levels(
    reading: RecordingReading[Any], bench: Bench, parameter: Parameter, watch: Watch | None
) -> Reduced:
    assert reading.median is not None
    given = (reading.median, reading.exceeded_10, reading.exceeded_90)
    levels = tuple(entered(level, parameter.unit) for level in given)
    notices = tuple(_teller(bench, parameter, watch, levels).of_levels(*given))
    return Reduced(parameter, levels, entered(reading.duration, "h"), working=notices)


def _from_tally(
    reading: RecordingReading[Any],
    bench: Bench,
    parameter: Parameter,
    watch: Watch | None,
    limits: Sequence[Limit],
) -> Reduced:
    rows = sorted(reading.tally, key=lambda row: row.level, reverse=True)
    levels, counts = [row.level for row in rows], [row.count for row in rows]
    run_min, medians = _run_min(reading, bench), np.repeat(levels, counts)
    found = tuple(
        computed(recordings.tally_level(levels, counts, percent), parameter.unit)
        for percent in PERCENTS
    )
    teller = _teller(bench, parameter, watch, found)
    sheet = charts.Sheet(parameter, bench, found[0], teller.watch, limits)
    outside = outages.of_tally(medians, 60 * run_min, teller.watch.bounds)
    source = parameter.practice.tally_source
    method = _SAY("tally_method", run_min=run_min, source=source and f" ({source})")
    working = (
        Notice(Concern.METHOD, method),
        *_outage_results(bench, teller, outside),
        *teller.notices(outside, outages.of_tally(medians, 60 * run_min, teller.watch.gross)),
        sheet.stroke_chart(levels, counts),
        sheet.distribution(recordings.cumulative_percent(counts), levels, sum(counts), marked=True),
    )
    return Reduced(parameter, found, computed(sum(counts) * run_min / 60, "h"), medians, working)


def _from_log(
    reading: RecordingReading[Any],
    bench: Bench,
    parameter: Parameter,
    watch: Watch | None,
    limits: Sequence[Limit],
) -> Reduced:
    try:
        log = _read(reading, bench, parameter, watch)
    except PooledLogError as error:
        text, mend = _SAY.each("pooled", problem=error.problems[0])
        return Reduced(parameter, (DNA,) * 3, DNA, working=(Notice(Concern.UNJUDGED, text, mend),))
    _check_possible(log, reading, bench, parameter)
    medians = log.used.median
    found = tuple(computed(log.exceeded(percent), parameter.unit) for percent in PERCENTS)
    usual = _usual_levels(log)
    teller = _teller(bench, parameter, watch, usual)
    sheet = charts.Sheet(parameter, bench, found[0], teller.watch, limits)
    extremes = np.array([log.runs.lowest.min(), log.runs.highest.max()])
    if watch is None and teller.watch.bounds.exclude(extremes).any():
        log = _read(reading, bench, parameter, teller.watch)  # the bounds come from the median
    outside = outages.of_log(log, teller.watch.bounds)
    if minima := _minima(log, reading, bench, teller):
        extremes[0] = min(extremes[0], minima.runs.lowest.min())
    step = recordings.stroke_step(
        medians, finest=parameter.finest_step, most_rows=charts.MOST_STROKE_ROWS
    )
    percents = charts.percents_to_plot(len(medians))
    working: tuple[Item, ...] = (
        bench.result(parameter.extreme("lowest"), computed(extremes[0], parameter.unit)),
        bench.result(parameter.extreme("highest"), computed(extremes[1], parameter.unit)),
        *_outage_results(bench, teller, outside, is_timed=bool(outside.total_s) or not minima),
        bench.result(GAPS, computed(log.gaps)),
        bench.result(LONGEST_GAP, computed(log.gap_spells.longest_s / 60, "min")),
        *teller.notices(outside, outages.of_log(log, teller.watch.gross), log, minima),
        *gap_notices(log, _gaps_in_fades(log, bench, teller, usual)),
        *_doubts(log, reading, bench, teller),
        *_log_notices(log),
        sheet.account(log, str(reading.log and reading.log.name)),
        sheet.stroke_chart(*recordings.stroke_chart(medians, step)),
        sheet.time_plot(log),
        sheet.distribution(percents, [log.exceeded(p) for p in percents], len(medians)),
    )
    return Reduced(parameter, found, computed(log.hours, "h"), medians, working)


def _usual_levels(log: Recording) -> tuple[Value, ...]:
    """Return the levels exceeded, leaving out the runs of what looks like a marker."""
    medians = log.used.median
    kept = medians[~np.isin(medians, log.suspected_markers)]
    levels = (recordings.exceeded_level(kept if len(kept) else medians, p) for p in PERCENTS)
    return tuple(computed(level, log.unit) for level in levels)


def _gaps_in_fades(log: Recording, bench: Bench, teller: Teller, usual: Sequence[Value]) -> Spells:
    near = _teller(bench, teller.parameter, None, usual).watch.bounds
    return outages.gaps_in_fades(log, (near, teller.watch.gross), by_median=teller.has_diversity)


def _doubts(
    log: Recording, reading: RecordingReading[Any], bench: Bench, teller: Teller
) -> Iterator[Notice]:
    evaluation = bench.link.evaluation
    if dates := [day for day in (evaluation.start, evaluation.end, evaluation.date) if day]:
        yield from log_doubts.of_dates(log, (*dates, reading.date))
    if teller.parameter.has_threshold:
        yield from log_doubts.of_signal(log, teller.watch.bounds)


def _minima(
    log: Recording, reading: RecordingReading[Any], bench: Bench, teller: Teller
) -> Recording | None:
    """Return a signal's column of minima, if it has one and that goes out of bounds."""
    if not (log.minimum_column and teller.parameter.has_threshold):
        return None
    other = reading.model_copy(update={"column": log.minimum_column})
    try:
        minima = _read(other, bench, teller.parameter, teller.watch)
    except InputError as error:  # the author did not ask for this column
        problem = error.problems[0]
        bench.sources.warn(
            problem.location, f"the minima are not read: {problem.cause}", problem.mend
        )
        return None
    return minima if minima.runs.lowest.min() < teller.watch.bounds.low else None


def _read(
    reading: RecordingReading[Any], bench: Bench, parameter: Parameter, watch: Watch | None
) -> Recording:
    assert reading.log
    return read_or_recall_log(
        bench.sources,
        reading.log.name,
        reading.log.asked_at,
        reading.log_options(),
        run_s=60 * _run_min(reading, bench),
        unit=parameter.unit,
        bounds=(watch.bounds, watch.gross) if watch else (Bounds(),),
        may_guess=True,
    )


def _outage_results(
    bench: Bench, teller: Teller, outside: Exposure, *, is_timed: bool = True
) -> Iterator[Item]:
    """Yield the time out of bounds. With no threshold, the time below it is not known."""
    is_known = teller.watch.kind is Kind.THRESHOLD or not teller.parameter.has_threshold
    numbers = [outside.total_s / 60, outside.percent]
    if outside.spells is not None:
        numbers.append(outside.spells.longest_s / 60)
    for measurand, number in zip(teller.parameter.outage_measurands, numbers, strict=False):
        value = computed(number, measurand.unit).resting_on(teller.watch.threshold)
        yield bench.result(measurand, value if is_known and is_timed else DNA)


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
                raise reading.refuse(
                    "log", cause, scale_hint(level, parameter.possible) or error.mend
                ) from None
            mend = "It was counted as a reading. If it marks a missing one, list it under missing."
            bench.sources.warn(reading.where("log"), cause, mend)


def _log_notices(log: Recording) -> Iterator[Notice]:
    method = _SAY("log_method", run_min=log.run_s / 60, fewest=log.fewest_samples)
    yield Notice(Concern.METHOD, method)
    counts = (
        (log.blank, "blank row"),
        (log.marked - log.outage_rows, "missing-value marker"),
        (log.outage_rows, "outage marker"),
        (log.duplicates, "repeated row"),
    )
    left_out = [f"{count:,} {noun}{'s' * (count > 1)}" for count, noun in counts if count]
    is_sparse = log.sample_interval_s > log.run_s
    if log.is_spot_readings:
        yield Notice(Concern.REMARK, _SAY("spot_readings", interval_s=log.sample_interval_s))
    elif is_sparse:
        yield Notice(Concern.REMARK, _SAY("sparse", interval_min=log.sample_interval_s / 60))
    if left_out or (len(log.used.number) < log.runs_total and not is_sparse):
        say = _SAY.under(rows=", ".join(left_out), used=len(log.used.number), runs=log.runs_total)
        yield Notice(Concern.REMARK, say("rows_left_out" if left_out else "runs_left_out"))
