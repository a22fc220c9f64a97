"""``tepc study``."""

import textwrap
from pathlib import Path
from typing import Annotated

import typer

from tepc.reports import api
from tepc.reports.cli.options import Allow, Output, Overrides, Strict
from tepc.reports.cli.terminal import BAD_INPUT, CHECK_FAILED, say, show_failure, show_warnings
from tepc.reports.problems import InputError


def study(
    files: Annotated[list[Path], typer.Argument(metavar="FILE", help="Studies, in YAML.")],
    output: Output = Path("build"),
    templates: Overrides = None,
    allow: Allow = None,
    strict: Strict = False,
) -> None:
    """Write each planning study's study.pdf and results.json into DIR/<file stem>/."""
    for index, file in enumerate(files):
        if any(
            file.stem.casefold() == other.stem.casefold() and file != other
            for other in files[:index]
        ):
            raise typer.BadParameter(f"two studies would both be written to {output / file.stem}.")
    status = 0
    for file in files:
        try:
            built = api.study(file, output, templates=templates, allow=allow or ())
        except (InputError, OSError) as error:
            show_failure(error)
            status = BAD_INPUT
            continue
        show_warnings(built.warnings)
        say(f"{built.files[0].parent}: {', '.join(path.name for path in built.files)}")
        conclusion = built.results["study"]["conclusion"][0]
        say(textwrap.fill(conclusion, 100, initial_indent="  ", subsequent_indent="  "))
        if strict and (built.failed or built.warnings):
            status = max(status, CHECK_FAILED)
    raise typer.Exit(status)
