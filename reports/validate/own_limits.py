"""Amounts and limits in any unit, as the author writes them for a test of their own."""

import re
from dataclasses import dataclass

from tepc.reports.problems import BadValueError
from tepc.reports.read.quantities import split_quantity, tidy
from tepc.reports.read.units import convert, dimension, find_unit

# Units are looked up without regard to case. These would be taken for others: the nanometer and
# the newton meter for the nautical mile, the siemens for the second, bytes for bits.
_OTHER_UNITS = re.compile(r"[nN][ .]?m|[mµμun]?S|H|mHz|M[VAms]|[kKM]?B(/s|ps)")
_SECOND_NUMBER = re.compile(r"([-+±]|\+/-|to |or )\s*[-+.]?\d")
_MARK = re.compile(r"(?!:\s?1$)[:;,.=<>~*^&|+-]|/\s*\d")  # but 1.5:1 is a ratio
_OVERLOAD = re.compile(r"O\.?L\.?|OVR|OFL|OVLD|over ?(load|range)", re.I)  # as meters show it
_MULTIPLIER = re.compile(r"[kKMG]|bn|thousand|[mMbB]illion")
_SMALLER_PART = re.compile(r"(?!per |(?:[cmk]?m|ft|in)[23]\b)(?:[A-Za-z]+\.?|['′°]) ?\d.*")
_AT_LEAST = re.compile(r"(?:>=|≥|at least|not less than|min(?:imum|\.)?)\s*(.+)", re.I)
_AT_MOST = re.compile(r"(?:<=|≤|at most|not more than|max(?:imum|\.)?)\s*(.+)", re.I)
_TOLERANCE = re.compile(r"±|\+/-|\+-|within", re.I)
_RANGE = re.compile(r"\s+to\s+|\.\.+|(?<=[\w%°])(?<!\d[eE])\s*-\s*(?=[-+]?\.?\d)")
LIMIT_FORMS = "Write it like: at least 5 V, at most 5 V, 2 to 5 V, or 48 V ± 2 V."


@dataclass(frozen=True, slots=True)
class Amount:
    """A number, and its unit if one was written."""

    number: float
    unit: str = ""

    def to(self, unit: str) -> float:
        """Return the number in another unit, or raise ``BadValueError``."""
        if self.unit == unit:
            return self.number
        source, target = _known(self.unit), _known(unit)
        if not (source and target and dimension(source) == dimension(target)):
            cause = f"{self.unit} cannot be converted to {unit}"
            raise BadValueError(cause, "Write the value and its limit in the same unit.")
        return convert(self.number, source, target)


Ends = tuple[Amount | None, Amount | None]


def unit_text(written: str) -> str:
    """Return a unit as it was written, but with the usual capitals if it is a known symbol."""
    written = " ".join(written.split())
    symbol = _known(written)
    return symbol if symbol and symbol.casefold() == written.casefold() else written


def parse_amount(text: str) -> Amount:
    """Return one number with any unit."""
    number, unit = split_quantity(text)
    if _SECOND_NUMBER.match(unit):
        raise BadValueError("one number is due", "Give each reading a row of its own.")
    if _OVERLOAD.fullmatch(unit):
        raise BadValueError("the meter was off scale", "Read it again on a higher range.")
    if _MARK.match(unit):
        mend = "Write one number and its unit; a time like 1.75 h or 105 min."
        raise BadValueError(f'"{unit[:20]}" is not a unit', mend)
    return Amount(number, unit_text(unit))


def is_part_of_number(unit: str) -> bool:
    """Tell what only looks like a unit, as in 5k or 1 h 45 min."""
    return bool(_MULTIPLIER.fullmatch(unit) or (_SMALLER_PART.fullmatch(unit) and not _known(unit)))


def parse_limit(text: str) -> Ends:
    """Return the least and the greatest amounts that pass."""
    text = tidy(text)
    if match := _AT_LEAST.fullmatch(text):
        return parse_amount(match[1]), None
    if match := _AT_MOST.fullmatch(text):
        return None, parse_amount(match[1])
    if text.startswith(("<", ">")):
        words = "at most" if text[0] == "<" else "at least"
        raise BadValueError("a limit includes its ends", f"Write: {words} {text[1:].strip()}")
    if len(parts := _TOLERANCE.split(text)) == 2:
        return _about(parse_amount(parts[0].strip() or "0"), parse_amount(parts[1]))
    if len(parts := _RANGE.split(text)) == 2:
        low, high = map(parse_amount, parts)
        if high.number < low.number < 0 and len({low.unit, high.unit} - {""}) < 2:
            low, high = high, low  # -42 to -56 V goes by size
        return Amount(low.number, low.unit or high.unit), Amount(high.number, high.unit or low.unit)
    raise BadValueError("it does not say which values pass", LIMIT_FORMS)


def _about(centre: Amount, tolerance: Amount) -> Ends:
    unit, half = centre.unit or tolerance.unit, tolerance.number
    is_level = unit.startswith("dB")
    if tolerance.unit == "%" and centre.number and not centre.unit:
        raise BadValueError("it is not clear what the per cent is of", LIMIT_FORMS)
    if tolerance.unit == "%" != unit and not is_level:
        half *= centre.number / 100
    elif tolerance.unit not in ("", unit) and not (is_level and tolerance.unit == "dB"):
        raise BadValueError(f"its tolerance is not in {unit}", LIMIT_FORMS)
    low, high = (float(f"{centre.number + sign * abs(half):.12g}") for sign in (-1, 1))
    return Amount(low, unit), Amount(high, unit)


def _known(written: str) -> str | None:
    return None if _OTHER_UNITS.fullmatch(written) else find_unit(written)
