"""The pattern that each fault leaves in the results. A rule returns its evidence, or nothing.

The figures are ours. ``faults`` has the words.
"""

from collections.abc import Callable, Iterator
from enum import Enum, auto

from tepc.reports.digital.analysis import two_way
from tepc.reports.digital.analysis.site import Site, number
from tepc.reports.digital.prediction.measurands import PREDICTED
from tepc.reports.digital.procedures import (
    error_soak,
    fade_margin,
    interference,
    return_loss,
    rfc2544,
    rsl,
    rsl_records,
    settings,
    snr,
    throughput,
    time_in_modes,
    transmit_power,
    xpd,
)
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Measurand, Result, Subject

SIDE_LOBE_DB = 15.0  # a first side lobe is some 20 dB down, and the design is good to 4
RAISED_THRESHOLD_DB = 4.0  # a test of the fade margin is good to that much
_FULL_RATE_PERCENT = 95.0
_DEEP_FADE_DB = 20.0  # worth naming where no threshold is known

Evidence = list[Result]


class Loss(Enum):
    """What a low level is put down to."""

    ALIGNMENT = auto()
    POLARIZATION = auto()
    OBSTRUCTION = auto()
    FEEDER = auto()
    RECEIVER = auto()
    ONE_WAY = auto()  # the transmitter or the receiver: nothing tells which


def _is_metered(site: Site, transmitter: Subject) -> bool:
    reading = site.readings("transmit_power").get(transmitter)
    return bool(reading and reading.is_metered)


def _unexplained(site: Site, receiver: Subject) -> Evidence:
    """Return a low level, unless the distant power is low by as much."""
    low = site.too_low(rsl.DIFFERENCE, receiver)
    loss = site.result(rsl.LOSS, receiver)
    design = site.bench.predicted("link_loss").number
    if not low or loss is None or design is None:
        return low
    allowed = max(-(check.limit.low or 0) for check in low[0].checks)
    return low if (site.loss(receiver).number or 0) - design > allowed else []


def _crossed(site: Site) -> Evidence:
    """Return the XPD that is negative, or the settings that include a wrong polarization."""
    found = [result for result in site.results(xpd.XPD) if number(result) < 0]
    for unit, reading in site.readings("settings").items():
        design = site.bench.station.transmitter(unit.transmitter or "").polarisation
        design = design or site.link.path.polarisation
        if reading.polarisation and design and reading.polarisation != design:
            found += site.failing(settings.WRONG, unit)
    return found


def _shared_cause(site: Site, receiver: Subject, low: Evidence) -> tuple[Loss, Evidence]:
    """Tell apart the causes that both directions share."""
    ends = (site, site.far)
    crossed = [result for end in ends for result in _crossed(end)]
    if crossed and min(map(number, low)) <= -SIDE_LOBE_DB:
        return Loss.POLARIZATION, [*low, *crossed]
    if mismatched := [result for end in ends for result in end.failing(return_loss.WAVEGUIDE)]:
        return Loss.FEEDER, [*low, *mismatched]
    readings = site.readings(rsl.KEY).get(receiver), *site.far.readings(rsl.KEY).values()
    tight = [result for result in site.results(PREDICTED["spare_clearance"]) if number(result) < 0]
    if tight or any(reading and reading.realigned for reading in readings):
        return Loss.OBSTRUCTION, [*low, *tight]
    return Loss.ALIGNMENT, [*low, *(result for end in ends for result in end.passing(xpd.XPD))]


def _losses(site: Site) -> Iterator[tuple[Loss, Evidence]]:
    """Yield the cause of each low level. One that both directions share is told at one end."""
    for receiver in site.receivers:
        if not (low := _unexplained(site, receiver)):
            continue
        opposite = site.opposite(receiver)
        also_low = _unexplained(site.far, opposite)
        back = site.far.results(rsl.DIFFERENCE, opposite)
        compared = two_way.compare(site, receiver)
        if compared and compared.difference.verdict is Verdict.DNA:
            compared = None
        is_uneven = compared.difference.verdict is Verdict.FAIL if compared else bool(back)
        if also_low or not is_uneven:
            if site.key == "a" or not also_low:
                yield _shared_cause(site, receiver, [*low, *back])
            if not (compared and is_uneven and number(compared.difference) > 0):
                continue
        sender = site.sender(receiver)
        power = site.far.results(transmit_power.DIFFERENCE, sender)
        is_proven = _is_metered(site.far, sender) and power
        if is_proven and power[0].verdict is Verdict.PASS:
            yield Loss.RECEIVER, [*low, *back, *power]
        elif not (is_proven and site.far.too_low(transmit_power.DIFFERENCE, sender)):
            yield Loss.ONE_WAY, [*low, *back]


def put_down_to(cause: Loss) -> Callable[[Site], Evidence]:
    """Return the rule for the low levels that have one cause."""
    return lambda site: [r for found, results in _losses(site) if found is cause for r in results]


def crossed_polarization(site: Site) -> Evidence:
    """A deep loss with a wrong polarization; or, at any level, more at the wrong port."""
    found = put_down_to(Loss.POLARIZATION)(site)
    if found or put_down_to(Loss.POLARIZATION)(site.far):
        return found
    return [result for result in site.results(xpd.XPD) if number(result) < 0]


def weak_transmitter(site: Site) -> Evidence:
    """A power under the design's, unless it is set that low; with the levels that follow it."""
    found: Evidence = []
    for low in site.too_low(transmit_power.DIFFERENCE):
        setting = site.readings("settings").get(low.subject)
        output = site.result(transmit_power.POWER, low.subject)
        if setting and setting.power is not None and output:
            allowed = max(-(check.limit.low or 0) for check in low.checks)
            if number(output) >= setting.power - allowed:
                continue
        heard = (r for r in site.far.receivers if site.far.sender(r) == low.subject)
        found += [low, *(r for unit in heard for r in site.far.too_low(rsl.DIFFERENCE, unit))]
    return found


def _noisy(site: Site, receiver: Subject) -> Evidence:
    """Return what shows a receiver to do worse than its level allows."""
    rises = site.results(fade_margin.THRESHOLD_RISE, receiver)
    found = [rise for rise in rises if number(rise) > RAISED_THRESHOLD_DB]
    level = site.passing(rsl.DIFFERENCE, receiver)
    if not level:
        return found
    below = min(number(level[0]), 0.0)  # so much of a shortfall is the level's doing
    for measurand in (fade_margin.DIFFERENCE, snr.MARGIN):
        if measurand is not fade_margin.DIFFERENCE or not rises:
            short = site.failing(measurand, receiver)
            found += [r for r in short if min(c.margin or 0 for c in r.checks) < below]
    return [*found, *level] if found else []


def interfered_with(site: Site) -> Evidence:
    """A level in the muted channel; or, where none was sought, noise at a proper level."""
    found: Evidence = []
    for receiver in site.receivers:
        if heard := site.failing(interference.DEGRADATION, receiver):
            found += [*site.results(interference.LEVEL, receiver), *heard, *_noisy(site, receiver)]
        elif not site.passing(interference.DEGRADATION, receiver):
            found += _noisy(site, receiver)
    return found


def weak_receiver(site: Site) -> Evidence:
    """A low level one way from a proven transmitter; or noise in a channel that is clear."""
    found = put_down_to(Loss.RECEIVER)(site)
    for receiver in site.receivers:
        clear = site.passing(interference.DEGRADATION, receiver)
        if clear and (noisy := _noisy(site, receiver)):
            found += [*noisy, *clear]
    return found


def wrong_setting(site: Site) -> Evidence:
    """Settings that differ from the design."""
    return site.failing(settings.WRONG)


def _fading(site: Site, count: Measurand, level: Measurand) -> Evidence:
    mode = site.bench.clear_air_mode
    threshold = mode and (mode.step_down or mode.threshold)
    found: Evidence = []
    for lowest in site.results(level):
        for median in site.results(rsl.MEDIAN, lowest.subject):
            if number(lowest) < (threshold or number(median) - _DEEP_FADE_DB):
                found += [*site.results(count, lowest.subject), lowest, median]
    return found


def rain(site: Site) -> Evidence:
    """Fades like those of rain, deep enough to cost the clear-air mode."""
    return _fading(site, rsl_records.RAIN_FADES, rsl_records.RAIN_LEVEL)


def multipath(site: Site) -> Evidence:
    """Fades like those of multipath, deep enough to cost the clear-air mode."""
    return _fading(site, rsl_records.MULTIPATH_FADES, rsl_records.MULTIPATH_LEVEL)


def _radio_is_sound(receiving: Site) -> Evidence:
    """Return what shows that the radio brings its rate to a station, if nothing denies it."""
    sending = receiving.far
    own = receiving.results(throughput.RADIO_SHARE) or sending.results(throughput.RADIO_SHARE)
    against = (
        *receiving.failing(snr.MARGIN),
        *receiving.too_low(rsl.DIFFERENCE),
        *(r for each in (error_soak.ESR, *error_soak.COUNTS) for r in receiving.failing(each)),
        *sending.failing(time_in_modes.TOP),
        *receiving.failing(settings.WRONG),
        *sending.failing(settings.WRONG),
        *(share for share in own if number(share) < _FULL_RATE_PERCENT),
    )
    proof = [*own, *receiving.passing(snr.MARGIN), *sending.passing(time_in_modes.TOP)]
    return [] if against else proof


def bottleneck(site: Site) -> Evidence:
    """Too little throughput over a radio that is shown to carry its rate."""
    found: Evidence = []
    for short in site.failing(throughput.SHARE):
        receiving = site if throughput.towards(short.point) == site.key else site.far
        if proof := _radio_is_sound(receiving):
            rates = (r for r in site.results(throughput.RATE) if r.point == short.point)
            found += [*rates, short, *proof]
    for short in site.failing(rfc2544.SHARE):
        here, there = _radio_is_sound(site), _radio_is_sound(site.far)
        if here and there:
            found += [short, *here, *there]
    return found
