"""Numbers and quantities as people type them."""

import math
import re
from functools import lru_cache

from tepc.reports.problems import BadValueError
from tepc.reports.read import size_limits
from tepc.reports.read.units import convert, units_like

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−‐‑‒–—﹣－", "-")
    | dict.fromkeys("\t\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {chr(0xFF10 + digit): str(digit) for digit in range(10)}
    | {"＋": "+", "．": "."}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_POWER = r"10(?:\^|\*\*|(?=[⁰¹²³⁴-⁹⁻⁺]))([-+⁻⁺]?[0-9⁰¹²³⁴-⁹]+)"
_QUANTITY = re.compile(
    rf"""(?P<sign>[-+]?)\ *
    (?: (?P<power_alone>{_POWER})
      | (?P<fraction>(?:[0-9]+[-\ ])?[0-9]+/[0-9]+)
      | (?P<digits>[.,]?[0-9]+(?:[.,'’][0-9]+|\ [0-9]{{3}}(?![0-9]))*\.?)
        (?: [eE](?P<exponent>[-+]?[0-9]+) | \ *[x×*·]\ *(?P<power>{_POWER}) )?
    )\ *(?P<unit>(?![0-9.,]).*)""",
    re.VERBOSE,
)
_PLAIN = re.compile(r"[0-9]*[.,]?[0-9]*")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<mark>[.,'’ ])[0-9]{3}(?:(?P=mark)[0-9]{3})*)"
    r"(?:(?!(?P=mark))[.,](?P<decimals>[0-9]*))?"
)
_COMMA_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_NOT_A_NUMBER = ("that is not a number", "Write it in figures, such as 12.5 or 1e-6.")


def tidy(text: str) -> str:
    """Return a short value with plain spaces, digits and minus signs."""
    text = text.translate(_TYPOGRAPHY).strip()
    if len(text) > size_limits.VALUE_CHARACTERS:
        cause = f"a value cannot be longer than {size_limits.VALUE_CHARACTERS} characters"
        raise BadValueError(cause, "Give the value alone.")
    return text


def parse_number(text: str) -> float:
    """Return a finite number: ``-61.2``, ``61,2``, ``1,234.5``, ``1e-6``, ``2x10^-6``, ``4/3``."""
    number, unit = split_quantity(text)
    if unit:
        raise BadValueError("a plain number is due here", f"Leave out {unit}.")
    return number


def parse_quantity(text: str, unit: str, *, bare: bool = False) -> float:
    """Return a quantity in ``unit``.

    A number with no unit is taken to be in ``unit`` if ``bare``, or if no other unit is possible.
    """
    number, written = split_quantity(text)
    if written:
        return convert(number, written, unit)
    choices = units_like(unit)
    if bare or len(choices) == 1:
        return number
    mend = f"Write it with one of {', '.join(choices)}; for example {tidy(text)} {unit}."
    raise BadValueError("it has no unit", mend)


@lru_cache(maxsize=4096)  # tables repeat their numbers
def split_quantity(text: str) -> tuple[float, str]:
    """Return the number that a text starts with, and the rest: its unit as written."""
    match = _QUANTITY.fullmatch(tidy(text))
    if not match:
        raise BadValueError(*_NOT_A_NUMBER)
    if match["fraction"]:
        number = _fraction(match["fraction"])
    else:
        power = (match["power"] or match["power_alone"] or "")[2:].lstrip("^*")
        exponent = match["exponent"] or power.translate(_SUPERSCRIPTS) or "0"
        number = float(f"{_decimal(match['digits'] or '1')}e{exponent}")
    if not math.isfinite(number):
        raise BadValueError("that is too large", "Check the exponent.")
    return -number if match["sign"] == "-" and number else number, match["unit"]


def _fraction(text: str) -> float:
    *whole, numerator, denominator = map(int, re.split("[-/ ]", text))
    if denominator == 0:
        raise BadValueError(*_NOT_A_NUMBER)
    return sum(whole) + numerator / denominator


def _decimal(digits: str) -> str:
    """Return digits with a decimal point and no marks between the thousands."""
    if _COMMA_EITHER_WAY.fullmatch(digits):
        mend = f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}."
        raise BadValueError("its comma could mark either thousands or decimals", mend)
    if _PLAIN.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped['whole'].replace(grouped['mark'], '')}.{grouped['decimals'] or ''}"
    raise BadValueError(*_NOT_A_NUMBER)
