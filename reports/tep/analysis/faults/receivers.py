"""What the quieting curves and the combiner point to (paragraphs C-7, C-8 and C-11)."""

import operator

from tepc.reports.evaluate.diagnoses import Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Result, Subject
from tepc.reports.record.value import Value, derive
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.cross_checks import BNR_AND_QUIETING
from tepc.reports.tep.analysis.faults.deviation import of_wrong_deviation
from tepc.reports.tep.analysis.faults.evidence import disagreeing, first_few
from tepc.reports.tep.analysis.faults.rule import WORDING, rule, symptom
from tepc.reports.tep.analysis.site import TEST, Site, difference
from tepc.reports.tep.analysis.thermal_noise import ANALYSIS_RSL, EXPECTED_COMBINED, FRONT_END

ALLOWANCE_DB = 1.0  # on noise figure (C-7a), threshold (C-8b) and thermal noise (C-8h)
COMBINER_ALLOWANCE_DB = 2.0  # ours: what C-8h allows between two readings of thermal noise


def _exceeds(value: Value, reference: Value, allowance_db: float) -> bool:
    return round(difference(value, reference).number or 0, 6) > allowance_db


def _noisy_receivers(site: Site) -> dict[Subject, Value]:
    rated, figures = site.rated("noise_figure"), site.results("noise_figure", "noise_figure")
    return {r.subject: r.value for r in figures if _exceeds(r.value, rated, ALLOWANCE_DB)}


@rule(Rank.SIGNAL, "noise_figure", "quieting", "if_bandpass")
def noise_figure(site: Site, say: Wording) -> Symptom | None:
    """A noise figure is above the rated one."""
    if not (noisy := _noisy_receivers(site)):
        return None
    rated = site.rated("noise_figure")
    evidence = [
        say("evidence", receiver=unit, figure=figure, gap=difference(figure, rated), rated=rated)
        for unit, figure in noisy.items()
    ]
    stage = "RF amplifier" if site.link.stations.local(site.key).preamplifier else "mixer"
    return symptom(say, evidence, stage=stage, receivers=list(noisy))


@rule(Rank.SIGNAL, "quieting", "noise_figure", "if_bandpass")
def high_threshold(site: Site, say: Wording) -> Symptom | None:
    """The threshold is above the rated one, and no measured noise figure has explained it."""
    rated = site.rated("threshold").otherwise(site.value("predicted", "threshold"))
    explained, evidence, deaf = _noisy_receivers(site), [], []
    for unit in site.readings("quieting"):
        threshold = site.value("quieting", "fm_threshold", unit)
        if unit in explained or not _exceeds(threshold, rated, ALLOWANCE_DB):
            continue
        deaf.append(unit)
        gap = difference(threshold, rated)
        evidence.append(say("threshold", receiver=unit, threshold=threshold, gap=gap, rated=rated))
        width = site.value("if_bandpass", "if_bandwidth", unit)
        if width.known and (rated_width := site.rated("if_bandwidth")).known:
            evidence.append(say("bandwidth", width=width, rated=rated_width))
    return symptom(say, evidence, receivers=deaf) if deaf else None


def _off_the_curve(site: Site, sign: int) -> list[Result]:
    """Return the link BNRs that miss the quieting curve, but for those of a wrong deviation."""
    off = disagreeing(site, BNR_AND_QUIETING.key, sign)
    wrong = of_wrong_deviation(site, off)
    return [result for result in off if result not in wrong]


def _against_curve(site: Site, gaps: list[Result]) -> list[str]:
    return first_few(
        WORDING("against_curve", gap=gap, rsl=site.value("link_npr", "test_rsl", gap.subject))
        for gap in gaps
    )


def _is_under_the_tangent(site: Site, excess: Result) -> bool:
    """Whether a link's basic noise is less than its receiver's thermal noise alone would be.

    A generator's noise lifts the strong end of a quieting curve, but not its linear portion.
    """
    pair, slot = excess.subject, excess.point
    linear = site.value(TEST, FRONT_END.name, pairs.receiver_of(pair), slot)
    rise = difference(site.value("link_npr", "test_rsl", pair), site.value(TEST, ANALYSIS_RSL.name))
    thermal = derive(operator.sub, "dBm0", linear, rise)
    return _exceeds(thermal, site.value("link_npr", "link_basic_noise", pair, slot), ALLOWANCE_DB)


@rule(Rank.MEASUREMENT, "quieting", "link_npr")
def noisy_generator(site: Site, say: Wording) -> Symptom | None:
    """The link is quieter than the quieting curve, but not than the curve's linear portion."""
    quieter = _off_the_curve(site, -1)
    if not (lifted := [r for r in quieter if not _is_under_the_tangent(site, r)]):
        return None
    receivers = [pairs.receiver_of(result.subject) for result in lifted]
    return symptom(say, _against_curve(site, lifted), receivers=receivers)


def _too_quiet(site: Site) -> list[Result]:
    quieter = _off_the_curve(site, -1)
    return [result for result in quieter if _is_under_the_tangent(site, result)]


@rule(Rank.MEASUREMENT, "link_npr", "quieting")
def impossible_bnr(site: Site, say: Wording) -> Symptom | None:
    """The link is quieter than its receiver's thermal noise."""
    if not (impossible := _too_quiet(site)):
        return None
    return symptom(say, [*_against_curve(site, impossible), say("evidence")])


@rule(Rank.NOISE, "link_npr", "quieting")
def transmitter_noise(site: Site, say: Wording) -> Symptom | None:
    """The link is noisier than the quieting curve."""
    if not (noisier := _off_the_curve(site, +1)):
        return None
    senders = [pairs.transmitter_of(result.subject) for result in noisier]
    return symptom(say, _against_curve(site, noisier), senders=senders)


@rule(Rank.NOISE, "link_npr", "quieting")
def combiner(site: Site, say: Wording) -> Symptom | None:
    """The combined noise is too high, in a slot whose single receivers can be believed."""
    if of_wrong_deviation(site, site.results("link_npr", "test_rsl")):
        return None  # paths from transmitters of unlike deviation cannot be compared
    evidence, doubted = [], {result.point.key for result in _too_quiet(site)}
    for output in pairs.outputs(site) if pairs.diversity_order(site) > 1 else ():
        for slot in (slot for slot in site.slots if slot.key not in doubted):
            found = site.value("link_npr", "link_basic_noise", output, slot)
            expected = site.value(TEST, EXPECTED_COMBINED.name, output, slot)
            if _exceeds(found, expected, COMBINER_ALLOWANCE_DB):
                of = say.under(output=output, slot=slot, found=found, expected=expected)
                evidence.append(of("evidence", gap=difference(found, expected)))
    return symptom(say, first_few(evidence)) if evidence else None


FAULTS = (
    noise_figure,
    high_threshold,
    noisy_generator,
    impossible_bnr,
    transmitter_noise,
    combiner,
)
