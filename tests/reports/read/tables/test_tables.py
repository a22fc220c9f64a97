import csv
import datetime
import io
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tepc.reports.problems import InputError, Location
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.tables.headers import split_heading
from tepc.reports.read.tables.tables import parse_table, read_table
from tepc.reports.read.yaml.files import read_yaml

EXPECTED = ("rsl", "agc", "remark")
RECORDS = [{"rsl": "-61.2 dBm", "agc": "1.25 V"}, {"rsl": "-70 dBm", "agc": "0.5 V"}]


def table(text, expected=EXPECTED):
    return parse_table(Scalar(text, Location("t.csv")), expected)


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize("expected", [EXPECTED, ()])
@pytest.mark.parametrize(
    "text",
    [
        "RSL (dBm),AGC (V)\n-61.2,1.25\n-70,0.5\n",
        "rsl_dBm;agc_V\n-61,2;1,25\n-70;0,5",
        "RSL, dBm;AGC, V\n-61,2;1,25\n-70;0,5",
        "RSL [dBm]\tAGC [V]\t\n-61.2\t1.25\t\n\t\t\n-70\t0.5\t",
        '"RSL (dBm)", "AGC (V)"\n"-61,2", "1,25"\n"-70", "0,5"',
        "Receiver A; March\nby hand\n\nRSL (dBm),AGC (V)\n-61.2,1.25\n# a note, here\n-70,0.5",
        "sep=;\nRSL in dBm;AGC/V\n-61.2;1.25\n-70;0.5",
        " rsl , agc \n -61.2 dBm , 1.25 V \n -70 dBm , 0.5 V ",
        "RSL,AGC\n(dBm),(V)\n-61.2,1.25\n-70,0.5",
        "```\nRSL (dBm),AGC,remark\n-,V,-\n-61.2,1.25\n-70,0.5\n```",
        "# rsl (dBm),agc (V)\n-61.2,1.25\n-70,0.5",
        "RSL (dBm)  AGC (V)\n---------  -------\n-61.2      1.25\n-70        0.5",
        "rsl_dBm agc_V\n-61.2 1.25\n-70   0.5",
        "| RSL (dBm) | AGC (V) |\n|---|---|\n| -61.2 | 1.25 |\n| -70 | 0.5 |",
        "RSL (dBm),AGC (V),remark\n-61.2,1.25\nRSL (dBm),AGC (V),remark\n-70,0.5,",
    ],
)
def test_a_table_reads_alike_however_it_is_saved(text, expected):
    assert table(text, expected).records() == RECORDS


@pytest.mark.parametrize(
    ("heading", "expected", "result"),
    [
        ("Noise (dBrnC0)", (), ("noise", "dBrnC0")),
        ("Power_MW", (), ("power", "MW")),
        ("Field (dB(µV/m))", (), ("field", "dB(µV/m)")),
        ("Distortion %", ("distortion",), ("distortion", "%")),
        ("NPR (low)", (), ("npr_low", "")),
        ("receiver_a", (), ("receiver_a", "")),
        ("time_min", ("time",), ("time", "min")),
        ("Errored seconds", ("errored_seconds", "errored"), ("errored_seconds", "")),
        ("ReturnLoss (dB)", ("return_loss",), ("return_loss", "dB")),
    ],
)
def test_headings(heading, expected, result):
    assert split_heading(heading, expected) == result


def test_one_column():
    assert table("RSL (dBm)\n-61.2\n-70").records() == [{"rsl": "-61.2 dBm"}, {"rsl": "-70 dBm"}]


def test_text_stays_text():
    remark = "outage <1% on TX_A #2, $40 part {{ 7*7 }}\n# 1,5 hours"
    records = table(f'rsl (dBm),remark\nDNA,"{remark}"\n-70,=1+1').records()
    assert records == [{"rsl": "DNA", "remark": remark}, {"rsl": "-70 dBm", "remark": "=1+1"}]
    assert records[1].location.line == 4


def test_other_cells_settle_what_a_comma_means():
    assert table("f;x\n7,125;1,5", ()).records()[0]["f"] == "7.125"
    assert table('f,x\n"7,125",1.5', ()).records()[0]["f"] == "7125"
    assert table("f;x\n7,125;1.5", ()).records()[0]["f"] == "7,125"  # which a field refuses
    assert table("f;x\n7,125;2", ()).records()[0]["f"] == "7,125"


def test_a_table_without_a_header_keeps_its_first_row():
    found = table("Profile\n0.0\t163\n0.1\t170\n", ("distance", "elevation"))
    assert not found.has_header
    assert [row.cells for row in found.rows] == [["0.0", "163"], ["0.1", "170"]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the table is empty"),
        ("rsl,agc\n-61,2,1,25", "t.csv:2: this row has 4 cells, but the table has 2"),
        ("rsl agc remark\n-61 1 x\n-70 y", "t.csv:3: this row has 2 cells"),
        ('rsl,remark\n1,"open\n2,x', "t.csv:2: a quotation mark"),
        ("rsl (dBm),rsl (dBW)\n1,2", "t.csv:1:11: there are two columns of rsl"),
        ("1,2\n3,4", "no header"),
        ("rsl;agc\n1.200;0,5", "t.csv:2:1: 1.200 stands among decimal commas"),
        ("remark,rsl\n#1,-61\nB,-70", "t.csv:2: this row starts with #1, which could be a name"),
        ('remark,rsl\nA,-61\n",-62\n",-63', "t.csv:3: a quotation mark stands alone"),
        ('rsl,remark\n-61,A\n-62,"\n-63,"', "t.csv:3: a quotation mark stands alone"),
        ("remark, rsl, agc\nA, -61,5", "t.csv:2: -61,5 in this row could be one number or two"),
        ("rsl (dBm),agc (V)\n,mV\n-61,5", "t.csv:1:11: agc .V. is in V, but the row beneath"),
        ("RSL (MW),AGC (V)\n5,1", "t.csv:1:1: RSL .MW. is all in capitals"),
    ],
)
def test_faults_are_placed_and_named(text, message):
    with pytest.raises(InputError, match=message):
        table(text).records()


def test_cells_of_an_inline_table_are_placed_in_the_yaml_file(folder):
    sources = folder({"a.yaml": "a:\n  sweep: |\n\n    rsl, agc\n    -61,  1\n"})
    records = parse_table(read_yaml(sources, "a.yaml")["a"]["sweep"], EXPECTED).records()
    assert records[0]["agc"].location == Location("a.yaml", 5, 11)


def test_a_workbook_reads_as_its_text_does(folder):
    rows = [
        ["Receiver A"],
        [],
        [None, "RSL (dBm)", "AGC (V)"],
        [None, -61.2, 1.25],
        [None, -70, 0.5],
    ]
    records = read_table(folder({"t.xlsx": workbook(A=rows)}), "t.xlsx").records()
    assert records == RECORDS
    assert records[1]["agc"].location == Location("t.xlsx", 5, 3)


def test_workbook_cells_are_what_the_sheet_shows(folder):
    row = [
        0.1 + 0.2,
        datetime.date(1977, 3, 25),
        datetime.time(12, 30),
        datetime.timedelta(2, 3581),
    ]
    sources = folder({"t.xlsx": workbook(A=[list("wxyz"), row])})
    cells = read_table(sources, "t.xlsx").rows[0].cells
    assert cells == ["0.3", "1977-03-25", "12:30:00", "48:59:41.000"]


def test_one_of_several_sheets_must_be_named(folder):
    sources = folder({"t.xlsx": workbook(North=[["x"], [1]], South=[["x"], [2]])})
    assert read_table(sources, "t.xlsx", sheet="south").records() == [{"x": "2"}]
    with pytest.raises(InputError, match="2 sheets with data: North, South"):
        read_table(sources, "t.xlsx")
    with pytest.raises(InputError, match="Did you mean South"):
        read_table(sources, "t.xlsx", sheet="Suoth")


@pytest.mark.parametrize(("shown", "warnings"), [("0%", 1), ("0.000%", 1), ("0.00", 0)])
def test_a_percentage_format_is_warned_of(folder, shown, warnings):
    book = openpyxl.load_workbook(io.BytesIO(workbook(A=[["distortion (%)"], [0.05]])))
    book["A"]["A2"].number_format = shown
    book.save(data := io.BytesIO())
    sources = folder({"t.xlsx": data.getvalue()})
    read_table(sources, "t.xlsx")
    assert len(sources.warnings) == warnings


def test_a_damaged_workbook_is_refused(folder):
    with pytest.raises(InputError, match="not a workbook that can be read"):
        read_table(folder({"t.xlsx": workbook(A=[[1]])[:900]}), "t.xlsx")


@given(
    st.lists(st.tuples(st.integers(-99, 99), st.text("ab ,;\t|\"'#\n").map(str.strip)), min_size=1),
    st.sampled_from(",;\t"),
)
def test_what_the_csv_module_writes_reads_back(rows, delimiter):
    csv.writer(text := io.StringIO(), delimiter=delimiter, lineterminator="\n").writerows(
        [("rsl", "remark"), *rows]
    )
    records = table(text.getvalue()).records()
    assert [(int(record["rsl"]), record.get("remark", "")) for record in records] == rows


@given(st.text() | st.text('rsl01,;.\t\n "#(dB)|-'))
def test_any_text_gives_records_or_a_clear_error(text):
    with suppress(InputError):
        assert all(all(record.values()) for record in table(text).records())


def test_a_name_that_starts_with_a_number_sign_keeps_its_row(folder):
    rows = [["remark", "rsl"], ["#1", -61], ["# left out", -65]]
    in_workbook = read_table(folder({"t.xlsx": workbook(A=rows)}), "t.xlsx")
    in_text = table('remark,rsl\n"#1",-61\n# 2,-65')
    assert in_workbook.records() == in_text.records() == [{"remark": "#1", "rsl": "-61"}]


def test_a_comma_typed_in_a_workbook_is_not_taken_for_thousands(folder):
    sources = folder({"t.xlsx": workbook(A=[["power (W)"], ["1,349"], [0.776]])})
    assert read_table(sources, "t.xlsx").records()[0] == {"power": "1,349"}  # which a field refuses


def test_a_row_of_units_prevails_over_a_receivers_letter():
    assert table("RSL (A),AGC\ndBm,V\n-61.2,1.25\n-70,0.5").records() == RECORDS


@pytest.mark.parametrize("expected", [(), ("time",), ("time", "receiver_b_rsl")])
def test_a_header_of_two_rows_is_joined(folder, expected):
    rows = [
        ["Time", "Receiver A", None, "Receiver B"],
        [None, "RSL (dBm)", "SNR (dB)", "RSL (dBm)", "Note"],
        *[["08:00", -39.4, 34, -45.2, "rain"]] * 3,
    ]
    found = read_table(folder({"t.xlsx": workbook(A=rows)}), "t.xlsx", expected=expected)
    names = ["time", "receiver_a_rsl", "snr", "receiver_b_rsl", "note"]
    assert ([column.name for column in found.columns], len(found.rows)) == (names, 3)


def test_a_title_is_not_joined_to_the_header():
    assert table("Site,North\nRSL (dBm),AGC (V),remark\n-61.2,1.25\n-70,0.5").records() == RECORDS


@pytest.mark.parametrize(("cell", "warnings"), [("#DIV/0!", 1), ("#N/A", 0)])
def test_an_error_cell_of_the_sheet_that_is_read_is_warned_of(folder, cell, warnings):
    book = workbook(Other=[["x", "y"], [1, "#REF!"]], Log=[["x", "y"], [1, 2], [3, cell]])
    sources = folder({"t.xlsx": book})
    read_table(sources, "t.xlsx", sheet="Log")
    assert [w.location for w in sources.warnings] == [Location("t.xlsx", 3, 2)] * warnings
