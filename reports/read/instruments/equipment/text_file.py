"""A tool's saved output: its text, its lines or its JSON, and the way to complain about it."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Self

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read import size_limits
from tepc.reports.read.sources import Sources
from tepc.reports.read.text import read_text

_LINE_CHARACTERS = 1_000  # no tool puts a reading further along a line
_COLOURS = re.compile(r"\x1b\[[0-9;?]{0,20}[A-Za-z]")
_JSON_START = re.compile(r'^[ \t]*+(?=\{\s*+["}]|\[\s*+[\[{\]]|[\[{]\s*+\Z)', re.MULTILINE)
_JSON_TOKEN = re.compile(r'"(?:[^"\\\n]|\\.)*+"?|([\[{])|([\]}])')
_LARGEST = 1e18


@dataclass(frozen=True, slots=True)
class TextFile:
    """The decoded text of a file."""

    sources: Sources
    name: str
    text: str

    @classmethod
    def read(cls, sources: Sources, name: str, asked_at: Location | None = None) -> Self:
        """Read a file, less a terminal's colours. An empty file is refused."""
        text = _COLOURS.sub("", read_text(sources, name, asked_at)).replace("\xa0", " ")
        file = cls(sources, name, text.replace("\u2212", "-"))
        if not text.strip():
            raise file.refuse(0, "the file is empty.", "Save the tool's output again.")
        return file

    def refuse(self, line: int, cause: str, mend: str) -> InputError:
        """Return the error to raise about a line, or with 0 about the whole file."""
        return InputError(Problem(Location(self.name, line), cause, mend))

    def second_run(self, line: int) -> InputError:
        """Return the error to raise where a second run begins."""
        return self.refuse(line, "the file holds more than one run.", "Give each run its own file.")

    def warn(self, line: int, cause: str, mend: str = "") -> None:
        """Note something doubtful about a line."""
        self.sources.warn(Location(self.name, line), cause, mend)

    def line_at(self, offset: int) -> int:
        """Return the number of the line that holds a character."""
        return self.text.count("\n", 0, offset) + 1

    def lines(self) -> Iterator[tuple[int, str]]:
        """Yield each line that is not blank, stripped, with its number."""
        for number, found in enumerate(re.finditer(r".*\n?", self.text), 1):
            if line := found[0].strip():
                yield number, line[:_LINE_CHARACTERS]

    def json_values(self) -> list[tuple[int, Any]]:
        """Return each JSON value with its line. Prompts and messages around them are skipped."""
        values = []
        decoder = json.JSONDecoder(parse_int=float)  # so that no integer is too long
        end, line, counted = 0, 1, 0
        while start := _JSON_START.search(self.text, end):
            if not end:
                self._check_depth(start.end())
            line += self.text.count("\n", counted, start.end())
            counted = start.end()
            try:
                value, end = decoder.raw_decode(self.text, start.end())
            except json.JSONDecodeError as error:
                cut = "\n" not in self.text[error.pos :].strip()
                cause = f"the JSON is {'cut short or ' * cut}broken here ({error.msg})."
                raise self.refuse(error.lineno, cause, "Save the whole output again.") from None
            except RecursionError:
                raise self._too_deep(line) from None
            values.append((line, value))
        return values

    def _check_depth(self, start: int) -> None:
        depth = 0
        for token in _JSON_TOKEN.finditer(self.text, start):
            depth += bool(token[1]) - bool(token[2])
            if depth > size_limits.YAML_DEPTH:
                raise self._too_deep(self.line_at(token.start()))

    def _too_deep(self, line: int) -> InputError:
        cause = f"the JSON is nested more than {size_limits.YAML_DEPTH} deep."
        return self.refuse(line, cause, "Check that this is the right file.")


def json_number(value: object) -> float | None:
    """Return a JSON value as a finite number, if it is one. YANG writes long integers as text."""
    if isinstance(value, str) and re.fullmatch(r"[+-]?[0-9]{1,18}(\.[0-9]+)?", value.strip()):
        return float(value)
    return value if isinstance(value, float) and abs(value) < _LARGEST else None
