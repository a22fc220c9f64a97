"""The search of the transmit and receive basebands for extraneous signals (3-3b(15))."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better, Measurand, Point, Subject
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import DNA, format_number, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import gross_fault
from tepc.reports.tep.procedures.radio.sweep_results import bounded
from tepc.reports.validate.fields import Dbm0, Kilohertz, OneOf, Text
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.rows import Rows
from tepc.reports.validate.station import Station

LEVEL = Measurand(
    "extraneous_level", "strongest extraneous signal", "dBm0", 1, Better.LOWER, headline=True
)
LOUDEST_DBM0 = -35  # ours, where no limit holds: 55 dBrn0 in the channel that it falls in


class ExtraneousSignal(InputModel):
    """A signal that is neither traffic nor a pilot."""

    frequency: Kilohertz = Field(description="Where in the baseband it lies.")
    level: Dbm0 = Field(description="Its level.")
    source: Text = Field("", description="What it is, such as carrier leak.")


def _baseband(direction: str) -> Subject:
    return Subject(direction, f"{direction} baseband", "baseband")


class BasebandSweepReading(Reading):
    """What a selective voltmeter found in one baseband."""

    direction: Annotated[Literal["transmit", "receive"], OneOf()] = Field(
        description="Which baseband."
    )
    signals: Rows[ExtraneousSignal] = Field((), description="Each one found.")
    floor: Dbm0 | None = Field(None, description="The weakest that could have been found.")

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.signals and self.floor is None:
            mend = "List the signals; if none was found, give the voltmeter's floor."
            raise self.refuse(None, "neither signals nor floor is given.", mend)
        return self

    def subject(self, station: Station, distant: Station) -> Subject:
        return _baseband(self.direction)

    @classmethod
    def due(cls, station: Station) -> list[Subject]:
        return [_baseband("transmit"), _baseband("receive")]


def reduce(reading: BasebandSweepReading, bench: Bench) -> Iterator[Item]:
    """Judge the strongest signal, and name in the finding each that is over the limit."""
    if not reading.signals:
        point = Point("", "none found; the voltmeter's floor")
        floor = measured(reading.floor, "dBm0")
        yield from bounded(bench, LEVEL, floor, point, limits=bench.specified.mask(LEVEL))
        return
    signals = sorted(reading.signals, key=lambda signal: signal.frequency)
    results = [
        bench.result(
            LEVEL,
            measured(s.level, "dBm0"),
            Point("", f"at {format_number(s.frequency)} kHz"),
            limits=bench.specified.limits(LEVEL, at_hz=s.frequency * 1e3),
        )
        for s in signals
    ]
    yield max(results, key=lambda r: (r.verdict is Verdict.FAIL, r.value.number or 0))
    excessive = [
        f"{result.value} {result.point.label} ({signal.source or 'not identified'})"
        for signal, result in zip(signals, results, strict=True)
        if result.verdict is Verdict.FAIL
    ]
    if excessive:
        text = f"Over the limit in the {bench.subject.label}: {'; '.join(excessive)}."
        yield Notice(Concern.REMARK, text)
    for signal, result in zip(signals, results, strict=True):
        if not result.checks and signal.level > LOUDEST_DBM0:
            yield gross_fault(f"There is a signal of {result.value} {result.point.label}.")
    rows = ((measured(s.frequency), measured(s.level), s.source or DNA) for s in signals)
    heads = ("Frequency (kHz)", "Level (dBm0)", "Source")
    yield table(f"Signals in the {bench.subject.label}", heads, rows)


PROCEDURE = Procedure(
    key="baseband_sweep",
    number="",
    title="Baseband sweep",
    method="The basebands were searched for carrier leak, interference and other stray signals.",
    reading=BasebandSweepReading,
    measurands=(LEVEL,),
    reduce=reduce,
    masked=True,
)
