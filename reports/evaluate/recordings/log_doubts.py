"""Signs that a log is not a record of this link during this evaluation. The figures are ours."""

import datetime
from collections.abc import Iterable, Iterator

import numpy as np

from tepc.calc.recordings import is_gross_outage
from tepc.reports.evaluate.wording import Wording
from tepc.reports.read.logs import Bounds, Recording
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Value, computed

_FAR = datetime.timedelta(days=180)  # a report may follow its tests by months
_FROZEN_S = 6 * 3600
_FINE_STEP_DB = 0.25  # a coarser meter may rightly show one level for days
_SCATTERED = 0.9  # of the other runs move
_FEWEST_SCATTERED = 4
_SAME_LEVEL_DB = 3.0  # further off, the other runs are a fade
_SAY = Wording(__package__, ("doubts",))


def of_dates(log: Recording, dates: Iterable[datetime.date | None]) -> Iterator[Notice]:
    """Yield a doubt if the log lies far outside the dates of the evaluation and its reading."""
    known, end = sorted(filter(None, dates)), log.time_of_run(log.runs_total)
    if not (known and log.start and end):
        return
    if known[0] - end.date() > _FAR or log.start.date() - known[-1] > _FAR:
        yield _doubt("other_time", start=log.start, evaluated=known[0])


def of_signal(log: Recording, bounds: Bounds) -> Iterator[Notice]:
    """Yield a doubt for each level within bounds that lasts, and is unlikely to be a signal's."""
    medians, recorded_s = log.used.median, 3600 * log.hours
    for level in log.suspected_markers:
        total_s = recorded_s * float(np.mean(medians == level))
        lasts = is_gross_outage(total_s=total_s, longest_s=0, recorded_s=recorded_s)
        if lasts and level >= bounds.low:
            yield _doubt("marker", level=_level(level, log), total_s=total_s)
    level, total_s = _frozen(log)
    if total_s >= _FROZEN_S and level >= bounds.low and level not in log.suspected_markers:
        yield _doubt("frozen", level=_level(level, log), total_s=total_s)


def _frozen(log: Recording) -> tuple[float, float]:
    """Return the level and length of the longest standstill, if the log otherwise scatters."""
    runs = log.used
    is_flat = runs.lowest == runs.highest
    is_still = np.append(False, is_flat[1:] & is_flat[:-1] & (np.diff(runs.median) == 0))
    stretch = np.cumsum(~is_still)
    longest = stretch == np.bincount(stretch).argmax()
    level, others = float(runs.median[longest][0]), ~longest
    steps = np.diff(np.unique(np.concatenate((runs.lowest[others], runs.highest[others]))))
    scatters = (
        others.sum() >= _FEWEST_SCATTERED
        and np.mean(~is_still[others]) >= _SCATTERED
        and steps.min(initial=np.inf) <= _FINE_STEP_DB
        and abs(np.median(runs.median[others]) - level) <= _SAME_LEVEL_DB
    )
    return level, 3600 * log.hours * float(longest.mean()) if scatters else 0.0


def _level(level: float, log: Recording) -> Value:
    return computed(level, log.unit).shown(1)


def _doubt(key: str, **facts: object) -> Notice:
    text, mend = _SAY.each(key, **facts)
    return Notice(Concern.DOUBT, text, mend)
