"""Find a link's retest files, and those that were meant as such but stand in the wrong place."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress

from tepc.reports.problems import InputError, Location
from tepc.reports.read.nodes import NodeMap
from tepc.reports.read.sources import Sources
from tepc.reports.read.yaml.files import read_yaml

RETEST_FOLDER = "retests"


def retest_files(sources: Sources) -> list[str]:
    """Return the YAML files in the retests folder, and those named retest* beside link.yaml.

    They come in order of name, with 9 before 10.
    """
    names = (*sources.listing(RETEST_FOLDER), *sources.listing("."))
    found = (name for name in names if name.casefold().startswith("retest") and _is_yaml(name))
    return sorted(found, key=lambda name: re.sub(r"\d+", lambda n: n[0].zfill(20), name))


def warn_of_misplaced(sources: Sources, retests: Collection[str]) -> None:
    """Warn of each YAML file that looks like a retest, but has not been read."""
    for name in _nearby(sources, "."):
        if _is_yaml(name) and name not in retests and name not in sources.used:
            with suppress(InputError):
                node = read_yaml(sources.aside(), name, errors=[])
                if isinstance(node, NodeMap) and {"date", "reason"} <= set(map(str, node)):
                    cause = "this looks like a retest, but it is left out."
                    sources.warn(Location(name), cause, f"Move it into {RETEST_FOLDER}/ itself.")


def _nearby(sources: Sources, folder: str) -> Iterator[str]:
    for name in sources.entries(folder):
        if not name.endswith("/"):
            yield name
        elif "retest" in name.casefold():
            yield from _nearby(sources, name.removesuffix("/"))


def _is_yaml(name: str) -> bool:
    return name.casefold().endswith((".yaml", ".yml")) and "/." not in f"/{name}"
