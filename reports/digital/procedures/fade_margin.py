"""The fade margin, found by lowering the distant power until seconds err."""

import operator
from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from tepc.reports.digital.procedures.bench import Bench, ModeName
from tepc.reports.digital.procedures.carriers import Received
from tepc.reports.digital.procedures.verdicts import cannot_fail
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import derive, measured
from tepc.reports.validate.fields import Flag, Loss, Rsl

MARGIN = Measurand("measured_margin", "fade margin", "dB", 1, Better.HIGHER, headline=True)
DIFFERENCE = Measurand("margin_difference", "fade margin less design", "dB", 1, Better.HIGHER)
THRESHOLD_RISE = Measurand("threshold_rise", "threshold less rated", "dB", 1, Better.LOWER)
_NO_DESIGN = MissingInput(
    "the design gives no margin for the mode", "Give the power and threshold of the radio's modes."
)
_NOT_REACHED = MissingInput(
    "the level could not be lowered until errors began", "Fade the link with an attenuator."
)


class MarginReading(Received):
    """One receiver's margin, with power control off and the mode and any standby locked."""

    margin: Loss | None = Field(None, description="The fade at which errors began.")
    rsl: Rsl | None = Field(None, description="The unfaded level, at full power.")
    threshold: Rsl | None = Field(
        None, description="The level at which errors began; give rsl too."
    )
    mode: ModeName | None = Field(None, description="By default the most robust.")
    errors_began: Flag = Field(True, description="No, if the level would go no lower.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("margin", "threshold")
        self.require_with("threshold", "rsl")
        if self.threshold is not None and self.rsl is not None and self.threshold > self.rsl:
            raise self.refuse("threshold", "the threshold is above the level.", "Swap them.")
        return self


def reduce(reading: MarginReading, bench: Bench) -> Iterator[Item]:
    """Set the margin beside the design's, and the threshold beside the rated one."""
    mode = bench.mode(reading, reading.mode) or next(iter(bench.radio.modes), None)
    between = derive(operator.sub, "dB", reading.rsl, reading.threshold)
    margin = bench.result(MARGIN, measured(reading.margin, "dB").otherwise(between))
    design = bench.designed(mode, "fade_margin")
    difference = derive(operator.sub, "dB", margin.value, design)
    results = [margin, bench.result(DIFFERENCE, difference, lack=_NO_DESIGN)]
    if not reading.errors_began:
        yield from (cannot_fail(result, _NOT_REACHED) for result in results)
        yield Notice(Concern.REMARK, "No errors began, so the true margin is greater.")
        return
    yield from results
    threshold = derive(operator.sub, "dBm", reading.rsl, margin.value)
    if (rise := derive(operator.sub, "dB", threshold, mode and mode.threshold)).known:
        yield bench.result(THRESHOLD_RISE, rise)
    if mode and design.known:
        yield Notice(Concern.METHOD, f"The design's margin in {mode.name} is {design}.")


PROCEDURE = Procedure(
    key="fade_margin",
    number="",
    title="Fade margin",
    method="The received level was lowered until errors began.",
    reading=MarginReading,
    measurands=(MARGIN, DIFFERENCE, THRESHOLD_RISE),
    reduce=reduce,
    required=False,
)
