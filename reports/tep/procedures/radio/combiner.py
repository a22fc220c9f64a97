"""The DC control voltage that each receiver gives a maximal ratio combiner (paragraph C-11)."""

from collections.abc import Iterator, Mapping
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.measurements.combiner import greatest_spread_v, levelling_rsl_dbm
from tepc.calc.measurements.sweeps import Sweep
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.plots import Axis, Plot
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.value import entered
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import gross_fault
from tepc.reports.tep.procedures.radio.levels import Volts
from tepc.reports.tep.procedures.radio.sweep_results import charts, supported
from tepc.reports.validate.fields import Rsl
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import ReceiverReading
from tepc.reports.validate.rows import Rows

LEVELLING = Measurand("levelling_rsl", "leveling RSL", "dBm", 1, Better.HIGHER, headline=True)
SPREAD = Measurand(
    "control_spread", "spread between receivers", "V", 2, Better.LOWER, headline=True
)


class ControlStep(InputModel):
    """The control voltage at one RF input level."""

    rsl: Rsl = Field(description="The generator's level at the receiver's input.")
    voltage: Volts = Field(description="The DC control voltage.")


class CombinerReading(ReceiverReading):
    """A receiver's combiner control voltage."""

    sweep: Rows[ControlStep] = Field((), description="Voltage against RSL.")
    levelling: Rsl | None = Field(None, description="The result, in place of a sweep.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("sweep", "levelling")
        return self

    def curve(self) -> Sweep:
        """Return the voltage against RSL."""
        return Sweep.of([step.rsl for step in self.sweep], [step.voltage for step in self.sweep])


def reduce(reading: CombinerReading, bench: Bench) -> Iterator[Item]:
    """Find where the voltage stops changing."""
    if reading.sweep:
        yield from supported(bench, LEVELLING, lambda: levelling_rsl_dbm(reading.curve()))
    else:
        yield bench.result(LEVELLING, entered(reading.levelling, "dBm"))


def summarise(readings: Mapping[Subject, CombinerReading], bench: Bench) -> Iterator[Item]:
    """Compare the receivers, whose curves should nearly coincide."""
    curves = {subject: reading.curve() for subject, reading in readings.items() if reading.sweep}
    if len(curves) > 1:
        every = list(curves.values())
        spread = yield from supported(bench, SPREAD, lambda: greatest_spread_v(every))
        swing_v = max(curve.y.max() - curve.y.min() for curve in every)
        if (spread.number or 0) > swing_v / 2:
            yield gross_fault(f"The receivers differ by {spread}, over half the voltage's swing.")
    x, y = Axis("RSL (dBm)"), Axis("Control voltage (V)")
    yield from charts(bench, curves, Plot("control", "Combiner control voltage", x, y, ()))


PROCEDURE = Procedure(
    key="combiner",
    number="",
    title="Combiner control voltage",
    method=(
        "Each receiver's control voltage was read against RSL. Above the leveling RSL it is "
        "constant, and the combiner no longer favors the better signal."
    ),
    reading=CombinerReading,
    measurands=(LEVELLING, SPREAD),
    reduce=reduce,
    summarise=summarise,
    occasional=(SPREAD,),
    required=False,
)
