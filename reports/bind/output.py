"""Write a set of files so that a failure leaves the earlier set as it was."""

import os
import shutil
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path

from tepc.reports.problems import InputError, Location, Problem

_STAGING_PREFIX = ".tepc-staging-"
_ABANDONED_AFTER_S = 600


def publish(folder: Path, files: Mapping[str, bytes]) -> tuple[Path, ...]:
    """Put files into a folder, and return their paths.

    All are first written in full beside their places, so a full disk changes nothing. Each then
    replaces its predecessor in one step. If one cannot, as when a viewer on Windows holds it open,
    those already replaced are put back. Files that would not change are left alone.
    """
    folder.mkdir(parents=True, exist_ok=True)
    _sweep(folder)
    changed = {name: data for name, data in files.items() if not _holds(folder / name, data)}
    with tempfile.TemporaryDirectory(prefix=_STAGING_PREFIX, dir=folder) as staging_name:
        staging = Path(staging_name)
        for name, content in changed.items():
            write_durably(staging / name, content)
            if (folder / name).is_file():
                _keep(folder / name, staging / f"{name}.earlier")
        _swap(staging, folder, list(changed))
    return tuple(folder / name for name in files)


def publish_folder(folder: Path, files: Mapping[str, Path]) -> None:
    """Copy files into a folder that is new or empty: all of them, or none."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        cause = "it already exists and is not an empty folder."
        raise InputError(Problem(Location(str(folder)), cause, "Name a new folder."))
    parent = folder.absolute().parent
    parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=_STAGING_PREFIX, dir=parent) as staging_name:
        staging = Path(staging_name) / "folder"
        for name, source in files.items():
            (staging / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, staging / name)
        if folder.exists():  # it may be someone's working directory, so it stays
            for item in list(staging.iterdir()):
                item.rename(folder / item.name)
        else:
            staging.rename(folder)


def write_durably(path: Path, content: bytes) -> None:
    """Write a file and wait until the disk has it."""
    with path.open("wb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content


def _keep(path: Path, copy: Path) -> None:
    try:
        copy.hardlink_to(path)
    except OSError:  # a file system without hard links
        shutil.copyfile(path, copy)


def _swap(staging: Path, folder: Path, names: list[str]) -> None:
    done = []
    try:
        for name in names:
            (staging / name).replace(folder / name)
            done.append(name)
    except BaseException:
        for name in done:
            earlier = staging / f"{name}.earlier"
            if earlier.exists():
                earlier.replace(folder / name)
            else:
                (folder / name).unlink()
        raise


def _sweep(folder: Path) -> None:
    """Remove what a killed build left behind, but not the work of one that is running."""
    for staging in folder.glob(f"{_STAGING_PREFIX}*"):
        try:
            if time.time() - staging.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(staging)
        except OSError:  # another build swept it first
            continue
