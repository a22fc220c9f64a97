"""What a digital link's results show together: whether they agree, and what fault they show."""

from tepc.reports.digital.analysis.faults import FAULTS
from tepc.reports.digital.analysis.site import Site
from tepc.reports.digital.analysis.two_way import two_way_check
from tepc.reports.digital.inputs.link import DigitalLink
from tepc.reports.evaluate.diagnoses import diagnose, with_decisions
from tepc.reports.evaluate.kind import Inputs
from tepc.reports.record.analysis import Analysis


def analyse(inputs: Inputs[DigitalLink], sites: list[Site]) -> Analysis:
    """Compare the two directions, and try every rule at both stations."""
    if not any(finding.done for finding in sites[0].record.findings):
        return Analysis(diagnoses=tuple(with_decisions([], inputs)))
    check = two_way_check(sites[0])
    diagnoses = [diagnosis for site in sites for diagnosis in diagnose(FAULTS, site.key, site)]
    return Analysis(
        results=tuple(comparison.difference for comparison in check.comparisons),
        cross_checks=(check,),
        diagnoses=tuple(with_decisions(diagnoses, inputs)),
    )
