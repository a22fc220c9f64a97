"""The blank sheets to print: each station's tests, laid out for a pencil."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from tepc.reports.typeset.parts import Document, Part
from tepc.reports.validate.asked import Asked
from tepc.reports.workbook.columns import UNIT_KEYS, Column, Holds, words
from tepc.reports.workbook.plan import Blank, Plan, Sheet, TestSheets
from tepc.reports.workbook.wording import ABOVE, described, expected_text, limit_text

BLANK_SHEETS = "blank-sheets.pdf"
T = TypeVar("T")
_UNITS_ACROSS = 4
_COLUMNS_ACROSS = 9
_SPARE_ROWS = 10
_SPARE_UNITS = 3
_TABLE_ROWS, _SWEEP_ROWS = 12, 26


@dataclass(frozen=True)
class Box:
    """A cell: its text, and the small print beneath it."""

    text: str = ""
    small: str = ""


@dataclass(frozen=True)
class Ruling:
    """A table to write in. With ``labelled`` its first column says what each row takes."""

    caption: str
    bands: list[tuple[str, int]]  # above the heads, each with the columns that it spans
    heads: list[Box]
    rows: list[list[Box]]
    labelled: bool = False
    notes: Sequence[str] = ()  # on its limits, since it may stand on a page of its own
    steps: bool = False  # whether its rows are those of a table, and narrower


@dataclass(frozen=True)
class Section:
    """One test at one station."""

    title: str
    notes: list[str]
    rulings: list[Ruling]


def blank_sheets(plan: Plan) -> Document:
    """Return the document. Each station's sheets start a page, for the team that goes there."""
    sections = {
        key: [_section(test, key) for test in plan.tests if test.readings.at(key)]
        for key in plan.stations
    }
    parts = (
        Part("workbook/blank-sheets.html.j2", {"station": name, "sections": sections[key]})
        for key, name in plan.stations.items()
        if sections[key]
    )
    return Document(
        file=BLANK_SHEETS,
        title="Retest sheets" if plan.retest else "Field sheets",
        subtitle="Blanks for the readings",
        page_setup=plan.page_setup,
        digest=plan.digest,
        parts=tuple(parts),
        front_matter=False,
    )


def _section(test: TestSheets, key: str) -> Section:
    sheet, rulings = test.readings, list(_readings(test.readings, key, test.title))
    for table in test.tables:
        rulings += _tables(table, key, test.title)
    notes = [*test.limits[key], *sheet.provisos({key: ""})]
    return Section(test.title + " (optional)" * test.optional, notes, rulings)


def _units(sheet: Sheet, key: str, least: int) -> list[Blank]:
    """Return a station's units and, if the link does not list them, room for some more."""
    named = [blank for blank in sheet.at(key) if not blank.spare]
    spare = [blank for blank in sheet.at(key) if blank.spare]
    if named and sheet.lists_units:
        return named
    return named + spare * max(least - len(named), 0)


def _readings(sheet: Sheet, key: str, title: str) -> Iterator[Ruling]:
    layout = sheet.layout
    blanks = sorted(filter(_is_on_paper, layout.blanks), key=lambda column: column.place)
    if not blanks:
        return
    if not sheet.lists_units and len(layout.naming) + len(blanks) <= _COLUMNS_ACROSS:
        columns = (*layout.naming, *blanks)
        rows = [[_box(unit, c) for c in columns] for unit in _units(sheet, key, _SPARE_ROWS)]
        yield Ruling("", [], [Box(c.heading, _help(sheet, c)) for c in columns], rows)
        return
    for number, units in enumerate(_batches(_units(sheet, key, _SPARE_UNITS), _UNITS_ACROSS)):
        heads = [Box(), *(Box(_name(unit, layout.naming) or "Reading") for unit in units)]
        rows = [[Box(c.heading, _help(sheet, c)), *(_box(u, c) for u in units)] for c in blanks]
        yield Ruling(f"{title}, continued" if number else "", [], heads, rows, labelled=True)


def _is_on_paper(column: Column) -> bool:
    asked = column.asked or Asked()
    return asked.on_paper and not column.seldom and column.key != ("date",)


def _tables(sheet: Sheet, key: str, title: str) -> Iterator[Ruling]:
    layout, columns = sheet.layout, sheet.layout.blanks
    caption = f"{title}: {words(layout.table).lower()}. {layout.description}"
    listed = sheet.choices.get(columns[0].key, ())  # such as the sizes of frame: a row for each
    is_long = layout.table == "sweep" and len(columns) <= _COLUMNS_ACROSS
    firsts = (*listed, "", "") if listed else ("",) * (_SWEEP_ROWS if is_long else _TABLE_ROWS)
    for units in _batches(_units(sheet, key, _SPARE_UNITS), _COLUMNS_ACROSS // len(columns) or 1):
        bands = [(name, len(columns)) for unit in units if (name := _name(unit, layout.naming))]
        heads = [Box(c.heading, _box(unit, c).small) for unit in units for c in columns]
        rows = [[Box(first), *[Box()] * (len(columns) - 1)] * len(units) for first in firsts]
        notes = sheet.provisos({key: ""}, units)
        yield Ruling(caption, bands, heads, rows, notes=notes, steps=True)


def _box(unit: Blank, column: Column) -> Box:
    if (guide := unit.guides.get(column.key)) is None:
        return Box(unit.cells.get(column.key, ""))
    expected, limit = expected_text(guide, column.unit), limit_text(guide, column.unit)
    shown = any(case.is_plain for case in guide.cases) or not guide.cases
    said = (
        expected and f"expect {expected}",
        limit and (f"limit: {limit}" if limit == ABOVE else f"limit {limit}"),
        "" if shown or limit == ABOVE else ABOVE,
    )
    return Box("", "; ".join(filter(None, said)))


def _help(sheet: Sheet, column: Column) -> str:
    is_free = column.key[0] in UNIT_KEYS or (column.holds is Holds.NUMBER and not column.required)
    choices = () if is_free else sheet.choices.get(column.key, ())
    options = f"({' / '.join(choices)})" if choices else ""
    file = "Write the file's name." * (column.holds is Holds.FILE)
    return " ".join(filter(None, (described(column), options, file)))


def _name(unit: Blank, naming: Sequence[Column]) -> str:
    shown = (c for c in naming if c.key in unit.cells or c.required)
    return ", ".join(f"{c.label} {unit.cells.get(c.key, '_' * 8)}" for c in shown)


def _batches(items: Sequence[T], size: int) -> Iterator[Sequence[T]]:
    return (items[start : start + size] for start in range(0, len(items), size))
