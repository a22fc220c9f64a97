"""Put all that a part prints into the chosen units, before its template sees it.

The record keeps its own units and its verdicts. A converted value and its limit get digits enough
for their print to agree with that verdict. A worksheet's equations hold in its own units, so its
lines give both.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any

from tepc.reports.record.limits import Check, Limit, Verdict, judge
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.plots import Axis, Plot
from tepc.reports.record.results import Measurand, Result
from tepc.reports.record.sheets import Cell, Line, Table, unit_in
from tepc.reports.record.value import Value, computed, decimals_for, format_number
from tepc.reports.typeset.parts import Part
from tepc.reports.typeset.units import (
    ConvertedLimit,
    ConvertedValue,
    cell_in,
    chosen_unit,
    number_in,
    usual_decimals,
    value_in,
)

# Any other power keeps its unit: a receive signal level its dBm, and a heater its watts.
_POWERS_SENT = ("output_power", "transmit_power", "power_at_reading")
_POWER_UNITS = ("mW", "W", "kW", "dBm")
_OWN_MEASUREMENT = "value"  # the author's own tests keep the units that they were written in
_MOST_DECIMALS = 12
_WHOLE = (Value, Limit, Measurand, Table, Line, Plot, Result, Part, PageSetup)  # never entered


@dataclass(frozen=True, slots=True)
class _InBothUnits(Value):
    other: str = ""

    def __str__(self) -> str:
        return f"{Value.__str__(self)} ({self.other})"


def in_chosen_units(context: Mapping[str, object], setup: PageSetup) -> Mapping[str, object]:
    """Return a part's context with its results, limits, tables and plots converted."""
    if not (setup.units or setup.power_unit):
        return context
    converted: Mapping[str, object] = _Conversion(setup, context).of(dict(context))
    return converted


class _Conversion:
    def __init__(self, setup: PageSetup, context: Mapping[str, object]) -> None:
        self._setup = setup
        self._done: dict[int, Any] = {}  # by the id of the original, which the context keeps alive
        self._limits: dict[Limit, tuple[str, int]] = {}  # each one's unit and least decimals
        results = list(_results(context, set()))
        for result in results:
            self._note_limits(result)
        for result in results:
            if self._unit(result) != result.measurand.unit:
                self._done[id(result)] = self._result(result)

    def of(self, item: Any) -> Any:
        """Return anything converted: the very same object if nothing in it changes."""
        if id(item) not in self._done:
            self._done[id(item)] = self._converted(item)
        return self._done[id(item)]

    def _converted(self, item: Any) -> Any:
        match item:
            case Measurand() if (unit := self._unit(item)) != item.unit:
                return replace(item, unit=unit, decimals=1 if unit == "dBm" else 3, figures=4)
            case Limit():
                return self._limit(item)
            case Table():
                return self._table(item)
            case Line(value=Value() as value):
                return self._line(item, value)
            case Plot():
                return self._plot(item)
        members = _members(item)
        changed = {k: new for k, old in members.items() if (new := self.of(old)) is not old}
        if not changed:
            return item
        if isinstance(item, Mapping):
            return {**item, **changed}
        if type(item) in (tuple, list):
            return type(item)((members | changed).values())
        return replace(item, **changed)

    def _unit(self, item: Measurand | Result) -> str:
        measurand = item.measurand if isinstance(item, Result) else item
        if measurand.name == _OWN_MEASUREMENT:
            return measurand.unit
        if measurand.unit not in _POWER_UNITS:
            return chosen_unit(self._setup, measurand.unit)
        is_sent = measurand.name in _POWERS_SENT
        return self._setup.power_unit if is_sent and self._setup.power_unit else measurand.unit

    def _note_limits(self, result: Result) -> None:
        """Give each limit decimals enough to stand apart from every value that fails it."""
        unit = self._unit(result)
        for check in result.checks:
            decimals = self._limits.get(check.limit, (unit, 0))[1]
            fails = check.verdict is Verdict.FAIL and unit != result.measurand.unit
            if fails and (miss := _margin(result, check, unit)):
                decimals = max(decimals, min(decimals_for(miss, 1), _MOST_DECIMALS))
            self._limits[check.limit] = unit, decimals

    def _limit(self, limit: Limit) -> Limit:
        unit, least = self._limits.get(limit, (chosen_unit(self._setup, limit.unit), 0))
        if unit == limit.unit:
            return limit
        low, high = (
            end and float(format_number(end, max(least, usual_decimals(end, unit))))
            for end in _ends(limit, unit)
        )
        kept = {field.name: getattr(limit, field.name) for field in fields(Limit)}
        return replace(ConvertedLimit(**kept), unit=unit, low=low, high=high)

    def _result(self, result: Result) -> Result:
        unit = self._unit(result)
        checks = tuple(
            replace(check, limit=self.of(check.limit), margin=_margin(result, check, unit))
            for check in result.checks
        )
        self._done |= zip(map(id, result.checks), checks, strict=True)
        value = _agreeing(value_in(result.value, unit), checks)
        if value.known:  # one without a number may be shared with other results
            self._done[id(result.value)] = value
        return replace(result, measurand=self.of(result.measurand), value=value, checks=checks)

    def _table(self, given: Table) -> Table:
        """Convert by the unit in a column's head, or in the label that opens a row."""
        heads = tuple(map(self._head, given.columns))
        rows = tuple(self._row(row, given.units) for row in given.rows)
        return replace(given, columns=heads, rows=rows)

    def _row(self, row: tuple[Cell, ...], units: tuple[str, ...]) -> tuple[Cell, ...]:
        label = row[0]
        if isinstance(label, str) and self._head(label) != label:
            return (self._head(label), *(self._cell(cell, unit_in(label)) for cell in row[1:]))
        return tuple(map(self._cell, row, units))

    def _head(self, head: str) -> str:
        unit = unit_in(head)
        chosen = chosen_unit(self._setup, unit)
        return head if chosen == unit else head.replace(f"({unit})", f"({chosen})")

    def _cell(self, cell: Cell, unit: str) -> Cell:
        cell = cell_in(cell, unit, chosen_unit(self._setup, unit))
        if isinstance(cell, ConvertedValue):  # its head is converted with it, so it prints bare
            return Value(cell.number, cell.unit, cell.origin, cell.decimals, mixed=cell.mixed)
        return cell

    def _line(self, line: Line, value: Value) -> Line:
        unit = chosen_unit(self._setup, value.unit)
        if unit == value.unit or not value.known:
            return line
        kept = {field.name: getattr(value, field.name) for field in fields(Value)}
        return replace(line, value=_InBothUnits(**kept, other=str(value_in(value, unit))))

    def _plot(self, plot: Plot) -> Plot:
        (x, across), (y, up) = self._axis(plot.x), self._axis(plot.y)
        if across == up == 1:
            return plot
        curves = tuple(
            replace(
                curve,
                x=tuple(n * across for n in curve.x),
                y=curve.y if curve.right else tuple(n and n * up for n in curve.y),
            )
            for curve in plot.series
        )
        marks = tuple(replace(m, x=m.x and m.x * across, y=m.y and m.y * up) for m in plot.marks)
        return replace(plot, x=x, y=y, series=curves, marks=marks)

    def _axis(self, axis: Axis) -> tuple[Axis, float]:
        """Return an axis of length in the chosen unit, and the factor; any other as it is."""
        unit = unit_in(axis.label)
        if (chosen := chosen_unit(self._setup, unit)) in (unit, "dBm"):
            return axis, 1
        factor = number_in(1, unit, chosen)
        low, high = (end and end * factor for end in (axis.low, axis.high))
        return replace(axis, label=self._head(axis.label), low=low, high=high), factor


def _members(item: Any) -> dict[Any, Any]:
    if isinstance(item, _WHOLE):
        return {}
    if isinstance(item, Mapping):
        return dict(item)
    if type(item) in (tuple, list):
        return dict(enumerate(item))
    if is_dataclass(item) and not isinstance(item, type):
        return {field.name: getattr(item, field.name) for field in fields(item) if field.init}
    return {}


def _results(item: Any, seen: set[int]) -> Iterator[Result]:
    if id(item) not in seen:
        seen.add(id(item))
        if isinstance(item, Result):
            yield item
        for member in _members(item).values():
            yield from _results(member, seen)


def _ends(limit: Limit, unit: str) -> tuple[float | None, ...]:
    from_nothing = unit == "dBm" and limit.low == 0 and limit.high is not None
    ends = (None if from_nothing else limit.low, limit.high)
    return tuple(None if end is None else number_in(end, limit.unit, unit) for end in ends)


def _margin(result: Result, check: Check, unit: str) -> float | None:
    if not check.margin:
        return check.margin
    low, high = _ends(check.limit, unit)
    exact = replace(check.limit, unit=unit, low=low, high=high)
    return judge(value_in(result.value, unit), exact).margin


def _agreeing(value: Value, checks: tuple[Check, ...]) -> Value:
    """Return a value with the fewest decimals at which it compares with its limits as judged."""
    judged = [check for check in checks if check.margin is not None]
    if value.number is None or not judged:
        return value
    # A value that passes can lie between a limit and its rounded print, and rounds to that too.
    number = value.number
    for limit in (check.limit for check in judged if check.verdict is Verdict.PASS):
        number = number if limit.low is None else max(number, limit.low)
        number = number if limit.high is None else min(number, limit.high)
    value = replace(value, number=number)
    for decimals in range(value.decimals or 0, _MOST_DECIMALS + 1):
        printed = computed(float(value.shown(decimals).digits), value.unit)
        if all(judge(printed, check.limit).verdict is check.verdict for check in judged):
            break
    return value.shown(decimals)
