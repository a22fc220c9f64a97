"""What sets one recorded parameter apart from the others."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args

from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.value import NA, Value
from tepc.reports.record.wording import upper_first
from tepc.reports.validate.fields import Quantity

RECORDED_TIME = Measurand("recorded_time", "time recorded", "h", 1, Better.NEITHER)
GAPS = Measurand("log_gaps", "number of gaps in the log", "", 0)
LONGEST_GAP = Measurand("longest_gap", "longest gap in the log", "min")


def quantity_of(field_type: object) -> Quantity:
    """Return the unit and bounds of an input field's type, so that a log is held to them too."""
    return next(note for note in get_args(field_type) if isinstance(note, Quantity))


@dataclass(frozen=True)
class Practice:
    """What a kind of link asks of its recordings, and the passages that ask it."""

    least_h: float = 0.0  # none, if it sets no length
    least_source: str = ""  # as in "the 24 hours required (<source>)"
    tally_source: str = ""  # of the way in which a tally is reduced


@dataclass(frozen=True, kw_only=True)
class Parameter:
    """A recorded parameter."""

    stem: str  # of the names of its 10 % and 90 % levels
    label: str  # as it stands within a sentence
    median: Measurand
    possible: Quantity
    finest_step: float  # of its stroke chart
    figure: int  # of its distribution in Volume I
    leeway: tuple[float, float]  # under and over its usual level, where nothing else bounds it
    allowance: float  # how far past its limit or leeway it must be for the link to count as out
    has_threshold: bool = False
    practice: Practice = Practice()
    predicted: Callable[[Any], Value] = lambda _: NA  # its median, in its unit, from the bench

    @property
    def unit(self) -> str:
        """The unit of its results."""
        return self.median.unit

    @property
    def axis_label(self) -> str:
        """Its label and unit, as an axis or a column is headed."""
        return f"{upper_first(self.label)} ({self.unit})"

    @property
    def measurands(self) -> tuple[Measurand, ...]:
        """All of its results."""
        return *self.level_measurands, *self.sample_measurands

    @property
    def level_measurands(self) -> tuple[Measurand, ...]:
        """The results that every recording has."""
        return self.median, self.exceeded(10), self.exceeded(90), RECORDED_TIME

    @property
    def sample_measurands(self) -> tuple[Measurand, ...]:
        """The results that a log has besides; a tally has a few of them."""
        extremes = (self.extreme("lowest"), self.extreme("highest"))
        return *extremes, *self.outage_measurands, GAPS, LONGEST_GAP

    @property
    def outage_measurands(self) -> tuple[Measurand, Measurand, Measurand]:
        """The time out of bounds, its share of the time recorded, and the longest spell."""
        if self.has_threshold:
            names = ("time_below_threshold", "percent_below_threshold", "longest_outage")
            labels = ("time below threshold", "share of the time below threshold", "longest outage")
        else:
            stem, out = self.stem, "out of bounds"
            names = (f"{stem}_time_out", f"{stem}_percent_out", f"{stem}_longest_out")
            labels = (f"time {out}", f"share of the time {out}", f"longest spell {out}")
        return (
            Measurand(names[0], labels[0], "min", 1, Better.LOWER, headline=self.has_threshold),
            Measurand(names[1], labels[1], "%", 3, Better.LOWER, figures=3),
            Measurand(names[2], labels[2], "min", 1, Better.LOWER, headline=self.has_threshold),
        )

    def extreme(self, which: Literal["lowest", "highest"]) -> Measurand:
        """Return the measurand of an extreme sample; a headline if it is on the side watched."""
        is_watched = math.isfinite(self.leeway[which == "highest"])
        name = f"{self.stem}_{which}_sample"
        return Measurand(name, f"{which} sample", self.unit, headline=is_watched)

    def exceeded(self, percent: int) -> Measurand:
        """Return the measurand of the level exceeded for a percentage of the time."""
        name = f"{self.stem}_exceeded_{percent}"
        label = f"{self.label} exceeded {percent}% of the time"
        return replace(self.median, name=name, label=label, headline=False)
