"""T-30: transmitter output power."""

from collections.abc import Iterator

from pydantic import Field

from tepc.calc.decibels import to_db
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.value import derive, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Loss, Watts
from tepc.reports.validate.readings import TransmitterReading

OUTPUT_POWER = Measurand(
    "output_power", "output power", "W", 3, Better.HIGHER, headline=True, figures=4
)
OUTPUT_LEVEL = Measurand("output_level", "output level", "dBm", 1, Better.HIGHER)


class PowerReading(TransmitterReading):
    """A transmitter's output power."""

    power: Watts = Field(description="The power meter's reading.")
    coupling: Loss | None = Field(None, description="Of any coupler and pads before the meter.")


def reduce(reading: PowerReading, bench: Bench) -> Iterator[Item]:
    """Refer the meter's reading to the transmitter's output."""
    power = measured(reading.power, "W")
    if reading.coupling:
        power = derive(lambda watts, db: watts * 10 ** (db / 10), "W", power, reading.coupling)
    yield bench.result(OUTPUT_POWER, power)
    yield bench.result(OUTPUT_LEVEL, derive(lambda watts: to_db(watts) + 30, "dBm", power))


PROCEDURE = Procedure(
    key="transmitter_power",
    number="T-30",
    title="Transmitter output power",
    method="The output power of the transmitters was measured.",
    paragraph=17,
    reading=PowerReading,
    measurands=(OUTPUT_POWER, OUTPUT_LEVEL),
    reduce=reduce,
)
