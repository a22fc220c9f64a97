"""A run of iperf3 as it is printed for people."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from tepc.reports.read.instruments.equipment.iperf import (
    NO_RESULT,
    Flow,
    Throughput,
    warned,
    with_lost_tail,
)
from tepc.reports.read.instruments.equipment.text_file import TextFile

_N = r"\d{1,15}(?:\.\d{1,9})?"
_ROW = re.compile(
    rf"\[ *(?P<stream>\d+|SUM)\](?:\[(?P<role>[TR]X-[CS])\])? +(?P<start>{_N})- *(?P<end>{_N}) +sec"
    rf" +{_N} +\w?Bytes +(?P<rate>{_N}) +(?P<prefix>[KMGT]?)(?P<unit>bits|Bytes)/sec(?P<rest>.*)"
)
_DATAGRAMS = re.compile(rf"({_N}) +ms +(-?\d{{1,15}})/ *(\d{{1,15}})")
_ERROR = re.compile(r"iperf3: ((?:error|interrupt) - .*|the \w+ has .*)")
_START = re.compile(r"Connecting to host |Accepted connection from ")
_TARGET = re.compile(rf"iperf3\S* .*?(?:-b|--bitrate|--bandwidth)[ =]*({_N})([KMGT]?)", re.I)
_LENGTH = re.compile(r"iperf3\S* .*?(?<!\S)(?:-l|--length)[ =]*(\d{1,5})(?!\S)")
_IPERF_2 = re.compile(r"Client connecting to |listening on (?:TCP|UDP) port| connected with ")
_MARK = re.compile(r"\[ ID\](?:\[Role\])? +Interval|Connecting to host \S+, port|iperf3: error")


@dataclass(frozen=True, slots=True)
class _Row:
    """A line of the closing summary."""

    stream: str
    is_back: bool
    side: str  # sender, receiver, or nothing in the UDP summary of an older iperf3
    seconds: float
    mbit_per_s: float
    rest: str


def is_iperf_text(text: str) -> bool:
    """Say whether text holds iperf3's printed output."""
    return bool(_MARK.search(text) or _ROW.search(text))


def parse_iperf_text(file: TextFile) -> Throughput:
    """Return the one run that a file holds. Its target is known if the command line is there."""
    if found := _IPERF_2.search(file.text):
        cause = "this is the output of iperf 2, and only that of iperf3 is read."
        mend = "Run iperf3 -J, or type the rates at layer 1 under sent and received."
        raise file.refuse(file.line_at(found.start()), cause, mend)
    summary: dict[tuple[str, bool, str], _Row] = {}
    streams: set[str] = set()
    error = each = None
    started = on_server = reverse = is_udp = in_summary = after_rule = False
    for number, line in file.lines():
        if line.startswith("Server output:"):
            break
        if _START.search(line):
            if started:
                raise file.second_run(number)
            started, on_server = True, "Accepted" in line
        elif found := _ERROR.search(line):
            error = error or (None if summary else found[1])  # a server is stopped after its run
        elif found := _TARGET.search(line):
            each = float(found[1]) * 1000 ** _power(found[2]) / 1e6
        elif found := _ROW.search(line):
            row = _row(found)
            if not row.is_back and row.stream != "SUM":
                streams.add(row.stream)
            closing = row.side or (in_summary and _DATAGRAMS.search(row.rest))
            if closing and summary.setdefault((row.stream, row.is_back, row.side), row) is not row:
                raise file.second_run(number)
        reverse |= "Reverse mode" in line
        is_udp |= "Datagrams" in line or bool(_DATAGRAMS.search(line))
        in_summary |= after_rule and "[ ID]" in line
        after_rule = "- - - -" in line
    rows = summary.values()
    target = each * max(len(streams), 1) if each else None

    def flow(*, is_back: bool) -> Flow:
        own = [r for r in rows if r.is_back == is_back and (len(streams) < 2 or r.stream == "SUM")]
        sides = {row.side: row for row in own}
        counted = _flow(sides, target, on_server=on_server, finished=not (on_server or error))
        if "(omitted)" in file.text:  # the two ends omit different packets
            return counted
        return with_lost_tail(counted, _packets(sides.get("sender")))

    first = flow(is_back=False)
    back = flow(is_back=True) if any(row.is_back for row in rows) else None
    error = error or (NO_RESULT if first.received_mbit_per_s is None else None)
    protocol = "UDP" if is_udp else "TCP" if streams or rows else None
    size = _datagram_bytes(file, rows) if is_udp else None
    run = Throughput(protocol, reverse, len(streams) or None, size, first, back, error)
    return warned(file, run)


def _packets(row: _Row | None) -> int | None:
    found = _DATAGRAMS.search(row.rest) if row else None
    return int(found[3]) if found else None


def _datagram_bytes(file: TextFile, rows: Iterable[_Row]) -> int | None:
    """Return the size asked for or else, to about three figures, the bytes sent for each packet."""
    for _, line in file.lines():
        if found := _LENGTH.search(line):
            return int(found[1]) or None
    for row in rows:
        if row.side != "receiver" and row.mbit_per_s and (packets := _packets(row)):
            return round(row.mbit_per_s * 1e6 / 8 * row.seconds / packets) or None
    return None


def _power(prefix: str) -> int:
    return int(" KMGT".index(prefix.upper() or " "))


def _row(found: re.Match[str]) -> _Row:
    power = _power(found["prefix"])
    bits = 1000**power if found["unit"] == "bits" else 8 * 1024**power
    side = next((side for side in ("sender", "receiver") if side in found["rest"]), "")
    seconds = float(found["end"]) - float(found["start"])
    is_back = found["role"] in ("RX-C", "TX-S")
    rate = float(found["rate"]) * bits / 1e6
    return _Row(found["stream"], is_back, side, seconds, rate, found["rest"])


def _flow(sides: dict[str, _Row], target: float | None, *, on_server: bool, finished: bool) -> Flow:
    sender, receiver = sides.get("sender") or sides.get(""), sides.get("receiver") or sides.get("")
    sent = (sender.mbit_per_s or None) if sender else None
    if finished and sent and receiver and not receiver.mbit_per_s and (lost := _packets(sender)):
        return Flow(0.0, sent, receiver.seconds, None, lost, lost, None, target)
    # A side that never learnt the other's figures prints 0 for them.
    if receiver is None or not receiver.mbit_per_s:
        return Flow(sent_mbit_per_s=sent, target_mbit_per_s=target)
    if found := _DATAGRAMS.search(receiver.rest):
        jitter, lost, packets = float(found[1]), max(int(found[2]), 0), int(found[3])
        rate = receiver.mbit_per_s
        if not receiver.side and on_server:
            sent = None
        elif not receiver.side:  # the one line of an older iperf3 has the sender's rate
            rate *= max(packets - lost, 0) / max(packets, 1)
        return Flow(rate, sent, receiver.seconds, None, packets, lost, jitter, target)
    again = re.match(r" +(\d{1,15}) ", sender.rest) if sender else None
    count = int(again[1]) if again else None
    return Flow(receiver.mbit_per_s, sent, receiver.seconds, count, target_mbit_per_s=target)
