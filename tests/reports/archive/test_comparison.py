import copy
from dataclasses import replace

import numpy as np
import pypdfium2
import pytest

from support.archives import measured_link, overwrite, prepared, store_link
from support.links import record_of, text_of
from tepc.reports import InputError, check
from tepc.reports.archive import store
from tepc.reports.archive.changes import Cause, Tolerance
from tepc.reports.archive.comparison import compare, comparison_document, comparison_parts
from tepc.reports.archive.store import read_results
from tepc.reports.record.export import dumps
from tepc.reports.typeset.html_to_pdf import typeset
from tepc.reports.typeset.templates import Templates

POWER, RSL = "a.transmitter_power.tx-a.output_power", "b.rsl.rx-a.median_rsl"


def compared(tmp_path, baseline, **now):
    return compare(check(measured_link(tmp_path / "now", **now)).results, baseline, Tolerance())


def causes(comparison):
    return {change.result["id"]: change.cause for change in comparison.changes}


@pytest.fixture
def baseline(tmp_path):
    return store_link(tmp_path / "archive", measured_link(tmp_path / "then"))


@pytest.fixture
def by_an_older_method(tmp_path):
    """A baseline whose tepc made -37 dBm of the input that gives -40 dBm today."""
    deposit, _ = prepared(measured_link(tmp_path / "then"))
    results = copy.deepcopy(deposit.results)
    next(r for r in results["results"] if r["id"] == RSL).update(value=-37, printed="-37")
    deposit = replace(deposit, results=results)
    return store.add(tmp_path / "archive", deposit, {"results.json": dumps(results)})[0]


def test_a_changed_reading_is_put_down_to_its_input(tmp_path, baseline):
    comparison = compared(tmp_path, baseline, power=0.5)
    assert comparison.regressed
    assert comparison.files == {"link.yaml": "changed"}
    assert set(causes(comparison).values()) == {Cause.INPUT}
    text = text_of(comparison_document(comparison, record_of(tmp_path / "any"), "x.pdf"))
    assert "There is regression." in text
    assert "1 W 0.5 W -0.5 W Pass to FAIL Input" in text
    assert "30.0 dBm 27.0 dBm -3.0 dB" in text


def test_the_same_inputs_with_other_results_are_put_down_to_the_method(
    tmp_path, by_an_older_method
):
    comparison = compared(tmp_path, by_an_older_method)
    assert (comparison.files, causes(comparison)) == ({}, {RSL: Cause.METHOD})


def test_input_and_method_are_told_apart_result_by_result(tmp_path, by_an_older_method):
    found = causes(compared(tmp_path, by_an_older_method, power=2))
    assert (found[POWER], found[RSL]) == (Cause.INPUT, Cause.METHOD)
    assert causes(compared(tmp_path, by_an_older_method, rsl=-45))[RSL] is Cause.BOTH


def test_new_results_from_the_same_inputs_can_be_saved(tmp_path, by_an_older_method):
    assert store_link(tmp_path / "archive", tmp_path / "then").number == 2


def test_no_cause_is_guessed_if_the_old_inputs_no_longer_load(tmp_path, baseline, monkeypatch):
    def refuse(_):
        raise InputError

    monkeypatch.setattr("tepc.reports.archive.comparison.evaluate_link", refuse)
    assert causes(compared(tmp_path, baseline, power=2))[POWER] is Cause.UNKNOWN


def test_tests_added_and_dropped_are_named(tmp_path, baseline):
    vswr = "    vswr: {a: {readings: [{line: Main, vswr: 1.02}]}}\n"
    comparison = compared(tmp_path, baseline, rsl=None, more=vswr)
    found = {(test["station"], test["test"], test["change"]) for test in comparison.tests}
    assert found == {("b", "rsl", "dropped"), ("a", "vswr", "added")}
    assert not comparison.regressed


def test_a_report_says_so_if_there_is_no_baseline(tmp_path):
    (part,) = comparison_parts(check(measured_link(tmp_path / "now")).results, tmp_path)
    assert part.context == {"comparison": None}


def test_nothing_is_compared_with_a_damaged_baseline(tmp_path, baseline):
    overwrite(baseline.path / "data/inputs/link.yaml", b"")
    with pytest.raises(InputError, match=r"data/inputs/link\.yaml: altered"):
        compared(tmp_path, baseline)


def test_a_fault_in_a_test_that_had_none_is_a_regression(tmp_path):
    baseline = store_link(tmp_path / "archive", measured_link(tmp_path / "link"))
    results = read_results(baseline)
    assert not compare(results, baseline, Tolerance()).regressed
    outage = {"ground": "fault", "stations": ["b"], "test": "rsl", "text": "Down for 10 h."}
    comparison = compare({**results, "reasons": [outage]}, baseline, Tolerance())
    assert (comparison.regressed, comparison.new_faults) == (True, ["Down for 10 h."])


@pytest.mark.parametrize(
    ("rsl", "said"),
    [(-40, "No result has changed."), (-37, "is no regression."), (-45, "is regression.")],
)
def test_the_opening_sentences_stand_apart(tmp_path, baseline, rsl, said):
    comparison = compared(tmp_path, baseline, rsl=rsl)
    document = comparison_document(comparison, record_of(tmp_path / "any"), "x.pdf")
    assert f"{said} The verdict on the link" in text_of(document)


def test_no_rule_runs_on_below_a_pages_last_row(tmp_path, baseline):
    comparison = compared(tmp_path, baseline, power=0.5)
    comparison = replace(comparison, changes=comparison.changes[:1] * 8)
    document = comparison_document(comparison, record_of(tmp_path / "any"), "x.pdf")
    part = Templates().render(document.parts[0], document)[0]
    # The last three rows then go to the next page together, though some would fit.
    html = part.html.replace("<h1", '<div style="height: 240pt"></div><h1')
    with pypdfium2.PdfDocument(typeset(replace(part, html=html)).pdf) as pdf:
        inked = (np.asarray(pdf[0].render(2, grayscale=True).to_pil()) < 200).mean(axis=1)
    assert inked[inked > 0][-2:].max() > 0.5  # the page ends in a rule across it
