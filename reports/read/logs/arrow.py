"""One block of a large log, parsed by Arrow if it is in a usual form."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pyarrow
import pyarrow.csv

from tepc.calc.recordings import Floats, Integers
from tepc.reports.read.logs.clocks import EARLIEST_MS, LATEST_MS, Clock
from tepc.reports.read.logs.layout import Layout, Samples
from tepc.reports.read.tables.cells import SPACES, WIDE_SPACES, split_line

_DISTINCT_TEXT = pyarrow.dictionary(pyarrow.int32(), pyarrow.string())
_COMMENT_LINE = re.compile(rb"^[ \t]*#", re.MULTILINE)
_DATE_FORMATS = {
    None: ("%d.%m.%Y", "%Y/%m/%d"),
    "year-first": ("%y-%m-%d", "%y/%m/%d", "%Y/%m/%d"),
    "day-first": ("%d/%m/%Y", "%d-%m-%Y", "%d.%m.%Y"),
    "month-first": ("%m/%d/%Y", "%m-%d-%Y", "%d.%m.%Y"),
}


def parse_block(data: bytes, layout: Layout) -> Samples | None:
    """Return a block's samples, or None if it holds anything out of the ordinary."""
    clock, delimiter = layout.clock, layout.table.delimiter
    if delimiter in (SPACES, WIDE_SPACES) or (b"#" in data and _COMMENT_LINE.search(data)):
        return None
    if len(clock.columns) > 2 or clock.is_packed:  # the third column holds AM or PM
        return None
    if clock.respelling or clock.counts_days:
        return None
    for level_type in (pyarrow.float64(), _DISTINCT_TEXT):
        try:
            columns = _columns(data, layout, level_type)
            stamps, cells = [columns[index] for index in clock.columns], columns[layout.index]
            samples = Samples(_times(stamps, clock), _levels(cells, layout))
            first_row = split_line(data[: data.find(b"\n")].decode("latin-1"), delimiter)
            if clock.milliseconds(clock.text(first_row)) == samples.time_ms[0]:
                return _chosen(samples, columns, layout)  # Arrow read the times as we do
        except (ValueError, IndexError):  # Arrow's errors and ours alike
            continue
    return None


def _chosen(samples: Samples, columns: dict[int, Any], layout: Layout) -> Samples:
    if not (choice := layout.choice).values:
        return samples
    accepted = (_each_distinct(columns[n], partial(choice.accepts, n)) for n in choice.values)
    wanted = np.logical_and.reduce(list(accepted))
    return Samples(samples.time_ms[wanted], samples.level[wanted])


def _columns(data: bytes, layout: Layout, level_type: Any) -> dict[int, Any]:
    clock = layout.clock
    types = dict(zip(clock.columns, _time_types(clock), strict=True)) | {layout.index: level_type}
    if types.keys() & layout.choice.values:
        raise ValueError("the rows are chosen by their time or level, which are not read as text")
    types |= dict.fromkeys(layout.choice.values, _DISTINCT_TEXT)
    is_iso = clock.text(layout.table.rows[0].cells)[4:5] == "-"
    formats = [] if is_iso else [f"{day} %H:%M:%S" for day in _DATE_FORMATS[clock.order]]
    table = pyarrow.csv.read_csv(
        pyarrow.BufferReader(data),
        pyarrow.csv.ReadOptions(
            use_threads=False,
            block_size=len(data) + 1,
            column_names=[str(index) for index in range(len(layout.table.columns))],
        ),
        pyarrow.csv.ParseOptions(delimiter=layout.table.delimiter),
        pyarrow.csv.ConvertOptions(
            column_types={str(index): kind for index, kind in types.items()},
            include_columns=list(map(str, types)),
            null_values=[""],
            timestamp_parsers=formats,
        ),
    )
    return dict(zip(types, (c.chunk(0) for c in table.combine_chunks().columns), strict=True))


def _time_types(clock: Clock) -> list[Any]:
    if clock.number_ms:
        return [pyarrow.float64()]
    if len(clock.columns) == 2:
        return [_DISTINCT_TEXT, pyarrow.time64("us")]
    return [pyarrow.timestamp("us", "UTC" if clock.has_offset else None)]


def _times(stamps: list[Any], clock: Clock) -> Integers:
    if clock.number_ms:
        time_ms = np.rint(_values(stamps[0], np.float64) * clock.number_ms)
    else:
        time_ms = _values(stamps[-1], np.int64) // 1000
    if len(stamps) == 2:
        time_ms += _each_distinct(stamps[0], lambda day: clock.milliseconds(f"{day} 00:00"))
    if stamps[-1].null_count or not EARLIEST_MS <= time_ms.min() <= time_ms.max() <= LATEST_MS:
        raise ValueError("a time is absent or out of range")
    return np.asarray(time_ms, dtype=np.int64)


def _levels(cells: Any, layout: Layout) -> Floats:
    if cells.type == _DISTINCT_TEXT:
        return np.asarray(_each_distinct(cells, layout.level), dtype=np.float64)
    levels: Floats = _values(cells, np.float64).copy()
    is_blank = np.zeros(len(cells), dtype=bool)
    if cells.null_count:
        bits = np.frombuffer(cells.buffers()[0], np.uint8)
        is_blank = np.unpackbits(bits, count=len(cells), bitorder="little") == 0
    if not (np.isfinite(levels) | is_blank).all():
        raise ValueError("a level is not a finite number")
    for marker, meaning in layout.marker_numbers.items():
        levels[levels == marker] = meaning
    levels[is_blank] = layout.level("")
    return levels


def _each_distinct(cells: Any, parse: Callable[[str], float]) -> Any:
    """Parse a column of text with our own parser, once for each text that occurs."""
    parsed = np.array([parse(cell.strip()) for cell in cells.dictionary.to_pylist()])
    return parsed.take(_values(cells.indices, np.int32))


def _values(array: Any, dtype: type[np.generic]) -> Any:
    """View an Arrow array's data. Its own to_numpy would import pandas, where that is there."""
    return np.frombuffer(array.buffers()[1], dtype, len(array))
