"""A filled workbook gives what the same readings give in YAML."""

import shutil
from pathlib import Path

import pytest

from support.field_workbooks import move_into_workbook, needs_libreoffice, results_of, saved_again
from support.links import EXAMPLES, write_link
from tepc.reports.compiler import evaluate_link

DIGITAL = """\
format: 1
kind: digital
id: D-1
illustrative: All values are made up.
path: {length: 15 km, polarisation: vertical, rain_rate: 42 mm/h}
stations:
  a: &station
    name: Ridge
    antenna: {gain: 42.5 dBi, height: 25 m}
    lines: [{name: Main, loss: 0.5 dB}]
    transmitters: [{name: A, frequency: 18.7 GHz}]
    radio:
      type: Illustrative radio
      channel_width: 56 MHz
      modes:
        - {name: QPSK, power: 22 dBm, threshold: -77 dBm, rate: 64 Mbit/s}
        - {name: 256QAM, power: 19 dBm, threshold: -58 dBm, rate: 313 Mbit/s}
  b: {<<: *station, name: Harbor}
"""
DIGITAL_TESTS = """\
settings: {a: [{tx_frequency: 18.7 GHz, polarisation: vertical, atpc: no}]}
transmit_power: {a: [{power: 21.5 dBm, mode: QPSK}], b: {omitted: No meter.}}
rsl:
  a: {date: 2026-03-02, remarks: =Clear air, readings: [{rsl: -40.1 dBm}]}
  b: [{log: rsl.csv, where: {port: west}, missing: ["-99", "0"], unit: dBm}]
  comment: Both were read at noon.
error_soak: {a: [{duration: 24 h, es: 2, ses: 0, uas: 0}]}
time_in_modes: {a: [{modes: [{mode: QPSK, time: 30 s}, {mode: 256QAM, time: 24 h}]}]}
rfc2544:
  a: [{layer: 2, frames: [{frame_size: 64, throughput: 230 Mbit/s, loss: 0.01 %}]}]
supply: {a: [{voltage: -53.5 V}], not_applicable: Solar.}
grounding: {a: [{resistance: 7 ohm, bonded: yes, arresters: no}]}
own_tests: {a: [{name: Door locks, value: yes}, {name: Battery, value: 47, limit: 46 to 56 V}]}
open_items: {b: [{item: Label the feeder, severity: major}]}
"""
LOG = "time,port,level\n" + "".join(
    f"2026-03-02 {hour:02}:{minute:02},{port},{level if minute else -99}\n"
    for hour in range(3)
    for minute in range(60)
    for port, level in (("east", -60), ("west", -40 - minute % 3))
)
LINKS = ("starter", "m-0000", "t-1609", "digital")


@pytest.fixture(scope="module", params=LINKS)
def moved(request, tmp_path_factory):
    """The results of a link as it is written, and its copy with a workbook."""
    folder = tmp_path_factory.mktemp(request.param)
    source = EXAMPLES / request.param
    if request.param == "digital":
        source = write_link(folder / "yaml", DIGITAL, DIGITAL_TESTS, {"rsl.csv": LOG})
    return results_of(source), move_into_workbook(source, folder / "link")


def test_a_filled_workbook_gives_the_results_of_the_yaml(moved):
    expected, folder = moved
    assert any(result["origin"] == "measured" for result in expected["results"])
    assert results_of(folder) == expected


@needs_libreoffice
@pytest.mark.parametrize("moved", ["starter", "digital"], indirect=True)  # the others take minutes
def test_and_still_does_once_libreoffice_has_saved_it(moved, tmp_path):
    expected, folder = moved
    saved_again([folder / "readings.xlsx"], tmp_path)
    link = shutil.copytree(folder, tmp_path / "link")
    shutil.copy(tmp_path / "readings.xlsx", link)
    assert results_of(link) == expected


def test_the_workbooks_of_an_earlier_release_are_still_read():
    """They are never remade. Their soak is in seconds, where a new sheet asks for hours."""
    link = Path(__file__).parents[2] / "fixtures" / "format-1-workbooks"
    results = evaluate_link(link).record.results
    typed = {
        "a.transmit_power.tx-a.output_power": 21.5,
        "a.error_soak.rx-a.soak_time": 24,
        "a.grounding.ground_resistance": 2,  # in the retest's; it was 7 ohms
    }
    assert {key: results[key].value.number for key in typed} == typed
