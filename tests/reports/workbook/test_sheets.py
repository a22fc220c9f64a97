"""What ``tepc sheets`` and ``tepc build --xlsx`` write."""

import io
import zipfile

import openpyxl
import pytest

from support.archives import prepared
from support.field_workbooks import blank_book, enter, rows_of
from support.links import EQUIPPED_LINK, EXAMPLES, record_of, text_of, write_link
from support.pdfs import run
from tepc.reports.building.field_sheets import plan_link
from tepc.reports.compiler import evaluate_link
from tepc.reports.record.export import record_json
from tepc.reports.retests.doubtful_tests import RepairEffect
from tepc.reports.workbook.blank_sheets import blank_sheets
from tepc.reports.workbook.readings_xlsx import readings_xlsx
from tepc.reports.workbook.results_xlsx import results_xlsx
from tepc.reports.workbook.units import to_retest

STARTER = EXAMPLES / "starter"
SCOPED = EQUIPPED_LINK + "evaluation: {scope: [transmitter_power]}\n"
FAILING = """\
transmitter_power: {a: [{transmitter: A, power: 0.3 W}], b: [{transmitter: A, power: 1 W}]}
own_tests:
  b: [{name: Battery, value: 44, limit: 46 to 56 V}, {name: Door locks, value: yes}]
"""


def link_of(folder, **tests):
    """Write a link whose scope is just these tests."""
    made = ", ".join(f"{key}: {readings}" for key, readings in tests.items())
    evaluation = f"evaluation: {{scope: [{', '.join(tests)}], tests: {{{made}}}}}\n"
    return write_link(folder, EQUIPPED_LINK + evaluation)


def test_the_sheets_are_those_of_the_scope_with_the_links_own_units():
    book = blank_book(STARTER)
    tests = ["RSL", "RSL - tally", "Transmitter power", "VSWR", "VSWR - sweep", "Own tests"]
    assert book.sheetnames == ["Start", "Notes", *tests, "About"]
    assert rows_of(book["Transmitter power"])[0] == {
        "Station": "North Hill",
        "Transmitter": "A",
        "Power, expected (W)": "1",
        "Power, limit (W)": "≥ 0.7944",  # 29 dBm is 0.79433 W
    }
    assert book["VSWR"].freeze_panes == "C4"
    lists = [rule.formula1 for rule in book["VSWR"].data_validations.dataValidation if rule.type]
    assert lists == ['"North Hill,South Ridge"', '"Main"']


def test_a_limit_on_a_result_is_turned_into_one_on_the_reading(tmp_path):
    limits = (
        "limits:\n  frequency_error: {min: -0.00005 %, max: 0.00005 %}\n  vswr: {max: 1.02}\n"
        "evaluation: {scope: [transmitter_frequency, vswr]}\n"
    )
    book = blank_book(write_link(tmp_path, EQUIPPED_LINK + limits))
    row = rows_of(book["Transmitter frequency"])[0]
    assert row["Frequency, expected (MHz)"] == "7200"
    assert row["Frequency, limit (MHz)"] == "7199.9964 to 7200.0036"
    # 20 log (2.02/0.02) is 40.09 dB
    assert rows_of(book["VSWR"])[0]["Return loss, limit (dB)"] == "≥ 40.1"


def test_a_digital_links_blanks_give_its_design(tmp_path):
    link = """\
    format: 1
    kind: digital
    id: D-1
    stations:
      a: {name: Ridge, transmitters: [{name: A, frequency: 18.7 GHz}]}
      b: {name: Harbor, transmitters: [{name: A, frequency: 19.71 GHz}]}
    limits: {supply_voltage: {min: -56 V, max: -44 V}}
    evaluation: {scope: [settings, supply]}
    """
    book = blank_book(write_link(tmp_path, link))
    row = rows_of(book["Settings"])[0]
    assert [row[f"{way} frequency, expected (MHz)"] for way in ("TX", "RX")] == ["18700", "19710"]
    assert rows_of(book["Supply"])[0]["Voltage, limit (V)"] == "-56 to -44 or 44 to 56"


def test_the_blank_sheets_give_the_same_figures():
    text = text_of(blank_sheets(plan_link(STARTER)))
    assert text.count("expect 1; limit ≥ 0.7944") == 2
    assert "Field sheets: South Ridge" in text


def test_a_printed_table_carries_its_own_limits_and_rows(tmp_path):
    link = EQUIPPED_LINK + "limits: {vswr: {max: 1.02}}\nevaluation: {scope: [vswr]}\n"
    [part, _] = blank_sheets(plan_link(write_link(tmp_path, link))).parts
    [note, _] = part.context["sections"][0].rulings[-1].notes
    assert note.startswith("Limit on VSWR: ≤ 1.02:1 if Frequency is 7")
    link = "format: 1\nkind: digital\nid: D\nstations: {a: A, b: B}\nevaluation: {scope: rfc2544}"
    [part, _] = blank_sheets(plan_link(write_link(tmp_path, link))).parts
    rows = part.context["sections"][0].rulings[-1].rows
    assert " ".join(row[0].text for row in rows).strip() == "64 128 256 512 1024 1280 1518"


def test_a_retest_lists_only_what_failed_and_is_read_back(tmp_path):
    folder = write_link(tmp_path, tests=FAILING)
    with (folder / "link.yaml").open("a") as file:
        file.write("  scope: [transmitter_power, own_tests]\n")
    book = blank_book(folder, retest=True)
    assert book.sheetnames == ["Start", "Notes", "Transmitter power", "Own tests", "About"]
    assert [row["Station"] for row in rows_of(book["Transmitter power"])] == ["North"]
    assert rows_of(book["Own tests"]) == [
        {"Station": "South", "Name": "Battery", "Limit": "46 to 56 V"}
    ]
    enter(book["Transmitter power"], {"Power (W)": 0.9}, 4)
    retest = "format: 1\ndate: 2026-04-01\nreason: Repair.\nworkbook: readings.xlsx\n"
    write_link(folder, tests=FAILING, files={"retests/1.yaml": retest})
    book.save(folder / "retests" / "readings.xlsx")
    results = evaluate_link(folder).record.results
    assert results["a.transmitter_power.tx-a.output_power"].value.number == 0.9
    # The row that was left as it was handed out does not clear the failure.
    assert [r.value.number for r in results.values() if r.measurand.label == "Battery"] == [44]
    assert "retests/readings.xlsx" in prepared(folder)[0].inputs


def test_a_repair_adds_the_level_that_a_new_transmitter_will_change(capsys, tmp_path):
    level = "[{receiver: A, median: -45 dBm}]"
    power = "{a: [{transmitter: A, power: 0.372 W}], b: [{transmitter: A, power: 1 W}]}"
    link = link_of(tmp_path / "link", transmitter_power=power, rsl=f"{{a: {level}, b: {level}}}")
    file = tmp_path / "out" / "link" / "readings.xlsx"
    _, _, said = run(capsys, "sheets", link, "--retest", "-o", tmp_path / "out")
    assert "RSL" not in openpyxl.load_workbook(file).sheetnames
    assert "Add --repair" in said
    _, _, said = run(capsys, "sheets", link, "--repair", "-o", tmp_path / "out")
    assert [row["Station"] for row in rows_of(openpyxl.load_workbook(file)["RSL"])] == ["South"]
    assert "--repair" not in said


def test_a_retest_has_room_for_the_channels_that_a_test_lacks(tmp_path):
    noise = "[{channel: GP1 CH1, c_message: 15 dBrnC0, flat: 16.5 dBrn0}]"
    link = link_of(tmp_path, idle_noise=f"{{a: {noise}, b: {{not_applicable: No multiplex.}}}}")
    [test] = plan_link(link, retest=True).tests
    assert "Idle channel noise" in test.title
    assert [(blank.station, blank.spare) for blank in test.readings.blanks] == [("a", True)]


def test_a_retest_lists_a_test_that_was_not_made_and_so_clears_the_link(tmp_path):
    link = link_of(tmp_path, transmitter_power="{a: [{transmitter: A, power: 1 W}]}")
    book = blank_book(link, retest=True)
    assert {row["Station"] for row in rows_of(book["Transmitter power"]) if row} == {"South"}
    enter(book["Transmitter power"], {"Power (W)": 1}, 4)
    book.save(link / "again.xlsx")
    retest = "format: 1\ndate: 2026-04-01\nreason: Finished.\nworkbook: again.xlsx\n"
    (link / "retest.yaml").write_text(retest, encoding="utf-8")
    assert evaluate_link(link).record.judgement.verdict == "pass"


def test_a_repair_lists_what_follows_from_a_lacking_reading_and_from_what_it_adds(tmp_path):
    level, power = "[{receiver: A, median: -45 dBm}]", "{b: [{transmitter: A, power: 1 W}]}"
    link = link_of(tmp_path, transmitter_power=power, rsl=f"{{a: {level}, b: {level}}}")
    record = evaluate_link(link).record
    effects = (
        RepairEffect(("transmitter_power",), distant=("rsl",)),
        RepairEffect(("rsl",), distant=("rsl",)),
    )
    assert record.judgement.verdict == "incomplete"
    assert set(to_retest(record)) == {("a", "transmitter_power")}
    assert set(to_retest(record, effects)) == {
        ("a", "transmitter_power"),
        ("b", "rsl"),
        ("a", "rsl"),
    }


def test_a_retest_lists_a_recording_that_could_not_be_judged(tmp_path):
    hours = (
        f"2026-03-{2 + n // 24:02} {n % 24:02}:{m:02},{'LOS' if 25 <= n < 35 else -45 + m % 7 / 10}"
        for n in range(96)
        for m in range(0, 60, 5)
    )
    (tmp_path / "log.csv").write_text("\n".join(("time (UTC),RSL (dBm)", *hours)))
    logged = "[{receiver: A, log: log.csv, missing: LOS}]"
    link = link_of(tmp_path, rsl=f"{{a: {logged}, b: {{not_applicable: One way.}}}}")
    record = evaluate_link(link).record
    assert {reason.ground for reason in record.judgement.reasons} == {"not judged"}
    assert to_retest(record) == {("a", "rsl"): {"rx-a"}}


def test_a_sound_link_needs_no_retest(capsys, tmp_path):
    status, out, _ = run(capsys, "sheets", STARTER, "--retest", "-o", tmp_path)
    assert (status, list(tmp_path.iterdir())) == (0, [])
    assert "No reading failed or is in doubt" in out


def test_a_filled_workbook_is_never_replaced(capsys, tmp_path):
    link = write_link(tmp_path / "link", SCOPED.replace("{scope", "{workbook: later.xlsx, scope"))
    file = tmp_path / "out" / "link" / "readings.xlsx"
    file.parent.mkdir(parents=True)
    blank_book(STARTER).save(file)  # untouched, so it may go
    assert run(capsys, "sheets", link, "-o", tmp_path / "out")[0] == 0
    assert file.with_name("blank-sheets.pdf").read_bytes().startswith(b"%PDF")
    assert file.read_bytes() == readings_xlsx(plan_link(link))
    book = openpyxl.load_workbook(file)
    enter(book["Transmitter power"], {"Power (W)": 1}, 4)
    book.save(file)
    filled = file.read_bytes()
    status, _, errors = run(capsys, "sheets", link, "-o", tmp_path / "out")
    assert (status, file.read_bytes()) == (2, filled)
    assert "has been filled in" in errors


@pytest.mark.parametrize("name", ["=1+1", "{=A1}", "@SUM(A1)", "http://x.test", "<r>a&b</r>"])
def test_users_text_stays_text(tmp_path, name):
    link = SCOPED.replace("North", f"'{name}'").replace("L-1", f"'{name}'")
    results = record_json(record_of(tmp_path, link))
    for content in (readings_xlsx(plan_link(tmp_path)), results_xlsx(results)):
        book = openpyxl.load_workbook(io.BytesIO(content))
        cells = [c for sheet in book for row in sheet for c in row if name in str(c.value)]
        assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            assert not any(b"<f>" in archive.read(part) for part in archive.namelist())


def test_build_writes_the_results_as_a_workbook(capsys, tmp_path):
    link = write_link(tmp_path / "link", tests=FAILING)
    assert run(capsys, "build", link, "--xlsx", "-j", "1", "-o", tmp_path / "out")[0] == 0
    book = openpyxl.load_workbook(tmp_path / "out" / "link" / "results.xlsx")
    headings, *rows = book["Results"].values
    by_id = {row[-1]: dict(zip(headings, row, strict=True)) for row in rows}
    assert by_id.keys() == evaluate_link(link).record.results.keys()
    power = by_id["a.transmitter_power.tx-a.output_power"]
    told = [power[key] for key in ("Link", "Station", "Value", "Unit", "Verdict")]
    assert told == ["L-1", "North", 0.3, "W", "fail"]
