"""T-23: noise power ratio against baseband loading, over the link."""

from collections.abc import Iterator

from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.record.conditions import DCA_LOADING
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.radio.npr import NprReadings
from tepc.reports.tep.procedures.radio.npr_results import NprMeasurands, reduce_npr
from tepc.reports.tep.procedures.radio.npr_sheet import loading_plot
from tepc.reports.validate.readings import LinkReading, receiver_subject, transmitter_subject

LINK = NprMeasurands.named("link", DCA_LOADING)  # paragraph D-2g


class LinkNprReading(NprReadings, LinkReading):
    """NPR and BNR from a distant transmitter to a receiver, or to the combiner's output."""


def reduce(reading: LinkNprReading, bench: Bench) -> Iterator[Item]:
    """Read each slot at DCA loading, and plot it against loading."""
    yield from reduce_npr(reading, bench, LINK)
    sender = transmitter_subject(bench.subject.transmitter or "").label
    taker = receiver_subject(bench.subject.receiver or "").label
    title = (
        f"NPR against baseband loading, {sender} at {bench.distant.name} "
        f"to {taker} at {bench.station.name}"
    )
    figure = 6 if bench.key == "a" else 7
    yield from loading_plot(reading, bench, LINK.npr, LINK.loading, title, figure)


PROCEDURE = Procedure(
    key="link_npr",
    number="T-23",
    title="Radio link noise power ratio",
    method=(
        "The baseband was loaded with white noise from the distant station, and the noise power "
        "ratio (NPR) and basic noise ratio (BNR) were read in each slot. They are given at DCA "
        "loading unless another is named."
    ),
    paragraph=12,
    reading=LinkNprReading,
    measurands=LINK.listed(),
    reduce=reduce,
)
