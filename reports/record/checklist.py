"""A checklist item's answer and its limit. They are judged as 1 and 0, and printed as words."""

from dataclasses import dataclass

from tepc.reports.record.limits import Limit
from tepc.reports.record.value import Value

CHECKLIST_MEASURAND = "answer"  # the last piece of such a result's id


@dataclass(frozen=True, slots=True)
class Answer(Value):
    """Yes, held as 1, or no, held as 0."""

    @property
    def digits(self) -> str:
        return "Yes" if self.number else "No"


@dataclass(frozen=True, slots=True)
class MustBeYes(Limit):
    """The limit on an answer."""

    low: float | None = 1

    @property
    def text(self) -> str:
        return "Yes"

    def __str__(self) -> str:
        return self.text
