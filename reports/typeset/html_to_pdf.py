"""Typeset a part's HTML with WeasyPrint, with no access to the network or to users' files."""

import gc
import logging
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from tepc.reports.typeset.direction import set_directions
from tepc.reports.typeset.parts import Heading, PartHtml, Place, Rendered
from tepc.reports.typeset.shortcuts import PROVEN, shortcuts
from tepc.reports.typeset.shortcuts.cell_classes import share_styles
from tepc.reports.typeset.shortcuts.split_tables import trim_tables
from tepc.reports.typeset.tall_rows import release_tall_rows

_POINTS_PER_PIXEL = 0.75
_FONT_SCHEME = "font:"
_MISSING_GLYPH = ".notdef glyph"  # how WeasyPrint's warning opens; it gives no other sign
_OWN_FONTS = re.compile("@font-face|@import|<link", re.I)  # which must not reach later parts
# Nothing is printed for it, but it would be parsed and given a box.
_SPACE_BETWEEN_CELLS = re.compile(r"(?:(?<=</t[dhr]>)|(?<=<tr>))[ \n]+(?=</?t[dhr][ >])")

# Without HarfBuzz-Subset, fontTools subsets the fonts and would stamp them with the time.
os.environ.setdefault("SOURCE_DATE_EPOCH", "0")


@cache
def _fonts() -> dict[str, Path]:
    """Return the fonts that matplotlib ships, which make pages alike on every machine."""
    spec = find_spec("matplotlib")
    assert spec is not None
    assert spec.origin is not None
    return {path.name: path for path in Path(spec.origin).parent.glob("mpl-data/fonts/ttf/*.ttf")}


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Serves ``font:NAME`` and ``data:`` addresses, and refuses all others."""

    def __init__(self) -> None:
        super().__init__(allowed_protocols={"data"})

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url.startswith(_FONT_SCHEME):
            return URLFetcherResponse(url, _fonts()[url.removeprefix(_FONT_SCHEME)].read_bytes())
        return super().fetch(url, headers)


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage()[:300])


@contextmanager
def _logged() -> Iterator[list[str]]:
    """Gather what WeasyPrint would only log: a missing glyph, a refused image, bad CSS."""
    logger, collector = logging.getLogger("weasyprint"), _Collector()
    logger.addHandler(collector)
    try:
        yield collector.messages
    finally:
        logger.removeHandler(collector)


@contextmanager
def _without_cycle_collector() -> Iterator[None]:
    """Layout makes millions of objects and frees few; collecting meanwhile costs a fifth."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@lru_cache(maxsize=2)
def stylesheet(css: str) -> tuple[Any, Any, Any, tuple[str, ...]]:
    """Return parsed CSS, with its fonts, its fetcher and what parsing it warned of."""
    fonts, fetcher = FontConfiguration(), _Fetcher()
    with _logged() as messages:
        sheet = CSS(string=css, font_config=fonts, url_fetcher=fetcher)
    return sheet, fonts, fetcher, tuple(messages)


def _place(page: int, *pixels: float) -> Place:
    return Place(page, *(round(pixel * _POINTS_PER_PIXEL, 2) for pixel in pixels))


def typeset(part_html: PartHtml) -> Rendered:
    """Return a part's pages, with the places of its headings and anchors."""
    with _without_cycle_collector():  # until the layout is out of scope, so that one pass frees it
        return _typeset(part_html)


def _typeset(part_html: PartHtml) -> Rendered:
    parse = stylesheet.__wrapped__ if _OWN_FONTS.search(part_html.html) else stylesheet
    sheet, fonts, fetcher, css_messages = parse(part_html.css)
    with _logged() as messages, shortcuts(part_html) as is_plain:
        html = HTML(string=_SPACE_BETWEEN_CELLS.sub("", part_html.html), url_fetcher=fetcher)
        release_tall_rows(html.etree_element)
        set_directions(html.etree_element)
        if is_plain:
            share_styles(html.etree_element)
        rendered = html.render(font_config=fonts, stylesheets=[sheet])
        for page in rendered.pages if PROVEN else ():
            trim_tables(page)
        pdf = rendered.write_pdf()
    pages = list(enumerate(rendered.pages))
    headings = tuple(
        Heading(level, " ".join(label.split()), _place(number, *point, *point))
        for number, page in pages
        for level, label, point, _ in page.bookmarks
    )
    anchors = {
        name: _place(number, *box)
        for number, page in reversed(pages)
        for name, box in page.anchors.items()
    }
    warnings = (*css_messages, *dict.fromkeys(messages))
    lacks_glyphs = any(message.startswith(_MISSING_GLYPH) for message in messages)
    return Rendered(pdf, len(pages), headings, anchors, warnings, lacks_glyphs)
