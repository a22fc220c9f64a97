"""``tepc build``."""

from pathlib import Path

import typer

from tepc.reports import api
from tepc.reports.cli.options import Allow, Links, Output, Overrides, Strict
from tepc.reports.cli.terminal import BAD_INPUT, CHECK_FAILED, say, show_failure, show_warnings
from tepc.reports.problems import InputError


def build(
    links: Links,
    output: Output = Path("build"),
    templates: Overrides = None,
    allow: Allow = None,
    strict: Strict = False,
) -> None:
    """Write each link's documents and results.json into DIR/<link folder name>/."""
    status = 0
    for link in links:
        try:
            report = api.build(link, output, templates=templates, allow=allow or ())
        except (InputError, OSError) as error:
            show_failure(error)
            status = BAD_INPUT
            continue
        show_warnings(report.warnings)
        say(f"{report.files[0].parent}: {', '.join(file.name for file in report.files)}")
        if strict and (report.failed or report.warnings):
            status = max(status, CHECK_FAILED)
    raise typer.Exit(status)
