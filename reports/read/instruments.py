"""Reflection traces from network analysers: Touchstone files and FieldFox CSV exports."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read import limits
from tepc.reports.read.quantities import parse_number
from tepc.reports.read.sources import Sources
from tepc.reports.read.text import decode, read_bytes
from tepc.reports.read.units import convert, find_unit

_FREQUENCY_UNITS = ("HZ", "KHZ", "MHZ", "GHZ")
_REFERENCE_OHMS = re.compile(r"\bR\s*[0-9][0-9.,E+\s]*")
_NOISE_ROW_NUMBERS = 5
_HIGHEST_REFLECTION = 2.0  # calibration error takes it a little past 1, and no further
_BEGIN = re.compile(r'^[ \t"]*BEGIN[ \t,;"]*$', re.MULTILINE | re.IGNORECASE)
_FIELDFOX_SETTING = re.compile(r"!\s*(DATA UNIT|FREQ UNIT|DATA)\s+(.*)", re.IGNORECASE)
_EXPORT_AGAIN = "Save the trace from the analyser as a Touchstone .s1p file."


@dataclass(frozen=True, slots=True)
class ReflectionTrace:
    """The magnitude of a reflection coefficient against rising frequency. It may pass 1."""

    frequency_hz: tuple[float, ...]
    reflection: tuple[float, ...]


def read_reflection(
    sources: Sources, name: str, asked_at: Location | None = None, *, port: int = 1
) -> ReflectionTrace:
    """Return the reflection at a port: S11 by default, S22 for port 2."""
    text, _ = decode(read_bytes(sources, name, asked_at), name)  # only comments are not ASCII
    if text.count("\n") > limits.TABLE_ROWS:
        cause = f"the file passes the limit of {limits.TABLE_ROWS:,} lines."
        raise InputError(Problem(Location(name), cause, "Save a sweep of fewer points."))
    reader = _FieldFox(port) if _BEGIN.search(text) else _Touchstone(port)
    points: dict[float, float] = {}
    for number, line in enumerate(text.split("\n"), start=1):
        try:
            for frequency_hz, reflection in reader.points(line.strip()):
                _check_point(frequency_hz, reflection, points)
                points[frequency_hz] = reflection
        except BadValueError as error:
            raise InputError(Problem(Location(name, number), f"{error}.", error.mend)) from None
    if not points:
        cause = f"the file holds no S{port}{port} trace in Touchstone or FieldFox form."
        raise InputError(Problem(Location(name), cause, _EXPORT_AGAIN))
    if not reader.is_complete():
        cause = "the file ends in the middle of its trace."
        raise InputError(Problem(Location(name), cause, "Copy it from the analyser again."))
    frequencies = tuple(sorted(points))
    return ReflectionTrace(frequencies, tuple(points[hz] for hz in frequencies))


def _check_point(frequency_hz: float, reflection: float, earlier: dict[float, float]) -> None:
    if frequency_hz < 0:
        raise BadValueError("a frequency cannot be negative", _EXPORT_AGAIN)
    if not 0 <= reflection <= _HIGHEST_REFLECTION:
        cause = f"this row gives a reflection of {reflection:.4g}, which no antenna or line has"
        raise BadValueError(cause, "Check the stated format; S11 in dB is negative.")
    if earlier.get(frequency_hz, reflection) != reflection:
        cause = f"{frequency_hz:.12g} Hz comes twice, with different values"
        raise BadValueError(cause, "Keep one sweep in a file.")


def _numbers(cells: list[str]) -> list[float]:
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
        raise BadValueError(f'"{cell[:40]}" is not a number', _EXPORT_AGAIN) from None


def _from_db(level_db: float) -> float:
    return math.pow(10, min(level_db, 200) / 20)


@dataclass
class _Touchstone:
    """Versions 1 and 2 with one or two ports, a line at a time."""

    port: int
    unit: str = ""
    form: str = "MA"
    row_length: int = 0
    pending: list[float] = field(default_factory=list)
    in_data: bool = True
    is_version_2: bool = False

    def points(self, line: str) -> Iterator[tuple[float, float]]:
        line = line.partition("!")[0].strip()
        if line.startswith("#"):
            self._options(_REFERENCE_OHMS.sub("", line[1:].upper()).split())
        elif line.startswith("["):
            self._keyword(*line[1:].lower().partition("]")[::2])
        elif line and self.in_data:
            yield from self._row(line)

    def is_complete(self) -> bool:
        return not self.pending

    def _options(self, words: list[str]) -> None:
        if self.unit:
            return  # the standard has later option lines ignored
        self.unit = "GHZ"
        for word in words:
            if word in _FREQUENCY_UNITS:
                self.unit = word
            elif word in ("DB", "MA", "RI"):
                self.form = word
            elif word != "S":
                cause = f"the option line has {word[:40]}, but only S parameters can be read"
                raise BadValueError(cause, "It should be like: # MHz S DB R 50")

    def _keyword(self, keyword: str, argument: str) -> None:
        self.is_version_2 = True
        self.in_data = keyword == "network data"
        if keyword == "number of ports":
            self.row_length = {"1": 3, "2": 9}.get(argument.strip(), -1)
        elif keyword == "matrix format" and argument.strip() != "full" and self.row_length == 9:
            self.row_length = 7

    def _row(self, line: str) -> Iterator[tuple[float, float]]:
        if not self.unit:
            cause = "this is not FieldFox CSV, nor Touchstone data beneath a # option line"
            raise BadValueError(cause, _EXPORT_AGAIN)
        numbers = self.pending + _numbers(re.split(r",?\s+", line))
        self.row_length = self.row_length or len(numbers)
        if self.row_length not in (3, 9) and not (self.is_version_2 and self.row_length == 7):
            raise BadValueError("this is not a row of a one-port or two-port file", _EXPORT_AGAIN)
        if self.port > (1 if self.row_length == 3 else 2):
            raise BadValueError(f"the file has no port {self.port}", "Check the port.")
        if self.is_version_2 and len(numbers) < self.row_length:
            self.pending = numbers  # a row may wrap
        elif len(numbers) == self.row_length:
            self.pending = []
            first, second = numbers[1:3] if self.port == 1 else numbers[-2:]
            magnitude = {"DB": _from_db(first), "MA": first, "RI": math.hypot(first, second)}
            yield convert(numbers[0], self.unit, "Hz"), magnitude[self.form]
        elif not (self.row_length == 9 and len(numbers) == _NOISE_ROW_NUMBERS):
            cause = f"this row has {len(numbers)} numbers, and the others have {self.row_length}"
            raise BadValueError(cause, "Copy the file from the analyser again.")


@dataclass
class _FieldFox:
    """Blocks between BEGIN and END, each under comments that name its traces and units."""

    port: int
    settings: dict[str, str] = field(default_factory=dict)
    in_block: bool = False
    column: int = 0  # of the wanted trace in the open block; 0 if it is not there
    found: bool = False

    def points(self, line: str) -> Iterator[tuple[float, float]]:
        line = line.replace('"', "").rstrip(",; \t")  # as a spreadsheet saves it again
        if setting := _FIELDFOX_SETTING.fullmatch(line):
            self.settings[setting[1].upper()] = setting[2]
        elif line.upper() == "BEGIN":
            self.in_block, self.column = True, 0 if self.found else self._wanted_column()
            self.found = self.found or self.column > 0
        elif line.upper() == "END":
            self.in_block, self.column = False, 0
        elif line and self.column and not line.startswith("!"):
            yield self._point(line)

    def is_complete(self) -> bool:
        return not (self.in_block and self.column)

    def _traces(self) -> list[str]:
        return [name.strip().upper() for name in re.split("[,;\t]", self.settings.get("DATA", ""))]

    def _wanted_column(self) -> int:
        names = (f"S{self.port}{self.port}", "RETURN LOSS", "VSWR")[: 3 if self.port == 1 else 1]
        return next((i for i, trace in enumerate(self._traces()) if trace in names), 0)

    def _point(self, line: str) -> tuple[float, float]:
        delimiter = next((mark for mark in ";\t" if mark in line), ",")
        numbers = _numbers(line.split(delimiter))
        traces = self._traces()
        if len(numbers) != len(traces):
            cause = f"this row has {len(numbers)} numbers for {len(traces)} named columns"
            raise BadValueError(cause, _EXPORT_AGAIN)
        frequency_hz = convert(numbers[0], self.settings.get("FREQ UNIT", "Hz"), "Hz")
        return frequency_hz, self._reflection(numbers[self.column], traces[self.column])

    def _reflection(self, number: float, trace: str) -> float:
        unit = self.settings.get("DATA UNIT", "")
        if trace == "VSWR" or unit.upper() in ("SWR", "VSWR"):
            if number < 1:
                raise BadValueError(f"a VSWR cannot be {number:g}", _EXPORT_AGAIN)
            return (number - 1) / (number + 1)
        if find_unit(unit) != "dB":
            raise BadValueError(f'the trace is in "{unit}", not in dB or VSWR', _EXPORT_AGAIN)
        return _from_db(-number if trace == "RETURN LOSS" else number)
