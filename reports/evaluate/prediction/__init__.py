"""What the link should achieve, and the worksheets of CCP 702-1, Appendix B that show it."""

from tepc.reports.evaluate.prediction.link import predict

__all__ = ["predict"]
