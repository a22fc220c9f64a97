"""What the readers of analysers' files share."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from tepc.reports.problems import BadValueError
from tepc.reports.read.quantities import parse_number

EXPORT_AGAIN = "Save the trace from the analyser as a Touchstone .s1p file."

_HIGHEST_REFLECTION = 2.0  # calibration error takes it a little past 1, and no further
# Ours: what rounding a VSWR to two decimals, and a return loss to a whole decibel, can do.
_ROUNDING, _ROUNDING_SHARE = 0.003, 0.06


@dataclass(frozen=True, slots=True)
class ReflectionTrace:
    """The magnitude of a reflection coefficient against rising frequency. It may pass 1."""

    frequency_hz: tuple[float, ...]
    reflection: tuple[float, ...]
    reference_ohms: float | None = None  # if the file states it
    is_cut_short: bool = False
    is_mixed_mode: bool = False  # of a pair of ports together, not of one
    has_rival: bool = False  # a later trace of the same port differs
    column: str = ""  # its heading, in a table
    other_columns: tuple[str, ...] = ()  # of numbers that are not plainly something else
    worse_column: str = ""  # one of those that could be the trace, and reflects more


class Points:
    """A trace's points as they are read, each checked."""

    def __init__(self) -> None:
        self.by_hz: dict[float, float] = {}

    def add(self, frequency_hz: float, reflection: float) -> None:
        """Add a point, or raise ``BadValueError``."""
        if frequency_hz < 0:
            raise BadValueError("a frequency cannot be negative", EXPORT_AGAIN)
        if not 0 <= reflection <= _HIGHEST_REFLECTION:
            cause = f"this row gives a reflection of {reflection:.4g}, which no antenna or line has"
            raise BadValueError(cause, "Check the stated format; S11 in dB is negative.")
        if self.by_hz.get(frequency_hz, reflection) != reflection:
            cause = f"{frequency_hz:.12g} Hz comes twice, with different values"
            raise BadValueError(cause, "Keep one sweep in a file.")
        self.by_hz[frequency_hz] = reflection

    def bears_out(self, other: Mapping[float, float]) -> bool:
        """Tell whether other reflections, by frequency, are these same ones but for rounding."""
        return all(
            hz in self.by_hz and abs(self.by_hz[hz] - size) <= _ROUNDING + _ROUNDING_SHARE * size
            for hz, size in other.items()
        )

    def is_worse_than(self, other: "Points") -> bool:
        """Tell whether, at some frequency, these reflect more than others by more than rounding."""
        return any(
            size - other.by_hz.get(hz, size) > _ROUNDING + _ROUNDING_SHARE * size
            for hz, size in self.by_hz.items()
        )

    def trace(self) -> ReflectionTrace:
        """Return the points in order of frequency."""
        frequencies = tuple(sorted(self.by_hz))
        return ReflectionTrace(frequencies, tuple(self.by_hz[hz] for hz in frequencies))


def parse_numbers(cells: list[str]) -> list[float]:
    """Return the numbers in a row that an analyser wrote."""
    return [_number(cell) for cell in cells]


def _number(cell: str) -> float:
    try:
        if math.isfinite(number := float(cell)):
            return number
    except ValueError:
        pass
    try:
        return parse_number(cell.replace(",", "."))  # no analyser groups thousands
    except BadValueError:
        raise BadValueError(f'"{cell[:40]}" is not a number', EXPORT_AGAIN) from None


def from_db(level_db: float) -> float:
    """Return the reflection of an S parameter in decibels."""
    return math.pow(10, min(level_db, 200) / 20)


def from_vswr(vswr: float) -> float:
    """Return the reflection of a standing wave ratio."""
    if vswr < 1:
        raise BadValueError(f"a VSWR cannot be {vswr:g}", EXPORT_AGAIN)
    return (vswr - 1) / (vswr + 1)
