"""A number that knows its unit and where it came from, or why there is none."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Context, Decimal
from enum import StrEnum
from functools import lru_cache

MIXED_MARK = "§"
MIXED_LEGEND = f"A value marked {MIXED_MARK} rests on readings from both before and after a repair."
_UNSPACED_UNITS = {"", "°", ":1"}
_CONVERTED_FIGURES = 4
# Our own bounds: no level meter resolves better than 0.01 dB, which is 0.2 % of a power.
_DECIBEL_DECIMALS, _POWER_FIGURES = 2, 4
_POWER_UNITS = {"W", "mW", "kW", "pW", "pW0", "pWC0", "pWp0"}
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)  # room for every digit of any float


class Origin(StrEnum):
    """Where a value came from. The last three have no number."""

    MEASURED = "measured"
    ENTERED = "entered"
    CATALOGUE = "catalogue"
    COMPUTED = "computed"
    ESTIMATED = "estimated"  # by a stand-in for a graph that is lost
    ASSUMED = "assumed"  # a default
    NA = "NA"  # does not apply
    DNA = "DNA"  # data not available
    OFF_SCALE = "off scale"


@lru_cache(maxsize=16384, typed=True)
def format_number(number: float, decimals: int | None = None) -> str:
    """Write a number as an engineer would: halves round away from zero, and there is no -0.

    Without ``decimals`` a reading prints as typed, and one whose unit was changed to four figures.
    """
    if decimals is None and abs(number) >= 1e-4 and is_endless(number):
        number = round(number, decimals_for(number, _CONVERTED_FIGURES))
    if decimals is None and 0 < abs(number) < 1e-4:
        mantissa, exponent = f"{number:.2e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    exact = Decimal(f"{number:.10g}")
    if decimals is not None:
        exact = exact.quantize(Decimal(1).scaleb(-decimals), context=_ROUNDING)
    return f"{exact if exact else abs(exact):f}"


def is_endless(number: float) -> bool:
    """Whether a number has more digits than anyone types, as after a change from dBm to watts."""
    return f"{number:.10g}" != f"{number:.13g}"


def decimals_for(number: float, figures: int) -> int:
    """Return the decimals that give so many significant figures, or none if it has more."""
    return max(figures - 1 - math.floor(math.log10(abs(number) or 1)), 0)


def supported_decimals(number: float, unit: str) -> int | None:
    """Return the decimals that a measurement supports, if a number has more; else ``None``."""
    if unit.startswith("dB") and "/" not in unit:
        most = _DECIBEL_DECIMALS
    elif unit in _POWER_UNITS and abs(number) >= 1e-4:
        most = decimals_for(number, _POWER_FIGURES)
    else:
        return None
    return most if float(f"{number:.13g}") != round(number, most) else None


def with_unit(text: str, unit: str) -> str:
    """Return a written number followed by its unit."""
    return text + unit if unit in _UNSPACED_UNITS else f"{text} {unit}"


@dataclass(frozen=True, slots=True)
class Value:
    """A finite number with its unit and origin; or NA, DNA or off scale."""

    number: float | None
    unit: str
    origin: Origin
    decimals: int | None = None
    rests_on: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """The ids of the results that it was derived from; a result's value has its own id too."""
    mixed: bool = False
    """Whether those results were read on both sides of a repair."""

    def __post_init__(self) -> None:
        if self.number is not None:
            if not math.isfinite(self.number):
                raise ArithmeticError(f"a result in {self.unit!r} came out as {self.number}")
            object.__setattr__(self, "number", float(self.number))

    @property
    def known(self) -> bool:
        """Whether there is a number."""
        return self.number is not None

    @property
    def bound(self) -> str | None:
        """The word over or under, if the number is only one end of what the quantity may be."""
        return None

    @property
    def text(self) -> str:
        """The number as a document prints it: without its unit, and marked if it is mixed."""
        return self.digits + MIXED_MARK * self.mixed

    @property
    def digits(self) -> str:
        """The number alone, or why there is none."""
        if self.number is None:
            return self.origin.value
        if self.decimals is None:
            return format_number(self.number, supported_decimals(self.number, self.unit))
        return format_number(self.number, self.decimals)

    def __str__(self) -> str:
        return with_unit(self.digits, self.unit if self.known else "") + MIXED_MARK * self.mixed

    def shown(self, decimals: int | None) -> "Value":
        """Return the same value, to be printed with so many decimals."""
        return self if decimals == self.decimals else replace(self, decimals=decimals)

    def resting_on(self, *others: object) -> "Value":
        """Return the same value, noting that it was derived from these values as well."""
        ids = self.rests_on.union(*(item.rests_on for item in others if isinstance(item, Value)))
        return self if ids == self.rests_on else replace(self, rests_on=ids)

    def otherwise(self, other: "Value") -> "Value":
        """Return this value if it has a number, else the other."""
        return self if self.known else other


NA = Value(None, "", Origin.NA)
DNA = Value(None, "", Origin.DNA)
OFF_SCALE = Value(None, "", Origin.OFF_SCALE)


def _value(number: float | None, unit: str, origin: Origin, decimals: int | None) -> Value:
    return Value(number, unit, Origin.DNA if number is None else origin, decimals)


def measured(number: float | None, unit: str = "", decimals: int | None = None) -> Value:
    """Return an instrument's reading; DNA for ``None``, as with each origin below."""
    return _value(number, unit, Origin.MEASURED, decimals)


def entered(number: float | None, unit: str = "", decimals: int | None = None) -> Value:
    """Return a design value, or a result that the author typed in place of its readings."""
    return _value(number, unit, Origin.ENTERED, decimals)


def catalogued(number: float | None, unit: str = "", decimals: int | None = None) -> Value:
    """Return a value from the catalogue."""
    return _value(number, unit, Origin.CATALOGUE, decimals)


def computed(number: float | None, unit: str = "", decimals: int | None = 1) -> Value:
    """Return a value worked out from others."""
    return _value(number, unit, Origin.COMPUTED, decimals)


def estimated(number: float | None, unit: str = "", decimals: int | None = 1) -> Value:
    """Return a value from a stand-in for a lost graph."""
    return _value(number, unit, Origin.ESTIMATED, decimals)


def assumed(number: float | None, unit: str = "", decimals: int | None = None) -> Value:
    """Return a default that stands in for an input."""
    return _value(number, unit, Origin.ASSUMED, decimals)


def derive(
    formula: Callable[..., float | None],
    unit: str,
    /,
    *arguments: object,
    decimals: int | None = 1,
    **keywords: object,
) -> Value:
    """Apply a formula to values. This is the one place where NA and DNA spread.

    Arguments that are values reach the formula as floats. If one is NA the result is NA; if one
    has no number for another reason, or is ``None``, the result is DNA.
    """
    given = (*arguments, *keywords.values())
    if any(isinstance(item, Value) and item.origin is Origin.NA for item in given):
        return replace(NA, unit=unit)
    if any(_plain(item) is None for item in given):
        return replace(DNA, unit=unit)
    number = formula(*map(_plain, arguments), **{k: _plain(v) for k, v in keywords.items()})
    return computed(number, unit, decimals).resting_on(*given)


def _plain(item: object) -> object:
    return item.number if isinstance(item, Value) else item
