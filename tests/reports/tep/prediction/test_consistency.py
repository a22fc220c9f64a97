"""A prediction gives one availability and one margin, and says when it gives none."""

import pytest

from support.links import example, printed, record_of
from tepc.reports.record.sheets import ALERTS, Concern
from tepc.reports.record.value import Origin

LINK = """\
format: 1
id: L-1
path: {mode: line-of-sight, length: 12 km, level_ground: 0 m}
stations:
  a: &station
    name: North
    radio: {type: Any, power: 20 dBm, threshold: -70 dBm}
    antenna: {diameter: 0.6 m, height: 80 m}
    lines: [{name: Main, loss: 1.85 dB}]
    transmitters: [{name: A, frequency: 18 GHz}]
    receivers: [{name: A, frequency: 18 GHz}]
  b: {<<: *station, name: South}
"""
RAINY = LINK.replace("0 m}\ns", "0 m, rain_rate: 42 mm/h}\ns")
MEASURED = "rsl: {a: [{receiver: A, median: -47 dBm, duration: 72 h}]}\n"
INTERFERER = (
    "prediction: {interferers: {name: X, station: a, level: -99 dBm, protection_ratio: 9 dB}}\n"
)


def alerts(record):
    return [notice for notice in record.prediction.notices if notice.concern in ALERTS]


def test_without_a_rain_rate_there_is_no_availability(tmp_path):
    record = record_of(tmp_path, LINK + INTERFERER)
    shares = [r.value for r in record.prediction.results if r.measurand.unit == "%"]
    assert {share.number for share in shares} == {None}
    (alert,) = alerts(record)
    assert (alert.concern, alert.at.line) == (Concern.UNJUDGED, 3)
    assert "path.rain_rate" in alert.mend
    assert alert.text in printed(record, "predictions.pdf")


def test_rain_is_part_of_the_one_availability(tmp_path):
    record = record_of(tmp_path, RAINY)
    fade, rain, outage, available = (
        record.prediction.value("a", name).number
        for name in ("rain_fade", "rain_outage", "outage", "availability")
    )
    # By hand: γ = 0.07078 × 42^1.0818 = 4.04 dB/km, and r = 0.568.
    assert fade == pytest.approx(27.5, abs=0.1)
    assert 0.01 < rain < 0.02  # the margin, 23.5 dB, is a little under the fade
    dry = record_of(tmp_path, RAINY.replace("42 mm/h", "0 mm/h")).prediction.value("a", "outage")
    assert outage == pytest.approx(dry.number + rain, abs=0.01)
    assert available == pytest.approx(100 - outage)
    assert record.prediction.value("a", "time_availability").origin is Origin.NA
    assert alerts(record) == []


@pytest.mark.parametrize(
    ("frequency", "threshold", "count"), [("8 GHz", -90, 0), ("8 GHz", -60, 1), ("6 GHz", -60, 0)]
)
def test_below_10_ghz_rain_matters_only_to_a_thin_margin(tmp_path, frequency, threshold, count):
    link = LINK.replace("18 GHz", frequency).replace("-70", str(threshold))
    record = record_of(tmp_path, link)
    assert len(alerts(record)) == count
    assert record.prediction.value("a", "availability").known == (not count)


@pytest.mark.parametrize("name", ["starter", "m-0000", "m-2089", "t-1609"])
def test_sound_links_draw_no_alert(name):
    assert alerts(example(name)) == []


def test_the_threshold_sheet_keeps_to_an_entered_threshold(tmp_path):
    link = RAINY.replace("type: Any,", "type: Any, noise_figure: 5 dB, if_bandwidth: 7 MHz,")
    results = {r.id: r.value.number for r in record_of(tmp_path, link).prediction.results}
    assert results["a.threshold.margin"] == pytest.approx(results["a.predicted.rsl"] + 70)
    assert results["a.threshold.margin"] == results["a.predicted.fade_margin"]


def test_frequencies_of_different_bands_have_no_mean(tmp_path):
    record = record_of(tmp_path, RAINY.replace("18 GHz", "18 MHz", 1), MEASURED)
    for name in ("frequency", "path_loss", "rsl"):
        assert not record.prediction.value("a", name).known
    assert "18 to 18000 MHz" in alerts(record)[0].text


@pytest.mark.parametrize(
    ("removed", "keys"),
    [
        ("    lines: [{name: Main, loss: 1.85 dB}]\n", "loss: 0 dB"),
        ("power: 20 dBm, ", "stations.b.radio.power"),
        ("diameter: 0.6 m, ", "stations.a.antenna.diameter"),
        ("length: 12 km, ", "its length"),
        (", frequency: 18 GHz", "a frequency"),
    ],
)
def test_a_measured_rsl_with_no_prediction_is_an_alert(tmp_path, removed, keys):
    link = RAINY.replace(removed, "")
    assert alerts(record_of(tmp_path, link)) == []
    (alert,) = alerts(record_of(tmp_path, link, MEASURED))
    assert alert.text.startswith("The RSL measured at North is not compared")
    assert keys in alert.mend


def test_a_link_below_its_threshold_is_never_available(tmp_path):
    record = record_of(tmp_path, RAINY.replace("-70 dBm", "-40 dBm"))
    assert record.prediction.value("a", "availability").number == 0
    assert "Outage probability 100 %" in printed(record, "predictions.pdf")


def test_rain_falls_on_every_leg_of_a_path_with_a_reflector(tmp_path):
    reflector = "{distance: 4 km, face_width: 12 ft, face_height: 10 ft, included_angle: 34 deg}"
    antenna = f"antenna: {{diameter: 0.6 m, height: 80 m, reflectors: [{reflector}]}}"
    link = RAINY.replace("12 km, level_ground: 0 m", "8 km").replace(
        "name: South", f"name: South, {antenna}"
    )
    fade = record_of(tmp_path, link).prediction.value("a", "rain_fade")
    assert fade.number == pytest.approx(27.5, abs=0.1)  # that of 12 km, above


@pytest.mark.parametrize(
    ("sent", "vertical"), [("V", True), ("H", False), ("VH", False), ("VV", True), ("V ", False)]
)
def test_rain_takes_the_polarisation_of_each_direction(tmp_path, sent, vertical):
    units = ", ".join(
        f"{{name: T{n}, frequency: 18 GHz{f', polarisation: {p}' * (p != ' ')}}}"
        for n, p in enumerate(sent)
    )
    link = RAINY.replace("18 GHz}]\n    rec", "18 GHz, polarisation: V}]\n    rec")
    link = link.replace("name: South", f"name: South, transmitters: [{units}]")
    at_a, at_b = (record_of(tmp_path, link).prediction.value(k, "rain_fade").number for k in "ab")
    # By hand, for vertical: γ = 0.07708 × 42^1.0025 = 3.27 dB/km, and r = 0.601.
    assert (at_a, at_b) == pytest.approx((23.5 if vertical else 27.5, 23.5), abs=0.15)


def test_a_rain_rate_is_not_asked_for_where_it_would_give_no_availability(tmp_path):
    assert alerts(record_of(tmp_path, LINK.replace(", level_ground: 0 m", ""))) == []


@pytest.mark.parametrize("frequency", ["7.2 GHz", "18 GHz"])
def test_an_outage_in_dry_air_is_not_blamed_on_rain(tmp_path, frequency):
    record = record_of(tmp_path, LINK.replace("18 GHz", frequency).replace("-70 dBm", "-20 dBm"))
    assert record.prediction.value("a", "outage").number == 100
    text = " ".join(notice.text for notice in record.prediction.notices)
    assert "below the threshold" in text
    assert "rain rate" not in text


@pytest.mark.parametrize(("low", "known"), [("4 GHz", True), ("3.6 GHz", False)])
def test_a_cross_band_link_is_predicted_up_to_a_ratio_of_three(tmp_path, low, known):
    link = RAINY.replace("18 GHz", low, 1).replace("18 GHz", "11.2 GHz")
    record = record_of(tmp_path, link, MEASURED)
    assert record.prediction.value("a", "rsl").known == known
    assert ["prediction.entered.rsl" in alert.mend for alert in alerts(record)] == [True] * (
        not known
    )
