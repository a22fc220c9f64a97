"""The text of a YAML file: its events, and the slips that people make in typing it."""

import re
from collections.abc import Iterator
from itertools import pairwise

import yaml

from tepc.reports.problems import InputError, Location, Problem
from tepc.reports.read.nodes import NodeList, Scalar

QUOTE_IT = "If this is text, put the whole value in quotes."

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
# Text pasted from a web page or a word processor has no-break spaces where YAML needs plain ones.
_STRUCTURE = re.compile(r"^[- \xa0]*+(?:[\w-]++:[ \xa0]*+)?", re.MULTILINE)
_TIGHT_COMMENT = re.compile(r"[ \t]#[^\s#]\S*")
_COLON = re.compile(r"[ \t]*:")
_MENDS = {
    r"^ *\t": "Indent with spaces; YAML does not allow tabs there.",
    r"""^[- ]*[^\s"'][^:]*: +".*\\""": "Put text that holds a backslash in single quotes.",
    r"""^[- ]*[^\s"'][^:]*: +[^\s"'{\[].*:(?: |$)""": 'Put a value that holds ": " in quotes.',
    r"""^[- ]*(?:[^\s"'][^:]*: +)?(?:\{\{|[@`%*&!]|[>|] *\w)""": QUOTE_IT,
    r"""^[- ]*[^\s"'][^:]*: +["'].*["'] *[^\s#]""": QUOTE_IT,
    r"^[- ]*[\w-]+:[^\s]": "Put a space after the colon.",
}
_GENERAL_MEND = "Check the indentation, the colons, and that quotes and brackets are closed."


class YamlText:
    """Parses one file, and looks at the characters around an event."""

    def __init__(self, text: str, name: str) -> None:
        if "\xa0" in text:
            text = _STRUCTURE.sub(lambda match: match[0].replace("\xa0", " "), text)
        self.name = name
        self._text = text
        self._lines = _LINE_BREAK.split(text)

    def events(self) -> Iterator[yaml.Event]:
        """Yield the parser's events; raise InputError at a syntax error."""
        if control := _CONTROL.search(self._text):
            before = _LINE_BREAK.split(self._text[: control.start()])
            at = Location(self.name, len(before), len(before[-1]) + 1)
            cause = f"the control character U+{ord(control[0]):04X} cannot stand in YAML."
            raise InputError(Problem(at, cause, "Delete it."))
        try:
            yield from yaml.parse(self._text, _LOADER)
        except yaml.MarkedYAMLError as error:
            raise InputError(self._syntax_problem(error)) from None

    def at(self, event: yaml.Event) -> Location:
        """Return where an event starts."""
        assert event.start_mark
        return Location(self.name, event.start_mark.line + 1, event.start_mark.column + 1)

    def content_at(self, event: yaml.ScalarEvent) -> Location:
        """Return where a scalar's text starts: for a block, on the line below its ``|``."""
        at = self.at(event)
        if event.style not in ("|", ">") or not event.value.strip():
            return at
        first = self._line(at.line + len(event.value) - len(event.value.lstrip("\n")))
        return Location(self.name, at.line + 1, len(first) - len(first.lstrip(" ")) + 1)

    def colon_follows(self, key: yaml.Event) -> bool:
        """Tell ``{a: 1, b:}`` from ``{a: 1,5}``, where YAML takes 5 for a key."""
        return self._following(key, _COLON) is not None

    def lost_comment(self, event: yaml.ScalarEvent) -> Problem | None:
        """Return a warning if YAML has cut plain text short at something like ``#2``."""
        if event.style or not (match := self._following(event, _TIGHT_COMMENT)):
            return None
        assert event.end_mark
        return Problem(
            Location(self.name, event.end_mark.line + 1, match.start() + 2),
            f'YAML takes "{match[0].strip()}" and the rest of the line for a comment.',
            "Put the whole value in quotes to keep it, or a space after # if it is a comment.",
        )

    def split_number(self, items: NodeList) -> Problem | None:
        """Return an error for ``[1,5, 2,5]``, in which YAML would see four numbers."""
        tight, spaced = None, False
        for left, right in pairwise(items):
            if isinstance(left, Scalar) and isinstance(right, Scalar):
                at = left.location
                if right.location != Location(at.file, at.line, at.column + len(left) + 1):
                    spaced = spaced or right.location.line == at.line
                elif left.lstrip("+-−").isdigit() and right[:1].isdigit():
                    tight = tight or (at, f"{left},{right}")
        if not (tight and spaced):
            return None
        cause = f"{tight[1]} in a list could be one number or two."
        return Problem(tight[0], cause, "Use a decimal point, or put a space after the comma.")

    def _line(self, index: int) -> str:
        return self._lines[index] if 0 <= index < len(self._lines) else ""

    def _following(self, event: yaml.Event, pattern: re.Pattern[str]) -> re.Match[str] | None:
        assert event.end_mark
        return pattern.match(self._line(event.end_mark.line), event.end_mark.column)

    def _syntax_problem(self, error: yaml.MarkedYAMLError) -> Problem:
        mark = error.problem_mark or error.context_mark
        line, column = (mark.line, mark.column) if mark else (0, 0)
        cause = f"this is not valid YAML: {error.problem}"
        suspects = [self._line(line)]
        if error.context_mark and error.context_mark.line != line:
            cause += f", {error.context} that starts on line {error.context_mark.line + 1}"
            suspects.append(self._line(error.context_mark.line))
        mends = (
            mend
            for suspect in suspects
            for slip, mend in _MENDS.items()
            if re.match(slip, suspect[:200])
        )
        at = Location(self.name, min(line + 1, len(self._lines)), column + 1)
        return Problem(at, f"{cause}.", next(mends, _GENERAL_MEND))
