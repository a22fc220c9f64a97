"""The HTML of what the preview says beside the report: problems, and the traces of numbers."""

from collections.abc import Sequence
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from tepc.reports.preview.input_lines import InputLines
from tepc.reports.preview.origins import Trace
from tepc.reports.problems import Problem
from tepc.reports.record.record import Record
from tepc.reports.record.wording import upper_first
from tepc.reports.typeset.equations import math


@cache
def _environment() -> Environment:
    loader = PackageLoader("tepc.reports.preview", "static")
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    environment.filters.update(math=math, upper_first=upper_first)
    return environment


def problems_html(problems: Sequence[Problem], lines: InputLines) -> list[str]:
    """Return each error or warning, with the line that it is about."""
    template = _environment().get_template("problem.html.j2")
    return [template.render(problem=problem, lines=lines) for problem in problems]


def traces_html(traces: Sequence[Trace], record: Record, lines: InputLines) -> str:
    """Return where some numbers came from."""
    names = {station.key: station.name for station in record.stations}
    template = _environment().get_template("trace.html.j2")
    return template.render(traces=traces, names=names, lines=lines)
