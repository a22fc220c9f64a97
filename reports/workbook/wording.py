"""The sentences and figures that the blank sheets print."""

import math
from collections.abc import Iterable, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from typing import Any

from tepc.reports.evaluate.specifications import Specifications
from tepc.reports.record.limits import Limit
from tepc.reports.record.results import Measurand
from tepc.reports.record.value import format_number
from tepc.reports.record.wording import upper_first
from tepc.reports.workbook.columns import Column, Holds
from tepc.reports.workbook.guides import Guide

INSTRUCTIONS = (
    "Type in the yellow cells, and leave blank what you did not read. Many columns are "
    "alternatives: select a cell to see what its column takes.",
    "A bare number is in the heading's unit. For another unit, type it with the number: 30.1 dBm.",
    "A bare number turns red outside the limit beside it. Look for the cause before you leave. "
    "A cell that stays yellow is no pass: the report judges.",
    "Use the spare rows, or add rows, for channels and other units. In a table such as a sweep, "
    "a row that names no station or unit continues the row above.",
    "Name a log or an instrument's file by its path from this workbook's folder. "
    "The + above a sheet opens the settings that few logs need.",
    "On the Notes sheet, give each test's date and remarks, or say why it was not made.",
    "Keep the sheets' names and headings. Save as .xlsx in the link's folder, and name the file "
    "in the evaluation or the retest: workbook: readings.xlsx",
)
_HOW_TO_TYPE = {
    Holds.LIST: "Part several with semicolons.",
    Holds.PAIRS: "Write name = value; name = value.",
    Holds.FILE: "The file's name.",
}
_KILOHERTZ_FROM = 1e4
_FIGURES = 4
_EXACT_FIGURES = 8  # an end with no more than these was written so, and is not rounded


def help_text(column: Column) -> str:
    """Return what a column takes."""
    how = _HOW_TO_TYPE.get(column.holds, "")
    return " ".join(filter(None, (column.description, how, "Required." * column.required)))


def expected_text(guide: Guide, unit: str) -> str:
    """Return an expected value without its unit, or nothing."""
    if guide.expected is None:
        return ""
    return _figure(guide.expected, ROUND_HALF_UP, _place(guide, unit))


def limit_text(guide: Guide, unit: str) -> str:
    """Return a limit without its unit. It is rounded inward, so what seems to pass does."""
    place, spans = _place(guide, unit), []
    for low, high in guide.passing:
        if math.isinf(low):
            spans.append(f"≤ {_figure(high, ROUND_FLOOR, place)}")
        elif math.isinf(high):
            spans.append(f"≥ {_figure(low, ROUND_CEILING, place)}")
        else:
            ends = _figure(low, ROUND_CEILING, place), _figure(high, ROUND_FLOOR, place)
            spans.append(" to ".join(dict.fromkeys(ends)))
    return " or ".join(spans)


def provisos(columns: Sequence[Column], guides: Iterable[tuple[Column, Guide]]) -> list[str]:
    """Return a sentence for each guide that another blank would change."""
    labels = {column.key: column.label for column in columns}
    sentences = (
        f"The figures beside {column.label} hold while these are blank: "
        f"{', '.join(labels[key] for key in guide.unless)}."
        for column, guide in guides
        if guide.unless
    )
    return list(dict.fromkeys(sentences))


def limit_lines(measurands: Iterable[Measurand], specified: Specifications[Any]) -> tuple[str, ...]:
    """Return the limits on a test's results, a line for each result and source."""
    lines: dict[tuple[str, str], list[str]] = {}
    for measurand in measurands:
        for limit in specified.mask(measurand):
            if not limit.lack:
                lines.setdefault((measurand.label, limit.source), []).append(_in_band(limit))
    return tuple(
        f"{upper_first(label)}: {'; '.join(dict.fromkeys(limits))} ({source})."
        for (label, source), limits in lines.items()
    )


def _in_band(limit: Limit) -> str:
    if not limit.band_hz:
        return str(limit)
    scale, unit = (1e3, "kHz") if limit.band_hz[1] >= _KILOHERTZ_FROM else (1, "Hz")
    low, high = (format_number(end / scale) for end in limit.band_hz)
    return f"{limit} from {low} to {high} {unit}"


def _place(guide: Guide, unit: str) -> int | None:
    """Return the power of ten to round at, where four figures would not do."""
    if unit.startswith("dB"):
        return -1
    widths = [high - low for low, high in guide.passing if 0 < high - low < math.inf]
    return math.floor(math.log10(min(widths))) - 2 if widths else None


def _figure(number: float, rounding: str, place: int | None) -> str:
    exact = Decimal(f"{number:.10g}").normalize()
    if len(exact.as_tuple().digits) > _EXACT_FIGURES:
        place = exact.adjusted() - _FIGURES + 1 if place is None else place
        exact = exact.quantize(Decimal(1).scaleb(place), rounding)
    return format_number(float(exact))
