"""One sheet of blanks: its headings, its lists to choose from, and the cells that turn red."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, chain, groupby, repeat
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from tepc.reports.workbook.colours import Rules
from tepc.reports.workbook.columns import Column, Holds
from tepc.reports.workbook.guides import Condition, Guide
from tepc.reports.workbook.plan import Blank, Plan, Sheet
from tepc.reports.workbook.rows import STATION_COLUMN
from tepc.reports.workbook.wording import expected_text, help_text, limit_text
from tepc.reports.workbook.xlsx import Book

_TOP = 2  # the row of the headings, counted from 0
_LONGEST_PROMPT = _LONGEST_LIST = 255  # that a spreadsheet allows
_TALLEST_ROW = 409  # in points, likewise
_WIDTHS = {Holds.NUMBER: 10, Holds.FLAG: 8, Holds.DATE: 11, Holds.CHOICE: 11}
_TEXT_WIDTH, _NAME_WIDTH, _WIDEST = 16, 8, 36
_PAGE_WIDTH = 165  # in characters; a wider sheet takes more pages, lest it print too small
_NOTE_WIDTH, _UNSET_WIDTH = 110, 8.43
_PROSE = ("remarks", "omitted", "comment", "description", "note", "name", "item")
_PAPERS = {"letter": 1, "a4": 9}
_Own = Callable[[Column, Blank | None], str]  # names a unit's cell of its reading, or the heading


@dataclass(frozen=True)
class _Place:
    """A column of the sheet: a blank, or the expected value or limit beside one."""

    column: Column
    heading: str
    texts: list[str]  # by row
    is_guide: bool = False

    @property
    def width(self) -> float:
        longest = max(map(len, (*self.heading.split(), *self.texts)))
        usual = _WIDTHS.get(self.column.holds, _NAME_WIDTH if any(self.texts) else _TEXT_WIDTH)
        if self.column.key[0] in _PROSE:
            return _WIDEST
        return min(max(usual, longest + 2), _WIDEST)


def write_sheet(
    book: Book,
    plan: Plan,
    sheet: Sheet,
    title: str,
    said: Sequence[str],
    rows: Sequence[Blank],
    *,
    more_stations: tuple[str, ...] = (),
    readings: tuple[Sheet, Sequence[Blank]] | None = None,
) -> None:
    """Add a sheet, with what is ``said`` of it between the title and the headings.

    A table's sheet is given that of its ``readings``, with the rows there.
    """
    page = book.sheet(sheet.layout.title)
    places = list(_places(plan, sheet, rows))
    choices = {**sheet.choices, STATION_COLUMN.key: (*plan.stations.values(), *more_stations)}
    naming = (STATION_COLUMN, *sheet.layout.naming)
    for number, place in enumerate(places):
        column, is_guide = place.column, place.is_guide
        folded = {"level": 1, "hidden": True} if column.seldom else {}
        page.set_column(number, number, place.width, None, folded)
        book.put(page, _TOP, number, place.heading, "guide heading" if is_guide else "heading")
        for line, text in enumerate(place.texts, _TOP + 1):
            style = "guide" if is_guide else "given" if text else _style(column, column in naming)
            book.put(page, line, number, text, style)
        if not is_guide:
            rule = _prompt(column, choices.get(column.key, ()))
            page.data_validation(_TOP + 1, number, _TOP + len(rows), number, rule)
    _colour(book, page, sheet, places, rows, _cells_of(book, plan, *(readings or (sheet, rows))))
    shown = [0 if place.column.seldom else place.width for place in places]
    _head(book, page, title, said, shown)
    page.freeze_panes(_TOP + 1, len(naming))
    set_up_page(page, plan)
    page.set_landscape()
    page.repeat_rows(_TOP)
    page.repeat_columns(0, len(naming) - 1)
    page.fit_to_pages(math.ceil(sum(shown) / _PAGE_WIDTH), 0)


def set_up_page(page: Any, plan: Plan) -> None:
    """Give a sheet the link's paper, and a head and foot that say whose it is."""
    setup = plan.page_setup
    link, marking = (text[:60].replace("&", "&&") for text in (plan.link, setup.marking or ""))
    page.set_paper(_PAPERS.get(setup.paper.casefold(), 0))
    page.set_margins(0.5, 0.5, 0.75, 0.75)
    page.set_header(f"&LLink {link}&C {marking}&R&A")
    page.set_footer(f"&L{'Illustrative data' * bool(setup.illustrative)}&C {marking}&RPage &P")
    page.hide_gridlines(2)


def _places(plan: Plan, sheet: Sheet, rows: Sequence[Blank]) -> Iterator[_Place]:
    stations = [plan.stations.get(row.station, "") for row in rows]
    yield _Place(STATION_COLUMN, STATION_COLUMN.heading, stations)
    for column in sheet.layout.columns:
        yield _Place(column, column.heading, [row.cells.get(column.key, "") for row in rows])
        guides = [row.guides.get(column.key, Guide()) for row in rows]
        for label, worded in zip(column.guide_labels, (expected_text, limit_text), strict=True):
            if any(texts := [worded(guide, column.unit) for guide in guides]):
                unit = column.heading.removeprefix(column.label)
                yield _Place(column, label + unit, texts, is_guide=True)


def _head(book: Book, page: Any, title: str, said: Sequence[str], widths: Sequence[float]) -> None:
    book.put(page, 0, 0, title, "title")
    # The note stays on the screen, so it runs past a narrow table rather than grow tall.
    edges = accumulate(chain(widths, repeat(_UNSET_WIDTH)))
    last, width = next((n, edge) for n, edge in enumerate(edges) if edge >= _NOTE_WIDTH)
    page.merge_range(1, 0, 1, last, "", book.styles["note"])
    book.put(page, 1, 0, "\n".join(said), "note")
    lines = sum(math.ceil(len(text) / width / 1.15) for text in said)
    page.set_row(1, min(12 * lines + 5, _TALLEST_ROW))
    page.set_row(_TOP, 48)


def _style(column: Column, names_unit: bool) -> str:
    if column.holds is Holds.TEXT and not names_unit:
        return "remark"
    return {Holds.NUMBER: "number", Holds.DATE: "date"}.get(column.holds, "text")


def _prompt(column: Column, choices: Sequence[str]) -> dict[str, object]:
    """Return a column's help and list. The list only advises, as the link may gain a unit."""
    rule: dict[str, object] = {"validate": "any", "input_title": column.heading[:32]}
    rule["input_message"] = help_text(column)[:_LONGEST_PROMPT]
    plain = all(name[0] not in "=+-@" and not {",", '"'} & set(name) for name in choices)
    if choices and plain and len(",".join(choices)) <= _LONGEST_LIST:
        rule |= {"validate": "list", "source": list(choices), "error_type": "warning"}
        rule["show_error"] = column.holds is not Holds.NUMBER
    return rule


def _colour(
    book: Book, page: Any, sheet: Sheet, places: Sequence[_Place], rows: Sequence[Blank], own: _Own
) -> None:
    numbers = _numbers(places)
    for number, place in enumerate(places):
        column, line = place.column, _TOP + 1
        guides = {row.guides.get(column.key) for row in rows if row.guides or not row.spare}
        for row, alike in groupby(rows):
            first, line = line, line + len(list(alike))
            if (guide := row.guides.get(column.key)) is None:
                continue

            def cell(other: Column, line: int, row: Blank = row) -> str:
                if other in numbers:
                    return str(xl_rowcol_to_cell(line, numbers[other], line == _TOP, True))
                return own(other, None if line == _TOP else row)

            outer = any(c.column not in numbers for case in guide.cases for c in case.when)
            naming = [c for c in (STATION_COLUMN, *sheet.layout.naming) if len(guides) > 1 or outer]
            names = ((c, places[numbers[c]].texts[first - _TOP - 1]) for c in naming)
            unit = tuple(Condition(c, name) for c, name in names if name)
            rules = Rules(column, guide, partial(cell, line=first), partial(cell, line=_TOP), unit)
            for style, formula in rules.of_figures() if place.is_guide else rules.of_blank():
                rule = {"type": "formula", "criteria": f"={formula}", "format": book.styles[style]}
                page.conditional_format(first, number, line - 1, number, rule)


def _numbers(places: Iterable[_Place]) -> dict[Column, int]:
    return {place.column: number for number, place in enumerate(places) if not place.is_guide}


def _cells_of(book: Book, plan: Plan, sheet: Sheet, rows: Sequence[Blank]) -> _Own:
    numbers = _numbers(_places(plan, sheet, rows))
    units = [(row.station, row.cells) for row in rows]

    def cell(column: Column, row: Blank | None) -> str:
        line = _TOP + 1 + units.index((row.station, row.cells)) if row else _TOP
        return book.name(sheet.layout.title, line, numbers[column])

    return cell
