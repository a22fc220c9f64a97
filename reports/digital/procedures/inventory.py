"""What is installed, and whether it has alarms."""

from collections.abc import Iterator, Mapping

from pydantic import Field

from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.carriers import CarrierReading, FromWalk
from tepc.reports.digital.procedures.verdicts import of_a_list
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject, slug
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import DNA, computed, measured
from tepc.reports.validate.fields import Count, Flag, Name, Text
from tepc.reports.validate.station import Station

ALARMS = Measurand("standing_alarms", "number of standing alarms", "", 0, Better.LOWER, True)
UNITS = Measurand("units_listed", "number of units listed", "", 0, headline=True)


class InventoryReading(FromWalk, CarrierReading):
    """One unit of equipment. What is typed adds to the walk, or replaces it."""

    item: Name = Field("Radio", description="What it is.")
    model: Text | None = Field(None, description="Its model or part number.")
    serial: Text | None = Field(None, description="Its serial number.")
    firmware: Text | None = Field(None, description="Its firmware's version.")
    alarms: Count | None = Field(None, description="How many stand on it.")
    monitoring: Flag | None = Field(None, description="Whether performance monitoring is on.")

    @property
    def name(self) -> str:
        """The item, with its carrier if it has one."""
        return f"{self.item} {self.carrier or ''}".strip()

    def subject(self, station: Station, distant: Station) -> Subject:
        return Subject(f"unit-{slug(self.name)}", f'"{self.name}"', "unit")

    def labels(self, bench: Bench) -> tuple[str | None, str | None, str | None]:
        """Return its model, serial number and firmware."""
        if self.walk is None:
            return self.model, self.serial, self.firmware
        walk = bench.walk(self.walk)
        model = self.model or walk.model or walk.radio
        return model, self.serial or walk.serial, self.firmware or walk.firmware


def reduce(reading: InventoryReading, bench: Bench) -> Iterator[Item]:
    """Judge a unit's alarms, and note what its entry lacks."""
    if reading.alarms is not None:
        yield bench.result(ALARMS, measured(reading.alarms))
    if not reading.labels(bench)[1]:
        yield Notice(Concern.INCOMPLETE, "The serial number is not given.")
    if reading.monitoring is False:
        yield Notice(Concern.FAULT, "Performance monitoring is off.", "Turn it on.")


def summarise(readings: Mapping[Subject, InventoryReading], bench: Bench) -> Iterator[Item]:
    """List a station's units."""
    yield of_a_list(bench.result(UNITS, computed(len(readings))))
    rows = ((r.name, *(text or DNA for text in r.labels(bench))) for r in readings.values())
    heads = ("Item", "Model", "Serial number", "Firmware")
    yield table(f"Inventory at {bench.station.name}", heads, rows).without_empty_columns()


PROCEDURE = Procedure(
    key="inventory",
    number="",
    title="Inventory and alarms",
    method="The installed units were listed, and their alarms read.",
    reading=InventoryReading,
    measurands=(UNITS, ALARMS),
    occasional=(UNITS, ALARMS),
    reduce=reduce,
    summarise=summarise,
    required=False,
)
