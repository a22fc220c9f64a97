"""How a study describes a signal, wanted or unwanted."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.fading import STEADY
from tepc.calc.planning.sky_wave import Region
from tepc.reports.studies.fields import Dbw, require_with
from tepc.reports.validate.fields import (
    Latitude,
    Longitude,
    Loss,
    Metres,
    Name,
    OneOf,
    Quantity,
    Text,
    Watts,
)
from tepc.reports.validate.interference import Correlation, Ratio, Spread
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.path import RadioPath
from tepc.reports.validate.rows import Many

Angle = Annotated[float, Quantity("°", least=-180, most=180)]
Gain = Annotated[float, Quantity("dBi", least=-40, most=90)]


class Site(InputModel):
    """Where an antenna stands."""

    name: Text = Field("", description="The name of the place.")
    latitude: Latitude | None = Field(None, description="North is positive.")
    longitude: Longitude | None = Field(None, description="East is positive.")
    elevation: Annotated[float, Quantity("m", least=-450, most=8900)] | None = Field(
        None, description="Of the ground, for a tropospheric path."
    )
    antenna_height: Metres | None = Field(None, description="Above the ground, likewise.")


class Troposphere(InputModel):
    """A line-of-sight, diffraction or scatter path, and the equipment that sends over it."""

    transmitter_power: Dbw = Field(description="At the transmitter's output.")
    transmit_loss: Loss = Field(0.0, description="Of its line and antenna circuit.")
    transmit_gain: Gain = Field(description="Of the sending antenna, along this path.")
    receive_gain: Gain = Field(description="Of the receiving antenna, along this path.")
    coupling_loss: Loss = Field(0.0, description="The antenna gain that the medium takes away.")
    basic_loss: Loss | None = Field(None, description="The long-term median, in place of path.")
    path: RadioPath | None = Field(None, description="As in a link; a sends and b receives.")
    transmitter: Site = Field(default_factory=Site.model_construct, description="For path.")

    @model_validator(mode="after")
    def _one_loss(self) -> Self:
        self.require_one("basic_loss", "path")
        return self

    @property
    def path_gain_db(self) -> float:
        """G_p of Report 413."""
        return self.transmit_gain + self.receive_gain - self.coupling_loss


class Terminal(InputModel):
    """What bears on the sky wave at one end of its path."""

    distance_to_sea: Annotated[float, Quantity("km", least=0)] | None = Field(
        None, description="Along the path. Without it there is no sea gain."
    )
    coast_gain: Spread | None = Field(None, description="G0, from figure 7 of Report 575.")
    dip: Annotated[float, Quantity("°", least=-90, most=90)] | None = Field(
        None, description="Magnetic dip, in place of the IGRF's."
    )
    declination: Angle | None = Field(None, description="Magnetic declination, east positive.")

    @model_validator(mode="after")
    def _pairs(self) -> Self:
        require_with(self, "coast_gain", "distance_to_sea")
        require_with(self, "declination", "dip")
        return self


class Transmitter(Terminal):
    """The sending end of a sky-wave path."""

    name: Text = Field("", description="Its name.")
    latitude: Latitude = Field(description="Its latitude.")
    longitude: Longitude = Field(description="Its longitude.")


class SkyWave(InputModel):
    """A night-time LF or MF sky wave, by CCIR Report 575."""

    transmitter: Transmitter = Field(description="The sending end.")
    receiver: Terminal = Field(
        default_factory=Terminal.model_construct, description="The receiving end, on this path."
    )
    radiated_power: Watts = Field(description="The power that the antenna radiates.")
    mast_height: Metres | None = Field(None, description="The height of a vertical radiator.")
    vertical_gain: Ratio | None = Field(None, description="GV, in place of mast_height.")
    horizontal_gain: Ratio = Field(0.0, description="GH, toward the receiver.")
    region: Annotated[Region, OneOf()] = Field(description="Sets the solar and regional terms.")
    hourly_loss: Loss | None = Field(None, description="Lt, in place of that for the time block.")

    @model_validator(mode="after")
    def _one_antenna(self) -> Self:
        self.require_one("mast_height", "vertical_gain")
        return self


class Signal(InputModel):
    """A signal at the receiver: its median, by one of four means, and how it varies."""

    power: Dbw | None = Field(None, description="Median power from the loss-free antenna.")
    field: Annotated[float, Quantity("dB(µV/m)", least=-100, most=200)] | None = Field(
        None, description="Median field strength at a short vertical antenna."
    )
    sky_wave: SkyWave | None = Field(None, description="A night-time LF or MF path.")
    troposphere: Troposphere | None = Field(None, description="A VHF or microwave path.")
    fading: Annotated[Literal["steady", "rayleigh", "rice"], OneOf()] = Field(
        "steady", description="Its fading within the hour."
    )
    steady_to_random: Many[Annotated[float, Quantity("dB", least=-60, most=40)]] = Field(
        (), description="For rice: each steady component over the random power (Report 415's -K)."
    )
    upper_decile: Spread | None = Field(None, description="Rise of the hourly median, 10 %.")
    lower_decile: Spread | None = Field(None, description="Fall of the hourly median, 90 %.")
    sigma_median: Spread | None = Field(None, description="Standard error of the median.")
    sigma_decile: Spread | None = Field(None, description="Standard error of either decile.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.require_one("power", "field", "sky_wave", "troposphere")
        deciles = [key for key in ("upper_decile", "lower_decile") if key in self.model_fields_set]
        if deciles and self.troposphere and self.troposphere.path:
            mend = "Leave it out, or enter the variability under the path's entered."
            raise self.refuse(deciles[0], "the path's climate sets the deciles.", mend)
        if (self.fading == "rice") != bool(self.steady_to_random):
            cause = "steady_to_random goes with fading: rice, and with no other fading."
            raise self.refuse("fading", cause, "Give both or neither.")
        return self

    @property
    def steady_components_db(self) -> tuple[float, ...]:
        """The signal as ``calc.fading`` describes it."""
        return (STEADY,) if self.fading == "steady" else self.steady_to_random


class Interferer(Signal):
    """An unwanted signal."""

    name: Name = Field(description="Its name, which is part of the ids of its results.")
    protection_ratio: Ratio = Field(description="Wanted over unwanted, for steady signals.")
    sigma_protection_ratio: Spread = Field(0.0, description="Standard error of that ratio.")
    discrimination: Loss = Field(0.0, description="Rejection by the antenna and the filters.")
    correlation: Correlation = Field(0.0, description="Of its hourly medians with the wanted.")
