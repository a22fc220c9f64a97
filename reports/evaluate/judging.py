"""What every test's results go through, so that no limit misleads and none drops out unseen."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tepc.reports.evaluate.limit_conditions import held_to_conditions
from tepc.reports.evaluate.procedure import Bench, Item, Procedure
from tepc.reports.evaluate.recordings.parameter import RECORDED_TIME
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Check, Limit, Verdict, outside_band, withheld
from tepc.reports.record.results import Measurand, Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA
from tepc.reports.validate.readings import Reading


def no_readings(measurand: Measurand, bench: Bench) -> MissingInput:
    """Return what a result waits for when nothing more exact is known."""
    return MissingInput("the readings do not give it", f"Add the readings for {measurand.name}.")


@dataclass(frozen=True, kw_only=True)
class Judging:
    """How a kind's tests are judged. Each function takes that kind's ``bench`` last."""

    bench: type[Bench] = Bench
    mask: Callable[[Reading | None, Measurand, Any], tuple[Limit, ...]] = (
        lambda reading, measurand, bench: bench.specified.mask(measurand)
    )
    """Gives the limits that hold for a reading."""
    conditions: Callable[[Result, Any], Result] = lambda result, bench: held_to_conditions(result)
    gross_faults: Callable[[Result, Any], Iterable[Notice]] = lambda result, bench: ()
    missing_input: Callable[[Measurand, Any], MissingInput] = no_readings
    """Says what a result without a value is waiting for."""


def judged_reading(
    test: Procedure[Any], reading: Reading, items: Sequence[Item], bench: Bench, rules: Judging
) -> list[Item]:
    """Return what a reading gave, with the results that the user's limits call for, and alerts."""
    results = [item for item in items if isinstance(item, Result)]
    if results and all(result.verdict is Verdict.NA for result in results):
        return list(items)
    due = [measurand for measurand in test.measurands if measurand not in test.occasional]
    absent = [
        bench.result(measurand, DNA, limits=limits)
        for measurand in due
        if all(result.measurand != measurand for result in results)
        and (limits := _unused(rules.mask(reading, measurand, bench), results))
    ]
    return _judged(test, reading, [*items, *absent], bench, rules)


def judged_station(
    test: Procedure[Any], items: Sequence[Item], bench: Bench, rules: Judging
) -> list[Item]:
    """Return the same of what a station's readings gave together."""
    made = {
        r.measurand for r in bench.earlier.values() if (r.station, r.test) == (bench.key, test.key)
    }
    made |= {item.measurand for item in items if isinstance(item, Result)}
    absent = [
        bench.result(measurand, DNA, limits=limits)
        for measurand in test.occasional
        if measurand not in made and (limits := _unused(bench.specified.mask(measurand), ()))
    ]
    return _judged(test, None, [*items, *absent], bench, rules)


def _judged(
    test: Procedure[Any],
    reading: Reading | None,
    items: Sequence[Item],
    bench: Bench,
    rules: Judging,
) -> list[Item]:
    given = [item for item in items if isinstance(item, Result)]
    hours = next((r.value.number for r in given if r.measurand == RECORDED_TIME), None)
    results = []
    for result in given:
        if not test.masked and result.verdict is not Verdict.NA:
            unused = _unused(rules.mask(reading, result.measurand, bench), given)
            if unplaced := [outside_band(limit) for limit in unused if limit.band_hz]:
                result = replace(result, checks=(*result.checks, *unplaced))
        if hours is not None:
            result = replace(result, conditions=replace(result.conditions, duration_h=hours))
        results.append(rules.conditions(result, bench))
    faults = (notice for result in results for notice in rules.gross_faults(result, bench))
    others = (item for item in items if not isinstance(item, Result))
    return [*results, *others, *faults, *_unjudged(results, bench, rules)]


def _unused(limits: Iterable[Limit], results: Sequence[Result]) -> list[Limit]:
    """Return those of the user's limits that none of these results was held to."""
    if not (own := [limit for limit in limits if limit.written]):
        return []
    used = {check.limit.written for result in results for check in result.checks}
    return [limit for limit in own if limit.written not in used]


def _unjudged(results: Iterable[Result], bench: Bench, rules: Judging) -> Iterator[Notice]:
    """Yield one notice for each measurand and cause that leaves limits without a verdict."""
    gaps: dict[tuple[Measurand, str], list[Check]] = {}
    judged = set()
    for result in results:
        for check in result.checks:
            if check.verdict is not Verdict.DNA:
                judged.add((result.measurand, check.limit.source))
            else:
                if not check.reason:
                    lack = result.lack or rules.missing_input(result.measurand, bench)
                    check = withheld(check.limit, lack)
                gaps.setdefault((result.measurand, check.reason), []).append(check)
    for (measurand, reason), checks in gaps.items():
        sources = "; ".join(dict.fromkeys(check.limit.source for check in checks))
        in_part = " in full" if any((measurand, c.limit.source) in judged for c in checks) else ""
        text = f"The limit on the {measurand.label} ({sources}) is not judged{in_part}. {reason}"
        yield Notice(Concern.UNJUDGED, text, checks[0].mend or "Add the readings that it needs.")
