"""What every test's results go through, so that no limit misleads and none drops out unseen."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from tepc.reports.procedures.audio.channels import ChannelReading
from tepc.reports.procedures.bounds import gross_faults
from tepc.reports.procedures.conditions import held_to_conditions
from tepc.reports.procedures.lacks import lack_of
from tepc.reports.procedures.procedure import Bench, Item, Procedure
from tepc.reports.procedures.recordings.parameter import RECORDED_TIME
from tepc.reports.record.limits import Check, Limit, Verdict, outside_band, withheld
from tepc.reports.record.results import Measurand, Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA
from tepc.reports.validate.readings import Reading


def judged_reading(
    test: Procedure[Any], reading: Reading, items: Sequence[Item], bench: Bench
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
        and (limits := _unused(_mask(reading, measurand, bench), results))
    ]
    return _judged(test, reading, [*items, *absent], bench)


def judged_station(test: Procedure[Any], items: Sequence[Item], bench: Bench) -> list[Item]:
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
    return _judged(test, None, [*items, *absent], bench)


def _judged(
    test: Procedure[Any], reading: Reading | None, items: Sequence[Item], bench: Bench
) -> list[Item]:
    given = [item for item in items if isinstance(item, Result)]
    hours = next((r.value.number for r in given if r.measurand == RECORDED_TIME), None)
    results = []
    for result in given:
        if not test.masked and result.verdict is not Verdict.NA:
            unused = _unused(_mask(reading, result.measurand, bench), given)
            unplaced = (outside_band(limit) for limit in unused if limit.band_hz)
            result = replace(result, checks=(*result.checks, *unplaced))
        if hours is not None:
            result = replace(result, conditions=replace(result.conditions, duration_h=hours))
        results.append(held_to_conditions(result, bench.link.baseband))
    faults = (notice for result in results for notice in gross_faults(result, bench))
    others = (item for item in items if not isinstance(item, Result))
    return [*results, *others, *faults, *_unjudged(results, bench)]


def _mask(reading: Reading | None, measurand: Measurand, bench: Bench) -> tuple[Limit, ...]:
    if isinstance(reading, ChannelReading):
        return reading.mask(bench, measurand)
    return bench.specified.mask(measurand)


def _unused(limits: Iterable[Limit], results: Sequence[Result]) -> list[Limit]:
    """Return those of the user's limits that none of these results was held to."""
    if not (own := [limit for limit in limits if limit.written]):
        return []
    used = {check.limit.written for result in results for check in result.checks}
    return [limit for limit in own if limit.written not in used]


def _unjudged(results: Iterable[Result], bench: Bench) -> Iterator[Notice]:
    """Yield one notice for each measurand and cause that leaves limits without a verdict."""
    gaps: dict[tuple[Measurand, str], list[Check]] = {}
    for result in results:
        for check in result.checks:
            if check.verdict is Verdict.DNA:
                if not check.reason:
                    check = withheld(check.limit, result.lack or lack_of(result.measurand, bench))
                gaps.setdefault((result.measurand, check.reason), []).append(check)
    for (measurand, reason), checks in gaps.items():
        sources = "; ".join(dict.fromkeys(check.limit.source for check in checks))
        text = f"The limit on the {measurand.label} ({sources}) is not judged. {reason}"
        yield Notice(Concern.UNJUDGED, text, checks[0].mend or "Add the readings that it needs.")
