"""What the noise in the voice channels points to (paragraphs C-14 and C-27b(6))."""

from statistics import median

from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.record.analysis import Rank
from tepc.reports.tep.analysis.channel_noise import CALCULATED
from tepc.reports.tep.analysis.cross_checks import CALCULATED_NOISE, CROSS_CHECK, WEIGHTINGS
from tepc.reports.tep.analysis.faults.evidence import disagreeing, first_few, largest_first
from tepc.reports.tep.analysis.site import TEST, Site, difference, of_known
from tepc.reports.tep.analysis.wording import named, side, size, units

OVER_PREDICTED_DB = 3.0  # C-14b
LONE_CHANNEL_DB = 6.0  # tepc's: twice that, since noise also varies across the baseband
_FEWEST_CHANNELS = 3  # among which one can stand out


def _mains_hum(site: Site) -> Symptom | None:
    humming = disagreeing(site, WEIGHTINGS.key, +1)
    if not humming:
        return None
    worst, tested = humming[0], site.results(CROSS_CHECK, WEIGHTINGS.key)
    flat, weighted = (
        site.value("idle_noise", n, worst.subject) for n in ("flat_noise", "channel_noise")
    )
    evidence = [
        f"Flat noise is 2 dB or more above C-message noise in {len(humming)} of the "
        f"{len(tested)} channels tested; white noise would give 1.5 dB.",
        f"The widest gap, {size(worst.value)}, is in {named(worst.subject)}: "
        f"{flat} against {weighted}.",
    ]
    grounds = site.results("station_ground", "ground_resistance")
    evidence += [f"The ground resistance is {r.value}." for r in grounds if r.value.known]
    return Symptom(
        evidence=evidence,
        causes=[
            "Mains hum, from poor grounding, induction or power supply ripple",
            "Carrier leak or an interfering signal at the edge of the channel",
        ],
        draft=(
            f"Trace the mains hum in the channels received at {site.name}. Sweep a channel with a "
            "wave analyzer, then check the station ground, the bonding and shielding, and the "
            "ripple of the power supplies."
        ),
    )


def _noisy_channel(site: Site) -> Symptom | None:
    channels = [r for r in site.results("idle_noise", "channel_noise") if r.value.known]
    usual = of_known(median, "dBrnC0", (result.value for result in channels))
    noisy = [r for r in channels if (difference(r.value, usual).number or 0) > LONE_CHANNEL_DB]
    if not noisy or len(channels) < _FEWEST_CHANNELS:
        return None
    return Symptom(
        evidence=first_few(
            f"The noise of {named(r.subject)} is {r.value}, {side(difference(r.value, usual))} "
            f"the median of the channels, {usual}."
            for r in largest_first(noisy)
        ),
        causes=["The channel modem, at either end", "Carrier leak", "The channel's own wiring"],
        draft=(
            f"Find the noise in {units(r.subject for r in noisy)} at {site.name}: exchange the "
            "channel modems at each end in turn, then check the wiring to the patch panel."
        ),
    )


_STATION_CAUSES = (
    "Station wiring, grounding or unbalanced power",
    "Carrier leak or crosstalk in the multiplex",
)


def _station_noise(site: Site) -> Symptom | None:
    """A channel is noisier than the radio and the multiplex account for."""
    excess = disagreeing(site, CALCULATED_NOISE.key, +1)
    if not excess:
        return None
    recorded, calculated = (
        site.value("noise_recording", "channel_noise"),
        site.value(TEST, CALCULATED.name),
    )
    return Symptom(
        evidence=[
            f"The recorded median noise is {recorded}, {side(excess[0].value)} the {calculated} "
            "to which the measured radio and multiplex noise add up."
        ],
        causes=_STATION_CAUSES,
        draft=(
            f"At {site.name}, measure the idle noise at the multiplex, then at the patch panel, "
            "then towards the subscriber, to find where the extra noise enters."
        ),
    )


def _high_noise(site: Site) -> Symptom | None:
    """A channel is noisier than predicted, and the station has not been shown to be the cause."""
    recorded = site.value("noise_recording", "channel_noise")
    noise = recorded.otherwise(site.value("idle_noise", "average_noise"))
    predicted = site.value("performance", "potential_noise")
    excess = difference(noise, predicted)
    if (excess.number or 0) <= OVER_PREDICTED_DB or _station_noise(site):
        return None
    which = "recorded median" if recorded.known else "channels' average"
    return Symptom(
        evidence=[f"The {which} noise is {noise}, {side(excess)} the predicted {predicted}."],
        causes=[
            "Any fault of RSL, thermal noise or intermodulation that is named here",
            "Wrong levels, or an overloaded baseband",
            *_STATION_CAUSES,
        ],
        draft=(
            f"Bring the idle channel noise at {site.name} down to the predicted level. Clear the "
            "radio's faults first, then measure at the multiplex and at the patch panel in turn."
        ),
        test="noise_recording" if recorded.known else "idle_noise",
    )


_IDLE = ("idle_noise", "station_ground")
_SUM = ("noise_recording", "idle_noise", "rsl", "loading_recording", "link_npr", "multiplex_npr")
FAULTS = (
    Fault("mains_hum", "Mains hum in the channels", "C-14d", _IDLE, _mains_hum, Rank.QUALITY),
    Fault(
        "noisy_channel",
        "A channel noisier than the rest",
        "C-27b(6)",
        _IDLE,
        _noisy_channel,
        Rank.CHANNEL,
    ),
    Fault(
        "station_noise",
        "Noise that enters within the station",
        "C-14b, C-14c",
        _SUM,
        _station_noise,
        Rank.NOISE,
    ),
    Fault(
        "high_noise",
        "Idle channel noise above the prediction",
        "C-2, C-14b",
        _SUM,
        _high_noise,
        Rank.NOISE,
    ),
)
