"""Entered values, unlike directions, defaults and lacking inputs."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.links import BARE_LINK, errors_of, example, printed, record_of
from support.predictions import changed, noticed, numbers, predicted, sheets
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import Origin
from tepc.reports.tep.inputs.prediction import Entered
from tepc.reports.tep.prediction.measurands import MEASURANDS


def before(name, link="t-1609"):
    return example(link).prediction.value("a", name).number


def test_a_bare_link_predicts_nothing_and_says_what_it_needs(tmp_path):
    record = record_of(tmp_path, BARE_LINK)
    assert not record.prediction.worksheets
    assert not any(result.value.known for result in record.prediction.results)
    text = printed(record, "predictions.pdf")
    assert "Fade margin DNA DNA" in text
    for words in ("rated power at North", "antenna's gain at South", "the channel capacity"):
        assert words in text


@pytest.mark.parametrize(
    ("key", "written", "follower", "change"),
    [
        ("path_loss", "198.4 dB", "fade_margin", -10),
        ("coupling_loss", "4.5 dB", "rsl", -2),
        ("antenna_gain", "80.8 dB", "rsl", -6),
        ("line_loss", "8.5 dB", "thermal_noise", 1),
        ("rsl", "-56.1 dBm", "thermal_noise", 10),
        ("threshold", "-90.5 dBm", "fade_margin", 6),
        ("emphasis_improvement", "4 dB", "thermal_noise", -1),
        ("diversity_improvement", "0 dB", "thermal_noise", 6),
        ("multipath_ratio", "58.7 dB", "multipath_noise", 19.2),
        ("echo_noise", "0 pWC0", "radio_noise", -6.3),
        ("multipath_noise", "0 pWC0", "radio_noise", -19.2),
        ("thermal_noise", "20 dBrnC0", "radio_noise", 97.8),
        ("intermodulation_noise", "28.5 pWC0", "intermodulation_noise", -10),
        ("radio_noise", "3125 pWC0", "npr", -10),
        ("npr", "39.6 dB", "design_margin", -10),
    ],
)
def test_an_entered_value_feeds_what_follows(tmp_path, key, written, follower, change):
    prediction = predicted(tmp_path, "t-1609", {f"prediction.entered.{key}": written})
    after = prediction.value("a", follower).number
    assert after - before(follower) == pytest.approx(change, abs=0.1)


@pytest.mark.parametrize("key", [key for key in Entered.model_fields if key not in ("a", "b")])
def test_any_value_can_be_entered_on_a_bare_link(tmp_path, key):
    unit = "pWC0" if key.endswith("noise") else "dBm" if key in ("rsl", "threshold") else "dB"
    record = record_of(tmp_path, f"{BARE_LINK}prediction: {{entered: {{{key}: 7 {unit}}}}}")
    if key in MEASURANDS and MEASURANDS[key].unit == unit:
        assert str(record.prediction.value("a", key)) == f"7 {unit}"
    assert "SUMMARY" in printed(record, "predictions.pdf")


def test_an_entered_loss_or_margin_moves_the_availability(tmp_path):
    by_loss = predicted(tmp_path, "t-1609", {"prediction.entered.path_loss": "208.43 dB"})
    margin = f"{by_loss.value('a', 'fade_margin').number} dB"
    by_margin = predicted(tmp_path, "t-1609", {"prediction.entered.fade_margin": margin})
    assert by_loss.value("a", "outage").number == by_margin.value("a", "outage").number
    assert by_loss.value("a", "outage").number > 100 * before("outage")


def test_a_value_can_be_entered_for_one_station(tmp_path):
    entered = {"prediction.entered.rsl": "-50 dBm", "prediction.entered.b.rsl": "-55 dBm"}
    prediction = predicted(tmp_path, "t-1609", entered)
    assert [prediction.value(key, "rsl").number for key in "ab"] == [-50, -55]
    assert prediction.value("b", "rsl").origin is Origin.ENTERED
    assert "at Phitsanuloke, not calculated here: RSL." in noticed(prediction, Concern.REMARK)


def test_each_direction_takes_the_distant_transmitter_and_its_own_receiver(tmp_path):
    changes = {"stations.a.radio.power": "2 W", "stations.a.radio.noise_figure": "12 dB"}
    prediction = predicted(tmp_path, "m-2089", changes)
    rsl, threshold = before("rsl", "m-2089"), before("threshold", "m-2089")
    assert prediction.value("b", "rsl").number == pytest.approx(rsl + 3.01, abs=0.01)
    assert prediction.value("a", "rsl").number == pytest.approx(rsl)
    assert prediction.value("a", "threshold").number == pytest.approx(threshold + 3)
    assert [sheet.title.partition(", ")[2] for sheet in sheets(prediction, "B-9")] == [
        "Namsan (Hill 3) to Beascom",
        "Beascom to Namsan (Hill 3)",
    ]
    assert [sheet.title for sheet in sheets(prediction, "B-6")] == [
        "Echo distortion, both directions"
    ]


def test_stand_ins_are_marked_and_listed_until_they_are_entered(tmp_path):
    prediction = predicted(tmp_path, "t-1609", {"prediction.entered": None})
    coupling = prediction.value("a", "coupling_loss")
    assert (coupling.number, coupling.origin) == (pytest.approx(2.85, abs=0.02), Origin.ESTIMATED)
    for words in ("enter the coupling loss", "may be optimistic"):
        assert words in noticed(prediction, Concern.ESTIMATE)
        assert words not in noticed(example("t-1609").prediction, Concern.ESTIMATE)


def test_defaults_are_listed(tmp_path):
    changes = {
        "diversity": None,
        "baseband.loading": None,
        "stations.a.lines.velocity_factor": None,
        "stations.b.lines.radio_vswr": None,
        "stations.b.lines.antenna_vswr": None,
    }
    assumed = noticed(predicted(tmp_path, "m-2089", changes), Concern.ASSUMED)
    for words in (
        "no diversity",
        "DCA law",
        "Namsan (Hill 3) is taken as 0.81",
        "Beascom has no VSWRs",
    ):
        assert words in assumed


def test_a_gain_stands_in_for_the_diameter(tmp_path):
    changes = {"stations.a.antenna.diameter": None, "stations.a.antenna.gain": "44.66 dBi"}
    prediction = predicted(tmp_path, "t-1609", changes)
    assert numbers(sheets(prediction, "B-5")[0], "D_t") == [pytest.approx(40, abs=0.02)]
    assert "gain alone" in noticed(prediction, Concern.ASSUMED)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"stations.a.antenna.diameter": "15 ft", "prediction.entered": None}, "unequal beams"),
        ({"stations.a.radio.power": "0 dBm"}, "at Phitsanuloke is below the threshold"),
        ({"stations.a.radio.if_bandwidth": "2 MHz"}, "wider than the 2 MHz IF band at Takhli"),
        ({"stations.a.radio.deviation": "400 kHz"}, "holds up to 10"),
        ({"baseband.slots.high": "534 kHz"}, "534 kHz slot lies outside"),
        ({"stations.a.lines.0.radio_vswr": 9, "stations.a.lines.0.antenna_vswr": 9}, "weak ones"),
    ],
)
def test_inputs_beyond_a_method_are_listed(tmp_path, changes, words):
    assert words in noticed(predicted(tmp_path, "t-1609", changes), Concern.RANGE)
    assert not noticed(example("t-1609").prediction, Concern.RANGE)


@pytest.mark.parametrize(
    ("removed", "lost", "kept", "words"),
    [
        ("stations.b.radio.power", "rsl", "threshold", "rated power at Beascom"),
        ("stations.a.lines.attenuation", "rsl", "path_loss", "the line loss at Namsan"),
        ("stations.a.radio.noise_figure", "threshold", "rsl", "noise figure at Namsan"),
        ("baseband.emphasis", "radio_noise", "fade_margin", "the type of emphasis"),
        ("stations.b.lines.antenna_vswr", "radio_noise", "thermal_noise", "both VSWRs"),
    ],
)
def test_a_lacking_input_takes_only_what_depends_on_it(tmp_path, removed, lost, kept, words):
    prediction = predicted(tmp_path, "m-2089", {removed: None})
    assert prediction.value("a", lost).origin is Origin.DNA
    assert prediction.value("a", kept).known
    assert words in noticed(prediction, Concern.INCOMPLETE)


def test_a_scatter_path_without_horizons_is_not_taken_to_be_free_of_coupling_loss(tmp_path):
    changes = {"path.a": None, "path.b": None, "prediction.entered": {"path_loss": "188.4 dB"}}
    prediction = predicted(tmp_path, "t-1609", changes)
    assert not prediction.value("a", "rsl").known
    assert "the coupling loss" in noticed(prediction, Concern.INCOMPLETE)


def test_a_link_without_a_baseband_gets_no_noise_sheets(tmp_path):
    changes = {"baseband": None, "stations.a.radio.threshold": "-70 dBm"}
    prediction = predicted(tmp_path, "m-2089", changes)
    assert prediction.value("a", "fade_margin").number == pytest.approx(
        70 + before("rsl", "m-2089")
    )
    assert not sheets(prediction, "B-6") + sheets(prediction, "B-16")
    assert sheets(prediction, "B-9")[0].lines[-1].definition == "Fade margin"


def test_quieting_sheet_gives_the_example_of_paragraph_b5(tmp_path):
    slots = {"low": "80 kHz", "mid": "270 kHz", "high": "550 kHz"}
    changes = {
        "baseband": {"low": "60 kHz", "high": "552 kHz", "emphasis": "rel", "slots": slots},
        "stations.a.radio.noise_figure": "4 dB",
        "stations.a.radio.if_bandwidth": "6 MHz",
        "stations.b.radio.deviation": "100 kHz",
    }
    prediction = predicted(tmp_path, "m-2089", changes)
    rows = sheets(prediction, "B-16")[1].tables[0].rows
    noise = next([cell.number for cell in row[1:]] for row in rows if row[0].number == -80)
    assert noise == pytest.approx([-50.1, -44.9, -44.1], abs=0.1)
    assert rows[0][0].text == "-92.2"
    assert prediction.value("a", "dropout_level").number == pytest.approx(15.1, abs=0.1)


def test_a_deviation_in_the_wrong_unit_is_an_error_and_no_endless_integral(tmp_path):
    (error,) = errors_of(tmp_path, changed("t-1609", {"stations.a.radio.deviation": "142 MHz"}))
    assert "σ/f_m = 915" in error


def test_a_line_has_one_loss(tmp_path):
    (error,) = errors_of(tmp_path, changed("m-2089", {"stations.a.lines.loss": "2 dB"}))
    assert "loss and attenuation are both given" in error


_OPTIONAL = [
    *("diversity", "prediction.entered", "path.length", "path.climate"),
    *(f"baseband.{key}" for key in ("channels", "low", "high", "emphasis", "slots")),
    *(
        f"stations.{end}.{key}"
        for end in "ab"
        for key in (
            *("elevation", "multiplex", "antenna.diameter", "antenna.height", "lines.0.radio_vswr"),
            *("lines.0.attenuation", "radio.power", "radio.deviation", "radio.noise_figure"),
            *("radio.if_bandwidth", "radio.npr"),
        )
    ),
]


@settings(max_examples=12)
@given(st.sets(st.sampled_from(_OPTIONAL), max_size=5))
def test_whatever_is_left_out_the_document_is_whole_and_explains_each_gap(tmp_path_factory, keys):
    record = record_of(tmp_path_factory.mktemp("link"), changed("t-1609", dict.fromkeys(keys)))
    lacking = noticed(record.prediction, Concern.INCOMPLETE)
    assert "SUMMARY" in printed(record, "predictions.pdf")
    for name, words in (
        ("rsl", "receive signal level needs"),
        ("radio_noise", "radio noise needs"),
    ):
        known = all(record.prediction.value(key, name).known for key in "ab")
        assert known != (words in lacking)
