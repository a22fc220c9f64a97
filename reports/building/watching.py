"""Wait for a link's inputs to change."""

import gc
from collections.abc import Iterator, Sequence
from pathlib import Path

from watchfiles import Change, DefaultFilter, watch

from tepc.reports.building.request import Request
from tepc.reports.read.sources import SHIPPED, link_folder

_QUIET_MS = 20  # an editor saves in several steps
_IDLE_MS = 200  # the watcher wakes this often, and the first waking shows that it is set
_WAKINGS_TO_REST = 5  # by then the last save has been shown, and its garbage can be collected


def changes(links: Sequence[Path], request: Request) -> Iterator[None]:
    """Yield once when the watch is set, so that no edit is missed, then after each change."""
    ours = [request.destination(link_folder(link)).resolve() for link in links]
    return saves([*map(link_folder, links), *request.allow, request.templates], ours)


def saves(folders: Sequence[Path | None], ours: Sequence[Path] = ()) -> Iterator[None]:
    """Do the same for any folders and the catalogue, passing over what is written in ``ours``."""
    watched = sorted({item.resolve() for item in (*folders, SHIPPED) if item and item.is_dir()})
    ordinary = DefaultFilter()

    def matters(change: Change, name: str) -> bool:
        path = Path(name)
        hidden = path.name.startswith(".") or path.parent.name.startswith(".tepc")
        return ordinary(change, name) and not hidden and not any(map(path.is_relative_to, ours))

    batches = watch(
        *watched, watch_filter=matters, step=_QUIET_MS, rust_timeout=_IDLE_MS, yield_on_timeout=True
    )
    idle = 0
    for count, batch in enumerate(batches):
        idle = 0 if batch or not count else idle + 1
        if not idle:
            yield
        elif idle == _WAKINGS_TO_REST:
            gc.collect()
