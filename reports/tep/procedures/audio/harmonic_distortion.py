"""T-14: voice channel harmonic distortion (paragraph C-20)."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import difference, harmonic_distortion_percent
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Cell, Concern, Notice
from tepc.reports.record.value import derive, measured
from tepc.reports.tep.procedures.audio.channels import (
    ChannelReading,
    channel_table,
    coverage,
    lost_tone,
)
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Dbm0, Quantity

HARMONIC_DISTORTION = Measurand(
    "harmonic_distortion", "total harmonic distortion", "%", 2, Better.LOWER, headline=True
)
HARMONIC_LEVEL = Measurand("harmonic_level", "strongest harmonic", "dBm0", 1, Better.LOWER)
HARMONIC_RATIO = Measurand(
    "harmonic_ratio", "tone to strongest harmonic ratio", "dB", 1, Better.HIGHER
)
_HARMONICS = ("second", "third", "fourth")  # all that a 700 Hz tone has within a channel


class HarmonicReading(ChannelReading):
    """A tone's harmonics, read one by one or all together."""

    fundamental: Dbm0 | None = Field(None, description="The tone as received.")
    second: Dbm0 | None = Field(None, description="Its second harmonic.")
    third: Dbm0 | None = Field(None, description="Its third.")
    fourth: Dbm0 | None = Field(None, description="Its fourth, if it can be read.")
    total: Annotated[float, Quantity("%", least=0, most=100)] | None = Field(
        None, description="A distortion analyzer's reading; it prevails over the harmonics' sum."
    )

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.total is None and self.fundamental is None:
            mend = "Add total; or fundamental, second and third."
            raise self.refuse(None, "the channel has no reading of the tone.", mend)
        if self.total is None:
            self.require_with("fundamental", "second", "third")
        for key, level in self.harmonics.items():
            self.require_with(key, "fundamental")
            if self.fundamental is not None and level >= self.fundamental:
                cause = f"the {key} harmonic is not below the fundamental."
                raise self.refuse(key, cause, "Give its level in dBm0, with its sign.")
        return self

    @property
    def harmonics(self) -> dict[str, float]:
        """The levels of those that were read, by key."""
        return {key: level for key in _HARMONICS if (level := getattr(self, key)) is not None}


def reduce(reading: HarmonicReading, bench: Bench) -> Iterator[Item]:
    """Judge the total distortion, and the strongest harmonic where one was read."""
    bench = bench.under(Conditions(tone_dbm0=reading.fundamental))
    yield from lost_tone(reading.fundamental)
    levels = list(reading.harmonics.values())
    summed = derive(
        harmonic_distortion_percent,
        "%",
        tone_dbm0=reading.fundamental,
        harmonics_dbm0=levels or None,
    )
    yield reading.result(bench, HARMONIC_DISTORTION, measured(reading.total, "%").otherwise(summed))
    if reading.total is None:
        yield Notice(Concern.METHOD, "Where no total was read, it is the harmonics' power sum.")
    strongest = measured(max(levels, default=None), "dBm0")
    ratio = derive(difference, "dB", reading.fundamental, strongest)
    yield from reading.result_if_due(bench, HARMONIC_LEVEL, strongest)
    yield from reading.result_if_due(bench, HARMONIC_RATIO, ratio)


def summarise(readings: Mapping[Subject, HarmonicReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the readings."""
    yield channel_table((reading.channel, _cells(reading)) for reading in readings.values())
    yield from coverage(readings, bench)


def _cells(reading: HarmonicReading) -> dict[str, Cell]:
    levels = {"fundamental": reading.fundamental, **reading.harmonics}
    return {
        **{f"{key.title()} (dBm0)": measured(level) for key, level in levels.items()},
        "Total (%)": measured(reading.total),
    }


PROCEDURE = Procedure(
    key="harmonic_distortion",
    number="T-14",
    title="Voice channel harmonic distortion",
    method="The harmonics of a test tone were measured at the receiving end.",
    paragraph=8,
    reading=HarmonicReading,
    measurands=(HARMONIC_DISTORTION, HARMONIC_LEVEL, HARMONIC_RATIO),
    reduce=reduce,
    summarise=summarise,
)
