"""The way through all five stages, for one link."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tepc.reports.evaluate.link import evaluate
from tepc.reports.load import link_folder, load
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import CATALOGUE_PREFIX, Sources, bundled_name
from tepc.reports.record.export import RESULTS_FILE, dumps, record_json
from tepc.reports.record.record import Record
from tepc.reports.typeset.parts import Attachment, Document
from tepc.reports.typeset.press import Press


@dataclass(frozen=True)
class Evaluated:
    """A link's record, and the files that it came from."""

    record: Record
    sources: Sources

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """What was doubtful in the inputs."""
        return tuple(sorted({self.sources.shown(warning) for warning in self.sources.warnings}))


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


def evaluate_link(link: Path, allow: Sequence[Path] = ()) -> Evaluated:
    """Read, validate and evaluate a link."""
    sources = Sources(link_folder(link), allow)
    with reported(sources):
        return Evaluated(evaluate(load(sources)), sources)


def compile_link(evaluated: Evaluated, templates: Path | None, press: Press) -> Compiled:
    """Typeset and bind a link's documents."""
    from tepc.reports.typeset.documents import link_documents

    results = dumps(record_json(evaluated.record))
    attachments = (
        *_yaml_inputs(evaluated.sources),
        Attachment(RESULTS_FILE, results, "application/json", "Data"),
    )
    documents = link_documents(evaluated.record, attachments)
    compiled = compile_documents(documents, evaluated.sources.folder, templates, press)
    return Compiled({**compiled.files, RESULTS_FILE: results}, compiled.warnings)


def compile_documents(
    documents: Sequence[Document], origin: Path, templates: Path | None, press: Press
) -> Compiled:
    """Typeset and bind any documents. Warnings are laid at the door of ``origin``."""
    from tepc.reports.bind.compose import compose
    from tepc.reports.typeset.templates import Templates

    bound = compose(documents, Templates(templates), press)
    at = Location(str(origin))
    return Compiled(bound.files, tuple(Problem(at, f"typesetting: {w}") for w in bound.warnings))


def _yaml_inputs(sources: Sources) -> Iterator[Attachment]:
    for name, path in sorted(sources.used.items()):
        if path.suffix.casefold() in (".yaml", ".yml") and not name.startswith(CATALOGUE_PREFIX):
            yield Attachment(bundled_name(name), path.read_bytes(), "application/yaml", "Source")
