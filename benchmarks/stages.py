"""Print where the processor's time goes in a first build of M-0000 and in each correction.

    python benchmarks/stages.py

Each build runs on one process. A stage's time leaves out the stages that run within it.
"""

import importlib._bootstrap
import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

LOADING, REST = "Loading tepc, numpy, pydantic and Jinja", "The rest"
LOADING_PRINTERS = "Loading WeasyPrint, matplotlib and pikepdf"
PRINTERS = ("weasyprint", "matplotlib", "pikepdf")
STAGES = {  # a function of each, by its module
    "tepc.reports.load": ("load", "Reading and checking the inputs"),
    "tepc.reports.retests.revisions": ("evaluate_revision", "Evaluating the link"),
    "tepc.reports.typeset.templates": ("Templates.render", "Templates"),
    "tepc.reports.typeset.html_to_pdf": ("typeset", "WeasyPrint"),
    "tepc.reports.typeset.plot_to_pdf": ("draw", "Plots"),
    "tepc.reports.typeset.bind.binder": ("bind", "Binding"),
}
REPEATS = 5


def _timed_build(link: str, output: str) -> None:
    """Build in this process, and print each stage's seconds as the last line."""
    seconds: Counter[str] = Counter({LOADING: time.process_time()})
    running, since = [REST], time.process_time()

    def charge() -> None:
        nonlocal since
        earlier, since = since, time.process_time()
        seconds[running[-1]] += since - earlier

    def timing(stage: str, function: Callable[..., Any]) -> Callable[..., Any]:
        def timed(*arguments: Any, **keywords: Any) -> Any:
            charge()
            running.append(stage)
            try:
                return function(*arguments, **keywords)
            finally:
                charge()
                running.pop()

        return timed

    def load_and_wrap(name: str, importer: Any) -> Any:
        is_printer = name.startswith(PRINTERS) or running[-1] == LOADING_PRINTERS
        owner = module = timing(LOADING_PRINTERS if is_printer else LOADING, load)(name, importer)
        if name in STAGES:
            path, stage = STAGES[name]
            if "." in path:
                owner = getattr(module, path.partition(".")[0])
            function = path.rpartition(".")[2]
            setattr(owner, function, timing(stage, getattr(owner, function)))
        return module

    load = importlib._bootstrap._find_and_load_unlocked
    importlib._bootstrap._find_and_load_unlocked = load_and_wrap
    from tepc.reports.cli import main

    sys.argv[1:] = ["build", link, "-o", output, "--jobs", "1"]
    try:
        main()
    finally:
        charge()
        print(json.dumps(seconds))


def _table() -> None:
    from rebuild import CURVE, FIRST, HERE, TRANSMITTER, correct_point, correct_power, start_afresh
    from timing import ENVIRONMENT, timed

    with tempfile.TemporaryDirectory() as folder:
        link, output = Path(folder, "m-0000"), Path(folder, "output")
        cases: dict[str, Callable[[Path], None]] = {
            FIRST: lambda link: start_afresh(link, output),
            CURVE: correct_point,
            TRANSMITTER: correct_power,
        }
        runs: dict[str, list[Counter[str]]] = {case: [] for case in cases}
        peer = []
        for case in [*cases] * REPEATS:
            cases[case](link)
            command = (sys.executable, __file__, link, output)
            done = subprocess.run(command, env=ENVIRONMENT, capture_output=True, check=True)
            runs[case].append(Counter(json.loads(done.stdout.splitlines()[-1])))
            if case == FIRST:
                script = HERE / "typst_peer.py"
                peer.append(timed(sys.executable, script, link, Path(folder, "typst")).seconds)
    print(f"| Processor seconds | {' | '.join(cases)} |\n|---|{'--:|' * len(cases)}")
    for stage in (LOADING, LOADING_PRINTERS, *(stage for _, stage in STAGES.values()), REST):
        assert runs[FIRST][0][stage], f"{stage}: its function was never called"
        medians = (median(run[stage] for run in each) for each in runs.values())
        print(f"| {stage} | {' | '.join(f'{seconds:.2f}' for seconds in medians)} |")
    print(f"\nTypst took {median(peer):.2f} s.")


if __name__ == "__main__":
    _timed_build(*sys.argv[1:]) if sys.argv[1:] else _table()
