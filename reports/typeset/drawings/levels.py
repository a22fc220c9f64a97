"""A level diagram: the signal from a transmitter to a receiver, predicted beside measured."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from tepc.reports.record.value import Value, format_number
from tepc.reports.typeset.drawings.shapes import (
    WIDTH,
    Dot,
    Drawing,
    Label,
    Shape,
    Stroke,
    shortened,
)

_LEFT, _FIRST, _LAST = 48.0, 80.0, WIDTH - 68  # the chart's edge, and its first and last levels
_BLOCK_HEIGHT, _TOP, _BOTTOM, _LINE = 25.0, 32.0, 118.0, 10.5
_GRID_DB, _SPARE_DB = 50, 14
Measured = Sequence[tuple[str, Value]]  # levels in dBm, each with its unit's name


@dataclass(frozen=True, slots=True)
class Stage:
    """A part of the link, and the name of the level after it."""

    name: str
    gain_db: float  # a loss is negative
    output: str


@dataclass(frozen=True, kw_only=True)
class Levels:
    """One direction of a link."""

    power_dbm: float
    stages: Sequence[Stage]
    threshold_dbm: float | None = None
    margin_db: float | None = None
    measured_power: Measured = ()
    measured_level: Measured = ()
    measured_threshold: Measured = ()
    note: str = ""  # printed beneath the caption

    @property
    def predicted_dbm(self) -> list[float]:
        """The transmitter's output, and the level after each stage."""
        return list(accumulate((stage.gain_db for stage in self.stages), initial=self.power_dbm))


def level_diagrams(directions: Sequence[Levels]) -> list[Drawing]:
    """Return each direction's diagram, all to one scale."""
    drawn = [
        level
        for each in directions
        for level in (
            *each.predicted_dbm,
            each.threshold_dbm,
            *(value.number for _, value in (*each.measured_power, *each.measured_level)),
        )
        if level is not None
    ]
    return [_diagram(each, min(drawn) - _SPARE_DB, max(drawn) + _SPARE_DB) for each in directions]


def _diagram(levels: Levels, low: float, high: float) -> Drawing:
    """Return a row of blocks, a chart of the levels between them, and those levels in figures."""
    stages, threshold, dbm = levels.stages, levels.threshold_dbm, levels.predicted_dbm
    xs = [_FIRST + n * (_LAST - _FIRST) / len(stages) for n in range(len(dbm))]
    measured = [
        (x, value.number)
        for x, read in ((xs[0], levels.measured_power), (xs[-1], levels.measured_level))
        for _, value in read
        if value.number is not None
    ]

    def y(level_dbm: float) -> float:
        return _TOP + (high - level_dbm) / (high - low) * (_BOTTOM - _TOP)

    shapes: list[Shape] = [Label((0, _TOP + 8), "dBm", "start")]
    for line in range(math.ceil(low / _GRID_DB) * _GRID_DB, math.ceil(high), _GRID_DB):
        shapes.append(Stroke(((_LEFT, y(line)), (WIDTH, y(line))), "grid"))
        shapes.append(Label((_LEFT - 4, y(line) + 3), _figure(line, 0), "end"))
    shapes += (Stroke(((x, y(n)), (x, _BOTTOM)), "grid") for x, n in zip(xs, dbm, strict=True))
    shapes.append(_box(_LEFT, _TOP, WIDTH - 0.5, _BOTTOM))
    shapes += _blocks(stages, xs)
    points = tuple(zip(xs, map(y, dbm), strict=True))
    shapes += (Stroke(points, "heavy"), *map(Dot, points))
    shapes += (Dot((x, y(level)), is_open=True) for x, level in measured)
    if threshold is not None:
        shapes += _margin(y(dbm[-1]), y(threshold), levels.margin_db)
    rows = max(map(len, (levels.measured_power, levels.measured_level, levels.measured_threshold)))
    shapes += _figures(levels, xs, dbm, is_measured=rows > 0)
    return Drawing(_BOTTOM + (3.7 + rows) * _LINE, tuple(shapes))


def _blocks(stages: Sequence[Stage], xs: Sequence[float]) -> Iterator[Shape]:
    middle = 1 + _BLOCK_HEIGHT / 2
    ends = (("Transmitter", _FIRST - 62, _FIRST - 4), ("Receiver", _LAST + 4, WIDTH - 0.5))
    for name, left, right in ends:
        yield _box(left, 1, right, 1 + _BLOCK_HEIGHT)
        yield Label(((left + right) / 2, middle + 3), name, is_bold=True)
    yield from (Stroke(((x - 4, middle), (x + 4, middle)), "heavy") for x in xs)
    for stage, (left, right) in zip(stages, pairwise(xs), strict=True):
        yield _box(left + 4, 1, right - 4, 1 + _BLOCK_HEIGHT)
        yield Label(((left + right) / 2, middle - 2), stage.name, is_bold=True)
        gain = "+" * (stage.gain_db > 0) + _figure(stage.gain_db)
        yield Label(((left + right) / 2, middle + 8.5), f"{gain} dB")


def _margin(level_y: float, threshold_y: float, margin_db: float | None) -> Iterator[Shape]:
    yield Stroke(((_LAST - 6, threshold_y), (WIDTH, threshold_y)), "dashed")
    if margin_db is not None:
        x = _LAST + 12
        yield Stroke(((x - 4, level_y), (x, level_y), (x, threshold_y)))
        text = f"Predicted fade margin, {_figure(margin_db)} dB"
        yield Label((WIDTH - 5, min(level_y, threshold_y) - 9), text, "end")


def _figures(
    levels: Levels, xs: Sequence[float], dbm: Sequence[float], *, is_measured: bool
) -> Iterator[Shape]:
    names = ["Transmitter output", *(stage.output for stage in levels.stages)]
    read: list[Measured] = [levels.measured_power, *[()] * (len(xs) - 2), levels.measured_level]
    columns = list(zip(xs, names, map(_figure, dbm), read, strict=True))
    if levels.threshold_dbm is not None or levels.measured_threshold:
        predicted = "" if levels.threshold_dbm is None else _figure(levels.threshold_dbm)
        columns.append((WIDTH - 22, "Receiver threshold", predicted, levels.measured_threshold))
    top = _BOTTOM + _LINE
    yield Stroke(((0, top + 1.35 * _LINE), (WIDTH, top + 1.35 * _LINE)), "grid")
    for row, name in enumerate(("Predicted", "Measured")[: 1 + is_measured]):
        y = top + (2.3 + row) * _LINE
        yield from (Dot((4, y - 3), is_open=row > 0), Label((11, y), name, "start"))
    for x, name, predicted, units in columns:
        for row, words in enumerate(name.split(" ", 1)):
            yield Label((x, top + row * _LINE), words)
        yield Label((x + 14, top + 2.3 * _LINE), predicted, "end", is_bold=True)
        for row, (unit, value) in enumerate(units):
            figure = value.shown(1).text.replace("-", "−")
            text = f"{shortened(unit, 4)}: " * (len(units) > 1) + figure
            yield Label((x + 14, top + (3.3 + row) * _LINE), text, "end")


def _box(left: float, top: float, right: float, bottom: float) -> Stroke:
    return Stroke(((left, top), (right, top), (right, bottom), (left, bottom), (left, top)))


def _figure(number: float, decimals: int = 1) -> str:
    return format_number(number, decimals).replace("-", "−")
