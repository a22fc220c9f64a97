"""T-31: the RF bandwidth of a transmitter's exciter and power amplifier."""

from collections.abc import Generator, Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.passband import passband
from tepc.calc.measurements.sweeps import UnsupportedError
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import entered
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.levels import ResponseStep, require_one_scale, response
from tepc.reports.tep.procedures.radio.sweep_results import (
    carson_half_width_mhz,
    response_charts,
    supported,
)
from tepc.reports.validate.fields import Megahertz, OneOf
from tepc.reports.validate.readings import TransmitterReading
from tepc.reports.validate.rows import Rows
from tepc.reports.validate.station import Station

FLAT = Measurand("flat_bandwidth", "0.1 dB bandwidth", "MHz", 2, Better.HIGHER, headline=True)
HALF_POWER = Measurand("rf_bandwidth", "3 dB bandwidth", "MHz", 2)

FLAT_DB = 0.1
OBJECTIVE_FACTOR = 2.8
_OBJECTIVE = "MIL-STD objective of 2.8 (ΔFc + Fm)"


class BandwidthReading(TransmitterReading):
    """The response of one stage of a transmitter."""

    stage: Annotated[Literal["amplifier", "exciter"], OneOf()] = Field(
        "amplifier", description="At whose output it was read."
    )
    sweep: Rows[ResponseStep] = Field((), description="Output against frequency.")
    bandwidth: Megahertz | None = Field(None, description="At 0.1 dB, in place of a sweep.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("sweep", "bandwidth")
        require_one_scale(self, "sweep", (step.level for step in self.sweep))
        return self

    def subject(self, station: Station, distant: Station) -> Subject:
        whole = super().subject(station, distant)
        if self.stage == "amplifier":
            return whole
        return replace(whole, key=f"{whole.key}.exciter", label=f'"{whole.transmitter}" exciter')


def reduce(reading: BandwidthReading, bench: Bench) -> Iterator[Item]:
    """Find the 0.1 dB and 3 dB points."""
    limits = yield from _limits(bench)
    if not reading.sweep:
        yield bench.result(FLAT, entered(reading.bandwidth, "MHz"), limits=limits)
        return
    curve = response(reading.sweep)
    yield from supported(bench, FLAT, lambda: passband(curve, down_db=FLAT_DB).width, limits=limits)
    yield from supported(bench, HALF_POWER, lambda: passband(curve).width)


def _limits(bench: Bench) -> Generator[Item, None, tuple[Limit, ...]]:
    """Return the catalogue's limits, with the objective of Table E-13 unless one replaces it."""
    limits = bench.specified.limits(FLAT)
    if any(limit.basis is Basis.STANDARD and not limit.lack for limit in limits):
        return limits
    try:
        least = OBJECTIVE_FACTOR * carson_half_width_mhz(bench)
    except UnsupportedError as error:
        mend = "Give radio.deviation, baseband.channels and baseband.high."
        yield Notice(Concern.UNJUDGED, f"The {_OBJECTIVE} is not judged: {error}.", mend)
        return limits
    source = f"{_OBJECTIVE}, CCP 702-1 Table E-13"
    return (Limit(Basis.STANDARD, source, FLAT.unit, low=least), *limits)


def summarise(readings: Mapping[Subject, BandwidthReading], bench: Bench) -> Iterator[Item]:
    """Chart the responses."""
    sweeps = {subject: reading.sweep for subject, reading in readings.items()}
    yield from response_charts(bench, sweeps, "response", "Transmitter RF response")


PROCEDURE = Procedure(
    key="amplifier_bandwidth",
    number="T-31",
    title="RF exciter and power amplifier bandwidth",
    method="The RF response of the transmitters was swept.",
    reading=BandwidthReading,
    measurands=(FLAT, HALF_POWER),
    reduce=reduce,
    summarise=summarise,
)
