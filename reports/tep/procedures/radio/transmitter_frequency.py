"""T-27: the accuracy of a transmitter's carrier frequency."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.carrier import frequency_error_percent
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import derive, entered, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.sweep_results import short_name
from tepc.reports.validate.fields import Megahertz, Quantity
from tepc.reports.validate.readings import TransmitterReading

ERROR = Measurand("frequency_error", "frequency error", "%", 5, Better.NEARER_ZERO, headline=True)
OFFSET = Measurand("frequency_offset", "frequency offset", "kHz", 1, Better.NEARER_ZERO)

FrequencyError = Annotated[float, Quantity("%", least=-10, most=10)]


class FrequencyReading(TransmitterReading):
    """A transmitter's unmodulated carrier frequency."""

    frequency: Megahertz | None = Field(None, description="The counter's reading.")
    error: FrequencyError | None = Field(None, description="The result, in its place.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("frequency", "error")
        return self


def reduce(reading: FrequencyReading, bench: Bench) -> Iterator[Item]:
    """Compare the carrier with the frequency that the station lists for the transmitter."""
    assigned = entered(bench.station.transmitter(reading.transmitter).frequency, "MHz")
    counted = measured(reading.frequency, "MHz")
    error = entered(reading.error, "%").otherwise(
        derive(frequency_error_percent, "%", measured=counted, assigned=assigned)
    )
    # Rounded to 1 mHz, so that a carrier exactly on its limit is not lost to binary fractions.
    offset = derive(lambda share, mhz: round(10 * share * mhz, 6), "kHz", error, assigned)
    yield bench.result(OFFSET, offset)
    yield bench.result(ERROR, error)
    if not assigned.known:
        text = f"The station lists no assigned frequency for the {bench.subject.label}."
        yield Notice(Concern.REMARK, text)


def summarise(readings: Mapping[Subject, FrequencyReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the counter's readings."""
    rows = (
        (
            short_name(subject),
            entered(bench.station.transmitter(reading.transmitter).frequency),
            measured(reading.frequency),
        )
        for subject, reading in readings.items()
    )
    yield table("Readings", ("Transmitter", "Assigned (MHz)", "Measured (MHz)"), rows)


PROCEDURE = Procedure(
    key="transmitter_frequency",
    number="T-27",
    title="Transmitter carrier frequency accuracy",
    method="Each transmitter's carrier was counted and compared with its assigned frequency.",
    paragraph=15,
    reading=FrequencyReading,
    measurands=(OFFSET, ERROR),
    reduce=reduce,
    summarise=summarise,
)
