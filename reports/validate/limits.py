"""Limits as they are written, in the catalogue or in a link."""

from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from tepc.reports.problems import BadValueError, InputError, Problem, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import parse_quantity
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.record import Mode
from tepc.reports.validate.fields import (
    AnyQuantity,
    OneOf,
    Quantity,
    Text,
    Verbatim,
)
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.rows import Many

_Hertz = Annotated[float, Quantity("Hz", least=0)]
_Distance = Annotated[float, Quantity("km", least=0)]


class LimitInput(InputModel):
    """A limit on one result. It gives a verdict only where all of its conditions hold."""

    min: AnyQuantity | None = Field(None, description="The least value that passes.")
    max: AnyQuantity | None = Field(None, description="The greatest value that passes.")
    within: AnyQuantity | None = Field(None, description="So much either side of zero.")
    source: Text | None = Field(None, description="The document that sets the limit.")
    mode: Many[Annotated[Mode, OneOf()]] = Field((), description="Only for such paths.")
    band: tuple[_Hertz, _Hertz] | None = Field(None, description="Only between two frequencies.")
    length: tuple[_Distance, _Distance] | None = Field(
        None, description="Only for a path longer than the first and no longer than the second."
    )
    bit_rate: Annotated[float, Quantity("b/s", above=0)] | None = Field(
        None, description="At this bit rate."
    )
    duration: Annotated[float, Quantity("h", above=0)] | None = Field(
        None, description="Over a test at least so long."
    )
    bits: Annotated[float, Quantity("", above=0)] | None = Field(
        None, description="Over at least so many bits; for an error rate, by default 3 / max."
    )
    note: Text = Field("", description="A sentence to print beside the verdict.")

    @model_validator(mode="after")
    def _has_an_end(self) -> Self:
        if (self.within is None) == (self.min is None and self.max is None):
            mend = "Give min, max or both; or within alone."
            raise self.refuse(None, "this limit's range is not clear.", mend)
        return self

    @property
    def conditions(self) -> Conditions:
        """How the test must be made."""
        return Conditions(bit_rate_bps=self.bit_rate, duration_h=self.duration, bits=self.bits)

    def ends(self, unit: str) -> tuple[float | None, float | None]:
        """Return the least and greatest values that pass, in a measurand's unit."""
        if self.within is not None:
            half = abs(_quantity(self.within, unit))
            return -half, half
        low, high = (None if end is None else _quantity(end, unit) for end in (self.min, self.max))
        if low is not None and high is not None and low > high:
            raise self.refuse("min", f"min, {self.min}, is above max, {self.max}.", "Swap them.")
        return low, high


_AnyLimits = Mapping[Scalar, tuple[LimitInput, ...]]


def _quantity(text: Scalar, unit: str) -> float:
    try:
        return parse_quantity(text, unit)
    except BadValueError as error:
        cause = f'the limit is "{text}", but {error.cause}.'
        raise InputError(Problem(text.location, cause, error.mend)) from None


def check_limits(limits: _AnyLimits, info: ValidationInfo) -> _AnyLimits:
    """Note each limit that names no measurand, or whose ends are not in its unit."""
    scope = scope_of(info)
    for name, entries in limits.items():
        if name not in scope.measurands:
            cause = f"{name} is not a measurand that takes a limit."
            scope.errors.append(Problem(name.location, cause, suggest(name, scope.measurands)))
            continue
        for entry in entries:
            try:
                entry.ends(scope.measurands[name].unit)
            except InputError as error:
                scope.errors.extend(error.problems)
    return limits


Limits = Annotated[Mapping[Verbatim, Many[LimitInput]], AfterValidator(check_limits)]
