"""The service activation test of ITU-T Y.1564, from a test set's table."""

from collections.abc import Iterator
from dataclasses import replace
from typing import ClassVar

from pydantic import Field

from tepc.calc.digital.ethernet import service_rate_range_mbit_per_s
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.traffic import (
    Hours,
    Milliseconds,
    Percent,
    ReceivedRate,
    if_possible,
)
from tepc.reports.digital.procedures.verdicts import from_either_end
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.results import Better, Measurand, Point, Subject, slug
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import measured
from tepc.reports.validate.fields import Flag, Name
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.station import Station

LOSS = Measurand("service_loss", "loss of frames", "%", 4, Better.LOWER, headline=True)
DELAY = Measurand("service_delay", "delay one way", "ms", 3, Better.LOWER, headline=True)
VARIATION = Measurand("service_delay_variation", "delay variation", "ms", 3, Better.LOWER)
RATE = Measurand("service_rate", "rate received", "Mbit/s", 2, headline=True)
_AGREED = "the service's own limits"
_METER_SHARE = 0.001  # ours: a test set shows 99.99 Mbit/s for 100 with nothing lost


class ServiceReading(Reading):
    """One service. Its loss, delay and variation are those at the committed rate."""

    aims: ClassVar = ("cir", "max_loss", "max_delay", "max_delay_variation")

    service: Name = Field(description="Its name.")
    cir: ReceivedRate = Field(description="The committed rate.")
    eir: ReceivedRate = Field(0.0, description="The excess rate.")
    loss: Percent = Field(description="Of frames.")
    delay: Milliseconds = Field(description="The transfer delay.")
    delay_variation: Milliseconds | None = Field(None, description="Between frames.")
    round_trip: Flag = Field(False, description="Whether the delays are there and back.")
    at_cir: ReceivedRate | None = Field(None, description="Received when offered the CIR.")
    at_eir: ReceivedRate | None = Field(None, description="Received when offered CIR + EIR.")
    overdriven: ReceivedRate | None = Field(None, description="Received when offered more.")
    max_loss: Percent | None = Field(None, description="This service's own limit.")
    max_delay: Milliseconds | None = Field(None, description="Likewise.")
    max_delay_variation: Milliseconds | None = Field(None, description="Likewise.")
    duration: Hours | None = Field(None, description="Of the test of all services together.")

    def subject(self, station: Station, distant: Station) -> Subject:
        return Subject(f"service-{slug(self.service)}", f'"{self.service}" service', "service")


def _limits(measurand: Measurand, own: float | None, bench: Bench) -> tuple[Limit, ...]:
    """A service's own limit replaces ours, and stands beside a contract's."""
    limits = bench.specified.limits(measurand)
    if own is None:
        return limits
    agreed = Limit(Basis.STANDARD, _AGREED, measurand.unit, high=own)
    return agreed, *(limit for limit in limits if limit.written)


def reduce(reading: ServiceReading, bench: Bench) -> Iterator[Item]:
    """Hold a service to its limits, and its rates to the range that CIR and EIR leave."""
    bench = bench.under(Conditions(duration_h=reading.duration))
    ways = 2 if reading.round_trip else 1
    losses = _limits(LOSS, reading.max_loss, bench)
    yield bench.result(LOSS, measured(reading.loss, "%"), limits=losses)
    delays = _limits(DELAY, reading.max_delay and reading.max_delay / ways, bench)
    yield bench.result(DELAY, measured(reading.delay / ways, "ms"), limits=delays)
    if reading.delay_variation is not None or reading.max_delay_variation is not None:
        limits = _limits(VARIATION, reading.max_delay_variation, bench)
        yield bench.result(VARIATION, measured(reading.delay_variation, "ms"), limits=limits)
    allowed = min((limit.high for limit in losses if limit.high is not None), default=0.0)
    low, high = service_rate_range_mbit_per_s(
        committed_mbit_per_s=reading.cir, excess_mbit_per_s=reading.eir, loss_ratio=allowed / 100
    )
    source = "the service's CIR and EIR, with 0.1 % for the meter"
    span = Limit(Basis.EXPECTED, source, "Mbit/s", low * (1 - _METER_SHARE))
    span = replace(span, high=high * (1 + _METER_SHARE))
    steps = (
        (Point("cir", "at CIR"), reading.at_cir),
        (Point("eir", "at CIR + EIR"), reading.at_eir),
        (Point("overdriven", "overdriven"), reading.overdriven),
    )
    for point, rate in steps:
        if rate is not None:
            limits = (span, *bench.specified.limits(RATE))
            result = bench.result(RATE, measured(rate, "Mbit/s"), point, limits=limits)
            yield if_possible(result, result.value, bench)
    if all(rate is None for _, rate in steps):
        yield Notice(Concern.INCOMPLETE, "No received rate is given.")


PROCEDURE = Procedure(
    key="y1564",
    number="",
    title="Ethernet services (Y.1564)",
    method="Each service was offered its committed rate, and then more.",
    reading=ServiceReading,
    measurands=(RATE, LOSS, DELAY, VARIATION),
    reduce=reduce,
    required=False,
    applies=from_either_end("y1564"),
)
