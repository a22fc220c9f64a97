"""Take a document from its parts to a bound PDF, finding the index's page numbers on the way.

No part knows its page numbers or the inputs' digest. Both are stamped on in binding, so that a
part is typeset again only when its own content changes.
"""

from collections.abc import Iterable
from concurrent.futures import Future
from dataclasses import dataclass, replace

from tepc.reports.record.plots import Plot
from tepc.reports.typeset.parts import (
    HEADING_ANCHOR,
    Binding,
    BoundPart,
    Document,
    Part,
    PartHtml,
    Rendered,
)
from tepc.reports.typeset.pdf_renderer import PdfRenderer
from tepc.reports.typeset.templates import Templates

_USUAL_INDEX_LINES = 54  # on a page; a wrong guess costs only time
_NOT_ARCHIVAL = (
    "{} prints a box for a character that no font has, so it is not PDF/A and does not claim to "
    "be. Install a font that has the character, or replace the character."
)


@dataclass(frozen=True)
class IndexEntry:
    """A line of a document's index."""

    level: int
    label: str
    page: int
    anchor: str


@dataclass(frozen=True)
class _Submitted:
    html: PartHtml
    plots: tuple[Plot, ...]


class Composition:
    """One document being typeset. Its parts go to the renderer as soon as it is created."""

    def __init__(self, document: Document, templates: Templates, renderer: PdfRenderer) -> None:
        self.document = document
        self._templates = templates
        self._renderer = renderer
        self._footer = self._submit(Part("binder/footer.html.j2"))
        self._lead = [self._submit(part) for part in document.lead_parts]
        self._body = [self._submit(part) for part in document.parts]
        self._cover = [self._submit(Part("binder/cover.html.j2"))] if document.front_matter else []
        self._index: list[_Submitted] = []
        self._index_pages = 0
        self._folios: _Submitted | None = None
        self._binding: Binding | None = None

    def advance(self) -> list[Future[Rendered]]:
        """Send the next jobs, and return those that it waits for; none once it is ready.

        The plots are sent once the text is set, since they decide no page number.
        """
        items = (*self._cover, *self._lead, *self._body)
        plots = [plot for item in items for plot in item.plots]
        if self._folios is None:
            if awaited := self._renderer.unfinished(item.html for item in items):
                return awaited
            self._paginate()
            for plot in plots:
                self._renderer.submit(plot)
        if self._binding is None:
            assert self._folios is not None
            stamped = (item.html for item in (*self._index, self._folios, self._footer))
            if awaited := self._renderer.unfinished((*stamped, *plots)):
                return awaited
            self._binding = self._gathered()
            self._renderer.submit(self._binding)
        return self._renderer.unfinished([self._binding])

    def bound(self) -> tuple[bytes, tuple[str, ...]]:
        """Return the PDF of a document that is ready, and what the typesetter warned of."""
        binding = self._binding
        assert binding is not None
        pieces = [
            binding.footer,
            binding.folios,
            *(rendered for part in binding.parts for rendered in (part.rendered, *part.plots)),
        ]
        warnings = tuple(warning for piece in pieces for warning in piece.warnings)
        if any(piece.lacks_glyphs for piece in pieces):
            warnings += (_NOT_ARCHIVAL.format(self.document.file),)
        return self._renderer.rendered(binding).pdf, warnings

    def _paginate(self, index_pages: int | None = None) -> None:
        """Send the index and the page numbers to the renderer.

        Both depend on the length of the index, which is guessed until it has been typeset.
        """
        if self.document.front_matter:
            listed = (self._renderer.rendered(item.html) for item in (*self._lead, *self._body))
            headings = sum(len(rendered.headings) for rendered in listed)
            self._index_pages = index_pages or headings // _USUAL_INDEX_LINES + 1
            self._index = [self._submit(Part("binder/index.html.j2", {"entries": self._entries()}))]
        count = self._pages([*self._cover, *self._lead, *self._body]) + self._index_pages
        self._folios = self._submit(Part("binder/folios.html.j2", {"pages": count}))

    def _gathered(self) -> Binding:
        """Return what is to be bound. If the index's length was misjudged, wait for a new one."""
        if self._pages(self._index) < self._index_pages:
            self._paginate(self._pages(self._index))
        while self._pages(self._index) > self._index_pages:
            self._paginate(self._pages(self._index))
        assert self._folios is not None
        parts = (
            *(self._for_binding(item, indexed=False) for item in self._cover),
            *(self._for_binding(item, indexed=True) for item in self._lead),
            *(self._for_binding(item, indexed=False) for item in self._index),
            *(self._for_binding(item, indexed=True) for item in self._body),
        )
        footer, folios = (self._renderer.rendered(s.html) for s in (self._footer, self._folios))
        return Binding(replace(self.document, parts=(), lead_parts=()), parts, footer, folios)

    def _submit(self, part: Part) -> _Submitted:
        part_html, plots = self._templates.render(part, self.document)
        self._renderer.submit(part_html)
        return _Submitted(part_html, plots)

    def _pages(self, items: Iterable[_Submitted]) -> int:
        return sum(self._renderer.rendered(item.html).pages for item in items)

    def _for_binding(self, item: _Submitted, *, indexed: bool) -> BoundPart:
        plots = tuple(map(self._renderer.rendered, item.plots))
        return BoundPart(self._renderer.rendered(item.html), plots, indexed)

    def _entries(self) -> list[IndexEntry]:
        entries: list[IndexEntry] = []
        first_page = 1 + self._pages(self._cover)
        for items in (self._lead, self._body):
            for item in items:
                rendered = self._renderer.rendered(item.html)
                for heading in rendered.headings:
                    page = first_page + heading.place.page
                    anchor = HEADING_ANCHOR.format(len(entries))
                    entries.append(IndexEntry(heading.level, heading.label, page, anchor))
                first_page += rendered.pages
            first_page += self._index_pages  # the index stands between the two
        return entries
