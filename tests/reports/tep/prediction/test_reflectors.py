"""Links with passive reflectors, against the examples of Appendix F, Section VI."""

import pytest

from support.cases import case
from support.links import errors_of, printed, record_of, write_link
from support.predictions import noticed, numbers, predicted, sheets
from tepc.reports import check
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin

# With 0 dBm, no line loss and no absorption, the RSL is the examples' net gain.
LINK = """\
format: 1
id: R-1
path: {{mode: line-of-sight, length: {length}, entered: {{absorption: 0 dB}}}}
stations:
  a:
    name: Valley
    elevation: 3020 ft
    radio: &radio {{type: Any, power: 0 dBm}}
    transmitters: {{name: A, frequency: {frequency}}}
    lines: &lines {{name: Main, loss: 0 dB}}
    antenna: {{{dish}, height: 40 ft, reflectors: [{reflectors}]}}
  b:
    name: Town
    elevation: 4210 ft
    radio: *radio
    lines: *lines
    antenna: {{{dish}, height: 20 ft}}
"""


def link(length, *reflectors, frequency="6 GHz", dish="diameter: 10 ft, gain: 42.68 dBi"):
    return LINK.format(
        length=length, frequency=frequency, dish=dish, reflectors=", ".join(reflectors)
    )


def reflector(distance, angle=0, height=24, width=30, more=""):
    face = f"face_height: {height} ft, face_width: {width} ft"
    return f"{{distance: {distance}, {face}, included_angle: {angle} deg{more}}}"


def net_db(prediction):
    """The examples leave out absorption, which is estimated on each long leg."""
    (sheet,) = sheets(prediction, "App. F")
    assert prediction.value("a", "rsl").number == pytest.approx(prediction.value("b", "rsl").number)
    return prediction.value("a", "rsl").number + sum(numbers(sheet, "A_a"))


def test_single_reflector_in_the_near_field(tmp_path):
    record = record_of(tmp_path, link("31.75 mi", reflector("2.5 mi")))
    value, facts = record.prediction.value, record.station("a").facts
    case("f6-example-5").check_some(
        net_near_db=net_db(record.prediction),
        near_field_gain_db=value("a", "dish_and_passive_gain").number - 42.68,
    )
    assert value("a", "far_field_passive_gain").origin is Origin.NA
    assert value("b", "dish_and_passive_gain").origin is Origin.NA
    assert value("a", "distance").number == pytest.approx(34.25 * 1.609344)
    assert (facts["near_field_passive_ft"], facts["far_field_passive_ft"].text) == ("24 × 30", "NA")
    assert "figure 9 of Appendix F" in noticed(record.prediction, Concern.ESTIMATE)


def test_single_reflector_in_the_far_field(tmp_path):
    prediction = record_of(tmp_path, link("20 mi", reflector("10 mi", 90, 16, 20))).prediction
    case("f6-passive-gain").check(gain_db=prediction.value("a", "far_field_passive_gain").number)
    # Section V, equation 11, without its 95 %: 170.9 + 20 log(10 × 20) - 20 log 226.3
    assert net_db(prediction) == pytest.approx(2 * 42.68 - 169.83, abs=0.05)


def test_double_reflector_in_the_near_field(tmp_path):
    pair = reflector("7500 ft", 104, 20, 32), reflector("4100 ft", 96, 20, 32)
    prediction = record_of(tmp_path, link("24 mi", *pair)).prediction
    case("f6-example-6").check_some(net_near_db=net_db(prediction))


def test_double_reflector_in_the_far_field(tmp_path):
    pair = reflector("5.4 mi", 34), reflector("80 ft", 60)
    text = link("21.5 mi", *pair, frequency="11 GHz", dish="diameter: 16 ft, gain: 52.03 dBi")
    record = record_of(tmp_path, text)
    case("f6-example-7-8").check_some(net_db=net_db(record.prediction))
    assert record.station("a").facts["far_field_passive_ft"] == "24 × 30; 24 × 30"
    assert "Reflector 2: close coupled" in printed(record, "predictions.pdf")


def test_a_charts_reading_can_be_entered(tmp_path):
    entered = reflector("2.5 mi", more=", gain: -9.4 dB")
    prediction = record_of(tmp_path, link("31.75 mi", entered)).prediction
    (absorbed_db,) = numbers(sheets(prediction, "App. F")[0], "A_a")
    gain_db = prediction.value("a", "dish_and_passive_gain").number
    assert gain_db == pytest.approx(42.68 - 9.4 - absorbed_db)
    assert "figure 9" not in noticed(prediction, Concern.ESTIMATE)


def test_bearing_of_example_10(tmp_path):
    hilltop = reflector("2.1 mi", 62, more=", elevation: 4525 ft, height: 18 ft")
    (sheet,) = sheets(record_of(tmp_path, link("45 mi", hilltop)).prediction, "App. F")
    case("f6-example-10").check_some(
        vertical_angle_deg=numbers(sheet, "θ_1") + numbers(sheet, "θ_2"),
        face_angle_deg=numbers(sheet, "θ_3")[0],
        correction_deg=numbers(sheet, "Δα")[0],
    )


def test_a_periscope_puts_the_path_at_its_reflector(tmp_path):
    periscope = {"distance": "40 m", "face_width": "12 ft", "face_height": "8 ft"}
    changes = {
        "stations.a.antenna.height": "2 m",
        "stations.a.antenna.reflectors": {
            **periscope,
            "included_angle": "90 deg",
            "height": "42 m",
        },
    }
    (sheet,) = sheets(predicted(tmp_path, "m-2089", changes), "B-2")
    assert numbers(sheet, "h_{ts}") == [pytest.approx(257.34 + 42)]


def test_angles_that_are_too_wide(tmp_path):
    prediction = record_of(tmp_path, link("20 mi", reflector("5 mi", 150))).prediction
    assert "double reflector" in noticed(prediction, Concern.RANGE)
    (error,) = errors_of(tmp_path, link("20 mi", reflector("5 mi", 180)))
    assert "not the turn" in error


def test_a_reflector_near_the_distant_dish_is_flagged(tmp_path):
    prediction = record_of(tmp_path, link("1000 ft", reflector("20 mi"))).prediction
    assert "List it under Town" in noticed(prediction, Concern.RANGE)


def test_the_signal_does_not_step_where_a_long_leg_leaves_the_near_field(tmp_path):
    near, far = (
        record_of(
            tmp_path, link("20 km", reflector(km, 40), frequency="23 GHz", dish="diameter: 4 ft")
        )
        for km in ("15.3 km", "15.4 km")
    )
    assert near.prediction.value("a", "far_field_passive_gain").origin is Origin.NA
    assert far.prediction.value("a", "dish_and_passive_gain").origin is Origin.NA
    near_dbm, far_dbm = (each.prediction.value("a", "rsl").number for each in (near, far))
    assert near_dbm == pytest.approx(far_dbm, abs=0.5)  # the leg absorbs 3 dB


def test_a_leg_absorbs_as_the_main_path_does(tmp_path):
    text = link("20 km", reflector("20 km"), frequency="18 GHz")
    text = text.replace("entered: {absorption: 0 dB}", "water_vapour: 25 g/m³")
    prediction = record_of(tmp_path, text).prediction
    leg, main = (numbers(sheets(prediction, n)[0], "A_a") for n in ("App. F", "B-2"))
    assert leg == pytest.approx(main)


@pytest.mark.parametrize(("distance", "doubted"), [("6 km", True), ("28 km", False)])
def test_a_legs_length_is_checked_against_its_coordinates(tmp_path, distance, doubted):
    text = link("40 km", reflector(distance, more=", latitude: 33 S, longitude: 70.2 W"))
    text = text.replace("name: Valley", "name: Valley\n    latitude: 33 S\n    longitude: 70.5 W")
    warnings = check(write_link(tmp_path, text)).warnings
    assert any("28.04 km apart" in each.cause for each in warnings) == doubted
