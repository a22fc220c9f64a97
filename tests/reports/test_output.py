import errno
import os
from itertools import count
from pathlib import Path

import pytest

from support.archives import contents
from support.mishaps import disk_full_at, forked, killed_at, needs_fork
from tepc.reports import InputError
from tepc.reports.output import mixture_note, publish, publish_folder

OLD = {"volume-1.pdf": b"old one" * 3000, "volume-2.pdf": b"same", "results.json": b"old"}
NEW = {"volume-3.pdf": b"3", **OLD, "volume-1.pdf": b"new one" * 3000, "results.json": b"new"}


@pytest.fixture
def sources(tmp_path):
    publish(tmp_path / "from", {"0": b"id: L-1", "1": b"date: 1975-06-10"})
    return {"link.yaml": tmp_path / "from/0", "retests/june.yaml": tmp_path / "from/1"}


def test_a_file_that_would_not_change_is_left_alone(tmp_path):
    publish(tmp_path, OLD)
    os.utime(tmp_path / "volume-2.pdf", (0, 0))
    publish(tmp_path, NEW)
    assert contents(tmp_path) == NEW
    assert (tmp_path / "volume-2.pdf").stat().st_mtime == 0


@needs_fork
def test_killed_at_any_write_a_mixture_is_marked_and_the_next_run_mends_it(
    tmp_path,
):
    mixtures = 0
    for point in count():
        folder = tmp_path / str(point)
        publish(folder, OLD)
        if not killed_at(point, lambda folder=folder: publish(folder, NEW)):
            break
        left = contents(folder)
        note = left.pop(mixture_note(folder, NEW).name, b"")
        if left not in (OLD, NEW):
            mixtures += 1
            assert all(name.encode() in note for name in NEW)
        assert left.keys() >= OLD.keys()
        assert all(content in (OLD.get(name), NEW[name]) for name, content in left.items())
        assert left == NEW or left["results.json"] == OLD["results.json"]
        publish(folder, NEW)
        assert contents(folder) == NEW
    assert point > 15
    assert mixtures >= 2


def test_the_note_of_a_mixture_outlasts_other_sets_and_failed_runs(tmp_path):
    publish(tmp_path, OLD)
    (note := mixture_note(tmp_path, NEW)).touch()
    publish(tmp_path, {"trend.pdf": b"1", "trend.csv": b"2"})
    assert disk_full_at(3, lambda: publish(tmp_path, NEW))[1]
    assert note.exists()


def test_a_file_that_cannot_go_back_leaves_the_note(tmp_path, monkeypatch):
    publish(tmp_path, OLD)
    replace = Path.replace

    def failing(source, target):
        if source.name in ("results.json", "volume-1.pdf.earlier"):
            raise PermissionError(errno.EACCES, "Access is denied", str(source), None, str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)
    with pytest.raises(PermissionError):
        publish(tmp_path, NEW)
    assert mixture_note(tmp_path, NEW).exists()


def test_a_full_disk_at_any_write_leaves_the_earlier_set(tmp_path):
    failures = 0
    for point in count():
        folder = tmp_path / str(point)
        publish(folder, OLD)
        reached, error = disk_full_at(point, lambda folder=folder: publish(folder, NEW))
        if not reached:
            break
        assert contents(folder) == (OLD if error else NEW)
        if error:
            failures += 1
            assert error.errno == errno.ENOSPC
            assert sorted(path.name for path in folder.iterdir()) == sorted(OLD)
    assert failures > 10


def test_a_file_that_a_viewer_holds_open_is_named_and_the_others_go_back(tmp_path, monkeypatch):
    publish(tmp_path, OLD)
    replace = Path.replace

    def held_open(source, target):
        if target == tmp_path / "results.json":
            raise PermissionError(errno.EACCES, "Access is denied", str(source), None, str(target))
        return replace(source, target)

    def no_links(*_):
        raise OSError(errno.EPERM, "Not supported")

    monkeypatch.setattr(Path, "replace", held_open)
    monkeypatch.setattr(Path, "hardlink_to", no_links)
    with pytest.raises(PermissionError) as raised:
        publish(tmp_path, NEW)
    assert raised.value.filename2 == str(tmp_path / "results.json")
    assert contents(tmp_path) == OLD


@needs_fork
def test_two_builds_at_once_both_succeed(tmp_path):
    def work():
        for files in (OLD, NEW) * 5:
            publish(tmp_path, files)

    assert [wait() for wait in [forked(work), forked(work)]] == [0, 0]
    assert contents(tmp_path) == NEW


def test_only_abandoned_staging_is_swept(tmp_path):
    for name in ("abandoned", "running"):
        (tmp_path / f".tepc-staging-{name}").mkdir()
    os.utime(tmp_path / ".tepc-staging-abandoned", (0, 0))
    publish(tmp_path, OLD)
    assert [path.name for path in tmp_path.glob(".*")] == [".tepc-staging-running"]


def test_a_folder_that_holds_anything_is_not_copied_into(tmp_path, sources):
    publish(tmp_path / "to", {"notes.txt": b"mine"})
    with pytest.raises(InputError, match="not an empty folder"):
        publish_folder(tmp_path / "to", sources)
    assert contents(tmp_path / "to") == {"notes.txt": b"mine"}


@pytest.mark.parametrize("existing", [False, True])
def test_a_folder_is_copied_whole_or_not_at_all(tmp_path, sources, existing):
    whole = {name: path.read_bytes() for name, path in sources.items()}
    for point in count():
        folder = tmp_path / str(point)
        if existing:
            folder.mkdir()
        reached, error = disk_full_at(point, lambda to=folder: publish_folder(to, sources))
        assert contents(folder) == ({} if error else whole)
        if not reached:
            break
    assert point > 8


@needs_fork
def test_a_killed_copy_never_looks_like_a_link_without_its_retests(tmp_path, sources):
    for point in count():
        (folder := tmp_path / str(point)).mkdir()
        if not killed_at(point, lambda to=folder: publish_folder(to, sources)):
            break
        assert contents(folder).keys() != {"link.yaml"}
        if not contents(folder):
            publish_folder(folder, sources)
            assert contents(folder).keys() == sources.keys()
    assert point > 8
