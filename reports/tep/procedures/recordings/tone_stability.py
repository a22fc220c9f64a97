"""T-1: the recording of test tone stability."""

from collections.abc import Iterator

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.evaluate.recordings.parameter import Parameter, quantity_of
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.evaluate.recordings.reduction import reduce_recording
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, computed
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.recordings.practice import HANDBOOK
from tepc.reports.validate.fields import Dbm0

TONE = Parameter(
    stem="tone",
    label="test tone level",
    median=Measurand("median_tone_level", "median test tone level", "dBm0", headline=True),
    possible=quantity_of(Dbm0),
    finest_step=0.1,
    figure=10,
    leeway=(3, 3),
    allowance=3,
    practice=HANDBOOK,
)
VARIATION = Measurand(
    "net_loss_variation", "net loss variation", "dB", 1, Better.NEARER_ZERO, headline=True
)


class ToneRecording(RecordingReading[Dbm0]):
    """The recording of a received test tone's level."""


def reduce(reading: ToneRecording, bench: Bench) -> Iterator[Item]:
    """Reduce the recording, and find how far the channel's loss strayed from its median."""
    reduced = reduce_recording(reading, bench, TONE)
    yield from reduced.items(bench)
    if reduced.run_medians is None or reduced.median.number is None:
        yield bench.result(VARIATION, DNA)
        return
    added_losses = (reduced.median.number - reduced.run_medians).tolist()
    yield bench.result(VARIATION, computed(max(added_losses, key=abs), "dB"))
    yield Notice(
        Concern.METHOD,
        "Net loss variation is the greatest departure of a run median from the median of all; "
        "it is positive where the tone fell.",
    )


PROCEDURE = Procedure(
    key="tone_stability",
    number="T-1",
    title="Test tone stability",
    method="The level of a steady test tone, sent from the distant station, was recorded.",
    reading=ToneRecording,
    measurands=(*TONE.measurands, VARIATION),
    reduce=reduce,
)
