"""Evaluate a link as its latest retest leaves it, beside the revision before."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from tepc.reports.evaluate.analysis.site import TEST as ANALYSIS
from tepc.reports.evaluate.link import evaluate
from tepc.reports.evaluate.prose import names_nothing
from tepc.reports.evaluate.retests import History
from tepc.reports.load import Inputs, Retest
from tepc.reports.problems import suggest
from tepc.reports.read.sources import Sources
from tepc.reports.record.outcomes import Finding, Outcome, Reduction
from tepc.reports.record.plots import Plot, Style
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result, result_id
from tepc.reports.record.revisions import Change

_MEASURED_STYLES = (Style.READINGS, Style.CURVE, Style.POINTS, Style.BARS)


def evaluate_revision(inputs: Inputs) -> Record:
    """Return the record of the latest revision."""
    history = History(inputs.link)

    def record() -> Record:
        return evaluate(replace(inputs, link=history.link()), history.manuscript)

    previous = None
    for before, retest in pairwise([None, *inputs.retests]):
        assert retest is not None
        if retest is inputs.retests[-1]:
            previous = record()
        replaced_before = history.replaced
        history.apply(retest)
        if before and before.date == retest.date and replaced_before & history.replaced:
            _warn_of_order(before, retest, inputs.sources)
    current = record()
    _warn_of_topics(history, current, inputs.sources)
    if previous is None:
        return current
    number = len(history.revisions)
    return replace(
        current,
        imprint=replace(current.imprint, revision=number),
        findings=tuple(map(_with_earlier_curves, current.findings, previous.findings)),
        first_issued=inputs.link.evaluation.date or inputs.link.evaluation.end,
        revisions=tuple(history.revisions),
        previous=previous,
        changes=tuple(_changes(previous, current, history.replaced)),
        left_out=tuple(dict.fromkeys(_left_out(history, current, inputs.sources))),
    )


def _warn_of_order(first: Retest, second: Retest, sources: Sources) -> None:
    """Only names that differ in a number show which of two retests of one day came later."""
    names = [retest.where().file for retest in (first, second)]
    if len({re.sub(r"\d+", "", name) for name in names}) > 1:
        cause = f"it replaces a reading of {names[0]}, of the same day, only by its name's order."
        sources.warn(second.where(), cause, "Number the two files, as in -1.yaml and -2.yaml.")


def _warn_of_topics(history: History, record: Record, sources: Sources) -> None:
    for topic, piece in history.manuscript.unmatched:
        if names_nothing(topic, record.results):
            units = (result_id(r.station, r.test, r.subject.key) for r in record.results.values())
            cause = (
                f"{topic} names no result, so {piece.handle} is taken to rest on its whole test."
            )
            sources.warn(piece.written_at, cause, suggest(topic, dict.fromkeys(units)))


def _left_out(history: History, record: Record, sources: Sources) -> Iterator[str]:
    """Yield, and warn of, each piece of the author's text that waits to be confirmed."""
    for piece in history.manuscript.stale():
        why = f"revision {piece.prose.revision} replaced a result that it is about"
        mend = f"In a retest file, name {piece.handle} under confirm or withdraw, or give new text."
        sources.warn(piece.written_at, f"{piece.label} is left out: {why}.", mend)
        yield piece.label
    raised = {diagnosis.id for diagnosis in record.analysis.diagnoses}
    for name in history.lapsed:
        if name in raised:
            label = f"The recommendation on {name}"
            cause = f"{label} is left out: a test that it rests on was made again."
            sources.warn(
                name.location, cause, "Rule on it again, under diagnoses in a retest file."
            )
            yield label


def _changes(previous: Record, current: Record, replaced: set[str]) -> Iterator[Change]:
    """Yield each result that was measured again, and each other one that now prints otherwise.

    The working of the Appendix D forms is left out, since Volume I prints none of it.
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
