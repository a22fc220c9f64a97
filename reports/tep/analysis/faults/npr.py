"""What a poor NPR points to (paragraphs C-3 and C-4h(6))."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tepc.calc.fm.link_noise import diversity_improvement_db
from tepc.reports.evaluate.diagnoses import Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.record.limits import Basis
from tepc.reports.record.results import Result
from tepc.reports.record.value import Value, format_number
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.error_bar import excused_db
from tepc.reports.tep.analysis.faults.deviation import gross_errors_db
from tepc.reports.tep.analysis.faults.evidence import (
    first_few,
    mismatches,
    own_check,
)
from tepc.reports.tep.analysis.faults.rule import WORDING, rule, symptom
from tepc.reports.tep.analysis.site import Site
from tepc.reports.validate.readings import COMBINED

PREDICTION_ALLOWANCE_DB = 3.0  # that of C-14b, on noise against its prediction
EQUAL_SHARES_DB = 3.0  # BNR less NPR when intermodulation equals the basic noise (C-3i)
WIDEST_SPREAD_DB = 15.0  # BNR less NPR on a sound link (C-3i)
_BNR = {"link_npr": "link_bnr", "equipment_npr": "equipment_bnr"}
_TESTS = (*_BNR, "vswr")
_SLOT = WORDING.under("npr_slot")


@dataclass(frozen=True)
class _Slot:
    """An NPR, the BNR beside it, and the NPR below which it counts as poor."""

    result: Result
    bnr: Value
    npr_db: float
    bnr_db: float
    required_db: float
    yardstick: str

    @property
    def poor(self) -> bool:
        return self.npr_db < self.required_db

    @property
    def distorted(self) -> bool:
        """Whether it is poor, with intermodulation making most of the noise."""
        return self.poor and self.bnr_db - self.npr_db >= EQUAL_SHARES_DB


def _slots(site: Site, test: str, loop: str = "") -> Iterator[_Slot]:
    """Yield the slots of a test, but none of a transmitter whose deviation must first be set."""
    off, excused = gross_errors_db(site, test), excused_db(site)
    for result in site.results(test, test):
        if pairs.transmitter_of(result.subject) in off or not result.subject.key.startswith(loop):
            continue
        slots = filter(None, _at_each_loading(site, result, excused))
        if slot := max(slots, key=lambda slot: slot.npr_db - slot.required_db, default=None):
            yield slot


def _at_each_loading(site: Site, npr: Result, excused: float) -> Iterator[_Slot | None]:
    """A link's NPR may be stated at another loading than predictions and loops: the design's."""
    where = npr.subject, npr.point
    bnr = site.value(npr.test, _BNR[npr.test], *where)
    designed = (r for r in site.results(npr.test, "link_design_npr") if r.value.known)
    design = next((r for r in designed if (r.subject, r.point) == where), None)
    if design is None:
        yield _slot(npr, bnr, [*_limit(npr), *_expected(site, npr, excused)])
        return
    design_bnr = site.value(npr.test, "link_design_bnr", *where).otherwise(bnr)
    yield _slot(design, design_bnr, [*_limit(design), *_expected(site, design, excused)])
    if limits := list(_limit(npr)):
        yield _slot(npr, bnr, limits)


def _slot(npr: Result, bnr: Value, figures: list[tuple[float, str]]) -> _Slot | None:
    """Hold an NPR to the least demanding of the figures that it should reach."""
    if npr.value.number is None or bnr.number is None:
        return None
    usual = (bnr.number - WIDEST_SPREAD_DB, _SLOT("usual", spread=WIDEST_SPREAD_DB))
    return _Slot(npr, bnr, npr.value.number, bnr.number, *min(figures, default=usual))


def _limit(npr: Result) -> Iterator[tuple[float, str]]:
    if (check := own_check(npr)) and check.limit.low is not None:
        whose = "maker" if check.limit.basis is Basis.MANUFACTURER else "standard"
        yield check.limit.low, _SLOT(whose, least=format_number(check.limit.low))


def _expected(site: Site, npr: Result, excused: float) -> Iterator[tuple[float, str]]:
    rated, predicted = site.rated("npr"), site.value("predicted", "npr")
    if npr.test == "equipment_npr" and rated.number is not None:
        yield rated.number, _SLOT("rated", npr=rated)
    if npr.test == "link_npr" and predicted.number is not None:
        allowance_db = PREDICTION_ALLOWANCE_DB + excused
        yield predicted.number - allowance_db, _SLOT("predicted", npr=predicted)


def _evidence(slots: Sequence[_Slot]) -> list[str]:
    poorest_first = sorted(slots, key=lambda slot: slot.npr_db)
    return first_few(_SLOT("evidence", slot=slot) for slot in poorest_first)


def _all_good(site: Site, loop: str) -> bool:
    tested = list(_slots(site, "equipment_npr", loop))
    return bool(tested) and not any(slot.poor for slot in tested)


def _radios_are_cleared(site: Site, link: _Slot) -> bool:
    """Whether the very units of a path, in the same slot, are good in RF loops (C-3f)."""
    pair = link.result.subject

    def is_good(end: Site, kind: str, name: str | None) -> bool:
        loops = [
            slot
            for slot in _slots(end, "equipment_npr", "rf")
            if slot.result.point.key == link.result.point.key
            and getattr(slot.result.subject, kind) == name
        ]
        return bool(loops) and not any(slot.poor for slot in loops)

    every = [unit.receiver for unit in site.units("receiver")]
    receivers = every if pair.receiver == COMBINED else [pair.receiver]
    return (
        is_good(site.distant, "transmitter", pair.transmitter)
        and bool(receivers)
        and all(is_good(site, "receiver", name) for name in receivers)
    )


@rule(Rank.NOISE, *_TESTS)
def intermodulation(site: Site, say: Wording) -> Symptom | None:
    """Loading makes most of the noise, and good loops do not clear the radios."""
    links = (
        s for s in _slots(site, "link_npr") if not s.distorted or not _radios_are_cleared(site, s)
    )
    tested = [*links, *_slots(site, "equipment_npr")]
    if not (distorted := [slot for slot in tested if slot.distorted]):
        return None
    bad = {slot.result.point.key for slot in distorted}
    good = {slot.result.point.key for slot in tested} - bad
    pattern = say.under(_pattern(bad, good))
    causes = pattern.each("causes")
    names = [slot.key for slot in site.slots if slot.key in bad] or sorted(bad)
    evidence = [*_evidence(distorted), say("pattern", slots=names, s="s" * (len(names) > 1))]
    if _all_good(site, "if") and any(s.distorted for s in _slots(site, "equipment_npr", "rf")):
        evidence.append(say("only_rf_loop"))
        causes.insert(0, say("rf_cause"))
    if not site.made("equipment_npr"):
        evidence.append(say("no_loop"))
    in_loop = any(slot.result.test == "equipment_npr" for slot in distorted)
    stations = [site.name] if in_loop else [site.distant.name, site.name]
    return Symptom(
        evidence=evidence,
        causes=causes,
        draft=say("draft", stations=stations, remedy=pattern("remedy")),
        paragraph=pattern("paragraph"),
        test=distorted[0].result.test,
    )


def _pattern(bad: set[str], good: set[str]) -> str:
    """Static distortion shows in the low slot, and dynamic distortion in the high one."""
    if "low" in bad and "high" in good:
        return "low_slot"
    return "high_slot" if "high" in bad and "low" in good else "any_slot"


@rule(Rank.NOISE, *_TESTS)
def feeder_or_path(site: Site, say: Wording) -> Symptom | None:
    """Loading makes most of the link's noise, though the same radios are good in loops."""
    poor = (slot for slot in _slots(site, "link_npr") if slot.distorted)
    if not (distorted := [slot for slot in poor if _radios_are_cleared(site, slot)]):
        return None
    return Symptom(
        evidence=[*_evidence(distorted), say("evidence"), *mismatches(site)],
        causes=say.each("causes_beyond_horizon" if site.record.beyond_horizon else "causes"),
        draft=say("draft"),
    )


@rule(Rank.NOISE, *_TESTS)
def thermal_noise(site: Site, say: Wording) -> Symptom | None:
    """The NPR is poor, and would be so without any intermodulation."""

    def masked(slot: _Slot) -> bool:
        single = slot.result.test == "link_npr" and slot.result.subject.receiver != COMBINED
        lacking_db = diversity_improvement_db(pairs.diversity_order(site) or 1) if single else 0
        required_db = slot.required_db - lacking_db
        return slot.npr_db < required_db and (not slot.distorted or slot.bnr_db < required_db)

    noisy = [slot for test in _BNR for slot in _slots(site, test) if masked(slot)]
    if not noisy:
        return None
    first = noisy[0].result
    rsl = site.value(first.test, "test_rsl", first.subject)
    during = [say("level", rsl=rsl)] if rsl.known else []
    return symptom(say, [*_evidence(noisy), *during], first.test)


FAULTS = (intermodulation, feeder_or_path, thermal_noise)
