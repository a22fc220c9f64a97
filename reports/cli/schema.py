"""``tepc schema``."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from tepc.reports.cli.terminal import show_json


class Kind(StrEnum):
    """The kinds of YAML file."""

    LINK = "link"
    RETEST = "retest"
    CATALOGUE = "catalogue"
    STUDY = "study"


def json_schema(kind: Kind) -> dict[str, Any]:
    """Return the JSON Schema of one kind of file."""
    from tepc.reports.kinds import DEFAULT_KIND, kind_named
    from tepc.reports.studies.inputs import Study
    from tepc.reports.validate.model import InputModel

    link = kind_named(DEFAULT_KIND)
    models: dict[Kind, type[InputModel]] = {
        Kind.LINK: link.link_file,
        Kind.RETEST: link.retest_file,
        Kind.CATALOGUE: link.catalogue,
        Kind.STUDY: Study,
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return dialect | models[kind].model_json_schema()


def schema(kind: Annotated[Kind, typer.Argument(help="The kind of file.")] = Kind.LINK) -> None:
    """Print the JSON Schema, for an editor's completion and checks."""
    show_json(json_schema(kind))
