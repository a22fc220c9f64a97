"""The record as results.json. Every key here is public: see docs/reference/results.md."""

import datetime
import json
from collections.abc import Iterable, Mapping
from typing import Any

from tepc.reports.record.analysis import CrossCheck, Diagnosis
from tepc.reports.record.judgement import Reason
from tepc.reports.record.outcomes import Finding, Outcome
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result
from tepc.reports.record.revisions import Doubtful, Revision
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.version import __version__

RESULTS_FORMAT = 1
RESULTS_FILE = "results.json"
Json = dict[str, Any]


def _number(number: float | None) -> float | None:
    """Drop the last digits, which differ between processors and say nothing."""
    return None if number is None else float(f"{number:.10g}") + 0.0


def result_json(result: Result, read_on: datetime.date | None = None) -> Json:
    """Return one result with its origin, its limits and its verdict."""
    return {
        "id": result.id,
        "station": result.station,
        "test": result.test,
        "subject": result.subject.label,
        "measurand": result.measurand.label,
        "point": result.point.label,
        "value": _number(result.value.number),
        "printed": result.value.digits,
        "bound": result.value.bound,
        "unit": result.value.unit,
        "origin": result.value.origin.value,
        "read_on": read_on and read_on.isoformat(),
        "mixed": result.value.mixed,
        "better": result.measurand.better.value,
        "limits": [
            {
                "basis": check.limit.basis.value,
                "source": check.limit.source,
                "min": _number(check.limit.low),
                "max": _number(check.limit.high),
                "margin": _number(check.margin),
                "verdict": check.verdict.value,
                "note": check.reason or check.limit.note,
            }
            for check in result.checks
        ],
        "verdict": result.verdict.value,
    }


def notices_json(notices: Iterable[Notice]) -> list[Json]:
    """Return notices, each with its kind."""
    return [{"concern": notice.concern.value, "text": notice.text} for notice in notices]


def envelope(digest: str, inputs: Mapping[str, str]) -> Json:
    """Return the keys that open every results.json, a link's or a study's."""
    return {
        "format": RESULTS_FORMAT,
        "tepc": __version__,
        "inputs": {"digest": digest, "files": dict(inputs)},
    }


def _outcome_json(finding: Finding, outcome: Outcome) -> Json:
    return {
        "station": outcome.station,
        "test": finding.key,
        "number": finding.number,
        "title": finding.title,
        "status": outcome.status.value,
        "reason": outcome.reason,
        "dates": [date.isoformat() for date in outcome.dates],
        "verdict": outcome.verdict().value,
        "notices": notices_json(outcome.notices(*Concern)),
    }


def _cross_check_json(check: CrossCheck) -> Json:
    return {
        "id": check.id,
        "station": check.station,
        "title": check.title,
        "paragraph": check.paragraph,
        "tolerance": check.tolerance,
        "tolerance_from": "tepc" if check.own_tolerance else "handbook",
        "results": [comparison.difference.id for comparison in check.comparisons],
        "verdict": check.verdict.value,
        "contradiction": check.contradiction,
    }


def _diagnosis_json(diagnosis: Diagnosis) -> Json:
    return {
        "id": diagnosis.id,
        "station": diagnosis.station,
        "title": diagnosis.title,
        "paragraph": diagnosis.paragraph,
        "evidence": list(diagnosis.evidence),
        "causes": list(diagnosis.causes),
        "draft": diagnosis.draft,
        "ruling": diagnosis.decision.value,
        "recommendation": diagnosis.recommendation,
        "reason": diagnosis.reason,
        "rank": diagnosis.rank.value,
    }


def _reason_json(reason: Reason) -> Json:
    return {
        "ground": reason.ground.value,
        "stations": list(reason.stations),
        "test": reason.test,
        "text": reason.text,
    }


def _revision_json(revision: Revision) -> Json:
    return {
        "number": revision.number,
        "date": revision.date.isoformat(),
        "reason": revision.reason,
        "repair": revision.repair,
    }


def _doubtful_json(test: Doubtful) -> Json:
    return {
        "station": test.station,
        "test": test.test,
        "readings": test.readings,
        "revision": test.revision,
    }


def record_json(record: Record) -> Json:
    """Return a link's results.json."""
    narrative, mode = record.narrative, record.prediction.mode
    days = {"start": narrative.start, "end": narrative.end, "date": narrative.date}
    reductions = (item for f in record.findings for at in f.outcomes for item in at.reductions)
    read_on = {result.id: item.date for item in reductions for result in item.results}
    return {
        **envelope(record.digest, record.inputs),
        "link": {
            "id": record.id,
            "kind": record.kind,
            "stations": {station.key: station.name for station in record.stations},
            "mode": mode.value if mode else None,
            "illustrative": record.page_setup.illustrative,
        },
        "verdict": record.judgement.verdict.value,
        "reasons": [_reason_json(reason) for reason in record.judgement.reasons],
        "evaluation": {name: date.isoformat() if date else None for name, date in days.items()},
        "revisions": [_revision_json(revision) for revision in record.revisions],
        "doubtful": [_doubtful_json(test) for test in record.doubtful],
        "left_out": list(record.left_out),
        "open_items": [{"kind": item.kind, "text": item.text} for item in record.open_items],
        "tests": [_outcome_json(f, outcome) for f in record.findings for outcome in f.outcomes],
        "results": [result_json(r, read_on.get(r.id)) for r in record.results.values()],
        "cross_checks": [_cross_check_json(check) for check in record.analysis.cross_checks],
        "diagnoses": [_diagnosis_json(diagnosis) for diagnosis in record.analysis.diagnoses],
        "notices": notices_json(record.prediction.notices),
    }


def dumps(content: Json) -> bytes:
    """Return JSON as it is written to a file."""
    return (json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()
