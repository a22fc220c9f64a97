"""Where jobs are printed: a pool of local processes or a Dask cluster, behind one interface."""

import atexit
import gc
import os
import sys
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path

from tepc.reports.fingerprint import fingerprint
from tepc.reports.problems import InputError, Location, Problem

_MOST_DEFAULT_JOBS = 8  # beyond this, starting workers costs more than one link can repay
_CONNECT_TIMEOUT_S = 10
_ALLOCATIONS_BETWEEN_COLLECTIONS = 500_000  # more than it takes to evaluate a large link


def default_jobs() -> int:
    """Return how many processes to print on if the user does not say."""
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, _MOST_DEFAULT_JOBS)


def collect_seldom() -> None:
    """Spare this process most garbage collections, and the one at its exit.

    A build keeps nearly all that it makes, so they would find little.
    """
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)


def load_lightly() -> None:
    """Spare this process and its workers what libraries would set up in vain as they load.

    The arrays are too small for threads, which would spin on the cores that the workers need.
    """
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # it would search every package


@contextmanager
def local_pool(jobs: int, *, ready: int = 1) -> Iterator[Executor | None]:
    """Yield a pool of processes; or nothing, to print in this one.

    Their libraries load while this process reads the inputs. Where each worker must load its own,
    ``ready`` of them start at once, and the rest when needed; forked ones are cheap, so two do.
    """
    if jobs <= 1:
        yield None
        return
    from multiprocessing import get_context
    from tempfile import TemporaryDirectory
    from threading import Thread

    from tepc.reports.building.process_pool import ProcessPool

    forked = _start_fork_server()
    context = get_context("forkserver" if forked else "spawn")
    folder = TemporaryDirectory(prefix="tepc-", ignore_cleanup_errors=True)
    pool = ProcessPool(Path(folder.name), jobs, context, initializer=_start_worker)
    # In a thread, because a fork waits until the libraries have loaded.
    starting = Thread(target=_start_early, args=(pool, max(ready, 2) if forked else ready))
    starting.start()
    try:
        yield pool
    finally:
        starting.join()
        pool.shutdown(cancel_futures=True)
        folder.cleanup()


def _start_early(pool: Executor, workers: int) -> None:
    with suppress(BrokenExecutor, EOFError, OSError):  # the first real job will meet the same
        for _ in range(workers):
            pool.submit(_warm_up)


def _start_fork_server() -> bool:
    """Start, without waiting for it, a process that loads the libraries once for all workers.

    Windows cannot fork, and on macOS the system's libraries are not safe after a fork.
    """
    if sys.platform != "linux":
        return False
    from multiprocessing import forkserver

    forkserver.set_forkserver_preload(["tepc.reports.building.preload"])
    try:
        forkserver.ensure_running()
    except OSError:  # its socket needs a temporary folder with a short path
        return False
    return True


def _start_worker() -> None:
    """Leave Ctrl-C to the parent, do not outlive it, and collect garbage seldom."""
    import signal
    import threading
    from multiprocessing import parent_process

    def follow_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    threading.Thread(target=follow_parent, daemon=True).start()


def _warm_up() -> None:
    """Load the libraries, the stylesheet and the fonts, which the first job would wait for."""
    from importlib.resources import files

    from tepc.reports.typeset.parts import STYLESHEET, PartHtml
    from tepc.reports.typeset.pdf_renderer import print_job

    css = files("tepc.templates").joinpath(STYLESHEET).read_text(encoding="utf-8")
    print_job(PartHtml('<html lang="en"><p>Plain, <b>bold</b> and <i>italic</i>', css))
    import_module("tepc.reports.typeset.plot_to_pdf")


@contextmanager
def cluster(address: str) -> Iterator[Executor]:
    """Yield a Dask cluster. Jobs carry all that they need, so no disk is shared."""

    def refusal(cause: str, mend: str) -> InputError:
        return InputError(Problem(Location("--scheduler"), cause, mend))

    try:
        from distributed import Client
    except ImportError:
        mend = "Run: pip install distributed"
        raise refusal("Dask is not installed.", mend) from None
    try:
        client = Client(address, timeout=_CONNECT_TIMEOUT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        mend = "Check the address, and that the scheduler is running."
        raise refusal(f"{address} cannot be reached: {error}.", mend) from None
    with client:
        same_tepc = "Install the same versions of tepc and its libraries on every worker."
        try:
            programs = client.run(fingerprint)
        except Exception as error:  # whatever a worker raised
            raise refusal(f"a worker cannot run tepc: {error}.", same_tepc) from None
        if not programs:
            raise refusal(f"{address} has no workers.", "Start one with: dask worker ADDRESS")
        if others := sorted(name for name, theirs in programs.items() if theirs != fingerprint()):
            raise refusal(f"{others[0]} runs another version of tepc or its libraries.", same_tepc)
        yield client.get_executor(pure=False)
