"""The audio series (paragraph 3-3a)."""

from typing import Any

from tepc.reports.procedures.procedure import Procedure

PROCEDURES: tuple[Procedure[Any], ...] = ()
