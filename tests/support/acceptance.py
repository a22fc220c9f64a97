"""A digital hop for tests of its acceptance. All of its values are made up.

By hand: free space is 141.41 dB at 18.70 GHz and 141.86 dB at 19.71 GHz, and gases 0.9 and 1.3 dB.
With 85 dB of gain and 1 dB of lines, 18 dBm in 1024QAM gives -40.5 dBm at b and -41.3 dBm at a.
"""

import json
from datetime import UTC, datetime, timedelta

import yaml

from support.cases import REAL_DATA
from support.links import write_link
from tepc.reports.compiler import evaluate_link

HOP = """\
format: 1
kind: digital
id: RH-1
path: {length: 15 km, polarisation: vertical, mean_elevation: 180 m, rain_rate: 42 mm/h,
  log_k: -4.6, dn75: 25}
stations:
  a: &station
    name: Ridge
    elevation: 235 m
    antenna: {gain: 42.5 dBi, height: 25 m}
    lines: [{name: Main, loss: 0.5 dB}]
    transmitters: [{name: A, frequency: 18.70 GHz}]
    radio:
      type: Illustrative radio
      channel_width: 56 MHz
      noise_figure: 5 dB
      modes:
        - {name: QPSK, power: 22 dBm, threshold: -77 dBm, rate: 64 Mbit/s}
        - {name: 256QAM, power: 19 dBm, threshold: -58 dBm, rate: 313 Mbit/s}
        - {name: 1024QAM, power: 18 dBm, threshold: -51.5 dBm, rate: 392 Mbit/s}
  b:
    <<: *station
    name: Harbour
    elevation: 310 m
    transmitters: [{name: A, frequency: 19.71 GHz}]
"""
ATPC_HOP = HOP.replace("name: Ridge", "name: Ridge\n    atpc: yes")
RSL_A, RSL_B = -41.3, -40.5
START = datetime(2026, 5, 1, tzinfo=UTC)


def both(**reading):
    return {"a": [reading], "b": [reading]}


def at(key, **reading):
    return {key: [reading]}


def levels(a=0.0, b=0.0, **more):
    """Return spot readings that are so many decibels off the design."""
    return at("a", rsl=f"{RSL_A + a:.1f} dBm", **more) | at("b", rsl=f"{RSL_B + b:.1f} dBm", **more)


SOUND = {
    "settings": at("a", tx_frequency="18700 MHz") | at("b", tx_frequency="19710 MHz"),
    "transmit_power": both(power="18 dBm"),
    "rsl": levels(),
    "error_soak": both(duration="24 h", es=0, ses=0, uas=0),
}


def evaluated(folder, link=HOP, files=None, *, base=SOUND, **tests):
    """Evaluate the sound hop, with these tests in place of its own."""
    text = yaml.safe_dump(base | tests, allow_unicode=True) if base | tests else ""
    return evaluate_link(write_link(folder, link, text, files))


def hop(folder, link=HOP, files=None, **tests):
    return evaluated(folder, link, files, **tests).record


def number(record, result_id):
    return record.results[result_id].value.number


def verdict(record, result_id=None):
    return (record.results[result_id] if result_id else record.judgement).verdict.value


def reasons(record):
    return " ".join(reason.text for reason in record.judgement.reasons)


def diagnosed(record):
    return {diagnosis.id for diagnosis in record.analysis.diagnoses}


def real(*names):
    """Return files of the third-party data, by their own names."""
    return {name.rpartition("/")[2]: (REAL_DATA / name).read_bytes() for name in names}


def records(count=96, changes=None, **usual):
    """Return 15-minute records in the ONF form. A change to ``None`` leaves the record out."""
    usual = {"es": 0, "ses": 0, "unavailability": 0, "time-period": 900} | usual
    rows = [
        {
            "granularity-period": "GRANULARITY_PERIOD_TYPE_PERIOD-15-MIN",
            "period-end-time": (START + timedelta(minutes=15 * (n + 1))).isoformat(),
            "performance-data": usual | change,
        }
        for n in range(count)
        if (change := (changes or {}).get(n, {})) is not None
    ]
    return json.dumps(rows)


def log(levels_dbm, step_s=60):
    times = (START + timedelta(seconds=step_s * n) for n in range(len(levels_dbm)))
    cells = ("" if level == "" else f"{level:.1f}" for level in levels_dbm)
    rows = (f"{t:%Y-%m-%dT%H:%M:%SZ},{cell}" for t, cell in zip(times, cells, strict=True))
    return "\n".join(["time,rsl_dbm", *rows, ""])


def iperf(mbit_per_s, *, reverse=False, udp=None):
    """Return a run of iperf3. ``udp`` is its target, the rate sent, and the lost of 10,000."""
    test = {"protocol": "UDP" if udp else "TCP", "num_streams": 1, "reverse": int(reverse)}
    received = {"bits_per_second": mbit_per_s * 1e6, "seconds": 10}
    sent = dict(received)
    if udp:
        test |= {"blksize": 1472, "target_bitrate": udp[0] * 1e6}
        sent["bits_per_second"] = udp[1] * 1e6
        received |= {"packets": 10_000, "lost_packets": udp[2], "jitter_ms": 0.02}
    end = {"sum_sent": sent, "sum_received": received}
    return json.dumps({"start": {"test_start": test}, "end": end})


def ping(sent=100, lost=(), interval_s=0.005, *, summary=True):
    lines = ["PING 192.0.2.2 (192.0.2.2) 56(84) bytes of data."]
    lines += [
        f"[{1777600000 + n * interval_s:.6f}] 64 bytes from 192.0.2.2: "
        f"icmp_seq={n} ttl=64 time=0.4 ms"
        for n in range(1, sent + 1)
        if n not in lost
    ]
    if summary:
        lines += [
            f"{sent} packets transmitted, {sent - len(lost)} received, 0% packet loss, time 500ms",
            "rtt min/avg/max/mdev = 0.400/0.400/0.400/0.000 ms",
        ]
    return "\n".join([*lines, ""])


def aviat_walk(megahertz, *carriers):
    """Return the walk of an Aviat radio. A carrier is in 1024QAM at -41 dBm, unless it says."""
    lines = []
    for index, given in enumerate(carriers, 1):
        own = {"rsl": -41, "power": 18, "mode": 9} | given
        values = {
            "3.2.1.1.14": own["mode"],
            "5.2.1.1.1": 1000 * megahertz,
            "15.2.2.1.4": 10 * own["rsl"],
            "33.2.2.1.7": 10 * own["power"],
        }
        lines += (f".1.3.6.1.4.1.2509.9.{k}.{index} = INTEGER: {v}\n" for k, v in values.items())
    return "".join(lines)
