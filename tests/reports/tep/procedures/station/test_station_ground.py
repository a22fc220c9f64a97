import pytest

from support.procedures import found, outcome_of, refusal_of


def ground(folder, keys):
    return outcome_of(folder, "station_ground", f"- {{{keys}}}")


def test_the_dial_times_the_range_is_held_to_five_ohms(tmp_path):
    outcome = ground(tmp_path, "dial: 512, range: 0.01, current_rod: 50 m, potential_rod: 31 m")
    result = found(outcome, "ground_resistance")
    assert (str(result.value), result.verdict, outcome.caveats) == ("5.12 Ω", "fail", [])


@pytest.mark.parametrize(
    ("rods", "words"),
    [
        ("current_rod: 50 ft, potential_rod: 31 ft", "nearer than the 100 ft"),
        ("current_rod: 200 ft, potential_rod: 124 ft, diagonal: 40 ft", "nearer than the 320 ft"),
        ("current_rod: 900 ft, potential_rod: 558 ft, diagonal: 300 ft", "Table A ends"),
        ("current_rod: 200 ft, potential_rod: 100 ft", "which is 124 ft"),
        ("current_rod: 200 ft", "are not checked"),
    ],
)
def test_misplaced_rods_are_noted(tmp_path, rods, words):
    (caveat,) = ground(tmp_path, f"resistance: 3 ohm, {rods}").caveats
    assert words in caveat


def test_the_potential_rod_stands_between(tmp_path):
    reading = "- {resistance: 3, current_rod: 100 ft, potential_rod: 62 m}"
    assert "does not stand between" in refusal_of(tmp_path, "station_ground", reading)
