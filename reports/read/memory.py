"""Spare a resident process from reducing a log or checking a table that has not changed."""

from collections.abc import Hashable, Iterable
from pathlib import Path
from typing import Any

from tepc.reports.problems import Location
from tepc.reports.read.logs.layout import LogOptions
from tepc.reports.read.logs.reading import read_log
from tepc.reports.read.logs.run_medians import Recording
from tepc.reports.read.sources import Sources, file_digest


class RememberingSources(Sources):
    """Sources that keep what was made of their files for the next reading of the same link."""

    def __init__(
        self, folder: Path, allowed: Iterable[Path] = (), last: "RememberingSources | None" = None
    ) -> None:
        super().__init__(folder, allowed)
        self.made: dict[Hashable, Any] = {}
        self._made_earlier = last.made if last else {}

    def recall(self, key: Hashable) -> Any:
        """Return what this reading or the last one made under a key, if either did, and keep it."""
        if key in self._made_earlier:
            self.made.setdefault(key, self._made_earlier[key])
        return self.made.get(key)


def read_or_recall_log(
    sources: Sources, name: str, asked_at: Location, options: LogOptions, **terms: Any
) -> Recording:
    """Return what ``read_log`` does. A log that draws a warning is always read, to warn again."""
    if not isinstance(sources, RememberingSources):
        return read_log(sources, name, asked_at, options, **terms)
    key = (name, file_digest(sources.path(name, asked_at)), options, *terms.items())
    recording: Recording | None = sources.recall(key)
    if recording is None:
        apart = sources.aside()
        recording = read_log(apart, name, asked_at, options, **terms)
        if apart.warnings:
            sources.warnings += [item for item in apart.warnings if item not in sources.warnings]
            return recording
        sources.made[key] = recording
    return recording
