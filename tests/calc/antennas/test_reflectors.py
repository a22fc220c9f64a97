"""Dishes and reflectors against the examples of Appendix F, Sections V and VI."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case
from tepc.calc.antennas import aiming, dish, reflectors
from tepc.calc.antennas.repeaters import Regime, relays
from tepc.calc.propagation.free_space import free_space_loss_db, wavelength_m

FT, MI = 0.3048, 1609.344


def dish_db(diameter_ft, mhz):
    """Section VI takes the gain as 5 D²/λ²."""
    efficiency = 5 / math.pi**2
    return dish.dish_gain_db(diameter_m=diameter_ft * FT, frequency_mhz=mhz, efficiency=efficiency)


def space_db(length_m, mhz):
    return free_space_loss_db(frequency_mhz=mhz, distance_km=length_m / 1000)


def area(ft2, included_deg=0):
    return reflectors.projected_area_m2(area_m2=ft2 * FT**2, included_angle_deg=included_deg)


def gain_db(area_m2, mhz):
    return reflectors.reflector_gain_db(projected_area_m2=area_m2, frequency_mhz=mhz)


def chain(legs_m, areas_m2, diameter_ft, mhz):
    """Return the relays, and the net gain from one antenna's terminals to the other's."""
    *first_m, last_m = legs_m
    found = relays(
        legs_m=first_m, areas_m2=areas_m2, diameter_m=diameter_ft * FT, frequency_mhz=mhz
    )
    gains_db = 2 * dish_db(diameter_ft, mhz) + sum(relay.gain_db for relay in found)
    return found, gains_db - space_db(last_m, mhz)


def test_dish_gain_table():
    sheet = case("f6-dish-gain-table")
    sizes, frequencies = sheet.inputs["diameter_ft"], sheet.inputs["f_mhz"]
    sheet.check(**{f"gain_{f}_db": [dish_db(size, f) for size in sizes] for f in frequencies})


def test_usual_dish_gain_is_that_of_figure_b9():
    gain = dish.dish_gain_db(diameter_m=40 * FT, frequency_mhz=1802.5)
    case("fig-b9-link-noise").check_some(antenna_gain_db=gain)
    assert dish.equivalent_diameter_m(gain_db=gain, frequency_mhz=1802.5) == pytest.approx(40 * FT)


def test_near_field_radius():
    radius_m = dish.near_field_radius_m(size_m=60 * FT, frequency_mhz=7000)
    case("f5-near-field-radius").check(radius_mi=radius_m / MI)


def test_reflector_in_the_near_field():
    (relay,), _ = chain([MI, 30 * MI], [area(1200)], 30, 7000)
    case("f5-near-field-example").check(
        l=relay.size_ratio, inverse_k=relay.spacing_parameter, near_field_gain_db=relay.gain_db
    )


def test_100_miles_in_two_and_three_hops():
    case("f5-100-mile-comparison").check(
        two_hop_loss_db=-chain([50 * MI] * 2, [area(900)], 30, 7000)[1],
        three_hop_loss_db=-chain([100 / 3 * MI] * 3, [area(900)] * 2, 30, 7000)[1],
    )


def test_spacing_at_which_a_pair_loses_1_db():
    coupling = reflectors.close_coupling_gain_db(inverse_k_squared=0.13, side_ratio=1)
    case("f5-double-reflector-limit").check(coupling_db=coupling)


def test_passive_gain():
    case("f6-passive-gain").check(gain_db=gain_db(area(320, 90), 6000))


def test_example_1():
    case("f6-example-1").check(
        dish_gain_db=dish_db(6, 6000),
        path_loss_db=space_db(35 * MI, 6000),
        net_db=chain([35 * MI], [], 6, 6000)[1],
    )


@pytest.mark.parametrize("name", ["f6-example-2", "f6-example-3"])
def test_examples_2_and_3(name):
    sheet = case(name)
    mhz = sheet.inputs["f_mhz"]
    passive = gain_db(area(160, 100), mhz)
    net = dish_db(6, mhz) + dish_db(10, mhz) + passive - sum(sheet.inputs["path_loss_db"])
    sheet.check(passive_gain_db=passive, net_db=net)


def test_example_4():
    (relay,), _ = chain([4000 * FT, 30 * MI], [area(720)], 10, 6000)
    case("f6-example-4").check(
        inverse_k=relay.spacing_parameter,
        l=relay.size_ratio,
        near_field_gain_db=relay.gain_db,
        net_db=2 * dish_db(10, 6000) + relay.gain_db - 142.3,
    )


def test_example_5_on_the_border_of_the_near_field():
    legs = [2.5 * MI, 31.75 * MI]
    (relay,), net = chain(legs, [area(720)], 10, 6000)
    losses, passive = [space_db(leg, 6000) for leg in legs], gain_db(area(720), 6000)
    assert relay.regime is Regime.NEAR_FIELD
    case("f6-example-5").check(
        inverse_k=relay.spacing_parameter,
        near_field_gain_db=relay.gain_db,
        path_loss_db=losses,
        passive_gain_db=passive,
        net_near_db=net,
        net_far_db=2 * dish_db(10, 6000) + passive - sum(losses),
    )


def test_example_6_with_a_pair_in_the_near_field():
    legs, areas = [7500 * FT, 4100 * FT, 24 * MI], [area(640, 104), area(640, 96)]
    (feed, pair), net = chain(legs, areas, 10, 6000)
    losses, passives = [space_db(leg, 6000) for leg in legs], [gain_db(a, 6000) for a in areas]
    assert (feed.regime, pair.regime) == (Regime.NEAR_FIELD, Regime.CLOSE_COUPLED)
    case("f6-example-6").check(
        first_leg_loss_db=losses[0],
        between_loss_db=losses[1],
        last_leg_loss_db=losses[2],
        passive_gain_db=passives,
        inverse_k=feed.spacing_parameter,
        near_field_gain_db=feed.gain_db,
        b2_ft2=areas[1] / FT**2,
        b_ft=pair.size_ratio * math.sqrt(pair.area_m2) / FT,
        inverse_k2=pair.spacing_parameter,
        coupling_db=pair.gain_db,
        net_far_db=2 * dish_db(10, 6000) + sum(passives) - sum(losses),
        net_near_db=net,
    )


def test_examples_7_and_8_with_a_close_pair_in_the_far_field():
    legs, areas = [5.4 * MI, 80 * FT, 21.5 * MI], [area(720, 34), area(720, 60)]
    (feed, pair), net = chain(legs, areas, 16, 11000)
    losses, passives = [space_db(leg, 11000) for leg in legs], [gain_db(a, 11000) for a in areas]
    assert (feed.regime, pair.regime) == (Regime.FAR_FIELD, Regime.CLOSE_COUPLED)
    case("f6-example-7-8").check(
        wavelength_ft=wavelength_m(11000) / FT,
        dish_gain_db=dish_db(16, 11000),
        path_loss_db=[losses[0], losses[2], losses[1]],
        inverse_k=reflectors.inverse_k(
            projected_area_m2=areas[0], spacing_m=legs[0], frequency_mhz=11000
        ),
        inverse_k2=pair.spacing_parameter,
        coupling_db=pair.gain_db,
        passive_gain_db=passives[::-1],
        net_db=net,
        net_ignoring_coupling_db=2 * dish_db(16, 11000) + sum(passives) - sum(losses),
    )


def test_example_9_near_and_far_methods_meet():
    far_db = 20 * math.log10(math.pi / (4 * 30))
    assert reflectors.near_field_gain_db(inverse_k=30, size_ratio=0.5) == pytest.approx(
        far_db, abs=0.01
    )


@given(st.floats(0.02, 100), st.floats(0.1, 3), st.floats(1, 3))
def test_no_reflector_beats_the_far_field_formula(spacing, dish_ratio, side_ratio):
    near_db = reflectors.near_field_gain_db(inverse_k=spacing, size_ratio=dish_ratio)
    pair_db = reflectors.close_coupling_gain_db(inverse_k_squared=spacing, side_ratio=side_ratio)
    assert near_db <= 20 * math.log10(math.pi / (4 * spacing))
    assert pair_db <= 20 * math.log10(2 * side_ratio**2 / spacing)


def test_constants_of_section_v():
    # Each is its equation with every variable at 1, for reflectors that are 95 % efficient.
    sheet = case("f5-norton-constants")
    gain = gain_db(FT**2, 1) + 10 * math.log10(sheet.inputs["reflector_efficiency"])
    sheet.check(
        near_field_divisor=FT / dish.near_field_radius_m(size_m=FT, frequency_mhz=1),
        gain_constant_db=gain,
        free_space_constant_db=space_db(MI, 1),
        two_hop_constant_db=2 * space_db(MI, 1) - gain,
        three_hop_constant_db=3 * space_db(MI, 1) - 2 * gain,
    )


def test_radiation_pattern():
    scale = aiming.pattern_scale(projected_side_m=30 * FT * math.sqrt(0.5), frequency_mhz=6175)
    lobes = [aiming.minor_lobe(number) for number in range(1, 41)]
    case("f6-radiation-pattern").check(
        u_per_sin_theta=scale,
        angle_3_10_40_db_deg=[
            aiming.pattern_angle_deg(u=u, scale=scale) for u in aiming.MAIN_LOBE_U.values()
        ],
        lobe_u=[lobe.u for lobe in lobes],
        lobe_down_db=[lobe.down_db for lobe in lobes],
        lobe_angle_deg=[aiming.pattern_angle_deg(u=lobe.u, scale=scale) for lobe in lobes],
    )


def test_example_10_bearing():
    first, second = (
        aiming.depression_deg(from_height_m=4543 * FT, to_height_m=ft * FT, distance_m=mi * MI)
        for ft, mi in ((3060, 2.1), (4230, 45))
    )
    found = aiming.bearing(included_angle_deg=62, first_deg=first, second_deg=second)
    projected_m2 = reflectors.projected_area_m2(
        area_m2=720 * FT**2, included_angle_deg=62, vertical_angle_deg=first - second
    )
    # The example's beamwidths are left out: they use 58.7 λ/a, which is not a rectangle's.
    case("f6-example-10").check_some(
        curvature_drop_ft=aiming.curvature_drop_m(45 * MI) / FT,
        vertical_angle_deg=[first, second],
        face_angle_deg=found.face_angle_deg,
        tan_correction=math.tan(math.radians(found.correction_deg)),
        correction_deg=found.correction_deg,
        effective_area_ft2=projected_m2 / FT**2,
    )


def test_impossible_geometry_is_refused():
    with pytest.raises(ValueError, match="180°"):
        area(100, 180)
    with pytest.raises(ValueError, match="1 legs cannot lead to 2"):
        chain([1000, 2000], [10, 10], 10, 7000)
