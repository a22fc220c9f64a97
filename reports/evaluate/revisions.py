"""Evaluate a link as its latest retest leaves it, beside the revision before."""

from collections.abc import Iterator
from dataclasses import replace

from tepc.reports.evaluate.analysis.site import TEST as ANALYSIS
from tepc.reports.evaluate.link import evaluate
from tepc.reports.evaluate.retests import History
from tepc.reports.load import Inputs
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

    if not inputs.retests:
        return record()
    *earlier, latest = inputs.retests
    for retest in earlier:
        history.apply(retest)
    previous = record()
    history.apply(latest)
    current = record()
    stale = history.manuscript.stale()
    for piece in stale:
        why = f"revision {piece.prose.revision} replaced a result that it is about"
        cause = f"{piece.label} is left out: {why}."
        mend = f"In a retest file, name {piece.handle} under confirm or withdraw, or give new text."
        inputs.sources.warn(piece.written_at, cause, mend)
    number = len(history.revisions)
    return replace(
        current,
        imprint=replace(current.imprint, revision=number),
        findings=tuple(map(_with_earlier_curves, current.findings, previous.findings)),
        first_issued=inputs.link.evaluation.date or inputs.link.evaluation.end,
        revisions=tuple(history.revisions),
        previous=previous,
        changes=tuple(_changes(previous, current, history.replaced)),
        left_out=tuple(dict.fromkeys(piece.label for piece in stale)),
    )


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
