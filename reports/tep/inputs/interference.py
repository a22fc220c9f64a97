"""What a link's prediction is told for its threshold and interference sheets."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.planning.threshold import REFERENCE_TEMPERATURE_K
from tepc.reports.validate.fields import Name, OneOf, Rsl
from tepc.reports.validate.interference import (
    Correlation,
    Kelvin,
    Ratio,
    Spread,
    refuse_repeated_names,
)
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many


class LinkInterferer(InputModel):
    """An unwanted signal at one of the link's stations."""

    name: Name = Field(description="Its name, which is part of the ids of its results.")
    station: Annotated[Literal["a", "b"], OneOf()] = Field(description="Where it is received.")
    level: Rsl = Field(description="Its long-term median at the receiver input.")
    protection_ratio: Ratio = Field(description="The ratio of hourly medians that is needed.")
    upper_decile: Spread = Field(0.0, description="Its rise for 10 % of the hours.")
    correlation: Correlation = Field(0.0, description="Of its hourly medians with the wanted.")


class LinkPlanning(InputModel):
    """The keys of a link's prediction that CCIR Reports 413 and 414 use."""

    antenna_temperature: Kelvin = Field(
        REFERENCE_TEMPERATURE_K, description="The noise temperature of the antennas."
    )
    signal_decile: Spread | None = Field(
        None, description="The wanted signal's fall for 10 % of the hours, against interferers."
    )
    interferers: Many[LinkInterferer] = Field((), description="Unwanted signals.")

    @model_validator(mode="after")
    def _distinct_interferers(self) -> Self:
        for station in "ab":
            refuse_repeated_names(each for each in self.interferers if each.station == station)
        return self
