"""Tell how a link's results changed, from two results.json and nothing else."""

import math
from dataclasses import dataclass
from enum import StrEnum

from tepc.reports.record.checklist import CHECKLIST_MEASURAND
from tepc.reports.record.export import Json
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better
from tepc.reports.record.value import Origin, Value, computed, format_number

_POWER_UNITS = frozenset({"W", "mW", "kW", "pWC0", "pWp0", "pW0"})
_VSWR_UNIT = ":1"
_FLOAT_NOISE = 1e-8  # results.json keeps ten digits, of which the last may differ by processor


class Kind(StrEnum):
    """What a change amounts to, in the order that a reader should see them."""

    REGRESSION = "regression"
    IMPROVEMENT = "improvement"
    CHANGE = "change"  # neither for the better nor for the worse
    DROPPED = "dropped"
    ADDED = "added"
    DRIFT = "drift"


class Cause(StrEnum):
    """Why a result changed."""

    INPUT = "input"
    METHOD = "method"
    BOTH = "input and method"
    UNKNOWN = "unknown"  # this tepc cannot evaluate the baseline's inputs


@dataclass(frozen=True, slots=True)
class Tolerance:
    """How far a value may move and still be only drift.

    Appendix C of CCP 702-1 allows 1 dB for the accuracy of a measurement. The per cent is our own.
    """

    decibels: float = 1.0
    per_cent: float = 10.0

    def __str__(self) -> str:
        return (
            f"{format_number(self.decibels)} dB for levels and powers, and "
            f"{format_number(self.per_cent)} % for other values"
        )


@dataclass(frozen=True, slots=True)
class Change:
    """One result, as results.json gave it before and after; ``None`` where it had none."""

    before: Json | None
    after: Json | None
    kind: Kind
    cause: Cause = Cause.INPUT

    @property
    def result(self) -> Json:
        """The newer of the two."""
        result = self.after or self.before
        assert result is not None
        return result

    @property
    def mixed(self) -> bool:
        """Whether either rests on readings from both sides of a repair."""
        return is_mixed(self.before) or is_mixed(self.after)

    @property
    def difference(self) -> Value:
        """After less before, to as many decimals as either is printed with, and never as 0."""
        unit = difference_unit(self.result["unit"])
        if not (self.before and self.after and _comparable(self.before, self.after)):
            return Value(None, unit, Origin.NA)
        number = float(f"{self.after['value'] - self.before['value']:.9g}")
        printed = (self.before["printed"], self.after["printed"])
        decimals = max(len(text.partition(".")[2]) for text in printed)
        if any("e" in text for text in printed) or not round(number, decimals):
            number = float(f"{number:.2g}")
            text = format_number(number)
            return computed(number, unit, None if "e" in text else len(text.partition(".")[2]))
        return computed(number, unit, decimals)


def by_id(results: Json) -> dict[str, Json]:
    """Return the results of a results.json by their ids."""
    return {result["id"]: result for result in results["results"]}


def find_changes(before: Json, after: Json, tolerance: Tolerance) -> list[Change]:
    """Return each result that differs between two results.json, the regressions first."""
    old, new = by_id(before), by_id(after)
    pairs = ((old.get(key), new.get(key)) for key in new | old)
    changes = [Change(a, b, _kind(a, b, tolerance)) for a, b in pairs if differs(a, b)]
    return sorted(changes, key=lambda change: list(Kind).index(change.kind))


def differs(before: Json | None, after: Json | None) -> bool:
    """Whether a result's value or verdict changed. One that is NA or DNA is as good as absent."""
    if before is None or after is None or not (has_data(before) and has_data(after)):
        return has_data(before) != has_data(after)
    if before["verdict"] != after["verdict"]:
        return True
    if not _comparable(before, after):
        return bool((before["printed"], before["unit"]) != (after["printed"], after["unit"]))
    return not math.isclose(before["value"], after["value"], rel_tol=_FLOAT_NOISE, abs_tol=1e-15)


def has_data(result: Json | None) -> bool:
    """Whether there is a result with a number, or with a reading that was off scale."""
    return result is not None and result["origin"] not in (Origin.NA, Origin.DNA)


def is_mixed(result: Json | None) -> bool:
    """Whether a result rests on both sides of a repair. Earlier versions of tepc did not say."""
    return result is not None and bool(result.get("mixed"))


def is_answer(result: Json) -> bool:
    """Whether a result is a checklist item's yes or no, which has no margin or difference."""
    return bool(result["id"].endswith(f".{CHECKLIST_MEASURAND}"))


def difference_unit(unit: str) -> str:
    """Return the unit of a difference between two values."""
    return "dB" if _is_level(unit) else unit.removeprefix(_VSWR_UNIT)


def decibels_between(first: float, second: float, unit: str) -> float | None:
    """Return how far a level or a power lies above another; ``None`` for other quantities."""
    if _is_level(unit):
        return second - first
    if unit in _POWER_UNITS and min(first, second) > 0:
        return 10 * math.log10(second / first)
    return None


def scale_of(limit: Json, unit: str) -> float:
    """Return a limit's size, of which per cents are taken: half its range, or else its one end."""
    low, high = limit["min"], limit["max"]
    if low is not None and high is not None and unit != _VSWR_UNIT:
        return float(high - low) / 2
    return _size(low if high is None else high, unit)


def _size(number: float, unit: str) -> float:
    return abs(number - 1 if unit == _VSWR_UNIT else number)


def _is_level(unit: str) -> bool:
    return unit.startswith("dB") and "/" not in unit.partition("(")[0]


def _comparable(before: Json, after: Json) -> bool:
    numbers = None not in (before["value"], after["value"]) and not is_answer(after)
    return numbers and before["unit"] == after["unit"]


def _kind(before: Json | None, after: Json | None, tolerance: Tolerance) -> Kind:
    if before is None or not has_data(before):
        return Kind.ADDED
    if after is None or not has_data(after):
        return Kind.DROPPED
    kind = _kind_of_move(before, after, tolerance)
    newly_failed = after["verdict"] == Verdict.FAIL != before["verdict"]
    if is_mixed(after) or (is_mixed(before) and not newly_failed):
        return kind if kind is Kind.DRIFT else Kind.CHANGE
    return kind


def _kind_of_move(before: Json, after: Json, tolerance: Tolerance) -> Kind:
    if before["verdict"] != after["verdict"]:
        if after["verdict"] == Verdict.FAIL:
            return Kind.REGRESSION
        if (before["verdict"], after["verdict"]) == (Verdict.FAIL, Verdict.PASS):
            return Kind.IMPROVEMENT
        if not _comparable(before, after) or _within(before, after, tolerance):
            return Kind.CHANGE
    if not _comparable(before, after):
        return Kind.REGRESSION if after["origin"] == Origin.OFF_SCALE else Kind.CHANGE
    if _within(before, after, tolerance):
        return Kind.DRIFT
    gain = _gain(before, after)
    return Kind.CHANGE if not gain else Kind.IMPROVEMENT if gain > 0 else Kind.REGRESSION


def _within(before: Json, after: Json, tolerance: Tolerance) -> bool:
    first, second, unit = before["value"], after["value"], after["unit"]
    if (moved_db := decibels_between(first, second, unit)) is not None:
        return abs(moved_db) <= tolerance.decibels + _FLOAT_NOISE
    scales = (scale_of(limit, unit) for limit in before["limits"])
    allowed = tolerance.per_cent / 100 * min(scales, default=_size(first, unit))
    return bool(abs(second - first) <= allowed * (1 + _FLOAT_NOISE))


def _gain(before: Json, after: Json) -> float:
    """Return a number that is positive for a move to the better, and 0 if none can be told."""
    first, second = float(before["value"]), float(after["value"])
    if after["better"] in (Better.HIGHER, Better.LOWER):
        return second - first if after["better"] == Better.HIGHER else first - second
    if after["limits"]:
        return _margin(second, after["limits"]) - _margin(first, after["limits"])
    # An offset that has no limit has no scale: from 1 Hz to 2 Hz is not twice as bad.
    scaled = after["better"] == Better.NEARER_ZERO and _is_level(after["unit"])
    return abs(first) - abs(second) if scaled else 0.0


def _margin(number: float, limits: list[Json]) -> float:
    above = (number - limit["min"] for limit in limits if limit["min"] is not None)
    below = (limit["max"] - number for limit in limits if limit["max"] is not None)
    return float(min([*above, *below]))
