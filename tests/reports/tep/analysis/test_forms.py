"""The forms of Appendix D, the cross-checks, and the author's rulings."""

import re

import pytest

from support.links import EXAMPLES, example, printed
from support.planting import Copy
from tepc.calc.measurements.combining import combined_noise_dbm0
from tepc.reports import check


@pytest.mark.parametrize(
    ("noise", "order", "expected"),
    [
        ([-70, -70], 2, -73.01),  # D-1f: 3 dB in dual diversity
        ([-70] * 4, 4, -76.02),  # and 6 dB in quadruple
        ([-70, -64], 2, -70.97),  # 10 log(1 + 0.251) better than the quieter
        ([-64, -70], 1, -70),
    ],
)
def test_combining_adds_signal_to_noise_ratios(noise, order, expected):
    assert combined_noise_dbm0(noise, order=order) == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        # The distant "1" transmitter gives 19.9 mW + 50 dB = 62.99 dBm, for a planned 63.
        ("rx-1.power_over_predicted", -0.01),
        # The high slot's curve at -46.5 dBm, between -75.8 at -50 and -80.1 at -45.
        ("tx-1.rx-1.quieting_noise.high", -78.81),
        # 15.2 - 10 log(10^0.627 - 1) = 10.10 dB of noise figure, for a rated 10.5.
        ("rx-1.expected_front_end_noise.high - predicted_front_end_noise.high", -0.40),
    ],
)
def test_t_1609_by_hand(name, expected):
    results = example("t-1609").results
    first, *less = (results[f"a.analysis.{part}"].value.number for part in name.split(" - "))
    assert first - sum(less) == pytest.approx(expected, abs=0.01)


def test_the_calculated_noise_is_the_sum_of_its_three_powers():
    results = example("t-1609").results
    parts = [
        results[f"a.analysis.{p}_part.mid"].value.number for p in ("thermal", "intermodulation")
    ]
    total = results["a.analysis.calculated_noise.mid"].value.number
    assert 10 ** (total / 10) == pytest.approx(sum(10 ** (db / 10) for db in (*parts, 20)))


def test_m_0000_expects_the_rsl_that_station_bs_low_power_leaves():
    results = example("m-0000").results
    planned = results["a.predicted.transmit_power"].value.number
    shortfall = results["a.analysis.rx-a.power_over_predicted"].value.number
    assert shortfall == pytest.approx(25.7 - planned, abs=0.01)  # 0.372 W


def test_every_form_of_t_1609_holds_measurements_at_both_stations():
    text = printed(example("t-1609"), "analysis.pdf")
    forms = re.split(
        r"Figure D-\d\. |Paragraph D-1j\. |Section IV\. ", text.partition("4.0 CROSS")[0]
    )
    assert len(forms[1:]) == 2 * 10
    for form in forms[1:]:
        assert len(re.findall(r"\d+\.\d", form)) > form.count("DNA"), form


@pytest.mark.parametrize(
    ("file", "columns", "change", "key"),
    [
        ("radio/npr-a-tx-1-rx-1.csv", "low_npr", 2, "bnr_over_npr"),
        ("radio/npr-a-tx-1-rx-1.csv", "low_bnr", 4, "bnr_over_quieting"),
        ("radio/quieting-a-rx-1.csv", "rsl", 2, "threshold_over_expected"),
        ("audio/noise-a.csv", "flat", 0.5, "flat_over_weighted"),
        ("logs/takhli.csv", "RSL 2", 9, "rsl_over_expected"),
        ("logs/takhli.csv", "noise", -5, "recorded_over_calculated"),
        ("logs/takhli.csv", "noise", -25, "recorded_over_radio"),
    ],
)
def test_data_that_contradict_each_other_are_called_out(tmp_path, file, columns, change, key):
    link = Copy(tmp_path)
    link.add(file, columns, change)
    record = link.evaluated().record
    failed = {item.id: item for item in record.analysis.contradictions}
    assert all(name.startswith("a.") for name in failed)
    assert failed[f"a.{key}"].contradiction in printed(record)


@pytest.mark.parametrize(
    ("ruling", "draft_printed", "own_printed"),
    [("keep", True, False), ("drop", False, False), ("{text: Bond the racks.}", False, True)],
)
def test_the_author_keeps_drops_or_edits_a_draft(tmp_path, ruling, draft_printed, own_printed):
    link = Copy(tmp_path)
    link.add("audio/noise-a.csv", "flat", 6)
    link.replace("evaluation.yaml", "tests:", f"diagnoses: {{a.mains_hum: {ruling}}}\ntests:")
    text = printed(link.evaluated().record)
    assert ("Trace the power-line hum" in text, "Bond the racks." in text) == (
        draft_printed,
        own_printed,
    )


def test_a_ruling_on_a_fault_that_was_not_found_is_a_warning(tmp_path):
    link = Copy(tmp_path)
    link.replace("evaluation.yaml", "tests:", "diagnoses: {a.mains_hum: keep}\ntests:")
    (warning,) = link.evaluated().warnings
    assert "a.mains_hum matches no diagnosis" in str(warning)


def test_each_result_has_an_id_of_its_own_a_unit_an_origin_limits_and_a_verdict():
    results = check(EXAMPLES / "t-1609").results["results"]
    assert len({result["id"] for result in results}) == len(results)
    assert all({"unit", "origin", "limits", "verdict"} <= result.keys() for result in results)


@pytest.mark.parametrize(
    ("test", "lines"),
    [("rsl", ["Predicted", "Measured threshold"]), ("noise_recording", ["Predicted", "Limit"])],
)
def test_a_recordings_plots_show_what_it_is_held_against(test, lines):
    time, distribution = example("t-1609").finding(test).at("a").reductions[0].plots
    for plot in (time, distribution):
        assert [mark.label.partition(",")[0] for mark in plot.marks] == ["Median", *lines]
