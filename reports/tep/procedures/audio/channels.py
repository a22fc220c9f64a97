"""A voice channel as the subject of a test, and what paragraph 3-3 asks of a set of them."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from tepc.calc.measurements.channel_plan import (
    CHANNELS_IN_GROUP,
    GROUPS_IN_SUPERGROUP,
    TABULATED_SUPERGROUPS,
    tone_in_baseband_khz,
)
from tepc.reports.problems import BadValueError
from tepc.reports.record.limits import Limit
from tepc.reports.record.results import ANYWHERE, Measurand, Point, Result, Subject, slug
from tepc.reports.record.sheets import Cell, Concern, Notice, Table, table
from tepc.reports.record.value import NA, Value, computed, measured
from tepc.reports.tep.procedures.bench import Bench
from tepc.reports.tep.procedures.gross_faults import TONE_RANGE_DBM0, gross_fault
from tepc.reports.validate.fields import Parsed, Quantity
from tepc.reports.validate.readings import Reading
from tepc.reports.validate.station import Station

CHANNELS_DUE = 3  # of each group
LONG_TEST_MIN = 8 * 60
STANDARD_TONE_DBM0 = -10.0

BASEBAND_FREQUENCY = Measurand("baseband_frequency", "baseband frequency", "kHz", 0)

Minutes = Annotated[float, Quantity("min", least=0.001, most=1e6)]
VoiceHertz = Annotated[float, Quantity("Hz", above=0, most=20_000)]

_SPELT_OUT = re.compile(r"(?:(?:(?:sg-?(\d{1,2})(a)?-?)?gp-?(\d{1,2})-?)?ch-?)?(\d{1,2})")
_NUMBERS_ALONE = re.compile(r"(\d{1,2})(a)?-(\d{1,2})-(\d{1,2})")


@dataclass(frozen=True, slots=True)
class Channel:
    """A voice channel. A small multiplex has no supergroups, and the smallest has no groups."""

    supergroup: int | None
    group: int | None
    number: int
    lowered: bool = False  # supergroup 1A: the allocation of supergroup 1 at 12 to 252 kHz

    @property
    def group_label(self) -> str:
        """For example ``SG2 GP4``."""
        supergroup = f"SG{self.supergroup}{'A' if self.lowered else ''} " if self.supergroup else ""
        return f"{supergroup}GP{self.group}" if self.group else ""

    @property
    def label(self) -> str:
        """For example ``SG2 GP4 CH11``."""
        return f"{self.group_label} CH{self.number}".strip()

    @property
    def baseband_frequency(self) -> Value:
        """Where its 1 kHz tone lies in the baseband; DNA if Table E-6 does not hold it."""
        if not self.group or not self.supergroup or self.supergroup > TABULATED_SUPERGROUPS:
            return computed(None, "kHz")
        khz = tone_in_baseband_khz(
            supergroup=self.supergroup, group=self.group, channel=self.number, lowered=self.lowered
        )
        return computed(khz, "kHz", 0)


def parse_channel(text: str) -> Channel:
    """Return the channel of ``SG2 GP4 CH11``, ``2-4-11``, ``GP4 CH11`` or ``CH11``."""
    match = _SPELT_OUT.fullmatch(slug(text)) or _NUMBERS_ALONE.fullmatch(slug(text))
    if not match:
        raise BadValueError("that does not name a channel", "Write it as SG2 GP4 CH11 or 2-4-11.")
    supergroup, group = (None if number is None else int(number) for number in match.group(1, 3))
    channel = Channel(supergroup, group, int(match[4]), lowered=bool(match[2]))
    mend = "Check the order: supergroup, group, channel."
    if not 1 <= channel.number <= CHANNELS_IN_GROUP:
        raise BadValueError(f"a group has channels 1 to {CHANNELS_IN_GROUP}", mend)
    if group is not None and not 1 <= group <= GROUPS_IN_SUPERGROUP:
        raise BadValueError(f"a supergroup has groups 1 to {GROUPS_IN_SUPERGROUP}", mend)
    if supergroup == 0 or (channel.lowered and supergroup != 1):
        raise BadValueError("supergroups are numbered 1A, 1, 2, 3 and so on", mend)
    return channel


ChannelName = Annotated[Channel, Parsed("voice channel", parse_channel)]


class ChannelReading(Reading):
    """A reading on one voice channel."""

    channel: ChannelName = Field(description="As SG2 GP4 CH11 or 2-4-11.")

    def subject(self, station: Station, distant: Station) -> Subject:
        return Subject(slug(self.channel.label), self.channel.label, "channel")

    def limits(self, bench: Bench, measurand: Measurand) -> tuple[Limit, ...]:
        """Return the limits on a measurand that hold for this channel."""
        channel = self.channel
        return bench.specified.limits(
            measurand, supergroup=channel.supergroup, channel=channel.label
        )

    def mask(self, bench: Bench, measurand: Measurand) -> tuple[Limit, ...]:
        """Return the limits on a measurand that hold for this channel, in every band."""
        channel = self.channel
        return bench.specified.mask(measurand, supergroup=channel.supergroup, channel=channel.label)

    def result(
        self, bench: Bench, measurand: Measurand, value: Value, point: Point = ANYWHERE
    ) -> Result:
        """Return a result, judged by the limits that hold for this channel."""
        return bench.result(measurand, value, point, limits=self.limits(bench, measurand))

    def result_if_due(self, bench: Bench, measurand: Measurand, value: Value) -> Iterator[Result]:
        """Yield an optional result if it was read, or if a limit calls for it."""
        result = self.result(bench, measurand, value)
        if value.known or result.checks:
            yield result


def channel_table(rows: Iterable[tuple[Channel, Mapping[str, Cell]]]) -> Table:
    """Return a table of raw readings, a channel to a row, without the columns that none has."""
    given = [
        (channel, {head: cell for head, cell in cells.items() if _is_filled(cell)})
        for channel, cells in rows
    ]
    heads = dict.fromkeys(head for _, cells in given for head in cells)
    return table(
        "Readings",
        ("Channel", "Baseband frequency (kHz)", *heads),
        (
            (channel.label, channel.baseband_frequency, *(cells.get(head, NA) for head in heads))
            for channel, cells in given
        ),
    )


def _is_filled(cell: Cell) -> bool:
    return cell.known if isinstance(cell, Value) else bool(cell)


def lost_tone(received_dbm0: float | None) -> Iterator[Notice]:
    """Yield a fault if a tone arrived far from any level at which one is sent."""
    low, high = TONE_RANGE_DBM0
    if received_dbm0 is not None and not low <= received_dbm0 <= high:
        level = measured(received_dbm0, "dBm0")
        yield gross_fault(f"The tone arrived at {level}, where -10 dBm0 is usual.")


def coverage(readings: Mapping[Subject, ChannelReading], bench: Bench) -> Iterator[Notice]:
    """Yield a notice unless three channels of every installed group were tested."""
    channels = dict.fromkeys(reading.channel for reading in readings.values())
    tested = Counter(channel.group_label for channel in channels)
    installed = bench.station.channels.installed
    due = min(CHANNELS_DUE, installed or CHANNELS_DUE)
    rule = "CCP 702-1, paragraph 3-3, calls for three channels of each group"
    if short := [f"{n} in {group or 'the group'}" for group, n in tested.items() if n < due]:
        yield Notice(Concern.INCOMPLETE, f"{rule}; the test covered {', '.join(short)}.")
    if (groups := math.ceil((installed or 0) / CHANNELS_IN_GROUP)) > len(tested):
        covered = f"{len(tested)} of the {groups} groups that {installed} installed channels fill"
        yield Notice(Concern.INCOMPLETE, f"{rule}; the test covered {covered}.")


def same_at_both_ends(subjects: Iterable[Subject], bench: Bench) -> Iterator[Notice]:
    """Yield a notice if the other end, where it is already reduced, tested other channels."""
    distant = {
        result.subject
        for result in bench.earlier.values()
        if result.test == bench.test and result.station != bench.key
    }
    if distant and distant != set(subjects):
        text = f"The channels are not those tested at {bench.distant.name}, as paragraph C-12 asks."
        yield Notice(Concern.REMARK, text)
