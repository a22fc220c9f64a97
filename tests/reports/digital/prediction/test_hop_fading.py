import random
from dataclasses import replace

import pytest

from support.hops import Hop, at_heights, with_margin
from support.links import text_of
from tepc.reports.digital.documents.predictions import predictions
from tepc.reports.digital.prediction import climate
from tepc.reports.record.export import result_json

# The expected values are those of the cases of the same names in tests/reference/digital.yaml.
NORTH = {
    "prediction.fading": "p530-17",
    "path.dn1": -400,
    "path.area_roughness": "50 m",
    "path.latitude": "62 N",
    **at_heights(300, 350),
}
MAPPED = {
    "path.log_k": -4.4,
    "path.dn75": 20,
    "path.mean_elevation": "400 m",
    **at_heights(600, 700),
}
VIGANTS = {"prediction": None, "path.climate_factor": 1, "path.roughness": "50 ft"}
SIGNATURE = {"width": "28 MHz", "depth": "23.4 dB"}


@pytest.mark.parametrize(
    ("changes", "month", "year"),
    [
        (with_margin(15, km=40, ghz=6) | NORTH, 0.47767, 0.077522),
        (with_margin(35, km=40, ghz=6) | NORTH, 0.0069315, 0.0009134),
        (with_margin(30, km=40, ghz=7.5) | MAPPED, 0.01512, 0.002425),
        (
            with_margin(30, km=40, ghz=7.5)
            | MAPPED
            | {"prediction.fading": "p530-18", "path.latitude": "40 N"},
            0.01512,
            0.0035508,
        ),
        (
            with_margin(38, km=40, ghz=6, signature=SIGNATURE) | NORTH,
            0.0034741 + 0.0021996,
            (0.0034741 + 0.0021996) * 10**-0.88017,
        ),
        (
            with_margin(38, km=40, ghz=6, signature=SIGNATURE)
            | NORTH
            | {"diversity": {"frequency_spacing": "60 MHz"}},
            0.00022099,
            0.00022099 * 10**-0.88017,
        ),
        (
            with_margin(40, km=48.28, ghz=6.175, dispersive_margin="50 dB") | VIGANTS,
            0.0045865,
            366.92 / 315576,
        ),
        (
            with_margin(40, km=48.28, ghz=6.175, dispersive_margin="50 dB")
            | VIGANTS
            | {"both.diversity_antenna": "30 ft", "path.mean_temperature": "75 °F"},
            0.0045865 / 116.66,
            1.5 * 3.1452 / 315576,
        ),
        (
            with_margin(40, km=48.28, ghz=6.175, dispersive_margin="50 dB")
            | VIGANTS
            | {"both.diversity_antenna": "30 ft"}
            | {"prediction.conventions": {"greatest_improvement": 10, "fading_season": "4e6 s"}},
            0.0045865 / 10,
            366.92 / 20 / 315576,
        ),
    ],
)
def test_multipath_by_each_method(tmp_path, changes, month, year):
    hop = Hop(tmp_path, changes)
    assert (hop["worst_month_outage"], 100 - hop["availability"]) == pytest.approx(
        (month, year), rel=2e-3
    )
    assert "DNA" not in text_of(predictions(hop.record))


def test_space_diversity_by_p530(tmp_path):
    changes = with_margin(35, km=40, ghz=6) | NORTH | {"stations.b.diversity_antenna": "10 m"}
    hop = Hop(tmp_path, changes)
    # x = 0.04 · 7.413 · 0.8065 · 5.875 · 0.04032 = 0.05665, so I = 0.05507 · 3162 = 174.2
    assert hop["worst_month_outage"] == pytest.approx(0.0069315 / 174.2, rel=2e-3)
    assert hop.result("worst_month_outage", "a").value.number == pytest.approx(0.0069315, rel=2e-3)


def test_the_other_polarization_adds_its_outage(tmp_path):
    changes = with_margin(40, km=40, ghz=7.5, required_c_over_i="25 dB") | at_heights(150, 250)
    changes |= {"path.dn1": -276.87, "path.area_roughness": "322.34 m", "path.latitude": "44.5 N"}
    changes |= {"prediction": {"cross_polar": "20 dB"}}
    hop = Hop(tmp_path / "1", changes | {"both.antenna.xpd": "30 dB"})
    assert hop["worst_month_outage"] == pytest.approx(0.00045739 + 0.001371, rel=2e-3)
    assert Hop(tmp_path / "2", changes).text("availability").startswith("under")


def test_wet_radomes_come_off_the_margin_in_rain(tmp_path):
    # 8 dB leaves QPSK the margin, and so the rain outage, of 16QAM.
    hop = Hop(tmp_path, {"prediction.wet_radome_loss": "8 dB"})
    assert 100 - hop["availability"] == pytest.approx(0.0071606 + 8.2e-6, rel=1e-3)
    assert hop.grounds == {"fault"}
    assert "but should be at least 99.995 % (Contract)" in hop.warnings


def test_no_rain_rate_means_no_availability(tmp_path):
    hop = Hop(tmp_path, {"path.rain_rate": None})
    assert (hop["availability"], hop["mean_rate"], hop["guaranteed_rate"]) == (None, None, None)
    assert hop["rsl"] == pytest.approx(-36.47, abs=0.01)
    assert "for want of the path's rain rate" in hop.warnings
    assert hop.grounds == {"not judged"}


def test_rain_may_be_left_out_at_6_ghz(tmp_path):
    hop = Hop(tmp_path, with_margin(35, km=40, ghz=6) | NORTH | {"path.rain_rate": None})
    assert (hop.text("availability"), hop.warnings) == ("99.99909", "")


SHORT = {"path.length": "2 km", "path.log_k": None, "path.dn75": None}
SOAKED = SHORT | {"path.rain_rate": "150 mm/h", "path.entered": {"attenuation": "57.5 dB"}}


@pytest.mark.parametrize(
    ("changes", "least", "printed", "verdict"),
    [
        (SHORT, 99.999, "over 99.999", "pass"),
        (SHORT, 99.9995, "over 99.999", "DNA"),
        (SOAKED, 90, "under 99", "DNA"),
        (SOAKED, 99.5, "under 99", "fail"),
        ({"path.log_k": None}, 99.99, "under 99.9965", "DNA"),
        ({"path.log_k": None}, 99.999, "under 99.9965", "fail"),
    ],
)
def test_a_bound_passes_only_what_it_proves(tmp_path, changes, least, printed, verdict):
    hop = Hop(tmp_path, changes | {"limits.availability.min": f"{least} %"})
    stored = result_json(hop.result("availability"))
    assert (stored["printed"], stored["verdict"]) == (printed, verdict)
    assert stored["value"] == float(printed.split()[1])
    assert hop.grounds == {"pass": set(), "DNA": {"not judged"}, "fail": {"fault"}}[verdict]


def test_objectives_are_aims_that_a_limit_replaces(tmp_path):
    hop = Hop(tmp_path, {"prediction.objective": {"section": "access", "length": "30 km"}})
    assert hop.result("availability").checks[0].limit.source == "Contract"
    # Half of 0.075 of an SES ratio of 0.002.
    assert hop.result("worst_month_outage").checks[0].limit.high == pytest.approx(0.0075)
    hop = Hop(tmp_path, {"prediction.objective": "long-haul", "limits": None})
    assert hop.result("availability").checks[0].limit.low == pytest.approx(100 - 0.0148)
    assert hop["guaranteed_rate"] == 235  # 64QAM is out for 0.01457 %


def test_the_rain_rate_is_read_from_a_map_at_mid_path(tmp_path, monkeypatch):
    layout, decimals = climate._MAPS["rain_rate"]
    monkeypatch.setitem(climate._MAPS, "rain_rate", (replace(layout, step_deg=90), decimals))
    changes = {"path.rain_rate": None, "path.maps": {"rain_rate": "R001.TXT"}, "both.longitude": 0}
    changes |= {"stations.a.latitude": 44.9325, "stations.b.latitude": 45.0675}
    hop = Hop(tmp_path, changes, {"R001.TXT": "0 0 0 0 0\n0 0 84 0 0\n0 0 0 0 0\n"})
    assert hop["rain_fade"] == pytest.approx(29.05, abs=0.005)
    assert "42.0 mm/h From the map R001.TXT, at 45" in text_of(predictions(hop.record))


@pytest.mark.parametrize("seed", range(15))
def test_any_hop_gives_shares_that_make_sense(tmp_path, seed):
    pick = random.Random(seed)
    changes = {
        "path.length": f"{10 ** pick.uniform(-1, 2):.2f} km",
        "path.rain_rate": f"{pick.choice([0, 5, 42, 150])} mm/h",
        "both.transmitters": [{"name": "A", "frequency": f"{90 ** pick.random():.2f} GHz"}],
        "prediction.wet_radome_loss": f"{pick.choice([0, 2])} dB",
    }
    hop = Hop(tmp_path, changes | pick.choice([{}, NORTH, VIGANTS, {"path.dn75": None}]))
    for result in hop.record.prediction.results:
        if result.measurand.name in ("availability", "time_in_mode") and result.value.known:
            assert 0 <= float(result.value.text.split()[-1]) < 100, result.id
    assert (hop["guaranteed_rate"] or 0) <= 392
    assert (hop["mean_rate"] or 0) < 392
    assert "100.0" not in text_of(predictions(hop.record)).partition("ASSUMPTIONS")[0]
