"""A large log, read in blocks of whole lines.

Arrow takes the usual forms. A block that it declines is read by the same code as a small file,
which accepts more and can say which cell is wrong.
"""

import io
import os
import shutil
import tempfile
from collections import deque
from collections.abc import Collection, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import IO, cast

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.logs import margins
from tepc.reports.read.logs.arrow import parse_block
from tepc.reports.read.logs.clocks import Clock
from tepc.reports.read.logs.layout import Layout, Samples
from tepc.reports.read.nodes import Scalar
from tepc.reports.read.tables.cells import is_comment, split_line, split_rows
from tepc.reports.read.tables.tables import RawTable, checked_rows, parse_table
from tepc.reports.read.text import detect_encoding

BLOCK_BYTES = 2_000_000
HEAD_BYTES = 64_000
_WORKERS = 4  # more only wait for the reduction, which is serial


class LargeLog:
    """An open log whose lines end in a newline byte, with the table of its first lines."""

    def __init__(self, stream: IO[bytes], name: str, expected: Collection[str]) -> None:
        self._stream, self._name = stream, name
        head = self._read(0, HEAD_BYTES) + self._rest_of_line()
        self._encoding, _ = detect_encoding(head)
        table = parse_table(Scalar(self._text(head), Location(name)), expected)
        self.head: RawTable = margins.beneath_settings(table)
        first_line = self.head.rows[0].line if self.head.rows else 1
        self._edges = [sum(len(line) + 1 for line in head.split(b"\n")[: first_line - 1])]
        self.seen = [row.cells for row in self.head.rows]  # and some from each later block
        size = stream.seek(0, io.SEEK_END)
        while self._edges[-1] < size:
            stream.seek(min(self._edges[-1] + BLOCK_BYTES, size))
            self._rest_of_line()
            self._edges.append(stream.tell())
            if self._edges[-1] > len(head):
                self.seen += filter(None, (self._cells(self._rest_of_line()) for _ in range(2)))
        tail = self._read(max(size - HEAD_BYTES, 0), size).splitlines(keepends=True)
        self._tail = tail[1:][-3 * margins.MOST_NOTES :]
        self.seen += filter(None, map(self._cells, self._tail))

    def drop_notes(self, clock: Clock) -> Problem | None:
        """Leave out any totals and notes beneath the rows, and return the warning of them."""
        filled = [place for place, line in enumerate(self._tail) if self._cells(line)]
        rows = [self._cells(self._tail[place]) for place in filled]
        if not (count := margins.count_notes(rows, clock)):
            return None
        end = self._edges[-1] - sum(map(len, self._tail[filled[-count] :]))
        self._edges = [*(edge for edge in self._edges if edge < end), end]
        del self.seen[-count:]
        return margins.notes_warning(rows[-count:], Location(self._name))

    def samples(self, layout: Layout, *, backwards: bool) -> Iterator[Samples]:
        """Yield the samples of each block in turn; a few blocks are parsed ahead."""
        spans = list(pairwise(self._edges))[:: -1 if backwards else 1]
        ahead: deque[tuple[int, bytes, Future[Samples | None]]] = deque()
        with ThreadPoolExecutor(min(_WORKERS, os.cpu_count() or 1)) as pool:
            for number, (start, end) in enumerate(spans, start=1):
                data = self._read(start, end)
                ahead.append((start, data, pool.submit(parse_block, data, layout)))
                while len(ahead) > (_WORKERS if number < len(spans) else 0):
                    start, data, parsed = ahead.popleft()
                    yield parsed.result() or self._by_rows(start, data, layout)

    def _by_rows(self, start: int, data: bytes, layout: Layout) -> Samples:
        """Read a block as a small file is read. Lines before it are counted only for an error."""
        lines = self._text(data).split("\n")

        def read(first_line: int) -> Samples:
            at = Location(self._name, first_line, 1)
            here = replace(layout, table=replace(self.head, location=at, lines=lines))
            rows = here.chosen(checked_rows(split_rows(lines, self.head.delimiter, at), here.table))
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
        line = self._stream.readline(size_limits.LOG_LINE_BYTES)
        if len(line) == size_limits.LOG_LINE_BYTES:
            cause = f"a line passes the limit of {size_limits.LOG_LINE_BYTES:,} bytes."
            raise InputError(Problem(Location(self._name), cause, "Check that this is a CSV log."))
        return line

    def _cells(self, line: bytes) -> list[str]:
        text = self._text(line).strip("\n")
        cells = [] if is_comment(text) else split_line(text, self.head.delimiter)
        return [] if cells == [column.heading for column in self.head.columns] else cells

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
            stream = cast("IO[bytes]", copy.buffer)
        yield LargeLog(stream, name, expected)
