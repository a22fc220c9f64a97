"""T-37: the accuracy of a receiver's local oscillator."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.carrier import frequency_error_percent
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import NA, Value, derive, entered, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.sweep_results import short_name
from tepc.reports.tep.procedures.radio.transmitter_frequency import FrequencyError
from tepc.reports.validate.asked import Asked
from tepc.reports.validate.fields import Megahertz, OneOf
from tepc.reports.validate.readings import ReceiverReading

ERROR = Measurand(
    "oscillator_error", "local oscillator error", "%", 5, Better.NEARER_ZERO, headline=True
)


class OscillatorReading(ReceiverReading):
    """A local oscillator, counted directly or inferred from the IF that it makes."""

    frequency: Megahertz | None = Field(None, description="The counter's reading of it.")
    nominal: Annotated[Megahertz, Asked(is_aim=True)] | None = Field(
        None, description="What that reading should be."
    )
    intermediate: Megahertz | None = Field(
        None, description="Or the IF, with the assigned frequency at the receiver's input."
    )
    side: Annotated[Literal["above", "below"], OneOf()] | None = Field(
        None, description="Where the oscillator lies against the signal."
    )
    error: FrequencyError | None = Field(None, description="Or the result.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("frequency", "intermediate", "error")
        self.require_with("frequency", "nominal")
        self.require_with("intermediate", "side")
        return self


def _frequencies(reading: OscillatorReading, bench: Bench) -> tuple[Value, Value]:
    """Return the frequency that the oscillator should have, and the one that it has."""
    if reading.intermediate is None:
        return entered(reading.nominal, "MHz"), measured(reading.frequency, "MHz")
    signal = bench.station.receiver(reading.receiver).frequency
    beside = float.__add__ if reading.side == "above" else float.__sub__
    nominal, found = (
        derive(beside, "MHz", signal, intermediate, decimals=None)
        for intermediate in (bench.specified.radio("if_frequency"), reading.intermediate)
    )
    return nominal, found


def reduce(reading: OscillatorReading, bench: Bench) -> Iterator[Item]:
    """Compare the oscillator with its nominal frequency."""
    nominal, found = _frequencies(reading, bench)
    error = entered(reading.error, "%").otherwise(
        derive(frequency_error_percent, "%", measured=found, assigned=nominal)
    )
    yield bench.result(ERROR, error)
    if not error.known:
        text = f"The frequency of the {bench.subject.label} or the radio's IF is not given."
        yield Notice(Concern.REMARK, text)
    elif reading.intermediate is not None:
        text = "The oscillator was inferred from the IF, so any error of the generator is included."
        yield Notice(Concern.REMARK, text)


def summarise(readings: Mapping[Subject, OscillatorReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the counter's readings."""
    rows = (
        (short_name(subject), measured(r.intermediate).otherwise(NA), *_frequencies(r, bench))
        for subject, r in readings.items()
    )
    heads = ("Receiver", "Measured IF (MHz)", "Nominal LO (MHz)", "Actual LO (MHz)")
    yield table("Readings", heads, rows)


PROCEDURE = Procedure(
    key="local_oscillator",
    number="T-37",
    title="Receiver local oscillator accuracy",
    method="Each receiver's local oscillator was compared with its nominal frequency.",
    paragraph=19,
    reading=OscillatorReading,
    measurands=(ERROR,),
    reduce=reduce,
    summarise=summarise,
)
