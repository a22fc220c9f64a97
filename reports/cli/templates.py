"""``tepc templates``."""

from pathlib import Path
from typing import Annotated

import typer

from tepc.reports.cli.terminal import say
from tepc.reports.problems import InputError, Location, Problem, suggest


def templates(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="NAME", help="Templates to copy.")
    ] = None,
    to: Annotated[Path, typer.Option(metavar="DIR", help="The folder of your overrides.")] = Path(
        "templates"
    ),
) -> None:
    """List the built-in templates, or copy some out to be edited.

    No file is ever overwritten. Build with --templates DIR to use the copies.
    """
    shipped = _shipped()
    if not names:
        say("\n".join(shipped))
        return
    wanted = list(dict.fromkeys(name.replace("\\", "/") for name in names))
    if problems := [problem for name in wanted if (problem := _obstacle(name, to, shipped))]:
        raise InputError(*problems)
    for name in wanted:
        (to / name).parent.mkdir(parents=True, exist_ok=True)
        with (to / name).open("xb") as copy:
            copy.write(shipped[name].read_bytes())
        say(str(to / name))
    say(f"Edit, then add --templates {to} to tepc preview or tepc build.")


def _shipped() -> dict[str, Path]:
    from tepc.reports.typeset.templates import SHIPPED_TEMPLATES

    paths = (
        path for path in SHIPPED_TEMPLATES.rglob("*") if path.suffix in (".j2", ".css", ".yaml")
    )
    return dict(sorted((path.relative_to(SHIPPED_TEMPLATES).as_posix(), path) for path in paths))


def _obstacle(name: str, folder: Path, shipped: dict[str, Path]) -> Problem | None:
    if name not in shipped:
        starting = [known for known in shipped if f"/{name}" in f"/{known}"]
        hint = f"Did you mean {starting[0]}?" if len(starting) == 1 else suggest(name, shipped)
        mend = hint if hint.startswith("Did") else "List them with: tepc templates"
        return Problem(Location(name), "there is no such template.", mend)
    if (folder / name).exists() or (folder / name).is_symlink():
        mend = "Move it away first, or give another folder with --to."
        return Problem(Location(str(folder / name)), "this file exists already.", mend)
    return None
