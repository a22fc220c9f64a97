"""The reduction of a bare log, as ``tepc recording`` prints it. Every key here is public."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from tepc.calc.recordings import LEAST_RECORDING_H, LINE_OF_SIGHT_RUN_MIN, is_gross_outage
from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read.logs import Bounds, Recording, Spells, read_log
from tepc.reports.read.logs.spells import duration_text
from tepc.reports.read.quantities import split_quantity
from tepc.reports.read.sources import Sources
from tepc.reports.read.units import find_unit
from tepc.reports.record.export import Json
from tepc.reports.validate.errors import validate_options
from tepc.reports.validate.fields import Rsl
from tepc.reports.validate.logs import LogSettings, scale_hint

_DEEP_FADE_DB = 20.0  # under the median, as for a link whose threshold is not known
_LOST_DB = 40.0


def summarise_log(
    file: Path,
    typed: Mapping[str, str | Sequence[str] | None],
    where: Sequence[str] = (),
    threshold: str | None = None,
) -> tuple[Json, list[Problem]]:
    """Return the reduction of a log, and the warnings, from the options as typed."""
    sources = Sources(file.parent, allowed=[file.resolve().parent])
    settings = validate_options(LogSettings, typed, sources)
    options = replace(settings.log_options(), where=tuple(map(_condition, where)))
    run_s = 60 * (settings.run or LINE_OF_SIGHT_RUN_MIN)
    bounds, unit = (Bounds(), "") if threshold is None else _threshold(threshold)
    try:
        recording = read_log(
            sources, file.name, None, options, run_s=run_s, bounds=[bounds], bounds_unit=unit
        )
    except InputError as error:
        raise InputError(*map(sources.shown, error.problems)) from None
    for cause, mend in (*_impossible(recording), *_outages(recording, threshold is not None)):
        sources.warn(Location(file.name), cause, mend)
    summary = _summary(recording, threshold is not None or bool(options.outage))
    return summary, [sources.shown(warning) for warning in sources.warnings]


def _condition(text: str) -> tuple[str, str]:
    column, equals, value = text.partition("=")
    if not (equals and column.strip()):
        cause = f'"{text}" does not name a column and a value.'
        raise InputError(Problem(Location("--where"), cause, "Write it like link=Alder."))
    return column.strip(), value.strip()


def _threshold(text: str) -> tuple[Bounds, str]:
    try:
        level, written = split_quantity(text)
        if (unit := find_unit(written)) is None:
            raise BadValueError(f"{written} is not a known unit", "")
    except BadValueError as error:
        cause = f'threshold is "{text}", but {error.cause}.'
        raise InputError(
            Problem(Location("--threshold"), cause, 'Write it like "-80 dBm".')
        ) from None
    return Bounds(level), unit


def _is_signal(recording: Recording) -> bool:
    return recording.unit in ("dBm", "dBW") or (not recording.unit and recording.exceeded(50) < 0)


def _impossible(recording: Recording) -> Iterator[tuple[str, str]]:
    median, possible = recording.exceeded(50), get_args(Rsl)[1]
    try:
        if recording.unit == "dBm":
            possible.check(median)
    except BadValueError:
        mend = "If this is a received level, is the minus sign missing?"
        cause = f"the median of {recording.column} is {median:+g} dBm."
        yield cause, scale_hint(median, possible) or mend


def _outages(recording: Recording, has_threshold: bool) -> Iterator[tuple[str, str]]:
    """Yield the cause and mend of a warning for each kind of gross outage."""

    def is_gross(spells: Spells) -> bool:
        total_s, recorded_s = spells.total_s(), recording.observed_s
        return is_gross_outage(total_s=total_s, longest_s=spells.longest_s, recorded_s=recorded_s)

    name, (outages,) = recording.column, recording.outside.values()
    if is_gross(outages):
        percent = 100 * outages.total_s() / recording.observed_s
        yield (
            f"{name} is in outage for {duration_text(outages.total_s())} ({percent:.1f} % of the "
            f"time), at the longest for {duration_text(outages.longest_s)}.",
            "The median does not show this.",
        )
    if is_gross(marked := recording.missing_spells):
        yield (
            f"{name} is marked as missing for {duration_text(marked.total_s())}.",
            "If the marker means a loss of signal, give it with --outage.",
        )
    if not has_threshold and _is_signal(recording):
        medians = recording.used.median
        lost = int((medians < recording.exceeded(10) - _LOST_DB).sum())
        lost_s, recorded_s = 3600 * recording.hours * lost / len(medians), 3600 * recording.hours
        if is_gross_outage(total_s=lost_s, longest_s=0, recorded_s=recorded_s):
            yield (
                f"{name} is over {_LOST_DB:g} dB under its usual level for {duration_text(lost_s)} "
                f"({100 * lost / len(medians):.1f} % of the runs).",
                "The median does not show this. Give --threshold to time the outages.",
            )


def _summary(recording: Recording, is_timed: bool) -> Json:
    start, used = recording.start, recording.used
    ((bounds, outages),) = recording.outside.items()
    depth = recording.exceeded(50) - float(recording.runs.lowest.min())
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
        "deep_fade_db": depth if _is_signal(recording) and depth > _DEEP_FADE_DB else None,
        "threshold": bounds.low if math.isfinite(bounds.low) else None,
        "outages": len(outages) if is_timed else None,
        "outage_min": outages.total_s() / 60 if is_timed else None,
        "outage_percent": 100 * outages.total_s() / recording.observed_s if is_timed else None,
        "longest_outage_min": outages.longest_s / 60 if is_timed else None,
    }
    return {key: float(f"{v:.10g}") if isinstance(v, float) else v for key, v in summary.items()}
