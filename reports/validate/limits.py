"""Limits as they are written, in the catalogue or in a link."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from tepc.calc.fm.emphasis import EmphasisKind
from tepc.calc.loading import LoadingLaw
from tepc.reports.problems import BadValueError, InputError, Problem, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.quantities import parse_quantity
from tepc.reports.record.conditions import DESIGN_LOADING, Conditions, Loading
from tepc.reports.record.record import Mode
from tepc.reports.record.results import slug
from tepc.reports.validate.fields import (
    Count,
    Dbm0,
    Name,
    OneOf,
    Parsed,
    Quantity,
    Rsl,
    Text,
    Verbatim,
)
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.rows import Many

_Hertz = Annotated[float, Quantity("Hz", least=0)]
_Distance = Annotated[float, Quantity("km", least=0)]
_NAMED_LOADINGS = {"design": DESIGN_LOADING, **{law.value: Loading(law) for law in LoadingLaw}}


def _parse_loading(text: str) -> Loading:
    if slug(text) in _NAMED_LOADINGS:
        return _NAMED_LOADINGS[slug(text)]
    level = text.removesuffix("per channel")
    try:
        return Loading(dbm0=parse_quantity(level.strip(), "dBm0"), per_channel=level != text)
    except BadValueError:
        mend = f"Write {', '.join(_NAMED_LOADINGS)}, 13 dBm0 or -5 dBm0 per channel."
        raise BadValueError("that is not a loading", mend) from None


class LimitInput(InputModel):
    """A limit on one measurand. It gives a verdict only where all of its conditions hold."""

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
    emphasis: Many[Annotated[EmphasisKind, OneOf()]] = Field((), description="Only with this.")
    loop: Annotated[Literal["rf", "if"], OneOf()] | None = Field(
        None, description="Only for such a loop of T-22."
    )
    loading: Annotated[Loading, Parsed("loading", _parse_loading)] | None = Field(
        None, description="At this loading: dca, ccir, design, 13 dBm0 or -5 dBm0 per channel."
    )
    tone: Dbm0 | None = Field(None, description="With a test tone of this level.")
    rsl: Rsl | None = Field(None, description="At this RSL, in an NPR test.")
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
        return Conditions(
            loading=self.loading,
            tone_dbm0=self.tone,
            rsl_dbm=self.rsl,
            bit_rate_bps=self.bit_rate,
            duration_h=self.duration,
            bits=self.bits,
            loop=self.loop,
        )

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
