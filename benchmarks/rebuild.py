"""Time whole builds of the complete examples, beside the usual way and Typst: ``make bench``."""

import argparse
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import pikepdf
from timing import ENVIRONMENT, TEPC, Cost, timed

HERE = Path(__file__).parent
# The reading that is corrected is the high slot's noise at -80 dBm on a quieting curve. It is
# plotted and it bears on the threshold, so it reaches Volume I, a data sheet and the analysis.
READING = re.compile(r"^(-80,[^,]*,[^,]*,)([^,]*)", re.MULTILINE)
SWEEPS = {
    "m-0000": "radio/quieting-a-rx-a.csv",
    "t-1609": "radio/quieting-a-rx-1.csv",
}


def correct_reading(link: Path) -> None:
    """Lower one reading by a tenth of a decibel."""
    name = SWEEPS[link.name]
    text = (link / name).read_text(encoding="utf-8")
    text, found = READING.subn(lambda m: f"{m[1]}{float(m[2]) - 0.1:.1f}", text, count=1)
    assert found, f"{name} has no such reading"
    (link / name).write_text(text, encoding="utf-8")


@contextmanager
def watching(link: Path, output: Path) -> Iterator[Callable[[], Cost]]:
    """Yield a function that saves a reading and waits until the new PDFs are written."""
    command = (*TEPC, "build", str(link), "-o", str(output), "--watch")
    environment = ENVIRONMENT | {"PYTHONUNBUFFERED": "1"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as process:

        def built() -> None:
            assert process.stdout
            assert any(line.startswith("Watching") for line in process.stdout)

        def save() -> Cost:
            time.sleep(2)  # as a person would, and so that no build is still under way
            start = time.perf_counter()
            correct_reading(link)
            built()
            return Cost(time.perf_counter() - start, 0)

        try:
            built()
            yield save
        finally:
            process.send_signal(signal.SIGINT)


def measure(example: str, work: Path, repeats: int) -> None:
    """Print one link's table. Each time is the median of its repeats."""
    link, output = work / example, work / "output"
    shutil.copytree(HERE.parent / "inputs" / example, link)
    build = partial(timed, *TEPC, "build", link, "-o", output)

    def first_build() -> Cost:
        shutil.rmtree(output, ignore_errors=True)
        return build()

    def after_edit() -> Cost:
        correct_reading(link)
        return build()

    def median(costs: Iterable[Cost]) -> Cost:
        return sorted(costs)[repeats // 2]

    timed(*TEPC, "check", link)  # compiles the bytecode
    cases: dict[str, Callable[[], Cost]] = {
        "The usual way": partial(
            timed, sys.executable, HERE / "usual_way.py", link, work / "usual"
        ),
        "Typst": partial(timed, sys.executable, HERE / "typst_peer.py", link, work / "typst"),
        "First build": first_build,
        "One reading changed": after_edit,
        "Nothing changed": build,
    }
    # In rounds, so that a slow spell of the machine falls on all cases alike.
    rounds = [{case: run() for case, run in cases.items()} for _ in range(repeats)]
    costs = {case: median(each[case] for each in rounds) for case in cases}
    with watching(link, output) as save:
        costs["`--watch`"] = median(save() for _ in range(repeats))

    files = list((output / example).glob("*.pdf"))
    pages = sum(len(pikepdf.open(file).pages) for file in files)
    size = sum(file.stat().st_size for file in files) / 1e6
    print(f"\n{example}: {pages} pages, {size:.1f} MB, on {os.cpu_count()} cores\n")
    print("| Case | Seconds | Against the usual way | Peak MB |\n|---|---|---|---|")
    for case, cost in costs.items():
        ratio = costs["The usual way"].seconds / cost.seconds
        memory = f"{cost.megabytes:.0f}" if cost.megabytes else ""
        print(f"| {case} | {cost.seconds:.2f} | {ratio:.1f} | {memory} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", nargs="*", default=list(SWEEPS))
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job's is ignored
    for name in arguments.examples:
        with tempfile.TemporaryDirectory() as folder:
            measure(name, Path(folder), arguments.repeats)
