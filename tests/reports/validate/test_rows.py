"""Tables of readings as people keep them. The values are made up."""

import io

import openpyxl
import pytest

from support.links import BARE_LINK, EQUIPPED_LINK, errors_of, record_of, write_link
from tepc.reports import check
from tepc.reports.record.sheets import Concern

POWER = "transmitter_power: {{a: {}}}"
PLAIN = "Transmitter,Power (W)\nA,0.82\nB,0.91\n"


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def read(folder, content, tests=POWER, name="t.csv"):
    """Return a link's record, and the warnings about its table."""
    record = record_of(folder, BARE_LINK, tests.format(name), {name: content})
    warnings = [w for w in check(folder).warnings if w.location.file.endswith(name)]
    unjudged = {a.text for a in record.judgement.alerts if a.concern is Concern.UNJUDGED}
    return record, [str(w) for w in warnings if w.cause not in unjudged]


def powers(record):
    return [r.value.number for r in record.results.values() if r.id.endswith(".output_power")]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (
            "No.,Transmitter,Power (W),Meter,Remarks\n1,A,0.82,bench,\n2,B,0.91,bench,retuned",
            "not used: No., Meter, Remarks.",
        ),
        (PLAIN + "Average,0.865\n\nMeter zeroed first.", '"Average", "Meter zeroed first."'),
        (PLAIN + "Read on:,2025-06-17", "t.csv:4: the totals or notes"),
        ("TX,Power (W),Remarks\nA,0.82\nB,0.91", None),
        ("Transmitter;Power (W)\nA;0.820\nB;0.910", None),
    ],
)
def test_what_surrounds_the_readings_is_passed_over(tmp_path, content, said):
    record, warnings = read(tmp_path, content)
    assert powers(record) == [0.82, 0.91]
    assert [said in warning for warning in warnings] == ([True] if said else [])


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("Transmitter,Power (W),Cupling (dB)\nA,0.82,20", "Did you mean coupling?"),
        ("Transmitter,Output (W)\nA,0.82", "output is not a known key"),
        ("Transmitter,Power (W),Remarks\nA,1,25", "1,25 in this row could be one number or two"),
        (PLAIN + "C", "power is missing"),
    ],
)
def test_what_may_be_a_reading_is_not_passed_over(tmp_path, content, said):
    errors = errors_of(tmp_path, BARE_LINK, POWER.format("t.csv"), {"t.csv": content})
    assert said in "".join(errors)


def test_a_last_row_of_words_is_kept_if_it_is_valid(tmp_path):
    link = "format: 1\nid: L\nstations: {a: {name: North, transmitters: t.csv}, b: South}\n"
    table = "name,frequency (MHz),polarisation\nA,7200,V\nSpare on the shelf"
    assert not check(write_link(tmp_path, link, files={"t.csv": table})).warnings


@pytest.mark.parametrize(
    ("content", "is_doubted"),
    [
        ("Transmitter;Power (mW)\nA;1.250\nB;980", True),
        ("Transmitter;Power (mW)\nA;1.250\nB;1.100", True),
        ("Transmitter\tPower (mW)\nA\t1.250\nB\t980", True),
        ("Transmitter,Power (W)\nA,1.250\nB,1", False),
        ("Transmitter;Power (W)\nA;1.250\nB;0.98", False),
        ("Transmitter;Power (dBm)\nA;30.125\nB;30", False),
    ],
)
def test_a_point_that_may_mark_thousands(tmp_path, content, is_doubted):
    assert ("may mark thousands" in "".join(read(tmp_path, content)[1])) is is_doubted


def test_a_sweep_under_its_usual_headings(tmp_path):
    tests = "vswr: {{a: [{{line: Main, sweep: {}}}]}}"
    record, warnings = read(tmp_path, "Freq (MHz),SWR\n7100,1.06\n7150,1.09\n7200,1.04", tests)
    assert (record.value("a", "vswr", "line-main", "vswr").number, warnings) == (1.09, [])


@pytest.mark.parametrize(
    ("cell", "said"), [("#REF!", "#REF!"), ("#N/A", "#N/A"), ("=1+1", "a formula never calculated")]
)
def test_a_row_that_a_workbook_has_lost_is_named(tmp_path, cell, said):
    book = workbook(["Transmitter", "Power (W)"], ["A", 0.82], [cell, cell])
    record, [warning] = read(tmp_path, book, name="t.xlsx")
    assert powers(record) == [0.82]
    assert f"t.xlsx:3:1: In t.xlsx, the sheet has {said} in row 3, column 1" in warning


def test_a_lost_cell_is_named_beside_the_error_that_it_causes(tmp_path):
    files = {"t.xlsx": workbook(["Transmitter", "Power (W)"], ["A", "#NUM!"])}
    assert "#NUM! in row 2" in "".join(
        errors_of(tmp_path, BARE_LINK, POWER.format("t.xlsx"), files)
    )


def test_a_long_table_is_checked_only_until_there_are_errors_enough(tmp_path):
    files = {"t.csv": "transmitter,power (W)\n" + "A,bad\n" * 5000}
    errors = errors_of(tmp_path, BARE_LINK, POWER.format("t.csv"), files)
    assert "not checked beyond line 201" in errors[0]
    assert len(errors) == 201


def test_a_long_table_is_read_whole(tmp_path):
    content = "frequency (MHz),vswr\n" + "".join(f"{n},{n / 100}\n" for n in range(101, 552))
    tests = "vswr: {a: [{line: Main, sweep: t.csv}]}"
    record = record_of(tmp_path, BARE_LINK, tests, {"t.csv": content})
    assert record.value("a", "vswr", "line-main", "vswr").number == 5.51
    [error] = errors_of(tmp_path, BARE_LINK, tests, {"t.csv": content + "600,bad"})
    assert "t.csv:453:" in error


def test_a_paragraph_with_a_colon_is_to_be_quoted(tmp_path):
    [error] = errors_of(tmp_path, BARE_LINK + "evaluation:\n  conclusions:\n  - Summary: sound\n")
    assert 'takes "Summary" for a key' in error
    assert "in quotes" in error


@pytest.mark.parametrize(
    ("middle", "verdict"), [([7200, 1.03], "pass"), (["#REF!"] * 2, "incomplete")]
)
def test_a_sweep_that_has_lost_a_row_cannot_pass(tmp_path, middle, verdict):
    book = workbook(["Frequency (MHz)", "VSWR"], [7190, 1.03], middle, [7210, 1.03])
    sweep = "[{line: Main, sweep: t.xlsx, band: [7190 MHz, 7210 MHz]}]"
    link = (
        EQUIPPED_LINK + f"evaluation: {{scope: vswr, tests: {{vswr: {{a: {sweep}, b: {sweep}}}}}}}"
    )
    judgement = record_of(tmp_path, link, files={"t.xlsx": book}).judgement
    assert judgement.verdict == verdict
    assert any("#REF!" in alert.text for alert in judgement.alerts) is (verdict != "pass")


def with_transmitters(listed):
    return BARE_LINK.replace("a: North", f"a: {{name: North, transmitters: {listed}}}")


@pytest.mark.parametrize(
    ("name", "link"),
    [
        ("Total", with_transmitters("[A, Total]")),
        ("Sum", with_transmitters("units.csv")),
        ("MAX", BARE_LINK),  # 0.2 is not the greatest of 1.0
    ],
)
def test_a_unit_that_is_named_like_a_total_keeps_its_reading(tmp_path, name, link):
    files = {
        "t.csv": f"transmitter,power (W)\nA,1.0\n{name},0.2",
        "units.csv": "name,frequency (MHz)\nA,7200\nSum,7200",
    }
    assert powers(record_of(tmp_path, link, POWER.format("t.csv"), files)) == [1.0, 0.2]


def test_a_listed_unit_with_words_for_a_reading_is_no_note(tmp_path):
    files = {"t.csv": "transmitter,power (W)\nA,1.0\nHot standby unit,no output"}
    link = with_transmitters("[A, Hot standby unit]")
    assert "t.csv:3" in errors_of(tmp_path, link, POWER.format("t.csv"), files)[0]
