"""Fill a two-station form from the record. A form is a tree of rows in templates/forms/.

A row has a ``label``, in which ``{link}`` is the organization's word for a link, and may have:

========== ==========================================================================
rows       the rows beneath it, numbered 8.1, a., (1), (a) by their depth
only       ``los`` or ``tropo``: the one form of the two that has this row
test       the test whose results it and its rows print; where that is NA, so are they
needs      tests without which, if they are outside the scope, the row is left out too
each       a kind of unit, or ``tested``: one row for each, with ``{n}`` in the label
least      for ``each``, how many rows the form has anyway, by form
prefix     for ``each: tested``, the start of the keys of the subjects to list
link       facts about the link        }
fact       facts about the station     }
unit       facts about the unit        }  several are joined with a slash
result     measurands, as ``name`` or ``name.point``   }
limit      a measurand, whose limits of ``basis`` are printed, or else the fact ``rated``
at         a result that says where the others were taken; printed in brackets
subject    true to print the unit's name
shared     true to print one cell across both stations if they agree
========== ==========================================================================

The rows of a test outside the evaluation's scope are left out, and with them those that are
NA or an unknown particular at both stations. The rest keep their numbers.
A label's (watts), (meters) or (ft), and the cells beneath it, follow the report's choice of units.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import yaml

from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.outcomes import Status
from tepc.reports.record.record import Record, StationRecord, Unit
from tepc.reports.record.results import WHOLE_STATION
from tepc.reports.record.sheets import Cell
from tepc.reports.record.value import DNA, NA, Origin, Value
from tepc.reports.record.wording import letter
from tepc.reports.typeset.units import beneath, cell_in, chosen_unit

_Row = Mapping[str, Any]
_SOURCES = ("link", "fact", "unit", "result", "limit", "subject")
_UNITS = {"watts": "W", "meters": "m", "ft": "ft", "dBm": "dBm"}  # by their names in a label
_CONVERTIBLE = re.compile(r"\((watts|meters|ft)\)")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class FormCell:
    """What one station's column says."""

    text: str
    entered: bool = False  # a result typed in, not derived from readings
    own_sources: tuple[str, ...] = ()  # of the author's limits that stand in for the standard's
    values: tuple[Value, ...] = field(default=(), compare=False)  # those that it prints


@dataclass(frozen=True)
class FormRow:
    """A numbered row, with no cell (a heading), one for both stations, or one for each."""

    number: str
    reference: str  # with the numbers of the rows above it: 8.13a.(2)
    depth: int
    label: str
    cells: tuple[FormCell, ...]
    changed: bool = False  # by the latest retest


@dataclass(frozen=True)
class _Column:
    """One station's column at some depth of the form."""

    record: Record
    station: StationRecord
    test: str = ""
    held_in: str = ""  # the unit that a label above names, if another may be chosen
    unit: Unit | Value = Unit(WHOLE_STATION, {})  # noqa: RUF009 - frozen; NA or DNA if there is none

    @property
    def status(self) -> Status | None:
        return self._status_of(self.test)

    def _status_of(self, test: str) -> Status | None:
        finding = self.record.finding(test)
        return finding.at(self.station.key).status if finding else None

    def leaves_out(self, row: _Row) -> bool:
        return Status.OUT_OF_SCOPE in map(self._status_of, (self.test, *_names(row, "needs")))

    def within(self, row: _Row) -> "_Column":
        named = _CONVERTIBLE.search(row["label"])
        held_in = _UNITS[named[1]] if named else self.held_in
        return replace(self, test=row.get("test", self.test), held_in=held_in)

    def label(self, written: str) -> str:
        name = next((name for name, unit in _UNITS.items() if unit == self._printed_in), "")
        label = _CONVERTIBLE.sub(f"({name})", written)
        return label.replace("{link}", self.record.page_setup.link_word)

    @property
    def _printed_in(self) -> str:
        return chosen_unit(self.record.page_setup, self.held_in)

    def _text(self, cell: Cell) -> str:
        if isinstance(cell, Value):
            cell = cell_in(cell, self.held_in, self._printed_in)
        return beneath(self._printed_in, cell) if isinstance(cell, Value) else cell

    def units(self, row: _Row) -> Sequence[Unit]:
        if row["each"] != "tested":
            return self.station.units[row["each"]]
        finding = self.record.finding(self.test)
        reductions = finding.at(self.station.key).reductions if finding else ()
        subjects = (item.subject for item in reductions if item.subject.key)
        return [Unit(s, {}) for s in subjects if s.key.startswith(row.get("prefix", ""))]

    def nth(self, row: _Row, index: int) -> "_Column":
        units = self.units(row)
        if index < len(units):
            return replace(self, unit=units[index])
        return replace(self, unit=NA if self._has_no_more(row["each"]) else DNA)

    def _has_no_more(self, kind: str) -> bool:
        """Whether the station is known to have no further unit of a kind."""
        listed = "receiver" if kind in ("path", "combined") else kind
        return bool(self.station.units.get(listed))

    def cell(self, row: _Row) -> FormCell:
        if self.status in (Status.NOT_APPLICABLE, Status.OUT_OF_SCOPE):
            return FormCell(NA.text)
        if isinstance(self.unit, Value):
            return FormCell(self.unit.text)
        results = [self._result(self.unit, name) for name in _names(row, "result")]
        cells = [
            *(self.record.facts[name] for name in _names(row, "link")),
            *(self._fact(name) for name in _names(row, "fact")),
            *(self.unit.facts.get(name, DNA) for name in _names(row, "unit")),
            *(self._limit(name, row) for name in _names(row, "limit")),
            *([self._subject(self.unit)] if "subject" in row else []),
            *results,
        ]
        texts = list(map(self._text, cells))
        nothing = len(set(texts)) == 1 and texts[0] in (NA.text, DNA.text)
        text = texts[0] if nothing else " / ".join(texts)
        if "at" in row and not nothing and (at := self._result(self.unit, row["at"])).known:
            text += f" ({at})"
        limits = (limit for name in _names(row, "limit") for limit in self._limits(name, row))
        own = (limit.source for limit in limits if limit.written and limit.basis is Basis.STANDARD)
        entered = any(value.origin is Origin.ENTERED for value in results)
        values = tuple(cell for cell in cells if isinstance(cell, Value))
        return FormCell(text, entered, tuple(dict.fromkeys(own)), values)

    def _fact(self, name: str) -> Cell:
        return cell_in(self.station.facts[name], self.held_in, self._printed_in)

    def _result(self, unit: Unit, name: str) -> Value:
        return self.record.value(self.station.key, self.test, unit.subject.key, name)

    def _subject(self, unit: Unit) -> Cell:
        subject = unit.subject
        if subject.transmitter is None or subject.receiver is None:
            return subject.label
        loop = subject.key.split("-")[0].upper() + " loop, " if "-loop." in subject.key else ""
        return (
            f"{loop}TX {subject.transmitter}, RX {subject.receiver}" if subject.transmitter else DNA
        )

    def _limits(self, measurand: str, row: _Row) -> list[Limit]:
        limits = self.station.limits.get(measurand, ())
        return [limit for limit in limits if limit.basis == row["basis"]]

    def _limit(self, measurand: str, row: _Row) -> Cell:
        limits = self._limits(measurand, row)
        if texts := dict.fromkeys(beneath(self._printed_in, limit) for limit in limits):
            return "; ".join(texts)
        return self.station.facts[row["rated"]] if "rated" in row else DNA


def tabulate(form: str, record: Record) -> list[FormRow]:
    """Return the rows of a form, given as YAML, in the variant that suits the link."""
    written = yaml.load(form, _LOADER)
    variant = "tropo" if record.beyond_horizon else "los"

    def filled(source: Record) -> list[FormRow]:
        columns = [_Column(source, station) for station in source.stations]
        return list(_rows(written["rows"], columns, variant, f"{written['number']}.", depth=0))

    if record.previous is None:
        return filled(record)
    earlier = {row.reference: row for row in filled(record.previous)}
    return [replace(row, changed=row != earlier.get(row.reference)) for row in filled(record)]


def _names(row: _Row, key: str) -> list[str]:
    names = row.get(key, [])
    return names if isinstance(names, list) else [names]


def _expanded(
    rows: Sequence[_Row], columns: Sequence[_Column], variant: str
) -> Iterator[tuple[_Row, str, list[_Column]]]:
    for row in rows:
        if row.get("only", variant) != variant:
            continue
        within = [column.within(row) for column in columns]
        label = within[0].label(row["label"])
        if "each" not in row:
            yield row, label, within
            continue
        for index in range(max(row["least"][variant], *(len(c.units(row)) for c in within))):
            yield row, label.replace("{n}", str(index + 1)), [c.nth(row, index) for c in within]


def _is_needless(row: _Row, cells: Sequence[FormCell], record: Record) -> bool:
    """Whether a form that a scope shortens can do without a row. A lacking result always shows."""
    empty = {NA.text} if "result" in row or "limit" in row else {NA.text, DNA.text}
    if any(cell.text not in empty for cell in cells):
        return False
    outcomes = (at for finding in record.findings if finding.required for at in finding.outcomes)
    return any(outcome.status is Status.OUT_OF_SCOPE for outcome in outcomes)


def _rows(
    rows: Sequence[_Row], columns: Sequence[_Column], variant: str, above: str, depth: int
) -> Iterator[FormRow]:
    for n, (row, label, within) in enumerate(_expanded(rows, columns, variant), start=1):
        number = (f"{above}{n}", f"{letter(n)}.", f"({n})", f"({letter(n)})")[depth]
        if all(column.leaves_out(row) for column in within):
            continue
        filled = any(source in row for source in _SOURCES)
        cells = tuple(column.cell(row) for column in within) if filled else ()
        if row.get("shared") and len(set(cells)) == 1:
            cells = cells[:1]
        reference = above + number if depth else number
        below = list(_rows(row.get("rows", ()), within, variant, reference, depth + 1))
        if cells and not below and _is_needless(row, cells, within[0].record):
            continue
        if cells or below or "rows" not in row:
            yield FormRow(number, reference, depth, label, cells)
            yield from below
