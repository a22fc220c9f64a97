"""The way through all five stages, for one study."""

from collections.abc import Sequence
from pathlib import Path

from tepc.reports.output import publish
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import Sources
from tepc.reports.record.export import RESULTS_FILE, dumps
from tepc.reports.studies.evaluate import evaluate_study
from tepc.reports.studies.record import StudyRecord, study_json
from tepc.reports.typeset.compilation import compile_documents
from tepc.reports.typeset.parts import Attachment, Document, Part
from tepc.reports.typeset.pdf_renderer import PdfRenderer

STUDY_FILE = "study.pdf"


def build_study(
    file: Path, output: Path, *, templates: Path | None = None, allow: Sequence[Path] = ()
) -> tuple[StudyRecord, tuple[Path, ...], tuple[Problem, ...]]:
    """Write a study into ``output/<the file's stem>/``. Return its record, files and warnings."""
    if not file.is_file():
        cause = (
            "a study is one YAML file, not a folder." if file.is_dir() else "there is no such file."
        )
        raise InputError(Problem(Location(str(file)), cause, "Name the study's YAML file."))
    sources = Sources(file.parent, allow)
    with sources.showing_paths():
        record = evaluate_study(sources, file.name)
    results = dumps(study_json(record))
    attachments = (
        Attachment(file.name, file.read_bytes(), "application/yaml", "Source"),
        Attachment(RESULTS_FILE, results, "application/json", "Data"),
    )
    compiled = compile_documents(
        [study_document(record, attachments)], file, templates, PdfRenderer()
    )
    files = publish(output / file.stem, {**compiled.files, RESULTS_FILE: results})
    warnings = map(sources.shown, (*sources.warnings, *sources.doubts))
    return record, files, (*sorted(set(warnings)), *compiled.warnings)


def study_document(record: StudyRecord, attachments: tuple[Attachment, ...] = ()) -> Document:
    """Return a study's document: its inputs, its worksheets and its conclusion."""
    return Document(
        file=STUDY_FILE,
        title="Planning study",
        subtitle="Noise, fading and interference",
        page_setup=record.page_setup,
        digest=record.digest,
        parts=(
            Part("study/inputs.html.j2", {"study": record}),
            *(Part("binder/worksheet.html.j2", {"sheet": sheet}) for sheet in record.worksheets),
            Part("study/conclusion.html.j2", {"study": record}),
        ),
        signatories=record.signatories,
        front_matter=False,
        attachments=attachments,
    )
