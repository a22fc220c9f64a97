"""What stands beside a blank: its expected value and limit, and the entries that they hold for."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from tepc.reports.workbook.columns import Column
from tepc.reports.workbook.solving import Solution, Span
from tepc.reports.workbook.trials import Cells


@dataclass(frozen=True, slots=True)
class Condition:
    """What another cell must hold: a word, a number within a span, or else nothing."""

    column: Column
    word: str = ""
    span: Span | None = None

    @property
    def is_blank(self) -> bool:
        """Whether the cell must be empty."""
        return not (self.word or self.span)


@dataclass(frozen=True, slots=True)
class Shift:
    """How a limit's ends follow another cell: each gains its slope times that cell's number."""

    column: Column
    slopes: tuple[float, ...]
    is_loss: bool  # whether that number is first turned from decibels of loss into a ratio

    def factor(self, number: float) -> float:
        """Return what the slopes multiply."""
        return float(10 ** (-number / 10)) if self.is_loss else number


@dataclass(frozen=True, slots=True)
class Case:
    """A blank's figures while some conditions are met."""

    when: tuple[Condition, ...]
    figures: Solution
    shift: Shift | None = None
    proofs: tuple[Cells, ...] = field(default=(), compare=False)  # rows on both sides of its ends

    @property
    def is_plain(self) -> bool:
        """Whether it takes no other entry."""
        return all(condition.is_blank for condition in self.when)


@dataclass(frozen=True, slots=True)
class Guide:
    """A number's cases, or the words that are right and wrong in a blank."""

    cases: tuple[Case, ...] = ()
    right: tuple[str, ...] = ()
    wrong: tuple[str, ...] = ()  # if there are none, then all that are not right
    judged: frozenset[str] = field(default=frozenset(), compare=False)  # the words' measurands

    @property
    def shown(self) -> Solution | None:
        """The figures to print beside the blank: those of its plain case, or of every case."""
        fixed = [case for case in self.cases if not case.shift]
        if plain := [case for case in fixed if case.is_plain]:
            return plain[0].figures
        alike = len({case.figures.passing for case in fixed}) == 1
        return fixed[0].figures if alike else None

    @property
    def can_fail(self) -> bool:
        """Whether some entry turns the cell red."""
        return bool(self.right) or any(case.figures.fails for case in self.cases)


def measurands_shown(guides: Iterable[Guide]) -> set[str]:
    """Return the names of the results whose limits some blank shows."""
    shown: set[str] = set()
    for guide in guides:
        shown.update(guide.judged, *(case.figures.measurands for case in guide.cases))
    return shown
