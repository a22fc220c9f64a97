"""Files whose own totals hide a loss, and sound ones in rarer forms. All are made up."""

import json

import pytest

from support.acceptance import aviat_walk, iperf, records
from tepc.reports import InputError
from tepc.reports.read.instruments.equipment.files import read_any
from tepc.reports.read.sources import Sources
from tepc.reports.validate.snmp import load_radios

START = "Pinging 2001:db8::2 with 32 bytes of data:\n"
REPLY = "Reply from 2001:db8::2: time<1ms\n"
TIMEOUT = "Request timed out.\n"
BREAK = "Control-Break\n"


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "file").write_text(text, "utf-8")
        sources = Sources(tmp_path)
        return read_any(sources, "file", load_radios(sources, ()))

    return read


def summary(sent, received):
    counts = f"Sent = {sent}, Received = {received}, Lost = {sent - received}"
    return f"Ping statistics for 2001:db8::2:\n    Packets: {counts} (0% loss),\n"


def udp(received_rate, seen, sent=323_722, sent_rate=375):
    return (
        "Connecting to host 192.0.2.2, port 5201\n"
        f"[  5] 0.00-10.00 sec 447 MBytes {sent_rate} Mbits/sec 0.000 ms 0/{sent} (0%) sender\n"
        f"[  5] 0.00-10.04 sec 44 MBytes {received_rate} Mbits/sec 0.02 ms 0/{seen} (0%) receiver\n"
    )


@pytest.mark.parametrize(
    ("text", "due"),
    [
        ("Reply from 2001:db8::1: Destination host unreachable.\n" + summary(4, 4), (4, 3, True)),
        (summary(3, 3) + BREAK + TIMEOUT * 5, (8, 3, False)),
        (summary(3, 3) + BREAK + TIMEOUT * 5 + summary(8, 3) + "Control-C\n", (8, 3, True)),
        (summary(3, 3) + "Press any key to continue . . .\n", (3, 3, True)),
    ],
)
def test_windows_losses(read, text, due):
    run = read(START + REPLY * 3 + text)
    assert (run.sent, run.received, run.complete) == due


@pytest.mark.parametrize(
    "text",
    [
        summary(100, 60) + summary(100, 100),
        "".join(f"100 packets transmitted, {n} received, 0% packet loss\n" for n in (60, 100)),
    ],
)
def test_two_summaries_are_two_runs(read, text):
    with pytest.raises(InputError, match="more than one run"):
        read(text)


def test_a_chinese_summary(read):
    run = read("PING 192.0.2.2\n已发送 3 个包， 已接收 1 个包, 66.6667% packet loss, time 2003ms\n")
    assert (run.sent, run.received) == (3, 1)


@pytest.mark.parametrize(
    ("rate", "seen", "due"), [(363, 314_000, 3), (374, 323_500, 0), (0, 0, 100)]
)
def test_udp_packets_lost_at_the_end_count(read, rate, seen, due):
    assert read(udp(rate, seen)).flow.loss_percent == pytest.approx(due, abs=0.01)


def test_the_same_in_json(read):
    run = json.loads(iperf(300, udp=(375, 375, 0)))
    run["end"]["sum_sent"]["packets"] = 12_500
    assert read(json.dumps(run)).flow.loss_percent == 20


def test_the_size_of_a_datagram_follows_from_the_rate_and_the_count(read):
    assert read(udp(294, 1_837_500, 1_837_500, 294)).payload_bytes == 200


def test_iperf_2_is_named(read):
    text = "Client connecting to 192.0.2.2, TCP port 5001\n[ ID] Interval Transfer Bandwidth\n"
    with pytest.raises(InputError, match="iperf 2"):
        read(text)


@pytest.mark.parametrize(
    "line", ["7571.100.1.1.7.9.2.3.0 = INTEGER: -99", "17713.11.12.12.0 = INTEGER: -1100"]
)
def test_a_floor_is_no_level(read, line):
    assert read(f".1.3.6.1.4.1.{line}\n").carriers[0].rsl_dbm is None


def test_oids_may_begin_with_private(read):
    text = aviat_walk(18_700, {}).replace(".1.3.6.1.4.1", "private.enterprises")
    assert read(text).carriers[0].rsl_dbm == -41


def test_a_period_is_no_longer_than_its_quarter_hour(read):
    assert read(records(48, **{"time-period": 1800})).counted_s == 12 * 3600


@pytest.mark.parametrize(("ses", "due"), [(3, 0), (400, 1)])
def test_a_day_is_held_against_its_quarter_hours(read, ses, due):
    rows = json.loads(records(96, {5: {"es": 3, "ses": 3}}))
    day = {"granularity-period": "PERIOD-24-HOURS", "performance-data": {"es": ses, "ses": ses}}
    assert read(json.dumps([*rows, rows[-1] | day])).contradictory == due
