"""The results of the white noise loading test, each at its own loading."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from tepc.calc.loading import snr_from_npr_db
from tepc.calc.measurements import npr
from tepc.calc.noise_units import pwc0_from_snr
from tepc.reports.evaluate.procedure import Item
from tepc.reports.evaluate.specifications import narrowest
from tepc.reports.record.conditions import CCIR_LOADING, DESIGN_LOADING, Loading, MissingInput
from tepc.reports.record.limits import Limit, withheld
from tepc.reports.record.results import Better, Measurand, Point, Result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Value, computed, derive, entered, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import LEVEL_DB, gross_fault
from tepc.reports.tep.procedures.measurands import (
    NOISE_LOADING,
    SLOT_FREQUENCY,
    TEST_RSL,
    slot_point,
)
from tepc.reports.tep.procedures.radio.npr import Kind, NprReadings
from tepc.reports.tep.procedures.radio.npr_sheet import particulars, readings_table, slot_khz
from tepc.reports.tep.procedures.radio.sweep_results import supported


@dataclass(frozen=True)
class NprMeasurands:
    """The results of one kind of NPR test, each at a slot. The noise is at the design loading."""

    loading: Loading  # of ``npr`` and ``bnr``
    npr: Measurand
    bnr: Measurand
    design_npr: Measurand
    design_bnr: Measurand
    ccir_npr: Measurand
    stated_npr: Measurand
    noise: Measurand
    basic: Measurand
    intermodulation: Measurand
    optimum: Measurand

    @classmethod
    def named(cls, prefix: str, loading: Loading) -> Self:
        """Return the set whose names begin with ``link`` or ``equipment``."""
        higher, lower = Better.HIGHER, Better.LOWER
        return cls(
            loading,
            Measurand(f"{prefix}_npr", "NPR", "dB", 1, higher, headline=True),
            Measurand(f"{prefix}_bnr", "BNR", "dB", 1, higher, headline=True),
            Measurand(f"{prefix}_design_npr", "NPR at design loading", "dB", 1, higher, True),
            Measurand(f"{prefix}_design_bnr", "BNR at design loading", "dB", 1, higher),
            Measurand(f"{prefix}_ccir_npr", "NPR at CCIR loading", "dB", 1, higher),
            Measurand(f"{prefix}_stated_npr", "NPR at the limit's loading", "dB", 1, higher),
            Measurand(f"{prefix}_noise", "loaded noise", "pWC0", 1, lower),
            Measurand(f"{prefix}_basic_noise", "basic noise", "dBm0", 1, lower),
            Measurand(f"{prefix}_intermodulation", "intermod. noise", "dBm0", 1, lower),
            Measurand(f"{prefix}_optimum_loading", "optimum loading", "dBm0"),
        )

    def listed(self) -> tuple[Measurand, ...]:
        """Return them with the test's conditions, in the order of the finding."""
        unused = (self.design_npr, self.design_bnr) if self.loading == DESIGN_LOADING else ()
        own = (m for m in vars(self).values() if isinstance(m, Measurand) and m not in unused)
        return (*own, SLOT_FREQUENCY, NOISE_LOADING, TEST_RSL)


def reduce_npr(reading: NprReadings, bench: Bench, named: NprMeasurands) -> Iterator[Item]:
    """Yield each slot's results, and the conditions of the test."""
    baseband = bench.link.baseband
    bench = bench.under(replace(bench.conditions, rsl_dbm=reading.rsl))
    full = baseband.level_dbm0(named.loading)
    yield bench.result(TEST_RSL, measured(reading.rsl, "dBm"))
    yield bench.result(NOISE_LOADING, computed(full, "dBm0"))
    for slot in reading.slots:
        tested = _Slot(reading, bench, named, slot)
        yield from tested.ratios()
        yield from tested.noise()
    ratios = (reading.ratio_at("npr", slot, named.loading, baseband) for slot in reading.slots)
    if full is None:
        yield Notice(Concern.REMARK, "Full loading is unknown without the number of channels.")
    elif not all(ratio.known for ratio in ratios):
        text = f"Not every slot has an NPR at {full:.1f} dBm0, and none is extrapolated."
        yield Notice(Concern.INCOMPLETE, text)
    if full is not None and not baseband.is_same_loading(named.loading, DESIGN_LOADING):
        text = (
            f"NPR and BNR are given at {named.loading}, {full:.1f} dBm0 (paragraph D-2g). The "
            f"noise is that at the design loading, {baseband.loading_dbm0:.1f} dBm0."
        )
        yield Notice(Concern.REMARK, text)
    error = derive(float.__sub__, "dB", reading.receive_level, reading.receive_tone)
    if abs(error.number or 0) > LEVEL_DB:
        yield gross_fault(f"The noise was received {error} from its proper level.")
    yield from particulars(reading, bench, named.loading)
    if reading.sweep:
        yield readings_table(reading)


@dataclass(frozen=True)
class _Slot:
    """One slot of one reading."""

    reading: NprReadings
    bench: Bench
    named: NprMeasurands
    name: str

    @property
    def khz(self) -> float | None:
        return slot_khz(self.reading, self.bench, self.name)

    @property
    def point(self) -> Point:
        return slot_point(self.name, self.khz)

    def ratios(self) -> Iterator[Result]:
        """Yield the ratios. Each limit on the NPR goes to the NPR at its own loading."""
        named, baseband, mask = self.named, self.bench.link.baseband, self.bench.specified.mask
        stated = self._limits_by_loading()
        yield self.bench.result(SLOT_FREQUENCY, entered(self.khz, "kHz"), self.point)
        yield self._ratio("npr", named.npr, named.loading, stated.pop(named.loading, []))
        yield self._ratio("bnr", named.bnr, named.loading, mask(named.bnr))
        differs = not baseband.is_same_loading(named.loading, DESIGN_LOADING)
        limits = [*stated.pop(DESIGN_LOADING, []), *mask(named.design_npr)]
        if differs or limits:
            yield self._ratio("npr", named.design_npr, DESIGN_LOADING, limits)
        if differs or mask(named.design_bnr):
            yield self._ratio("bnr", named.design_bnr, DESIGN_LOADING, mask(named.design_bnr))
        limits = [*stated.pop(CCIR_LOADING, []), *mask(named.ccir_npr)]
        at_ccir = self._ratio("npr", named.ccir_npr, CCIR_LOADING, limits)
        if len(self.reading.sweep) > 1 or at_ccir.value.known or limits:
            yield at_ccir
        for number, (loading, limits) in enumerate(stated.items(), 1):
            point = Point(f"{self.name}.{number}", f"{self.point.label}, at {loading}")
            yield replace(self._ratio("npr", named.stated_npr, loading, limits), point=point)

    def noise(self) -> Iterator[Item]:
        """Yield the noise at the design loading, and the loading at which the NPR is best."""
        named, reading = self.named, self.reading
        bench = self._loaded(DESIGN_LOADING)
        total = self._noise_dbm0("npr", DESIGN_LOADING)
        basic = self._noise_dbm0("bnr", DESIGN_LOADING)
        basic = basic.otherwise(self._noise_dbm0("bnr", named.loading))  # it does not vary
        power = derive(lambda dbm0: pwc0_from_snr(-dbm0), "pWC0", total)
        for measurand, value in ((named.noise, power), (named.basic, basic)):
            yield self._judged(bench, measurand, value, bench.specified.mask(measurand), _NO_NOISE)
        if total.number is None or basic.number is None:
            yield bench.result(named.intermodulation, DNA, self.point, lack=_NO_NOISE)
        else:
            split = npr.NoiseSplit(total.number, basic.number)
            yield from supported(
                bench, named.intermodulation, lambda: split.intermodulation_dbm0, self.point
            )
        if len(reading.sweep) > 2:
            yield from supported(
                self.bench,
                named.optimum,
                lambda: npr.optimum_loading_dbm0(reading.curve("npr", self.name)),
                self.point,
            )

    def _limits_by_loading(self) -> dict[Loading, list[Limit]]:
        """Sort the limits on the NPR. One that names no loading is for the design loading."""
        known = (self.named.loading, DESIGN_LOADING, CCIR_LOADING)
        same = self.bench.link.baseband.is_same_loading
        stated: dict[Loading, list[Limit]] = {}
        for limit in self.bench.specified.mask(self.named.npr):
            loading = limit.conditions.loading or DESIGN_LOADING
            loading = next((each for each in known if same(each, loading)), loading)
            stated.setdefault(loading, []).append(limit)
        return stated

    def _loaded(self, loading: Loading) -> Bench:
        return self.bench.under(replace(self.bench.conditions, loading=loading))

    def _ratio(
        self, kind: Kind, measurand: Measurand, loading: Loading, mask: Sequence[Limit]
    ) -> Result:
        baseband = self.bench.link.baseband
        value = self.reading.ratio_at(kind, self.name, loading, baseband)
        lack = _unread(kind, loading, baseband.level_dbm0(loading))
        return self._judged(self._loaded(loading), measurand, value, mask, lack)

    def _judged(
        self,
        bench: Bench,
        measurand: Measurand,
        value: Value,
        mask: Sequence[Limit],
        lack: MissingInput,
    ) -> Result:
        """Return a result. A limit that is stated only for other slots leaves it unproven."""
        limits = narrowest(mask, self.khz and self.khz * 1e3)
        result = bench.result(measurand, value, self.point, limits=limits, lack=lack)
        met = {limit.basis for limit in limits}
        elsewhere = {limit.basis: limit for limit in mask if limit.basis not in met}
        if self.name == "extra":
            return result
        other_slots = _NO_SLOT_FREQUENCY if self.khz is None else _other_slots(self.point)
        unproven = (withheld(limit, limit.lack or other_slots) for limit in elsewhere.values())
        return replace(result, checks=(*result.checks, *unproven))

    def _noise_dbm0(self, kind: Kind, loading: Loading) -> Value:
        baseband = self.bench.link.baseband
        snr = derive(
            snr_from_npr_db,
            "dB",
            npr_db=self.reading.ratio_at(kind, self.name, loading, baseband),
            bwr_db=baseband.bwr_db,
            loading_dbm0=baseband.level_dbm0(loading),
        )
        return derive(float.__neg__, "dBm0", snr)


_NO_NOISE = MissingInput(
    "it needs the ratios at the design loading, and the baseband's limits",
    "Give baseband.channels, baseband.low and baseband.high, and readings at that loading.",
)
_NO_SLOT_FREQUENCY = MissingInput(
    "it holds at certain frequencies, and the slot's is not given", "Give baseband.slots."
)


def _other_slots(point: Point) -> MissingInput:
    mend = "Test in the slots that the limit is stated for, or state a limit for this one."
    return MissingInput(f"it has no figure for the {point.label}", mend)


def _unread(kind: Kind, loading: Loading, level_dbm0: float | None) -> MissingInput:
    if level_dbm0 is None:
        text = f"it holds at {loading}, and the number of channels is not given"
        return MissingInput(text, "Give baseband.channels.")
    text = f"it holds at {loading}, and not every slot has its {kind.upper()} there"
    return MissingInput(
        text, f"Give a sweep that reaches {level_dbm0:.1f} dBm0, or {kind} with loading."
    )
