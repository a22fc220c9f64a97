"""The throughput, latency and loss of RFC 2544, from a test set's table."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.digital.ethernet import RFC_2544_FRAME_BYTES, layer_1_rate_mbit_per_s
from tepc.reports.digital.inputs.hints import Amount, Labelled
from tepc.reports.digital.procedures import traffic
from tepc.reports.digital.procedures.bench import Bench
from tepc.reports.digital.procedures.traffic import Milliseconds, Percent, RateReading, if_possible
from tepc.reports.digital.procedures.verdicts import from_either_end
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Better, Measurand, Point
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import derive, measured
from tepc.reports.validate.asked import usually
from tepc.reports.validate.fields import Flag, Whole
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Rows

RATE = Measurand("rfc2544_rate", "throughput at layer 1", "Mbit/s", 1, Better.HIGHER, headline=True)
SHARE = Measurand("rfc2544_share", "share of the expected rate", "%", 1, Better.HIGHER)
LATENCY = Measurand("rfc2544_latency", "latency one way", "ms", 3, Better.LOWER, headline=True)
LOSS = Measurand("rfc2544_loss", "loss of frames", "%", 3, Better.LOWER)
_AS_RATE = "Give that share of the port's rate in Mbit/s, with layer: 1."
_COMPRESSIBLE_BYTES = 512  # below which header compression may multiply a radio's rate


class FrameRow(InputModel):
    """The results at one size of frame."""

    frame_size: Annotated[int, Whole(64, 16_000), usually(*RFC_2544_FRAME_BYTES)] = Field(
        description="In bytes."
    )
    throughput: Annotated[float, Amount("Mbit/s", least=0, most=1e6, for_percent=_AS_RATE)] = Field(
        description="The highest rate without loss."
    )
    latency: Milliseconds | None = Field(None, description="At that rate.")
    loss: Percent | None = Field(None, description="At the committed rate.")


class Rfc2544Reading(RateReading):
    """A test of both directions, or through a loop at the other end."""

    frames: Rows[FrameRow] = Field(description="A row for each size of frame.")
    layer: Annotated[int, Labelled(1, 2, r"l(?:ayer)? ?(\d)"), usually(1, 2)] = Field(
        description="At which the rates are counted."
    )
    round_trip: Flag = Field(False, description="Whether the latencies are there and back.")

    @model_validator(mode="after")
    def _has_each_size_once(self) -> Self:
        if not self.frames:
            raise self.refuse("frames", "the table has no rows.", "Add one for each frame size.")
        sizes = [row.frame_size for row in self.frames]
        for place, row in enumerate(self.frames):
            if row.frame_size in sizes[:place]:
                raise row.refuse("frame_size", "this size is listed twice.", "Keep one row.")
        return self


def reduce(reading: Rfc2544Reading, bench: Bench) -> Iterator[Item]:
    """Refer each rate to layer 1 and each latency to one way."""
    expected = reading.expected_rate(bench)
    for row in reading.frames:
        point = Point(str(row.frame_size), f"{row.frame_size} bytes")
        value = measured(row.throughput, "Mbit/s")
        if reading.layer == 2:
            sized = {"layer_2_mbit_per_s": value, "frame_bytes": row.frame_size}
            value = derive(layer_1_rate_mbit_per_s, "Mbit/s", decimals=1, **sized)
        rate = bench.result(RATE, value, point)
        yield rate
        share = traffic.share_of(rate.value, expected)
        judged = bench.result(SHARE, share, point, lack=traffic.NO_RATE)
        is_large = row.frame_size >= _COMPRESSIBLE_BYTES
        yield if_possible(judged, rate.value, bench, reading.expected) if is_large else judged
        if row.latency is not None:
            one_way = row.latency / 2 if reading.round_trip else row.latency
            yield bench.result(LATENCY, measured(one_way, "ms"), point)
        if row.loss is not None:
            yield bench.result(LOSS, measured(row.loss, "%"), point)
    if absent := sorted(set(RFC_2544_FRAME_BYTES) - {row.frame_size for row in reading.frames}):
        sizes = ", ".join(map(str, absent))
        yield Notice(Concern.REMARK, f"Frames of {sizes} bytes were not tested.")


PROCEDURE = Procedure(
    key="rfc2544",
    number="",
    title="Ethernet benchmark (RFC 2544)",
    method="The highest rate without loss, and the latency, were found for each size of frame.",
    reading=Rfc2544Reading,
    measurands=(RATE, SHARE, LATENCY, LOSS),
    reduce=reduce,
    required=False,
    applies=from_either_end("rfc2544"),
)
