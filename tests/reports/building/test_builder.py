"""Whole builds, on a link small enough to be quick."""

import random
import shutil

import pytest

from support.links import write_link
from support.pdfs import page_texts
from tepc.reports import InputError, build
from tepc.reports.building.builder import Builder
from tepc.reports.building.request import Report, Request
from tepc.reports.cache import CACHE_FOLDER
from tepc.reports.typeset import pdf_renderer

LINK = """\
format: 1
id: L-1
path: {mode: line-of-sight}
catalogue: own.yaml
stations: {a: {name: North, radio: Own}, b: South}
evaluation:
  scope: [rsl, transmitter_power]
  tests:
    transmitter_power: {a: power.csv}
    rsl: {a: [{receiver: A, log: rsl.csv}]}
"""


def log(rng):
    rows = (f"2026-03-02T{m // 60:02}:{m % 60:02}:00Z,{rng.gauss(-45, 2):.1f}" for m in range(200))
    return "time,rsl (dBm)\n" + "\n".join(rows)


EDITS = {
    "link/power.csv": lambda rng: f"transmitter,power (W)\nA,{rng.uniform(0.2, 2):.3f}\n",
    "link/rsl.csv": log,
    "link/own.yaml": lambda rng: (
        "radios: {Own: {source: Depot, limits: "
        f"{{output_power: {{min: {rng.uniform(0.2, 2):.2f} W}}}}}}}}\n"
    ),
    "templates/sheets/transmitter_power.html.j2": lambda rng: (
        '{% extends "binder/sheet.html.j2" %}{% block readings %}'
        + "<p>Remark.</p>" * rng.choice([1, 70])  # with 70, the page numbers move
        + f"<p>{rng.random()}</p>{{% endblock %}}"
    ),
}


def contents(report):
    return {path.name: path.read_bytes() for path in report.files}


def build_in(root, output="out", **options):
    return build(root / "link", root / output, templates=root / "templates", **options)


@pytest.fixture(scope="module")
def built_once(tmp_path_factory):
    root, rng = tmp_path_factory.mktemp("built"), random.Random(1)
    write_link(root / "link", LINK)
    for name, make in EDITS.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(make(rng))
    return root, contents(build_in(root))


@pytest.fixture
def root(built_once, tmp_path):
    """A copy of the link, its output and its cache, in another place."""
    shutil.copytree(built_once[0], tmp_path, dirs_exist_ok=True)
    return tmp_path


@pytest.fixture
def jobs_printed(monkeypatch):
    jobs, real = [], pdf_renderer.print_job

    def print_job(job):
        if not isinstance(job, pdf_renderer.Binding):
            jobs.append(job)
        return real(job)

    monkeypatch.setattr(pdf_renderer, "print_job", print_job)
    return jobs


def test_the_bytes_depend_on_neither_the_place_nor_the_number_of_jobs(built_once, root):
    assert contents(build_in(root, "fresh", jobs=2)) == built_once[1]


@pytest.mark.parametrize("seed", range(2))
def test_after_random_edits_a_cached_build_equals_a_clean_one(root, seed):
    rng = random.Random(seed)
    before = contents(build_in(root))
    for name in rng.sample(sorted(EDITS), len(EDITS)):
        (root / name).write_text(EDITS[name](rng))
        before, earlier = contents(build_in(root)), before
        assert before != earlier, name
    assert before == contents(build_in(root, "clean"))


def test_one_changed_reading_sets_only_its_own_parts_again(root, jobs_printed):
    (root / "link/power.csv").write_text("transmitter,power (W)\nA,1.234\n")
    assert "1.234 W" in " ".join(page_texts(build_in(root).files[0]))
    assert all(isinstance(job, pdf_renderer.PartHtml) for job in jobs_printed)
    assert not any("DATA SHEET T-1 " in job.html for job in jobs_printed)
    assert not any("8.0 LINK DATA TABULATION - LOS</td>" in job.html for job in jobs_printed)


def test_a_build_removes_the_note_that_a_killed_one_left(root):
    first = build_in(root)
    (note := root / "out/link/INCOMPLETE-volume-1.txt").touch()
    assert build_in(root) == first
    assert not note.exists()


def test_with_nothing_changed_nothing_is_evaluated(root, monkeypatch):
    first = build_in(root)
    monkeypatch.setattr("tepc.reports.compiler.evaluate_link", None)
    assert build_in(root) == first


def test_a_new_retest_file_is_noticed(root):
    build_in(root)
    write_link(
        root / "link", LINK, files={"retests/1.yaml": "format: 1\ndate: 2026-04-01\nreason: x"}
    )
    assert len(build_in(root).results["revisions"]) == 1


def test_damage_to_the_cache_or_the_output_is_made_good(built_once, root):
    report, rng = build_in(root), random.Random(3)
    entries = sorted((root / "out" / CACHE_FOLDER).iterdir())
    for file in (report.files[0], *rng.sample(entries, len(entries) // 3)):
        damaged = bytearray(file.read_bytes())
        damaged[rng.randrange(len(damaged))] ^= 0xFF
        file.write_bytes(damaged)
    assert contents(build_in(root)) == built_once[1]


def test_bad_input_leaves_the_earlier_output_untouched(built_once, root):
    (root / "link/power.csv").write_text("transmitter,power (W)\nA,-1\n")
    with pytest.raises(InputError):
        build_in(root)
    assert {p.name: p.read_bytes() for p in (root / "out/link").iterdir()} == built_once[1]


def test_one_bad_link_does_not_stop_the_others(root):
    bad = write_link(root / "bad", "format: 1\n")
    namesake = write_link(root / "elsewhere" / "link", LINK)
    with Builder(Request(root / "out", root / "templates")) as builder:
        built = dict(builder.build([bad, root / "absent", root / "link", namesake]))
    assert [type(item) for item in built.values()] == [InputError, InputError, Report, InputError]
    assert "would replace those of" in str(built[namesake])


def test_a_links_id_cannot_steer_its_output(root):
    write_link(root / "link", LINK.replace("id: L-1", "id: ../../elsewhere"))
    assert {path.parent for path in build_in(root).files} == {root / "out" / "link"}
