"""The tables and plots of a recording's data sheet. None grows with the length of the log."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from statistics import NormalDist

import numpy as np

from tepc.calc import recordings
from tepc.calc.recordings import Floats, Runs
from tepc.reports.evaluate.procedure import Bench
from tepc.reports.evaluate.recordings.outages import Kind, Watch, at_limits, of_log
from tepc.reports.evaluate.recordings.parameter import Parameter
from tepc.reports.read.logs import Recording
from tepc.reports.read.logs.spells import duration_text
from tepc.reports.record.limits import Limit
from tepc.reports.record.plots import Axis, Mark, Plot, Scale, Series, Style, series
from tepc.reports.record.sheets import Cell, Table, table
from tepc.reports.record.value import NA, Value, computed

MOST_STROKE_ROWS = 20
MOST_TIME_POINTS = 300
_MOST_STROKES = 50  # in a row of the chart
_LONGEST_IN_HOURS = 240  # a longer log is plotted against days
_DISTRIBUTION_POINTS = 61


def percents_to_plot(runs: int) -> list[float]:
    """Return percentages evenly spread on a probability axis, as far out as the runs bear."""
    normal = NormalDist()
    end = -normal.inv_cdf(min(max(1 / (runs + 1), 1e-4), 0.1))
    return [100 * normal.cdf(z) for z in np.linspace(-end, end, _DISTRIBUTION_POINTS)]


@dataclass(frozen=True)
class Sheet:
    """Lays out one recording."""

    parameter: Parameter
    bench: Bench
    median: Value
    watch: Watch
    limits: Sequence[Limit]  # on the median

    def account(self, log: Recording, file: str) -> Table:
        """Return the table that accounts for every row of a log."""
        counts = {
            "Rows": log.rows,
            "Valid": log.valid,
            "Blank": log.blank,
            "Marked missing": log.marked,
            "Repeated": log.duplicates,
            "Gaps": log.gaps,
        }
        cells: dict[str, Cell] = {head: computed(count, "", 0) for head, count in counts.items()}
        cells["Longest gap (min)"] = computed(log.longest_step_s / 60) if log.gaps else NA
        cells["Runs"] = computed(log.runs_total, "", 0)
        cells["Runs used"] = computed(len(log.used.number), "", 0)
        title = self._titled(f"Log {file}, column {log.column}")
        return table(title, cells, [cells.values()])

    def stroke_chart(self, levels: Sequence[float], counts: Sequence[int]) -> Table:
        """Return the tally of the run medians, from its highest level down."""
        runs_per_stroke = math.ceil(max(counts) / _MOST_STROKES)
        strokes = "Strokes" + (f" (each for {runs_per_stroke} runs)" if runs_per_stroke > 1 else "")
        heads = (strokes, "Subtotal", "Cumulative", "Percentage of time (%)")
        decimals = next(n for n in range(4) if n == 3 or all(round(v, n) == v for v in levels))
        columns = (levels, counts, accumulate(counts), recordings.cumulative_percent(counts))
        rows = (
            (
                computed(level, self.parameter.unit, decimals),
                _strokes(math.ceil(count / runs_per_stroke)),
                computed(count, "", 0),
                computed(so_far, "", 0),
                computed(percent, "%"),
            )
            for level, count, so_far, percent in zip(*columns, strict=True)
        )
        title = self._titled("Stroke chart of the run medians")
        return table(title, (self.parameter.axis_label, *heads), rows)

    def time_plot(self, log: Recording) -> Plot:
        """Return the run medians against time, between the lowest and highest samples."""
        runs_per_sample = log.sample_interval_s / log.run_s
        runs_per_point = math.ceil(max(log.runs_total / MOST_TIME_POINTS, runs_per_sample))
        points = recordings.condensed(log.used, runs_per_point)
        ranges = recordings.condensed(log.runs, runs_per_point)  # a thin run may hold the lowest
        hours = log.runs_total * log.run_s / 3600
        unit, length = ("Hours", hours) if hours <= _LONGEST_IN_HOURS else ("Days", hours / 24)
        per_second = length / (hours * 3600)
        count = math.ceil(log.runs_total / runs_per_point)
        x = np.minimum((np.arange(count) + 0.5) * runs_per_point / log.runs_total, 1) * length

        def broken_at_gaps(levels: Floats, of: Runs = ranges) -> Floats:
            y = np.full(count, np.nan)
            y[of.number] = levels
            return y

        start = f"{log.start:%Y-%m-%d %H:%M}{' UTC' * log.is_utc}" if log.start else "the start"
        each = "Run median" if runs_per_point == 1 else f"Median of {runs_per_point} run medians"
        style = Style.CURVE if len(points.number) > 1 else Style.POINTS
        return Plot(
            name="time",
            title=self._caption(f"Recorded {self.parameter.label}"),
            x=Axis(f"{unit} from {start}", low=0, high=length),
            y=Axis(self.parameter.axis_label),
            series=(
                series(each, x, broken_at_gaps(points.median, points), style),
                series(
                    "Highest and lowest sample", x, broken_at_gaps(ranges.highest), Style.EARLIER
                ),
                series("", x, broken_at_gaps(ranges.lowest), Style.EARLIER),
                *_outage_starts(log, self.watch, per_second),
            ),
            marks=(
                Mark(f"Median, {self.median}", y=self.median.number),
                *self._lines(),
                *_gap_line(log, per_second),
            ),
        )

    def _lines(self) -> Iterator[Mark]:
        """Yield a line at the prediction, at each limit and at the threshold."""
        unit = self.parameter.unit
        lines = [("Predicted", self.parameter.predicted(self.bench).number)]
        if limited := at_limits(self.parameter, self.limits):
            lines += [("Limit", end) for end in limited.bounds]
        if self.watch.kind is Kind.THRESHOLD:
            lines.append((f"{self.watch.origin.capitalize()} threshold", self.watch.bounds.low))
        for name, level in lines:
            if level is not None and math.isfinite(level):
                yield Mark(f"{name}, {computed(level, unit)}", y=level)

    def distribution(
        self, percents: Sequence[float], levels: Sequence[float], runs: int, *, marked: bool = False
    ) -> Plot:
        """Return the levels against the percentage of time exceeded."""
        end = 0.01 if runs > 1000 else 0.1 if runs > 100 else 1
        style = Style.READINGS if marked else Style.CURVE
        return Plot(
            name="distribution",
            title=self._caption(f"Distribution of median {self.parameter.label}"),
            x=Axis("Percentage of time exceeded", Scale.PROBABILITY, end, 100 - end),
            y=Axis(self.parameter.axis_label),
            series=(series(f"Medians of {runs:,} runs", percents, levels, style),),
            marks=(Mark(f"Median, {self.median}", 50, self.median.number), *self._lines()),
            figure=self.parameter.figure,
        )

    def _titled(self, title: str) -> str:
        return f"{title}: {self.bench.subject.label}" if self.bench.subject.label else title

    def _caption(self, title: str) -> str:
        label = self.bench.subject.label
        return f"{title}, {f'{label} at ' if label else ''}{self.bench.station.name}"


def _outage_starts(log: Recording, watch: Watch, per_second: float) -> Iterator[Series]:
    """Yield a point where the longest spell out of bounds began."""
    outside, level = of_log(log, watch.bounds).spells, float(log.runs.lowest.min())
    if outside:
        name = "outage" if watch.kind is Kind.THRESHOLD else "spell out of bounds"
        label = f"Start of the longest {name}, {duration_text(outside.longest_s)}"
        edge = min(filter(math.isfinite, watch.bounds), key=lambda end: abs(end - level))
        yield series(label, [outside.longest_start_s * per_second], [edge], Style.POINTS)


def _strokes(count: int) -> str:
    fives, rest = divmod(count, 5)
    return " ".join(["/////"] * fives + ["/" * rest]).strip() or "none"


def _gap_line(log: Recording, per_second: float) -> Iterator[Mark]:
    """Yield a line through the middle of the longest gap."""
    if gaps := log.gap_spells:
        middle_s = gaps.longest_start_s + gaps.longest_s / 2
        yield Mark(f"Longest gap, {duration_text(gaps.longest_s)}", x=middle_s * per_second)
