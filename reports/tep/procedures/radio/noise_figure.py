"""T-36: the noise figure of a whole receiver."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.noise_figure import (
    REFERENCE_TEMPERATURE_K,
    Stage,
    cascade_noise_figure_db,
    y_factor_noise_figure_db,
)
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.limits import Basis, Check
from tepc.reports.record.results import Better, Measurand, Result, Subject
from tepc.reports.record.sheets import Table, table
from tepc.reports.record.value import Value, assumed, computed, derive, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.sweep_results import short_name
from tepc.reports.validate.fields import Decibels, NoiseFigure, Quantity, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import ReceiverReading
from tepc.reports.validate.rows import Rows

NOISE_FIGURE = Measurand("noise_figure", "noise figure", "dB", 1, Better.LOWER, headline=True)
ALLOWANCE_DB = 1.0  # over the maker's figure (paragraph C-7a)


class NoiseSourceReading(ReceiverReading):
    """A noise figure, from a meter or by the Y-factor method."""

    noise_figure: NoiseFigure | None = Field(None, description="A noise figure meter's reading.")
    y_factor: Annotated[float, Quantity("dB", above=0, most=60)] | None = Field(
        None, description="Or the rise in output when the noise source is fired."
    )
    excess_noise: Decibels | None = Field(None, description="That source's, less any pad.")
    ambient: Annotated[float, Quantity("K", least=200, most=400)] | None = Field(
        None, description="The unfired source's temperature; by default 290 K."
    )

    @model_validator(mode="after")
    def _has_its_source(self) -> Self:
        self.require_with("y_factor", "excess_noise")
        if self.y_factor:
            self.require_one("y_factor", "noise_figure")
        return self

    def figure(self) -> Value:
        """Return the noise figure, or DNA if it was read in neither way."""
        by_y_factor = derive(
            y_factor_noise_figure_db,
            "dB",
            excess_noise_db=self.excess_noise,
            y_factor_db=self.y_factor,
            ambient_k=self.ambient or REFERENCE_TEMPERATURE_K,
        )
        return measured(self.noise_figure, "dB").otherwise(by_y_factor)


def y_factor_table(readings: Mapping[Subject, NoiseSourceReading]) -> Iterator[Table]:
    """Yield the readings behind any noise figures that were found by the Y-factor method."""
    rows = [
        (
            short_name(subject),
            measured(reading.excess_noise),
            measured(reading.y_factor),
            measured(reading.ambient, decimals=0).otherwise(assumed(REFERENCE_TEMPERATURE_K)),
            reading.figure(),
        )
        for subject, reading in readings.items()
        if reading.y_factor
    ]
    if rows:
        heads = ("Excess noise (dB)", "Y-factor (dB)", "Ambient (K)", "Noise figure (dB)")
        yield table("Y-factor readings", ("Receiver", *heads), rows)


class StageInput(InputModel):
    """One stage of a receiver. For a cable or filter the gain is minus the noise figure."""

    stage: Text = Field(description="What it is.")
    noise_figure: NoiseFigure = Field(description="Its own.")
    gain: Decibels = Field(description="Negative for a loss.")


class NoiseFigureReading(NoiseSourceReading):
    """A receiver's noise figure: from a meter, by the Y-factor method, or stage by stage."""

    stages: Rows[StageInput] = Field((), description="Or each stage's, from the antenna inwards.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("noise_figure", "y_factor", "stages")
        return self


def reduce(reading: NoiseFigureReading, bench: Bench) -> Iterator[Item]:
    """Give the noise figure, summing the stages if they were measured apart."""
    if not reading.stages:
        yield _judged(reading.figure(), bench)
        return
    stages = [Stage(stage.noise_figure, stage.gain) for stage in reading.stages]
    running = [
        computed(cascade_noise_figure_db(stages[: index + 1]), "dB", 2)
        for index in range(len(stages))
    ]
    yield _judged(running[-1], bench)
    rows = (
        (stage.stage, measured(stage.noise_figure), measured(stage.gain), so_far)
        for stage, so_far in zip(reading.stages, running, strict=True)
    )
    heads = ("Stage", "Noise figure (dB)", "Gain (dB)", "Noise figure to here (dB)")
    yield table(f"Stages of the {bench.subject.label} (paragraph C-7b)", heads, rows)


def _judged(figure: Value, bench: Bench) -> Result:
    """Judge a noise figure. Beside a maker's figure that it misses stands the allowance."""
    result = bench.result(NOISE_FIGURE, figure)
    return replace(result, checks=tuple(map(_with_allowance, result.checks)))


def _with_allowance(check: Check) -> Check:
    limit, margin = check.limit, check.margin
    if limit.basis is not Basis.MANUFACTURER or margin is None or margin >= 0:
        return check
    side = "within" if round(-margin, 9) <= ALLOWANCE_DB else "beyond"
    note = (
        f"Paragraph C-7a allows {ALLOWANCE_DB:.1f} dB over the manufacturer's figure for "
        f"measurement error and degradation; an excess of {-margin:.1f} dB is {side} that."
    )
    return replace(check, limit=replace(limit, note=f"{limit.note} {note}".strip()))


PROCEDURE = Procedure(
    key="noise_figure",
    number="T-36",
    title="Total receiver noise figure",
    method="The noise figure of each receiver was measured from its input through its IF stages.",
    reading=NoiseFigureReading,
    measurands=(NOISE_FIGURE,),
    reduce=reduce,
    summarise=lambda readings, bench: y_factor_table(readings),
)
