"""A run of iperf3, and its JSON form (-J or --json-stream). Rates are of payload."""

import re
from dataclasses import dataclass, replace
from typing import Any

from tepc.reports.read.instruments.equipment.text_file import TextFile, json_number

TARGET_SHARE = 0.98  # ours: pacing leaves a sound sender a little short of its target
_IN_FLIGHT_S = 0.1  # ours: the traffic that may be on its way when the receiver stops counting
NO_RESULT = "the run has no result from the receiver"
_MARK = re.compile(r'"(?:test_start|sum_received|connecting_to)"\s*:|"connected"\s*:\s*\[')


@dataclass(frozen=True, slots=True)
class Flow:
    """One direction, with all its streams. Packets, loss and jitter are of UDP alone."""

    received_mbit_per_s: float | None = None
    sent_mbit_per_s: float | None = None
    duration_s: float | None = None
    retransmissions: int | None = None
    packets: int | None = None
    lost_packets: int | None = None
    jitter_ms: float | None = None
    target_mbit_per_s: float | None = None

    @property
    def loss_percent(self) -> float | None:
        """The share of the packets that were lost."""
        if not self.packets or self.lost_packets is None:
            return None
        return 100 * self.lost_packets / self.packets

    @property
    def target_reached(self) -> bool | None:
        """Whether the sender offered its target. If not, no loss proves nothing of that rate."""
        if self.target_mbit_per_s is None or self.sent_mbit_per_s is None:
            return None
        return self.sent_mbit_per_s >= TARGET_SHARE * self.target_mbit_per_s


@dataclass(frozen=True, slots=True)
class Throughput:
    """A run. ``flow`` goes from client to server unless ``reverse``; ``back`` is the other way."""

    protocol: str | None
    reverse: bool
    streams: int | None
    payload_bytes: int | None  # of a UDP datagram
    flow: Flow
    back: Flow | None
    error: str | None  # why the run failed


def with_lost_tail(flow: Flow, sent_packets: int | None) -> Flow:
    """Count the packets sent after the last that arrived, which the receiver cannot miss."""
    if not (sent_packets and flow.packets and flow.duration_s) or flow.lost_packets is None:
        return flow
    tail = sent_packets - flow.packets
    if tail <= max(sent_packets * _IN_FLIGHT_S / flow.duration_s, 1):
        return flow
    return replace(flow, packets=sent_packets, lost_packets=flow.lost_packets + tail)


def warned(file: TextFile, run: Throughput) -> Throughput:
    """Return a run, having warned of a failure or of a target that was not offered."""
    if run.error:
        file.warn(0, f"iperf3 did not finish: {run.error}.", "Run the test again.")
    for flow in filter(None, (run.flow, run.back)):
        if flow.target_reached is False:
            offered = f"{flow.sent_mbit_per_s:.4g} of the {flow.target_mbit_per_s:g} Mbit/s"
            mend = "The run says nothing of loss at the higher rate."
            file.warn(0, f"the sender offered only {offered} asked for.", mend)
    return run


def is_iperf_json(text: str) -> bool:
    """Say whether text holds iperf3's JSON."""
    return bool(_MARK.search(text))


def parse_iperf_json(file: TextFile) -> Throughput:
    """Return the one run that a file holds."""
    run = _one_run(file)
    start, end = _part(run, "start"), _part(run, "end")
    test = _part(start, "test_start")
    protocol = str(test["protocol"]).upper() if "protocol" in test else None
    streams = _whole(test, "num_streams")
    each = _number(test, "target_bitrate") or _number(start, "target_bitrate")
    target = each * (streams or 1) / 1e6 if each else None
    payload = _whole(test, "blksize") if protocol == "UDP" else None
    error = str(run["error"])[:200] if run.get("error") else None
    # A server does not learn the client's figures, nor does a client that is stopped: they read 0.
    zero_is_absent = "accepted_connection" in start or error is not None

    def flow(suffix: str) -> Flow:
        sent, received, both = (_part(end, f"sum{k}{suffix}") for k in ("_sent", "_received", ""))
        counts = both if "lost_packets" in both else received
        packets, lost = _whole(counts, "packets"), _whole(counts, "lost_packets")
        seconds = _number(received or both, "seconds")
        rate, offered = _rate(received), _rate(sent or both)
        if not received and packets is not None and lost is not None and payload and seconds:
            rate = max(packets - lost, 0) * payload * 8 / seconds / 1e6  # an older iperf3
        if rate is None or error or (zero_is_absent and not rate):
            return Flow(sent_mbit_per_s=offered or None, target_mbit_per_s=target)
        if not rate:  # nothing came through, so the receiver saw no loss either
            packets = lost = _whole(sent, "packets")
        retransmissions, jitter = _whole(sent, "retransmits"), _number(counts, "jitter_ms")
        found = Flow(rate, offered or None, seconds, retransmissions, packets, lost, jitter, target)
        seen = _whole(received, "packets")
        if not seen or _number(test, "omit"):  # the two ends omit different packets
            return found
        whole = with_lost_tail(replace(found, packets=seen), _whole(sent, "packets"))
        return found if whole.lost_packets == lost else whole

    first = flow("")
    back = flow("_bidir_reverse") if "sum_received_bidir_reverse" in end else None
    error = error or (NO_RESULT if first.received_mbit_per_s is None else None)
    reverse = bool(test.get("reverse"))
    return warned(file, Throughput(protocol, reverse, streams, payload, first, back, error))


def _one_run(file: TextFile) -> dict[str, Any]:
    run: dict[str, Any] = {}
    for line, value in file.json_values():
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, dict):
                parts = {str(item["event"]): item.get("data")} if "event" in item else item
                if "start" in parts and "start" in run:
                    raise file.second_run(line)
                run |= parts
    if not _part(run, "start"):
        cause = "this is not the whole of iperf3's JSON: it has no start."
        raise file.refuse(1, cause, "Save the whole output of iperf3 -J.")
    return run


def _part(mapping: dict[str, Any], key: str) -> dict[str, Any]:
    part = mapping.get(key)
    return part if isinstance(part, dict) else {}


def _number(mapping: dict[str, Any], key: str) -> float | None:
    number = json_number(mapping.get(key))
    return number if number is not None and number >= 0 else None


def _whole(mapping: dict[str, Any], key: str) -> int | None:
    number = _number(mapping, key)
    return None if number is None else int(number)


def _rate(mapping: dict[str, Any]) -> float | None:
    number = _number(mapping, "bits_per_second")
    return None if number is None else number / 1e6
