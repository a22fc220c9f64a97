"""A sheet's cells that hold an error or an uncalculated formula. Calamine gives both as empty."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree import ElementTree

from tepc.reports.problems import Location, Problem
from tepc.reports.read.tables.cells import column_number

NOT_AVAILABLE = "#N/A"  # how a spreadsheet marks a gap on purpose

_SUSPECT = re.compile(rb"""t\s*=\s*["']e["']|<(?:\w+:)?f[\s>/]""")
_REFERENCE = re.compile(r"([A-Za-z]+)([0-9]+)")
_MOST_NAMED = 5


class LostCell(NamedTuple):
    """A cell with no value to read. ``error`` is empty for a formula that was never calculated."""

    location: Location
    error: str


def lost_cells(data: bytes, name: str, title: str) -> list[LostCell]:
    """Return the lost cells of a workbook's sheet, in the order of reading."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        try:
            xml = archive.read(sheet_part(archive, title))
            return list(_scan(xml, name)) if _SUSPECT.search(xml) else []
        except (KeyError, ElementTree.ParseError):  # calamine forgives more, and has read it
            return []


def lost_cells_problem(cells: Sequence[LostCell]) -> Problem:
    """Return the one message that names a table's lost cells."""
    named = ", ".join(
        f"{error or 'a formula never calculated'} in row {at.line}, column {at.column}"
        for at, error in cells[:_MOST_NAMED]
    )
    more = f", and {len(cells) - _MOST_NAMED} more" if len(cells) > _MOST_NAMED else ""
    return Problem(
        cells[0].location,
        f"the sheet has {named}{more}. Such a cell is read as empty, so a reading may be lost.",
        "Correct the formula and save the workbook from a spreadsheet, or clear the cell.",
    )


def sheet_part(archive: zipfile.ZipFile, title: str) -> str:
    """Return the name of the file, within a workbook, that holds a sheet."""
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    ids = {
        sheet.get("name"): value
        for sheet in sheets
        for key, value in sheet.items()
        if key.endswith("}id")
    }
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = {link.get("Id"): link.get("Target", "") for link in relations}[ids[title]]
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _scan(xml: bytes, name: str) -> Iterator[LostCell]:
    line = 0
    for _, row in ElementTree.iterparse(io.BytesIO(xml)):
        if row.tag.rpartition("}")[2] != "row":
            continue
        # A row or a cell that does not state its place follows the one before it.
        line, column = int(row.get("r", line + 1)), 0
        for cell in row.iterfind("{*}c"):
            place = _REFERENCE.fullmatch(cell.get("r", ""))
            column = column_number(place[1].encode()) if place else column + 1
            kind, value = cell.get("t", "n"), cell.findtext("{*}v", "")
            if kind == "e" or (kind == "n" and not value and cell.find("{*}f") is not None):
                yield LostCell(Location(name, line, column), value[:20])
        row.clear()
