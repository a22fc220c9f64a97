"""One end of an FM link."""

from pydantic import Field

from tepc.reports.tep.inputs.equipment import Multiplex, Radio
from tepc.reports.validate.fields import Count, Flag, Name, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.station import Station, Stations


class Channels(InputModel):
    """The voice channels at a station (element 9.2)."""

    installed: Count | None = Field(None, description="Channels installed.")
    in_use: Count | None = Field(None, description="Channels in use.")
    voice: Count | None = Field(None, description="Of those, voice channels.")
    data: Count | None = Field(None, description="Of those, data channels.")
    thru_groups: Count | None = Field(None, description="Groups passed through.")
    thru_supergroups: Count | None = Field(None, description="Supergroups passed through.")
    read_at: Name | None = Field(
        None, description="Where they were tested, if they are broken out at another station."
    )


class FmStation(Station):
    """A station. Only its name is required."""

    terminal: Text | None = Field(None, description="The type of terminal, such as Repeater/Mux.")
    area: Text | None = Field(None, description="The DCA area.")
    radio: Radio | None = Field(None, description="The radio.")
    multiplex: Multiplex | None = Field(None, description="The multiplex.")
    preamplifier: Text | None = Field(None, description="The RF pre-amplifier's type, if any.")
    threshold_extension: Flag = Field(False, description="Whether the receivers have it.")
    channels: Channels = Field(default_factory=Channels.model_construct, description="Channels.")


class FmStations(Stations[FmStation]):
    """The two ends. Station a is FROM and Volume II; station b is TO and Volume III."""
