"""The methods, allowances and aims of a digital link's prediction."""

from enum import StrEnum
from typing import Annotated, Literal

from pydantic import Field

from tepc.reports.validate.fields import Kilometres, Megahertz, Metres, OneOf, Quantity
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Many

_Share = Annotated[float, Quantity("%", above=0, most=100)]


class Fading(StrEnum):
    """A method for multipath fading."""

    P530_19 = "p530-19"
    P530_18 = "p530-18"
    P530_17 = "p530-17"
    VIGANTS_BARNETT = "vigants-barnett"

    @property
    def edition(self) -> int:
        """The edition of P.530 that goes with it. Vigants-Barnett takes its rain from the last."""
        return 19 if self is Fading.VIGANTS_BARNETT else int(self[-2:])

    @property
    def label(self) -> str:
        """As a document prints it."""
        return "Vigants-Barnett" if self is Fading.VIGANTS_BARNETT else f"ITU-R P.530-{self[-2:]}"


class ClearanceInput(InputModel):
    """A share of the first Fresnel zone that is to be clear at one k."""

    k: Annotated[float, Quantity("", least=0.2, most=100)] = Field(
        description="The effective earth radius factor, such as 1.33."
    )
    fresnel: Annotated[float, Quantity("", least=0, most=5)] = Field(description="Such as 0.6.")
    extra: Annotated[float, Quantity("m", least=0, most=100)] = Field(
        0.0, description="So much more, as for trees."
    )


class CrossPolar(InputModel):
    """Two carriers share a frequency, one on each polarization."""

    shorthand = "xpic_gain"

    xpic_gain: Annotated[float, Quantity("dB", least=0, most=50)] | None = Field(
        None, description="The canceller's improvement; by default 20 dB, and 0 dB without one."
    )
    antenna_spacing: Metres | None = Field(
        None, description="If each polarization has its own transmitting antenna."
    )


class Objective(InputModel):
    """Customary aims, after ITU-R F.1703 and F.1668. A limit of your own replaces either."""

    shorthand = "section"

    section: Annotated[Literal["access", "short-haul", "long-haul"], OneOf()] = Field(
        description="The part of the network that the hop belongs to."
    )
    length: Kilometres | None = Field(
        None, description="Of the whole section, whose aims its hops share by their lengths."
    )


class Conventions(InputModel):
    """Customary figures, which a design sheet may set otherwise."""

    greatest_frequency_spacing: Megahertz = Field(
        500.0, description="The most that counts for frequency diversity."
    )
    greatest_antenna_spacing: Metres = Field(
        15.0, description="The most that counts for space diversity, in Vigants-Barnett."
    )
    greatest_improvement: Annotated[float, Quantity("", least=1)] = Field(
        200.0, description="By space diversity, in Vigants-Barnett."
    )
    fading_season: Annotated[float, Quantity("s", above=0, most=2e7)] = Field(
        8e6, description="At a mean temperature of 50 °F, in Vigants-Barnett."
    )


class DigitalPrediction(InputModel):
    """How the link is predicted."""

    fading: Annotated[Fading, OneOf()] | None = Field(
        None, description="By default the method whose climate values are given, or p530-19."
    )
    wet_radome_loss: Annotated[float, Quantity("dB", least=0, most=20)] | None = Field(
        None, description="Of both antennas together, taken off the margin in rain."
    )
    clearance: Many[ClearanceInput] = Field(
        (), description="The rules to meet; by default 1.0 at k = 4/3 and 0.3 at P.530's least k."
    )
    cross_polar: CrossPolar | None = Field(None, description="For co-channel operation.")
    objective: Objective | None = Field(None, description="Aims, where a contract sets none.")
    conventions: Conventions = Field(
        default_factory=Conventions.model_construct, description="In place of customary figures."
    )
    guaranteed_for: _Share | None = Field(
        None,
        description="The share of the year for which the guaranteed rate holds; by default the "
        "availability limit, or else 99.99 %.",
    )
