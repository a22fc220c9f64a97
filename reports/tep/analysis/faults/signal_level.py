"""Why the receive signal level is low (paragraphs C-2c and C-27b(1))."""

from tepc.reports.evaluate.diagnoses import Fault, Symptom
from tepc.reports.record.analysis import Rank
from tepc.reports.record.results import Subject
from tepc.reports.tep.analysis.cross_checks import RSL
from tepc.reports.tep.analysis.expected_rsl import EXPECTED_RSL, POWER_CHANGE, on_the_air
from tepc.reports.tep.analysis.faults.evidence import (
    against_limit,
    disagreeing,
    first_few,
    out_of_limits,
)
from tepc.reports.tep.analysis.faults.feeders import compared, lossy_lines, weakened_from_afar
from tepc.reports.tep.analysis.site import TEST, Site, difference
from tepc.reports.tep.analysis.wording import named, side, size, units

SHORTFALL_DB = 3.0  # tepc's, as for the cross-check of RSL on a line-of-sight path
_TESTS = ("rsl", "transmitter_power", "vswr")


def _low_power(site: Site) -> Symptom | None:
    """The RSL is short of the prediction, and the distant power explains over half of that."""
    predicted, evidence = site.value("predicted", "rsl"), []
    senders: list[Subject] = []
    for receiver in site.units("receiver"):
        median = site.value("rsl", "median_rsl", receiver)
        shortfall, power = (
            difference(median, predicted),
            site.value(TEST, POWER_CHANGE.name, receiver),
        )
        if shortfall.number is None or power.number is None:
            continue
        if shortfall.number < -SHORTFALL_DB and power.number < shortfall.number / 2:
            senders += on_the_air(site, receiver)
            share = "all of that" if power.number <= shortfall.number else f"{size(power)} of that"
            evidence.append(
                f"The median RSL of {named(receiver)} is {median}, {side(shortfall)} the "
                f"predicted {predicted}. Low power at {site.distant.name} accounts for {share}."
            )
    if not evidence:
        return None
    planned = site.value("predicted", "transmit_power")
    for sender in dict.fromkeys(senders):
        power, level = (
            site.distant.value("transmitter_power", name, sender)
            for name in ("output_power", "output_level")
        )
        evidence.append(
            f"At {site.distant.name}, {named(sender)} gives {power}, or {level}, "
            f"where the prediction takes {planned}."
        )
    return Symptom(
        evidence=evidence,
        causes=[f"Mostly the low output power of {units(senders)} at {site.distant.name}"],
        draft=(
            f"Restore the output power of {units(senders)} at {site.distant.name}: retune the "
            f"output stage, or replace its tube. Then record the RSL at {site.name} again."
        ),
    )


def _excess_loss(site: Site) -> Symptom | None:
    """The RSL is short of what the power that is really sent should give."""
    explained = weakened_from_afar(site)
    low = [result for result in disagreeing(site, RSL.key, -1) if result.subject not in explained]
    if not low:
        return None
    evidence = first_few(
        f"The median RSL of {named(r.subject)} is {site.value('rsl', 'median_rsl', r.subject)}, "
        f"{side(r.value)} the {site.value(TEST, EXPECTED_RSL.name, r.subject)} that the distant "
        "station's measured power should give."
        for r in low
    )
    for end in (site, site.distant):
        mismatched = out_of_limits(end, "vswr", "vswr")[:1]
        evidence += [f"At {end.name}: {against_limit(result)}" for result in mismatched]
    weak = [result.subject for result in low]
    if far := weakened_from_afar(site.distant):
        return _lossy_antenna(site, evidence, far)
    if sound := [unit for unit in compared(site) if unit not in (*weak, *explained)]:
        return Symptom(
            evidence=[*evidence, f"There is no such loss at {units(sound)}."],
            causes=[
                f"Loss in the antenna, line, filters or circulator that feed {units(weak)} alone",
                "A wrong calibration of AGC voltage against RSL",
            ],
            draft=(
                f"At {site.name}, trace the loss between the antenna and {units(weak)}, and "
                "check the AGC calibration."
            ),
        )
    return Symptom(
        evidence=evidence,
        causes=[
            "An antenna that is off its bearing or its polarization, at either end",
            "Loss in a transmission line or circulator, at either end",
            "A path loss above the predicted one, from an obstruction or from fading",
        ],
        draft=(
            f"Find the loss that lowers the RSL at {site.name}. Check the aim of the antennas "
            "and the loss of the lines at both ends, and then the clearance of the path."
        ),
    )


def _lossy_antenna(site: Site, evidence: list[str], far: list[Subject]) -> Symptom:
    """One antenna is weak both in what it takes and in what it sends."""
    lines = units(lossy_lines(site))
    return Symptom(
        evidence=[
            *evidence,
            f"What {lines} sends is weak too, in {units(far)} at {site.distant.name}. "
            "These paths have nothing else in common.",
        ],
        causes=[f"The antenna on {lines} is off its bearing", f"Loss in {lines} or its feed"],
        draft=f"At {site.name}, realign the antenna on {lines}, and check its feed and its line.",
    )


FAULTS = (
    Fault(
        "low_power",
        "RSL short for want of transmitter power",
        "C-27b(1)",
        _TESTS,
        _low_power,
        Rank.SIGNAL,
    ),
    Fault(
        "excess_loss",
        "RSL short through loss on the way",
        "C-2c, C-27b(1)",
        _TESTS,
        _excess_loss,
        Rank.SIGNAL,
    ),
)
