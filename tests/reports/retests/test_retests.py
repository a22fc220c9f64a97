from datetime import date

import pytest

from support.links import errors_of, printed, write_link
from tepc.reports.compiler import evaluate_link
from tepc.reports.record.export import record_json

LINK = """\
format: 1
id: L-1
stations:
  a: &station {name: North, radio: AN/FRC-109, transmitters: [A, B]}
  b: {<<: *station, name: South}
evaluation:
  end: 1975-05-01
  tests:
    transmitter_power:
      a: [{transmitter: A, power: 1 W}, {transmitter: B, power: 1.1 W}]
      b:
        date: 1975-04-24
        remarks: The klystron is old.
        readings: [{transmitter: A, power: 0.372 W}, {transmitter: B, power: 0.5 W}]
      comment: South is weak.
  observations: [There is no alarm.]
  conclusions: [The link is poor.]
  recommendations:
    - {text: Replace klystron A., about: b.transmitter_power.tx-a}
    - {text: Replace klystron B., about: b.transmitter_power.tx-b}
    - {text: Watch North., about: a.transmitter_power}
    - {text: Fit an alarm., about: none}
"""
REPAIR = """\
format: 1
date: 1975-06-10
reason: New klystron.
tests:
  transmitter_power:
    b: [{transmitter: A, power: 1.2 W}]
"""
LATER = "format: 1\ndate: 1975-07-01\nreason: Review.\n"
POWER = "b.transmitter_power.tx-{}.output_power"


def evaluated(folder, *retests, as_of=None):
    files = {f"retests/{9 - n}.yaml": text for n, text in enumerate(retests)}  # names run backwards
    return evaluate_link(write_link(folder, LINK, files=files), as_of=as_of)


def test_the_latest_reading_of_each_unit_prevails(tmp_path):
    again = REPAIR.replace("06-10", "08-01").replace("1.2 W", "0.9 W")
    record = evaluated(tmp_path, REPAIR, again).record
    assert [record.results[POWER.format(unit)].value.number for unit in "ab"] == [0.9, 0.5]
    assert record.finding("transmitter_power").at("b").dates == (
        date(1975, 4, 24),
        date(1975, 8, 1),
    )
    assert (record.page_setup.revision, record.narrative.date) == (2, date(1975, 8, 1))


def test_as_of_gives_the_report_as_it_stood_to_the_digest(tmp_path):
    then = record_json(evaluated(tmp_path / "then").record)
    assert record_json(evaluated(tmp_path / "now", REPAIR, as_of=date(1975, 6, 9)).record) == then
    assert evaluated(tmp_path / "now", REPAIR, as_of=date(1975, 6, 10)).record.revisions


def test_the_revision_shows_before_and_after_with_verdicts(tmp_path):
    record = evaluated(tmp_path, REPAIR).record
    text = printed(record)
    assert "1 10 June 1975 New klystron. Transmitter output power, at South" in text
    assert 'Output power, "A" transmitter 0.372 W FAIL 1.2 W Pass' in text
    assert record.changed("b", "transmitter_power", "tx-a")
    assert not record.changed("b", "transmitter_power", "tx-b")
    assert not record.changed("a")


def test_prose_about_a_replaced_result_is_left_out_and_reported(tmp_path):
    result = evaluated(tmp_path, REPAIR)
    text = printed(result.record) + printed(result.record, "volume-3.pdf")
    for stale in ("South is weak", "klystron is old", "link is poor", "Replace klystron A"):
        assert stale not in text
    for sound in ("Replace klystron B", "Watch North", "Fit an alarm", "There is no alarm"):
        assert sound in text
    assert [warning.location.line for warning in result.warnings] == [13, 15, 17, 19]
    assert "Paragraph 7.0a" in result.record.left_out


def test_the_author_confirms_rewrites_or_withdraws_in_a_later_file(tmp_path):
    rulings = "confirm: [transmitter_power]\nrewrite: {6.0a: It is better.}\nwithdraw: 7.0a\n"
    result = evaluated(tmp_path, REPAIR, LATER + rulings + "recommendations: Keep a log.\n")
    text = printed(result.record)
    assert result.warnings == ()
    for said in ("South is weak", "It is better", "Withdrawn in revision 2", "Keep a log"):
        assert said in text
    assert "link is poor" not in text


def test_a_confirmation_does_not_outlast_the_next_retest(tmp_path):
    again = REPAIR.replace("06-10", "08-01")
    record = evaluated(tmp_path, REPAIR + "confirm: [7.0, 6.0a]\n", again).record
    assert {"Paragraph 6.0a", "Paragraph 7.0a"} <= set(record.left_out)


@pytest.mark.parametrize(
    ("retest", "said"),
    [
        (REPAIR + "confirm: 7.0z\n", 'no paragraph or comment "7.0z"'),
        (REPAIR + "rewrite: {7.0: All new.}\n", "not one paragraph"),
        (REPAIR.replace("1975-06-10", "1975-01-01"), "before the evaluation's end"),
        (REPAIR.replace("transmitter: A", "transmitter: C"), 'no transmitter "C"'),
        (REPAIR.replace("reason: New klystron.\n", ""), "reason is missing"),
        (REPAIR.replace("format: 1", "format: 2"), "upgrade tepc"),
    ],
)
def test_a_faulty_retest_is_refused_at_its_own_line(tmp_path, retest, said):
    [error] = errors_of(tmp_path, LINK, files={"retest-1.yaml": retest})
    assert "retest-1.yaml:" in error
    assert said in error


@pytest.mark.parametrize("name", ["retests/june/a.yaml", "retest/a.yaml", "1975-06-10.yaml"])
def test_a_misplaced_retest_is_warned_of(tmp_path, name):
    (warning,) = evaluate_link(write_link(tmp_path, LINK, files={name: REPAIR})).warnings
    assert "looks like a retest" in warning.cause


@pytest.mark.parametrize(
    ("day", "said"), [("1975-04-01", "replace a later one"), ("1976-01-01", "after its retest")]
)
def test_a_reading_out_of_order_is_refused(tmp_path, day, said):
    retest = REPAIR.replace("power: 1.2 W", f"power: 1.2 W, date: {day}")
    (error,) = errors_of(tmp_path, LINK, files={"retests/a.yaml": retest})
    assert said in error


@pytest.mark.parametrize(("names", "doubted"), [(("9", "10"), False), (("again", "first"), True)])
def test_retests_of_one_day_go_by_their_numbers_or_are_doubted(tmp_path, names, doubted):
    texts = (REPAIR, REPAIR.replace("1.2 W", "0.9 W"))
    files = {f"retests/{name}.yaml": text for name, text in zip(names, texts, strict=True)}
    done = evaluate_link(write_link(tmp_path, LINK, files=files))
    assert done.record.results[POWER.format("a")].value.number == 0.9
    assert any("same day" in warning.cause for warning in done.warnings) == doubted


def test_text_about_a_misspelt_unit_still_goes_stale(tmp_path):
    link = LINK.replace("power.tx-a", "power.a")
    done = evaluate_link(write_link(tmp_path, link, files={"retests/a.yaml": REPAIR}))
    assert "Paragraph 7.0a" in done.record.left_out
    assert any("b.transmitter_power.a names no result" in w.cause for w in done.warnings)


@pytest.mark.parametrize("said", ["{b: {omitted: New units.}}", "{omitted: New units.}"])
def test_a_retest_can_withdraw_readings(tmp_path, said):
    record = evaluated(tmp_path, f"{LATER}tests: {{transmitter_power: {said}}}\n").record
    assert record.finding("transmitter_power").at("b").shortfalls == ("New units.",)
    assert POWER.format("a") not in record.results
    assert "Paragraph 7.0a" in record.left_out


def test_the_authors_text_for_a_diagnosis_is_reported_when_it_lapses(tmp_path):
    hum = "idle_noise: {a: [{channel: CH1, c_message: 18 dBrnC0, flat: 30 dBrn0}]}"
    link = LINK.replace(
        "  tests:\n", f"  diagnoses: {{a.mains_hum: {{text: Bond.}}}}\n  tests:\n    {hum}\n"
    )
    files = {"retests/a.yaml": f"{LATER}tests: {{{hum}}}\n"}
    record = evaluate_link(write_link(tmp_path, link, files=files)).record
    assert "The recommendation on a.mains_hum" in record.left_out
