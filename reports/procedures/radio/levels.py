"""Levels that an instrument may read on more than one scale."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from pydantic import ValidationInfo
from pydantic.json_schema import JsonSchemaValue

from tepc.reports.problems import BadValueError
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.units import find_unit, units_like
from tepc.reports.validate.fields import Quantity, ScalarField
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
