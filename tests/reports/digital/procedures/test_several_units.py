"""A standby, a diversity receiver and an uncertain path are held to their own design."""

import pytest

from support.acceptance import (
    ATPC_HOP,
    HOP,
    RSL_A,
    RSL_B,
    aviat_walk,
    both,
    diagnosed,
    evaluated,
    hop,
    levels,
    verdict,
)

LINE = "    lines: [{name: Main, loss: 0.5 dB}]\n"


def with_standby(link):
    for ghz in ("18.70", "19.71"):
        unit = f"frequency: {ghz} GHz}}"
        link = link.replace(unit, f"{unit}, {{name: B, {unit}")
    return link


def pair(second_db):
    return {
        key: [
            {"carrier": "A", "rsl": f"{dbm} dBm"},
            {"carrier": "B", "rsl": f"{dbm + second_db} dBm"},
        ]
        for key, dbm in (("a", RSL_A), ("b", RSL_B))
    }


UNEQUAL = with_standby(HOP).replace(
    LINE,
    "    lines: [{name: Main, loss: 0.5 dB}, {name: Spare, loss: 6.5 dB}]\n"
    "    receivers: [{name: A}, {name: B, line: Spare}]\n",
)
DISH = f"{LINE}    diversity_antenna: {{spacing: 10 m, gain: 36.5 dBi}}\n"
SECOND = HOP.replace(LINE, f"{DISH}    receivers: [A, B]\n")
NAMED = HOP.replace(LINE, f"{DISH}    receivers: [A, {{name: B, antenna: diversity}}]\n")


@pytest.mark.parametrize("link", [UNEQUAL, SECOND, NAMED], ids=["line", "second", "named"])
def test_a_receiver_is_held_to_its_own_line_and_antenna(tmp_path, link):
    sound = hop(tmp_path, link, base={}, rsl=pair(-6))
    assert sound.results["b.rsl.rx-b.rsl_difference"].value.number == pytest.approx(0, abs=0.1)
    assert {result.verdict.value for result in sound.analysis.results} == {"pass"}
    assert not diagnosed(sound)
    assert verdict(hop(tmp_path, link, base={}, rsl=pair(-11))) == "fail"


@pytest.mark.parametrize("link", [HOP, ATPC_HOP], ids=["fixed", "controlled"])
@pytest.mark.parametrize("powers", [(18, -99), (-50, 18)])
def test_both_receivers_hear_the_transmitter_that_is_on(tmp_path, link, powers):
    units = [{"power": power} for power in powers]
    files = {"a.txt": aviat_walk(18_700, *units), "b.txt": aviat_walk(19_710, *units)}
    walked = {key: [{"carrier": name, "walk": f"{key}.txt"} for name in "AB"] for key in "ab"}
    soak = [{"carrier": name, "duration": "24 h", "es": 0, "ses": 0, "uas": 0} for name in "AB"]
    tests = dict.fromkeys(("settings", "transmit_power", "rsl"), walked)
    tests |= {"error_soak": {"a": soak, "b": soak}, "protection": both(switching_time="20 ms")}
    found = evaluated(tmp_path, with_standby(link), files, **tests)
    assert (verdict(found.record), list(found.warnings)) == ("pass", [])


def test_a_weak_standby_is_not_taken_for_muted(tmp_path):
    files = {"a.txt": aviat_walk(18_700, {}, {"power": 8})}
    walked = {"a": [{"carrier": name, "walk": "a.txt"} for name in "AB"]}
    record = hop(tmp_path, with_standby(HOP), files, base={}, transmit_power=walked)
    assert verdict(record, "a.transmit_power.tx-b.power_difference") == "fail"


@pytest.mark.parametrize(("off_db", "due"), [(0, "pass"), (-25, "fail")])
def test_on_an_uncertain_path_the_level_shows_the_mode(tmp_path, off_db, due):
    link = HOP.replace("mean_elevation: 180 m", "profile: p.csv")
    ridge = "distance (km),elevation (m)\n0,235\n7,200\n7.5,303\n8,200\n15,310\n"
    record = hop(tmp_path, link, {"p.csv": ridge}, rsl=levels(off_db, off_db))
    assert record.results["b.predicted.256qam.fade_margin"].value.number < 4
    assert verdict(record, "a.transmit_power.tx-a.power_difference") == due
