"""T-8: idle channel noise (paragraph C-14)."""

from collections.abc import Iterator, Mapping
from statistics import fmean
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import difference
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import computed, derive, measured
from tepc.reports.tep.procedures.audio.channels import BASEBAND_FREQUENCY, ChannelReading, coverage
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.measurands import CHANNEL_NOISE
from tepc.reports.validate.fields import Dbrn0, Dbrnc0, Text

FLAT_NOISE = Measurand("flat_noise", "3 kHz flat noise", "dBrn0", 1, Better.LOWER, headline=True)
WEIGHTING_DIFFERENCE = Measurand(
    "weighting_difference", "flat less C-message noise", "dB", 1, Better.LOWER, headline=True
)
AVERAGE_NOISE = Measurand(
    "average_noise", "average C-message noise", "dBrnC0", 1, Better.LOWER, headline=True
)


class NoiseReading(ChannelReading):
    """The noise of an idle channel, in either weighting or both."""

    c_message: Dbrnc0 | None = Field(None, description="With C-message weighting.")
    flat: Dbrn0 | None = Field(None, description="With 3 kHz flat weighting.")
    atypical: Text = Field("", description="Why it is left out of the average; it is still judged.")

    @model_validator(mode="after")
    def _has_a_reading(self) -> Self:
        if self.c_message is None and self.flat is None:
            raise self.refuse(None, "the channel has no reading.", "Add c_message, flat or both.")
        return self


def reduce(reading: NoiseReading, bench: Bench) -> Iterator[Item]:
    """Judge a channel's noise, and compare its two weightings."""
    weighted, flat = measured(reading.c_message, "dBrnC0"), measured(reading.flat, "dBrn0")
    yield bench.result(BASEBAND_FREQUENCY, reading.channel.baseband_frequency)
    yield reading.result(bench, CHANNEL_NOISE, weighted)
    yield reading.result(bench, FLAT_NOISE, flat)
    yield reading.result(bench, WEIGHTING_DIFFERENCE, derive(difference, "dB", flat, weighted))
    if reading.atypical:
        yield Notice(Concern.REMARK, f"Left out of the average: {reading.atypical}")


def summarise(readings: Mapping[Subject, NoiseReading], bench: Bench) -> Iterator[Item]:
    """Average the channels, for comparison with the recorded median (paragraph C-14e)."""
    levels = [r.c_message for r in readings.values() if r.c_message is not None and not r.atypical]
    yield bench.result(AVERAGE_NOISE, computed(fmean(levels) if levels else None, "dBrnC0"))
    yield Notice(Concern.METHOD, "The average is the arithmetic mean of the readings in dBrnC0.")
    yield from coverage(readings, bench)


PROCEDURE = Procedure(
    key="idle_noise",
    number="T-8",
    title="Idle channel noise",
    method="The noise of idle voice channels was read over the link.",
    paragraph=4,
    reading=NoiseReading,
    measurands=(CHANNEL_NOISE, AVERAGE_NOISE, FLAT_NOISE, WEIGHTING_DIFFERENCE, BASEBAND_FREQUENCY),
    reduce=reduce,
    summarise=summarise,
    occasional=(AVERAGE_NOISE,),
)
