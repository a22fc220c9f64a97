"""What every recording takes as input: a log, a hand tally, or the levels alone."""

from typing import Annotated, Generic, Self, TypeVar

from pydantic import ConfigDict, Field, model_validator

from tepc.reports.validate.fields import File, Quantity, Whole
from tepc.reports.validate.logs import LogSettings
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.rows import Rows

Level = TypeVar("Level", bound=float)


class Stroke(InputModel, Generic[Level]):
    """A row of a stroke chart."""

    model_config = ConfigDict(title="Stroke")

    level: Level = Field(description="A level of the chart.")
    count: Annotated[int, Whole(most=10**6)] = Field(0, description="How many runs had it.")


class RecordingReading(LogSettings, Reading, Generic[Level]):
    """A recording of one parameter."""

    log: File | None = Field(None, description="A table of the level against time.")
    tally: Rows[Stroke[Level]] = Field((), description="Run medians counted by hand.")
    median: Level | None = Field(None, description="The result, if there is no log or tally.")
    exceeded_10: Level | None = Field(None, description="With median: exceeded 10% of the time.")
    exceeded_90: Level | None = Field(None, description="With median: exceeded 90% of the time.")
    duration: Annotated[float, Quantity("h", above=0, most=1e6)] | None = Field(
        None, description="With median: how long the recording ran."
    )

    def forms(self) -> tuple[str, ...]:
        """Return the keys of which exactly one must be given."""
        return "log", "tally", "median"

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one(*self.forms())
        for key in ("exceeded_10", "exceeded_90", "duration"):
            self.require_with(key, "median")
        if self.chosen and not self.log:
            raise self.refuse("where", "where is given without log.", "Add log.")
        for key in LogSettings.model_fields:
            if key != "chosen" and not (key == "run" and self.tally):
                self.require_with(key, "log")
        self._check_order()
        self._check_tally()
        return self

    def _check_order(self) -> None:
        mend = "The level exceeded 10% of the time is the highest of the three."
        if self.median is None:
            return
        if self.exceeded_10 is not None and self.exceeded_10 < self.median:
            raise self.refuse("exceeded_10", "exceeded_10 is below the median.", mend)
        if self.exceeded_90 is not None and self.exceeded_90 > self.median:
            raise self.refuse("exceeded_90", "exceeded_90 is above the median.", mend)

    def _check_tally(self) -> None:
        seen = set()
        for row in self.tally:
            if row.level in seen:
                raise row.refuse("level", "this level is in the tally twice.", "Add its counts up.")
            seen.add(row.level)
        if self.tally and not any(row.count for row in self.tally):
            raise self.refuse("tally", "the tally has no strokes.", "Give each level its count.")
