"""A run of ping, from Linux, macOS, BusyBox or Windows.

Lines are known by their shape rather than their words, so that most languages are read.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean

from tepc.reports.read.instruments.equipment.text_file import TextFile

_N = r"(\d{1,12}(?:[.,]\d{1,9})?)"
_WHOLE = r"(\d{1,12})"
_NEXT = r" ?[,，、][^=\d]{1,30}= ?"
_MS = r" ?[^\s\d,(=]{1,4}"  # "ms", in any alphabet
_SEQUENCES = 65_536

_START = re.compile(r"\bPING6?[ (].*\d.* \w")
_SEQUENCE = re.compile(r"\b(?:icmp_[sr]eq|seq)[= ](\d{1,9})")
_REPLY = re.compile(r"\b(?:ttl|hlim)=\d", re.IGNORECASE)
_TIME = re.compile(rf"[=<]{_N} ?ms")
_STAMP = re.compile(r"\[(\d{9,11}\.\d{1,9})\]")
_COUNTS = re.compile(
    rf"(?<![\d.]){_WHOLE} [^\d,，]{{1,40}}[,，]"
    rf"[^\d,]{{1,12}}{_WHOLE} [^\d,，]{{1,40}}[,，].{{0,80}}%"
)
_TIMES = re.compile(rf"\w/\w{{1,8}}/[\w/-]{{1,20}} = {_N}/{_N}/{_N}(?:/(?:{_N}|nan))? ms")

_WINDOWS_START = re.compile(r"\s\d{1,5} [^\d:]{4,40}(?:[\d.]{7,15} [^\d:]{1,30})?:$")
_WINDOWS_REPLY = re.compile(rf"([=<]) ?{_WHOLE}(?:{_MS} TTL ?=| ?ms$)")
_WINDOWS_ERROR = re.compile(
    r"(?:\d\.\d{1,3}\.\d{1,3}\.\d{1,3}[^:=\d]{0,20}: ?"  # from an IPv4 address
    r"|:[\da-f]{0,4}:[\da-f]{1,4}(?:%\d{1,4})?[^:=\d]{0,20}: )"  # or from an IPv6 one
    r"[^\s\d=][^=]{5,80}$"
)
_WINDOWS_BREAK = re.compile(r"(?:control|ctrl|strg)[-+ ](?!c$)\w+$", re.IGNORECASE)
_WINDOWS_COUNTS = re.compile(rf"= ?{_WHOLE}{_NEXT}{_WHOLE}{_NEXT}{_WHOLE}")
_WINDOWS_TIMES = re.compile(rf"= ?{_WHOLE}{_MS}{_NEXT}{_WHOLE}{_MS}{_NEXT}{_WHOLE}{_MS}")
_MARK = re.compile(
    r"\bPING6?[ (]\S|icmp_[sr]eq[= ]\d|seq=\d+ ttl=|packets transmitted"
    r"|^Pinging |\d ?[^\s\d]{0,4} TTL=\d"
    rf"|{_WINDOWS_COUNTS.pattern}\s{{1,9}}\(",
    re.MULTILINE,
)


@dataclass(frozen=True, slots=True)
class Ping:
    """A run. Without its summary it is not ``complete``: losses at its end cannot be seen."""

    sent: int
    received: int
    duplicates: int
    errors: int  # answers such as "unreachable"
    min_ms: float | None
    mean_ms: float | None
    max_ms: float | None
    deviation_ms: float | None
    longest_gap_ms: float | None  # between two replies, by their time stamps
    lost_at_start: int | None  # before the first reply: an outage that the gap does not measure
    lost_at_end: int | None  # after the last reply, likewise
    complete: bool

    @property
    def loss_percent(self) -> float | None:
        """The share of the requests that had no reply."""
        return 100 * (self.sent - self.received) / self.sent if self.sent else None


@dataclass
class _Tally:
    """What the lines have shown so far."""

    replies: set[int] = field(default_factory=set)
    times: list[float] = field(default_factory=list)
    stamps: list[float] = field(default_factory=list)
    first: int = 1  # the number of the first request
    highest: int = -1
    duplicates: int = 0
    errors: int = 0
    counts: tuple[int, int] | None = None
    summary: tuple[float | None, ...] = ()  # least, mean, greatest, deviation
    interim: bool = False  # Ctrl-Break printed the summary, and Windows ran on
    closed: tuple[int, int] | None = None  # sent and lost, by the latest summary
    has_second_run: bool = False

    def unix_line(self, line: str) -> None:
        if found := _SEQUENCE.search(line):
            sequence = int(found[1])
            sequence += _SEQUENCES * max(round((self.highest - sequence) / _SEQUENCES), 0)
            self.has_second_run |= bool(self.counts and _REPLY.search(line))
            self.first, self.highest = min(self.first, sequence), max(self.highest, sequence)
            if not _REPLY.search(line):
                self.errors += not re.search("timeout|no answer yet", line)
            elif sequence in self.replies:
                self.duplicates += 1
            else:
                self.replies.add(sequence)
                self.times += map(_number, _TIME.findall(line))
                self.stamps += map(float, _STAMP.findall(line))
        elif found := _TIMES.search(line):
            self.summary = tuple(_number(text) if text else None for text in found.groups())
        elif found := _COUNTS.search(line):
            self.has_second_run |= self.counts is not None
            self.counts = int(found[1]), int(found[2])
            if more := re.search(rf"{_WHOLE} duplicates", line):
                self.duplicates = int(more[1])
            if more := re.search(rf"{_WHOLE} errors", line):
                self.errors = int(more[1])
        elif _START.search(line) and "data bytes" in line:
            self.first = 0  # BSD and BusyBox; iputils says this too, but only for IPv6
            self.first += bool(re.search(r"\) \d+ data bytes", line))

    def windows_line(self, line: str) -> None:
        if found := _WINDOWS_TIMES.search(line):
            least, most, mean = map(float, found.groups())
            self.summary = least, mean, most, None
        elif found := _WINDOWS_COUNTS.search(line):
            self._windows_counts(int(found[1]), int(found[2]))
        elif _WINDOWS_BREAK.match(line):
            self.interim = True
        elif found := _WINDOWS_REPLY.search(line):
            self._windows_request()
            self.replies.add(self.highest)
            self.times.append(0.0 if found[1] == "<" else float(found[2]))  # as Windows counts it
        elif _WINDOWS_ERROR.search(line):
            self._windows_request()
            self.errors += 1
        elif line.endswith((".", "。")) and (self.interim or not self.counts):
            self._windows_request()  # a timeout; after the run, a sentence is the shell's

    def _windows_request(self) -> None:
        """Count a request. It outdates any summary before it."""
        self.highest = max(self.highest, 0) + 1
        self.counts, self.summary = None, ()

    def _windows_counts(self, sent: int, received: int) -> None:
        """Take a summary. One that follows Ctrl-Break counts from the start of the same run."""
        if self.closed:
            runs_on = self.interim or sent >= self.highest > self.closed[0]
            adds_up = sent >= self.closed[0] and sent - received >= self.closed[1]
            self.has_second_run |= not (runs_on and adds_up)
        self.closed, self.interim = (sent, sent - received), False
        self.counts = sent, max(received - self.errors, 0)  # it counts "unreachable" as received


def is_ping(text: str) -> bool:
    """Say whether text holds ping's output."""
    return bool(_MARK.search(text))


def parse_ping(file: TextFile) -> Ping:
    """Return the one run that a file holds."""
    tally = _tally(file)
    listed = max(tally.highest - tally.first + 1, 0)
    if tally.counts is None and not listed:
        cause = "the file holds neither a reply to ping nor its summary."
        raise file.refuse(0, cause, "Save the whole output of ping.")
    sent, received = tally.counts or (listed, len(tally.replies))
    if tally.counts is None:
        cause = "ping's summary is missing, so losses after the last line cannot be seen."
        file.warn(file.line_at(len(file.text.rstrip())), cause, "Let ping finish, or use Ctrl-C.")
    times: tuple[float | None, ...] = tally.summary
    if not times and tally.times:
        times = min(tally.times), fmean(tally.times), max(tally.times), None
    least, mean, most, deviation = times if times and received else (None,) * 4
    gaps = [round(1000 * (later - earlier), 3) for earlier, later in pairwise(tally.stamps)]
    all_listed = tally.counts and tally.replies and len(tally.replies) == received
    return Ping(
        sent=sent,
        received=received,
        duplicates=tally.duplicates,
        errors=tally.errors,
        min_ms=least,
        mean_ms=mean,
        max_ms=most,
        deviation_ms=deviation,
        longest_gap_ms=max(gaps, default=None),
        lost_at_start=min(tally.replies) - tally.first if all_listed else None,
        lost_at_end=max(sent - 1 + tally.first - max(tally.replies), 0) if all_listed else None,
        complete=tally.counts is not None,
    )


def _tally(file: TextFile) -> _Tally:
    is_unix = re.search(r"seq[= ]\d|packets transmitted|^PING6?[ (]|^--- ", file.text, re.MULTILINE)
    tally, started = _Tally(), False
    for number, line in file.lines():
        if (_START if is_unix else _WINDOWS_START).search(line):
            if started:
                raise file.second_run(number)
            tally, started = _Tally(), True
        (tally.unix_line if is_unix else tally.windows_line)(line)
        if tally.has_second_run:
            raise file.second_run(number)
        if tally.counts and tally.counts[1] > tally.counts[0]:
            cause = "more replies are counted than requests."
            raise file.refuse(number, cause, "Ping one address, and save the output unchanged.")
    return tally


def _number(text: str) -> float:
    return float(text.replace(",", "."))
