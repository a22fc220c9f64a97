"""What the preview prints, and what stands behind each number."""

import re
from functools import cache

import pytest

from support.field_workbooks import blank_book, enter
from support.links import EQUIPPED_LINK, EXAMPLES, write_link
from support.preview import POWERS, edit
from tepc.reports.compiler import evaluate_link
from tepc.reports.preview.live_report import LiveReport
from tepc.reports.preview.tracing import TracingTemplates
from tepc.reports.read import memory
from tepc.reports.typeset.templates import Templates

LINKS = sorted(path.parent.name for path in EXAMPLES.glob("*/link.yaml"))
RETEST = """\
format: 1
date: 2020-02-01
reason: Repaired.
tests:
  transmitter_power:
    b: [{transmitter: A, power: 1.11 W}]
"""


@cache
def both_templates():
    return Templates(), TracingTemplates()


def without_spans(html):
    return re.sub(r"</?span\b[^>]*>", "", html).replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize("name", LINKS)
def test_tracing_changes_nothing_that_is_printed(name):
    evaluated = evaluate_link(EXAMPLES / name)
    plain, tracing = both_templates()
    for document in evaluated.kind.documents(evaluated.record):
        for part in (*document.lead_parts, *document.parts):
            traced = tracing.trace(part, document)
            assert without_spans(traced.html) == without_spans(plain.render(part, document)[0].html)


def refreshed(folder):
    report = LiveReport(folder)
    report.refresh()
    return report


def traces(report, file, printed):
    """Return, as text, the trace of each place at which a number is printed."""
    state = report.state(file)
    assert state["errors"] == []
    found = [
        " ".join(re.sub("<[^>]*>", "", report.trace(file, part["key"], place, "")).split())
        for part in state["parts"]
        for place, text in re.findall(r'data-traced="(\d+)">(?:<span[^>]*>)?([^<]*)', part["html"])
        if text.split()[:1] == [printed]
    ]
    assert found
    return found


def test_a_reading_leads_to_its_own_line_wherever_it_is_printed(tmp_path):
    report = refreshed(write_link(tmp_path, tests=POWERS))
    line = len(EQUIPPED_LINK.splitlines()) + 7
    for trace in traces(report, "volume-1.pdf", "0.87"):
        assert f"link.yaml:{line}- {{transmitter: A, power: 0.87 W}}" in trace
        assert "1.23" not in trace


def test_a_retest_and_the_reading_it_replaced_each_lead_to_their_own_file(tmp_path):
    report = refreshed(write_link(tmp_path, tests=POWERS, files={"retests/1.yaml": RETEST}))
    assert all("1.yaml:6" in trace for trace in traces(report, "volume-1.pdf", "1.11"))
    for trace in traces(report, "volume-1.pdf", "0.87"):
        assert "before the latest retest" in trace
        assert "power: 0.87 W}" in trace


def test_a_reading_in_a_workbook_leads_to_its_cell(tmp_path):
    evaluation = "evaluation: {scope: [vswr, transmitter_power], workbook: site.xlsx}\n"
    book = blank_book(write_link(tmp_path, EQUIPPED_LINK + evaluation))
    power = enter(book["Transmitter power"], {"Power (W)": 0.87}, line=4).coordinate
    loss = enter(book["VSWR"], {"Return loss (dB)": 20}, line=4).coordinate
    book.save(tmp_path / "site.xlsx")
    report = refreshed(tmp_path)
    assert all(t.endswith(f"cell {power}0.87 W") for t in traces(report, "volume-2.pdf", "0.87"))
    for trace in traces(report, "volume-2.pdf", "1.22"):  # 1.1 / 0.9
        assert trace.endswith(f"cell {loss}Main | 20 dB")


def test_a_prediction_leads_to_its_equation_and_an_entry_to_its_line(tmp_path):
    report = refreshed(write_link(tmp_path))
    # 32.45 + 20 log 40 km + 20 log 7200 MHz
    assert any("20 log d + 20 log f" in t for t in traces(report, "predictions.pdf", "141.6"))
    assert any("length: 40 km}" in t for t in traces(report, "predictions.pdf", "40.00"))


def test_the_predicted_level_in_a_hops_summary_leads_to_the_prediction():
    trace = traces(refreshed(EXAMPLES / "digital"), "report.pdf", "\N{MINUS SIGN}43.7")[0]
    assert "a.predicted." in trace
    assert "less design" not in trace


def test_a_round_number_is_not_laid_to_a_line_that_has_it_by_chance():
    report = refreshed(EXAMPLES / "digital-retest")
    report.state("predictions.pdf")
    trace = report.trace("predictions.pdf", "", "", "a.predicted.line_loss")
    assert "0.0 dB" in trace
    assert "Obstruction" not in trace


def test_a_line_is_quoted_as_it_stood_in_the_report_shown(tmp_path):
    report = refreshed(write_link(tmp_path, tests=POWERS))
    state = report.state("volume-2.pdf")
    edit(tmp_path / "link.yaml", "format: 1\n", "format: 1\ncolour: red\n")
    report.refresh()
    trace = report.trace(state["document"], "", "", "a.transmitter_power.tx-a.output_power")
    assert "power: 1.23 W}" in trace


def test_a_log_is_reduced_again_only_when_it_or_its_options_change(tmp_path, monkeypatch):
    rows = (f"2020-01-01 {n // 60:02}:{n % 60:02}:00,-4{n % 3}.5\n" for n in range(600))
    tests = POWERS + "rsl:\n  a: [{receiver: A, log: rsl.csv}]\n"
    write_link(tmp_path, tests=tests, files={"rsl.csv": "time,RSL (dBm)\n" + "".join(rows)})
    reads, read_log = [], memory.read_log
    monkeypatch.setattr(memory, "read_log", lambda *a, **k: reads.append(a) or read_log(*a, **k))
    report = refreshed(tmp_path)
    for file, old, new, is_read in [
        ("link.yaml", "1.23 W", "1.45 W", False),
        ("rsl.csv", ",-4", ",-5", True),
        ("link.yaml", "rsl.csv", "rsl.csv, run: 30 min", True),
    ]:
        reads.clear()
        edit(tmp_path / file, old, new)
        report.refresh()
        state = report.state("volume-2.pdf")
        assert (state["errors"], bool(reads)) == ([], is_read)
        assert state | {"version": ""} == refreshed(tmp_path).state("volume-2.pdf") | {
            "version": ""
        }
