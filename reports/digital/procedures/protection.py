"""Switching to the standby, and between modes."""

from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.delay import CUT_SHORT
from tepc.reports.digital.procedures.traffic import Milliseconds
from tepc.reports.digital.procedures.verdicts import cannot_fail, cannot_pass
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.read.instruments.equipment.files import read_ping
from tepc.reports.read.instruments.equipment.ping import Ping
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import computed, measured
from tepc.reports.validate.fields import Count, File
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.station import Station

TIME = Measurand("switching_time", "transmitter's switching time", "ms", 0, Better.LOWER, True)
RECEIVER = Measurand("receiver_switch_errors", "errors as receivers switch", "", 0, Better.LOWER)
MODE = Measurand("mode_change_errors", "errors as the mode changes", "", 0, Better.LOWER)
_NO_STAMPS = MissingInput("the replies have no time stamps", "Run ping with -D.")
_SPARSE = MissingInput(
    "the requests were too far apart to time the switch", "Run ping with -i 0.005 or less."
)


class SwitchingReading(Reading):
    """What the traffic suffered as one station's radio was made to switch."""

    switching_time: Milliseconds | None = Field(None, description="Of the transmitters.")
    ping: File | None = Field(None, description="Or the output of ping -D across the switch.")
    receiver_errors: Count | None = Field(None, description="As the receivers were switched.")
    mode_change_errors: Count | None = Field(None, description="As the modes were stepped through.")

    @model_validator(mode="after")
    def _has_a_reading(self) -> Self:
        if self.ping or (self.receiver_errors is None and self.mode_change_errors is None):
            self.require_one("switching_time", "ping")
        return self


def _timed(run: Ping, bench: Bench) -> Iterator[Item]:
    """The break is shorter than the gap between replies by up to two intervals."""
    result = bench.result(TIME, computed(run.longest_gap_ms, "ms"), lack=_NO_STAMPS)
    lost = run.sent - run.received
    later = lost - (run.lost_at_start or 0)
    least_ms = (run.longest_gap_ms or 0) * max(later - 1, 0) / (later + 1)
    if all(least_ms <= (check.limit.high or 0) for check in result.checks):
        result = cannot_fail(result, _SPARSE)
    if (run.lost_at_start or 0) > 1:  # one is often lost while the address is resolved
        text = "the traffic was already broken when the record began"
        result = cannot_pass(result, MissingInput(text, "Start ping before the switch."))
    if run.lost_at_end or not run.received:
        text = "the traffic had not come back when the record ended"
        result = cannot_pass(result, MissingInput(text, "Let ping run on after the switch."))
    yield result if run.complete else cannot_pass(result, CUT_SHORT)
    text = f"The time is the longest between two replies; {lost} of {run.sent} requests were lost."
    yield Notice(Concern.METHOD, text)


def reduce(reading: SwitchingReading, bench: Bench) -> Iterator[Item]:
    """Give the break in the traffic, and the errors of the switches that should cause none."""
    if reading.ping:
        yield from _timed(read_ping(bench.sources, reading.ping.name, reading.ping.asked_at), bench)
    elif reading.switching_time is not None:
        yield bench.result(TIME, measured(reading.switching_time, "ms"))
    elif _has_standby(bench.station):
        yield Notice(Concern.INCOMPLETE, "The transmitters' switch was not timed.")
    for measurand, count in (RECEIVER, reading.receiver_errors), (MODE, reading.mode_change_errors):
        if count is not None:
            yield bench.result(measurand, measured(count))


def _has_standby(station: Station) -> bool:
    sent = [(unit.frequency, unit.polarisation) for unit in station.transmitters if unit.frequency]
    return len(set(sent)) < len(sent)


def _applies(link: DigitalLink, station: Station) -> bool:
    return _has_standby(station) or "protection" in link.evaluation.scope


PROCEDURE = Procedure(
    key="protection",
    number="",
    title="Protection switching",
    method="The radios were made to switch while they carried traffic.",
    reading=SwitchingReading,
    measurands=(TIME, RECEIVER, MODE),
    reduce=reduce,
    applies=_applies,
)
