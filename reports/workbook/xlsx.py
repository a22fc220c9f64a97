"""What every workbook that is written has in common: fixed bytes, styles, and text as text."""

import datetime
import io
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

_MADE = datetime.datetime(2000, 1, 1)  # in place of the clock, so that the bytes repeat
_BOX = {"border": 1, "border_color": "#A6A6A6", "valign": "vcenter"}
_BLANK = _BOX | {"bg_color": "#FFFBE0"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "plain": {"num_format": "@"},
    "prose": {"text_wrap": True, "valign": "top"},
    "note": {"font_size": 9, "text_wrap": True, "valign": "top"},
    "heading": _BOX | {"bold": True, "text_wrap": True, "bg_color": "#D9E1F2", "align": "center"},
    "guide heading": _BOX | {"text_wrap": True, "bg_color": "#EDEDED", "align": "center"},
    "guide": _BOX | {"bg_color": "#EDEDED", "align": "center", "font_size": 10},
    "given": _BOX | {"num_format": "@"},
    "link": _BOX | {"font_color": "#0B4FA8", "underline": 1},
    "number": _BLANK,
    # As text, lest a spreadsheet take the channel 2-4-11 for a date, or a remark for a formula.
    "text": _BLANK | {"num_format": "@"},
    "remark": _BLANK | {"num_format": "@", "text_wrap": True},
    "date": _BLANK | {"num_format": "yyyy-mm-dd"},
    "outside": {"bg_color": "#C00000", "font_color": "#FFFFFF", "bold": True},
    "unproven": {"bg_color": "#FFC000", "bold": True},
    "void": {"font_strikeout": True, "font_color": "#A6A6A6"},
}


class Book:
    """A workbook in memory."""

    def __init__(self, title: str) -> None:
        self._stream = io.BytesIO()
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self._book = xlsxwriter.Workbook(self._stream, options)
        self._book.set_properties({"title": title, "created": _MADE})
        self.styles = {name: self._book.add_format(style) for name, style in _STYLES.items()}
        self._names: dict[str, str] = {}

    def sheet(self, title: str) -> Any:
        """Add a sheet."""
        return self._book.add_worksheet(title)

    def name(self, title: str, row: int, column: int) -> str:
        """Return a name for a sheet's cell: a color's rule may reach another sheet only so."""
        cell = f"='{title}'!{xl_rowcol_to_cell(row, column, True, True)}"
        if cell not in self._names:
            self._names[cell] = f"reading_{len(self._names) + 1}"
            self._book.define_name(self._names[cell], cell)
        return self._names[cell]

    def put(self, sheet: Any, row: int, column: int, text: str, style: str = "plain") -> None:
        """Write text, which is never taken for a formula, a link or markup."""
        if not text:
            sheet.write_blank(row, column, None, self.styles[style])
        elif text.startswith("<r>") and text.endswith("</r>"):  # which XlsxWriter would not escape
            sheet.write_string(row, column, f"{text} ", self.styles[style])
        else:
            sheet.write_string(row, column, text, self.styles[style])

    def close(self) -> bytes:
        """Return the file's content."""
        self._book.close()
        return self._stream.getvalue()
