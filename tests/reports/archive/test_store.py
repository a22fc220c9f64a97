import datetime
import errno
import json
import shutil
from itertools import count
from pathlib import Path

import bagit
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.archives import contents, measured_link, overwrite, prepared, store_link
from support.links import BARE_LINK, write_link
from support.mishaps import disk_full_at, forked, killed_at, needs_fork
from tepc.reports import InputError, check
from tepc.reports.archive import store
from tepc.reports.archive.baselines import choose, link_folder_in, link_folders, survey
from tepc.reports.record.export import dumps


@pytest.fixture
def archive(tmp_path):
    return tmp_path / "archive"


@pytest.fixture(scope="module")
def four_versions(tmp_path_factory):
    texts = (f"{BARE_LINK}# {n}\n" for n in range(4))
    return [prepared(write_link(tmp_path_factory.mktemp("link"), text)) for text in texts]


@pytest.fixture
def deposits(four_versions, monkeypatch):
    monkeypatch.setattr(store, "library_versions", dict)  # slower than all the writing
    return four_versions


def numbers(archive):
    """Return the baselines' numbers, having checked that every one is whole."""
    found = store.verify(link_folders(archive))
    assert not any(found.bags.values())
    return [baseline.number for baseline in survey(link_folders(archive)).baselines]


def test_a_baseline_is_a_valid_bag_that_names_its_versions(tmp_path, archive):
    baseline = store_link(archive, measured_link(tmp_path / "link"))
    assert bagit.Bag(baseline.folder).validate()
    label = json.loads((baseline.path / "data/baseline.json").read_bytes())
    assert label["format"] == 1
    assert {"tepc", "python", "numpy", "weasyprint"} <= label["versions"].keys()
    assert not any(p.stat().st_mode & 0o222 for p in baseline.path.rglob("*") if p.is_file())


def test_saving_again_adds_nothing_unless_it_undoes_a_correction(archive, deposits):
    added = [store.add(archive, *deposits[n])[1] for n in (0, 0, 1, 1, 0)]
    assert added == [True, False, True, False, True]
    assert numbers(archive) == [1, 2, 3]


def test_an_older_evaluation_saved_later_is_not_the_latest(tmp_path, archive):
    for year in (1977, 1975, 1977, 1975):
        store_link(archive, measured_link(tmp_path / "link", end=f"{year}-05-01"))
    assert numbers(archive) == [2, 1]
    assert choose(archive, "L-1").date == datetime.date(1977, 5, 1)


def test_a_damaged_baseline_does_not_stand_in_for_a_new_one(archive, deposits):
    first, _ = store.add(archive, *deposits[0])
    overwrite(first.path / "data/report/volume-1.pdf", b"")
    assert store.add(archive, *deposits[0])[0].number == 2


def test_an_input_that_changes_during_a_save_is_not_stored(tmp_path, archive):
    deposit, report = prepared(write_link(tmp_path / "link", BARE_LINK))
    deposit.inputs["link.yaml"].write_text(f"{BARE_LINK}# edited\n")
    with pytest.raises(InputError, match="changed while it was being saved"):
        store.add(archive, deposit, report)
    assert numbers(archive) == []


@given(st.text(min_size=1), st.text(min_size=1))
def test_an_id_names_one_folder_of_its_own_within_the_archive(first, second):
    one, other = (link_folder_in(Path("archive"), link_id) for link_id in (first, second))
    assert one.parent == Path("archive")
    assert one.name.replace("-", "").isalnum()
    assert (one.name.casefold() == other.name.casefold()) == (first == second)


def test_ids_that_differ_in_punctuation_or_case_stay_apart(tmp_path, archive):
    ids = ["../M-1", "M-1", "M/1", "m-1"]
    for link_id in ids:
        store_link(archive, write_link(tmp_path / "link", BARE_LINK.replace("L-1", link_id)))
    assert [baseline.link for baseline in survey(link_folders(archive)).baselines] == ids
    assert numbers(archive) == [1, 1, 1, 1]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["archive", "link"]


def test_a_restored_folder_gives_the_same_results_without_the_files_it_shared(tmp_path, archive):
    write_link(tmp_path / "shared", files={"north.yaml": "name: North\n"})
    text = "format: 1\nid: L-1\nstations: {a: {include: ../shared/north.yaml}, b: South}\n"
    baseline = store_link(archive, write_link(tmp_path / "link", text), [tmp_path / "shared"])
    shutil.rmtree(tmp_path / "shared")
    store.restore(baseline, tmp_path / "far/away")
    assert check(tmp_path / "far/away").results == store.read_results(baseline)


def test_a_restored_folder_takes_nothing_from_a_catalogue_that_has_grown(tmp_path, archive):
    store.restore(store_link(archive, write_link(tmp_path / "link", BARE_LINK)), tmp_path / "old")
    (tmp_path / "old/external/catalogue/radios.yaml").unlink()
    files = check(tmp_path / "old").results["inputs"]["files"]
    assert "catalogue:multiplexes.yaml" in files
    assert "catalogue:radios.yaml" not in files


def test_a_damaged_baseline_is_not_restored(tmp_path, archive, deposits):
    baseline, _ = store.add(archive, *deposits[0])
    manifest = baseline.path / "manifest-sha256.txt"
    overwrite(manifest, manifest.read_bytes() + b"0" * 64 + b"  data/inputs/../../../x\n")
    with pytest.raises(
        InputError, match=r"data/inputs/\.\./\.\./\.\./x: leads outside the baseline"
    ):
        store.restore(baseline, tmp_path / "restored")
    assert not (tmp_path / "restored").exists()


def test_a_baseline_is_not_restored_into_itself(archive, deposits):
    baseline, _ = store.add(archive, *deposits[0])
    with pytest.raises(InputError, match="must not change"):
        store.restore(baseline, baseline.path / "copy")


def test_results_of_a_newer_format_are_refused(archive, deposits):
    deposit, _ = deposits[0]
    baseline, _ = store.add(archive, deposit, {"results.json": dumps({"format": 2})})
    with pytest.raises(InputError, match="in format 2, but this tepc reads formats up to 1"):
        store.read_results(baseline)


def test_a_whole_baseline_that_is_lost_is_noticed(archive, deposits):
    first, _ = store.add(archive, *deposits[0])
    store.add(archive, *deposits[1])
    first.path.rename(archive / "elsewhere")
    (fault,) = store.verify(link_folders(archive)).bags[first.path]
    assert str(fault) == "the whole baseline: missing"


@needs_fork
def test_killed_at_any_point_the_archive_is_whole_and_the_next_save_succeeds(tmp_path, deposits):
    outcomes = []
    for point in count(0, 3):
        archive = tmp_path / str(point)
        first, _ = store.add(archive, *deposits[0])
        before = contents(first.path)
        if not killed_at(point, lambda archive=archive: store.add(archive, *deposits[1])):
            break
        outcomes.append(numbers(archive))
        store.add(archive, *deposits[1])
        assert numbers(archive) == [1, 2]
        assert contents(first.path) == before
    assert len(outcomes) > 15
    assert set(map(tuple, outcomes)) == {(1,), (1, 2)}


def test_a_full_disk_at_any_point_changes_nothing(archive, deposits):
    store.add(archive, *deposits[0])
    before, failures = sorted(archive.rglob("*")), 0
    for point in count(0, 2):
        reached, error = disk_full_at(point, lambda: store.add(archive, *deposits[1]))
        if error:
            failures += 1
            assert error.errno == errno.ENOSPC
            assert sorted(archive.rglob("*")) == before
        else:  # a failure that does no harm, such as that of syncing a folder
            assert numbers(archive) == [1, 2]
            choose(archive, "L-1").path.rename(archive.parent / f"aside-{point}")
        if not reached:
            break
    assert failures > 15


@needs_fork
@pytest.mark.parametrize(("chosen", "expected"), [((0, 0, 0), [1]), (range(4), [1, 2, 3, 4])])
def test_saves_at_once_lose_nothing_and_repeat_nothing(archive, deposits, chosen, expected):
    waits = [forked(lambda n=n: store.add(archive, *deposits[n]) and 0) for n in chosen]
    assert not any(wait() for wait in waits)
    assert numbers(archive) == expected


@pytest.mark.parametrize(("rival", "expected"), [(0, [1]), (1, [1, 2])])
def test_a_save_that_loses_its_number_tries_again(archive, deposits, monkeypatch, rival, expected):
    already_held = store.already_held

    def overtaken(*arguments):
        monkeypatch.setattr(store, "already_held", already_held)
        store.add(archive, *deposits[rival])

    monkeypatch.setattr(store, "already_held", overtaken)
    assert store.add(archive, *deposits[0])[0].number == expected[-1]
    assert numbers(archive) == expected
