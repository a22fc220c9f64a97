"""Take documents from parts to bound PDFs, finding the index's page numbers on the way."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from tepc.reports.bind.binder import Leaf, bind
from tepc.reports.record.plots import Plot
from tepc.reports.typeset.parts import HEADING_ANCHOR, Document, Galley, Job, Part, Proof
from tepc.reports.typeset.press import Press
from tepc.reports.typeset.templates import Templates

_Set = tuple[Galley, tuple[Plot, ...]]


@dataclass(frozen=True)
class Bound:
    """Finished PDFs by file name, and what the typesetter warned of."""

    files: Mapping[str, bytes]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class IndexEntry:
    """A line of a document's index."""

    level: int
    label: str
    page: int
    anchor: str


def compose(documents: Sequence[Document], templates: Templates, press: Press) -> Bound:
    """Typeset and bind documents.

    No part knows its page numbers or the inputs' digest: both are stamped on in binding, so
    that a part is set again only when its own content changes.
    """
    binders = [_Binder(document, templates) for document in documents]
    proofs: dict[Job, Proof] = {}
    while wanted := [job for binder in binders for job in binder.jobs(proofs) if job not in proofs]:
        proofs |= press.run(wanted)
    warnings = dict.fromkeys(warning for proof in proofs.values() for warning in proof.warnings)
    return Bound(
        {binder.document.file: binder.bound(proofs) for binder in binders}, tuple(warnings)
    )


class _Binder:
    """One document in the making."""

    def __init__(self, document: Document, templates: Templates) -> None:
        self.document = document
        self._templates = templates
        cover = [Part("binder/cover.html.j2")] if document.front_matter else []
        self._cover = [templates.render(part, document) for part in cover]
        self._body = [templates.render(part, document) for part in document.parts]
        self._footer = self._galley("binder/footer.html.j2")
        self._index: list[_Set] = []
        self._index_pages = 1
        self._folios: Galley | None = None

    def jobs(self, proofs: Mapping[Job, Proof]) -> Iterator[Job]:
        """Yield all that can be printed, given what has been: the index waits for the body."""
        yield self._footer
        for galley, plots in (*self._cover, *self._body):
            yield galley
            yield from plots
        if any(galley not in proofs for galley, _ in (*self._cover, *self._body)):
            return
        while self.document.front_matter:
            index = self._galley("binder/index.html.j2", entries=self._entries(proofs))
            self._index = [(index, ())]
            if index not in proofs:
                yield index
                return
            if proofs[index].pages <= self._index_pages:
                break
            self._index_pages = proofs[index].pages
        pages = sum(proofs[galley].pages for galley, _ in self._in_order())
        self._folios = self._galley("binder/folios.html.j2", pages=pages)
        yield self._folios

    def bound(self, proofs: Mapping[Job, Proof]) -> bytes:
        """Return the PDF, once every job is printed."""
        assert self._folios is not None
        leaves = [
            Leaf(
                proofs[galley],
                tuple(proofs[plot] for plot in plots),
                indexed=(galley, plots) in self._body,
            )
            for galley, plots in self._in_order()
        ]
        return bind(self.document, leaves, footer=proofs[self._footer], folios=proofs[self._folios])

    def _in_order(self) -> list[_Set]:
        return [*self._cover, *self._index, *self._body]

    def _galley(self, template: str, **context: object) -> Galley:
        return self._templates.render(Part(template, context), self.document)[0]

    def _entries(self, proofs: Mapping[Job, Proof]) -> list[IndexEntry]:
        first_page = 1 + self._index_pages + sum(proofs[cover].pages for cover, _ in self._cover)
        entries: list[IndexEntry] = []
        for galley, _ in self._body:
            for heading in proofs[galley].headings:
                page, anchor = first_page + heading.place.page, HEADING_ANCHOR.format(len(entries))
                entries.append(IndexEntry(heading.level, heading.label, page, anchor))
            first_page += proofs[galley].pages
        return entries
