"""Every sheet of a workbook, as text that knows its sheet and cell."""

import io
import re
import zipfile
from dataclasses import dataclass, replace
from xml.etree import ElementTree

from tepc.reports.problems import Location
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.tables.cells import column_number
from tepc.reports.read.tables.lost_cells import LostCell, lost_cells, sheet_part
from tepc.reports.read.tables.workbooks import cell_text, opened

_BUILT_IN_PERCENT = ("9", "10")
_LITERAL = re.compile(r'"[^"]*"|\\.')
_REFERENCE = re.compile(r"([A-Za-z]+)([0-9]+)")


@dataclass(frozen=True, slots=True)
class Grid:
    """One sheet. A row holds its filled cells by column; rows with none are left out."""

    rows: dict[int, dict[int, Scalar]]
    lost: list[LostCell]


def read_grids(data: bytes, name: str) -> dict[str, Grid]:
    """Return each sheet by its title. A cell that shows 5% reads so, not as 0.05."""
    grids = {}
    with opened(data, name) as book, zipfile.ZipFile(io.BytesIO(data)) as archive:
        styles = _percent_styles(archive)
        for title in book.sheet_names:
            percent = _cells_styled(archive, title, styles) if styles else set()
            rows: dict[int, dict[int, Scalar]] = {}
            values = book.get_sheet_by_name(title).to_python(skip_empty_area=False)
            for line, row in enumerate(values, 1):
                for column, value in enumerate(row, 1):
                    if isinstance(value, float) and (line, column) in percent:
                        value = f"{cell_text(value * 100)} %"
                    if text := cell_text(value).strip():
                        at = Location(name, line, column, title)
                        rows.setdefault(line, {})[column] = Scalar(text, at)
            lost = lost_cells(data, name, title)
            grids[title] = Grid(
                rows, [LostCell(replace(at, sheet=title), error) for at, error in lost]
            )
    return grids


def _percent_styles(archive: zipfile.ZipFile) -> set[str]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    root = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = {
        each.get("numFmtId")
        for each in root.iterfind("{*}numFmts/{*}numFmt")
        if "%" in _LITERAL.sub("", each.get("formatCode", ""))
    }.union(_BUILT_IN_PERCENT)
    styles = enumerate(root.iterfind("{*}cellXfs/{*}xf"))
    return {str(number) for number, style in styles if style.get("numFmtId") in formats}


def _cells_styled(archive: zipfile.ZipFile, title: str, styles: set[str]) -> set[tuple[int, int]]:
    cells = ElementTree.fromstring(archive.read(sheet_part(archive, title))).iterfind(".//{*}c")
    places = (_REFERENCE.fullmatch(c.get("r", "")) for c in cells if c.get("s") in styles)
    return {(int(place[2]), column_number(place[1].encode())) for place in places if place}
