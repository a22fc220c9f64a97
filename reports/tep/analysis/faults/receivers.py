"""What the quieting curves and the combiner point to (paragraphs C-7, C-8 and C-11)."""

import operator
from collections.abc import Iterator

from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Result, Subject
from tepc.reports.record.value import Value, derive
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.cross_checks import BNR_AND_QUIETING
from tepc.reports.tep.analysis.faults.deviation import deviation_error_db
from tepc.reports.tep.analysis.faults.evidence import disagreeing, first_few
from tepc.reports.tep.analysis.site import TEST, Site, difference
from tepc.reports.tep.analysis.thermal_noise import ANALYSIS_RSL, EXPECTED_COMBINED, FRONT_END
from tepc.reports.tep.analysis.wording import named, place, side, units

ALLOWANCE_DB = 1.0  # on noise figure (C-7a), threshold (C-8b) and thermal noise (C-8h)
COMBINER_ALLOWANCE_DB = 2.0  # tepc's: what C-8h allows between two readings of thermal noise


def _exceeds(value: Value, reference: Value, allowance_db: float) -> bool:
    return round(difference(value, reference).number or 0, 6) > allowance_db


def _noisy_receivers(site: Site) -> Iterator[tuple[Subject, str]]:
    rated = site.rated("noise_figure")
    for result in site.results("noise_figure", "noise_figure"):
        if _exceeds(result.value, rated, ALLOWANCE_DB):
            gap = side(difference(result.value, rated))
            text = f"The noise figure of {named(result.subject)} is {result.value}"
            yield result.subject, f"{text}, {gap} the rated {rated}."


def _noise_figure(site: Site) -> Symptom | None:
    if not (noisy := dict(_noisy_receivers(site))):
        return None
    first_stage = "RF amplifier" if site.link.stations.local(site.key).preamplifier else "mixer"
    return Symptom(
        evidence=noisy.values(),
        causes=[
            f"The {first_stage}, which is the first stage",
            "A later stage, up to the IF amplifier",
            "A mismatch between the noise source and the receiver (C-7c)",
        ],
        draft=f"At {site.name}, service the {first_stage} of {units(noisy)}.",
    )


def _high_threshold(site: Site) -> Symptom | None:
    """The threshold is above the rated one, and no measured noise figure has explained it."""
    rated = site.rated("threshold").otherwise(site.value("predicted", "threshold"))
    explained, evidence, deaf = dict(_noisy_receivers(site)), [], []
    for receiver in site.readings("quieting"):
        threshold = site.value("quieting", "fm_threshold", receiver)
        if receiver in explained or not _exceeds(threshold, rated, ALLOWANCE_DB):
            continue
        deaf.append(receiver)
        gap = side(difference(threshold, rated))
        evidence.append(
            f"The FM threshold of {named(receiver)} is {threshold}, {gap} the rated {rated}."
        )
        width = site.value("if_bandpass", "if_bandwidth", receiver)
        if width.known and (rated_width := site.rated("if_bandwidth")).known:
            evidence.append(f"Its IF bandwidth is {width}, against a rated {rated_width}.")
    if not deaf:
        return None
    return Symptom(
        evidence=evidence,
        causes=["A wide IF passband", "A high noise figure", "An error in the generator's level"],
        draft=(
            f"At {site.name}, realign the IF passband of {units(deaf)} and check the noise "
            "figure, to bring the FM threshold back to its rated level."
        ),
    )


def _off_the_curve(site: Site, sign: int) -> list[Result]:
    """Return the link BNRs that miss the quieting curve, but for those of a wrong deviation."""
    off = disagreeing(site, BNR_AND_QUIETING.key, sign)
    return [result for result in off if not deviation_error_db(site, result)]


def _against_curve(site: Site, excess: Result) -> str:
    rsl = site.value("link_npr", "test_rsl", excess.subject)
    return (
        f"For {place(excess)}, the noise from the link BNR is {side(excess.value)} "
        f"the quieting curve at {rsl}."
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


def _noisy_generator(site: Site) -> Symptom | None:
    quieter = _off_the_curve(site, -1)
    if not (lifted := [r for r in quieter if not _is_under_the_tangent(site, r)]):
        return None
    receivers = units(pairs.receiver_of(result.subject) for result in lifted)
    return Symptom(
        evidence=first_few(_against_curve(site, result) for result in lifted),
        causes=["Noise from the RF generator with which the quieting curves were taken"],
        draft=(
            f"At {site.name}, take the quieting curves of {receivers} again with a quieter "
            "generator. Until then, rely on them at weak signals only."
        ),
        test="quieting",
    )


def _too_quiet(site: Site) -> list[Result]:
    quieter = _off_the_curve(site, -1)
    return [result for result in quieter if _is_under_the_tangent(site, result)]


def _impossible_bnr(site: Site) -> Symptom | None:
    if not (impossible := _too_quiet(site)):
        return None
    return Symptom(
        evidence=[
            *first_few(_against_curve(site, result) for result in impossible),
            "That is less than the linear portion of the curve allows, so a noisy generator "
            "does not explain it.",
        ],
        causes=[
            "An RSL during the NPR test that was higher than the one noted",
            "A wrong level or bandwidth of the white noise, or a test set that reads S/N",
            f"High deviation at {site.distant.name}",
        ],
        draft=(
            f"Repeat the link BNR test at {site.name}, noting the RSL and checking the level of "
            "the white noise: the BNR is better than the receivers can give."
        ),
    )


def _transmitter_noise(site: Site) -> Symptom | None:
    if not (noisier := _off_the_curve(site, +1)):
        return None
    senders = units(pairs.transmitter_of(result.subject) for result in noisier)
    return Symptom(
        evidence=first_few(_against_curve(site, result) for result in noisier),
        causes=[
            "An RSL during the NPR test that was lower than the one noted",
            f"Noise from {senders} at {site.distant.name}",
            f"Low deviation of {senders}",
        ],
        draft=(
            f"Make sure of the RSL at {site.name} during the link NPR test. If it was right, find "
            f"the source of the noise in {senders} at {site.distant.name}."
        ),
    )


def _combiner(site: Site) -> Symptom | None:
    """The combined noise is too high, in a slot whose single receivers can be believed."""
    if any(deviation_error_db(site, result) for result in site.results("link_npr", "test_rsl")):
        return None  # paths from transmitters of unlike deviation cannot be compared
    evidence, doubted = [], {result.point.key for result in _too_quiet(site)}
    for output in pairs.outputs(site) if pairs.diversity_order(site) > 1 else ():
        for slot in (slot for slot in site.slots if slot.key not in doubted):
            found = site.value("link_npr", "link_basic_noise", output, slot)
            expected = site.value(TEST, EXPECTED_COMBINED.name, output, slot)
            if _exceeds(found, expected, COMBINER_ALLOWANCE_DB):
                evidence.append(
                    f"For {named(output)} ({slot.label}), the thermal noise is {found}, "
                    f"{side(difference(found, expected))} the {expected} expected of combining."
                )
    if not evidence:
        return None
    return Symptom(
        evidence=first_few(evidence),
        causes=["Control voltages that do not track between receivers", "The combiner's circuits"],
        draft=f"At {site.name}, balance the combiner: match the receivers' control voltages.",
    )


_RECEIVER = ("noise_figure", "quieting", "if_bandpass")
_THRESHOLD = ("quieting", "noise_figure", "if_bandpass")
_LINK = ("link_npr", "quieting")
FAULTS = (
    Fault(
        "noise_figure", "High receiver noise figure", "C-7a", _RECEIVER, _noise_figure, Rank.SIGNAL
    ),
    Fault(
        "high_threshold",
        "High FM threshold",
        "C-8c, C-8d",
        _THRESHOLD,
        _high_threshold,
        Rank.SIGNAL,
    ),
    Fault(
        "noisy_generator",
        "Quieting curves noisier than the link",
        "C-8h",
        _LINK,
        _noisy_generator,
        Rank.MEASUREMENT,
    ),
    Fault(
        "impossible_bnr",
        "BNR too good to be true",
        "C-3h, C-4h(7)",
        _LINK,
        _impossible_bnr,
        Rank.MEASUREMENT,
    ),
    Fault(
        "transmitter_noise",
        "Link noisier than the receiver",
        "C-8h",
        _LINK,
        _transmitter_noise,
        Rank.NOISE,
    ),
    Fault(
        "combiner",
        "Combiner gives too little",
        "C-11, C-27b(6), D-1f",
        _LINK,
        _combiner,
        Rank.NOISE,
    ),
)
