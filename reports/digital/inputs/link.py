"""A digital link, but for its tests, which ``digital.kind`` adds."""

from collections.abc import Iterable
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.hints import Hinted
from tepc.reports.digital.inputs.inherited import DigitalAntenna, DigitalLine
from tepc.reports.digital.inputs.path import DigitalPath
from tepc.reports.digital.inputs.prediction import DigitalPrediction
from tepc.reports.digital.inputs.radio import Dbm, Radio
from tepc.reports.record.results import slug
from tepc.reports.validate.fields import (
    File,
    Flag,
    Loss,
    Megahertz,
    Name,
    OneOf,
    Quantity,
    Rsl,
    Whole,
)
from tepc.reports.validate.link import Diversity, Link
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many, Rows
from tepc.reports.validate.station import Receiver, Station, Stations, Transmitter


class Interference(InputModel):
    """The interference that the design allows for at a receiver."""

    shorthand = "degradation"

    degradation: Loss | None = Field(None, description="By which it raises the thresholds.")
    level: Rsl | None = Field(
        None, description="In the channel; needs the radio's noise figure and channel width."
    )

    @model_validator(mode="after")
    def _is_given_once(self) -> Self:
        self.require_one("degradation", "level")
        return self


class DiversityAntenna(InputModel):
    """A second receiving antenna, below the main one."""

    shorthand = "spacing"

    spacing: Annotated[float, Quantity("m", least=0.1, most=200)] = Field(
        description="Between the centers of the two."
    )
    gain: Annotated[float, Quantity("dBi", least=-20, most=90)] | None = Field(
        None, description="By default that of the main antenna."
    )


class DigitalDiversity(Diversity):
    """The diversity. For space diversity, give each station its diversity_antenna."""

    order: Annotated[int, Whole(1, 8)] = Field(2, description="1 for a link without diversity.")
    frequency_spacing: Megahertz | None = Field(
        None, description="Between two channels that carry the same traffic (1+1)."
    )


class DigitalReceiver(Receiver):
    """A receiver."""

    antenna: Annotated[Literal["main", "diversity"], OneOf()] | None = Field(
        None, description="By default the main one, but for the second of a lone diversity pair."
    )


class DigitalStation(Hinted, Station):
    """A station. Only its name is required."""

    hints: ClassVar = {
        "protection standby hsb": "For 1+1, list two transmitters of one frequency.",
        "xpic": "List two transmitters of one frequency, and give each its polarisation.",
        "power tx_power": "Give each mode's power under radio.modes, or a cap as max_power.",
        "frequency tx_frequency": "Write transmitters: [{name: A, frequency: ...}].",
    }

    radio: Radio | None = Field(None, description="The radio.")
    antenna: DigitalAntenna = Field(
        default_factory=DigitalAntenna.model_construct, description="The antenna."
    )
    lines: Rows[DigitalLine] = Field((), description="None for a radio mounted on its antenna.")
    receivers: Rows[DigitalReceiver] = Field((), description="By default one for each transmitter.")
    atpc: Flag = Field(False, description="Whether automatic power control is to be on.")
    max_power: Dbm | None = Field(None, description="As set or licensed; no mode sends more.")
    branching_loss: Loss | None = Field(
        None, description="Of a coupler or filters, on sending and again on receiving."
    )
    diversity_antenna: DiversityAntenna | None = Field(None, description="For space diversity.")
    interference: Interference | None = Field(None, description="As the design allows for it.")

    @model_validator(mode="after")
    def _has_its_antennas(self) -> Self:
        for unit in self.receivers:
            if unit.antenna == "diversity" and not self.diversity_antenna:
                cause = "the station has no diversity antenna."
                raise unit.refuse("antenna", cause, "Add diversity_antenna.")
        return self

    def line_named(self, name: str | None) -> DigitalLine | None:
        """Return the line of this name, or else the first; none for a radio on its antenna."""
        return next((it for it in self.lines if not name or slug(it.name) == slug(name)), None)


class DigitalStations(Stations[DigitalStation]):
    """The two ends."""


class DigitalLink(Link):
    """A digital link and its evaluation: the content of link.yaml."""

    id: Name = Field(description="The link's name or number.")
    path: DigitalPath = Field(default_factory=DigitalPath.model_construct, description="The path.")
    diversity: DigitalDiversity | None = Field(None, description="The diversity.")
    prediction: DigitalPrediction = Field(
        default_factory=DigitalPrediction.model_construct, description="Methods and aims."
    )
    stations: DigitalStations = Field(description="The two ends.")
    snmp_radios: Many[File] = Field((), description="Tables of further radios' SNMP objects.")
    link_id: Name | None = Field(None, description="The identity to be set in both radios.")

    def working_carriers(self, transmitters: Iterable[Transmitter]) -> int:
        """Return how many of these bring traffic of their own, as a standby does not."""
        sent = {(unit.frequency, unit.polarisation) for unit in transmitters}
        is_paired = self.diversity and self.diversity.order > 1 and self.diversity.frequency_spacing
        return max(len(sent) // (2 if is_paired else 1), 1)
