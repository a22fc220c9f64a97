"""The final analysis of the test data (CCP 702-1, Appendices C and D)."""

from collections.abc import Mapping

from tepc.reports.evaluate.diagnoses import diagnose, with_decisions
from tepc.reports.evaluate.doubts.doubt import Doubts
from tepc.reports.evaluate.kind import Inputs
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result
from tepc.reports.tep.analysis import (
    channel_noise,
    expected_rsl,
    noise_capability,
    pairs,
    thermal_noise,
)
from tepc.reports.tep.analysis.cross_checking import cross_check
from tepc.reports.tep.analysis.faults import FAULTS
from tepc.reports.tep.analysis.forms import FmAnalysis, Forms
from tepc.reports.tep.analysis.site import Site
from tepc.reports.tep.inputs.link import FmLink
from tepc.reports.tep.inputs.specifications import FmSpecifications

_NOISE_TESTS = (
    *("quieting", "noise_figure", "link_npr", "equipment_npr"),
    *("multiplex_npr", "noise_recording", "idle_noise"),
)
_NOISE_STEPS = (  # each may read what those before it derive
    thermal_noise.front_end_noise,
    thermal_noise.bnr_against_quieting,
    thermal_noise.combined_noise,
    channel_noise.median_intermodulation,
    channel_noise.rated_multiplex_noise,
    channel_noise.calculated_noise,
    noise_capability.noise_capability,
)


def analyse(
    inputs: Inputs[FmLink],
    record: Record,
    specified: Mapping[str, FmSpecifications],
    doubts: Doubts,
) -> FmAnalysis:
    """Fill the forms, cross-check the data and isolate faults, at both stations."""
    tested = any(finding.done for finding in record.findings)
    keys = [station.key for station in record.stations if tested]
    derived: dict[str, Result] = {}
    sites = [Site(inputs.link, record, key, specified, doubts, derived) for key in keys]
    noise = any(site.made(test) for site in sites for test in _NOISE_TESTS)
    forms = tuple(_fill_forms(site, noise) for site in sites)
    cross_checks = tuple(check for site in sites for check in cross_check(site))
    diagnoses = [d for site in sites for d in diagnose(FAULTS, site.key, site.without_doubts())]
    return FmAnalysis(
        results=tuple(sorted(derived.values(), key=lambda result: result.station)),
        forms=forms,
        cross_checks=cross_checks,
        diagnoses=tuple(with_decisions(diagnoses, inputs)),
    )


def _fill_forms(site: Site, noise: bool) -> Forms:
    expected_rsl.expect_rsl(site)
    for step in _NOISE_STEPS if noise else ():
        step(site)
    units = {
        "sender": site.distant.units("transmitter"),
        "receiver": site.units("receiver"),
        "rf_loop": pairs.with_untested(site, pairs.loops(site, "rf")),
        "loop": pairs.with_untested(site, pairs.loops(site)),
        "path": pairs.with_untested(site, pairs.paths(site)),
        "output": pairs.outputs(site),
    }
    notices = {form: tuple(said) for form, said in site.notices.items()}
    return Forms(site.key, noise, units, notices, noise_capability.composite_curve(site))
