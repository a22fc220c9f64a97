"""The DC supply."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Measurand
from tepc.reports.record.value import measured
from tepc.reports.validate.fields import Quantity
from tepc.reports.validate.readings import Reading

VOLTAGE = Measurand("supply_voltage", "supply voltage", "V", headline=True)


class SupplyReading(Reading):
    """The supply at the radio's terminals."""

    voltage: Annotated[float, Quantity("V", least=-1000, most=1000)] = Field(
        description="With or without its sign."
    )


def reduce(reading: SupplyReading, bench: Bench) -> Iterator[Item]:
    """Give the voltage the sign of its limits, since that depends only on the meter's leads."""
    limits = bench.specified.limits(VOLTAGE)
    sign = sum(end or 0 for limit in limits for end in (limit.low, limit.high))
    volts = -reading.voltage if sign * reading.voltage < 0 else reading.voltage
    yield bench.result(VOLTAGE, measured(volts, "V"))


PROCEDURE = Procedure(
    key="supply",
    number="",
    title="DC supply",
    method="The supply was measured at the radio.",
    reading=SupplyReading,
    measurands=(VOLTAGE,),
    reduce=reduce,
    required=False,
)
