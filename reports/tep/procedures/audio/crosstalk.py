"""T-18: voice channel crosstalk (paragraph C-16)."""

from collections.abc import Iterator, Mapping
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import difference
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Cell, Concern, Notice
from tepc.reports.record.value import derive, entered, measured
from tepc.reports.tep.procedures.audio.channels import (
    STANDARD_TONE_DBM0,
    ChannelName,
    ChannelReading,
    channel_table,
    coverage,
)
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Dbm0, Dbrnc0, Loss

NEAR_END = Measurand("near_end_crosstalk", "near-end crosstalk loss", "dB", 1, Better.HIGHER, True)
FAR_END = Measurand("far_end_crosstalk", "far-end crosstalk loss", "dB", 1, Better.HIGHER, True)
NEAR_LEVEL = Measurand("near_end_level", "near-end crosstalk level", "dBm0", 1, Better.LOWER)
FAR_LEVEL = Measurand("far_end_level", "far-end crosstalk level", "dBm0", 1, Better.LOWER)
NOISE_RISE = Measurand("noise_rise", "noise rise with the tone on", "dB", 1, Better.LOWER, True)


class CrosstalkReading(ChannelReading):
    """What a tone on another channel puts into this one."""

    disturber: ChannelName | None = Field(None, description="The channel that carries the tone.")
    tone: Dbm0 = Field(STANDARD_TONE_DBM0, description="The tone sent.")
    near_level: Dbm0 | None = Field(None, description="Read with the tone sent from this station.")
    far_level: Dbm0 | None = Field(None, description="Read with it sent from the distant one.")
    near_loss: Loss | None = Field(None, description="Or the near-end result: dB below the tone.")
    far_loss: Loss | None = Field(None, description="Or the far-end result.")
    noise_off: Dbrnc0 | None = Field(None, description="The channel's noise with the tone off.")
    noise_on: Dbrnc0 | None = Field(None, description="Its noise with the tone on.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        ends = (("near_level", "near_loss"), ("far_level", "far_loss"))
        given = [keys for keys in ends if any(getattr(self, key) is not None for key in keys)]
        if not given:
            raise self.refuse(None, "the channel has no reading.", "Add near_level and far_level.")
        for keys in given:
            self.require_one(*keys)
        self.require_with("noise_on", "noise_off")
        self.require_with("noise_off", "noise_on")
        return self


def reduce(reading: CrosstalkReading, bench: Bench) -> Iterator[Item]:
    """Judge how far the crosstalk from each end lies below the tone."""
    bench = bench.under(Conditions(tone_dbm0=reading.tone))
    for end, of_loss, typed, of_level, level in (
        ("near", NEAR_END, reading.near_loss, NEAR_LEVEL, reading.near_level),
        ("far", FAR_END, reading.far_loss, FAR_LEVEL, reading.far_level),
    ):
        loss = entered(typed, "dB").otherwise(derive(difference, "dB", reading.tone, level))
        yield from reading.result_if_due(bench, of_level, measured(level, "dBm0"))
        yield reading.result(bench, of_loss, loss)
        if not loss.known:
            yield Notice(Concern.INCOMPLETE, f"The {end}-end crosstalk was not measured.")
    rise = derive(difference, "dB", reading.noise_on, reading.noise_off)
    yield from reading.result_if_due(bench, NOISE_RISE, rise)


def summarise(readings: Mapping[Subject, CrosstalkReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the conditions of the readings."""
    yield channel_table((reading.channel, _cells(reading)) for reading in readings.values())
    text = "Crosstalk loss is the tone's level less the level read, with no allowance for noise."
    yield Notice(Concern.METHOD, text)
    yield from coverage(readings, bench)


def _cells(reading: CrosstalkReading) -> dict[str, Cell]:
    return {
        "Disturbing channel": reading.disturber.label if reading.disturber else "",
        "Tone (dBm0)": entered(reading.tone),
        "Noise, tone off (dBrnC0)": measured(reading.noise_off),
        "Noise, tone on (dBrnC0)": measured(reading.noise_on),
    }


PROCEDURE = Procedure(
    key="crosstalk",
    number="T-18",
    title="Voice channel crosstalk",
    method="A tone was sent on one channel, from each end in turn, and read in another.",
    paragraph=11,
    reading=CrosstalkReading,
    measurands=(NEAR_END, FAR_END, NEAR_LEVEL, FAR_LEVEL, NOISE_RISE),
    reduce=reduce,
    summarise=summarise,
)
