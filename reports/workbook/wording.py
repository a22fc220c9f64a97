"""The sentences and figures that the blank sheets print."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from typing import Any

from tepc.reports.evaluate.specifications import Specifications
from tepc.reports.record.limits import Limit
from tepc.reports.record.results import Measurand
from tepc.reports.record.value import format_number, with_unit
from tepc.reports.record.wording import upper_first
from tepc.reports.typeset.typography import MINUS
from tepc.reports.workbook.columns import Column, Holds, words
from tepc.reports.workbook.guides import Case, Condition, Guide
from tepc.reports.workbook.solving import Solution

INSTRUCTIONS = (
    "Type in the yellow cells, and leave blank what you did not read. Many columns are "
    "alternatives: select a cell to see what its column takes.",
    "A bare number is in the heading's unit. For another unit, type it with the number: 30.1 dBm.",
    "A cell turns red if the report will fail it: look for the cause before you leave. Amber is "
    "outside a limit, but proves no failure. A cell that stays yellow is no pass.",
    "Use the spare rows, or add rows, for channels and other units. In a table such as a sweep, "
    "a row that names no station or unit continues the row above.",
    "Name a log or an instrument's file by its path from this workbook's folder. "
    "The + above a sheet opens the settings that few logs need.",
    "On the Notes sheet, give each test's date and remarks, or say why it was not made.",
    "Keep the sheets' names and headings. Save as .xlsx in the link's folder, under a name that no "
    "earlier workbook has, and give that name as workbook in the evaluation or the retest.",
)
_HOW_TO_TYPE = {
    Holds.LIST: "Part several with semicolons.",
    Holds.PAIRS: "Write name = value; name = value.",
    Holds.FILE: "The file's name.",
}
ABOVE = "see above"
_UNSHOWN = " No blank shows this limit: the report works it out."
_KILOHERTZ_FROM = 1e4
_FIGURES = 4
_EXACT_FIGURES = 8  # an end with no more than these was written so, and is not rounded


def help_text(column: Column) -> str:
    """Return what a column takes."""
    how = _HOW_TO_TYPE.get(column.holds, "")
    return " ".join(filter(None, (described(column), how, "Required." * column.required)))


def described(column: Column) -> str:
    """Return a column's description, with any key in it spelled as a heading."""
    return re.sub(r"\b[a-z]+(_[a-z0-9]+)+\b", lambda key: words(key[0]), column.description)


def expected_text(guide: Guide, unit: str) -> str:
    """Return an expected value without its unit, or nothing."""
    shown = guide.shown
    if shown is None or shown.expected is None:
        return " or ".join(guide.right)
    return _figure(shown.expected, ROUND_HALF_UP, _place(shown, unit))


def limit_text(guide: Guide, unit: str) -> str:
    """Return a limit without its unit, or where to find it."""
    if shown := guide.shown:
        return _spans(shown, unit)
    return ABOVE if guide.cases else ""


def _spans(figures: Solution, unit: str) -> str:
    """A limit is rounded inward, so what seems to pass does."""
    place, spans = _place(figures, unit), []
    for low, high in figures.passing:
        if math.isinf(low):
            spans.append(f"≤ {_figure(high, ROUND_FLOOR, place)}")
        elif math.isinf(high):
            spans.append(f"≥ {_figure(low, ROUND_CEILING, place)}")
        else:
            ends = _figure(low, ROUND_CEILING, place), _figure(high, ROUND_FLOOR, place)
            spans.append(" to ".join(dict.fromkeys(ends)))
    return " or ".join(spans)


def provisos(columns: Sequence[Column], guide: Guide) -> Iterator[str]:
    """Yield what some blanks' figures depend on, and the limits that do not stand beside them."""
    label, unit = _listed([column.label for column in columns]), columns[0].unit
    plain = next((case for case in guide.cases if case.is_plain), None)
    if plain and plain.when:
        labels = ", ".join(condition.column.label for condition in plain.when)
        yield f"The figures beside {label} hold while these are blank: {labels}."
    listed: dict[str, list[Case]] = {}
    for case in guide.cases:
        told = [
            each for each in case.when if _is_told(each) and each.column.holds is not Holds.FLAG
        ]
        is_beside = plain and case.figures.passing == plain.figures.passing and not told
        if not (case.shift or is_beside):
            listed.setdefault(with_unit(_spans(case.figures, unit), unit), []).append(case)
    if limits := [f"{limit} if {_either(cases)}" for limit, cases in listed.items()]:
        yield f"Limit on {label}: {'; '.join(limits)}."
    shifts = [case for case in guide.cases if case.shift]
    for other in dict.fromkeys(case.shift.column for case in shifts if case.shift):
        its = [case for case in shifts if case.shift and case.shift.column is other]
        simple = next((case for case in its if all(c.is_blank for c in case.when[1:])), None)
        simple = simple or (None if its[1:] else its[0])
        others = [each.column for each in simple.when[1:] if each.is_blank] if simple else []
        blank = ", ".join(each.label for each in others if each.holds is not Holds.FILE)
        how = _formula(simple) if simple else "moves in step"
        how += f" if {met}" if simple and (met := _either([simple])) else ""
        unless = f", while these are blank: {blank}" if blank else ""
        yield f"With {other.label}, the limit on {label} {how}{unless}."


def _listed(labels: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(labels[:-1]), labels[-1])))


def _either(cases: Sequence[Case]) -> str:
    """Return the conditions of some cases, less those that another's include."""
    each = list(dict.fromkeys(tuple(filter(_is_told, case.when)) for case in cases))
    fewest = [when for when in each if when and not any(set(other) < set(when) for other in each)]

    def merged(place: int) -> list[str]:
        """Join the cases that differ only in their first condition, or in their last."""
        entries: dict[tuple[tuple[Condition, ...], Column], list[str]] = {}
        for when in fewest:
            rest = tuple(condition for condition in when if condition is not when[place])
            entries.setdefault((rest, when[place].column), []).append(_entry(when[place]))
        return [
            "".join(f"{other.column.label} is {_entry(other)} and " for other in rest)
            + f"{column.label} is {' or '.join(texts)}"
            for (rest, column), texts in entries.items()
        ]

    return min((", or ".join(merged(place)) for place in (-1, 0)), key=len)


def _is_told(condition: Condition) -> bool:
    return bool(condition.word) or any(map(math.isfinite, condition.span or ()))


def _entry(condition: Condition) -> str:
    if condition.span is None:
        return condition.word
    unit = condition.column.unit
    return with_unit(_spans(Solution(passing=(condition.span,)), unit), unit)


def _formula(case: Case) -> str:
    """Return a limit that follows another cell, as arithmetic for a team with paper."""
    shift = case.shift
    assert shift
    name = f"10^({MINUS}{shift.column.label}/10)" if shift.is_loss else shift.column.label

    def end(offset: float, slope: float) -> str:
        size = format_number(float(f"{abs(slope):.6g}"))
        term = name if size == "1" else f"{size} \N{MULTIPLICATION SIGN} {name}"
        figure = format_number(float(f"{offset:.4g}"))
        if not slope:
            return figure
        if not offset:
            return "-" * (slope < 0) + term
        if slope < 0:
            return f"{figure} {MINUS} {term}"
        return f"{term} {MINUS if offset < 0 else '+'} {figure.lstrip('-')}"

    slopes, spans = iter(shift.slopes), []
    for low, high in case.figures.passing:
        ends = [end(offset, next(slopes)) for offset in (low, high) if math.isfinite(offset)]
        sign = "≤ " if math.isinf(low) else "≥ " if math.isinf(high) else ""
        spans.append(sign + " to ".join(dict.fromkeys(ends)))
    return f"is {' or '.join(spans)}"


def placed(lines: Mapping[tuple[str, ...], Sequence[str]]) -> list[str]:
    """Return the lines of some stations or units, each named only if it is not true of all.

    A key is a station's name, and then perhaps a unit's.
    """
    holders: dict[str, list[tuple[str, ...]]] = {}
    for key, its in lines.items():
        for line in dict.fromkeys(its):
            holders.setdefault(line, []).append(key)

    def named(line: str, keys: list[tuple[str, ...]]) -> str:
        partly = {key[0] for key in lines if key not in keys}
        names = (", ".join(filter(None, key if key[0] in partly else key[:1])) for key in keys)
        return f"{'; '.join(dict.fromkeys(names))}: {line}" if len(keys) < len(lines) else line

    return [named(line, keys) for line, keys in holders.items()]


def colour_line(columns: Sequence[Column]) -> str:
    """Return which of a sheet's columns can turn red."""
    if not columns:
        return "No cell on this sheet turns red: only the report can judge these readings."
    return f"Only these columns turn red: {', '.join(column.label for column in columns)}."


def limit_lines(
    measurands: Iterable[Measurand], specified: Specifications[Any], shown: Collection[str]
) -> tuple[str, ...]:
    """Return the limits on a test's results, a line for each result."""
    lines = []
    for measurand in measurands:
        mask, label = specified.mask(measurand), upper_first(measurand.label)
        sources: dict[str, dict[str, None]] = {}
        for limit in mask:
            if not limit.lack:
                sources.setdefault(limit.source, {})[_in_band(limit)] = None
        if stated := [f"{', '.join(limits)} ({source})" for source, limits in sources.items()]:
            lines.append(
                f"{label}: {'; '.join(stated)}." + _UNSHOWN * (measurand.name not in shown)
            )
        lacks = dict.fromkeys(limit.lack.text for limit in mask if limit.lack)
        lines += (f"{label}: a limit is not listed, as {lack}." for lack in lacks)
    return tuple(lines)


def _in_band(limit: Limit) -> str:
    text = f"{limit} {limit.conditions}".strip()
    if not limit.band_hz:
        return text
    scale, unit = (1e3, "kHz") if limit.band_hz[1] >= _KILOHERTZ_FROM else (1, "Hz")
    low, high = (format_number(end / scale) for end in limit.band_hz)
    return f"{text} at {low} {unit}" if low == high else f"{text} from {low} to {high} {unit}"


def _place(figures: Solution, unit: str) -> int | None:
    """Return the power of ten to round at, where four figures would not do."""
    if unit.startswith("dB"):
        return -1
    widths = [high - low for low, high in figures.passing if 0 < high - low < math.inf]
    return math.floor(math.log10(min(widths))) - 2 if widths else None


def _figure(number: float, rounding: str, place: int | None) -> str:
    exact = Decimal(f"{number:.10g}").normalize()
    is_decibels = place == -1 and exact != round(exact, 3)
    if is_decibels or len(exact.as_tuple().digits) > _EXACT_FIGURES:
        place = exact.adjusted() - _FIGURES + 1 if place is None else place
        exact = exact.quantize(Decimal(1).scaleb(place), rounding)
    return format_number(float(exact))
