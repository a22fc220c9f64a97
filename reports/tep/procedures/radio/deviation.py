"""T-29: a modulator's deviation, by first carrier dropout."""

import math
from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from tepc.calc.fm.emphasis import Emphasis
from tepc.calc.measurements.carrier import dropout_deviation_rms_khz
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Cell, Concern, Notice, table
from tepc.reports.record.value import Value, derive, entered, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import DEVIATION_DB, gross_fault
from tepc.reports.validate.fields import Dbm0, Kilohertz
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import TransmitterReading
from tepc.reports.validate.rows import Rows

FOUND = Measurand("deviation_found", "RMS deviation as found", "kHz", headline=True)
FINAL = Measurand("deviation", "RMS deviation as left", "kHz", headline=True)
ERROR = Measurand("deviation_error", "error as left", "dB", 2, Better.NEARER_ZERO, headline=True)


class Dropout(InputModel):
    """A tone, and the level at which it first nulls the carrier."""

    tone: Kilohertz = Field(description="Its frequency.")
    level: Dbm0 = Field(description="Its level at the dropout.")


class DeviationReading(TransmitterReading):
    """A modulator's deviation as found and, if it was adjusted, as left."""

    dropout: Dropout | None = Field(None, description="As found.")
    adjusted_dropout: Dropout | None = Field(None, description="After adjustment.")
    found: Kilohertz | None = Field(None, description="RMS deviation, in place of dropout.")
    adjusted: Kilohertz | None = Field(None, description="In place of adjusted_dropout.")
    linearity: Rows[Dropout] = Field((), description="Dropouts at other tones, as left.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("dropout", "found")
        if self.adjusted_dropout:
            self.require_one("adjusted_dropout", "adjusted")
        return self


def reduce(reading: DeviationReading, bench: Bench) -> Iterator[Item]:
    """Work out the deviation from each dropout, and compare the last with the rated one."""
    found = entered(reading.found, "kHz").otherwise(_deviation(reading.dropout, bench))
    final = found
    if reading.adjusted or reading.adjusted_dropout:
        final = entered(reading.adjusted, "kHz").otherwise(
            _deviation(reading.adjusted_dropout, bench)
        )
    rated = bench.specified.radio("deviation")
    yield bench.result(FOUND, found)
    yield bench.result(FINAL, final)
    yield bench.result(ERROR, derive(_ratio_db, "dB", final, rated))
    for dropout in reading.linearity:
        other = _deviation(dropout, bench)
        if abs(derive(_ratio_db, "dB", other, final).number or 0) > DEVIATION_DB:
            tone = measured(dropout.tone, "kHz")
            yield gross_fault(f"A tone of {tone} gives a deviation of {other}, against {final}.")
    if rated.known:
        yield Notice(Concern.REMARK, f"The rated deviation is {rated} RMS.")
    named = [("As found", reading.dropout), ("Adjusted", reading.adjusted_dropout)]
    named += [("Linearity", dropout) for dropout in reading.linearity]
    if rows := [(name, *_cells(dropout, bench)) for name, dropout in named if dropout]:
        heads = ("Tone (kHz)", "Calculated level (dBm0)", "Measured level (dBm0)")
        title = f"First carrier dropout of the {bench.subject.label}"
        yield table(title, ("Reading", *heads, "Deviation (kHz RMS)"), rows)
        if bench.link.baseband.network is None:
            text = (
                "A dropout gives no deviation until the baseband's limits and emphasis are given."
            )
            yield Notice(Concern.REMARK, text)


def _ratio_db(khz: float, reference_khz: float) -> float:
    return 20 * math.log10(khz / reference_khz)


def _deviation(dropout: Dropout | None, bench: Bench) -> Value:
    return derive(
        dropout_deviation_rms_khz,
        "kHz",
        tone_khz=dropout and dropout.tone,
        level_dbm0=dropout and dropout.level,
        emphasis=bench.link.baseband.network,
    )


def _cells(dropout: Dropout, bench: Bench) -> tuple[Cell, ...]:
    calculated = derive(
        Emphasis.dropout_level_dbm0,
        "dBm0",
        bench.link.baseband.network,
        tone_khz=dropout.tone,
        deviation_rms_khz=bench.specified.radio("deviation"),
        decimals=2,
    )
    return measured(dropout.tone), calculated, measured(dropout.level), _deviation(dropout, bench)


PROCEDURE = Procedure(
    key="deviation",
    number="T-29",
    title="Transmitter modulator frequency deviation",
    method="Each modulator's deviation for one channel was found by first carrier dropout.",
    paragraph=16,
    reading=DeviationReading,
    measurands=(FOUND, FINAL, ERROR),
    reduce=reduce,
)
