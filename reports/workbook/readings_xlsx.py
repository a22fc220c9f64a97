"""The field workbook: a sheet of instructions, one of notes, and those of the tests."""

from collections.abc import Iterator
from dataclasses import replace

from tepc.reports.read.tables.whole_workbooks import read_grids
from tepc.reports.workbook.about import About, cells_digest, guide_signature, signature
from tepc.reports.workbook.columns import (
    ABOUT_SHEET,
    BOTH,
    NOTES_SHEET,
    START_SHEET,
    Key,
    Layout,
    notes_columns,
    words,
)
from tepc.reports.workbook.entries import TEST_COLUMN
from tepc.reports.workbook.guides import Case, Guide
from tepc.reports.workbook.plan import Blank, Plan, Sheet, TestSheets
from tepc.reports.workbook.sheet_xlsx import set_up_page, write_sheet
from tepc.reports.workbook.wording import (
    INSTRUCTIONS,
    colour_line,
    expected_text,
    limit_text,
    placed,
)
from tepc.reports.workbook.xlsx import Book

READINGS_WORKBOOK = "readings.xlsx"
_SPARE_ROWS, _SPARE_BESIDE_UNITS = 12, 1
_TABLE_ROWS = 16  # for each unit
_START_WIDTHS = (34, 62)


def readings_xlsx(plan: Plan) -> bytes:
    """Return the workbook. It holds a digest of its cells, which shows any later entry."""
    prefilled = frozenset(
        signature(test.readings.layout.test, blank.station, blank.cells)
        for test in plan.tests
        for blank in test.readings.blanks
    )
    about = About(plan.link, "", prefilled, frozenset(_guide_signatures(plan)))
    digest = cells_digest(read_grids(_written(plan, about), READINGS_WORKBOOK))
    return _written(plan, replace(about, digest=digest))


def _guide_signatures(plan: Plan) -> Iterator[str]:
    for sheet in (each for test in plan.tests for each in (test.readings, *test.tables)):
        common = _common(sheet)
        for column in sheet.layout.blanks:
            for guide in {*sheet.guides(column), common.get(column.key, Guide())}:
                texts = expected_text(guide, column.unit), limit_text(guide, column.unit)
                for label, text in zip(column.guide_labels, texts, strict=True):
                    if text:
                        yield guide_signature(sheet.layout.title, label, text)


def _written(plan: Plan, about: About) -> bytes:
    book = Book(f"{plan.link}: readings")
    _start(book, plan)
    _notes(book, plan)
    for test in plan.tests:
        rows = list(_reading_rows(test.readings))
        write_sheet(book, plan, test.readings, test.title, _said(plan, test, test.readings), rows)
        for table in test.tables:
            title = f"{test.title}: {words(table.layout.table).lower()}"
            said, steps = _said(plan, test, table), list(_table_rows(table))
            write_sheet(book, plan, table, title, said, steps, readings=(test.readings, rows))
    sheet = book.sheet(ABOUT_SHEET)
    for line, row in enumerate(about.rows()):
        for place, text in enumerate(row):
            book.put(sheet, line, place, text)
    sheet.hide()
    return book.close()


def _start(book: Book, plan: Plan) -> None:
    sheet = book.sheet(START_SHEET)
    for place, width in enumerate(_START_WIDTHS):
        sheet.set_column(place, place, width)
    purpose = "Retest" if plan.retest else "Field"
    book.put(sheet, 0, 0, f"{purpose} readings of link {plan.link}", "title")
    book.put(sheet, 1, 0, " to ".join(plan.stations.values()))
    for line, text in enumerate(INSTRUCTIONS, 3):
        sheet.merge_range(line, 0, line, 1, "", book.styles["prose"])
        book.put(sheet, line, 0, f"{line - 2}. {text}", "prose")
        sheet.set_row(line, 33)
    top = len(INSTRUCTIONS) + 4
    contents = [("Sheet", "What it is for"), (NOTES_SHEET, "Dates, remarks and omissions")]
    for test in plan.tests:
        contents.append((test.readings.layout.title, test.title + " (optional)" * test.optional))
        contents += [(t.layout.title, f"    {t.layout.description}") for t in test.tables]
    for line, (title, purpose) in enumerate(contents, top):
        book.put(sheet, line, 1, purpose, "heading" if line == top else "given")
        if line == top:
            book.put(sheet, line, 0, title, "heading")
        else:
            sheet.write_url(line, 0, f"internal:'{title}'!A1", book.styles["link"], title)
    set_up_page(sheet, plan)
    sheet.fit_to_pages(1, 0)


def _notes(book: Book, plan: Plan) -> None:
    layout = Layout(NOTES_SHEET, "", (TEST_COLUMN,), notes_columns())
    names = {words(test.readings.layout.test): test for test in plan.tests}
    rows = [
        Blank(key, {TEST_COLUMN.key: name}, {})
        for name, test in names.items()
        for key in plan.stations
        if test.readings.at(key)
    ]
    rows += [Blank("", {}, {}, spare=True)] * _SPARE_BESIDE_UNITS
    said = [f"Choose the station {BOTH} for what holds at both. A test has one comment."]
    sheet = Sheet(layout, tuple(rows), {TEST_COLUMN.key: tuple(names)})
    write_sheet(
        book, plan, sheet, "Dates, remarks and omissions", said, rows, more_stations=(BOTH,)
    )


def _said(plan: Plan, test: TestSheets, sheet: Sheet) -> list[str]:
    layout = sheet.layout
    tables = ", ".join(f'"{table.layout.title}"' for table in test.tables)
    opening = layout.description or (tables and f"Tables go on their own sheets: {tables}.")
    red = [c for c in layout.blanks if any(guide.can_fail for guide in sheet.guides(c))]
    return [
        " ".join(
            filter(None, (opening, colour_line(red) if red or any(test.limits.values()) else ""))
        ),
        *placed({(plan.stations[key],): lines for key, lines in test.limits.items()}),
        *sheet.provisos(plan.stations),
    ]


def _reading_rows(sheet: Sheet) -> Iterator[Blank]:
    for blank in sheet.blanks:
        spare = _SPARE_BESIDE_UNITS if sheet.lists_units else _SPARE_ROWS
        yield from [blank] * (spare if blank.spare else 1)


def _table_rows(sheet: Sheet) -> Iterator[Blank]:
    """Yield each unit's rows. Spare ones name no station, so that they continue the row above."""
    for blank in sheet.blanks:
        if not blank.spare:
            yield from [blank] * _TABLE_ROWS
    if any(blank.spare for blank in sheet.blanks):
        spare = Blank("", {}, _common(sheet), spare=True)
        yield from [spare] * _TABLE_ROWS * (1 if sheet.lists_units else 6)


def _common(sheet: Sheet) -> dict[Key, Guide]:
    """Return the guides that hold in a table's row, whichever unit it continues."""
    first, *others = [blank for blank in sheet.blanks if blank.spare != sheet.lists_units] or [
        Blank("", {}, {})
    ]

    def holds(key: Key, case: Case) -> bool:
        own = all(condition.column.table for condition in case.when)
        return own and all(case in other.guides.get(key, Guide()).cases for other in others)

    kept = {key: tuple(c for c in g.cases if holds(key, c)) for key, g in first.guides.items()}
    return {key: Guide(cases) for key, cases in kept.items() if cases}
