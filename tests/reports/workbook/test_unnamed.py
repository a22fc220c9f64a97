"""A filled workbook that no input names."""

import datetime
import shutil

import openpyxl
import pytest

from support.field_workbooks import blank_book, enter
from support.links import EQUIPPED_LINK, write_link
from tepc.reports import check
from tepc.reports.workbook import unnamed

LINK = EQUIPPED_LINK + "evaluation: {end: 2020-01-01, scope: [transmitter_power]}\n"
RETEST = "format: 1\ndate: 2020-02-01\nreason: Work.\n"


def left_out(folder, **options):
    return [w for w in check(folder, **options).warnings if "no input names it" in w.cause]


@pytest.mark.parametrize("name", ["site.xlsx", "retests/site.xlsx"])
def test_it_is_warned_of_once_filled(tmp_path, name):
    files = {"retests/1.yaml": RETEST, "~$site.xlsx": b"a spreadsheet's lock"}
    book = blank_book(write_link(tmp_path, LINK, files=files))
    book.save(tmp_path / name)
    assert not left_out(tmp_path)
    enter(book["Transmitter power"], {"Power (W)": 0.1}, line=4)
    book.save(tmp_path / name)
    (warning,) = left_out(tmp_path)
    assert warning.location.file == str(tmp_path / name)
    write_link(tmp_path, LINK, files={"retests/1.yaml": f"{RETEST}workbook: ../{name}\n"})
    assert not left_out(tmp_path)
    assert not left_out(tmp_path, as_of=datetime.date(2020, 1, 15))


def test_one_that_is_read_under_another_name_is_not(tmp_path):
    book = blank_book(write_link(tmp_path, LINK))
    enter(book["Transmitter power"], {"Power (W)": 0.1}, line=4)
    book.save(tmp_path / "site.xlsx")
    shutil.copy(tmp_path / "site.xlsx", tmp_path / "site - Copy.xlsx")
    write_link(tmp_path, LINK.replace("{end", f"{{workbook: ../{tmp_path.name}/site.xlsx, end"))
    assert not left_out(tmp_path)


def test_the_cells_of_other_workbooks_are_not_read(tmp_path, monkeypatch):
    monkeypatch.setattr(unnamed, "read_grids", lambda *_: pytest.fail("it was read"))
    openpyxl.Workbook().save(tmp_path / "log.xlsx")
    assert not left_out(write_link(tmp_path, LINK, files={"broken.xlsx": b"PK"}))
