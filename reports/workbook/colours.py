"""The formulas by which a cell turns red or amber, and a limit that is moved is struck through."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from tepc.reports.record.results import slug
from tepc.reports.workbook.columns import Column
from tepc.reports.workbook.guides import Case, Condition, Guide

_PUNCTUATION = " -_./:,#()"  # which the report passes over in a name


@dataclass(frozen=True)
class Rules:
    """The rules of one blank. Each is a style's name and a formula."""

    column: Column
    guide: Guide
    cell: Callable[[Column], str]  # gives the reference to a column's cell in this row
    heading: Callable[[Column], str]  # and to its heading
    unit: tuple[Condition, ...]  # that the row still names the unit that the guide is for

    def of_blank(self) -> Iterator[tuple[str, str]]:
        """Yield those of the blank itself."""
        if self.guide.right:
            yield "outside", _all(*self._met(self.unit), self._is_wrong())
        for case in sorted(self.guide.cases, key=lambda case: not case.figures.fails):
            if case.figures.passing:
                tests = (*self._is_number(self.column), *self._met((*self.unit, *case.when)))
                style = "outside" if case.figures.fails else "unproven"
                yield style, _all(*tests, self._is_outside(case))

    def of_figures(self) -> Iterator[tuple[str, str]]:
        """Yield those of the figures beside it."""
        shown = self.guide.shown
        cases = [c for c in self.guide.cases if shown and c.figures.passing == shown.passing]
        each = [self._met((*self.unit, *case.when)) for case in cases if not case.shift]
        if each and all(each):
            moved = f"NOT(OR({','.join(dict.fromkeys(_all(*tests) for tests in each))}))"
            is_plain = any(case.is_plain for case in cases)
            yield "void", moved if is_plain else _all(f'{self.cell(self.column)}<>""', moved)

    def _is_wrong(self) -> str:
        cell = self.cell(self.column)
        if self.guide.wrong:
            return f"OR({','.join(f'{cell}={_quoted(word)}' for word in self.guide.wrong)})"
        bare = f"LOWER({cell})"
        for mark in _PUNCTUATION:
            bare = f'SUBSTITUTE({bare},"{mark}","")'
        right = (_quoted(slug(word).replace("-", "")) for word in self.guide.right)
        return _all(*(f"{bare}<>{word}" for word in ('""', *right)))

    def _is_number(self, column: Column) -> tuple[str, str]:
        """A number is in the heading's unit, which the team may have changed."""
        return f"ISNUMBER({self.cell(column)})", f"{self.heading(column)}={_quoted(column.heading)}"

    def _number(self, column: Column) -> str:
        cell = self.cell(column)
        if column.unit == "%":  # typed with its sign, 5% is kept as 0.05
            return f'{cell}*IF(IFERROR(LEFT(CELL("format",{cell}))="P",FALSE),100,1)'
        return cell

    def _met(self, conditions: tuple[Condition, ...]) -> list[str]:
        tests: list[str] = []
        for each in conditions:
            if each.span:
                ends = zip((">=", "<="), each.span, strict=True)
                number = self._number(each.column)
                tests += self._is_number(each.column)
                tests += (f"{number}{sign}{end:.10G}" for sign, end in ends if math.isfinite(end))
            else:
                tests.append(f"{self.cell(each.column)}={_quoted(each.word)}")
        return tests

    def _is_outside(self, case: Case) -> str:
        number, shift = self._number(self.column), case.shift
        slopes = iter(shift.slopes if shift else ())

        def meets(sign: str, end: float) -> str:
            if not shift:
                return f"{number}{sign}{end:.10G}"
            other = self._number(shift.column)
            factor = f"10^(-{other}/10)" if shift.is_loss else other
            return f"ROUND({number}-({end:.10G})-({next(slopes):.10G})*{factor},10){sign}0"

        spans = (zip((">=", "<="), span, strict=True) for span in case.figures.passing)
        within = (_all(*(meets(s, end) for s, end in span if math.isfinite(end))) for span in spans)
        return f"NOT(OR({','.join(within)}))"


def _all(*tests: str) -> str:
    return f"AND({','.join(tests)})"


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
