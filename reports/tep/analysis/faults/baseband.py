"""What the shape of the baseband response points to (paragraphs C-5 and C-27b(5))."""

from dataclasses import dataclass

import numpy as np

from tepc.reports.evaluate.diagnoses import Symptom
from tepc.reports.evaluate.wording import Wording
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Subject
from tepc.reports.record.value import Value, computed
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.faults.evidence import against_limit, first_few, out_of_limits
from tepc.reports.tep.analysis.faults.rule import rule, symptom
from tepc.reports.tep.analysis.site import Site

TEST = "baseband_response"
# The handbook speaks of a sharp slope. These conventions say how sharp, and of what shape.
LEAST_SHARE = 0.5  # of the emphasis curve that the response must follow
LEAST_CORRELATION = 0.9
_FEWEST_STEPS = 3


@dataclass(frozen=True)
class _Slope:
    rises: bool
    change: Value
    emphasis: Value
    low_khz: float
    high_khz: float


def _emphasis_slopes(site: Site) -> dict[Subject, _Slope]:
    """Return the pairs whose response follows the emphasis curve, up or down."""
    baseband = site.link.baseband
    network, found = baseband.network, {}
    if network is None or any(site.doubts.at(baseband.where(end)) for end in ("low", "high")):
        return {}
    for pair, reading in site.readings(TEST).items():
        if not reading.sweep:
            continue
        sweep = reading.levels()
        within = (network.low_khz <= sweep.x) & (sweep.x <= network.high_khz)
        khz, level_db = sweep.x[within], sweep.y[within]
        gain_db = np.array([network.gain_db(frequency) for frequency in khz])
        if len(khz) < _FEWEST_STEPS or np.ptp(gain_db) < 1 or not np.ptp(level_db):
            continue
        share = float(np.polyfit(gain_db, level_db, 1)[0])
        follows = abs(np.corrcoef(gain_db, level_db)[0, 1]) > LEAST_CORRELATION
        if follows and abs(share) > LEAST_SHARE:
            change = computed(abs(level_db[-1] - level_db[0]), "dB")
            emphasis = computed(gain_db[-1] - gain_db[0], "dB")
            found[pair] = _Slope(share > 0, change, emphasis, khz[0], khz[-1])
    return found


def _sloping(site: Site, say: Wording, *, rises: bool) -> Symptom | None:
    slopes = {pair: slope for pair, slope in _emphasis_slopes(site).items() if slope.rises == rises}
    if not slopes:
        return None
    return symptom(
        say,
        first_few(say("evidence", pair=pair, slope=slope) for pair, slope in slopes.items()),
        receivers=[pairs.receiver_of(pair) for pair in slopes],
        senders=[pairs.transmitter_of(pair) for pair in slopes],
    )


@rule(Rank.NOISE, TEST)
def de_emphasis(site: Site, say: Wording) -> Symptom | None:
    """The response rises with the emphasis curve."""
    return _sloping(site, say, rises=True)


@rule(Rank.NOISE, TEST)
def pre_emphasis(site: Site, say: Wording) -> Symptom | None:
    """The response falls by the emphasis curve."""
    return _sloping(site, say, rises=False)


@rule(Rank.QUALITY, TEST)
def baseband_response(site: Site, say: Wording) -> Symptom | None:
    """The response is out of limits in some other way. The unit common to it is suspected."""
    sloping = _emphasis_slopes(site)
    uneven = [r for r in out_of_limits(site, TEST, TEST) if r.subject not in sloping]
    if not uneven:
        return None
    bad = [result.subject for result in uneven]
    good = [r.subject for r in site.results(TEST, TEST) if r.value.known and r.subject not in bad]
    evidence = first_few(map(against_limit, uneven))
    common = [
        say("common_units", common=map(unit_of, bad), station=end.name)
        for unit_of, end in ((pairs.transmitter_of, site.distant), (pairs.receiver_of, site))
        if good and set(map(unit_of, bad)).isdisjoint(map(unit_of, good))
    ]
    suspect = " or ".join(common) or say("any_stage")
    if common:
        evidence.append(say("others_good", suspect=suspect))
    return symptom(say, evidence, suspect=suspect)


FAULTS = (de_emphasis, pre_emphasis, baseband_response)
