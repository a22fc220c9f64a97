"""The way through all five stages, for one link."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from tepc.reports.evaluate.revisions import evaluate_revision
from tepc.reports.load import load
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import (
    CATALOGUE_PREFIX,
    LINK_FILE,
    Sources,
    bundled_name,
    link_folder,
)
from tepc.reports.record.export import RESULTS_FILE, dumps, record_json
from tepc.reports.record.record import Record
from tepc.reports.typeset.parts import Attachment, Document, Part
from tepc.reports.typeset.press import Press

if TYPE_CHECKING:
    from tepc.reports.typeset.templates import Templates


@dataclass(frozen=True)
class Evaluated:
    """A link's record, and the files that it came from."""

    record: Record
    sources: Sources

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """What was doubtful in the inputs, and the record's alerts."""
        alerts = (
            Problem(alert.at or Location(LINK_FILE), alert.text, alert.mend)
            for alert in self.record.judgement.alerts
        )
        return tuple(sorted(set(map(self.sources.shown, (*self.sources.warnings, *alerts)))))


@dataclass(frozen=True)
class Compiled:
    """Output files by name, not yet written, and what the typesetter warned of."""

    files: Mapping[str, bytes]
    warnings: tuple[Problem, ...]


@contextmanager
def reported(sources: Sources) -> Iterator[None]:
    """Give the errors raised within paths that the user can open."""
    try:
        yield
    except InputError as error:
        raise InputError(*map(sources.shown, error.problems)) from None


def evaluate_link(
    link: Path, allow: Sequence[Path] = (), as_of: datetime.date | None = None
) -> Evaluated:
    """Read, validate and evaluate a link, with its retests up to a date."""
    sources = Sources(link_folder(link), allow)
    with reported(sources):
        return Evaluated(evaluate_revision(load(sources, as_of)), sources)


class Compilation:
    """Documents on their way through the press, which may work on them until ``finish``."""

    def __init__(
        self,
        documents: Iterable[Document],
        origin: Path,
        templates: "Templates",
        press: Press,
        other_files: Mapping[str, bytes] | None = None,
    ) -> None:
        from tepc.reports.bind.compose import Composition

        self._compositions = [Composition(document, templates, press) for document in documents]
        self._origin = Location(str(origin))
        self._other_files = other_files or {}

    def finish(self) -> Compiled:
        """Bind the documents."""
        for composition in self._compositions:
            composition.paginate()
        files, warnings = {}, list[str]()
        for composition in self._compositions:
            files[composition.document.file], warned = composition.finish()
            warnings += warned
        problems = (Problem(self._origin, f"typesetting: {text}") for text in warnings)
        return Compiled({**files, **self._other_files}, tuple(dict.fromkeys(problems)))


def start_link(
    evaluated: Evaluated, templates: "Templates", press: Press, appendix: Sequence[Part] = ()
) -> Compilation:
    """Send a link's documents to the press. The appendix goes at the end of Volume I."""
    from tepc.reports.typeset.documents import link_documents

    results = dumps(record_json(evaluated.record))
    attachments = (
        *_yaml_inputs(evaluated.sources),
        Attachment(RESULTS_FILE, results, "application/json", "Data"),
    )
    with reported(evaluated.sources):
        evaluated.sources.digests()  # what is embedded must be what was evaluated
    first, *others = link_documents(evaluated.record)
    first = replace(first, parts=(*first.parts, *appendix), attachments=attachments)
    folder = evaluated.sources.folder
    return Compilation([first, *others], folder, templates, press, {RESULTS_FILE: results})


def compile_link(evaluated: Evaluated, templates: Path | None, press: Press) -> Compiled:
    """Typeset and bind a link's documents."""
    from tepc.reports.typeset.templates import Templates

    return start_link(evaluated, Templates(templates), press).finish()


def compile_documents(
    documents: Sequence[Document], origin: Path, templates: Path | None, press: Press
) -> Compiled:
    """Typeset and bind any documents. Warnings are laid at the door of ``origin``."""
    from tepc.reports.typeset.templates import Templates

    return Compilation(documents, origin, Templates(templates), press).finish()


def _yaml_inputs(sources: Sources) -> Iterator[Attachment]:
    for name, path in sorted(sources.bundle().items()):
        ours = name.startswith(bundled_name(CATALOGUE_PREFIX))
        if path.suffix.casefold() in (".yaml", ".yml") and not ours:
            yield Attachment(name, path.read_bytes(), "application/yaml", "Source")
