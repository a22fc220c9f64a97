"""Fault isolation: from the pattern of the results to likely causes and a drafted remedy."""

from collections.abc import Iterator

from tepc.reports.evaluate.analysis.faults import (
    baseband,
    channels,
    deviation,
    feeders,
    lone_tests,
    npr,
    receivers,
    signal,
)
from tepc.reports.evaluate.analysis.site import Site
from tepc.reports.record.analysis import Diagnosis

FAULTS = {
    fault.key: fault
    for fault in (
        *(*signal.FAULTS, *feeders.FAULTS, *deviation.FAULTS, *receivers.FAULTS, *npr.FAULTS),
        *(*baseband.FAULTS, *channels.FAULTS, *lone_tests.FAULTS),
    )
}


def diagnose(site: Site) -> Iterator[Diagnosis]:
    """Try every rule at a station, in the order of paragraph C-27b."""
    for fault in FAULTS.values():
        if symptom := fault.find(site):
            yield Diagnosis(
                station=site.key,
                key=fault.key,
                title=fault.title,
                paragraph=symptom.paragraph or fault.paragraph,
                evidence=tuple(symptom.evidence),
                causes=tuple(symptom.causes),
                draft=symptom.draft,
            )
