"""Take any documents from their parts to bound PDFs."""

from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, wait
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from tepc.reports.problems import Location, Problem
from tepc.reports.typeset.parts import Document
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

        self._compositions = [Composition(document, templates, renderer) for document in documents]
        self._origin = Location(str(origin))
        self._other_files = other_files or {}

    def finish(self) -> Compiled:
        """Bind each document as soon as its pages are ready, while others are being printed."""
        bound: dict[str, tuple[bytes, tuple[str, ...]]] = {}
        waiting = list(self._compositions)
        while waiting:
            awaited = [composition.advance() for composition in waiting]
            if all(awaited):
                wait([futures[-1] for futures in awaited], return_when=FIRST_COMPLETED)
            else:
                ready = waiting.pop(awaited.index([]))
                bound[ready.document.file] = ready.finish()
        names = [composition.document.file for composition in self._compositions]
        files = {name: bound[name][0] for name in names}
        warnings = (text for name in names for text in bound[name][1])
        problems = (Problem(self._origin, f"typesetting: {text}") for text in warnings)
        return Compiled({**files, **self._other_files}, tuple(dict.fromkeys(problems)))


def compile_documents(
    documents: Sequence[Document], origin: Path, templates: Path | None, renderer: PdfRenderer
) -> Compiled:
    """Typeset and bind any documents. Warnings are reported against ``origin``."""
    from tepc.reports.typeset.templates import Templates

    return Compilation(documents, origin, Templates(templates), renderer).finish()
