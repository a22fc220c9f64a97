"""T-39: the crossover and linearity of a receiver's FM discriminator."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.passband import Passband, crossover_frequency, nonlinearity_percent
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Limit
from tepc.reports.record.plots import Axis, Mark, Plot
from tepc.reports.record.results import Better, Measurand, Point, Subject, slug
from tepc.reports.record.sheets import Concern
from tepc.reports.record.value import DNA, entered
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.levels import Volts
from tepc.reports.tep.procedures.radio.sweep_results import (
    carson_half_width_mhz,
    charts,
    needed,
    supported,
)
from tepc.reports.validate.fields import Megahertz, Quantity
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import ReceiverReading
from tepc.reports.validate.rows import Rows

CROSSOVER = Measurand("crossover_frequency", "crossover frequency", "MHz", 2, headline=True)
NONLINEARITY = Measurand(
    "discriminator_nonlinearity", "non-linearity", "%", 1, Better.LOWER, headline=True
)

SPAN_FACTOR = 1.4  # times ΔFc + Fm (Table E-13)


class DiscriminatorStep(InputModel):
    """The output at one frequency."""

    frequency: Megahertz = Field(description="Of the generator, at IF.")
    output: Volts = Field(description="The discriminator's DC output.")


class DiscriminatorReading(ReceiverReading):
    """A receiver's discriminator curve."""

    sweep: Rows[DiscriminatorStep] = Field((), description="Output against frequency.")
    crossover: Megahertz | None = Field(None, description="The result, in place of a sweep.")
    nonlinearity: Annotated[float, Quantity("%", least=0, most=100)] | None = Field(
        None, description="Likewise."
    )
    span: tuple[Megahertz, Megahertz] | None = Field(
        None, description="Over which that was read, for a limit that names its band."
    )

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        if self.sweep or self.nonlinearity is None:
            self.require_one("sweep", "crossover", "nonlinearity")
        return self

    def curve(self) -> Sweep:
        """Return the output in volts against megahertz."""
        return Sweep.of([s.frequency for s in self.sweep], [s.output for s in self.sweep])


def reduce(reading: DiscriminatorReading, bench: Bench) -> Iterator[Item]:
    """Find the crossover, and the linearity over the standard's span and any that a limit names."""
    mask = bench.specified.mask(NONLINEARITY)
    if not reading.sweep:
        yield bench.result(CROSSOVER, entered(reading.crossover, "MHz"))
        limits = tuple(_over(reading.span, limit) for limit in mask)
        yield bench.result(NONLINEARITY, entered(reading.nonlinearity, "%"), limits=limits)
        return
    curve = reading.curve()
    yield from supported(
        bench, CROSSOVER, lambda: crossover_frequency(curve), concern=Concern.REMARK
    )
    try:
        span = _span(bench)
    except UnsupportedError as error:
        mend = "Give radio.if_frequency, radio.deviation, baseband.channels and baseband.high."
        yield bench.result(
            NONLINEARITY, DNA, lack=MissingInput(f"its span is unknown, as {error}", mend)
        )
    else:
        limits = bench.specified.limits(NONLINEARITY)
        yield from _linearity(bench, curve, span, Point("", _label(span)), limits)
    for low, high in dict.fromkeys(limit.band_hz for limit in mask if limit.band_hz):
        band = Passband(low / 1e6, high / 1e6)
        limits = tuple(limit for limit in mask if limit.band_hz == (low, high))
        yield from _linearity(bench, curve, band, Point(slug(_label(band)), _label(band)), limits)


def _over(span_mhz: tuple[float, float] | None, limit: Limit) -> Limit:
    """Return a limit as it bears on a result that was entered for a span."""
    if limit.band_hz is None:
        return limit
    band = _label(Passband(limit.band_hz[0] / 1e6, limit.band_hz[1] / 1e6))
    if span_mhz and _label(Passband(*span_mhz)) == band:
        return limit
    text = f"it holds over {band}, and the result is not stated for that span"
    return replace(limit, lack=MissingInput(text, "Give a sweep, or the result with its span."))


def _span(bench: Bench) -> Passband:
    center = needed(bench.specified.radio("if_frequency"), "the radio's IF")
    half = SPAN_FACTOR * carson_half_width_mhz(bench) / 2
    return Passband(center - half, center + half)


def _label(band: Passband) -> str:
    return f"{band.lower:.4g} to {band.upper:.4g} MHz"


def _linearity(
    bench: Bench, curve: Sweep, band: Passband, point: Point, limits: tuple[Limit, ...]
) -> Iterator[Item]:
    yield from supported(
        bench, NONLINEARITY, lambda: nonlinearity_percent(curve, band), point, limits=limits
    )


def summarise(readings: Mapping[Subject, DiscriminatorReading], bench: Bench) -> Iterator[Item]:
    """Chart the curves."""
    curves = {subject: reading.curve() for subject, reading in readings.items() if reading.sweep}
    center = bench.specified.radio("if_frequency")
    marks = (Mark(f"Nominal crossover, {center}", center.number, 0),) if center.known else ()
    x, y = Axis("Frequency (MHz)"), Axis("Output (V)")
    yield from charts(bench, curves, Plot("curve", "Discriminator characteristic", x, y, (), marks))


PROCEDURE = Procedure(
    key="discriminator",
    number="T-39",
    title="Discriminator characteristics",
    method=(
        "The discriminator's output was read against frequency. Non-linearity is the worst "
        "departure from the best straight line, as a share of the peak output."
    ),
    paragraph=20,
    reading=DiscriminatorReading,
    measurands=(CROSSOVER, NONLINEARITY),
    reduce=reduce,
    summarise=summarise,
)
