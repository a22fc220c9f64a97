"""A cell turns red in a real spreadsheet just where the report fails its reading."""

import shutil

import pytest

from support.field_workbooks import blank_book, colours_of, enter, needs_libreoffice, rows_of
from support.links import EQUIPPED_LINK, write_link
from tepc.reports.compiler import evaluate_link
from tepc.reports.record.limits import Verdict

HOP = """\
format: 1
kind: digital
id: H-1
link_id: Hop-7
path: {length: 12 km, polarisation: vertical}
limits: {return_loss: {min: 20 dB}}
stations:
  a: &station
    name: North
    antenna: {gain: 42 dBi}
    lines: [{name: Main}]
    transmitters: [{name: A, frequency: 18.14 GHz}]
    radio:
      type: Outdoor unit
      modes:
        - {name: QPSK, power: 23 dBm, threshold: -82 dBm, rate: 80 Mbit/s}
        - {name: 256QAM, power: 19 dBm, threshold: -62 dBm, rate: 400 Mbit/s}
  b: {<<: *station, name: South, transmitters: [{name: A, frequency: 19.15 GHz}]}
evaluation:
  scope: [settings, transmit_power, throughput, rfc2544, error_soak, time_in_modes, delay,
    return_loss, y1564]
  workbook: readings.xlsx
"""
FM = f"""{EQUIPPED_LINK}\
limits:
  output_power: {{min: 29 dBm}}
  vswr: {{max: 1.1}}
  alarm_drop: {{max: 6 dB}}
  bit_error_rate: {{max: 1e-5, bit_rate: 1200 b/s}}
  relative_loss:
    - {{band: [300 Hz, 3400 Hz], min: -1 dB, max: 3 dB}}
    - {{band: [400 Hz, 3000 Hz], min: -1 dB, max: 1 dB}}
evaluation:
  scope: [transmitter_power, vswr, frequency_response, spurious_emissions, error_rate, pilots]
  workbook: readings.xlsx
"""
RED, AMBER = "red", "amber"
SERVICE = {"Service": "Voice", "CIR (Mbit/s)": 10, "Loss (%)": 0, "Delay (ms)": 0.5}


def frames(layer, size, rate):
    row = {"Frame size": size, "Throughput (Mbit/s)": rate}
    return {"RFC2544": {"Layer": layer}, "RFC2544 - frames": row}


def losses(hertz, loss):
    row = {"Station": "North", "Channel": "2-4-11", "Frequency (Hz)": hertz, "Loss (dB)": loss}
    return {"Frequency response - losses": row}


def errors(bit_rate, minutes):
    row = {"Channel": "2-4-11", "Bit rate (b/s)": bit_rate, "Duration (min)": minutes, "Rate": 2e-5}
    return {"Error rate": row}


def emission(megahertz, level):
    return {"Spurious emissions - signals": {"Frequency (MHz)": megahertz, "Level (dBm)": level}}


# What is typed in the first row of some sheets, and the color of the last cell typed.
HOP_CASES = [
    ({"Settings": {"TX frequency (MHz)": 18140.125}}, None),
    ({"Settings": {"TX frequency (MHz)": 19150}}, RED),
    ({"Settings": {"Polarization": "vertical"}}, None),
    ({"Settings": {"Polarization": "Horizontal"}}, RED),
    ({"Settings": {"Highest mode": "256 QAM"}}, None),
    ({"Settings": {"Highest mode": "QPSK"}}, RED),
    ({"Settings": {"Link ID": "HOP 7"}}, None),
    ({"Settings": {"Link ID": "Hop-71"}}, RED),
    # Within 2 dB of the mode's power; that of clear air is 256QAM's.
    ({"Transmit power": {"Power (dBm)": 23}}, RED),
    ({"Transmit power": {"Mode": "QPSK", "Power (dBm)": 23}}, None),
    ({"Transmit power": {"Mode": "QPSK", "Coupling (dB)": 20.1, "Power (dBm)": 0.9}}, None),
    ({"Transmit power": {"Mode": "QPSK", "Coupling (dB)": 20.1, "Power (dBm)": 0.8}}, RED),
    # 95 % of 400 Mbit/s is 380.
    ({"Throughput": {"Sent (Mbit/s)": 380}}, None),
    ({"Throughput": {"Sent (Mbit/s)": 379.9}}, RED),
    ({"Throughput": {"Expected (Mbit/s)": 100, "Received (Mbit/s)": 95}}, None),
    ({"Throughput": {"Expected (Mbit/s)": 100, "Received (Mbit/s)": 94}}, RED),
    # At layer 2 a frame's 20 bytes of preamble and gap are not counted: 380 x 64/84 is 289.5.
    (frames(2, 64, 290), None),
    (frames(2, 64, 289), RED),
    (frames(2, 1518, 290), RED),
    (frames(1, 64, 290), RED),
    # A return loss of 20 dB is a VSWR of 11/9.
    ({"Return loss": {"VSWR (:1)": 1.22}}, None),
    ({"Return loss": {"VSWR (:1)": 1.23}}, RED),
    ({"Y1564": SERVICE | {"Max delay variation (ms)": 2, "Delay variation (ms)": 2}}, None),
    ({"Y1564": SERVICE | {"Max delay variation (ms)": 2, "Delay variation (ms)": 2.1}}, RED),
    ({"Error soak": {"Duration (h)": 24, "SES": 0}}, None),
    ({"Error soak": {"Duration (h)": 24, "SES": 1}}, RED),
    # 0.003 of a day's 86400 seconds is 259.2.
    ({"Error soak": {"Duration (h)": 24, "UAS": 0, "ES": 259}}, None),
    ({"Error soak": {"Duration (h)": 24, "UAS": 0, "ES": 260}}, RED),
    ({"Error soak": {"SES": 0, "Duration (h)": 2}}, AMBER),  # unfinished, not failed
]
FM_CASES = [
    # 29 dBm is 0.79433 W.
    ({"Transmitter power": {"Power (W)": 0.7944}}, None),
    ({"Transmitter power": {"Power (W)": 0.7943}}, RED),
    ({"Transmitter power": {"Coupling (dB)": 20, "Power (W)": 0.008}}, None),
    ({"Transmitter power": {"Coupling (dB)": 20, "Power (W)": 0.0079}}, RED),
    ({"VSWR - sweep": {"Frequency (MHz)": 7200, "VSWR (:1)": 1.1}}, None),
    ({"VSWR - sweep": {"Frequency (MHz)": 7200, "VSWR (:1)": 1.11}}, RED),
    ({"VSWR - sweep": {"Frequency (MHz)": 7000, "VSWR (:1)": 2}}, None),  # outside the channels
    (losses(300, 3), None),
    (losses(300, 3.1), RED),
    (losses(399, 2), None),
    (losses(400, 2), RED),
    (losses(3600, 20), None),
    (errors(1200, 60), RED),
    (errors(2400, 60), None),  # not the limit's bit rate
    (errors(1200, 1), None),  # too few bits to tell
    ({"Pilots": {"Level (dBm0)": -10, "Alarm failed": "yes"}}, RED),
    ({"Pilots": {"Level (dBm0)": -10, "Alarm failed": "no"}}, None),
    # The limit of -50 dBm holds from 5 MHz to 5 % from the carrier, of 7200 MHz.
    (emission(7205, -49), RED),
    (emission(7205, -50), None),
    (emission(7204, -49), None),
    (emission(7561, -49), None),
]


def in_few_books(cases):
    """Yield groups of cases, no two of which are of one test."""
    tests = {}
    for case in cases:
        tests.setdefault(next(iter(case[0])).split(" - ")[0], []).append(case)
    for place in range(max(map(len, tests.values()))):
        yield {test: each[place] for test, each in tests.items() if each[place:]}


@needs_libreoffice
@pytest.mark.parametrize(("link", "cases"), [(HOP, HOP_CASES), (FM, FM_CASES)], ids=["hop", "fm"])
def test_a_cell_is_red_just_where_the_report_fails(tmp_path, link, cases):
    folder, files, due = write_link(tmp_path / "link", link), [], []
    for number, group in enumerate(in_few_books(cases)):
        book, colours = blank_book(folder), {}
        for typed, colour in group.values():
            for title, row in typed.items():
                enter(book[title], row, 4)
            colours |= {(title, 4, list(row)[-1]): colour} if colour else {}
        book.save(folder / "readings.xlsx")
        results = evaluate_link(folder).record.results.values()
        failed = {r.test for r in results if r.verdict is Verdict.FAIL and r.station == "a"}
        red = {t.lower().replace(" ", "_") for t, (_, colour) in group.items() if colour == RED}
        assert failed - {"predicted", "analysis"} == red, group
        files.append(shutil.move(folder / "readings.xlsx", tmp_path / f"{number}.xlsx"))
        due.append(colours)
    assert colours_of(files, tmp_path) == due


@needs_libreoffice
def test_a_row_that_is_given_to_another_station_loses_its_limit(tmp_path):
    book = blank_book(write_link(tmp_path, HOP))
    enter(book["Settings"], {"Station": "South", "TX frequency (MHz)": 19150}, 4)
    enter(book["Delay"], {"Round trip (ms)": 1, "Loss (%)": 0.01}, 4).number_format = "0%"
    book.save(tmp_path / "typed.xlsx")
    assert colours_of([tmp_path / "typed.xlsx"], tmp_path) == [{("Delay", 4, "Loss (%)"): RED}]


def test_a_sheet_says_which_limits_no_cell_shows(tmp_path):
    book = blank_book(write_link(tmp_path / "fm", FM))
    assert "No cell on this sheet turns red" in book["Frequency response - sweep"]["A2"].value
    said = book["Frequency response - losses"]["A2"].value
    assert "Only these columns turn red: Loss." in said
    assert " to 1 dB if Frequency is 400 to 3000 Hz" in said
    book = blank_book(write_link(tmp_path / "hop", HOP))
    assert "at most 0 % (usual practice). No blank shows" in book["Throughput"]["A2"].value
    assert "21 to 25 dBm if Mode is QPSK" in book["Transmit power"]["A2"].value
    # A short time in a slow mode fails only if the other rows are short too.
    assert "No cell on this sheet turns red" in book["Time in modes - modes"]["A2"].value
    assert rows_of(book["Settings"])[0]["Highest mode, expected"] == "256QAM"


def test_a_limit_of_the_links_own_does_not_hide_that_of_a_mode(tmp_path):
    link = HOP.replace("return_loss: {min: 20 dB}", "output_power: {min: 18 dBm, max: 20.5 dBm}")
    link = link.replace("power: 23 dBm", "power: 22 dBm")
    said = blank_book(write_link(tmp_path, link))["Transmit power"]["A2"].value
    assert "20 to 20.5 dBm if Mode is QPSK" in said  # which is 22 dBm, within 2 dB


def test_a_limit_on_the_duration_does_not_hide_that_on_the_error_rate(tmp_path):
    link = FM.replace("limits:\n", "limits:\n  error_test_time: {min: 5 min}\n")
    said = blank_book(write_link(tmp_path, link))["Error rate"]["A2"].value
    assert "Limit on Rate: ≤ 1e-5 if" in said


def test_a_row_has_no_limit_that_depends_on_the_tables_other_rows(tmp_path):
    limits = """\
limits:
  relative_loss_800: [{band: [600 Hz, 2400 Hz], max: 0.9 dB}]
  recorded_time: {min: 65 h, max: 80 h}
evaluation: {scope: [frequency_response, noise_recording]}
"""
    book = blank_book(write_link(tmp_path, EQUIPPED_LINK + limits))
    assert "No cell on this sheet turns red" in book["Noise recording - tally"]["A2"].value
    # The loss at 800 Hz lies between two rows, so only the masks about 1 kHz give a row a limit.
    steps = book["Frequency response - losses"]["A2"].value.splitlines()[-1].split("; ")
    bands = {step.partition("Frequency is ")[2].rstrip(".") for step in steps}
    assert bands == {"250 to 3400 Hz", "300 to 3400 Hz", "400 to 3000 Hz"}
