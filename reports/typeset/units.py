"""The units that an organization asks for, and a number's way into them."""

import re
from dataclasses import dataclass, replace

from tepc.reports.read.units import convert
from tepc.reports.record.limits import Limit
from tepc.reports.record.page_setup import PageSetup
from tepc.reports.record.sheets import Cell
from tepc.reports.record.value import MIXED_MARK, Value, decimals_for, format_number, with_unit

_CHOICES = {
    "us": {"km": "mi", "m": "ft"},
    "metric": {"mi": "km", "ft": "m"},
    "dBm": {"W": "dBm", "kW": "dBm", "mW": "dBm"},
}
_FIGURES = 3  # of a converted length or power, at the least
_LEAST_POWER = 1e-30  # stands in for none, which has no level
_SIZES = re.compile(r"[\d.]+(?:(?: × |; )[\d.]+)*")  # of reflectors: "8 × 12; 6 × 8"


@dataclass(frozen=True, slots=True)
class ConvertedValue(Value):
    """A value that prints its unit even in a cell, whose head may name the former one."""

    @property
    def text(self) -> str:
        return str(self)


@dataclass(frozen=True, slots=True)
class ConvertedLimit(Limit):
    """A limit that does the same."""

    @property
    def text(self) -> str:
        return with_unit(self._worded("≥ ", "≤ ", "±"), self.unit)


def beneath(unit: str, item: Value | Limit) -> str:
    """Return the text of a value or a limit beneath a head that names a unit, or none."""
    if isinstance(item, ConvertedValue) and item.unit == unit:
        return item.digits + MIXED_MARK * item.mixed
    if isinstance(item, ConvertedLimit) and item.unit == unit:
        return item.text.removesuffix(f" {unit}")
    if isinstance(item, Value) and item.known and not item.unit:
        return replace(item, unit=unit).text  # the unit decides the digits
    return item.text


def chosen_unit(setup: PageSetup, unit: str) -> str:
    """Return the unit in which to print what is held in another, or in the same."""
    choices = _CHOICES.get(setup.units, {}) | _CHOICES.get(setup.power_unit, {})
    return choices.get(unit, unit)


def number_in(number: float, unit: str, to_unit: str) -> float:
    """Return a length or a power in another unit."""
    return convert(max(number, _LEAST_POWER) if to_unit == "dBm" else number, unit, to_unit)


def usual_decimals(number: float, unit: str) -> int:
    """Return the decimals of a converted number."""
    return 1 if unit == "dBm" else decimals_for(number, _FIGURES) if number else 0


def value_in(value: Value, to_unit: str) -> Value:
    """Return a value in another unit, with the same origin."""
    if value.unit == to_unit:
        return value
    if value.number is None:
        return replace(value, unit=to_unit)
    number = number_in(value.number, value.unit, to_unit)
    decimals = usual_decimals(number, to_unit)
    return ConvertedValue(number, to_unit, value.origin, decimals, value.rests_on, value.mixed)


def cell_in(cell: Cell, unit: str, to_unit: str) -> Cell:
    """Return a cell that stands beneath a head in ``unit``, for a head in ``to_unit``."""
    if unit == to_unit:
        return cell
    if isinstance(cell, Value):
        if cell.unit in ("", unit):
            return value_in(replace(cell, unit=unit), to_unit)
        return cell if cell.unit == to_unit else str(cell)

    def size(match: re.Match[str]) -> str:
        number = number_in(float(match[0]), unit, to_unit)
        return format_number(number, usual_decimals(number, to_unit))

    if _SIZES.fullmatch(cell):
        return re.sub(r"\d+(?:\.\d+)?", size, cell)
    return f"{cell} ({unit})" if any(map(str.isdigit, cell)) else cell
