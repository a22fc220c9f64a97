"""Touchstone files."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from tepc.reports.problems import BadValueError
from tepc.reports.read.instruments.traces import EXPORT_AGAIN, from_db, parse_numbers
from tepc.reports.read.units import convert

_FREQUENCY_UNITS = ("HZ", "KHZ", "MHZ", "GHZ")
_REFERENCE_OHMS = re.compile(r"\bR\s*([0-9][0-9.,E+\s]*)")
_OHMS = re.compile(r"[0-9]+(?:\.[0-9]*)?(?:[eE]\+?[0-9]{1,3})?")
_OPTION_LINE = re.compile(
    r"^[ \t]*#(?:[ \t]*(?:[KMG]?HZ|[SYZ]|DB|MA|RI|R[0-9.,E+ \t]++))*+[ \t]*(?:!|$)",
    re.MULTILINE | re.IGNORECASE,
)
_NOISE_ROW_NUMBERS = 5


def has_option_line(text: str) -> bool:
    """Tell a Touchstone file by a line such as ``# MHz S DB R 50``."""
    return _OPTION_LINE.search(text) is not None


@dataclass
class Touchstone:
    """Versions 1 and 2 with one or two ports, a line at a time."""

    port: int
    unit: str = ""
    form: str = "MA"
    row_length: int = 0
    pending: list[float] = field(default_factory=list)
    in_data: bool = True
    is_version_2: bool = False
    references: list[str] = field(default_factory=list)  # in ohms: for all ports, or for each
    modes: list[str] = field(default_factory=list)  # of [Mixed-Mode Order], such as d1,2
    keyword: str = ""  # the latest
    promised_rows: int = 0
    rows: int = 0
    last_frequency: float = -math.inf
    has_stub: bool = False  # a short row that cannot be noise data
    endings: list[str] = field(default_factory=list)  # of each line of data, its last number

    def points(self, line: str) -> Iterator[tuple[float, float]]:
        """Yield the frequency and reflection that a line completes, if any."""
        line = line.partition("!")[0].strip()
        if line.startswith("#"):
            self._options(line[1:].upper())
        elif line.startswith("["):
            self._keyword(*line[1:].lower().partition("]")[::2])
        elif line and self.in_data:
            yield from self._row(line)
        elif self.keyword in ("reference", "mixed-mode order"):
            self._arguments(line.lower())

    def is_complete(self) -> bool:
        """Tell whether the lines so far end between rows of the trace."""
        return not self.pending

    def is_cut_short(self, *, ends_in_newline: bool) -> bool:
        """Tell whether a file that could be read to its end shows that it once went on."""
        if self.has_stub or self.rows < self.promised_rows:
            return True
        if ends_in_newline or not self.in_data or len(self.endings) < 3:
            return False
        # An analyser writes every row to the same decimals, so fewer show a cut in the last.
        *earlier, last = (text.partition(".")[2] for text in self.endings)
        lengths = set(map(len, earlier))
        return len(lengths) == 1 and len(last) < min(lengths) > 2

    @property
    def reference_ohms(self) -> float | None:
        """The impedance to which the port's reflection is referred, if it is stated."""
        stated = self.references[: self.port]
        return float(stated[-1]) if stated else None

    @property
    def is_mixed_mode(self) -> bool:
        """Whether the trace is a differential or common mode of two ports."""
        return bool(self.modes) and f"s{self.port}" not in self.modes

    def _options(self, line: str) -> None:
        if self.unit:
            return  # the standard has later option lines ignored
        self.unit = "GHZ"
        if reference := _REFERENCE_OHMS.search(line):
            self.references = _OHMS.findall(reference[1].replace(",", "."))
        for word in _REFERENCE_OHMS.sub("", line).split():
            if word in _FREQUENCY_UNITS:
                self.unit = word
            elif word in ("DB", "MA", "RI"):
                self.form = word
            elif word != "S":
                cause = f"the option line has {word[:40]}, but only S parameters can be read"
                raise BadValueError(cause, "It should be like: # MHz S DB R 50")

    def _keyword(self, keyword: str, argument: str) -> None:
        self.is_version_2, self.keyword = True, keyword
        self.in_data = keyword == "network data"
        if keyword == "number of ports":
            self.row_length = {"1": 3, "2": 9}.get(argument.strip(), -1)
        elif keyword == "matrix format" and argument.strip() != "full" and self.row_length == 9:
            self.row_length = 7
        elif keyword == "number of frequencies" and re.fullmatch("[0-9]{1,9}", argument.strip()):
            self.promised_rows = int(argument)
        elif keyword == "reference":
            self.references = []
        self._arguments(argument)

    def _arguments(self, text: str) -> None:
        """Take the arguments of a keyword that may run over several lines."""
        if self.keyword == "reference":
            self.references += _OHMS.findall(text)
        elif self.keyword == "mixed-mode order":
            self.modes += text.split()

    def _row(self, line: str) -> Iterator[tuple[float, float]]:
        if not self.unit:
            cause = "this is not Touchstone data beneath a # option line, nor an analyser's table"
            mend = "A table needs headings such as Frequency (MHz) and S11 (dB) or VSWR."
            raise BadValueError(cause, mend)
        self.endings.append(line.split()[-1])
        numbers = self.pending + parse_numbers(re.split(r",?\s+", line))
        self.row_length = self.row_length or len(numbers)
        if self.row_length not in (3, 9) and not (self.is_version_2 and self.row_length == 7):
            raise BadValueError("this is not a row of a one-port or two-port file", EXPORT_AGAIN)
        if self.port > (1 if self.row_length == 3 else 2):
            raise BadValueError(f"the file has no port {self.port}", "Check the port.")
        if self.is_version_2 and len(numbers) < self.row_length:
            self.pending = numbers  # a row may wrap
        elif len(numbers) == self.row_length:
            self.pending = []
            self.rows, self.last_frequency = self.rows + 1, numbers[0]
            is_first = self.port == 1
            if len(self.modes) > 1 and not self.is_mixed_mode:
                is_first = self.modes[0] == f"s{self.port}"
            first, second = numbers[1:3] if is_first else numbers[-2:]
            magnitude = {"DB": from_db(first), "MA": first, "RI": math.hypot(first, second)}
            yield convert(numbers[0], self.unit, "Hz"), magnitude[self.form]
        elif self.row_length == 9 and len(numbers) == _NOISE_ROW_NUMBERS:
            # Noise data start again at a frequency that the sweep has passed.
            self.has_stub = self.has_stub or numbers[0] > self.last_frequency
            self.last_frequency = math.inf
        else:
            cause = f"this row has {len(numbers)} numbers, and the others have {self.row_length}"
            raise BadValueError(cause, "Copy the file from the analyser again.")
