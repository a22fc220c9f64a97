"""The transmitter and receiver pairs that make the rows of Figures D-3 to D-7."""

from collections.abc import Sequence

from tepc.reports.record.results import Subject
from tepc.reports.tep.analysis.site import Site
from tepc.reports.validate.readings import COMBINED, receiver_subject, transmitter_subject


def transmitter_of(pair: Subject) -> Subject:
    """Return the transmitter of a pair."""
    return transmitter_subject(pair.transmitter or "")


def receiver_of(pair: Subject) -> Subject:
    """Return the receiver of a pair."""
    return receiver_subject(pair.receiver or "")


def diversity_order(site: Site) -> int:
    """Return how many receivers are combined; all of them if the link does not say."""
    diversity = site.link.diversity
    return diversity.order if diversity else len(site.units("receiver"))


def loops(site: Site, kind: str = "") -> tuple[Subject, ...]:
    """Return the loops that were tested: all, or those at ``rf`` or at ``if``."""
    return tuple(loop for loop in site.readings("equipment_npr") if loop.key.startswith(kind))


def paths(site: Site) -> tuple[Subject, ...]:
    """Return the pairs that were tested over the link into one receiver."""
    return tuple(pair for pair in site.readings("link_npr") if pair.receiver != COMBINED)


def outputs(site: Site) -> tuple[Subject, ...]:
    """Return the tested pairs that end in the baseband output.

    That is the combiner's or, on a link without diversity, that of the first receiver tested.
    """
    tested = tuple(site.readings("link_npr"))
    if combined := tuple(pair for pair in tested if pair.receiver == COMBINED):
        return combined
    if diversity_order(site) > 1:
        return ()
    return tuple(pair for pair in tested if pair.receiver == tested[0].receiver)


def with_untested(site: Site, tested: Sequence[Subject]) -> tuple[Subject, ...]:
    """Return tested pairs, and after them each receiver that is in none, for a row of DNA."""
    reached = {pair.receiver for pair in tested}
    return (*tested, *(unit for unit in site.units("receiver") if unit.receiver not in reached))
