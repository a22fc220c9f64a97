"""Time the reduction of a year of one-second samples against merely reading the file.

    python benchmarks/long_log.py [--days 365] [--repeats 3]

Each contender is a fresh process, timed whole; the best of its runs counts. The log is made in a
temporary folder (850 MB for a year). polars takes part if it is installed. Needs a POSIX system.
"""

import argparse
import importlib.util
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SECONDS_A_DAY = 86_400
READERS = {
    "pyarrow": "import sys, pyarrow.csv; pyarrow.csv.read_csv(sys.argv[1])",
    "polars": "import sys, polars; polars.read_csv(sys.argv[1])",
}


def write_log(path: Path, days: int) -> None:
    """Write a level that wanders about -45 dBm. Kept lean: a child's peak starts at ours."""
    import random
    from datetime import date, timedelta

    draw = random.Random(1)
    clock = [f"T{s // 3600:02}:{s // 60 % 60:02}:{s % 60:02}Z," for s in range(SECONDS_A_DAY)]
    levels = [f"{draw.gauss(-45, 2):.1f}\n" for _ in range(2 * SECONDS_A_DAY)]
    with path.open("w") as log:
        log.write("time,rsl (dBm)\n")
        for number in range(days):
            day = str(date(2023, 1, 1) + timedelta(number))
            today = levels[draw.randrange(SECONDS_A_DAY) :]
            log.write(day + day.join(map(str.__add__, clock, today)))


def run(command: list[str]) -> tuple[float, float, float, bytes]:
    """Return a process's wall seconds, processor seconds, peak megabytes and output."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    peak_mb = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak_mb, output


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=365)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    commands = {"tepc recording": ["-m", "tepc.reports.cli", "recording", "--json"]} | {
        f"{name} read_csv": ["-c", code]
        for name, code in READERS.items()
        if importlib.util.find_spec(name)
    }
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log.csv")
        write_log(log, options.days)
        print(f"{options.days * SECONDS_A_DAY:,} rows, {log.stat().st_size / 1e6:.0f} MB")
        rounds = [
            [run([sys.executable, *command, str(log)]) for command in commands.values()]
            for _ in range(options.repeats)
        ]
    best = dict(zip(commands, map(min, zip(*rounds, strict=True)), strict=True))
    ours, _, _, output = best["tepc recording"]
    assert json.loads(output)["valid"] == options.days * SECONDS_A_DAY
    print(f"{'':18}{'wall s':>8}{'CPU s':>8}{'peak MB':>9}{'tepc / this':>13}")
    for name, (wall, processor, peak_mb, _) in best.items():
        print(f"{name:18}{wall:8.2f}{processor:8.2f}{peak_mb:9.0f}{ours / wall:13.2f}")


if __name__ == "__main__":
    main()
