"""Tell, without loading any stage, that a link's output is up to date.

The record of a build lists what it read and wrote, by content. Times of change are never trusted.
"""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import astuple
from pathlib import Path

from tepc.reports.building.request import Report, Request
from tepc.reports.cache import Cache
from tepc.reports.fingerprint import tree_digest
from tepc.reports.output import mixture_note
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.sources import SHIPPED, Sources, file_digest
from tepc.reports.record.export import RESULTS_FILE


class LastBuild:
    """The record of the last build of one link under one request."""

    def __init__(self, folder: Path, request: Request, cache: Cache) -> None:
        self._folder = folder
        self._request = request
        self._cache = cache
        self._inputs: dict[str, object] = {}
        trees = tree_digest(
            filter(None, (SHIPPED / "catalogue", SHIPPED / "snmp", request.templates))
        )
        self._key = f"build {folder!r} {folder.resolve()!r} {request!r} {trees}"

    def current(self) -> Report | None:
        """Return the last build's report, if building again would change nothing."""
        stored = self._cache.get(self._key)
        templates = self._request.templates
        if stored is None or (templates and not templates.is_dir()):
            return None
        last_build = json.loads(stored)
        destination = self._request.destination(self._folder)
        sources = Sources(self._folder, self._request.allow)
        try:
            current = (
                all(sources.entries(name) == held for name, held in last_build["listed"].items())
                and all(file_digest(sources.path(n)) == d for n, d in last_build["read"].items())
                and all(file_digest(destination / n) == d for n, d in last_build["wrote"].items())
            )
            if not current or mixture_note(destination, last_build["wrote"]).exists():
                return None
            results = json.loads((destination / RESULTS_FILE).read_bytes())
        except (InputError, OSError):
            return None
        warnings = (
            Problem(Location(*at), cause, mend) for at, cause, mend in last_build["warnings"]
        )
        return Report(results, tuple(warnings), tuple(destination / n for n in last_build["wrote"]))

    def note_inputs(self, sources: Sources, digests: Mapping[str, str]) -> None:
        """Note what a build has read, at once, since the files may change before it ends."""
        aside = dict.fromkeys(sources.looked_at - digests.keys(), "")
        for name in aside:
            with suppress(OSError):  # it is no input, so it must not stop the build
                aside[name] = file_digest(sources.aside().path(name))
        self._inputs = {"listed": sources.listed, "read": {**digests, **aside}}

    def keep(self, files: Mapping[str, bytes], report: Report) -> None:
        """Store the record of a finished build."""
        last_build = {
            **self._inputs,
            "wrote": {name: hashlib.sha256(content).hexdigest() for name, content in files.items()},
            "warnings": [astuple(warning) for warning in report.warnings],
        }
        self._cache.put(self._key, json.dumps(last_build).encode())
