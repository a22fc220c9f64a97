"""Take a document from its parts to a bound PDF, finding the index's page numbers on the way.

No part knows its page numbers or the inputs' digest. Both are stamped on in binding, so that a
part is set again only when its own content changes.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from tepc.reports.bind.binder import Leaf, bind
from tepc.reports.record.plots import Plot
from tepc.reports.typeset.parts import HEADING_ANCHOR, Document, Galley, Part
from tepc.reports.typeset.press import Press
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
class _Set:
    galley: Galley
    plots: tuple[Plot, ...]


class Composition:
    """One document in the making. Its parts go to the press as soon as it is created."""

    def __init__(self, document: Document, templates: Templates, press: Press) -> None:
        self.document = document
        self._templates = templates
        self._press = press
        self._body = [self._submit(part) for part in document.parts]
        self._cover = [self._submit(Part("binder/cover.html.j2"))] if document.front_matter else []
        self._footer = self._submit(Part("binder/footer.html.j2"))
        self._index: list[_Set] = []
        self._index_pages = 0
        self._folios: _Set | None = None

    def paginate(self, index_pages: int | None = None) -> None:
        """Wait for the body, and send the index and the page numbers to the press.

        Both depend on the length of the index, which is guessed until it has been set.
        """
        if self.document.front_matter:
            headings = sum(len(self._press.proof(item.galley).headings) for item in self._body)
            self._index_pages = index_pages or headings // _USUAL_INDEX_LINES + 1
            entries = self._entries(first_page=1 + self._pages(self._cover) + self._index_pages)
            self._index = [self._submit(Part("binder/index.html.j2", {"entries": entries}))]
        count = self._pages(self._cover) + self._index_pages + self._pages(self._body)
        self._folios = self._submit(Part("binder/folios.html.j2", {"pages": count}))

    def finish(self) -> tuple[bytes, tuple[str, ...]]:
        """Return the PDF, and what the typesetter warned of. Call ``paginate`` first."""
        if self._pages(self._index) < self._index_pages:
            self.paginate(self._pages(self._index))
        while self._pages(self._index) > self._index_pages:
            self.paginate(self._pages(self._index))
        assert self._folios is not None
        front = [*self._cover, *self._index]
        folios = self._press.proof(self._folios.galley)
        footer = self._press.proof(self._footer.galley)
        leaves = [
            *(self._leaf(item, indexed=False) for item in front),
            *(self._leaf(item, indexed=True) for item in self._body),
        ]
        proofs = [
            footer,
            folios,
            *(proof for leaf in leaves for proof in (leaf.proof, *leaf.plots)),
        ]
        warnings = tuple(warning for proof in proofs for warning in proof.warnings)
        if any(proof.lacks_glyphs for proof in proofs):
            warnings += (_NOT_ARCHIVAL.format(self.document.file),)
        return bind(self.document, leaves, footer=footer, folios=folios), warnings

    def _submit(self, part: Part) -> _Set:
        galley, plots = self._templates.render(part, self.document)
        self._press.submit(galley)
        for plot in plots:
            self._press.submit(plot)
        return _Set(galley, plots)

    def _pages(self, items: Iterable[_Set]) -> int:
        return sum(self._press.proof(item.galley).pages for item in items)

    def _leaf(self, item: _Set, *, indexed: bool) -> Leaf:
        plots = tuple(map(self._press.proof, item.plots))
        return Leaf(self._press.proof(item.galley), plots, indexed)

    def _entries(self, first_page: int) -> list[IndexEntry]:
        entries: list[IndexEntry] = []
        for item in self._body:
            proof = self._press.proof(item.galley)
            for heading in proof.headings:
                page, anchor = first_page + heading.place.page, HEADING_ANCHOR.format(len(entries))
                entries.append(IndexEntry(heading.level, heading.label, page, anchor))
            first_page += proof.pages
        return entries
