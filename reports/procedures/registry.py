"""Every test, in the order in which they are reduced and their data sheets are bound."""

from typing import Any

from tepc.reports.procedures import audio, radio, recordings, station
from tepc.reports.procedures.measurands import CHANNEL_NOISE
from tepc.reports.procedures.procedure import Procedure

PROCEDURES: tuple[Procedure[Any], ...] = (
    *recordings.PROCEDURES,
    *audio.PROCEDURES,
    *radio.PROCEDURES,
    *station.PROCEDURES,
)

MEASURANDS = {
    measurand.name: measurand
    for measurand in (CHANNEL_NOISE, *(m for test in PROCEDURES for m in test.measurands))
}
