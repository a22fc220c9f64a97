"""What a link's blank sheets hold. The workbook and the PDF are two views of it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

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
from tepc.reports.workbook.entries import station_labels
from tepc.reports.workbook.guides import Guide, Known, assigned_frequency, guide, guide_to_count
from tepc.reports.workbook.trials import Trials
from tepc.reports.workbook.units import choices_of, listed_units, names_of, to_retest
from tepc.reports.workbook.wording import limit_lines

Wanted = Mapping[tuple[str, str], set[str]]  # subjects' keys, by station and test


@dataclass(frozen=True)
class Blank:
    """The row of one unit or, if it is ``spare``, of any that the team names."""

    station: str
    cells: Mapping[Key, str]
    guides: Mapping[Key, Guide]
    spare: bool = False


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


def plan_sheets(inputs: Inputs[Link], tested: Record | None = None) -> Plan:
    """Plan the tests in scope or, given the record so far, those that it calls to make again."""
    history = History(inputs.link, inputs.kind)
    for retest in inputs.retests:
        history.apply(retest)
    link, wanted = history.link(), to_retest(tested) if tested else None
    untested = _without_readings(inputs)
    narrative = History(untested.link, inputs.kind).author_text.narrative(untested.link)
    record = inputs.kind.evaluate(untested, narrative)
    benches = untested.benches(record.prediction)
    tests = (_test(test, link, record, benches, wanted) for test in inputs.kind.procedures)
    return Plan(
        link.id,
        station_labels({station.key: station.name for station in record.stations}),
        tested is not None,
        tuple(test for test in tests if test.readings.blanks),
        record.page_setup,
        record.digest,
    )


def _without_readings(inputs: Inputs[Link]) -> Inputs[Link]:
    evaluation = inputs.link.evaluation
    emptied = {"tests": type(evaluation.tests).model_construct(), "diagnoses": {}}
    link = inputs.link.model_copy(update={"evaluation": evaluation.model_copy(update=emptied)})
    return replace(inputs, link=link)


def _test(
    test: Procedure[Any],
    link: Link,
    record: Record,
    benches: Mapping[str, Bench],
    wanted: Wanted | None,
) -> TestSheets:
    own, *tables = layouts(test.key, test.reading)
    rows = [
        (Trials(test, own, benches[key]), blank)
        for key in benches
        for blank in _rows(test, own, link, key, wanted)
    ]
    choices = {c.key: choices_of(c, (link.stations.a, link.stations.b)) for c in own.naming}

    known: Known = {}

    def sheet(layout: Layout) -> Sheet:
        blanks = tuple(_guided(blank, trials, layout, record, known) for trials, blank in rows)
        return Sheet(layout, blanks, {c.key: c.choices for c in layout.blanks} | choices)

    return TestSheets(
        f"{test.number} {test.title}".strip(),
        test.method,
        not test.required and test.key not in link.evaluation.scope and wanted is None,
        {key: limit_lines(test.measurands, bench.specified) for key, bench in benches.items()},
        sheet(own),
        tuple(map(sheet, tables)),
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
    if wanted is not None:
        chosen = wanted[key, test.key]
        chosen = chosen - {""} or {subject.key for subject in read}
        units = {name: cells for name, cells in units.items() if name in chosen}
    yield from (Blank(key, cells, {}) for cells in units.values())
    if layout.naming and wanted is None:
        yield Blank(key, {}, {}, spare=True)


def _guided(blank: Blank, trials: Trials, layout: Layout, record: Record, known: Known) -> Blank:
    table = layout if layout.table else None
    guides: dict[Key, Guide] = {}
    for column in layout.blanks:
        found = guide(trials, blank.cells, column, table, known)
        if not (found or table):
            guided = {c: guides[c.key] for c in layout.blanks if c.key in guides}
            found = guide_to_count(trials, blank.cells, column, guided)
        rated = None if table else _rated(record, blank.station, layout.test, column)
        if not (found or table) and rated is None and column.key[0].endswith("frequency"):
            rated = assigned_frequency(trials, blank.cells, column)
        if found and found.expected is None:
            found = replace(found, expected=rated)
        if found or rated is not None:
            guides[column.key] = found or Guide(rated)
    return replace(blank, guides=guides)


def _rated(record: Record, station: str, test: str, column: Column) -> float | None:
    """Return the maker's figure for the quantity that a test is named after."""
    rated = record.station(station).facts.get(f"rated_{column.key[0]}")
    if not test.endswith(column.key[0]) or not isinstance(rated, Value) or rated.number is None:
        return None
    try:
        return convert(rated.number, rated.unit, column.unit)
    except BadValueError:
        return None
