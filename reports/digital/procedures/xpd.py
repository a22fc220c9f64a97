"""Cross-polar discrimination."""

import operator
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.carriers import FromRecords, Received
from tepc.reports.digital.procedures.verdicts import of_most_periods
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.value import computed, derive, measured
from tepc.reports.validate.fields import Quantity, Rsl
from tepc.reports.validate.station import Station

XPD = Measurand("measured_xpd", "XPD", "dB", 1, Better.HIGHER, headline=True)
_NO_XPD = MissingInput("the records give no XPD", "Type xpd, or co_polar and cross_polar.")


class XpdReading(FromRecords, Received):
    """One carrier's discrimination, with the other polarization muted."""

    xpd: Annotated[float, Quantity("dB", least=-70, most=70)] | None = Field(
        None, description="The discrimination."
    )
    co_polar: Rsl | None = Field(None, description="The level at the carrier's own port.")
    cross_polar: Rsl | None = Field(None, description="The level at the other port.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("xpd", "co_polar", "records")
        self.require_with("co_polar", "cross_polar")
        self.require_with("cross_polar", "co_polar")
        return self


def reduce(reading: XpdReading, bench: Bench) -> Iterator[Item]:
    """Take the discrimination as read, or as the difference of the two ports' levels."""
    between = derive(operator.sub, "dB", reading.co_polar, reading.cross_polar)
    records = bench.periods(reading)
    value = computed(records.xpd_db.usual, "dB") if records else measured(reading.xpd, "dB")
    result = bench.result(XPD, value.otherwise(between), lack=_NO_XPD)
    yield of_most_periods(result, records, "xpd_db")


def _has_two_polarizations(link: DigitalLink, station: Station) -> bool:
    sent = {(u.frequency, u.polarisation) for u in station.transmitters if u.polarisation}
    shares_frequency = len({frequency for frequency, _ in sent}) < len(sent)
    return shares_frequency or "xpd" in link.evaluation.scope


PROCEDURE = Procedure(
    key="xpd",
    number="",
    title="Cross-polar discrimination (XPD)",
    method="Each carrier's level was compared with what leaks into the other polarization.",
    reading=XpdReading,
    measurands=(XPD,),
    reduce=reduce,
    applies=_has_two_polarizations,
)
