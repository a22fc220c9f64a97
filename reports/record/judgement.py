"""The verdict on a whole link, and the reasons for it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from tepc.reports.record.analysis import CrossCheck
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Finding, Outcome, Status
from tepc.reports.record.sheets import ALERTS, Concern, Notice


class LinkVerdict(StrEnum):
    """How a link stands. It passes only if all that was called for was judged, and passed."""

    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    NOT_TESTED = "not tested"


class Ground(StrEnum):
    """What keeps a link from passing, the gravest first."""

    FAULT = "fault"
    LIMIT = "limit"
    CROSS_CHECK = "cross-check"
    DOUBT = "doubt"
    UNJUDGED = "not judged"
    INCOMPLETE = "incomplete"
    OMITTED = "omitted"


_FAILING = (Ground.FAULT, Ground.LIMIT, Ground.CROSS_CHECK)
_GROUNDS = {
    Concern.FAULT: Ground.FAULT,
    Concern.DOUBT: Ground.DOUBT,
    Concern.UNJUDGED: Ground.UNJUDGED,
}


@dataclass(frozen=True, slots=True)
class Reason:
    """One thing that keeps a link from passing."""

    ground: Ground
    text: str
    stations: tuple[str, ...] = ()
    test: str = ""


@dataclass(frozen=True, slots=True)
class Judgement:
    """A link's verdict. The alerts are those of its reasons that are warnings too.

    A limit that was not judged is no warning once the author has said why the test is incomplete.
    """

    verdict: LinkVerdict
    reasons: tuple[Reason, ...]
    alerts: tuple[Notice, ...]


def judge_link(
    findings: Sequence[Finding],
    cross_checks: Sequence[CrossCheck],
    notices: Iterable[Notice],
    names: Mapping[str, str],
) -> Judgement:
    """Judge a link by its tests, its cross-checks and the notices that belong to neither."""
    alerts = [notice for notice in dict.fromkeys(notices) if notice.concern in ALERTS]
    reasons = [Reason(_GROUNDS[alert.concern], alert.text) for alert in alerts]
    if not any(finding.done for finding in findings):
        return Judgement(LinkVerdict.NOT_TESTED, tuple(reasons), tuple(alerts))
    for finding in findings:
        reasons += _reasons_of(finding, names)
        for outcome in finding.outcomes:
            for alert in outcome.alerts:
                text = f"{finding.title} at {names[outcome.station]}: {alert.text}"
                acknowledged = outcome.reason and alert.concern is Concern.UNJUDGED
                if not acknowledged:
                    alerts.append(replace(alert, text=text))
                where = (outcome.station,), finding.key
                reasons.append(Reason(_GROUNDS[alert.concern], text, *where))
    reasons += [
        Reason(Ground.CROSS_CHECK, check.contradiction, (check.station,))
        for check in cross_checks
        if check.verdict is Verdict.FAIL
    ]
    if not reasons and not _anything_passes(findings, cross_checks):
        reasons.append(Reason(Ground.UNJUDGED, "No result was held to a limit."))
    reasons.sort(key=lambda reason: list(Ground).index(reason.ground))
    return Judgement(_verdict(reasons), tuple(reasons), tuple(alerts))


def _verdict(reasons: Sequence[Reason]) -> LinkVerdict:
    if any(reason.ground in _FAILING for reason in reasons):
        return LinkVerdict.FAIL
    return LinkVerdict.INCOMPLETE if reasons else LinkVerdict.PASS


def _anything_passes(findings: Iterable[Finding], cross_checks: Iterable[CrossCheck]) -> bool:
    tested = (outcome.verdict() for finding in findings for outcome in finding.outcomes)
    return Verdict.PASS in (*tested, *(check.verdict for check in cross_checks))


_PREDICATES = {
    Ground.LIMIT: "misses a limit",
    Ground.INCOMPLETE: "is incomplete",
    Ground.OMITTED: "was not tested",
}


def _reasons_of(finding: Finding, names: Mapping[str, str]) -> Iterator[Reason]:
    for ground, predicate in _PREDICATES.items():
        keys = tuple(at.station for at in finding.outcomes if ground in _grounds(finding, at))
        if keys:
            everywhere = "either station" if ground is Ground.OMITTED else "both stations"
            where = everywhere if len(keys) == len(names) else names[keys[0]]
            yield Reason(ground, f"{finding.title} {predicate} at {where}.", keys, finding.key)


def _grounds(finding: Finding, outcome: Outcome) -> Iterator[Ground]:
    if outcome.status is Status.OMITTED and finding.called_for:
        yield Ground.OMITTED
    if outcome.status is not Status.DONE:
        return
    if any(result.verdict is Verdict.FAIL for result in outcome.results):
        yield Ground.LIMIT
    unjudged = outcome.verdict() is Verdict.DNA and not outcome.alerts
    if outcome.shortfalls or unjudged:
        yield Ground.INCOMPLETE
