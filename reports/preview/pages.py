"""A document as the browser shows it: its parts in order, with an index and its figures."""

import html
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from tepc.reports.preview.figures import figure_key, key_of
from tepc.reports.preview.tracing import TracingTemplates
from tepc.reports.record.pictures import Image
from tepc.reports.record.plots import Plot
from tepc.reports.record.value import Value
from tepc.reports.typeset.parts import FRAME_ANCHOR, HEADING_ANCHOR, Document, Part

_HEADING = re.compile(
    r'<h([12])\b[^>]*>(.*?)</h\1>|<div class="bookmark( minor)?" title="([^"]*)"', re.DOTALL
)
_FRAME = re.compile(rf'<div class="plot" id="{FRAME_ANCHOR.format("([0-9]+)")}">')
_TAG = re.compile("<[^>]*>")


@dataclass(frozen=True)
class Sheet:
    """One part, which the browser shows as a single sheet of any length."""

    key: str  # of its HTML
    html: str
    figures: Mapping[str, Plot | Image]  # by key
    values: tuple[tuple[Value, ...], ...]
    indexed: bool


@dataclass(frozen=True)
class Pages:
    """A whole document."""

    sheets: tuple[Sheet, ...]
    stamp: str  # the HTML that the binder lays over every page
    paper: str


def pages_of(document: Document, templates: TracingTemplates) -> Pages:
    """Render a document, in the binder's order."""

    def sheet(part: Part, *, indexed: bool = True) -> Sheet:
        return _sheet(part, document, templates, indexed)

    lead, body = list(map(sheet, document.lead_parts)), list(map(sheet, document.parts))
    sheets = [*lead, *body]
    if document.front_matter:
        cover = sheet(Part("binder/cover.html.j2"), indexed=False)
        entries = list(_index_entries(sheets))
        index = sheet(Part("binder/index.html.j2", {"entries": entries}), indexed=False)
        sheets = [cover, *lead, index, *body]
    stamp = sheet(Part("binder/footer.html.j2")).html
    return Pages(tuple(sheets), stamp, document.page_setup.paper)


def _sheet(part: Part, document: Document, templates: TracingTemplates, indexed: bool) -> Sheet:
    traced = templates.trace(part, document)
    keys = list(map(figure_key, traced.figures))

    def filled(frame: re.Match[str]) -> str:
        figure = traced.figures[int(frame[1])]
        alt = html.escape(figure.title if isinstance(figure, Plot) else "Picture")
        source = f"/figures/{keys[int(frame[1])]}"
        return f'<div class="plot"><img loading="lazy" src="{source}" alt="{alt}">'

    text = _FRAME.sub(filled, traced.html)
    figures = dict(zip(keys, traced.figures, strict=True))
    return Sheet(key_of(text), text, figures, traced.values, indexed)


def _index_entries(sheets: Iterable[Sheet]) -> Iterator[dict[str, object]]:
    """Yield the index's lines. They have no page numbers, as nothing is broken into pages."""
    headings = (found for sheet in sheets for found in _HEADING.finditer(sheet.html))
    for number, found in enumerate(headings):
        level, text, minor, title = found.groups()
        yield {
            "level": int(level) if level else 2 if minor else 1,
            "label": " ".join(html.unescape(_TAG.sub("", text) if level else title).split()),
            "page": "",
            "anchor": HEADING_ANCHOR.format(number),
        }
