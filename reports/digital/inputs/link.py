"""A digital link, but for its tests, which ``digital.kind`` adds."""

from pydantic import Field

from tepc.reports.digital.inputs.radio import Radio
from tepc.reports.validate.fields import File, Flag, Name
from tepc.reports.validate.link import Link
from tepc.reports.validate.rows import Many
from tepc.reports.validate.station import Station, Stations


class DigitalStation(Station):
    """A station. Only its name is required."""

    radio: Radio | None = Field(None, description="The radio.")
    atpc: Flag = Field(False, description="Whether automatic power control is to be on.")


class DigitalStations(Stations[DigitalStation]):
    """The two ends."""


class DigitalLink(Link):
    """A digital link and its evaluation: the content of link.yaml."""

    id: Name = Field(description="The link's name or number.")
    stations: DigitalStations = Field(description="The two ends.")
    snmp_radios: Many[File] = Field((), description="Tables of further radios' SNMP objects.")
