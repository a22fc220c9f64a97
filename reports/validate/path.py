"""The path between the stations."""

from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.propagation.climate import CLIMATES
from tepc.calc.propagation.ground import GROUNDS, Ground
from tepc.reports.record.record import Mode
from tepc.reports.validate.fields import (
    Decibels,
    File,
    Kilometres,
    Loss,
    Metres,
    Name,
    OneOf,
    Quantity,
    Text,
)
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many
from tepc.reports.validate.station import Polarisation

if TYPE_CHECKING:  # both are made from a table, which a type checker cannot follow
    ClimateName = str
    GroundName = str
else:
    ClimateName = Annotated[Literal[tuple(CLIMATES)], OneOf()]
    GroundName = Annotated[Literal[tuple(GROUNDS)], OneOf()]

Refractivity = Annotated[
    float, Quantity("", least=200, most=450, mend="Give it in N-units, such as 301.")
]
MedianMethod = Annotated[Literal["tn101", "p452"], OneOf()]
_Elevation = Annotated[float, Quantity("m", least=-450, most=8900)]


class ProfileInput(InputModel):
    """A file of ground elevations along the path."""

    shorthand = "file"

    file: File = Field(description="Distance and elevation, or one of the forms in the manual.")
    distance_unit: Annotated[Literal["km", "m", "mi", "nmi", "ft"], OneOf()] | None = Field(
        None, description="If the file does not state it."
    )
    elevation_unit: Annotated[Literal["m", "ft"], OneOf()] | None = Field(
        None, description="If the file does not state it."
    )
    starts_at: Annotated[Literal["a", "b"], OneOf()] | None = Field(
        None, description="The station at distance 0; by default it is worked out, and stated."
    )


class Tiles(InputModel):
    """Elevation tiles, from which the profile between the stations' coordinates is cut."""

    shorthand = "folder"

    folder: Text = Field(description="It holds SRTM .hgt or GeoTIFF files.")
    sea_tiles: Many[Name] = Field((), description="Squares of open sea, such as N54E003.")


class PathEnd(InputModel):
    """What one station sees along the path."""

    horizon_distance: Kilometres | None = Field(None, description="From the antenna.")
    horizon_elevation: _Elevation | None = Field(None, description="Above sea level.")
    effective_height: Metres | None = Field(
        None, description="Of the antenna above its foreground, in place of the profile's."
    )
    angle_correction: Annotated[float, Quantity("mrad", least=0, most=50)] | None = Field(
        None, description="Δα₀ or Δβ₀, in place of the estimate."
    )
    height_gain: Annotated[float, Quantity("dB", least=-60, most=12)] | None = Field(
        None, description="G(h) on this side of a knife edge, in place of the estimate."
    )

    @model_validator(mode="after")
    def _horizon_is_whole(self) -> Self:
        if (self.horizon_distance is None) != (self.horizon_elevation is None):
            mend = "Give both horizon_distance and horizon_elevation."
            raise self.refuse(None, "only half of the horizon is given.", mend)
        return self


class GroundInput(InputModel):
    """The electrical constants of the ground."""

    shorthand = "type"

    type: GroundName | None = Field(None, description="A class of ground; by default average.")
    permittivity: Annotated[float, Quantity("", above=1, most=100)] | None = Field(
        None, description="Relative to free space, in place of the class's."
    )
    conductivity: Annotated[float, Quantity("S/m", above=0, most=100)] | None = Field(
        None, description="In place of the class's."
    )

    @property
    def is_given(self) -> bool:
        """Whether anything is said of the ground."""
        return bool(self.type or self.permittivity or self.conductivity)

    @property
    def constants(self) -> Ground:
        """The constants that were given, and the class's for the rest."""
        usual = GROUNDS[self.type or "average"]
        return Ground(
            self.permittivity or usual.permittivity, self.conductivity or usual.conductivity_s_per_m
        )


class PathReadings(InputModel):
    """Values from the graphs of Technical Note 101, or elsewhere, in place of computed ones."""

    absorption: Loss | None = Field(None, description="By oxygen and water vapour.")
    attenuation: Annotated[float, Quantity("dB", least=-12, most=1000)] | None = Field(
        None, description="A, relative to free space: of a line-of-sight path, or of diffraction."
    )
    crest_radius: Annotated[float, Quantity("km", least=0, most=20_000)] | None = Field(
        None, description="Declares one rounded obstacle; 0 km is a knife edge."
    )
    attenuation_function: Loss | None = Field(None, description="F(θd) of forward scatter.")
    frequency_gain: Loss | None = Field(None, description="H₀ of forward scatter.")
    combination: Loss | None = Field(None, description="R(0.5), of diffraction with scatter.")
    median_correction: Decibels | None = Field(None, description="V(0.5) of the climate.")
    variability_10: Annotated[float, Quantity("dB", above=0, most=40)] | None = Field(
        None, description="Y(0.1), which sets the distribution below the median loss."
    )
    variability_99_99: (
        Annotated[float, Quantity("dB", least=-100, most=0, mend="A fade is a negative Y.")] | None
    ) = Field(None, description="Y(0.9999), which sets the distribution above the median loss.")


class RadioPath(InputModel):
    """The path between the stations. Its terrain comes from a profile, tiles or the horizons."""

    mode: Annotated[Mode, OneOf()] | None = Field(
        None, description="How the signal travels. Where terrain is given, the geometry decides."
    )
    length: Kilometres | None = Field(
        None, description="The great-circle distance; by default from the coordinates."
    )
    profile: ProfileInput | None = Field(None, description="A terrain profile.")
    tiles: Tiles | None = Field(None, description="A folder of elevation tiles.")
    level_ground: _Elevation | None = Field(
        None,
        description="The elevation of a plain, or 0 m for the sea, that the whole path crosses.",
    )
    a: PathEnd = Field(default_factory=PathEnd.model_construct, description="At station a.")
    b: PathEnd = Field(default_factory=PathEnd.model_construct, description="At station b.")
    median: MedianMethod | None = Field(
        None,
        description="The method of the median loss: NBS Technical Note 101 or ITU-R P.452. By "
        "default tn101, but p452 for a digital link.",
    )
    climate: ClimateName | None = Field(None, description="By default continental-temperate.")
    sea_level_refractivity: Refractivity | None = Field(
        None, description="N₀, the least monthly mean, from a map."
    )
    surface_refractivity: Refractivity | None = Field(
        None, description="In place of the value from N₀; without either, 301."
    )
    water_vapour: Annotated[float, Quantity("g/m³", least=0, most=40)] | None = Field(
        None, description="Its density at sea level; by default 7.5 g/m³."
    )
    rain_rate: Annotated[float, Quantity("mm/h", least=0, most=300)] | None = Field(
        None, description="The rate exceeded for 0.01 % of an average year."
    )
    ground: GroundInput = Field(
        default_factory=GroundInput.model_construct, description="The ground or sea on the path."
    )
    polarisation: Polarisation | None = Field(
        None, description="By default that of the first transmitter, or else horizontal."
    )
    entered: PathReadings = Field(
        default_factory=PathReadings.model_construct, description="Values in place of estimates."
    )

    @model_validator(mode="after")
    def _one_terrain(self) -> Self:
        if (self.a.horizon_distance is None) != (self.b.horizon_distance is None):
            key = "b" if self.a.horizon_distance else "a"
            mend = "Give both horizons. Over one obstacle, their distances add up to the length."
            raise self.refuse(key, f"station {key} has no horizon, but the other has.", mend)
        if len(self.terrains) > 1:
            first, second = self.terrains[:2]
            cause = f"the terrain is given twice: as {first} and as {second}."
            raise self.refuse(first, cause, "Keep one.")
        return self

    @property
    def terrains(self) -> list[str]:
        """The ways in which the terrain is given: one or none, once the path is valid."""
        ways = {
            "profile": self.profile,
            "tiles": self.tiles,
            "level_ground": self.level_ground,
            "horizons": self.a.horizon_distance,
        }
        return [name for name, given in ways.items() if given is not None]
