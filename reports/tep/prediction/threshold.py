"""The operating threshold and interference sheets, from what has been predicted."""

from collections.abc import Sequence

from tepc.reports.record.results import Result
from tepc.reports.record.sheets import Worksheet
from tepc.reports.record.value import DNA, Origin, Value
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.prediction.direction import Direction
from tepc.reports.tep.prediction.lines import line_loss
from tepc.reports.tep.prediction.one_way import Passage
from tepc.reports.tep.prediction.threshold_sheets import Reception, planning_sheets


def planning(
    link: FmLink, ways: Sequence[Direction], passage: Passage
) -> tuple[tuple[Worksheet, ...], tuple[Result, ...]]:
    """Return the sheets and their results; nothing if no receiver is known and none interferes."""
    loss = passage.loss
    receptions = [
        Reception(
            station=way.key,
            name=way.rx.station.name,
            rsl=way.found["rsl"],
            noise_figure=way.rx.radio("noise_figure"),
            bandwidth=way.rx.radio("if_bandwidth"),
            line_loss=line_loss(way.rx.line).total,
            variability=loss.distribution.variability_db if loss.distribution else None,
            transmitter_power=way.found["transmit_power"],
            stated_margin=_stated_margin(way),
            rain_decides=passage.rain_decides(way),
        )
        for way in ways
    ]
    known = (
        at.noise_figure.known and at.bandwidth.known and at.line_loss.known for at in receptions
    )
    if any(known) or link.prediction.interferers:
        return planning_sheets(link.prediction, receptions)
    return (), ()


def _stated_margin(way: Direction) -> Value:
    """Return the fade margin if it rests on a figure that was given, and not on the noise alone."""
    margin, threshold = way.found["fade_margin"], way.found["threshold"]
    from_noise = threshold.origin is Origin.COMPUTED and margin.origin is not Origin.ENTERED
    return DNA if from_noise else margin
