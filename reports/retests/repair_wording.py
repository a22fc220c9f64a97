"""What a revised report says of readings from both sides of a repair."""

from collections.abc import Sequence

from tepc.reports.problems import Location
from tepc.reports.record.analysis import CrossCheck
from tepc.reports.record.limits import Verdict
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import MIXED_LEGEND

MIXED_NOTE = Notice(Concern.REMARK, MIXED_LEGEND)
MIXED_COMPARISONS = (
    f"{MIXED_LEGEND} It is given no verdict if it disagrees, or if the repair may have outdated "
    "the earlier reading."
)
NOT_JUDGED = "It sets readings from before and after a repair against each other."
FOUND_BEFORE = "This is the evidence from before the repair; not all of it was measured again."
FOUND_ON_BOTH_SIDES = (
    "This evidence is from both before and after the repair. Each side shows the fault by itself."
)


def contradiction(check: CrossCheck, station: str) -> str:
    """Return the worst disagreement that a cross-check has left; nothing if it has none."""
    failed = [item for item in check.comparisons if item.difference.verdict is Verdict.FAIL]
    if not failed:
        return ""
    worst = min(failed, key=lambda item: item.margin_db)
    first, second = check.compared
    where = ", ".join(filter(None, (worst.difference.subject.label, worst.difference.point.label)))
    return (
        f"At {station} the {first}, {worst.first}, disagrees with the {second}, {worst.second}"
        + (f" ({where})." if where else ".")
    )


def unsettled(check: CrossCheck, station: str, old: Sequence[str], at: Location) -> Notice:
    """Return the alert on a cross-check that waits for new readings of some ``old`` tests."""
    first, second = check.compared
    text = (
        f"At {station} the {first} is not judged against the {second}, since the readings lie on "
        "both sides of a repair. They disagree, or did so before it."
    )
    mend = (
        f"Read again in a retest: {'; '.join(old)}. "
        "In a retest before which nothing on the link was changed, write repair: no."
    )
    return Notice(Concern.UNJUDGED, text, mend, at)
