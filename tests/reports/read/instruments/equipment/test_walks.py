"""The samples are made up."""

import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError, Location
from tepc.reports.read.instruments.equipment.files import read_walk
from tepc.reports.read.sources import Sources
from tepc.reports.validate.fields import FileName
from tepc.reports.validate.snmp import load_radios

E = ".1.3.6.1.4.1"
RSL = "2509.9.15.2.2.1.4.7"


@pytest.fixture
def walk(folder):
    def read(text, table=None):
        sources = folder({"walk": text + "\n", "own.yaml": table or ""})
        own = [FileName("own.yaml", Location("link.yaml"))] if table else []
        return read_walk(sources, "walk", load_radios(sources, own))

    return read


@pytest.mark.parametrize(
    "text",
    [
        f"{E}.{RSL} = INTEGER: -412",
        f"iso.3.6.1.4.1.{RSL} = INTEGER: -412",
        f"SNMPv2-SMI::enterprises.{RSL} = INTEGER: -412",
        f"enterprises.{RSL} = -412",
        f".iso.org.dod.internet.private.enterprises.{RSL} = INTEGER: -412",
        f"{E}.{RSL} -412",
        f"{E}.{RSL} = INTEGER: -412 0.1 dBm",
        f"{E}.{RSL} = INTEGER: -41.2 dBm",
        f'{E}.{RSL} = STRING: "-41.2"',
        f"{E}.{RSL} = Wrong Type (should be Gauge32): INTEGER: -412",
        f"{E}.{RSL} = INTEGER:\n -412",
        f"{E}.{RSL} =\nINTEGER: -412",
        f"{E}.{RSL} = INTEGER: -4\n12",
        f"{E}.{RSL} = INTE\nGER: -412",
        f"$ snmpwalk radio\n{E}.{RSL} = INTEGER: -412\n{E}.{RSL} = No more variables left\n$",
        f"{E[1:]}.{RSL}|2|-412",
    ],
)
def test_each_form_gives_the_same_level(walk, text):
    assert [(c.index, c.rsl_dbm) for c in walk(text).carriers] == [("7", -41.2)]


def test_inventory_comes_from_wrapped_text_and_hex(walk):
    found = walk(
        'SNMPv2-MIB::sysDescr.0 = STRING: "Prod: Integra-E;\nVers: 1.2"\n'
        ".1.3.6.1.2.1.47.1.1.1.1.11.1 = Hex-STRING: 41 42\n31 32 00\n"
        f"{E}.7571.100.1.1.7.9.2.3.0 = INTEGER: -45\n"
        f'{E}.7571.100.1.1.7.9.3.10.0 = STRING: "64QAM"'
    )
    assert (found.model, found.firmware, found.serial) == ("Integra-E", "1.2", "AB12")
    assert [(c.rsl_dbm, c.mode) for c in found.carriers] == [(-45, "64QAM")]


def test_sentinels_are_no_readings(walk):
    found = walk(
        f"{E}.193.81.3.4.3.1.3.1.10.5 = INTEGER: -999\n{E}.193.81.3.4.3.1.3.1.1.5 = INTEGER: 255\n"
        f"{E}.193.81.3.4.1.1.4.1.2.9 = Counter32: 3"
    )
    (carrier,) = found.carriers
    assert (carrier.rsl_dbm, carrier.power_dbm, carrier.eirp_dbm) == (None, None, None)
    assert (found.radio, found.counters[0].es) == ("Ericsson MINI-LINK TN", 3)


@pytest.mark.parametrize(("sent", "levels"), [(20, (20, None)), (52, (None, 52))])
def test_an_eirp_is_not_a_power(walk, sent, levels):
    (carrier,) = walk(f"{E}.41112.1.3.1.1.9.1 = INTEGER: {sent}").carriers
    assert (carrier.power_dbm, carrier.eirp_dbm) == levels


def test_a_user_adds_a_radio(walk):
    table = "radios:\n  Own:\n    prefix: 32473\n    rsl: {oid: 1.10, divide: -2}\n"
    assert walk(f"{E}.32473.1.10.1 = Gauge32: 91", table).carriers[0].rsl_dbm == -45.5
    with pytest.raises(InputError, match=r"own.yaml:4.*divided by 0"):
        walk(f"{E}.32473.1.10.1 = Gauge32: 91", table.replace("-2", "0"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{E}.{RSL} = INTEGER: -412\n{E}.{RSL} = INTEGER: -500", "walk:2: .*another value"),
        (f"{E}.{RSL} = INTEGER: -412\n{E}.2509.9", "walk:2: .*cut short"),
        (f"{E}.{RSL} = INTEGER: low", "walk:1: a number is due"),
        ("MAKER-MIB::level.1 = INTEGER: -40", "walk:1: .*by name"),
        (f"{E}.32473.1.1 = INTEGER: -40", "no reading of a known radio"),
        ("Timeout: No Response from radio", "did not answer"),
    ],
)
def test_bad_walks_are_refused(walk, text, message):
    with pytest.raises(InputError, match=message):
        walk(text)


@needs_real_data
@pytest.mark.parametrize(
    ("name", "place", "expected"),
    [  # from the files' README
        ("aviat-wtm.snmpwalk.txt", 1, {"rsl_dbm": -37, "power_dbm": 22.5, "mode": "4096 QAM"}),
        ("ceraos.snmpwalk.txt", 0, {"rsl_dbm": -67, "mse_db": None}),
        ("ceraos.snmprec", 1, {"rsl_dbm": None, "mse_db": None}),
        ("ceraos.snmprec", 2, {"rsl_dbm": -34, "mse_db": -42.12, "rate_mbit_per_s": 445.02}),
        ("sm-os_gc8607.snmprec", 1, {"mse_db": -42.6, "power_dbm": None, "mode": "4096 QAM"}),
        ("saf-integra-x.snmprec", 1, {"mse_db": -45.5, "rx_frequency_mhz": 11155}),
        ("ericsson-6600_6600.snmprec", 0, {"rsl_dbm": -30.4, "tx_frequency_mhz": 6330.54}),
        ("siklu.snmprec", 0, {"rsl_dbm": -38, "tx_frequency_mhz": 72375, "snr_db": 23}),
        ("horizon-compactplus.snmprec", 0, {"rsl_dbm": -43.3, "mode": "256 QAM"}),
        ("airos-af.snmprec", 1, {"rsl_dbm": -42, "power_dbm": None, "eirp_dbm": 58}),
        ("mimosa_b5.snmprec", 2, {"rsl_dbm": -59.2, "power_dbm": 21, "snr_db": 30.7}),
        ("ptp670.snmprec", 0, {"rsl_dbm": -52.8, "rate_mbit_per_s": 161.34}),
    ],
)
def test_real_radios(name, place, expected):
    sources = Sources(REAL_DATA / "digital" / "snmp")
    carrier = read_walk(sources, name, load_radios(sources)).carriers[place]
    assert {key: getattr(carrier, key) for key in expected} == expected
