"""The CSV export of Keysight's FieldFox."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from tepc.reports.problems import BadValueError
from tepc.reports.read.instruments.traces import EXPORT_AGAIN, from_db, from_vswr, parse_numbers
from tepc.reports.read.units import convert, find_unit

_BEGIN = re.compile(r'^[ \t"]*BEGIN[ \t,;"]*$', re.MULTILINE | re.IGNORECASE)
_SETTING = re.compile(r"!\s*(DATA UNIT|FREQ UNIT|DATA)\s+(.*)", re.IGNORECASE)


def is_fieldfox(text: str) -> bool:
    """Tell a FieldFox export by its bare BEGIN."""
    return _BEGIN.search(text) is not None


@dataclass
class FieldFox:
    """Blocks between BEGIN and END, each under comments that name its traces and units."""

    port: int
    settings: dict[str, str] = field(default_factory=dict)
    in_block: bool = False
    column: int = 0  # of the wanted trace in the open block; 0 if it is not there
    blocks: int = 0  # with the wanted trace, so far
    later: dict[float, float] = field(default_factory=dict)  # the points of all but the first

    def points(self, line: str) -> Iterator[tuple[float, float]]:
        """Yield the frequency and reflection that a line completes, if any."""
        line = line.replace('"', "").rstrip(",; \t")  # as a spreadsheet saves it again
        if setting := _SETTING.fullmatch(line):
            self.settings[setting[1].upper()] = setting[2]
        elif line.upper() == "BEGIN":
            self.in_block, self.column = True, self._wanted_column()
            self.blocks += self.column > 0
        elif line.upper() == "END":
            self.in_block, self.column = False, 0
        elif line and self.column and not line.startswith("!"):
            if self.blocks == 1:
                yield self._point(line)
            else:
                with suppress(BadValueError):  # the same trace as a phase, say
                    self.later.update([self._point(line)])

    def is_complete(self) -> bool:
        """Tell whether the trace has reached its END."""
        return not (self.in_block and self.column and self.blocks == 1)

    def _traces(self) -> list[str]:
        return [name.strip().upper() for name in re.split("[,;\t]", self.settings.get("DATA", ""))]

    def _wanted_column(self) -> int:
        names = (f"S{self.port}{self.port}", "RETURN LOSS", "VSWR")[: 3 if self.port == 1 else 1]
        return next((i for i, trace in enumerate(self._traces()) if trace in names), 0)

    def _point(self, line: str) -> tuple[float, float]:
        delimiter = next((mark for mark in ";\t" if mark in line), ",")
        numbers = parse_numbers(line.split(delimiter))
        traces = self._traces()
        if len(numbers) != len(traces):
            cause = f"this row has {len(numbers)} numbers for {len(traces)} named columns"
            raise BadValueError(cause, EXPORT_AGAIN)
        frequency_hz = convert(numbers[0], self.settings.get("FREQ UNIT", "Hz"), "Hz")
        return frequency_hz, self._reflection(numbers[self.column], traces[self.column])

    def _reflection(self, number: float, trace: str) -> float:
        unit = self.settings.get("DATA UNIT", "")
        if trace == "VSWR" or unit.upper() in ("SWR", "VSWR"):
            return from_vswr(number)
        if find_unit(unit) != "dB":
            raise BadValueError(f'the trace is in "{unit}", not in dB or VSWR', EXPORT_AGAIN)
        return from_db(-number if trace == "RETURN LOSS" else number)
