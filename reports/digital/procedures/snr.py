"""The signal-to-noise ratio or mean square error, against what the mode needs."""

import operator
from collections.abc import Iterator
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from tepc.calc.decibels import to_db
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.procedures.bench import Bench, ModeName
from tepc.reports.digital.procedures.carriers import FromRecords, FromWalk, Received
from tepc.reports.digital.procedures.modes import states_of
from tepc.reports.digital.procedures.verdicts import of_most_periods
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import Value, computed, derive, entered, estimated, measured
from tepc.reports.validate.fields import Quantity

SNR = Measurand("snr", "SNR", "dB", 1, Better.HIGHER, headline=True)
MARGIN = Measurand("snr_margin", "SNR over the mode's need", "dB", 1, Better.HIGHER)
_GAP_TO_CAPACITY_DB = 3.0  # ours: a coded modem needs about this much more than Shannon's bound
_NO_SNR = MissingInput("the radio reports no SNR or MSE", "Check the index, and that it is locked.")
_NO_NEED = MissingInput("the mode's need is not known", "Give the mode's required_snr.")


class SnrReading(FromWalk, FromRecords, Received):
    """One receiver's signal quality, in clear air."""

    aims: ClassVar = ("mode",)

    snr: Annotated[float, Quantity("dB", least=0, most=70)] | None = Field(
        None, description="The signal-to-noise ratio."
    )
    mse: Annotated[float, Quantity("dB", least=-70, most=0, mend="An MSE is negative.")] | None = (
        Field(None, description="The mean square error.")
    )
    mode: ModeName | None = Field(None, description="To be held; by default the clear-air mode.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        self.require_one("snr", "mse", "walk", "records")
        return self


def _need(mode: Modulation | None, name: str | None) -> Value:
    states = states_of(name or "")
    estimate = estimated(to_db(states - 1) + _GAP_TO_CAPACITY_DB if states else None, "dB")
    return entered(mode.required_snr if mode else None, "dB").otherwise(estimate)


def _short_of_design(snr: Value, named: Modulation | None, bench: Bench) -> Iterator[Notice]:
    """Doubt an SNR that is judged in a slower mode, and would not hold the design's."""
    usual = bench.clear_air_mode
    if usual is None or named is usual:
        return
    need = _need(usual, usual.name)
    if (derive(operator.sub, "dB", snr, need).number or 0) < 0:
        text = f"The SNR is under the {need} that the design's mode, {usual.name}, needs."
        mend = "Leave out mode. If the radio is to run no faster, leave those modes off its list."
        yield Notice(Concern.DOUBT, text, mend)


def reduce(reading: SnrReading, bench: Bench) -> Iterator[Item]:
    """Hold the SNR to the design's mode, since a radio in trouble steps down to one it can hold."""
    carrier, records = bench.carrier(reading), bench.periods(reading)
    ratio, error = (carrier.snr_db, carrier.mse_db) if carrier else (reading.snr, reading.mse)
    value = measured(ratio, "dB").otherwise(measured(None if error is None else -error, "dB"))
    if records:
        value = computed(records.snr_db.usual, "dB")
    snr = bench.result(SNR, value, lack=_NO_SNR)
    yield of_most_periods(snr, records, "snr_db")
    mode = bench.mode(reading, reading.mode) or bench.clear_air_mode
    name = mode.name if mode else reading.mode or (carrier.mode if carrier else None)
    need = _need(mode, name)
    margin = derive(operator.sub, "dB", snr.value, need)
    judged = bench.result(MARGIN, margin, lack=_NO_NEED if value.known else _NO_SNR)
    yield of_most_periods(judged, records, "snr_db")
    yield from _short_of_design(value, mode, bench)
    if mode and mode.required_snr is not None:
        yield Notice(Concern.METHOD, f"{name} needs {need}.")
    elif need.known:
        text = f"{name} is taken to need {need}: this report's estimate, for want of the maker's."
        yield Notice(Concern.REMARK, text)


PROCEDURE = Procedure(
    key="snr",
    number="",
    title="Signal-to-noise ratio (SNR)",
    method="The SNR, or the MSE with its sign changed, was compared with the mode's need.",
    reading=SnrReading,
    measurands=(SNR, MARGIN),
    reduce=reduce,
    required=False,
)
