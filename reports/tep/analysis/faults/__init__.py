"""Fault isolation: from the pattern of the results to likely causes and a drafted remedy."""

from tepc.reports.tep.analysis.faults import (
    baseband,
    channels,
    deviation,
    feeders,
    npr,
    receivers,
    signal_level,
    single_tests,
)

FAULTS = (  # in the order of paragraph C-27b
    *(*signal_level.FAULTS, *feeders.FAULTS, *deviation.FAULTS, *receivers.FAULTS, *npr.FAULTS),
    *(*baseband.FAULTS, *channels.FAULTS, *single_tests.FAULTS),
)
