"""The doubts about a link of CCP 702-1."""

from collections.abc import Mapping

from tepc.reports.evaluate.doubts.doubt import Doubts
from tepc.reports.evaluate.doubts.handbook import design, levels, readings
from tepc.reports.evaluate.doubts.handbook.survey import Survey
from tepc.reports.load import LinkFile
from tepc.reports.procedures.specifications import Specifications
from tepc.reports.record.record import Record

# Each value is first held to practice, so that none is later held against one that has slipped.
_RULES = (
    *(design.frequencies, design.path, design.antennas, design.reflectors, design.lines),
    *(design.baseband, design.ratings),
    *(readings.in_practice, readings.noted_deviations, readings.slots),
    *(levels.powers, levels.forward_powers),
    *(levels.thermal_noise, levels.budget, levels.free_space),
)


def find_doubts(link: LinkFile, record: Record, specified: Mapping[str, Specifications]) -> Doubts:
    """Try every rule on a link that has been predicted and whose readings have been reduced."""
    survey = Survey(link, record, specified)
    for rule in _RULES:
        survey.doubts.add(rule(survey))
    return survey.doubts
