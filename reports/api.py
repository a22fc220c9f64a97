"""The public functions. They import the stages when called, so importing tepc is quick."""

import datetime
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tepc.reports.building.request import Report, Request
from tepc.reports.problems import Problem

AnyPath = str | os.PathLike[str]


@dataclass(frozen=True)
class Study:
    """What came of building a planning study."""

    results: dict[str, Any]
    """The content of results.json."""
    warnings: tuple[Problem, ...]
    """What was doubtful, but did not stop the work."""
    files: tuple[Path, ...]
    """study.pdf and results.json."""

    @property
    def failed(self) -> bool:
        """Whether the service that the study asks for is not met."""
        return bool(self.results["study"]["verdict"] == "fail")


def check(
    link: AnyPath, *, allow: Iterable[AnyPath] = (), as_of: datetime.date | None = None
) -> Report:
    """Evaluate the link in a folder, and write nothing.

    ``allow`` names other folders that its files may refer to, and ``as_of`` leaves out later
    retests. Raises ``InputError``.
    """
    from tepc.reports.compiler import evaluate_link
    from tepc.reports.record.export import record_json

    evaluated = evaluate_link(Path(link), tuple(map(Path, allow)), as_of)
    return Report(record_json(evaluated.record), evaluated.warnings)


def build(
    link: AnyPath,
    output: AnyPath = "build",
    *,
    templates: AnyPath | None = None,
    allow: Iterable[AnyPath] = (),
    as_of: datetime.date | None = None,
    jobs: int = 1,
) -> Report:
    """Write a link's documents and results.json into ``output/<the link's folder name>/``.

    ``templates`` is a folder of overrides. With ``jobs`` above 1, processes are spawned, so call
    it under ``if __name__ == "__main__"``. Raises ``InputError`` or ``OSError``, and then leaves
    any earlier output as it was.
    """
    from tepc.reports.building.builder import Builder

    overrides = None if templates is None else Path(templates)
    request = Request(Path(output), overrides, tuple(map(Path, allow)), as_of)
    with Builder(request, jobs=jobs) as builder:
        [(_, built)] = builder.build([Path(link)])
    if isinstance(built, Exception):
        raise built
    return built


def study(
    file: AnyPath,
    output: AnyPath = "build",
    *,
    templates: AnyPath | None = None,
    allow: Iterable[AnyPath] = (),
) -> Study:
    """Write a planning study's study.pdf and results.json into ``output/<the file's stem>/``.

    Raises ``InputError`` or ``OSError``, and then leaves any earlier output as it was.
    """
    from tepc.reports.studies.build import build_study
    from tepc.reports.studies.record import study_json

    overrides = None if templates is None else Path(templates)
    record, files, warnings = build_study(
        Path(file), Path(output), templates=overrides, allow=tuple(map(Path, allow))
    )
    return Study(study_json(record), warnings, files)
