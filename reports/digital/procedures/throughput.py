"""Throughput and loss, from iperf3."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.digital import ethernet
from tepc.reports.digital.procedures.bench import Bench, readings_of
from tepc.reports.digital.procedures.traffic import (
    NO_RATE,
    RateReading,
    ReceivedRate,
    if_possible,
    share_of,
)
from tepc.reports.digital.procedures.verdicts import cannot_fail, cannot_pass, from_either_end
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.read.instruments.equipment.files import read_iperf
from tepc.reports.read.instruments.equipment.iperf import TARGET_SHARE, Flow, Throughput
from tepc.reports.record.conditions import Conditions, MissingInput
from tepc.reports.record.results import Better, Measurand, Point, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Value, computed, measured
from tepc.reports.validate.fields import File
from tepc.reports.validate.rows import Many
from tepc.reports.validate.station import STATION_KEYS

KEY = "throughput"
PAYLOAD = Measurand("payload_rate", "payload received", "Mbit/s", 1, Better.HIGHER)
RATE = Measurand("throughput", "throughput at layer 1", "Mbit/s", 1, Better.HIGHER, headline=True)
SHARE = Measurand("throughput_share", "share of the expected rate", "%", 1, Better.HIGHER)
LOSS = Measurand("udp_loss", "loss of UDP packets", "%", 3, Better.LOWER)
JITTER = Measurand("udp_jitter", "jitter", "ms", 3, Better.LOWER)
RADIO_SHARE = Measurand("radio_rate_share", "radio's own rate, of the expected", "%", 1)
_USUAL_DATAGRAM_BYTES = 1448


class ThroughputReading(RateReading):
    """The runs that were made from one station, as the client."""

    iperf: Many[File] = Field((), description="The output of each run of iperf3.")
    sent: ReceivedRate | None = Field(
        None, description="Or what reached the other end, at layer 1."
    )
    received: ReceivedRate | None = Field(None, description="And what reached this end.")
    walk: File | None = Field(None, description="The radio's SNMP walk, for its own rate.")

    @model_validator(mode="after")
    def _has_a_run(self) -> Self:
        if not self.iperf and self.sent is None and self.received is None:
            raise self.refuse(None, "no run is given.", "Add iperf, or sent and received.")
        return self


def towards(point: Point) -> str:
    """Return the key of the station that a result's traffic went to."""
    return point.key.split("-")[1]


def _point(receiving: Bench, runs: Counter[str], protocol: str = "") -> Point:
    key = "-".join(filter(None, ("to", receiving.key, protocol.lower())))
    runs[key] += 1
    number = "" if runs[key] == 1 else str(runs[key])
    words = (f"to {receiving.station.name}", protocol, number and f"run {number}")
    return Point(f"{key}-{number}".rstrip("-"), ", ".join(filter(None, words)))


def _payload_fraction(run: Throughput) -> float:
    if run.protocol != "UDP":
        return ethernet.payload_fraction()
    size = run.payload_bytes or _USUAL_DATAGRAM_BYTES
    return ethernet.payload_fraction(payload_bytes=size, overhead_bytes=ethernet.UDP_OVERHEAD_BYTES)


def _flow(
    run: Throughput, flow: Flow, reading: ThroughputReading, point: Point, bench: Bench
) -> Iterator[Item]:
    if run.error or flow.received_mbit_per_s is None:
        text = f"The run ({point.label}) did not finish, so it gives no result."
        yield Notice(Concern.UNJUDGED, text, f"Run iperf3 again: {run.error or 'no result'}.")
        return
    bench = bench.under(Conditions(duration_h=flow.duration_s and flow.duration_s / 3600))
    receiving = bench if towards(point) == bench.key else bench.far
    fraction, expected = _payload_fraction(run), reading.expected_rate(receiving)
    yield bench.result(PAYLOAD, computed(flow.received_mbit_per_s, "Mbit/s"), point)
    rate = bench.result(RATE, computed(flow.received_mbit_per_s / fraction, "Mbit/s"), point)
    results = [rate, bench.result(SHARE, share_of(rate.value, expected), point, lack=NO_RATE)]
    asked = flow.target_mbit_per_s or (flow.sent_mbit_per_s if run.protocol == "UDP" else None)
    got_all = asked and flow.received_mbit_per_s >= TARGET_SHARE * asked
    if asked and got_all and asked / fraction < (expected.number or 0):
        text = f"the sender was asked for only {computed(asked / fraction, 'Mbit/s')}"
        lack = MissingInput(text, "Run it at the link's rate, or give expected.")
        results = [cannot_fail(result, lack) for result in results]
    yield from (if_possible(result, rate.value, receiving, reading.expected) for result in results)
    if flow.jitter_ms is not None:
        yield bench.result(JITTER, computed(flow.jitter_ms, "ms"), point)
    if flow.loss_percent is None:
        return
    loss = bench.result(LOSS, computed(flow.loss_percent, "%"), point)
    offered = (flow.sent_mbit_per_s or 0) / fraction
    if expected.number and offered > expected.number:
        text = "the link was offered more than its rate, so some loss is due"
        loss = cannot_fail(loss, MissingInput(text, "Run it again at the link's rate."))
    if flow.target_reached is False:
        text = "the sender did not offer the rate that it was asked for"
        loss = cannot_pass(loss, MissingInput(text, "Run it again, at a rate that it can send."))
    yield loss


def _radio_rate(reading: ThroughputReading, bench: Bench) -> Value:
    """Return the rate that the radio says it receives, on all of its working carriers."""
    carriers = bench.walk(reading.walk).carriers if reading.walk else ()
    rates = sorted((c.rate_mbit_per_s for c in carriers if c.rate_mbit_per_s), reverse=True)
    count = 1 if any(c.rate_is_shared for c in carriers) else bench.working_carriers
    return computed(sum(rates[:count]) if rates else None, "Mbit/s")


def reduce(reading: ThroughputReading, bench: Bench) -> Iterator[Item]:
    """Refer each run's payload to layer 1, and set it beside the rate expected."""
    runs: Counter[str] = Counter()
    for file in reading.iperf:
        run = read_iperf(bench.sources, file.name, file.asked_at)
        ends = (bench, bench.far) if run.reverse else (bench.far, bench)
        for receiving, flow in zip(ends, (run.flow, run.back), strict=True):
            if flow:
                point = _point(receiving, runs, run.protocol or "")
                yield from _flow(run, flow, reading, point, bench)
    for receiving, typed in ((bench.far, reading.sent), (bench, reading.received)):
        if typed is not None:
            rate = bench.result(RATE, measured(typed, "Mbit/s"), _point(receiving, runs))
            share = share_of(rate.value, reading.expected_rate(receiving))
            for result in (rate, bench.result(SHARE, share, rate.point, lack=NO_RATE)):
                yield if_possible(result, rate.value, receiving, reading.expected)
    if (own := share_of(_radio_rate(reading, bench), reading.expected_rate(bench))).known:
        yield bench.result(RADIO_SHARE, own)


def summarise(readings: Mapping[Subject, ThroughputReading], bench: Bench) -> Iterator[Item]:
    """Note a direction that no run took, once both stations' runs are in."""
    if bench.key == "a" and readings_of(bench.link, "b", KEY):
        return
    rates = (r for r in bench.earlier.values() if r.test == KEY and r.measurand == RATE)
    reached = {towards(result.point) for result in rates}
    for key in STATION_KEYS:
        if key not in reached:
            name = bench.link.stations.local(key).name
            yield Notice(Concern.INCOMPLETE, f"The direction to {name} was not measured.")


PROCEDURE = Procedure(
    key=KEY,
    number="",
    title="Throughput",
    method="Traffic was sent over the link, and its rate compared with the design at layer 1.",
    reading=ThroughputReading,
    measurands=(RATE, SHARE, PAYLOAD, LOSS, JITTER, RADIO_SHARE),
    occasional=(PAYLOAD, LOSS, JITTER, RADIO_SHARE),
    reduce=reduce,
    summarise=summarise,
    required=False,
    applies=from_either_end(KEY),
)
