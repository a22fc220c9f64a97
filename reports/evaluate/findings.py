"""Draw the facts of a finding from a test's results: the range, who passes, the worst case."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from tepc.reports.record.finding_tables import Checked, demands, severity
from tepc.reports.record.limits import Basis, Verdict, overall
from tepc.reports.record.outcomes import Outcome, Score, Statement, Tally
from tepc.reports.record.results import Measurand, Result, Subject
from tepc.reports.record.value import Origin


def statements(
    measurands: Iterable[Measurand], outcomes: Sequence[Outcome]
) -> tuple[Statement, ...]:
    """Return a statement on each measurand that was judged or is a headline."""
    results = [result for outcome in outcomes for result in outcome.results]
    drawn = (_statement(m, [r for r in results if r.measurand == m]) for m in measurands)
    return tuple(s for s in drawn if s.results and (s.tallies or s.measurand.headline))


def _statement(measurand: Measurand, results: Sequence[Result]) -> Statement:
    applicable = tuple(result for result in results if result.verdict is not Verdict.NA)
    known = sorted((r for r in applicable if r.value.known), key=lambda r: r.value.number or 0)
    checked: dict[Basis, list[Checked]] = defaultdict(list)
    for result in applicable:
        for check in result.checks:
            checked[check.limit.basis].append((result, check))
    return Statement(
        measurand=measurand,
        results=applicable,
        lowest=known[0] if known else None,
        highest=known[-1] if known else None,
        tallies=tuple(_tally(basis, checked[basis]) for basis in Basis if basis in checked),
        entered=sum(result.value.origin is Origin.ENTERED for result in known),
    )


def _tally(basis: Basis, checked: Sequence[Checked]) -> Tally:
    verdicts: dict[str, dict[Subject, list[Verdict]]] = defaultdict(lambda: defaultdict(list))
    for result, check in checked:
        verdicts[result.station][result.subject].append(check.verdict)
    limits = [check.limit for _, check in checked]
    worst, worst_check = min(checked, key=lambda pair: severity(pair[1]))
    return Tally(
        basis=basis,
        uniform=len({(limit.low, limit.high, limit.conditions) for limit in limits}) == 1,
        sources=tuple(dict.fromkeys(limit.source for limit in limits)),
        scores=tuple(_score(station, subjects) for station, subjects in verdicts.items()),
        worst=worst,
        worst_check=worst_check,
        notes=tuple(dict.fromkeys(limit.note for limit in limits if limit.note)),
        reasons=tuple(dict.fromkeys(check.reason for _, check in checked if check.reason)),
        demands=demands(checked),
    )


def _score(station: str, verdicts: dict[Subject, list[Verdict]]) -> Score:
    def having(verdict: Verdict) -> tuple[Subject, ...]:
        return tuple(subject for subject, each in verdicts.items() if overall(each) is verdict)

    return Score(station, having(Verdict.PASS), having(Verdict.FAIL), having(Verdict.DNA))
