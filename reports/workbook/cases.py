"""Gather a blank's cases: its figures for each entry of the cells that bear on it."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import islice, product

from tepc.reports.workbook.bearing import bearing_on
from tepc.reports.workbook.columns import Column, Holds
from tepc.reports.workbook.following import cases_over, shifted_by, solve_row
from tepc.reports.workbook.guides import Case, Condition, Guide, measurands_shown
from tepc.reports.workbook.neighbours import (
    entries_of,
    is_number,
    options_of,
    others_of,
    places_of,
    points,
)
from tepc.reports.workbook.solving import Probe, Solution, moving, solve
from tepc.reports.workbook.trials import Trials, examples, plain_numbers, typed

_MOST_STARTS = 60


def start(trials: Trials, column: Column) -> Probe:
    """Return a blank with the fewest other cells that make a reading, if any do."""
    others = others_of(trials, column)
    due = {c: some[0] for c in others if c.required and (some := entries_of(trials, c))}
    alone = Probe(trials, column, due)
    helped = (alone.beside({c: e}) for c in others for e in entries_of(trials, c)[:1])
    if alone.sample() is not None:
        return alone
    return next((p for p in helped if trials.accepts(p.row(plain_numbers(column)[0]))), alone)


def cases_of(probe: Probe, guided: Mapping[Column, Guide]) -> tuple[Case, ...]:
    """Return a blank's cases. It has none if it only moves the limit of one that is ``guided``."""
    if not (solved := _first_solved(probe, guided)):
        return ()
    probe, found = solved
    trials = probe.trials
    others = others_of(trials, probe.column)
    bearing = bearing_on(probe, found, others)
    needed = [column for column in bearing if column in probe.cells]
    optional = [column for column in bearing if column not in needed]
    taken = measurands_shown(guided[column] for column in needed if column in guided)
    if any(c in guided for c in needed) and not (found.fails and found.measurands - taken):
        return ()
    # A file is never tried, and it may stand in for any of those.
    unread = [c for c in others if c.holds is Holds.FILE] if needed or optional else []
    if not found.passing:
        proofs = (probe.row(found.expected or 0),)
        return () if needed else (Case(tuple(map(Condition, optional)), found, None, proofs),)
    listed = {c: options for c in (*needed, *optional) if (options := options_of(trials, c))}
    for column in listed.keys() & optional:
        listed[column].insert(0, (Condition(column), {}))
    zeros = (c for c in needed if c.is_count and probe.cells[c] == typed(0.0, c))
    listed |= {count: points(count, [0.0]) for count in zeros}
    if len(unlisted := [c for c in needed if c not in listed]) > 1:  # only one can be sought
        listed |= {c: points(c, asked) for c in unlisted if (asked := trials.hints(c, few=True))}
    numbers = [c for c in optional if c not in listed and is_number(c)]
    due = [column for column in needed if column not in listed]
    cases: list[Case] = []
    for extra in [[], *([c] for c in numbers if not due)]:
        blank = [c for c in (*optional, *unread) if c not in listed and c not in extra]
        for place, chosen in enumerate(product(*listed.values())):
            when = (*(condition for condition, _ in chosen), *map(Condition, blank))
            its = probe.beside({c: text for _, cells in chosen for c, text in cells.items()})
            # Where the blank can fail by itself, another number is only sought as a shift.
            shifts = filter(None, (shifted_by(its, column) for column in extra))
            over = list(shifts if extra and found.fails else cases_over(its, [*due, *extra]))
            if extra and not (over or place):
                break
            cases += (replace(case, when=(*case.when, *when)) for case in over)
    return tuple(cases)


def _first_solved(probe: Probe, guided: Mapping[Column, Guide]) -> tuple[Probe, Solution] | None:
    """Return the first reading in which a blank has figures, and those."""
    trials = probe.trials
    extremes = probe.extremes()
    if not extremes and not trials.layout.table:
        return None
    entries = {column: some for column in probe.cells if (some := places_of(probe, column))}
    if trials.layout.table:  # where one of its columns has a limit, the others have theirs
        rows = [row for guide in guided.values() for case in guide.cases for row in case.proofs]
        for column in filter(is_number, entries):
            entries[column] = (
                list(dict.fromkeys(r[column] for r in rows if column in r)) or entries[column]
            )
    chosen = islice(product(*entries.values()), _MOST_STARTS)
    starts = [*(probe.beside(dict(zip(entries, each, strict=True))) for each in chosen), probe]
    waits = extremes and any(r.checks and not r.value.known for r in extremes[0].results.values())
    if waits and not trials.layout.table and not probe.cells and moving(extremes):
        others = filter(is_number, others_of(trials, probe.column))
        helpers = ({other: examples(other)[0]} for other in others)
        starts += (probe.beside(cells) for cells in helpers if not trials.accepts(cells))
    if waits and not trials.layout.table and probe.cells:  # perhaps for a count that is mostly 0
        counts = (c for c in others_of(trials, probe.column) if c.is_count and c not in probe.cells)
        starts += filter(Probe.fails_somewhere, (probe.beside_number(c, 0.0) for c in counts))
    aims = (c for c in trials.layout.blanks if c.key[0] in trials.test.reading.aims)
    if moving(extremes):  # it may be held only to a figure that is typed in its row
        starts += (probe.beside({c: examples(c)[0]}) for c in aims if is_number(c))
    for each in starts:
        if found := (solve_row if trials.layout.table else solve)(each):
            return each, found
    return None
