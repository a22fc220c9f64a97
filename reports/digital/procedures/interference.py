"""Interference in the channel, with the distant transmitter muted."""

import operator
from collections.abc import Iterator

from pydantic import Field

from tepc.calc.digital.budget import threshold_degradation_db
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.carriers import Received
from tepc.reports.digital.procedures.verdicts import cannot_fail
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import derive, entered, measured
from tepc.reports.validate.fields import Flag, Rsl

LEVEL = Measurand("interference_level", "interference", "dBm", 1, Better.LOWER, headline=True)
RATIO = Measurand("interference_to_noise", "interference over noise", "dB", 1, Better.LOWER)
DEGRADATION = Measurand("threshold_degradation", "threshold degradation", "dB", 1, Better.LOWER)
_NO_NOISE = MissingInput(
    "the receiver's own noise is not known",
    "Give the radio's noise_figure and channel_width, or noise_floor in the reading.",
)
_HIGH_FLOOR = MissingInput(
    "nothing was seen, but the instrument cannot read low enough to show it",
    "Use a more sensitive instrument, or test the fade margin.",
)


class InterferenceReading(Received):
    """What one receiver hears with the other end muted."""

    level: Rsl = Field(description="In the channel's width, at the receiver's input.")
    at_floor: Flag = Field(False, description="Whether that is only the least that can be read.")
    noise_floor: Rsl | None = Field(None, description="The receiver's, in place of the design's.")


def reduce(reading: InterferenceReading, bench: Bench) -> Iterator[Item]:
    """Work out how far the level, taken as all interference, raises the threshold."""
    noise = entered(reading.noise_floor, "dBm").otherwise(bench.noise_floor())
    level = bench.result(LEVEL, measured(reading.level, "dBm"))
    ratio = derive(operator.sub, "dB", level.value, noise)
    rise = derive(threshold_degradation_db, "dB", i_over_n_db=ratio)
    results = (
        level,
        bench.result(RATIO, ratio, lack=_NO_NOISE),
        bench.result(DEGRADATION, rise, lack=_NO_NOISE),
    )
    yield from (cannot_fail(r, _HIGH_FLOOR) if reading.at_floor else r for r in results)
    if reading.at_floor:
        yield Notice(Concern.REMARK, "Nothing was seen: the figures are upper bounds.")
    if noise.known:
        yield Notice(Concern.METHOD, f"The receiver's own noise is {noise}.")


PROCEDURE = Procedure(
    key="interference",
    number="",
    title="Interference",
    method="The level in the channel was read with the distant transmitter muted.",
    reading=InterferenceReading,
    measurands=(LEVEL, RATIO, DEGRADATION),
    reduce=reduce,
    required=False,
)
