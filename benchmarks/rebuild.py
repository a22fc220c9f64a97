"""Time builds and the preview beside Typst, and print the table for the manual: ``make bench``."""

import argparse
import os
import re
import shutil
import signal
import sys
import tempfile
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from functools import partial
from pathlib import Path

import pikepdf
from saves import Save, previewing, watching
from timing import TEPC, Cost, timed

HERE = Path(__file__).parent
SWEEPS = {"m-0000": "radio/quieting-a-rx-a.csv", "t-1609": "radio/quieting-a-rx-1.csv"}
POINT = r"(?m)^(-80,[^,]*,[^,]*,)([^,]*)"  # the high slot's noise at -80 dBm
POWER = r"(?s)(\ntransmitter_power:.*?power: )([\d.]+)"  # of the first transmitter

PEER, FIRST = "Typst", "First build"
CURVE, TRANSMITTER = "One point of a curve changed", "A transmitter's power changed"
WATCH, PREVIEW = "From a save to the PDFs, with `--watch`", "From a save to the preview"
TARGETS = {FIRST: 1, CURVE: 5, TRANSMITTER: 4, PREVIEW: 15}  # times as quick as Typst
_SAVES = 3  # in each round


def _change(file: Path, pattern: str, changed: Callable[[float], str]) -> None:
    text = file.read_text(encoding="utf-8")
    text, found = re.subn(pattern, lambda m: m[1] + changed(float(m[2])), text, count=1)
    assert found, f"{file.name} has no such reading"
    file.write_text(text, encoding="utf-8")


def correct_point(link: Path) -> None:
    """Lower one point of a quieting curve by a tenth of a decibel."""
    _change(link / SWEEPS[link.name], POINT, lambda level: f"{level - 0.1:.1f}")


def correct_power(link: Path) -> None:
    """Raise a transmitter's power by 0.2 dB, which every level that follows from it shows."""
    _change(link / "radio.yaml", POWER, lambda power: f"{power * 1.05:.3g}")


def start_afresh(link: Path, output: Path) -> None:
    """Undo all corrections, which would add up to a fault, and remove the output and its cache."""
    shutil.copytree(HERE.parent / "inputs" / link.name, link, dirs_exist_ok=True)
    shutil.rmtree(output, ignore_errors=True)


def _median(costs: Iterable[Cost]) -> Cost:
    ordered = sorted(costs)
    return Cost(ordered[len(ordered) // 2].seconds, max(cost.megabytes for cost in ordered))


def measure(link: Path, output: Path, repeats: int, *, usual_way: bool) -> dict[str, Cost]:
    """Return each case's median time and its highest peak of memory."""

    def build(prepare: Callable[[Path], object]) -> Cost:
        prepare(link)
        return timed(*TEPC, "build", link, "-o", output)

    def script(name: str) -> Cost:
        return timed(sys.executable, HERE / f"{name}.py", link, output.with_name(name))

    cases: dict[str, Callable[[], Cost]] = {
        PEER: partial(script, "typst_peer"),
        FIRST: partial(build, partial(start_afresh, output=output)),
        CURVE: partial(build, correct_point),
        TRANSMITTER: partial(build, correct_power),
        "Nothing changed": partial(build, lambda _: None),
    }

    def save(running: AbstractContextManager[Callable[[Save], Cost]]) -> Cost:
        with running as time_save:
            return _median([time_save(partial(correct_point, link)) for _ in range(_SAVES)])

    cases[WATCH] = lambda: save(watching(link, output))
    cases[PREVIEW] = lambda: save(previewing(link, "volume-2.pdf"))
    timed(*TEPC, "check", link)  # compiles the bytecode
    # In rounds, so that a slow spell of the machine falls on all cases alike.
    rounds = [{case: run() for case, run in cases.items()} for _ in range(repeats)]
    costs = {case: _median(each[case] for each in rounds) for case in cases}
    if usual_way:
        costs["The usual way"] = script("usual_way")
    return costs


def show(documents: Path, costs: dict[str, Cost]) -> None:
    """Print one link's table."""
    files = list(documents.glob("*.pdf"))
    pages = sum(len(pikepdf.open(file).pages) for file in files)
    size = sum(file.stat().st_size for file in files) / 1e6
    print(f"\n{documents.name.upper()}: {pages} pages, {size:.1f} MB, on {os.cpu_count()} cores.\n")
    print("| Case | Seconds | Times as quick as Typst | Target | Peak MB |\n|---|--:|--:|--:|--:|")
    for case, cost in costs.items():
        ratio = costs[PEER].seconds / cost.seconds
        memory = f"{cost.megabytes:.0f}" if cost.megabytes else ""
        cells = (case, f"{cost.seconds:.2f}", f"{ratio:.2f}", str(TARGETS.get(case, "")), memory)
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("example", nargs="?", choices=list(SWEEPS), default="m-0000")
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--usual-way", action="store_true", help="also time usual_way.py, once")
    arguments = parser.parse_args()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job's is ignored
    with tempfile.TemporaryDirectory() as folder:
        copy, built = Path(folder, arguments.example), Path(folder, "output")
        start_afresh(copy, built)
        measured = measure(copy, built, arguments.repeats, usual_way=arguments.usual_way)
        show(built / arguments.example, measured)
