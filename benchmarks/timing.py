"""Run a whole process, and take its time and memory."""

import ctypes
import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

TEPC = (sys.executable, "-m", "tepc.reports.cli")
# Users' Pythons keep compiled bytecode; without it, imports take several times as long.
ENVIRONMENT = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
_PR_SET_CHILD_SUBREAPER = 36


@dataclass(frozen=True, order=True)
class Cost:
    """Wall time, and the peak resident memory of the largest process."""

    seconds: float
    megabytes: float


def timed(*command: str | Path) -> Cost:
    """Run a command to its end. Needs Linux, for the memory."""
    # The workers' parent outlives the command by a moment. Adopting it brings in their memory.
    ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=ENVIRONMENT)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    peaks = [usage.ru_maxrss]
    with suppress(ChildProcessError):
        while True:
            peaks.append(os.wait4(-1, 0)[2].ru_maxrss)
    return Cost(seconds, max(peaks) / 1024)
