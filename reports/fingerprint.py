"""Identify the program that does the work, so that no cached result outlives a change to it."""

import hashlib
from collections.abc import Iterable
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
        files = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
        for name, path in sorted((p.relative_to(folder).as_posix(), p) for p in files):
            if path.is_file():
                content = path.read_bytes()
                digest.update(f"{name!r} {len(content)}\n".encode() + content)
    return digest.hexdigest()


@cache
def fingerprint() -> str:
    """Return a digest of tepc's code and templates and of its libraries' versions."""
    members = (tepc.calc.__file__, __file__, tepc.templates.__file__)
    code = tree_digest(Path(member).parent for member in members)
    return hashlib.sha256(f"{code} {library_versions()}".encode()).hexdigest()
