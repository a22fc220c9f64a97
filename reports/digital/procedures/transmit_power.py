"""Transmit power, against the design's for the mode."""

import operator
from collections.abc import Iterator
from dataclasses import replace
from typing import Self

from pydantic import Field, model_validator

from tepc.reports.digital.procedures.bench import Bench, ModeName
from tepc.reports.digital.procedures.carriers import FromWalk, Sent
from tepc.reports.digital.procedures.modes import find_mode
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.read.instruments.equipment.radios import Carrier
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import NA, Value, derive, measured
from tepc.reports.validate.fields import Dbm, Flag, Loss
from tepc.reports.validate.station import Station

POWER = Measurand("output_power", "transmit power", "dBm", headline=True)
DIFFERENCE = Measurand("power_difference", "power less design", "dB", 1, Better.NEARER_ZERO)
_NO_POWER = MissingInput("the radio reports no transmit power", "Check the index, or type power.")
_TURNED_DOWN = MissingInput(
    "automatic power control may have turned the power down",
    "Turn it off, and add full_power: yes.",
)
_NO_DESIGN = MissingInput("the design gives no power for the mode", "Give the radio's modes.")


class PowerReading(FromWalk, Sent):
    """One transmitter's output."""

    power: Dbm | None = Field(None, description="At full power, with power control off.")
    meter: Flag = Field(False, description="Whether a power meter read it, and not the radio.")
    coupling: Loss | None = Field(None, description="Of any coupler and pads before the meter.")
    mode: ModeName | None = Field(None, description="By default the walk's, or the clear-air mode.")
    full_power: Flag = Field(False, description="Whether power control was off for the walk.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("power", "walk")
        self.require_with("coupling", "power")
        return self

    @property
    def is_metered(self) -> bool:
        """Whether the reading is independent of the radio's own detector."""
        return self.power is not None and (self.meter or self.coupling is not None)


def reported_power(carrier: Carrier, station: Station) -> Value:
    """Return the power that a radio reports, taken back to its port if it reports an EIRP."""
    if carrier.eirp_dbm is None:
        return measured(carrier.power_dbm, "dBm")
    line_db = next((line.run_loss_db or 0.0 for line in station.lines), 0.0)
    return derive(operator.sub, "dBm", carrier.eirp_dbm + line_db, station.antenna.gain)


def reduce(reading: PowerReading, bench: Bench) -> Iterator[Item]:
    """Set the power beside the design's. Under power control only an excess can be seen."""
    carrier = bench.carrier(reading)
    name = bench.subject.transmitter or ""
    if carrier and name in bench.muted(name, (bench.test,)):
        yield from (bench.result(measurand, NA) for measurand in (POWER, DIFFERENCE))
        yield Notice(Concern.REMARK, "It was muted, as the standby, so its power was not read.")
        return
    power = reported_power(carrier, bench.station) if carrier else measured(reading.power, "dBm")
    if reading.coupling:
        power = derive(operator.add, "dBm", power, reading.coupling)
    mode = bench.mode(reading, reading.mode)
    if mode is None and carrier and carrier.mode:
        mode = find_mode(carrier.mode, bench.radio.modes)
    mode = mode or bench.far.clear_air_mode
    result = bench.result(POWER, power, lack=_NO_POWER)
    yield result
    design = bench.design_power(mode)
    difference = derive(operator.sub, "dB", result.value, design)
    lack = _NO_DESIGN if power.known else _NO_POWER
    judged = bench.result(DIFFERENCE, difference, lack=lack)
    is_controlled = carrier and bench.station.atpc and not reading.full_power
    if is_controlled and judged.verdict is Verdict.FAIL and (difference.number or 0) < 0:
        own = [replace(c.limit, lack=_TURNED_DOWN) for c in judged.checks if c.limit.written]
        judged = bench.result(DIFFERENCE, difference, limits=own)
        text = "Automatic power control was on, so the full power was neither seen nor judged."
        yield Notice(Concern.REMARK, text)
    yield judged
    if mode and design.known:
        yield Notice(Concern.METHOD, f"The design's power in {mode.name} is {design}.")


PROCEDURE = Procedure(
    key="transmit_power",
    number="",
    title="Transmit power",
    method="The transmit power was compared with the design's for the mode in use.",
    reading=PowerReading,
    measurands=(POWER, DIFFERENCE),
    reduce=reduce,
)
