"""The other cells of a blank's row, and the entries to try in them."""

from collections.abc import Iterable

from tepc.reports.workbook.columns import ENDS, Column, Holds
from tepc.reports.workbook.design import band_ends
from tepc.reports.workbook.guides import Condition
from tepc.reports.workbook.solving import Probe, moving
from tepc.reports.workbook.trials import Cells, Trials, examples, plain_numbers, typed

Option = tuple[Condition, Cells]
_BESIDE = (0.99, 1.01)  # of a frequency, where a limit may hold though it does not on it


def others_of(trials: Trials, column: Column) -> list[Column]:
    """Return the blanks that may bear on one: those of its row, and of its reading."""
    every = dict.fromkeys((*trials.layout.blanks, *trials.own.blanks))
    return [other for other in every if other is not column and not other.seldom]


def is_number(column: Column) -> bool:
    """Tell a column that takes a number by itself, as the end of a band does not."""
    return column.holds is Holds.NUMBER and column.key[-1] not in ENDS


def options_of(trials: Trials, column: Column) -> list[Option]:
    """Return the entries of a column that has a list to choose from."""
    offered = column.offers(trials.bench)
    if column.holds is Holds.NUMBER:
        return points(column, map(float, offered))
    return [(Condition(column, word), {column: word}) for word in offered]


def points(column: Column, numbers: Iterable[float]) -> list[Option]:
    """Return some numbers as the options of a column."""
    return [(Condition(column, span=(n, n)), {column: typed(n, column)}) for n in numbers]


def entries_of(trials: Trials, column: Column) -> list[str]:
    """Return the entries of a column's list, or else some examples."""
    if column.key[-1] in ENDS:
        return []
    return [cells[column] for _, cells in options_of(trials, column)] or examples(column)


def likely_numbers(probe: Probe, column: Column) -> list[float]:
    """Return the numbers at which another cell is likely to bring a limit into force."""
    trials, outcomes = probe.trials, probe.extremes()
    same = moving(outcomes)
    fixed = (r.value for o in outcomes[:1] for key, r in o.results.items() if key not in same)
    given = ((v.number, v.unit) for v in fixed if v.number is not None and v.unit == column.unit)
    hints = trials.hints(column, (*given, *band_ends(trials.limits)))
    beside = (round(n * share, 3) for n in hints for share in _BESIDE if column.unit.endswith("Hz"))
    return list(dict.fromkeys((*plain_numbers(column), *hints, *beside)))


def places_of(probe: Probe, column: Column) -> list[str]:
    """Return the entries of another cell at which a limit may be in force."""
    trials = probe.trials
    if not is_number(column) or column.offers(trials.bench):
        return entries_of(trials, column)
    numbers = likely_numbers(probe, column) if column.table else trials.hints(column, few=True)
    return [typed(number, column) for number in numbers]
