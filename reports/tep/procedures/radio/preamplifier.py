"""T-35: the gain, bandwidth and noise figure of an RF pre-amplifier, and its preselector."""

from collections.abc import Iterator, Mapping
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.measurements.passband import passband
from tepc.calc.measurements.sweeps import Sweep
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.plots import Axis, Plot
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import entered
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.levels import ResponseStep, require_one_scale, response
from tepc.reports.tep.procedures.radio.noise_figure import NoiseSourceReading, y_factor_table
from tepc.reports.tep.procedures.radio.sweep_results import (
    charts,
    response_charts,
    supported,
    too_narrow,
)
from tepc.reports.validate.fields import Decibels, Megahertz
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Rows

GAIN = Measurand("preamplifier_gain", "gain", "dB", 1, Better.HIGHER, headline=True)
BANDWIDTH = Measurand("preamplifier_bandwidth", "3 dB bandwidth", "MHz", headline=True)
NOISE_FIGURE = Measurand(
    "preamplifier_noise_figure", "noise figure", "dB", 1, Better.LOWER, headline=True
)
PRESELECTOR = Measurand("preselector_bandwidth", "preselector bandwidth", "MHz", headline=True)


class GainStep(InputModel):
    """The gain at one frequency."""

    frequency: Megahertz = Field(description="Of the generator.")
    gain: Decibels = Field(description="Output level less input level.")


class PreamplifierReading(NoiseSourceReading):
    """A receiver's pre-amplifier."""

    sweep: Rows[GainStep] = Field((), description="Gain against frequency.")
    gain: Decibels | None = Field(None, description="The result, in place of a sweep.")
    bandwidth: Megahertz | None = Field(None, description="Likewise, between the 3 dB points.")
    preselector: Rows[ResponseStep] = Field((), description="The preselector's own response.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        if self.sweep:
            self.require_one("sweep", "gain", "bandwidth")
        require_one_scale(self, "preselector", (step.level for step in self.preselector))
        return self

    def curve(self) -> Sweep:
        """Return the gain against megahertz."""
        return Sweep.of([step.frequency for step in self.sweep], [step.gain for step in self.sweep])


def reduce(reading: PreamplifierReading, bench: Bench) -> Iterator[Item]:
    """Read the gain at the receiver's frequency, and find the 3 dB points."""
    if reading.sweep:
        curve, tuned = reading.curve(), bench.station.receiver(reading.receiver).frequency
        yield from supported(bench, GAIN, lambda: curve.at(tuned) if tuned else curve.y.max())
        width = yield from supported(bench, BANDWIDTH, lambda: passband(curve).width)
        if not tuned:
            text = f"No frequency is listed for the {bench.subject.label}; its peak gain is given."
            yield Notice(Concern.METHOD, text)
    else:
        yield bench.result(GAIN, entered(reading.gain, "dB"))
        width = entered(reading.bandwidth, "MHz")
        yield bench.result(BANDWIDTH, width)
    yield from too_narrow(bench, BANDWIDTH, width)
    yield bench.result(NOISE_FIGURE, reading.figure())
    if reading.preselector:
        width = yield from supported(
            bench, PRESELECTOR, lambda: passband(response(reading.preselector)).width
        )
        yield from too_narrow(bench, PRESELECTOR, width)


def summarise(readings: Mapping[Subject, PreamplifierReading], bench: Bench) -> Iterator[Item]:
    """Chart the sweeps."""
    yield from y_factor_table(readings)
    curves = {subject: reading.curve() for subject, reading in readings.items() if reading.sweep}
    blank = Plot("gain", "Pre-amplifier response", Axis("Frequency (MHz)"), Axis("Gain (dB)"), ())
    yield from charts(bench, curves, blank)
    filters = {subject: reading.preselector for subject, reading in readings.items()}
    yield from response_charts(bench, filters, "preselector", "Preselector response")


PROCEDURE = Procedure(
    key="preamplifier",
    number="T-35",
    title="RF pre-amplifier gain, bandwidth and noise figure",
    method="The pre-amplifier of each receiver was measured on its own.",
    reading=PreamplifierReading,
    measurands=(GAIN, BANDWIDTH, NOISE_FIGURE, PRESELECTOR),
    reduce=reduce,
    summarise=summarise,
    applies=lambda link, station: bool(station.preamplifier),
)
