"""What retests have made of a report."""

import datetime
from dataclasses import dataclass
from enum import StrEnum

from tepc.reports.record.results import Result


class Standing(StrEnum):
    """Whether a piece of the author's text is printed."""

    CURRENT = "current"
    STALE = "stale"  # a result that it was written about has been replaced since
    WITHDRAWN = "withdrawn"


@dataclass(frozen=True, slots=True)
class Prose:
    """A paragraph of the author's. One that is left out keeps its letter."""

    text: str
    standing: Standing = Standing.CURRENT
    revision: int = 0  # in which it took on this text and standing


@dataclass(frozen=True, slots=True)
class Revision:
    """One retest. The report as first issued is revision 0."""

    number: int
    date: datetime.date
    reason: str
    retested: tuple[str, ...]  # each test, with its stations


@dataclass(frozen=True, slots=True)
class Change:
    """A result that the latest retest replaced, added or dropped."""

    before: Result | None
    after: Result | None

    @property
    def result(self) -> Result:
        """Whichever of the two exists, to say what changed."""
        either = self.after or self.before
        assert either is not None
        return either
