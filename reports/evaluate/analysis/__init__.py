"""The final analysis of the test data (CCP 702-1, Appendices C and D)."""

from collections.abc import Mapping

from tepc.reports.evaluate.analysis import capability, channel, pairs, signal, thermal
from tepc.reports.evaluate.analysis.checking import cross_check
from tepc.reports.evaluate.analysis.faults import diagnose
from tepc.reports.evaluate.analysis.rulings import ruled
from tepc.reports.evaluate.analysis.site import Site
from tepc.reports.evaluate.doubts.doubt import Doubts
from tepc.reports.load import Inputs
from tepc.reports.procedures.specifications import Specifications
from tepc.reports.record.analysis import Analysis, Forms
from tepc.reports.record.record import Record
from tepc.reports.record.results import Result

_NOISE_TESTS = (
    *("quieting", "noise_figure", "link_npr", "equipment_npr"),
    *("multiplex_npr", "noise_recording", "idle_noise"),
)
_NOISE_STEPS = (  # each may read what those before it derive
    thermal.front_end_noise,
    thermal.bnr_against_quieting,
    thermal.combined_noise,
    channel.median_intermodulation,
    channel.rated_multiplex_noise,
    channel.calculated_noise,
    capability.noise_capability,
)


def analyse(
    inputs: Inputs, record: Record, specified: Mapping[str, Specifications], doubts: Doubts
) -> Analysis:
    """Fill the forms, cross-check the data and isolate faults, at both stations."""
    tested = any(finding.done for finding in record.findings)
    keys = [station.key for station in record.stations if tested]
    derived: dict[str, Result] = {}
    sites = [Site(inputs.link, record, key, specified, doubts, derived) for key in keys]
    noise = any(site.made(test) for site in sites for test in _NOISE_TESTS)
    forms = tuple(_fill_forms(site, noise) for site in sites)
    cross_checks = tuple(check for site in sites for check in cross_check(site))
    diagnoses = [diagnosis for site in sites for diagnosis in diagnose(site.without_doubts())]
    return Analysis(
        results=tuple(sorted(derived.values(), key=lambda result: result.station)),
        forms=forms,
        cross_checks=cross_checks,
        diagnoses=tuple(ruled(diagnoses, inputs)),
    )


def _fill_forms(site: Site, noise: bool) -> Forms:
    signal.expect_rsl(site)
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
    return Forms(site.key, noise, units, notices, capability.composite_curve(site))
