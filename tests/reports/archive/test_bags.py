import hashlib
import unicodedata

import bagit
import pytest

from tepc.reports.archive.bags import MANIFEST, find_faults, read_checked, read_manifest, write_bag

PAYLOAD = {"data/link.yaml": b"id: L-1\n", "data/logs/Zürich 1.csv": b"1\r\n", "data/empty": b""}


@pytest.fixture
def bag(tmp_path):
    write_bag(tmp_path / "bag", PAYLOAD, {"External-Description": "two\nlines"})
    return tmp_path / "bag"


def faults(bag):
    return [str(fault) for fault in find_faults(bag)]


def test_the_library_of_congress_validator_accepts_a_bag(bag):
    theirs = bagit.Bag(str(bag))
    assert theirs.validate()
    assert theirs.version_info == (1, 0)
    assert theirs.info == {"External-Description": "two lines", "Payload-Oxum": "11.3"}
    assert faults(bag) == []


def test_each_altered_missing_and_added_file_is_named(bag):
    (bag / "data/link.yaml").write_bytes(b"id: L-2\n")
    (bag / "bag-info.txt").write_bytes(b"")
    (bag / "data/empty").unlink()
    (bag / "data/logs/.hidden").touch()
    (bag / "fetch.txt").touch()
    assert faults(bag) == [
        "bag-info.txt: altered",
        "data/empty: missing",
        "data/link.yaml: altered",
        "data/logs/.hidden: added",
        "fetch.txt: added",
    ]
    assert read_checked(bag, "data/link.yaml") is None
    assert read_checked(bag, "data/logs/Zürich 1.csv") == b"1\r\n"


def test_a_manifest_that_was_edited_to_match_is_itself_named(bag):
    old, new = (hashlib.sha256(text).hexdigest() for text in (b"id: L-1\n", b"id: L-2\n"))
    (bag / "data/link.yaml").write_bytes(b"id: L-2\n")
    (bag / MANIFEST).write_bytes((bag / MANIFEST).read_bytes().replace(old.encode(), new.encode()))
    assert faults(bag) == [f"{MANIFEST}: altered"]


@pytest.mark.parametrize("manifest", [MANIFEST, "tagmanifest-sha256.txt"])
def test_a_manifest_that_is_garbled_or_lost_is_named(bag, manifest):
    (bag / manifest).write_bytes(b"\xff\x00 nonsense")
    assert faults(bag) == [f"{manifest}: altered"]
    (bag / manifest).unlink()
    assert faults(bag) == [f"{manifest}: missing"]


@pytest.mark.parametrize(
    "name", ["../beside", "data/../../beside", "/beside", "C:/beside", r"data\..\..\x", "data/C:x"]
)
def test_a_path_that_leads_outside_is_refused_even_with_the_right_digest(bag, name):
    (bag.parent / "beside").touch()
    with (bag / MANIFEST).open("a") as manifest:
        manifest.write(f"{hashlib.sha256().hexdigest()}  {name}\n")
    assert f"{name}: leads outside the baseline" in faults(bag)


@pytest.mark.parametrize("name", ["data/link.yaml", "data/logs"])
def test_a_symbolic_link_is_refused_even_to_the_right_content(bag, name):
    (bag / name).rename(bag.parent / "moved")
    (bag / name).symlink_to(bag.parent / "moved")
    assert f"{name}: leads outside the baseline" in faults(bag)
    assert all(read_checked(bag, file) is None for file in PAYLOAD if file.startswith(name))


def test_per_cent_signs_are_escaped_as_the_rfc_asks(tmp_path):
    write_bag(tmp_path, {"data/10%25 %20.csv": b""}, {})
    assert (tmp_path / MANIFEST).read_text().endswith("  data/10%2525 %2520.csv\n")
    assert list(read_manifest(tmp_path)) == ["data/10%25 %20.csv"]
    assert faults(tmp_path) == []


def test_a_file_system_may_respell_accents(bag):
    path = bag / "data/logs/Zürich 1.csv"
    path.rename(path.with_name(unicodedata.normalize("NFD", path.name)))
    assert faults(bag) == []
