"""The radio series (paragraph 3-3b): transmitters, then receivers, then the two together."""

from typing import Any

from tepc.reports.procedures.procedure import Procedure
from tepc.reports.procedures.radio import equipment_npr, link_npr, quieting, transmitter_power

PROCEDURES: tuple[Procedure[Any], ...] = (
    transmitter_power.PROCEDURE,
    quieting.PROCEDURE,
    equipment_npr.PROCEDURE,
    link_npr.PROCEDURE,
)
