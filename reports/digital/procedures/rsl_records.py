"""The received level over time, from a log or from 15-minute records."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from tepc.calc.recordings import LONG_GAP_S
from tepc.reports.digital.procedures import fades
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.evaluate.procedure import Item
from tepc.reports.evaluate.recordings.charts import MOST_TIME_POINTS
from tepc.reports.evaluate.recordings.outages import at_threshold
from tepc.reports.evaluate.recordings.parameter import RECORDED_TIME, Parameter, quantity_of
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.evaluate.recordings.reduction import reduce_recording
from tepc.reports.read.instruments.equipment.periods import Periods
from tepc.reports.read.logs import Recording, read_log
from tepc.reports.record.plots import Axis, Mark, Plot, Style, series
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice, Table
from tepc.reports.record.value import Value, computed, entered, measured
from tepc.reports.validate.fields import Rsl

RSL = Parameter(
    stem="rsl",
    label="RSL",
    median=Measurand("median_rsl", "RSL", "dBm", 1, Better.HIGHER, headline=True),
    possible=quantity_of(Rsl),
    finest_step=0.5,
    figure=4,
    leeway=(20, math.inf),
    allowance=20,
    has_threshold=True,
)
RAIN_FADES = Measurand("rain_fades", "number of fades like those of rain", "", 0)
RAIN_LEVEL = Measurand("lowest_in_rain", "lowest RSL in those fades", "dBm")
MULTIPATH_FADES = Measurand("multipath_fades", "number of fades like those of multipath", "", 0)
MULTIPATH_LEVEL = Measurand("lowest_in_multipath", "lowest RSL in those fades", "dBm")
FADE_MEASURANDS = (RAIN_FADES, RAIN_LEVEL, MULTIPATH_FADES, MULTIPATH_LEVEL)


def column_of(reading: RecordingReading[Any], bench: Bench, column: str | None = None) -> Recording:
    """Return a column of a reading's log in short runs: the level's, unless another is named."""
    assert reading.log
    options = reading.log_options()
    if column:
        options = replace(options, column=column, missing=(*options.missing, *options.outage))
        options = replace(options, outage=())
    name, at = reading.log.name, reading.log.asked_at
    return read_log(bench.sources, name, at, options, run_s=fades.RUN_S, unit="dBm", may_guess=True)


def from_log(reading: RecordingReading[Any], bench: Bench) -> tuple[Value, list[Item]]:
    """Return the median of a log, a tally or entered levels, and all else that they show."""
    threshold = entered(next((mode.threshold for mode in bench.radio.modes), None), "dBm")
    reduced = reduce_recording(reading, bench, RSL, watch=at_threshold(threshold, "rated"))
    others = zip(RSL.level_measurands[1:], (*reduced.levels[1:], reduced.hours), strict=True)
    items: list[Item] = [bench.result(name, value) for name, value in others if value.known]
    for item in reduced.working:
        if isinstance(item, Plot):
            if item.name == "time":
                items.append(replace(item, marks=(*item.marks, *_thresholds(bench, first=1))))
        elif not isinstance(item, Table) and not _is_method(item):
            items.append(item)
    if reading.log and reduced.median.known:
        runs = column_of(reading, bench).runs
        start_s = (runs.number * fades.RUN_S).astype(np.float64)
        levels = fades.Levels(start_s, runs.lowest, runs.median, runs.highest)
        items += (*_fade_results(levels, bench), *_drop_notices(levels, fades.RUN_S))
    return reduced.median, items


def _is_method(item: Item) -> bool:
    return isinstance(item, Notice) and item.concern is Concern.METHOD


def from_records(records: Periods, bench: Bench) -> tuple[Value, list[Item]]:
    """Return the median of the periods' mean levels, and all else that they show."""
    read = [period for period in records.periods if period.rsl_dbm.usual is not None]
    median = computed(records.rsl_dbm.usual, "dBm")
    if not read:
        return median, []
    start_s = np.array([(period.end - records.first_end).total_seconds() for period in read])
    spreads = [period.rsl_dbm for period in read]
    lowest, usual, highest = np.array(
        [(s.least or s.usual, s.usual, s.most or s.usual) for s in spreads], dtype=float
    ).T
    levels = fades.Levels(start_s, lowest, usual, highest)
    items: list[Item] = [
        bench.result(RECORDED_TIME, computed(sum(p.seconds for p in read) / 3600, "h")),
        bench.result(RSL.extreme("lowest"), measured(lowest.min(), "dBm")),
        bench.result(RSL.extreme("highest"), measured(highest.max(), "dBm")),
        *_fade_results(levels, bench),
        *_drop_notices(levels, records.period_s),
        *_period_notices(levels, records, bench),
        _plot(levels, records, median, bench),
    ]
    return median, items


def _drop_notices(levels: fades.Levels, run_s: float) -> Iterator[Notice]:
    if drop := fades.lasting_drop(levels, run_s):
        level = computed(drop.usual_dbm, "dBm") if math.isfinite(drop.usual_dbm) else "nothing"
        text = (
            f"The RSL stayed down, at about {level}, for {'the last ' * drop.at_end}"
            f"{computed(drop.seconds / 3600, 'h')} of the record. Its median does not show that "
            "the link is sound."
        )
        yield Notice(Concern.UNJUDGED, text, "Find the cause, and record again in clear weather.")


def _period_notices(levels: fades.Levels, records: Periods, bench: Bench) -> Iterator[Notice]:
    due = records.records + records.missing
    if absent := due - len(levels.usual):
        text = f"{absent} of the {due} periods give no level. An outage in them would not be seen."
        span_s = (records.last_end - records.first_end).total_seconds()
        ends_s = np.concatenate([[-records.period_s], levels.start_s, [span_s + records.period_s]])
        is_long = np.diff(ends_s).max() - records.period_s >= LONG_GAP_S
        concern = Concern.UNJUDGED if is_long or 4 * absent >= due else Concern.REMARK
        yield Notice(concern, text, "Export the records again, or record for another day.")
    threshold = next((mode.threshold for mode in bench.radio.modes), None)
    if threshold is None or not (below := np.count_nonzero(levels.lowest < threshold)):
        return
    rated = f"the rated threshold of {entered(threshold, 'dBm')}"
    text = f"The RSL fell below {rated} in {below} of the periods."
    out_s = np.count_nonzero(levels.highest < threshold) * records.period_s
    if out_s >= 3600:
        text += (
            " It stayed below for an hour or more, which by this report's rule is a gross fault."
        )
    yield Notice(Concern.FAULT if out_s >= 3600 else Concern.REMARK, text, "Find the cause.")


def _fade_results(levels: fades.Levels, bench: Bench) -> Iterator[Item]:
    megahertz = bench.distant.transmitter(bench.sender).frequency
    found = fades.sort_fades(levels, megahertz / 1000 if megahertz else None)
    kinds = (
        (RAIN_FADES, RAIN_LEVEL, found.rain),
        (MULTIPATH_FADES, MULTIPATH_LEVEL, found.multipath),
    )
    for count, level, lowest in kinds:
        yield bench.result(count, computed(len(lowest)))
        if lowest:
            yield bench.result(level, computed(min(lowest), "dBm"))


def _thresholds(bench: Bench, first: int = 0) -> Iterator[Mark]:
    """Yield a line at each mode's threshold; of many modes, at some that are evenly spread."""
    modes = [mode for mode in bench.radio.modes if mode.threshold is not None]
    places = sorted({round(place) for place in np.linspace(0, len(modes) - 1, 5)}) if modes else []
    for mode in (modes[place] for place in places if place >= first):
        yield Mark(f"{mode.name} threshold, {entered(mode.threshold, 'dBm')}", y=mode.threshold)


def _plot(levels: fades.Levels, records: Periods, median: Value, bench: Bench) -> Plot:
    span_s = (records.last_end - records.first_end).total_seconds() + records.period_s
    step_s = records.period_s * math.ceil(span_s / records.period_s / MOST_TIME_POINTS)
    places = np.round(levels.start_s / records.period_s) * records.period_s // step_s
    groups = [places == place for place in range(math.ceil(span_s / step_s))]
    hours = (np.arange(len(groups)) + 0.5) * step_s / 3600

    def curve(label: str, of: Any, condense: Any, style: Style) -> Any:
        return series(label, hours, (condense(of[g]) if g.any() else None for g in groups), style)

    start = records.first_end.timestamp() - records.period_s
    began = np.datetime_as_string(np.datetime64(round(start), "s"), "m").replace("T", " ")
    return Plot(
        name="time",
        title=f"Recorded RSL, {bench.subject.label} at {bench.station.name}",
        x=Axis(f"Hours from {began} UTC", low=0, high=span_s / 3600),
        y=Axis(RSL.axis_label),
        series=(
            curve("Mean of each period", levels.usual, np.median, Style.CURVE),
            curve("Highest and lowest", levels.highest, np.max, Style.EARLIER),
            curve("", levels.lowest, np.min, Style.EARLIER),
        ),
        marks=(Mark(f"Median, {median}", y=median.number), *_thresholds(bench)),
    )
