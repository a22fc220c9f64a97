"""Let a table's row run on to the next page if it may be taller than one.

Rows are kept whole. When one cannot be, WeasyPrint makes room by leaving out the table's header.
"""

from xml.etree.ElementTree import Element

# Our own figures: a page holds some 55 lines, and the narrowest column about 8 characters.
_LINE_CHARACTERS = 8
_PAGE_CHARACTERS = 50 * _LINE_CHARACTERS


def release_tall_rows(root: Element) -> None:
    """Give the class ``long`` to each row that may not fit a page, and to its table."""
    for table in root.iter("table"):
        tall = [row for row in table.iterfind("tbody/tr") if any(map(_may_fill_page, row))]
        for element in (table, *tall) if tall else ():
            element.set("class", f"{element.get('class', '')} long")


def _may_fill_page(cell: Element) -> bool:
    lines = "".join(cell.itertext()).strip().splitlines()
    return sum(max(len(line), _LINE_CHARACTERS) for line in lines) > _PAGE_CHARACTERS
