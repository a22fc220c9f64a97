"""The author's decisions on the recommendations that fault isolation drafts."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.reports.validate.fields import OneOf, Text, Verbatim
from tepc.reports.validate.model import InputModel


class DecisionInput(InputModel):
    """What becomes of one drafted recommendation: keep, drop, or a text of your own."""

    shorthand = "draft"

    draft: Annotated[Literal["keep", "drop"], OneOf()] | None = Field(
        None, description="Whether the report takes the draft as it stands or leaves it out."
    )
    text: Text | None = Field(None, description="Printed in place of the draft.")
    drop: Text | None = Field(None, description="Leaves the draft out, for the reason given here.")

    @model_validator(mode="after")
    def _is_one_decision(self) -> Self:
        self.require_one("draft", "text", "drop")
        if self.text is not None and not self.text.strip():
            raise self.refuse("text", "the text is empty.", "To leave the draft out, write drop.")
        if self.drop is not None and not self.drop.strip():
            raise self.refuse("drop", "the reason is empty.", "Say why the draft is left out.")
        return self


Decisions = dict[Verbatim, DecisionInput]
