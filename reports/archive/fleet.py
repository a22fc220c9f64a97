"""Every link of an archive as its latest baseline leaves it, the worst first."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tepc.reports.archive.baselines import Baseline, empty_archive, history, link_folders
from tepc.reports.archive.changes import (
    Change,
    Kind,
    Tolerance,
    by_id,
    decibels_between,
    difference_unit,
    find_changes,
    has_data,
    is_answer,
    scale_of,
)
from tepc.reports.archive.formatting import (
    csv_bytes,
    describe,
    digest_of,
    kind_of,
    page_setup_of,
    printed,
    signed,
)
from tepc.reports.archive.store import read_results
from tepc.reports.archive.topics import NOISE, POWER, POWER_LESS_DESIGN, SIGNAL, Topic
from tepc.reports.record.checklist import MustBeYes
from tepc.reports.record.export import Json
from tepc.reports.record.judgement import Ground, LinkVerdict
from tepc.reports.record.limits import Basis, Limit, Verdict
from tepc.reports.record.outcomes import Status
from tepc.reports.record.results import Better
from tepc.reports.record.value import DNA, NA, OFF_SCALE, Value, computed
from tepc.reports.typeset.parts import Document, Part

CYCLE_YEARS = 2  # CCP 702-1, paragraph 2-2c; no other kind of link has a cycle
_DRIFTS = {"Median RSL": SIGNAL, "Output level": POWER, "Median noise": NOISE}
# An adaptive radio's power follows its mode, so its drift is taken from the design for that mode.
_DIGITAL_DRIFTS = _DRIFTS | {"Output level": POWER_LESS_DESIGN}
_CSV_HEADS = (
    *("link", "station_a", "station_b", "baseline", "date", "verdict", "passed", "failed"),
    *("failed_tests", "tests_omitted", "worst_result", "worst_margin", "worst_margin_unit"),
    *("first_date", "rsl_drift_db", "power_drift_db", "noise_drift_db", "regressions"),
    *("evaluated", "due", "overdue", "link_verdict"),
)


@dataclass(frozen=True, slots=True)
class Margin:
    """How one result stands against one of its limits."""

    rank_db: float  # negative outside the limit
    id: str
    station: str
    what: str
    value: str
    limit: Limit
    margin: Value


@dataclass(frozen=True, slots=True)
class Standing:
    """One link's line of the summary."""

    link: Json
    first: Baseline
    latest: Baseline
    link_verdict: str | None  # earlier versions of tepc stored none
    faults: tuple[str, ...]  # that fail the link, though no limit covers them
    failed_tests: tuple[str, ...]
    tests_omitted: int
    worst: Margin | None
    drifts: dict[str, Value]  # by their columns' heads
    measured: frozenset[str]  # the heads of the drifts that its latest baseline has a value for
    regressions: int | None  # since the first baseline, if there is a later one
    has_cycle: bool  # whether it falls due for evaluation
    due: datetime.date | None
    overdue: bool | None

    @property
    def verdict(self) -> Verdict:
        """Of the tests that were made; DNA if no result has both a number and a limit."""
        if self.latest.failed or self.link_verdict == LinkVerdict.FAIL:
            return Verdict.FAIL
        return Verdict.PASS if self.latest.passed else Verdict.DNA

    @property
    def signed_drifts(self) -> dict[str, str]:
        """The drifts, as they are printed."""
        return {head: signed(drift) for head, drift in self.drifts.items()}


def survey_fleet(archive: Path, today: datetime.date) -> list[Standing]:
    """Return each link's standing: those that fail first, and by their worst margins."""
    histories = filter(None, map(history, link_folders(archive)))
    standings = [_standing(baselines[0], baselines[-1], today) for baselines in histories]
    if not standings:
        raise empty_archive(archive)
    return sorted(standings, key=_worst_first)


def fleet_csv(standings: Sequence[Standing]) -> bytes:
    """Return the summary, one link to a row."""
    return csv_bytes(_CSV_HEADS, map(_csv_row, standings))


def fleet_document(standings: Sequence[Standing], today: datetime.date, file: str) -> Document:
    """Return the summary as a document."""
    baselines = [baseline for item in standings for baseline in (item.first, item.latest)]
    drifts = [head for head in _DRIFTS if any(head in item.measured for item in standings)]
    context = {"standings": standings, "today": today, "tolerance": Tolerance(), "drifts": drifts}
    return Document(
        file=file,
        title="Fleet summary",
        subtitle="Fleet summary",
        page_setup=page_setup_of("All links", baselines, (item.link for item in standings)),
        digest=digest_of(baselines),
        parts=(Part("archive/fleet.html.j2", context),),
        date=today,
        front_matter=False,
    )


def due_date(evaluated: datetime.date) -> datetime.date:
    """Return the last day on which the next evaluation is not overdue."""
    leap_day = (evaluated.month, evaluated.day) == (2, 29)
    year = min(evaluated.year + CYCLE_YEARS, datetime.MAXYEAR)
    return evaluated.replace(year=year, day=28 if leap_day else evaluated.day)


def _worst_first(item: Standing) -> tuple[bool, float, str]:
    rank_db = item.worst.rank_db if item.worst else math.inf
    return item.verdict is not Verdict.FAIL, rank_db, item.latest.link


def _standing(first: Baseline, latest: Baseline, today: datetime.date) -> Standing:
    now = read_results(latest)
    then = None if first is latest else read_results(first)
    stations = now["link"]["stations"]
    limited = ((result, limit) for result in now["results"] for limit in result["limits"])
    judged = (pair for pair in limited if pair[1]["verdict"] in (Verdict.PASS, Verdict.FAIL))
    worst = min(judged, key=lambda pair: _rank_db(*pair), default=None)
    changes = find_changes(then, now, Tolerance()) if then else []
    has_cycle = kind_of(now) == "tep"
    due = due_date(latest.evaluated) if has_cycle and latest.evaluated else None
    topics = _DIGITAL_DRIFTS if kind_of(now) == "digital" else _DRIFTS
    known = list(filter(has_data, now["results"]))
    return Standing(
        link=now["link"],
        first=first,
        latest=latest,
        link_verdict=now.get("verdict"),
        faults=tuple(r["text"] for r in now.get("reasons", ()) if r["ground"] == Ground.FAULT),
        failed_tests=tuple(
            f"{test['title']} ({stations[test['station']]})"
            for test in (*now["tests"], *now.get("cross_checks", ()))
            if test["verdict"] == Verdict.FAIL
        ),
        tests_omitted=sum(test["status"] == Status.OMITTED for test in now["tests"]),
        worst=_margin(*worst, now) if worst else None,
        drifts={head: _drift(topic, then, now) if then else NA for head, topic in topics.items()},
        measured=frozenset(head for head, t in topics.items() if any(map(t.covers, known))),
        regressions=sum(change.kind is Kind.REGRESSION for change in changes) if then else None,
        has_cycle=has_cycle,
        due=due,
        overdue=today > due if due else None,
    )


def _rank_db(result: Json, limit: Json) -> float:
    """Return a margin in decibels, so that margins in different units can be put in order."""
    value, margin, unit = result["value"], limit["margin"], result["unit"]
    if margin is None:  # off scale, or a checklist item
        return -math.inf if limit["verdict"] == Verdict.FAIL else math.inf
    ends = (end for end in (limit["min"], limit["max"]) if end is not None)
    size_db = decibels_between(value, min(ends, key=lambda end: abs(end - value)), unit)
    if size_db is None:
        scale = scale_of(limit, unit)
        size_db = 10 * math.log10(1 + abs(margin) / scale) if scale else math.inf
    return math.copysign(size_db, margin) if margin else 0.0


def _margin(result: Json, limit: Json, results: Json) -> Margin:
    margin = NA if is_answer(result) else OFF_SCALE
    if limit["margin"] is not None:
        margin = computed(float(f"{limit['margin']:.3g}"), difference_unit(result["unit"]), None)
    low, high = (_as_printed(limit[end]) for end in ("min", "max"))
    return Margin(
        _rank_db(result, limit),
        result["id"],
        results["link"]["stations"].get(result["station"], "Both"),
        describe(result, results),
        printed(result),
        (MustBeYes if is_answer(result) else Limit)(
            Basis(limit["basis"]), limit["source"], result["unit"], low, high
        ),
        margin,
    )


def _as_printed(end: float | None) -> float | None:
    """Cut a limit to four figures if a change of unit has filled all that results.json keeps."""
    return float(f"{end:.4g}") if end and f"{end:.8g}" != f"{end:.10g}" else end


def _drift(topic: Topic, then: Json, now: Json) -> Value:
    """Return the least favourable change among the units that both baselines measured."""
    earlier = by_id(then)
    results = list(filter(topic.covers, now["results"]))
    changes = (Change(earlier.get(result["id"]), result, Kind.DRIFT) for result in results)
    moves = [change.difference for change in changes if change.difference.known]
    if not moves:
        return DNA
    pick = max if results[0]["better"] == Better.LOWER else min
    return pick(moves, key=lambda move: move.number or 0)


def _csv_row(item: Standing) -> tuple[object, ...]:
    latest, worst = item.latest, item.worst
    return (
        *(latest.link, *item.link["stations"].values(), latest.number, latest.date),
        *(item.verdict.value, latest.passed, latest.failed),
        *("; ".join(item.failed_tests), item.tests_omitted),
        *((worst.id, worst.margin.number, worst.margin.unit) if worst else (None,) * 3),
        *(item.first.date, *(drift.number for drift in item.drifts.values()), item.regressions),
        *(latest.evaluated, item.due, {True: "yes", False: "no", None: None}[item.overdue]),
        item.link_verdict,
    )
