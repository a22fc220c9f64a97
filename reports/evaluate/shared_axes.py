"""Give like plots the same axes, so that two units or two stations can be compared by eye."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tepc.reports.record.outcomes import Finding, Outcome, Reduction
from tepc.reports.record.plots import Axis, Plot, Scale, Style

_SIDES = ("x", "y", "y_right")
_MARGIN = 0.05  # of the span, beyond the data at an end that is not stated

_Key = tuple[str, str, str, str, Scale]
_Span = tuple[float, float]
SharedAxes = Mapping[_Key, _Span]


def shared_axes(findings: Iterable[Finding]) -> SharedAxes:
    """Return the ends of each axis that several plots of one name, in one test, have in common.

    Plots that lie apart along x, such as sweeps of two bands, keep their own x.
    """
    groups: dict[_Key, list[tuple[Axis, _Span]]] = defaultdict(list)
    for finding in findings:
        plots = (p for at in finding.outcomes for item in at.reductions for p in item.plots)
        for plot in dict.fromkeys(plots):
            for side in _SIDES:
                if (axis := getattr(plot, side)) and (span := _span(plot, side, axis)):
                    groups[_key(finding.key, plot, side, axis)].append((axis, span))
    shared = {}
    for key, group in groups.items():
        lows, highs = zip(*(span for _, span in group), strict=True)
        lie_apart = key[2] == "x" and max(lows) > min(highs)
        if len(group) > 1 and min(lows) < max(highs) and not lie_apart:
            shared[key] = _with_margins([axis for axis, _ in group], min(lows), max(highs))
    return shared


def on_shared_axes(findings: Iterable[Finding], shared: SharedAxes) -> tuple[Finding, ...]:
    """Return the findings with their plots on the shared axes."""

    def plot(test: str, own: Plot) -> Plot:
        for side in _SIDES:
            if (axis := getattr(own, side)) and (ends := shared.get(_key(test, own, side, axis))):
                changed = {side: replace(axis, low=ends[0], high=ends[1])}
                own = replace(own, **changed)
        return own

    def reduction(test: str, item: Reduction) -> Reduction:
        return replace(item, plots=tuple(plot(test, each) for each in item.plots))

    def outcome(test: str, at: Outcome) -> Outcome:
        return replace(at, reductions=tuple(reduction(test, item) for item in at.reductions))

    return tuple(
        replace(finding, outcomes=tuple(outcome(finding.key, at) for at in finding.outcomes))
        for finding in findings
    )


def _key(test: str, plot: Plot, side: str, axis: Axis) -> _Key:
    return test, re.sub(r"-\d+$", "", plot.name), side, axis.label, axis.scale


def _span(plot: Plot, side: str, axis: Axis) -> _Span | None:
    """Return an axis's stated ends or else those of its data; None if it is not to be shared."""
    has_bars = any(item.style is Style.BARS for item in plot.series)
    drawn: list[float | None]
    if side == "x":
        drawn = [*(x for item in plot.series for x in item.x), *(mark.x for mark in plot.marks)]
    else:
        is_right = side == "y_right"
        drawn = [y for item in plot.series if item.right == is_right for y in item.y]
        drawn += [mark.y for mark in plot.marks if not is_right] + [0.0] * has_bars
    least = -math.inf if axis.scale is Scale.LINEAR else 0
    numbers = [n for n in drawn if n is not None and least < n < math.inf]
    is_open = None in (axis.low, axis.high)
    if not numbers or (is_open and (axis.scale is Scale.PROBABILITY or (has_bars and side == "x"))):
        return None
    return (
        min(numbers) if axis.low is None else axis.low,
        max(numbers) if axis.high is None else axis.high,
    )


def _with_margins(axes: Sequence[Axis], low: float, high: float) -> _Span:
    if axes[0].scale is Scale.LOG and low > 0:
        below, above = low / (high / low) ** _MARGIN, high * (high / low) ** _MARGIN
    else:
        below, above = low - _MARGIN * (high - low), high + _MARGIN * (high - low)
    return (
        low if any(axis.low == low for axis in axes) else float(f"{below:.9g}"),
        high if any(axis.high == high for axis in axes) else float(f"{above:.9g}"),
    )
