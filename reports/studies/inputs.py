"""The content of a study's file."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from tepc.calc.planning.radio_noise import Environment
from tepc.calc.planning.threshold import REFERENCE_TEMPERATURE_K
from tepc.reports.read.maps.magnetic_field import YEARS
from tepc.reports.studies.fields import (
    Hertz,
    Month,
    MostOfTheTime,
    TimeBlock,
    require_with,
)
from tepc.reports.studies.signal_inputs import Interferer, Signal, Site
from tepc.reports.validate.fields import (
    Decibels,
    Flag,
    Loss,
    Megahertz,
    Name,
    NoiseFigure,
    OneOf,
    Quantity,
    Text,
    Whole,
)
from tepc.reports.validate.interference import Kelvin, Ratio, Spread, refuse_repeated_names
from tepc.reports.validate.link import Format
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.presentation import Presentation
from tepc.reports.validate.rows import Many, Rows

NoiseLevel = Annotated[float, Quantity("dB", least=-60, most=200)]
Temperature = Annotated[float, Quantity("K", above=0, most=2000)]


class NoiseValues(InputModel):
    """Values that take the place of the predicted ones, for one kind of noise."""

    median: NoiseLevel | None = Field(None, description="Fam at the frequency, above kT0b.")
    upper_decile: Spread | None = Field(None, description="Du.")
    lower_decile: Spread | None = Field(None, description="Dl.")
    sigma_median: Spread | None = Field(None, description="Standard error of Fam.")
    sigma_upper_decile: Spread | None = Field(None, description="Standard error of Du.")
    sigma_lower_decile: Spread | None = Field(None, description="Standard error of Dl.")


class Natural(NoiseValues):
    """Natural noise: yes, or the values that are to be entered."""

    shorthand: ClassVar[str] = "present"
    present: Flag = Field(True, description="Whether it counts.")


class Atmospheric(Natural):
    """Atmospheric noise, by CCIR Report 322-2: yes, or the values that are to be entered."""

    grade: NoiseLevel | None = Field(None, description="Fam at 1 MHz, in place of the map's.")
    voltage_deviation: Annotated[float, Quantity("dB", least=1.05, most=30)] | None = Field(
        None, description="Vdm in 200 Hz; needed with service.error_rate."
    )
    coefficients: Text | None = Field(None, description="A folder of the ITU's COEFFmmW.txt.")


class ManMade(NoiseValues):
    """Man-made noise: the kind of site, or the values that are to be entered."""

    shorthand: ClassVar[str] = "environment"
    environment: Annotated[Environment, OneOf()] | None = Field(None, description="The site.")

    @model_validator(mode="after")
    def _has_a_level(self) -> Self:
        if self.environment is None and self.median is None:
            raise self.refuse(None, "neither environment nor median is given.", "Add one of them.")
        return self


class ExternalNoise(InputModel):
    """The noise that the antenna picks up. The kinds add."""

    atmospheric: Atmospheric | None = Field(None, description="From lightning.")
    galactic: Natural | None = Field(None, description="From the galaxy.")
    man_made: ManMade | None = Field(None, description="From machines and power lines.")
    antenna_temperature: Kelvin | None = Field(None, description="Steady noise of sky and ground.")


class ResponsePoint(InputModel):
    """A point of the receiving system's measured response."""

    frequency: Annotated[float, Quantity("Hz")] = Field(description="Or an offset from the center.")
    gain: Decibels = Field(description="Against any fixed reference.")


class Receiver(Site):
    """The receiving system and its place."""

    bandwidth: Hertz | None = Field(None, description="Effective noise bandwidth, b.")
    response: Rows[ResponsePoint] = Field((), description="A measured response, to give b and h.")
    noise_figure: NoiseFigure = Field(0.0, description="Of the receiver alone.")
    circuit_loss: Loss = Field(0.0, description="Of the antenna circuit.")
    line_loss: Loss = Field(0.0, description="Of the transmission line.")
    circuit_temperature: Temperature = Field(REFERENCE_TEMPERATURE_K, description="Tc.")
    line_temperature: Temperature = Field(REFERENCE_TEMPERATURE_K, description="Tt.")
    spurious_factor: Annotated[float, Quantity("", least=1, most=100)] | None = Field(
        None, description="h of the whole system: all responses over the principal one."
    )
    receiver_spurious_factor: Annotated[float, Quantity("", least=1, most=100)] | None = Field(
        None, description="hr of the receiver alone; by default h."
    )
    receiver_bandwidth: Hertz | None = Field(None, description="Of the receiver alone, br.")


class Service(InputModel):
    """The grade of service, and how much of the time it is to be met."""

    description: Text = Field("", description="The grade of service in words.")
    required_ratio: Ratio | None = Field(None, description="Signal to noise, for a steady signal.")
    error_rate: Annotated[float, Quantity("", least=1e-8, most=0.1)] | None = Field(
        None, description="Of steady FSK in atmospheric noise, in place of required_ratio."
    )
    sigma_ratio: Spread = Field(0.0, description="Standard error of the required ratio.")
    sigma_envelope: Spread = Field(0.0, description="Standard error of the noise envelope's level.")
    fraction_of_hour: MostOfTheTime | None = Field(
        None, description="How much of an hour a fading signal must reach the ratio."
    )
    availability: MostOfTheTime = Field(description="The hours that must reach the grade.")
    probability: Annotated[float, Quantity("", least=0.5, most=0.999)] = Field(
        0.5, description="The service probability with which they must."
    )

    @model_validator(mode="after")
    def _one_ratio(self) -> Self:
        self.require_one("required_ratio", "error_rate")
        return self


class Study(InputModel):
    """A planning study. It needs noise or a signal, and with a service it gives a verdict."""

    format: Format = Field(description="The version of this input format: 1.")
    title: Name = Field(description="The subject of the study.")
    illustrative: Text = Field("", description="Which data are made up; printed on the document.")
    remarks: Text = Field("", description="Printed with the inputs.")
    report: Presentation = Field(
        default_factory=Presentation.model_construct, description="The cover and look."
    )
    frequency: Megahertz = Field(description="The radio frequency.")
    month: Month | None = Field(None, description="Sets the season and the length of the night.")
    hours: TimeBlock | None = Field(None, description="In local mean time at the receiver.")
    year: Annotated[int, Whole(*YEARS)] | None = Field(None, description="For the magnetic field.")
    sunspot_number: Annotated[float, Quantity("", least=0, most=300)] | None = Field(
        None, description="Twelve-month smoothed Zurich number, for an MF sky wave."
    )
    receiver: Receiver = Field(description="The receiving system.")
    noise: ExternalNoise | None = Field(None, description="The external noise.")
    service: Service | None = Field(None, description="What is asked of the circuit.")
    signal: Signal | None = Field(None, description="The wanted signal.")
    interferers: Many[Interferer] = Field((), description="The unwanted signals.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.noise is None and self.signal is None:
            raise self.refuse(None, "there is nothing to study.", "Add noise, a signal or both.")
        require_with(self, "service", "noise")
        require_with(self, "interferers", "signal", "service")
        require_with(self, "hours", "month")
        if self.noise:
            self.receiver.require_one("bandwidth", "response")
        refuse_repeated_names(self.interferers)
        return self
