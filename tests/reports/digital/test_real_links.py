"""Links evaluated from the files of real radios, which are not ours to distribute."""

import csv
import re

import pytest

from support.acceptance import HOP, at, both, diagnosed, evaluated, hop, number, real, verdict
from support.cases import REAL_DATA, ROOT, needs_real_data
from support.links import text_of
from support.pdfs import page_texts, run
from tepc.reports.digital.documents.report import report

pytestmark = needs_real_data

BARE = "format: 1\nkind: digital\nid: R-1\nstations: {a: North, b: South}\n"
# The level and power columns are real. No design is published, so this one is made up to fit.
LINK_244 = """\
format: 1
kind: digital
id: OpenRainER 244
stations:
  a: &station
    name: North
    atpc: yes
    transmitters: [{name: A, frequency: 25 GHz}]
    radio:
      type: Unknown
      modes: [{name: QPSK, threshold: -88 dBm}, {name: 256QAM, threshold: -62 dBm}]
  b: {<<: *station, name: South}
"""


def test_how_often_the_two_way_check_cries_wolf(tmp_path):
    """Each working link is one carrier of a single hop, so that one evaluation takes them all."""
    with (REAL_DATA / "digital/measured/openrainer_links.csv").open() as file:
        links = list(csv.DictReader(file))
    carriers = [f"L{link['id']}" for link in links]
    station = f"transmitters: {carriers}"
    text = BARE.replace("North", f"{{name: N, {station}}}").replace(
        "South", f"{{name: S, {station}}}"
    )
    rsl = {
        key: [
            {"carrier": name, "rsl": f"{18 - float(link[column])} dBm", "distant_power": "18 dBm"}
            for name, link in zip(carriers, links, strict=True)
        ]
        for key, column in (("a", "median_loss1_db"), ("b", "median_loss2_db"))
    }
    (check,) = hop(tmp_path, text, base={}, rsl=rsl).analysis.cross_checks
    verdicts = [comparison.difference.verdict for comparison in check.comparisons]
    assert (len(verdicts), verdicts.count("fail")) == (95, 4)  # the data's notes: 91 within 3 dB
    assert "4 of 95" in (ROOT / "docs/methods/digital-tests.md").read_text()


def test_a_link_from_its_logs_and_records(capsys, tmp_path):
    files = real("rsl/openrainer_244_72h.csv", "digital/measured/pm15_openrainer_244.json")
    rsl = {
        key: [
            {
                "log": "openrainer_244_72h.csv",
                "column": f"rsl{n}_dbm",
                "distant_power_column": f"tsl{n}_dbm",
            }
        ]
        for key, n in (("b", 1), ("a", 2))
    }
    soak = at("b", records="pm15_openrainer_244.json")
    record = hop(tmp_path, LINK_244, files, base={}, rsl=rsl, error_soak=soak)
    assert record.analysis.cross_checks[0].verdict == "pass"
    assert diagnosed(record) == {"a.rain_fading", "b.rain_fading"}  # the storm of 18 August
    assert record.finding("error_soak").at("b").verdict() == "DNA"  # the records count no errors
    assert run(capsys, "build", tmp_path, "-o", tmp_path / "out", "-j", 1)[0] == 0
    (built,) = tmp_path.glob("out/*/report.pdf")
    text = " ".join(page_texts(built))
    assert "Fading by rain, at both stations" in text
    assert text.count("Hours from 2022-08") == 2
    daily = hop(tmp_path, LINK_244, files, base={}, rsl=soak)
    assert number(daily, "b.rsl.rx-a.median_rsl") == -54
    assert number(daily, "b.rsl.rx-a.rsl_lowest_sample") == -92


def test_a_link_from_its_walks_and_traffic(tmp_path):
    files = real(
        "digital/snmp/saf-integra-x.snmprec",
        "digital/traffic/iperf3_tcp_bidir.json",
        "digital/traffic/ping_clean.txt",
    )
    link = HOP.replace("18.70 GHz", "11645 MHz").replace("19.71 GHz", "11155 MHz")
    link = re.sub(r"power: \d+ dBm", "power: 26 dBm", link).replace("42.5 dBi", "40.5 dBi")
    walked = at("a", walk="saf-integra-x.snmprec", index="1")
    record = hop(
        tmp_path,
        link,
        files,
        base=dict.fromkeys(("settings", "transmit_power", "rsl", "snr"), walked),
        throughput=at("a", iperf="iperf3_tcp_bidir.json", walk="saf-integra-x.snmprec"),
        delay=at("a", ping="ping_clean.txt"),
    )
    passed = {f.key for f in record.findings if f.at("a").verdict() == "pass"}
    assert passed == {"settings", "transmit_power", "rsl", "snr"}
    # The ping was taken on loopback, in 0.041 ms. Light needs 0.100 ms for 15 km and back.
    assert record.finding("delay").at("a").verdict() == "DNA"
    assert any("light takes 0.100 ms" in reason.text for reason in record.judgement.reasons)
    assert number(record, "a.snr.rx-a.snr") == 45.7
    assert diagnosed(record) == {"a.bottleneck"}  # the runs were shaped to 100 Mbit/s
    assert "The SNR is 45.7 dB at Ridge" in text_of(report(record))


def test_an_unlocked_carrier_gives_no_reading(tmp_path):
    files = real("digital/snmp/ceraos.snmprec")
    (index,) = set(re.findall(r"\.(\d+906)\|", files["ceraos.snmprec"].decode()))
    walked = at("a", walk="ceraos.snmprec", index=index)
    record = hop(tmp_path, files=files, rsl=walked, snr=walked)
    assert number(record, "a.rsl.rx-a.median_rsl") is number(record, "a.snr.rx-a.snr") is None
    assert verdict(record) == "incomplete"


def test_real_counters(tmp_path):
    files = real("digital/snmp/ericsson-6600_6600.snmprec")
    counted = at("a", walk="ericsson-6600_6600.snmprec", index="2146443393")
    record = hop(tmp_path, files=files, error_soak=counted)
    assert number(record, "a.error_soak.rx-a.esr") == pytest.approx(5.4328e-5, abs=1e-7)
    assert number(record, "a.error_soak.rx-a.bber") == pytest.approx(1.0781e-6, abs=2e-9)
    assert number(record, "a.error_soak.rx-a.soak_availability") == pytest.approx(86.9, abs=0.05)


@pytest.mark.parametrize("name", ["iperf3_udp_throttled.json", "iperf3_refused.json"])
def test_a_run_that_was_not_made_as_asked_does_not_pass(tmp_path, name):
    run = both(iperf=name, expected="100 Mbit/s")
    link = evaluated(tmp_path, files=real(f"digital/traffic/{name}"), throughput=run)
    assert verdict(link.record) == "incomplete"
