"""What the reduction of one of the handbook's tests may draw on."""

from collections.abc import Mapping
from dataclasses import dataclass

from tepc.reports.evaluate import procedure
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.inputs.station import FmStation


@dataclass(frozen=True)
class Bench(procedure.Bench):
    """The engine's bench, with the types of an FM link."""

    link: FmLink
    specifications: Mapping[str, FmSpecifications]

    @property
    def station(self) -> FmStation:
        return self.link.stations.local(self.key)

    @property
    def distant(self) -> FmStation:
        return self.link.stations.distant(self.key)

    @property
    def specified(self) -> FmSpecifications:
        return self.specifications[self.key]
