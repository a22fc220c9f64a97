import json
import re
import subprocess
import sys
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml

from support.archives import only_documents
from support.field_workbooks import enter
from support.links import BARE_LINK, EXAMPLES, write_link
from support.pdfs import page_texts, run
from tepc.reports import __version__
from tepc.reports.compiler import evaluate_link

WEAK = "transmitter_power: {a: [{transmitter: A, power: 0.372 W}]}"
LINK_EXAMPLES = sorted(path.parent.name for path in EXAMPLES.glob("*/link.yaml"))


def test_version(capsys):
    assert run(capsys, "--version")[:2] == (0, f"tepc {__version__}\n")


def test_a_missed_limit_fails_only_a_strict_check(capsys, tmp_path):
    link = write_link(tmp_path, tests=WEAK)
    status, out, _ = run(capsys, "check", link)
    assert status == 0
    assert "Transmitter output power  FAIL" in out
    assert run(capsys, "check", link, "--strict")[0] == 1


def test_check_prints_the_results_as_json(capsys, tmp_path):
    results = json.loads(run(capsys, "check", write_link(tmp_path, tests=WEAK), "--json")[1])
    [power] = (r for r in results["results"] if r["id"] == "a.transmitter_power.tx-a.output_power")
    assert (power["value"], power["unit"], power["origin"]) == (0.372, "W", "measured")
    assert power["limits"][0]["min"] == pytest.approx(0.562, abs=0.0005)  # 27.5 dBm
    assert power["verdict"] == "fail"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["check", "absent"], "no such folder"),
        (["build", "bad"], "link.yaml:2:1: idd is not a known key"),
        (["build", "good", "--as-of", "someday"], "--as-of"),
        (["build", "good", "--templates", "absent", "-j", "1"], "no such folder"),
        (["new", "good"], "already exists"),
        (["new", "fresh", "--example", "m-000"], "Did you mean m-0000?"),
        (["build"], "Missing argument"),
    ],
)
def test_bad_input_or_usage_exits_with_2(capsys, tmp_path, monkeypatch, arguments, said):
    monkeypatch.chdir(tmp_path)
    write_link(tmp_path / "good", BARE_LINK)
    write_link(tmp_path / "bad", BARE_LINK.replace("id:", "idd:"))
    status, _, err = run(capsys, *arguments)
    assert status == 2
    assert said in err
    assert not list(tmp_path.glob("build/*/*.pdf"))


def test_the_terminal_prints_users_text_as_it_is(capsys, tmp_path):
    name = "[bold]outage <1% on TX_A #2, $40 part {{ 7*7 }}"
    link = write_link(tmp_path, BARE_LINK.replace("North", f'"{name}"'))
    assert name in run(capsys, "check", link)[1]


@pytest.mark.parametrize("name", LINK_EXAMPLES)
def test_a_copy_of_each_example_stands_alone_and_checks_without_warnings(capsys, tmp_path, name):
    assert run(capsys, "new", tmp_path / "copy", "--example", name)[0] == 0
    status, _, err = run(capsys, "check", tmp_path / "copy")
    assert (status, err) == (0, "")


def test_the_schema_takes_the_starter_and_refuses_a_misspelt_key(capsys):
    schema = json.loads(run(capsys, "schema")[1])
    jsonschema.Draft202012Validator.check_schema(schema)
    starter = yaml.load((EXAMPLES / "starter/link.yaml").read_bytes(), yaml.BaseLoader)
    validator = jsonschema.Draft202012Validator(schema)
    validator.validate(starter)
    starter["stations"]["a"]["antenna"]["diamter"] = "8 ft"
    assert not validator.is_valid(starter)


@pytest.mark.parametrize(
    ("arguments", "heavy"),
    [
        (
            ["--help"],
            {"weasyprint", "matplotlib", "numpy", "scipy", "pydantic", "pikepdf", "jinja2"},
        ),
        (["check", str(EXAMPLES / "t-1609")], {"weasyprint", "matplotlib", "pikepdf", "pyarrow"}),
    ],
)
def test_quick_commands_leave_the_heavy_libraries_alone(arguments, heavy):
    command = [sys.executable, "-X", "importtime", "-m", "tepc.reports.cli", *arguments]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "typer" in imported
    assert not heavy & imported


def test_watch_builds_again_after_a_bad_save_and_a_good_one(tmp_path):
    link = write_link(tmp_path / "link", BARE_LINK)
    command = [sys.executable, "-u", "-m", "tepc.reports.cli", "build", "link", "--watch", "-j1"]
    with subprocess.Popen(
        command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:

        def wait_for(words):
            assert any(words in line for line in process.stdout)

        try:
            wait_for("Watching")
            write_link(link, BARE_LINK + "colour: red\n")
            wait_for("colour is not a known key")
            write_link(link, BARE_LINK.replace("North", "Saddle"))
            wait_for("volume-1.pdf")
        finally:
            process.kill()
    assert "Saddle" in page_texts(tmp_path / "build/link/volume-1.pdf")[0]


def test_new_copies_out_a_study(capsys, tmp_path):
    status, out, _ = run(capsys, "new", tmp_path / "plan", "--example", "troposcatter")
    assert (status, "tepc study" in out) == (0, True)
    assert "format: 1" in (tmp_path / "plan" / "troposcatter.yaml").read_text()


@pytest.mark.parametrize("command", ["build", "study", "templates", "baseline verify"])
def test_a_usage_line_marks_an_argument_once(capsys, command):
    usage = run(capsys, *command.split(), "--help")[1].splitlines()[0]
    assert usage.count("...") <= 1
    assert "[[" not in usage


def test_two_retests_can_be_handed_in_as_sheets_says(capsys, tmp_path):
    link = write_link(tmp_path / "link", tests=WEAK)
    with (link / "link.yaml").open("a") as file:
        file.write("\n  scope: [transmitter_power]\n")
    (link / "retests").mkdir()
    for day, watts in ((1, 0.4), (2, 0.9)):
        out = run(capsys, "sheets", link, "--retest", "-o", tmp_path / "out")[1]
        workbook, file, keys = re.search(r"as (.+), and write in (.+):\n((?s:.*))", out).groups()
        book = openpyxl.load_workbook(tmp_path / "out/link/readings.xlsx")
        enter(book["Transmitter power"], {"Power (W)": watts}, line=4)
        book.save(workbook)
        Path(file).write_text(keys.replace("YYYY-MM-DD", f"2030-01-0{day}"), encoding="utf-8")
    changes = evaluate_link(link).record.changes
    assert (0.4, 0.9) in [(c.before.value.number, c.after.value.number) for c in changes]


@only_documents("volume-2.pdf")
def test_a_build_points_out_the_results_workbook_that_it_outdates(capsys, tmp_path):
    build = ("build", write_link(tmp_path / "link", tests=WEAK), "-o", tmp_path / "out", "-j", 1)
    run(capsys, *build, "--xlsx")
    assert "results.xlsx" not in run(capsys, *build)[2]
    write_link(tmp_path / "link", tests=WEAK.replace("0.372", "0.9"))
    assert "results.xlsx is not of this build" in run(capsys, *build)[2]
