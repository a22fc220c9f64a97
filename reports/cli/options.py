"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Links = Annotated[
    list[Path], typer.Argument(metavar="LINK...", help="Folders that each hold a link.yaml.")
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
