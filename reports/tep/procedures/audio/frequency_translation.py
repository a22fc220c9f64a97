"""T-15: voice channel frequency translation (paragraphs C-21 and D-2e)."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import difference
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.value import derive, entered, measured
from tepc.reports.tep.procedures.audio.channels import (
    ChannelReading,
    VoiceHertz,
    channel_table,
    coverage,
)
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Quantity

FREQUENCY_TRANSLATION = Measurand(
    "frequency_translation", "frequency translation", "Hz", 2, Better.NEARER_ZERO, headline=True
)


class TranslationReading(ChannelReading):
    """A tone's frequency at both ends of a channel."""

    sent: VoiceHertz | None = Field(None, description="At the distant station.")
    received: VoiceHertz | None = Field(None, description="At this one.")
    translation: Annotated[float, Quantity("Hz", least=-4000, most=4000)] | None = Field(
        None, description="Or the result alone: received less sent."
    )

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        self.require_one("received", "translation")
        self.require_with("received", "sent")
        return self


def reduce(reading: TranslationReading, bench: Bench) -> Iterator[Item]:
    """Judge the change in the tone's frequency."""
    change = derive(difference, "Hz", reading.received, reading.sent)
    translation = entered(reading.translation, "Hz").otherwise(change)
    yield reading.result(bench, FREQUENCY_TRANSLATION, translation)


def summarise(readings: Mapping[Subject, TranslationReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the readings."""
    yield channel_table(
        (r.channel, {"Sent (Hz)": measured(r.sent), "Received (Hz)": measured(r.received)})
        for r in readings.values()
    )
    yield from coverage(readings, bench)


PROCEDURE = Procedure(
    key="frequency_translation",
    number="T-15",
    title="Voice channel frequency translation",
    method="The frequency of a tone as received was compared with that sent.",
    paragraph=9,
    reading=TranslationReading,
    measurands=(FREQUENCY_TRANSLATION,),
    reduce=reduce,
    summarise=summarise,
)
