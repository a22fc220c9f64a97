"""What the two swept tests share: a column of readings for each channel, and a stepped mask."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise

from pydantic import BeforeValidator, Field, ValidationInfo

from tepc.calc.measurements.sweeps import Sweep
from tepc.reports.problems import BadValueError, InputError, Problem
from tepc.reports.read.nodes import NodeList, NodeMap, Scalar
from tepc.reports.record.limits import Basis, Limit
from tepc.reports.record.plots import Axis, Plot, Series, Style, series
from tepc.reports.record.sheets import Cell, Table, table
from tepc.reports.record.value import DNA, format_number
from tepc.reports.tep.procedures.audio.channels import Channel, VoiceHertz, parse_channel
from tepc.reports.validate.model import InputModel

Band = tuple[float, float]

VOICE_BAND_HZ = (300.0, 3400.0)  # of a limit that names no band
WIDEST_STEP_HZ = 600  # between readings that may stand for what lies between (a convention)
_CURVES_ON_A_PLOT = 4
_CHANNELS_IN_A_TABLE = 4
_MASK_NAMES = {
    Basis.STANDARD: "Standard",
    Basis.SCHEDULE: "Circuit schedule",
    Basis.MANUFACTURER: "Manufacturer",
}


class SweepRow(InputModel):
    """What was read at one frequency."""

    frequency: VoiceHertz = Field(description="Of the tone sent.")


def refuse_repeats(rows: Sequence[SweepRow]) -> None:
    """Refuse a sweep that gives a frequency twice, which is most likely a slip."""
    seen = set()
    for row in rows:
        if row.frequency in seen:
            cause = f"the sweep has {format_number(row.frequency)} Hz twice."
            raise row.refuse("frequency", cause, "Keep the final reading.")
        seen.add(row.frequency)


def own_column(key: str) -> BeforeValidator:
    """Return a validator that takes ``key`` from the column headed by the reading's channel."""

    def select(node: object, info: ValidationInfo) -> object:
        if not isinstance(node, NodeList):
            return node
        rows = [row for row in node if isinstance(row, NodeMap)]
        headed = {heading: _channel_of(heading) for row in rows for heading in row}
        if len(rows) < len(node) or not any(headed.values()):
            return node
        if (channel := info.data.get("channel")) is None:  # it has an error of its own
            return NodeList([], node.location)
        own = [heading for heading in headed if headed[heading] == channel]
        if len(own) != 1:
            cause = f"the table has {len(own) or 'no'} columns of readings for {channel.label}."
            raise InputError(Problem(node.location, cause, "Head one column with its name."))
        keys = {heading: heading for heading in headed if headed[heading] is None}
        keys[own[0]] = Scalar(key, own[0].location)
        return NodeList((_renamed(row, keys) for row in rows if own[0] in row), node.location)

    return BeforeValidator(select)


def _renamed(row: NodeMap, keys: Mapping[Scalar, Scalar]) -> NodeMap:
    return NodeMap(((keys[old], cell) for old, cell in row.items() if old in keys), row.location)


def _channel_of(heading: str) -> Channel | None:
    try:
        return parse_channel(heading)
    except BadValueError:
        return None


def band_of(limit: Limit) -> Band:
    """Return the frequencies between which a limit holds."""
    return limit.band_hz or VOICE_BAND_HZ


def band_text(band: Band) -> str:
    """Return a band as ``600 to 3200 Hz``."""
    return f"{format_number(band[0])} to {format_number(band[1])} Hz"


def covers(sweep: Sweep, band: Band) -> bool:
    """Tell whether a sweep reaches both ends of a band, and is read closely enough within it."""
    low, high = band
    steps = (upper - lower for lower, upper in pairwise(sweep.x) if lower < high and upper > low)
    reaches = sweep.x[0] <= low and sweep.x[-1] >= high and any(low <= f <= high for f in sweep.x)
    return bool(reaches and max(steps, default=0) <= WIDEST_STEP_HZ)


def sweep_tables(
    heads: tuple[str, ...], columns: Mapping[Channel, Mapping[float, tuple[Cell, ...]]]
) -> Iterator[Table]:
    """Yield the sweeps side by side, each channel with a column for each of ``heads``."""
    for channels in _in_sets(list(columns), _CHANNELS_IN_A_TABLE):
        frequencies = sorted({hz for channel in channels for hz in columns[channel]})
        unread = (DNA,) * len(heads)
        yield table(
            "Readings",
            ("Frequency (Hz)", *(f"{c.label} {head}" for c in channels for head in heads)),
            (
                (format_number(hz), *(x for c in channels for x in columns[c].get(hz, unread)))
                for hz in frequencies
            ),
        )


def mask_plots(
    title: str, y: Axis, curves: Mapping[Channel, tuple[Sweep, tuple[Limit, ...]]]
) -> Iterator[Plot]:
    """Yield the channels' curves, a few to a plot, each with the mask that it is held to."""
    by_mask: dict[tuple[Limit, ...], list[Channel]] = {}
    for channel, (_, mask) in curves.items():
        by_mask.setdefault(mask, []).append(channel)
    sets = [
        (mask, channels)
        for mask, held in by_mask.items()
        for channels in _in_sets(held, _CURVES_ON_A_PLOT)
    ]
    for number, (mask, channels) in enumerate(sets, 1):
        drawn = (series(_key(c), curves[c][0].x, curves[c][0].y) for c in channels)
        caption = title if len(sets) == 1 else f"{title} ({number} of {len(sets)})"
        x = Axis("Frequency (Hz)", low=0)
        yield Plot(f"mask-{number}", caption, x, y, (*drawn, *_mask_series(mask)))


def _key(channel: Channel) -> str:
    frequency = channel.baseband_frequency
    return f"{channel.label} ({frequency})" if frequency.known else channel.label


def _mask_series(mask: Sequence[Limit]) -> Iterator[Series]:
    for basis, label in _MASK_NAMES.items():
        limits = [limit for limit in mask if limit.basis is basis and not limit.lack]
        upper = _steps([(band_of(m), m.high) for m in limits if m.high is not None], min)
        lower = _steps([(band_of(m), m.low) for m in limits if m.low is not None], max)
        for index, corners in enumerate(filter(None, (upper, lower))):
            x, y = [hz for hz, _ in corners], [level for _, level in corners]
            yield series("" if index else label, x, y, Style.LIMIT)


def _steps(
    ends: Sequence[tuple[Band, float]], strictest: Callable[..., float | None]
) -> list[tuple[float, float | None]]:
    """Return the corners of one side of a mask; the level is ``None`` where it has a gap."""
    corners = []
    for start, stop in pairwise(sorted({edge for band, _ in ends for edge in band})):
        levels = (level for (low, high), level in ends if low <= start and stop <= high)
        level = strictest(levels, default=None)
        corners += [(start, level), (stop, level)]
    return corners


def _in_sets(channels: Sequence[Channel], most: int) -> Iterator[Sequence[Channel]]:
    """Split channels into sets of about the same size."""
    size = math.ceil(len(channels) / math.ceil(len(channels) / most)) if channels else 1
    return (channels[start : start + size] for start in range(0, len(channels), size))
