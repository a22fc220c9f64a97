"""The T-1 recordings (paragraph 3-3d)."""

from typing import Any

from tepc.reports.evaluate.procedure import Procedure
from tepc.reports.tep.procedures.recordings import jitter, loading, noise, rsl, tone_stability

PROCEDURES: tuple[Procedure[Any], ...] = (
    noise.PROCEDURE,
    rsl.PROCEDURE,
    loading.PROCEDURE,
    jitter.PROCEDURE,
    tone_stability.PROCEDURE,
)
