"""A line's match is passed only on evidence that covers its band. The link works on 7200 MHz."""

import pytest

from support.links import EQUIPPED_LINK
from support.procedures import found, outcome_of
from tepc.reports.record.sheets import ALERTS

GOOD = "# MHz S MA R 50\n7100 0.01 0\n7200 0.02 0\n7300 0.01 0\n"


def judged(tmp_path, trace, keys="", link=EQUIPPED_LINK):
    reading = f"[{{line: Main, file: t.s1p, {keys}}}]"
    outcome = outcome_of(tmp_path, "vswr", reading, link, {"t.s1p": trace})
    alerts = " ".join(notice.text for notice in outcome.notices(*ALERTS))
    return found(outcome, "vswr"), alerts


def test_a_sound_sweep_passes_with_no_alert(tmp_path):
    result, alerts = judged(tmp_path, GOOD)
    assert (result.verdict, alerts) == ("pass", "")
    assert result.value.number == pytest.approx(1.02 / 0.98)


@pytest.mark.parametrize(
    ("trace", "keys", "verdict", "said"),
    [
        (GOOD, "band: [7100 MHz, 7150 MHz]", "DNA", "leaves out 7200 MHz"),
        (GOOD, "band: [7100 MHz, 7400 MHz]", "DNA", "not known over the whole"),
        (GOOD.replace("0.02", "0.2"), "band: [7100 MHz, 7400 MHz]", "fail", "not known over"),
        (GOOD.replace("0.02", "1.004"), "", "fail", "calibration and its connection"),
        (GOOD.replace("R 50", "R 75"), "", "pass", "referred to 75 Ω, not 50 Ω"),
        (f"[Number of Frequencies] 9\n[Network Data]\n{GOOD}", "", "pass", "short, at 7300 MHz"),
        (f"[Mixed-Mode Order] D1,2 C1,2\n[Network Data]\n{GOOD}", "", "pass", "mixed-mode"),
    ],
)
def test_weak_evidence_raises_an_alert(tmp_path, trace, keys, verdict, said):
    result, alerts = judged(tmp_path, trace, keys)
    assert result.verdict == verdict
    assert said in alerts


def test_a_line_may_be_of_another_impedance(tmp_path):
    assert judged(tmp_path, GOOD.replace("R 50", "R 75"), "impedance: 75 ohms")[1] == ""


def test_a_limit_for_part_of_the_band_is_held_there(tmp_path):
    link = EQUIPPED_LINK + "limits: {vswr: {max: 1.01, band: [7290 MHz, 7310 MHz]}}\n"
    result, _ = judged(tmp_path, GOOD, "band: [7100 MHz, 7300 MHz]", link)
    assert (result.verdict, result.point.label) == ("fail", "at 7300 MHz")
