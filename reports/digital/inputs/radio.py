"""A digital radio: its entry in a catalogue, and a station's choice of one."""

from typing import Annotated

from pydantic import Field

from tepc.reports.validate.equipment import CatalogueFile, Entry, Installed
from tepc.reports.validate.fields import Megahertz, Name, NoiseFigure, Quantity, Rsl
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Rows

Dbm = Annotated[float, Quantity("dBm", least=-60, most=60)]
Rate = Annotated[float, Quantity("Mbit/s", above=0, most=1e6)]


class Modulation(InputModel):
    """One mode of an adaptive radio."""

    name: Name = Field(description="Such as 256QAM.")
    power: Dbm | None = Field(None, description="The transmitter's full output in this mode.")
    threshold: Rsl | None = Field(None, description="The level at which the BER is 10⁻⁶.")
    rate: Rate | None = Field(None, description="The Ethernet rate, at layer 1.")
    required_snr: Annotated[float, Quantity("dB", least=0, most=70)] | None = Field(
        None, description="The signal-to-noise ratio at the threshold."
    )


class RadioFigures(InputModel):
    """A radio's nominal figures."""

    channel_width: Megahertz | None = Field(None, description="Of the radio channel.")
    noise_figure: NoiseFigure | None = Field(None, description="Of the whole receiver.")
    modes: Rows[Modulation] = Field((), description="The modes in use, the most robust first.")


class RadioEntry(Entry, RadioFigures):
    """A radio in a catalogue."""


class DigitalCatalogue(CatalogueFile):
    """A catalogue. A later entry of the same name overrides an earlier one, figure by figure."""

    radios: dict[Name, RadioEntry] = Field(default_factory=dict, description="By type.")


class Radio(RadioFigures, Installed):
    """A station's radio. Figures given here replace the catalogue's."""

    kind = "radios"
