"""Time both medians over a profile of 10,000 points, in each mode of propagation.

python benchmarks/path_speed.py
"""

import statistics
import time
import timeit
from functools import partial

import numpy as np

from tepc.calc.propagation.borderline import borderline_step_db
from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.geometry import Refractivity, survey
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.p452 import median_loss, path_atmosphere
from tepc.calc.propagation.prediction import Prediction, predict
from tepc.calc.propagation.profile import Profile

POINTS = 10_000
# The length (km) of each path, and the height (m) of a ridge at its middle.
PATHS = ((20, 0), (40, 600), (75, 0), (300, 0))


def made_up_profile(length_km: float, ridge_m: float) -> Profile:
    x_km = np.linspace(0, length_km, POINTS)
    ridge = np.maximum(1 - abs(x_km - length_km / 2), 0)
    return Profile(x_km, 100 + 5 * np.sin(x_km) + ridge_m * ridge)


def prediction_over(profile: Profile) -> Prediction:
    n_0 = Refractivity(320, at_sea_level=True)
    geometry = survey(profile, tx_height_m=60, rx_height_m=60, refractivity=n_0)
    climate = CLIMATES["continental-temperate"]
    prediction = predict(geometry, Wave(2000), climate)
    borderline_step_db(prediction)
    air = path_atmosphere(profile, n_0)
    median_loss(profile, Wave(2000), air, tx_height_m=60, rx_height_m=60).distribution(climate)
    return prediction


def main() -> None:
    print("| Path | Mode | Processor time, median of 25 runs (ms) |\n|---|---|---|")
    for length_km, ridge_m in PATHS:
        run = partial(prediction_over, made_up_profile(length_km, ridge_m))
        mode = run().reference.mode  # the first run imports scipy, and is not timed
        seconds = statistics.median(
            timeit.repeat(run, timer=time.process_time, number=1, repeat=25)
        )
        ground = "a ridge" if ridge_m else "a plain"
        print(f"| {length_km} km over {ground} | {mode} | {1000 * seconds:.1f} |")


if __name__ == "__main__":
    main()
