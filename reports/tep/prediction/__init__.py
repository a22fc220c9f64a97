"""What the link should achieve, and the worksheets of CCP 702-1, Appendix B that show it."""

from tepc.reports.tep.prediction.both_directions import predict

__all__ = ["predict"]
