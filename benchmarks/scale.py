"""Time a build as a link grows tenfold, and a fleet of links.

python benchmarks/scale.py growth
python benchmarks/scale.py fleet [--links 100] [--scheduler ADDRESS]
"""

import argparse
import datetime
import random
import shutil
import tempfile
from pathlib import Path

from timing import TEPC, Cost, timed

EXAMPLE = Path(__file__).parent.parent / "inputs" / "m-0000"
USUAL_CHANNELS, USUAL_SWEEP_POINTS, USUAL_RETESTS = 6, 25, 2
MOST_RETESTS = 20  # each has the whole link evaluated again
HEAD = """\
format: 1
id: GROWN
illustrative: Generated for a benchmark.
baseband:
  channels: 600
  low: 60 kHz
  high: 2540 kHz
  slots: {low: 70 kHz, mid: 1248 kHz, high: 2438 kHz}
stations:
  a: &station {name: North, radio: AN/FRC-109, multiplex: AN/FCC-55}
  b: {<<: *station, name: South}
evaluation:
  tests:
    idle_noise: {a: noise.csv, b: noise.csv}
    frequency_response: {a: &response RESPONSES, b: *response}
    link_npr: {a: &npr SWEEPS, b: *npr}
"""


def write_grown_link(folder: Path, times: int) -> None:
    """Write a link with so many times the usual channels, sweeps and retests."""
    rng = random.Random(times)
    numbers = range(USUAL_CHANNELS * times)
    channels = [f"SG{n // 60 + 1} GP{n // 12 % 5 + 1} CH{n % 12 + 1}" for n in numbers]
    files = {
        "noise.csv": "channel,c_message (dBrnC0)\n"
        + "".join(f"{channel},{rng.uniform(15, 25):.1f}\n" for channel in channels)
    }
    for n in numbers:
        rows = (f"{hz},{rng.gauss(-10, 0.3):.1f}\n" for hz in range(300, 3500, 100))
        files[f"response-{n}.csv"] = f"frequency (Hz),{channels[n]} (dBm0)\n" + "".join(rows)
    for n in range(2 * times):
        rows = (
            f"{dbm0}"
            + "".join(f",{55 - abs(dbm0 - 14) + rng.random():.1f}" for _ in range(3))
            + "\n"
            for dbm0 in range(USUAL_SWEEP_POINTS)
        )
        files[f"npr-{n}.csv"] = (
            "loading (dBm0),low_npr (dB),mid_npr (dB),high_npr (dB)\n" + "".join(rows)
        )
    for n in range(min(USUAL_RETESTS * times, MOST_RETESTS)):
        date = datetime.date(2026, 1, 1) + datetime.timedelta(n)
        reading = f"{{channel: {channels[n]}, c_message: {rng.uniform(15, 25):.1f} dBrnC0}}"
        files[f"retests/{n}.yaml"] = (
            f"format: 1\ndate: {date}\nreason: Check.\ntests: {{idle_noise: {{a: [{reading}]}}}}\n"
        )
    responses = (f"{{channel: {c}, sweep: response-{n}.csv}}" for n, c in enumerate(channels))
    sweeps = (f"{{transmitter: T{n}, receiver: A, sweep: npr-{n}.csv}}" for n in range(2 * times))
    link = HEAD.replace("RESPONSES", f"[{', '.join(responses)}]")
    files["link.yaml"] = link.replace("SWEEPS", f"[{', '.join(sweeps)}]")
    (folder / "retests").mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


def growth(work: Path) -> None:
    """Print the time of a first build at three sizes."""
    print("| Size | Channels a station | Sweeps | Retests | Seconds | Peak MB |")
    print("|---|---|---|---|---|---|")
    for times in (1, 10, 100):
        link = work / f"times-{times}"
        write_grown_link(link, times)
        cost = timed(*TEPC, "build", link, "-o", link / "output")
        channels, retests = USUAL_CHANNELS * times, min(USUAL_RETESTS * times, MOST_RETESTS)
        counts = f"{channels} | {2 * (channels + 2 * times)} | {retests}"
        print(f"| {times} | {counts} | {cost.seconds:.1f} | {cost.megabytes:.0f} |", flush=True)


def fleet(work: Path, size: int, scheduler: str | None) -> None:
    """Print the time to build copies of M-0000, and to build them again after a new standard.

    Each copy has its own id and station names, so that none can use another's pages or plots.
    """
    standard = work / "standard.yaml"
    links = [work / f"link-{n:03}" for n in range(size)]
    for n, link in enumerate(links):
        shutil.copytree(EXAMPLE, link)
        for file in link.glob("*.yaml"):
            text = file.read_text(encoding="utf-8").replace("id: M-0000", f"id: M-{n:04}")
            text = text.replace("name: Station ", f"name: Site {n} ")
            own = "catalogue: ../standard.yaml\n" if file.name == "link.yaml" else ""
            file.write_text(text + own, encoding="utf-8")
    options = ["--scheduler", scheduler] if scheduler else []

    def build(vswr: float) -> Cost:
        standard.write_text(f"standard: {{source: Ours, limits: {{vswr: {{max: {vswr}}}}}}}\n")
        return timed(*TEPC, "build", *links, "-o", work / "output", "--allow", work, *options)

    print(f"| {size} links | Seconds | Each | Peak MB |\n|---|---|---|---|")
    for case, vswr in (("First build", 1.05), ("A limit changed", 1.2), ("Nothing changed", 1.2)):
        cost = build(vswr)
        figures = f"{cost.seconds:.1f} | {cost.seconds / size:.2f} | {cost.megabytes:.0f}"
        print(f"| {case} | {figures} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", choices=("growth", "fleet"))
    parser.add_argument("--links", type=int, default=100)
    parser.add_argument("--scheduler")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if arguments.case == "growth":
            growth(Path(folder))
        else:
            fleet(Path(folder), arguments.links, arguments.scheduler)
