"""The error soak, counted as ITU-T G.826 counts."""

from collections.abc import Iterator

from tepc.calc.digital.soak import ber_upper_bound
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.soak_counts import Counts, SoakReading, counts_of
from tepc.reports.digital.procedures.verdicts import (
    cannot_fail,
    never_rounded_off,
)
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions, MissingInput
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better, Measurand, Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Value, computed, entered, measured

CONFIDENCE = 0.95
_GROSS_BER = 1e-6  # at which a receiver's threshold is rated
TIME = Measurand("soak_time", "length of the soak", "h", 2, headline=True)
ES = Measurand("errored_seconds", "count of ES", "", 0, Better.LOWER, headline=True)
SES = Measurand("severely_errored_seconds", "count of SES", "", 0, Better.LOWER, headline=True)
UAS = Measurand("unavailable_seconds", "count of UAS", "", 0, Better.LOWER, headline=True)
BBE = Measurand("background_block_errors", "count of BBE", "", 0, Better.LOWER)
ESR = Measurand("esr", "errored second ratio", "", None, Better.LOWER)
SESR = Measurand("sesr", "severely errored second ratio", "", None, Better.LOWER)
BBER = Measurand("bber", "background block error ratio", "", None, Better.LOWER)
AVAILABLE = Measurand("soak_availability", "available share of the soak", "%", 4, Better.HIGHER)
BER = Measurand(
    "proven_ber", "BER proven with 95 % confidence", "", None, Better.LOWER, headline=True
)
COUNTS = (ES, SES, UAS, BBE)  # which a longer soak could only raise
_MEASURANDS = (TIME, *COUNTS, ESR, SESR, BBER, AVAILABLE, BER)
_UNCOUNTED = MissingInput("it was not counted", "Give es, ses and uas, or a file that holds them.")
_FEW_BITS = MissingInput("too few bits were sent to prove it", "Run the soak for longer.")


def _ratio(part: float | None, whole: float | None, unit: str = "") -> Value:
    return computed(part / whole if part is not None and whole else None, unit, None)


def _length(hours: Value, bench: Bench) -> Result:
    """A short soak is unfinished, not failed. A duration in a contract's limit replaces ours."""
    limits = bench.specified.limits(TIME)
    stated = (limit for each in _MEASURANDS for limit in bench.specified.mask(each))
    if any(limit.written and limit.conditions.duration_h for limit in stated):
        limits = tuple(limit for limit in limits if limit.written)
    result = bench.result(TIME, hours, limits=limits, lack=_UNCOUNTED)
    mend = "Run it for longer, or state the contract's length as a limit on soak_time."
    due = " and ".join(map(str, limits))
    text = f"errors were counted for {result.value}, where {due} is due"
    return cannot_fail(result, MissingInput(text, mend))


def _proof(reading: SoakReading, counts: Counts, bench: Bench) -> Iterator[Item]:
    """Yield the BER that the soak proves. Errored seconds do not tell how many bits erred."""
    is_clean = (counts.es, counts.ses, counts.uas) == (0, 0, 0)
    errors = 0 if reading.bit_errors is None and is_clean else reading.bit_errors
    rate = reading.rate or next((mode.rate for mode in bench.radio.modes), None)
    if errors is None or not rate or not counts.elapsed_s:
        return
    bound = ber_upper_bound(
        duration_s=counts.elapsed_s, rate_mbit_per_s=rate, confidence=CONFIDENCE, errors=errors
    )
    result = bench.result(BER, computed(bound, "", None))
    seen = errors / (1e6 * rate * counts.elapsed_s)
    is_over = any(c.limit.high is not None and seen > c.limit.high for c in result.checks)
    yield result if is_over else cannot_fail(result, _FEW_BITS)
    if seen > _GROSS_BER and not any(check.limit.written for check in result.checks):
        text = (
            f"The BER was {computed(seen, '', None)}. That is a gross fault: this report's own "
            f"bound is {computed(_GROSS_BER, '', None)}."
        )
        yield Notice(Concern.FAULT, text, "Check bit_errors and rate, then the equipment.")
    text = (
        f"The BER is that of {errors:,} errors at {entered(rate, 'Mbit/s')}, taken as independent. "
        "A soak says nothing of weather that it did not meet, or of the year's availability."
    )
    yield Notice(Concern.METHOD, text)


def _contradictions(reading: SoakReading, counts: Counts) -> Iterator[Notice]:
    is_clean = (counts.es, counts.ses, counts.uas) == (0, 0, 0)
    if reading.bit_errors and is_clean:
        text = "Bits erred, yet no second is counted as errored."
        yield Notice(Concern.DOUBT, text, "Check bit_errors and es.")
    if counts.bbe and counts.es == 0:
        text = "Blocks erred, yet no second is counted as errored."
        yield Notice(Concern.DOUBT, text, "Check bbe and es.")
    if counts.es is not None and (counts.ses or 0) > counts.es:
        text = "More SES are counted than ES, though every SES is also an ES."
        yield Notice(Concern.DOUBT, text, "Check both. If es leaves out the SES, add them to it.")


def reduce(reading: SoakReading, bench: Bench) -> Iterator[Item]:
    """Give the counts, their ratios over the available time, and the BER that they prove."""
    counts = counts_of(reading, bench)
    elapsed = counts.elapsed_s
    hours = _ratio(elapsed, 3600, "h")
    bench = bench.under(Conditions(duration_h=hours.number))
    available = None if elapsed is None or counts.uas is None else max(elapsed - counts.uas, 0)
    yield (length := _length(hours, bench))
    for measurand, count in ((ES, counts.es), (SES, counts.ses), (UAS, counts.uas)):
        yield bench.result(measurand, measured(count), lack=_UNCOUNTED)
    yield bench.result(ESR, _ratio(counts.es, available), lack=_UNCOUNTED)
    yield bench.result(SESR, _ratio(counts.ses, available), lack=_UNCOUNTED)
    share = _ratio(None if available is None else 100 * available, elapsed, "%")
    yield never_rounded_off(bench.result(AVAILABLE, share, lack=_UNCOUNTED))
    if counts.bbe is not None:
        yield bench.result(BBE, measured(counts.bbe))
    if (bber := _ratio(counts.bbe, counts.background_blocks)).known:
        yield bench.result(BBER, bber)
    notices = (*counts.notices, *_contradictions(reading, counts))
    if all(notice.concern is not Concern.DOUBT for notice in notices):
        yield from _proof(reading, counts, bench)
    yield from notices
    if hours.known and length.verdict is Verdict.DNA:
        yield Notice(Concern.INCOMPLETE, "The soak is shorter than is due.")


PROCEDURE = Procedure(
    key="error_soak",
    number="",
    title="Error soak",
    method="Errored (ES), severely errored (SES) and unavailable seconds (UAS) were counted.",
    reading=SoakReading,
    measurands=_MEASURANDS,
    reduce=reduce,
)
