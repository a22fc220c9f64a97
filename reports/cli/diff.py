"""``tepc diff``."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tepc.reports.cli.baseline import write_document
from tepc.reports.cli.options import Allow, Archive, AsJson, BaselineNumber, Output
from tepc.reports.cli.terminal import CHECK_FAILED, say, show_json, show_table, show_warnings
from tepc.reports.problems import BadValueError, InputError, Location, Problem

if TYPE_CHECKING:
    from tepc.reports.archive.changes import Tolerance
    from tepc.reports.archive.comparison import Comparison

_TOLERANCES = {"dB": "decibels", "%": "per_cent"}


def diff(
    link: Annotated[Path, typer.Argument(metavar="LINK", help="A folder that holds a link.yaml.")],
    archive: Archive,
    number: BaselineNumber = None,
    tolerance: Annotated[
        list[str] | None,
        typer.Option(metavar="Q", help="What is only drift: 1 dB and 10 %. Give either or both."),
    ] = None,
    pdf: Annotated[
        bool, typer.Option("--pdf", help="Write DIR/<link folder name>/comparison.pdf too.")
    ] = False,
    output: Output = Path("build"),
    allow: Allow = None,
    as_json: AsJson = False,
) -> None:
    """Compare a link's results with a baseline's. Exit with 1 if there is a regression."""
    from tepc.reports.archive.baselines import choose
    from tepc.reports.archive.comparison import compare, comparison_document
    from tepc.reports.archive.store import passed_over
    from tepc.reports.compiler import evaluate_link
    from tepc.reports.record.export import record_json

    allowed = _tolerance(tolerance or [])
    evaluated = evaluate_link(link, allow or ())
    baseline = choose(archive, evaluated.record.id, number)
    comparison = compare(record_json(evaluated.record), baseline, allowed)
    show_warnings((*evaluated.warnings, *passed_over(baseline.path)))
    if as_json:
        show_json(comparison.as_json())
    else:
        _show(comparison)
    if pdf:
        document = comparison_document(comparison, evaluated.record, "comparison.pdf")
        folder = output / evaluated.sources.folder.resolve().name
        say(write_document(document, folder, {}), error=as_json)
    raise typer.Exit(CHECK_FAILED if comparison.regressed else 0)


def _tolerance(texts: list[str]) -> "Tolerance":
    from tepc.reports.archive.changes import Tolerance
    from tepc.reports.read.quantities import split_quantity
    from tepc.reports.read.units import find_unit

    tolerance = Tolerance()
    for text in texts:
        try:
            size, written = split_quantity(text)
            if (unit := find_unit(written)) not in _TOLERANCES:
                raise BadValueError("it is in neither dB nor %")
            if size < 0:
                raise BadValueError("it cannot be negative")
        except BadValueError as error:
            cause = f'the tolerance is "{text}", but {error.cause}.'
            mend = "Write it like 0.5dB for levels and powers, or like 5% for other values."
            raise InputError(Problem(Location("--tolerance"), cause, mend)) from None
        tolerance = replace(tolerance, **{_TOLERANCES[unit]: size})
    return tolerance


def _show(comparison: "Comparison") -> None:
    from tepc.reports.record.value import MIXED_LEGEND

    baseline = comparison.baseline
    say(f"{baseline.link} against baseline {baseline.number} ({baseline.date or 'no date'})")
    for name, change in comparison.files.items():
        say(f"Input {change}: {name}")
    for test in comparison.tests:
        verdicts = " to ".join(filter(None, (test["before"], test["after"])))
        change = "verdict changed" if test["change"] == "verdict" else test["change"]
        say(f"Test {change}: {test['title']} at {comparison.station(test['station'])}, {verdicts}")
    for fault in comparison.new_faults:
        say(f"New fault: {fault}")
    if rows := comparison.rows:
        show_table(
            ("", "Station", "Result", "Baseline", "Now", "Change", "Verdict", "Cause"),
            (
                (r.kind, r.station, r.what, r.before, r.after, r.difference, r.verdict, r.cause)
                for r in rows
            ),
        )
    if comparison.mixed:
        say(f"{MIXED_LEGEND} Its move is no regression or improvement.")
    before, after = comparison.verdicts
    say(f"The link's verdict: {after} (in the baseline: {before or 'not recorded'}).")
    counts = [f"{kind} {count}" for kind, count in comparison.counts.items() if count]
    say(f"Results: {', '.join([*counts, f'unchanged {comparison.unchanged}'])}.")
    verdict = "REGRESSION" if comparison.regressed else "No regression"
    say(f"{verdict}. The tolerance is {comparison.tolerance}.")
