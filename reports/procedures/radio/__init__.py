"""The radio series (paragraph 3-3b)."""

from typing import Any

from tepc.reports.procedures.procedure import Procedure
from tepc.reports.procedures.radio import transmitter_power

PROCEDURES: tuple[Procedure[Any], ...] = (transmitter_power.PROCEDURE,)
