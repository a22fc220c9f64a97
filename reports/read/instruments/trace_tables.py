"""A trace as a table beneath headings, among whatever else an analyser writes around it."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from enum import Enum, auto

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.instruments.traces import Points, ReflectionTrace, from_db, from_vswr
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.tables.cells import Row
from tepc.reports.read.tables.headers import starts_with_number
from tepc.reports.read.tables.tables import RawTable, parse_table
from tepc.reports.read.units import convert, find_unit, units_like

_FREQUENCY = {"f", "freq", "frequency", "stimulus"}
_S_PARAMETER = re.compile(r"s[1-9][1-9]")
_PHASE = {"deg", "phase", "ang", "angle"}
_NOT_MEASURED = {
    *("limit", "limits", "lim", "spec", "specified", "specification", "mask", "required"),
    *("min", "minimum", "max", "maximum", "upper", "lower", "target", "goal", "threshold"),
    *("ref", "reference", "mem", "memory", "stored", "typical", "nominal", "margin"),
}
_EXTREMES = {"min", "minimum", "max", "maximum"}  # of a limit, or of the sweeps so far
_NOT_A_TRACE = (_NOT_MEASURED - _EXTREMES) | {
    *("allowed", "allowable", "permitted", "factory", "baseline", "previous", "before"),
    *("insertion", "il", "cable", "mismatch", "gain", "attenuation", "isolation", "power", "level"),
    *("delay", "distance", "time", "temp", "temperature", "impedance", "ohm", "ohms", "r", "x"),
    *("z", "rs", "xs", "q", "point", "index", "no", "n", "channel", "ch", "port", "uncertainty"),
}
_TRACE_UNITS = ("", "dB", ":1")
_HEADINGS = "Head the columns like Frequency (MHz) and S11 (dB), Return loss (dB) or VSWR."


class _Form(Enum):
    """How a column states a reflection. Several must agree, and the first here is read."""

    DECIBELS = auto()
    RETURN_LOSS = auto()
    MAGNITUDE = auto()
    REAL = auto()
    VSWR = auto()
    IMAGINARY = auto()


_REFLECTION: dict[_Form, Callable[..., float]] = {
    _Form.DECIBELS: from_db,
    _Form.RETURN_LOSS: lambda loss_db: from_db(-abs(loss_db)),  # makers differ in its sign
    _Form.MAGNITUDE: float,
    _Form.REAL: math.hypot,
    _Form.VSWR: from_vswr,
}


def find_tables(lines: Sequence[str], name: str, port: int) -> Iterator[RawTable]:
    """Yield each table whose headings name the port's trace."""
    starts = [index for index, line in enumerate(lines) if _is_header(line)]
    stop = 0
    for start in starts:
        if start < stop or not _names_port(_words(lines[start]), port):
            continue
        others = (i for i in starts if i > start and lines[i] != lines[start])
        ends = (i for i in range(start, len(lines)) if lines[i].strip('",; \t').upper() == "END")
        end = next(ends, None)
        if end is None and start and lines[start - 1].lstrip('" ').upper().startswith("BEGIN"):
            raise ends_early(name)
        stop = min(end or len(lines), next(others, len(lines)))
        text = "\n".join("" if line.startswith("!") else line for line in lines[start:stop])
        yield parse_table(Scalar(text, Location(name, start + 1, 1)))


def ends_early(name: str) -> InputError:
    """Return the error for a file that stops within its trace."""
    cause = "the file ends in the middle of its trace."
    return InputError(Problem(Location(name), cause, "Copy it from the analyser again."))


def table_trace(tables: Sequence[RawTable], port: int) -> ReflectionTrace:
    """Return a port's trace. Every column that states it, in any of the tables, must agree."""
    found = [(table, *stated) for table in tables for stated in _trace_columns(table, port)]
    if not found:
        raise _no_trace(tables[0])
    (table, form, wanted), *rivals = found
    points, heading = _points(table, form, wanted), table.columns[wanted[0]].heading
    for other, its_form, its_columns in rivals:
        if not points.bears_out(_points(other, its_form, its_columns).by_hz):
            where = "" if other is table else f" (line {table.location.line})"
            rival = other.columns[its_columns[0]].heading
            cause = f"{heading}{where} and {rival} could each be the trace, and they differ."
            raise InputError(Problem(other.location, cause, "Keep one trace in a file."))
    others = _other_columns(table, port)
    worse = (i for i in others if (its := _as_trace(table, i, form)) and its.is_worse_than(points))
    return replace(
        points.trace(),
        column=heading,
        other_columns=tuple(table.columns[i].heading for i in others),
        worse_column=next((table.columns[i].heading for i in worse), ""),
    )


def _as_trace(table: RawTable, index: int, form: _Form) -> Points | None:
    """Return an unused column as a trace, if it could be one. ``form`` is that of the trace."""
    words = set(_headings(table)[index])
    is_other_loss = "loss" in words and "return" not in words
    if words & _NOT_A_TRACE or is_other_loss or table.columns[index].unit not in _TRACE_UNITS:
        return None
    if words & {"vswr", "swr"}:
        form = _Form.VSWR
    elif words & {"db", "rl", "return"} or form is _Form.DECIBELS:
        form = _Form.RETURN_LOSS
    try:
        points = _points(table, form, [index])
    except InputError:
        return None
    is_flat = len(set(points.by_hz.values())) == 1
    return None if is_flat and words & _EXTREMES and "hold" not in words else points


def _no_trace(table: RawTable) -> InputError:
    cause = "the headings do not say whether the trace is in dB, linear or a VSWR."
    for column, words in zip(table.columns, _headings(table), strict=True):
        if _NOT_MEASURED & set(words):
            cause = f"{column.heading} is a limit or a reference, and no heading names a trace."
    return InputError(Problem(table.location, cause, _HEADINGS))


def _headings(table: RawTable) -> list[list[str]]:
    return [_words(f"{column.heading} {column.unit}") for column in table.columns]


def _other_columns(table: RawTable, port: int) -> tuple[int, ...]:
    """Return the columns of numbers that are not the frequency, a phase or an S parameter."""
    return tuple(
        index
        for index, words in enumerate(_headings(table))
        if words
        and not (_form(words, port) or (_FREQUENCY | _PHASE) & set(words))
        and (_NOT_MEASURED & set(words) or not any(map(_S_PARAMETER.fullmatch, words)))
        and any(starts_with_number("".join(row.cells[index : index + 1])) for row in table.rows)
    )


def _points(table: RawTable, form: _Form, wanted: Sequence[int]) -> Points:
    """Return the points in some columns. Notes beneath them are passed over."""
    headings = _headings(table)
    frequency = next((i for i, words in enumerate(headings) if _FREQUENCY & set(words)), None)
    if frequency is None:
        raise InputError(Problem(table.location, "no column is the frequency.", _HEADINGS))
    points = Points()
    rows = list(table.rows)
    while rows and not any(starts_with_number(c) or c.startswith("#") for c in rows[-1].cells):
        rows.pop()
    for row in rows:
        try:
            number, unit = _quantity(table, row, frequency, ("", *units_like("Hz")))
            if not (unit := unit or table.columns[frequency].unit):
                raise BadValueError("the frequency has no unit", _HEADINGS)
            reflection = _REFLECTION[form](
                *(_quantity(table, row, i, _TRACE_UNITS)[0] for i in wanted)
            )
            points.add(convert(number, unit, "Hz"), reflection)
        except BadValueError as error:
            at = Location(table.location.file, row.line)
            raise InputError(Problem(at, f"{error}.", error.mend)) from None
    return points


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]+[0-9]*", text[:2000].lower().replace("returnloss", "return loss"))


def _is_header(line: str) -> bool:
    """Tell a trace's headings from a setting, a comment or the headings of its markers."""
    words = set(_words(line))
    if not words & _FREQUENCY:
        return False
    has_figure = re.search(r"(?:^|[,;\t])[ \"]*[-+.]?[0-9]", line) is not None
    is_comment = line.lstrip('" ').startswith(("!", "#"))
    is_other = has_figure or is_comment or bool(words & {"marker", "mkr"})
    names_trace = any(map(_S_PARAMETER.fullmatch, words)) or _names_port(list(words), 1)
    return names_trace and not is_other and _has_cells(line)


def _has_cells(line: str) -> bool:
    """Tell headings from a title such as ``VSWR against frequency``."""
    cells = [cell for cell in re.split(r"[,;\t|]", line) if cell.strip('" ')]
    return len(cells) > 1 or (_words(line)[0] in _FREQUENCY and "hz" in line.lower())


def _names_port(words: Sequence[str], port: int) -> bool:
    """Tell whether headings name the port's reflection. One that names no port is of port 1."""
    if f"s{port}{port}" in words:
        return True
    is_unnamed = port == 1 and "s22" not in words
    return is_unnamed and bool({"vswr", "swr", "return", "rl"} & set(words))


def _form(words: Sequence[str], port: int) -> _Form | None:
    found = set(words)
    if not _names_port(words, port) or found & (_PHASE | _NOT_MEASURED):
        return None
    marks = {
        _Form.VSWR: {"vswr", "swr"},
        _Form.RETURN_LOSS: {"return", "rl"},
        _Form.REAL: {"re", "real"},
        _Form.IMAGINARY: {"im", "imag", "imaginary"},
        _Form.DECIBELS: {"db", "log", "logmag"},
        _Form.MAGNITUDE: {"mag", "magnitude", "lin", "linmag", "linear"},
    }
    return next((form for form, names in marks.items() if found & names), None)


def _trace_columns(table: RawTable, port: int) -> Iterator[tuple[_Form, list[int]]]:
    forms = [_form(words, port) for words in _headings(table)]
    for form in _REFLECTION:
        parts = (form, _Form.IMAGINARY) if form is _Form.REAL else (form,)
        if forms.count(form) > 1:
            names = (c.heading for c, its in zip(table.columns, forms, strict=True) if its is form)
            cause = f"{' and '.join(names)} could each be the trace."
            raise InputError(Problem(table.location, cause, "Keep one trace in a file."))
        if all(part in forms for part in parts):
            yield form, [forms.index(part) for part in parts]


def _quantity(table: RawTable, row: Row, index: int, units: Sequence[str]) -> tuple[float, str]:
    cell = row.cells[index] if index < len(row.cells) else ""
    try:
        at = Location(table.location.file, row.line)
        number, unit = split_quantity(table.plain_number(cell, at))
        if find_unit(unit) not in units:
            raise BadValueError(f'"{unit[:20]}" is not its unit', "Give the number alone.")
        return number, unit
    except BadValueError as error:
        cause = f'{table.columns[index].heading} is "{cell[:40]}", but {error.cause}'
        raise BadValueError(cause, error.mend) from None
