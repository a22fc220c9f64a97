"""Grounding and protection against lightning."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.verdicts import items_of
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import computed, measured
from tepc.reports.validate.fields import Flag, Quantity
from tepc.reports.validate.readings import Reading

RESISTANCE = Measurand("ground_resistance", "ground resistance", "Ω", 1, Better.LOWER, True)
DEFECTS = Measurand("grounding_defects", "number of defects in the grounding", "", 0, Better.LOWER)
_ITEM = Measurand("grounding_defect", "defect", "", 0, Better.LOWER)
_UNMEASURED = MissingInput("the resistance is not given", "Add resistance.")


class GroundingReading(Reading):
    """A station's grounding."""

    resistance: Annotated[float, Quantity("Ω", least=0, most=1e6)] | None = Field(
        None, description="To earth."
    )
    bonded: Flag | None = Field(None, description="The feeders: at top, bottom and entry.")
    arresters: Flag | None = Field(None, description="Whether surge arresters are fitted.")


def reduce(reading: GroundingReading, bench: Bench) -> Iterator[Item]:
    """Give the resistance, and count what the inspection found wanting."""
    yield bench.result(RESISTANCE, measured(reading.resistance, "Ω"), lack=_UNMEASURED)
    seen = {
        "The feeders are not bonded at the top, the bottom and the entry.": reading.bonded,
        "Surge arresters are not fitted.": reading.arresters,
    }
    if any(found is not None for found in seen.values()):
        defects = [text for text, found in seen.items() if found is False]
        yield (count := bench.result(DEFECTS, computed(len(defects))))
        items = {"bonding": reading.bonded, "arresters": reading.arresters}
        yield from items_of(count, {k: not ok for k, ok in items.items() if ok is not None}, _ITEM)
        yield from (Notice(Concern.REMARK, text) for text in defects)


PROCEDURE = Procedure(
    key="grounding",
    number="",
    title="Grounding",
    method="The ground resistance was measured, and the bonding inspected.",
    reading=GroundingReading,
    measurands=(RESISTANCE, DEFECTS),
    reduce=reduce,
    required=False,
)
