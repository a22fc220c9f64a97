"""The conditions that a limit on an FM link may have besides."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from tepc.calc.fm.emphasis import EmphasisKind
from tepc.calc.loading import LoadingLaw
from tepc.reports.problems import BadValueError
from tepc.reports.read.quantities import parse_quantity
from tepc.reports.record.conditions import DESIGN_LOADING, Conditions, Loading
from tepc.reports.record.results import slug
from tepc.reports.validate.fields import (
    Count,
    Dbm0,
    Name,
    OneOf,
    Parsed,
    Rsl,
    Verbatim,
)
from tepc.reports.validate.limits import LimitInput, check_limits
from tepc.reports.validate.rows import Many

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


class FmLimit(LimitInput):
    """A limit on one measurand. It gives a verdict only where all of its conditions hold."""

    channels: Many[Count] = Field((), description="Only for these channel capacities.")
    supergroups: Many[Count] = Field((), description="Only for channels in these supergroups.")
    exempt: Many[Name] = Field((), description="Not for these voice channels, as SG1 GP1 CH1.")
    emphasis: Many[Annotated[EmphasisKind, OneOf()]] = Field((), description="Only with this.")
    loop: Annotated[Literal["rf", "if"], OneOf()] | None = Field(
        None, description="Only for such a loop of T-22."
    )
    loading: Annotated[Loading, Parsed("loading", _parse_loading)] | None = Field(
        None, description="At this loading: dca, ccir, design, 13 dBm0 or -5 dBm0 per channel."
    )
    tone: Dbm0 | None = Field(None, description="With a test tone of this level.")
    rsl: Rsl | None = Field(None, description="At this RSL, in an NPR test.")

    @property
    def conditions(self) -> Conditions:
        return replace(
            super().conditions,
            loading=self.loading,
            tone_dbm0=self.tone,
            rsl_dbm=self.rsl,
            loop=self.loop,
        )


FmLimits = Annotated[Mapping[Verbatim, Many[FmLimit]], AfterValidator(check_limits)]
