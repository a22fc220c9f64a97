"""Print for people. Users' text is printed as it is, and never taken for markup."""

import json
import re
from collections.abc import Iterable, Sequence

import typer

from tepc.reports.problems import InputError, Problem

CHECK_FAILED = 1
BAD_INPUT = 2
_MOST_SHOWN = 50
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def say(text: str = "", *, error: bool = False) -> None:
    """Print a line, without any character that would steer the terminal."""
    typer.echo(_CONTROLS.sub("\ufffd", text), err=error)


def show_json(content: object) -> None:
    """Print JSON."""
    typer.echo(json.dumps(content, indent=1, allow_nan=False))


def counted(number: int, noun: str) -> str:
    """Return ``1 error`` or ``2 errors``."""
    return f"{number} {noun}{'' if number == 1 else 's'}"


def show_warnings(warnings: Iterable[Problem]) -> None:
    """Print warnings to standard error."""
    for warning in warnings:
        say(str(Problem(warning.location, f"warning: {warning.cause}", warning.mend)), error=True)


def show_failure(error: InputError | OSError) -> None:
    """Print why the work stopped."""
    if isinstance(error, OSError):
        place = error.filename2 or error.filename or "tepc"
        mend = "Check the path and the free space, and close any program that holds the file open."
        say(f"{place}: {error.strerror or error}.\n  {mend}", error=True)
        return
    for problem in error.problems[:_MOST_SHOWN]:
        say(str(problem), error=True)
    hidden = f", of which the first {_MOST_SHOWN} are shown" if error.problems[_MOST_SHOWN:] else ""
    say(f"{counted(len(error.problems), 'error')}{hidden}; nothing was written.", error=True)


def show_table(heads: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print aligned columns."""
    lines = [list(heads), *([str(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        say("  ".join(map(str.ljust, line, widths)).rstrip())
