"""Arguments and options that several commands share."""

import datetime
from pathlib import Path
from typing import Annotated

import typer

from tepc.reports.problems import BadValueError, InputError, Location, Problem

Links = Annotated[
    list[Path], typer.Argument(metavar="LINK", help="Folders that each hold a link.yaml.")
]
Output = Annotated[
    Path, typer.Option("--output", "-o", metavar="DIR", help="Where the documents go.")
]
Overrides = Annotated[
    Path | None,
    typer.Option("--templates", metavar="DIR", help="Templates that override the built-in ones."),
]
Allow = Annotated[
    list[Path] | None,
    typer.Option("--allow", metavar="DIR", help="Another folder that inputs may be read from."),
]
Strict = Annotated[
    bool, typer.Option("--strict", help="Exit with 1 if a limit is missed or there is a warning.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, for programs.")]
Archive = Annotated[
    Path, typer.Option("--archive", metavar="DIR", help="The folder that holds the baselines.")
]
BaselineNumber = Annotated[
    int | None,
    typer.Option("--baseline", metavar="N", help="A baseline's number; by default the latest."),
]
AsOf = Annotated[
    str | None, typer.Option("--as-of", metavar="DATE", help="Leave out retests after this day.")
]


def date_of(as_of: str | None) -> datetime.date | None:
    """Return the day that ``--as-of`` names."""
    if as_of is None:
        return None
    from tepc.reports.read.dates import parse_date

    try:
        return parse_date(as_of)
    except BadValueError as error:
        cause = f'the date is "{as_of}", but {error.cause}.'
        raise InputError(Problem(Location("--as-of"), cause, error.mend)) from None
