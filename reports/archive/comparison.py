"""Compare a link with one of its baselines."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from tepc.reports.archive.baselines import Baseline, latest
from tepc.reports.archive.changes import (
    Cause,
    Change,
    Kind,
    Tolerance,
    by_id,
    differs,
    find_changes,
    has_data,
)
from tepc.reports.archive.formatting import describe, printed, signed
from tepc.reports.archive.store import INPUTS, read_results, require_sound
from tepc.reports.compiler import evaluate_link
from tepc.reports.problems import InputError
from tepc.reports.record.export import RESULTS_FORMAT, Json, record_json
from tepc.reports.record.judgement import Ground
from tepc.reports.record.limits import Verdict
from tepc.reports.record.outcomes import Status
from tepc.reports.record.record import Record
from tepc.reports.typeset.link_document import link_document
from tepc.reports.typeset.parts import Document, Part

_TEMPLATE = "archive/comparison.html.j2"


@dataclass(frozen=True, slots=True)
class Row:
    """A change in words."""

    station: str
    what: str
    before: str
    after: str
    difference: str
    verdict: str
    kind: Kind
    cause: Cause


@dataclass(frozen=True)
class Comparison:
    """How a link's results differ from those that a baseline recorded."""

    baseline: Baseline
    before: Json
    after: Json
    tolerance: Tolerance
    changes: tuple[Change, ...]

    @property
    def regressed(self) -> bool:
        """Whether any result is a regression, or a test shows a fault that it did not."""
        return bool(self.new_faults) or any(c.kind is Kind.REGRESSION for c in self.changes)

    @property
    def new_faults(self) -> list[str]:
        """The gross faults and outages in tests that the baseline records as free of them."""
        if "reasons" not in self.before:
            return []
        sound = _tests_made(self.before).keys() - _faults(self.before).keys()
        return [text for key, text in _faults(self.after).items() if key in sound]

    @property
    def verdicts(self) -> tuple[str | None, str]:
        """The verdict on the link in the baseline, if that holds one, and now."""
        return self.before.get("verdict"), self.after["verdict"]

    @property
    def mixed(self) -> bool:
        """Whether any change rests on readings from both sides of a repair."""
        return any(change.mixed for change in self.changes)

    @property
    def counts(self) -> dict[Kind, int]:
        """How many changes there are of each kind."""
        counted = Counter(change.kind for change in self.changes)
        return {kind: counted[kind] for kind in Kind}

    @property
    def unchanged(self) -> int:
        """How many results are as they were."""
        changed = {change.result["id"] for change in self.changes}
        return sum(has_data(r) and r["id"] not in changed for r in self.after["results"])

    @property
    def files(self) -> dict[str, str]:
        """Each input file that is not as it was: changed, added or dropped, not just moved."""
        old, new = self.before["inputs"]["files"], self.after["inputs"]["files"]
        gone, come = (
            {a[name] for name in a.keys() - b.keys()} for a, b in ((old, new), (new, old))
        )
        moved = gone & come
        return {
            name: "added" if name not in old else "changed" if name in new else "dropped"
            for name in sorted(old | new)
            if old.get(name) != new.get(name)
            and ((name in old and name in new) or (old.get(name) or new[name]) not in moved)
        }

    @property
    def tests(self) -> list[Json]:
        """Each test that was added or dropped at a station, or whose verdict there changed."""
        old, new = _tests_made(self.before), _tests_made(self.after)
        changed = []
        for key, test in (old | new).items():
            before, after = (made[key]["verdict"] if key in made else None for made in (old, new))
            if before != after:
                change = "added" if not before else "verdict" if after else "dropped"
                names = {name: test[name] for name in ("station", "test", "number", "title")}
                changed.append({**names, "change": change, "before": before, "after": after})
        return changed

    @property
    def rows(self) -> list[Row]:
        """The changes in words, but for the results of whole tests added or dropped."""
        whole = {(t["station"], t["test"]) for t in self.tests if t["change"] != "verdict"}
        return [
            self._row(change)
            for change in self.changes
            if (change.result["station"], change.result["test"]) not in whole
            or change.result["verdict"] == Verdict.FAIL
        ]

    def station(self, key: str) -> str:
        """Return the name of station ``a`` or ``b``."""
        return str(self.after["link"]["stations"].get(key, key))

    def as_json(self) -> Json:
        """Return what ``tepc diff --json`` prints."""
        return {
            "format": RESULTS_FORMAT,
            "baseline": self.baseline.as_json(),
            "tolerance": {"dB": self.tolerance.decibels, "%": self.tolerance.per_cent},
            "verdict": dict(zip(("before", "after"), self.verdicts, strict=True)),
            "regression": self.regressed,
            "new_faults": self.new_faults,
            "unchanged": self.unchanged,
            "files": self.files,
            "tests": self.tests,
            "changes": [_change_json(change) for change in self.changes],
        }

    def _row(self, change: Change) -> Row:
        verdicts = (r["verdict"] for r in (change.before, change.after) if r and has_data(r))
        return Row(
            self.station(change.result["station"]),
            describe(change.result, self.after if change.after else self.before),
            printed(change.before),
            printed(change.after),
            signed(change.difference),
            " to ".join(dict.fromkeys(verdicts)).replace("fail", "FAIL"),
            change.kind,
            change.cause,
        )


def compare(results: Json, baseline: Baseline, tolerance: Tolerance) -> Comparison:
    """Compare a link's results.json with a baseline's.

    To find each change's cause, the baseline's own inputs are evaluated again. What differs from
    its recorded results is due to the method, and what differs from the link's to the inputs.
    """
    require_sound(baseline)
    before = read_results(baseline)
    changes = find_changes(before, results, tolerance)
    same_inputs = before["inputs"]["digest"] == results["inputs"]["digest"]
    again = by_id(results) if same_inputs or not changes else _evaluated_again(baseline)
    explained = (replace(change, cause=_cause(change, again)) for change in changes)
    return Comparison(baseline, before, results, tolerance, tuple(explained))


def comparison_parts(results: Json, archive: Path) -> tuple[Part, ...]:
    """Return the comparison with a link's latest baseline, to end its first document with."""
    baseline = latest(archive, results["link"]["id"])
    comparison = compare(results, baseline, Tolerance()) if baseline else None
    return (Part(_TEMPLATE, {"comparison": comparison}),)


def comparison_document(comparison: Comparison, record: Record, file: str) -> Document:
    """Return a comparison as a document of its own."""
    title, parts = "Comparison with baseline", [Part(_TEMPLATE, {"comparison": comparison})]
    document = link_document(record, file=file, title=title, subtitle=title, parts=parts)
    return replace(document, front_matter=False)


def _evaluated_again(baseline: Baseline) -> dict[str, Json] | None:
    try:
        return by_id(record_json(evaluate_link(baseline.path / INPUTS).record))
    except InputError:
        return None


def _cause(change: Change, again: dict[str, Json] | None) -> Cause:
    if again is None:
        return Cause.UNKNOWN
    recomputed = again.get(change.result["id"])
    if not differs(change.before, recomputed):
        return Cause.INPUT
    return Cause.BOTH if differs(recomputed, change.after) else Cause.METHOD


def _tests_made(results: Json) -> dict[tuple[str, str], Json]:
    return {(t["station"], t["test"]): t for t in results["tests"] if t["status"] == Status.DONE}


def _faults(results: Json) -> dict[tuple[str, str], str]:
    faults = (reason for reason in results["reasons"] if reason["ground"] == Ground.FAULT)
    return {(key, fault["test"]): fault["text"] for fault in faults for key in fault["stations"]}


def _change_json(change: Change) -> Json:
    names = ("id", "station", "test", "subject", "measurand", "point", "unit")
    sides = {"before": change.before, "after": change.after}
    kept = ("value", "printed", "unit", "verdict")
    return {
        **{name: change.result[name] for name in names},
        **{side: result and {key: result[key] for key in kept} for side, result in sides.items()},
        "difference": change.difference.number,
        "mixed": change.mixed,
        "kind": change.kind.value,
        "cause": change.cause.value,
    }
