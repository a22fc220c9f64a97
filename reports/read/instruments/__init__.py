"""Reflection traces from network analysers: Touchstone files and CSV exports."""

from dataclasses import replace

from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.instruments.fieldfox import FieldFox, is_fieldfox
from tepc.reports.read.instruments.touchstone import Touchstone, has_option_line
from tepc.reports.read.instruments.trace_tables import ends_early, find_tables, table_trace
from tepc.reports.read.instruments.traces import EXPORT_AGAIN, Points, ReflectionTrace
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables.workbooks import is_workbook
from tepc.reports.read.text import decode, read_bytes

__all__ = ["ReflectionTrace", "read_reflection"]


def read_reflection(
    sources: Sources, name: str, asked_at: Location | None = None, *, port: int = 1
) -> ReflectionTrace:
    """Return the reflection at a port: S11 by default, S22 for port 2."""
    data = read_bytes(sources, name, asked_at)
    if is_workbook(data):
        cause = f"{name} is a workbook, not an analyser's file."
        raise InputError(Problem(asked_at or Location(name), cause, "Name it under sweep."))
    text, _ = decode(data, name)  # only comments are not ASCII
    if text.count("\n") > size_limits.TABLE_ROWS:
        cause = f"the file passes the limit of {size_limits.TABLE_ROWS:,} lines."
        raise InputError(Problem(Location(name), cause, "Save a sweep of fewer points."))
    trace = _trace(text, name, port)
    if not trace.frequency_hz:
        cause = f"the file holds no S{port}{port} trace."
        raise InputError(Problem(Location(name), cause, EXPORT_AGAIN))
    return trace


def _trace(text: str, name: str, port: int) -> ReflectionTrace:
    lines = text.split("\n")
    if is_fieldfox(text):
        export = FieldFox(port)
        points = _by_lines(export, lines, name)
        return replace(points.trace(), has_rival=not points.bears_out(export.later))
    if not has_option_line(text) and (tables := list(find_tables(lines, name, port))):
        return table_trace(tables, port)
    reader = Touchstone(port)
    return replace(
        _by_lines(reader, lines, name).trace(),
        reference_ohms=reader.reference_ohms,
        is_cut_short=reader.is_cut_short(ends_in_newline=not lines[-1].strip()),
        is_mixed_mode=reader.is_mixed_mode,
    )


def _by_lines(reader: FieldFox | Touchstone, lines: list[str], name: str) -> Points:
    points = Points()
    for number, line in enumerate(lines, start=1):
        try:
            for frequency_hz, reflection in reader.points(line.strip()):
                points.add(frequency_hz, reflection)
        except BadValueError as error:
            raise InputError(Problem(Location(name, number), f"{error}.", error.mend)) from None
    if not reader.is_complete():
        raise ends_early(name)
    return points
