"""What the analysis derives knows the results that it rests on."""

import pytest

from support.links import example

SOURCES = {
    "a.analysis.period_rsl": {"rsl"},
    "a.analysis.analysis_rsl": {"quieting", "predicted"},
    "a.analysis.rx-1.front_end_noise.low": {"quieting", "predicted"},
    "a.analysis.tx-1.rx-1.quieting_noise.low": {"quieting", "link_npr"},
    "a.analysis.tx-1.rx-combined.median_intermodulation.low": {"link_npr", "loading_recording"},
    "a.analysis.tx-1.rx-combined.median_combined_noise.low": {"link_npr", "quieting", "rsl"},
    "a.cross_check.rx-1.rsl_over_expected": {"rsl", "predicted", "transmitter_power"},
    "a.performance.rx-1.fade_margin": {"rsl", "quieting"},
}


@pytest.mark.parametrize(("derived", "tests"), SOURCES.items())
def test_a_derived_value_rests_on_the_tests_that_went_into_it(derived, tests):
    results = example("t-1609").results
    found = {results[source].test for source in results[derived].value.rests_on}
    assert found - {"analysis", "cross_check", "performance"} == tests
