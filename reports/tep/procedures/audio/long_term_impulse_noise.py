"""T-9: impulse noise over eight hours (paragraph 3-3a(4))."""

from collections.abc import Iterator, Mapping

from tepc.calc.measurements.voice_channel import IMPULSE_PERIOD_MIN, impulses_per_period
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import computed, derive
from tepc.reports.tep.procedures.audio.channels import CHANNELS_DUE, LONG_TEST_MIN
from tepc.reports.tep.procedures.audio.counters import (
    IMPULSE_THRESHOLD,
    NO_COUNTER_AT_LIMIT,
    ImpulseReading,
    counter_results,
    counter_table,
)
from tepc.reports.tep.procedures.bench import Bench

TOTAL_IMPULSES = Measurand("total_impulses", "impulses counted", "", 0, Better.LOWER)
IMPULSE_RATE = Measurand(
    "impulse_rate", "mean impulse count in 15 minutes", "", 2, Better.LOWER, True
)


def reduce(reading: ImpulseReading, bench: Bench) -> Iterator[Item]:
    """Judge the cumulative count by its mean over 15 minutes, as Appendix A does."""
    bench = bench.under(Conditions(duration_h=reading.duration / 60))
    yield from counter_results(reading, bench, TOTAL_IMPULSES)
    count = reading.at_limit_level
    duration = reading.duration if reading.duration >= IMPULSE_PERIOD_MIN else None
    rate = derive(impulses_per_period, "", count, duration_min=duration)
    mean = reading.result(bench, IMPULSE_RATE, rate)
    all_at_once = reading.result(bench, IMPULSE_RATE, computed(count))
    yield mean
    if mean.verdict is Verdict.PASS and all_at_once.verdict is Verdict.FAIL:
        text = "The mean passes, but a total cannot show that every 15 minutes did."
        yield Notice(Concern.REMARK, text)
    if count is None:
        yield NO_COUNTER_AT_LIMIT
    if reading.duration < LONG_TEST_MIN:
        yield Notice(Concern.INCOMPLETE, "The count ran for less than the 8 hours required.")


def summarise(readings: Mapping[Subject, ImpulseReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the counts."""
    yield counter_table(readings)
    if len(readings) < CHANNELS_DUE:
        text = (
            f"CCP 702-1, paragraph 3-3, calls for three channels; the test covered {len(readings)}."
        )
        yield Notice(Concern.INCOMPLETE, text)


PROCEDURE = Procedure(
    key="long_term_impulse_noise",
    number="T-9",
    title="Long-term impulse noise",
    method="A cumulative count was taken; that above 71 or 72 dBrnC0 is judged by its mean.",
    paragraph=5,
    reading=ImpulseReading,
    measurands=(IMPULSE_RATE, TOTAL_IMPULSES, IMPULSE_THRESHOLD),
    reduce=reduce,
    summarise=summarise,
)
