"""Files past each limit are refused within a cap on memory and processor time."""

import io
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from tepc.reports.read import size_limits

pytest.importorskip("resource", reason="this system cannot cap a process's memory")

READ_ALL = """
import os, resource, sys
from pathlib import Path
os.environ["OPENBLAS_NUM_THREADS"] = "1"
if sys.platform == "linux":
    resource.setrlimit(resource.RLIMIT_DATA, (700_000_000, 700_000_000))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
from tepc.reports.problems import InputError
from tepc.reports.read.logs import read_log
from tepc.reports.read.sources import Sources
from tepc.reports.read.tables.tables import read_table
from tepc.reports.read.yaml.files import read_yaml
readers = {"yaml": read_yaml, "log": lambda *given: read_log(*given, run_s=1200)}
for name in sys.argv[2:]:
    try:
        readers.get(name.split(".")[1], read_table)(Sources(Path(sys.argv[1])), name)
        print("accepted")
    except InputError as error:
        print(error.problems[0].cause)
"""


def workbook(cell, padding=0):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active[cell] = 1
    book.save(data := io.BytesIO())
    with (
        zipfile.ZipFile(data, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/padding.xml", "w") as member,
    ):
        for _ in range(padding):
            member.write(bytes(size_limits.MEGABYTE))
    return data.getvalue()


def test_each_limit_is_a_quick_and_clear_refusal(folder):
    aliases = (f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]" for n in range(30))
    chain = (f"a{n + 1}: &a{n + 1} [*a{n}]" for n in range(2000))
    cases = {
        "large.yaml": ("#" * (size_limits.YAML_BYTES + 1), "limit of 10 MB"),
        "deep.yaml": ("[" * 100_000, "nest"),  # the parser may have its own, earlier limit
        "nested.yaml": ("[" * 41 + "]" * 41, "limit of 40 levels"),
        "aliases.yaml": ("a0: &a0 x\n" + "\n".join(aliases), "over 500,000 values"),
        "chain.yaml": ("a0: &a0 x\n" + "\n".join(chain), "limit of 40 levels"),
        "text.yaml": (f"a: &a {'x' * 1_000_000}\nb: [{'*a, ' * 1000}]", "over 500,000 values"),
        "0.yaml": ("include: 1.yaml", "includes pass the limit"),
        "many.yaml": (f"include: [{'12.yaml, ' * 1000}]", "includes pass the limit"),
        "rows.csv": ("a,b\n" + "1,2\n" * (size_limits.TABLE_ROWS + 1), "limit of 500,000 rows"),
        "wide.csv": ("a," * 2_000_000, "limit of 1,000 columns"),
        "cells.csv": (("a," * 500 + "\n") + ("1," * 500 + "\n") * 5000, "4,000 rows of 500"),
        "far.xlsx": (workbook("XFD1048576"), "limit of 2,000,000 cells"),
        "packed.xlsx": (workbook("A2", padding=201), "limit of 200 MB"),
        "line.log": ("time,rsl\n" + "1" * 3_000_000, "limit of 100,000 bytes"),
    }
    includes = {f"{n}.yaml": f"include: {n + 1}.yaml" for n in range(1, 12)} | {"12.yaml": "a: 1"}
    sources = folder({name: content for name, (content, _) in cases.items()} | includes)
    command = [sys.executable, "-c", READ_ALL, sources.folder, *cases]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    for (name, (_, limit)), cause in zip(cases.items(), done.stdout.splitlines(), strict=True):
        assert limit in cause, name
