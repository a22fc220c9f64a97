"""T-1: the recording of phase jitter."""

import math
from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.evaluate.recordings.parameter import Parameter, quantity_of
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.evaluate.recordings.reduction import reduce_recording
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.value import measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.measurands import PHASE_JITTER
from tepc.reports.tep.procedures.recordings.practice import HANDBOOK
from tepc.reports.validate.fields import Count, Quantity

_Degrees = Annotated[float, Quantity("°", least=0, most=360)]

JITTER = Parameter(
    stem="jitter",
    label="phase jitter",
    median=Measurand("median_jitter", "median phase jitter", "°", 1, Better.LOWER, headline=True),
    possible=quantity_of(_Degrees),
    finest_step=0.2,
    figure=9,
    leeway=(math.inf, 15),
    allowance=0,
    practice=HANDBOOK,
)
HITS = Measurand("recorded_hits", "count of phase hits", "", 0, headline=True)


class JitterRecording(RecordingReading[_Degrees]):
    """The recording of a test tone's peak-to-peak phase jitter."""

    hits: Count | None = Field(None, description="Phase hits counted during the recording.")


def reduce(reading: JitterRecording, bench: Bench) -> Iterator[Item]:
    """Reduce the recording; its median is held to the limits of a spot reading."""
    limits = bench.specified.limits(JITTER.median) or bench.specified.limits(PHASE_JITTER)
    yield from reduce_recording(reading, bench, JITTER, limits).items(bench)
    if reading.hits is not None:
        yield bench.result(HITS, measured(reading.hits))


PROCEDURE = Procedure(
    key="jitter_recording",
    number="T-1",
    title="Phase jitter recording",
    method="The peak-to-peak phase jitter of a test tone was recorded.",
    reading=JitterRecording,
    measurands=(*JITTER.measurands, HITS),
    reduce=reduce,
)
