"""The way through all five stages, for one link."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from tepc.reports.evaluate.kind import Kind
from tepc.reports.load import load
from tepc.reports.problems import Location, Problem
from tepc.reports.read.sources import (
    CATALOGUE_PREFIX,
    LINK_FILE,
    Sources,
    bundled_name,
    link_folder,
)
from tepc.reports.record.export import RESULTS_FILE, dumps, record_json
from tepc.reports.record.record import Record
from tepc.reports.retests.revisions import evaluate_revision
from tepc.reports.typeset.compilation import Compilation, Compiled
from tepc.reports.typeset.parts import Attachment, Part
from tepc.reports.typeset.pdf_renderer import PdfRenderer

if TYPE_CHECKING:
    from tepc.reports.typeset.templates import Templates


@dataclass(frozen=True)
class Evaluated:
    """A link's record, and the files that it came from."""

    kind: Kind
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


def evaluate_link(
    link: Path, allow: Sequence[Path] = (), as_of: datetime.date | None = None
) -> Evaluated:
    """Read, validate and evaluate a link, with its retests up to a date."""
    sources = Sources(link_folder(link), allow)
    with sources.showing_paths():
        inputs = load(sources, as_of)
        return Evaluated(inputs.kind, evaluate_revision(inputs), sources)


def start_link(
    evaluated: Evaluated,
    templates: "Templates",
    renderer: PdfRenderer,
    appendix: Sequence[Part] = (),
) -> Compilation:
    """Send a link's documents to the renderer. The appendix goes at the end of the first."""
    results = dumps(record_json(evaluated.record))
    attachments = (
        *_yaml_inputs(evaluated.sources),
        Attachment(RESULTS_FILE, results, "application/json", "Data"),
    )
    with evaluated.sources.showing_paths():
        evaluated.sources.digests()  # what is embedded must be what was evaluated
    first, *others = evaluated.kind.documents(evaluated.record)
    first = replace(first, parts=(*first.parts, *appendix), attachments=attachments)
    folder = evaluated.sources.folder
    return Compilation([first, *others], folder, templates, renderer, {RESULTS_FILE: results})


def compile_link(evaluated: Evaluated, templates: Path | None, renderer: PdfRenderer) -> Compiled:
    """Typeset and bind a link's documents."""
    from tepc.reports.typeset.templates import Templates

    return start_link(evaluated, Templates(templates), renderer).finish()


def _yaml_inputs(sources: Sources) -> Iterator[Attachment]:
    for name, path in sorted(sources.bundle().items()):
        ours = name.startswith(bundled_name(CATALOGUE_PREFIX))
        if path.suffix.casefold() in (".yaml", ".yml") and not ours:
            yield Attachment(name, path.read_bytes(), "application/yaml", "Source")
