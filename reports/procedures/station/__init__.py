"""The multiplex tests (paragraph 3-3c) and the station ground."""

from typing import Any

from tepc.reports.procedures.procedure import Procedure

PROCEDURES: tuple[Procedure[Any], ...] = ()
