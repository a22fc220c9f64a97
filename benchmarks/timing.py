"""Run a whole process, and take its time and memory."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

TEPC = (sys.executable, "-m", "tepc.reports.cli")
# Users' Pythons keep compiled bytecode; without it, imports take several times as long.
ENVIRONMENT = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}


@dataclass(frozen=True, order=True)
class Cost:
    """Wall time, and the peak resident memory of the largest process."""

    seconds: float
    megabytes: float


def timed(*command: str | Path) -> Cost:
    """Run a command to its end. Needs Linux, for the memory."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=ENVIRONMENT)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(seconds, usage.ru_maxrss / 1024)
