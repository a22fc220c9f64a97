"""Logs of a level against time, reduced to run medians in bounded memory.

A small file is read as any table is; a large one is streamed in blocks. Both yield ``Samples``
for the same reduction.
"""

from tepc.reports.read.logs.layout import LogOptions
from tepc.reports.read.logs.reading import PooledLogError, read_log
from tepc.reports.read.logs.run_medians import Recording
from tepc.reports.read.logs.spells import Bounds, Spells

__all__ = ["Bounds", "LogOptions", "PooledLogError", "Recording", "Spells", "read_log"]
