"""Turn galleys and plots into proofs: from the cache, in this process, or on an executor."""

import json
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import astuple

from tepc.reports.cache import Cache
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.typeset.parts import Galley, Heading, Job, Place, Proof

# Neither library may be used from two threads at once, and a cluster's workers have several.
_ONE_AT_A_TIME = threading.Lock()
_INSTALL_PANGO = (
    "Debian, Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
    "macOS: brew install pango. Windows: in MSYS2, pacman -S mingw-w64-x86_64-pango."
)


def load_typesetter() -> Callable[[Galley], Proof]:
    """Import WeasyPrint, which is slow and needs system libraries."""
    try:
        from tepc.reports.typeset.pages import typeset
    except OSError as error:
        cause = f"WeasyPrint cannot load the Pango library: {str(error).split(':')[0]}."
        raise InputError(Problem(Location("tepc"), cause, _INSTALL_PANGO)) from None
    return typeset


def print_job(job: Job) -> Proof:
    """Return the proof of one job. It depends on nothing but the job."""
    with _ONE_AT_A_TIME:
        if isinstance(job, Galley):
            return load_typesetter()(job)
        from tepc.reports.typeset.figures import draw

        return draw(job)


class Press:
    """Prints each distinct job once, and holds its proof for as long as the press lives."""

    def __init__(self, executor: Executor | None = None, cache: Cache | None = None) -> None:
        self._executor = executor
        self._cache = cache
        self._running: dict[Job, Future[Proof]] = {}
        self._proofs: dict[Job, Proof] = {}

    def submit(self, job: Job) -> None:
        """Look a job up, and start it if there is an executor."""
        if job in self._proofs or job in self._running:
            return
        if self._cache and (stored := self._cache.get(repr(job))):
            self._proofs[job] = _unpacked(stored)
        elif self._executor:
            try:
                self._running[job] = self._executor.submit(print_job, job)
            except BrokenExecutor:
                self._executor = None

    def proof(self, job: Job) -> Proof:
        """Return a job's proof, waiting for it if need be."""
        self.submit(job)
        if job not in self._proofs:
            proof = self._proofs[job] = self._printed(job)
            if self._cache and not proof.warnings:  # a font may be installed before next time
                self._cache.put(repr(job), _packed(proof))
        return self._proofs[job]

    def _printed(self, job: Job) -> Proof:
        if future := self._running.pop(job, None):
            try:
                return future.result()
            except BrokenExecutor:  # a worker was killed and took its pool with it
                self._executor = None
        return print_job(job)


def _packed(proof: Proof) -> bytes:
    headings = [astuple(heading) for heading in proof.headings]
    anchors = {name: astuple(place) for name, place in proof.anchors.items()}
    return json.dumps([proof.pages, headings, anchors]).encode() + b"\n" + proof.pdf


def _unpacked(stored: bytes) -> Proof:
    line, _, pdf = stored.partition(b"\n")
    pages, headings, anchors = json.loads(line)
    return Proof(
        pdf,
        pages,
        tuple(Heading(level, label, Place(*place)) for level, label, place in headings),
        {name: Place(*place) for name, place in anchors.items()},
    )
