"""``tepc new``."""

from pathlib import Path
from typing import Annotated

import typer

from tepc.reports.cli.terminal import say
from tepc.reports.problems import InputError, Location, Problem, suggest

STARTER = "starter"


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    example: Annotated[
        str, typer.Option(metavar="NAME", help="Copy an example, such as digital or m-0000.")
    ] = STARTER,
) -> None:
    """Start a link from a commented starter, or from a copy of an example link or study."""
    from tepc.reports.compiler import evaluate_link
    from tepc.reports.output import publish_folder
    from tepc.reports.read.sources import CATALOGUE_PREFIX, LINK_FILE, SHIPPED, bundled_name

    examples = {path.parent.name: path.parent for path in sorted(SHIPPED.glob(f"*/{LINK_FILE}"))}
    studies = {path.stem: path for path in sorted(SHIPPED.glob("studies/*.yaml"))}
    if study := studies.get(example.casefold()):
        publish_folder(folder, {study.name: study})
        say(f"Edit {folder / study.name}, then run: tepc study {folder / study.name}")
        return
    if example.casefold() not in examples:
        cause = f'there is no example "{example}".'
        mend = suggest(example, [*examples, *studies])
        raise InputError(Problem(Location("--example"), cause, mend))
    used = evaluate_link(examples[example.casefold()]).sources.used
    own = {name: path for name, path in used.items() if not name.startswith(CATALOGUE_PREFIX)}
    publish_folder(folder, {bundled_name(name): path for name, path in own.items()})
    say(f"Edit {folder / LINK_FILE}, then run: tepc build {folder}")
