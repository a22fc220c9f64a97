"""P.452 against the ITU's validation cases and against measured paths."""

import csv
import math
from functools import cache

import numpy as np
import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.calc.propagation.delta_bullington import LAND
from tepc.calc.propagation.gases import gas_attenuation
from tepc.calc.propagation.geometry import Refractivity
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.p452 import Atmosphere, median_loss, path_atmosphere
from tepc.calc.propagation.profile import Profile

pytestmark = needs_real_data


def rows(name):
    return list(csv.DictReader((REAL_DATA / name).read_text().splitlines()))


@cache
def profile(name, header_lines=1):
    lines = (REAL_DATA / name).read_text("latin-1").splitlines()[header_lines:]
    return Profile(*np.loadtxt(lines, delimiter=",", usecols=(0, 1)).T)


def predicted(ground, mhz, n_s, tx_height_m, rx_height_m):
    air = path_atmosphere(ground, Refractivity(n_s))
    masts = {"tx_height_m": float(tx_height_m), "rx_height_m": float(rx_height_m)}
    return median_loss(ground, Wave(mhz, ground=LAND), air, **masts)


@cache
def itu_cases(name):
    """Return each published row, with our median."""
    cases = []
    for text in rows(f"reference-loss/test_result_{name}.csv"):
        row = {key: float(text[key]) for key in text if key not in ("profile", "path")}
        polarization = "horizontal" if row["pol (1-h/2-v)"] == 1 else "vertical"
        found = median_loss(
            profile(f"reference-loss/test_profile_{name}.csv"),
            Wave(1000 * row["f (GHz)"], polarization, LAND),
            Atmosphere(radius_km=row["ae"], sea_level_refractivity=row["N0"]),
            tx_height_m=row["htg (m)"],
            rx_height_m=row["hrg (m)"],
            sea_fraction=row["omega"],
        )
        cases.append((row, found))
    return cases


def itu_terms(row, found):
    """Return our values of the published terms, with what P.452 adds to the bare losses."""
    gas = gas_attenuation(
        frequency_ghz=row["f (GHz)"],
        dry_pressure_hpa=row["press (hPa)"],
        temperature_k=row["temp (deg C)"] + 273.15,
        vapour_g_per_m3=3,
    )
    gas_db = gas.total_db_per_km * row["dtot"]
    coupling_db = 0.051 * math.exp(0.055 * (row["Gt (dBi)"] + row["Gr (dBi)"]))
    enhancement_db = 10.1 * math.log10(50 / row["p (%)"]) ** 0.7
    return {
        "theta_t": found.scatter.tx_angle_mrad,
        "theta_r": found.scatter.rx_angle_mrad,
        "theta": found.scatter.theta_mrad,
        "hstd": found.diffraction.surface.tx_m,
        "hsrd": found.diffraction.surface.rx_m,
        "Ldsph": found.diffraction.spherical.loss_db,
        "Ld50": found.diffraction.loss_db,
        "Lbs": found.scatter.loss_db + coupling_db + gas_db - enhancement_db,
    }


ITU_PROFILES = ["land_70km", "rburg_rural_no_clutter", "tropo_7001", "cebreros_3995_no_clutter"]


@pytest.mark.parametrize("name", ITU_PROFILES)
def test_every_term_of_the_itu_cases(name):
    assert len(itu_cases(name)) == 35
    for row, found in itu_cases(name):
        terms = itu_terms(row, found)
        assert terms == pytest.approx({key: row[key] for key in terms}, abs=0.01)


@pytest.mark.parametrize(
    ("name", "ghz", "expected"),
    [  # Model-made recomputations: Bullington over the terrain and over the smooth earth, and L_bs.
        ("land_70km", 0.1, (31.49, 17.10, 162.42)),
        ("land_70km", 2, (44.75, 26.05, 199.17)),
        ("rburg_rural_no_clutter", 0.1, (36.20, 22.71, 183.22)),
        ("rburg_rural_no_clutter", 6, (54.22, 40.10, 231.33)),
        ("tropo_7001", 2, (52.15, 51.01, 206.54)),
        ("cebreros_3995_no_clutter", 26, (0, 0, 185.53)),
    ],
)
def test_the_terms_that_the_itu_does_not_print(name, ghz, expected):
    found = next(found for row, found in itu_cases(name) if row["f (GHz)"] == ghz)
    terms = found.diffraction.terrain, found.diffraction.smooth, found.scatter
    assert [term.loss_db for term in terms] == pytest.approx(expected, abs=0.01)


@cache
def long_paths():
    """Return the median and the measured loss of each sound row of table C3-1, by its number."""
    paths = {}
    for row in rows("measured-loss/paths.csv"):
        number = int(row["STATION_NO"])
        if number != 2360:  # its profile misses the summit
            ground = profile(f"measured-loss/3_1_{number:04}.csv", 7)
            mhz, n_s = 1000 * float(row["F"]), float(row["NS"])
            found = predicted(ground, mhz, n_s, row["TX_AHAG"], row["RX_AHAG"])
            paths[number] = found, float(row["TLT50"])
    return paths


def short_paths(sight):
    return [
        (
            predicted(
                profile(f"measured-diffraction/{row['profile']}"),
                float(row["mhz"]),
                250,
                row["tx_height_m"],
                row["rx_height_m"],
            ),
            float(row["measured_db"]),
        )
        for row in rows("measured-diffraction/paths.csv")
        if (row["sight"] == "obstructed") == (sight == "obstructed")
    ]


def scores(paths):
    """Return the bias, the RMS error and the share held by the 90 % interval."""
    errors_db = np.array([found.loss_db - measured_db for found, measured_db in paths])
    held = abs(errors_db) <= [1.645 * found.standard_error_db for found, _ in paths]
    return errors_db.mean(), math.sqrt(np.mean(errors_db**2)), held.mean()


@pytest.mark.parametrize(
    ("number", "expected"),
    [  # Model-made recomputations: N_0, θ, h_te, h_re, L_d, L_bd, L_bs and their combination.
        (317, (301.61, 31.08, 852.53, 74.91, 218.98, 363.06, 214.10, 214.10)),
        (2098, (319.52, 19.25, 136.20, 13.70, 105.56, 244.31, 200.02, 200.02)),
        (7053, (316.18, 2.52, 67.35, 61.00, 23.93, 155.05, 183.17, 155.05)),
    ],
)
def test_the_whole_method(number, expected):
    found, _ = long_paths()[number]
    assert (
        found.atmosphere.sea_level_refractivity,
        found.scatter.theta_mrad,
        found.diffraction.tx_effective_height_m,
        found.diffraction.rx_effective_height_m,
        found.diffraction.loss_db,
        found.diffraction_db,
        found.scatter_db,
        found.combined_db,
    ) == pytest.approx(expected, abs=0.01)


def test_long_measured_paths():
    bias_db, rms_db, held = scores(long_paths().values())
    assert len(long_paths()) == 30
    assert abs(bias_db) <= 2.5
    assert rms_db <= 6.7
    assert held >= 0.85


@pytest.mark.parametrize(("sight", "greatest_db"), [("clear", 3.7), ("obstructed", 12)])
def test_short_measured_paths(sight, greatest_db):
    _, rms_db, held = scores(short_paths(sight))
    assert rms_db <= greatest_db
    assert held >= 0.85


def test_the_metre_of_mast_in_which_tn_101_steps_by_23_db():
    ground = profile("measured-loss/3_1_7053.csv", 7)
    losses_db = [predicted(ground, 8000, 301, 30, h).loss_db for h in np.linspace(34, 35, 11)]
    assert abs(np.diff(losses_db)).max() < 1
