"""T-1: the recording of receive signal level."""

import math
import operator
from collections.abc import Iterator, Mapping

from pydantic import Field

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.evaluate.recordings.outages import at_threshold
from tepc.reports.evaluate.recordings.parameter import Parameter, quantity_of
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.evaluate.recordings.reduction import reduce_recording
from tepc.reports.record.results import Better, Measurand, Subject
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import NA, derive
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.prediction.direction import assigned_frequencies_mhz, mean_frequency
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.recordings.practice import HANDBOOK
from tepc.reports.tep.procedures.recordings.threshold import threshold_of
from tepc.reports.validate.fields import Rsl, Text
from tepc.reports.validate.readings import ReceiverReading
from tepc.reports.validate.station import Station

RSL = Parameter(
    stem="rsl",
    label="RSL",
    median=Measurand("median_rsl", "median RSL", "dBm", 1, Better.HIGHER, headline=True),
    possible=quantity_of(Rsl),
    finest_step=0.5,
    figure=4,
    leeway=(20, math.inf),
    allowance=20,
    practice=HANDBOOK,
    has_threshold=True,
    predicted=lambda bench: bench.predicted("rsl"),
)
DIFFERENCE = Measurand("rsl_difference", "median less predicted RSL", "dB", headline=True)
THRESHOLD = Measurand("outage_threshold", "threshold applied", "dBm", headline=True)
ENOUGH_RECEIVERS = 3  # of the four of a quadruple diversity station (paragraph 3-3d)


class RslRecording(RecordingReading[Rsl], ReceiverReading):
    """The recording of one receiver's signal level."""

    not_applicable: Text | None = Field(None, description="Why this receiver has no recording.")

    def forms(self) -> tuple[str, ...]:
        return (*super().forms(), "not_applicable")

    @classmethod
    def due(cls, station: Station) -> list[Subject]:
        return super().due(station) if len(station.receivers) <= ENOUGH_RECEIVERS else []


def reduce(reading: RslRecording, bench: Bench) -> Iterator[Item]:
    """Reduce the recording, and set its median beside the prediction."""
    if reading.not_applicable:
        yield from (bench.result(measurand, NA) for measurand in RSL.level_measurands)
        yield Notice(Concern.REMARK, reading.not_applicable)
        return
    threshold, origin = threshold_of(bench)
    reduced = reduce_recording(reading, bench, RSL, watch=at_threshold(threshold, origin))
    yield from reduced.items(bench)
    if reduced.run_medians is not None and threshold.known:
        yield bench.result(THRESHOLD, derive(float, "dBm", threshold))
    if (predicted := bench.predicted("rsl")).known or spans_bands(bench.link):
        yield bench.result(DIFFERENCE, derive(operator.sub, "dB", reduced.median, predicted))


def spans_bands(link: FmLink) -> bool:
    """Tell whether a link's frequencies are too far apart for one prediction."""
    return bool(assigned_frequencies_mhz(link)) and not mean_frequency(link).known


def summarise(readings: Mapping[Subject, RslRecording], bench: Bench) -> Iterator[Item]:
    """Note a station of many receivers that recorded too few of them."""
    if len(readings) < ENOUGH_RECEIVERS < len(bench.station.receivers):
        text = f"Fewer than the {ENOUGH_RECEIVERS} receivers of paragraph 3-3d were recorded."
        yield Notice(Concern.INCOMPLETE, text)


PROCEDURE = Procedure(
    key="rsl",
    number="T-1",
    title="Median receive signal level (RSL)",
    method="The signal level at the receivers was recorded.",
    paragraph=2,
    reading=RslRecording,
    measurands=(*RSL.level_measurands, DIFFERENCE, THRESHOLD, *RSL.sample_measurands),
    reduce=reduce,
    summarise=summarise,
)
