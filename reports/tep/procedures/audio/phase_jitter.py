"""T-16 and T-17: voice channel phase jitter (paragraph C-19; Appendix F, Section IX)."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.calc.measurements.voice_channel import jitter_from_trace_deg, jitter_noise_share
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.results import Subject
from tepc.reports.record.sheets import Cell, Concern, Notice
from tepc.reports.record.value import derive, measured
from tepc.reports.tep.procedures.audio.channels import ChannelReading, channel_table, coverage
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.measurands import PHASE_JITTER
from tepc.reports.validate.fields import Quantity

_Degrees = Annotated[float, Quantity("°", least=0, most=360)]
_MOSTLY = 0.5


class JitterReading(ChannelReading):
    """A tone's phase jitter, by meter or by oscilloscope."""

    jitter: _Degrees | None = Field(None, description="A jitter meter's reading, peak to peak.")
    wideband: _Degrees | None = Field(None, description="Its reading in the wideband mode.")
    smear: Annotated[float, Quantity("", least=0)] | None = Field(
        None, description="Or the width of a zero crossing on an oscilloscope, in divisions."
    )
    cycle: Annotated[float, Quantity("", above=0)] | None = Field(
        None, description="The length of one cycle at the same sweep speed, in divisions."
    )

    @model_validator(mode="after")
    def _has_one_method(self) -> Self:
        self.require_one("jitter", "smear")
        self.require_with("wideband", "jitter")
        self.require_with("smear", "cycle")
        return self


def reduce(reading: JitterReading, bench: Bench) -> Iterator[Item]:
    """Judge the jitter, and say where noise may have passed for it."""
    traced = derive(jitter_from_trace_deg, "°", smear=reading.smear, cycle=reading.cycle)
    yield reading.result(bench, PHASE_JITTER, measured(reading.jitter, "°").otherwise(traced))
    if traced.known:
        text = "An oscilloscope was used, which is less precise than a meter and includes noise."
        yield Notice(Concern.REMARK, text)
        yield Notice(Concern.METHOD, "On an oscilloscope, jitter is 360° × smear / cycle.")
    share = derive(jitter_noise_share, "", jitter_deg=reading.jitter, wideband_deg=reading.wideband)
    if (share.number or 0) > _MOSTLY:
        text = "The wideband reading shows that most of the jitter reading is noise."
        yield Notice(Concern.REMARK, text)


def summarise(readings: Mapping[Subject, JitterReading], bench: Bench) -> Iterator[Item]:
    """Tabulate the readings."""
    yield channel_table((reading.channel, _cells(reading)) for reading in readings.values())
    yield from coverage(readings, bench)


def _cells(reading: JitterReading) -> dict[str, Cell]:
    return {
        "Meter (°)": measured(reading.jitter),
        "Wideband (°)": measured(reading.wideband),
        "Smear (divisions)": measured(reading.smear),
        "Cycle (divisions)": measured(reading.cycle),
    }


PROCEDURE = Procedure(
    key="phase_jitter",
    number="T-16/17",
    title="Voice channel phase jitter",
    method="The phase jitter of a test tone was measured at the receiving end.",
    paragraph=10,
    reading=JitterReading,
    measurands=(PHASE_JITTER,),
    reduce=reduce,
    summarise=summarise,
)
