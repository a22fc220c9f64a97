"""Readings from before and after a repair. All values are made up."""

import re

import pytest

from support.archives import store_link
from support.links import EXAMPLES, example, printed, write_link
from tepc.reports.archive.changes import Kind, Tolerance
from tepc.reports.archive.comparison import compare
from tepc.reports.compiler import evaluate_link
from tepc.reports.record.export import record_json
from tepc.reports.tep.procedures.registry import PROCEDURES
from tepc.reports.tep.repair_effects import REPAIR_EFFECTS

LINK = """\
format: 1
id: L-1
path: {mode: line-of-sight, length: 30 km}
stations:
  a:
    name: North
    radio: &radio
      type: Your radio
      power: 1 W
      limits: {output_power: {min: 29 dBm, source: Data sheet}}
    antenna: {diameter: 1.8 m, height: 25 m}
    lines: [{name: Main, length: 30 m, loss: 2 dB}]
    transmitters: [{name: A, frequency: 7200 MHz}]
    receivers: [{name: A, frequency: 7360 MHz}]
  b:
    name: South
    radio: *radio
    antenna: {diameter: 1.8 m, height: 20 m}
    lines: [{name: Main, length: 25 m, loss: 1.7 dB}]
    transmitters: [{name: A, frequency: 7360 MHz}]
    receivers: [{name: A, frequency: 7200 MHz}]
evaluation:
  end: 2026-03-06
  scope: [rsl, transmitter_power]
  tests:
    transmitter_power:
      a: [{transmitter: A, power: 30 dBm}]
      b: [{transmitter: A, power: 25 dBm}]
    rsl:
      a: [{receiver: A, median: -38 dBm, duration: 72 h}]
      b: [{receiver: A, median: -33 dBm, duration: 72 h}]
"""
HEALTHY = LINK.replace("25 dBm", "30 dBm").replace("-38 dBm", "-33 dBm")
POWER = "transmitter_power: {{b: [{{transmitter: A, power: {} dBm}}]}}"
RSL = "rsl: {{a: [{{receiver: A, median: {} dBm, duration: 72 h}}]}}"
GAP = "a.cross_check.rx-a.rsl_over_expected"


def retest(*tests, month=4, more=""):
    return (
        f"format: 1\ndate: 2026-0{month}-01\nreason: Work.\ntests: {{{', '.join(tests)}}}\n{more}"
    )


def evaluated(folder, *retests, link=LINK):
    files = {f"retests/{n}.yaml": text for n, text in enumerate(retests)}
    return evaluate_link(write_link(folder, link, files=files))


def diagnosed(record):
    return {diagnosis.id for diagnosis in record.analysis.diagnoses}


def test_the_new_power_is_not_held_against_the_old_level(tmp_path):
    done = evaluated(tmp_path, retest(POWER.format(30)))
    results = {result["id"]: result for result in record_json(done.record)["results"]}
    assert (results[GAP]["mixed"], results[GAP]["verdict"]) == (True, "DNA")
    assert float(results[GAP]["printed"]) == pytest.approx(-5, abs=0.5)
    assert not results["b.cross_check.rx-a.rsl_over_expected"]["mixed"]
    assert results["a.rsl.rx-a.median_rsl"]["read_on"] == "2026-03-06"
    assert not done.record.analysis.contradictions
    assert not diagnosed(done.record)
    assert [diagnosis.id for diagnosis in done.record.withheld] == ["a.excess_loss"]
    assert done.record.judgement.verdict == "incomplete"
    (warning,) = done.warnings
    assert "both sides of a repair" in warning.cause
    assert "Read again in a retest: Median receive signal level (RSL) at North. " in warning.mend
    assert f"{results[GAP]['printed']}§" in printed(done.record, "analysis.pdf")


def test_a_repair_is_an_improvement_on_the_baseline(tmp_path):
    baseline = store_link(tmp_path / "archive", write_link(tmp_path / "link", LINK))
    record = evaluated(tmp_path / "link", retest(POWER.format(30))).record
    comparison = compare(record_json(record), baseline, Tolerance())
    assert not comparison.regressed
    assert comparison.counts[Kind.IMPROVEMENT]
    assert {change.kind for change in comparison.changes if change.mixed} == {Kind.CHANGE}
    assert comparison.as_json()["verdict"] == {"before": "fail", "after": "incomplete"}


@pytest.mark.parametrize(
    "retests",
    [
        [retest(POWER.format(30), RSL.format(-33))],
        [retest(POWER.format(30)), retest(RSL.format(-33), month=5, more="repair: no\n")],
    ],
)
def test_nothing_is_mixed_once_the_level_is_read_again(tmp_path, retests):
    done = evaluated(tmp_path, *retests)
    assert not any(result.value.mixed for result in done.record.results.values())
    assert (done.record.judgement.verdict, done.warnings, done.record.doubtful) == ("pass", (), ())


def test_a_disagreement_is_not_cleared_by_retesting_something_else(tmp_path):
    link = HEALTHY.replace("a: [{receiver: A, median: -33", "a: [{receiver: A, median: -43")
    review = "format: 1\ndate: 2026-06-01\nreason: Review.\n"
    record = evaluated(tmp_path, retest(POWER.format(31)), review, link=link).record
    assert record.judgement.verdict == "incomplete"
    (then,) = evaluated(tmp_path / "then", link=link).record.analysis.diagnoses
    (now,) = record.analysis.diagnoses
    assert now.evidence[:-1] == then.evidence
    assert "from before the repair" in now.evidence[-1]


def test_a_fault_that_the_new_readings_show_by_themselves_is_diagnosed(tmp_path):
    record = evaluated(tmp_path, retest(POWER.format(30), RSL.format(-43))).record
    assert diagnosed(record) == {"a.excess_loss"}
    assert record.judgement.verdict == "fail"


def test_a_level_that_a_repair_restores_agrees_with_the_old_power(tmp_path):
    link = HEALTHY.replace("a: [{receiver: A, median: -33", "a: [{receiver: A, median: -43")
    record = evaluated(tmp_path, retest(RSL.format(-33)), link=link).record
    assert record.results[GAP].value.mixed
    assert (record.judgement.verdict, diagnosed(record)) == ("pass", set())


def test_without_a_repair_old_and_new_readings_are_of_one_time(tmp_path):
    record = evaluated(tmp_path, retest(RSL.format(-43), more="repair: no\n"), link=HEALTHY).record
    assert not record.results[GAP].value.mixed
    assert (record.judgement.verdict, diagnosed(record)) == ("fail", {"a.excess_loss"})
    assert "Read 6 March 2026" in printed(record)


def test_an_old_reading_keeps_the_results_of_its_own_time_through_every_repair(tmp_path):
    spur = "spurious_emissions: {b: [{transmitter: A, signals: [{frequency: 7400 MHz, level: -60 dBm}]}]}"  # noqa: E501
    repairs = [retest(POWER.format(dbm), month=4 + n) for n, dbm in enumerate((28, 29, 30))]
    key = "b.spurious_emissions.tx-a.spurious_suppression"
    old = evaluated(tmp_path / "old", *repairs, link=f"{LINK}    {spur}\n").record
    assert str(old.results[key].value) == "85.0 dB"  # 25 dBm less -60 dBm
    new = evaluated(tmp_path / "new", retest(spur)).record
    assert str(new.results[key].value) == "85.0 dB§"
    assert "marked § rests on" in printed(new, "volume-3.pdf")


def test_the_example_moves_nothing_that_was_not_measured_again():
    first, done = example("m-0000"), evaluate_link(EXAMPLES / "m-0000-retest")
    tested = (r for finding in first.findings for at in finding.outcomes for r in at.results)
    for result in tested:
        if not result.id.startswith(("b.transmitter_power", "a.rsl")):
            assert done.record.results[result.id] == result
    assert not [warning for warning in done.warnings if "left out" in warning.cause]
    doubtful = {f"{test.station}.{test.test}" for test in done.record.doubtful}
    assert {"b.spurious_emissions", "b.deviation", "a.link_npr"} <= doubtful
    assert not {"a.spurious_emissions", "b.link_npr", "a.rsl", "b.rsl"} & doubtful
    text = printed(done.record)
    assert "Tests that a repair makes doubtful" in text
    assert f"Read {done.record.when_read('a', 'link_npr')}" in text
    assert "April 1975" in done.record.when_read("a", "link_npr")


def test_a_repair_casts_no_doubt_on_another_transmitter(tmp_path):
    link = LINK.replace("[{name: A, frequency: 7360 MHz}]\n    rec", "[A, B]\n    rec") + (
        "    spurious_emissions:\n"
        "      b: [{transmitter: A, floor: -70 dBm}, {transmitter: B, floor: -70 dBm}]\n"
    )
    record = evaluated(tmp_path, retest(POWER.format(30)), link=link).record
    readings = [name for test in record_json(record)["doubtful"] for name in test["readings"]]
    assert readings == ["a.rsl.rx-a", "b.spurious_emissions.tx-a"]


def test_the_bearings_name_only_tests():
    named = {key for item in REPAIR_EFFECTS for key in (*item.retested, *item.here, *item.distant)}
    assert named <= {test.key for test in PROCEDURES}


TEXTS = {
    "general": ("evaluation:\n", "  general: {}\n"),
    "remarks": ("id: L-1\n", "remarks: {}\n"),
    "equipment_remarks": ("id: L-1\n", "equipment_remarks: {}\n"),
    "noise_note": ("evaluation:\n", "  recommended: {{noise_note: {}}}\n"),
    "b.remarks": ("    name: South\n", "    remarks: {}\n"),
    "b.antenna.remarks": ("height: 20 m", ", remarks: {}"),
}


@pytest.mark.parametrize("handle", TEXTS)
def test_every_text_of_the_authors_waits_for_a_ruling(tmp_path, handle):
    after, field = TEXTS[handle]
    link = LINK.replace(after, after + field.format("It is weak."))
    for ruling, shown, warned in (
        ("", "left out since revision 1", True),
        (f"confirm: {handle}", "It is weak.", False),
        (f"rewrite: {{{handle}: It is mended.}}", "It is mended.", False),
        (f"withdraw: {handle}", "", False),
    ):
        done = evaluated(
            tmp_path, retest(POWER.format(30), RSL.format(-33), more=ruling), link=link
        )
        text = printed(done.record)
        assert shown in text
        assert ("It is weak." in text) == (shown == "It is weak.")
        assert [f"confirm: [{handle}]" in warning.mend for warning in done.warnings] == [
            True
        ] * warned


def test_a_gap_that_a_retest_fills_is_no_longer_warned_of(tmp_path):
    link = HEALTHY.replace("      a: [{receiver: A, median: -33 dBm, duration: 72 h}]\n", "")
    assert evaluated(tmp_path, link=link).warnings
    assert evaluated(tmp_path, retest(RSL.format(-33)), link=link).warnings == ()


def test_the_summary_tells_of_failures_before_first_readings(tmp_path):
    levels = ", ".join(f"{{frequency: {hz} Hz, level: -10 dBm0}}" for hz in range(200, 3600, 400))
    sweep = f"frequency_response: {{a: [{{channel: CH1, sweep: [{levels}]}}]}}"
    ground = "station_ground: {a: [{resistance: 9 ohm}]}"
    record = evaluated(tmp_path, retest(sweep, POWER.format(30), ground)).record
    told = printed(record).partition("What revision 1 changed")[2].partition("The verdict")[0]
    assert 0 < told.index("and now fails") < told.index("Output power")
    assert told.index("and now passes") < told.index("Loss relative to 1 kHz")


def test_the_warning_on_stale_text_says_what_to_write(tmp_path):
    link = LINK.replace(
        "b: [{transmitter: A, power: 25 dBm}]",
        "b: {readings: [{transmitter: A, power: 25 dBm}], remarks: An old tube.}",
    )
    link += "  conclusions: [It is weak.]\n"
    tests = POWER.format(30), RSL.format(-33)
    remark, conclusion = evaluated(tmp_path, retest(*tests), link=link).warnings
    assert remark.cause.startswith('The remark on "Transmitter output power" at South is left out')
    assert "rewrite" not in remark.mend
    settled = (
        re.search(r"withdraw: \S+\]", remark.mend)[0],
        re.search(r"rewrite: .*}", conclusion.mend)[0],
    )
    done = evaluated(tmp_path, retest(*tests, more="\n".join(settled)), link=link)
    assert not done.warnings
    assert "NEW TEXT" in printed(done.record)
