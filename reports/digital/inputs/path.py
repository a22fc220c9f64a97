"""A digital link's path, and its climate."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.hints import Hinted
from tepc.reports.digital.inputs.inherited import Narrowed
from tepc.reports.record.record import Mode
from tepc.reports.validate.antenna import Elevation
from tepc.reports.validate.fields import File, Latitude, Loss, Quantity, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.path import PathReadings, RadioPath

_Celsius = Annotated[float, Quantity("°C", least=-60, most=60)]
_Roughness = Annotated[float, Quantity("m", least=0, most=3000)]
_Factor = Annotated[float, Quantity("", least=0.01, most=100)]


class ClimateMaps(InputModel):
    """Your own copies of the ITU's maps, which are read at the middle of the path."""

    rain_rate: File | None = Field(None, description="R001.TXT, of P.837.")
    log_k: File | None = Field(None, description="LogK.csv, of P.530.")
    dn75: File | None = Field(None, description="dN75.csv, of P.530.")


class EnteredLosses(Narrowed, PathReadings):
    """Losses in place of the computed ones."""

    unused = tuple(k for k in PathReadings.model_fields if k not in ("absorption", "attenuation"))

    attenuation: Loss | None = Field(None, description="By an obstruction, beyond free space.")


class DigitalPath(Hinted, Narrowed, RadioPath):
    """The path. Without a profile, tiles or level ground it is taken to be clear."""

    unused = ("a", "b", "climate")
    hints: ClassVar = {"rain_zone rain_region": "Give rain_rate, exceeded for 0.01 % of the year."}

    entered: EnteredLosses = Field(
        default_factory=EnteredLosses.model_construct, description="In place of computed losses."
    )
    dry_pressure: Annotated[float, Quantity("hPa", least=300, most=1100)] | None = Field(
        None, description="Of the air less its vapor, for the gases; by default 1013.25 hPa."
    )
    temperature: _Celsius | None = Field(None, description="For the gases; by default 15 °C.")
    maps: ClimateMaps = Field(
        default_factory=ClimateMaps.model_construct, description="For values that are not typed."
    )
    climate_source: Text = Field("", description="Where the typed climate values come from.")
    mean_elevation: Elevation | None = Field(
        None, description="Of the ground along the path; by default from the profile."
    )
    latitude: Latitude | None = Field(
        None, description="Of the path, for P.530-17 and -18, if the stations have none."
    )
    log_k: Annotated[float, Quantity("", least=-12, most=-1)] | None = Field(
        None, description="The logarithm of the geoclimatic factor, for P.530-18 and -19."
    )
    dn75: Annotated[float, Quantity("", least=0, most=200)] | None = Field(
        None, description="The subrefraction in N-units, for P.530-18 and -19."
    )
    dn1: Annotated[float, Quantity("", least=-2000, most=0)] | None = Field(
        None, description="The gradient not exceeded for 1 % of the year, in N/km, for P.530-17."
    )
    area_roughness: _Roughness | None = Field(
        None, description="s_a, for P.530-17; without it the quick method is used."
    )
    c_factor: _Factor | None = Field(
        None, description="For Vigants-Barnett: by custom 4 over water, 1, or 0.25 in mountains."
    )
    climate_factor: _Factor | None = Field(
        None, description="With the roughness, in place of c_factor: by custom 0.5 (dry) to 2."
    )
    roughness: _Roughness | None = Field(
        None, description="w, for Vigants-Barnett; by default from the profile."
    )
    mean_temperature: _Celsius | None = Field(
        None, description="Of the year, for Vigants-Barnett; by default 10 °C (50 °F)."
    )

    @model_validator(mode="after")
    def _is_a_hop(self) -> Self:
        if self.mode not in (None, Mode.LINE_OF_SIGHT):
            cause = "a digital link is predicted as a line-of-sight hop."
            raise self.refuse("mode", cause, "Remove mode. A profile gives an obstruction's loss.")
        for key in ("climate_factor", "roughness"):
            if self.c_factor is not None and getattr(self, key) is not None:
                raise self.refuse(key, f"c_factor and {key} are both given.", "Keep one.")
        return self
