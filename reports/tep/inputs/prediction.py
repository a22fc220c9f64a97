"""What a link's prediction is told, beyond its stations and its path."""

from typing import Annotated

from pydantic import Field

from tepc.reports.tep.inputs.equipment import Picowatts
from tepc.reports.tep.inputs.interference import LinkPlanning
from tepc.reports.validate.fields import Decibels, Loss, Quantity, Rsl
from tepc.reports.validate.model import InputModel

_Noise = Annotated[float, Quantity("pWC0", least=0, most=1e12)]
_Improvement = Annotated[float, Quantity("dB", least=0, most=30)]


class EnteredAtStation(InputModel):
    """Values that take the place of those predicted for reception at a station."""

    line_loss: Loss | None = Field(None, description="Of the lines at both ends together.")
    rsl: Rsl | None = Field(None, description="Median received signal level.")
    threshold: Rsl | None = Field(None, description="FM threshold.")
    fade_margin: Decibels | None = Field(None, description="From the median RSL to the threshold.")
    emphasis_improvement: _Improvement | None = Field(None, description="In the top channel.")
    diversity_improvement: _Improvement | None = Field(None, description="At the median.")
    multipath_ratio: Decibels | None = Field(None, description="S/I of worksheet B-8.")
    thermal_noise: Picowatts | None = Field(None, description="After the combiner.")
    intermodulation_noise: Picowatts | None = Field(None, description="Of the radio equipment.")
    echo_noise: _Noise | None = Field(None, description="Of the lines at both ends together.")
    multipath_noise: _Noise | None = Field(None, description="Path intermodulation.")
    radio_noise: Picowatts | None = Field(None, description="The sum of those four.")
    npr: Decibels | None = Field(None, description="Link NPR in the high slot.")
    multiplex_noise: Picowatts | None = Field(None, description="Loaded multiplex noise.")
    total_noise: Picowatts | None = Field(None, description="Radio and multiplex together.")


class Entered(EnteredAtStation):
    """Values that take the place of predicted ones, and feed what follows from them."""

    path_loss: Loss | None = Field(None, description="Median basic transmission loss.")
    coupling_loss: Loss | None = Field(None, description="Forward scatter multipath coupling.")
    antenna_gain: Decibels | None = Field(None, description="Both antennas, less coupling loss.")
    a: EnteredAtStation | None = Field(None, description="For reception at station a alone.")
    b: EnteredAtStation | None = Field(None, description="For reception at station b alone.")

    def at(self, station: str, key: str) -> float | None:
        """Return what is entered for a receiving station: its own value, or else the link's."""
        own: float | None = getattr(getattr(self, station), key, None)
        return getattr(self, key) if own is None else own


class PredictionInput(LinkPlanning):
    """Settings of the prediction."""

    noise_allocation: Picowatts | None = Field(
        None, description="The median noise allowed to the radio link, for the design margin."
    )
    entered: Entered = Field(default_factory=Entered.model_construct, description="Entered values.")
