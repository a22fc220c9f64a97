"""A design earns nothing by what it leaves out or cannot have, and says what is uncertain."""

import pytest

from support.hops import Hop, with_margin

RIDGE = {"p.csv": "distance (km),elevation (m)\n0,235\n7,200\n7.5,303\n8,200\n15,310\n"}
TWO = [{"name": "A", "frequency": "18.70 GHz"}, {"name": "B", "frequency": "18.76 GHz"}]


@pytest.mark.parametrize(("margin_db", "due"), [(1.7, "DNA"), (40, "pass")])
def test_without_a_rain_rate_heavy_rain_is_allowed_for(tmp_path, margin_db, due):
    changes = with_margin(margin_db, km=5, ghz=6.9) | {"path.rain_rate": None}
    hop = Hop(tmp_path, changes | {"limits": {"availability": {"min": "99.999 %"}}})
    assert hop.result("availability").verdict.value == due
    assert ("rain rate" in hop.warnings) == (due == "DNA")


def test_a_required_clearance_without_terrain_is_not_judged(tmp_path):
    assert "not judged" in Hop(tmp_path, {"prediction.clearance": [{"k": 1, "fresnel": 1}]}).grounds


def test_two_polarizations_carry_twice_the_rate(tmp_path):
    units = [{"name": p, "frequency": "18.7 GHz", "polarisation": p} for p in "VH"]
    mode = {"name": "M", "power": "22 dBm", "threshold": "-77 dBm", "rate": "100 Mbit/s"}
    changes = {"both.transmitters": units, "both.antenna.xpd": "30 dB"}
    hop = Hop(tmp_path, changes | {"both.radio.modes": [mode | {"required_snr": "8 dB"}]})
    assert hop["mean_rate"] == pytest.approx(200, abs=0.05)


def test_frequency_diversity_has_the_transmitters_spacing(tmp_path):
    true, claimed = (
        Hop(tmp_path, {"both.transmitters": TWO, "diversity.frequency_spacing": spacing})
        for spacing in ("60 MHz", "500 MHz")
    )
    assert claimed["worst_month_outage"] == true["worst_month_outage"]
    assert ("doubt" in claimed.grounds, "doubt" in true.grounds) == (True, False)


@pytest.mark.parametrize("more", [{"diversity.order": 1}, {"both.diversity_antenna": "60 m"}])
def test_a_diversity_antenna_that_cannot_be_earns_nothing(tmp_path, more):
    hop = Hop(tmp_path, {"both.diversity_antenna": "10 m"} | more)
    assert hop["worst_month_outage"] == Hop(tmp_path)["worst_month_outage"]
    assert "doubt" in hop.grounds


def test_a_missed_limit_is_told_though_nothing_is_tested(tmp_path):
    hop = Hop(tmp_path, {"limits.availability.min": "99.9999 %"})
    assert hop.record.judgement.verdict == "not tested"
    assert "but should be at least 99.9999 %" in hop.warnings


@pytest.mark.parametrize("basis", ["p452", "tn101"])
def test_terrain_gives_both_medians_and_the_limits_of_the_one_used(tmp_path, basis):
    hop = Hop(tmp_path, {"path.profile": "p.csv", "path.median": basis}, RIDGE)
    sheets = hop.record.prediction.worksheets
    table = next(t for s in sheets for t in s.tables if "both methods" in t.title)
    (used,) = (row for row in table.rows if "The basis" in row)
    assert (len(table.rows), used[1].number) == (2, hop["obstruction_loss"])
    assert ("In mountains" if basis == "p452" else "10 GHz that TN 101") in hop.warnings


def test_an_entered_obstruction_has_no_predicted_error(tmp_path):
    changes = {"path.profile": "p.csv", "path.entered.attenuation": "0 dB"}
    assert Hop(tmp_path, changes, RIDGE)["standard_error"] == 0


def test_flat_ground_is_a_risk_of_reflection(tmp_path):
    flat = {"path.level_ground": "100 m", "both.elevation": "100 m", "path.length": "5 km"}
    assert "reflection is a risk" in Hop(tmp_path, flat).notices
