"""The author's photographs and drawings."""

from pydantic import Field

from tepc.reports.validate.fields import File, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many


class PictureInput(InputModel):
    """A photograph or a drawing."""

    shorthand = "file"

    file: File = Field(description="A JPEG, PNG or SVG file.")
    caption: Text = Field("", description="Printed beneath it.")


class StationPictures(InputModel):
    """Pictures of each station."""

    a: Many[PictureInput] = Field((), description="Of station a.")
    b: Many[PictureInput] = Field((), description="Of station b.")
