"""T-1: the recording of idle channel noise."""

import math
from collections.abc import Iterator

from tepc.calc.decibels import to_db
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.evaluate.recordings.parameter import Parameter, quantity_of
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.evaluate.recordings.reduction import reduce_recording
from tepc.reports.record.value import derive
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.measurands import CHANNEL_NOISE
from tepc.reports.tep.procedures.recordings.practice import HANDBOOK
from tepc.reports.validate.fields import Dbrnc0

NOISE = Parameter(
    stem="noise",
    label="idle channel noise",
    median=CHANNEL_NOISE,
    possible=quantity_of(Dbrnc0),
    finest_step=0.5,
    figure=5,
    leeway=(math.inf, 10),
    allowance=10,
    practice=HANDBOOK,
    predicted=lambda bench: derive(to_db, "dBrnC0", bench.predicted("total_noise")),  # from pWC0
)


class NoiseRecording(RecordingReading[Dbrnc0]):
    """The recording of an idle channel's noise, with C-message weighting."""


def reduce(reading: NoiseRecording, bench: Bench) -> Iterator[Item]:
    """Reduce the recording; its median is held to the link's standard for channel noise."""
    return reduce_recording(reading, bench, NOISE).items(bench)


PROCEDURE = Procedure(
    key="noise_recording",
    number="T-1",
    title="Median noise",
    method="The noise in an idle channel was recorded under traffic, and its median found.",
    paragraph=1,
    reading=NoiseRecording,
    measurands=NOISE.measurands,
    reduce=reduce,
)
