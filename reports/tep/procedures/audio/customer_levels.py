"""T-3: in-service customer levels (paragraph D-2a)."""

from collections.abc import Iterator, Mapping
from typing import Self

from pydantic import Field, model_validator

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Measurand, Subject
from tepc.reports.record.value import measured
from tepc.reports.tep.procedures.audio.channels import ChannelReading, channel_table
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Dbm0, Text

DATA_LEVEL = Measurand("data_level", "composite data level", "dBm0", headline=True)
SPEECH_LEVEL = Measurand("speech_level", "peak speech level", "dBm0", headline=True)


class CustomerReading(ChannelReading):
    """The level of a channel's own traffic."""

    data: Dbm0 | None = Field(None, description="Of continuous traffic, such as a tone pack.")
    speech: Dbm0 | None = Field(None, description="Or the peaks of speech.")
    service: Text = Field("", description="What the channel carries.")

    @model_validator(mode="after")
    def _has_a_level(self) -> Self:
        self.require_one("data", "speech")
        return self


def reduce(reading: CustomerReading, bench: Bench) -> Iterator[Item]:
    """Judge the level as that of data or of speech."""
    for measurand, level in ((DATA_LEVEL, reading.data), (SPEECH_LEVEL, reading.speech)):
        if level is not None:
            yield reading.result(bench, measurand, measured(level, "dBm0"))


def summarise(readings: Mapping[Subject, CustomerReading], bench: Bench) -> Iterator[Item]:
    """List the channels. Only those in service can be read, so no number of them is due."""
    yield channel_table((r.channel, {"Service": r.service}) for r in readings.values())


PROCEDURE = Procedure(
    key="customer_levels",
    number="T-3",
    title="In-service customer levels",
    method="The level of the traffic was read on channels in service.",
    reading=CustomerReading,
    measurands=(DATA_LEVEL, SPEECH_LEVEL),
    reduce=reduce,
    summarise=summarise,
    occasional=(DATA_LEVEL, SPEECH_LEVEL),
)
