"""Decide what is to be said of a recording's outages and gaps."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tepc.calc import recordings
from tepc.reports.evaluate.recordings.outages import Exposure, Kind, Watch, concern_of, of_log
from tepc.reports.evaluate.recordings.parameter import Parameter
from tepc.reports.evaluate.wording import Wording
from tepc.reports.read.logs import Bounds, Recording, Spells
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import format_number, with_unit

_MOST_IN_LONG_GAPS = 0.25  # of a log's span; past that, its median may not be the link's
_SAY = Wording(__package__, ("outages",))


@dataclass(frozen=True)
class Teller:
    """Tells how one recording stands against its bounds."""

    parameter: Parameter
    watch: Watch
    has_diversity: bool

    def notices(
        self,
        outside: Exposure,
        gross: Exposure,
        log: Recording | None = None,
        minima: Recording | None = None,
    ) -> Iterator[Notice]:
        """Yield the rule, and what the log, or else the tally, shows.

        ``minima`` is the log's column of each row's lowest level, if that goes out of bounds.
        """
        yield Notice(Concern.METHOD, self._rule())
        if minima:
            yield self._of_minima(minima)
        if not outside.total_s:
            if self.parameter.has_threshold and not minima:
                yield Notice(Concern.REMARK, self._all_clear("sample" if log else "run median"))
            return
        concern = concern_of(
            self.parameter, self.watch, outside, gross, has_diversity=self.has_diversity
        )
        sentences = [*self._time_out(outside, log), *self._gravity(concern, gross)]
        mend = _SAY("give_threshold" if concern is Concern.UNJUDGED else "find_cause")
        yield Notice(concern, " ".join(sentences), mend)

    def of_levels(self, median: float, high: float | None, low: float | None) -> Iterator[Notice]:
        """Yield the fault that entered levels show, or may show."""
        gross = self.watch.gross
        if not gross.low <= median <= gross.high:
            share = "half"
        elif (low is not None and low < gross.low) or (high is not None and high > gross.high):
            share = "10 %"
        else:
            lacks_threshold = self.parameter.has_threshold and self.watch.kind is not Kind.THRESHOLD
            if lacks_threshold and (median if low is None else low) < self.watch.bounds.low:
                share = "half" if median < self.watch.bounds.low else "10 %"
                say = _SAY.under(label=self.parameter.label, where=self._where(), share=share)
                text = f"{say.each('entered_levels')[0]} {say('no_threshold')}"
                yield Notice(Concern.UNJUDGED, text, say("give_threshold"))
            return
        where = self._where() if gross == self.watch.bounds else self._past(gross)
        say = _SAY.under(label=self.parameter.label, where=where, share=share)
        text, mend = say.each("entered_levels")
        yield Notice(Concern.FAULT, text, mend)

    def _of_minima(self, minima: Recording) -> Notice:
        dips = of_log(minima, self.watch.bounds)
        is_gross = dips.is_gross()
        if self.has_diversity:
            is_gross = dips.percent >= recordings.GROSS_WITH_DIVERSITY_PERCENT
        say = _SAY.under(label=self.parameter.label, where=self._where(), share=_share(dips))
        text, mend = say.each("minima", column=minima.column)
        return Notice(Concern.UNJUDGED if is_gross else Concern.REMARK, text, mend)

    def _time_out(self, outside: Exposure, log: Recording | None) -> Iterator[str]:
        say = _SAY.under(label=self.parameter.label, where=self._where(), share=_share(outside))
        if not log:
            yield say("tally")
            return
        spells = f", in {_spells(outside.spells, 'spell', log)}" if outside.spells else ""
        yield say("log", lost=say("or_lost") if log.outage_rows else "", spells=spells)
        if (low := float(log.runs.lowest.min())) < self.watch.bounds.low:
            yield say("lowest", level=self._level(low))
        if (high := float(log.runs.highest.max())) > self.watch.bounds.high:
            yield say("highest", level=self._level(high))

    def _gravity(self, concern: Concern, gross: Exposure) -> Iterator[str]:
        if self.parameter.has_threshold and self.watch.kind is not Kind.THRESHOLD:
            yield _SAY("no_threshold")
        if concern is Concern.FAULT:
            if self.watch.gross != self.watch.bounds:
                yield _SAY("far_out", total_s=gross.total_s, past=self._past(self.watch.gross))
            yield _SAY("gross")
        elif concern is Concern.REMARK and self.has_diversity:
            yield _SAY("covered")

    def _all_clear(self, noun: str) -> str:
        if self.watch.kind is Kind.THRESHOLD:
            return _SAY("never_below", noun=noun, origin=self.watch.origin)
        return _SAY("never_faded", noun=noun, leeway=self.parameter.leeway[0])

    def _where(self) -> str:
        bounds = self.watch.bounds
        say = _SAY.under("where", past=self._past(bounds))
        if self.watch.kind is Kind.THRESHOLD:
            return say("threshold", origin=self.watch.origin, level=self._level(bounds.low))
        if self.watch.kind is Kind.LIMIT:
            return say("limit")
        side = "under" if math.isinf(bounds.high) else "above" if math.isinf(bounds.low) else "from"
        return say("usual", leeway=self._size(min(self.parameter.leeway)), side=side)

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
        say = _SAY.under(where=self._where(), past=past, minutes=recordings.LASTING_FADE_S / 60)
        rules = [say("rule", percent=recordings.GROSS_OUTAGE_PERCENT)]
        if self.has_diversity:
            rules.append(say("diversity_rule", percent=recordings.GROSS_WITH_DIVERSITY_PERCENT))
        return " ".join(rules)


def gap_notices(log: Recording, in_fades: Spells) -> Iterator[Notice]:
    """Yield what a log leaves unknown: its gaps, and the time that its markers fill."""
    gaps, marked = log.gap_spells, log.missing_spells
    span_s = log.observed_s + gaps.total_s() - len(gaps) * log.sample_interval_s
    is_marked, is_faded = _is_gross(marked, span_s), _is_gross(in_fades, span_s)
    if is_faded and not is_marked:
        text, mend = _SAY.each("gaps_in_fades", gaps=_spells(in_fades, "gap", log))
        yield Notice(Concern.UNJUDGED, text, mend)
    if gaps:
        total = _SAY("gaps_total", total_s=gaps.total_s()) if len(gaps) > 1 else ""
        text, mend = _SAY.each("gaps", gaps=_spells(gaps, "gap", log), total=total)
        hides_much = _hides_much(gaps, marked.total_s(), span_s) and (is_marked or not is_faded)
        yield Notice(Concern.UNJUDGED if hides_much else Concern.REMARK, text, mend)
    if is_marked:
        spells = _spells(marked, "spell", log)
        text, mend = _SAY.each("markers", total_s=marked.total_s(), spells=spells)
        yield Notice(Concern.UNJUDGED, text, mend)


def _is_gross(spells: Spells, span_s: float) -> bool:
    total_s, longest_s = spells.total_s(), spells.longest_s
    return recordings.is_gross_outage(total_s=total_s, longest_s=longest_s, recorded_s=span_s)


def _hides_much(gaps: Spells, marked_s: float, span_s: float) -> bool:
    """Tell whether gaps, less the time that markers fill, are more than a logger's usual pauses."""
    least_s = max(recordings.LONG_GAP_S, span_s * recordings.GROSS_OUTAGE_PERCENT / 100)
    return (
        gaps.total_s(recordings.LONG_GAP_S) - marked_s >= least_s
        or gaps.total_s(recordings.LASTING_FADE_S) - marked_s >= _MOST_IN_LONG_GAPS * span_s
    )


def _share(exposure: Exposure) -> str:
    percent = exposure.percent
    share = f"{percent:.1f}" if percent >= 1 else format_number(float(f"{percent:.2g}"))
    return _SAY("share", exposure=exposure, percent=share)


def _spells(spells: Spells, noun: str, log: Recording) -> str:
    start = log.time_at(spells.longest_start_s)
    when = f" from {start:%Y-%m-%d %H:%M}{' UTC' * log.is_utc}" if start else ""
    say = _SAY.under(noun=noun, count=len(spells), longest_s=spells.longest_s, when=when)
    return say("one_spell" if len(spells) == 1 else "spells")
