"""What a link's blank sheets hold. The workbook and the PDF are two views of it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from tepc.reports.evaluate.judging import Judging
from tepc.reports.evaluate.kind import Inputs
from tepc.reports.evaluate.procedure import Bench, Procedure
from tepc.reports.problems import BadValueError
from tepc.reports.read.units import convert
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.record import Record
from tepc.reports.record.value import Value
from tepc.reports.retests.history import History
from tepc.reports.validate.link import Link
from tepc.reports.workbook.columns import Column, Key, Layout, layouts
from tepc.reports.workbook.design import Design
from tepc.reports.workbook.entries import station_labels
from tepc.reports.workbook.guides import Case, Guide, measurands_shown
from tepc.reports.workbook.guiding import Guiding
from tepc.reports.workbook.solving import Solution
from tepc.reports.workbook.trials import Trials
from tepc.reports.workbook.units import MORE, choices_of, listed_units, names_of, to_retest
from tepc.reports.workbook.wording import limit_lines, placed, provisos

Wanted = Mapping[tuple[str, str], set[str]]  # subjects' keys, by station and test


@dataclass(frozen=True)
class Blank:
    """The row of one unit or, if it is ``spare``, of any that the team names."""

    station: str
    cells: Mapping[Key, str]
    guides: Mapping[Key, Guide]
    spare: bool = False

    def name(self, column: Column) -> str:
        """Return what a naming column says of the row, such as ``Receiver A``; or nothing."""
        return f"{column.label} {self.cells[column.key]}" if column.key in self.cells else ""


@dataclass(frozen=True)
class Sheet:
    """A layout with its rows."""

    layout: Layout
    blanks: tuple[Blank, ...]
    choices: Mapping[Key, tuple[str, ...]]

    @property
    def lists_units(self) -> bool:
        """Whether the link lists what the test is made on, as it does not its channels."""
        return all(self.choices.get(c.key) for c in self.layout.naming if c.required)

    def at(self, station: str) -> list[Blank]:
        """Return one station's rows."""
        return [blank for blank in self.blanks if blank.station == station]

    def guides(self, column: Column) -> list[Guide]:
        """Return the guides that a column's blanks have."""
        return [blank.guides[column.key] for blank in self.blanks if column.key in blank.guides]

    def provisos(self, stations: Mapping[str, str], blanks: Iterable[Blank] = ()) -> list[str]:
        """Return what the figures depend on: at the stations so named, or in some of their rows."""
        lines: dict[tuple[str, ...], list[str]] = {}
        for blank in blanks or self.blanks:
            if blank.station in stations and not (blank.spare and self.lists_units):
                unit = ", ".join(filter(None, map(blank.name, self.layout.naming)))
                alike: dict[tuple[Guide, str], list[Column]] = {}
                for column in (c for c in self.layout.blanks if c.key in blank.guides):
                    alike.setdefault((blank.guides[column.key], column.unit), []).append(column)
                said = [line for (guide, _), its in alike.items() for line in provisos(its, guide)]
                lines[stations[blank.station], unit or "any other"] = said
        return placed(lines)


@dataclass(frozen=True)
class TestSheets:
    """A test's sheet of readings, and those of its tables."""

    title: str
    method: str
    optional: bool
    limits: Mapping[str, tuple[str, ...]]  # on its results, in words, by station
    readings: Sheet
    tables: tuple[Sheet, ...]


@dataclass(frozen=True)
class Plan:
    """All the sheets of a link."""

    link: str
    stations: Mapping[str, str]  # as the Station column names them
    retest: bool
    tests: tuple[TestSheets, ...]
    page_setup: PageSetup
    digest: str
    left_out: tuple[str, ...] = ()  # the tests with more readings that a repair may change


@dataclass(frozen=True)
class _Known:
    """What is known of a link before any reading is taken."""

    link: Link
    record: Record
    rules: Judging
    benches: Mapping[str, Bench]
    designs: Mapping[str, Design]


def plan_sheets(
    inputs: Inputs[Link], tested: Record | None = None, *, repair: bool = False
) -> Plan:
    """Plan the tests in scope or, given the record so far, those that it calls to make again.

    With ``repair``, these include the readings that a repair of what failed may change.
    """
    history = History(inputs.link, inputs.kind)
    for retest in inputs.retests:
        history.apply(retest)
    link, wanted, more = history.link(), None, set[str]()
    if tested:
        after_repair = to_retest(tested, inputs.kind.repair_effects)
        wanted = after_repair if repair else to_retest(tested)
        more = {at[1] for at, subjects in after_repair.items() if subjects != wanted.get(at)}
    untested = _without_readings(inputs)
    narrative = History(untested.link, inputs.kind).author_text.narrative(untested.link)
    record = inputs.kind.evaluate(untested, narrative)
    benches = untested.benches(record.prediction)
    designs = {key: Design(bench) for key, bench in benches.items()}
    known = _Known(link, record, inputs.kind.judging, benches, designs)
    tests = (_test(test, known, wanted) for test in inputs.kind.procedures)
    return Plan(
        link.id,
        station_labels({station.key: station.name for station in record.stations}),
        tested is not None,
        tuple(test for test in tests if test.readings.blanks),
        record.page_setup,
        record.digest,
        tuple(test.title for test in inputs.kind.procedures if test.key in more),
    )


def _without_readings(inputs: Inputs[Link]) -> Inputs[Link]:
    evaluation = inputs.link.evaluation
    emptied = {"tests": type(evaluation.tests).model_construct(), "diagnoses": {}}
    link = inputs.link.model_copy(update={"evaluation": evaluation.model_copy(update=emptied)})
    return replace(inputs, link=link)


def _test(test: Procedure[Any], known: _Known, wanted: Wanted | None) -> TestSheets:
    link, benches = known.link, known.benches
    own, *tables = layouts(test.key, test.reading)
    rows = [blank for key in benches for blank in _rows(test, own, link, key, wanted)]
    units = {c.key: choices_of(c, (link.stations.a, link.stations.b)) for c in own.naming}

    def sheet(layout: Layout) -> Sheet:
        offered = {
            column.key: tuple(dict.fromkeys(chain(*map(column.offers, benches.values()))))
            for column in layout.blanks
        }
        return Sheet(layout, tuple(_guided(rows, test, own, layout, known)), offered | units)

    sheets = [sheet(layout) for layout in (own, *tables)]

    def limits(key: str) -> tuple[str, ...]:
        guides = (g for each in sheets for blank in each.at(key) for g in blank.guides.values())
        return limit_lines(test.measurands, benches[key].specified, measurands_shown(guides))

    return TestSheets(
        f"{test.number} {test.title}".strip(),
        test.method,
        not test.required and test.key not in link.evaluation.scope and wanted is None,
        {key: limits(key) for key in benches if sheets[0].at(key)},
        sheets[0],
        tuple(sheets[1:]),
    )


def _rows(
    test: Procedure[Any], layout: Layout, link: Link, key: str, wanted: Wanted | None
) -> Iterator[Blank]:
    station, given = link.stations.local(key), link.evaluation.tests.of(test.key)
    session = given.at(key) if given else None
    read = session.by_subject(link.stations, key) if session else {}
    if wanted is not None and (key, test.key) not in wanted:
        return
    if wanted is None and not read:
        scope = link.evaluation.scope
        in_scope = not scope or test.key in scope or given or test.only_where_written
        excused = any(said and said.not_applicable for said in (session, given))
        if excused or not (in_scope and test.applies(link, station)):
            return
    listed = listed_units(test.reading, layout, station, link.stations.distant(key))
    units = {subject.key: cells for subject, cells in listed.items()}
    if layout.is_measured or wanted is not None:  # else the row would look like an entry
        units |= {subject.key: names_of(reading, layout) for subject, reading in read.items()}
    has_spare = wanted is None or MORE.key in wanted[key, test.key]
    if wanted is not None:
        chosen, done = wanted[key, test.key], {subject.key for subject in read}
        if not layout.naming:
            chosen = done
        if has_spare:
            chosen = chosen | (units.keys() - done)
        units = {name: cells for name, cells in units.items() if name in chosen}
    yield from (Blank(key, cells, {}) for cells in units.values())
    if layout.naming and has_spare:
        yield Blank(key, {}, {}, spare=True)


def _guided(
    rows: Sequence[Blank], test: Procedure[Any], own: Layout, layout: Layout, known: _Known
) -> Iterator[Blank]:
    guiding = Guiding()
    for blank in rows:
        key = blank.station
        names = {c: blank.cells[c.key] for c in own.naming if c.key in blank.cells}
        at = (known.benches[key], known.designs[key])
        trials = Trials(test, known.rules, *at, own, layout, names)
        found = guiding.of_any_unit(trials) if blank.spare else guiding.of_unit(trials)
        guides = {column.key: guide for column, guide in found.items()}
        for column in () if layout.table else layout.blanks:
            if (rated := _rated(known.record, key, test.key, column)) is not None:
                guides[column.key] = _expecting(guides.get(column.key, Guide()), rated)
        yield replace(blank, guides=guides)


def _expecting(guide: Guide, rated: float) -> Guide:
    """Return a guide whose plain case expects the maker's figure, if it expects no other."""
    cases = (
        replace(case, figures=replace(case.figures, expected=rated))
        if case.is_plain and case.figures.expected is None
        else case
        for case in guide.cases or (Case((), Solution()),)
    )
    return Guide(tuple(cases))


def _rated(record: Record, station: str, test: str, column: Column) -> float | None:
    """Return the maker's figure for the quantity that a test is named after."""
    rated = record.station(station).facts.get(f"rated_{column.key[0]}")
    if not test.endswith(column.key[0]) or not isinstance(rated, Value) or rated.number is None:
        return None
    try:
        return convert(rated.number, rated.unit, column.unit)
    except BadValueError:
        return None
