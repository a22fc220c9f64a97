"""Levels that an instrument may read on more than one scale, and responses made of them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field, ValidationInfo
from pydantic.json_schema import JsonSchemaValue

from tepc.calc.measurements.sweeps import Sweep
from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.units import find_unit, units_like
from tepc.reports.validate.fields import Megahertz, Quantity, ScalarField
from tepc.reports.validate.model import InputModel


@dataclass(frozen=True, slots=True)
class Level:
    """A level, on the scale that it was written in."""

    number: float
    unit: str

    def dbm0(self, reference_dbm: float | None) -> float:
        """Return the level against the test tone, given that tone's level if this is in dBm."""
        return self.number - (reference_dbm or 0.0) if self.unit == "dBm" else self.number


@dataclass(frozen=True)
class _OnAnyScale(ScalarField):
    scales: tuple[str, ...]

    def parse(self, text: Scalar, info: ValidationInfo) -> Level:
        written = find_unit(split_quantity(text)[1])
        for scale in self.scales:
            if written in units_like(scale):
                return Level(Quantity(scale, least=-200, most=150).parse(text, info), scale)
        choices = " or ".join(self.scales)
        mend = f"Write it in {choices}; a table may name the unit in its heading."
        raise BadValueError(f"a level in {choices} is due", mend)

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": f"quantity ({' or '.join(self.scales)})"}


BasebandLevel = Annotated[Level, _OnAnyScale(("dBm0", "dBm"))]
RelativeLevel = Annotated[Level, _OnAnyScale(("dB", "dBm", "dBm0"))]
Volts = Annotated[float, Quantity("V", least=-1000, most=1000)]


class ResponseStep(InputModel):
    """A bandpass response at one frequency."""

    frequency: Megahertz = Field(description="Of the generator.")
    level: RelativeLevel = Field(description="The output, for a constant input.")


def response(steps: Sequence[ResponseStep]) -> Sweep:
    """Return a bandpass response in dB below its peak, against megahertz."""
    levels = Sweep.of([step.frequency for step in steps], [step.level.number for step in steps])
    return Sweep(levels.x, levels.y - levels.y.max())


def require_reference(model: InputModel, key: str, levels: Iterable[Level | None]) -> None:
    """Refuse levels in dBm under a key unless the model's ``test_tone`` refers them to dBm0."""
    if "test_tone" not in model.model_fields_set and "dBm" in _scales(levels):
        mend = "Add test_tone, the level of a 0 dBm0 tone at that point; or write them in dBm0."
        raise model.refuse(key, "the levels are in dBm, with nothing to refer them to.", mend)


def require_one_scale(model: InputModel, key: str, levels: Iterable[Level]) -> None:
    """Refuse a response whose levels cannot be compared with each other."""
    if len(scales := _scales(levels)) > 1:
        cause = f"the levels mix {' and '.join(scales)}."
        raise model.refuse(key, cause, "Write them all on one scale.")


def _scales(levels: Iterable[Level | None]) -> list[str]:
    return sorted({level.unit for level in levels if level})
