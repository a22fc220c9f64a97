"""End a split table's border at the last row on its page.

When WeasyPrint moves rows to the next page, so that none is stranded, the table keeps its height.
"""

from typing import Any

from weasyprint.formatting_structure.boxes import BlockBox, PageBox, TableBox


def trim_tables(page: Any) -> None:
    """Shorten each table on a page that has been laid out, if it reaches beyond its rows."""
    _trim(page._page_box)


def _trim(box: Any) -> None:
    if isinstance(box, TableBox):
        ends = [row.position_y + row.height for group in box.children for row in group.children]
        if ends and box.style["height"] == "auto":
            spacing = box.style["border_spacing"][1]
            box.height = min(box.height, max(ends) + spacing - box.content_box_y())
    elif isinstance(box, BlockBox | PageBox):
        for child in box.children:
            _trim(child)
