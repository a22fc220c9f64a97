"""The public functions. They import the stages when called, so importing tepc is quick."""

import datetime
import os
from collections.abc import Iterable
from pathlib import Path

from tepc.reports.building.request import Report, Request

AnyPath = str | os.PathLike[str]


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
