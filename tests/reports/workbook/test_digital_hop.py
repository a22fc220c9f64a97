"""A digital hop's workbook, with the slips that a team makes."""

import datetime

import pytest

from support.field_workbooks import blank_book, enter, results_of, rows_of
from support.links import write_link
from tepc.reports import InputError
from tepc.reports.cli.verdict import show_verdict
from tepc.reports.compiler import evaluate_link

HOP = """\
format: 1
kind: digital
id: H-1
path: {length: 12 km}
stations:
  a:
    name: North
    antenna: {gain: 39 dBi}
    transmitters: [{name: A, frequency: 18.14 GHz}]
    radio: &radio
      type: Outdoor unit
      modes: [{name: QPSK, power: 23 dBm, threshold: -82 dBm, rate: 80 Mbit/s}]
  b:
    name: South
    antenna: {gain: 39 dBi}
    transmitters: [{name: A, frequency: 19.15 GHz}]
    radio: *radio
evaluation:
  scope: [error_soak]
  workbook: readings.xlsx
"""
CLEAN = {"Duration (h)": 24, "ES": 0, "SES": 0, "UAS": 0}
NORTH, SOUTH = 4, 6  # their rows


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return write_link(tmp_path_factory.mktemp("source"), HOP)


@pytest.fixture
def book(source):
    book = blank_book(source)
    enter(book["Error soak"], CLEAN, NORTH)
    return book


@pytest.fixture
def verdict(book, tmp_path):
    def judged():
        book.save(tmp_path / "readings.xlsx")
        return results_of(write_link(tmp_path, HOP))["verdict"]

    return judged


@pytest.mark.parametrize(
    ("typed", "due"),
    [("no", "incomplete"), (False, "incomplete"), ("-", "incomplete"), ("One way only.", "pass")],
)
def test_a_no_under_not_applicable_excuses_nothing(book, verdict, typed, due):
    enter(book["Notes"], {"Station": "South", "Test": "Error soak", "Not applicable": typed})
    assert verdict() == due


def test_a_no_under_omitted_leaves_a_test_complete(book, verdict):
    enter(book["Error soak"], CLEAN, SOUTH)
    enter(book["Notes"], {"Station": "South", "Test": "Error soak", "Omitted": "No"})
    assert verdict() == "pass"


def test_a_duration_may_be_typed_as_a_spreadsheet_shows_it(book, verdict):
    enter(book["Error soak"], CLEAN | {"Duration (h)": datetime.timedelta(hours=24)}, SOUTH)
    assert verdict() == "pass"


def test_a_workbook_that_asked_for_seconds_still_reads_so(book, verdict, tmp_path):
    enter(book["Error soak"], CLEAN | {"Duration (h)": 86_400}, NORTH)
    cell = enter(book["Error soak"], CLEAN | {"Duration (h)": 7200}, SOUTH)
    [heading] = (each for each in cell.parent[3] if each.value == "Duration (h)")
    heading.value = "Duration (s)"
    verdict()
    results = results_of(tmp_path)["results"]
    assert [r["value"] for r in results if r["id"].endswith(".soak_time")] == [24, 2]


def test_a_mode_is_chosen_from_the_radios(tmp_path):
    book = blank_book(write_link(tmp_path, HOP.replace("error_soak", "snr, time_in_modes")))
    for sheet in (book["SNR"], book["Time in modes - modes"]):
        rules = sheet.data_validations.dataValidation
        assert [rule.formula1 for rule in rules if rule.promptTitle == "Mode"] == ['"QPSK"']


def test_a_reading_typed_over_its_limit_is_not_lost(book, verdict):
    cell = enter(book["Error soak"], {"Duration, limit (h)": 3600}, SOUTH)
    with pytest.raises(InputError, match=f'cell {cell.coordinate}: "3600" is typed in a gray'):
        verdict()


ITEM = "{item: 1, description: Align it., severity: major, owner: Installer, due: 2026-04-01}"


def test_the_sheet_for_a_retest_keeps_an_open_items_words(tmp_path):
    text = HOP.replace("workbook: readings.xlsx", f"tests: {{open_items: {{a: [{ITEM}]}}}}")
    [row] = rows_of(blank_book(write_link(tmp_path, text), retest=True)["Open items"])
    assert [row[key] for key in ("Description", "Owner", "Due")] == [
        *("Align it.", "Installer", "2026-04-01")
    ]


def test_the_console_says_what_an_incomplete_test_lacks(tmp_path, capsys):
    text = HOP.replace("workbook: readings.xlsx", "tests: {inventory: {a: [{alarms: 0}]}}")
    show_verdict(results_of(write_link(tmp_path, text)))
    assert "incomplete at North. The serial number is not given." in capsys.readouterr().out


def test_the_soaks_counts_have_their_limits_beside_them(book):
    row = rows_of(book["Error soak"])[0]
    assert (row["SES, limit"], row["UAS, limit"]) == ("≤ 0", "≤ 0")
    # The limit on ES is a ratio: 0.003 of the 3600 seconds in each hour.
    said = book["Error soak"]["A2"].value
    assert "ES is ≤ 10.8 \N{MULTIPLICATION SIGN} Duration if UAS is 0." in said


def test_a_warning_speaks_of_columns(tmp_path):
    link = write_link(tmp_path, HOP.replace("error_soak", "delay"))
    book = blank_book(link)
    enter(book["Delay"], {"Round trip (ms)": 1}, 4)
    book.save(link / "readings.xlsx")
    assert 'Fill in column "Loss".' in [warning.mend for warning in evaluate_link(link).warnings]
