"""Field workbooks, filled in as a team would with a spreadsheet."""

import html
import io
import re
import shutil
import subprocess
from functools import cache

import openpyxl
import pytest
import yaml

from tepc.reports.building.field_sheets import plan_link
from tepc.reports.compiler import evaluate_link
from tepc.reports.load import load
from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import NodeList, NodeMap, child
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.sources import Sources
from tepc.reports.read.units import find_unit
from tepc.reports.read.yaml.files import read_yaml
from tepc.reports.record.export import record_json
from tepc.reports.workbook.columns import ENDS, Holds, layouts, words
from tepc.reports.workbook.readings_xlsx import readings_xlsx

HEADINGS = 3  # their row
COLOURS = {"#C00000": "red", "#FFC000": "amber"}
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is absent")


@cache
def _blank(folder, retest):
    return readings_xlsx(plan_link(folder, retest=retest))


def blank_book(folder, retest=False):
    return openpyxl.load_workbook(io.BytesIO(_blank(folder, retest)))


def rows_of(sheet):
    """Return the filled cells of each row, by heading."""
    headings, *rows = sheet.iter_rows(min_row=HEADINGS, values_only=True)
    return [{h: v for h, v in zip(headings, row, strict=True) if v is not None} for row in rows]


def enter(sheet, values, line=None):
    """Type values under their headings, by default in a new row. Return the last cell."""
    line = line or sheet.max_row + 1
    places = {cell.value: cell.column for cell in sheet[HEADINGS]}
    for heading, value in values.items():
        cell = sheet.cell(line, places[heading], value)
        if isinstance(value, str):
            cell.data_type = "s"
    return cell


def results_of(folder):
    """Return results.json, less the files' digests."""
    return {k: v for k, v in record_json(evaluate_link(folder).record).items() if k != "inputs"}


def saved_again(files, folder, form="xlsx"):
    """Have LibreOffice open files, and save them into a folder."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", form, "--outdir", folder, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=300)


def colours_of(files, folder):
    """Return each file's red and amber cells as LibreOffice shows them, by sheet, row, heading."""
    saved_again(files, folder, "html")
    pages = ((folder / f"{file.stem}.html").read_text(encoding="utf-8") for file in files)
    return [dict(_coloured(page)) for page in pages]


def _coloured(page):
    for title, table in re.findall(r"<em>(.*?)</em></h1>.*?<table(.*?)</table>", page, re.S):
        rows = [re.findall(r"<td([^>]*)>(.*?)</td>", row, re.S) for row in table.split("<tr")]
        for line, cells in enumerate(rows[HEADINGS + 1 :], HEADINGS + 1):
            for (style, _), (_, heading) in zip(cells, rows[HEADINGS], strict=False):
                for code in filter(style.__contains__, COLOURS):
                    yield (title, line, html.unescape(re.sub("<.*?>", "", heading))), COLOURS[code]


def move_into_workbook(source, folder):
    """Copy a link, with all of its readings and notes in readings.xlsx and none in the YAML."""
    shutil.copytree(source, folder)
    inputs, book = load(Sources(source)), blank_book(source)
    link = _plain(read_yaml(Sources(source), "link.yaml"))
    kept = {}
    for test in inputs.kind.procedures:
        if (given := inputs.link.evaluation.tests.of(test.key)) is None:
            continue
        _note(book, test.key, "Both", given)
        for key in "ab":
            if (session := given.at(key)) is not None:
                station = inputs.link.stations.local(key).name
                _note(book, test.key, station, session)
                for reading in session.readings:
                    _copy(book, layouts(test.key, test.reading), station, reading)
                if session.pictures:
                    kept.setdefault(test.key, {})[key] = _pictures(session)
        if given.pictures:
            kept.setdefault(test.key, {}).update(_pictures(given))
    link["evaluation"] |= {"tests": kept, "workbook": "readings.xlsx"}
    (folder / "link.yaml").write_text(yaml.safe_dump(link, sort_keys=False), encoding="utf-8")
    book.save(folder / "readings.xlsx")
    return folder


def _pictures(model):
    return {"pictures": _plain(child(model._node, "pictures"))}


def _plain(node):
    if isinstance(node, NodeMap):
        return {str(key): _plain(value) for key, value in node.items()}
    return [_plain(item) for item in node] if isinstance(node, NodeList) else str(node)


def _note(book, test, station, model):
    keys = ("date", "remarks", "omitted", "not_applicable", "comment")
    if said := {words(key): getattr(model, key) for key in keys if getattr(model, key, None)}:
        enter(book["Notes"], {"Station": station, "Test": words(test), **said})


def _copy(book, sheets, station, reading):
    own, *tables = sheets
    names = {"Station": station, **_cells(reading, own.naming)}
    enter(book[own.title], names | _cells(reading, own.blanks))
    for table in tables:
        for row in getattr(reading, table.table):
            enter(book[table.title], names | _cells(row, table.blanks))


def _cells(model, columns):
    cells = {column.heading: _cell(model, column) for column in columns}
    return {heading: value for heading, value in cells.items() if value is not None}


def _cell(model, column):
    key, *rest = column.key
    if rest and rest[0] not in ENDS:
        model, key = getattr(model, key), rest[0]
    if model is None or (node := child(model._node, key)) is None:
        return None
    if rest and rest[0] in ENDS:
        node = node[ENDS.index(rest[0])]
    if column.holds is Holds.DATE:
        return getattr(model, key)
    if column.holds is Holds.FILE:
        return getattr(model, key).name
    if isinstance(node, NodeMap):
        return "; ".join(f"{name} = {value}" for name, value in node.items())
    if isinstance(node, NodeList):
        return "; ".join(node)
    try:
        number, unit = split_quantity(node) if column.holds is Holds.NUMBER else (0, "?")
    except BadValueError:
        return str(node)
    return number if not unit or find_unit(unit) == column.unit else str(node)
