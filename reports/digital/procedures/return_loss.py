"""The return loss of a feeder, and whether it holds pressure."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import derive, measured
from tepc.reports.validate.fields import Flag, OneOf, Quantity
from tepc.reports.validate.readings import LineReading
from tepc.reports.validate.station import Station

WAVEGUIDE = Measurand("return_loss", "return loss", "dB", 1, Better.HIGHER, headline=True)
CABLE = Measurand("cable_return_loss", "cable's return loss", "dB", 1, Better.HIGHER, headline=True)


class ReturnLossReading(LineReading):
    """One feeder, at its worst in the channel."""

    return_loss: (
        Annotated[float, Quantity("dB", least=0, most=80, mend="Write it as a positive number.")]
        | None
    ) = Field(None, description="The least.")
    vswr: Annotated[float, Quantity(":1", above=1, most=100)] | None = Field(
        None, description="Or the greatest VSWR."
    )
    feeder: Annotated[Literal["waveguide", "coaxial"], OneOf()] = Field(
        "waveguide", description="Waveguide with its antenna, or a coaxial IF cable."
    )
    holds_pressure: Flag | None = Field(None, description="Of a pressurized waveguide.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("return_loss", "vswr")
        return self


def reduce(reading: ReturnLossReading, bench: Bench) -> Iterator[Item]:
    """Hold the return loss to the limit for its sort of feeder."""
    from_vswr = derive(lambda vswr: 20 * math.log10((vswr + 1) / (vswr - 1)), "dB", reading.vswr)
    measurand = WAVEGUIDE if reading.feeder == "waveguide" else CABLE
    yield bench.result(measurand, measured(reading.return_loss, "dB").otherwise(from_vswr))
    if reading.holds_pressure is False:
        yield Notice(Concern.FAULT, "The feeder does not hold pressure.", "Find and seal the leak.")
    elif reading.holds_pressure:
        yield Notice(Concern.REMARK, "The feeder holds pressure.")


def _has_feeder(link: DigitalLink, station: Station) -> bool:
    return bool(station.lines) or "return_loss" in link.evaluation.scope


PROCEDURE = Procedure(
    key="return_loss",
    number="",
    title="Feeder return loss",
    method="The return loss of the feeders was measured.",
    reading=ReturnLossReading,
    measurands=(WAVEGUIDE, CABLE),
    occasional=(WAVEGUIDE, CABLE),
    reduce=reduce,
    required=False,
    applies=_has_feeder,
)
