"""Keep a result that rests on a doubt from passing. A failure stays."""

from dataclasses import replace

from tepc.reports.evaluate.doubts.doubt import Doubts
from tepc.reports.evaluate.findings import statements
from tepc.reports.record.limits import Check, Verdict
from tepc.reports.record.outcomes import Finding, Reduction
from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Concern, Notice


def withheld(result: Result, doubts: Doubts) -> Result:
    """Return a result whose passing checks are DNA if it rests on a doubt."""
    if not (doubt := doubts.about(result.value)):
        return result
    checks = (
        Check(check.limit, Verdict.DNA, None, doubt.reason)
        if check.verdict is Verdict.PASS
        else check
        for check in result.checks
    )
    return replace(result, checks=tuple(checks))


def withheld_finding(finding: Finding, doubts: Doubts) -> Finding:
    """Return a finding with its doubted results withheld, and its statements drawn anew."""
    if not any(doubts.about(r.value) for outcome in finding.outcomes for r in outcome.results):
        return finding
    outcomes = tuple(
        replace(outcome, reductions=tuple(_reduction(r, doubts) for r in outcome.reductions))
        for outcome in finding.outcomes
    )
    measurands = (statement.measurand for statement in finding.statements)
    return replace(finding, outcomes=outcomes, statements=statements(measurands, outcomes))


def _reduction(reduction: Reduction, doubts: Doubts) -> Reduction:
    found = dict.fromkeys(doubts.about(result.value) for result in reduction.results)
    return replace(
        reduction,
        results=tuple(withheld(result, doubts) for result in reduction.results),
        notices=(*reduction.notices, *(Notice(Concern.REMARK, d.text) for d in found if d)),
    )
