"""The ``report`` key of a link or a study."""

from typing import Annotated, Literal

from pydantic import Field

from tepc.reports.validate.fields import File, Name, OneOf, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many


class Signatory(InputModel):
    """One who signs. The role may stand alone."""

    shorthand = "role"

    role: Text = Field(description="Such as Team Chief.")
    name: Text = Field("", description="Printed beside the signature box.")


_USUAL_ROLES = ("Team Chief", "Reviewing Engineer", "Approving Authority")


class Presentation(InputModel):
    """How the documents are made up."""

    organisation: Many[Text] = Field((), description="Lines for the cover.")
    logo: File | None = Field(None, description="A PNG, JPEG or SVG file for the cover.")
    marking: Name = Field("", description="A banner for the head and foot of every page.")
    paper: Annotated[Literal["letter", "a4"], OneOf()] = Field("letter", description="Paper size.")
    title: Text | None = Field(
        None, description="The cover's first line, in place of the usual one for the kind of link."
    )
    link_word: Name | None = Field(
        None, description="What a link is called on every page, in place of DCS Link or Link."
    )
    references: Many[Text] | None = Field(
        None, description="Lines under the title, such as a contract number. [] prints none."
    )
    document_number: Name = Field("", description="Printed on the cover.")
    distribution: Many[Text] = Field((), description="Who gets a copy; printed on the cover.")
    signers: Many[Signatory] = Field(
        default_factory=lambda: tuple(Signatory.model_construct(role=r) for r in _USUAL_ROLES),
        alias="signatories",
        description="Those who sign: each a role, or a role and a name.",
    )
    units: Annotated[Literal["metric", "us"], OneOf()] | None = Field(
        None, description="The units of lengths and heights. By default, each form's own."
    )
    power_unit: Annotated[Literal["W", "dBm"], OneOf()] | None = Field(
        None, description="The unit of transmitter powers. By default, each form's own."
    )

    @property
    def signatories(self) -> tuple[str, ...]:
        """The roles that sign."""
        return tuple(signer.role for signer in self.signers)
