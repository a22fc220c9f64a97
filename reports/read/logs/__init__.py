"""Logs of a level against time, reduced to run medians in bounded memory.

A small file is read as any table is; a large one is streamed in blocks. Both yield ``Samples``
for the same reduction.
"""

from tepc.reports.read.logs.layout import LogOptions
from tepc.reports.read.logs.reading import read_log
from tepc.reports.read.logs.reduction import Recording

__all__ = ["LogOptions", "Recording", "read_log"]
