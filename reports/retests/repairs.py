"""Keep the readings from before a repair apart from those after it.

An old reading keeps the results of its own time. A value that rests on both sides of a repair is
marked, and neither a cross-check nor a diagnosis finds fault on it.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from tepc.reports.evaluate.findings import statements
from tepc.reports.problems import Location
from tepc.reports.record.analysis import Comparison, CrossCheck, Diagnosis
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Finding, Outcome, Reduction
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, result_id
from tepc.reports.record.revisions import Timeline
from tepc.reports.record.sheets import Notice
from tepc.reports.record.value import Value
from tepc.reports.retests import repair_wording as wording
from tepc.reports.retests.doubtful_tests import RepairEffect, doubtful_tests


def keep_apart(
    record: Record,
    earlier: Record,
    since_repair: Callable[[], Record],
    bearings: Sequence[RepairEffect],
    at: Location,
) -> Record:
    """Return a revision's record with the two sides of each repair kept apart.

    ``earlier`` is the revision before it, and ``since_repair`` evaluates the readings since the
    last repair alone. Warnings are reported ``at`` the retest.
    """
    sides = _Sides(record)
    findings = tuple(map(sides.finding, record.findings, earlier.findings))
    doubtful = tuple(doubtful_tests(findings, record.timeline, bearings))
    record = replace(record, findings=findings, doubtful=doubtful)
    checks = tuple(sides.cross_check(check, record) for check in record.analysis.cross_checks)
    compared = {c.difference.id: c.difference for check in checks for c in check.comparisons}
    diagnoses = tuple(_well_founded(record, earlier, since_repair))
    founded = {diagnosis.id for diagnosis in diagnoses}
    analysis = replace(
        record.analysis,
        results=tuple(compared.get(r.id) or sides.result(r) for r in record.analysis.results),
        cross_checks=checks,
        diagnoses=diagnoses,
    )
    unsettled = _unsettled(record, earlier, checks)
    return replace(
        record,
        performance=tuple(map(sides.result, record.performance)),
        analysis=analysis,
        notices=(*record.notices, *_alerts(record, unsettled, sides, at)),
        unsettled=tuple(check.id for check in unsettled),
        withheld=tuple(d for d in record.analysis.diagnoses if d.id not in founded),
    )


class _Sides:
    """Knows which repairs the readings behind each result of a test followed."""

    def __init__(self, record: Record) -> None:
        self._timeline: Timeline = record.timeline
        self._readings: dict[str, set[str]] = defaultdict(set)  # by result
        for finding in record.findings:
            for outcome in finding.outcomes:
                names = [_name(finding, outcome, item) for item in outcome.reductions]
                taken = {name for name in names if name in self._timeline.readings}
                for name, item in zip(names, outcome.reductions, strict=True):
                    for result in item.results:  # a summary rests on all of them
                        self._readings[result.id] = {name} & taken or taken

    def behind(self, value: Value) -> set[str]:
        return {name for key in value.rests_on for name in self._readings[key]}

    def value(self, value: Value) -> Value:
        repairs = {self._timeline.readings[name] for name in self.behind(value)}
        return replace(value, mixed=True) if value.known and len(repairs) > 1 else value

    def result(self, result: Result) -> Result:
        return replace(result, value=self.value(result.value))

    def finding(self, now: Finding, before: Finding) -> Finding:
        pairs = zip(now.outcomes, before.outcomes, strict=True)
        outcomes = tuple(self._outcome(now, *pair) for pair in pairs)
        measurands = dict.fromkeys(s.measurand for s in (*now.statements, *before.statements))
        return replace(now, outcomes=outcomes, statements=statements(measurands, outcomes))

    def _outcome(self, finding: Finding, now: Outcome, before: Outcome) -> Outcome:
        names = [_name(finding, now, item) for item in now.reductions]
        taken = [name for name in names if name in self._timeline.readings]
        if taken and all(map(self._timeline.is_old, taken)):
            return replace(now, reductions=before.reductions)
        old = {_name(finding, before, item): item for item in before.reductions}
        reductions = (
            old[name] if self._timeline.is_old(name) else self._reduction(item)
            for name, item in zip(names, now.reductions, strict=True)
        )
        return replace(now, reductions=tuple(reductions))

    def _reduction(self, item: Reduction) -> Reduction:
        results = tuple(map(self.result, item.results))
        notes = (wording.MIXED_NOTE,) if any(result.value.mixed for result in results) else ()
        return replace(item, results=results, notices=(*item.notices, *notes))

    def cross_check(self, check: CrossCheck, record: Record) -> CrossCheck:
        doubtful = {name for test in record.doubtful for name in test.readings}
        comparisons = tuple(self._comparison(item, doubtful) for item in check.comparisons)
        marked = replace(check, comparisons=comparisons)
        if any(item.difference.value.mixed for item in comparisons):
            marked = replace(marked, reason=f"{check.reason} {wording.MIXED_COMPARISONS}")
        if _failures(marked) == _failures(check):
            return marked
        station = record.station(check.station).name
        return replace(marked, contradiction=wording.contradiction(marked, station))

    def _comparison(self, item: Comparison, doubtful: set[str]) -> Comparison:
        """Mixed readings may show agreement, but only if the repair leaves the old ones sound."""
        gap = self.result(item.difference)
        if gap.value.mixed and (gap.verdict is Verdict.FAIL or self.behind(gap.value) & doubtful):
            checks = (
                replace(check, verdict=Verdict.DNA, margin=None, reason=wording.NOT_JUDGED)
                for check in gap.checks
            )
            gap = replace(gap, checks=tuple(checks))
        first, second = self.value(item.first), self.value(item.second)
        return replace(item, first=first, second=second, difference=gap)


def _name(finding: Finding, outcome: Outcome, item: Reduction) -> str:
    return result_id(outcome.station, finding.key, item.subject.key)


def _failures(check: CrossCheck) -> set[str]:
    return {c.difference.id for c in check.comparisons if c.difference.verdict is Verdict.FAIL}


def _unsettled(record: Record, earlier: Record, marked: Sequence[CrossCheck]) -> list[CrossCheck]:
    """Return the cross-checks that lose their verdict, though the readings disagree or did."""
    failing = (*record.analysis.contradictions, *earlier.analysis.contradictions)
    troubled = {*earlier.unsettled, *(check.id for check in failing)}
    return [
        check
        for check in marked
        if check.id in troubled
        and check.verdict is Verdict.DNA
        and any(item.difference.value.mixed for item in check.comparisons)
    ]


def _alerts(
    record: Record, unsettled: Sequence[CrossCheck], sides: _Sides, at: Location
) -> Iterator[Notice]:
    for check in unsettled:
        gaps = (item.difference.value for item in check.comparisons)
        behind = {name for gap in gaps if gap.mixed for name in sides.behind(gap)}
        old = {tuple(name.split(".")[:2]) for name in behind if record.timeline.is_old(name)}
        tests = [
            f"{finding.title} at {station.name}"
            for finding in record.findings
            for station in record.stations
            if (station.key, finding.key) in old
        ]
        yield wording.unsettled(check, record.station(check.station).name, tests, at)


def _well_founded(
    record: Record, earlier: Record, since_repair: Callable[[], Record]
) -> Iterator[Diagnosis]:
    """Yield the diagnoses that the readings from one side of the repair give by themselves."""
    before = {diagnosis.id: diagnosis for diagnosis in earlier.analysis.diagnoses}
    for diagnosis in record.analysis.diagnoses:
        old = before.get(diagnosis.id)
        if old and old.evidence == diagnosis.evidence:
            yield diagnosis
            continue
        new = next((d for d in since_repair().analysis.diagnoses if d.id == diagnosis.id), None)
        if new and old and new.evidence != diagnosis.evidence:
            yield replace(diagnosis, evidence=(*diagnosis.evidence, wording.FOUND_ON_BOTH_SIDES))
        elif new:
            yield _as_found(diagnosis, new)
        elif old:
            evidence = tuple(dict.fromkeys((*old.evidence, wording.FOUND_BEFORE)))
            yield _as_found(diagnosis, replace(old, evidence=evidence))


def _as_found(ruled: Diagnosis, found: Diagnosis) -> Diagnosis:
    """Return a diagnosis as another evaluation found it, with the author's latest decision."""
    return replace(found, decision=ruled.decision, own_text=ruled.own_text)
