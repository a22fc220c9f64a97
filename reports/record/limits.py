"""Limits, and the verdict on a value against one."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum

from tepc.reports.problems import Location
from tepc.reports.record.conditions import UNSTATED, Conditions, MissingInput
from tepc.reports.record.value import Origin, Value, format_number, with_unit

# A value that equals its limit must not fail on the last bits of a unit conversion.
_FLOAT_NOISE = 1e-12


class Basis(StrEnum):
    """Whose figure a limit is."""

    STANDARD = "standard"
    SCHEDULE = "schedule"  # of the DCS circuit that the link carries
    EXPECTED = "expected"  # a tolerance about a predicted or engineered value
    MANUFACTURER = "manufacturer"


class Verdict(StrEnum):
    """How a result stands. Missing data never passes."""

    FAIL = "fail"
    PASS = "pass"
    NO_LIMIT = "no limit"
    DNA = "DNA"
    NA = "NA"


@dataclass(frozen=True, slots=True)
class Limit:
    """The range that a value should lie in, ends included, and who says so."""

    basis: Basis
    source: str
    unit: str
    low: float | None = None
    high: float | None = None
    band_hz: tuple[float, float] | None = None  # where a mask's step applies
    note: str = ""  # a sentence to print beside the verdict, such as an allowance
    conditions: Conditions = UNSTATED  # of the test, for it to give a verdict
    lack: MissingInput | None = None  # the missing input that would tell whether it applies at all
    written: tuple[str, Location] | None = field(default=None, compare=False)
    """For a limit of the user's, the measurand that it is written for, and its place."""

    def __post_init__(self) -> None:
        if self.low is None and self.high is None:
            raise ValueError(f"the limit from {self.source} has neither end")

    @property
    def text(self) -> str:
        """The range in few characters and without its unit, for a table's cell."""
        return self._worded("≥ ", "≤ ", "±")

    def __str__(self) -> str:
        return with_unit(self._worded("at least ", "at most ", "±"), self.unit)

    def _worded(self, at_least: str, at_most: str, about_zero: str) -> str:
        if self.high is None:
            return at_least + _figure(self.low)
        if self.low is None:
            return at_most + _figure(self.high)
        if self.low == -self.high:
            return about_zero + _figure(self.high)
        return f"{_figure(self.low)} to {_figure(self.high)}"


def _figure(end: float | None) -> str:
    assert end is not None
    return format_number(end)


@dataclass(frozen=True, slots=True)
class Check:
    """A value against one limit. The margin is to the nearer end, and negative outside."""

    limit: Limit
    verdict: Verdict
    margin: float | None
    reason: str = ""  # a sentence that says why a value with a number was not judged
    mend: str = field(default="", compare=False)  # what would let it be; for the console alone


def withheld(limit: Limit, lack: MissingInput) -> Check:
    """Return the check of a limit that cannot give a verdict."""
    return Check(limit, Verdict.DNA, None, lack.sentence, lack.mend)


def outside_band(limit: Limit) -> Check:
    """Return the check of a limit that holds in a band for which there is no value."""
    text = "it holds only in a band of frequencies, and no value is known to lie in that band"
    return withheld(
        limit, MissingInput(text, "Give readings in the limit's band, or remove its band.")
    )


def judge(value: Value, limit: Limit) -> Check:
    """Compare the unrounded value with a limit."""
    if value.number is None:
        return Check(limit, verdict_without_number(value), None)
    if limit.lack:
        return withheld(limit, limit.lack)
    if value.unit != limit.unit:
        raise TypeError(f"a value in {value.unit!r} cannot meet a limit in {limit.unit!r}")
    margin = min(
        sign * (value.number - end)
        for sign, end in ((1, limit.low), (-1, limit.high))
        if end is not None
    )
    if abs(margin) <= _FLOAT_NOISE * max(abs(value.number), abs(limit.high or limit.low or 0)):
        margin = 0.0
    return Check(limit, Verdict.PASS if margin >= 0 else Verdict.FAIL, margin)


def verdict_without_number(value: Value) -> Verdict:
    """Return the verdict on a value that is NA, DNA or off scale."""
    return {Origin.NA: Verdict.NA, Origin.OFF_SCALE: Verdict.FAIL}.get(value.origin, Verdict.DNA)


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    """Return one verdict for many: a failure decides, and a gap keeps the rest from passing."""
    present = set(verdicts)
    order = (Verdict.FAIL, Verdict.DNA, Verdict.PASS, Verdict.NO_LIMIT, Verdict.NA)
    return next((verdict for verdict in order if verdict in present), Verdict.DNA)
