"""The path between the stations."""

from typing import Annotated

from pydantic import Field

from tepc.reports.record.record import Mode
from tepc.reports.validate.fields import Kilometres, OneOf
from tepc.reports.validate.model import InputModel


class RadioPath(InputModel):
    """The path between the stations."""

    mode: Annotated[Mode, OneOf()] | None = Field(None, description="How the signal travels.")
    length: Kilometres | None = Field(None, description="The great-circle distance.")
