"""Equipment: its entries in a catalogue, and a station's choice of one."""

from dataclasses import dataclass
from typing import Annotated, ClassVar, Self

from pydantic import Field, ValidationInfo, model_validator
from pydantic.json_schema import JsonSchemaValue

from tepc.reports.problems import BadValueError, suggest
from tepc.reports.read.nodes import Scalar
from tepc.reports.record.results import slug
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
    ScalarField,
    Text,
    Watts,
)
from tepc.reports.validate.limits import Limits
from tepc.reports.validate.model import InputModel, scope_of
from tepc.reports.validate.rows import Many

Picowatts = Annotated[float, Quantity("pWC0", above=0, most=1e12)]


class RadioFigures(InputModel):
    """A radio's nominal figures."""

    power: Watts | None = Field(None, description="Nominal transmitter output.")
    deviation: Kilohertz | None = Field(None, description="RMS deviation for each channel.")
    noise_figure: NoiseFigure | None = Field(None, description="Of the whole receiver.")
    if_bandwidth: Megahertz | None = Field(None, description="Between the 3 dB points.")
    if_frequency: Megahertz | None = Field(None, description="Centre of the IF band.")
    threshold: Rsl | None = Field(None, description="FM threshold.")
    npr: Decibels | None = Field(None, description="Of the radio alone, at full loading.")
    asymptotic_quieting: Dbm0 | None = Field(None, description="Slot noise when fully quieted.")


class MultiplexFigures(InputModel):
    """A multiplex's nominal figures."""

    idle_noise: Dbrnc0 | None = Field(None, description="Channel noise back to back, unloaded.")
    loaded_noise: Picowatts | None = Field(None, description="Its share of a loaded link's noise.")
    least_loaded_noise: Picowatts | None = Field(None, description="The least that may be.")
    most_loaded_noise: Picowatts | None = Field(None, description="The most that may be.")


class Entry(InputModel):
    """What every entry of a catalogue has."""

    source: Text = Field(description="Where the figures come from; printed beside each limit.")
    aliases: Many[Name] = Field((), description="Other names that it goes by.")
    limits: Limits = Field(default_factory=dict, description="By measurand.")


class RadioEntry(Entry, RadioFigures):
    """A radio in a catalogue."""

    by_channels: dict[Count, RadioFigures] = Field(
        default_factory=dict, description="Figures that depend on the channel capacity."
    )


class MultiplexEntry(Entry, MultiplexFigures):
    """A multiplex in a catalogue."""


class CatalogueFile(InputModel):
    """A catalogue. A later entry of the same name overrides an earlier one, figure by figure."""

    radios: dict[Name, RadioEntry] = Field(default_factory=dict, description="By type.")
    multiplexes: dict[Name, MultiplexEntry] = Field(default_factory=dict, description="By type.")
    schedules: dict[Name, Entry] = Field(default_factory=dict, description="DCS circuit schedules.")
    standard: Entry | None = Field(None, description="The limits that every link is held to.")


@dataclass(frozen=True)
class Catalogued(ScalarField):
    """The name of an entry in the catalogue."""

    kind: str

    def parse(self, text: Scalar, info: ValidationInfo) -> str:
        names = scope_of(info).catalogue[self.kind]
        if slug(text) not in names:
            raise BadValueError("the catalogue has no such entry", suggest(text, names.values()))
        return names[slug(text)]

    def describe(self) -> JsonSchemaValue:
        return {"x-kind": f"one of the catalogue's {self.kind}"}


class _Installed(InputModel):
    shorthand = "type"
    kind: ClassVar[str]

    type: Name = Field(description="A name in the catalogue, or any name if figures follow.")
    limits: Limits = Field(default_factory=dict, description="In place of the catalogue's.")

    @model_validator(mode="after")
    def _is_known(self, info: ValidationInfo) -> Self:
        names = scope_of(info).catalogue[self.kind]
        if slug(self.type) not in names and self.model_fields_set == {"type"}:
            mend = (
                f"{suggest(self.type, names.values())} For other equipment write "
                "{type: NAME, limits: {}} with any figures that you have."
            )
            raise self.refuse("type", f'"{self.type}" is not in the catalogue.', mend)
        return self


class Radio(RadioFigures, _Installed):
    """A station's radio. Figures given here replace the catalogue's."""

    kind = "radios"


class Multiplex(MultiplexFigures, _Installed):
    """A station's multiplex. Figures given here replace the catalogue's."""

    kind = "multiplexes"
