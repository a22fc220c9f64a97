"""The reduction of a bare log, as ``tepc recording`` prints it. Every key here is public."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from tepc.calc.recordings import LEAST_RECORDING_H, LINE_OF_SIGHT_RUN_MIN
from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.logs import Recording, read_log
from tepc.reports.read.sources import Sources
from tepc.reports.record.export import Json
from tepc.reports.validate.errors import validate_options
from tepc.reports.validate.fields import HIGHEST_RSL_DBM
from tepc.reports.validate.logs import LogSettings


def summarise_log(
    file: Path, typed: Mapping[str, str | Sequence[str] | None]
) -> tuple[Json, list[Problem]]:
    """Return the reduction of a log, and the warnings, from the options as typed."""
    sources = Sources(file.parent, allowed=[file.resolve().parent])
    settings = validate_options(LogSettings, typed, sources)
    run_s = 60 * (settings.run or LINE_OF_SIGHT_RUN_MIN)
    try:
        recording = read_log(sources, file.name, None, settings.log_options(), run_s=run_s)
    except InputError as error:
        raise InputError(*map(sources.shown, error.problems)) from None
    if recording.unit == "dBm" and (median := recording.exceeded(50)) > HIGHEST_RSL_DBM:
        cause = f"the median of {recording.column} is {median:+g} dBm."
        mend = "If this is a received level, is the minus sign missing?"
        sources.warn(Location(file.name), cause, mend)
    return _summary(recording), [sources.shown(warning) for warning in sources.warnings]


def _summary(recording: Recording) -> Json:
    start, used = recording.start, recording.used
    summary = {
        "column": recording.column,
        "unit": recording.unit or None,
        "start": start and start.isoformat() + ("Z" if recording.is_utc else ""),
        "rows": recording.rows,
        "valid": recording.valid,
        "blank": recording.blank,
        "marked": recording.marked,
        "duplicates": recording.duplicates,
        "gaps": recording.gaps,
        "longest_gap_min": recording.longest_step_s / 60,
        "run_min": recording.run_s / 60,
        "runs_total": recording.runs_total,
        "runs_used": len(used.number),
        "hours_used": recording.hours,
        "under_72_hours": recording.hours < LEAST_RECORDING_H,
        **{f"exceeded_{percent}": recording.exceeded(percent) for percent in (10, 50, 90)},
        "lowest_run": float(used.median.min()),
        "highest_run": float(used.median.max()),
        "lowest_sample": float(recording.runs.lowest.min()),
        "highest_sample": float(recording.runs.highest.max()),
    }
    return {key: float(f"{v:.10g}") if isinstance(v, float) else v for key, v in summary.items()}
