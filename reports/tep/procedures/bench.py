"""What the reduction of one of the handbook's tests may draw on."""

from tepc.reports.evaluate.procedure import BenchOf
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications
from tepc.reports.tep.inputs.station import FmStation

Bench = BenchOf[FmLink, FmStation, FmSpecifications]
