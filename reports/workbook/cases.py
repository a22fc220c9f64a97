"""Find how a blank's limit depends on the other cells of its row, such as a mode or a frequency."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, pairwise, product

from tepc.reports.workbook.columns import ENDS, Column, Holds
from tepc.reports.workbook.design import band_ends, in_unit
from tepc.reports.workbook.guides import Case, Condition, Guide, Shift
from tepc.reports.workbook.solving import (
    Probe,
    Solution,
    fails,
    last_that,
    moving,
    solve,
    stretches,
)
from tepc.reports.workbook.trials import (
    Cells,
    Trials,
    departs,
    examples,
    facts_of,
    plain_numbers,
    spread,
    typed,
)

Option = tuple[Condition, Cells]
_ANY_NUMBER = (-math.inf, math.inf)
_MOST_STARTS = 60
_MOST_STEPS = 8  # of a mask; with more, the limit is taken to vary smoothly
_BESIDE = (0.99, 1.01)  # of a frequency, where a limit may hold though it does not on it
_OTHER_ROWS = 3


def start(trials: Trials, column: Column) -> Probe:
    """Return a blank with the fewest other cells that make a reading, if any do."""
    others = _others(trials, column)
    due = {c: some[0] for c in others if c.required and (some := _entries(trials, c))}
    alone = Probe(trials, column, due)
    helped = (alone.beside({c: e}) for c in others for e in _entries(trials, c)[:1])
    if alone.sample() is not None:
        return alone
    return next((p for p in helped if trials.accepts(p.row(plain_numbers(column)[0]))), alone)


def cases_of(probe: Probe, guided: Mapping[Column, Guide]) -> tuple[Case, ...]:
    """Return a blank's cases. It has none if it only moves the limit of one that is ``guided``."""
    if not (solved := _first_solved(probe, guided)):
        return ()
    probe, found = solved
    trials = probe.trials
    if trials.layout.table and not _stands(probe, found):
        return ()
    others = _others(trials, probe.column)
    bearing = _bearing(probe, found, others)
    needed = [column for column in bearing if column in probe.cells]
    optional = [column for column in bearing if column not in needed]
    if any(column in guided for column in needed):
        return ()
    # A file is never tried, and it may stand in for any of those.
    unread = [c for c in others if c.holds is Holds.FILE] if needed or optional else []
    if not found.passing:
        proofs = (probe.row(found.expected or 0),)
        return () if needed else (Case(tuple(map(Condition, optional)), found, None, proofs),)
    listed = {c: options for c in (*needed, *optional) if (options := _options(trials, c))}
    for column in listed.keys() & optional:
        listed[column].insert(0, (Condition(column), {}))
    if len(unlisted := [c for c in needed if c not in listed]) > 1:  # only one can be sought
        listed |= {c: _points(c, asked) for c in unlisted if (asked := trials.hints(c, few=True))}
    numbers = [c for c in optional if c not in listed and _is_number(c)]
    due = [column for column in needed if column not in listed]
    cases: list[Case] = []
    for extra in [[], *([c] for c in numbers if not due)]:
        blank = [c for c in (*optional, *unread) if c not in listed and c not in extra]
        for place, chosen in enumerate(product(*listed.values())):
            when = (*(condition for condition, _ in chosen), *map(Condition, blank))
            its = probe.beside({c: text for _, cells in chosen for c, text in cells.items()})
            # Where the blank can fail by itself, another number is only sought as a shift.
            shifts = filter(None, (_shifted(its, column) for column in extra))
            over = list(shifts if extra and found.fails else _over(its, [*due, *extra]))
            if extra and not (over or place):
                break
            cases += (replace(case, when=(*case.when, *when)) for case in over)
    return tuple(cases)


def _others(trials: Trials, column: Column) -> list[Column]:
    every = dict.fromkeys((*trials.layout.blanks, *trials.own.blanks))
    return [other for other in every if other is not column and not other.seldom]


def _is_number(column: Column) -> bool:
    return column.holds is Holds.NUMBER and column.key[-1] not in ENDS


def _options(trials: Trials, column: Column) -> list[Option]:
    """Return the entries of a column that has a list to choose from."""
    offered = column.offers(trials.bench)
    if column.holds is Holds.NUMBER:
        return _points(column, map(float, offered))
    return [(Condition(column, word), {column: word}) for word in offered]


def _points(column: Column, numbers: Iterable[float]) -> list[Option]:
    return [(Condition(column, span=(n, n)), {column: typed(n, column)}) for n in numbers]


def _entries(trials: Trials, column: Column) -> list[str]:
    if column.key[-1] in ENDS:
        return []
    return [cells[column] for _, cells in _options(trials, column)] or examples(column)


def _likely(probe: Probe, column: Column) -> list[float]:
    """Return the numbers at which another cell is likely to bring a limit into force."""
    trials, outcomes = probe.trials, probe.extremes()
    same = moving(outcomes)
    fixed = (r.value for o in outcomes[:1] for key, r in o.results.items() if key not in same)
    given = ((v.number, v.unit) for v in fixed if v.number is not None and v.unit == column.unit)
    hints = trials.hints(column, (*given, *band_ends(trials.limits)))
    beside = (round(n * share, 3) for n in hints for share in _BESIDE if column.unit.endswith("Hz"))
    return list(dict.fromkeys((*plain_numbers(column), *hints, *beside)))


def _places(probe: Probe, column: Column) -> list[str]:
    """Return the entries of another cell at which a limit may be in force."""
    trials = probe.trials
    if not _is_number(column) or column.offers(trials.bench):
        return _entries(trials, column)
    numbers = _likely(probe, column) if column.table else trials.hints(column, few=True)
    return [typed(number, column) for number in numbers]


def _fails_somewhere(probe: Probe) -> bool:
    return any(outcome.failing for outcome in probe.extremes())


def _first_solved(probe: Probe, guided: Mapping[Column, Guide]) -> tuple[Probe, Solution] | None:
    """Return the first reading in which a blank has figures, and those."""
    trials = probe.trials
    extremes = probe.extremes()
    if not extremes and not trials.layout.table:
        return None
    entries = {column: some for column in probe.cells if (some := _places(probe, column))}
    if trials.layout.table:  # where one of its columns has a limit, the others have theirs
        rows = [row for guide in guided.values() for case in guide.cases for row in case.proofs]
        for column in filter(_is_number, entries):
            entries[column] = (
                list(dict.fromkeys(r[column] for r in rows if column in r)) or entries[column]
            )
    chosen = islice(product(*entries.values()), _MOST_STARTS)
    starts = [*(probe.beside(dict(zip(entries, each, strict=True))) for each in chosen), probe]
    waits = extremes and any(r.checks and not r.value.known for r in extremes[0].results.values())
    if waits and not trials.layout.table and not probe.cells and moving(extremes):
        others = filter(_is_number, _others(trials, probe.column))
        helpers = ({other: examples(other)[0]} for other in others)
        starts += (probe.beside(cells) for cells in helpers if not trials.accepts(cells))
    aims = (c for c in trials.layout.blanks if c.key[0] in trials.test.reading.aims)
    if moving(extremes):  # it may be held only to a figure that is typed in its row
        starts += (probe.beside({c: examples(c)[0]}) for c in aims if _is_number(c))
    for each in starts:
        if trials.layout.table and not _fails_somewhere(each):
            continue
        if (found := solve(each)) and (found.fails or not trials.layout.table):
            return each, found
    return None


def _bearing(probe: Probe, found: Solution, others: Sequence[Column]) -> list[Column]:
    """Return the cells that change a blank's figures, by themselves or after a choice."""
    readings = [end for end, _ in found.ends] or [found.expected or 0]

    def is_accepted(cells: Cells) -> bool:
        return any(probe.trials.accepts(probe.beside(cells).row(number)) for number in readings)

    changes = {other: list(filter(is_accepted, _changes(probe, other))) for other in others}
    entries = {other: some for other, some in changes.items() if some}
    bearing = _among(probe, found, entries)
    for column in bearing.copy():
        options = _options(probe.trials, column)
        for its in (probe.beside(cells) for _, cells in options[:1] + options[-1:]):
            if (again := solve(its)) and again != found:
                bearing += _among(its, again, {c: entries[c] for c in entries if c not in bearing})
    return [other for other in others if other in bearing]


def _changes(probe: Probe, other: Column) -> list[Cells]:
    """Return the entries with which to try whether another cell matters."""
    trials = probe.trials
    if other.key[-1] == ENDS[0]:
        ends = [c for c in _others(trials, probe.column) if c.key[:-1] == other.key[:-1]]
        return [{c: typed(n, c) for c, n in zip(ends, sorted(plain_numbers(other)), strict=True)}]
    entries = _entries(trials, other)
    if _is_number(other):
        numbers = [*trials.hints(other, few=True), spread(other)[0]]
        if other in probe.cells:
            numbers = spread(other) + (_likely(probe, other) if other.table else numbers)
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


def _over(probe: Probe, others: Sequence[Column]) -> Iterator[Case]:
    """Yield a blank's cases as the numbers in some other cells vary."""
    if not all(map(_is_number, others)):
        return
    if len(others) == 1:
        shifted = _shifted(probe, others[0])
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
            yield Case(when, found, proofs=_proofs(its, found))


def _proofs(probe: Probe, found: Solution) -> tuple[Cells, ...]:
    return tuple(probe.row(number) for pair in probe.crossings(found) for number in pair)


def _shifted(probe: Probe, other: Column) -> Case | None:
    """Return the case of a limit that follows another cell, as a power's does a coupler's loss."""

    def beside(number: float) -> Probe:
        return probe.beside({other: typed(number, other)})

    def borne_out(number: float, found: Solution, shift: Shift) -> bool | None:
        turned = set()
        for (offset, sign), slope in zip(found.ends, shift.slopes, strict=True):
            end = offset + slope * shift.factor(number)
            slack = sign * (1e-6 * (abs(offset) + abs(end)) or 1e-9)
            inside = sign * math.floor(sign * (end + slack)) if probe.is_whole else end - slack
            outside = inside + sign if probe.is_whole else end + slack
            turned.add(beside(number).turns(inside, outside, found))
        return False if False in turned else (True in turned or None)

    ordinary = [n for n in (*plain_numbers(other), *spread(other)) if 1 <= abs(n) <= 100]
    if not _fails_somewhere(beside(ordinary[0])):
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
            proofs = (*_proofs(beside(near), first), *_proofs(beside(far), second))
            return Case((Condition(other, span=_ANY_NUMBER),), found, shift, proofs)
    return None


def _in_stretch(probe: Probe, other: Column) -> Iterator[Case]:
    """Yield the case of a limit that holds in one condition, such as a loading or a bit rate."""

    def beside(number: float) -> Probe:
        return probe.beside({other: typed(number, other)})

    ordinary = plain_numbers(other)
    likely = [number for number in _likely(probe, other) if number not in ordinary]
    failing = (n for n in (*likely, *ordinary) if _fails_somewhere(beside(n)))
    if (first := next(failing, None)) is None or not (found := solve(beside(first))):
        return

    def holds(number: float) -> bool:
        return all(beside(number).turns(*each, found) for each in probe.crossings(found))

    def end(sign: int) -> float:
        inside, fineness = first, _fineness(other, first)
        further = [n for n in spread(other)[::sign] if (n - first) * sign > 0]
        near = [round(first + sign * times * fineness, 9) for times in (10, 100)]
        for number in sorted((*near, *further) if further else (), reverse=sign < 0):
            if not probe.trials.accepts(
                beside(number).row(found.ends[0][0])
            ):  # refused, as all beyond it are
                break
            if not holds(number):
                return last_that(holds, inside, number, lambda _: fineness)
            inside = number
        return sign * math.inf

    if found.fails and holds(first):
        span = end(-1), end(1)
        # At one number alone it holds by chance, unless a limit asks for that number.
        is_asked = first in probe.trials.hints(other, few=True)
        if is_asked or (span[0] < span[1] and first in likely) or math.inf in map(abs, span):
            yield Case((Condition(other, span=span),), found, None, _proofs(beside(first), found))


def _in_bands(probe: Probe, other: Column) -> Iterator[Case]:
    """Yield each step of a mask, with the frequencies over which it holds."""

    def beside(number: float) -> Probe:
        return probe.beside({other: typed(number, other)})

    likely = sorted(_likely(probe, other))
    between = (float(f"{(low + high) / 2:.7g}") for low, high in pairwise(likely))
    numbers = sorted({*likely, *between, *spread(other)})
    steps: list[Solution] = []
    is_mask = any(limit.band_hz for limit in probe.trials.limits)
    for its in (probe, *map(beside, likely if is_mask else ())):
        if any(all(its.turns(*each, step) for each in its.crossings(step)) for step in steps):
            continue
        if _fails_somewhere(its) and (found := solve(its)) and found.fails and found not in steps:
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
            proofs = tuple(row for edge in edges for row in _proofs(beside(edge), found))
            if any(map(probe.trials.outcome, proofs)):
                yield Case((Condition(other, span=(low, high)),), found, proofs=proofs)


def _fineness(column: Column, number: float) -> float:
    """Return how closely the end of a stretch is sought."""
    share = 1e-6 if column.unit.endswith("Hz") else 1e-3
    return 0.01 if column.unit.startswith("dB") else max(abs(number) * share, 1e-6)


def _stands(probe: Probe, found: Solution) -> bool:
    """Tell whether one row outside the limit fails a table whose other rows do not."""
    trials = probe.trials
    edge, beyond = _proofs(probe, found)[:2]
    place = next((column for column in probe.cells if column.table), None)
    if place is None:  # its rows are a sample, as in a tally, and no one of them decides
        return False
    places = [{place: entry} for entry in _places(probe, place) if entry != beyond[place]]
    numbers = spread(probe.column)
    for entry in (edge[probe.column], *(typed(numbers[n], probe.column) for n in (0, -1))):
        every = ({**edge, **cells, probe.column: entry} for cells in places[: 2 * _OTHER_ROWS])
        sound = (row for row in every if (o := trials.outcome(row)) and not fails(o, found))
        rows = list(islice(sound, _OTHER_ROWS))
        outcomes = map(trials.of_rows, ([beyond, *rows], [*rows, beyond]) if rows else ())
        if not all(outcome and fails(outcome, found) for outcome in outcomes):
            return False
    return True
