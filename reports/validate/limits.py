"""Limits as they are written, in the catalogue or in a link."""

from typing import Annotated, Self

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from tepc.reports.problems import BadValueError, InputError, Problem, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import parse_quantity
from tepc.reports.record.record import Mode
from tepc.reports.validate.fields import Count, Name, OneOf, Quantity, Text, Verbatim
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.rows import Many

_Hertz = Annotated[float, Quantity("Hz", least=0)]
_Distance = Annotated[float, Quantity("km", least=0)]


class LimitInput(InputModel):
    """A limit on one measurand. It applies wherever all of its conditions hold."""

    min: Verbatim | None = Field(None, description="The least value that passes.")
    max: Verbatim | None = Field(None, description="The greatest value that passes.")
    within: Verbatim | None = Field(None, description="So much either side of zero.")
    source: Text | None = Field(None, description="The document that sets the limit.")
    mode: Many[Annotated[Mode, OneOf()]] = Field((), description="Only for such paths.")
    channels: Many[Count] = Field((), description="Only for these channel capacities.")
    supergroups: Many[Count] = Field((), description="Only for channels in these supergroups.")
    exempt: Many[Name] = Field((), description="Not for these voice channels, as SG1 GP1 CH1.")
    band: tuple[_Hertz, _Hertz] | None = Field(None, description="Only between two frequencies.")
    length: tuple[_Distance, _Distance] | None = Field(
        None, description="Only for a path longer than the first and no longer than the second."
    )

    @model_validator(mode="after")
    def _has_an_end(self) -> Self:
        if (self.within is None) == (self.min is None and self.max is None):
            mend = "Give min, max or both; or within alone."
            raise self.refuse(None, "this limit's range is not clear.", mend)
        return self

    def ends(self, unit: str) -> tuple[float | None, float | None]:
        """Return the least and greatest values that pass, in a measurand's unit."""
        if self.within is not None:
            half = abs(_quantity(self.within, unit))
            return -half, half
        low, high = (None if end is None else _quantity(end, unit) for end in (self.min, self.max))
        if low is not None and high is not None and low > high:
            raise self.refuse("min", f"min, {self.min}, is above max, {self.max}.", "Swap them.")
        return low, high


def _quantity(text: Scalar, unit: str) -> float:
    try:
        return parse_quantity(text, unit)
    except BadValueError as error:
        cause = f'the limit is "{text}", but {error.cause}.'
        raise InputError(Problem(text.location, cause, error.mend)) from None


def _check_limits(
    limits: dict[Scalar, tuple[LimitInput, ...]], info: ValidationInfo
) -> dict[Scalar, tuple[LimitInput, ...]]:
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


Limits = Annotated[dict[Verbatim, Many[LimitInput]], AfterValidator(_check_limits)]
