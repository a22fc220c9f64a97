"""What the analysis holds for the forms of Appendix D."""

from collections.abc import Mapping
from dataclasses import dataclass

from tepc.reports.record.analysis import Analysis
from tepc.reports.record.plots import Plot
from tepc.reports.record.results import Subject
from tepc.reports.record.sheets import Notice


@dataclass(frozen=True, slots=True)
class Forms:
    """What the forms of one station need besides the results."""

    station: str
    noise: bool  # whether it has the noise forms; Figure D-1 stands in any case
    units: Mapping[str, tuple[Subject, ...]]  # the rows of the grids, by kind
    notices: Mapping[str, tuple[Notice, ...]]  # by form
    composite: Plot | None


@dataclass(frozen=True, slots=True)
class FmAnalysis(Analysis):
    """An analysis with each station's forms."""

    forms: tuple[Forms, ...] = ()
