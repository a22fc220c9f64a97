"""The public functions. They import the stages when called, so importing tepc is quick."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tepc.reports.problems import Problem

AnyPath = str | os.PathLike[str]


@dataclass(frozen=True)
class Report:
    """What came of checking or building a link."""

    results: dict[str, Any]
    """The content of results.json."""
    warnings: tuple[Problem, ...] = ()
    """What was doubtful, but did not stop the work."""
    files: tuple[Path, ...] = ()
    """The files that were written."""

    @property
    def failed(self) -> bool:
        """Whether any result misses a limit."""
        return any(result["verdict"] == "fail" for result in self.results["results"])


def check(link: AnyPath, *, allow: Iterable[AnyPath] = ()) -> Report:
    """Evaluate the link in a folder, and write nothing.

    ``allow`` names other folders that its files may refer to. Raises ``InputError``.
    """
    from tepc.reports.compiler import evaluate_link
    from tepc.reports.record.export import record_json

    evaluated = evaluate_link(Path(link), [Path(folder) for folder in allow])
    return Report(record_json(evaluated.record), evaluated.warnings)


def build(
    link: AnyPath,
    output: AnyPath = "build",
    *,
    templates: AnyPath | None = None,
    allow: Iterable[AnyPath] = (),
) -> Report:
    """Write a link's documents and results.json into ``output/<the link's folder name>/``.

    ``templates`` is a folder of overrides. Raises ``InputError`` before anything is written.
    """
    from tepc.reports.bind.output import publish
    from tepc.reports.compiler import compile_link, evaluate_link
    from tepc.reports.record.export import record_json
    from tepc.reports.typeset.press import Press

    evaluated = evaluate_link(Path(link), [Path(folder) for folder in allow])
    compiled = compile_link(evaluated, Path(templates) if templates else None, Press())
    files = publish(Path(output) / evaluated.sources.folder.resolve().name, compiled.files)
    return Report(record_json(evaluated.record), evaluated.warnings + compiled.warnings, files)
