"""The samples are made up."""

import pytest

from support.cases import REAL_DATA, needs_real_data
from tepc.reports.problems import InputError
from tepc.reports.read.instruments.equipment.files import read_any, read_ping
from tepc.reports.read.sources import Sources

ENGLISH = """Pinging 192.0.2.1 with 32 bytes of data:
Reply from 192.0.2.1: bytes=32 time=2ms TTL=64
Request timed out.
Reply from 192.0.2.9: Destination host unreachable.
Reply from 192.0.2.1: bytes=32 time=6ms TTL=64

Ping statistics for 192.0.2.1:
    Packets: Sent = 4, Received = 3, Lost = 1 (25% loss),
Approximate round trip times in milli-seconds:
    Minimum = 2ms, Maximum = 6ms, Average = 4ms
"""
GERMAN = """Ping wird ausgeführt für 192.0.2.1 mit 32 Bytes Daten:
Antwort von 192.0.2.9: Zielhost nicht erreichbar.
Ping-Statistik für 192.0.2.1:
    Pakete: Gesendet = 4, Empfangen = 3, Verloren = 1
    (25% Verlust),
Ca. Zeitangaben in Millisek.:
    Minimum = 2ms, Maximum = 6ms, Mittelwert = 4ms
"""
FRENCH = """Envoi d'une requête 'Ping'  192.0.2.1 avec 32 octets de données :
Réponse de 192.0.2.1 : octets=32 temps=2 ms TTL=64
Délai d'attente de la demande dépassé.
Réponse de 192.0.2.9 : Impossible de joindre l'hôte de destination.
Réponse de 192.0.2.1 : octets=32 temps=6 ms TTL=64
"""
LINUX = """PING 192.0.2.1 (192.0.2.1) 56(84) bytes of data.
[1700000000.000] 64 bytes from 192.0.2.1: icmp_seq=1 ttl=64 time=2.00 ms
[1700000000.100] 64 bytes from 192.0.2.1: icmp_seq=1 ttl=64 time=90.0 ms (DUP!)
[1700000000.500] From 192.0.2.9 icmp_seq=2 Destination Host Unreachable
[1700000000.750] 64 bytes from 192.0.2.1: icmp_seq=4 ttl=64 time=6.00 ms
"""
MACOS = """PING 192.0.2.1 (192.0.2.1): 56 data bytes
64 bytes from 192.0.2.1: icmp_seq=1 ttl=64 time=2.000 ms
64 bytes from 192.0.2.1: icmp_seq=2 ttl=64 time=6.000 ms
Request timeout for icmp_seq 3
"""
SAMPLES = [ENGLISH, ENGLISH.encode("utf-16"), GERMAN.encode("cp850"), FRENCH, LINUX, MACOS]


@pytest.mark.parametrize("text", SAMPLES, ids=range(len(SAMPLES)))
def test_each_system_counts_only_true_replies(folder, text):
    run = read_any(folder({"run": text}), "run", ())
    assert (run.sent, run.received, run.min_ms, run.mean_ms, run.max_ms) == (4, 2, 2, 4, 6)


def test_the_gap_and_what_it_does_not_cover(folder):
    run = read_ping(folder({"run": LINUX}), "run")
    assert (run.longest_gap_ms, run.duplicates, run.errors, run.complete) == (750, 1, 1, False)
    summary = "9 packets transmitted, 2 received, 77.8% packet loss, time 2000ms\n"
    assert read_ping(folder({"run": LINUX + summary}), "run").lost_at_end == 5


def test_sequence_numbers_wrap(folder):
    text = "".join(f"64 bytes: icmp_seq={n} ttl=64 time=1 ms\n" for n in (1, 30000, 60000, 1))
    run = read_ping(folder({"run": text}), "run")
    assert (run.sent, run.received) == (65537, 4)


@pytest.mark.parametrize(
    ("text", "message"),
    [(LINUX * 2, "run:6: .*more than one"), (ENGLISH * 2, "run:11: "), (LINUX[:48], "neither")],
)
def test_bad_runs_are_refused(folder, text, message):
    with pytest.raises(InputError, match=message):
        read_ping(folder({"run": text}), "run")


@needs_real_data
@pytest.mark.parametrize(
    ("name", "expected"),
    [  # from the files' README
        ("loss", (30, 26, 0.042, None)),
        ("gap", (100, 94, 0.038, pytest.approx(112, abs=0.5))),
        ("dead", (5, 0, None, None)),
        ("macos_duplicates", (2, 2, 226.389, None)),
        ("busybox", (1, 1, 1.637, None)),
        ("unreachable", (3, 0, None, None)),
    ],
)
def test_real_runs(name, expected):
    run = read_ping(Sources(REAL_DATA / "digital/traffic"), f"ping_{name}.txt")
    assert (run.sent, run.received, run.mean_ms, run.longest_gap_ms) == expected
