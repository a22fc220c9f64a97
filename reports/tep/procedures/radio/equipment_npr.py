"""T-22: noise power ratio of a station's own radios, looped back at RF or at IF."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import DESIGN_LOADING, Conditions
from tepc.reports.record.results import Subject
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.npr import NprReadings
from tepc.reports.tep.procedures.radio.npr_results import NprMeasurands, reduce_npr
from tepc.reports.tep.procedures.radio.npr_sheet import loading_plot
from tepc.reports.validate.fields import OneOf
from tepc.reports.validate.readings import LoopReading
from tepc.reports.validate.station import Station

EQUIPMENT = NprMeasurands.named("equipment", DESIGN_LOADING)  # paragraph C-4c and Figure D-6


class EquipmentNprReading(NprReadings, LoopReading):
    """NPR and BNR from one of the station's transmitters to one of its receivers."""

    loop: Annotated[Literal["rf", "if"], OneOf()] = Field(description="Where it was looped back.")

    def subject(self, station: Station, distant: Station) -> Subject:
        pair = super().subject(station, distant)
        label = f"{self.loop.upper()} loop from the {pair.label}"
        return replace(pair, key=f"{self.loop}-loop.{pair.key}", label=label, noun="loop")


def reduce(reading: EquipmentNprReading, bench: Bench) -> Iterator[Item]:
    """Read each slot at full loading, and plot it against loading."""
    yield from reduce_npr(reading, bench.under(Conditions(loop=reading.loop)), EQUIPMENT)
    title = f"NPR against baseband loading, {bench.subject.label} at {bench.station.name}"
    yield from loading_plot(reading, bench, EQUIPMENT.npr, EQUIPMENT.loading, title, 3)


PROCEDURE = Procedure(
    key="equipment_npr",
    number="T-22",
    title="Radio equipment noise power ratio",
    method=(
        "The station's transmitters were looped back into its receivers and loaded with white "
        "noise. NPR and BNR are given at the design loading unless another is named."
    ),
    reading=EquipmentNprReading,
    measurands=EQUIPMENT.listed(),
    reduce=reduce,
)
