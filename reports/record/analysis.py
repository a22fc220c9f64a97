"""The final analysis: the values that it derives, the cross-checks, and the faults that show."""

from dataclasses import dataclass
from enum import IntEnum, StrEnum

from tepc.reports.record.limits import Verdict, overall
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Notice
from tepc.reports.record.value import Value

ANALYSIS = "analysis"  # the test, in their ids, of the values that the analysis derives
_FEW = 4


@dataclass(frozen=True, slots=True)
class Comparison:
    """Two values that should agree, and their difference judged against the tolerance."""

    first: Value
    second: Value
    difference: Result

    @property
    def margin_db(self) -> float:
        """How far the difference lies within the tolerance; negative outside it."""
        return self.difference.checks[0].margin or 0.0


@dataclass(frozen=True, slots=True)
class CrossCheck:
    """One way of holding the data against each other, at one station."""

    station: str
    key: str
    title: str
    compared: tuple[str, str]  # what the first and the second value are
    paragraph: str
    tolerance: str  # in few words
    reason: str  # whose the tolerance is and, if ours, why
    own_tolerance: bool  # true where the handbook gives none
    needs: str  # the tests without which it cannot be made
    comparisons: tuple[Comparison, ...]
    contradiction: str  # a sentence, if any comparison fails
    alerts: tuple[Notice, ...] = ()  # on what could not be compared, though its tests were made
    shows_fault: bool = False  # whether it fails through a fault of the link, not of the data

    @property
    def id(self) -> str:
        """For example ``a.bnr_against_quieting``."""
        return f"{self.station}.{self.key}"

    @property
    def verdict(self) -> Verdict:
        """DNA if there was nothing to compare, or if a comparison is lacking or in doubt."""
        verdicts = [comparison.difference.verdict for comparison in self.comparisons]
        return overall([*verdicts, *(Verdict.DNA for _ in self.alerts)])

    @property
    def caveats(self) -> list[str]:
        """Why comparisons are lacking or were not judged, each sentence once."""
        reasons = (item.difference.checks[0].reason for item in self.comparisons)
        return [*dict.fromkeys(filter(None, reasons)), *(alert.text for alert in self.alerts)]

    @property
    def telling(self) -> tuple[Comparison, ...]:
        """Those to print: all of a few, else those that do not pass, else the closest."""
        if len(self.comparisons) <= _FEW:
            return self.comparisons
        failed = tuple(
            item for item in self.comparisons if item.difference.verdict is not Verdict.PASS
        )
        return failed or (min(self.comparisons, key=lambda item: item.margin_db),)


class Decision(StrEnum):
    """What the author has made of a drafted recommendation."""

    PENDING = "pending"
    KEPT = "kept"
    EDITED = "edited"
    DROPPED = "dropped"


class Rank(IntEnum):
    """What a fault does to the service. The lower, the graver."""

    SIGNAL = 1  # takes signal or fade margin
    NOISE = 2  # adds noise or errors to all the traffic
    QUALITY = 3  # impairs the channels in another way
    CHANNEL = 4  # touches single channels, or only their level
    MEASUREMENT = 5  # lies in the test, not in the link


@dataclass(frozen=True, slots=True)
class Diagnosis:
    """A pattern in the results, its likely causes, and what to do about it."""

    station: str  # where the symptom was measured
    key: str
    title: str
    paragraph: str
    evidence: tuple[str, ...]
    causes: tuple[str, ...]
    draft: str
    decision: Decision = Decision.PENDING
    own_text: str = ""  # the author's, in place of the draft
    reason: str = ""  # the author's, for dropping the draft
    rank: Rank = Rank.QUALITY
    tests: tuple[str, ...] = ()  # that it rests on; first the one in which it shows

    @property
    def id(self) -> str:
        """For example ``a.low_power``."""
        return f"{self.station}.{self.key}"

    @property
    def ruling(self) -> Decision:
        """The decision, by the name that users' templates know."""
        return self.decision

    @property
    def pending(self) -> bool:
        """Whether the author has yet to rule on the draft."""
        return self.decision is Decision.PENDING

    @property
    def recommendation(self) -> str:
        """What the report recommends; nothing if the draft was dropped."""
        return "" if self.decision is Decision.DROPPED else self.own_text or self.draft


@dataclass(frozen=True, slots=True)
class Analysis:
    """The analysis of both stations. It is empty until a test has been made."""

    results: tuple[Result, ...] = ()
    cross_checks: tuple[CrossCheck, ...] = ()
    diagnoses: tuple[Diagnosis, ...] = ()

    @property
    def checks_side_by_side(self) -> list[tuple[CrossCheck, ...]]:
        """Each cross-check at the two stations."""
        keys = dict.fromkeys(check.key for check in self.cross_checks)
        return [tuple(check for check in self.cross_checks if check.key == key) for key in keys]

    @property
    def checks_made(self) -> list[tuple[CrossCheck, ...]]:
        """Those in which either station had anything to compare."""
        pairs = self.checks_side_by_side
        return [pair for pair in pairs if any(c.comparisons or c.alerts for c in pair)]

    @property
    def alerts(self) -> tuple[Notice, ...]:
        """What the cross-checks could not judge."""
        return tuple(alert for check in self.cross_checks for alert in check.alerts)

    @property
    def contradictions(self) -> tuple[CrossCheck, ...]:
        """The cross-checks that fail, whether through the data or through a fault of the link."""
        return tuple(check for check in self.cross_checks if check.verdict is Verdict.FAIL)

    @property
    def recommended(self) -> tuple[Diagnosis, ...]:
        """The diagnoses that add to the report's recommendations."""
        return tuple(diagnosis for diagnosis in self.diagnoses if diagnosis.recommendation)
