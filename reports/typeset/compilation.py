"""Take any documents from their parts to bound PDFs."""

from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from tepc.reports.problems import Location, Problem
from tepc.reports.typeset.parts import Document, Rendered
from tepc.reports.typeset.pdf_renderer import PdfRenderer

if TYPE_CHECKING:
    from tepc.reports.typeset.templates import Templates


@dataclass(frozen=True)
class Compiled:
    """Output files by name, not yet written, and what the typesetter warned of."""

    files: Mapping[str, bytes]
    warnings: tuple[Problem, ...]


class Compilation:
    """Documents on their way through the renderer, which may work on them until ``finish``."""

    def __init__(
        self,
        documents: Iterable[Document],
        origin: Path,
        templates: "Templates",
        renderer: PdfRenderer,
        other_files: Mapping[str, bytes] | None = None,
    ) -> None:
        from tepc.reports.typeset.bind.composition import Composition

        self._compositions: list[Composition] = []
        for document in documents:
            self._compositions.append(Composition(document, templates, renderer))
            if renderer.has_workers:  # they can bind one document while the next is rendered
                self._advance()
        self._origin = Location(str(origin))
        self._other_files = other_files or {}

    def _advance(self) -> list[Future[Rendered]]:
        """Take each document as far as it can go, and return the last job that each waits for."""
        return [awaited[-1] for each in self._compositions if (awaited := each.advance())]

    def finish(self) -> Compiled:
        """Wait until every document is bound."""
        while awaited := self._advance():
            wait(awaited, return_when=FIRST_COMPLETED)
        bound = {each.document.file: each.bound() for each in self._compositions}
        files = {name: pdf for name, (pdf, _) in bound.items()}
        warnings = (text for _, texts in bound.values() for text in texts)
        problems = (Problem(self._origin, f"typesetting: {text}") for text in warnings)
        return Compiled({**files, **self._other_files}, tuple(dict.fromkeys(problems)))


def compile_documents(
    documents: Sequence[Document], origin: Path, templates: Path | None, renderer: PdfRenderer
) -> Compiled:
    """Typeset and bind any documents. Warnings are reported against ``origin``."""
    from tepc.reports.typeset.templates import Templates

    return Compilation(documents, origin, Templates(templates), renderer).finish()
