"""T-49: the resistance of the station ground, by fall of potential (Appendix F, Section III)."""

import operator
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.ground import LEAST_CURRENT_ROD_FT, current_rod_ft, potential_rod_ft
from tepc.calc.measurements.sweeps import UnsupportedError
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Cell, Concern, Notice, Table, table
from tepc.reports.record.value import DNA, derive, entered, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.validate.fields import Quantity, Text
from tepc.reports.validate.readings import Reading

GROUND_RESISTANCE = Measurand(
    "ground_resistance", "ground resistance", "Ω", 2, Better.LOWER, headline=True
)
_PLACING_TOLERANCE = 0.02  # of the distance E-C2; a convention, as the handbook gives none
_Feet = Annotated[float, Quantity("ft", above=0, most=1e5)]
_DESCRIPTIONS = {  # the blocks of sheet T49-1
    "description": "1.4 General description of station ground",
    "conductor": "1.5 Station ground conductor",
    "treatment": "1.6 Chemical treatment",
    "interior": "2.1 General description of interior ground distribution",
    "interior_feeder": "2.2 Interior ground feeder conductor",
    "rack_feeder": "2.3 Rack ground feeder conductor",
    "exterior": "3.1 General description of exterior ground distribution",
    "exterior_feeder": "3.2 Exterior ground feeder conductor",
    "exterior_conductor": "3.3 Exterior ground distribution conductor",
}


class GroundReading(Reading):
    """An earth tester's reading, where its rods stood, and the state of the ground system."""

    dial: Annotated[float, Quantity("", above=0)] | None = Field(
        None, description="The dials' reading at the null."
    )
    range: Annotated[float, Quantity("", above=0, most=1e4)] | None = Field(
        None, description="The range factor, such as 0.01."
    )
    resistance: Annotated[float, Quantity("Ω", above=0)] | None = Field(
        None, description="Or the result alone."
    )
    current_rod: _Feet | None = Field(None, description="From the earth electrode to rod C2.")
    potential_rod: _Feet | None = Field(None, description="From the earth electrode to rod P2.")
    diagonal: _Feet | None = Field(None, description="Of the electrode, if it is a grid.")
    description: Text = Field("", description="The soil, the electrode and its connections.")
    conductor: Text = Field("", description="The size of the station ground conductor.")
    treatment: Text = Field("", description="Any chemical treatment.")
    interior: Text = Field("", description="The state of the interior distribution.")
    interior_feeder: Text = Field("", description="The size of its feeder.")
    rack_feeder: Text = Field("", description="The size of the racks' feeder.")
    exterior: Text = Field("", description="The state of the exterior distribution.")
    exterior_feeder: Text = Field("", description="The size of its feeder.")
    exterior_conductor: Text = Field("", description="The size of its conductor.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        self.require_one("dial", "resistance")
        self.require_with("dial", "range")
        if self.current_rod and self.potential_rod and self.potential_rod >= self.current_rod:
            cause = "rod P2 does not stand between the electrode and rod C2."
            raise self.refuse("potential_rod", cause, "Check both distances and their units.")
        return self


def reduce(reading: GroundReading, bench: Bench) -> Iterator[Item]:
    """Judge the resistance, and check that the rods stood where the method puts them."""
    read = derive(operator.mul, "Ω", reading.dial, reading.range)
    yield bench.result(GROUND_RESISTANCE, entered(reading.resistance, "Ω").otherwise(read))
    yield _sheet(reading)
    yield from _placing(reading)


def _placing(reading: GroundReading) -> Iterator[Notice]:
    current, potential = reading.current_rod, reading.potential_rod
    if current is None or potential is None:
        yield Notice(Concern.REMARK, "The rods' distances are not given, so are not checked.")
        return
    least: float = LEAST_CURRENT_ROD_FT
    try:
        least = current_rod_ft(diagonal_ft=reading.diagonal) if reading.diagonal else least
    except UnsupportedError as error:
        yield Notice(Concern.RANGE, f"{error}, so it gives no distance for rod C2.")
    if current < least:
        yield Notice(
            Concern.RANGE, f"Rod C2 stood nearer than the {least:g} ft that is called for."
        )
    proper = potential_rod_ft(current_rod_ft=current)
    if abs(potential - proper) > _PLACING_TOLERANCE * current:
        text = f"Rod P2 stood at {potential:.0f} ft, not at 62 % of E-C2, which is {proper:.0f} ft."
        yield Notice(Concern.RANGE, text)


def _sheet(reading: GroundReading) -> Table:
    rows: list[tuple[str, Cell]] = [
        ("1.1 Dial reading", measured(reading.dial)),
        ("1.1 Range factor", measured(reading.range)),
        ("1.2 Distance E-C2 (ft)", measured(reading.current_rod, "ft", 0)),
        ("1.3 Distance E-P2 (ft)", measured(reading.potential_rod, "ft", 0)),
    ]
    if reading.diagonal:
        rows.append(("1.4 Diagonal of the grid (ft)", measured(reading.diagonal, "ft", 0)))
    rows += [(label, getattr(reading, key) or DNA) for key, label in _DESCRIPTIONS.items()]
    return table("Station ground and its distribution", ("Item", "Entry"), rows)


PROCEDURE = Procedure(
    key="station_ground",
    number="T-49",
    title="Station ground",
    method="The resistance of the earth electrode was measured by the fall-of-potential method.",
    required=False,
    reading=GroundReading,
    measurands=(GROUND_RESISTANCE,),
    reduce=reduce,
)
