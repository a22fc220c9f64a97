"""What the shape of the baseband response points to (paragraphs C-5 and C-27b(5))."""

import numpy as np

from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Subject
from tepc.reports.record.value import computed
from tepc.reports.tep.analysis import pairs
from tepc.reports.tep.analysis.faults.evidence import against_limit, first_few, out_of_limits
from tepc.reports.tep.analysis.site import Site
from tepc.reports.tep.analysis.wording import named, units

TEST = "baseband_response"
# The handbook speaks of a sharp slope. These conventions say how sharp, and of what shape.
LEAST_SHARE = 0.5  # of the emphasis curve that the response must follow
LEAST_CORRELATION = 0.9
_FEWEST_STEPS = 3


def _emphasis_slopes(site: Site) -> dict[Subject, tuple[float, str]]:
    """Return the pairs whose response follows the emphasis curve, up or down, with evidence."""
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
            line = (
                f"For {named(pair)}, the response {'rises' if share > 0 else 'falls'} by {change} "
                f"from {khz[0]:g} to {khz[-1]:g} kHz, over which the emphasis is {emphasis}."
            )
            found[pair] = (share, line)
    return found


def _no_de_emphasis(site: Site) -> Symptom | None:
    rising = {pair: line for pair, (share, line) in _emphasis_slopes(site).items() if share > 0}
    if not rising:
        return None
    receivers = units(map(pairs.receiver_of, rising))
    return Symptom(
        evidence=first_few(rising.values()),
        causes=[f"The de-emphasis network of {receivers} is not working"],
        draft=f"At {site.name}, repair or replace the de-emphasis network of {receivers}.",
    )


def _no_pre_emphasis(site: Site) -> Symptom | None:
    falling = {pair: line for pair, (share, line) in _emphasis_slopes(site).items() if share < 0}
    if not falling:
        return None
    senders = f"{units(map(pairs.transmitter_of, falling))} at {site.distant.name}"
    return Symptom(
        evidence=first_few(falling.values()),
        causes=[f"The pre-emphasis network of {senders} is not working"],
        draft=f"Repair or replace the pre-emphasis network of {senders}.",
    )


def _uneven_response(site: Site) -> Symptom | None:
    """The response is out of limits in some other way. The unit common to it is suspected."""
    sloping = _emphasis_slopes(site)
    uneven = [r for r in out_of_limits(site, TEST, TEST) if r.subject not in sloping]
    if not uneven:
        return None
    bad = [result.subject for result in uneven]
    good = [r.subject for r in site.results(TEST, TEST) if r.value.known and r.subject not in bad]
    evidence = first_few(map(against_limit, uneven))
    common = [
        f"{units(map(unit_of, bad))} at {end.name}"
        for unit_of, end in ((pairs.transmitter_of, site.distant), (pairs.receiver_of, site))
        if good and set(map(unit_of, bad)).isdisjoint(map(unit_of, good))
    ]
    suspect = " or ".join(common) or f"the baseband stages at {site.distant.name} and {site.name}"
    if common:
        evidence.append(f"Every combination without {suspect} is within limits.")
    return Symptom(
        evidence=evidence,
        causes=[
            f"A mismatch or a wrong termination in {suspect}",
            "The response of a baseband filter or amplifier",
            "The output of the discriminator",
        ],
        draft=f"Find what spoils the baseband response in {suspect}. Check the terminations first.",
    )


FAULTS = (
    Fault(
        "de_emphasis", "De-emphasis is not working", "C-5b", (TEST,), _no_de_emphasis, Rank.NOISE
    ),
    Fault(
        "pre_emphasis", "Pre-emphasis is not working", "C-5b", (TEST,), _no_pre_emphasis, Rank.NOISE
    ),
    Fault(
        "baseband_response",
        "Uneven baseband response",
        "C-5a, C-27b(5)",
        (TEST,),
        _uneven_response,
        Rank.QUALITY,
    ),
)
