"""A station's antenna, its passive reflectors and its transmission lines."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.reports.validate.fields import Decibels, Latitude, Longitude, Loss, Name, Quantity, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.positions import Placed
from tepc.reports.validate.rows import Many

_Height = Annotated[
    float,
    Quantity(
        "m",
        least=0,
        most=650,  # the tallest masts ever built
        mend="Give the height above the ground, not above sea level: take off the elevation.",
    ),
]
_Size = Annotated[float, Quantity("m", least=0.01, most=500)]
_Vswr = Annotated[
    float, Quantity(":1", above=1, most=100, mend="Give the worst VSWR in the band, such as 1.15.")
]
_IncludedAngle = Annotated[
    float,
    Quantity("°", least=0, most=175, mend="Give the angle between the two legs, not the turn."),
]
Elevation = Annotated[float, Quantity("m", least=-450, most=8900)]

PERISCOPE_REACH_M = 150.0  # a reflector this near the dish shares the station's site


class Reflector(Placed):
    """A flat passive reflector."""

    name: Name | None = Field(None, description="As its worksheet prints it.")
    distance: Annotated[float, Quantity("m", least=0.1, most=5e5)] = Field(
        description="From the dish or, if it is not the first, from the reflector before it."
    )
    face_width: _Size = Field(description="Of its face.")
    face_height: _Size = Field(description="Of its face.")
    included_angle: _IncludedAngle = Field(description="Between its two legs; 90° in a periscope.")
    latitude: Latitude | None = Field(
        None, description="North is positive. Or an MGRS or UTM reference, with no longitude."
    )
    longitude: Longitude | None = Field(None, description="East is positive.")
    elevation: Elevation | None = Field(None, description="Of the ground, above sea level.")
    height: _Height | None = Field(None, description="Of its center, above the ground.")
    gain: Decibels | None = Field(
        None, description="In place of the computed near-field, close-coupling or far-field gain."
    )


class Antenna(InputModel):
    """A parabolic antenna."""

    diameter: _Size | None = Field(None, description="Of the dish.")
    gain: Annotated[float, Quantity("dBi", least=-20, most=90)] | None = Field(
        None, description="In place of the gain computed from the diameter."
    )
    height: _Height | None = Field(None, description="Of its center, above the ground.")
    reflectors: Many[Reflector] = Field(
        (), description="In order from the dish outward. The path then starts at the last."
    )
    remarks: Text = Field("", description="Printed in Table II.")


class TransmissionLine(InputModel):
    """A waveguide or cable between the radio and the antenna."""

    name: Name = Field(description="What the readings call it.")
    type: Text | None = Field(None, description="Such as WR-137.")
    length: Annotated[float, Quantity("m", least=0.01, most=5000)] | None = Field(
        None, description="From the radio to the antenna."
    )
    inside_diameter: Annotated[float, Quantity("cm", above=0, most=500)] | None = Field(
        None, description="Of a waveguide, for Table B-1."
    )
    loss: Loss | None = Field(None, description="Of the line itself, over its whole length.")
    attenuation: Annotated[float, Quantity("dB/100m", least=0, most=1000)] | None = Field(
        None, description="With the length, in place of loss."
    )
    interface_loss: Loss | None = Field(None, description="Of its flanges, bends and adapters.")
    insertion_loss: Loss | None = Field(None, description="Of filters, circulators and radome.")
    velocity_factor: Annotated[float, Quantity("", least=0.1, most=1)] | None = Field(
        None, description="Its group velocity over that of light, for the echo's delay."
    )
    radio_vswr: _Vswr | None = Field(None, description="At its radio end, for the echo.")
    antenna_vswr: _Vswr | None = Field(None, description="At its antenna end, for the echo.")
    interference_ratio: Decibels | None = Field(
        None, description="K of the echo worksheet, in place of the estimate."
    )

    @model_validator(mode="after")
    def _has_one_loss(self) -> Self:
        if self.attenuation is not None and self.loss is not None:
            raise self.refuse("attenuation", "loss and attenuation are both given.", "Keep one.")
        if self.attenuation is not None and self.length is None:
            raise self.refuse("attenuation", "the line's length is not given.", "Add length.")
        return self

    @property
    def run_loss_db(self) -> float | None:
        """The loss of the line itself, however it was given."""
        if self.attenuation is None or self.length is None:
            return self.loss
        return self.attenuation * self.length / 100
