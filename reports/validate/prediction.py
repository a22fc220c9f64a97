"""What a link's prediction is told, beyond its stations and its path."""

from pydantic import Field

from tepc.reports.validate.equipment import Picowatts
from tepc.reports.validate.fields import Decibels, Rsl
from tepc.reports.validate.model import InputModel


class Entered(InputModel):
    """Values that take the place of predicted ones."""

    rsl: Rsl | None = Field(None, description="Median received signal level.")
    npr: Decibels | None = Field(None, description="Link NPR in the high slot.")
    multiplex_noise: Picowatts | None = Field(None, description="Loaded multiplex noise.")


class PredictionInput(InputModel):
    """Settings of the prediction."""

    entered: Entered = Field(default_factory=Entered.model_construct, description="Entered values.")
