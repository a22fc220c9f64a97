"""What a hop's report prints."""

import re

import pytest

from support.acceptance import HOP, SOUND, at, both, evaluated, hop, iperf, levels, records
from support.links import EXAMPLES, example, text_of
from tepc.reports.compiler import evaluate_link
from tepc.reports.digital.documents.key_figures import hop_summary
from tepc.reports.digital.documents.report import report
from tepc.reports.digital.kind import KIND
from tepc.reports.typeset.parts import Part
from tepc.reports.typeset.templates import Templates

ANALOGUE = re.compile(
    r"\b(?:DC[AS]C?|CCP|RCS|TEP|NPR|BNR|FM|dBrnC0|pWC0|O&M|T-\d+|Table [IV]+|Appendix"
    r"|(?i:handbook|volumes?|team chief|multiplex|baseband|quieting|voice|klystron|tropo\w*"
    r"|technical evaluation|tepc))\b|[a-z]{2}_[a-z]{2}"
)
EVERY_TEST = {
    "fade_margin": both(margin="36 dB"),
    "interference": both(level="-80 dBm"),
    "snr": both(snr="41 dB") | {"comment": "Read at noon."},
    "xpd": both(xpd="30 dB"),
    "return_loss": both(line="Main", vswr=1.05),
    "time_in_modes": both(modes=[{"mode": "1024QAM", "time": "24 h"}]),
    "throughput": at("a", sent="390 Mbit/s", received="200 Mbit/s"),
    "delay": at("b", round_trip="1 ms", loss="0 %"),
    "rfc2544": at("a", layer=1, frames=[{"frame_size": 64, "throughput": "390 Mbit/s"}]),
    "protection": both(switching_time="30 ms"),
    "supply": both(voltage="-48 V"),
    "grounding": at("a", resistance="9 Ω"),
    "inventory": both(serial="S-1", alarms=0),
    "own_tests": at("a", name="Mast sway", value=0.2, unit="deg", max=0.5),
    "open_items": at("a", item="1", severity="minor", description="Paint the mast."),
}


def printed(record):
    return text_of(report(record))


def all_text(record):
    """Return both documents with their covers, and the messages."""
    texts = [reason.text for reason in record.judgement.reasons]
    for document in KIND.documents(record):
        cover = Templates().render(Part("binder/cover.html.j2"), document)[0].html
        texts += [text_of(document), re.sub(r"<style>.*?</style>|<[^>]+>", " ", cover)]
    return " ".join(texts)


def key_row(record, label):
    (row,) = (row for row in hop_summary(record).figures if row.label.startswith(label))
    return row


@pytest.fixture(scope="module")
def retested():
    return example("digital-retest")


@pytest.fixture(scope="module")
def thorough(tmp_path_factory):
    return hop(tmp_path_factory.mktemp("hop"), **EVERY_TEST)


def test_no_word_of_the_analogue_forms_or_of_the_program(retested, thorough, tmp_path):
    bare = evaluated(tmp_path, "{format: 1, kind: digital, id: X, stations: {a: N, b: S}}", base={})
    for record in (retested, retested.previous, thorough, example("digital"), bare.record):
        assert ANALOGUE.findall(all_text(record)) == []


def test_the_search_finds_the_analogue_words():
    assert len(ANALOGUE.findall("Team Chief, Table V, rain_rate, Volume I")) == 4


def test_the_starter_is_a_draft_and_the_example_is_final(retested):
    assert report(example("digital")).draft
    assert not report(retested).draft
    assert not report(retested.previous).draft


@pytest.mark.parametrize("name", ["digital", "digital-retest"])
def test_an_example_has_no_warning_and_no_empty_row(name):
    link = evaluate_link(EXAMPLES / name)
    assert link.warnings == ()
    assert not re.search(r"\bD?NA D?NA\b", printed(link.record))


def test_a_hop_with_no_evaluation_has_its_design_alone(tmp_path):
    text = printed(evaluated(tmp_path, base={}).record)
    assert "Verdict on the link: not tested" in text
    assert "Received level in clear air (dBm) -41.3 -40.5" in text  # by hand, in 1024QAM
    assert "FINDINGS" not in text
    assert text.count("DNA") == 1  # where it is explained


def test_the_summary_sets_a_level_beside_the_design_of_its_own_mode(tmp_path):
    rsl = at("a", rsl="-37 dBm", mode="QPSK") | at("b", rsl="-50 dBm")
    row = key_row(hop(tmp_path, rsl=rsl), "Received level")
    assert [cell[0].text for cell in row.predicted] == ["-37.3", "-40.5"]  # QPSK has 4 dB more
    assert [bool(span.failed) for span in row.measured] == [False, True]


def test_the_summary_sets_traffic_under_the_station_that_received_it(thorough):
    row = key_row(thorough, "Throughput")
    assert [span.ends[0].number for span in row.measured] == [200, 390]
    assert [cell[0].number for cell in row.predicted] == pytest.approx([392, 392])
    assert [bool(span.failed) for span in row.measured] == [True, False]


def test_a_link_that_carries_nothing_is_reported(tmp_path):
    record = hop(tmp_path, files={"i.json": iperf(0)}, throughput=at("a", iperf="i.json"))
    assert "Verdict on the link: fail" in printed(record)


def test_a_fault_of_the_path_is_laid_to_both_stations_with_its_evidence(tmp_path):
    record = hop(tmp_path, rsl=levels(-10, -10))
    (fault,) = hop_summary(record).faults
    assert (fault.stations, fault.recommendations) == (("a", "b"), ("a",))
    text = printed(record)
    assert "a side lobe, at Ridge" not in text
    assert 'Harbour, "A" receiver: the RSL less design is -10.0 dB, outside its limit' in text
    assert "RECOMMENDATIONS DRAFT, not yet reviewed by the author. Sweep the antennas" in text


def test_the_two_directions_are_set_side_by_side(tmp_path):
    text = printed(hop(tmp_path, rsl=levels(-3, 3)))
    assert "They disagree." in text
    assert '"A" receiver 62.3 55.5 6.8 FAIL' in text  # 18 dBm less -44.3 and -37.5 dBm


def test_the_authors_words_and_lists_are_printed(thorough, tmp_path):
    text = printed(thorough)
    for words in ("Test engineer's comment. Read at noon.", "Mast sway", "Paint the mast.", "S-1"):
        assert words in text
    assert "Harbour Grounding No data; no reason was given." in text
    remarked = SOUND["rsl"] | {"a": {"readings": SOUND["rsl"]["a"], "remarks": "In fog."}}
    assert "At Ridge. In fog." in printed(hop(tmp_path, rsl=remarked))


def test_a_failing_soak_keeps_the_counts_that_pass(tmp_path):
    text = printed(hop(tmp_path, error_soak=both(duration="24 h", es=9, ses=3, uas=0)))
    assert "The count of SES is above the maximum of 0" in text
    assert "Count of UAS 0 0 at most 0" in text


def test_the_figures(retested):
    figures = next(p for p in report(retested).parts if "figures" in p.context).context["figures"]
    assert [f.plot.name for f in figures] == ["profile", "availability", "time", "time"]
    assert {-82, -75, -68, -62, -55} <= {mark.y for mark in figures[-1].plot.marks}


def test_us_units_reach_the_tabulations(tmp_path):
    text = printed(hop(tmp_path, f"{HOP}report: {{units: us}}\n"))
    assert "Path length (mi) 9.32" in text
    assert "Antenna above ground (ft) 82" in text


def test_those_who_sign(tmp_path):
    assert report(hop(tmp_path)).signatories[0] == "Test Engineer"
    assert report(hop(tmp_path, f"{HOP}report: {{signatories: [Buyer]}}\n")).signatories == (
        "Buyer",
    )


def test_an_instrument_out_of_calibration_is_marked(tmp_path):
    team = "{a: {test_equipment: [{item: Meter, due: 2026-01-01}]}}"
    link = f"{HOP}evaluation: {{end: 2026-05-01, teams: {team}}}\n"
    assert "Meter 1 January 2026 (OVERDUE)" in printed(evaluated(tmp_path, link, base={}).record)


def test_a_retest_cures_the_fault_and_bars_only_what_it_changed(retested):
    assert (retested.previous.judgement.verdict, retested.judgement.verdict) == ("fail", "pass")
    document = report(retested)
    body = next(part for part in document.parts if "paragraphs" in part.context)
    markup = Templates().render(body, document)[0].html
    unbarred = re.findall(r"<h2 id=[^>]*>[\d.]+ ([^<]*)</h2>\s*<div>", markup)
    assert unbarred == ["DC supply", "Grounding", "Inventory and alarms", "Additional testing"]
    text = text_of(document)
    assert "which the present ones do not. Misalignment or a side lobe" in text
    assert 'RSL less design, "A" receiver -13.0 dB FAIL -0.4 dB Pass' in text
    assert "§" not in text  # a list with one item closed is no mixture of readings


def test_a_record_of_the_level_takes_a_table(tmp_path):
    day = records(**{"rx-level-avg": -41, "rx-level-min": -42, "rx-level-max": -40})
    record = hop(tmp_path, files={"pm.json": day}, rsl=both(records="pm.json"))
    assert "Lowest sample (dBm) -42 -42" in printed(record)


def test_a_short_soak_is_listed_as_incomplete(tmp_path):
    text = printed(hop(tmp_path, error_soak=both(duration="12 h", es=0, ses=0, uas=0)))
    assert "Both Error soak The soak is shorter than is due." in text
    assert "made in full" not in text


def test_the_summary_says_that_an_availability_is_lacking(tmp_path):
    link = HOP.replace("rain_rate: 42 mm/h,", "")
    assert "do not give: availability of the most robust mode" in printed(hop(tmp_path, link))


def test_two_carriers_with_their_powers_in_watts(tmp_path):
    link = re.sub(r"\{name: A, (frequency: [^}]*)\}", r"{name: V, \1}, {name: H, \1}", HOP)

    def each(**reading):
        return {key: [{"carrier": name, **reading} for name in "VH"] for key in "ab"}

    tests = {
        "transmit_power": each(power="18 dBm"),
        "rsl": each(rsl="-41 dBm"),
        "error_soak": each(duration="24 h", es=0, ses=0, uas=0),
    }
    text = printed(hop(tmp_path, f"{link}report: {{power_unit: W}}\n", base={}, **tests))
    assert "The transmit power is 0.0631 W at both stations." in text
    assert 'Reading Ridge, "V" receiver Ridge, "H" receiver Harbour, "V" receiver' in text


def test_a_hop_without_terrain_is_said_to_be_taken_as_clear(tmp_path):
    text = printed(hop(tmp_path))
    assert "the path is taken to be clear" in text
    assert "not line-of-sight" not in text
