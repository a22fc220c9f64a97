"""The guides of one unit's row, shared among units that are judged alike."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace

from tepc.reports.workbook.cases import cases_of, start
from tepc.reports.workbook.columns import ENDS, UNIT_KEYS, Column, Holds
from tepc.reports.workbook.guides import Case, Guide
from tepc.reports.workbook.solving import Probe, fails, moving
from tepc.reports.workbook.trials import Cells, Trials, examples, parsing, spread, typed

Guides = dict[Column, Guide]
_UNLIKELY = "zq 0"  # a name that no design has


@dataclass
class _Sort:
    """Units that give the same results under as many limits, though the figures may differ."""

    samples: dict[Hashable, Cells]  # a row for each shape of outcome
    probes: list[Probe]  # of the blanks that have guides
    solved: list[tuple[Trials, Guides]]

    def includes(self, trials: Trials) -> bool:
        outcomes = ((shape, trials.outcome(row)) for shape, row in self.samples.items())
        return all(outcome and outcome.shape == shape for shape, outcome in outcomes)

    def guides(self, trials: Trials) -> Guides:
        guides: Guides = {}
        for probe in self.probes:
            column = probe.column
            known = ((other, its[column]) for other, its in self.solved if column in its)
            same = (guide for other, guide in known if _are_alike(guide, other, trials))
            guide = next(same, None) or Guide(cases_of(replace(probe, trials=trials), guides))
            guides |= {column: guide} if guide.cases else {}
        if all(guides != known for _, known in self.solved):
            self.solved.append((trials, guides))
        return guides


@dataclass
class Guiding:
    """Guides one sheet's rows. Solving takes hundreds of trials, and recognizing a unit a few."""

    _sorts: list[_Sort] = field(default_factory=list)

    def of_unit(self, trials: Trials) -> Guides:
        """Return the guides of a unit that the sheet names."""
        if sort := next((sort for sort in self._sorts if sort.includes(trials)), None):
            return sort.guides(trials) | _words(trials)
        probes = [start(trials, column) for column in _solvable(trials)]
        # Of two blanks that give one result, the limit goes to that which stands alone, or later.
        if not trials.layout.table:
            probes.reverse()
        probes.sort(key=lambda p: (not p.column.required, len(p.cells)))
        guides: Guides = {}
        for probe in probes:
            if cases := cases_of(probe, guides):
                guides[probe.column] = Guide(cases)
        proven = {column: guide.cases[0].proofs[:2][-1] for column, guide in guides.items()}
        rows = [
            p.row(n) for p in probes if p.column not in guides and (n := p.sample()) is not None
        ]
        rows += proven.values()
        if samples := {found.shape: row for row in rows if (found := trials.outcome(row))}:
            guided = [probe for probe in probes if probe.column in guides]
            self._sorts.append(_Sort(samples, guided, [(trials, guides)]))
        return guides | _words(trials)

    def of_any_unit(self, trials: Trials) -> Guides:
        """Return the guides that hold whichever unit the team names."""
        due = [column for column in trials.own.naming if column.required and examples(column)]
        if any(column.key[0] in UNIT_KEYS for column in due):  # the link's own have their rows
            return {}
        names = {c: examples(c)[-1 - place % len(examples(c))] for place, c in enumerate(due)}
        texts = [text for _, text in trials.design.texts]
        others = [
            replace(trials, names={**names, column: name})
            for column in due
            for name in (*examples(column), *parsing(column, texts) * column.is_parsed)
        ]

        def holds(case: Case) -> bool:
            outcomes = (other.outcome(row) for other in others for row in case.proofs[1::2])
            return not case.figures.fails or all(fails(o, case.figures) for o in outcomes if o)

        return {
            column: replace(guide, cases=cases)
            for column, guide in self.of_unit(replace(trials, names=names)).items()
            if (cases := tuple(filter(holds, guide.cases))) or guide.right
        }


def _are_alike(guide: Guide, one: Trials, other: Trials) -> bool:
    """A row that fails shows its result and limit. A setting's window takes both sides to show."""
    rows = (
        row
        for case in guide.cases
        for row in (case.proofs[1::2] if len(case.figures.ends) == 1 else case.proofs)
    )
    pairs = ((one.outcome(row), other.outcome(row)) for row in rows)
    return all((first and first.facts) == (second and second.facts) for first, second in pairs)


def _solvable(trials: Trials) -> list[Column]:
    """Return the blanks that take a reading, and not what it is held to or where it was taken."""
    blanks = trials.layout.blanks
    due = [column for column in blanks if column.required] if trials.layout.table else []
    places = due if len(due) == 1 < len(blanks) else due[:-1]
    return [
        column
        for column in blanks
        if column.holds is Holds.NUMBER
        and not (column.seldom or column.key[-1] in ENDS or column.offers(trials.bench))
        and not (column in places or (column.asked and column.asked.is_aim))
        and column.key[0] not in trials.test.reading.aims
    ]


def _words(trials: Trials) -> Guides:
    worded = (Holds.CHOICE, Holds.FLAG, Holds.TEXT)
    columns = (c for c in trials.layout.blanks if c.holds in worded and not (c.table or c.seldom))
    return {column: guide for column in columns if (guide := _word(trials, column))}


def _word(trials: Trials, column: Column) -> Guide | None:
    """Return the guide of a word that is right or wrong by itself, such as a setting."""
    offered = column.offers(trials.bench)
    designed = [text for key, text in trials.design.texts if (key,) == column.key]
    if not (words := offered or (designed and (*designed, _UNLIKELY))):
        return None
    numbers = [c for c in trials.layout.blanks if c.holds is Holds.NUMBER and not c.seldom]
    rows: list[Cells] = [{}, *({c: typed(n, c)} for c in numbers for n in spread(c)[-2:])]
    row = next((row for row in rows if trials.outcome({**row, column: words[0]})), {})
    outcomes = {word: found for word in words if (found := trials.outcome({**row, column: word}))}

    def own_doing(word: str) -> frozenset[str]:
        """Beside a number, a result that fails is the word's doing only if no number moves it."""
        extremes = [o for c in row for o in Probe(trials, c, {column: word}).extremes()]
        return outcomes[word].failing.difference(moving([outcomes[word], *extremes]))

    marks = {word: found.faults | own_doing(word) for word, found in outcomes.items()}
    wrong = tuple(word for word in marks if any(marks[word] > other for other in marks.values()))
    if not wrong or (not offered and wrong != (_UNLIKELY,)):
        return None
    results = outcomes[wrong[0]].results
    judged = frozenset(results[key].measurand.name for key in marks[wrong[0]] if key in results)
    right = tuple(word for word in marks if word not in wrong)
    return Guide((), right, wrong if offered else (), judged)
