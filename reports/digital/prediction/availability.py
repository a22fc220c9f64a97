"""From each mode's outage to availabilities, minutes, time in each mode and rates."""

from collections.abc import Sequence
from dataclasses import replace

from tepc.calc.digital.modulation import (
    guaranteed_rate_mbit_per_s,
    mean_rate_mbit_per_s,
    time_in_modes_percent,
)
from tepc.calc.digital.worst_month import minutes_per_year
from tepc.reports.digital.prediction.bounds import Span
from tepc.reports.digital.prediction.outages import LEAST_PERCENT
from tepc.reports.record.value import DNA, Value, computed, decimals_for

RATE_UNIT = "Mbit/s"
_MOST_DECIMALS = 5


def _is_floor(outage: Span) -> bool:
    """Whether the outage is known only to be more than some share."""
    return outage.high == 100 and not outage.exact


def _says_nothing(outage: Span) -> bool:
    return _is_floor(outage) and outage.low < LEAST_PERCENT


def _decimals(outage: Span, figures: int = 4) -> int:
    """Return the decimals that show so many figures of an outage, and two of a bound."""
    end = outage.low if _is_floor(outage) else outage.high
    return min(decimals_for(end, figures if outage.exact else 2), _MOST_DECIMALS)


def outage_percent(outage: Span) -> Value:
    """Return an outage as a share of time."""
    if _says_nothing(outage):
        return DNA
    if outage.high < LEAST_PERCENT:
        outage = replace(outage, high=LEAST_PERCENT)
    return outage.value("%", _decimals(outage, 3), word="over" if _is_floor(outage) else "under")


def availability(outage: Span) -> Value:
    """Return the rest of the time. It is never 100 %."""
    if _says_nothing(outage):
        return DNA
    rest = Span(100 - outage.high, 100 - outage.low)
    return rest.value("%", _decimals(outage), word="under" if _is_floor(outage) else "over")


def outage_minutes(outage: Span) -> Value:
    """Return an outage in minutes of an average year."""
    if _says_nothing(outage):
        return DNA
    span = Span(minutes_per_year(percent=outage.low), minutes_per_year(percent=outage.high))
    end, word = (span.low, "over") if _is_floor(outage) else (span.high, "under")
    return span.value("min", min(decimals_for(end, 3 if span.exact else 2), 2), word=word)


def times_in_modes(outages: Sequence[Span]) -> list[Value]:
    """Return the share of the year in each mode."""
    lows, highs = [it.low for it in outages], [it.high for it in outages]
    times = []
    for n, own in enumerate(outages):
        if n == len(outages) - 1:
            times.append(availability(own))
            continue
        # A mode is used least when it fails soonest and the faster ones hold longest.
        least = time_in_modes_percent([own.high, *lows[n + 1 :]])[0]
        most = time_in_modes_percent([own.low, *highs[n + 1 :]])[0]
        times.append(_time(Span(least, most), open_ended=min(highs[n + 1 :]) == 100))
    return times


def _time(span: Span, *, open_ended: bool) -> Value:
    if span.high == 0:
        return computed(0, "%")
    if span.low > 50:
        return availability(Span(100 - span.high, 100 - span.low))
    return outage_percent(replace(span, high=100.0) if open_ended and not span.exact else span)


def mean_rate(rates: Sequence[float], outages: Sequence[Span]) -> Value:
    """Return the rate averaged over the year."""
    if _says_nothing(outages[0]):
        return DNA
    low, high = (
        mean_rate_mbit_per_s(rates_mbit_per_s=rates, time_percent=time_in_modes_percent(ends))
        for ends in ([it.high for it in outages], [it.low for it in outages])
    )
    if high - low < 0.005 and low < max(rates) - 0.005:  # the doubt is lost in the last digit
        high = low
    return Span(low, high).value(RATE_UNIT, 2, word="over" if low else "under")


def guaranteed_rate(rates: Sequence[float], outages: Sequence[Span], percent: float) -> Value:
    """Return the rate of the fastest mode that is available so long; zero if none is."""
    sure, possible = (
        guaranteed_rate_mbit_per_s(
            rates_mbit_per_s=rates, unavailable_percent=ends, availability_percent=percent
        )
        or 0.0
        for ends in ([it.high for it in outages], [it.low for it in outages])
    )
    if possible and not sure:
        return DNA
    return Span(sure, possible).value(RATE_UNIT, 1, word="at least")
