"""The samples are made up."""

import json

import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError
from tepc.reports.read.instruments.equipment.files import read_iperf
from tepc.reports.read.sources import Sources

START = "Connecting to host 192.0.2.1, port 5201\n"
UDP = f"""$ iperf3 -c 192.0.2.1 -u -b 100M -R
{START}Reverse mode, remote host 192.0.2.1 is sending
[  5]   0.00-10.00  sec  95.4 MBytes  80.0 Mbits/sec  0.000 ms  0/1000 (0%)  sender
[  5]   0.00-10.00  sec  94.4 MBytes  79.2 Mbits/sec  0.020 ms  10/1000 (1%)  receiver
"""
TWO_WAY = """[  5][TX-C]   0.00-10.00  sec  1 GBytes  600 Mbits/sec   receiver
[  7][TX-C]   0.00-10.00  sec  1 GBytes  600 Mbits/sec   receiver
[SUM][TX-C]   0.00-10.00  sec  2 GBytes  1.21 Gbits/sec   7   sender
[SUM][TX-C]   0.00-10.00  sec  2 GBytes  1.20 Gbits/sec   receiver
[SUM][RX-C]   0.00-10.00  sec  10 MBytes  1.00 MBytes/sec   receiver
"""


@pytest.fixture
def iperf(folder):
    return lambda text: read_iperf(folder({"run": text}), "run")


def test_udp_text_that_missed_its_target(iperf):
    run = iperf(UDP)
    assert (run.protocol, run.reverse, run.flow.received_mbit_per_s) == ("UDP", True, 79.2)
    assert (run.flow.loss_percent, run.flow.jitter_ms, run.flow.target_reached) == (1, 0.02, False)


def test_parallel_two_way_text(iperf):
    run = iperf(TWO_WAY)
    assert (run.streams, run.flow.received_mbit_per_s, run.flow.retransmissions) == (2, 1200, 7)
    assert run.back.received_mbit_per_s == pytest.approx(8 * 1024**2 / 1e6)


@pytest.mark.parametrize(
    "text",
    [
        "iperf3: error - unable to connect to server: Connection refused\n",
        START + "[  5]   0.00-1.00   sec  11.8 MBytes  98.7 Mbits/sec  0  106 KBytes\n",
        START + "[  5]   0.00-1.50   sec  0.00 Bytes  0.00 bits/sec   receiver\n",
        '{"start": {"connected": []}, "end": {}, "error": "refused"}',
    ],
)
def test_a_failed_run_has_no_rate(iperf, text):
    run = iperf(text)
    assert run.error
    assert run.flow.received_mbit_per_s is None


def test_an_older_udp_run_gives_the_rate_received_not_that_sent(iperf):
    start = {"test_start": {"protocol": "UDP", "blksize": 1250}}
    end = {"sum": {"seconds": 1, "bits_per_second": 1e7, "packets": 1000, "lost_packets": 100}}
    events = [{"event": "start", "data": start}, {"event": "end", "data": end}]
    for text in (json.dumps({"start": start, "end": end}), "\n".join(map(json.dumps, events))):
        assert iperf(text).flow.received_mbit_per_s == 9


@pytest.mark.parametrize("text", [UDP, TWO_WAY, '{"start": {"connected": []}}\n'])
def test_two_runs_are_refused(iperf, text):
    with pytest.raises(InputError, match="more than one run"):
        iperf(text * 2)


@needs_real_data
@pytest.mark.parametrize(
    ("name", "rate", "reached"),
    [  # from the files' README
        ("tcp.json", 92.220, None),
        ("tcp.txt", 90.9, None),
        ("tcp_reverse_p2.json", 94.599, None),
        ("tcp_bidir.json", 43.136, None),
        ("udp_loss.json", 19.897, True),
        ("udp_reverse.json", 95.445, False),
        ("udp_throttled.json", 97.253, False),
    ],
)
def test_real_runs(name, rate, reached):
    flow = read_iperf(Sources(REAL_DATA / "digital/traffic"), f"iperf3_{name}").flow
    assert (round(flow.received_mbit_per_s, 3), flow.target_reached) == (rate, reached)
