"""What a digital hop should achieve: its budget, its clearance and its availability by mode."""

from tepc.reports.digital.prediction.both_directions import predict
from tepc.reports.digital.prediction.measurands import MEASURANDS

__all__ = ["MEASURANDS", "predict"]
