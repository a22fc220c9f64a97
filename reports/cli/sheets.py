"""``tepc sheets``."""

from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from tepc.reports.building.request import Request
from tepc.reports.cli.options import Allow, Output, Overrides
from tepc.reports.cli.terminal import say, show_warnings

_NEXT = """\
Put the filled workbook beside link.yaml, and add to the evaluation: workbook: readings.xlsx
The readings in link.yaml count too, so delete any that came with the starter."""
_NEXT_RETEST = """\
Save the filled workbook as {place}.xlsx, and write in {place}.yaml:
  format: 1
  date: YYYY-MM-DD
  reason: Why the tests were made again.
  repair: yes  # or no, if nothing on the link was changed since the last readings
  workbook: {name}.xlsx"""


def sheets(
    link: Annotated[Path, typer.Argument(metavar="LINK", help="A folder that holds a link.yaml.")],
    output: Output = Path("build"),
    retest: Annotated[
        bool, typer.Option("--retest", help="List only what failed, is in doubt or is lacking.")
    ] = False,
    repair: Annotated[
        bool, typer.Option("--repair", help="As --retest, and what a repair of it may change.")
    ] = False,
    templates: Overrides = None,
    allow: Allow = None,
) -> None:
    """Write readings.xlsx and blank-sheets.pdf, to take to the site.

    They go into DIR/<link folder name>/. A workbook that has been filled in is never replaced.
    """
    from tepc.reports.building.field_sheets import write_sheets

    request = Request(output, templates, tuple(allow or ()))
    retest = retest or repair
    files, warnings = write_sheets(link, request, retest=retest, repair=repair)
    show_warnings(warnings)
    if not files:
        why = "No reading failed or is in doubt" if retest else "No test applies to this link"
        say(f"{why}; nothing was written.")
        return
    say(f"{files[0].parent}: {', '.join(file.name for file in files)}")
    say(_next_retest(link) if retest else _NEXT)


def _next_retest(link: Path) -> str:
    """Say how to hand in a retest, under names that no earlier one has."""
    from tepc.reports.read.sources import link_folder
    from tepc.reports.read.yaml.retest_files import RETEST_FOLDER

    folder = link_folder(link) / RETEST_FOLDER
    taken = {path.stem.casefold() for path in folder.glob("*")}
    name = next(name for n in count(1) if (name := f"retest-{n}") not in taken)
    return _NEXT_RETEST.format(place=folder / name, name=name)
