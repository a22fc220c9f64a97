"""The time for which a transmitter ran in each mode."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.hints import Amount
from tepc.reports.digital.procedures.bench import Bench, ModeName
from tepc.reports.digital.procedures.carriers import FromRecords, Sent
from tepc.reports.digital.procedures.modes import find_mode
from tepc.reports.digital.procedures.verdicts import (
    cannot_fail,
    cannot_pass,
    never_rounded_off,
)
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions, MissingInput
from tepc.reports.record.results import Better, Measurand, Point, slug
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, computed
from tepc.reports.validate.fields import Name, Verbatim
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.rows import Rows

SHARE = Measurand("mode_share", "share of the time in the mode", "%", 3)
TOP = Measurand(
    "design_mode_share", "time in the clear-air mode or above", "%", 3, Better.HIGHER, headline=True
)
MEAN_RATE = Measurand("recorded_rate", "mean rate", "Mbit/s", 1, Better.HIGHER, headline=True)
_AS_TIME = "Give the time itself: that share of the record's length, such as 23.76 h."
_NO_TIMES = MissingInput("the records give no time in any mode", "Type the times under modes.")
_NO_MODES = MissingInput("the design lists no modes", "Give the radio's modes.")


class ModeTime(InputModel):
    """The time in one mode."""

    mode: ModeName = Field(description="Its name.")
    time: Annotated[float, Amount("s", least=0, most=1e9, for_percent=_AS_TIME)] = Field(
        description="In all."
    )


class ModesReading(FromRecords, Sent):
    """The time that one transmitter spent in each mode."""

    modes: Rows[ModeTime] = Field((), description="In place of records.")
    names: dict[Verbatim, Name] = Field(
        default_factory=dict, description="The design's name for each of the radio's own."
    )

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("records", "modes")
        return self


def reduce(reading: ModesReading, bench: Bench) -> Iterator[Item]:
    """Share the time among the modes. Time that the records put in no mode carries nothing."""
    records, modes = bench.periods(reading), bench.radio.modes
    given = records.mode_s.items() if records else [(row.mode, row.time) for row in reading.modes]
    names = {str(own): name for own, name in reading.names.items()}
    seconds: dict[str, float] = defaultdict(float)
    for own, time in given:
        mode = find_mode(names.get(own, own), modes)
        seconds[mode.name if mode else own] += time
    if not sum(seconds.values()):
        yield bench.result(TOP, DNA, lack=_NO_TIMES)
        return
    total = max(sum(seconds.values()), records.recorded_s if records else 0)
    bench = bench.under(Conditions(duration_h=total / 3600))
    by_point = {slug(name): name for name in seconds}
    for key, name in by_point.items():
        share = computed(100 * seconds[name] / total, "%")
        yield never_rounded_off(bench.result(SHARE, share, Point(key, name)))
    usual = bench.far.clear_air_mode
    if not (usual := usual and find_mode(usual.name, modes)):
        yield bench.result(TOP, DNA, lack=_NO_MODES)
        return
    held = sum(seconds[mode.name] for mode in modes[modes.index(usual) :])
    results = [never_rounded_off(bench.result(TOP, computed(100 * held / total, "%")))]
    if all(mode.rate for mode in modes):
        mean = sum(seconds[mode.name] * (mode.rate or 0) for mode in modes) / total
        results.append(bench.result(MEAN_RATE, computed(mean, "Mbit/s")))
    if unknown := sorted(seconds.keys() - {mode.name for mode in modes}):
        text = f"the design has no mode {', '.join(unknown)}"
        lack = MissingInput(text, "Add it to the radio's modes, or map it under names.")
        results = [cannot_fail(result, lack) for result in results]
    if records and records.missing:
        lack = MissingInput(f"the records lack {records.missing} periods", "Export them again.")
        results = [cannot_pass(result, lack) for result in results]
    yield from results
    text = f"The clear-air mode is {usual.name}; the record covers {computed(total / 3600, 'h')}."
    yield Notice(Concern.REMARK, text)


PROCEDURE = Procedure(
    key="time_in_modes",
    number="",
    title="Time in each mode",
    method="The time for which the transmitters ran in each mode was counted.",
    reading=ModesReading,
    measurands=(TOP, MEAN_RATE, SHARE),
    reduce=reduce,
    required=False,
)
