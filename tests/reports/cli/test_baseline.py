"""tepc baseline and tepc diff."""

import json
import shutil

import pytest

from support.archives import contents, measured_link, only_documents, overwrite, store_link
from support.links import BARE_LINK, write_link
from support.mishaps import killed_at, needs_fork
from support.pdfs import page_texts, run
from tepc.reports import build
from tepc.reports.problems import Location, Problem
from tepc.reports.typeset.compilation import Compiled


@pytest.fixture
def tepc(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tepc.reports.building.executors.default_jobs", lambda: 1)
    return lambda line: run(capsys, *line.split(), "--archive", "archive")


@pytest.fixture
def baseline(tmp_path):
    return store_link(tmp_path / "archive", measured_link(tmp_path / "link"))


@needs_fork
@only_documents("volume-2.pdf")
def test_from_a_save_to_the_same_documents_elsewhere_through_a_killed_build(tmp_path, tepc):
    write_link(tmp_path / "link", BARE_LINK)
    (tmp_path / "own/binder").mkdir(parents=True)
    footer = '{% extends "binder/base.html.j2" %}{% block body %}<p>Our own</p>{% endblock %}'
    (tmp_path / "own/binder/no-data.html.j2").write_text(footer)
    assert "saved as baseline 1" in tepc("baseline save link --templates own")[1]
    again = json.loads(tepc("baseline save link --templates own --json")[1])
    assert (again["baseline"], again["added"]) == (1, False)
    shutil.rmtree(tmp_path / "link")
    shutil.rmtree(tmp_path / "own")

    assert "tepc build back --templates back" in tepc("baseline restore L-1 back")[1]
    saved = contents(tmp_path / again["path"] / "data/report")
    assert "Our own" in page_texts(saved["volume-2.pdf"])[-1]

    def rebuild():
        build("back", "out", templates="back/external/templates")

    rebuild()
    assert contents(tmp_path / "out/back") == saved
    (tmp_path / "back/link.yaml").write_text(f"{BARE_LINK}# edited\n")
    assert killed_at(12, rebuild)
    assert contents(tmp_path / "out/back") == saved
    rebuild()
    assert all(saved[name] != new for name, new in contents(tmp_path / "out/back").items())


def test_list_by_id_or_folder(tepc, baseline):
    assert tepc("baseline list")[1].splitlines()[1].split()[:3] == ["L-1", "1", "1975-05-01"]
    for link in ("L-1", "link"):
        assert [
            item["baseline"] for item in json.loads(tepc(f"baseline list {link} --json")[1])
        ] == [1]


def test_verify_names_the_file_and_exits_with_1(tepc, baseline):
    assert tepc("baseline verify")[:2] == (0, "1 baseline checked; none damaged.\n")
    overwrite(baseline.path / "data/baseline.json", b"{")
    status, out, _ = tepc("baseline verify")
    assert status == 1
    assert "0001: data/baseline.json: altered" in out
    (fault,) = json.loads(tepc("baseline verify --json")[1])["faults"]
    assert (fault["file"], fault["damage"]) == ("data/baseline.json", "altered")


@pytest.mark.parametrize(
    "line",
    [
        "baseline list",
        "baseline verify",
        "baseline restore L-1 back",
        "baseline fleet",
        "diff link",
    ],
)
def test_a_newer_format_is_refused(tepc, baseline, line):
    overwrite(baseline.path / "data/baseline.json", b'{"format": 2}')
    status, _, err = tepc(line)
    assert status == 2
    assert "it is in format 2, but this tepc reads formats up to 1.\n  Install a newer tepc." in err


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("baseline restore l-1 back", 'no baseline of "l-1".\n  Did you mean L-1?'),
        ("baseline restore L-1 link", "already exists and is not an empty folder"),
        ("diff link --baseline 7", "no baseline 7"),
        ("diff link --tolerance 2", "neither dB nor %"),
        ("diff link --tolerance=-1dB", "cannot be negative"),
        ("baseline fleet --as-of soon", 'the date is "soon"'),
    ],
)
def test_mistakes_are_explained(tepc, baseline, line, message):
    status, _, err = tepc(line)
    assert status == 2
    assert message in err


def test_verifying_the_wrong_folder_does_not_pass(tepc, tmp_path):
    assert tepc("baseline verify")[0] == 2
    (tmp_path / "archive").mkdir()
    assert tepc("baseline verify")[0] == 2


def test_diff_exits_with_1_only_beyond_the_tolerance(tmp_path, tepc, baseline):
    assert tepc("diff link")[0] == 0
    measured_link(tmp_path / "link", rsl=-40.8)
    status, out, _ = tepc("diff link")
    assert status == 0
    assert "-40 dBm -40.8 dBm -0.8 dB" in " ".join(out.split())
    status, out, _ = tepc("diff link --tolerance 0.5dB --json")
    found = json.loads(out)
    assert (status, found["regression"], found["tolerance"]) == (1, True, {"dB": 0.5, "%": 10})
    assert (found["changes"][0]["difference"], found["changes"][0]["cause"]) == (-0.8, "input")


def test_the_documents_are_written(tmp_path, tepc, baseline):
    for line in ("diff link --pdf", "baseline trend L-1", "baseline fleet"):
        assert tepc(line)[0] == 0
    written, folder = contents(tmp_path / "build"), baseline.path.parent.name
    assert {f"{folder}/trend.csv", "fleet.csv"} < written.keys()
    for name, words in {
        "link/comparison.pdf": "No result has changed.",
        f"{folder}/trend.pdf": "Median receive signal level at South",
        "fleet.pdf": "1 May 1975 1 May 1977",
    }.items():
        assert words in " ".join(page_texts(written[name]))


def test_what_a_file_manager_leaves_in_a_bag_is_passed_over_with_a_note(tmp_path, tepc, baseline):
    for name in (".DS_Store", "data/report/Thumbs.db", "data/inputs/._link.yaml", "Desktop.ini"):
        (baseline.path / name).write_bytes(b"\0\1")
    for line in ("baseline verify", "diff link", "baseline restore L-1 back"):
        status, _, error = tepc(line)
        assert status == 0
        assert "passed over" in error
        assert "data/report/Thumbs.db" in error
    assert not (tmp_path / "back/._link.yaml").exists()
    assert store_link(tmp_path / "archive", tmp_path / "link").number == 1
    (baseline.path / "data/inputs/retest.yaml").write_text("")
    assert "retest.yaml: added" in tepc("diff link")[2]


def test_list_names_an_altered_description(tepc, baseline):
    label = baseline.path / "data/baseline.json"
    overwrite(label, label.read_bytes().replace(b"1975-05-01", b"1985-05-01"))
    status, out, error = tepc("baseline list")
    assert (status, out) == (2, "")
    assert "data/baseline.json is altered" in error


def test_the_links_verdict_is_listed_and_compared(tmp_path, tepc, baseline):
    assert tepc("baseline list")[1].split()[-1] == "incomplete"
    assert json.loads(tepc("baseline list --json")[1])[0]["verdict"] == "incomplete"
    measured_link(tmp_path / "link", power=0.5)
    assert "verdict: fail (in the baseline: incomplete)" in tepc("diff link")[1]


def test_a_good_copy_can_be_saved_after_a_flawed_one(tmp_path, tepc, monkeypatch):
    measured_link(tmp_path / "link")

    def added(*warnings, option=""):
        compiled = Compiled({"volume-1.pdf": b"%PDF"}, warnings)
        monkeypatch.setattr("tepc.reports.archive.saving.compile_link", lambda *_: compiled)
        return json.loads(tepc(f"baseline save link --json {option}")[1])["added"]

    no_font = Problem(Location("link"), "typesetting: no font has this character")
    assert [added(no_font), added(no_font), added(), added()] == [True, False, True, False]
    assert added(option="--again")
