import math
from statistics import NormalDist

import numpy as np
import pytest

from support.cases import case, case_names
from tepc.calc.propagation.climate import CLIMATES, EffectiveDistance, effective_distance
from tepc.calc.propagation.service import (
    outage_probability,
    service_probability,
    time_availability,
    with_confidence,
)
from tepc.calc.propagation.variability import DEVIATES, Distribution, distribution, fading

CONTINENTAL = CLIMATES["continental-temperate"]


def test_effective_distance():
    c = case("tn101-effective-distance")
    sides = zip(
        *(c.inputs[key] for key in ("distance_km", "height_1_m", "height_2_m")), strict=True
    )
    found = [
        effective_distance(distance_km=km, tx_height_m=h1, rx_height_m=h2, frequency_mhz=751)
        for km, h1, h2 in sides
    ]
    c.check(
        d_s1_km=found[0].crossover_km,
        d_l_km=[side.horizons_km for side in found],
        effective_distance_km=[side.km for side in found],
    )


@pytest.mark.parametrize("name", [*case_names("tn101-climate-"), "tn101-continental-curves"])
def test_climate_curves(name):
    c = case(name)
    climate = CLIMATES[c.inputs.get("climate", "continental temperate").replace(" ", "-")]
    distances_km = c.inputs["effective_distance_km"]
    curves = (climate.median_db, climate.enhancement_db, lambda km: -climate.fade_db(km))
    c.check(**{key: list(map(f, distances_km)) for key, f in zip(c.outputs, curves, strict=True)})


def test_frequency_factors():
    c = case("tn101-frequency-factor")
    g10, g90 = zip(*map(CONTINENTAL.frequency_factors, c.inputs["frequency_mhz"]), strict=True)
    c.check(g10=list(g10), g90=list(g90))


def test_distribution_from_deciles():
    c = case("tn101-10.5-distribution")
    loss = distribution(CONTINENTAL, median_db=179 - 0.9, y10_db=8.5, y90_db=-6.1)
    c.check(loss_db=list(map(loss.loss_db, c.inputs["q"])))


def test_distribution_from_distance():
    c = case("tn101-10.5-from-distance")
    found = fading(CONTINENTAL, EffectiveDistance(0, (0, 0), 0, 0, km=112), frequency_mhz=100)
    deciles = {"y10_db": found.y10_db, "y90_db": found.y90_db}
    loss = distribution(CONTINENTAL, median_db=179 - found.median_db, **deciles)
    c.check(loss_db=list(map(loss.loss_db, c.inputs["q"])))


def test_two_sides_of_a_knife_edge():
    c = case("tn101-7.5-convolution")
    far = distribution(CONTINENTAL, median_db=-0.2, y10_db=6.3, y90_db=-4.0)
    near = distribution(CONTINENTAL, median_db=0, y10_db=1.6, y90_db=-0.77)
    c.check(loss_db=list(map(near.in_tandem(far).shifted(191.8).loss_db, c.inputs["q"])))


def test_normal_losses_in_tandem_add_their_variances():
    total = Distribution(3 * DEVIATES).in_tandem(Distribution(4 * DEVIATES))
    assert total.loss_db(0.9999) == pytest.approx(5 * 3.719, abs=0.02)


def test_service_probability():
    c = case("tn101-v9-service-probability")
    loss, allowed = Distribution(140 + 10 * DEVIATES), c.inputs["allowable_loss_db"]
    sure = with_confidence(loss, probability=0.95)
    c.check(
        availability_at_probability_095=[time_availability(sure, allowed_db=db) for db in allowed],
        probability_at_availability_099=[
            service_probability(loss, allowed_db=db, availability=0.99) for db in allowed
        ],
    )


def test_outage_of_a_steady_median_is_rayleigh():
    steady = Distribution(np.full(DEVIATES.size, 100.0))
    depth = math.log(2) / 100
    assert outage_probability(steady, allowed_db=120) == pytest.approx(1 - math.exp(-depth))
    dual = 1 - (1 + depth) * math.exp(-depth)
    assert outage_probability(steady, allowed_db=120, diversity=2) == pytest.approx(dual)


def test_outage_matches_a_simulation():
    random = np.random.default_rng(1)
    branches = random.exponential(1 / math.log(2), (200_000, 4)).sum(axis=1)
    losses_db = random.normal(190, 8, branches.size) - 10 * np.log10(branches)
    outage = outage_probability(Distribution(190 + 8 * DEVIATES), allowed_db=195, diversity=4)
    assert outage == pytest.approx(np.mean(losses_db > 195), rel=0.03)
    assert outage < 1 - NormalDist(190, 8).cdf(195)
