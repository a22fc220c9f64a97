"""The author's photographs and drawings."""

from pydantic import Field

from tepc.reports.validate.fields import File, Text
from tepc.reports.validate.model import InputModel


class PictureInput(InputModel):
    """A photograph or a drawing."""

    shorthand = "file"

    file: File = Field(description="A JPEG, PNG or SVG file.")
    caption: Text = Field("", description="Printed beneath it.")
