import pytest

from support.hops import Hop
from support.links import text_of
from tepc.reports import InputError
from tepc.reports.digital.documents.predictions import predictions

RIDGE = "distance (km),elevation (m)\n0,235\n5,150\n7.5,{}\n10,150\n15,310\n"
OVER_A_RIDGE = {"path.profile": "ridge.csv", "path.mean_elevation": None}


def test_the_reference_hop_gives_the_values_in_its_header(tmp_path):
    hop = Hop(tmp_path)
    assert (hop["rain_fade"], hop["mean_rate"]) == pytest.approx((29.05, 391.86), abs=0.005)
    assert (hop["qpsk.rsl"], hop["qpsk.fade_margin"]) == pytest.approx((-36.47, 40.53), abs=0.005)
    assert (hop.text("qpsk.availability"), hop.text("1024qam.availability")) == (
        "99.99644",
        "99.8798",
    )
    assert hop.result("availability").verdict == "pass"
    assert hop.result("qpsk.availability").verdict == "pass"
    times = [hop[f"{m}.time_in_mode"] for m in ("qpsk", "16qam", "64qam", "256qam", "1024qam")]
    assert times == pytest.approx([0.0036595, 0.0073462, 0.019405, 0.086228, 99.88], rel=1e-3)
    assert (hop["guaranteed_rate"], hop.warnings, hop.grounds) == (64, "", set())
    # 20 log (19.71/18.70): each direction has its own frequency.
    back = hop.result("free_space_loss", "a").value.number
    assert back - hop["free_space_loss"] == pytest.approx(0.457, abs=0.001)


def test_the_document_shows_the_working_in_todays_words(tmp_path):
    text = text_of(predictions(Hop(tmp_path).record))
    for expected in ("99.99644 % Pass", "At least 99.995 % (Contract)", "141.41 dB", "29.05 dB"):
        assert expected in text
    assert not any(word in text for word in ("CCP", "DCS", "Appendix", "DNA"))


@pytest.mark.parametrize(
    ("changes", "name", "expected"),
    [
        ({"both.lines": None}, "rsl", -35.47),
        ({"both.branching_loss": "1.5 dB", "both.antenna.radome_loss": "0.5 dB"}, "rsl", -40.47),
        ({"stations.a.max_power": "19 dBm"}, "rsl", -39.47),
        ({"stations.a.max_power": "19 dBm"}, "1024qam.rsl", -40.47),
        # 10 log (0.551 (π 0.9/0.016032)²) = 42.34 dBi
        ({"both.antenna.gain": None, "both.antenna.diameter": "0.9 m"}, "antenna_gain", 84.68),
        ({"stations.b.interference": "3 dB"}, "fade_margin", 37.53),
        (  # the noise is -113.98 + 17.48 + 5 dBm, and as much again costs 3.01 dB
            {"both.interference": {"level": "-91.49 dBm"}, "both.radio.noise_figure": "5 dB"},
            "fade_margin",
            37.52,
        ),
        ({"path.entered": {"attenuation": "6 dB"}}, "rsl", -42.47),
    ],
)
def test_the_budget_by_hand(tmp_path, changes, name, expected):
    assert Hop(tmp_path, changes)[name] == pytest.approx(expected, abs=0.01)


def test_modes_may_be_listed_from_the_fastest(tmp_path):
    modes = [
        {"name": "Fast", "power": "18 dBm", "threshold": "-51.5 dBm", "rate": "392 Mbit/s"},
        {"name": "Slow", "power": "22 dBm", "threshold": "-77 dBm", "rate": "64 Mbit/s"},
    ]
    assert Hop(tmp_path, {"both.radio.modes": modes}).text("availability") == "99.99644"


def test_a_clear_profile_costs_nothing(tmp_path):
    hop = Hop(tmp_path, OVER_A_RIDGE, {"ridge.csv": RIDGE.format(280)})
    # The ray is at 300 m, the zone 7.75 m, and the bulge 9.06 m at k = 0.488.
    assert hop["spare_clearance"] == pytest.approx(300 - 280 - 9.06 - 0.3 * 7.75, abs=0.02)
    assert (hop["obstruction_loss"], hop["standard_error"], hop.warnings) == (0, 0, "")
    plots = [plot.name for sheet in hop.record.prediction.worksheets for plot in sheet.plots]
    assert plots == ["profile", "availability"]


def test_a_grazed_ridge_enters_the_budget(tmp_path):
    hop = Hop(tmp_path, OVER_A_RIDGE, {"ridge.csv": RIDGE.format(296.7)})
    # P.452: an edge of 6.03 dB, and (1 - exp (-6.03/6)) (10 + 0.02 d) more.
    assert hop["obstruction_loss"] == pytest.approx(12.56, abs=0.1)
    assert hop["rsl"] == pytest.approx(-36.47 - hop["obstruction_loss"], abs=0.01)
    assert "short of the usual clearance, 7.50 km from Ridge" in hop.warnings
    assert "1.06 dB As in the link budget" in text_of(predictions(hop.record))


def test_a_clearance_of_the_users_own_is_a_limit(tmp_path):
    rule = {"prediction.clearance": {"k": 1, "fresnel": 0.6, "extra": "12 m"}}
    hop = Hop(tmp_path, OVER_A_RIDGE | rule, {"ridge.csv": RIDGE.format(280)})
    assert "1.1 m short of the required clearance" in hop.warnings  # 20 - 4.41 - 4.65 - 12
    assert hop.grounds == {"fault"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"path.climate": "desert"}, "cannot take it into account"),
        ({"path.entered": {"crest_radius": "1 km"}}, "cannot take it into account"),
        ({"both.antenna.reflectors": [{"distance": "30 m"}]}, "cannot take it into account"),
        ({"both.lines": [{"name": "M", "radio_vswr": 1.1}]}, "cannot take it into account"),
        ({"path.mode": "troposcatter"}, "line-of-sight hop"),
        ({"both.radio.modes": [{"name": "A 1"}, {"name": "a-1"}]}, "listed twice"),
        ({"path.rain_rate": None, "path.maps": {"rain_rate": "link.yaml"}}, "positions"),
        ({"both.transmitters": [{"name": "A", "frequency": "18.7 MHz"}]}, "0.0187 GHz"),
    ],
)
def test_what_cannot_be_used_is_refused(tmp_path, changes, message):
    with pytest.raises(InputError, match=message):
        Hop(tmp_path, changes)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"path.dn1": -300}, "dn1 has no effect with p530-19"),
        ({"path.median": "tn101"}, "median has no effect without terrain"),
        ({"diversity": {"order": 2}}, "diversity earns no improvement"),
        ({"path.length": None}, "for want of the path's length"),
        ({"stations.a.transmitters": None}, "for want of the frequency of Ridge"),
        ({"stations.a.antenna.gain": None}, "the antenna's gain at Ridge"),
        ({"stations.a.lines": [{"name": "IF"}]}, "the line's loss at Ridge"),
        ({"stations.b.radio": None}, "a mode that Harbour receives"),
        ({"both.antenna.diameter": "0.3 m"}, "a dish of 0.3 m has 27 to 35 dBi"),
        ({"both.transmitters": [{"name": "A", "frequency": "38 GHz"}]}, "1 to 37 GHz only"),
        ({"both.transmitters": [{"name": "A", "frequency": "95 GHz"}]}, "outside 1 to 90 GHz"),
    ],
)
def test_warnings(tmp_path, changes, warning):
    assert warning in Hop(tmp_path, changes).warnings


def test_a_blocked_ray_leaves_only_a_ceiling_by_either_median(tmp_path):
    for median, name in (("p452", "P.452"), ("tn101", "Technical Note 101")):
        changes = OVER_A_RIDGE | {"path.median": median}
        hop = Hop(tmp_path / median, changes, {"ridge.csv": RIDGE.format(300)})
        assert hop["obstruction_loss"] > 10  # a knife edge at v = 0.6 alone costs 11 dB
        assert hop.text("availability").startswith("under")
        assert f"{name}, over the terrain" in text_of(predictions(hop.record))


def test_a_bare_link_says_what_it_lacks(tmp_path):
    hop = Hop(tmp_path, {"path": None, "limits": None, "stations": {"a": "North", "b": "South"}})
    assert "the path's length" in hop.warnings
    assert "Availability DNA DNA" in text_of(predictions(hop.record))
