"""T-4: 1 kHz test tone levels (paragraphs C-13 and D-2b)."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import level_deviation_db, referred_level_dbm
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.results import Better, Measurand, Subject, slug
from tepc.reports.record.sheets import Cell, Concern, Notice
from tepc.reports.record.value import Value, derive, entered, measured
from tepc.reports.tep.procedures.audio.channels import (
    STANDARD_TONE_DBM0,
    ChannelReading,
    channel_table,
    coverage,
)
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Dbm, Dbm0, Decibels, Whole
from tepc.reports.validate.station import Station

TONE_LEVEL = Measurand("tone_level", "tone level", "dBm")
LEVEL_DEVIATION = Measurand(
    "level_deviation", "deviation from the proper level", "dB", 1, Better.NEARER_ZERO, headline=True
)


class ToneReading(ChannelReading):
    """One channel's test tone at one test point."""

    point: Annotated[int, Whole(1, 12)] = Field(description="The test point's number: 9 for TP 9.")
    tlp: Dbm | None = Field(None, description="The level of 0 dBm0 at the test point.")
    monitor_tlp: Dbm | None = Field(None, description="That at a monitor jack, if read there.")
    tone: Dbm0 = Field(STANDARD_TONE_DBM0, description="The tone sent.")
    level: Dbm | None = Field(None, description="The meter's reading.")
    deviation: Decibels | None = Field(None, description="Or the result alone.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        self.require_one("level", "deviation")
        self.require_with("level", "tlp")
        return self

    def subject(self, station: Station, distant: Station) -> Subject:
        label = self.channel.label
        return Subject(f"{slug(label)}.tp{self.point}", f"TP {self.point} tone of {label}", "tone")


def reduce(reading: ToneReading, bench: Bench) -> Iterator[Item]:
    """Compare the level at the test point with that of the station's level diagram."""
    bench = bench.under(Conditions(tone_dbm0=reading.tone))
    level = _at_test_point(reading)
    deviation = derive(
        level_deviation_db, "dB", level_dbm=level, tlp_dbm=reading.tlp, tone_dbm0=reading.tone
    )
    yield reading.result(bench, TONE_LEVEL, level)
    yield reading.result(
        bench, LEVEL_DEVIATION, entered(reading.deviation, "dB").otherwise(deviation)
    )
    if reading.monitor_tlp is not None:
        text = "A reading at a monitor jack is referred to its test point (paragraph D-2b)."
        yield Notice(Concern.METHOD, text)


def _at_test_point(reading: ToneReading) -> Value:
    if reading.monitor_tlp is None:
        return measured(reading.level, "dBm")
    return derive(
        referred_level_dbm,
        "dBm",
        reading_dbm=reading.level,
        monitor_tlp_dbm=reading.monitor_tlp,
        tlp_dbm=reading.tlp,
    )


def summarise(readings: Mapping[Subject, ToneReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the readings."""
    yield channel_table((reading.channel, _cells(reading)) for reading in readings.values())
    yield from coverage(readings, bench)


def _cells(reading: ToneReading) -> dict[str, Cell]:
    return {
        "Test point": f"TP {reading.point}",
        "Tone (dBm0)": entered(reading.tone),
        "TLP (dBm)": entered(reading.tlp),
        "Reading (dBm)": measured(reading.level),
        "Monitor TLP (dBm)": entered(reading.monitor_tlp),
    }


PROCEDURE = Procedure(
    key="test_tone",
    number="T-4",
    title="1 kHz test tone level",
    method="A 1 kHz tone was read at the test points, against each one's engineered level.",
    paragraph=3,
    reading=ToneReading,
    measurands=(LEVEL_DEVIATION, TONE_LEVEL),
    reduce=reduce,
    summarise=summarise,
)
