"""The command line. A command's module imports the stages only when the command runs."""

import sys
from typing import Annotated

import typer

from tepc.reports.building.executors import collect_seldom, load_lightly
from tepc.reports.cli import (
    baseline,
    build,
    check,
    diff,
    new,
    path,
    preview,
    read,
    recording,
    schema,
    sheets,
    study,
    templates,
)
from tepc.reports.cli.terminal import BAD_INPUT, show_failure
from tepc.reports.problems import InputError
from tepc.reports.version import __version__

app = typer.Typer(
    name="tepc",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.add_typer(baseline.app, name="baseline")
app.command()(build.build)
app.command()(check.check)
app.command()(diff.diff)
app.command()(new.new)
app.command()(path.path)
app.command()(preview.preview)
app.command()(read.read)
app.command()(recording.recording)
app.command()(schema.schema)
app.command()(sheets.sheets)
app.command()(study.study)
app.command()(templates.templates)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"tepc {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version."),
    ] = False,
) -> None:
    """Turn a radio link's design and test readings into a report that is ready to sign.

    Start with `tepc new my-link --example digital` for a digital microwave hop, or with
    `tepc new my-link` for an analog FM link by the handbook CCP 702-1. Then `tepc build my-link`.

    Exit status: 0 done; 1 a check that was asked for failed; 2 bad input or usage.
    """


def main(arguments: list[str] | None = None) -> None:
    """Run a command, and turn bad input into a message."""
    if arguments is None:  # the process is ours, not that of a program that calls this
        collect_seldom()
        load_lightly()
    for stream in (sys.stdout, sys.stderr):  # a console that cannot show a name must not stop us
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    try:
        app(arguments, prog_name="tepc")
    except (InputError, OSError) as error:
        show_failure(error)
        sys.exit(BAD_INPUT)
