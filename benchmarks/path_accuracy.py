"""Compare predicted median loss with measurement and with Longley-Rice, for docs/propagation.md.

    python benchmarks/path_accuracy.py FOLDER

FOLDER holds paths of ITU-R Study Group 3 table C3-1: `paths.csv`, with the table's own column
names, and each path's profile as `3_1_NNNN.csv`. Needs `itmlogic`, from the `bench` extra.
"""

import csv
import math
import sys
from pathlib import Path

import numpy as np
from itmlogic.preparatory_subroutines.qlrpfl import qlrpfl
from itmlogic.preparatory_subroutines.qlrps import qlrps
from itmlogic.statistics.avar import avar

from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.free_space import free_space_loss_db
from tepc.calc.propagation.geometry import Refractivity, survey
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.prediction import predict
from tepc.calc.propagation.profile import Profile
from tepc.reports.read.sources import Sources
from tepc.reports.read.terrain.profile_checks import Known, terrain_of
from tepc.reports.read.terrain.profiles import read_profile_file

# The table's climate codes, as ours and as Longley-Rice's.
CLIMATE_CODES = {
    "6": ("continental-temperate", 5),
    "7A": ("maritime-temperate-overland", 6),
    "7B": ("maritime-temperate-oversea", 7),
}
UNSOUND = {"2360"}  # its profile starts 174 m below the summit on which the antenna stood


def longley_rice_db(
    profile: Profile, frequency_mhz: float, heights_m: list[float], n_s: float, climate: int
) -> float:
    """Return the median of Longley-Rice in point-to-point mode, over average ground."""
    intervals = profile.distances_km.size - 1
    step_m = 1000 * profile.length_km / intervals
    state = {"hg": heights_m, "pfl": [intervals, step_m, *profile.elevations_m], "kwx": 0}
    state |= {"klim": climate, "klimx": 0, "mdvarx": 11, "lvar": 5}
    state["wn"], state["gme"], state["ens"], state["zgnd"] = qlrps(
        frequency_mhz, 0, n_s, 0, 15, 0.005
    )
    attenuation_db, _ = avar(0, 0, 0, qlrpfl(state))
    free_db = free_space_loss_db(frequency_mhz=frequency_mhz, distance_km=profile.length_km)
    return free_db + attenuation_db


def errors_db(folder: Path, row: dict[str, str]) -> tuple[float, float]:
    """Return our error and that of Longley-Rice: predicted less measured."""
    file = read_profile_file(Sources(folder), f"3_1_{int(row['STATION_NO']):04}.csv")
    profile = terrain_of(file, Known()).profile
    frequency_mhz, n_s = 1000 * float(row["F"]), float(row["NS"])
    tx_m, rx_m = float(row["TX_AHAG"]), float(row["RX_AHAG"])
    climate, code = CLIMATE_CODES[row["CLIM"]]
    geometry = survey(profile, tx_height_m=tx_m, rx_height_m=rx_m, refractivity=Refractivity(n_s))
    ours_db = predict(geometry, Wave(frequency_mhz), CLIMATES[climate]).loss.median_db
    theirs_db = longley_rice_db(profile, frequency_mhz, [tx_m, rx_m], n_s, code)
    return ours_db - float(row["TLT50"]), theirs_db - float(row["TLT50"])


def main(folder: Path) -> None:
    rows = csv.DictReader((folder / "paths.csv").read_text(encoding="utf-8").splitlines())
    print("| Path | km | MHz | Measured (dB) | tepc error (dB) | Longley-Rice error (dB) |")
    print("|---|--:|--:|--:|--:|--:|")
    errors = []
    for row in (row for row in rows if row["STATION_NO"] not in UNSOUND):
        errors.append(errors_db(folder, row))
        path = f"{row['STATION_NO']} | {float(row['D']):.0f} | {1000 * float(row['F']):.0f}"
        print(f"| {path} | {row['TLT50']} | {errors[-1][0]:+.1f} | {errors[-1][1]:+.1f} |")
    columns = np.array(errors).T
    print("| **Bias** | | | |", *(f"**{column.mean():+.1f}** |" for column in columns))
    print(
        "| **RMS** | | | |", *(f"**{math.sqrt(np.mean(column**2)):.1f}** |" for column in columns)
    )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
