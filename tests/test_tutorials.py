"""Follow each tutorial as its reader would.

An `sh` block is run. A `console` block is run, and its other lines must be among those printed.
A `yaml file=NAME` block replaces the top-level keys of that file, or makes it.
"""

import json
import re
import shlex
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest

from support.cases import ROOT
from tepc.reports import check
from tepc.reports.building import executors
from tepc.reports.cli import main

BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def edit(path, block):
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    for key in re.findall(r"^(\w+):", block, re.MULTILINE):
        text = re.sub(rf"^{key}:.*\n(?:(?: .*)?\n)*", "", text, flags=re.MULTILINE)
    path.parent.mkdir(exist_ok=True)
    path.write_text(text + block, encoding="utf-8")


def first_part_only(kind):
    def documents(record):
        first, *_ = kind.documents(record)
        return [replace(first, parts=first.parts[:1], lead_parts=(), front_matter=False)]

    return replace(kind, documents=documents)


@pytest.mark.parametrize(
    ("page", "kind", "link"), [("digital-hop", "digital", "hop"), ("handbook-link", "tep", "ridge")]
)
def test_a_tutorial_works_as_written(page, kind, link, tmp_path, monkeypatch, capsys):
    text = (ROOT / f"docs/tutorials/{page}.md").read_text(encoding="utf-8")
    module = import_module(f"tepc.reports.{kind}.kind")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(executors, "default_jobs", lambda: 1)
    built = set()

    def run(command):
        program, *arguments = shlex.split(command)
        with pytest.raises(SystemExit) as stop:
            main(arguments)
        out, errors = capsys.readouterr()
        assert (program, stop.value.code, errors) == ("tepc", 0, ""), command
        if arguments[0] == "build" and not built:
            built.update(path.name for path in Path("build", link).glob("[!.]*"))
            # Typesetting is slow, so the later commands print only a page.
            monkeypatch.setattr(module, "KIND", first_part_only(module.KIND))
        return out.splitlines()

    for language, file, block in BLOCK.findall(text):
        lines = block.splitlines()
        if language == "yaml":
            edit(Path(file), block)
        elif language == "console":
            printed = run(lines[0].removeprefix("$ "))
            assert [line for line in lines[1:] if line not in printed] == []
        else:
            for line in lines:
                run(line)

    assert built == set(re.findall(r"^\| `(\S+)` \|", text, re.MULTILINE))
    results = check(link).results
    assert (results["verdict"], results["open_items"]) == ("pass", [])
    saved = sorted(Path("archive").glob("*/*/data/report/results.json"))
    assert [json.loads(path.read_bytes())["verdict"] for path in saved] == ["fail", "pass"]
