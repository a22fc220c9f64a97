"""The frequency-division baseband that a link carries."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.decibels import to_db
from tepc.calc.fm.emphasis import Emphasis, EmphasisKind
from tepc.calc.loading import LoadingLaw, bandwidth_ratio_db, loading_dbm0
from tepc.reports.record.conditions import DESIGN_LOADING, Loading
from tepc.reports.validate.fields import Kilohertz, OneOf, Quantity, Whole
from tepc.reports.validate.model import InputModel

SLOTS = ("low", "mid", "high")


class Slots(InputModel):
    """The center frequencies of the three slots in which noise is measured."""

    low: Kilohertz | None = Field(None, description="The low slot.")
    mid: Kilohertz | None = Field(None, description="The middle slot.")
    high: Kilohertz | None = Field(None, description="The high slot.")


class Baseband(InputModel):
    """The baseband that the link is designed for."""

    channels: Annotated[int, Whole(1, 10_800)] | None = Field(None, description="Design capacity.")
    low: Kilohertz | None = Field(None, description="Its lowest frequency.")
    high: Kilohertz | None = Field(None, description="Its highest frequency.")
    loading: Annotated[LoadingLaw, OneOf()] = Field(
        LoadingLaw.DCA, description="The law of white noise loading that it is designed for."
    )
    emphasis: Annotated[EmphasisKind, OneOf()] | None = Field(None, description="Pre-emphasis.")
    time_constant: Annotated[float, Quantity("µs", above=0, most=1e4)] | None = Field(
        None, description="For time-constant emphasis."
    )
    slots: Slots = Field(default_factory=Slots.model_construct, description="The noise slots.")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.low and self.high and self.high <= self.low:
            cause = f"high, {self.high:g} kHz, is not above low, {self.low:g} kHz."
            raise self.refuse("high", cause, "Check both and their units.")
        if self.emphasis is EmphasisKind.TIME_CONSTANT and self.time_constant is None:
            raise self.refuse("emphasis", "the time constant is not given.", "Add time_constant.")
        return self

    @property
    def loading_dbm0(self) -> float | None:
        """The white noise level of full loading."""
        return None if self.channels is None else loading_dbm0(self.channels, self.loading)

    def level_dbm0(self, loading: Loading, channels: int | None = None) -> float | None:
        """Return the level of a loading on so many channels, by default on all of them."""
        if loading.dbm0 is not None and not loading.per_channel:
            return loading.dbm0
        if (channels := channels or self.channels) is None:
            return None
        if loading.dbm0 is not None:
            return loading.dbm0 + to_db(channels)
        return loading_dbm0(channels, loading.law or self.loading)

    def is_same_loading(self, one: Loading, other: Loading) -> bool:
        """Whether two loadings are one on this baseband, whatever its number of channels."""
        return one == other or {one, other} == {DESIGN_LOADING, Loading(self.loading)}

    @property
    def bwr_db(self) -> float | None:
        """The baseband's width over a channel's."""
        if self.low is None or self.high is None:
            return None
        return bandwidth_ratio_db(low_khz=self.low, high_khz=self.high)

    @property
    def network(self) -> Emphasis | None:
        """The emphasis network, if enough is known of it."""
        if self.emphasis is None or self.low is None or self.high is None:
            return None
        return Emphasis(
            kind=self.emphasis,
            low_khz=self.low,
            high_khz=self.high,
            time_constant_us=self.time_constant,
        )
