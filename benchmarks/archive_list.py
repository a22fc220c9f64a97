"""Time ``tepc baseline list`` on an archive of 10,000 baselines, start-up included.

Each has only the file that a listing reads: a real baseline's, under other ids and dates.
"""

import hashlib
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tepc.reports.archive.baselines import LABEL_FILE, bag_name, link_folder_in
from tepc.reports.record.export import dumps

LINKS, BASELINES_EACH, RUNS = 2000, 5, 5
FIXTURE = Path(__file__).parent.parent / "tests/fixtures/format-1"


def fill(archive: Path) -> None:
    label = json.loads(next(FIXTURE.glob(f"*/*/{LABEL_FILE}")).read_bytes())
    for link in (f"M-{number:04}" for number in range(LINKS)):
        for number in range(1, BASELINES_EACH + 1):
            path = link_folder_in(archive, link) / bag_name(number) / LABEL_FILE
            path.parent.mkdir(parents=True)
            content = dumps(label | {"link": link, "date": f"{1973 + 2 * number}-05-01"})
            path.write_bytes(content)
            line = f"{hashlib.sha256(content).hexdigest()}  {LABEL_FILE}\n"
            (path.parents[1] / "manifest-sha256.txt").write_text(line)


def timed(archive: Path, *options: str) -> tuple[float, float]:
    """Return the elapsed and the processor seconds of one listing."""
    command = [sys.executable, "-m", "tepc.reports.cli", "baseline", "list", *options]
    start, used = time.perf_counter(), sum(os.times()[2:4])
    listing = subprocess.run([*command, "--archive", archive], capture_output=True, check=True)
    times = time.perf_counter() - start, sum(os.times()[2:4]) - used
    assert listing.stdout.count(b"1983-05-01") == LINKS
    return times


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        fill(Path(folder))
        for options in ((), ("--json",)):
            runs = [timed(Path(folder), *options) for _ in range(RUNS)]
            elapsed, processor = map(statistics.median, zip(*runs, strict=True))
            name = " ".join(("list", *options))
            print(f"{name}: {elapsed:.2f} s ({processor:.2f} s of CPU), the median of {RUNS}")


if __name__ == "__main__":
    main()
