"""Reading a workbook as teams fill it in, rightly and wrongly."""

import datetime

import openpyxl
import pytest

from support.field_workbooks import blank_book, enter, results_of
from support.links import EQUIPPED_LINK, write_link
from tepc.reports import InputError
from tepc.reports.compiler import evaluate_link
from tepc.reports.kinds import KINDS, kind_named
from tepc.reports.workbook.columns import heading_key, layouts

SCOPE = "scope: [transmitter_power, transmitter_frequency, if_bandpass, idle_noise, vswr]"
POWER = "a.transmitter_power.tx-a.output_power"


def link_text(*lines):
    return EQUIPPED_LINK + "evaluation:\n" + "".join(f"  {line}\n" for line in (SCOPE, *lines))


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return write_link(tmp_path_factory.mktemp("source"), link_text())


@pytest.fixture
def book(source):
    return blank_book(source)


@pytest.fixture
def link(book, tmp_path):
    def saved(*lines):
        book.save(tmp_path / "readings.xlsx")
        return write_link(tmp_path, link_text("workbook: readings.xlsx", *lines))

    return saved


def value(folder, result=POWER):
    return evaluate_link(folder).record.results[result].value.number


def error(folder):
    with pytest.raises(InputError) as raised:
        evaluate_link(folder)
    [problem] = raised.value.problems
    return str(problem).replace(f"{folder}/", "")


def test_a_blank_workbook_holds_no_reading(book, link, source):
    enter(book["Idle noise"], {"Channel": "2-4-11", "Date": datetime.date(2026, 3, 2)}, 4)
    assert results_of(link()) == results_of(source)


@pytest.mark.parametrize("typed", [0.5, "0.5", "0,5", " 500 mW ", "0.5W"])
def test_a_number_is_in_the_headings_unit_unless_it_has_its_own(book, link, typed):
    enter(book["Transmitter power"], {"Power (W)": typed}, 4)
    assert value(link()) == 0.5


def test_a_heading_may_be_given_another_unit(book, link):
    enter(book["Transmitter power"], {"Power (W)": 30}, 4)
    book["Transmitter power"]["C3"] = "power [dBm]"
    assert value(link()) == pytest.approx(1)


def test_zero_is_a_reading_and_a_percentage_is_read_as_it_shows(book, link):
    enter(book["Transmitter frequency"], {"Error (%)": 0}, 4)
    enter(book["Transmitter frequency"], {"Error (%)": 0.0005}, 6).number_format = "0.00%"
    errors = [value(link(), f"{key}.transmitter_frequency.tx-a.frequency_error") for key in "ab"]
    assert errors == [0, 0.05]


def test_a_tables_row_that_names_no_unit_continues_the_one_above(book, link):
    sheet, steps = book["IF bandpass - sweep"], ((60, -6), (65, 0), (70, 0), (75, 0), (80, -6))
    for megahertz, level in steps:
        names = {"Station": "South", "Receiver": "A"} if megahertz == 60 else {}
        enter(sheet, {**names, "Frequency (MHz)": megahertz, "Level (dB)": level})
    assert value(link(), "b.if_bandpass.rx-a.if_bandwidth") == pytest.approx(15)


@pytest.mark.parametrize(
    ("sheet", "typed", "line", "said"),
    [
        ("Transmitter power", {"Power (W)": "3 kHz"}, 4, 'cell C4: column "Power" is "3 kHz", but'),
        ("Transmitter power", {"Power (W)": "1,234"}, 4, "thousands or decimals"),
        ("Transmitter power", {"Coupling (dB)": 20}, 4, 'cell A4: column "Power" is blank in this'),
        ("Transmitter power", {"Transmitter": "Z", "Power (W)": 1}, 4, "cell B4: North has no"),
        ("Transmitter power", {"Station": "East", "Power (W)": 1}, 4, 'no station "East"'),
        ("Transmitter power", {"Transmitter": "A", "Power (W)": 1}, 30, "names no station"),
        ("IF bandpass - sweep", {"Frequency (MHz)": 70, "Level (dB)": 0}, 90, "names no station"),
        ("VSWR", {"VSWR (:1)": 1.1, "Band: to (MHz)": 7300}, 4, "without its other end"),
        ("Notes", {"Station": "North", "Test": "VSRW", "Omitted": "x"}, 40, "Did you mean VSWR?"),
    ],
)
def test_an_error_names_its_sheet_and_cell(book, link, sheet, typed, line, said):
    enter(book[sheet], typed, line)
    assert said in error(link())
    assert error(link()).startswith(f'readings.xlsx, sheet "{sheet}", cell ')


@pytest.mark.parametrize(
    ("cell", "typed", "said"),
    [
        ("C4", "=1/2", "cell C4: the cell holds a formula that was never calculated"),
        ("C4", "#DIV/0!", "cell C4: the cell holds #DIV/0!"),
        ("AB4", 0.5, 'cell AB4: "0.5" is in a column with no heading'),
        ("A3", "Site", "the sheet has no headings"),
    ],
)
def test_no_entry_is_lost_in_silence(book, link, cell, typed, said):
    book["Transmitter power"][cell] = typed
    assert said in error(link())


@pytest.mark.parametrize(
    ("sheet", "typed", "said"),
    [
        (
            "VSWR",
            {"Forward (W)": 1},
            'column "Forward" is given without column "Reflected".\n  Fill in column "Reflected".',
        ),
        (
            "VSWR",
            {"Antenna VSWR (:1)": 1.1},
            'none of column "VSWR", column "Return loss", column "Forward", sheet "VSWR - sweep", '
            'column "File" is given.\n  Fill in one of them.',
        ),
        (
            "VSWR",
            {"VSWR (:1)": 1.1, "Band: from (MHz)": 7100, "Band: to (MHz)": 7300},
            "there is no sweep to take a band of.\n  Clear the cell.",
        ),
        (
            "VSWR - sweep",
            {"VSWR (:1)": 1.1},
            'column "Frequency" is blank in this row.\n  Fill in column "Frequency".',
        ),
        (
            "VSWR - sweep",
            {"Frequency (MHz)": 7200, "Return loss (dB)": "return_loss"},
            'column "Return loss" is "return_loss", but',
        ),
    ],
)
def test_an_error_speaks_of_columns_and_sheets(book, link, sheet, typed, said):
    enter(book[sheet], typed, 4)
    assert error(link()).partition(": ")[2].startswith(said)


@pytest.mark.parametrize(
    ("sheet", "typed", "said"),
    [
        ("Transmitter power", {"Power (W)": "3 kHz"}, "but kHz is not a unit of power."),
        ("Transmitter power", {"Power (W)": '6" of power, in the reading'}, None),
        ("Own tests", {"Name": "max current", "Value": "5 A"}, "A4: max current has no limit."),
        ("Own tests", {"Name": "unit heat", "Value": "x", "Max": 1}, "the value of unit heat is"),
    ],
)
def test_a_plain_word_or_the_users_own_is_not_taken_for_a_key(book, link, sheet, typed, said):
    enter(book[sheet], typed, 4)
    assert (said or typed["Power (W)"]) in error(link())


def test_a_logs_columns_are_named_as_the_log_has_them(tmp_path):
    text = EQUIPPED_LINK + "evaluation: {scope: [rsl], workbook: readings.xlsx}\n"
    log = "time,median,unit\n2026-03-02 10:00,-40,1\n2026-03-02 10:01,-41,1\n"
    book = blank_book(write_link(tmp_path, text, files={"log.csv": log}))
    enter(book["RSL"], {"Log": "log.csv", "Column": "zzz"}, 4)
    book.save(tmp_path / "readings.xlsx")
    assert "median, unit" in error(tmp_path)


def test_a_renamed_sheet_is_refused_and_a_scratch_sheet_is_named(book, link):
    book.create_sheet("Sums")["A1"] = 3
    assert any('sheet "Sums": this sheet is not' in str(w) for w in evaluate_link(link()).warnings)
    book["Transmitter power"].title = "Transmitter power 2"
    assert "Did you mean Transmitter power?" in error(link())


def test_a_reading_twice_in_the_workbook_is_refused(book, link):
    enter(book["Transmitter power"], {"Power (W)": 1}, 4)
    enter(book["Transmitter power"], {"Transmitter": "a", "Power (W)": 2}, 5)
    assert 'cell A5: "A" transmitter already has a reading' in error(link())


@pytest.mark.parametrize(
    "readings",
    ["[{channel: 2-4-1, flat: 30 dBrn0}]", '{readings: "channel, flat (dBrn0)\\n2-4-1, 30"}'],
)
def test_the_yaml_and_the_workbook_add_up_but_may_not_overlap(book, link, readings):
    tests = f"tests: {{idle_noise: {{a: {readings}}}}}"
    enter(book["Idle noise"], {"Channel": "2-4-2", "Flat (dBrn0)": 33}, 4)
    flat = [value(link(tests), f"a.idle_noise.sg2-gp4-ch{n}.flat_noise") for n in (1, 2)]
    assert flat == [30, 33]
    enter(book["Idle noise"], {"Channel": "SG2 GP4 CH1"}, 4)
    assert "already has a reading, at link.yaml:" in error(link(tests))


def test_a_remark_in_both_is_refused(book, link):
    enter(book["Notes"], {"Station": "North", "Test": "VSWR", "Omitted": "Rain."})
    assert "already given, at link.yaml:" in error(link("tests: {vswr: {a: {omitted: Wind.}}}"))


def test_another_links_workbook_is_named(link):
    file = link() / "link.yaml"
    file.write_text(file.read_text().replace("L-1", "L-2"))
    assert "readings.xlsx was made for link L-1, but this is link L-2" in error(file.parent)


def test_other_files_are_refused(link):
    folder = link()
    openpyxl.Workbook().save(folder / "readings.xlsx")
    assert "not a field workbook" in error(folder)
    (folder / "readings.xlsx").write_text("power\n1\n")
    assert "not a workbook that can be read" in error(folder)
    (folder / "readings.xlsx").unlink()
    assert "there is no file readings.xlsx" in error(folder)


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_of_every_test_has_a_place_of_its_own(kind):
    titles = []
    for test in kind_named(kind).procedures:
        own, *tables = sheets = layouts(test.key, test.reading)
        placed = {column.key[0] for column in own.columns} | {table.table for table in tables}
        assert placed == set(test.reading.keys())
        for sheet in sheets:
            headings = ["station", *(heading_key(column.label) for column in sheet.columns)]
            assert len(set(headings)) == len(headings), sheet.title
            titles.append(heading_key(sheet.title))
    assert len(set(titles)) == len(titles)
