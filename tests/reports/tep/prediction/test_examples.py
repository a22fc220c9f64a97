"""The example links against the handbook's own worksheets."""

import pytest

from support.cases import case
from support.links import example, printed
from support.predictions import numbers, sheets
from tepc.reports.record.record import Mode
from tepc.reports.record.value import Origin


@pytest.fixture
def tropo():
    return example("t-1609").prediction


def only(prediction, number):
    (sheet,) = sheets(prediction, number)
    return sheet


def test_m2089_has_the_loss_of_figure_b2():
    prediction = example("m-2089").prediction
    assert prediction.mode is Mode.LINE_OF_SIGHT
    assert prediction.value("a", "path_loss").text == "144.1"
    assert prediction.value("a", "frequency").number == 7347.5
    # 30 dBm + 2 × (20 + 77.32 - 52.5) dB - 144.07 dB - 2 × (1.5 + 1) dB
    assert prediction.value("b", "rsl").number == pytest.approx(-29.43, abs=0.05)


def test_heights_of_figure_b2():
    a, b = (station.facts for station in example("m-2089").stations)
    km = [(end["elevation_m"].number + end["antenna_height_m"].number) / 1000 for end in (a, b)]
    case("fig-b2-heights").check(h_ts_km=km[0], h_rs_km=km[1])


def test_heights_of_figure_b3(tropo):
    sheet = only(tropo, "B-3")
    heights = {
        f"h_{end.lower()}_km": numbers(sheet, f"h_{{{end}}}")[0] / 1000
        for end in ("ts", "rs", "Lt", "Lr", "re")
    }
    case("fig-b3-heights").check(
        **heights,
        d_lt_km=numbers(sheet, "d_{Lt}")[0],
        d_lr_km=numbers(sheet, "d_{Lr}")[0],
        h_te_ft=numbers(sheet, "h_{te}")[0] / 0.3048,
    )


def test_predictions_fill_the_troposcatter_tabulation():
    text = printed(example("t-1609"))
    for words in ("Path Transmission Loss (dB) 188.4", "Calculated Median RSL (dBm) -46.1"):
        assert words in text


def test_t1609_has_the_losses_of_figure_b3(tropo):
    sheet = only(tropo, "B-3")
    assert tropo.mode is Mode.TROPOSCATTER
    assert numbers(sheet, "L_{cr}") == [pytest.approx(194.1, abs=0.05)]
    assert tropo.value("b", "path_loss").text == "188.4"
    # The sheet's earth radius is 9770 km, where its own refractivity gives 9761 km.
    assert tropo.value("b", "scatter_angle").number == pytest.approx(11.56, abs=0.03)


@pytest.mark.parametrize("station", "ab")
def test_t1609_has_the_signal_and_noise_of_figure_b9(tropo, station):
    assert tropo.value(station, "rsl").text == "-46.1"
    noise = tropo.value(station, "radio_noise").number
    # The case adds rounded terms; its 283.9 pWC0 alone is allowed 2.
    assert noise == pytest.approx(311.7, abs=2)
    case("fig-b9-with-corrected-echo").check_some(
        margin_db=tropo.value(station, "design_margin").number
    )


def test_lines_of_figure_b9(tropo):
    sheet = only(tropo, "B-9")
    symbols = {
        "antenna_gain_db": "G_t",
        "path_gain_db": "G_p",
        "rsl_dbm": "P_{rc}",
        "receiver_noise_dbm": "P_{rn}",
        "cnr_db": "C/N",
        "fm_improvement_db": "I_{fm}",
        "thermal_snr_db": "S/N(t)",
        "thermal_pwc0": "N(t)",
        "combined_thermal_pwc0": "N(tc)",
        "loading_dbm0": "P_n",
        "intermod_snr_db": "S/N(i)",
        "intermod_pwc0": "N(i)",
        "allocation_pwc0": "N(DCA)",
    }
    found = {name: numbers(sheet, symbol)[0] for name, symbol in symbols.items()}
    case("fig-b9-link-noise").check_some(**found)


@pytest.mark.parametrize(("name", "place"), [("fig-b6-echo-tx", 0), ("fig-b6-echo-rx", 1)])
def test_lines_of_figure_b6(tropo, name, place):
    sheet = only(tropo, "B-6")

    def line(symbol):
        return numbers(sheet, symbol)[place]

    case(name).check(
        return_loss_a_db=line("L_a"),
        return_loss_b_db=line("L_b"),
        alpha_d_db=line("L_t") - line("L_i"),
        delay_us=line("T"),
        signal_to_echo_db=line("S/E"),
        loading_dbm0=numbers(sheet, "P_n")[0],
        sigma_mhz=numbers(sheet, "σ")[0] / 1000,
        sigma_over_fm=numbers(sheet, "σ/f_m")[0],
        fm_t=line("f_m T"),
        k_db=line("K"),
        npr_db=line("NPR"),
        snr_db=line("S/N"),
        noise_pwc0=line("N_e"),
    )


def test_lines_of_figures_b7_and_b8(tropo):
    sheet = only(tropo, "B-7")
    case("fig-b7-multipath-noise").check(
        npr_db=numbers(sheet, "NPR")[0],
        snr_db=numbers(sheet, "S/N")[0],
        noise_pwc0=numbers(sheet, "N(mp)")[0],
        f_mhz=numbers(sheet, "f")[0],
    )
    table = case("fig-b8-multipath-table")
    table.check_some(min_s_over_i_db=numbers(only(tropo, "B-8"), "S/I")[0])


def test_sheets_come_in_the_handbooks_order_and_only_where_they_apply(tropo):
    def figures(prediction):
        return [sheet.number for sheet in prediction.worksheets if sheet.number.startswith("B-")]

    assert figures(tropo)[-8:] == ["B-3", "B-4", "B-5", "B-6", "B-7", "B-8", "B-9", "B-16"]
    assert figures(example("m-2089").prediction)[-4:] == ["B-2", "B-6", "B-9", "B-16"]


def test_potential_column_of_the_sample_report():
    record = example("m-0000")
    value = record.prediction.value
    assert (value("a", "rsl").number, value("a", "rsl").origin) == (-34.5, Origin.ENTERED)
    case("a-table3-radio-potential").check_some(noise_pwc0=value("a", "radio_noise").number)
    assert value("a", "total_noise").number == pytest.approx(543.1, abs=4)
    case("a-table1-path-length").check(length_km=value("a", "distance").number)


def test_shortfall_of_the_sample_reports_signal():
    record, sheet = example("m-0000"), case("a-2.2-rsl-shortfall")
    potential = record.prediction.value("b", "rsl").number
    nominal = record.prediction.value("a", "transmit_power").number
    measured = record.value("b", "transmitter_power", "tx-a", "output_level").number
    sheet.check_some(
        rsl_shortfall_db=potential - sheet.inputs["measured_rsl_dbm"],
        power_deficit_db=nominal - measured,
    )
    case("a-table3-total-potential").check_some(
        total_pwc0=record.prediction.value("a", "total_noise").number,
        table4_mux_pwc0=record.prediction.value("b", "multiplex_noise").number,
    )


def test_document_prints_the_figures_and_their_working():
    text = printed(example("t-1609"), "predictions.pdf")
    for words in (
        "Median receive signal level (RSL) -46.1 dBm -46.1 dBm",
        "Link noise performance, both directions",
        "Pt + Gp - Ln(0.5) - Lt",
        "2.5 dB Entered. The working gives 2.85 dB",
        "Estimates that stand in for graphs",
    ):
        assert words in text
    assert "\\" not in text
    assert "_{" not in text
