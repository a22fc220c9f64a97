"""Evaluate a link as its latest retest leaves it, beside the revision before."""

import datetime
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from itertools import pairwise

from tepc.reports.evaluate.kind import Inputs
from tepc.reports.evaluate.shared_axes import on_shared_axes, shared_axes
from tepc.reports.problems import InputError, suggest
from tepc.reports.read.sources import Sources
from tepc.reports.record.analysis import ANALYSIS
from tepc.reports.record.outcomes import Finding, Outcome, Reduction
from tepc.reports.record.plots import Plot, Style
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, result_id
from tepc.reports.record.revisions import Change
from tepc.reports.retests.author_text import names_nothing
from tepc.reports.retests.history import History
from tepc.reports.retests.pictures import gather_pictures
from tepc.reports.retests.repairs import keep_apart
from tepc.reports.retests.table_doubts import doubts_of_revision
from tepc.reports.retests.uncleared import Failure, failures_of, uncleared
from tepc.reports.validate.link import Link
from tepc.reports.validate.retest import Retest

_MEASURED_STYLES = (Style.READINGS, Style.CURVE, Style.POINTS, Style.BARS)


def evaluate_revision(inputs: Inputs[Link]) -> Record:
    """Return the record of the latest revision, with its pictures and like plots on like axes."""
    record = _latest(inputs)
    axes, previous = shared_axes(record.findings), record.previous
    return replace(
        record,
        findings=on_shared_axes(record.findings, axes),
        # The revision before takes the same axes, or they alone would mark a plot as changed.
        previous=previous and replace(previous, findings=on_shared_axes(previous.findings, axes)),
        pictures=gather_pictures(inputs, record.narrative),
    )


def _latest(inputs: Inputs[Link]) -> Record:
    history = History(inputs.link, inputs.kind)
    previous = None
    failures: list[Failure] = []
    noted: dict[str, Failure] = {}  # the latest of each result, which most retests leave as it is
    for before, retest in pairwise([None, *inputs.retests]):
        assert retest is not None
        try:
            with _without_warnings(inputs.sources):
                previous = _record(inputs, history, previous, failures)
            new = [f for f in failures_of(previous, history) if noted.get(f.result.id) != f]
            failures += new
            noted |= {failure.result.id: failure for failure in new}
        except InputError:
            if retest is inputs.retests[-1]:
                raise
            previous = None  # a later retest may replace the reading that is at fault
        replaced_before = history.replaced
        history.apply(retest)
        if before and before.date == retest.date and replaced_before & history.replaced:
            _warn_of_order(before, retest, inputs.sources)
    current = _record(inputs, history, previous, failures)
    _warn_of_topics(history, current, inputs.sources)
    if previous is None:
        return current
    number = len(history.revisions)
    return replace(
        current,
        page_setup=replace(current.page_setup, revision=number),
        findings=tuple(map(_with_earlier_curves, current.findings, previous.findings)),
        first_issued=inputs.link.evaluation.date or inputs.link.evaluation.end,
        revisions=tuple(history.revisions),
        previous=previous,
        changes=tuple(_changes(previous, current, history.replaced)),
        left_out=tuple(dict.fromkeys(_left_out(history, current, inputs.sources))),
    )


def _record(
    inputs: Inputs[Link], history: History, earlier: Record | None, failures: Sequence[Failure]
) -> Record:
    """Return the record of the readings so far, given that of the revision before if it has one."""

    def evaluate(link: Link) -> Record:
        narrative = history.author_text.narrative(link)
        with doubts_of_revision(inputs, link):
            return inputs.kind.evaluate(replace(inputs, link=link), narrative)

    record = evaluate(history.link())
    if not history.revisions:
        return record

    @cache
    def since_repair() -> Record:
        link = history.link(since_repair=True)
        with _without_warnings(inputs.sources):
            return evaluate(link)

    record = replace(record, timeline=history.timeline)
    if repair := history.timeline.repair:
        at = inputs.retests[repair - 1].where("reason")
        record = keep_apart(record, earlier or record, since_repair, inputs.kind.repair_effects, at)
    latest = inputs.retests[len(history.revisions) - 1].where("tests")
    alerts = dict.fromkeys(uncleared(failures, record, history, latest))
    record = replace(record, notices=(*record.notices, *alerts))
    first = inputs.link.evaluation
    return _dated(record, first.end or first.date or first.start)


@contextmanager
def _without_warnings(sources: Sources) -> Iterator[None]:
    """Drop the warnings on readings that the latest revision may no longer hold."""
    count = len(sources.warnings)
    try:
        yield
    finally:
        del sources.warnings[count:]


def _dated(record: Record, evaluated: datetime.date | None) -> Record:
    """Give the first issue's undated readings its date, lest they be taken for the retest's."""

    def outcome(test: str, at: Outcome) -> Outcome:
        reductions = (
            replace(item, date=item.date or evaluated)
            if result_id(at.station, test, item.subject.key) in record.timeline.readings
            else item
            for item in at.reductions
        )
        return replace(at, reductions=tuple(reductions))

    findings = (
        replace(finding, outcomes=tuple(outcome(finding.key, at) for at in finding.outcomes))
        for finding in record.findings
    )
    return replace(record, findings=tuple(findings))


def _warn_of_order(first: Retest, second: Retest, sources: Sources) -> None:
    """Only names that differ in a number show which of two retests of one day came later."""
    names = [retest.where().file for retest in (first, second)]
    if len({re.sub(r"\d+", "", name) for name in names}) > 1:
        cause = f"it replaces a reading of {names[0]}, of the same day, only by its name's order."
        sources.warn(second.where(), cause, "Number the two files, as in -1.yaml and -2.yaml.")


def _warn_of_topics(history: History, record: Record, sources: Sources) -> None:
    for topic, piece in history.author_text.unmatched:
        if names_nothing(topic, record.results):
            units = (result_id(r.station, r.test, r.subject.key) for r in record.results.values())
            cause = (
                f"{topic} names no result, so {piece.handle} is taken to rest on its whole test."
            )
            sources.warn(piece.written_at, cause, suggest(topic, dict.fromkeys(units)))


def _left_out(history: History, record: Record, sources: Sources) -> Iterator[str]:
    """Yield, and warn of, each piece of the author's text that waits to be confirmed."""
    for piece in history.author_text.stale():
        why = f"revision {piece.prose.revision} replaced a result that it is about"
        name = piece.handle
        renew = "give new text with the test" if piece.in_test else f"rewrite: {{{name}: NEW TEXT}}"
        mend = f"In a retest file, write confirm: [{name}] or withdraw: [{name}], or {renew}."
        sources.warn(piece.written_at, f"{piece.label} is left out: {why}.", mend)
        yield piece.label
    raised = {diagnosis.id for diagnosis in record.analysis.diagnoses}
    for name in history.lapsed:
        if name in raised:
            label = f"The recommendation on {name}"
            cause = f"{label} is left out: a test that it rests on was made again."
            sources.warn(
                name.location, cause, "Decide on it again, under diagnoses in a retest file."
            )
            yield label


def _changes(previous: Record, current: Record, replaced: set[str]) -> Iterator[Change]:
    """Yield each result that was measured again, and each other one that now prints otherwise.

    The working of the analysis is left out, since the report proper prints none of it.
    """
    for key in {**current.results, **previous.results}:
        change = Change(previous.results.get(key), current.results.get(key))
        result = change.result
        retested = result_id(result.station, result.test, result.subject.key) in replaced
        moved = _as_printed(change.before) != _as_printed(change.after)
        if retested or (moved and result.test != ANALYSIS):
            yield change


def _as_printed(result: Result | None) -> object:
    return result and (str(result.value), result.value.origin, result.verdict, result.point)


def _with_earlier_curves(now: Finding, before: Finding) -> Finding:
    def outcome(current: Outcome, earlier: Outcome) -> Outcome:
        plots = {(r.subject, plot.name): plot for r in earlier.reductions for plot in r.plots}

        def reduction(item: Reduction) -> Reduction:
            overlaid = (_overlaid(p, plots.get((item.subject, p.name))) for p in item.plots)
            return replace(item, plots=tuple(overlaid))

        return replace(current, reductions=tuple(map(reduction, current.reductions)))

    return replace(now, outcomes=tuple(map(outcome, now.outcomes, before.outcomes)))


def _overlaid(plot: Plot, earlier: Plot | None) -> Plot:
    """Return a plot with the curves that it has replaced behind it, in grey."""
    if earlier is None or (earlier.x.label, earlier.y.label) != (plot.x.label, plot.y.label):
        return plot
    same = {(series.x, series.y) for series in plot.series}
    gone = [s for s in earlier.series if s.style in _MEASURED_STYLES and (s.x, s.y) not in same]
    gone = [series for series in gone if plot.y_right or not series.right]
    if not gone:
        return plot
    ghosts = (
        replace(series, style=Style.EARLIER, label="" if n else "Before the retest")
        for n, series in enumerate(gone)
    )
    return replace(
        plot,
        series=(*plot.series, *ghosts),
        x=plot.x.spanning(earlier.x),
        y=plot.y.spanning(earlier.y),
    )
