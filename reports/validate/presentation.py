"""The ``report`` key of a link or a study."""

from typing import Annotated, Literal

from pydantic import Field

from tepc.reports.validate.fields import File, Name, OneOf, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many


class Presentation(InputModel):
    """How the documents are made up."""

    organisation: Many[Text] = Field((), description="Lines for the cover.")
    logo: File | None = Field(None, description="A PNG, JPEG or SVG file for the cover.")
    marking: Name = Field("", description="A banner for the head and foot of every page.")
    paper: Annotated[Literal["letter", "a4"], OneOf()] = Field("letter", description="Paper size.")
    signatories: Many[Text] = Field(
        ("Team Chief", "Reviewing Engineer", "Approving Authority"),
        description="The roles that sign.",
    )
