import pytest

from support.cases import case
from tepc.calc.decibels import from_db, to_db
from tepc.calc.planning import noise_envelope, radio_noise
from tepc.calc.planning.radio_noise import Environment
from tepc.calc.planning.threshold import noise_power_dbw
from tepc.reports.problems import Location
from tepc.reports.read.maps.noise_maps import packaged_coefficients


def coefficients(month):
    return packaged_coefficients(month, Location("test"))


def grade_db(given):
    return radio_noise.noise_grade_db(
        coefficients(given["month"]),
        latitude_deg=given["latitude_deg"],
        longitude_deg=given["longitude_deg"],
        hour=given["local_time_block_h"][0],
    )


def noise(given, frequency_mhz):
    return radio_noise.atmospheric_noise(
        coefficients(given["month"]),
        grade_db=given.get("fam_1mhz_db") or grade_db(given),
        frequency_mhz=frequency_mhz,
        hour=given["local_time_block_h"][0],
        southern=given.get("latitude_deg", 0) < 0,
    )


def test_geneva_from_the_coefficients():
    reference = case("ccir322-geneva-coefficients")
    both = [noise(reference.inputs, f) for f in reference.inputs["frequency_mhz"]]
    reference.check(
        fam_1mhz_db=grade_db(reference.inputs),
        fam_db=[each.median_db for each in both],
        du_db=[each.upper_decile_db for each in both],
        dl_db=[each.lower_decile_db for each in both],
        sigma_du_db=[each.sigma_upper_decile_db for each in both],
        sigma_fam_db=[each.sigma_median_db for each in both],
    )


def test_the_frequency_curves_from_the_printed_noise_grade():
    reference = case("ccir322-frequency-curves")
    given = reference.inputs
    reference.check(fam_db=[noise(given, f).median_db for f in given["frequency_mhz"]])


@pytest.mark.parametrize("name", ["ccir322-southern-hemisphere", "ccir322-western-longitude"])
def test_other_quarters_of_the_globe(name):
    given = case(name).inputs
    there = noise(given, given["frequency_mhz"])
    case(name).check(
        fam_1mhz_db=grade_db(given), fam_db=there.median_db, du_db=there.upper_decile_db
    )


@pytest.mark.parametrize(
    ("latitude", "longitude", "itu_db"),
    [(-26, 44, 77.6991), (-26, 180, 71.6181), (-25, -111, 74.5711), (-25, 0, 64.4121)],
)
def test_the_map_matches_the_output_of_the_itus_software(latitude, longitude, itu_db):
    # a_7m20h.csv, which ITU-R Study Group 3 publishes with its P.372 program. That program
    # interpolates in power between time blocks: here, a quarter of the way to the next.
    place = {"latitude_deg": latitude, "longitude_deg": longitude, "month": 7}
    evening, night = (
        from_db(noise({**place, "local_time_block_h": [hour]}, 1.0).median_db) for hour in (20, 0)
    )
    assert to_db(0.75 * evening + 0.25 * night) == pytest.approx(itu_db, abs=0.001)


@pytest.mark.parametrize(
    ("grade", "frequency_mhz", "itu_db"),
    [(10, 0.01, 138.6938), (50, 0.3, 72.3047), (80, 5, 56.1747), (100, 30, 4.8737)],
)
def test_the_frequency_curves_match_the_output_of_the_itus_software(grade, frequency_mhz, itu_db):
    # b_7m20h.csv, from the same source
    given = {"fam_1mhz_db": grade, "latitude_deg": -40, "month": 7, "local_time_block_h": [20]}
    assert noise(given, frequency_mhz).median_db == pytest.approx(itu_db, abs=0.001)


def test_variability_is_held_beyond_the_end_of_its_curves():
    given = case("ccir322-geneva-coefficients").inputs
    assert noise(given, 30).upper_decile_db == noise(given, 20).upper_decile_db
    assert noise(given, 15).sigma_median_db == noise(given, 10).sigma_median_db


def test_each_kind_of_noise_refuses_a_frequency_outside_its_range():
    with pytest.raises(ValueError, match="not at 31 MHz"):
        noise(case("ccir322-geneva-coefficients").inputs, 31)
    with pytest.raises(ValueError, match=r"not at 0\.05 MHz"):
        radio_noise.man_made_noise(Environment.CITY, frequency_mhz=0.05)
    with pytest.raises(ValueError, match=r"not at 0\.5 MHz"):
        radio_noise.galactic_noise(frequency_mhz=0.5)


def test_man_made_and_galactic_noise_at_ten_megahertz():
    medians_db = [radio_noise.man_made_noise(e, frequency_mhz=10).median_db for e in Environment]
    assert medians_db == pytest.approx([49.1, 44.8, 39.5, 25.0])
    assert radio_noise.galactic_noise(frequency_mhz=10).median_db == pytest.approx(29)


def test_equation_seven_agrees_with_equation_two():
    power_dbw = noise_power_dbw(noise_factor_db=70, bandwidth_hz=1000)
    field = radio_noise.field_dbuv_per_m(power_dbw=power_dbw, frequency_mhz=10)
    assert field == pytest.approx(70 - 65.5 + 20)
    back_dbw = radio_noise.available_power_dbw(field_dbuv=field, frequency_mhz=10)
    assert back_dbw == pytest.approx(power_dbw)


def test_voltage_deviation_in_another_bandwidth():
    reference = case("ccir322-vd-bandwidth")
    given = reference.inputs
    arguments = {"charted_db": given["vd_200hz_db"], "bandwidth_hz": given["bandwidth_hz"]}
    reference.check(
        vd_db=noise_envelope.voltage_deviation_db(**arguments),
        vd_later_formula_db=noise_envelope.later_voltage_deviation_db(**arguments),
    )


def test_the_envelope_of_example_one():
    reference = case("ccir322-apd")
    given = reference.inputs
    reference.check(
        level_above_rms_db=noise_envelope.snr_for_error_rate_db(
            error_rate=given["exceedance"] / 2, deviation_db=given["vd_db"]
        )
    )


def test_the_envelope_of_thermal_noise_is_rayleigh():
    # exp(-x) = 0.001 at x = 6.908, or 8.393 dB
    level_db = noise_envelope.envelope_level_db(1e-3, deviation_db=noise_envelope.RAYLEIGH_VD_DB)
    assert level_db == pytest.approx(8.393, abs=1e-3)
    with pytest.raises(ValueError, match=r"0\.5 dB is below"):
        noise_envelope.envelope_level_db(1e-3, deviation_db=0.5)
