"""What emphasis and diversity are worth, as lines of any noise worksheet."""

from tepc.calc.fm.emphasis import EmphasisKind
from tepc.calc.fm.link_noise import diversity_improvement_db
from tepc.reports.evaluate.worksheet_builder import WorksheetBuilder
from tepc.reports.record.value import Value, assumed, computed, derive, entered
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.prediction.direction import Direction

_EMPHASIS_REFERENCES = {
    None: "",
    EmphasisKind.NONE: "There is no pre-emphasis",
    EmphasisKind.CCIR: "The worksheets' allowance for CCIR emphasis",
}


def diversity_order(link: FmLink) -> Value:
    """Return the number of receivers that are combined."""
    return entered(link.diversity.order) if link.diversity else assumed(1)


def state_emphasis(sheet: WorksheetBuilder, way: Direction) -> Value:
    """Add the line for pre-emphasis in the top channel, and return its improvement."""
    baseband = way.link.baseband
    network = baseband.network
    return sheet.step(
        "Pre-emphasis improvement for top channel",
        "I_p",
        computed(network.top_channel_allowance_db if network else None, "dB"),
        reference=_EMPHASIS_REFERENCES.get(
            baseband.emphasis,
            "The network's gain at the top of the baseband over that at its pivot",
        ),
        given=way.given("emphasis_improvement"),
    )


def state_diversity(sheet: WorksheetBuilder, way: Direction) -> Value:
    """Add the lines for diversity, and return its improvement."""
    order = sheet.step("Order of diversity", "", diversity_order(way.link))
    return sheet.step(
        "Median diversity improvement",
        "I_d",
        derive(diversity_improvement_db, "dB", order),
        reference="3 dB for each doubling of the order",
        given=way.given("diversity_improvement"),
    )
