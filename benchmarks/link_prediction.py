"""Time the whole prediction of each example link, from valid inputs to finished worksheets.

python benchmarks/link_prediction.py
"""

import statistics
import time
import timeit
from functools import partial

from tepc.reports.load import load
from tepc.reports.read.sources import SHIPPED, Sources
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.prediction import predict


def main() -> None:
    print("| Link | Worksheets | CPU time, median of 25 runs (ms) |\n|---|---|---|")
    for name in ("m-2089", "t-1609"):
        inputs = load(Sources(SHIPPED / name))
        specified = {key: FmSpecifications(inputs.link, key, inputs.catalogue) for key in "ab"}
        run = partial(predict, inputs.link, specified, inputs.sources)
        sheets = run().worksheets  # the first run imports scipy, and is not timed
        seconds = timeit.repeat(run, number=1, repeat=25, timer=time.process_time)
        print(f"| {name} | {len(sheets)} | {1000 * statistics.median(seconds):.0f} |")


if __name__ == "__main__":
    main()
