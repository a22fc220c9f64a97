"""Draw a plot as a vector PDF that is legible in black and white."""

import io
import math
import re
import textwrap
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import cycle, pairwise
from statistics import NormalDist
from typing import Any

import matplotlib as mpl
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import FigureCanvasPdf
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont, get_font
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from tepc.reports.record.plots import Axis, Mark, Plot, Scale, Series, Style
from tepc.reports.record.value import format_number
from tepc.reports.typeset.parts import Rendered
from tepc.reports.typeset.typography import MINUS

WIDTH_IN, HEIGHT_IN = 6.5, 3.75  # the size of .plot in print.css
_KEY_CHARACTERS = 112  # across the figure
_KEY_HANDLE_CHARACTERS = 9
_KEY_LINE_IN = 0.165
_X_LABEL_IN, _Y_LABEL_IN = 0.27, 0.51  # from the frame
_MOST_MARKERS = 40
_PER_CENT_TICKS = (0.001, 0.01, 0.1, 1, 5, 10, 30, 50, 70, 90, 95, 99, 99.9, 99.99, 99.999)
_DASHES = ("-", (0, (5, 2)), (0, (1.2, 1.6)), (0, (6, 2, 1.2, 2)), (0, (9, 3)))
_MARK_DASHES = (*_DASHES[1:], (0, (6, 1.5, 1.2, 1.5, 1.2, 1.5)), (0, (2.5, 5)), (0, (14, 2, 3, 2)))
_MARKERS = ("o", "s", "^", "D", "v", "x", "+")
_MARK_SYMBOLS = ("*", "D", "X", "s", "^", "P")
_HYPHEN_AS_SIGN = re.compile(r"(?<![^\s(])-(?=\d)")
_NORMAL = NormalDist()

_STYLE: Any = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 9,
    "text.parse_math": False,  # users' text stays text
    "pdf.fonttype": 3,  # searchable like Type 42, in half the time
    "axes.linewidth": 0.7,
    "axes.axisbelow": True,
    "axes.titley": 1.0,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-6, 9),
    "grid.color": "0.82",
    "grid.linewidth": 0.4,
    "lines.linewidth": 0.9,
    "lines.markersize": 3.6,
    "lines.markeredgewidth": 0.7,
}


@contextmanager
def plot_style() -> Iterator[None]:
    """Draw in our style, whatever the user's matplotlibrc says."""
    with mpl.rc_context():
        mpl.rcdefaults()
        mpl.rcParams.update(_STYLE)
        yield


def draw(plot: Plot) -> Rendered:
    """Return a plot as a one-page PDF."""
    stream = io.BytesIO()
    with warnings.catch_warnings(record=True) as caught, plot_style():
        warnings.simplefilter("always", UserWarning)
        metadata = {"Creator": None, "Producer": None, "CreationDate": None}
        FigureCanvasPdf(figure_of(plot)).print_pdf(stream, metadata=metadata)  # type: ignore[no-untyped-call]
        for family in _STYLE["font.family"]:  # a font keeps each glyph that it has embedded
            get_font(findfont(family)).clear()
    messages = (str(w.message) for w in caught if issubclass(w.category, UserWarning))
    return Rendered(stream.getvalue(), warnings=tuple(dict.fromkeys(messages)))


def figure_of(plot: Plot) -> Figure:
    """Lay a plot out, with its key beneath it where it can hide no data."""
    keyed: tuple[Series | Mark, ...] = (*plot.series, *plot.marks)
    labels = [_HYPHEN_AS_SIGN.sub(MINUS, item.label) for item in keyed if item.label]
    room = _KEY_CHARACTERS - _KEY_HANDLE_CHARACTERS
    wrapped = [textwrap.fill(label, room) for label in labels]
    longest = min(max(map(len, labels), default=0), room)
    columns = min(_KEY_CHARACTERS // (longest + _KEY_HANDLE_CHARACTERS), 4)
    key_lines = math.ceil(sum(label.count("\n") + 1 for label in wrapped) / columns)
    bottom = min(0.5 + key_lines * _KEY_LINE_IN, HEIGHT_IN * 0.6)
    right = 0.66 if plot.y_right else 0.15

    figure = Figure(figsize=(WIDTH_IN, HEIGHT_IN))
    width, height = WIDTH_IN - 0.66 - right, HEIGHT_IN - bottom - 0.08
    axes = figure.add_axes(
        (0.66 / WIDTH_IN, bottom / HEIGHT_IN, width / WIDTH_IN, height / HEIGHT_IN)
    )
    twin = axes.twinx() if plot.y_right else axes
    handles = [*_series(plot, axes, twin), *_marks(plot, axes)]
    _graduate(axes, "x", plot.x)
    _graduate(axes, "y", plot.y)
    if plot.y_right:
        _graduate(twin, "y", plot.y_right)
    # Labels stand at fixed places: finding them from the ticks would take a fifth of the time.
    axes.xaxis.set_label_coords(0.5, -_X_LABEL_IN / height)
    axes.yaxis.set_label_coords(-_Y_LABEL_IN / width, 0.5)
    if plot.y_right:
        twin.yaxis.set_label_coords(1 + _Y_LABEL_IN / width, 0.5)
    axes.grid(True)
    if labels:
        figure.legend(
            handles, wrapped, loc="lower center", ncols=columns, frameon=False, fontsize=8.5,
            handlelength=3, columnspacing=1.4, labelspacing=0.3, borderaxespad=0, borderpad=0.2,
        )  # fmt: skip
    return figure


def _along(axis: Axis, values: Iterable[float | None]) -> list[float]:
    """Return values as an axis spaces them; NaN, which is not drawn, for those off it."""
    if axis.scale is Scale.PROBABILITY:
        return [_NORMAL.inv_cdf(v / 100) if v and 0 < v < 100 else math.nan for v in values]
    least = 0 if axis.scale is Scale.LOG else -math.inf
    return [math.nan if v is None or v <= least else v for v in values]


def _series(plot: Plot, axes: Axes, twin: Axes) -> Iterator[Artist]:
    dashes, markers, limit_dashes = cycle(_DASHES), cycle(_MARKERS), cycle(_DASHES)
    limit_dash: Any = "-"
    for item in plot.series:
        look: dict[str, Any] = {"color": "black"}
        if item.style in (Style.READINGS, Style.CURVE):
            look["linestyle"] = next(dashes)
        if item.style in (Style.READINGS, Style.POINTS):
            every = math.ceil(len(item.x) / _MOST_MARKERS) if item.style is Style.READINGS else 1
            look |= {"marker": next(markers), "markerfacecolor": "white", "markevery": every or 1}
        if item.style is Style.POINTS:
            look["linestyle"] = "none"
        if item.style is Style.LIMIT:  # one without a label is the other side of the one before
            limit_dash = next(limit_dashes) if item.label else limit_dash
            look = {"color": "0.55", "linewidth": 2, "linestyle": limit_dash, "zorder": 1.8}
        if item.style is Style.EARLIER:
            look = {"color": "0.55", "linewidth": 0.7, "zorder": 1.9}
        y_axis = plot.y_right if item.right and plot.y_right else plot.y
        artist = _drawn(twin if item.right else axes, item, plot.x, y_axis, look)
        if item.label:
            yield artist


def _drawn(axes: Axes, item: Series, x_axis: Axis, y_axis: Axis, look: dict[str, Any]) -> Artist:
    x, y = _along(x_axis, item.x), _along(y_axis, item.y)
    shading: dict[str, Any] = {"facecolor": "0.82", "edgecolor": "black", "linewidth": 0.6}
    if item.style is Style.BARS:
        step = min((abs(b - a) for a, b in pairwise(x) if a != b), default=1)
        return axes.bar(x, y, width=0.8 * step, **shading).patches[0]
    if item.style is Style.GROUND:
        floor = y_axis.low if y_axis.low is not None else min(v for v in y if not math.isnan(v))
        return axes.fill_between(x, y, floor, **shading)
    return axes.plot(x, y, **look)[0]


def _marks(plot: Plot, axes: Axes) -> Iterator[Artist]:
    symbols, dashes = cycle(_MARK_SYMBOLS), cycle(_MARK_DASHES)
    for mark in plot.marks:
        artist = _mark(axes, mark, plot, symbols, dashes)
        if mark.label:
            yield artist


def _mark(
    axes: Axes, mark: Mark, plot: Plot, symbols: Iterator[str], dashes: Iterator[Any]
) -> Artist:
    (x,), (y,) = _along(plot.x, [mark.x]), _along(plot.y, [mark.y])
    if mark.y is None:
        return axes.axvline(x, color="0.3", linewidth=0.8, linestyle=next(dashes))
    if mark.x is None:
        return axes.axhline(y, color="0.3", linewidth=0.8, linestyle=next(dashes))
    symbol = next(symbols)
    size = 10 if symbol == "*" else 6
    look = {"marker": symbol, "markersize": size, "linestyle": "none", "zorder": 4}
    return axes.plot([x], [y], color="black", **look)[0]  # type: ignore[arg-type]


def _graduate(axes: Axes, which: str, axis: Axis) -> None:
    drawn = axes.xaxis if which == "x" else axes.yaxis
    drawn.set_label_text(axis.label)
    if axis.scale is Scale.LOG:
        axes.set(**{f"{which}scale": "log"})
    low, high = axes.get_xlim() if which == "x" else axes.get_ylim()
    given = _along(axis, (axis.low, axis.high))
    low, high = (end if math.isnan(g) else g for g, end in zip(given, (low, high), strict=True))
    if axis.scale is Scale.PROBABILITY:
        ticks = zip(_along(axis, _PER_CENT_TICKS), map(format_number, _PER_CENT_TICKS), strict=True)
        shown = {z: label for z, label in ticks if low - 1e-9 <= z <= high + 1e-9}
        drawn.set_ticks(list(shown), list(shown.values()))
    if axis.scale is Scale.LOG:
        steps = (1.0, 2.0, 5.0) if high / low < 2000 else (1.0,)
        drawn.set_major_locator(LogLocator(subs=steps))
        drawn.set_major_formatter(FuncFormatter(lambda value, _: format_number(value)))
        drawn.set_minor_formatter(NullFormatter())
    axes.set(**{f"{which}lim": (high, low) if axis.reverse else (low, high)})
