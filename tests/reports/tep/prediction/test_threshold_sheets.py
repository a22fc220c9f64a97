from statistics import NormalDist

import pytest

from support.links import BARE_LINK, EQUIPPED_LINK, errors_of, example, printed, record_of
from tepc.reports.record.value import entered
from tepc.reports.tep.inputs.interference import LinkInterferer, LinkPlanning
from tepc.reports.tep.prediction.threshold_sheets import Reception, planning_sheets

INTERFERER = "{name: Radar, station: b, level: -90 dBm, protection_ratio: 30 dB}"
RECEPTION = Reception(
    station="a",
    name="North",
    rsl=entered(-50, "dBm"),
    noise_figure=entered(10, "dB"),
    bandwidth=entered(10, "MHz"),
    line_loss=entered(3, "dB"),
    transmitter_power=entered(30, "dBm"),
)


def numbers(**settings):
    _, results = planning_sheets(LinkPlanning.model_construct(**settings), [RECEPTION])
    return {result.id: result.value.number for result in results}


def test_with_the_antenna_at_the_reference_temperature_the_threshold_is_the_handbooks():
    got = numbers()
    assert got["a.threshold.operating_noise_factor"] == pytest.approx(13)
    assert got["a.threshold.receiver_threshold"] == pytest.approx(-174 + 70 + 10 + 10)
    assert got["a.threshold.transmitter_power"] == pytest.approx(-34)


def test_a_cold_antenna_lowers_the_operating_temperature_by_the_difference():
    warm, cold = numbers(), numbers(antenna_temperature=88.37)
    name = "a.threshold.operating_noise_temperature"
    assert warm[name] - cold[name] == pytest.approx(200)


def test_the_hours_lost_to_an_interferer_and_to_noise_add():
    radar = LinkInterferer.model_construct(
        name="Radar", station="a", level=-95.0, protection_ratio=25.0, upper_decile=16.0
    )
    got = numbers(signal_decile=12.0, interferers=(radar,))
    # 20 dB of margin is one decile of √(12² + 16²); the noise leaves 34 dB.
    assert got["a.interference.radar.time_availability"] == pytest.approx(90)
    to_noise = 100 * NormalDist().cdf(-1.28155 * 34 / 12)
    assert got["a.interference.time_availability"] == pytest.approx(90 - to_noise, abs=1e-4)


def test_a_link_has_an_interference_sheet_only_if_it_lists_interferers(tmp_path):
    text = printed(example("t-1609"), "predictions.pdf")
    assert "Operating threshold (CCIR Report 413)" in text
    assert "Report 414" not in text
    record = record_of(tmp_path, f"{EQUIPPED_LINK}prediction: {{interferers: {INTERFERER}}}\n")
    assert "Unwanted signal: Radar" in printed(record, "predictions.pdf")


def test_without_a_predicted_level_no_availability_is_made_up(tmp_path):
    record = record_of(tmp_path, f"{BARE_LINK}prediction: {{interferers: {INTERFERER}}}\n")
    assert record.results["b.interference.radar.margin"].value.text == "DNA"
    assert record.results["b.interference.time_availability"].value.text == "DNA"


def test_two_interferers_at_a_station_cannot_share_a_name(tmp_path):
    link = f"{BARE_LINK}prediction: {{interferers: [{INTERFERER}, {INTERFERER}]}}\n"
    assert "already called" in errors_of(tmp_path, link)[0]
