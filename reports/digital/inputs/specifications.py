"""What a digital station is specified to do: its radio's figures, and its limits."""

from dataclasses import dataclass
from functools import cached_property

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.inputs.radio import RadioFigures
from tepc.reports.evaluate.specifications import Specifications
from tepc.reports.validate.limits import LimitInput


@dataclass(frozen=True)
class DigitalSpecifications(Specifications[LimitInput]):
    """The catalogue as it bears on station ``key`` of a digital link."""

    link: DigitalLink

    @cached_property
    def radio(self) -> RadioFigures:
        """The radio's figures: each as entered, or else from the catalogue."""
        installed = self.link.stations.local(self.key).radio
        entries = self.catalogue.entries(installed.kind, installed.type) if installed else []
        layers = [*reversed(entries), *filter(None, [installed])]
        figures = {
            name: getattr(layer, name)
            for layer in layers
            for name in RadioFigures.model_fields.keys() & layer.model_fields_set
        }
        return RadioFigures.model_construct(**figures)
