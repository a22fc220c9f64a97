"""T-1: the recording of baseband loading."""

from collections.abc import Iterator

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.evaluate.recordings.parameter import Parameter, quantity_of
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.evaluate.recordings.reduction import reduce_recording
from tepc.reports.record.results import Measurand
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.recordings.practice import HANDBOOK
from tepc.reports.validate.fields import Dbm0

LOADING = Parameter(
    stem="loading",
    label="baseband loading",
    median=Measurand("median_loading", "median baseband loading", "dBm0", headline=True),
    possible=quantity_of(Dbm0),
    finest_step=0.5,
    figure=8,
    leeway=(10, 10),
    allowance=10,
    practice=HANDBOOK,
)


class LoadingRecording(RecordingReading[Dbm0]):
    """The recording of the received baseband's total level."""


def reduce(reading: LoadingRecording, bench: Bench) -> Iterator[Item]:
    """Reduce the recording."""
    return reduce_recording(reading, bench, LOADING).items(bench)


PROCEDURE = Procedure(
    key="loading_recording",
    number="T-1",
    title="Baseband loading",
    method="The level of the received baseband was recorded under traffic.",
    reading=LoadingRecording,
    measurands=LOADING.measurands,
    reduce=reduce,
)
