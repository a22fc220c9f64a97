import pytest

from support.cases import case
from support.procedures import found, link_with, outcome_of, refusal_of, verdicts


def sweep(name, key, head):
    inputs = case(name).inputs
    rows = zip(inputs["frequency_hz"], inputs[key], strict=True)
    return {"s.csv": f"frequency (Hz),{head}\n" + "".join(f"{hz},{y}\n" for hz, y in rows)}


FIGURE_C26 = sweep("fig-c26-frequency-response", "level_dbm", "level (dBm0)")
FIGURE_C28 = sweep("fig-c28-envelope-delay", "reading_us", "delay (µs)")
SWEPT = "- {channel: 2-3-2, sweep: s.csv}"


def response(folder, files, **link):
    return outcome_of(folder, "frequency_response", SWEPT, link_with(**link), files)


def test_figure_c26_against_three_masks(tmp_path):
    outcome = response(tmp_path, FIGURE_C26, schedule="S3")
    assert outcome.verdict() == "pass"
    edge = found(outcome, "250-hz")  # midway between 2.8 and 0.8 dB
    assert (edge.value.number, edge.point.label) == (1.8, "250 Hz, interpolated")
    assert verdicts(edge) == {"manufacturer": "pass"}
    assert not [r for r in outcome.results if r.point.key in ("200-hz", "3600-hz")]


def test_the_mask_is_drawn_with_its_steps(tmp_path):
    (plot,) = response(tmp_path, FIGURE_C26).reductions[-1].plots
    curve, upper, lower, *_ = plot.series
    assert (curve.label, curve.y[0]) == ("SG2 GP3 CH2 (413 kHz)", 6.8)
    assert upper.x == (300, 400, 400, 3000, 3000, 3400)
    assert upper.y == (2.2, 2.2, 1.1, 1.1, 2.2, 2.2)
    assert set(lower.y) == {-1.1}


def test_where_two_steps_meet_the_stricter_holds(tmp_path):
    files = {"s.csv": "frequency (Hz),level (dBm0)\n600,-11\n1000,-10\n"}
    result = found(response(tmp_path, files, multiplex="AN/FCC-18"), "600-hz")
    assert verdicts(result) == {"standard": "pass", "manufacturer": "fail"}


def test_the_siemens_mask_is_referred_to_800_hz(tmp_path):
    outcome = response(tmp_path, FIGURE_C26, multiplex="VZ-12")
    assert found(outcome, "relative_loss.3400-hz").value.number == 1.1
    assert found(outcome, "relative_loss_800.3400-hz").value.number == 1.0


def test_a_short_sweep_is_not_extended_and_does_not_pass(tmp_path):
    files = {"s.csv": "frequency (Hz),level (dBm0)\n250,-10\n1000,-10\n3000,-10\n"}
    outcome = response(tmp_path, files)
    assert found(outcome, "3400-hz").verdict == outcome.verdict() == "DNA"
    assert "does not cover 250 to 3400 Hz or 300 to 3400 Hz" in outcome.shortfalls[0]
    assert "at least every 600 Hz" in outcome.shortfalls[0]


def test_channels_share_a_table_and_may_skip_a_row(tmp_path):
    table = (
        "frequency (Hz),SG2 GP3 CH1 (dBm0),SG2 GP3 CH2 (dBm0)\n400,-9,-10.5\n600,-9,\n1000,-9,-10\n"
    )
    outcome = response(tmp_path, {"s.csv": table})
    assert found(outcome, "400-hz").value.number == 0.5
    assert not [r for r in outcome.results if r.point.key == "600-hz"]


def test_entered_losses_are_marked(tmp_path):
    reading = "- {channel: 2-3-2, losses: [{frequency: 3400 Hz, loss: 2.5}]}"
    result = found(outcome_of(tmp_path, "frequency_response", reading), "3400-hz")
    assert (result.value.number, result.value.origin) == (2.5, "entered")
    assert verdicts(result) == {"standard": "fail", "manufacturer": "pass"}


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("frequency (Hz),level (dBm0)\n800,-10\n1200,-10\n", "no reading at 1000 Hz"),
        ("frequency (Hz),level (dBm0)\n1000,-10\n1000,-11\n", "s.csv:3:1: the sweep has 1000 Hz"),
        ("frequency (Hz),SG2 GP3 CH1 (dBm0)\n1000,-10\n", "no columns of readings for SG2 GP3 CH2"),
        ("frequency (Hz),SG2 GP3 CH2 (dBm0)\n1000,low\n", "s.csv:2:6"),
    ],
)
def test_bad_sweeps(tmp_path, table, cause):
    assert cause in refusal_of(tmp_path, "frequency_response", SWEPT, {"s.csv": table})


def test_figure_c28_fails_the_standard_and_meets_schedule_s1(tmp_path):
    outcome = outcome_of(tmp_path, "envelope_delay", SWEPT, link_with(schedule="S1"), FIGURE_C28)
    assert {r.point.key: (r.value.number, verdicts(r)) for r in outcome.results} == {
        "500-2800-hz": (725, {"schedule": "pass"}),
        "600-2600-hz": (540, {"schedule": "pass"}),
        "600-3200-hz": (550, {"standard": "fail"}),
        "1000-2500-hz": (188, {"standard": "fail"}),
        "1000-2600-hz": (188, {"schedule": "pass"}),
    }


def test_a_band_that_was_not_entered_lacks_data(tmp_path):
    reading = "- {channel: 2-3-2, bands: {low: 1 kHz, high: 2.5 kHz, distortion: 0.1 ms}}"
    outcome = outcome_of(tmp_path, "envelope_delay", reading)
    assert found(outcome, "1000-2500-hz").value.origin == "entered"
    assert found(outcome, "600-3200-hz").verdict == outcome.verdict() == "DNA"


def test_a_sweep_of_three_readings_cannot_pass(tmp_path):
    sweep = '"frequency (Hz),delay (µs)\\n300,20\\n1800,10\\n3400,20\\n"'
    outcome = outcome_of(tmp_path, "envelope_delay", f"[{{channel: CH1, sweep: {sweep}}}]")
    assert outcome.verdict() == "DNA"


def test_too_much_distortion_in_a_narrow_band_fails_the_bands_around_it(tmp_path):
    bands = "[{low: 1100 Hz, high: 2000 Hz, distortion: 5000 µs}]"
    outcome = outcome_of(tmp_path, "envelope_delay", f"[{{channel: CH1, bands: {bands}}}]")
    assert outcome.verdict() == "fail"
