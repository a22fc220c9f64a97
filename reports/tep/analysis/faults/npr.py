"""What a poor NPR points to (paragraphs C-3 and C-4h(6))."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tepc.calc.fm.link_noise import diversity_improvement_db
from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.record.analysis import Rank
from tepc.reports.record.limits import Basis
from tepc.reports.record.results import Result
from tepc.reports.record.value import Value, format_number
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.faults.deviation import deviation_error_db
from tepc.reports.tep.analysis.faults.evidence import (
    against_limit,
    first_few,
    out_of_limits,
    own_check,
)
from tepc.reports.tep.analysis.site import Site
from tepc.reports.tep.analysis.wording import listed, place
from tepc.reports.validate.readings import COMBINED

PREDICTION_ALLOWANCE_DB = 3.0  # that of C-14b, on noise against its prediction
EQUAL_SHARES_DB = 3.0  # BNR less NPR when intermodulation equals the basic noise (C-3i)
WIDEST_SPREAD_DB = 15.0  # BNR less NPR on a sound link (C-3i)
_BNR = {"link_npr": "link_bnr", "equipment_npr": "equipment_bnr"}
_TESTS = (*_BNR, "vswr")


@dataclass(frozen=True)
class _Slot:
    """An NPR at full loading, the BNR beside it, and the NPR below which it counts as poor."""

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

    def __str__(self) -> str:
        return (
            f"For {place(self.result)}, the NPR is {self.result.value}, against "
            f"{self.yardstick}, and the BNR is {self.bnr}."
        )


def _slots(site: Site, test: str, loop: str = "") -> Iterator[_Slot]:
    """Yield the slots of a test, but none of a transmitter whose deviation must first be set."""
    for result in site.results(test, test):
        if deviation_error_db(site, result):
            continue
        bnr = site.value(test, _BNR[test], result.subject, result.point)
        npr_db, bnr_db = result.value.number, bnr.number
        if npr_db is not None and bnr_db is not None and result.subject.key.startswith(loop):
            yield _Slot(result, bnr, npr_db, bnr_db, *_required(site, result, bnr_db))


def _required(site: Site, npr: Result, bnr_db: float) -> tuple[float, str]:
    """Return the least demanding of the figures that an NPR should reach, and its name."""
    figures = []
    if (check := own_check(npr)) and check.limit.low is not None:
        whose = "the maker's" if check.limit.basis is Basis.MANUFACTURER else "the standard's"
        figures.append((check.limit.low, f"{whose} {format_number(check.limit.low)} dB"))
    rated, predicted = site.rated("npr"), site.value("predicted", "npr")
    if npr.test == "equipment_npr" and rated.number is not None:
        figures.append((rated.number, f"a rated {rated}"))
    if npr.test == "link_npr" and predicted.number is not None:
        figures.append((predicted.number - PREDICTION_ALLOWANCE_DB, f"a predicted {predicted}"))
    usual = (bnr_db - WIDEST_SPREAD_DB, f"at most {WIDEST_SPREAD_DB:g} dB under the BNR")
    return min(figures, default=usual)


def _evidence(slots: Sequence[_Slot]) -> list[str]:
    return first_few(str(slot) for slot in sorted(slots, key=lambda slot: slot.npr_db))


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


def _intermodulation(site: Site) -> Symptom | None:
    links = (
        s for s in _slots(site, "link_npr") if not s.distorted or not _radios_are_cleared(site, s)
    )
    tested = [*links, *_slots(site, "equipment_npr")]
    if not (distorted := [slot for slot in tested if slot.distorted]):
        return None
    bad = {slot.result.point.key for slot in distorted}
    good = {slot.result.point.key for slot in tested} - bad
    paragraph, causes, remedy = _by_slot(bad, good)
    names = [slot.key for slot in site.slots if slot.key in bad] or sorted(bad)
    evidence = [
        *_evidence(distorted),
        f"The NPR is poor while the BNR is good in the {listed(names)} "
        f"slot{'s' if len(names) > 1 else ''}: most of the noise comes with the loading.",
    ]
    if _all_good(site, "if") and any(s.distorted for s in _slots(site, "equipment_npr", "rf")):
        evidence.append("The IF loop is good and the RF loop is not.")
        causes = ["An exciter, power amplifier, RF amplifier or mixer (C-3e)", *causes]
    in_loop = any(slot.result.test == "equipment_npr" for slot in distorted)
    where = site.name if in_loop else f"{site.distant.name} and {site.name}"
    if not site.made("equipment_npr"):
        evidence.append("No loopback test was made, so the fault cannot be laid at one station.")
    return Symptom(
        evidence=evidence,
        causes=causes,
        draft=f"Cure the intermodulation that lowers the NPR at {site.name}. At {where}, {remedy}.",
        paragraph=paragraph,
        test=distorted[0].result.test,
    )


def _by_slot(bad: set[str], good: set[str]) -> tuple[str, list[str], str]:
    """Return the paragraph, the causes and the remedy that the poor slots point to."""
    if "low" in bad and "high" in good:
        causes = [
            "Static distortion, in the baseband amplifiers, the modulator or the discriminator",
            "Wrong deviation, or a missing termination",
            "Ripple on a power supply, or a microphonic or gassy tube",
        ]
        remedy = "check the deviation, the power supplies and the linearity of the baseband stages"
        return "C-3b", causes, remedy
    if "high" in bad and "low" in good:
        causes = [
            "Dynamic distortion, from the delay of the RF and IF filters and amplifiers",
            "A mismatch or defect in the waveguide or antenna",
            "RF interference",
        ]
        return "C-3c", causes, "equalize the delay of the IF and RF stages, and measure the VSWR"
    causes = [
        "A modulator (klystron) that is not linear",
        "A discriminator that is not linear, or a receiver that is not equalized",
        "Wrong deviation",
    ]
    remedy = (
        "set the deviation and adjust the linearity of the modulator and the discriminator; "
        "replace the modulator's klystron if that fails"
    )
    return "C-3e, C-3g", causes, remedy


def _feeder_or_path(site: Site) -> Symptom | None:
    poor = (slot for slot in _slots(site, "link_npr") if slot.distorted)
    if not (distorted := [slot for slot in poor if _radios_are_cleared(site, slot)]):
        return None
    evidence = [*_evidence(distorted), "The same radios are good in RF loops at both stations."]
    for end in (site, site.distant):
        mismatched = out_of_limits(end, "vswr", "vswr")[:1]
        evidence += [f"At {end.name}: {against_limit(result)}" for result in mismatched]
    path = ["Multipath"] if site.record.beyond_horizon else []
    return Symptom(
        evidence=evidence,
        causes=["Echoes in a waveguide or antenna, at either end", *path, "RF interference"],
        draft=(
            f"Sweep the VSWR of the lines and antennas at {site.distant.name} and {site.name}, and "
            "mend any mismatch, dent, water or corrosion. Then repeat the link NPR test."
        ),
    )


def _thermal_noise(site: Site) -> Symptom | None:
    def masked(slot: _Slot) -> bool:
        single = slot.result.test == "link_npr" and slot.result.subject.receiver != COMBINED
        lacking_db = diversity_improvement_db(pairs.diversity_order(site) or 1) if single else 0
        required_db = slot.required_db - lacking_db
        return slot.npr_db < required_db and (not slot.distorted or slot.bnr_db < required_db)

    noisy = [slot for test in _BNR for slot in _slots(site, test) if masked(slot)]
    if not noisy:
        return None
    rsl = site.value(noisy[0].result.test, "test_rsl", noisy[0].result.subject)
    during = [f"The RSL during the test was {rsl}."] if rsl.known else []
    return Symptom(
        evidence=[*_evidence(noisy), *during],
        causes=["A low RSL during the test", "A high receiver noise figure", "Low deviation"],
        draft=(
            f"Thermal noise limits the NPR at {site.name}. Make sure of the RSL, then measure the "
            "receivers' noise figure and, if that is in order, the transmitters' deviation."
        ),
        test=noisy[0].result.test,
    )


FAULTS = (
    Fault(
        "intermodulation",
        "Intermodulation in the radios",
        "C-3e",
        _TESTS,
        _intermodulation,
        Rank.NOISE,
    ),
    Fault(
        "feeder_or_path",
        "Intermodulation outside the radios",
        "C-3f",
        _TESTS,
        _feeder_or_path,
        Rank.NOISE,
    ),
    Fault(
        "thermal_noise", "Thermal noise masks the NPR", "C-3d", _TESTS, _thermal_noise, Rank.NOISE
    ),
)
