import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.cases import case
from support.paths import T1609_ENDS
from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.diffraction import Ridges
from tepc.calc.propagation.geometry import (
    Refractivity,
    Terminal,
    from_terminals,
    smooth_earth_profile,
    survey,
)
from tepc.calc.propagation.ground import GROUNDS, Wave
from tepc.calc.propagation.line_of_sight import Basis
from tepc.calc.propagation.prediction import NO_READINGS, Mode, Readings, predict
from tepc.calc.propagation.profile import Profile

CONTINENTAL = CLIMATES["continental-temperate"]


def over(profile, frequency_mhz, tx_m, rx_m):
    geometry = survey(profile, tx_height_m=tx_m, rx_height_m=rx_m, refractivity=Refractivity(301))
    return predict(geometry, Wave(frequency_mhz), CONTINENTAL)


def peaks(length_km, *crests):
    """Return a plain with a sharp ridge at each (km, m)."""
    points = [(km + side, 0 if side else m) for km, m in crests for side in (-0.5, 0, 0.5)]
    x_km, y_m = zip((0, 0), *points, (length_km, 0), strict=True)
    return Profile(np.array(x_km, float), np.array(y_m, float))


def m2089(readings=NO_READINGS):
    ends = {"tx": Terminal(257.34, 272.6, 166), "rx": Terminal(1147.98, 1161.1, 315)}
    geometry = from_terminals(distance_km=48.96, refractivity=Refractivity(305, True), **ends)
    return predict(geometry, Wave(7347.5), CONTINENTAL, readings=readings)


def t1609(readings=NO_READINGS):
    geometry = from_terminals(refractivity=Refractivity(360), **T1609_ENDS)
    return predict(
        geometry, Wave(1802.5), CLIMATES["maritime-subtropical-overland"], readings=readings
    )


def test_m2089():
    found = m2089(Readings(absorption_db=0.5))
    assert found.reference.mode is Mode.LINE_OF_SIGHT
    case("fig-b2-los").check(
        n_s=found.geometry.refractivity,
        earth_radius_km=found.geometry.radius_km,
        l_b_db=found.reference.loss_db,
        d_e_km=found.fadings[0].distance.km,
        v_db=found.median_correction_db,
        l_median_db=found.loss.median_db,
        y_9999_db=found.loss.variability_db(0.9999),
        l_9999_db=found.loss.loss_db(0.9999),
    )


def test_t1609_with_nothing_read_from_a_graph():
    found = t1609()
    assert found.reference.mode is Mode.TROPOSCATTER
    case("fig-b3-scatter-loss").check_some(l_bsr_db=found.reference.loss_db)
    case("fig-b3-climate").check(
        d_e_km=found.fadings[0].distance.km,
        v_db=found.median_correction_db,
        l_median_db=found.loss.median_db,
        y_9999_db=found.loss.variability_db(0.9999),
        l_9999_db=found.loss.loss_db(0.9999),
    )


def test_absorption_of_the_handbook_links():
    absorbed_db = [link.reference.absorption_db for link in (m2089(), t1609())]
    case("fig-b3-absorption").check(absorption_db=absorbed_db)


def test_readings_replace_the_stand_ins():
    read = Readings(
        absorption_db=0.85, frequency_gain_db=0.4, median_correction_db=5.7, y9999_db=-29
    )
    loss = t1609(read).loss
    assert (loss.median_db, loss.loss_db(0.9)) == pytest.approx((188.4, 198.4), abs=0.05)


def test_smooth_earth_scatter_agrees_with_longley_rice():
    c = case("itm-smooth-earth-scatter")
    levels = (smooth_earth_profile(distance_km=km) for km in c.inputs["distance_km"])
    found = [over(level, 1000, 30, 30).reference for level in levels]
    c.check(reference_loss_without_absorption_db=[r.loss_db - r.absorption_db for r in found])


def test_level_ground_takes_the_smooth_earth_method():
    reference = over(smooth_earth_profile(distance_km=90), 1000, 100, 30).reference
    assert reference.direct.smooth
    case("tn101-smooth-earth-land-1ghz").check_some(attenuation_db=reference.attenuation_db)


def test_a_ridge_takes_the_knife_edge_method_and_fades_as_two_paths():
    found = over(peaks(40, (20, 300)), 2000, 50, 50)
    v = (250 + 400 / (2 * 8.493)) * math.sqrt(2 / 0.1499 * 2 / 20_000)
    assert found.reference.mode is Mode.DIFFRACTION
    assert found.reference.attenuation_db == pytest.approx(12.953 + 20 * math.log10(v), abs=0.05)
    assert len(found.fadings) == 2


def test_two_ridges_add_their_losses():
    direct = over(peaks(30, (10, 200), (20, 200)), 2000, 50, 50).reference.direct
    v = (75 + 100 / (2 * 8.493)) * math.sqrt(2 / 0.1499 * 2 / 10_000)
    assert isinstance(direct, Ridges)
    assert direct.attenuation_db == pytest.approx(2 * (12.953 + 20 * math.log10(v)), abs=0.1)


@pytest.mark.parametrize(("height_m", "basis"), [(2, Basis.NEAR_GRAZING), (14, Basis.TWO_RAYS)])
def test_short_level_paths_follow_the_plane_earth_law(height_m, basis):
    direct = over(smooth_earth_profile(distance_km=1), 100, height_m, height_m).reference.direct
    plane_db = -20 * math.log10(2 * math.sin(2 * math.pi * height_m**2 / 2998))
    assert (direct.basis, direct.attenuation_db) == (basis, pytest.approx(plane_db, abs=0.5))


def test_a_reflection_that_sweeps_through_its_lobes_leaves_the_median_alone():
    direct = over(smooth_earth_profile(distance_km=40), 7000, 150, 150).reference.direct
    assert (direct.basis, direct.attenuation_db) == (Basis.SWEEPING, 0)
    assert direct.reflection.null_db > 10


def test_loss_has_no_large_step_across_the_horizon_of_a_smooth_earth():
    distances_km = np.arange(25, 110, 1.0)
    losses = [over(smooth_earth_profile(distance_km=km), 1000, 30, 30).loss for km in distances_km]
    steps_db = np.diff([loss.median_db for loss in losses])
    assert -1 < steps_db.min() < steps_db.max() < 2


@st.composite
def terrain(draw):
    random = np.random.default_rng(draw(st.integers(0, 10_000)))
    count = draw(st.sampled_from([3, 12, 200, 1500]))
    walk = random.normal(size=count).cumsum()
    length_km = 10 ** draw(st.floats(-0.5, 2.9))
    relief_m = min(draw(st.sampled_from([0, 3, 30, 300, 3000])), 100 * length_km)
    elevations_m = relief_m * (walk - walk.min()) / np.ptp(walk)
    return Profile(np.linspace(0, length_km, count), elevations_m.round(draw(st.integers(0, 3))))


heights = st.floats(0, 2.7).map(lambda exponent: 10**exponent)
waves = st.builds(
    Wave,
    st.floats(0, 3).map(lambda exponent: 40 * 10**exponent),
    st.sampled_from(["horizontal", "vertical"]),
    st.sampled_from(list(GROUNDS.values())),
)


@settings(max_examples=200)
@given(terrain(), heights, heights, waves, st.sampled_from(list(CLIMATES.values())))
def test_any_terrain_gives_a_sensible_loss_that_is_the_same_both_ways(
    profile, h1, h2, wave, climate
):
    n_0 = Refractivity(330, at_sea_level=True)
    there = predict(
        survey(profile, tx_height_m=h1, rx_height_m=h2, refractivity=n_0), wave, climate
    )
    reverse = survey(profile.reversed(), tx_height_m=h2, rx_height_m=h1, refractivity=n_0)
    reference = there.reference
    assert -6.1 < reference.loss_db - reference.free_space_db - reference.absorption_db < 220
    assert (np.diff(there.loss.losses_db) >= 0).all()
    assert predict(reverse, wave, climate).loss.median_db == pytest.approx(
        there.loss.median_db, abs=0.2
    )


@pytest.mark.parametrize("height_m", [30, 30.25])
def test_a_short_clear_path_at_38_ghz_has_the_loss_of_free_space(height_m):
    found = over(smooth_earth_profile(distance_km=3), 38_000, height_m, height_m)
    assert found.reference.attenuation_db == 0
    assert found.loss.median_db == pytest.approx(134, abs=0.5)  # 133.6 dB, and 0.4 of absorption


@pytest.mark.parametrize(
    ("length_km", "frequency_mhz"), [(3, 38_000), (10, 7000), (30, 2000), (2, 400)]
)
def test_raising_the_masts_over_a_plain_never_brings_a_lobe(length_km, frequency_mhz):
    plain = smooth_earth_profile(distance_km=length_km)
    directs = [over(plain, frequency_mhz, m, m).reference.direct for m in np.arange(15, 60, 0.25)]
    losses_db = [direct.attenuation_db for direct in directs]
    assert -1 < np.diff(losses_db).min() <= np.diff(losses_db).max() <= 0 == losses_db[-1]
