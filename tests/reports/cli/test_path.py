import csv
import json
import math

import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.cli import main

HEIGHTS = ("--tx-height", "30 m", "--rx-height", "100 ft")


@pytest.fixture
def run(capsys):
    def _run(*arguments, status=0):
        with pytest.raises(SystemExit) as raised:
            main(["path", *map(str, arguments)])
        printed = capsys.readouterr()
        assert raised.value.code == status, printed.err
        return printed

    return _run


@pytest.fixture
def sea(tmp_path):
    (tmp_path / "sea.csv").write_text("distance (km),elevation (m)\n0,0\n250,0\n")
    return tmp_path / "sea.csv"


def test_two_points_at_sea_level_give_smooth_earth_scatter(run, sea):
    found = json.loads(run(sea, "--frequency", "1 GHz", *HEIGHTS, "--ns", 301, "--json").out)
    assert (found["distance_km"], found["mode"]) == (250, "troposcatter")
    assert found["angular_distance_mrad"] == pytest.approx((250 - 22.57 - 22.75) / 8.493, abs=0.01)
    # Longley-Rice gives 203.6 dB without absorption.
    assert found["reference_loss_db"] - found["absorption_db"] == pytest.approx(203.6, abs=1)
    assert found["loss_not_exceeded_db"]["50"] == found["median_loss_db"]


def test_people_are_told_the_loss_and_the_assumptions(run, sea):
    out = run(sea, "--frequency", "1 GHz", *HEIGHTS, "--climate", "Desert").out
    assert "Median basic loss" in out
    assert "refractivity is taken as 301" in out
    assert "climate is taken" not in out


def test_every_bad_option_is_named(run, sea):
    err = run(sea, "--frequency", "1370", *HEIGHTS, "--ns", 3, "--climate", "dessert", status=2).err
    assert [line.split(":")[0] for line in err.splitlines() if line.startswith("--")] == [
        "--climate",
        "--frequency",
        "--ns",
    ]


def test_a_missing_file_is_named(run, tmp_path):
    assert (
        "no file x.csv" in run(tmp_path / "x.csv", "--frequency", "1 GHz", *HEIGHTS, status=2).err
    )


@needs_real_data
@pytest.mark.parametrize(
    "name", ["tropo_7001", "rburg_rural_no_clutter", "land_70km", "cebreros_3995_no_clutter"]
)
def test_geometry_agrees_with_the_p452_validation_set(run, name):
    folder = REAL_DATA / "reference-loss"
    row = next(csv.DictReader((folder / f"test_result_{name}.csv").read_text().splitlines()))
    n_s = math.log((1 - 6370 / float(row["ae"])) / 0.04665) / 0.005577
    heights = ("--tx-height", f"{row['htg (m)']} m", "--rx-height", f"{row['hrg (m)']} m")
    profile = folder / f"test_profile_{name}.csv"
    found = json.loads(run(profile, "--frequency", "2 GHz", *heights, "--ns", n_s, "--json").out)
    ours = [
        found[f"{key}_mrad"] for key in ("tx_horizon_angle", "rx_horizon_angle", "angular_distance")
    ]
    assert ours == pytest.approx(
        [float(row[key]) for key in ("theta_t", "theta_r", "theta")], abs=0.05
    )


@needs_real_data
@pytest.mark.parametrize(
    ("name", "distance_km", "tx_ground_m"),
    [
        ("terrain/splat/profile_metric.gp", 59.76, 263),
        ("terrain/splat/profile_imperial.gp", 59.76, 263),
        ("reference-loss/sg3_rburg.csv", 96.2, 395),
        ("measured-loss/crystal_palace_mursley.csv", 77.8, 96),
        ("measured-loss/3_1_2388.csv", 418.45, 37.78),
    ],
)
def test_real_forms_need_only_the_three_options(run, name, distance_km, tx_ground_m):
    found = json.loads(run(REAL_DATA / name, "--frequency", "2 GHz", *HEIGHTS, "--json").out)
    assert (found["distance_km"], found["tx_ground_m"]) == pytest.approx(
        (distance_km, tx_ground_m), abs=0.1
    )


@needs_real_data
def test_the_profile_that_misses_its_summit_raises_a_warning(run):
    err = run(REAL_DATA / "measured-loss/3_1_2360.csv", "--frequency", "1850 MHz", *HEIGHTS).err
    assert "warning: the ground at the transmitter is 1026 m in the profile, but 1200 m" in err


# Troposcatter paths of table C3-1.
DOCUMENTED_PATHS = (317, 591, 908, 1438, 1440, 1441, 1701, 1983, 2045, 2063, 2098, 2186, 2212, 2388)


@needs_real_data
def test_measured_paths_are_predicted_better_than_by_longley_rice(run):
    folder, errors_db = REAL_DATA / "measured-loss", []
    climates = {
        "6": "continental-temperate",
        "7A": "maritime-temperate-overland",
        "7B": "maritime-temperate-oversea",
    }
    for row in csv.DictReader((folder / "paths.csv").read_text().splitlines()):
        if int(row["STATION_NO"]) not in DOCUMENTED_PATHS:
            continue
        printed = run(
            folder / f"3_1_{int(row['STATION_NO']):04}.csv",
            *(
                "--frequency",
                f"{row['F']} GHz",
                "--ns",
                row["NS"],
                "--climate",
                climates[row["CLIM"]],
            ),
            *("--tx-height", f"{row['TX_AHAG']} m", "--rx-height", f"{row['RX_AHAG']} m", "--json"),
        )
        errors_db.append(json.loads(printed.out)["median_loss_db"] - float(row["TLT50"]))
    assert math.hypot(*errors_db) / math.sqrt(14) < 10.7  # the RMS error of Longley-Rice


def test_the_median_is_by_the_method_asked_for(run, sea):
    options = (sea, "--frequency", "1 GHz", *HEIGHTS, "--json")
    usual, p452 = (json.loads(run(*options, *more).out) for more in ((), ("--median", "p452")))
    assert (usual["median_method"], usual["standard_error_db"]) == ("tn101", 10)
    assert (p452["median_method"], p452["standard_error_db"]) == ("p452", 6)
    # By hand: 190 - 0.23 + 20 log 250 + 0.573 × 24.10 - 0.15 × 301.
    assert p452["median_loss_db"] - p452["absorption_db"] == pytest.approx(206.39, abs=0.02)
    assert p452["loss_not_exceeded_db"]["50"] == usual["p452_median_loss_db"]
    assert "p452" in run(*options, "--median", "p425", status=2).err
