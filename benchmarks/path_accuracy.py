"""Hold the median losses against the ITU cases and measurement, for docs/methods/propagation.md.

    python benchmarks/path_accuracy.py FOLDER

FOLDER holds `reference-loss`, `measured-loss` and `measured-diffraction`, which that page
describes. Needs `itmlogic`, from the `bench` extra.
"""

import csv
import math
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

import numpy as np
from itmlogic.preparatory_subroutines.qlrpfl import qlrpfl
from itmlogic.preparatory_subroutines.qlrps import qlrps
from itmlogic.statistics.avar import avar

from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.delta_bullington import LAND
from tepc.calc.propagation.free_space import free_space_loss_db
from tepc.calc.propagation.gases import gas_attenuation
from tepc.calc.propagation.geometry import Refractivity, survey
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.p452 import Atmosphere, median_loss, path_atmosphere
from tepc.calc.propagation.prediction import predict
from tepc.calc.propagation.profile import Profile
from tepc.calc.propagation.service import NOTE_ERROR_DB

# The climate codes of table C3-1, as ours and as Longley-Rice's.
CLIMATE_CODES = {
    "6": ("continental-temperate", 5),
    "7A": ("maritime-temperate-overland", 6),
    "7B": ("maritime-temperate-oversea", 7),
}
UNSOUND = {"2360"}  # its profile starts 174 m below the summit on which the antenna stood
COLORADO_REFRACTIVITY = 250
DEVIATE_90 = 1.645


@dataclass(frozen=True)
class Case:
    profile: Profile
    mhz: float
    tx_m: float
    rx_m: float
    n_s: float = 301
    climate: str = "6"
    measured_db: float = math.nan


Method = Callable[[Case], tuple[float, float]]  # the median and its standard error


def p452(case: Case) -> tuple[float, float]:
    air = path_atmosphere(case.profile, Refractivity(case.n_s))
    wave = Wave(case.mhz, ground=LAND)
    found = median_loss(case.profile, wave, air, tx_height_m=case.tx_m, rx_height_m=case.rx_m)
    return found.loss_db, found.standard_error_db


def tn101(case: Case) -> tuple[float, float]:
    n_s = Refractivity(case.n_s)
    geometry = survey(case.profile, tx_height_m=case.tx_m, rx_height_m=case.rx_m, refractivity=n_s)
    found = predict(geometry, Wave(case.mhz), CLIMATES[CLIMATE_CODES[case.climate][0]])
    return found.loss.median_db, found.standard_error_db


def tn101_with_its_own_error(case: Case) -> tuple[float, float]:
    return tn101(case)[0], NOTE_ERROR_DB


def longley_rice(case: Case) -> tuple[float, float]:
    """Point to point, over average ground and an evenly resampled profile."""
    x_km, length_km = case.profile.distances_km, case.profile.length_km
    ground_m = np.interp(np.linspace(0, length_km, x_km.size), x_km, case.profile.elevations_m)
    profile = [x_km.size - 1, 1000 * length_km / (x_km.size - 1), *ground_m]
    state = {"hg": [case.tx_m, case.rx_m], "pfl": profile, "kwx": 0}
    state |= {"klim": CLIMATE_CODES[case.climate][1], "klimx": 0, "mdvarx": 11, "lvar": 5}
    state["wn"], state["gme"], state["ens"], state["zgnd"] = qlrps(
        case.mhz, 0, case.n_s, 0, 15, 0.005
    )
    attenuation_db, _ = avar(0, 0, 0, qlrpfl(state))
    free_db = free_space_loss_db(frequency_mhz=case.mhz, distance_km=length_km)
    return free_db + attenuation_db, math.nan


METHODS: dict[str, Method] = {
    "P.452": p452,
    "TN 101": tn101,
    "TN 101, with its own 3.6 dB": tn101_with_its_own_error,
    "Longley-Rice": longley_rice,
}


def rows(file: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(file.read_text("utf-8").splitlines()))


def read_profile(file: Path, header_lines: int = 1) -> Profile:
    lines = file.read_text("latin-1").splitlines()[header_lines:]
    return Profile(*np.loadtxt(lines, delimiter=",", usecols=(0, 1)).T)


def itu_differences(folder: Path) -> Iterator[float]:
    """Yield the greatest difference of any term from the published one, for each case."""
    for file in sorted(folder.glob("test_result_*.csv")):
        profile = read_profile(file.with_name(file.name.replace("result", "profile")))
        for text in rows(file):
            row = {key: float(text[key]) for key in text if key not in ("profile", "path")}
            terms = itu_terms(profile, row)
            yield max(abs(ours - row[key]) for key, ours in terms.items())


def itu_terms(profile: Profile, row: dict[str, float]) -> dict[str, float]:
    """Return our terms, with the gases, coupling and share of time that the ITU's L_bs has."""
    ghz, polarization = row["f (GHz)"], row["pol (1-h/2-v)"]
    found = median_loss(
        profile,
        Wave(1000 * ghz, "horizontal" if polarization == 1 else "vertical", LAND),
        Atmosphere(radius_km=row["ae"], sea_level_refractivity=row["N0"]),
        tx_height_m=row["htg (m)"],
        rx_height_m=row["hrg (m)"],
        sea_fraction=row["omega"],
    )
    gases = gas_attenuation(
        frequency_ghz=ghz,
        dry_pressure_hpa=row["press (hPa)"],
        temperature_k=row["temp (deg C)"] + 273.15,
        vapour_g_per_m3=3,
    )
    added_db = (
        gases.total_db_per_km * row["dtot"]
        + 0.051 * math.exp(0.055 * (row["Gt (dBi)"] + row["Gr (dBi)"]))
        - 10.1 * math.log10(50 / row["p (%)"]) ** 0.7
    )
    return {
        "theta": found.scatter.theta_mrad,
        "Ldsph": found.diffraction.spherical.loss_db,
        "Ld50": found.diffraction.loss_db,
        "Lbs": found.scatter.loss_db + added_db,
    }


def long_paths(folder: Path) -> Iterator[Case]:
    for row in rows(folder / "paths.csv"):
        if row["STATION_NO"] not in UNSOUND:
            profile = read_profile(folder / f"3_1_{int(row['STATION_NO']):04}.csv", 7)
            ghz, *figures = (float(row[key]) for key in ("F", "TX_AHAG", "RX_AHAG", "NS"))
            yield Case(profile, 1000 * ghz, *figures, row["CLIM"], float(row["TLT50"]))


def short_paths(folder: Path, *, obstructed: bool) -> Iterator[Case]:
    for row in rows(folder / "paths.csv"):
        if (row["sight"] == "obstructed") == obstructed:
            figures = (float(row[key]) for key in ("mhz", "tx_height_m", "rx_height_m"))
            profile, measured_db = read_profile(folder / row["profile"]), float(row["measured_db"])
            yield Case(profile, *figures, COLORADO_REFRACTIVITY, measured_db=measured_db)


def scores(method: Method, cases: list[Case]) -> str:
    """Return the bias, the RMS error and the share that the 90 % interval holds."""
    medians_db, sigmas_db = np.array([method(case) for case in cases]).T
    errors_db = medians_db - [case.measured_db for case in cases]
    held = np.sum(abs(errors_db) <= DEVIATE_90 * sigmas_db)
    share = "" if np.isnan(sigmas_db).any() else f"{held} ({100 * held / len(cases):.1f} %)"
    return f"{errors_db.mean():+.2f} | {math.sqrt(np.mean(errors_db**2)):.2f} | {share}"


def changes_db(method: Method, case: Case, heights_m: np.ndarray) -> np.ndarray:
    """Return the changes of the median from each height of the receiving mast to the next."""
    return abs(np.diff([method(replace(case, rx_m=each))[0] for each in heights_m]))


def print_steepest(name: str, method: Method, case: Case, low_m: float, high_m: float) -> None:
    """Print the greatest change in 0.1 m and in 0.01 m. Only a step gives both alike."""
    coarse, fine = (
        changes_db(method, case, np.arange(low_m, high_m + step_m / 2, step_m)).max()
        for step_m in (0.1, 0.01)
    )
    print(f"| {name} | {case.mhz:g} | {low_m:g} to {high_m:g} | {coarse:.2f} | {fine:.2f} |")


def worst_metre(case: Case) -> tuple[float, float]:
    """Return the greatest change in 0.1 m within the steepest metre from 5 to 150 m, and where."""
    low_m = 5 + changes_db(p452, case, np.arange(5.0, 151)).argmax()
    return changes_db(p452, case, np.linspace(low_m, low_m + 1, 11)).max(), low_m


def near_edge(edge_km: float) -> Case:
    """Return a made-up clear path of 10 km, but for one edge that a 30 m mast just sees over."""
    x_km = np.array([0, 10 - edge_km - 0.001, 10 - edge_km, 10 - edge_km + 0.001, 10])
    return Case(Profile(x_km, np.array([0.0, 0, 30, 0, 0])), 8000, 30, 30)


def main(folder: Path) -> None:
    differences = list(itu_differences(folder / "reference-loss"))
    print(f"{len(differences)} ITU cases: greatest difference {max(differences):.1e}\n")
    sets = {
        "Long paths": list(long_paths(folder / "measured-loss")),
        "Short, clear": list(short_paths(folder / "measured-diffraction", obstructed=False)),
        "Short, obstructed": list(short_paths(folder / "measured-diffraction", obstructed=True)),
    }
    print("| Measurements | Method | Bias (dB) | RMS (dB) | Within the 90 % interval |")
    print("|---|---|--:|--:|--:|")
    for (name, cases), (label, method) in product(sets.items(), METHODS.items()):
        print(f"| {name} ({len(cases)}) | {label} | {scores(method, cases)} |")
    print_sweeps(folder)


def print_sweeps(folder: Path) -> None:
    files = [*folder.glob("reference-loss/test_profile_*"), *folder.glob("measured-diffraction/R*")]
    profiles = {file.stem: read_profile(file) for file in sorted(files)}
    profiles["7053"] = read_profile(folder / "measured-loss/3_1_7053.csv", 7)
    sweeps = list(product(profiles, (300, 2000, 8000), (30, 150)))
    print(f"\nOf {len(sweeps)} sweeps by P.452, those over 1 dB in 0.1 m; then other cases\n")
    print("| Case | MHz | Mast (m) | In 0.1 m (dB) | In 0.01 m (dB) |\n|---|--:|---|--:|--:|")
    for name, mhz, tx_m in sweeps:
        case = Case(profiles[name], mhz, tx_m, 30)
        change_db, low_m = worst_metre(case)
        if change_db > 1:
            print_steepest(f"P.452, {name}, other mast {tx_m} m", p452, case, low_m, low_m + 1)
    for edge_km in (0.03, 0.1, 0.2):
        name = f"P.452, an edge {1000 * edge_km:.0f} m from the mast"
        print_steepest(name, p452, near_edge(edge_km), 28, 34)
    print_steepest("TN 101, 7053", tn101, Case(profiles["7053"], 8000, 30, 30), 34, 35)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
