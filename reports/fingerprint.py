"""Identify the program that does the work, so that no cached result outlives a change to it."""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import tepc.calc
import tepc.templates

LIBRARIES = (
    *("charset-normalizer", "fonttools", "geographiclib", "jinja2", "matplotlib", "numpy"),
    *("pikepdf", "pillow", "pydantic", "pydyf", "python-calamine", "pyyaml", "scipy"),
    "weasyprint",
)


def library_versions() -> dict[str, str]:
    """Return the version of each library that can change a number or a page."""
    versions = {}
    for name in LIBRARIES:
        try:
            versions[name] = version(name)
        except PackageNotFoundError:
            versions[name] = "absent"
    return versions


def tree_digest(folders: Iterable[Path]) -> str:
    """Return the SHA-256 of the names and contents of all files beneath some folders."""
    digest = hashlib.sha256()
    for folder in folders:
        for name, path in _files(folder):
            content = path.read_bytes()
            digest.update(f"{name!r} {len(content)}\n".encode() + content)
    return digest.hexdigest()


def _files(folder: Path, above: tuple[Path, ...] = ()) -> Iterator[tuple[str, Path]]:
    """Yield each file with its name in a folder. Links are followed, but not in a circle."""
    names: list[str] = []
    if (own := folder.resolve()) not in above and folder.name != "__pycache__":
        with suppress(OSError):  # what cannot be listed holds nothing
            names = sorted(path.name for path in folder.iterdir())
    for name in names:
        if (path := folder / name).is_file():
            yield name, path
        elif path.is_dir():
            yield from ((f"{name}/{rest}", file) for rest, file in _files(path, (*above, own)))


@cache
def fingerprint() -> str:
    """Return a digest of tepc's code and templates and of its libraries' versions."""
    members = (tepc.calc.__file__, __file__, tepc.templates.__file__)
    code = tree_digest(Path(member).parent for member in members)
    return hashlib.sha256(f"{code} {library_versions()}".encode()).hexdigest()
