"""Find what stands behind a printed number: input lines, worksheet lines and other results."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from tepc.reports.evaluate.kind import Inputs
from tepc.reports.preview.input_lines import Place, holds, places_of, scalars_of
from tepc.reports.read.nodes import Scalar
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, Subject
from tepc.reports.record.sheets import Line, Table, Worksheet
from tepc.reports.record.value import Origin, Value, is_endless
from tepc.reports.retests.history import History
from tepc.reports.typeset.units import ConvertedValue, value_in
from tepc.reports.validate.link import Link

_TYPED = (Origin.MEASURED, Origin.ENTERED)


@dataclass(frozen=True)
class Trace:
    """All that is known of where a number came from."""

    value: Value
    result: Result | None = None
    method: str = ""  # of its test
    typed_at: tuple[Place, ...] = ()  # the input lines or cells that hold this very number
    readings_at: tuple[Place, ...] = ()  # or else those that it was reduced from
    lines: tuple[tuple[Worksheet, Line], ...] = ()
    tables: tuple[tuple[Worksheet, Table], ...] = ()
    rests_on: tuple[Result, ...] = ()
    is_earlier: bool = False  # it is of the revision before the latest


class Origins:
    """Traces the numbers of one record."""

    def __init__(self, inputs: Inputs[Link], record: Record) -> None:
        self._inputs, self._record = inputs, record

    def of(self, value: Value) -> Trace:
        """Trace a value as a template printed it."""
        earlier = self._record.previous
        if (result := _result_with(value, self._record)) is not None:
            return self.of_result(result)
        if earlier and (result := _result_with(value, earlier)):
            inputs = replace(self._inputs, retests=self._inputs.retests[:-1])
            return replace(Origins(inputs, earlier).of_result(result), rests_on=(), is_earlier=True)
        trace = Trace(value, rests_on=self._nearest(value.rests_on))
        for finding in self._record.findings:
            for outcome in finding.outcomes:
                for reduction in outcome.reductions:
                    if any(_is_in(value, table) for table in reduction.tables):
                        return self._read(trace, finding.key, outcome.station, reduction.subject)
        return self._worked(trace)

    def of_result(self, result: Result) -> Trace:
        """Trace one of the record's results."""
        rests_on = self._nearest(result.value.rests_on - {result.id})
        trace = Trace(result.value, result, rests_on=rests_on)
        for finding in self._record.findings:
            if finding.key == result.test:
                reductions = finding.at(result.station).reductions
                subject = next(
                    (r.subject for r in reductions if result in r.results), result.subject
                )
                return self._read(trace, finding.key, result.station, subject)
        return trace if rests_on else self._worked(trace)

    @cached_property
    def _link(self) -> Link:
        """The link as its retests leave it."""
        history = History(self._inputs.link, self._inputs.kind)
        for retest in self._inputs.retests:
            history.apply(retest)
        return history.link()

    def _read(self, trace: Trace, test: str, station: str, subject: Subject) -> Trace:
        """Add the reading on a subject; all of the station's, if the subject has none itself."""
        sessions = self._link.evaluation.tests.of(test)
        session = sessions.at(station) if sessions else None
        readings = session.by_subject(self._link.stations, station) if session else {}
        scalars = list(scalars_of(readings.get(subject, readings)))
        finding = self._record.finding(test)
        trace = replace(trace, method=finding.method if finding else "")
        if typed_at := _typed_at(trace.value, scalars):
            return replace(trace, typed_at=typed_at)
        return replace(trace, readings_at=places_of(scalars))

    def _worked(self, trace: Trace) -> Trace:
        """Add the worksheets' lines that give a value, and the link's own lines that hold it."""
        value = trace.value
        sheets = self._record.prediction.worksheets
        lines = [(sheet, line) for sheet in sheets for line in sheet.lines]
        tables = tuple((s, table) for s in sheets for table in s.tables if _is_in(value, table))
        found = [pair for pair in lines if pair[1].value is value]
        if not found and (trace.result or not value.rests_on):
            found = [pair for pair in lines if _is_same(value, pair[1].value)]
            if not is_endless(value.number or 0):  # a round number may stand there by chance
                found = [pair for pair in found if _names(pair[1], trace.result)]
        typed_at = _typed_at(value, scalars_of(self._link, but=("tests",)))
        return replace(trace, lines=tuple(found), tables=() if found else tables, typed_at=typed_at)

    def _nearest(self, ids: frozenset[str]) -> tuple[Result, ...]:
        """Return the results with some ids, less those that another of them rests on."""
        results = [result for key, result in self._record.results.items() if key in ids]
        behind = {key for result in results for key in result.value.rests_on - {result.id}}
        return tuple(result for result in results if result.id not in behind)


def _is_in(value: Value, table: Table) -> bool:
    return any(cell is value for row in table.rows for cell in row)


def _names(line: Line, result: Result | None) -> bool:
    """Whether a line's definition has most of the words of a result's name."""
    words = re.findall(r"\w{3,}", result.measurand.label.casefold()) if result else []
    return 2 * sum(word in line.definition.casefold() for word in words) > len(words)


def _result_with(value: Value, record: Record) -> Result | None:
    candidates = (record.results.get(key) for key in value.rests_on)
    alike = (r for r in candidates if r and r.value.rests_on == value.rests_on)
    return next((result for result in alike if _is_same(value, result.value)), None)


def _is_same(printed: Value, held: object) -> bool:
    """Whether a printed value is one that the record holds, perhaps in the report's units."""
    if not isinstance(held, Value) or held.origin is not printed.origin:
        return False
    if isinstance(printed, ConvertedValue) and held.unit != printed.unit:
        try:
            held = value_in(held, printed.unit)
        except ValueError:  # a quantity of another kind
            return False
    if held.number is None or printed.number is None or held.unit != printed.unit:
        return False
    return math.isclose(held.number, printed.number, rel_tol=1e-12)


def _typed_at(value: Value, scalars: Iterable[Scalar]) -> tuple[Place, ...]:
    return places_of(s for s in scalars if holds(s, value)) if value.origin in _TYPED else ()
