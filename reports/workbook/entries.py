"""What was entered in a field workbook, as the tree that ``tests`` would hold in YAML."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from tepc.reports.evaluate.kind import Kind
from tepc.reports.problems import InputError, Location, Problem, suggest
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.read.tables.whole_workbooks import Grid
from tepc.reports.record.results import slug
from tepc.reports.validate.model import Scope
from tepc.reports.workbook.about import About, signature
from tepc.reports.workbook.columns import (
    ABOUT_SHEET,
    BOTH,
    NOTES_SHEET,
    START_SHEET,
    TEST,
    Column,
    Holds,
    Key,
    Layout,
    heading_key,
    layouts,
    notes_columns,
    words,
)
from tepc.reports.workbook.rows import STATION_COLUMN, Row, as_mapping, heading_line, read_rows

TEST_COLUMN = Column((TEST.casefold(),), Holds.TEXT, "The name of the test's sheet.")


@dataclass
class Entries:
    """Gathers one workbook's entries. Errors go to the scope."""

    name: str
    about: About
    kind: Kind
    stations: Mapping[str, str]  # their names, by key
    scope: Scope
    _readings: dict[tuple[str, ...], NodeMap] = field(default_factory=dict)  # by test and unit
    _blank_rows: dict[tuple[str, ...], Location] = field(default_factory=dict)

    def tests(self, grids: Mapping[str, Grid]) -> NodeMap:
        """Return the tests that have any entry."""
        tests = NodeMap((), Location(self.name))
        sheets = [each for test in self.kind.procedures for each in layouts(test.key, test.reading)]
        by_title = {heading_key(layout.title): layout for layout in sheets}
        # A table's rows join readings, so those are read first, wherever their sheet was moved.
        for title in sorted(grids, key=lambda t: bool(getattr(by_title.get(slug(t)), "table", ""))):
            grid, at = grids[title], Location(self.name, sheet=title)
            if layout := by_title.get(heading_key(title)):
                rows = read_rows(grid, at, layout.columns, self.about, self.scope.errors)
                (self._table if layout.table else self._readings_of)(tests, layout, rows)
            elif heading_key(title) == heading_key(NOTES_SHEET):
                self._notes(tests, grid, at)
            elif grid.rows and title not in (START_SHEET, ABOUT_SHEET):
                self._unknown(grid, at, [layout.title for layout in sheets])
        return tests

    def _readings_of(self, tests: NodeMap, layout: Layout, rows: Iterator[Row]) -> None:
        for row in rows:
            with self._gathering():
                if not self._is_blank(layout, row):
                    self._add(tests, layout, row, as_mapping(row.cells, layout.columns, row.at))
                elif STATION_COLUMN.key in row.cells:
                    with suppress(InputError):  # the row holds nothing to lose
                        self._blank_rows[self._unit(layout, row)] = row.at

    def _table(self, tests: NodeMap, layout: Layout, rows: Iterator[Row]) -> None:
        naming = {column.key for column in (STATION_COLUMN, *layout.naming)}
        above = None
        for row in rows:
            if not naming & row.cells.keys() and above and above.at.line == row.at.line - 1:
                names = {key: cell for key, cell in above.cells.items() if key in naming}
                row = Row(row.at, names | row.cells)
            above = row
            if row.cells.keys() <= naming:
                continue
            with self._gathering():
                unit = self._unit(layout, row)
                reading = self._readings.get(unit)
                if reading is None:
                    at = self._blank_rows.get(unit, row.at)
                    reading = as_mapping(row.cells, layout.naming, at)
                    self._add(tests, layout, row, reading)
                _list_at(reading, layout.table, row.at).append(
                    as_mapping(row.cells, layout.blanks, row.at)
                )

    def _notes(self, tests: NodeMap, grid: Grid, at: Location) -> None:
        keys = {slug(words(test.key)): test.key for test in self.kind.procedures}
        columns = (TEST_COLUMN, *notes_columns())
        for row in read_rows(grid, at, columns, self.about, self.scope.errors):
            with self._gathering():
                if not (said := as_mapping(row.cells, notes_columns(), row.at)):
                    continue
                name = row.cells.get(TEST_COLUMN.key, "")
                if slug(name) not in keys:
                    cause = f'there is no test "{name}".' if name else "the row names no test."
                    raise InputError(
                        Problem(row.at, cause, suggest(name, map(words, keys.values())))
                    )
                test = _map_at(tests, keys[slug(name)], row.at)
                both = row.cells.get(STATION_COLUMN.key, "").casefold() == BOTH.casefold()
                for key, value in said.items():
                    if key == "comment" or (both and key in ("omitted", "not_applicable")):
                        put_once(test, key, value)
                    else:
                        for station in self.stations if both else [self._station(row)]:
                            put_once(_map_at(test, station, row.at), key, value)

    def _add(self, tests: NodeMap, layout: Layout, row: Row, reading: NodeMap) -> None:
        session = _map_at(_map_at(tests, layout.test, row.at), self._station(row), row.at)
        readings = _list_at(session, "readings", row.at)
        readings.append(reading)
        readings.sort(key=lambda each: (len(each.location.sheet), each.location.line))  # as listed
        self._readings.setdefault(self._unit(layout, row), reading)

    def _unit(self, layout: Layout, row: Row) -> tuple[str, ...]:
        names = (slug(row.cells.get(column.key, "")) for column in layout.naming)
        return layout.test, self._station(row), *names

    def _is_blank(self, layout: Layout, row: Row) -> bool:
        """Tell a row that only says which unit it is for, or is as it was handed out."""
        cells: dict[Key, str] = {k: v for k, v in row.cells.items() if k != STATION_COLUMN.key}
        cells.pop(("date",), None)
        if cells.keys() <= {column.key for column in layout.naming if layout.is_measured}:
            return True
        return signature(layout.test, self._station(row), cells) in self.about.prefilled

    def _station(self, row: Row) -> str:
        cell = row.cells.get(STATION_COLUMN.key)
        labels = station_labels(self.stations)
        known = {key: key for key in labels} | {slug(name): key for key, name in labels.items()}
        if cell is not None and slug(cell) in known:
            return known[slug(cell)]
        cause = f'the link has no station "{cell[:60]}".' if cell else "the row names no station."
        mend = f"Choose {' or '.join(labels.values())}."
        raise InputError(Problem(cell.location if cell else row.at, cause, mend))

    def _unknown(self, grid: Grid, at: Location, titles: list[str]) -> None:
        if heading_line(grid) is None:
            self.scope.sources.warn(at, "this sheet is not read.", "Move any readings out of it.")
        else:
            mend = f"Give it back its name, or delete it. {suggest(at.sheet, titles)}"
            self.scope.errors.append(Problem(at, "no test has a sheet of this name.", mend))

    @contextmanager
    def _gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.scope.errors.extend(error.problems)


def station_labels(names: Mapping[str, str]) -> dict[str, str]:
    """Return what the Station column calls each station: its name, if that tells them apart."""
    distinct = len({slug(name) for name in (*names.values(), BOTH)}) > len(names)
    return {key: name if distinct else f"{name} ({key})" for key, name in names.items()}


def put_once(mapping: NodeMap, key: Scalar, value: Scalar | NodeList | NodeMap) -> None:
    """Add a key, or raise an error that names both places."""
    if (first := mapping.setdefault(key, value)) is not value:
        cause = f'column "{words(key)}" is already given, at {first.location}.'
        raise InputError(Problem(value.location, cause, "Keep one of the two."))


def _map_at(mapping: NodeMap, key: str, at: Location) -> NodeMap:
    found = mapping.setdefault(Scalar(key, at), NodeMap((), at))
    assert isinstance(found, NodeMap)
    return found


def _list_at(mapping: NodeMap, key: str, at: Location) -> NodeList:
    found = mapping.setdefault(Scalar(key, at), NodeList((), at))
    assert isinstance(found, NodeList)
    return found
