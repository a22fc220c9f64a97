"""Each fault is planted in a sound hop, and must be the only one that is found."""

import random

import numpy as np
import pytest

from support.acceptance import (
    ATPC_HOP,
    HOP,
    RSL_A,
    RSL_B,
    SOUND,
    at,
    both,
    diagnosed,
    hop,
    levels,
    log,
    verdict,
)
from tepc.reports.digital.analysis.faults import FAULTS

GRAZING = HOP.replace("length: 15 km", "profile: ground.csv").replace("mean_elevation: 180 m, ", "")
RIDGE = {"ground.csv": "distance_km,elevation_m\n0,235\n4,200\n7.5,290\n11,200\n15,310\n"}
METERED = both(power="18 dBm", meter="yes")
CLEAR = both(level="-105 dBm")
SLOW = at("a", sent="99 Mbit/s", received="99 Mbit/s")
RAISED = at("b", rsl="-36.5 dBm", threshold="-68 dBm")


def setting(**wrong):
    return SOUND["settings"] | at("a", tx_frequency="18700 MHz", **wrong)


def recorded(fade_db):
    return {"files": {"b.csv": log(RSL_B - fade_db)}, "rsl": levels() | at("b", log="b.csv")}


MINUTES = np.arange(600)
RAIN = 25 * np.exp(-(((MINUTES - 300) / 20) ** 2))
MULTIPATH = np.select([MINUTES % 97 == 50, MINUTES % 97 == 52], [24.0, -4.0])
STEP = np.where((MINUTES >= 300) & (MINUTES < 340), 25.0, 0.0)

PLANTED = [
    ("a.misalignment", {"rsl": levels(-8, -7)}),
    ("a.misalignment", {"rsl": levels(-22, -22), "xpd": both(xpd="30 dB")}),
    ("b.misalignment", {"rsl": at("b", rsl="-50 dBm")}),
    ("b.misalignment", {"rsl": levels(-3, -5)}),
    ("a.misalignment", {"link": ATPC_HOP, "rsl": levels(-18, -18, distant_power="8 dBm")}),
    ("a.crossed_polarization", {"rsl": levels(-28, -28), "xpd": both(xpd="-28 dB")}),
    (
        "a.crossed_polarization a.wrong_setting",
        {"rsl": levels(-28, -28), "settings": setting(polarisation="horizontal")},
    ),
    ("a.obstruction", {"rsl": levels(-9, -9, realigned="yes")}),
    ("a.obstruction", {"link": GRAZING, "files": RIDGE, "rsl": levels(-25, -25)}),
    ("a.feeder_loss", {"rsl": levels(-6, -6), "return_loss": at("b", line="Main", vswr=1.9)}),
    (
        "a.weak_transmitter",
        {"rsl": levels(b=-7), "transmit_power": METERED | at("a", power="11 dBm")},
    ),
    (
        "a.weak_transmitter b.weak_transmitter",
        {"rsl": levels(-7, -7), "transmit_power": both(power="11 dBm")},
    ),
    ("b.weak_receiver", {"rsl": levels(b=-7), "transmit_power": METERED}),
    ("b.weak_receiver", {"fade_margin": RAISED, "interference": CLEAR}),
    ("b.one_way_loss", {"rsl": levels(b=-7)}),
    ("a.misalignment b.one_way_loss", {"rsl": levels(-7, -15)}),
    ("b.interference", {"fade_margin": RAISED, "interference": at("b", level="-83 dBm")}),
    ("b.interference", {"snr": at("b", snr="27 dB")}),
    ("a.wrong_setting", {"settings": setting(channel_width="28 MHz")}),
    (
        "a.wrong_setting",
        {
            "settings": setting(power="11 dBm"),
            "transmit_power": METERED | at("a", power="11 dBm"),
            "rsl": levels(b=-7),
        },
    ),
    ("b.rain_fading", recorded(RAIN)),
    ("b.multipath_fading", recorded(MULTIPATH)),
    ("a.bottleneck", {"throughput": SLOW, "snr": both(snr="40 dB")}),
]


@pytest.mark.parametrize(("expected", "planted"), PLANTED, ids=[name for name, _ in PLANTED])
def test_a_planted_fault_is_found_alone(tmp_path, expected, planted):
    record = hop(tmp_path, **planted)
    assert diagnosed(record) == set(expected.split())
    assert all(each.evidence and each.causes for each in record.analysis.diagnoses)


def test_every_fault_is_planted():
    planted = {name[2:] for names, _ in PLANTED for name in names.split()}
    assert planted == {fault.key for fault in FAULTS}


@pytest.mark.parametrize(
    "planted",
    [
        recorded(RAIN / 3),  # within the margin of the fastest mode
        recorded(STEP),  # too sudden for weather
        {**recorded(RAIN), "link": HOP.replace("18.70", "6.2").replace("19.71", "6.45")},
        {"throughput": SLOW},  # nothing shows that the radio is sound
    ],
)
def test_no_cause_is_named_without_its_evidence(tmp_path, planted):
    names = {name[2:] for name in diagnosed(hop(tmp_path, **planted))}
    assert not names & {"rain_fading", "multipath_fading", "bottleneck"}


def test_the_evidence_and_causes_are_those_of_the_case(tmp_path):
    (lobe,) = hop(tmp_path, rsl=levels(-22, -22)).analysis.diagnoses
    assert lobe.evidence[1].startswith('Harbour, "A" receiver: the RSL less design is -22.0 dB')
    assert "side lobe" in lobe.causes[0]
    assert "opposite polarizations" in lobe.causes[1]
    (port,) = hop(tmp_path, throughput=SLOW, snr=both(snr="40 dB")).analysis.diagnoses
    assert port.causes[0] == "a port or a cable that runs at 100 Mbit/s"


@pytest.mark.parametrize("seed", range(8))
def test_a_sound_hop_raises_none(tmp_path, seed):
    scatter = random.Random(seed).uniform
    shared = scatter(-2.5, 2.5)
    noise = np.random.default_rng(seed).normal(0, 0.7, 300)
    record = hop(
        tmp_path,
        files={"a.csv": log(RSL_A + shared + noise)},
        rsl=levels(b=shared + scatter(-1, 1)) | at("a", log="a.csv"),
        transmit_power=both(power=f"{scatter(16.5, 19.5):.1f} dBm", meter="yes"),
        fade_margin=both(margin=f"{40 + shared + scatter(-0.9, 1):.1f} dB"),
        interference=CLEAR,
        snr=both(snr=f"{scatter(37, 43):.1f} dB"),
        throughput=at("a", sent=f"{scatter(375, 392):.0f} Mbit/s", received="390 Mbit/s"),
    )
    assert (diagnosed(record), verdict(record)) == (set(), "pass")
