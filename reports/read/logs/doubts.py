"""Signs that a log was not read as it was meant. Nothing is dropped for being doubtful."""

import re
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from tepc.reports.problems import BadValueError
from tepc.reports.read.logs.layout import Layout
from tepc.reports.read.logs.run_medians import Recording
from tepc.reports.read.units import convert

_NINES = (99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 99999)
_USUAL_MARKERS = (
    0,
    127,
    -128,
    -200,
    255,
    -255,
    32767,
    -32768,
    65535,
    *_NINES,
    *(-n for n in _NINES),
)
_NEAR = 3.0  # a marker has few readings this near it
_NEAR_ZERO = 20.0  # zero is a likely reading of many things
_LEAP_DAYS = 27  # a day that is read as a month or a year makes a longer step than this
_FEWEST_DECIMALS = 4  # different ones; a flag or a state has fewer


def doubts(recording: Recording, layout: Layout) -> Iterator[tuple[str, str]]:
    """Yield the cause and mend of each warning."""
    if _has_lost_decimals(layout):
        yield (
            f"every level of {recording.column} is whole, and the next column holds only figures "
            "that could be its decimals. They were not read as such.",
            "If the comma is a decimal comma, save the log with semicolons or decimal points.",
        )
    if recording.conflicts:
        yield (
            f"{recording.column} has different readings at one time, {recording.conflicts} in all.",
            "All were kept. Check the logger's clock.",
        )
    if recording.start and (days := recording.longest_step_s / 86_400) > _LEAP_DAYS:
        yield (
            f"the times of {recording.column} leap by {days:.0f} days; a date may be misread.",
            "Check the order of day, month and year.",
        )
    for marker, (_, run) in suspected_markers(recording, layout).items():
        when = recording.time_of_run(run)
        where = f", first in the run from {when:%Y-%m-%d %H:%M}," if when else ""
        yield (
            f"{recording.column} holds {marker:g}{where} which looks like a marker for a "
            "missing reading. It was counted as a reading.",
            f"If it is a marker, declare {marker:g} as missing.",
        )


def suspected_markers(recording: Recording, layout: Layout) -> dict[float, tuple[float, int]]:
    """Return the numbers that look like markers, each with its level and its first run."""
    runs, found = recording.runs, {}
    extremes = np.concatenate((runs.lowest, runs.highest))
    for marker in _USUAL_MARKERS:
        with suppress(BadValueError):
            level = convert(marker, layout.unit, recording.unit)
            distance = np.abs(extremes - level)
            near = np.count_nonzero(distance <= (_NEAR if marker else _NEAR_ZERO))
            exact = np.flatnonzero(distance == 0)
            if near < 2 * len(exact) and (marker or near < len(extremes)):
                found[float(marker)] = level, int(runs.number[exact % len(runs.number)].min())
    return found


def _has_lost_decimals(layout: Layout) -> bool:
    """Tell whether unquoted decimal commas have cut the levels in two."""
    if layout.table.delimiter != ",":
        return False
    pairs = [row.cells[layout.index : layout.index + 2] for row in layout.table.rows[:200]]
    numbers = [pair for pair in pairs if pair and re.search(r"\d", pair[0])]
    decimals = {pair[1] for pair in numbers if len(pair) == 2 and pair[1]}
    return (
        all(re.fullmatch(r"[-+−]?\d+", pair[0]) for pair in numbers)
        and len(decimals) >= _FEWEST_DECIMALS
        and all(map(str.isdigit, decimals))
        and (all(len(d) == 1 for d in decimals) or any(re.match(r"0\d", d) for d in decimals))
    )
