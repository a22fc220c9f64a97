"""Build links one after another, each going to the renderer while the one before is being bound."""

import json
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import ExitStack
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from tepc.reports.building.executors import cluster, local_pool
from tepc.reports.building.request import Report, Request
from tepc.reports.building.up_to_date import LastBuild
from tepc.reports.cache import CACHE_FOLDER, Cache
from tepc.reports.fingerprint import tree_digest
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import link_folder
from tepc.reports.record.export import RESULTS_FILE, Json, record_json
from tepc.reports.typeset.parts import Part

if TYPE_CHECKING:
    from tepc.reports.typeset.templates import Templates

Built = Report | InputError | OSError
_IN_THE_PRESS = 2  # links at a time; more would only hold more memory


class Builder:
    """Holds the cache, the workers and the compiled templates from one link to the next.

    A ``resident`` one loads every stage on its first build, so that no later one waits for that.
    """

    def __init__(
        self,
        request: Request,
        *,
        jobs: int = 1,
        scheduler: str | None = None,
        resident: bool = False,
    ) -> None:
        self.request = request
        self._resident = resident
        pool = partial(local_pool, jobs, ready=jobs if resident else 1)
        self._open_executor = partial(cluster, scheduler) if scheduler else pool
        self._cache = Cache(request.output / CACHE_FOLDER)
        self._resources = ExitStack()
        self._templates: tuple[str, Templates] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._resources.close()

    @cached_property
    def executor(self) -> Executor | None:
        """The workers, which are started only when there is work."""
        return self._resources.enter_context(self._open_executor())

    def build(self, links: Iterable[Path]) -> Iterator[tuple[Path, Built]]:
        """Yield what came of each link, in order. One that fails does not stop the others."""
        taken: dict[str, Path] = {}
        waiting: deque[tuple[Path, Callable[[], Built]]] = deque()
        for link in links:
            waiting.append((link, self._start(link, taken)))
            if len(waiting) == _IN_THE_PRESS:
                yield _finished(*waiting.popleft())
        yield from (_finished(*started) for started in waiting)
        self._cache.prune()

    def _start(self, link: Path, taken: dict[str, Path]) -> Callable[[], Built]:
        try:
            folder = link_folder(link)
            destination = self.request.destination(folder)
            first = taken.setdefault(destination.name.casefold(), folder)
            if first.resolve() != folder.resolve():
                cause = f"its documents would replace those of {first}, in {destination}."
                mend = "Rename one folder, or build the two into different places."
                raise InputError(Problem(Location(str(link)), cause, mend))
            last_build = LastBuild(folder, self.request, self._cache)
            cold = self._resident and self._templates is None
            # An archive may have grown, which no last_build would show.
            report = None if cold or self.request.archive else last_build.current()
        except (InputError, OSError) as error:
            return partial(_same, error)
        if report:
            return partial(_same, report)
        executor = self.executor  # if the workers cannot be had, no link can be built
        try:
            return self._compile(folder, last_build, executor)
        except (InputError, OSError) as error:
            return partial(_same, error)

    def _compile(
        self, folder: Path, last_build: LastBuild, executor: Executor | None
    ) -> Callable[[], Report]:
        from tepc.reports.compiler import evaluate_link, start_link
        from tepc.reports.output import publish
        from tepc.reports.typeset.pdf_renderer import PdfRenderer

        request = self.request
        evaluated = evaluate_link(folder, request.allow, request.as_of)
        last_build.note_inputs(evaluated.sources, evaluated.record.inputs)
        appendix: tuple[Part, ...] = ()
        if request.archive:
            from tepc.reports.archive.comparison import comparison_parts

            appendix = comparison_parts(record_json(evaluated.record), request.archive)
        renderer = PdfRenderer(executor, self._cache)
        compilation = start_link(evaluated, self._current_templates(), renderer, appendix)

        def finish() -> Report:
            compiled = compilation.finish()
            results = json.loads(compiled.files[RESULTS_FILE])
            contents = {**compiled.files, **(_results_workbook(results) if request.xlsx else {})}
            files = publish(request.destination(folder), contents)
            report = Report(results, evaluated.warnings + compiled.warnings, files)
            if not compiled.warnings:
                last_build.keep(contents, report)
            return report

        return finish

    def _current_templates(self) -> "Templates":
        from tepc.reports.typeset.templates import Templates

        overrides = self.request.templates
        digest = tree_digest([overrides]) if overrides else ""
        if self._templates is None or self._templates[0] != digest:
            self._templates = digest, Templates(overrides)
        return self._templates[1]


def _results_workbook(results: Json) -> dict[str, bytes]:
    from tepc.reports.workbook.results_xlsx import RESULTS_WORKBOOK, results_xlsx

    return {RESULTS_WORKBOOK: results_xlsx(results)}


def _same(built: Built) -> Built:
    return built


def _finished(link: Path, finish: Callable[[], Built]) -> tuple[Path, Built]:
    try:
        return link, finish()
    except (InputError, OSError) as error:
        return link, error
