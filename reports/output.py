"""Write a set of files so that a failure leaves the earlier set as it was."""

import os
import shutil
import time
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from tepc.reports.problems import InputError, Location, Problem

_STAGING_PREFIX = ".tepc-staging-"
_ABANDONED_AFTER_S = 3600
_MIXTURE_NOTE = (
    "tepc was stopped while it replaced these files, so some may be old and some new:\n\n{}\n\n"
    "Do not use them. Run the same command again; that repairs them and removes this note.\n"
)


def publish(folder: Path, files: Mapping[str, bytes]) -> tuple[Path, ...]:
    """Put files into a folder, and return their paths.

    All are first written in full beside their places, so a full disk changes nothing. Each then
    replaces its predecessor in one step. If one cannot, as when a viewer on Windows holds it open,
    those already replaced are put back. Files that would not change are left alone.

    No portable call renames several files at once, so a note stands beside them meanwhile. A run
    that is killed leaves it there, and the next one removes it.
    """
    changed = {name: data for name, data in files.items() if not _holds(folder / name, data)}
    with staging_in(folder) as staging:
        for name, content in changed.items():
            write_durably(staging / name, content)
            if (folder / name).is_file():
                _keep(folder / name, staging / f"{name}.earlier")
        note = mixture_note(folder, files)
        if changed and len(files) > 1 and not note.exists():
            write_durably(staging / note.name, _MIXTURE_NOTE.format("\n".join(files)).encode())
            _swap(staging, folder, [note.name, *changed], note)
        else:
            _swap(staging, folder, list(changed), note)
    return tuple(folder / name for name in files)


def mixture_note(folder: Path, names: Iterable[str]) -> Path:
    """Return the file whose presence says that a set may be part old and part new.

    It is named after the set's first file, since one folder may hold several sets.
    """
    return folder / f"INCOMPLETE-{Path(next(iter(names), '')).stem}.txt"


def publish_folder(folder: Path, files: Mapping[str, Path]) -> None:
    """Copy files into a folder that is new or empty: all of them, or none."""
    existed = folder.exists()
    if existed and (not folder.is_dir() or not all(map(_is_staging, folder.iterdir()))):
        cause = "it already exists and is not an empty folder."
        raise InputError(Problem(Location(str(folder)), cause, "Name a new folder."))
    with staging_in(folder if existed else folder.parent) as staging:
        for name, source in files.items():
            write_durably(staging / name, source)
        if existed:  # it may be someone's working directory, so it stays
            # Folders go first: a file that is lacking is an error, but retests would not be missed.
            items = sorted(staging.iterdir(), key=Path.is_file)
            _swap(staging, folder, [item.name for item in items])
        else:
            staging.rename(folder)
            sync_folder(folder.parent)


@contextmanager
def staging_in(folder: Path) -> Iterator[Path]:
    """Yield a new hidden folder within another, so that its files can be moved in one step.

    It is not one of ``tempfile``'s, whose files stay private to their owner on Windows.
    """
    folder.mkdir(parents=True, exist_ok=True)
    _sweep(folder)
    staging = folder / f"{_STAGING_PREFIX}{uuid.uuid4().hex[:12]}"
    try:
        staging.mkdir()
        yield staging
    except OSError as error:
        place = error.filename2 or error.filename
        if place is None or Path(place).is_relative_to(staging):  # a name that means nothing
            raise OSError(error.errno, error.strerror or str(error), str(folder)) from error
        raise
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def write_durably(path: Path, content: bytes | Path) -> None:
    """Write a new file, or copy one, and wait until the disk has it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as stream:
        if isinstance(content, bytes):
            stream.write(content)
        else:
            with content.open("rb") as source:
                shutil.copyfileobj(source, stream)
        stream.flush()
        os.fsync(stream.fileno())


def sync_folder(folder: Path) -> None:
    """Wait until the disk has a folder's list of names, on systems that offer that."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _is_staging(path: Path) -> bool:
    return path.name.startswith(_STAGING_PREFIX)


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content


def _keep(path: Path, copy: Path) -> None:
    try:
        copy.hardlink_to(path)
    except OSError:  # a file system without hard links
        write_durably(copy, path)


def _swap(staging: Path, folder: Path, names: list[str], note: Path | None = None) -> None:
    """Move files in, in order, and then remove the note. On a failure, undo that in reverse."""
    try:
        for name in names:
            (staging / name).replace(folder / name)
            if folder / name == note:
                sync_folder(folder)
        if note:
            sync_folder(folder)
            note.unlink(missing_ok=True)
    except BaseException:
        mixed = False
        for name in reversed(names):
            try:
                if not (mixed and folder / name == note):
                    _put_back(staging, folder, name)
            except OSError:  # one that cannot go back must not keep the others out
                mixed = True
        raise
    sync_folder(folder)


def _put_back(staging: Path, folder: Path, name: str) -> None:
    if (staging / name).exists():  # it never moved
        return
    if (earlier := staging / f"{name}.earlier").exists():
        earlier.replace(folder / name)
    else:
        (folder / name).replace(staging / name)


def _sweep(folder: Path) -> None:
    """Remove what a killed run left behind, but not the work of one that is running."""
    for staging in filter(_is_staging, folder.iterdir()):
        with suppress(OSError):  # another run swept it first
            if time.time() - staging.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(staging)
