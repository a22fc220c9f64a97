"""T-40: the multiplex's NPR and BNR back to back, and its noise for Figure D-8."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from tepc.calc.loading import bandwidth_ratio_db, snr_from_npr_db
from tepc.calc.noise_units import dbrn0_from_dbm0, dbrnc0_from_dbm0, pwc0_from_snr
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import Conditions, Loading
from tepc.reports.record.results import Better, Measurand
from tepc.reports.record.sheets import Concern, Notice, table
from tepc.reports.record.value import DNA, Value, computed, derive, entered, format_number, measured
from tepc.reports.tep.inputs.baseband import SLOTS
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.measurands import NOISE_LOADING, SLOT_FREQUENCY, slot_point
from tepc.reports.validate.fields import Dbm0, Dbrn0, Dbrnc0, Kilohertz, OneOf, Quantity
from tepc.reports.validate.model import InputModel
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.rows import Rows

NPR = Measurand("multiplex_npr", "NPR", "dB", 1, Better.HIGHER, headline=True)
BNR = Measurand("multiplex_bnr", "BNR", "dB", 1, Better.HIGHER, headline=True)
LOADED_NOISE = Measurand("multiplex_noise", "slot noise from the NPR", "pWC0", 1, Better.LOWER)
BASIC_NOISE = Measurand("multiplex_basic_noise", "slot noise from the BNR", "pWC0", 1, Better.LOWER)

_CONDITIONS = {  # the lines of Figure D-8
    "loop_idle": "idle loopback noise",
    "loop_loaded": "loaded loopback noise",
    "link_thermal": "link noise, thermal only",
    "link_present": "link noise at present loading",
    "link_loaded": "link noise at full loading",
}
WEIGHTED = {
    key: Measurand(f"{key}_noise", label, "dBrnC0", 1, Better.LOWER)
    for key, label in _CONDITIONS.items()
}
FLAT = {
    key: Measurand(f"{key}_flat", f"flat {label}", "dBrn0", 1, Better.LOWER)
    for key, label in _CONDITIONS.items()
}
_CHANNEL_SPACING_KHZ = 4
_Ratio = Annotated[float, Quantity("dB", least=0, most=120)]


class SlotRow(InputModel):
    """The noise test set's readings in one slot."""

    slot: Annotated[Literal["low", "mid", "high"], OneOf()] = Field(description="Which slot.")
    frequency: Kilohertz | None = Field(None, description="Its center.")
    npr: _Ratio | None = Field(None, description="Noise power ratio.")
    bnr: _Ratio | None = Field(None, description="Basic noise ratio.")


class ChannelNoise(InputModel):
    """The multiplex's noise in a voice channel. A lone value is the C-message reading."""

    shorthand = "c_message"

    c_message: Dbrnc0 | None = Field(None, description="With C-message weighting.")
    flat: Dbrn0 | None = Field(None, description="With 3 kHz flat weighting.")


class MultiplexReading(Reading):
    """A multiplex's noise: in slots under white noise loading, and in a voice channel."""

    loading: Dbm0 | None = Field(None, description="The white noise level of the NPR test.")
    band: tuple[Kilohertz, Kilohertz] | None = Field(
        None, description="The ends of the loaded band; by default the link's baseband."
    )
    slots: Rows[SlotRow] = Field((), description="Back to back.")
    loop_idle: ChannelNoise | None = Field(None, description="Back to back; else from the BNR.")
    loop_loaded: ChannelNoise | None = Field(None, description="Fully loaded; else from the NPR.")
    loop_loading: Dbm0 | None = Field(
        None, description="The level at which loop_loaded was read, if it is not loading."
    )
    link_thermal: ChannelNoise | None = Field(None, description="Its share over the link, idle.")
    link_present: ChannelNoise | None = Field(None, description="The same at present loading.")
    link_loaded: ChannelNoise | None = Field(None, description="The same at full loading.")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not self.slots and not any(getattr(self, key) for key in _CONDITIONS):
            raise self.refuse(None, "the multiplex has no reading.", "Add loading and slots.")
        self.require_with("slots", "loading")
        if self.band and self.band[1] <= self.band[0]:
            raise self.refuse("band", "the band's ends are not in rising order.", "Check both.")
        for index, row in enumerate(self.slots):
            if row.slot in (earlier.slot for earlier in self.slots[:index]):
                raise row.refuse("slot", f"the {row.slot} slot is given twice.", "Keep one.")
        return self

    def conditions(self, level_dbm0: float | None) -> Conditions:
        """Return a loading, on the channels that the loaded band holds."""
        width_khz = self.band[1] - self.band[0] if self.band else 0
        return Conditions(
            loading=None if level_dbm0 is None else Loading(dbm0=level_dbm0),
            channels=round(width_khz / _CHANNEL_SPACING_KHZ) or None,
        )


def reduce(reading: MultiplexReading, bench: Bench) -> Iterator[Item]:
    """Turn each slot's ratios into channel noise, and fill the lines of Figure D-8."""
    bench = bench.under(reading.conditions(reading.loading))
    bwr = computed(bench.link.baseband.bwr_db, "dB")
    if reading.band:
        bwr = computed(bandwidth_ratio_db(low_khz=reading.band[0], high_khz=reading.band[1]), "dB")

    def snr(ratio: float | None) -> Value:
        return derive(snr_from_npr_db, "dB", npr_db=ratio, bwr_db=bwr, loading_dbm0=reading.loading)

    yield bench.result(NOISE_LOADING, measured(reading.loading, "dBm0"))
    for slot in SLOTS:
        row = next((r for r in reading.slots if r.slot == slot), SlotRow.model_construct())
        point = slot_point(slot, row.frequency)
        yield bench.result(SLOT_FREQUENCY, measured(row.frequency, "kHz"), point)
        yield bench.result(NPR, measured(row.npr, "dB"), point)
        yield bench.result(BNR, measured(row.bnr, "dB"), point)
        yield bench.result(LOADED_NOISE, derive(pwc0_from_snr, "pWC0", snr(row.npr)), point)
        yield bench.result(BASIC_NOISE, derive(pwc0_from_snr, "pWC0", snr(row.bnr)), point)
        if row.npr is None or row.bnr is None:
            yield Notice(Concern.INCOMPLETE, "Not every slot has both its NPR and its BNR.")
    if reading.slots:
        yield _conversion(reading, bwr)

    worst = {
        "loop_idle": snr(min((r.bnr for r in reading.slots if r.bnr is not None), default=None)),
        "loop_loaded": snr(min((r.npr for r in reading.slots if r.npr is not None), default=None)),
    }
    for key in _CONDITIONS:
        read, loaded = getattr(reading, key), bench
        if key == "loop_loaded" and read and reading.loop_loading is not None:
            loaded = bench.under(reading.conditions(reading.loop_loading))
            text = f"The loaded loopback noise was read at {entered(reading.loop_loading, 'dBm0')}."
            yield Notice(Concern.METHOD, text)
        yield from _channel_noise(key, read, worst.get(key, DNA), loaded)
    yield from _nominal(bench)


def _conversion(reading: MultiplexReading, bwr: Value) -> Notice:
    if not bwr.known:
        return Notice(Concern.REMARK, "The loaded band is not given, so the ratios give no noise.")
    band = "the link's baseband"
    if reading.band:
        band = f"{format_number(reading.band[0])} to {format_number(reading.band[1])} kHz"
    loading = entered(reading.loading, "dBm0")
    terms = f"BWR is {bwr}, for {band}; the loading is {loading}."
    return Notice(Concern.METHOD, f"S/N = ratio + BWR - loading (paragraph C-4). {terms}")


def _channel_noise(key: str, read: ChannelNoise | None, snr: Value, bench: Bench) -> Iterator[Item]:
    if read:
        weighted, flat = measured(read.c_message, "dBrnC0"), measured(read.flat, "dBrn0")
    else:
        weighted = derive(lambda db: dbrnc0_from_dbm0(-db), "dBrnC0", snr)
        flat = derive(lambda db: dbrn0_from_dbm0(-db), "dBrn0", snr)
        if snr.known:
            text = f"The {_CONDITIONS[key]} was not read on a channel; it is the worst slot's."
            yield Notice(Concern.REMARK, text)
    yield bench.result(WEIGHTED[key], weighted)
    yield bench.result(FLAT[key], flat)


def _nominal(bench: Bench) -> Iterator[Item]:
    figures = [bench.specified.multiplex(f"{end}loaded_noise") for end in ("least_", "", "most_")]
    if any(figure.known for figure in figures):
        heads = ("Minimum (pWC0)", "Nominal (pWC0)", "Maximum (pWC0)")
        yield table("Noise contribution of this type of multiplex", heads, [figures])


PROCEDURE = Procedure(
    key="multiplex_npr",
    number="T-40",
    title="Multiplex noise power ratio",
    method="The noise of the multiplex was measured back to back, idle and under white noise.",
    reading=MultiplexReading,
    measurands=(
        *(NPR, BNR, LOADED_NOISE, BASIC_NOISE, SLOT_FREQUENCY, NOISE_LOADING),
        *WEIGHTED.values(),
        *FLAT.values(),
    ),
    reduce=reduce,
)
