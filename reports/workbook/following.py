"""Find how a limit follows the number in another cell: in step, over a stretch, or by bands."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, pairwise

from tepc.reports.workbook.columns import Column
from tepc.reports.workbook.design import band_ends, in_unit
from tepc.reports.workbook.guides import Case, Condition, Shift
from tepc.reports.workbook.neighbours import is_number, likely_numbers, places_of
from tepc.reports.workbook.solving import Probe, Solution, fails, last_that, solve, stretches
from tepc.reports.workbook.trials import Cells, plain_numbers, spread, typed

_ANY_NUMBER = (-math.inf, math.inf)
_MOST_STEPS = 8  # of a mask; with more, the limit is taken to vary smoothly
_OTHER_ROWS = 3


def cases_over(probe: Probe, others: Sequence[Column]) -> Iterator[Case]:
    """Yield a blank's cases as the numbers in some other cells vary."""
    if not all(map(is_number, others)):
        return
    if len(others) == 1:
        shifted = shifted_by(probe, others[0])
        stepped = _in_bands if others[0].table and others[0].unit.endswith("Hz") else _in_stretch
        yield from [shifted] if shifted else stepped(probe, others[0])
        return
    bands = (in_unit(band_ends([limit]), others[0].unit) for limit in probe.trials.limits)
    for numbers in dict.fromkeys(map(tuple, bands)) if others else [()]:
        if len(numbers) != len(others):  # only the two ends of a band are sought together
            continue
        at = dict(zip(others, numbers, strict=True))
        its = probe.beside({other: typed(number, other) for other, number in at.items()})
        if (found := solve(its)) and found.passing:
            when = tuple(Condition(other, span=(number, number)) for other, number in at.items())
            yield Case(when, found, proofs=its.proofs(found))


def shifted_by(probe: Probe, other: Column) -> Case | None:
    """Return the case of a limit that follows another cell, as a power's does a coupler's loss."""
    beside = partial(probe.beside_number, other)

    def borne_out(number: float, found: Solution, shift: Shift) -> bool | None:
        turned = set()
        for (offset, sign), slope in zip(found.ends, shift.slopes, strict=True):
            end = offset + slope * shift.factor(number)
            slack = sign * (1e-6 * (abs(offset) + abs(end)) or 1e-9)
            inside = (
                sign * math.floor(sign * (end + slack)) if probe.column.is_count else end - slack
            )
            outside = inside + sign if probe.column.is_count else end + slack
            turned.add(beside(number).turns(inside, outside, found))
        return False if False in turned else (True in turned or None)

    ordinary = [n for n in (*plain_numbers(other), *spread(other)) if 1 <= abs(n) <= 100]
    if not beside(ordinary[0]).fails_somewhere():
        return None
    solved = ((n, solve(beside(n))) for n in dict.fromkeys(ordinary))
    two = list(islice(((n, found) for n, found in solved if found and found.fails), 2))
    if len(two) < 2:
        return None
    (near, first), (far, second) = two
    if first.ends == second.ends or [s for _, s in first.ends] != [s for _, s in second.ends]:
        return None
    for is_loss in (False, True)[: 1 + (other.unit == "dB")]:
        factor = Shift(other, (), is_loss).factor
        pairs = zip(first.ends, second.ends, strict=True)
        slopes = [(b - a) / (factor(far) - factor(near)) for (a, _), (b, _) in pairs]
        shift = Shift(other, tuple(float(f"{slope:.8g}") for slope in slopes), is_loss)
        moved = zip(first.ends, shift.slopes, strict=True)
        offsets = iter([round(end - slope * factor(near), 7) for (end, _), slope in moved])
        spans = tuple(
            (next(offsets) if low > -math.inf else low, next(offsets) if high < math.inf else high)
            for low, high in first.passing
        )
        found = replace(first, expected=None, passing=spans)
        numbers = [n for n in spread(other) if n not in (near, far) and not 0 < abs(n) < 1]
        numbers = sorted((*numbers, (near + far) // 2))
        tried = ((borne_out(n, found, shift) for n in way) for way in (numbers, numbers[::-1]))
        if all(next((each for each in way if each is not None), False) for way in tried):
            proofs = (*beside(near).proofs(first), *beside(far).proofs(second))
            return Case((Condition(other, span=_ANY_NUMBER),), found, shift, proofs)
    return None


def _in_stretch(probe: Probe, other: Column) -> Iterator[Case]:
    """Yield the case of a limit that holds in one condition, such as a loading or a bit rate."""
    beside = partial(probe.beside_number, other)
    ordinary = plain_numbers(other)
    likely = [number for number in likely_numbers(probe, other) if number not in ordinary]
    failing = (n for n in (*likely, *ordinary) if beside(n).fails_somewhere())
    if (first := next(failing, None)) is None or not (found := solve(beside(first))):
        return

    def holds(number: float) -> bool:
        return all(beside(number).turns(*each, found) for each in probe.crossings(found))

    def end(sign: int) -> float:
        inside, fineness = first, _fineness(other, first)
        further = [n for n in spread(other)[::sign] if (n - first) * sign > 0]
        near = [round(first + sign * times * fineness, 9) for times in (10, 100)]
        for number in sorted((*near, *further) if further else (), reverse=sign < 0):
            if not probe.trials.accepts(beside(number).row(found.ends[0][0])):
                break  # refused, as all beyond it are
            if not holds(number):
                return last_that(holds, inside, number, lambda _: fineness)
            inside = number
        return sign * math.inf

    if found.fails and holds(first):
        span = end(-1), end(1)
        # At one number alone it holds by chance, unless a limit asks for that number.
        is_asked = first in probe.trials.hints(other, few=True)
        if is_asked or (span[0] < span[1] and first in likely) or math.inf in map(abs, span):
            yield Case((Condition(other, span=span),), found, None, beside(first).proofs(found))


def _in_bands(probe: Probe, other: Column) -> Iterator[Case]:
    """Yield each step of a mask, with the frequencies over which it holds."""
    beside = partial(probe.beside_number, other)
    likely = sorted(likely_numbers(probe, other))
    between = (float(f"{(low + high) / 2:.7g}") for low, high in pairwise(likely))
    numbers = sorted({*likely, *between, *spread(other)})
    steps: list[Solution] = []
    is_mask = any(limit.band_hz for limit in probe.trials.limits)
    for its in (probe, *map(beside, likely if is_mask else ())):
        if any(all(its.turns(*each, step) for each in its.crossings(step)) for step in steps):
            continue
        if (found := solve_row(its)) and found not in steps:
            steps.append(found)
        if len(steps) > _MOST_STEPS:
            return
    for found in steps:

        def holds(number: float, found: Solution = found) -> bool:
            """A wider step holds through a narrower one. What is refused is not judged."""
            beyond = (beside(number).at(outside) for _, outside in probe.crossings(found))
            return all(fails(outcome, found) for outcome in beyond if outcome)

        def end(inside: float, outside: float) -> float:
            return last_that(holds, inside, outside, lambda _: _fineness(other, inside))

        for low, high in stretches(numbers, holds, end):
            edges = dict.fromkeys((max(low, numbers[0]), min(high, numbers[-1])))
            proofs = tuple(row for edge in edges for row in beside(edge).proofs(found))
            if any(map(probe.trials.outcome, proofs)):
                yield Case((Condition(other, span=(low, high)),), found, proofs=proofs)


def _fineness(column: Column, number: float) -> float:
    """Return how closely the end of a stretch is sought."""
    share = 1e-6 if column.unit.endswith("Hz") else 1e-3
    return 0.01 if column.unit.startswith("dB") else max(abs(number) * share, 1e-6)


def solve_row(probe: Probe) -> Solution | None:
    """Return the limit on a blank in a table, if one row can fail it whatever the others hold."""
    found = solve(probe) if probe.fails_somewhere() else None
    return found if found and found.fails and _stands_alone(probe, found) else None


def _stands_alone(probe: Probe, found: Solution) -> bool:
    """Tell whether one row outside the limit fails a table whose other rows do not."""
    trials, column = probe.trials, probe.column
    place = next((other for other in probe.cells if other.table), None)
    if place is None:  # its rows are a sample, as in a tally, and no one of them decides
        return False
    places = [entry for entry in places_of(probe, place) if entry != probe.cells[place]]
    numbers = spread(column)
    for edge, outside in probe.crossings(found):
        tables: list[list[Cells]] = []
        for number in (edge, numbers[0], numbers[-1], min(numbers, key=abs)):
            every = ({**probe.row(number), place: entry} for entry in places[: 2 * _OTHER_ROWS])
            sound = (row for row in every if (o := trials.outcome(row)) and not fails(o, found))
            tables += filter(None, [list(islice(sound, _OTHER_ROWS))])
        beyond = probe.row(outside)
        with_beyond = (table for rows in tables for table in ([beyond, *rows], [*rows, beyond]))
        with_edge = ([probe.row(edge), *rows] for rows in tables)
        if not all(fails(trials.of_rows(table), found) for table in with_beyond):
            return False
        if tables and all(fails(trials.of_rows(table), found) for table in with_edge):
            return False  # the rows add up, as counts do
    return True
