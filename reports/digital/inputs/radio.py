"""A digital radio: its entry in a catalogue, and a station's choice of one."""

from operator import attrgetter
from typing import Annotated

from pydantic import AfterValidator, Field

from tepc.reports.record.results import slug
from tepc.reports.validate.equipment import CatalogueFile, Entry, Installed
from tepc.reports.validate.fields import Megahertz, Name, NoiseFigure, Quantity, Rsl
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Rows

Dbm = Annotated[float, Quantity("dBm", least=-60, most=60)]
Rate = Annotated[float, Quantity("Mbit/s", above=0, most=1e6)]
_Ratio = Annotated[float, Quantity("dB", least=0, most=100)]


class SignatureInput(InputModel):
    """The notches that a receiver cannot bear, from its data sheet."""

    width: Annotated[float, Quantity("MHz", above=0, most=5000)] = Field(
        description="Of the signature."
    )
    depth: _Ratio = Field(description="Of the notch, in minimum phase.")
    non_minimum_depth: _Ratio | None = Field(None, description="By default the same.")
    delay: Annotated[float, Quantity("ns", least=0.1, most=100)] | None = Field(
        None, description="Of the echo with which it was measured; by default 6.3 ns."
    )


class Modulation(InputModel):
    """One mode of an adaptive radio."""

    name: Name = Field(description="Such as 256QAM.")
    power: Dbm | None = Field(None, description="The transmitter's full output in this mode.")
    threshold: Rsl | None = Field(None, description="The level at which the BER is 10⁻⁶.")
    rate: Rate | None = Field(None, description="The Ethernet rate, at layer 1.")
    required_snr: Annotated[float, Quantity("dB", least=0, most=70)] | None = Field(
        None, description="The signal-to-noise ratio at the threshold."
    )
    step_down: Rsl | None = Field(
        None, description="The level at which the radio leaves this mode; by default its threshold."
    )
    signature: SignatureInput | None = Field(None, description="For selective fading by P.530.")
    dispersive_margin: _Ratio | None = Field(
        None, description="For selective fading by Vigants-Barnett."
    )
    required_c_over_i: _Ratio | None = Field(
        None, description="For the cross-polar outage; by default required_snr."
    )

    @property
    def c_over_i_db(self) -> float | None:
        """The ratio that the mode needs against a noise-like carrier."""
        return self.required_snr if self.required_c_over_i is None else self.required_c_over_i


def _most_robust_first(modes: tuple[Modulation, ...]) -> tuple[Modulation, ...]:
    seen = set()
    for mode in modes:
        if slug(mode.name) in seen:
            raise mode.refuse("name", f'"{mode.name}" is listed twice.', "Give each its own name.")
        seen.add(slug(mode.name))
        if mode.step_down and mode.threshold and mode.step_down < mode.threshold:
            cause = "a radio cannot step down below its threshold."
            raise mode.refuse("step_down", cause, "Check both levels.")
    for figure in ("rate", "threshold"):
        if all(getattr(mode, figure) is not None for mode in modes):
            return tuple(sorted(modes, key=attrgetter(figure)))
    return modes


class RadioFigures(InputModel):
    """A radio's nominal figures."""

    channel_width: Megahertz | None = Field(None, description="Of the radio channel.")
    noise_figure: NoiseFigure | None = Field(None, description="Of the whole receiver.")
    modes: Annotated[Rows[Modulation], AfterValidator(_most_robust_first)] = Field(
        (), description="The modes in use. They are put in order of rate."
    )


class RadioEntry(Entry, RadioFigures):
    """A radio in a catalogue."""


class DigitalCatalogue(CatalogueFile):
    """A catalogue. A later entry of the same name overrides an earlier one, figure by figure."""

    radios: dict[Name, RadioEntry] = Field(default_factory=dict, description="By type.")


class Radio(RadioFigures, Installed):
    """A station's radio. Figures given here replace the catalogue's."""

    kind = "radios"
