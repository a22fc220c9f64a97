"""What is wrong with a user's input: where, why, and how to mend it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

_MOST_LISTED = 40


@dataclass(frozen=True, slots=True, order=True)
class Location:
    """A place in an input file. Line and column count from 1; 0 means the whole."""

    file: str
    line: int = 0
    column: int = 0
    sheet: str = ""  # in a workbook of several

    def __str__(self) -> str:
        if self.sheet:
            cell = f", cell {_letters(self.column)}{self.line}" if self.column else ""
            return f'{self.file}, sheet "{self.sheet}"{cell}'
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


def _letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (_letters(before) if before else "") + chr(ord("A") + last)


@dataclass(frozen=True, slots=True, order=True)
class Problem:
    """One error or warning. The cause names the value; the mend says what to do."""

    location: Location
    cause: str
    mend: str = ""

    def __str__(self) -> str:
        return f"{self.location}: {self.cause}" + (f"\n  {self.mend}" if self.mend else "")


class InputError(ValueError):
    """The inputs cannot be used. ``problems`` holds every error that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(sorted(set(problems)))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class BadValueError(ValueError):
    """One piece of text cannot be understood. Whoever knows its location reports it.

    The cause reads on from the value: ``power is "3 kHz", but`` *kHz is not a unit of power*.
    """

    def __init__(self, cause: str, mend: str = "") -> None:
        super().__init__(cause, mend)
        self.cause = cause
        self.mend = mend

    def __str__(self) -> str:
        return self.cause


def suggest(word: str, known: Iterable[str]) -> str:
    """Return a mend for a name that is not one of the known ones."""
    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold(), by_folded, n=1):
        return f"Did you mean {by_folded[close[0]]}?"
    if len(by_folded) > _MOST_LISTED:
        return "Check the spelling; tepc schema lists every key."
    return f"Use one of: {', '.join(by_folded.values())}." if by_folded else ""
