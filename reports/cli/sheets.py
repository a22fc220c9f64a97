"""``tepc sheets``."""

from pathlib import Path
from typing import Annotated

import typer

from tepc.reports.building.request import Request
from tepc.reports.cli.options import Allow, Output, Overrides
from tepc.reports.cli.terminal import say, show_warnings


def sheets(
    link: Annotated[Path, typer.Argument(metavar="LINK", help="A folder that holds a link.yaml.")],
    output: Output = Path("build"),
    retest: Annotated[
        bool, typer.Option("--retest", help="List only what failed or is in doubt.")
    ] = False,
    templates: Overrides = None,
    allow: Allow = None,
) -> None:
    """Write readings.xlsx and blank-sheets.pdf, to take to the site.

    They go into DIR/<link folder name>/. A workbook that has been filled in is never replaced.
    """
    from tepc.reports.building.field_sheets import write_sheets

    request = Request(output, templates, tuple(allow or ()))
    files, warnings = write_sheets(link, request, retest=retest)
    show_warnings(warnings)
    if not files:
        why = "No reading failed or is in doubt" if retest else "No test applies to this link"
        say(f"{why}; nothing was written.")
        return
    say(f"{files[0].parent}: {', '.join(file.name for file in files)}")
    file, within = ("the retest's file", "it") if retest else ("link.yaml", "the evaluation")
    say(f"Put the filled workbook beside {file}, and add to {within}: workbook: {files[0].name}")
