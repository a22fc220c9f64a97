"""A plot as data. Nothing here knows how it is drawn."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum


class Scale(StrEnum):
    """How an axis is graduated."""

    LINEAR = "linear"
    LOG = "log"
    PROBABILITY = "probability"  # per cent, spaced so that a normal distribution is straight


class Style(StrEnum):
    """What a series is, which decides how it looks in black and white."""

    READINGS = "readings"  # markers joined by a line
    CURVE = "curve"  # a line alone
    POINTS = "points"  # markers alone
    LIMIT = "limit"  # a heavy grey line
    EARLIER = "earlier"  # thin and grey: a guide, or the curve before a retest
    BARS = "bars"
    GROUND = "ground"  # filled beneath


@dataclass(frozen=True, slots=True)
class Axis:
    """An axis. Its label names the unit; an end that is ``None`` follows the data."""

    label: str
    scale: Scale = Scale.LINEAR
    low: float | None = None
    high: float | None = None
    reverse: bool = False

    def spanning(self, other: "Axis") -> "Axis":
        """Return this axis, widened to take in another."""
        low = None if self.low is None or other.low is None else min(self.low, other.low)
        high = None if self.high is None or other.high is None else max(self.high, other.high)
        return replace(self, low=low, high=high)


@dataclass(frozen=True, slots=True)
class Series:
    """One curve. A ``None`` breaks the line; an empty label keeps it out of the key."""

    label: str
    x: tuple[float, ...]
    y: tuple[float | None, ...]
    style: Style = Style.READINGS
    right: bool = False  # against the right-hand axis


def series(
    label: str,
    x: Iterable[float],
    y: Iterable[float | None],
    style: Style = Style.READINGS,
    *,
    right: bool = False,
) -> Series:
    """Return a series from any sequences or arrays, to the digits that a plot can show."""
    ys = tuple(None if v is None or v != v else float(f"{v:.9g}") for v in y)
    return Series(label, tuple(float(f"{v:.9g}") for v in x), ys, style, right)


@dataclass(frozen=True, slots=True)
class Mark:
    """A point named in the key or, given one coordinate only, a line across the plot."""

    label: str
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True, slots=True)
class Plot:
    """A figure. Its name tells it from the other plots of the same subject."""

    name: str
    title: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    marks: tuple[Mark, ...] = ()
    y_right: Axis | None = None
    figure: int | None = None  # its number in Volume I, if it appears there; letters are added
