"""The one door to a link's files, which remembers everything that came through it.

A file goes by its *name*: a POSIX path relative to the link's folder, or ``catalogue:FILE`` for
what tepc ships. Names, not paths, go into digests and results, so a folder gives the same bytes
wherever it lies. A file from outside the folder has a place inside it too, under ``external/``,
and that copy wins. This is what makes a restored baseline or a copied example self-contained.
"""

import hashlib
import os
import posixpath
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PureWindowsPath

import tepc.inputs
from tepc.reports.problems import InputError, Location, Problem, suggest

SHIPPED = Path(tepc.inputs.__file__).resolve().parent
CATALOGUE_PREFIX = "catalogue:"
EXTERNAL = "external"
LINK_FILE = "link.yaml"


def file_digest(path: Path) -> str:
    """Return the SHA-256 of a file, in hexadecimal."""
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def bundled_name(name: str) -> str:
    """Return where a file stands in a self-contained copy of the link's folder."""
    if name.startswith(CATALOGUE_PREFIX):
        return f"{EXTERNAL}/catalogue/{name.removeprefix(CATALOGUE_PREFIX)}"
    if PureWindowsPath(name).anchor:
        return f"{EXTERNAL}/root/{name.replace(':', '').lstrip('/')}"
    if name.split("/")[0] == "..":
        parts = ("up" if part == ".." else part for part in name.split("/"))
        return "/".join((EXTERNAL, *parts))
    return name


def link_folder(link: Path) -> Path:
    """Return the folder of a link that is given by its folder or by its link.yaml."""
    folder = link.parent if link.name == LINK_FILE else link
    if not (folder / LINK_FILE).is_file():
        cause = "there is no such folder." if not link.exists() else f"it holds no {LINK_FILE}."
        if link.is_file():
            cause = f"a link is a folder with a {LINK_FILE}, not a file of another name."
        mend = "Name a link's folder, or start one with: tepc new FOLDER"
        raise InputError(Problem(Location(str(link)), cause, mend))
    return folder


def _signature(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_size, status.st_mtime_ns


class Sources:
    """The files of one link or study, and the warnings that reading them raised.

    Only the folder itself, the ``allowed`` folders and what tepc ships may be read.
    """

    def __init__(self, folder: Path, allowed: Iterable[Path] = ()) -> None:
        self.folder = folder
        self.used: dict[str, Path] = {}
        self.warnings: list[Problem] = []
        self.reworded: Callable[[Problem], Problem] = lambda problem: problem  # for its file
        self.doubts: list[Problem] = []  # of readings that may be lost or misread; no link passes
        self.doubted_rows: dict[Problem, set[Location]] = {}  # the lines of each doubt's table
        self.typed: set[str] = set()  # the author's own text, which documents print as it stands
        self.looked_at: set[str] = set()  # every file read, even aside
        self.listed: dict[str, list[str]] = {}
        self._signatures: dict[str, tuple[int, int]] = {}
        self._digests: dict[str, str] = {}
        self._roots = [root.resolve() for root in (folder, *allowed, SHIPPED)]

    def aside(self) -> "Sources":
        """Return a door to the same files, whose use does not count among the inputs."""
        other = Sources(self.folder, self._roots)
        other.looked_at = self.looked_at
        return other

    def name(self, written: str, beside: Location) -> str:
        """Return the name of a file that the file at ``beside`` refers to."""
        written = written.strip().replace("\\", "/")
        if PureWindowsPath(written).anchor:
            return posixpath.normpath(written)
        return posixpath.normpath(posixpath.join(posixpath.dirname(beside.file), written))

    def path(self, name: str, asked_at: Location | None = None) -> Path:
        """Return the path of a file that may be read, and count it among the inputs."""
        path = self._permitted(name, asked_at, Path.is_file)
        if not path.is_file():
            nearby = sorted(os.listdir(path.parent)) if path.parent.is_dir() else []  # noqa: PTH208
            hint = suggest(path.name, nearby)
            mend = hint if hint.startswith("Did") else "Check the name and the folder."
            raise InputError(Problem(asked_at or Location(name), f"there is no file {name}.", mend))
        if not os.access(path, os.R_OK):
            cause = f"{name} cannot be read: permission is denied."
            raise InputError(Problem(asked_at or Location(name), cause, "Make it readable."))
        self.used[name] = path
        self.looked_at.add(name)
        self._signatures.setdefault(name, _signature(path))
        return path

    def listing(self, name: str, asked_at: Location | None = None) -> list[str]:
        """Return the names of the files in a folder; none if there is no such folder."""
        return [entry for entry in self.entries(name, asked_at) if not entry.endswith("/")]

    def entries(self, name: str, asked_at: Location | None = None) -> list[str]:
        """Return the names of a folder's files and, each ending in a slash, of its folders."""
        path = self._permitted(name, asked_at, Path.is_dir)
        names = (
            posixpath.normpath(posixpath.join(name, item.name)) + "/" * item.is_dir()
            for item in (path.iterdir() if path.is_dir() else ())
            if item.is_file() or (item.is_dir() and not item.is_symlink())
        )
        return self.listed.setdefault(name, sorted(names))

    def warn(self, location: Location, cause: str, mend: str = "") -> None:
        """Note something doubtful that does not stop the build."""
        self.warnings.append(Problem(location, cause, mend))

    def digests(self) -> dict[str, str]:
        """Return the SHA-256 of each file read so far, by name."""
        for name, path in self.used.items():
            if name not in self._digests:
                self._digests[name] = file_digest(path)
            if _signature(path) != self._signatures[name]:
                cause = "the file changed while it was being read."
                raise InputError(Problem(Location(name), cause, "Run the command again."))
        return dict(sorted(self._digests.items()))

    def bundle(self) -> dict[str, Path]:
        """Return the files read so far, by their place in a self-contained folder."""
        return {bundled_name(name): path for name, path in sorted(self.used.items())}

    def shown(self, problem: Problem) -> Problem:
        """Return a problem with its file given as a path that the user can open."""
        problem = self.reworded(problem)
        at = problem.location
        path = os.path.normpath(self.used.get(at.file, self.folder / at.file))
        return Problem(replace(at, file=path), problem.cause, problem.mend)

    @contextmanager
    def showing_paths(self) -> Iterator[None]:
        """Give the errors raised within paths that the user can open."""
        try:
            yield
        except InputError as error:
            raise InputError(*map(self.shown, error.problems)) from None

    def _permitted(
        self, name: str, asked_at: Location | None, exists: Callable[[Path], bool]
    ) -> Path:
        at = asked_at or Location(name)
        try:
            path = self.folder / bundled_name(name)
            if not exists(path):
                shipped = name.startswith(CATALOGUE_PREFIX)
                path = SHIPPED / name.replace(":", "/", 1) if shipped else self.folder / name
            real = path.resolve()
        except (OSError, RuntimeError, ValueError) as error:
            cause = f"{name!r} cannot be opened: {getattr(error, 'strerror', None) or error}."
            raise InputError(Problem(at, cause, "Check the name.")) from None
        if not any(real.is_relative_to(root) for root in self._roots):
            mend = f"Copy it in or, if you trust it, add --allow {real.parent}"
            raise InputError(Problem(at, f"{name} lies outside the folder being built.", mend))
        return path
