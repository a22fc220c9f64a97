"""What sets one recorded parameter apart from the others."""

from dataclasses import dataclass, replace
from typing import get_args

from tepc.reports.record.results import Better, Measurand
from tepc.reports.validate.fields import Quantity

RECORDED_TIME = Measurand("recorded_time", "time recorded", "h", 1, Better.NEITHER)


def quantity_of(field_type: object) -> Quantity:
    """Return the unit and bounds of an input field's type, so that a log is held to them too."""
    return next(note for note in get_args(field_type) if isinstance(note, Quantity))


@dataclass(frozen=True, kw_only=True)
class Parameter:
    """A recorded parameter."""

    stem: str  # of the names of its 10 % and 90 % levels
    label: str  # as it stands within a sentence
    median: Measurand
    possible: Quantity
    finest_step: float  # of its stroke chart
    figure: int  # of its distribution in Volume I

    @property
    def unit(self) -> str:
        """The unit of its results."""
        return self.median.unit

    @property
    def axis_label(self) -> str:
        """Its label and unit, as an axis or a column is headed."""
        return f"{self.label[0].upper()}{self.label[1:]} ({self.unit})"

    @property
    def measurands(self) -> tuple[Measurand, ...]:
        """The results that every recording has."""
        return self.median, self.exceeded(10), self.exceeded(90), RECORDED_TIME

    def exceeded(self, percent: int) -> Measurand:
        """Return the measurand of the level exceeded for a percentage of the time."""
        name = f"{self.stem}_exceeded_{percent}"
        label = f"{self.label} exceeded {percent}% of the time"
        return replace(self.median, name=name, label=label, headline=False)
