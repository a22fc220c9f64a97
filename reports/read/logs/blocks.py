"""A large log, read in blocks of whole lines by Arrow's CSV parser.

Arrow takes the usual forms. A block that it declines is read by the same code as a small file,
which accepts more and can say which cell is wrong.
"""

import io
import re
import shutil
import tempfile
from collections import deque
from collections.abc import Collection, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import IO, Any

import numpy as np
import pyarrow
import pyarrow.csv

from tepc.calc.recordings import Floats, Integers
from tepc.reports.problems import BadValueError, InputError, Location, Problem
from tepc.reports.read import limits
from tepc.reports.read.cells import SPACES, WIDE_SPACES, split_line, split_rows
from tepc.reports.read.logs.clocks import EARLIEST_MS, LATEST_MS
from tepc.reports.read.logs.layout import MARKED, Layout, Samples
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.tables import RawTable, checked_rows, parse_table
from tepc.reports.read.text import detect_encoding

BLOCK_BYTES = 2_000_000
HEAD_BYTES = 64_000
_WORKERS = 4  # more only wait for the reduction, which is serial
_DATE_FORMATS = {
    None: ("%d.%m.%Y", "%Y/%m/%d"),
    "day-first": ("%d/%m/%Y", "%d-%m-%Y"),
    "month-first": ("%m/%d/%Y", "%m-%d-%Y"),
}


class LargeLog:
    """An open log whose lines end in a newline byte, with the table of its first lines."""

    def __init__(self, stream: IO[bytes], name: str, expected: Collection[str]) -> None:
        self._stream, self._name = stream, name
        head = self._read(0, HEAD_BYTES) + self._rest_of_line()
        self._encoding, _ = detect_encoding(head)
        self.head: RawTable = parse_table(Scalar(self._text(head), Location(name)), expected)
        first_line = self.head.rows[0].line if self.head.rows else 1
        self._edges = [sum(len(line) + 1 for line in head.split(b"\n")[: first_line - 1])]
        self._spread: list[bytes] = []  # a line from each block
        size = stream.seek(0, io.SEEK_END)
        while self._edges[-1] < size:
            stream.seek(min(self._edges[-1] + BLOCK_BYTES, size))
            self._rest_of_line()
            self._edges.append(stream.tell())
            self._spread.append(self._rest_of_line())
        self._spread += self._read(max(size - HEAD_BYTES, 0), size).splitlines()[1:][-1:]

    def with_date_order(self, layout: Layout) -> Layout:
        """Return the layout with the order of day and month that lines throughout settle."""
        rows = (split_line(self._text(line), self.head.delimiter) for line in self._spread)
        return replace(layout, clock=layout.clock.with_order_from(rows))

    def samples(self, layout: Layout, *, backwards: bool) -> Iterator[Samples]:
        """Yield the samples of each block in turn; a few blocks are parsed ahead."""
        spans = list(pairwise(self._edges))[:: -1 if backwards else 1]
        ahead: deque[tuple[int, bytes, Future[Samples | None]]] = deque()
        with ThreadPoolExecutor(min(_WORKERS, pyarrow.cpu_count())) as pool:
            for number, (start, end) in enumerate(spans, start=1):
                data = self._read(start, end)
                ahead.append((start, data, pool.submit(_by_arrow, data, layout)))
                while len(ahead) > (_WORKERS if number < len(spans) else 0):
                    start, data, parsed = ahead.popleft()
                    yield parsed.result() or self._by_rows(start, data, layout)

    def _by_rows(self, start: int, data: bytes, layout: Layout) -> Samples:
        """Read a block as a small file is read. Lines before it are counted only for an error."""
        lines = self._text(data).split("\n")

        def read(first_line: int) -> Samples:
            at = Location(self._name, first_line, 1)
            here = replace(layout, table=replace(self.head, location=at, lines=lines))
            rows = list(checked_rows(split_rows(lines, self.head.delimiter, at), here.table))
            return Samples(here.times(rows), here.levels(rows))

        try:
            return read(1)
        except InputError:
            earlier = (span for span in pairwise([0, *self._edges]) if span[0] < start)
            return read(1 + sum(self._read(*span).count(b"\n") for span in earlier))

    def _read(self, start: int, end: int) -> bytes:
        self._stream.seek(start)
        return self._stream.read(end - start)

    def _rest_of_line(self) -> bytes:
        line = self._stream.readline(limits.LOG_LINE_BYTES)
        if len(line) == limits.LOG_LINE_BYTES:
            cause = f"a line passes the limit of {limits.LOG_LINE_BYTES:,} bytes."
            raise InputError(Problem(Location(self._name), cause, "Check that this is a CSV log."))
        return line

    def _text(self, data: bytes) -> str:
        text = data.decode(self._encoding, "replace")
        return text.replace("\r", "").replace("\ufeff", "").rstrip("\x1a\x00")


@contextmanager
def open_large_log(path: Path, name: str, expected: Collection[str]) -> Iterator[LargeLog]:
    """Open a log; one in UTF-16, or with bare carriage returns, through a plain copy."""
    with ExitStack() as stack:
        stream: IO[bytes] = stack.enter_context(path.open("rb"))
        head = stream.read(HEAD_BYTES)
        stream.seek(0)
        encoding, _ = detect_encoding(head[: head.rfind(b"\r") + 1] or head)
        if encoding.startswith(("utf-16", "utf-32")) or b"\n" not in head:
            copy = stack.enter_context(tempfile.TemporaryFile("w+", encoding="utf-8", newline="\n"))
            with io.TextIOWrapper(stream, encoding, "replace") as text:
                shutil.copyfileobj(text, copy)
            copy.flush()
            stream = copy.buffer
        yield LargeLog(stream, name, expected)


def _by_arrow(data: bytes, layout: Layout) -> Samples | None:
    """Return a block's samples, or None if it holds anything out of the ordinary."""
    if layout.table.delimiter in (SPACES, WIDE_SPACES) or len(layout.clock.columns) > 1:
        return None
    if b"#" in data and re.search(rb"(?m)^\s*#", data):
        return None
    for level_type in (pyarrow.float64(), pyarrow.dictionary(pyarrow.int32(), pyarrow.string())):
        try:
            stamps, cells = _columns(data, layout, level_type)
            samples = Samples(_times(stamps, layout), _levels(cells, layout))
            first_row = split_line(data[: data.find(b"\n")].decode(), layout.table.delimiter)
            if layout.clock.milliseconds(layout.clock.text(first_row)) == samples.time_ms[0]:
                return samples
        except (ValueError, IndexError):  # Arrow's errors and ours alike
            continue
    return None


def _columns(data: bytes, layout: Layout, level_type: Any) -> list[Any]:
    clock = layout.clock
    stamp_type = pyarrow.timestamp("us", "UTC" if clock.has_offset else None)
    types = {
        str(clock.columns[0]): pyarrow.float64() if clock.number_ms else stamp_type,
        str(layout.index): level_type,
    }
    is_iso = clock.text(layout.table.rows[0].cells)[4:5] == "-"
    table = pyarrow.csv.read_csv(
        pyarrow.BufferReader(data),
        pyarrow.csv.ReadOptions(
            use_threads=False,
            block_size=len(data) + 1,
            column_names=[str(index) for index in range(len(layout.table.columns))],
        ),
        pyarrow.csv.ParseOptions(delimiter=layout.table.delimiter),
        pyarrow.csv.ConvertOptions(
            column_types=types,
            include_columns=list(types),
            null_values=[""],
            timestamp_parsers=[]
            if is_iso
            else [f"{f} %H:%M:%S" for f in _DATE_FORMATS[clock.order]],
        ),
    )
    return [column.chunk(0) for column in table.combine_chunks().columns]


def _values(array: Any, dtype: type[np.generic]) -> Any:
    """View an Arrow array's data. Its own to_numpy would import pandas, where that is there."""
    return np.frombuffer(array.buffers()[1], dtype, len(array))


def _times(stamps: Any, layout: Layout) -> Integers:
    if layout.clock.number_ms:
        time_ms = np.rint(_values(stamps, np.float64) * layout.clock.number_ms)
    else:
        time_ms = _values(stamps, np.int64) // 1000
    if stamps.null_count or not EARLIEST_MS <= time_ms.min() <= time_ms.max() <= LATEST_MS:
        raise BadValueError("a time is absent or out of range")
    return np.asarray(time_ms, dtype=np.int64)


def _levels(cells: Any, layout: Layout) -> Floats:
    if pyarrow.types.is_dictionary(cells.type):
        distinct = np.array([layout.level(cell.strip()) for cell in cells.dictionary.to_pylist()])
        return distinct.take(np.asarray(_values(cells.indices, np.int32)))
    levels: Floats = _values(cells, np.float64).copy()
    is_filled = np.ones(len(cells), dtype=bool)
    if cells.null_count:
        bits = np.frombuffer(cells.buffers()[0], np.uint8)
        is_filled = np.unpackbits(bits, count=len(cells), bitorder="little").astype(bool)
    if not (np.isfinite(levels) | ~is_filled).all():
        raise BadValueError("a level is not a finite number")
    for marker in layout.marker_numbers:
        levels[levels == marker] = MARKED
    levels[~is_filled] = layout.level("")
    return levels
