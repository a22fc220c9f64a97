"""The T-1 recordings (paragraph 3-3d)."""

from typing import Any

from tepc.reports.procedures.procedure import Procedure

PROCEDURES: tuple[Procedure[Any], ...] = ()
