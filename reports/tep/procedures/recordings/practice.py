"""What the handbook asks of every T-1 recording."""

from tepc.calc.recordings import LEAST_RECORDING_H
from tepc.reports.evaluate.recordings.parameter import Practice

HANDBOOK = Practice(LEAST_RECORDING_H, "CCP 702-1, 3-3d", tally_source="paragraph C-22k")
