"""Evaluate and compile a link, and store it as a baseline."""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

from tepc.reports.archive.baselines import Baseline
from tepc.reports.archive.signed_copies import (
    by_file_name,
    checked_copies,
    document_of,
    read_copies,
)
from tepc.reports.archive.store import REPORT, SIGNED, Deposit, add, already_held, read_folder
from tepc.reports.compiler import Evaluated, compile_link, evaluate_link, start_link
from tepc.reports.problems import Problem
from tepc.reports.record.export import record_json
from tepc.reports.typeset.compilation import Compiled
from tepc.reports.typeset.pdf_renderer import PdfRenderer


@dataclass(frozen=True)
class Saved:
    """What came of a save."""

    baseline: Baseline
    added: bool  # false if the archive held it already
    warnings: tuple[Problem, ...]


def save(
    link: Path,
    archive: Path,
    *,
    templates: Path | None = None,
    allow: Sequence[Path] = (),
    again: bool = False,
    signed: Sequence[Path] = (),
    workers: Callable[[], AbstractContextManager[Executor | None]] = nullcontext,
) -> Saved:
    """Store a link as a baseline, with any signed copies, unless the archive holds it already.

    Its documents are typeset afresh, never taken from a build's cache. If the typesetter warned of
    those that are held, as of a missing font, and now does not, the good copy is added.
    """
    copies = read_copies(signed)
    evaluated = evaluate_link(link, allow)
    deposit = deposit_of(evaluated, _overrides(templates, archive) if templates else {})
    if not (again or copies) and (held := already_held(archive, deposit)):
        return Saved(held, False, evaluated.warnings)
    held = already_held(archive, replace(deposit, flawed=True)) if copies else None
    if held and _all_belong(copies, report := read_folder(held, REPORT)):
        flawed, warnings = held.flawed, evaluated.warnings
    else:
        with workers() as executor:
            compiled = _compile(evaluated, templates, PdfRenderer(executor), copies, archive)
        report, flawed = dict(compiled.files), bool(compiled.warnings)
        warnings = evaluated.warnings + compiled.warnings
    kept = by_file_name(checked_copies(_signed_before(held, report) | copies, report))
    deposit = replace(deposit, flawed=flawed, signed=kept)
    return Saved(*add(archive, deposit, report, again=again), warnings)


def deposit_of(evaluated: Evaluated, overrides: dict[str, Path]) -> Deposit:
    """Return what a baseline of an evaluated link holds."""
    results, setup = record_json(evaluated.record), evaluated.record.page_setup
    inputs = evaluated.sources.bundle()
    return Deposit(
        results, inputs, overrides, setup.marking, setup.paper, link_word=setup.link_word
    )


def _compile(
    evaluated: Evaluated,
    templates: Path | None,
    renderer: PdfRenderer,
    copies: Mapping[Path, bytes],
    archive: Path,
) -> Compiled:
    """Typeset a link; with its comparison, as ``build --archive`` does, if that was signed."""
    from tepc.reports.archive.comparison import comparison_parts
    from tepc.reports.typeset.templates import Templates

    plain = compile_link(evaluated, templates, renderer)
    if _all_belong(copies, plain.files):
        return plain
    comparison = comparison_parts(record_json(evaluated.record), archive)
    compared = start_link(evaluated, Templates(templates), renderer, comparison).finish()
    return compared if _all_belong(copies, compared.files) else plain


def _all_belong(copies: Mapping[Path, bytes], report: Mapping[str, bytes]) -> bool:
    return all(document_of(copy, report) for copy in copies.values())


def _signed_before(held: Baseline | None, report: Mapping[str, bytes]) -> dict[Path, bytes]:
    """Return an equal baseline's signed copies of these documents, so that the new one has all."""
    if held is None:
        return {}
    copies = read_folder(held, SIGNED).items()
    return {held.path / SIGNED / name: copy for name, copy in copies if document_of(copy, report)}


def _overrides(folder: Path, archive: Path) -> dict[str, Path]:
    """Return every file that a template could include, but for hidden ones and the archive's."""
    found = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*"))}
    return {
        name: path
        for name, path in found.items()
        if path.is_file()
        and "/." not in f"/{name}"
        and not path.resolve().is_relative_to(archive.resolve())
    }
