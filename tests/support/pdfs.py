"""Read finished PDFs back, and run the command line."""

import pypdfium2
import pytest

from support.typewriter import plain
from tepc.reports.cli import main


def page_texts(pdf):
    """Return each page's text in a typewriter's characters. `pdf` is a path or bytes."""
    with pypdfium2.PdfDocument(pdf) as document:
        return [plain(page.get_textpage().get_text_range()) for page in document]


def bookmarks(pdf):
    """Return each bookmark's label and page number, counted from 1."""
    with pypdfium2.PdfDocument(pdf) as document:
        toc = document.get_toc()
        return [(plain(item.get_title()), item.get_dest().get_index() + 1) for item in toc]


def overflowing(pdf, margin_pt=55):
    """Return the pages on which some text stands in a side margin or off the page."""
    pages = []
    with pypdfium2.PdfDocument(pdf) as document:
        for number, page in enumerate(document, start=1):
            text, (width, height) = page.get_textpage(), page.get_size()
            boxes = (text.get_rect(index) for index in range(text.count_rects()))
            if any(
                left < margin_pt or right > width - margin_pt or bottom < 12 or top > height - 12
                for left, bottom, right, top in boxes
            ):
                pages.append(number)
    return pages


def run(capsys, *arguments):
    """Run tepc in this process, and return its exit status, output and error output."""
    with pytest.raises(SystemExit) as stopped:
        main([str(argument) for argument in arguments])
    out, err = capsys.readouterr()
    return stopped.value.code, out, err
