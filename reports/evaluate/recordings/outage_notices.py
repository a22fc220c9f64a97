"""The sentences that tell of a recording's outages and gaps."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tepc.calc import recordings
from tepc.reports.evaluate.recordings.outages import Exposure, Kind, Watch, concern_of
from tepc.reports.evaluate.recordings.parameter import Parameter
from tepc.reports.read.logs import Bounds, Recording, Spells
from tepc.reports.read.logs.spells import duration_text
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import format_number, with_unit

_MOST_IN_LONG_GAPS = 0.25  # of a log's span; past that, its median may not be the link's
_FIND_CAUSE = "Find the cause. If those values only mark lost readings, list them under missing."
_GIVE_THRESHOLD = "Give the radio's threshold, or its noise_figure and if_bandwidth."


@dataclass(frozen=True)
class Teller:
    """Tells how one recording stands against its bounds."""

    parameter: Parameter
    watch: Watch
    has_diversity: bool

    def notices(
        self, outside: Exposure, gross: Exposure, log: Recording | None = None
    ) -> Iterator[Notice]:
        """Yield the rule, and what the log, or else the tally, shows."""
        yield Notice(Concern.METHOD, self._rule())
        if not outside.total_s:
            if self.parameter.has_threshold:
                yield Notice(Concern.REMARK, self._all_clear("sample" if log else "run median"))
            return
        concern = concern_of(
            self.parameter, self.watch, outside, gross, has_diversity=self.has_diversity
        )
        sentences = [self._time_out(outside, log), *self._gravity(concern, gross)]
        mend = _GIVE_THRESHOLD if concern is Concern.UNJUDGED else _FIND_CAUSE
        yield Notice(concern, " ".join(sentences), mend)

    def of_levels(self, median: float, high: float | None, low: float | None) -> Iterator[Notice]:
        """Yield the fault that entered levels show, if they show one."""
        gross = self.watch.gross
        if not gross.low <= median <= gross.high:
            share = "half"
        elif (low is not None and low < gross.low) or (high is not None and high > gross.high):
            share = "10 %"
        else:
            return
        where = self._where() if gross == self.watch.bounds else self._past(gross)
        text = f"The {self.parameter.label} was {where} for at least {share} of the time."
        yield Notice(Concern.FAULT, text, "Check the levels entered, and find the cause.")

    def _time_out(self, outside: Exposure, log: Recording | None) -> str:
        label = self.parameter.label if log else f"run median of the {self.parameter.label}"
        lost = ", or marked as lost," if log and log.outage_rows else ""
        text = f"The {label} was {self._where()}{lost} for {_share(outside)}"
        if not (log and outside.spells):
            return f"{text}."
        text += f", in {_spells(outside.spells, 'spell', log)}."
        low, high = float(log.runs.lowest.min()), float(log.runs.highest.max())
        if low < self.watch.bounds.low:
            text += f" The lowest sample is {self._level(low)}."
        if high > self.watch.bounds.high:
            text += f" The highest sample is {self._level(high)}."
        return text

    def _gravity(self, concern: Concern, gross: Exposure) -> Iterator[str]:
        if self.parameter.has_threshold and self.watch.kind is not Kind.THRESHOLD:
            yield "The receiver's threshold is not known."
        if concern is Concern.FAULT:
            if self.watch.gross != self.watch.bounds:
                yield f"For {duration_text(gross.total_s)} it was {self._past(self.watch.gross)}."
            yield "By this report's rule that is a gross fault, whatever the median."
        elif concern is Concern.REMARK and self.has_diversity:
            yield "These are fades of one receiver, which diversity is there to cover."

    def _all_clear(self, noun: str) -> str:
        if self.watch.kind is Kind.THRESHOLD:
            return f"No {noun} is below the {self.watch.origin} threshold."
        return (
            f"The receiver's threshold is not known; no {noun} is more than "
            f"{self.parameter.leeway[0]:g} dB under the median."
        )

    def _where(self) -> str:
        bounds = self.watch.bounds
        if self.watch.kind is Kind.THRESHOLD:
            return f"below the {self.watch.origin} threshold of {self._level(bounds.low)}"
        if self.watch.kind is Kind.LIMIT:
            return f"past its limit ({self._past(bounds)})"
        leeway = self._size(min(self.parameter.leeway))
        side = "under" if math.isinf(bounds.high) else "above" if math.isinf(bounds.low) else "from"
        return f"more than {leeway} {side} its usual level ({self._past(bounds)})"

    def _past(self, bounds: Bounds) -> str:
        ends = zip(("below", "above"), bounds, strict=True)
        return " or ".join(f"{side} {self._level(end)}" for side, end in ends if math.isfinite(end))

    def _level(self, level: float) -> str:
        return with_unit(format_number(level, 1), self.parameter.unit)

    def _size(self, size: float) -> str:
        unit = self.parameter.unit
        return with_unit(f"{size:g}", "dB" if unit.startswith("dB") else unit)

    def _rule(self) -> str:
        past = "that" if self.watch.gross == self.watch.bounds else self._past(self.watch.gross)
        lasting = f"{recordings.LASTING_FADE_S / 60:g} minutes"
        rule = (
            f"Time is counted while the level is {self._where()}. To be {past} for "
            f"{recordings.GROSS_OUTAGE_PERCENT:g} % of the time and at least {lasting}, or for an "
            "hour on end, is a gross fault. This rule is tepc's own, not the handbook's."
        )
        return rule + self.has_diversity * (
            f" With diversity, fades shorter than {lasting} count only if they fill "
            f"{recordings.GROSS_WITH_DIVERSITY_PERCENT:g} % of the time."
        )


def gap_notices(log: Recording) -> Iterator[Notice]:
    """Yield what a log leaves unknown: its gaps, and the time that its markers fill."""
    gaps, marked = log.gap_spells, log.missing_spells
    span_s = log.observed_s + gaps.total_s() - len(gaps) * log.sample_interval_s
    if gaps:
        total = f"; they come to {duration_text(gaps.total_s())}" if len(gaps) > 1 else ""
        text = (
            f"The log has {_spells(gaps, 'gap', log)}{total}. "
            "An outage within a gap would not be seen."
        )
        long_s = gaps.total_s(recordings.LASTING_FADE_S) - marked.total_s()
        concern = Concern.UNJUDGED if long_s >= _MOST_IN_LONG_GAPS * span_s else Concern.REMARK
        yield Notice(concern, text, "Record again, or cut the log to a stretch without long gaps.")
    if recordings.is_gross_outage(
        total_s=marked.total_s(), longest_s=marked.longest_s, recorded_s=span_s
    ):
        text = (
            f"For {duration_text(marked.total_s())} the log holds a marker in place of a reading, "
            f"in {_spells(marked, 'spell', log)}. If it marks a loss of signal, that time is an "
            "outage; it was not counted as one."
        )
        mend = "If it does, list the marker under outage, not under missing."
        yield Notice(Concern.UNJUDGED, text, mend)


def _share(exposure: Exposure) -> str:
    percent = exposure.percent
    share = f"{percent:.1f}" if percent >= 1 else format_number(float(f"{percent:.2g}"))
    total, recorded = duration_text(exposure.total_s), duration_text(exposure.recorded_s)
    return f"{total} of the {recorded} recorded ({share} %)"


def _spells(spells: Spells, noun: str, log: Recording) -> str:
    start = log.time_at(spells.longest_start_s)
    when = f" from {start:%Y-%m-%d %H:%M}{' UTC' * log.is_utc}" if start else ""
    longest = f"{duration_text(spells.longest_s)}{when}"
    if len(spells) == 1:
        return f"one {noun} of {longest}"
    return f"{len(spells):,} {noun}s, the longest of {longest}"
