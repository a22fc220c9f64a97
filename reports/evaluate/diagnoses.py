"""The frame of fault isolation: a rule, its diagnosis, and the author's decision on the draft."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from tepc.reports.evaluate.kind import Inputs
from tepc.reports.problems import Location, suggest
from tepc.reports.record.analysis import Decision, Diagnosis, Rank
from tepc.reports.record.judgement import LinkVerdict
from tepc.reports.record.record import Record
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.validate.decisions import Decisions
from tepc.reports.validate.link import Link
from tepc.reports.validate.station import STATION_KEYS

S = TypeVar("S")  # a station as the rules of one kind see it


@dataclass(frozen=True, kw_only=True)
class Symptom:
    """What a rule found at a station."""

    evidence: Iterable[str]
    causes: Iterable[str]  # the likeliest first
    draft: str
    paragraph: str = ""  # if the pattern leads to a narrower one than the rule's
    test: str = ""  # in which it shows, if not the rule's first


@dataclass(frozen=True)
class Fault(Generic[S]):
    """A rule. Its key ends the id by which the author keeps, edits or drops its draft."""

    key: str
    title: str
    paragraph: str
    tests: tuple[str, ...]  # that it rests on; first the one in which it shows
    find: Callable[[S], Symptom | None]
    rank: Rank = Rank.QUALITY


def diagnose(faults: Iterable[Fault[S]], station: str, site: S) -> Iterator[Diagnosis]:
    """Try every rule at a station."""
    for fault in faults:
        if symptom := fault.find(site):
            yield Diagnosis(
                station=station,
                key=fault.key,
                title=fault.title,
                paragraph=symptom.paragraph or fault.paragraph,
                evidence=tuple(symptom.evidence),
                causes=tuple(symptom.causes),
                draft=symptom.draft,
                rank=fault.rank,
                tests=tuple(sorted(fault.tests, key=lambda test: test != symptom.test)),
            )


def _by_id(faults: Sequence[Fault[Any]]) -> dict[str, Fault[Any]]:
    return {f"{station}.{fault.key}": fault for station in STATION_KEYS for fault in faults}


def with_decisions(diagnoses: Sequence[Diagnosis], inputs: Inputs[Link]) -> Iterator[Diagnosis]:
    """Yield the diagnoses with their decisions, and warn of a decision that has no diagnosis."""
    decisions = inputs.link.evaluation.diagnoses
    _warn_of_strays(decisions, [diagnosis.id for diagnosis in diagnoses], inputs)
    by_id = {str(name): decision for name, decision in decisions.items()}
    for diagnosis in diagnoses:
        given = by_id.get(diagnosis.id)
        if given is None:
            yield diagnosis
        elif given.text:
            yield replace(diagnosis, decision=Decision.EDITED, own_text=given.text)
        elif given.draft == "keep":
            yield replace(diagnosis, decision=Decision.KEPT)
        else:
            yield replace(diagnosis, decision=Decision.DROPPED, reason=given.drop or "")


def _warn_of_strays(decisions: Decisions, raised: Sequence[str], inputs: Inputs[Link]) -> None:
    """An earlier revision's decision on a fault that has since been cured is no stray."""
    latest = inputs.retests[-1].diagnoses if inputs.retests else decisions
    for name in decisions:
        if name not in raised and (name in latest or name not in _by_id(inputs.kind.faults)):
            mend = suggest(name, raised) or "No fault was found: remove it."
            inputs.sources.warn(name.location, f"{name} matches no diagnosis.", mend)


def withholding_pass(record: Record, at: Location) -> Record:
    """Return a record that does not both pass a link and recommend its repair."""
    if record.judgement.verdict is not LinkVerdict.PASS:
        return record
    alerts = (_standing(d, record.station(d.station).name, at) for d in record.analysis.recommended)
    return replace(record, notices=(*record.notices, *alerts))


def _standing(diagnosis: Diagnosis, station: str, at: Location) -> Notice:
    text = f"No limit is missed, but a diagnosis stands at {station}: {diagnosis.title}."
    mend = f"Cure it and retest, or write {diagnosis.id}: {{drop: REASON}} under diagnoses."
    return Notice(Concern.UNJUDGED, text, mend, at)


def still_standing(
    decisions: Decisions, retested: Iterable[str], faults: Sequence[Fault[Any]]
) -> Decisions:
    """Return the decisions that outlast a retest: all but own text on the tests made again."""
    tests, known = set(retested), _by_id(faults)
    return {
        name: decision
        for name, decision in decisions.items()
        if not (decision.text and name in known and tests.intersection(known[name].tests))
    }
