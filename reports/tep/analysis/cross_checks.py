"""The ways in which the results of one test are held against those of another."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from tepc.calc.fm.quieting import fm_threshold_dbm
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.results import (
    ANYWHERE,
    WHOLE_STATION,
    Better,
    Measurand,
    Point,
    Subject,
)
from tepc.reports.record.value import Origin, Value, derive, measured
from tepc.reports.tep.analysis import missing_inputs, pairs
from tepc.reports.tep.analysis.channel_noise import CALCULATED, RADIO_PART
from tepc.reports.tep.analysis.error_bar import EQUIPMENT_DB
from tepc.reports.tep.analysis.expected_rsl import EXPECTED_RSL
from tepc.reports.tep.analysis.missing_inputs import Lack
from tepc.reports.tep.analysis.site import TEST, Site, difference
from tepc.reports.tep.analysis.thermal_noise import QUIETING_NOISE
from tepc.reports.tep.procedures.radio.npr import NprReadings

CROSS_CHECK = "cross_check"
WORDING = Wording(__package__)
EXPECTED_THRESHOLD = Measurand(
    "expected_threshold", "expected FM threshold", "dBm", 1, Better.LOWER
)
_MULTIPLEX = Subject("multiplex", "multiplex", "unit")
_WITH_RADIO = Point("", "radio and multiplex, fully loaded")
_AT_DESIGN = ("link_design_bnr", "link_design_npr")  # if not read at DCA loading
_LOADINGS = {  # the lines of Figure D-8 that are loaded, each with the one that is not
    Point("loop_loaded", "back to back"): "loop_idle",
    Point("link_present", "over the link, at present loading"): "link_thermal",
    Point("link_loaded", "over the link, fully loaded"): "link_thermal",
}
Pair = tuple[Value, Value, Subject, Point]


@dataclass(frozen=True)
class Rule:
    """Two kinds of result, and the range in dB in which the first less the second should lie."""

    key: str  # also of its section of wording.yaml
    paragraph: str
    low: float | None
    high: float | None
    values: Callable[[Site], Iterable[Pair]]
    lacking: Callable[[Site, Subject, Point], Lack | None]  # for a pair that has only one value
    own_tolerance: bool = False
    fault_side: int = 0  # +1 or -1, if a miss on that side is a fault of the link, not of the data

    @property
    def say(self) -> Wording:
        """Its words."""
        return WORDING.under(self.key, low=self.low, high=self.high)


def _ratios(site: Site) -> Iterator[Pair]:
    """Yield each slot's BNR and NPR: at full loading, or wherever the NPR most exceeds the BNR."""
    for test, bnr in (("link_npr", "link_bnr"), ("equipment_npr", "equipment_bnr")):
        for npr in site.results(test, test):
            subject, slot = npr.subject, npr.point
            at_full = (site.value(test, bnr, subject, slot), npr.value, subject, slot)
            if test == "link_npr" and not (at_full[0].known and npr.value.known):
                basic, loaded = (site.value(test, name, subject, slot) for name in _AT_DESIGN)
                at_full = (
                    (basic, loaded, subject, slot) if basic.known and loaded.known else at_full
                )
            reversed_ = _reversed_ratios(site.readings(test)[subject], at_full)
            yield min(reversed_, key=lambda p: difference(p[0], p[1]).number or 0, default=at_full)
    for npr in site.results("multiplex_npr", "multiplex_npr"):
        basic = site.value("multiplex_npr", "multiplex_bnr", point=npr.point)
        yield basic, npr.value, _MULTIPLEX, npr.point


def _reversed_ratios(reading: NprReadings, at_full: Pair) -> Iterator[Pair]:
    *sources, subject, slot = at_full
    for step in reading.sweep:
        bnr, npr = (getattr(step, f"{slot.key}_{kind}") for kind in ("bnr", "npr"))
        if bnr is not None and npr is not None and npr > bnr:
            at = replace(slot, label=f"{slot.label}, at {step.loading:g} dBm0")
            yield measured(bnr, "dB").resting_on(*sources), measured(npr, "dB"), subject, at


def _basic_noise(site: Site) -> Iterator[Pair]:
    for pair in pairs.paths(site):
        for slot in site.slots:
            basic = site.value("link_npr", "link_basic_noise", pair, slot)
            yield basic, site.value(TEST, QUIETING_NOISE.name, pair, slot), pair, slot


def _thresholds(site: Site) -> Iterator[Pair]:
    for receiver in site.readings("quieting"):
        expected = derive(
            fm_threshold_dbm,
            "dBm",
            if_bandwidth_mhz=site.value("if_bandpass", "if_bandwidth", receiver),
            noise_figure_db=site.value("noise_figure", "noise_figure", receiver),
        )
        expected = site.put(EXPECTED_THRESHOLD, expected, receiver)
        yield plain_threshold(site, receiver), expected, receiver, ANYWHERE


def plain_threshold(site: Site, receiver: Subject) -> Value:
    """Return a receiver's threshold without any extension, which the formula does not cover."""
    threshold = site.value("quieting", "fm_threshold", receiver)
    extension = site.value("quieting", "threshold_extension", receiver)
    if extension.origin is Origin.NA:
        return threshold
    return derive(float.__add__, "dBm", threshold, extension)


def _weightings(site: Site) -> Iterator[Pair]:
    for flat in site.results("idle_noise", "flat_noise"):
        weighted = site.value("idle_noise", "channel_noise", flat.subject)
        yield flat.value, weighted, flat.subject, ANYWHERE


def _levels(site: Site) -> Iterator[Pair]:
    for receiver in site.units("receiver"):
        median = site.value("rsl", "median_rsl", receiver)
        yield median, site.value(TEST, EXPECTED_RSL.name, receiver), receiver, ANYWHERE


def _recorded_against(test: str, measurand: str) -> Callable[[Site], list[Pair]]:
    def values(site: Site) -> list[Pair]:
        recorded = site.value("noise_recording", "channel_noise")
        return [(recorded, site.value(test, measurand), WHOLE_STATION, ANYWHERE)]

    return values


_calculated = _recorded_against(TEST, CALCULATED.name)
_radio_alone = _recorded_against(TEST, RADIO_PART.name)
_average = _recorded_against("idle_noise", "average_noise")


def _loaded_and_idle(site: Site) -> Iterator[Pair]:
    """Yield Table III's loaded noise, and each read on a loaded multiplex, with its idle noise."""
    idle = site.value("multiplex_npr", "loop_idle_noise")
    yield site.value("performance", "loaded_noise"), idle, WHOLE_STATION, _WITH_RADIO
    for point, unloaded in _LOADINGS.items():
        loaded = site.value("multiplex_npr", f"{point.key}_noise")
        if loaded.origin is Origin.MEASURED:
            yield loaded, site.value("multiplex_npr", f"{unloaded}_noise"), _MULTIPLEX, point


NPR_BELOW_BNR = Rule("bnr_over_npr", "C-3i", 0, None, _ratios, missing_inputs.ratio)
BNR_AND_QUIETING = Rule(
    "bnr_over_quieting", "C-8h", -1, 2, _basic_noise, missing_inputs.quieting_curve
)
THRESHOLD = Rule("threshold_over_expected", "C-8b", -1, 1, _thresholds, missing_inputs.threshold)
# A limit includes its ends, and 2 dB itself is to fail.
WEIGHTINGS = Rule(
    "flat_over_weighted", "C-14d", -1, 1.99, _weightings, missing_inputs.weighting, fault_side=+1
)

_own_rule = partial(Rule, own_tolerance=True)
RSL = _own_rule(
    "rsl_over_expected",
    "D-1b",
    -EQUIPMENT_DB,
    EQUIPMENT_DB,
    _levels,
    missing_inputs.expected_rsl,
    fault_side=-1,
)
CALCULATED_NOISE = _own_rule(
    "recorded_over_calculated",
    "D-1j",
    -3,
    3,
    _calculated,
    missing_inputs.calculated_noise,
    fault_side=+1,
)
RADIO_NOISE = _own_rule(
    "recorded_over_radio", "D-1j", -3, None, _radio_alone, missing_inputs.radio_noise
)
AVERAGE_NOISE = _own_rule(
    "recorded_over_average", "C-14", -3, 3, _average, missing_inputs.average_noise
)
LOADED_NOISE = _own_rule(
    "loaded_over_idle", "D-1i", -1, None, _loaded_and_idle, missing_inputs.idle_multiplex
)
