"""The pages that a manager reads, and what keeps them a draft."""

import re
import shutil

import pytest

from support.links import (
    BARE_LINK,
    EQUIPPED_LINK,
    EXAMPLES,
    errors_of,
    example,
    printed,
    record_of,
    text_of,
    write_link,
)
from tepc.reports.compiler import evaluate_link
from tepc.reports.record.export import record_json
from tepc.reports.tep.documents import link_documents
from tepc.reports.typeset.parts import Part
from tepc.reports.typeset.templates import Templates

WEAK = """
transmitter_power:
  a: [{transmitter: A, power: 1 W}]
  b: [{transmitter: A, power: 0.2812 W}]
"""


def between(text, start, end):
    return text.partition(start)[2].partition(end)[0]


def summary_of(record):
    return between(printed(record), "SUMMARY", "1.0 GENERAL")


@pytest.fixture(scope="module")
def sample():
    return printed(example("m-0000"))


def test_the_summary_has_the_samples_levels_and_ranks_lost_signal_first():
    text = summary_of(example("m-0000"))
    assert "Verdict on the link: fail." in text
    assert "Median receive signal level (dBm) -34.5 -39.4 -34.5 -39.5" in text
    assert re.search(r"Recommendation 1 [^.]*transmitter power.*? 2\.2 7\.0k 2 ", text)
    assert re.search(r"the NPR is 27.5 dB.*? 2\.12 7\.0h, 7\.0j", text)
    assert "BNR better than" not in text  # a fault of the test, not of the link
    assert re.search(r"Not made: .*receiver IF bandpass.*, at both stations", text)


def test_a_scope_is_owned_up_to_and_unknown_outages_are_not_called_none():
    text = summary_of(example("starter"))
    assert "which the verdict does not cover" in text
    assert "The data do not give: total outage" in text


def test_the_summary_of_a_retest_tells_what_changed_and_no_row_stands_still():
    text = printed(example("m-0000-retest"))
    assert "went from 0.372 W to 1.02 W, and now passes" in text
    rows = between(text, "Before and after revision 1", "1.0 GENERAL")
    assert "Median RSL" in rows
    assert "Longest outage" not in rows


def test_a_failure_without_a_diagnosis_is_a_main_fault_with_its_recommendation(tmp_path):
    link = write_link(tmp_path, tests=WEAK) / "link.yaml"
    link.write_text(
        link.read_text()
        + """  recommendations:
    - {text: Paint the mast., about: none}
    - {text: Mend it., about: b.transmitter_power, priority: 1, owner: Depot, due: 2026-05-04}
"""
    )
    text = printed(evaluate_link(tmp_path).record)
    assert re.search(r"1 Transmitter output power, at South\..* 2\.17 7\.0b", text)
    assert "Mend it. Priority: 1; Action: Depot; Due: 4 May 2026." in text
    # Half of the manufacturer's 0.5623 W is 3.0 dB short.
    assert 'for the "A" transmitter at South, by 3.0 dB' in text
    assert re.search(r'North "A" transmitter 1(\.0*)? \+2\.5 Pass', text)


def test_a_recommendation_cannot_answer_an_unknown_diagnosis(tmp_path):
    link = EQUIPPED_LINK + "evaluation: {recommendations: [{text: Go., answers: a.low_powr}]}\n"
    (error,) = errors_of(tmp_path, link)
    assert "a.low_powr is not a diagnosis" in error
    assert "a.low_power" in error


def test_equal_limits_are_stated_once_and_different_ones_by_name(sample):
    findings = between(sample, "2.0 SUMMARY OF TEST RESULTS", "3.0 EQUIPMENT")
    assert between(findings, "2.8 Voice", "2.9 Voice").count("maximum of 1 %") == 1
    assert between(findings, "2.13 Baseband", "2.14 Spurious").count("±0.5 dB") == 1
    assert "DCA objective MIL-STD Manufacturer" in findings
    assert "the standard" not in findings


def test_a_range_pools_only_like_quantities_and_counts_are_of_real_units(sample):
    assert re.search(r"Non-linearity \(%\) [^.]* 65.66 to 74.34 MHz 64 to 76 MHz", sample)
    tropo = printed(example("t-1609"))
    assert re.search(r"0.1 dB bandwidth: [^;]*\(exciter\); [^;]*\(transmitter\)", tropo)
    assert not re.search(r"\b(8 transmitters|5 receivers)", tropo)


def test_a_link_with_no_evaluation_has_no_tables_of_results(tmp_path):
    text = printed(record_of(tmp_path, BARE_LINK))
    assert "Verdict on the link: not tested." in text
    assert not re.search(r"TABLE (III|IV|V)\b|TABULATION|TEST RESULTS", text)


@pytest.mark.parametrize("name", ["m-0000", "m-0000-retest", "t-1609", "m-2089"])
def test_the_examples_are_final(name):
    assert example(name).open_items == ()


def stamps(record):
    footer = Part("binder/footer.html.j2")
    return {"DRAFT" in Templates().render(footer, d)[0].html for d in link_documents(record)}


def test_the_starter_is_a_draft_without_a_warning_until_its_placeholders_go(tmp_path):
    draft = evaluate_link(EXAMPLES / "starter")
    assert draft.warnings == ()
    assert [item["kind"] for item in record_json(draft.record)["open_items"]] == ["placeholder"] * 5
    assert stamps(draft.record) == {True}
    link = shutil.copytree(EXAMPLES / "starter", tmp_path / "own") / "link.yaml"
    link.write_text(link.read_text().replace("Your ", "Our ").replace("Write ", "We wrote "))
    assert stamps(evaluate_link(link.parent).record) == {False}


@pytest.mark.parametrize(
    ("decision", "is_open"),
    [("", True), ("drop", True), ("keep", False), ("{drop: It is the meter.}", False)],
)
def test_a_diagnosis_is_open_until_it_is_kept_or_dropped_for_a_reason(tmp_path, decision, is_open):
    link = EQUIPPED_LINK + "evaluation:\n  tests: {vswr: {a: [{line: Main, vswr: 1.5}]}}\n"
    record = record_of(tmp_path, link + (f"  diagnoses: {{a.vswr: {decision}}}\n" * bool(decision)))
    assert ["a.vswr" in item.text for item in record.open_items] == [True] * is_open


@pytest.mark.parametrize(("reason", "warned"), [("", True), ("omitted: No time., ", False)])
def test_an_acknowledged_gap_draws_no_warning_but_stays_in_the_verdict(tmp_path, reason, warned):
    readings = "[{transmitter: A, receiver: A, loading: 0 dBm0, npr: {low: 60 dB}}]"
    tests = f"link_npr: {{a: {{{reason}readings: {readings}}}, b: {{omitted: No set.}}}}"
    evaluated = evaluate_link(write_link(tmp_path, tests=tests))
    assert any("is not judged" in str(warning) for warning in evaluated.warnings) is warned
    assert evaluated.record.judgement.verdict != "pass"
    assert "is not judged" in printed(evaluated.record).partition("2.12 Radio")[2]


def test_a_finding_in_dbm_has_the_same_margin(tmp_path):
    text = printed(record_of(tmp_path, EQUIPPED_LINK + "report: {power_unit: dBm}\n", WEAK))
    assert re.search(r'power \(dBm\).* South "A" transmitter 24\.(5|49) -3\.01? FAIL', text)


def test_a_power_stands_once_and_beneath_its_own_unit(tmp_path):
    link = EQUIPPED_LINK.replace("deviation: 200 kHz", "power: 1 W") + "report: {power_unit: %s}\n"
    sheet = printed(record_of(tmp_path, link % "dBm", WEAK), "volume-3.pdf")
    assert "Output power (dBm)" in sheet
    assert "Output level" not in sheet
    form = printed(record_of(tmp_path, link % "W", WEAK), "analysis.pdf")
    assert re.search(r"Measured output power \(W\) Tx A 1(\.0*)?†? 0\.281", form)


def test_the_authors_own_tests_keep_their_units(tmp_path):
    tests = "own_tests: {a: [{name: Mast height, value: 30 m, limit: at least 25 m}]}"
    text = printed(record_of(tmp_path, EQUIPPED_LINK + "report: {units: us}\n", tests))
    assert re.search(r"Mast height 30(\.0*)? m at least 25 m", text)


def test_the_summary_sets_measured_noise_beside_the_predicted_and_names_every_fault():
    text = summary_of(example("m-0000"))
    # Tables III and IV of the sample: 543.1 pWC0 is 27.3 dBrnC0.
    assert "(dBrnC0) 27.3 17.5 27.3 17.5" in text
    assert "Channel noise at full load" not in text  # it was not measured
    assert re.search(r"Other faults: .*noisy channel \(2\.4\)", text)


def test_a_test_that_passes_states_each_stations_figures_and_a_shared_limit_once(sample):
    crosstalk = between(sample, "2.11 Voice channel crosstalk (T-18) ", " Team chief")
    assert re.fullmatch(
        r"Passes at both stations\. Near-end [^;]*Station A[^;]*Station B; far-end [^;(]*"
        r"\(MIL-STD objective: at least 55 dB\)\. Noise rise [^.]*: 1\.0 dB at Station A\.",
        crosstalk,
    )


def test_a_fault_is_in_the_headline_and_its_evidence_comes_before_the_comment(sample):
    noise = between(sample, "2.4 Idle channel noise (T-8) ", "Team chief's comment")
    assert noise.startswith("Passes at both stations, but shows a fault at both.")
    assert re.search(r"in 4 of the 4 channels.*Probable cause: poor grounding", noise)
    assert "(RSL) (T-1) Fault found at both stations." in sample
    assert "(RSL) (T-1) As expected at both stations." in printed(example("starter"))


@pytest.mark.parametrize(("own", "letter"), [("[]", "a"), ("[{text: Paint., about: none}]", "b")])
def test_a_diagnosis_is_lettered_on_from_the_authors_recommendations(tmp_path, own, letter):
    link = EQUIPPED_LINK + f"evaluation:\n  recommendations: {own}\n"
    record = record_of(tmp_path, link + "  tests: {vswr: {a: [{line: Main, vswr: 1.5}]}}\n")
    assert f"See recommendation 7.0{letter}." in printed(record)
    assert f"Recommendation 7.0{letter}, draft" in printed(record, "analysis.pdf")


@pytest.mark.parametrize("name", ["m-0000", "m-0000-retest", "t-1609", "m-2089", "starter"])
def test_no_document_holds_a_result_id_a_key_or_the_programs_name(name):
    dotted_key = r"\b(?:[ab]|stations|baseband|prediction|evaluation|path|report)\.[a-z]\w+"
    for document in link_documents(example(name)):
        text = re.sub(r"\S+\.csv", "", text_of(document))  # a log is cited by its file
        assert re.findall(rf"(?i:tepc|yaml)|\b[a-z]+_[a-z_]+\b|{dotted_key}", text) == []


def test_the_summary_compares_npr_at_the_loading_that_it_is_predicted_for():
    assert "Radio NPR at design loading (dB) 49.6 58.5 to 65.5" in printed(example("t-1609"))
