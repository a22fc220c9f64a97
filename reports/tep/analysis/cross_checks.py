"""The ways in which the results of one test are held against those of another."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from tepc.calc.fm.quieting import fm_threshold_dbm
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
from tepc.reports.tep.analysis.expected_rsl import EXPECTED_RSL
from tepc.reports.tep.analysis.missing_inputs import MissingInput
from tepc.reports.tep.analysis.site import TEST, Site, difference
from tepc.reports.tep.analysis.thermal_noise import QUIETING_NOISE
from tepc.reports.tep.procedures.radio.npr import NprReadings

CROSS_CHECK = "cross_check"
EXPECTED_THRESHOLD = Measurand(
    "expected_threshold", "expected FM threshold", "dBm", 1, Better.LOWER
)
_MULTIPLEX = Subject("multiplex", "multiplex", "unit")
_WITH_RADIO = Point("", "radio and multiplex, fully loaded")
_LOADINGS = {  # the lines of Figure D-8 that are loaded, each with the one that is not
    Point("loop_loaded", "back to back"): "loop_idle",
    Point("link_present", "over the link, at present loading"): "link_thermal",
    Point("link_loaded", "over the link, fully loaded"): "link_thermal",
}
Pair = tuple[Value, Value, Subject, Point]


@dataclass(frozen=True, kw_only=True)
class Rule:
    """Two kinds of result, and the range in which the first less the second should lie."""

    key: str
    title: str
    first: str
    second: str
    paragraph: str
    low: float | None
    high: float | None
    tolerance: str
    reason: str
    own_tolerance: bool = False
    needs: str
    values: Callable[[Site], Iterable[Pair]]
    lacking: Callable[
        [Site, Subject, Point], MissingInput | None
    ]  # for a pair that has only one value


def _ratios(site: Site) -> Iterator[Pair]:
    """Yield each slot's BNR and NPR: at full loading, or wherever the NPR most exceeds the BNR."""
    for test, bnr in (("link_npr", "link_bnr"), ("equipment_npr", "equipment_bnr")):
        for npr in site.results(test, test):
            subject, slot = npr.subject, npr.point
            at_full = (site.value(test, bnr, subject, slot), npr.value, subject, slot)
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


def _loaded_and_idle(site: Site) -> Iterator[Pair]:
    """Yield Table III's loaded noise, and each read on a loaded multiplex, with its idle noise."""
    idle = site.value("multiplex_npr", "loop_idle_noise")
    yield site.value("performance", "loaded_noise"), idle, WHOLE_STATION, _WITH_RADIO
    for point, unloaded in _LOADINGS.items():
        loaded = site.value("multiplex_npr", f"{point.key}_noise")
        if loaded.origin is Origin.MEASURED:
            yield loaded, site.value("multiplex_npr", f"{unloaded}_noise"), _MULTIPLEX, point


NPR_BELOW_BNR = Rule(
    key="bnr_over_npr",
    title="NPR against BNR",
    first="BNR",
    second="NPR",
    paragraph="C-3i",
    low=0,
    high=None,
    tolerance="NPR never above BNR",
    reason="Loading can only add noise. Full loading is shown, unless another breaks the rule.",
    needs="NPR and BNR (T-22, T-23 or T-40)",
    values=_ratios,
    lacking=missing_inputs.ratio,
)
BNR_AND_QUIETING = Rule(
    key="bnr_over_quieting",
    title="Link BNR against the quieting curve",
    first="noise from link BNR",
    second="noise on the quieting curve",
    paragraph="C-8h",
    low=-1,
    high=2,
    tolerance="-1 to +2 dB",
    reason=(
        "Both are taken at the RSL of the NPR test. The link adds a little noise to the "
        "receiver's own, and can take none away."
    ),
    needs="link BNR with its RSL (T-23) and quieting curves (T-34)",
    values=_basic_noise,
    lacking=missing_inputs.quieting_curve,
)
THRESHOLD = Rule(
    key="threshold_over_expected",
    title="FM threshold against noise figure and bandwidth",
    first="measured threshold",
    second="expected threshold",
    paragraph="C-8b",
    low=-1,
    high=1,
    tolerance="±1 dB",
    reason=(
        "The expected threshold is -164 + 10 log B + NF, with the measured IF bandwidth B in Hz "
        "and the measured noise figure. Any threshold extension is taken out first."
    ),
    needs="quieting curves (T-34), noise figure (T-36) and IF bandwidth (T-39)",
    values=_thresholds,
    lacking=missing_inputs.threshold,
)
WEIGHTINGS = Rule(
    key="flat_over_weighted",
    title="Flat against C-message noise",
    first="flat noise",
    second="C-message noise",
    paragraph="C-14d",
    low=-1,
    high=1.99,  # a limit includes its ends, and 2 dB itself is to fail
    tolerance="under +2 dB",
    reason=(
        "White noise reads 1.5 dB higher flat. The handbook sets no lower bound; weighting cannot "
        "add noise, so tepc also calls out a flat reading more than 1 dB under the weighted one."
    ),
    needs="idle channel noise in both weightings (T-8)",
    values=_weightings,
    lacking=missing_inputs.weighting,
)
RSL = Rule(
    key="rsl_over_expected",
    title="Measured against expected RSL",
    first="measured RSL",
    second="expected RSL",
    paragraph="D-1b",
    low=-3,
    high=3,
    tolerance="±3 dB",
    reason=(
        "The handbook gives no tolerance. This one is tepc's: thermal noise follows RSL decibel "
        "for decibel, and paragraph C-14b allows the noise 3 dB."
    ),
    own_tolerance=True,
    needs="recorded RSL (T-1), the distant output power (T-30) and a predicted RSL",
    values=_levels,
    lacking=missing_inputs.expected_rsl,
)
RSL_BEYOND_HORIZON = replace(
    RSL,
    low=-7,
    high=7,
    tolerance="±7 dB",
    reason=(
        "The handbook gives no tolerance. This one is tepc's: twice the 3.6 dB standard error of a "
        "predicted median loss (Technical Note 101, equation V.40)."
    ),
)
CALCULATED_NOISE = Rule(
    key="recorded_over_calculated",
    title="Recorded against calculated noise",
    first="recorded median noise",
    second="calculated noise",
    paragraph="D-1j",
    low=-3,
    high=3,
    tolerance="±3 dB",
    reason=(
        "The handbook gives no tolerance. This one is tepc's, taken from the 2 or 3 dB that "
        "paragraph C-14b allows between measured and predicted noise."
    ),
    own_tolerance=True,
    needs="recorded noise, RSL and loading (T-1), link NPR (T-23) and multiplex noise (T-40)",
    values=_recorded_against(TEST, CALCULATED.name),
    lacking=missing_inputs.calculated_noise,
)
RADIO_NOISE = replace(
    CALCULATED_NOISE,
    key="recorded_over_radio",
    title="Recorded noise against the radio's alone",
    second="noise of the radio alone",
    high=None,
    tolerance="not under -3 dB",
    reason=(
        "A channel cannot be quieter than the radio's thermal noise and intermodulation in its "
        "quietest slot. The tolerance is tepc's, as for the calculated noise."
    ),
    needs="recorded noise, RSL and loading (T-1) and link NPR (T-23)",
    values=_recorded_against(TEST, RADIO_PART.name),
    lacking=missing_inputs.radio_noise,
)
AVERAGE_NOISE = replace(
    CALCULATED_NOISE,
    key="recorded_over_average",
    title="Recorded noise against the channels' average",
    second="channels' average",
    paragraph="C-14",
    needs="recorded noise (T-1) and idle channel noise (T-8)",
    values=_recorded_against("idle_noise", "average_noise"),
    lacking=missing_inputs.average_noise,
)
LOADED_NOISE = Rule(
    key="loaded_over_idle",
    title="Loaded noise against the idle multiplex",
    first="loaded noise",
    second="idle multiplex noise",
    paragraph="D-1i",
    low=-1,
    high=None,
    tolerance="not under -1 dB",
    reason="Loading and the radio can only add noise. The tolerance is tepc's, for two readings.",
    own_tolerance=True,
    needs="multiplex noise, idle and loaded (T-40)",
    values=_loaded_and_idle,
    lacking=missing_inputs.idle_multiplex,
)
