"""A station's antenna and transmission lines."""

from typing import Annotated

from pydantic import Field

from tepc.reports.validate.fields import Loss, Metres, Name, Quantity, Text
from tepc.reports.validate.model import InputModel

_Height = Annotated[
    float,
    Quantity(
        "m",
        least=0,
        most=650,  # the tallest masts ever built
        mend="Give the height above the ground, not above sea level: take off the elevation.",
    ),
]


class Antenna(InputModel):
    """A parabolic antenna."""

    diameter: Metres | None = Field(None, description="Of the dish.")
    gain: Annotated[float, Quantity("dBi", least=-20, most=90)] | None = Field(
        None, description="In place of the gain computed from the diameter."
    )
    height: _Height | None = Field(None, description="Of its centre, above the ground.")
    remarks: Text = Field("", description="Printed in Table II.")


class TransmissionLine(InputModel):
    """A waveguide or cable between the radio and the antenna."""

    name: Name = Field(description="What the readings call it.")
    type: Text | None = Field(None, description="Such as WR-137.")
    length: Metres | None = Field(None, description="From the radio to the antenna.")
    loss: Loss | None = Field(None, description="Over its whole length.")
