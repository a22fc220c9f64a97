"""Make the PDF of a part, a figure or a binding: from the cache, here, or on an executor."""

import gc
import json
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import astuple

from tepc.reports.cache import Cache
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.record.pictures import Image
from tepc.reports.typeset.parts import Binding, Heading, Job, PartHtml, Place, Rendered

# Neither library may be used from two threads at once, and a cluster's workers have several.
_ONE_AT_A_TIME = threading.Lock()
_MOST_GARBAGE = 100_000  # objects, or a few pages: a job leaves nearly all that it makes in cycles
_INSTALL_PANGO = (
    "Debian, Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
    "macOS: brew install pango. Windows: in MSYS2, pacman -S mingw-w64-x86_64-pango."
)


def load_typesetter() -> Callable[[PartHtml], Rendered]:
    """Import WeasyPrint, which is slow and needs system libraries."""
    try:
        from tepc.reports.typeset.html_to_pdf import typeset
    except OSError as error:
        cause = f"WeasyPrint cannot load the Pango library: {str(error).split(':')[0]}."
        raise InputError(Problem(Location("tepc"), cause, _INSTALL_PANGO)) from None
    return typeset


def print_job(job: Job) -> Rendered:
    """Return one job as PDF. It depends on nothing but the job."""
    gc.set_threshold(min(gc.get_threshold()[0], _MOST_GARBAGE))
    with _ONE_AT_A_TIME:
        if isinstance(job, PartHtml):
            return load_typesetter()(job)
        if isinstance(job, Binding):
            from tepc.reports.typeset.bind.binder import bind

            return Rendered(bind(job))
        if isinstance(job, Image):
            from tepc.reports.typeset.image_to_pdf import print_image

            return print_image(job, load_typesetter())
        from tepc.reports.typeset.plot_to_pdf import draw

        return draw(job)


class PdfRenderer:
    """Prints each distinct job once, and keeps the result for as long as it lives."""

    def __init__(self, executor: Executor | None = None, cache: Cache | None = None) -> None:
        self._executor = executor
        self._cache = cache
        self._running: dict[Job, Future[Rendered]] = {}
        self._rendered: dict[Job, Rendered] = {}

    @property
    def has_workers(self) -> bool:
        """Whether jobs are printed while the caller goes on."""
        return self._executor is not None

    def submit(self, job: Job) -> None:
        """Look a job up, and start it if there is an executor."""
        if job in self._rendered or job in self._running:
            return
        if (cache := self._cache_for(job)) and (stored := cache.get(repr(job))):
            self._rendered[job] = _unpacked(stored)
        elif self._executor:
            try:
                self._running[job] = self._executor.submit(print_job, job)
            except BrokenExecutor:
                self._executor = None

    def unfinished(self, jobs: Iterable[Job]) -> list[Future[Rendered]]:
        """Return the work that the executor has still to do on some submitted jobs."""
        futures = (self._running.get(job) for job in jobs)
        return [future for future in futures if future and not future.done()]

    def rendered(self, job: Job) -> Rendered:
        """Return a job's PDF, waiting for it if need be."""
        self.submit(job)
        if job not in self._rendered:
            rendered = self._rendered[job] = self._printed(job)
            cache = self._cache_for(job)
            if cache and not rendered.warnings:  # a font may be installed before next time
                cache.put(repr(job), _packed(rendered))
        return self._rendered[job]

    def _cache_for(self, job: Job) -> Cache | None:
        """A binding holds the inputs' digest, so the next build would have no use for it."""
        return None if isinstance(job, Binding) else self._cache

    def _printed(self, job: Job) -> Rendered:
        if future := self._running.pop(job, None):
            try:
                return future.result()
            except BrokenExecutor:  # a worker was killed and took its pool with it
                self._executor = None
        return print_job(job)


def _packed(rendered: Rendered) -> bytes:
    headings = [astuple(heading) for heading in rendered.headings]
    anchors = {name: astuple(place) for name, place in rendered.anchors.items()}
    return json.dumps([rendered.pages, headings, anchors]).encode() + b"\n" + rendered.pdf


def _unpacked(stored: bytes) -> Rendered:
    line, _, pdf = stored.partition(b"\n")
    pages, headings, anchors = json.loads(line)
    return Rendered(
        pdf,
        pages,
        tuple(Heading(level, label, Place(*place)) for level, label, place in headings),
        {name: Place(*place) for name, place in anchors.items()},
    )
