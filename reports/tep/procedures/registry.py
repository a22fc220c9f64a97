"""Every test, in the order in which they are reduced and their data sheets are bound."""

from typing import Any

from tepc.reports.evaluate import own_tests
from tepc.reports.evaluate.judging import Judging
from tepc.reports.evaluate.procedure import Procedure
from tepc.reports.record.limits import Limit
from tepc.reports.record.results import Measurand
from tepc.reports.tep.procedures import audio, radio, recordings, station
from tepc.reports.tep.procedures.audio.channels import ChannelReading
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import gross_faults
from tepc.reports.tep.procedures.limit_conditions import held_to_fm_conditions
from tepc.reports.tep.procedures.measurands import CHANNEL_NOISE
from tepc.reports.tep.procedures.missing_inputs import lack_of
from tepc.reports.validate.readings import Reading

PROCEDURES: tuple[Procedure[Any], ...] = (
    *recordings.PROCEDURES,
    *audio.PROCEDURES,
    *radio.PROCEDURES,
    *station.PROCEDURES,
    own_tests.PROCEDURE,  # last, so that it changes no other paragraph's number
)

MEASURANDS = {
    measurand.name: measurand
    for measurand in (CHANNEL_NOISE, *(m for test in PROCEDURES for m in test.measurands))
}


def _mask(reading: Reading | None, measurand: Measurand, bench: Bench) -> tuple[Limit, ...]:
    if isinstance(reading, ChannelReading):
        return reading.mask(bench, measurand)
    return bench.specified.mask(measurand)


JUDGING = Judging(
    bench=Bench,
    mask=_mask,
    conditions=held_to_fm_conditions,
    gross_faults=gross_faults,
    missing_input=lack_of,
)
