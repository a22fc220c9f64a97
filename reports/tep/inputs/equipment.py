"""FM radios and multiplexes: their entries in a catalogue, and a station's choice of one."""

from typing import Annotated

from pydantic import Field

from tepc.reports.tep.inputs.limits import FmLimits
from tepc.reports.validate.equipment import CatalogueFile, Entry, Installed
from tepc.reports.validate.fields import (
    Count,
    Dbm0,
    Dbrnc0,
    Decibels,
    Kilohertz,
    Megahertz,
    Name,
    NoiseFigure,
    Quantity,
    Rsl,
    Watts,
)
from tepc.reports.validate.model import InputModel

Picowatts = Annotated[float, Quantity("pWC0", above=0, most=1e12)]


class RadioFigures(InputModel):
    """A radio's nominal figures."""

    power: Watts | None = Field(None, description="Nominal transmitter output.")
    deviation: Kilohertz | None = Field(None, description="RMS deviation for each channel.")
    noise_figure: NoiseFigure | None = Field(None, description="Of the whole receiver.")
    if_bandwidth: Megahertz | None = Field(None, description="Between the 3 dB points.")
    if_frequency: Megahertz | None = Field(None, description="Center of the IF band.")
    threshold: Rsl | None = Field(None, description="FM threshold.")
    npr: Decibels | None = Field(None, description="Of the radio alone, at full loading.")
    asymptotic_quieting: Dbm0 | None = Field(None, description="Slot noise when fully quieted.")


class MultiplexFigures(InputModel):
    """A multiplex's nominal figures."""

    idle_noise: Dbrnc0 | None = Field(None, description="Channel noise back to back, unloaded.")
    loaded_noise: Picowatts | None = Field(None, description="Its share of a loaded link's noise.")
    least_loaded_noise: Picowatts | None = Field(None, description="The least that may be.")
    most_loaded_noise: Picowatts | None = Field(None, description="The most that may be.")


class FmEntry(Entry):
    """What every entry of a catalogue has."""

    limits: FmLimits = Field(default_factory=dict, description="By result name.")


class RadioEntry(FmEntry, RadioFigures):
    """A radio in a catalogue."""

    by_channels: dict[Count, RadioFigures] = Field(
        default_factory=dict, description="Figures that depend on the channel capacity."
    )


class MultiplexEntry(FmEntry, MultiplexFigures):
    """A multiplex in a catalogue."""


class FmCatalogue(CatalogueFile):
    """A catalogue. A later entry of the same name overrides an earlier one, figure by figure."""

    radios: dict[Name, RadioEntry] = Field(default_factory=dict, description="By type.")
    multiplexes: dict[Name, MultiplexEntry] = Field(default_factory=dict, description="By type.")
    schedules: dict[Name, FmEntry] = Field(
        default_factory=dict, description="DCS circuit schedules."
    )
    standard: FmEntry | None = Field(None, description="The limits that every link is held to.")


class _FmInstalled(Installed):
    limits: FmLimits = Field(default_factory=dict, description="In place of the catalogue's.")


class Radio(RadioFigures, _FmInstalled):
    """A station's radio. Figures given here replace the catalogue's."""

    kind = "radios"


class Multiplex(MultiplexFigures, _FmInstalled):
    """A station's multiplex. Figures given here replace the catalogue's."""

    kind = "multiplexes"
