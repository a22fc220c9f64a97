import math
from dataclasses import replace

import numpy as np
import pytest

from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.geometry import Refractivity
from tepc.calc.propagation.ground import Wave
from tepc.calc.propagation.p452 import median_loss, path_atmosphere
from tepc.calc.propagation.profile import Profile


def median(profile, mhz, tx_height_m, rx_height_m, **options):
    air = path_atmosphere(profile, Refractivity(301))
    masts = {"tx_height_m": tx_height_m, "rx_height_m": rx_height_m}
    return median_loss(profile, Wave(mhz), air, **masts, **options)


def level(km, elevation_m=0.0):
    return Profile(np.array([0.0, km]), np.full(2, elevation_m))


def hills(draw):
    """Rolling ground of 5 to 200 km, with a point every 250 m."""
    points = draw.integers(21, 800)
    rises_m = draw.normal(0, draw.choice([0.1, 1, 5]), points)
    return Profile(0.25 * np.arange(points), 300 + rises_m.cumsum())


def test_a_clear_path_has_the_loss_of_free_space_and_no_lobes():
    for height_m in np.arange(40, 41, 0.05):
        found = median(level(5), 38_000, 40, height_m, absorption_db=0.6)
        assert found.loss_db == pytest.approx(138.02 + 0.6, abs=0.01)
    assert found.line_of_sight
    assert not found.diffracted_above_1_ghz
    assert found.standard_error_db == pytest.approx(6)


def test_a_knife_edge_by_hand():
    # The edge is 50 + 5.89 m above the ray: v = 55.89 √(0.04/(0.1499 × 100)) = 2.887.
    # Then J = 22.09 dB, and B = J + 0.9748 × 10.4.
    ridge = Profile(np.array([0, 9.9, 10, 10.1, 20]), np.array([0, 0, 150, 0, 0.0]))
    found = median(ridge, 2000, 100, 100)
    edge = found.diffraction.terrain
    assert (edge.distance_km, edge.v) == pytest.approx((10, 2.887), abs=0.001)
    assert (edge.knife_edge_db, found.diffraction.loss_db) == pytest.approx(
        (22.09, 32.23), abs=0.01
    )
    assert found.standard_error_db == pytest.approx(12, abs=0.01)
    assert found.diffracted_above_1_ghz


def test_scatter_over_a_smooth_earth_by_hand():
    # θ = 300/8.493 − 2 × 2.170 = 30.98 mrad; 190 + 7.526 + 49.542 + 17.753 − 45.15.
    found = median(level(300), 2000, 20, 20, coupling_db=4, absorption_db=2)
    assert found.scatter.loss_db == pytest.approx(219.67, abs=0.01)
    assert found.loss_db == pytest.approx(225.67, abs=0.01)
    assert found.error_db(variability_db=-10) == pytest.approx(math.sqrt(36 + 12))
    assert not found.angle_untested
    assert median(level(800), 2000, 20, 20).angle_untested


def test_equal_mechanisms_gain_one_and_a_half_decibels():
    found = median(level(60), 2000, 20, 20)
    equal = replace(found, coupling_db=found.diffraction_db - found.scatter.loss_db)
    assert equal.combined_db == pytest.approx(found.diffraction_db - 1.505, abs=0.001)
    assert equal.scatter_weight == pytest.approx(0.5)


def test_the_distribution_lies_about_the_median():
    found = median(level(300), 2000, 20, 20)
    loss = found.distribution(CLIMATES["maritime-temperate-oversea"])
    assert loss.median_db == pytest.approx(found.loss_db)
    assert loss.loss_db(0.1) < found.loss_db - 3 < loss.loss_db(0.9) - 6


def test_either_refractivity_gives_the_same_atmosphere():
    plateau = level(50, 1000)
    air = path_atmosphere(plateau, Refractivity(301))
    assert (air.radius_km, air.sea_level_refractivity) == pytest.approx((8493.0, 334.56), abs=0.05)
    same = path_atmosphere(plateau, Refractivity(air.sea_level_refractivity, at_sea_level=True))
    assert same.radius_km == pytest.approx(air.radius_km)


def test_a_path_has_the_same_loss_both_ways():
    draw = np.random.default_rng(1)
    for _ in range(20):
        ground, (one_m, other_m) = hills(draw), draw.uniform(5, 150, 2)
        back = median(ground.reversed(), 2000, other_m, one_m)
        assert median(ground, 2000, one_m, other_m).loss_db == pytest.approx(back.loss_db)


def test_a_tenth_of_a_metre_of_mast_never_moves_the_median_by_a_decibel():
    """Each sweep is halved towards its steepest part, where a step would lie."""
    draw = np.random.default_rng(452)
    for _ in range(25):
        ground, other_m = hills(draw), draw.uniform(5, 150)
        mhz = draw.choice([300, 2000, 8000])
        heights_m = np.linspace(5, 150, 15)
        while True:
            changes_db = abs(np.diff([median(ground, mhz, h, other_m).loss_db for h in heights_m]))
            worst = changes_db.argmax()
            if heights_m[1] - heights_m[0] < 0.2:
                break
            heights_m = np.linspace(heights_m[worst], heights_m[worst + 1], 3)
        assert changes_db[worst] < 1


@pytest.mark.parametrize(
    ("arguments", "options", "cause"),
    [
        ((2000, 0, 10), {}, "tx_height_m"),
        ((0, 10, 10), {}, "frequency_mhz"),
        ((2000, 10, 10), {"sea_fraction": 88}, "sea_fraction"),
        ((80_000, 10, 10), {}, "absorption"),
    ],
)
def test_bad_arguments_are_named(arguments, options, cause):
    with pytest.raises(ValueError, match=cause):
        median(level(10), *arguments, **options)
