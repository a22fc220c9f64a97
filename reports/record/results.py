"""A result: one value, what it is a value of, and how it stands against its limits."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

from tepc.reports.record.conditions import UNSTATED, Conditions, MissingInput
from tepc.reports.record.limits import Check, Limit, Verdict, judge, overall, verdict_without_number
from tepc.reports.record.value import (
    Origin,
    Value,
    computed,
    decimals_for,
    format_number,
    is_endless,
    supported_decimals,
)

_MOST_DECIMALS = 9


@lru_cache(maxsize=4096)
def slug(name: str) -> str:
    """Return a user's name for a unit as a piece of a result's id."""
    return re.sub(r"[\W_]+", "-", name.casefold()).strip("-")


class Better(StrEnum):
    """Which way a change is an improvement."""

    HIGHER = "higher"
    LOWER = "lower"
    NEARER_ZERO = "nearer zero"
    NEITHER = "neither"


@dataclass(frozen=True, slots=True)
class Measurand:
    """A kind of result. Its name is part of each id and the key of its limits in the catalogue."""

    name: str
    label: str  # as it stands within a sentence
    unit: str
    decimals: int | None = 1  # of a computed value; a reading prints as it was typed
    better: Better = Better.NEITHER
    headline: bool = False  # stated in the finding even when it has no limit
    figures: int | None = None  # the most significant ones, for what ranges over decades
    per_bit: bool = False  # an error ratio, which only enough bits can show to meet a limit

    def decimals_of(self, number: float) -> int | None:
        """Return the decimals with which to print a computed value."""
        if self.decimals is None or self.figures is None:
            return self.decimals
        return min(self.decimals, decimals_for(number, self.figures))


@dataclass(frozen=True, slots=True)
class Subject:
    """The unit that was tested: a transmitter, a channel, a pair, or the station as a whole."""

    key: str = ""
    label: str = ""  # as it stands within a sentence: ``"A" transmitter``
    noun: str = "station"  # what such units are counted as
    transmitter: str | None = None
    receiver: str | None = None
    line: str | None = None


@dataclass(frozen=True, slots=True)
class Point:
    """Where within a subject a result was taken: a slot, a frequency, a test point."""

    key: str = ""
    label: str = ""  # as it stands in brackets after the subject: ``high slot, 1002 kHz``


WHOLE_STATION = Subject()
ANYWHERE = Point()


def result_id(*pieces: str) -> str:
    """Join station, test, subject, measurand and point, leaving out those that are empty."""
    return ".".join(filter(None, pieces))


@dataclass(frozen=True, slots=True)
class Result:
    """One value of the report, under an id that is the same in every build."""

    station: str  # "a" or "b"; empty in a study
    test: str
    measurand: Measurand
    value: Value
    subject: Subject = WHOLE_STATION
    point: Point = ANYWHERE
    checks: tuple[Check, ...] = ()
    conditions: Conditions = UNSTATED  # in which it was measured
    lack: MissingInput | None = None  # why it has no value, if its reduction knows

    @property
    def id(self) -> str:
        """For example ``b.transmitter_power.tx-a.output_power``."""
        subject, point = self.subject.key, self.point.key
        return result_id(self.station, self.test, subject, self.measurand.name, point)

    @property
    def verdict(self) -> Verdict:
        """The verdict against all of its limits together."""
        if not self.value.known:
            return verdict_without_number(self.value)
        return overall(check.verdict for check in self.checks) if self.checks else Verdict.NO_LIMIT

    def margin(self, check: Check) -> Value:
        """Return the size of a check's margin, with digits enough not to print as zero."""
        unit = "dB" if self.value.unit.startswith("dB") else self.value.unit.removeprefix(":1")
        if check.margin is None:
            return computed(None, unit)
        size = abs(check.margin)
        if (usual := self.measurand.decimals_of(self.value.number or 0)) is None:
            return computed(float(f"{size:.3g}"), unit, None)
        exact = _decimals(format_number(float(f"{size:.10g}")))
        decimals = max(_decimals(self.value.digits), min(exact, usual))
        while size and not float(format_number(size, decimals)) and decimals < _MOST_DECIMALS:
            decimals += 1
        return computed(size, unit, decimals)


def make_result(
    station: str,
    test: str,
    measurand: Measurand,
    value: Value,
    *,
    subject: Subject = WHOLE_STATION,
    point: Point = ANYWHERE,
    limits: Iterable[Limit] = (),
) -> Result:
    """Judge a value, and give it digits enough that the print agrees with the verdict."""
    if value.known and value.unit != measurand.unit:
        raise TypeError(f"{measurand.name} is in {measurand.unit!r}, not {value.unit!r}")
    own_id = result_id(station, test, subject.key, measurand.name, point.key)
    value = replace(value, unit=measurand.unit, rests_on=value.rests_on | {own_id})
    number = value.number or 0
    if value.origin in (Origin.COMPUTED, Origin.ESTIMATED) or is_endless(number):
        value = value.shown(measurand.decimals_of(number))
    if value.decimals is None:
        value = value.shown(supported_decimals(number, value.unit))
    checks = tuple(judge(value, limit) for limit in limits)
    while value.decimals is not None and value.decimals < _MOST_DECIMALS:
        if _print_agrees(value, checks):
            break
        value = value.shown(value.decimals + 1)
    return Result(station, test, measurand, value, subject, point, checks)


def _decimals(text: str) -> int:
    return len(text.partition(".")[2])


def _print_agrees(value: Value, checks: tuple[Check, ...]) -> bool:
    if not (value.known and checks):
        return True
    printed = replace(value, number=float(value.digits))
    return all(judge(printed, check.limit).verdict is check.verdict for check in checks)
