"""The readings of the white noise loading test, over the link (T-23) or in a loop (T-22)."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.measurements import npr
from tepc.calc.measurements.sweeps import Sweep, UnsupportedError
from tepc.reports.record.conditions import DESIGN_LOADING, Loading
from tepc.reports.record.value import DNA, Value, computed, entered, measured
from tepc.reports.tep.inputs.baseband import SLOTS, Baseband
from tepc.reports.tep.procedures.radio.sweep_results import needed
from tepc.reports.validate.fields import Dbm, Dbm0, Kilohertz, Quantity, Rsl
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.rows import Rows

Ratio = Annotated[float, Quantity("dB", least=0, most=120, mend="NPR and BNR are positive.")]
Setting = Annotated[float, Quantity("dB", least=0, most=200)]
Kind = Literal["npr", "bnr"]
KINDS: tuple[Kind, ...] = ("npr", "bnr")


class LoadingStep(InputModel):
    """The readings at one level of white noise. A ratio that was not read is left empty."""

    loading: Dbm0 = Field(description="The level of the white noise.")
    low_npr: Ratio | None = Field(None, description="NPR in the low slot.")
    low_bnr: Ratio | None = Field(None, description="BNR in the low slot.")
    mid_npr: Ratio | None = Field(None, description="NPR in the middle slot.")
    mid_bnr: Ratio | None = Field(None, description="BNR in the middle slot.")
    high_npr: Ratio | None = Field(None, description="NPR in the high slot.")
    high_bnr: Ratio | None = Field(None, description="BNR in the high slot.")
    extra_npr: Ratio | None = Field(None, description="NPR in the extra slot.")
    extra_bnr: Ratio | None = Field(None, description="BNR in the extra slot.")
    low_atten: Setting | None = Field(None, description="The attenuator's setting, low slot.")
    mid_atten: Setting | None = Field(None, description="The same in the middle slot.")
    high_atten: Setting | None = Field(None, description="The same in the high slot.")
    extra_atten: Setting | None = Field(None, description="The same in the extra slot.")


class SlotRatios(InputModel):
    """A ratio in each slot, at one loading."""

    low: Ratio | None = Field(None, description="In the low slot.")
    mid: Ratio | None = Field(None, description="In the middle slot.")
    high: Ratio | None = Field(None, description="In the high slot.")


class NprReadings(Reading):
    """NPR and BNR against loading, or at one loading alone."""

    sweep: Rows[LoadingStep] = Field((), description="The readings, a row for each loading.")
    npr: SlotRatios | None = Field(None, description="At one loading, in place of a sweep.")
    bnr: SlotRatios | None = Field(None, description="At that loading, if the sweep has none.")
    loading: Dbm0 | None = Field(None, description="That loading; by default the design loading.")
    extra_slot: Kilohertz | None = Field(None, description="The frequency of a fourth slot.")
    rsl: Rsl | None = Field(None, description="The median during the test.")
    deviation: Kilohertz | None = Field(None, description="The transmitter's, during the test.")
    transmit_tone: Dbm | None = Field(None, description="0 dBm0 at the noise generator.")
    receive_tone: Dbm | None = Field(None, description="0 dBm0 at the noise receiver.")
    receive_level: Dbm | None = Field(None, description="Read there with 0 dBm0 of noise sent.")

    @model_validator(mode="after")
    def _is_clear(self) -> Self:
        self.require_one("sweep", "npr")
        if self.bnr and any(self._column("bnr", slot) for slot in SLOTS):
            raise self.refuse("bnr", "the sweep gives the BNR too.", "Keep one.")
        if not self.extra_slot and any(self._column(kind, "extra") for kind in KINDS):
            cause = "the sweep has an extra slot of no stated frequency."
            raise self.refuse("sweep", cause, "Add extra_slot.")
        return self

    @property
    def slots(self) -> tuple[str, ...]:
        """The names of the slots that were tested."""
        return (*SLOTS, "extra") if self.extra_slot else SLOTS

    def curve(self, kind: Kind, slot: str) -> Sweep:
        """Return a slot's NPR or BNR against loading, or raise ``UnsupportedError``."""
        column = self._column(kind, slot)
        return Sweep.of([loading for loading, _ in column], [ratio for _, ratio in column])

    def ratio(self, kind: Kind, slot: str, loading: float | None, full: float | None) -> Value:
        """Return a slot's NPR or BNR at a loading: read, interpolated, entered or DNA."""
        if (given := getattr(self, kind)) is not None:
            read_at = full if self.loading is None else self.loading
            return entered(getattr(given, slot, None), "dB") if _agree(loading, read_at) else DNA
        try:
            curve, at = self.curve(kind, slot), needed(loading, "the loading")
            ratio = npr.ratio_at_loading_db(curve, at)
        except UnsupportedError:
            return DNA
        was_read = abs(curve.x - at).min() <= npr.LOADING_RESOLUTION_DB
        return measured(ratio, "dB") if was_read else computed(ratio, "dB")

    def ratio_at(self, kind: Kind, slot: str, loading: Loading, baseband: Baseband) -> Value:
        """Return the same at a named loading, whose level may not be known."""
        level = baseband.level_dbm0(loading)
        if level is None and not baseband.is_same_loading(loading, DESIGN_LOADING):
            return DNA
        return self.ratio(kind, slot, level, baseband.loading_dbm0)

    def _column(self, kind: Kind, slot: str) -> list[tuple[float, float]]:
        cells = ((step.loading, getattr(step, f"{slot}_{kind}")) for step in self.sweep)
        return [(loading, ratio) for loading, ratio in cells if ratio is not None]


def _agree(one_dbm0: float | None, other_dbm0: float | None) -> bool:
    if one_dbm0 is None or other_dbm0 is None:
        return one_dbm0 is other_dbm0
    return abs(one_dbm0 - other_dbm0) <= npr.LOADING_RESOLUTION_DB
