"""T-9: impulse noise in 15 minutes (paragraphs C-15 and D-2d)."""

from collections.abc import Iterator, Mapping

from tepc.calc.measurements.voice_channel import IMPULSE_PERIOD_MIN, worst_period_bounds
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, computed, measured
from tepc.reports.tep.procedures.audio.channels import coverage, same_at_both_ends
from tepc.reports.tep.procedures.audio.counters import (
    IMPULSE_THRESHOLD,
    NO_COUNTER_AT_LIMIT,
    ImpulseReading,
    counter_results,
    counter_table,
)
from tepc.reports.tep.procedures.bench import Bench

IMPULSES = Measurand("impulses", "impulses counted", "", 0, Better.LOWER)
IMPULSE_COUNT = Measurand(
    "impulse_count", "impulse count in 15 minutes", "", 0, Better.LOWER, headline=True
)


def reduce(reading: ImpulseReading, bench: Bench) -> Iterator[Item]:
    """Judge the count at the limit's level. It is never scaled to another duration."""
    bench = bench.under(Conditions(duration_h=reading.duration / 60))
    yield from counter_results(reading, bench, IMPULSES)
    count = reading.at_limit_level
    if reading.duration < IMPULSE_PERIOD_MIN:
        yield Notice(Concern.INCOMPLETE, "The count ran for less than the 15 minutes required.")
    if count is None:
        yield NO_COUNTER_AT_LIMIT
    if count is None or reading.duration == IMPULSE_PERIOD_MIN:
        yield reading.result(bench, IMPULSE_COUNT, measured(count))
    else:
        yield from _by_its_bounds(count, reading, bench)


def _by_its_bounds(count: int, reading: ImpulseReading, bench: Bench) -> Iterator[Item]:
    """Judge a count of another duration only where no spread of it in time could alter that."""
    fewest, most = (
        reading.result(bench, IMPULSE_COUNT, computed(bound))
        for bound in worst_period_bounds(count, duration_min=reading.duration)
    )
    if fewest.verdict is Verdict.FAIL:
        result, held = fewest, "the worst 15 minutes held at least the number given"
    elif most.verdict in (Verdict.PASS, Verdict.NO_LIMIT):
        result, held = most, "the worst 15 minutes held at most the number given"
    else:
        result, held = reading.result(bench, IMPULSE_COUNT, DNA), "the limit cannot be applied"
    yield result
    yield Notice(Concern.REMARK, f"The count was not one of 15 minutes; {held}.")


def summarise(readings: Mapping[Subject, ImpulseReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the counts."""
    yield counter_table(readings)
    yield from coverage(readings, bench)
    yield from same_at_both_ends(readings, bench)


PROCEDURE = Procedure(
    key="impulse_noise",
    number="T-9",
    title="Idle channel impulse noise",
    method="Impulses were counted on idle channels; the count above 71 or 72 dBrnC0 is judged.",
    paragraph=5,
    reading=ImpulseReading,
    measurands=(IMPULSE_COUNT, IMPULSES, IMPULSE_THRESHOLD),
    reduce=reduce,
    summarise=summarise,
)
