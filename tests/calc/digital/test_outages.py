import numpy as np
import pytest

from support.cases import case, case_names
from tepc.calc.digital import cross_polar, diversity, outage, vigants_barnett
from tepc.calc.digital.multipath import multipath_activity, worst_month_percent
from tepc.calc.digital.selective import Signature, mean_echo_delay_ns, selective_outage_probability
from tepc.calc.planning.availability import power_sum_margin_db
from tepc.calc.propagation.profile import Profile


def some(given, *keys):
    return {key: given[key] for key in keys}


def test_cross_polar_outage_in_clear_air():
    example = case("p530-xpd-clear-air")
    found = cross_polar.clear_air_outage(**example.inputs)
    example.check(
        eta=found.activity,
        q_db=found.q_db,
        margin_db=found.margin_db,
        outage_probability=found.probability,
    )


def test_two_transmitting_antennas():
    # 500 wavelengths apart: 1 − 0.3/e.
    factor = cross_polar.two_antenna_factor(spacing_m=25, frequency_ghz=5.99585)
    assert factor == pytest.approx(0.88964, abs=1e-5)


def test_cross_polar_outage_in_rain():
    example = case("p530-xpd-rain")
    found = cross_polar.rain_outage(**example.inputs)
    example.check(
        equivalent_attenuation_db=found.equivalent_fade_db,
        m=found.m,
        n=found.n,
        outage_probability=found.probability,
    )
    dry = cross_polar.rain_outage(**example.inputs | {"a001_db": 0})
    assert dry.probability == pytest.approx(1.6e-8, rel=0.01)  # m = 40, n = −5.795


def test_space_diversity_agrees_with_pathloss():
    example = case("pathloss-space-diversity")
    path = some(example.inputs, "spacing_m", "frequency_ghz", "distance_km", "margin_db")
    example.check(
        itu_improvement=diversity.space_improvement(**example.inputs),
        vigants_improvement=vigants_barnett.space_improvement(**path, greatest_spacing_m=18),
    )


@pytest.mark.parametrize("name", case_names("p530-signature-"))
def test_selective_fading_with_diversity(name):
    given = case(name).inputs
    p0, path = some(given, "p0_percent"), some(given, "frequency_ghz", "distance_km", "margin_db")
    first, second = (
        Signature(width_ghz=width, depth_db=depth, reference_delay_ns=given["reference_delay_ns"])
        for width, depth in zip(
            given["signature_width_ghz"], given["signature_depth_db"], strict=True
        )
    )
    flat = worst_month_percent(fade_db=given["margin_db"], **p0) / 100
    selective = selective_outage_probability(
        **p0, distance_km=given["distance_km"], minimum_phase=first, non_minimum_phase=second
    )
    if "spacing_m" in given:
        gain = diversity.space_improvement(spacing_m=given["spacing_m"], **path, **p0)
    else:
        gain = diversity.frequency_improvement(separation_ghz=given["separation_ghz"], **path)
    found = diversity.diversity_outage(
        flat_probability=flat, selective_probability=selective, improvement=gain, **p0
    )
    case(name).check(
        delay_ns=mean_echo_delay_ns(distance_km=given["distance_km"]),
        eta=multipath_activity(**p0),
        flat_probability=flat,
        selective_probability=selective,
        improvement=gain,
        k_ns_squared=found.flat_correlation,
        r_w=found.amplitude_correlation,
        k_s_squared=found.selective_correlation,
        diversity_probability=found.probability,
    )


@pytest.mark.parametrize("flat", [0, 1e-9, 1e-3, 1])
@pytest.mark.parametrize("selective", [0, 1e-4, 0.1])
def test_diversity_worsens_neither_kind_of_fading(flat, selective):
    found = diversity.diversity_outage(
        flat_probability=flat, selective_probability=selective, improvement=1, p0_percent=20
    )
    assert found.flat_probability == flat
    assert found.selective_probability <= selective
    assert flat * 0.999 <= found.probability <= 1


def test_improvements_have_limits():
    path = {"frequency_ghz": 8, "distance_km": 50, "margin_db": 40}
    # 80 × 0.5 × 10⁴/(64 × 50)
    assert diversity.frequency_improvement(separation_ghz=2, **path) == pytest.approx(125)
    assert diversity.frequency_improvement(separation_ghz=1e-4, **path) == 1
    assert vigants_barnett.space_improvement(spacing_m=15, **path) == 200
    assert diversity.combined_improvement(space=30, frequency=12) == 42
    assert diversity.combined_improvement(space=1, frequency=1) == 1


def test_vigants_barnett():
    example = case("vigants-barnett")
    given = example.inputs
    c = vigants_barnett.climate_terrain_factor(**some(given, "climate_factor", "roughness_m"))
    margin_db = power_sum_margin_db([given["flat_margin_db"], given["dispersive_margin_db"]])
    path = some(given, "distance_km", "frequency_ghz") | {"margin_db": margin_db}
    month = vigants_barnett.worst_month_probability(**path, c=c)
    year_s = vigants_barnett.annual_outage_s(
        worst_month_probability=month, mean_temperature_f=given["mean_temperature_f"]
    )
    gain = vigants_barnett.space_improvement(spacing_m=given["spacing_m"], **path)
    example.check(
        c=c,
        composite_margin_db=margin_db,
        worst_month_probability=month,
        outage_s_per_year=year_s,
        improvement=gain,
        diversity_outage_s_per_year=year_s / gain,
    )


def test_roughness_does_not_depend_on_where_the_points_lie():
    slope = Profile(np.array([0, 0.1, 0.2, 40]), np.array([0, 0.25, 0.5, 100]))
    assert vigants_barnett.terrain_roughness_m(slope) == pytest.approx(100 / 12**0.5, rel=0.01)


def test_totals():
    clear = outage.clear_air_probability(fading=1e-5, selective=2e-5, cross_polar=4e-5)
    assert clear == pytest.approx(7e-5)
    clear = outage.clear_air_probability(fading=1e-6, cross_polar=4e-5, improvement=20)
    assert clear == pytest.approx(3e-6)
    assert outage.rain_probability(fading=1e-4, cross_polar=3e-4) == 3e-4
    both = outage.two_way_probability(multipath=(1e-5, 2e-5), rain=(1e-4, 2e-4))
    assert both == pytest.approx(2.3e-4)
    with pytest.raises(ValueError, match="fading must be 0 to 1, not 63"):
        outage.rain_probability(fading=63)
