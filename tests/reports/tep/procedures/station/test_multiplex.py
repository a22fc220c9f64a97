import pytest

from support.procedures import found, link_with, outcome_of, refusal_of, verdicts

SUPERGROUP = """
loading: 7.8 dBm0
band: [312 kHz, 552 kHz]
slots: [{slot: low, npr: 62, bnr: 67}, {slot: high, frequency: 534 kHz, npr: 55, bnr: 66}]
"""


def multiplex(folder, more="", **link):
    reading = "- " + (SUPERGROUP + more).strip().replace("\n", "\n  ")
    return outcome_of(folder, "multiplex_npr", reading, link_with(**link))


def test_slot_noise_by_hand(tmp_path):
    # BWR 18.89 dB, so S/N = 55 + 18.89 - 7.8 = 66.09 dB: 22.41 dBrnC0, or 174.2 pWC0.
    outcome = multiplex(tmp_path)
    assert found(outcome, "multiplex_noise.high").value.number == pytest.approx(174.2, abs=0.1)
    assert [
        found(outcome, f"multiplex_noise.{slot}").verdict for slot in ("low", "mid", "high")
    ] == [
        "pass",  # an S/N of 73.1 dB, where Table E-13 asks for 72.5
        "DNA",
        "fail",
    ]
    assert outcome.shortfalls == ("Not every slot has both its NPR and its BNR.",)


def test_loopback_noise_comes_from_the_worst_slot_unless_it_was_read(tmp_path):
    outcome = multiplex(tmp_path, "loop_idle: 22 dBrnC0")
    assert found(outcome, "loop_loaded_noise").value.number == pytest.approx(22.41, abs=0.01)
    assert found(outcome, "loop_loaded_flat").value.number == pytest.approx(23.91, abs=0.01)
    assert "it is the worst slot's" in " ".join(outcome.caveats)
    assert verdicts(found(outcome, "loop_idle_noise")) == {
        "standard": "pass",
        "manufacturer": "fail",
    }
    assert not found(outcome, "loop_idle_flat").value.known
    assert not found(outcome, "link_present_noise").value.known


@pytest.mark.parametrize(
    ("name", "picowatts"),
    [("FCC-18", [600, 730, 1590]), ("Siemens VZ-60", [270, 357, 800]), ("45BX", [150, 265, 380])],
)
def test_the_nominal_contribution_is_that_of_appendix_e(tmp_path, name, picowatts):
    (table,) = multiplex(tmp_path, multiplex=name).reductions[0].tables
    assert [cell.number for cell in table.rows[0]] == picowatts


@pytest.mark.parametrize(
    ("reading", "cause"),
    [
        ("- {slots: {slot: low, npr: 55}}", "without loading"),
        ("- {loading: 5 dBm0}", "has no reading"),
        ("- {loading: 5 dBm0, slots: [{slot: low, npr: 55}, {slot: low, bnr: 60}]}", "given twice"),
    ],
)
def test_refusals(tmp_path, reading, cause):
    assert cause in refusal_of(tmp_path, "multiplex_npr", reading)


def test_pilots(tmp_path):
    outcome = outcome_of(
        tmp_path,
        "pilots",
        """
        - {pilot: group, name: SG1 GP2, level: -20.5 dBm0, alarm_level: -26 dBm0}
        - {pilot: radio, nominal: -6 dBm0, level: -5 dBm0, alarm_failed: yes}
        - {pilot: multiplex, level: -16 dBm0}
        """,
    )
    assert found(outcome, "sg1-gp2-group.pilot_deviation").value.number == -0.5
    assert found(outcome, "sg1-gp2-group.alarm_drop").value.number == 6
    assert found(outcome, "radio.pilot_deviation").value.number == 1
    assert found(outcome, "radio.alarm_drop").verdict == outcome.verdict() == "fail"
    assert outcome.shortfalls == ("The alarm was not tested (multiplex pilot).",)
