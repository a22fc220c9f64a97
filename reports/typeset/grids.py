"""Arrange results and cells for a table, so that templates need only loop over them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from tepc.reports.record.finding_tables import FindingTable, Quantity, Row, Span
from tepc.reports.record.limits import Basis, Limit, Verdict, overall
from tepc.reports.record.results import Measurand, Point, Result, Subject
from tepc.reports.record.sheets import Table
from tepc.reports.record.value import NA, Value

_NARROWEST, _WIDEST = 6, 44  # characters that a column is given room for


def column_widths(table: Table) -> list[int]:
    """Return each column's share of the width, per cent.

    Fixed widths are laid out several times faster than measured ones, and cannot overflow.
    """
    needs = []
    for index, head in enumerate(table.columns):
        cells = (row[index] for row in table.rows)
        texts = [*head.split(), *(c.text if isinstance(c, Value) else c for c in cells)]
        needs.append(min(max(_NARROWEST, len(head) // 2, *map(len, texts)), _WIDEST) + 2)
    return [100 * need // sum(needs) for need in needs]


@dataclass(frozen=True)
class GridRow:
    """The results of one subject at one point; ``None`` where a column has none."""

    subject: Subject
    point: Point
    cells: tuple[Result | None, ...]
    verdict: Verdict


@dataclass(frozen=True)
class Grid:
    """Results with a column for each measurand, and the limits that they were held to."""

    measurands: tuple[Measurand, ...]
    rows: tuple[GridRow, ...]
    limits: tuple[tuple[Measurand, Limit], ...]


def results_grid(results: Iterable[Result], names: Sequence[str] = ()) -> Grid:
    """Return the results of the named measurands, or of all, as a grid."""
    chosen = [result for result in results if not names or result.measurand.name in names]
    measurands = list(dict.fromkeys(result.measurand for result in chosen))
    if names:
        measurands.sort(key=lambda measurand: names.index(measurand.name))
    by_row: dict[tuple[Subject, Point], dict[Measurand, Result]] = {}
    for result in chosen:
        by_row.setdefault((result.subject, result.point), {})[result.measurand] = result
    rows = (
        GridRow(*key, tuple(map(found.get, measurands)), _verdict(found.values()))
        for key, found in by_row.items()
    )
    limits = dict.fromkeys((r.measurand, check.limit) for r in chosen for check in r.checks)
    in_order = sorted(limits, key=lambda pair: (measurands.index(pair[0]), pair[1].basis))
    return Grid(tuple(measurands), tuple(rows), tuple(in_order))


def _verdict(results: Iterable[Result]) -> Verdict:
    """A value that is lacking counts against a row only if it had a limit to meet."""
    return overall(r.verdict for r in results if r.checks or r.verdict is not Verdict.DNA)


@dataclass(frozen=True)
class MaskRow:
    """How all of one subject's points stand against the limits of one basis."""

    subject: Subject
    basis: Basis
    failures: tuple[Result, ...]
    verdict: Verdict


def mask_rows(results: Iterable[Result]) -> list[MaskRow]:
    """Return a row for each subject and basis, for a test with too many points for a grid."""
    judged: dict[tuple[Subject, Basis], list[tuple[Result, Verdict]]] = {}
    for result in results:
        for basis in Basis:
            verdicts = judged.setdefault((result.subject, basis), [])
            verdicts += [(result, c.verdict) for c in result.checks if c.limit.basis is basis]
    return [
        MaskRow(*key, tuple(r for r, v in each if v is Verdict.FAIL), overall(v for _, v in each))
        for key, each in judged.items()
        if each
    ]


@dataclass(frozen=True)
class FindingCell:
    """A unit's worst value and the point at which it was read, or the ends of a range."""

    ends: tuple[Value, ...]
    point: str = ""
    failed: bool = False


def finding_columns(table: FindingTable) -> list[list[FindingCell]]:
    """Return the cells beneath each quantity, with the same decimals down a column."""
    columns = []
    for index, quantity in enumerate(table.quantities):
        cells = [_finding_cell(row.cells[index], row, quantity) for row in table.rows]
        values = iter(_evenly([end for cell in cells for end in cell.ends]))
        columns.append([replace(c, ends=tuple(next(values) for _ in c.ends)) for c in cells])
    return columns


def finding_margins(table: FindingTable) -> list[Value]:
    """Return each row's margin; none if the table has no such column."""
    margins = [row.margin or NA for row in table.rows] if table.has_margin else []
    return _evenly(margins) if any(margin.known for margin in margins) else []


def _finding_cell(span: Span | None, row: Row, quantity: Quantity) -> FindingCell:
    if span is None:
        return FindingCell((NA,))
    if not span.worst or len(row.subjects) > 1:
        return FindingCell(span.ends, failed=span.failed)
    worst = span.worst[0]
    point = worst.point.label if worst.value.known and not quantity.band else ""
    return FindingCell((worst.value,), point.removeprefix("at "), span.failed)


def _evenly(values: Sequence[Value]) -> list[Value]:
    """Give numbers the decimals of the finest, unless they differ too much in size for that."""
    digits = [value.digits for value in values if value.known]
    decimals = [len(text.partition(".")[2]) for text in digits]
    if not digits or any("e" in text for text in digits) or max(decimals) - min(decimals) > 1:
        return list(values)
    return [value.shown(max(decimals)) for value in values]
