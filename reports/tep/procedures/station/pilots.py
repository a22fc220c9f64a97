"""T-41: pilot levels and alarm activation."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import difference
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject, slug
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import OFF_SCALE, Value, catalogued, derive, entered, measured
from tepc.reports.record.wording import upper_first
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Dbm0, Flag, Kilohertz, Name, OneOf
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.station import Station

# The design objectives of Table E-13, which gives no tolerance about them.
_OBJECTIVE_DBM0 = {"radio": -10.0, "multiplex": -16.0, "group": -20.0}

PILOT_LEVEL = Measurand("pilot_level", "pilot level", "dBm0")
PILOT_DEVIATION = Measurand(
    "pilot_deviation", "deviation from the nominal level", "dB", 1, Better.NEARER_ZERO, True
)
ALARM_DROP = Measurand("alarm_drop", "level drop to the alarm", "dB", headline=True)


class PilotReading(Reading):
    """One pilot, as received over the link."""

    pilot: Annotated[Literal["radio", "multiplex", "group"], OneOf()] = Field(
        description="Its kind."
    )
    name: Name | None = Field(None, description="What tells it from others, such as SG1 GP2.")
    frequency: Kilohertz | None = Field(None, description="Where it was read.")
    nominal: Dbm0 | None = Field(None, description="Its proper level; by default Table E-13's.")
    level: Dbm0 = Field(description="Its level.")
    alarm_level: Dbm0 | None = Field(None, description="The level at which its alarm came on.")
    alarm_failed: Flag = Field(False, description="Whether the pilot was removed with no alarm.")

    @model_validator(mode="after")
    def _alarm_is_one_or_the_other(self) -> Self:
        if self.alarm_failed and self.alarm_level is not None:
            cause = "the alarm has a level, but is said to have failed."
            raise self.refuse("alarm_failed", cause, "Remove one or the other.")
        return self

    def subject(self, station: Station, distant: Station) -> Subject:
        name = f"{self.name or ''} {self.pilot}".strip()
        return Subject(slug(name), f"{name} pilot", "pilot")

    @property
    def proper_level(self) -> Value:
        """The level that it should have."""
        objective = catalogued(_OBJECTIVE_DBM0[self.pilot], "dBm0")
        return entered(self.nominal, "dBm0").otherwise(objective)


def reduce(reading: PilotReading, bench: Bench) -> Iterator[Item]:
    """Compare the pilot, and the point at which its alarm comes on, with its nominal level."""
    level, nominal = measured(reading.level, "dBm0"), reading.proper_level
    drop = derive(difference, "dB", nominal, reading.alarm_level)
    yield bench.result(PILOT_LEVEL, level)
    yield bench.result(PILOT_DEVIATION, derive(difference, "dB", level, nominal))
    yield bench.result(ALARM_DROP, OFF_SCALE if reading.alarm_failed else drop)
    if reading.alarm_failed:
        yield Notice(Concern.REMARK, "No alarm came on when the pilot was removed.")
    elif not drop.known:
        yield Notice(Concern.INCOMPLETE, "The alarm was not tested.")


def summarise(readings: Mapping[Subject, PilotReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the readings."""
    yield table(
        "Readings",
        ("Pilot", "Frequency (kHz)", "Nominal (dBm0)", "Level (dBm0)", "Alarm at (dBm0)"),
        (
            (
                upper_first(subject.label),
                entered(reading.frequency),
                reading.proper_level,
                measured(reading.level),
                "No alarm" if reading.alarm_failed else measured(reading.alarm_level),
            )
            for subject, reading in readings.items()
        ),
    )
    text = "The drop is counted from the nominal level, which is Table E-13's unless one is given."
    yield Notice(Concern.METHOD, text)


PROCEDURE = Procedure(
    key="pilots",
    number="T-41",
    title="Pilot levels and alarm activation",
    method="Each pilot was read over the link, then lowered until its alarm came on.",
    reading=PilotReading,
    measurands=(PILOT_DEVIATION, ALARM_DROP, PILOT_LEVEL),
    reduce=reduce,
    summarise=summarise,
)
