"""Find which other cells of its row move a blank's limit."""

from collections.abc import Iterator, Mapping, Sequence

from tepc.reports.workbook.columns import ENDS, Column
from tepc.reports.workbook.neighbours import (
    entries_of,
    is_number,
    likely_numbers,
    options_of,
    others_of,
)
from tepc.reports.workbook.solving import Probe, Solution, solve
from tepc.reports.workbook.trials import Cells, departs, facts_of, plain_numbers, spread, typed


def bearing_on(probe: Probe, found: Solution, others: Sequence[Column]) -> list[Column]:
    """Return the cells that change a blank's figures, by themselves or after a choice."""
    readings = [end for end, _ in found.ends] or [found.expected or 0]

    def is_accepted(cells: Cells) -> bool:
        return any(probe.trials.accepts(probe.beside(cells).row(number)) for number in readings)

    changes = {other: list(filter(is_accepted, _changes(probe, other))) for other in others}
    entries = {other: some for other, some in changes.items() if some}
    bearing = _among(probe, found, entries)
    for column in bearing.copy():
        options = options_of(probe.trials, column)
        for its in (probe.beside(cells) for _, cells in options[:1] + options[-1:]):
            if (again := solve(its)) and again != found:
                bearing += _among(its, again, {c: entries[c] for c in entries if c not in bearing})
    return [other for other in others if other in bearing]


def _changes(probe: Probe, other: Column) -> list[Cells]:
    """Return the entries with which to try whether another cell matters."""
    trials = probe.trials
    if other.key[-1] == ENDS[0]:
        ends = [c for c in others_of(trials, probe.column) if c.key[:-1] == other.key[:-1]]
        return [{c: typed(n, c) for c, n in zip(ends, sorted(plain_numbers(other)), strict=True)}]
    entries = entries_of(trials, other)
    if is_number(other):
        numbers = [*trials.hints(other, few=True), spread(other)[0]]
        if other in probe.cells:
            numbers = spread(other) + (likely_numbers(probe, other) if other.table else numbers)
        entries = [*entries, *(typed(number, other) for number in numbers)]
    return [{other: entry} for entry in dict.fromkeys(entries)]


def _among(probe: Probe, found: Solution, entries: Mapping[Column, list[Cells]]) -> list[Column]:
    """Return those of some cells that matter. Few do, so they are tried together, and halved."""

    def halved(group: Sequence[Cells]) -> Iterator[Cells]:
        together = {column: text for cells in group for column, text in cells.items()}
        unchanged = _is_unchanged(probe, probe.beside(together), found)
        if len(group) == 1:
            yield from group if unchanged is False else ()
        elif not unchanged:
            yield from halved(group[: len(group) // 2])
            yield from halved(group[len(group) // 2 :])

    bearing = [c for c in entries if c in probe.cells and any(any(halved([e])) for e in entries[c])]
    entries = {column: some for column, some in entries.items() if column not in probe.cells}
    for turn in range(max(map(len, entries.values()), default=0)):
        # Neighbors take unlike entries, lest a gain and a loss cancel.
        group = [
            some[(turn + place) % len(some)]
            for place, (column, some) in enumerate(entries.items())
            if turn < len(some) and column not in bearing
        ]
        bearing += (next(iter(cells)) for cells in (halved(group) if group else ()))
    return bearing


def _is_unchanged(probe: Probe, changed: Probe, found: Solution) -> bool | None:
    if found.passing:
        turned = {changed.turns(*crossing, found) for crossing in probe.crossings(found)}
        return False if False in turned else (None not in turned or None)
    before, after = probe.at(found.expected or 0), changed.at(found.expected or 0)
    if not (before and after):
        return None
    departures = set(map(facts_of, filter(departs, before.results.values())))
    return departures <= set(map(facts_of, after.results.values()))
