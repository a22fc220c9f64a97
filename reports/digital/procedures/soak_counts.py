"""The counts of an error soak, from each of the forms in which they come."""

from dataclasses import dataclass, fields, replace
from typing import Annotated, ClassVar, Self

import numpy as np
from pydantic import Field, model_validator

from tepc.calc.digital.error_counts import count_block_errors
from tepc.reports.digital.inputs.hints import Amount, Hinted, Labelled
from tepc.reports.digital.inputs.radio import Rate
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.carriers import FromRecords, FromWalk, Received
from tepc.reports.digital.procedures.seconds import LONGEST_S, Second, read_seconds
from tepc.reports.problems import InputError, Problem
from tepc.reports.read.instruments.equipment.periods import Periods
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import entered
from tepc.reports.validate.asked import Asked
from tepc.reports.validate.fields import Count, File, Whole
from tepc.reports.validate.rows import Rows

_CLOCK_SLACK_S = 1  # radios count 899 to 901 s in a quarter of an hour
_Seconds = Annotated[int, Labelled(pattern=r"(.*\d) ?s")]
_TOTALS = ("es", "ses", "uas", "bbe", "background_blocks")


class SoakReading(Hinted, FromWalk, FromRecords, Received):
    """The errors of one direction, at its receiver."""

    hints: ClassVar = {"ber": "Give bit_errors and rate, from which the BER is worked out."}

    walk_before: File | None = Field(None, description="With walk: the counters at the start.")
    seconds: File | None = Field(None, description="A table like errored, of every second.")
    errored: Rows[Second] = Field((), description="With duration: only the seconds that erred.")
    blocks_per_second: Annotated[int, Whole(1)] | None = Field(
        None, description="With seconds or errored."
    )
    duration: Annotated[float, Amount("s", least=1, most=1e9), Asked(unit="h")] | None = Field(
        None, description="With errored, or with the totals that follow."
    )
    es: _Seconds | None = Field(None, description="Errored seconds.")
    ses: _Seconds | None = Field(None, description="Severely errored seconds.")
    uas: _Seconds | None = Field(None, description="Unavailable seconds.")
    bbe: Count | None = Field(None, description="Background block errors.")
    background_blocks: Count | None = Field(None, description="All blocks outside SES and UAS.")
    bit_errors: Count | None = Field(None, description="If a tester counted them.")
    rate: Rate | None = Field(
        None, description="Of the bits watched; by default the lowest mode's."
    )

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("records", "walk", "seconds", "duration")
        self.require_with("walk_before", "walk")
        self.require_with("seconds", "blocks_per_second")
        self.require_with("errored", "duration", "blocks_per_second")
        for key in _TOTALS:
            self.require_with(key, "duration")
            if self.errored:
                self.require_one("errored", key)
        for key in ("es", "ses", "uas"):
            if (getattr(self, key) or 0) > (self.duration or 0) + _CLOCK_SLACK_S:
                cause = f"{key} is more than the seconds in the soak."
                raise self.refuse(key, cause, "Check it, and the duration's unit.")
        return self


@dataclass(frozen=True, slots=True)
class Counts:
    """A soak's totals, each ``None`` if it was not counted, and what is to be said of them."""

    elapsed_s: float | None
    es: int | None
    ses: int | None
    uas: int | None
    bbe: int | None = None
    background_blocks: int | None = None
    notices: tuple[Notice, ...] = ()


def counts_of(reading: SoakReading, bench: Bench) -> Counts:
    """Return the totals, whichever form the reading has."""
    if records := bench.periods(reading):
        return _from_records(records, bench)
    if reading.walk:
        return _from_counters(reading, bench)
    if reading.seconds or reading.errored:
        return _from_seconds(reading, bench)
    return Counts(reading.duration, *(getattr(reading, key) for key in _TOTALS))


def _unseen(what: str) -> Notice:
    return Notice(Concern.INCOMPLETE, f"{what}, in which an outage would not be seen.")


def _from_records(records: Periods, bench: Bench) -> Counts:
    counted = [p for p in records.periods if None not in (p.es, p.ses, p.uas)]
    whole = records.period_s
    seconds = sum(whole if abs(p.seconds - whole) <= _CLOCK_SLACK_S else p.seconds for p in counted)
    due = records.records + records.missing
    notices = []
    if records.missing:
        notices.append(_unseen(f"The records lack {records.missing} of their {due} periods"))
    if blank := records.records - len(counted):
        notices.append(_unseen(f"The error counts are absent from {blank} of the {due} periods"))
    if records.contradictory:
        text = f"The ES, SES and UAS omit errors that {records.contradictory} of the records show."
        notices.append(Notice(Concern.DOUBT, text, "Check the radio's counters, and soak again."))
    threshold = next((mode.threshold for mode in bench.radio.modes), None)
    clean = (p.rsl_dbm.most or p.rsl_dbm.usual for p in counted if not (p.es or p.ses or p.uas))
    if threshold and (dead := sum(level < threshold for level in clean if level)):
        text = (
            f"In {dead} of the periods no error is counted, though the level stayed below the "
            f"rated threshold of {entered(threshold, 'dBm')}."
        )
        notices.append(Notice(Concern.DOUBT, text, "Check that the link was up, and soak again."))
    if records.suspect:
        text = f"The radio marks {records.suspect} of the periods as suspect; they are counted."
        notices.append(Notice(Concern.REMARK, text))
    return Counts(seconds, records.es, records.ses, records.uas, notices=tuple(notices))


def _from_counters(reading: SoakReading, bench: Bench) -> Counts:
    assert reading.walk
    names = [field.name for field in fields(Counts) if field.name != "notices"]
    after = bench.row(reading, bench.walk(reading.walk).counters, "error counter")
    totals = {name: getattr(after, name) for name in names}
    if reading.walk_before is None:
        text = "The counts are those since the radio's counters were last reset."
        return replace(Counts(**totals), notices=(Notice(Concern.REMARK, text),))
    before = bench.row(reading, bench.walk(reading.walk_before).counters, "error counter")
    for name, total in totals.items():
        start = getattr(before, name)
        totals[name] = None if None in (start, total) else total - start
        if (totals[name] or 0) < 0:
            cause = f"the counter {name} fell from {start} to {total}."
            mend = "Swap the walks. If the counters were reset, leave out walk_before."
            raise reading.refuse("walk_before", cause, mend)
    return Counts(**totals)


def _from_seconds(reading: SoakReading, bench: Bench) -> Counts:
    assert reading.blocks_per_second
    rows = [row.read() for row in reading.errored]
    if reading.seconds:
        rows = list(read_seconds(bench.sources, reading.seconds))
    first, last = min(row.second for row in rows), max(row.second for row in rows)
    length = round(reading.duration) if reading.duration else last - first + 1
    if length > LONGEST_S:
        raise reading.refuse("duration", "that is too long to count by seconds.", "Give totals.")
    if reading.duration:  # the seconds may be numbered from 0 or from 1
        first = min(first, 1) if last >= length else 0
    blocks = np.full(length, 0.0 if reading.errored else np.nan)
    defects, seen = np.zeros(length, bool), set()
    for row in rows:
        if row.second in seen:
            raise InputError(Problem(row.at, f"second {row.second} is listed twice.", "Keep one."))
        if row.second - first >= length:
            raise InputError(Problem(row.at, "this second lies after the end.", "Check duration."))
        seen.add(row.second)
        blocks[row.second - first] = np.nan if row.errored_blocks is None else row.errored_blocks
        defects[row.second - first] = row.defect
    counted = count_block_errors(blocks, blocks_per_s=reading.blocks_per_second, defects=defects)
    gap = (_unseen(f"The record lacks {counted.missing_s:,} s"),) if counted.missing_s else ()
    totals = {key: getattr(counted.counts, key) for key in _TOTALS}
    return Counts(counted.counts.measured_s, **totals, notices=gap)
