"""What the noise in the voice channels points to (paragraphs C-14 and C-27b(6))."""

from statistics import median

from tepc.reports.evaluate.diagnoses import Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.tep.analysis.channel_noise import CALCULATED
from tepc.reports.tep.analysis.cross_checks import CALCULATED_NOISE, CROSS_CHECK, WEIGHTINGS
from tepc.reports.tep.analysis.error_bar import excused_db
from tepc.reports.tep.analysis.faults.evidence import disagreeing, first_few, largest_first
from tepc.reports.tep.analysis.faults.rule import rule, symptom
from tepc.reports.tep.analysis.site import TEST, Site, difference, of_known

OVER_PREDICTED_DB = 3.0  # C-14b
LONE_CHANNEL_DB = 6.0  # ours: twice that, since noise also varies across the baseband
_FEWEST_CHANNELS = 3  # among which one can stand out
_SUMMED = ("noise_recording", "idle_noise", "rsl", "loading_recording", "link_npr", "multiplex_npr")


@rule(Rank.QUALITY, "idle_noise", "station_ground")
def mains_hum(site: Site, say: Wording) -> Symptom | None:
    """Flat noise is further above the weighted noise than white noise would be."""
    if not (humming := disagreeing(site, WEIGHTINGS.key, +1)):
        return None
    worst, tested = humming[0], site.results(CROSS_CHECK, WEIGHTINGS.key)
    flat = site.value("idle_noise", "flat_noise", worst.subject)
    weighted = site.value("idle_noise", "channel_noise", worst.subject)
    grounds = site.results("station_ground", "ground_resistance")
    evidence = [
        say("share", humming=len(humming), tested=len(tested)),
        say("widest", gap=worst, flat=flat, weighted=weighted),
        *(say("ground", resistance=r.value) for r in grounds if r.value.known),
    ]
    return symptom(say, evidence)


@rule(Rank.CHANNEL, "idle_noise", "station_ground")
def noisy_channel(site: Site, say: Wording) -> Symptom | None:
    """A channel is far noisier than the median of the channels."""
    channels = [r for r in site.results("idle_noise", "channel_noise") if r.value.known]
    usual = of_known(median, "dBrnC0", (result.value for result in channels))
    noisy = [r for r in channels if (difference(r.value, usual).number or 0) > LONE_CHANNEL_DB]
    if not noisy or len(channels) < _FEWEST_CHANNELS:
        return None
    evidence = first_few(
        say("evidence", noise=result, gap=difference(result.value, usual), usual=usual)
        for result in largest_first(noisy)
    )
    return symptom(say, evidence, channels=[result.subject for result in noisy])


@rule(Rank.NOISE, *_SUMMED)
def station_noise(site: Site, say: Wording) -> Symptom | None:
    """A channel is noisier than the radio and the multiplex account for."""
    if not (excess := disagreeing(site, CALCULATED_NOISE.key, +1)):
        return None
    recorded = site.value("noise_recording", "channel_noise")
    calculated = site.value(TEST, CALCULATED.name)
    evidence = say("evidence", recorded=recorded, gap=excess[0].value, calculated=calculated)
    return symptom(say, [evidence])


@rule(Rank.NOISE, *_SUMMED)
def high_noise(site: Site, say: Wording) -> Symptom | None:
    """A channel is noisier than predicted, and the station has not been shown to be the cause."""
    recorded = site.value("noise_recording", "channel_noise")
    noise = recorded.otherwise(site.value("idle_noise", "average_noise"))
    predicted = site.value("performance", "potential_noise")
    excess = difference(noise, predicted)
    if (excess.number or 0) <= OVER_PREDICTED_DB + excused_db(site) or station_noise.find(site):
        return None
    test = "noise_recording" if recorded.known else "idle_noise"
    return symptom(say, [say(test, noise=noise, gap=excess, predicted=predicted)], test)


FAULTS = (mains_hum, noisy_channel, station_noise, high_noise)
