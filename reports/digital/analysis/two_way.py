"""Hold the two directions against each other. Path and antennas are the same both ways."""

import operator
from collections.abc import Iterator

from tepc.reports.digital.analysis.site import Site
from tepc.reports.evaluate.doubts.withholding import withheld
from tepc.reports.record.analysis import ANALYSIS, Comparison, CrossCheck
from tepc.reports.record.limits import Verdict
from tepc.reports.record.results import Better, Measurand, Subject, make_result
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import derive

KEY = "two_way"
ASYMMETRY = Measurand(
    "loss_asymmetry", "difference between the directions' losses", "dB", 1, Better.NEARER_ZERO
)


def compare(site: Site, receiver: Subject) -> Comparison | None:
    """Return the loss to one receiver beside that of its carrier's other direction."""
    here, there = site.loss(receiver), site.far.loss(site.opposite(receiver))
    limits = site.bench.specified.limits(ASYMMETRY)
    if not (here.known and there.known and limits):
        return None
    difference = derive(operator.sub, "dB", here, there)
    result = make_result(site.key, ANALYSIS, ASYMMETRY, difference, subject=receiver, limits=limits)
    return Comparison(here, there, withheld(result, site.doubts))


def two_way_check(site: Site) -> CrossCheck:
    """Return the check of every carrier. It is made once, at station a."""
    comparisons = tuple(filter(None, (compare(site, receiver) for receiver in site.receivers)))
    limits = site.bench.specified.limits(ASYMMETRY)
    alerts = []
    if any(limit.written for limit in limits) and len(comparisons) < len(site.receivers):
        text = "The two directions are not compared: that takes the RSL and power at both ends."
        alerts.append(Notice(Concern.UNJUDGED, text, "Add rsl at both stations."))
    return CrossCheck(
        station=site.key,
        key=KEY,
        title="The two directions against each other",
        compared=(f"Loss to {site.name}", f"Loss to {site.far.name}"),
        paragraph="",
        tolerance=", ".join(map(str, limits)),
        reason=" ".join(f"The source of this tolerance: {limit.source}." for limit in limits),
        own_tolerance=not any(limit.written for limit in limits),
        needs="the RSL at both stations",
        comparisons=comparisons,
        contradiction=" ".join(_contradictions(comparisons, site)),
        alerts=tuple(alerts),
    )


def _contradictions(comparisons: tuple[Comparison, ...], site: Site) -> Iterator[str]:
    for each in comparisons:
        if each.difference.verdict is Verdict.FAIL:
            yield (
                f"The two directions disagree: the loss is {each.first} to the "
                f"{each.difference.subject.label} at {site.name}, and {each.second} the other way."
            )
