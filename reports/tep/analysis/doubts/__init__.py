"""The doubts about a link of CCP 702-1."""

from collections.abc import Mapping

from tepc.reports.evaluate.doubts.doubt import Doubts
from tepc.reports.record.record import Record
from tepc.reports.tep.analysis.doubts import design, levels, readings
from tepc.reports.tep.analysis.doubts.survey import Survey
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications

# Each value is first held to practice, so that none is later held against one that has slipped.
_RULES = (
    *(design.frequencies, design.path, design.antennas, design.reflectors, design.lines),
    *(design.baseband, design.ratings),
    *(readings.in_practice, readings.noted_deviations, readings.slots),
    *(levels.powers, levels.forward_powers),
    *(levels.thermal_noise, levels.budget, levels.free_space),
)


def find_doubts(link: FmLink, record: Record, specified: Mapping[str, FmSpecifications]) -> Doubts:
    """Try every rule on a link that has been predicted and whose readings have been reduced."""
    survey = Survey(link, record, specified)
    for rule in _RULES:
        survey.doubts.add(rule(survey))
    return survey.doubts
