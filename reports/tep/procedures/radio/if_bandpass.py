"""T-39: the bandpass of a receiver's IF amplifier."""

from collections.abc import Iterator, Mapping
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.measurements.passband import passband, ripple_db
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import computed, entered
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.levels import ResponseStep, require_one_scale, response
from tepc.reports.tep.procedures.radio.sweep_results import needed, response_charts, supported
from tepc.reports.validate.fields import Megahertz
from tepc.reports.validate.readings import ReceiverReading
from tepc.reports.validate.rows import Rows

BANDWIDTH = Measurand("if_bandwidth", "IF bandwidth", "MHz", 2, headline=True)
LOWER = Measurand("if_lower_edge", "lower 3 dB point", "MHz", 2)
UPPER = Measurand("if_upper_edge", "upper 3 dB point", "MHz", 2)
ASYMMETRY = Measurand("if_asymmetry", "asymmetry", "%", 1, Better.NEARER_ZERO, headline=True)
RIPPLE = Measurand("if_ripple", "ripple", "dB", 1, Better.LOWER)


class BandpassReading(ReceiverReading):
    """A receiver's IF response, with its AGC held."""

    sweep: Rows[ResponseStep] = Field((), description="Output against frequency.")
    bandwidth: Megahertz | None = Field(None, description="At 3 dB, in place of a sweep.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("sweep", "bandwidth")
        require_one_scale(self, "sweep", (step.level for step in self.sweep))
        return self


def reduce(reading: BandpassReading, bench: Bench) -> Iterator[Item]:
    """Find the 3 dB points, and how evenly they lie about the IF (paragraph C-9a)."""
    if not reading.sweep:
        yield bench.result(BANDWIDTH, entered(reading.bandwidth, "MHz"))
        return
    curve = response(reading.sweep)
    width = yield from supported(
        bench, BANDWIDTH, lambda: passband(curve).width, concern=Concern.REMARK
    )
    if width.known:
        band, center = passband(curve), bench.specified.radio("if_frequency")
        yield bench.result(LOWER, computed(band.lower, "MHz"))
        yield bench.result(UPPER, computed(band.upper, "MHz"))
        yield from supported(
            bench, ASYMMETRY, lambda: band.asymmetry_percent(needed(center, "the radio's IF"))
        )
        yield bench.result(RIPPLE, computed(ripple_db(curve, band), "dB"))


def summarise(readings: Mapping[Subject, BandpassReading], bench: Bench) -> Iterator[Item]:
    """State the rated bandwidth, and chart the responses."""
    if (rated := bench.specified.radio("if_bandwidth")).known:
        yield Notice(Concern.REMARK, f"The rated bandwidth is {rated}.")
    sweeps = {subject: reading.sweep for subject, reading in readings.items()}
    yield from response_charts(bench, sweeps, "response", "IF response")


PROCEDURE = Procedure(
    key="if_bandpass",
    number="T-39",
    title="Receiver IF bandpass",
    method=(
        "The IF response was swept. Asymmetry is the excess of the band's upper side over its "
        "lower, as a share of the 3 dB bandwidth."
    ),
    paragraph=20,
    reading=BandpassReading,
    measurands=(BANDWIDTH, ASYMMETRY, RIPPLE, LOWER, UPPER),
    reduce=reduce,
    summarise=summarise,
)
