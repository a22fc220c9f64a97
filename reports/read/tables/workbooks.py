"""Spreadsheet workbooks, as rows of text."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from typing import TYPE_CHECKING
from xml.etree.ElementTree import ParseError, fromstring

from tepc.reports.problems import InputError, Location, Problem, suggest
from tepc.reports.read import size_limits
from tepc.reports.read.tables.cells import Row, column_number, is_comment, is_numbered_name, trimmed
from tepc.reports.read.tables.lost_cells import LostCell, lost_cells

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_CELL_REFERENCE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{1,7})([0-9]{1,10})["'][^<>]*(?<!/)>""")
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, KeyError, RuntimeError, ValueError)
_SAVE_AGAIN = "Save it as .xlsx or CSV, with no password."


def is_workbook(start: bytes) -> bool:
    """Tell a workbook by its first bytes, whatever its file is called."""
    return start.startswith((_ZIP, _OLD_EXCEL))


@contextmanager
def opened(data: bytes, name: str) -> Iterator["CalamineWorkbook"]:
    """Yield a workbook. Damage that shows while it is read is the user's error."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        _check_size(data, name)
        yield CalamineWorkbook.from_filelike(io.BytesIO(data))
    except InputError:
        raise
    except (CalamineError, *_DAMAGE):
        cause = "the file is not a workbook that can be read."
        raise InputError(Problem(Location(name), cause, _SAVE_AGAIN)) from None


def has_sheet(data: bytes, title: str) -> bool:
    """Tell a workbook that lists a sheet, without reading any cell."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open("xl/workbook.xml") as part:
            root = fromstring(part.read(size_limits.WORKBOOK_UNPACKED_BYTES))
    except _DAMAGE:
        return False
    return any(sheet.get("name") == title for sheet in root.iterfind(".//{*}sheet"))


def read_sheet(data: bytes, name: str, sheet: str | None) -> tuple[Iterator[Row], list[LostCell]]:
    """Return the rows and lost cells of the named sheet, or of the only one that holds anything."""
    with opened(data, name) as book:
        if sheet is None:
            filled = [title for title in book.sheet_names if book.get_sheet_by_name(title).height]
            title = _only_sheet(filled or book.sheet_names[:1], name)
        else:
            title = _named_sheet(book.sheet_names, sheet, name)
        grid = book.get_sheet_by_name(title).to_python(skip_empty_area=False)
        lost = lost_cells(data, name, title)
    rows = (Row(line, trimmed(map(cell_text, values))) for line, values in enumerate(grid, 1))
    comments = {line for line, values in enumerate(grid, 1) if values and _is_comment(values[0])}
    return (
        (row for row in rows if row.cells and row.line not in comments),
        [cell for cell in lost if cell.location.line not in comments],
    )


def has_percent_format(data: bytes) -> bool:
    """Tell whether any cell may show as 5% what it holds as 0.05."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
    used = styles.partition(b"<cellXfs")[2].partition(b"</cellXfs")[0]
    custom = re.findall(rb'numFmtId="(\d+)" formatCode="[^"]{0,50}[0#]%', styles)
    return any(b'numFmtId="%s"' % number in used for number in (b"9", b"10", *custom))


def _is_comment(first: object) -> bool:
    return isinstance(first, str) and is_comment(first) and not is_numbered_name(first.strip())


def _check_size(data: bytes, name: str) -> None:
    """Refuse a small file that unpacks to a vast sheet, before memory is taken for it."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise zipfile.BadZipFile
        if sum(item.file_size for item in archive.infolist()) > size_limits.WORKBOOK_UNPACKED_BYTES:
            megabytes = size_limits.WORKBOOK_UNPACKED_BYTES // size_limits.MEGABYTE
            cause = f"the workbook unpacks to more than the limit of {megabytes} MB."
            raise InputError(Problem(Location(name), cause, "Save the sheet as CSV."))
        for item in archive.infolist():
            if _spanned_cells(archive.read(item)) > size_limits.TABLE_CELLS:
                cause = f"a sheet spans more than the limit of {size_limits.TABLE_CELLS:,} cells."
                mend = "Delete stray cells far from the table, or save the sheet as CSV."
                raise InputError(Problem(Location(name), cause, mend))


def _spanned_cells(sheet_xml: bytes) -> int:
    last_row, letters = 0, {b"A"}
    for match in _CELL_REFERENCE.finditer(sheet_xml):
        letters.add(match[1])
        last_row = max(last_row, int(match[2]))
    return last_row * max(map(column_number, letters))


def _only_sheet(titles: list[str], name: str) -> str:
    if len(titles) != 1:
        cause = f"the workbook has {len(titles)} sheets with data: {', '.join(titles)}."
        raise InputError(Problem(Location(name), cause, "Name the sheet to read."))
    return titles[0]


def _named_sheet(titles: list[str], wanted: str, name: str) -> str:
    for title in titles:
        if title.strip().casefold() == wanted.strip().casefold():
            return title
    cause = f"the workbook has no sheet {wanted}."
    raise InputError(Problem(Location(name), cause, suggest(wanted, titles)))


def cell_text(value: object) -> str:
    """Return a cell's value as text."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.15g}"  # the figures that a spreadsheet shows
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):  # also how a spreadsheet stores 48:59:41
        minutes, seconds = divmod(abs(value.total_seconds()), 60)
        sign = "-" if value < timedelta() else ""
        return f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    return str(value)
