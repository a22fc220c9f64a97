"""``tepc recording``."""

from pathlib import Path
from typing import Annotated, Any

import typer

from tepc.reports.cli.options import AsJson
from tepc.reports.cli.terminal import say, show_json, show_table, show_warnings

_LEVELS = {
    "Exceeded 10% of the time": "exceeded_10",
    "Exceeded 50% of the time (median)": "exceeded_50",
    "Exceeded 90% of the time": "exceeded_90",
    "Lowest run median": "lowest_run",
    "Highest run median": "highest_run",
    "Lowest sample": "lowest_sample",
    "Highest sample": "highest_sample",
}
_ACCOUNT = {
    "Runs used": "{runs_used} of {runs_total}, each of {run_min:g} min: {hours_used:.1f} h",
    "Rows": "{rows}: {valid} valid, {blank} blank, {marked} marked missing, {duplicates} repeated",
    "Gaps": "{gaps}",
    "Longest time between samples": "{longest_gap_min:.1f} min",
}
_OUTAGES = {
    "Time in outage": "{outage_min:.1f} min, or {outage_percent:.3g} % of the time",
    "Outages": "{outages}",
    "Longest outage": "{longest_outage_min:.1f} min",
}


def _option(metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=text)


def recording(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A log: CSV or a workbook.")],
    column: Annotated[str | None, _option("NAME", "The column, if there are several.")] = None,
    missing: Annotated[list[str] | None, _option("VALUE", "A marker for no reading.")] = None,
    outage: Annotated[list[str] | None, _option("VALUE", "A marker for a lost signal.")] = None,
    threshold: Annotated[str | None, _option("Q", "Time the outages below this level.")] = None,
    where: Annotated[list[str] | None, _option("COLUMN=VALUE", "Read only such rows.")] = None,
    unit: Annotated[str | None, _option("UNIT", "Of the column, if the log does not say.")] = None,
    run: Annotated[str | None, _option("Q", 'The length of a run; "20 min" by default.')] = None,
    time_column: Annotated[str | None, _option("NAME", "The column of times.")] = None,
    timezone: Annotated[str | None, _option("ZONE", "Of local times, such as Europe/Rome.")] = None,
    date_order: Annotated[str | None, _option("ORDER", "day-, month- or year-first.")] = None,
    sheet: Annotated[str | None, _option("NAME", "The sheet of a workbook.")] = None,
    as_json: AsJson = False,
) -> None:
    """Reduce a log to the levels exceeded 10, 50 and 90 % of the time."""
    from tepc.reports.evaluate.recordings.log_summary import summarise_log
    from tepc.reports.record.value import format_number, with_unit

    levels = {"column": column, "unit": unit, "missing": missing, "sheet": sheet, "run": run}
    times = {"time_column": time_column, "timezone": timezone, "date_order": date_order}
    typed = levels | times | {"outage": outage}
    summary, warnings = summarise_log(file, typed, where or (), threshold)
    show_warnings(warnings)
    if as_json:
        show_json(summary)
        return
    rows = [
        (label, with_unit(format_number(summary[key], 2), summary["unit"] or ""))
        for label, key in _LEVELS.items()
    ]
    rows += [(label, form.format_map(summary)) for label, form in _ACCOUNT.items()]
    if summary["outages"] is not None:
        rows += [(label, form.format_map(summary)) for label, form in _OUTAGES.items()]
    show_table(("Column", summary["column"]), rows)
    if summary["deep_fade_db"] and summary["threshold"] is None:
        say(
            f"\nNote: the lowest sample is {summary['deep_fade_db']:.1f} dB under the median. "
            "Give --threshold to time the outages."
        )
    if summary["under_72_hours"]:
        say("\nNote: the runs used come to less than the 72 hours that an evaluation needs.")
