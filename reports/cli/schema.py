"""``tepc schema``."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from tepc.reports.cli.terminal import show_json
from tepc.reports.kinds import DEFAULT_KIND, KINDS, kind_named


class FileSort(StrEnum):
    """The sorts of YAML file."""

    LINK = "link"
    RETEST = "retest"
    CATALOGUE = "catalogue"
    STUDY = "study"


def json_schema(sort: FileSort, kind: str = DEFAULT_KIND) -> dict[str, Any]:
    """Return the JSON Schema of one sort of file, for one kind of link."""
    from tepc.reports.studies.inputs import Study
    from tepc.reports.validate.model import InputModel

    link = kind_named(kind)
    models: dict[FileSort, type[InputModel]] = {
        FileSort.LINK: link.link_file,
        FileSort.RETEST: link.retest_file,
        FileSort.CATALOGUE: link.catalogue,
        FileSort.STUDY: Study,
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return dialect | models[sort].model_json_schema()


def schema(
    file: Annotated[FileSort, typer.Argument(help="The sort of file.")] = FileSort.LINK,
    kind: Annotated[
        str, typer.Option("--kind", metavar="NAME", help=f"The kind of link: {' or '.join(KINDS)}.")
    ] = DEFAULT_KIND,
) -> None:
    """Print the JSON Schema, for an editor's completion and checks."""
    if kind not in KINDS:
        raise typer.BadParameter(f"there is no kind of link {kind}. Use {' or '.join(KINDS)}.")
    show_json(json_schema(file, kind))
