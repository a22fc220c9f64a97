"""The received signal level, against the design."""

import math
import operator
import statistics
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from tepc.reports.digital.inputs.hints import Hinted
from tepc.reports.digital.inputs.radio import Modulation
from tepc.reports.digital.procedures import carriers, rsl_records, transmit_power
from tepc.reports.digital.procedures.bench import Bench, ModeName, readings_of
from tepc.reports.digital.procedures.carriers import FromRecords, FromWalk, Received
from tepc.reports.digital.procedures.modes import find_mode
from tepc.reports.digital.procedures.rsl_records import FADE_MEASURANDS, RSL
from tepc.reports.digital.procedures.verdicts import cannot_pass
from tepc.reports.evaluate.procedure import Item, Procedure
from tepc.reports.evaluate.recordings.readings import RecordingReading
from tepc.reports.read.instruments.equipment.periods import Periods
from tepc.reports.record.conditions import MissingInput
from tepc.reports.record.limits import Limit, Verdict
from tepc.reports.record.results import Better, Measurand, Result, result_id
from tepc.reports.record.sheets import Concern, Notice
from tepc.reports.record.value import DNA, Value, computed, derive, entered, measured
from tepc.reports.validate.asked import AT_DESK
from tepc.reports.validate.fields import Dbm, Flag, Rsl, Text
from tepc.reports.validate.readings import receiver_subject, transmitter_subject

KEY = "rsl"
MEDIAN = RSL.median
DIFFERENCE = Measurand(
    "rsl_difference", "RSL less design", "dB", 1, Better.NEARER_ZERO, headline=True
)
DESIGN = Measurand("design_rsl", "design RSL", "dBm")
LOSS = Measurand("measured_loss", "distant power less RSL", "dB", 1, Better.LOWER)
OWN_POWER = Measurand("power_at_reading", "power sent at the time", "dBm")

_FULL_POWER_DB = 2.0  # a transmitter within its usual tolerance is at full power
_NO_LEVEL = MissingInput("the radio reports no received level", "Check the index, and the radio.")
_NO_DESIGN = MissingInput(
    "the design gives no level",
    "Give the path's length, the frequencies, the antennas and the power of the radio's modes.",
)
_UNCERTAIN = MissingInput(
    "the level is low, but the obstruction's loss is too uncertain to tell whether by a fault",
    "Check the alignment. If the level is accepted, state a limit on rsl_difference.",
)
_NO_POWER = MissingInput(
    "the distant power is under automatic control, and was not read with the level",
    "Add distant_power or distant_power_column, or give both ends' walks or records of one time.",
)


class RslReading(Hinted, FromWalk, FromRecords, RecordingReading[Rsl], Received):
    """One receiver's level, in clear air or over time."""

    hints: ClassVar = {"rssi level rx_level rx_power": "Did you mean rsl?"}

    rsl: Rsl | None = Field(None, description="A spot reading.")
    mode: ModeName | None = Field(None, description="By default the walk's, or the clear-air mode.")
    distant_power: Dbm | None = Field(None, description="What the other end sent at the time.")
    distant_power_column: Annotated[Text, AT_DESK] | None = Field(
        None, description="The same, in the log."
    )
    realigned: Flag = Field(
        False, description="Whether both antennas were then swept, and found on the main lobe."
    )

    def forms(self) -> tuple[str, ...]:
        return ("rsl", "walk", "records", *super().forms())

    @model_validator(mode="after")
    def _has_one_power(self) -> Self:
        self.require_with("distant_power_column", "log")
        if self.distant_power_column:
            self.require_one("distant_power", "distant_power_column")
        return self


def _own_power(reading: RslReading, bench: Bench, receiver: str) -> Value:
    """Return the power that a reading's own file says its station was sending."""
    if carrier := bench.carrier(reading, receiver_subject(receiver)):
        return transmit_power.reported_power(carrier, bench.station)
    records = bench.periods(reading)
    return computed(records.power_dbm.usual if records else None, "dBm")


def _distant_power(reading: RslReading, bench: Bench) -> Value:
    """Return what the other end sent at the time: as given, or from its file of the same form."""
    if reading.distant_power_column:
        log = rsl_records.column_of(reading, bench, reading.distant_power_column)
        return computed(log.exceeded(50), "dBm")
    if reading.distant_power is not None:
        return measured(reading.distant_power, "dBm")
    far = bench.far
    name = carriers.counterpart(
        bench.sender, carriers.transmitters(far.station), carriers.receivers(far.station)
    )
    subject = receiver_subject(name)
    other = readings_of(bench.link, far.key, KEY).get(subject)
    if not other or not ((reading.walk and other.walk) or (reading.records and other.records)):
        return DNA
    origin = result_id(far.key, KEY, subject.key, OWN_POWER.name)
    here, there = bench.periods(reading), far.periods(other)
    power = _power_during(here, there) if here and there else _own_power(other, far, name)
    return replace(power, rests_on=frozenset([origin]))


def _power_during(levels: Periods, powers: Periods) -> Value:
    """Return the usual power while the levels were recorded, if it is known for half that time."""
    slack = timedelta(seconds=levels.period_s / 2)
    during = (
        p for p in powers.periods if levels.first_end - slack <= p.end <= levels.last_end + slack
    )
    sent = [p.power_dbm.usual for p in during if p.power_dbm.usual is not None]
    covers = 2 * len(sent) * powers.period_s >= levels.records * levels.period_s
    return computed(statistics.median(sent) if covers else None, "dBm")


def _mode(reading: RslReading, running: str | None, sent: Value, bench: Bench) -> Modulation | None:
    """Return the mode that the level was read in. Failing all else, the power may show it."""
    modes, usual = bench.radio.modes, bench.clear_air_mode
    if named := bench.mode(reading, reading.mode) or (running and find_mode(running, modes)):
        return named
    if usual is None or sent.number is None or bench.distant.atpc:
        return usual
    powers = ((bench.far.design_power(mode).number, mode) for mode in (usual, *modes))
    gaps = [(abs(power - sent.number), mode) for power, mode in powers if power is not None]
    return min(gaps, key=operator.itemgetter(0))[1] if gaps else usual


def _widened(limit: Limit, error: Value) -> Limit:
    if limit.written or not error.number or limit.high is None:
        return limit
    half = round(math.hypot(limit.high, 2 * error.number), 1)
    note = (
        f"The limit is widened, since the predicted loss has a standard error of {error}: "
        "about one sound path in 20 would still lie outside it."
    )
    return limit if half == limit.high else replace(limit, low=-half, high=half, note=note)


def _judged(difference: Value, lack: MissingInput, bench: Bench) -> Result:
    """An obstructed path's loss is uncertain: that may excuse a low level, but cannot pass it."""
    plain = bench.result(DIFFERENCE, difference, lack=lack)
    limits = (_widened(check.limit, bench.predicted("standard_error")) for check in plain.checks)
    wide = bench.result(DIFFERENCE, difference, limits=limits, lack=lack)
    is_low = plain.verdict is Verdict.FAIL and (difference.number or 0) < 0
    return cannot_pass(wide, _UNCERTAIN) if is_low and wide.verdict is Verdict.PASS else wide


def _against_design(level: Value, sent: Value, mode: Modulation | None, bench: Bench) -> list[Item]:
    design = bench.designed(mode, "rsl")
    lack = _NO_DESIGN if level.known else _NO_LEVEL
    if bench.distant.atpc:
        lack = _NO_POWER if level.known and not sent.known else lack
        loss = derive(operator.add, "dB", bench.predicted("link_loss"), bench.extra_loss_db)
        design = derive(operator.sub, "dBm", sent, loss)
        method = f"The design's level is that for the {sent} which the other end was sending."
    else:
        method = f"The design's level is that of {mode.name if mode else 'the link'} at full power."
        rated = bench.far.design_power(mode)
        unit = transmitter_subject(bench.sender).key
        off = bench.found("transmit_power", unit, transmit_power.DIFFERENCE.name, distant=True)
        sent = sent.otherwise(derive(operator.add, "dBm", rated, off)).otherwise(rated)
    difference = derive(operator.sub, "dB", level, design)
    items: list[Item] = [_judged(difference, lack, bench)]
    if design.known:
        items += [bench.result(DESIGN, design), Notice(Concern.METHOD, method)]
    if design.known and (extra := computed(bench.extra_loss_db, "dB")).number:
        text = f"It allows for {extra} more loss in these units' own lines and antenna."
        items.append(Notice(Concern.METHOD, text))
    if (loss := derive(operator.sub, "dB", sent, level)).known:
        items.append(bench.result(LOSS, loss))
    return items


def _held_down(
    level: Value, sent: Value, mode: Modulation | None, bench: Bench
) -> Iterator[Notice]:
    """Power control that works raises the power before the level costs the clear-air mode."""
    full = bench.far.design_power(mode).number
    if not (bench.distant.atpc and mode and mode.threshold and level.number):
        return
    if sent.number is None or full is None or sent.number >= full - _FULL_POWER_DB:
        return
    if level.number + max(bench.extra_loss_db, 0) < mode.threshold:
        text = (
            f"The RSL of {level} is below the {mode.name} threshold of "
            f"{entered(mode.threshold, 'dBm')}, yet {bench.distant.name} sent only {sent}. "
            "Its transmitter is weak, or the power control aims too low."
        )
        yield Notice(Concern.FAULT, text, "Check the control's target, and the full power.")


def reduce(reading: RslReading, bench: Bench) -> Iterator[Item]:
    """Set the level beside the design's: at full power, or at the power sent under control."""
    carrier = bench.carrier(reading)
    working: list[Item] = []
    if carrier or reading.rsl is not None:
        level = measured(carrier.rsl_dbm if carrier else reading.rsl, "dBm")
    elif records := bench.periods(reading):
        level, working = rsl_records.from_records(records, bench)
    else:
        level, working = rsl_records.from_log(reading, bench)
    median = bench.result(MEDIAN, level, lack=_NO_LEVEL)
    yield median
    sent = _distant_power(reading, bench)
    mode = _mode(reading, carrier.mode if carrier else None, sent, bench)
    yield from _against_design(median.value, sent, mode, bench)
    yield from _held_down(
        median.value, sent, bench.mode(reading, reading.mode) or bench.clear_air_mode, bench
    )
    if (own := _own_power(reading, bench, bench.subject.receiver or "")).known:
        yield bench.result(OWN_POWER, own)
    yield from working


_OTHERS = (
    *(DESIGN, LOSS, OWN_POWER),
    *(*RSL.level_measurands[1:], *RSL.sample_measurands, *FADE_MEASURANDS),
)
PROCEDURE = Procedure(
    key=KEY,
    number="",
    title="Received signal level (RSL)",
    method="The level at the receivers was compared with the design; of a record, its median.",
    reading=RslReading,
    measurands=(MEDIAN, DIFFERENCE, *_OTHERS),
    reduce=reduce,
)
