"""What the tests of Ethernet traffic share."""

from typing import Annotated, ClassVar

from pydantic import Field

from tepc.reports.digital.inputs.radio import Rate
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.verdicts import cannot_pass
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Result
from tepc.reports.record.value import Value, derive, entered
from tepc.reports.validate.fields import Quantity
from tepc.reports.validate.readings import Reading

Milliseconds = Annotated[float, Quantity("ms", least=0, most=1e7)]
Percent = Annotated[float, Quantity("%", least=0, most=100)]
ReceivedRate = Annotated[float, Quantity("Mbit/s", least=0, most=1e6)]
Hours = Annotated[float, Quantity("h", above=0, most=1e5)]

_MOST_OVER_RATING = 1.5  # ours: room for header compression
NO_RATE = MissingInput(
    "the design gives no rate", "Give the rate of the radio's modes, or expected in the reading."
)


class RateReading(Reading):
    """A test of the rate that the link carries."""

    aims: ClassVar = ("expected",)

    expected: Rate | None = Field(
        None, description="At layer 1, if not that of all carriers in the clear-air mode."
    )

    def expected_rate(self, receiving: Bench) -> Value:
        """Return the rate that should reach a station."""
        mode, count = receiving.clear_air_mode, receiving.working_carriers
        design = derive(lambda rate: rate * count, "Mbit/s", mode.rate if mode else None)
        return entered(self.expected, "Mbit/s").otherwise(design)


def if_possible(
    result: Result, rate: Value, receiving: Bench, expected: float | None = None
) -> Result:
    """Return a result on a rate. It cannot pass if the radios cannot have carried so much."""
    fastest = max((mode.rate or 0 for mode in receiving.radio.modes), default=0)
    most = max(fastest * receiving.working_carriers, expected or 0)
    if not most or (rate.number or 0) <= _MOST_OVER_RATING * most:
        return result
    text = f"{rate} is far more than the {entered(most, 'Mbit/s')} that the radios can carry"
    mend = "Check that the traffic crossed the link, the unit, and the rates of the radio's modes."
    return cannot_pass(result, MissingInput(text, mend))


def share_of(rate: Value, expected: Value) -> Value:
    """Return one rate as a percentage of another."""
    return derive(lambda part, whole: 100 * part / whole, "%", rate, expected)
