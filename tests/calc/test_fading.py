import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case, case_names
from tepc.calc import fading

probabilities = st.floats(1e-5, 1 - 1e-5)


@pytest.mark.parametrize("name", case_names("rice-"))
def test_rice_levels_match_table_one(name):
    inputs = case(name).inputs
    pairs = np.broadcast(inputs["q"], inputs["steady_to_random_db"])
    case(name).check(y_db=[fading.rice_level_db(q, steady_to_random_db=k) for q, k in pairs])


def test_rayleigh_levels():
    reference = case("rayleigh")
    reference.check(y_db=[fading.rayleigh_level_db(q) for q in reference.inputs["q"]])


def test_ratio_of_two_rayleigh_signals():
    reference = case("rayleigh-ratio")
    both = {"wanted_db": (), "unwanted_db": ()}
    reference.check(
        z_db=[fading.ratio_level_db(q, **both) for q in reference.inputs["q"]],
        z_approx_db=[fading.approximate_ratio_db(q, **both) for q in reference.inputs["q"]],
    )


def test_a_steady_signal_over_a_rayleigh_one_mirrors_the_rayleigh_law():
    ratio_db = fading.ratio_level_db(0.99, wanted_db=[fading.STEADY], unwanted_db=())
    assert ratio_db == pytest.approx(-8.2242, abs=1e-3)


@given(probabilities)
def test_rice_without_a_steady_part_is_rayleigh(q):
    level_db = fading.rice_level_db(q, steady_to_random_db=fading.RAYLEIGH)
    assert level_db == pytest.approx(fading.rayleigh_level_db(q), abs=1e-5)


@given(probabilities, st.floats(-40, 45))
def test_fraction_below_inverts_the_level(q, k_db):
    level_db = fading.rice_level_db(q, steady_to_random_db=k_db)
    below = fading.rice_fraction_below(level_db, steady_to_random_db=k_db)
    assert below == pytest.approx(1 - q, rel=1e-4)


def test_a_deep_rayleigh_fade_keeps_its_precision():
    below = fading.rice_fraction_below(-120, steady_to_random_db=fading.RAYLEIGH)
    assert below == pytest.approx(math.log(2) * 1e-12, rel=1e-6, abs=0)


def test_a_steady_signal_never_fades():
    assert fading.rice_level_db(0.999, steady_to_random_db=fading.STEADY) == 0
    assert fading.rice_fraction_below(-0.1, steady_to_random_db=fading.STEADY) == 0
    assert fading.rice_median_db(steady_to_random_db=fading.STEADY) == 0


def test_the_rayleigh_median_is_ln_two_of_the_mean():
    median_db = fading.rice_median_db(steady_to_random_db=fading.RAYLEIGH)
    assert median_db == pytest.approx(10 * math.log10(0.69315), abs=1e-4)


def test_multipath_with_one_component_that_counts_is_table_one():
    reference = case("rice-k10")
    levels = [
        fading.multipath_level_db(q, steady_to_random_db=[10, -90]) for q in reference.inputs["q"]
    ]
    reference.check(y_db=levels)


def test_multipath_matches_a_simulated_sum_of_vectors():
    random, count = np.random.default_rng(415), 400_000
    field = (random.normal(size=count) + 1j * random.normal(size=count)) / math.sqrt(2)
    for level_db in (20, 17, 6):
        field += 10 ** (level_db / 20) * np.exp(2j * np.pi * random.random(count))
    levels_db = 20 * np.log10(abs(field) / np.median(abs(field)))
    for q in (0.05, 0.9, 0.99):
        computed = fading.multipath_level_db(q, steady_to_random_db=[20, 17, 6])
        assert computed == pytest.approx(np.quantile(levels_db, 1 - q), abs=0.2)


@pytest.mark.parametrize("q", [0, 1, 1.5, math.nan])
def test_an_impossible_probability_is_refused(q):
    with pytest.raises(ValueError, match="between 0 and 1"):
        fading.rice_level_db(q, steady_to_random_db=0)


def test_components_too_strong_to_integrate_are_refused():
    with pytest.raises(ValueError, match="55 dB"):
        fading.multipath_level_db(0.9, steady_to_random_db=[55, 3])
