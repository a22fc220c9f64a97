"""The multiplex tests (paragraph 3-3c) and the station ground."""

from typing import Any

from tepc.reports.evaluate.procedure import Procedure
from tepc.reports.tep.procedures.station import multiplex_npr, pilots, station_ground

PROCEDURES: tuple[Procedure[Any], ...] = (
    multiplex_npr.PROCEDURE,
    pilots.PROCEDURE,
    station_ground.PROCEDURE,
)
