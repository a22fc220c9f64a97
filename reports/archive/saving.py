"""Evaluate and compile a link, and store it as a baseline."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

from tepc.reports.archive.baselines import Baseline
from tepc.reports.archive.store import Deposit, add, already_held
from tepc.reports.compiler import Evaluated, compile_link, evaluate_link
from tepc.reports.problems import Problem
from tepc.reports.record.export import record_json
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
    workers: Callable[[], AbstractContextManager[Executor | None]] = nullcontext,
) -> Saved:
    """Store a link as a baseline, unless the archive holds it already.

    Its documents are typeset afresh, never taken from a build's cache. If the typesetter warned of
    those that are held, as of a missing font, and now does not, the good copy is added.
    """
    evaluated = evaluate_link(link, allow)
    deposit = deposit_of(evaluated, _overrides(templates, archive) if templates else {})
    if not again and (held := already_held(archive, deposit)):
        return Saved(held, False, evaluated.warnings)
    with workers() as executor:
        compiled = compile_link(evaluated, templates, PdfRenderer(executor))
    deposit = replace(deposit, flawed=bool(compiled.warnings))
    baseline, added = add(archive, deposit, compiled.files, again=again)
    return Saved(baseline, added, evaluated.warnings + compiled.warnings)


def deposit_of(evaluated: Evaluated, overrides: dict[str, Path]) -> Deposit:
    """Return what a baseline of an evaluated link holds."""
    record = evaluated.record
    marking, paper = record.page_setup.marking, record.page_setup.paper
    return Deposit(record_json(record), evaluated.sources.bundle(), overrides, marking, paper)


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
