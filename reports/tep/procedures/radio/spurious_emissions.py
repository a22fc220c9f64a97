"""T-25: a transmitter's spurious emissions."""

from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.decibels import to_db
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Point
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import NA, Value, derive, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import LEAST_SUPPRESSION_DB, gross_fault
from tepc.reports.tep.procedures.radio.sweep_results import bounded
from tepc.reports.validate.fields import Dbm, Megahertz, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import TransmitterReading
from tepc.reports.validate.rows import Rows

LEVEL = Measurand("spurious_level", "spurious level", "dBm", 1, Better.LOWER, headline=True)
FREQUENCY = Measurand("spurious_frequency", "frequency", "GHz", 4)
SUPPRESSION = Measurand("spurious_suppression", "spurious suppression", "dB", 1, Better.HIGHER)

# The standard of Table E-13 covers what lies between these distances from the carrier.
NEAREST_MHZ, FURTHEST_SHARE = 5.0, 0.05
NONE_SEEN = Point("", "none seen; the analyzer's floor")
NONE_IN_RANGE = Point("", "none within the standard's range; the analyzer's floor")


class Emission(InputModel):
    """A signal other than the carrier."""

    frequency: Megahertz = Field(description="Where it was seen.")
    level: Dbm = Field(description="Referred to the transmitter's output.")
    remark: Text = Field("", description="What it is, or the test condition.")


class SpuriousReading(TransmitterReading):
    """What a spectrum analyzer showed beside a transmitter's carrier."""

    signals: Rows[Emission] = Field((), description="Each emission seen.")
    floor: Dbm | None = Field(None, description="The weakest that could have been seen.")
    carrier: Dbm | None = Field(None, description="Its level; by default that of T-30.")

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.signals and self.floor is None:
            mend = "List the signals; if none was seen, give the analyzer's floor."
            raise self.refuse(None, "neither signals nor floor is given.", mend)
        return self


def reduce(reading: SpuriousReading, bench: Bench) -> Iterator[Item]:
    """Judge the strongest emission within the standard's range, and the strongest of all."""
    assigned = bench.station.transmitter(reading.transmitter).frequency
    carrier = measured(reading.carrier, "dBm").otherwise(
        bench.found("transmitter_power", bench.subject.key, "output_level")
    )
    covered = [signal for signal in reading.signals if _is_covered(signal.frequency, assigned)]
    if worst := max(covered, key=lambda signal: signal.level, default=None):
        yield bench.result(LEVEL, measured(worst.level, "dBm"))
        yield bench.result(FREQUENCY, measured(worst.frequency / 1e3, "GHz"))
    else:
        point = NONE_IN_RANGE if reading.signals else NONE_SEEN
        yield from bounded(bench, LEVEL, measured(reading.floor, "dBm"), point)
        yield bench.result(FREQUENCY, NA, point)
    strongest = max((signal.level for signal in reading.signals), default=reading.floor)
    suppression = derive(float.__sub__, "dB", carrier, strongest)
    if reading.signals:
        yield bench.result(SUPPRESSION, suppression)
    else:
        yield from bounded(bench, SUPPRESSION, suppression, NONE_SEEN)
    if beyond := [signal for signal in reading.signals if signal not in covered]:
        other = max(beyond, key=lambda signal: signal.level)
        text = (
            "The standard covers 5 MHz to 5 % from the carrier. The strongest emission outside "
            f"that range is {measured(other.level, 'dBm')} at {measured(other.frequency, 'MHz')}."
        )
        yield Notice(Concern.REMARK, text)
        yield from _uncovered(other, carrier, bench)
    if reading.signals:
        heads = ("Frequency (MHz)", "From carrier (MHz)", "Level (dBm)", "Below carrier (dB)")
        rows = (
            (
                measured(signal.frequency),
                derive(float.__sub__, "MHz", signal.frequency, assigned),
                measured(signal.level),
                derive(float.__sub__, "dB", carrier, signal.level),
                signal.remark or NA,
            )
            for signal in reading.signals
        )
        yield table(f"Emissions of the {bench.subject.label}", (*heads, "Remark"), rows)


def _uncovered(signal: Emission, carrier: Value, bench: Bench) -> Iterator[Notice]:
    """Bound an emission that lies outside the standard's range, by the carrier or its rating."""
    rated = derive(lambda watts: to_db(watts) + 30, "dBm", bench.specified.radio("power"))
    below = derive(float.__sub__, "dB", carrier.otherwise(rated), signal.level)
    emission = f"The emission at {measured(signal.frequency, 'MHz')}"
    if below.number is None:
        text = f"{emission} is held to nothing: the carrier's level is not given."
        yield Notice(Concern.UNJUDGED, text, "Give carrier, or the readings of transmitter_power.")
    elif below.number < LEAST_SUPPRESSION_DB:
        yield gross_fault(f"{emission} is only {below} below the carrier.")


def _is_covered(frequency_mhz: float, assigned_mhz: float | None) -> bool:
    if assigned_mhz is None:
        return True
    return NEAREST_MHZ <= abs(frequency_mhz - assigned_mhz) <= FURTHEST_SHARE * assigned_mhz


PROCEDURE = Procedure(
    key="spurious_emissions",
    number="T-25",
    title="Spurious emissions",
    method="Each transmitter's spectrum was searched for its strongest spurious emission.",
    paragraph=14,
    reading=SpuriousReading,
    measurands=(LEVEL, FREQUENCY, SUPPRESSION),
    reduce=reduce,
)
