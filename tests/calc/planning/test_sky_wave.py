import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.cases import case
from tepc.calc.planning import night, sky_wave
from tepc.calc.planning.sky_wave import Region


@pytest.mark.parametrize("name", ["ccir575-e-layer", "ccir575-f-layer", "ccir575-long-lf"])
def test_the_median_field(name):
    given = case(name).inputs
    frequency_khz, distance_km = given["frequency_khz"], given["distance_km"]
    transmitter_deg, receiver_deg = given["geomagnetic_latitude_deg"]
    slant_km = sky_wave.slant_distance_km(frequency_khz=frequency_khz, distance_km=distance_km)
    k = sky_wave.basic_loss_factor(
        frequency_khz=frequency_khz,
        latitudes_deg=sky_wave.path_latitudes_deg(
            transmitter_deg=transmitter_deg, receiver_deg=receiver_deg, distance_km=distance_km
        ),
    )
    field = sky_wave.field_dbuv_per_m(
        cymomotive_force_db=given["cymomotive_force_db"],
        slant_km=slant_km,
        loss_factor=sky_wave.loss_factor(
            basic_factor=k,
            solar_factor=given["solar_factor_b"],
            sunspot_number=given["sunspot_number"],
        ),
    )
    case(name).check(
        f_prime_khz=sky_wave.transition_frequency_khz(distance_km),
        slant_km=slant_km,
        k=k,
        field_dbuv_per_m=field,
    )


def test_the_terms_of_a_terminal():
    reference = case("ccir575-terminal-terms")
    given = reference.inputs
    reference.check(
        sea_gain_db=sky_wave.sea_gain_db(
            coast_gain_db=given["coast_gain_db"],
            distance_to_sea_km=given["distance_to_sea_km"],
            frequency_khz=given["frequency_khz"],
        ),
        polarization_loss_db=sky_wave.polarization_loss_db(
            dip_deg=given["dip_deg"],
            angle_deg=given["azimuth_from_magnetic_east_west_deg"],
            frequency_khz=given["frequency_khz"],
        ),
        geomagnetic_latitude_deg=sky_wave.geomagnetic_latitude_deg(
            latitude_deg=given["latitude_deg"], longitude_deg=given["longitude_deg"]
        ),
    )


def test_vertical_gain():
    reference = case("ccir575-vertical-gain")
    given = reference.inputs
    reference.check(
        gv_db=[
            sky_wave.vertical_gain_db(
                height_wavelengths=height, distance_km=distance, layer_km=given["layer_height_km"]
            )
            for height, distance in zip(
                given["height_wavelengths"], given["distance_km"], strict=True
            )
        ]
    )


@given(st.floats(0.005, 0.7), st.floats(0, 12_000))
def test_vertical_gain_stays_between_its_floor_and_that_of_the_best_mast(height, distance_km):
    gain_db = sky_wave.vertical_gain_db(
        height_wavelengths=height, distance_km=distance_km, layer_km=100
    )
    assert -20 <= gain_db < 3.5


def test_hourly_loss():
    reference = case("ccir575-hourly-loss")
    reference.check(
        sunset_loss_db=[night.sunset_loss_db(t) for t in reference.inputs["after_sunset_h"]],
        sunrise_loss_db=[night.sunrise_loss_db(t) for t in reference.inputs["after_sunrise_h"]],
    )


def test_the_regional_formulas_by_hand():
    path = {"cymomotive_force_db": 20, "slant_km": 1000, "loss_factor": 10}
    fields = {region: sky_wave.field_dbuv_per_m(region=region, **path) for region in Region}
    assert fields[Region.EUROPE] == pytest.approx(20 + 105.3 - 60 - 10)
    assert fields[Region.NORTH_AMERICA] == pytest.approx(20 + 105.3 - 60 - 10 - 3)
    assert fields[Region.NEW_ZEALAND] == pytest.approx(20 + 108 - 60 - 8)
    assert [sky_wave.solar_factor(r, frequency_khz=999) for r in Region] == [1, 4, 1, 0, 0]
    assert [sky_wave.upper_decile_db(r, frequency_khz=999) for r in Region] == [10, 10, 7, 7, 10]


def test_band_five_has_no_solar_or_polarization_term():
    assert sky_wave.solar_factor(Region.NORTH_AMERICA, frequency_khz=200) == 0
    assert sky_wave.polarization_loss_db(dip_deg=0, angle_deg=0, frequency_khz=200) == 0
    assert sky_wave.upper_decile_db(Region.AUSTRALIA, frequency_khz=200) == 8


def test_sea_gain_ends_inland():
    inland = {"coast_gain_db": 10, "distance_to_sea_km": 100}
    assert sky_wave.sea_gain_db(frequency_khz=1000, **inland) == 0
    assert sky_wave.sea_gain_db(frequency_khz=200, **inland) == pytest.approx(10 - 0.88)


@pytest.mark.parametrize(("azimuth", "angle"), [(100, 0), (280, 0), (130, 30), (250, -30)])
def test_the_angle_from_magnetic_east(azimuth, angle):
    assert sky_wave.angle_from_magnetic_east_deg(azimuth_deg=azimuth, declination_deg=10) == angle


def test_what_lies_outside_the_method_is_refused():
    with pytest.raises(ValueError, match="not 1700 kHz"):
        sky_wave.solar_factor(Region.EUROPE, frequency_khz=1700)
    with pytest.raises(ValueError, match="not 12500 km"):
        sky_wave.slant_distance_km(frequency_khz=1000, distance_km=12_500)
    with pytest.raises(ValueError, match="before sunset"):
        night.Night(18, 30).loss_db(14)
    with pytest.raises(ValueError, match="does not set"):
        night.night_at(latitude_deg=75, east_of_clock_deg=0, month=6)


@pytest.mark.parametrize(
    ("month", "declination_deg", "sun_late_min"),  # the sun's place in mid-month, from an almanac
    [(2, -12.8, 14.2), (6, 23.3, 0.5), (11, -18.6, -15.3)],
)
def test_sunset_follows_the_suns_place(month, declination_deg, sun_late_min):
    dark = night.night_at(latitude_deg=50, east_of_clock_deg=15, month=month)
    noon_h = (dark.sunset_h + dark.sunrise_h - 24) / 2
    assert (noon_h - 11) * 60 == pytest.approx(sun_late_min, abs=1)
    latitude, declination = math.radians(50), math.radians(declination_deg)
    hour_angle = math.radians(15 * (dark.sunset_h - noon_h))
    sine = math.sin(latitude) * math.sin(declination)
    sine += math.cos(latitude) * math.cos(declination) * math.cos(hour_angle)
    assert math.degrees(math.asin(sine)) == pytest.approx(-0.833, abs=0.4)


def test_the_loss_follows_the_clock_past_midnight():
    dark = night.Night(18, 30)
    assert [dark.loss_db(hour) for hour in (18, 0, 24, 6)] == pytest.approx([12.4, 0, 0, 9.6])
