"""Quantities that a method can only bracket, and how they are printed and judged."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from tepc.reports.record.limits import Check, Limit, Verdict
from tepc.reports.record.results import WHOLE_STATION, Measurand, Result, Subject, make_result
from tepc.reports.record.value import Origin, Value, computed

_FLOAT_NOISE = 1e-10


@dataclass(frozen=True, slots=True)
class Span:
    """The least and the most that a quantity may be. They are equal where a method gives it."""

    low: float
    high: float

    @property
    def exact(self) -> bool:
        return self.low == self.high

    def value(self, unit: str, decimals: int, *, word: str) -> Value:
        """Return the quantity, or the end that ``word`` names, rounded so that it still holds."""
        if self.exact:
            return computed(self.low, unit, decimals)
        scale = 10**decimals
        if word == "under":
            end = math.ceil(round(self.high * scale, 6)) / scale
        else:
            end = math.floor(round(self.low * scale, 6)) / scale
        return Bound(end, unit, Origin.COMPUTED, word=word, span=self)

    def verdict(self, limit: Limit) -> Verdict:
        """Pass if all of the span meets a limit, and fail if none of it does."""
        least = -math.inf if limit.low is None else limit.low - _FLOAT_NOISE
        most = math.inf if limit.high is None else limit.high + _FLOAT_NOISE
        if least <= self.low and self.high <= most:
            return Verdict.PASS
        return Verdict.FAIL if self.high < least or self.low > most else Verdict.DNA


@dataclass(frozen=True, slots=True, kw_only=True)
class Bound(Value):
    """One end of a span, which prints as "over 99.999"."""

    word: str
    span: Span

    @property
    def bound(self) -> str:
        return self.word

    @property
    def digits(self) -> str:
        return f"{self.word} {Decimal(repr(self.number)).normalize():f}"


def judged(
    key: str,
    test: str,
    measurand: Measurand,
    value: Value,
    limits: Iterable[Limit] = (),
    subject: Subject = WHOLE_STATION,
) -> Result:
    """Return the result of a value or a bound. A share of time keeps its own decimals."""
    if isinstance(value, Bound):
        checks = tuple(_check(value, limit) for limit in limits)
        return Result(key, test, measurand, value, subject, checks=checks)
    printed = replace(measurand, decimals=value.decimals) if value.unit == "%" else measurand
    result = make_result(key, test, printed, value, subject=subject, limits=limits)
    return replace(result, measurand=measurand)


def _check(bound: Bound, limit: Limit) -> Check:
    if limit.lack:
        return Check(limit, Verdict.DNA, None, limit.lack.sentence, limit.lack.mend)
    verdict = bound.span.verdict(limit)
    reason = f"The prediction shows only that it is {bound}." if verdict is Verdict.DNA else ""
    return Check(limit, verdict, None, reason)
