"""Round-trip delay and loss, from ping."""

from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.traffic import Milliseconds, Percent
from tepc.reports.digital.procedures.verdicts import cannot_pass, from_either_end
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.read.instruments.equipment.files import read_ping
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import computed, measured
from tepc.reports.validate.fields import File
from tepc.reports.validate.readings import Reading

ROUND_TRIP = Measurand("round_trip", "mean round trip", "ms", 3, Better.LOWER, headline=True)
LONGEST = Measurand("longest_round_trip", "longest round trip", "ms", 3, Better.LOWER)
LOSS = Measurand("ping_loss", "loss of packets", "%", 2, Better.LOWER, headline=True)
CUT_SHORT = MissingInput(
    "the record stops before its summary, so a loss at its end would not be seen",
    "Save the whole output of ping.",
)
_NO_REPLY = MissingInput("no reply came back", "Check the address, and run ping again.")
_NO_LOSS = MissingInput("the loss is not given", "Add loss.")


class DelayReading(Reading):
    """Round trips from one station to the other."""

    ping: File | None = Field(None, description="The output of ping.")
    round_trip: Milliseconds | None = Field(None, description="Or the mean, as typed.")
    loss: Percent | None = Field(None, description="With round_trip.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("ping", "round_trip")
        self.require_with("loss", "round_trip")
        return self


def reduce(reading: DelayReading, bench: Bench) -> Iterator[Item]:
    """Give the round trip and the loss."""
    if reading.ping is None:
        yield bench.result(ROUND_TRIP, measured(reading.round_trip, "ms"))
        yield bench.result(LOSS, measured(reading.loss, "%"), lack=_NO_LOSS)
        return
    run = read_ping(bench.sources, reading.ping.name, reading.ping.asked_at)
    yield bench.result(ROUND_TRIP, computed(run.mean_ms, "ms"), lack=_NO_REPLY)
    yield bench.result(LONGEST, computed(run.max_ms, "ms"), lack=_NO_REPLY)
    loss = bench.result(LOSS, computed(run.loss_percent, "%"), lack=_NO_REPLY)
    yield loss if run.complete else cannot_pass(loss, CUT_SHORT)
    yield Notice(Concern.REMARK, f"{run.received:,} of {run.sent:,} requests were answered.")
    if run.duplicates:
        text = f"{run.duplicates:,} replies were duplicates, as from a loop or from several hosts."
        yield Notice(Concern.DOUBT, text, "Check the address and the bridging; run ping again.")


PROCEDURE = Procedure(
    key="delay",
    number="",
    title="Delay and loss",
    method="Packets were sent across the link and back.",
    reading=DelayReading,
    measurands=(ROUND_TRIP, LONGEST, LOSS),
    reduce=reduce,
    required=False,
    applies=from_either_end("delay"),
)
